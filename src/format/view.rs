//! What every view and builder has in common.

use core::fmt::{self, Write};

use super::{Format, Subfield, Subfields, refuse};
use crate::Finding;
use crate::encode::Writer;
use crate::inspect::{Field, Group, Value, Visitor};

/// A type that a [`Subfield`] can hold.
pub(crate) trait Bits: Copy {
    fn from_bits(bits: u32) -> Self;
    fn into_bits(self) -> u32;
}

impl Bits for bool {
    #[inline(always)]
    fn from_bits(bits: u32) -> Self {
        bits != 0
    }

    #[inline(always)]
    fn into_bits(self) -> u32 {
        self.into()
    }
}

macro_rules! integer_bits {
    ($($type:ty),*) => {$(
        impl Bits for $type {
            #[inline(always)]
            fn from_bits(bits: u32) -> Self {
                bits as Self
            }

            #[inline(always)]
            fn into_bits(self) -> u32 {
                self.into()
            }
        }
    )*};
}

integer_bits!(u8, u16, u32);

/// The fixed octets of a builder, and the first value that did not fit in them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Head<const N: usize> {
    pub octets: [u8; N],
    pub fault: Option<Finding>,
}

impl<const N: usize> Head<N> {
    /// Every subfield at its default. Call it in a `const` block, since it loops.
    pub(crate) const fn new(subfields: Subfields) -> Self {
        let octets = if let Some(octets) = subfields.defaults().to_le_bytes().first_chunk() {
            *octets
        } else {
            [0; N]
        };
        Self { octets, fault: None }
    }

    /// The first `N` octets of `content`, with 0 for any that it lacks.
    #[inline(always)]
    pub(crate) fn copied(content: &[u8]) -> Self {
        Self { octets: core::array::from_fn(|index| content.get(index).copied().unwrap_or(0)), fault: None }
    }

    #[inline(always)]
    pub(crate) fn set(&mut self, subfield: &Subfield, value: impl Bits) {
        if let Err(fault) = subfield.set(&mut self.octets, value.into_bits()) {
            self.fault = self.fault.or(Some(fault));
        }
    }

    #[inline(always)]
    pub(crate) fn write(&self, writer: &mut Writer<'_>) {
        self.write_first(N, writer);
    }

    #[inline(always)]
    pub(crate) fn write_first(&self, len: usize, writer: &mut Writer<'_>) {
        if let Some(fault) = self.fault {
            refuse(writer, fault.shifted(writer.position()));
        }
        writer.put(self.octets.get(..len).unwrap_or(&self.octets));
    }
}

/// Declares a view over `content`, with `as_bytes`, `Encode` and a `Debug` that shows its fields.
macro_rules! view {
    ($(#[$attribute:meta])* pub struct $view:ident;) => {
        $(#[$attribute])*
        #[derive(Clone, Copy, PartialEq, Eq, Hash)]
        pub struct $view<'a> {
            content: &'a [u8],
        }

        impl<'a> $view<'a> {
            /// Checks `content`, which has no name, tag or length in front, and borrows it.
            ///
            /// # Errors
            /// If the content does not fit the layout.
            #[inline]
            pub fn parse(content: &'a [u8]) -> Result<Self, $crate::Error> {
                <Self as $crate::format::Format<'a>>::from_content(content)
            }

            /// The octets that were parsed.
            #[inline]
            pub const fn as_bytes(&self) -> &'a [u8] {
                self.content
            }
        }

        impl $crate::Encode for $view<'_> {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn write(&self, writer: &mut $crate::encode::Writer<'_>) {
                writer.put(self.content);
            }

            #[inline]
            fn as_octets(&self) -> Option<&[u8]> {
                Some(self.content)
            }
        }

        impl ::core::fmt::Debug for $view<'_> {
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                $crate::format::debug(stringify!($view), self, f)
            }
        }
    };
}

/// Gives a view an accessor, and its builder a setter of the same name, for each subfield.
/// The builder keeps them in a [`Head`] named `head`.
macro_rules! accessors {
    ($view:ident, $builder:ty; $($(#[$attribute:meta])* $name:ident: $type:ty = $subfield:expr;)*) => {
        impl $view<'_> {$(
            $(#[$attribute])*
            #[inline]
            pub fn $name(&self) -> $type {
                $crate::format::Bits::from_bits($subfield.get(self.content))
            }
        )*}

        impl $builder {$(
            #[doc = concat!("Sets [`", stringify!($view), "::", stringify!($name), "`].")]
            #[cfg_attr(not(debug_assertions), inline(always))]
            pub fn $name(mut self, $name: $type) -> Self {
                self.head.set(&$subfield, $name);
                self
            }
        )*}
    };
}

/// The visits and descriptions of a [`Format`], from its layout in ISUP and its layout in B-ISUP.
macro_rules! reported_by {
    ($layout:expr, $broadband:expr) => {
        $crate::format::reported_by!(@one visit, describe, $layout);
        $crate::format::reported_by!(@one visit_broadband, describe_broadband, $broadband);
    };
    (@one $visit:ident, $describe:ident, $layout:expr) => {
        #[inline]
        fn $visit<V: $crate::inspect::Visitor + ?Sized>(&self, base: usize, visitor: &mut V) {
            $layout.visit(self.content, base, visitor);
        }

        fn $describe(f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
            ::core::fmt::Display::fmt(&$layout, f)
        }
    };
}

/// Gives a view its [`Format`], by forwarding to a layout: a constant that has a `name`, `check`,
/// `visit`, `compose`, `generate` and `Display`. The layout may use the view's lifetime, `$a`.
macro_rules! laid_out_by {
    ($view:ident<$a:lifetime>, $layout:expr) => {
        impl<$a> $crate::format::Format<$a> for $view<$a> {
            const NAME: &'static str = $layout.name;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn from_content(content: &$a [u8]) -> Result<Self, $crate::Error> {
                $layout.check(content).map(|()| Self { content })
            }

            #[inline]
            fn visit<V: $crate::inspect::Visitor + ?Sized>(&self, base: usize, visitor: &mut V) {
                $layout.visit(self.content, base, visitor);
            }

            fn compose<'d>(
                fields: &'d $crate::compose::Data<'d>,
                writer: &mut $crate::encode::Writer<'_>,
            ) -> $crate::compose::Outcome<'d> {
                $layout.compose(fields, writer)
            }

            fn describe(f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                ::core::fmt::Display::fmt(&$layout, f)
            }

            #[cfg(feature = "arbitrary")]
            fn generate(
                source: &mut arbitrary::Unstructured<'_>,
                writer: &mut $crate::encode::Writer<'_>,
            ) -> arbitrary::Result<()> {
                $layout.generate(source, writer)
            }
        }
    };
}

/// Gives a view of exactly `$len` octets its [`Format`], `to_builder` and a builder type.
macro_rules! fixed_format {
    ($view:ident, $builder:ident, $name:literal, $len:literal, $subfields:expr, $broadband:expr) => {
        impl<'a> $crate::format::Format<'a> for $view<'a> {
            const NAME: &'static str = $name;

            #[inline]
            fn from_content(content: &'a [u8]) -> Result<Self, $crate::Error> {
                $crate::format::exactly::<$len>($name, content).map(|_| Self { content })
            }

            $crate::format::reported_by!($subfields, $broadband);

            fn compose<'d>(
                fields: &'d $crate::compose::Data<'d>,
                writer: &mut $crate::encode::Writer<'_>,
            ) -> $crate::compose::Outcome<'d> {
                fields.record($subfields.names())?;
                $subfields.compose::<$len>(fields).map(|content| writer.put_array(content))
            }

            #[cfg(feature = "arbitrary")]
            fn generate(
                source: &mut arbitrary::Unstructured<'_>,
                writer: &mut $crate::encode::Writer<'_>,
            ) -> arbitrary::Result<()> {
                $broadband.generate::<$len>(source).map(|content| writer.put_array(content))
            }
        }

        #[doc = concat!("Builds a [`", stringify!($view), "`].")]
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[must_use]
        pub struct $builder {
            head: $crate::format::Head<$len>,
        }

        impl $view<'_> {
            /// A builder that starts from these octets.
            #[inline]
            pub fn to_builder(self) -> $builder {
                $builder { head: $crate::format::Head::copied(self.content) }
            }
        }

        impl $crate::Encode for $builder {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn write(&self, writer: &mut $crate::encode::Writer<'_>) {
                self.head.write(writer);
            }
        }
    };
}

pub(crate) use {accessors, fixed_format, laid_out_by, reported_by, view};

/// Shows a view as a struct of the fields that it reports.
pub(crate) fn debug<'a>(name: &str, view: &impl Format<'a>, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    write!(f, "{name} {{")?;
    let mut printer = Printer { f, separator: " ", lists: 0, result: Ok(()) };
    view.visit(0, &mut printer);
    printer.result?;
    f.write_str(" }")
}

struct Printer<'p, 'f> {
    f: &'p mut fmt::Formatter<'f>,
    separator: &'static str,
    /// A bit for each open group, the innermost lowest: set for a list.
    lists: u32,
    result: fmt::Result,
}

impl Printer<'_, '_> {
    fn print(&mut self, field: Field, value: &dyn fmt::Display) {
        let (name, colon) = (field.name(), if field.name().is_empty() { "" } else { ": " });
        self.result = self.result.and_then(|()| write!(self.f, "{}{name}{colon}{value}", self.separator));
        self.separator = ", ";
    }
}

impl Visitor for Printer<'_, '_> {
    fn enter(&mut self, field: Field, group: Group) {
        let is_list = group == Group::List;
        self.print(field, if is_list { &"[" } else { &"{" });
        self.separator = if is_list { "" } else { " " };
        self.lists = self.lists << 1 | u32::from(is_list);
    }

    fn leave(&mut self) {
        self.result =
            self.result.and_then(|()| self.f.write_str(if self.lists & 1 == 1 { "]" } else { " }" }));
        self.separator = ", ";
        self.lists >>= 1;
    }

    fn value(&mut self, field: Field, value: Value<'_>) {
        match value {
            _ if field.is_framing() => {}
            Value::Text(text) => self.print(field, &fmt::from_fn(|f| quote(text, f))),
            _ => self.print(field, &value),
        }
    }
}

/// Text from the wire, in quotes and with control characters escaped.
fn quote(text: &dyn fmt::Display, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    struct Escaper<'p, 'f>(&'p mut fmt::Formatter<'f>);

    impl Write for Escaper<'_, '_> {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            write!(self.0, "{}", text.escape_debug())
        }
    }

    f.write_char('"')?;
    write!(Escaper(f), "{text}")?;
    f.write_char('"')
}
