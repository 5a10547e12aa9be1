//! What all generated types have in common, known at compile time or by name.

use core::fmt;

use super::extension::{self, Extension};
use super::runtime::schema::Schema;
use super::runtime::walk::Walk;
use super::runtime::{self, Decode};
use crate::ber::Element;
use crate::compose::{self, Data, Mistake};
use crate::encode::TypeInfo;
use crate::inspect::{Findings, Visitor};
use crate::{Encode, Error, Finding};

/// A checked value of one ASN.1 type, borrowed from the caller's buffer.
///
/// Views are equal when their octets are. As [`Encode`], a view writes them as they came. Only
/// its tag may change: to the type's own, or to that of the member that it is set as.
pub trait View<'a>: Decode<'a> + Encode + Copy {
    /// The ASN.1 type.
    const TYPE: Type;

    #[doc(hidden)]
    const INFO: &'static TypeInfo;

    /// Checks an element that has been framed already, such as an invoke's argument.
    ///
    /// # Errors
    /// The first fault, with its offset in the buffer that the element came from.
    fn from_element(element: Element<'a>) -> Result<Self, Error>;

    /// The element that holds the value.
    fn element(&self) -> Element<'a>;

    /// Hands each warning and note to `sink`.
    fn check(&self, sink: impl FnMut(Finding)) {
        self.inspect(&mut Findings(sink));
    }

    /// Tells `visitor` of every field and finding.
    fn inspect<V: Visitor + ?Sized>(&self, visitor: &mut V) {
        Walk::new(visitor).view(Self::TYPE.0, self.element());
    }

    /// Hands `sink` every operator's extension in the value, at any depth.
    fn for_each_extension(&self, mut sink: impl FnMut(Extension<'a>)) {
        extension::for_each(Self::TYPE.0, self.element(), &mut sink);
    }
}

/// An ASN.1 type of one dialect, for code that learns it at run time. `Display` gives its definition.
#[derive(Clone, Copy)]
pub struct Type(pub(crate) &'static Schema);

impl Type {
    /// The name in the module, such as `InitialDPArg`.
    pub fn name(self) -> &'static str {
        self.0.name
    }

    /// Checks that `octets` are one value of the type, as its view's `parse` does.
    ///
    /// # Errors
    /// The first fault, with its offset in `octets`.
    pub fn parse(self, octets: &[u8]) -> Result<Element<'_>, Error> {
        let element = Element::parse_named(octets, self.name())?;
        runtime::check(self.0, element).map(|()| element)
    }

    /// Tells `visitor` of every field and finding in `octets`, which need not be valid.
    pub fn inspect<V: Visitor + ?Sized>(self, octets: &[u8], visitor: &mut V) {
        Walk::new(visitor).octets(self.0, octets, 0, "");
    }

    /// Writes the value that `data` describes in the form of X.697 (JER).
    ///
    /// # Errors
    /// If that is not a value of the type, or the buffer is too short.
    pub fn compose<'d, 'b>(self, data: &'d Data<'d>, buffer: &'b mut [u8]) -> Result<&'b [u8], Mistake<'d>> {
        compose::run(data, buffer, |writer| runtime::compose::value(self.0, data, writer))
    }

    /// Writes a value, chosen by `source`, that gives no error and no warning.
    ///
    /// # Errors
    /// If the value does not fit the buffer.
    #[cfg(feature = "arbitrary")]
    pub fn generate<'b>(
        self,
        source: &mut arbitrary::Unstructured<'_>,
        buffer: &'b mut [u8],
    ) -> arbitrary::Result<&'b [u8]> {
        let mut writer = crate::encode::Writer::new(buffer);
        runtime::generate::value(self.0, source, &mut writer)?;
        writer.finish().map_err(|_| arbitrary::Error::IncorrectFormat)
    }
}

impl PartialEq for Type {
    fn eq(&self, other: &Self) -> bool {
        core::ptr::eq(self.0, other.0)
    }
}

impl Eq for Type {}

impl core::hash::Hash for Type {
    fn hash<H: core::hash::Hasher>(&self, state: &mut H) {
        self.name().hash(state);
    }
}

impl fmt::Debug for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        runtime::describe::definition(self.0, f)
    }
}
