//! Content that is only carried: a fault inside it is a warning, and its octets are kept.
//!
//! In the open object it takes one key: `contents` with its fields, or `octets` if it is malformed.

use super::{Format, compose_octets};
use crate::Finding;
use crate::compose::{Data, Outcome};
use crate::encode::Writer;
use crate::inspect::{Field, Group, Value, Visitor};

pub(crate) const CONTENTS: &str = "contents";
pub(crate) const OCTETS: &str = "octets";
/// The keys that [`visit_carried`] can give.
pub(crate) const CARRIED_KEYS: [&str; 2] = [CONTENTS, OCTETS];

/// Reports `content`, which starts at `base`, as an `F`.
#[inline]
pub(crate) fn visit_carried<'a, F: Format<'a>, V: Visitor + ?Sized>(
    content: &'a [u8],
    base: usize,
    visitor: &mut V,
) {
    match F::from_content(content) {
        Ok(view) => {
            visitor.enter(Field::new(CONTENTS, base, content.len()).wrapper(), Group::Record);
            view.visit_broadband(base, visitor);
            visitor.leave();
        }
        Err(error) => visit_malformed(error.finding(), content, base, visitor),
    }
}

/// Reports `octets` as they are, and `fault`, whose offset counts from them, as a warning.
#[cold]
pub(crate) fn visit_malformed<V: Visitor + ?Sized>(
    fault: Finding,
    octets: &[u8],
    base: usize,
    visitor: &mut V,
) {
    visitor.value(Field::new(OCTETS, base, octets.len()), Value::Octets(octets));
    visitor.finding(fault.shifted(base).demoted());
}

/// Writes what [`visit_carried`] reported. The caller checks that `fields` has no unknown key.
pub(crate) fn compose_carried<'a, 'd, F: Format<'a>>(
    fields: &'d Data<'d>,
    writer: &mut Writer<'_>,
) -> Outcome<'d> {
    match (fields.get(CONTENTS), fields.get(OCTETS)) {
        (Some(_), Some(octets)) => Err(octets.expected("either contents or octets, not both")),
        (None, Some(_)) => compose_octets(fields, OCTETS, writer),
        (_, None) => F::compose(fields.require(CONTENTS)?, writer),
    }
}
