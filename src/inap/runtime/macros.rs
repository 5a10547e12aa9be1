//! What is the same in every generated type. The members, accessors and setters are written out.

/// The [`Schema`](super::schema::Schema) of a SEQUENCE, SET or CHOICE, with its table of rules.
macro_rules! with_members {
    ($name:literal, $tag:expr, extensible: $extensible:literal, $members:expr) => {{
        static MEMBERS: &[Member] = &$members;
        const RULES: [$crate::inap::runtime::Rule; rule_count(MEMBERS)] = rules(MEMBERS);
        Schema::structure($tag, $extensible, MEMBERS, &RULES).named($name)
    }};
}

/// What every view has. `$inside` has `checked`, `trusted` and `element`. The rest are the codes that carry it.
macro_rules! view {
    ($view:ident, $schema:ident, $inside:ident $(, $role:ident: $codes:expr)*) => {
        impl<'a> $view<'a> {
            /// Checks that `octets` are one value of this type.
            ///
            /// # Errors
            /// The first fault, with its offset in `octets`.
            #[inline]
            pub fn parse(octets: &'a [u8]) -> Result<Self, Error> {
                match Element::parse_short(octets) {
                    Some(element) => Self::from_element(element),
                    None => parse_long(octets),
                }
            }

            /// The value's own octets, with the tag that it came with.
            #[inline]
            pub fn as_bytes(&self) -> &'a [u8] {
                self.0.element().as_bytes()
            }
        }

        impl<'a> View<'a> for $view<'a> {
            const TYPE: Type = Type(&$schema);
            const INFO: &'static TypeInfo = &type_info(&$schema, Codes { $($role: &$codes,)* ..Codes::NONE });

            #[inline(always)]
            fn from_element(element: Element<'a>) -> Result<Self, Error> {
                $inside::checked(const { Shape::of(&$schema) }, element, Self)
            }

            #[inline]
            fn element(&self) -> Element<'a> {
                self.0.element()
            }
        }

        impl<'a> Decode<'a> for $view<'a> {
            #[inline(always)]
            fn trusted(element: Element<'a>) -> Self {
                Self($inside::trusted(const { Shape::of(&$schema) }, element))
            }
        }

        impl Encode for $view<'_> {
            #[inline]
            fn write(&self, writer: &mut Writer<'_>) {
                Place::alone(&$schema).copy(writer, self.0.element());
            }

            #[inline]
            fn content_kind(&self) -> ContentKind<'_> {
                ContentKind::Value(Self::INFO)
            }
        }

        impl core::fmt::Debug for $view<'_> {
            #[inline]
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                debug(&$schema, self.0.element(), f)
            }
        }
    };
}

/// The builder of a SEQUENCE, SET or CHOICE, but for its setters.
macro_rules! structured {
    ($view:ident, $builder:ident, $schema:ident) => {
        #[doc = concat!("Writes the members of a [`", stringify!($view), "`], inside [`", stringify!($view), "::build`].")]
        #[derive(Debug)]
        pub struct $builder<'w, 'b>(pub(crate) Filling<'w, 'b>);

        impl $view<'static> {
            /// A value with the members that `fill` sets, ready to [encode](crate::Encode) or to nest in another.
            #[inline]
            pub fn build<F>(fill: F) -> Build<Self, F>
            where
                F: for<'r, 'w, 'b> Fn(&'r mut $builder<'w, 'b>) -> &'r mut $builder<'w, 'b>,
            {
                Build(fill, core::marker::PhantomData)
            }
        }

        impl<F> EncodeAs<$view<'static>> for Build<$view<'static>, F>
        where
            F: for<'r, 'w, 'b> Fn(&'r mut $builder<'w, 'b>) -> &'r mut $builder<'w, 'b>,
        {
            #[inline(always)]
            fn write_content(&self, writer: &mut Writer<'_>) {
                // A loop, because a closure with one call site is inlined. Without `rest_from` it folds away.
                let mut merge = None;
                loop {
                    let mut builder = $builder(Filling::with_merge(&$schema, writer, merge.as_mut()));
                    (self.0)(&mut builder);
                    let tally = builder.0.tally;
                    if !tally.wants_merge {
                        return tally.finish(const { $schema.required() }, merge, writer);
                    }
                    merge = Some(Merge::begin(tally, writer));
                }
            }
        }

        impl EncodeAs<$view<'static>> for $view<'_> {
            #[inline]
            fn write_content(&self, writer: &mut Writer<'_>) {
                copy_content(&$schema, self.0.element(), writer);
            }

            #[inline]
            fn content_source(&self) -> Source<'_> {
                Source::Copied(self.0.element())
            }
        }
    };
}

/// What only a SEQUENCE or a SET has.
macro_rules! record {
    ($view:ident, $builder:ident, $schema:ident) => {
        impl<'a> $view<'a> {
            /// The members that the type does not list, such as a vendor's, in wire order.
            #[inline]
            pub fn unknown_members(&self) -> impl Iterator<Item = Element<'a>> + Clone + use<'a> {
                unknown_members(&$schema, self.0.element())
            }
        }

        impl $builder<'_, '_> {
            /// Copies from `other` every member that is not set, before or after this call.
            /// They go out as they came, unknown ones included.
            #[inline]
            pub fn rest_from(&mut self, other: &$view<'_>) -> &mut Self {
                self.0.put_rest(other.0.element());
                self
            }

            /// Keeps [`rest_from`](Self::rest_from) from copying a member, named as in the standard or as its setter is.
            #[inline]
            pub fn without(&mut self, member: &'static str) -> &mut Self {
                self.0.leave_out(member);
                self
            }

            /// Keeps [`rest_from`](Self::rest_from) from copying the members that the type does not list.
            #[inline]
            pub fn without_unknown_members(&mut self) -> &mut Self {
                self.0.leave_out_unknown();
                self
            }
        }
    };
}

/// What an ENUMERATED has, besides being a code point.
macro_rules! enumeration {
    ($type:ident, $schema:ident $(, $role:ident: $codes:expr)*) => {
        impl $type {
            /// The ASN.1 type.
            pub const TYPE: Type = Type(&$schema);

            /// Reads `octets`, which must be one ENUMERATED. A value that has no name is kept.
            ///
            /// # Errors
            /// The first fault, with its offset in `octets`.
            #[inline]
            pub fn parse(octets: &[u8]) -> Result<Self, Error> {
                Self::from_element(Element::parse_named(octets, $schema.name)?)
            }

            /// Reads an element that has been framed already, such as the parameter of an error.
            ///
            /// # Errors
            /// The first fault, with its offset in the buffer that the element came from.
            #[inline]
            pub fn from_element(element: Element<'_>) -> Result<Self, Error> {
                check(&$schema, element).map(|()| Decode::trusted(element))
            }
        }

        impl Decode<'_> for $type {
            #[inline]
            fn trusted(element: Element<'_>) -> Self {
                Self::new(Decode::trusted(element))
            }

            #[inline(always)]
            fn read(input: &[u8], offset: usize) -> Self {
                Self::new(Decode::read(input, offset))
            }
        }

        impl From<$type> for i64 {
            #[inline]
            fn from(code: $type) -> Self {
                code.value().into()
            }
        }

        impl Encode for $type {
            #[inline]
            fn write(&self, writer: &mut Writer<'_>) {
                writer.put_integer(Tag::ENUMERATED, self.value().into());
            }

            #[inline]
            fn content_kind(&self) -> ContentKind<'_> {
                ContentKind::Value(&const { type_info(&$schema, Codes { $($role: &$codes,)* ..Codes::NONE }) })
            }
        }
    };
}

pub(crate) use {enumeration, record, structured, view, with_members};
