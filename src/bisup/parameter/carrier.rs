//! The parameters that carry the contents of one Q.2931 information element (Figures 6, 12, 13, 19 and 41).

use core::fmt;
use core::marker::PhantomData;

use super::EncodeParameter;
use crate::common::{CODING_STANDARD, CodingStandard};
use crate::compose::{Data, Outcome};
use crate::encode::Writer;
use crate::format::carried::{CARRIED_KEYS, CONTENTS, compose_carried, visit_carried};
use crate::format::{Format, Head, Layout, Subfield, Subfields, at_least, view};
use crate::inspect::Visitor;
use crate::q2931::{self, EncodeAs};
use crate::{Encode, Error};

const HEAD: Subfields =
    Subfields(&[Subfield::extension("extension", 0), CODING_STANDARD, Subfield::spare("spare", 0, 0x1F)]);

/// The layout of a parameter that carries an `F`.
pub(crate) struct Carrier<F> {
    name: &'static str,
    contents: PhantomData<F>,
}

impl<'a, F: Format<'a>> Carrier<F> {
    const fn new(name: &'static str) -> Self {
        Self { name, contents: PhantomData }
    }
}

impl<'a, F: Format<'a>> Layout<'a> for Carrier<F> {
    #[inline]
    fn check(&self, content: &[u8]) -> Result<(), Error> {
        at_least(self.name, content, 1)
    }

    #[inline]
    fn visit<V: Visitor + ?Sized>(&self, content: &'a [u8], base: usize, visitor: &mut V) {
        let Some((_, carried)) = content.split_first() else { return };
        HEAD.visit(content, base, visitor);
        // If nothing is carried, the warning points at the one octet that there is.
        let offset = base + usize::from(!carried.is_empty());
        visit_carried::<F, V>(!CODING_STANDARD.is_set(content), carried, offset, visitor);
    }

    fn compose<'d>(&self, fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
        fields.record(HEAD.names().chain(CARRIED_KEYS))?;
        writer.put_array(HEAD.compose::<1>(fields)?);
        compose_carried::<F>(fields, writer)
    }

    #[cfg(feature = "arbitrary")]
    fn generate(
        &self,
        source: &mut arbitrary::Unstructured<'_>,
        writer: &mut Writer<'_>,
    ) -> arbitrary::Result<()> {
        writer.put_array(HEAD.generate::<1>(source)?);
        F::generate(source, writer)
    }
}

impl<'a, F: Format<'a>> fmt::Display for Carrier<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{HEAD}  from octet 2       {CONTENTS}, whose octets count from 1 again:")?;
        F::describe_broadband(f)
    }
}

/// Gives the view of a [`Carrier`] its accessors and its builder.
macro_rules! carrier_methods {
    ($view:ident, $builder:ident, $contents:ident) => {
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
            #[inline]
            pub fn builder<C: EncodeAs<q2931::$contents<'static>>>(contents: C) -> $builder<C> {
                $builder { head: Head::copied(&[0x80]), contents }
            }
        }

        #[doc = concat!("Builds the content of [`", stringify!($view), "`] around contents of type `C`.")]
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[must_use]
        pub struct $builder<C> {
            head: Head<1>,
            contents: C,
        }

        impl<C> $builder<C> {
            /// Sets whose standard defines the contents. The default is the ITU-T's.
            #[inline]
            pub fn coding_standard(mut self, coding_standard: CodingStandard) -> Self {
                self.head.set(&CODING_STANDARD, coding_standard);
                self
            }
        }

        impl<C: Encode> Encode for $builder<C> {
            #[cfg_attr(not(debug_assertions), inline(always))] // for the row iam-build-fields
            fn write(&self, writer: &mut Writer<'_>) {
                self.head.write(writer);
                self.contents.write(writer);
            }
        }
    };
}

view! {
    /// AAL parameters (Q.2763 7.2).
    ///
    /// ```text
    /// 1     ext. (8), coding standard (7-6), reserved (5-1)
    /// 2...  the Q.2931 element, from its octet 5
    /// ```
    pub struct AalParameters: Carrier<q2931::AalParameters<'a>> =
        Carrier::new(Self::PARAMETER.label());
}

carrier_methods!(AalParameters, AalParametersBuilder, AalParameters);

view! {
    /// Broadband bearer capability (Q.2763 7.9).
    ///
    /// ```text
    /// 1     ext. (8), coding standard (7-6), reserved (5-1)
    /// 2...  the Q.2931 element, from its octet 5
    /// ```
    #[doc(alias = "B-BC")]
    pub struct BroadbandBearerCapability: Carrier<q2931::BroadbandBearerCapability<'a>> =
        Carrier::new(Self::PARAMETER.label());
}

carrier_methods!(BroadbandBearerCapability, BroadbandBearerCapabilityBuilder, BroadbandBearerCapability);

view! {
    /// Broadband high layer information (Q.2763 7.10).
    ///
    /// ```text
    /// 1     ext. (8), coding standard (7-6), reserved (5-1)
    /// 2...  the Q.2931 element, from its octet 5
    /// ```
    #[doc(alias = "B-HLI")]
    pub struct BroadbandHighLayerInformation: Carrier<q2931::BroadbandHighLayerInformation<'a>> =
        Carrier::new(Self::PARAMETER.label());
}

carrier_methods!(
    BroadbandHighLayerInformation,
    BroadbandHighLayerInformationBuilder,
    BroadbandHighLayerInformation
);

view! {
    /// Called party subaddress (Q.2763 7.16).
    ///
    /// ```text
    /// 1     ext. (8), coding standard (7-6), reserved (5-1)
    /// 2...  the Q.2931 element, from its octet 5
    /// ```
    pub struct CalledPartySubaddress: Carrier<q2931::Subaddress<'a>> =
        Carrier::new(Self::PARAMETER.label());
}

carrier_methods!(CalledPartySubaddress, CalledPartySubaddressBuilder, Subaddress);

view! {
    /// Calling party subaddress (Q.2763 7.19).
    ///
    /// ```text
    /// 1     ext. (8), coding standard (7-6), reserved (5-1)
    /// 2...  the Q.2931 element, from its octet 5
    /// ```
    pub struct CallingPartySubaddress: Carrier<q2931::Subaddress<'a>> =
        Carrier::new(Self::PARAMETER.label());
}

carrier_methods!(CallingPartySubaddress, CallingPartySubaddressBuilder, Subaddress);

view! {
    /// Connected subaddress (Q.2763 7.26).
    ///
    /// ```text
    /// 1     ext. (8), coding standard (7-6), reserved (5-1)
    /// 2...  the Q.2931 element, from its octet 5
    /// ```
    pub struct ConnectedSubaddress: Carrier<q2931::Subaddress<'a>> =
        Carrier::new(Self::PARAMETER.label());
}

carrier_methods!(ConnectedSubaddress, ConnectedSubaddressBuilder, Subaddress);

view! {
    /// OAM traffic descriptor (Q.2763 7.42).
    ///
    /// ```text
    /// 1     ext. (8), coding standard (7-6), reserved (5-1)
    /// 2...  the Q.2931 element, from its octet 5
    /// ```
    pub struct OamTrafficDescriptor: Carrier<q2931::OamTrafficDescriptor<'a>> =
        Carrier::new(Self::PARAMETER.label());
}

carrier_methods!(OamTrafficDescriptor, OamTrafficDescriptorBuilder, OamTrafficDescriptor);
