//! Content that is only carried: a fault inside it is a warning, and its octets are kept.
//!
//! In the open object it takes one key: `contents` with its fields, or `octets` if it is malformed.

use super::{Format, compose_octets};
use crate::compose::{Data, Outcome};
use crate::encode::Writer;
use crate::inspect::{Field, Group, Value, Visitor};
use crate::{Code, Finding};

pub(crate) const CONTENTS: &str = "contents";
pub(crate) const OCTETS: &str = "octets";
/// The keys that [`visit_carried`] can give.
pub(crate) const CARRIED_KEYS: [&str; 2] = [CONTENTS, OCTETS];

/// Reports `content`, which starts at `base`, as an `F`. No code is spare unless the coding
/// standard is the ITU-T's.
#[inline]
pub(crate) fn visit_carried<'a, F: Format<'a>, V: Visitor + ?Sized>(
    itu_t: bool,
    content: &'a [u8],
    base: usize,
    visitor: &mut V,
) {
    match F::from_content(content) {
        Ok(view) => {
            visitor.enter(Field::new(CONTENTS, base, content.len()).wrapper(), Group::Record);
            if itu_t {
                view.visit_broadband(base, visitor);
            } else {
                view.visit_broadband(base, &mut OtherStandard(visitor) as &mut dyn Visitor);
            }
            visitor.leave();
        }
        Err(error) => visit_malformed(error.finding(), content, base, visitor),
    }
}

/// Passes on all but the warnings of spare codes, to which another standard may give a meaning.
struct OtherStandard<'v, V: ?Sized>(&'v mut V);

impl<V: Visitor + ?Sized> Visitor for OtherStandard<'_, V> {
    fn enter(&mut self, field: Field, group: Group) {
        self.0.enter(field, group);
    }

    fn leave(&mut self) {
        self.0.leave();
    }

    fn value(&mut self, field: Field, value: Value<'_>) {
        self.0.value(field, value);
    }

    fn finding(&mut self, finding: Finding) {
        if finding.code() != Code::SPARE_CODE {
            self.0.finding(finding);
        }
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
