//! Shorthand for declaring parameters. The reading and writing itself is the `format` toolkit's.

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

/// The `Subfield` of a field in [`fixed_layout`].
macro_rules! place {
    ($field:ident: $type:ty = code($($place:expr),+)) => {
        $crate::format::Subfield::code(stringify!($field), $($place),+, &<$type>::TABLE)
    };
    ($field:ident: $type:ty = $kind:ident($($place:expr),+)) => {
        $crate::format::Subfield::$kind(stringify!($field), $($place),+)
    };
}

/// Declares the view and the builder of a parameter whose fields all have fixed places.
///
/// A field is a `flag(octet, mask)`, a `code(octet, mask)` or a number of `octets(first, count)`.
macro_rules! fixed_layout {
    (
        $(#[$attribute:meta])*
        pub struct $view:ident([u8; $len:literal]) as $name:literal $(, spare $spare:literal)? {
            $(
                $(#[$doc:meta])*
                $field:ident: $type:ty = $kind:ident($($place:expr),+) $(.$option:ident($($value:expr)?))*,
            )+
        }
        $builder:ident($($essential:ident: $essential_type:ty),*);
    ) => {
        $crate::format::view! { $(#[$attribute])* pub struct $view; }

        $crate::format::accessors! {
            $view, $builder;
            $($(#[$doc])* $field: $type = const { place!($field: $type = $kind($($place),+)) };)+
        }

        $crate::format::fixed_format!($view, $builder, $name, $len, $view::FIELDS, $view::FIELDS);

        builds!($builder => $view);

        impl $view<'_> {
            const FIELDS: $crate::format::Subfields = $crate::format::Subfields(&[
                $($crate::format::Subfield::spare("spare", 0, $spare),)?
                $(place!($field: $type = $kind($($place),+))$(.$option($($value)?))*),+
            ]);

            /// A builder. A field that is not given here starts as 0.
            #[inline]
            pub fn builder($($essential: $essential_type),*) -> $builder {
                $builder { head: $crate::format::Head::copied(&[]) }$(.$essential($essential))*
            }
        }
    };
}
