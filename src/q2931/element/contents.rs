//! Which layout each information element has.

use core::fmt;

use crate::Error;
use crate::common::{Cause, CodingStandard};
use crate::compose::{Data, Outcome};
use crate::encode::Writer;
use crate::format::carried::{CONTENTS, OCTETS, compose_carried, visit_carried};
use crate::format::{Format, code_point, compose_octets, visit_octets};
use crate::inspect::Visitor;
use crate::q2931::{
    AalParameters, BroadbandBearerCapability, BroadbandHighLayerInformation, BroadbandLowLayerInformation,
    NarrowbandBearerCapability, NarrowbandHighLayerCompatibility, NarrowbandLowLayerCompatibility,
    OamTrafficDescriptor, ProgressIndicator, Subaddress,
};

code_point! {
    /// The identifier of an information element. Q.2931 has more than are named here.
    pub struct ElementId(u8) {
        NARROWBAND_BEARER_CAPABILITY = 0x04 => "narrowband_bearer_capability",
        CAUSE = 0x08 => "cause",
        PROGRESS_INDICATOR = 0x1E => "progress_indicator",
        NOTIFICATION = 0x27 => "notification",
        CONNECTED_SUBADDRESS = 0x4D => "connected_subaddress",
        AAL_PARAMETERS = 0x58 => "aal_parameters",
        ATM_TRAFFIC_DESCRIPTOR = 0x59 => "atm_traffic_descriptor",
        OAM_TRAFFIC_DESCRIPTOR = 0x5B => "oam_traffic_descriptor",
        BROADBAND_HIGH_LAYER_INFORMATION = 0x5D => "broadband_high_layer_information",
        BROADBAND_BEARER_CAPABILITY = 0x5E => "broadband_bearer_capability",
        BROADBAND_LOW_LAYER_INFORMATION = 0x5F => "broadband_low_layer_information",
        REPEAT_INDICATOR = 0x63 => "repeat_indicator",
        CALLING_PARTY_SUBADDRESS = 0x6D => "calling_party_subaddress",
        CALLED_PARTY_SUBADDRESS = 0x71 => "called_party_subaddress",
        NARROWBAND_LOW_LAYER_COMPATIBILITY = 0x7C => "narrowband_low_layer_compatibility",
        NARROWBAND_HIGH_LAYER_COMPATIBILITY = 0x7D => "narrowband_high_layer_compatibility",
        USER_USER = 0x7E => "user_user",
    }
}

macro_rules! contents {
    ($($view:ident: $($identifier:ident)|+,)*) => {
        /// The content of an [`Element`](super::Element), read as its identifier asks.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Contents<'a> {
            $(
                #[doc = concat!("Read as [`", stringify!($view), "`].")]
                $view($view<'a>),
            )*
            /// The octets of an element that has no layout here, or is empty.
            Other(&'a [u8]),
        }

        impl ElementId {
            pub(super) fn parse(self, content: &[u8]) -> Result<Contents<'_>, Error> {
                match self {
                    _ if content.is_empty() => Ok(Contents::Other(content)),
                    $($(Self::$identifier)|+ => $view::parse(content).map(Contents::$view),)*
                    _ => Ok(Contents::Other(content)),
                }
            }

            pub(super) fn visit<V: Visitor + ?Sized>(self, coding: CodingStandard, content: &[u8], base: usize, visitor: &mut V) {
                match self {
                    // An empty element is legal, and counts as absent.
                    _ if content.is_empty() => {}
                    $($(Self::$identifier)|+ => visit_carried::<$view<'_>, V>(coding == CodingStandard::ITU_T, content, base, visitor),)*
                    _ => visit_octets(OCTETS, content, base, visitor),
                }
            }

            pub(super) fn compose<'d>(self, fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
                match (self, fields.get(CONTENTS)) {
                    (_, None) => compose_octets(fields, OCTETS, writer),
                    $(($(Self::$identifier)|+, _) => compose_carried::<$view<'_>>(fields, writer),)*
                    (_, Some(contents)) => Err(contents.expected("octets in place of contents, for this element")),
                }
            }

            /// Describes the layout of the content, if it has one.
            pub(crate) fn describe(self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                match self {
                    $($(Self::$identifier)|+ => $view::describe_broadband(f),)*
                    _ => Ok(()),
                }
            }

            #[cfg(feature = "arbitrary")]
            pub(super) fn generate(
                self,
                source: &mut arbitrary::Unstructured<'_>,
                writer: &mut Writer<'_>,
            ) -> arbitrary::Result<()> {
                match self {
                    $($(Self::$identifier)|+ => $view::generate(source, writer),)*
                    _ => crate::format::generate_octets(source, 1, 8, writer),
                }
            }
        }
    };
}

contents! {
    AalParameters: AAL_PARAMETERS,
    BroadbandBearerCapability: BROADBAND_BEARER_CAPABILITY,
    BroadbandHighLayerInformation: BROADBAND_HIGH_LAYER_INFORMATION,
    BroadbandLowLayerInformation: BROADBAND_LOW_LAYER_INFORMATION,
    Cause: CAUSE,
    NarrowbandBearerCapability: NARROWBAND_BEARER_CAPABILITY,
    NarrowbandHighLayerCompatibility: NARROWBAND_HIGH_LAYER_COMPATIBILITY,
    NarrowbandLowLayerCompatibility: NARROWBAND_LOW_LAYER_COMPATIBILITY,
    OamTrafficDescriptor: OAM_TRAFFIC_DESCRIPTOR,
    ProgressIndicator: PROGRESS_INDICATOR,
    Subaddress: CALLED_PARTY_SUBADDRESS | CALLING_PARTY_SUBADDRESS | CONNECTED_SUBADDRESS,
}
