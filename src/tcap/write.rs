//! What the builders, `compose` and `generate` all write.

use super::tags;
use crate::ber::Tag;
use crate::encode::Writer;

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

    /// Writes the result and the diagnostic of a dialogue response.
    #[inline]
    pub(super) fn put_outcome(&mut self, result: i64, (source, diagnostic): (Tag, i64)) {
        self.put_constructed(tags::RESULT, |writer| writer.put_integer(Tag::INTEGER, result));
        self.put_constructed(tags::DIAGNOSTIC, |writer| {
            writer.put_constructed(source, |writer| writer.put_integer(Tag::INTEGER, diagnostic));
        });
    }
}
