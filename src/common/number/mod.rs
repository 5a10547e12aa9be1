//! Numbers: their code points, their shared layout, and the kinds that B-ISUP and INAP both have.

pub(super) mod codes;
pub(super) mod kinds;
pub(crate) mod layout;
pub(super) mod routing;

/// Declares a kind of number: the view, its `Format` and the builder.
///
/// `layout` is a [`NumberLayout`](layout::NumberLayout) of that many fixed octets. `broadband`
/// is the one that holds inside B-ISUP: the same, for a number that only B-ISUP has. `builder`
/// names the subfields that come before the digits in the builder's arguments.
///
/// ```text
/// number! {
///     /// Q.2763 7.50.
///     pub struct RedirectionNumber, RedirectionNumberBuilder;
///     layout[2] = REDIRECTION, broadband = REDIRECTION;
///     builder(nature: NatureOfAddress);
///     /// The nature of address.
///     nature: NatureOfAddress = NATURE;
/// }
/// ```
macro_rules! number {
    (
        $(#[$attribute:meta])*
        pub struct $view:ident, $builder:ident;
        layout[$len:literal] = $layout:expr, broadband = $broadband:expr;
        builder($($essential:ident: $essential_type:ty),*);
        $($(#[$field_attribute:meta])* $field:ident: $type:ty = $subfield:expr;)*
    ) => {
        $crate::format::view! {
            $(#[$attribute])*
            pub struct $view;
        }

        impl<'a> $view<'a> {
            $(
                $(#[$field_attribute])*
                #[inline]
                pub fn $field(&self) -> $type {
                    $crate::format::Bits::from_bits($subfield.get(self.content))
                }
            )*

            /// The address signals, without the filler.
            #[inline]
            pub fn digits(&self) -> $crate::common::Digits<'a> {
                $layout.digits(self.content)
            }

            /// A builder with these digits, and every other subfield at its default.
            #[cfg_attr(not(debug_assertions), inline(always))]
            pub fn builder(
                $($essential: $essential_type,)*
                digits: impl Into<$crate::common::DigitSource<'a>>,
            ) -> $builder<'a> {
                let head = const { $crate::format::Head::new($layout.subfields) };
                $builder($crate::common::number::layout::NumberDraft { head, digits: digits.into(), filler: 0 })
                    $(.$essential($essential))*
            }

            /// A builder that starts from these octets.
            #[inline]
            pub fn to_builder(self) -> $builder<'a> {
                $builder($crate::common::number::layout::NumberDraft::copied(self.content))
            }
        }

        impl<'a> $crate::format::Format<'a> for $view<'a> {
            const NAME: &'static str = $layout.name;

            #[inline]
            fn from_content(content: &'a [u8]) -> Result<Self, $crate::Error> {
                $crate::format::at_least($layout.name, content, $len).map(|()| Self { content })
            }

            $crate::format::reported_by!($layout, $broadband);

            fn compose<'d>(
                fields: &'d $crate::compose::Data<'d>,
                writer: &mut $crate::encode::Writer<'_>,
            ) -> $crate::compose::Outcome<'d> {
                $layout.compose(fields, writer)
            }

            #[cfg(feature = "arbitrary")]
            fn generate(
                source: &mut arbitrary::Unstructured<'_>,
                writer: &mut $crate::encode::Writer<'_>,
            ) -> arbitrary::Result<()> {
                $crate::common::number::layout::NumberLayout { unavailable: $layout.unavailable, ..$broadband }
                    .generate(source, writer)
            }
        }

        #[doc = concat!("Builds a [`", stringify!($view), "`].")]
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[must_use]
        pub struct $builder<'a>($crate::common::number::layout::NumberDraft<'a, $len>);

        impl<'a> $builder<'a> {
            $(
                #[doc = concat!("Sets [`", stringify!($view), "::", stringify!($field), "`].")]
                #[cfg_attr(not(debug_assertions), inline(always))]
                pub fn $field(mut self, $field: $type) -> Self {
                    self.0.head.set(&$subfield, $field);
                    self
                }
            )*

            /// Sets the address signals, and with them the odd/even indicator and the filler.
            #[inline]
            pub fn digits(mut self, digits: impl Into<$crate::common::DigitSource<'a>>) -> Self {
                self.0.set_digits(digits.into());
                self
            }
        }

        impl $crate::Encode for $builder<'_> {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn write(&self, writer: &mut $crate::encode::Writer<'_>) {
                self.0.write($layout.name, writer);
            }
        }
    };
}

pub(crate) use number;
