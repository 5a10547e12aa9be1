//! What the layouts have in common. The reading and writing itself is [`Subfield`]'s.

use crate::encode::Writer;
use crate::format::Subfield;

/// Declares a view over checked content, with `parse`, `as_bytes`, `Encode`, and a `Debug` that
/// shows the accessors listed.
macro_rules! view {
    ($(#[$attribute:meta])* pub struct $view:ident($octets:ty) shows $($accessor:ident),+) => {
        $(#[$attribute])*
        #[derive(Clone, Copy, PartialEq, Eq, Hash)]
        pub struct $view<'a>(&'a $octets);

        impl<'a> $view<'a> {
            /// Reads a parameter's content: the octets after its compatibility information.
            ///
            /// # Errors
            /// If the content does not fit the layout.
            #[inline]
            pub fn parse(content: &'a [u8]) -> Result<Self, $crate::Error> {
                $crate::format::Format::from_content(content)
            }

            /// The content's octets.
            #[inline]
            pub const fn as_bytes(&self) -> &'a [u8] {
                self.0
            }
        }

        impl $crate::Encode for $view<'_> {
            #[inline]
            fn write(&self, writer: &mut $crate::encode::Writer<'_>) {
                $crate::Encode::write(self.0, writer);
            }
        }

        impl ::core::fmt::Debug for $view<'_> {
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                f.debug_struct(stringify!($view))$(.field(stringify!($accessor), &self.$accessor()))+.finish()
            }
        }
    };
}

/// Ties a builder to the parameter of its view.
macro_rules! builds {
    ($([$($generics:tt)*])? $builder:path => $view:ident) => {
        impl$(<$($generics)*>)? $crate::bisup::parameter::EncodeParameter for $builder {
            const PARAMETER: $crate::bisup::ParameterName =
                <$view<'_> as $crate::bisup::parameter::EncodeParameter>::PARAMETER;
        }
    };
}

/// A view's name in the catalogue, for `Format::NAME`.
macro_rules! own_name {
    () => {
        <Self as $crate::bisup::parameter::EncodeParameter>::PARAMETER.label()
    };
}

/// Converts between a field's type and its [`Subfield`], for each kind of field in [`fixed_layout`].
macro_rules! by_kind {
    (place $field:ident: $type:ty = code($($place:expr),+)) => {
        $crate::format::Subfield::code(stringify!($field), $($place),+, &<$type>::TABLE)
    };
    (place $field:ident: $type:ty = subset($octet:expr, $mask:expr, $table:expr)) => {
        $crate::format::Subfield::code(stringify!($field), $octet, $mask, $table)
    };
    (place $field:ident: $type:ty = $kind:ident($($place:expr),+)) => {
        $crate::format::Subfield::$kind(stringify!($field), $($place),+)
    };
    (read flag $type:ty, $bits:expr) => { $bits != 0 };
    (read octets $type:ty, $bits:expr) => { $bits as $type };
    (read $code:ident $type:ty, $bits:expr) => { <$type>::new($bits as u8) };
    (bits flag $value:expr) => { u32::from($value) };
    (bits octets $value:expr) => { u32::from($value) };
    (bits $code:ident $value:expr) => { u32::from($value.value()) };
}

/// Declares the view and the builder of a parameter whose fields all have fixed places.
///
/// A field is a `flag(octet, mask)`, a `code(octet, mask)`, a `subset(octet, mask, table)` of a
/// code point's values, or a number of `octets(first, count)`. The fields that `new` does not take
/// start as 0.
macro_rules! fixed_layout {
    (
        $(#[$attribute:meta])*
        pub struct $view:ident([u8; $len:literal]) $(spare $spare:literal)? {
            $(
                $(#[$doc:meta])*
                $field:ident: $type:ty = $kind:ident($($place:expr),+) $(.$option:ident($($value:expr)?))*,
            )+
        }
        $builder:ident::new($($argument:ident: $argument_type:ty),*);
    ) => {
        view! { $(#[$attribute])* pub struct $view([u8; $len]) shows $($field),+ }

        #[doc = concat!("Builds the content of [`", stringify!($view), "`].")]
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[must_use]
        pub struct $builder {
            $($field: $type),+
        }

        builds!($builder => $view);

        const _: () = {
            use $crate::compose::{Data, Outcome};
            use $crate::encode::Writer;
            use $crate::format::{Format, Subfield, Subfields, exactly};

            struct Place;

            #[allow(non_upper_case_globals)]
            impl Place {
                $(const $field: Subfield =
                    by_kind!(place $field: $type = $kind($($place),+))$(.$option($($value)?))*;)+
            }

            const FIELDS: Subfields = Subfields(&[$(Subfield::spare("spare", 0, $spare),)? $(Place::$field),+]);

            impl $view<'_> {
                $(
                    $(#[$doc])*
                    #[inline]
                    pub fn $field(&self) -> $type {
                        by_kind!(read $kind $type, Place::$field.get(self.0))
                    }
                )+
            }

            impl<'a> Format<'a> for $view<'a> {
                const NAME: &'static str = own_name!();

                #[inline]
                fn from_content(content: &'a [u8]) -> Result<Self, $crate::Error> {
                    exactly(Self::NAME, content).map(Self)
                }

                fn visit<V: $crate::inspect::Visitor + ?Sized>(&self, base: usize, visitor: &mut V) {
                    FIELDS.visit(self.0, base, visitor);
                }

                fn compose<'d>(fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
                    fields.record(FIELDS.names())?;
                    FIELDS.compose::<$len>(fields).map(|content| writer.put_array(content))
                }

                fn describe(f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                    write!(f, "{FIELDS}")
                }

                #[cfg(feature = "arbitrary")]
                fn generate(source: &mut arbitrary::Unstructured<'_>, writer: &mut Writer<'_>) -> arbitrary::Result<()> {
                    FIELDS.generate::<$len>(source).map(|content| writer.put_array(content))
                }
            }

            impl $builder {
                /// Starts the content. A field that is not given here starts as 0.
                #[inline]
                #[allow(clippy::needless_update, clippy::new_without_default)]
                pub const fn new($($argument: $argument_type),*) -> Self {
                    Self { $($argument,)* ..Self { $($field: by_kind!(read $kind $type, 0u32)),+ } }
                }

                $(
                    #[doc = concat!("Sets [`", stringify!($field), "`](", stringify!($view), "::", stringify!($field), ").")]
                    #[inline]
                    pub const fn $field(mut self, $field: $type) -> Self {
                        self.$field = $field;
                        self
                    }
                )+
            }

            impl $crate::Encode for $builder {
                #[inline]
                fn write(&self, writer: &mut Writer<'_>) {
                    let fields = [$((&Place::$field, by_kind!(bits $kind self.$field))),+];
                    $crate::bisup::parameter::layout::put_fields([0; $len], fields, writer);
                }
            }
        };
    };
}

/// Writes `content` with each of `fields` set in it.
#[inline(always)]
pub(super) fn put_fields<const N: usize, const M: usize>(
    mut content: [u8; N],
    fields: [(&Subfield, u32); M],
    writer: &mut Writer<'_>,
) {
    for (subfield, value) in fields {
        if let Err(finding) = subfield.set(&mut content, value) {
            writer.fail(finding.shifted(writer.position()));
        }
    }
    writer.put_array(content);
}

/// Writes up to `most` octets chosen by `source`, and at least one.
#[cfg(feature = "arbitrary")]
pub(super) fn generate_octets(
    source: &mut arbitrary::Unstructured<'_>,
    most: usize,
    writer: &mut Writer<'_>,
) -> arbitrary::Result<()> {
    (0..source.int_in_range(1..=most)?).try_for_each(|_| source.arbitrary().map(|octet| writer.put_u8(octet)))
}
