//! Octets 1a, 1b and so on, which a clear extension bit in octet 1 announces. Q.2763 defines none of
//! their bits, so they are only kept.

use crate::bisup::compatibility::split_group;
use crate::compose::{Data, Outcome};
use crate::encode::Writer;
use crate::format::{Subfield, visit_octets};
use crate::inspect::Visitor;

pub(super) const EXTENSION: Subfield = Subfield::extension("extension", 0);
pub(super) const EXTENSION_OCTETS: &str = "extension_octets";

/// The octets that continue the first of `content`. There are none if they do not end.
pub(super) fn of(content: &[u8]) -> &[u8] {
    split_group(content).and_then(|(group, _)| group.get(1..)).unwrap_or_default()
}

/// Reports the extension bit of `content`, its other `subfields`, then the `continuation`.
/// A clear bit is right only if there is one.
#[inline]
pub(super) fn visit<V: Visitor + ?Sized>(
    content: &[u8],
    continuation: &[u8],
    base: usize,
    visitor: &mut V,
    subfields: impl FnOnce(&mut V),
) {
    if continuation.is_empty() {
        EXTENSION.visit(content, base, visitor);
    } else {
        const { EXTENSION.tolerant() }.visit(content, base, visitor);
    }
    subfields(visitor);
    visit_octets(EXTENSION_OCTETS, continuation, base + 1, visitor);
}

/// Writes `first`, and the octets with which `fields` continues it.
pub(super) fn compose<'d>(first: u8, fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
    writer.put_u8(first);
    let Some(more) = fields.get(EXTENSION_OCTETS) else { return Ok(()) };
    let end = [first].into_iter().chain(more.hex()?).position(|octet| EXTENSION.is_set(&[octet]));
    if end != Some(more.hex()?.len()) {
        return Err(more.expected("an extension of 0, and octets of which only the last has bit 8 set"));
    }
    more.write_hex(writer)
}
