//! The toolkit for formats that are laid out in octets and bits: B-ISUP parameters, Q.2931
//! elements, and what INAP carries in octet strings.
//!
//! Every such format is written in the same order: its [`Subfield`]s as constants, the view, the
//! builder, then the accessors. Formats that are alike share a [`Layout`], such as [`Fixed`], which does
//! their reading and writing. One that is like no other implements [`Format`] itself.

pub(crate) mod carried;
mod code_point;
mod debug;
mod declare;
mod fixed;
pub(crate) mod groups;
mod head;
#[cfg(all(test, feature = "arbitrary"))]
pub(crate) mod laws;
mod layout;
pub(crate) mod parts;
mod subfield;
mod subfields;

use core::fmt;

pub(crate) use code_point::{CodeTable, Values, code_point};
pub(crate) use debug::debug;
pub(crate) use declare::{accessors, builder, view};
pub(crate) use fixed::Fixed;
pub(crate) use head::{Bits, Head};
pub(crate) use layout::{LaidOut, Layout};
pub(crate) use subfield::Subfield;
pub(crate) use subfields::Subfields;

use crate::compose::{Data, Outcome};
use crate::encode::Writer;
use crate::inspect::{Field, Value, Visitor};
use crate::{Code, Error, Finding};

/// What a view or a builder of `F` is, to a setter.
#[inline]
pub(crate) fn content_kind<'a, F: Format<'a>>() -> crate::encode::ContentKind<'static> {
    crate::encode::ContentKind::LaidOut(const { crate::encode::Family::of(F::NAME) })
}

/// What generic code needs of a view. Users cannot name it, so it also seals the traits built on it.
pub trait Format<'a>: Copy {
    /// The format's name in snake case: the subject of its errors.
    const NAME: &'static str;

    /// Checks the content. An error's offset counts from its first octet.
    fn from_content(content: &'a [u8]) -> Result<Self, Error>;

    /// Reports the fields, warnings and notes into the open group. The content starts at `base`.
    /// The fields are enough for [`compose`](Self::compose) to give the same octets.
    fn visit<V: Visitor + ?Sized>(&self, base: usize, visitor: &mut V);

    /// [`visit`](Self::visit) for content inside a B-ISUP message. A format that INAP shares follows
    /// ISUP in `visit`, and Q.2763 here, where more is spare. `compose` takes the fields of either.
    #[inline]
    fn visit_broadband<V: Visitor + ?Sized>(&self, base: usize, visitor: &mut V) {
        self.visit(base, visitor);
    }

    /// Writes the content that `fields`, an object, describes. Only the essentials need be there.
    fn compose<'d>(fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d>;

    /// Describes the layout for a person, one field a line.
    fn describe(f: &mut fmt::Formatter<'_>) -> fmt::Result;

    /// [`describe`](Self::describe), with only the values that Q.2763 has.
    fn describe_broadband(f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Self::describe(f)
    }

    /// Writes content that gives no error and no warning in either visit, chosen by `source`.
    #[cfg(feature = "arbitrary")]
    fn generate(source: &mut arbitrary::Unstructured<'_>, writer: &mut Writer<'_>) -> arbitrary::Result<()>;
}

/// A loop over a constant table, written out so that each entry folds into its own code.
macro_rules! unrolled {
    ($index:ident in 0..6, $body:block) => { $crate::format::unrolled!(@each $index $body 0 1 2 3 4 5) };
    ($index:ident in 0..12, $body:block) => { $crate::format::unrolled!(@each $index $body 0 1 2 3 4 5 6 7 8 9 10 11) };
    (@each $index:ident $body:block $($value:literal)*) => {{ $({ let $index: usize = $value; $body })* }};
}

pub(crate) use unrolled;

/// [`Writer::fail`] for a hot path. The cold call gets a copy, so that the writer's address is never
/// taken and it can stay in registers.
#[inline(always)] // for the row iam-build-fields
pub(crate) fn refuse(writer: &mut Writer<'_>, fault: impl Into<Finding>) {
    let mut copy = core::mem::replace(writer, Writer::new(&mut []));
    copy.fail(fault);
    *writer = copy;
}

/// Refuses content of fewer than `needed` octets.
#[inline]
pub(crate) fn at_least(name: &'static str, content: &[u8], needed: usize) -> Result<(), Error> {
    if content.len() < needed { Err(wrong_length(name, content.len(), needed)) } else { Ok(()) }
}

/// Refuses a length outside `least..=most`.
#[inline]
pub(crate) fn between(name: &'static str, len: usize, least: usize, most: usize) -> Result<(), Error> {
    if (least..=most).contains(&len) {
        Ok(())
    } else {
        Err(wrong_length(name, len, len.max(least).min(most)))
    }
}

/// Refuses what was written from `start` on, if its length is outside `least..=most`.
#[inline]
pub(crate) fn written_between(
    name: &'static str,
    start: usize,
    least: usize,
    most: usize,
    writer: &mut Writer<'_>,
) {
    if let Err(error) = between(name, writer.position() - start, least, most) {
        refuse(writer, error.shifted(start));
    }
}

/// Refuses content of any length but `N`.
#[inline]
pub(crate) fn exactly<'a, const N: usize>(
    name: &'static str,
    content: &'a [u8],
) -> Result<&'a [u8; N], Error> {
    content.try_into().map_err(|_| wrong_length(name, content.len(), N))
}

/// The error for `len` octets of content, where the layout needs or ends after `bound`.
#[cold]
pub(crate) fn wrong_length(name: &'static str, len: usize, bound: usize) -> Error {
    let finding = match len.checked_sub(bound) {
        Some(extra) => Finding::new(Code::CONTENT_TOO_LONG, bound).spanning(extra),
        None => Finding::new(Code::CONTENT_TOO_SHORT, 0).spanning(len),
    };
    finding.about(name).with(len, bound).into_error()
}

/// Reports octets that have no layout, unless there are none.
#[inline]
pub(crate) fn visit_octets<V: Visitor + ?Sized>(
    name: &'static str,
    octets: &[u8],
    offset: usize,
    visitor: &mut V,
) {
    if !octets.is_empty() {
        visitor.value(Field::new(name, offset, octets.len()), Value::Octets(octets));
    }
}

/// Reports, under `key`, octets for which the layout `name` has no place, unless there are none.
#[inline]
pub(crate) fn visit_unexpected<V: Visitor + ?Sized>(
    name: &'static str,
    key: &'static str,
    octets: &[u8],
    offset: usize,
    visitor: &mut V,
) {
    #[cold]
    #[inline(never)]
    fn report<V: Visitor + ?Sized>(
        name: &'static str,
        key: &'static str,
        octets: &[u8],
        offset: usize,
        visitor: &mut V,
    ) {
        visit_octets(key, octets, offset, visitor);
        let finding = Finding::new(Code::UNEXPECTED_OCTETS, offset).spanning(octets.len());
        visitor.finding(finding.about(name).with(octets.len(), 0));
    }
    if !octets.is_empty() {
        report(name, key, octets, offset, visitor);
    }
}

/// Writes the hex under `key`, if there is any.
pub(crate) fn compose_octets<'d>(fields: &'d Data<'d>, key: &str, writer: &mut Writer<'_>) -> Outcome<'d> {
    fields.get(key).map_or(Ok(()), |octets| octets.write_hex(writer))
}

/// Writes from `least` to `most` octets of any value.
#[cfg(feature = "arbitrary")]
pub(crate) fn generate_octets(
    source: &mut arbitrary::Unstructured<'_>,
    least: usize,
    most: usize,
    writer: &mut Writer<'_>,
) -> arbitrary::Result<()> {
    (0..source.int_in_range(least..=most)?)
        .try_for_each(|_| source.arbitrary().map(|octet| writer.put_u8(octet)))
}
