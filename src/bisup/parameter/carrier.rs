//! The parameters that carry the contents of one Q.2931 information element (Figures 6, 12, 13, 19 and 41).

use core::fmt;

use crate::common::{CODING_STANDARD, CodingStandard};
use crate::compose::{Data, Outcome};
use crate::encode::Writer;
use crate::format::carried::{CARRIED_KEYS, CONTENTS, compose_carried, visit_carried};
use crate::format::{Format, Head, Subfield, Subfields, at_least, view};
use crate::inspect::Visitor;
use crate::{Encode, Error, q2931};

const HEAD: Subfields =
    Subfields(&[Subfield::extension("extension", 0), CODING_STANDARD, Subfield::spare("spare", 0, 0x1F)]);

macro_rules! carrier {
    ($(#[$attribute:meta])* $view:ident, $builder:ident, $contents:ident) => {
        view! {
            $(#[$attribute])*
            ///
            /// ```text
            /// 1     ext. (8), coding standard (7-6), reserved (5-1)
            /// 2...  the Q.2931 element, from its octet 5
            /// ```
            pub struct $view;
        }

        impl<'a> $view<'a> {
            /// Whose standard defines the contents.
            #[inline]
            pub fn coding_standard(&self) -> CodingStandard {
                CODING_STANDARD.get_u8(self.content).into()
            }

            /// What the user sent.
            ///
            /// # Errors
            /// If that is malformed, which does not make the message invalid.
            /// The offset counts from the parameter's content.
            #[inline]
            pub fn contents(&self) -> Result<q2931::$contents<'a>, Error> {
                q2931::$contents::parse(self.carried_octets()).map_err(|error| error.shifted(1))
            }

            /// The octets of the [`contents`](Self::contents), well formed or not.
            #[inline]
            pub fn carried_octets(&self) -> &'a [u8] {
                self.content.get(1..).unwrap_or_default()
            }

            #[doc = concat!("A builder around a [`q2931::", stringify!($contents), "`], its builder, or its octets.")]
            #[cfg_attr(not(debug_assertions), inline(always))]
pub fn builder<C: Encode>(contents: C) -> $builder<C> {
                $builder { head: Head::copied(&[0x80]), contents }
            }
        }

        impl<'a> Format<'a> for $view<'a> {
            const NAME: &'static str = own_name!();

            #[inline]
            fn from_content(content: &'a [u8]) -> Result<Self, Error> {
                at_least(Self::NAME, content, 1).map(|()| Self { content })
            }

            fn visit<V: Visitor + ?Sized>(&self, base: usize, visitor: &mut V) {
                HEAD.visit(self.content, base, visitor);
                // If nothing is carried, the warning points at the one octet that there is.
                let offset = base + usize::from(self.content.len() > 1);
                visit_carried::<q2931::$contents<'_>, V>(self.coding_standard() == CodingStandard::ITU_T, self.carried_octets(), offset, visitor);
            }

            fn compose<'d>(fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
                fields.record(HEAD.names().chain(CARRIED_KEYS))?;
                writer.put_array(HEAD.compose::<1>(fields)?);
                compose_carried::<q2931::$contents<'_>>(fields, writer)
            }

            fn describe(f: &mut fmt::Formatter<'_>) -> fmt::Result {
                writeln!(f, "{HEAD}  from octet 2       {CONTENTS}, whose octets count from 1 again:")?;
                q2931::$contents::describe_broadband(f)
            }

            #[cfg(feature = "arbitrary")]
            fn generate(source: &mut arbitrary::Unstructured<'_>, writer: &mut Writer<'_>) -> arbitrary::Result<()> {
                writer.put_array(HEAD.generate::<1>(source)?);
                q2931::$contents::generate(source, writer)
            }
        }

        #[doc = concat!("Builds the content of [`", stringify!($view), "`] around contents of type `C`.")]
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[must_use]
        pub struct $builder<C> {
            head: Head<1>,
            contents: C,
        }

        builds!([C: Encode] $builder<C> => $view);

        impl<C> $builder<C> {
            /// Sets whose standard defines the contents. The default is the ITU-T's.
            #[inline]
            pub fn coding_standard(mut self, coding_standard: CodingStandard) -> Self {
                self.head.set(&CODING_STANDARD, coding_standard);
                self
            }
        }

        impl<C: Encode> Encode for $builder<C> {
            #[cfg_attr(not(debug_assertions), inline(always))]
fn write(&self, writer: &mut Writer<'_>) {
                self.head.write(writer);
                self.contents.write(writer);
            }
        }
    };
}

carrier! {
    /// AAL parameters (Q.2763 7.2).
    AalParameters, AalParametersBuilder, AalParameters
}

carrier! {
    /// Broadband bearer capability (Q.2763 7.9).
    #[doc(alias = "B-BC")]
    BroadbandBearerCapability, BroadbandBearerCapabilityBuilder, BroadbandBearerCapability
}

carrier! {
    /// Broadband high layer information (Q.2763 7.10).
    #[doc(alias = "B-HLI")]
    BroadbandHighLayerInformation, BroadbandHighLayerInformationBuilder, BroadbandHighLayerInformation
}

carrier! {
    /// Called party subaddress (Q.2763 7.16).
    CalledPartySubaddress, CalledPartySubaddressBuilder, Subaddress
}

carrier! {
    /// Calling party subaddress (Q.2763 7.19).
    CallingPartySubaddress, CallingPartySubaddressBuilder, Subaddress
}

carrier! {
    /// Connected subaddress (Q.2763 7.26).
    ConnectedSubaddress, ConnectedSubaddressBuilder, Subaddress
}

carrier! {
    /// OAM traffic descriptor (Q.2763 7.42).
    OamTrafficDescriptor, OamTrafficDescriptorBuilder, OamTrafficDescriptor
}
