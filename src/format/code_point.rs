//! Code points: numbers with names for some values, and room for the rest.

use core::ops::RangeInclusive;

/// The values of a code point, for code that works on any of them.
#[derive(Debug)]
pub(crate) struct CodeTable {
    pub names: &'static [(i32, &'static str)],
    /// Values that have no name but are not spare either, such as those for national use.
    pub assigned: &'static [RangeInclusive<i32>],
}

impl CodeTable {
    #[inline]
    pub(crate) fn name(&self, value: i64) -> Option<&'static str> {
        // Most tables count up from 0, so the entry at the value's own place is tried first.
        let guess = usize::try_from(value).ok().and_then(|place| self.names.get(place));
        guess.into_iter().chain(self.names).find(|(code, _)| i64::from(*code) == value).map(|&(_, name)| name)
    }

    #[inline]
    pub(crate) fn is_spare(&self, value: i64) -> bool {
        self.name(value).is_none()
            && !self
                .assigned
                .iter()
                .any(|range| i32::try_from(value).is_ok_and(|value| range.contains(&value)))
    }
}

/// Declares a code point. A value's name is what the JSON shows.
///
/// ```text
/// code_point! {
///     /// Who may see a number.
///     pub struct Presentation(u8) {
///         ALLOWED = 0 => "allowed",
///         /// An optional comment.
///         RESTRICTED = 1 => "restricted",
///     }
///     assigned 0x70..=0x7E;
/// }
/// ```
macro_rules! code_point {
    (
        $(#[$attribute:meta])*
        pub struct $type:ident($repr:ty) {
            $($(#[$value_attribute:meta])* $constant:ident = $value:literal => $name:literal),* $(,)?
        }
        $(assigned $($range:expr),+;)?
    ) => {
        $(#[$attribute])*
        #[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $type($repr);

        impl $type {
            $(
                #[doc = concat!("`", $name, "` (", stringify!($value), ").")]
                $(#[$value_attribute])*
                pub const $constant: Self = Self($value);
            )*

            pub(crate) const TABLE: $crate::format::CodeTable =
                $crate::format::CodeTable { names: &[$(($value, $name)),*], assigned: &[$($($range),+)?] };

            /// The code point with this value, named or not.
            #[inline]
            pub const fn new(value: $repr) -> Self {
                Self(value)
            }

            /// The value on the wire.
            #[inline]
            pub const fn value(self) -> $repr {
                self.0
            }

            /// The value's name, if the standard gives it one.
            #[inline]
            pub fn name(self) -> Option<&'static str> {
                Self::TABLE.name(self.0.into())
            }
        }

        impl From<$repr> for $type {
            #[inline]
            fn from(value: $repr) -> Self {
                Self(value)
            }
        }

        impl From<$type> for $repr {
            #[inline]
            fn from(code: $type) -> Self {
                code.0
            }
        }

        impl ::core::fmt::Display for $type {
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                match self.name() {
                    Some(name) => f.pad(name),
                    None => ::core::fmt::Display::fmt(&self.0, f),
                }
            }
        }

        impl ::core::fmt::Debug for $type {
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                ::core::fmt::Display::fmt(self, f)
            }
        }
    };
}

pub(crate) use code_point;
