//! Declares the accessors and the setters of a format of octet groups.

/// Gives a view of [`Groups`](super::Groups) its accessors and its builder their setters. Each subfield comes with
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
                    use $crate::format::{Bits, LaidOut};
                    let place = &const { Self::LAYOUT.place($index, $subfield) };
                    Bits::from_bits(Self::LAYOUT.get(self.content, place).unwrap_or(0))
                }
            )*
            $(
                $(#[$optional_attribute])*
                #[inline]
                pub fn $optional(&self) -> Option<$inner> {
                    use $crate::format::LaidOut;
                    Self::LAYOUT.get(self.content, &const { Self::LAYOUT.place($place, $field) })
                }
            )*
        }

        impl $builder<'_> {
            $(
                #[doc = concat!("Sets [`", stringify!($view), "::", stringify!($name), "`].")]
                #[cfg_attr(not(debug_assertions), inline(always))] // for the row iam-build-fields
                pub fn $name(mut self, $name: $type) -> Self {
                    use $crate::format::LaidOut;
                    $view::LAYOUT.set(&mut self.draft, &const { $view::LAYOUT.place($index, $subfield) }, $name);
                    self
                }
            )*
            $(
                #[doc = concat!("Sets [`", stringify!($view), "::", stringify!($optional), "`].")]
                #[cfg_attr(not(debug_assertions), inline(always))] // for the row iam-build-fields
                pub fn $optional(mut self, $optional: $inner) -> Self {
                    use $crate::format::LaidOut;
                    $view::LAYOUT.set(&mut self.draft, &const { $view::LAYOUT.place($place, $field) }, $optional);
                    self
                }
            )*
        }
    };
}

pub(crate) use group_accessors;
