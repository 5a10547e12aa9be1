//! The table of finding codes, one file a family.

use super::code::Entry;

/// Declares a family: its place in [`FAMILIES`], then for each code its constant, severity, name,
/// text (see `text.rs`) and rule.
macro_rules! codes {
    (family $family:literal; $($constant:ident: $severity:ident $name:literal, $template:literal, $rule:literal;)*) => {
        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        enum Index { $($constant),* }

        impl crate::Code {
            $(
                #[doc = concat!(stringify!($severity), " `", $name, "`. ", $rule, ".")]
                pub const $constant: Self = Self::at($family, Index::$constant as u8);
            )*
        }

        pub(super) const ENTRIES: &[super::Entry] = &[$(
            super::Entry { name: $name, severity: crate::Severity::$severity, template: $template, rule: $rule }
        ),*];
    };
}

mod ber;
mod bisup;
mod calls;
mod common;
mod general;
mod inap;
mod tcap;
mod transport;

pub(super) static FAMILIES: [&[Entry]; 8] = [
    general::ENTRIES,
    common::ENTRIES,
    bisup::ENTRIES,
    ber::ENTRIES,
    tcap::ENTRIES,
    inap::ENTRIES,
    transport::ENTRIES,
    calls::ENTRIES,
];
