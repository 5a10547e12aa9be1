//! Declares the view and the builder of a format of octet groups.

/// Declares a view, its `Format` and its builder over a [`Groups`](super::Groups) of `$len` groups.
/// `builder` lists the setters that the builder's arguments go to.
macro_rules! grouped {
    (
        $(#[$attribute:meta])*
        pub struct $view:ident, $builder:ident;
        layout[$len:literal] = $layout:expr;
        builder($($essential:ident: $type:ty),*);
    ) => {
        $crate::format::view! {
            $(#[$attribute])*
            pub struct $view;
        }

        impl<'a> $view<'a> {
            const LAYOUT: &'static $crate::format::groups::Groups<$len> = &$layout;

            /// A builder with no optional octet.
            #[cfg_attr(not(debug_assertions), inline(always))]
            pub fn builder($($essential: $type),*) -> $builder<'a> {
                $builder(const { Self::LAYOUT.draft() })$(.$essential($essential))*
            }

            /// A builder that starts from these octets.
            pub fn to_builder(self) -> $builder<'a> {
                $builder(Self::LAYOUT.copy(self.content))
            }
        }

        $crate::format::laid_out_by!($view<'a>, Self::LAYOUT);

        #[doc = concat!("Builds a [`", stringify!($view), "`].")]
        ///
        /// Setting an optional field adds the octets that lead up to it, at their defaults. Set a
        /// protocol before its fields: a field that the protocol lacks is an error.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[must_use]
        pub struct $builder<'a>($crate::format::groups::Draft<'a, $len>);

        impl $crate::Encode for $builder<'_> {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn write(&self, writer: &mut $crate::encode::Writer<'_>) {
                $view::LAYOUT.write(&self.0, writer);
            }
        }
    };
}

/// Gives a [`grouped`] view its accessors and its builder their setters. Each subfield comes with
/// the index of its group. An `optional` one reads as an `Option`.
macro_rules! group_accessors {
    (
        $view:ident, $builder:ident;
        always { $($(#[$attribute:meta])* $name:ident: $type:ty = $index:expr, $subfield:expr;)* }
        optional { $($(#[$optional_attribute:meta])* $optional:ident: $inner:ty = $place:expr, $field:expr;)* }
    ) => {
        impl $view<'_> {
            $(
                $(#[$attribute])*
                #[inline]
                pub fn $name(&self) -> $type {
                    $crate::format::Bits::from_bits(Self::LAYOUT.get(self.content, &const { $view::LAYOUT.place($index, $subfield) }).unwrap_or(0))
                }
            )*
            $(
                $(#[$optional_attribute])*
                #[inline]
                pub fn $optional(&self) -> Option<$inner> {
                    Self::LAYOUT.get(self.content, &const { $view::LAYOUT.place($place, $field) })
                }
            )*
        }

        $crate::format::groups::group_accessors! {
            @setters $view, $builder; $($name: $type = $index, $subfield;)* $($optional: $inner = $place, $field;)*
        }
    };
    (@setters $view:ident, $builder:ident; $($name:ident: $type:ty = $index:expr, $subfield:expr;)*) => {
        impl $builder<'_> {$(
            #[doc = concat!("Sets [`", stringify!($view), "::", stringify!($name), "`].")]
            #[cfg_attr(not(debug_assertions), inline(always))]
            pub fn $name(mut self, $name: $type) -> Self {
                $view::LAYOUT.set(&mut self.0, &const { $view::LAYOUT.place($index, $subfield) }, $name);
                self
            }
        )*}
    };
}

pub(crate) use {group_accessors, grouped};
