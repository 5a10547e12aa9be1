//! What the builders, `compose` and `generate` all write.

use super::{tags, walk};
use crate::ber::Tag;
use crate::ber::writer::Opened;
use crate::encode::Writer;
use crate::{Code, Finding};

impl Writer<'_> {
    /// Writes a whole element around what `content` writes, unless that fails.
    pub(super) fn try_constructed<E>(
        &mut self,
        tag: Tag,
        content: impl FnOnce(&mut Self) -> Result<(), E>,
    ) -> Result<(), E> {
        let opened = self.open(tag, true);
        content(self)?;
        self.close(opened);
        Ok(())
    }

    /// Closes a component portion, which must not be empty.
    #[inline]
    pub(super) fn close_components(&mut self, portion: Opened) {
        if self.close(portion) == 0 {
            self.fail(Finding::new(Code::TCAP_NO_COMPONENTS, self.position().saturating_sub(2)).spanning(2));
        }
    }

    /// Writes an invoke id, or the NULL that stands for it in a Reject.
    #[inline]
    pub(super) fn put_invoke_id(&mut self, invoke_id: Option<i64>) {
        match invoke_id {
            Some(id) => self.put_integer(Tag::INTEGER, id),
            None => self.put_primitive(Tag::NULL, &[]),
        }
    }

    /// Fails unless what was written from `start` on is one element, or nothing.
    #[inline]
    pub(super) fn expect_payload(&mut self, name: &'static str, start: usize) {
        if self.position() != start {
            self.expect_element(name, start);
        }
    }

    /// Fails unless what was written from `start` on is a dialogue portion. A value in the user's
    /// syntax is not, if it takes the name of TCAP's own and holds no PDU.
    pub(super) fn expect_dialogue(&mut self, start: usize) {
        if let Some(fault) = self.since(start).and_then(|portion| walk::dialogue_fault(portion)) {
            self.fail(fault.shifted(start));
        }
    }

    /// Writes a BIT STRING.
    pub(super) fn put_bit_run(&mut self, tag: Tag, mut bits: impl ExactSizeIterator<Item = bool>) {
        let opened = self.open(tag, false);
        self.put_u8(bits.len().wrapping_neg() as u8 % 8);
        for _ in 0..bits.len().div_ceil(8) {
            self.put_u8((0..8).fold(0, |high, _| high << 1 | u8::from(bits.next() == Some(true))));
        }
        self.close(opened);
    }

    /// Writes the result and the diagnostic of a dialogue response.
    #[inline]
    pub(super) fn put_outcome(&mut self, result: i64, (source, diagnostic): (Tag, i64)) {
        self.put_constructed(tags::RESULT, |writer| writer.put_integer(Tag::INTEGER, result));
        self.put_constructed(tags::DIAGNOSTIC, |writer| {
            writer.put_constructed(source, |writer| writer.put_integer(Tag::INTEGER, diagnostic));
        });
    }
}
