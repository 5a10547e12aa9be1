//! Layouts: the reading and writing that several formats share, as a constant for each of them.

use core::fmt;

use super::Format;
use crate::Error;
use crate::compose::{Data, Outcome};
use crate::encode::Writer;
use crate::inspect::Visitor;

/// How one family of formats lies in its octets. Its `Display` is [`Format::describe`].
pub(crate) trait Layout<'a>: fmt::Display {
    /// Refuses content that does not fit, as [`Format::from_content`] does.
    fn check(&self, content: &[u8]) -> Result<(), Error>;

    /// [`Format::visit`], for content that passed the check.
    fn visit<V: Visitor + ?Sized>(&self, content: &'a [u8], base: usize, visitor: &mut V);

    /// [`Format::compose`].
    fn compose<'d>(&self, fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d>;

    /// [`Format::generate`].
    #[cfg(feature = "arbitrary")]
    fn generate(
        &self,
        source: &mut arbitrary::Unstructured<'_>,
        writer: &mut Writer<'_>,
    ) -> arbitrary::Result<()>;
}

/// A view whose [`Format`] is that of a [`Layout`].
pub(crate) trait LaidOut<'a>: Copy {
    type Layout: Layout<'a> + 'a;
    const LAYOUT: &'a Self::Layout;
    /// The same octets inside B-ISUP, where more codes may be spare.
    const BROADBAND: &'a Self::Layout = Self::LAYOUT;
    const LAYOUT_NAME: &'static str;

    fn of_checked(content: &'a [u8]) -> Self;
    fn octets(&self) -> &'a [u8];
}

impl<'a, T: LaidOut<'a>> Format<'a> for T {
    const NAME: &'static str = T::LAYOUT_NAME;

    #[cfg_attr(not(debug_assertions), inline(always))] // for the row capture-validate
    fn from_content(content: &'a [u8]) -> Result<Self, Error> {
        T::LAYOUT.check(content).map(|()| T::of_checked(content))
    }

    #[inline]
    fn visit<V: Visitor + ?Sized>(&self, base: usize, visitor: &mut V) {
        T::LAYOUT.visit(self.octets(), base, visitor);
    }

    #[inline]
    fn visit_broadband<V: Visitor + ?Sized>(&self, base: usize, visitor: &mut V) {
        T::BROADBAND.visit(self.octets(), base, visitor);
    }

    fn compose<'d>(fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
        T::LAYOUT.compose(fields, writer)
    }

    fn describe(f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(T::LAYOUT, f)
    }

    fn describe_broadband(f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(T::BROADBAND, f)
    }

    #[cfg(feature = "arbitrary")]
    fn generate(source: &mut arbitrary::Unstructured<'_>, writer: &mut Writer<'_>) -> arbitrary::Result<()> {
        T::BROADBAND.generate(source, writer)
    }
}
