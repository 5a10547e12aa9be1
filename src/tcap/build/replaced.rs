//! A parsed message with one component changed.

use core::ops::Range;

use super::ComponentList;
use crate::ber::Element;
use crate::encode::Writer;
use crate::tcap::{Component, Message, MessageType, tags};
use crate::{Code, Encode, Finding};

/// A message with other components in the place of one: see [`Message::replacing`].
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Replaced<'a, C> {
    message: Message<'a>,
    old: Component<'a>,
    new: C,
}

impl<'a> Message<'a> {
    /// This message with `new` in the place of `old`, one of its own [`components`](Self::components).
    /// `new` may be several components, or `()` to drop that one.
    ///
    /// All else goes out octet for octet, bad components included. The two lengths around the
    /// component change, and keep their form: indefinite, padded or shortest. A component portion
    /// that is left empty is dropped.
    ///
    /// Encoding fails if `old` is from other octets, or a Unidirectional would be left with nothing.
    #[inline]
    pub fn replacing<C: ComponentList>(&self, old: &Component<'a>, new: C) -> Replaced<'a, C> {
        Replaced { message: *self, old: *old, new }
    }
}

impl<C: ComponentList> Encode for Replaced<'_, C> {
    fn write(&self, writer: &mut Writer<'_>) {
        let (start, octets) = (writer.position(), self.message.as_bytes());
        let (message, old) = (Element::trusted(octets, 0), self.old.as_bytes());
        let place = self.old.offset()..self.old.offset() + old.len();
        let is_own = octets.get(place.clone()).is_some_and(|own| core::ptr::eq(own, old));
        let portion = message.children().map_while(Result::ok).find(|part| part.tag() == tags::COMPONENTS);
        let Some(portion) = portion.filter(|_| is_own) else {
            return writer.fail(Finding::new(Code::TCAP_FOREIGN_COMPONENT, start));
        };
        let is_emptied = self.new.is_absent() && portion.content().len() == old.len();
        if is_emptied && self.message.message_type() == MessageType::UNIDIRECTIONAL {
            return writer.fail(Finding::new(Code::TCAP_NO_COMPONENTS, start + portion.offset()));
        }
        put_spliced(writer, message, portion.offset()..portion.end(), |writer| {
            if !is_emptied {
                put_spliced(writer, portion, place, |writer| self.new.write(writer));
            }
        });
        // The whole may now be too long, or nested too deep.
        writer.expect_element("message", start);
    }
}

/// Copies an element with a tag of one octet, and has `fill` write what stands for the octets at `place`.
fn put_spliced(
    writer: &mut Writer<'_>,
    element: Element<'_>,
    place: Range<usize>,
    fill: impl FnOnce(&mut Writer<'_>),
) {
    let part = |from: usize, to: usize| {
        element.as_bytes().get(from - element.offset()..to - element.offset()).unwrap_or_default()
    };
    let content_start = element.content_offset();
    let put_content = |writer: &mut Writer<'_>| {
        writer.put(part(content_start, place.start));
        fill(writer);
        writer.put(part(place.end, element.end()));
    };
    if element.has_shortest_length() {
        return writer.put_constructed(element.tag(), put_content);
    }
    let header = part(element.offset(), content_start);
    writer.put(header);
    let end_of_header = writer.position();
    put_content(writer);
    let [high, low] = (writer.position().wrapping_sub(end_of_header) as u16).to_be_bytes();
    match header {
        [_, 0x80] => {}
        [_, 0x81, _] if high == 0 => writer.patch(end_of_header - 1, low),
        [_, 0x81, _] => {
            writer.patch(end_of_header - 2, 0x82);
            writer.patch(end_of_header - 1, high);
            writer.insert(end_of_header, &[low]);
        }
        _ => {
            writer.patch(end_of_header - 2, high);
            writer.patch(end_of_header - 1, low);
        }
    }
}
