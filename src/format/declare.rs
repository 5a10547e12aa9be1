//! The macros that declare a format's public types and methods. None reads or writes an octet, and
//! none calls another: each method forwards to a layout or a subfield that its caller names.

/// Declares a view over `content`, with `as_bytes`, `Encode` and a `Debug` that shows its fields.
///
/// `pub struct View: Type = LAYOUT;` also names its [`Layout`](super::Layout), and `, broadband = OTHER`
/// the one that holds inside B-ISUP. A view without one implements [`Format`](super::Format) itself.
macro_rules! view {
    (
        $(#[$attribute:meta])*
        pub struct $view:ident $(: $type:ty = $layout:expr $(, broadband = $broadband:expr)?)?;
    ) => {
        $(#[$attribute])*
        #[derive(Clone, Copy, PartialEq, Eq, Hash)]
        pub struct $view<'a> {
            content: &'a [u8],
        }

        $(impl<'a> $crate::format::LaidOut<'a> for $view<'a> {
            type Layout = $type;
            const LAYOUT: &'a $type = &$layout;
            $(const BROADBAND: &'a $type = &$broadband;)?
            const LAYOUT_NAME: &'static str = Self::LAYOUT.name;

            #[inline]
            fn of_checked(content: &'a [u8]) -> Self {
                Self { content }
            }

            #[inline]
            fn octets(&self) -> &'a [u8] {
                self.content
            }
        })?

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
            #[inline]
            fn write(&self, writer: &mut $crate::encode::Writer<'_>) {
                writer.put(self.content);
            }

            #[inline]
            fn as_octets(&self) -> Option<&[u8]> {
                Some(self.content)
            }

            #[inline]
            fn content_kind(&self) -> $crate::encode::ContentKind<'_> {
                $crate::format::content_kind::<Self>()
            }
        }

        impl ::core::fmt::Debug for $view<'_> {
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                $crate::format::debug(stringify!($view), self, f)
            }
        }
    };
}

/// Declares the builder of a view that has a layout, with `builder`, `to_builder` and `Encode`.
///
/// Each argument of `builder` goes to the setter of its name. The layout has three methods for this:
/// `blank` gives the first field at its defaults, `parts` splits content into the fields, and `write`
/// joins them again. [`Fixed`](super::Fixed) has the simplest.
macro_rules! builder {
    (
        $(#[$attribute:meta])*
        pub struct $builder:ident $(<$a:lifetime>)? { $head:ident: $head_type:ty $(, $tail:ident: $tail_type:ty)? }
        $(#[$doc:meta])*
        pub fn $view:ident::builder($($essential:ident: $type:ty),*);
    ) => {
        #[doc = concat!("Builds a [`", stringify!($view), "`].")]
        $(#[$attribute])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[must_use]
        pub struct $builder $(<$a>)? {
            $head: $head_type,
            $($tail: $tail_type,)?
        }

        impl<'a> $view<'a> {
            $(#[$doc])*
            #[inline]
            pub fn builder($($essential: $type),*) -> $builder $(<$a>)? {
                let $head = const { <Self as $crate::format::LaidOut<'a>>::LAYOUT.blank() };
                $builder { $head $(, $tail: Default::default())? }$(.$essential($essential))*
            }

            /// A builder that starts from these octets.
            #[inline]
            pub fn to_builder(self) -> $builder $(<$a>)? {
                let ($head, $($tail)?) = <Self as $crate::format::LaidOut<'a>>::LAYOUT.parts(self.content);
                $builder { $head $(, $tail)? }
            }
        }

        impl $(<$a>)? $crate::Encode for $builder $(<$a>)? {
            #[cfg_attr(not(debug_assertions), inline(always))] // for the row iam-build-fields
            fn write(&self, writer: &mut $crate::encode::Writer<'_>) {
                <$view<'_> as $crate::format::LaidOut<'_>>::LAYOUT.write(&self.$head, $(&self.$tail,)? writer);
            }

            #[inline]
            fn content_kind(&self) -> $crate::encode::ContentKind<'_> {
                $crate::format::content_kind::<$view<'_>>()
            }
        }
    };
}

/// Gives a view an accessor, and its builder a setter of the same name, for each subfield.
/// The builder keeps them in a [`Head`](super::Head) named `head`.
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
            #[cfg_attr(not(debug_assertions), inline(always))] // for the row iam-build-fields
            pub fn $name(mut self, $name: $type) -> Self {
                self.head.set(&$subfield, $name);
                self
            }
        )*}
    };
}

pub(crate) use {accessors, builder, view};
