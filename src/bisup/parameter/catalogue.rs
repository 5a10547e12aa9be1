//! Table 2: each parameter's code, name, clause and view, and all that is chosen by its code.

use core::fmt;

use super::*;
use crate::Error;
use crate::compose::{Data, Outcome};
use crate::encode::Writer;
use crate::format::code_point;
use crate::inspect::Visitor;

/// What is not on a hot path of a parameter's [`Format`], for code that has only its name.
pub(in crate::bisup) struct FormatFunctions {
    pub compose: for<'d> fn(&'d Data<'d>, &mut Writer<'_>) -> Outcome<'d>,
    pub describe: fn(&mut fmt::Formatter<'_>) -> fmt::Result,
    #[cfg(feature = "arbitrary")]
    pub generate: fn(&mut arbitrary::Unstructured<'_>, &mut Writer<'_>) -> arbitrary::Result<()>,
    pub is_inferred: bool,
}

impl FormatFunctions {
    fn of<T: Format<'static>>(is_inferred: bool) -> Self {
        Self {
            compose: T::compose,
            describe: T::describe_broadband,
            #[cfg(feature = "arbitrary")]
            generate: T::generate,
            is_inferred,
        }
    }
}

/// A function for each view, so that a small one does not pay for the registers of a large one.
#[inline(never)]
fn visit_as<'a, T: Format<'a>, V: Visitor + ?Sized>(content: &'a [u8], base: usize, visitor: &mut V) -> bool {
    let Ok(view) = T::from_content(content) else { return false };
    view.visit_broadband(base, visitor);
    true
}

/// A row is: clause, code, constant, name, view, builder, the [`Lengths`] that need no check, and whether
/// it is `inferred`. A builder that is generic over its contents has `[C]`.
macro_rules! catalogue {
    ($($clause:literal $code:literal $constant:ident $name:literal
        => $view:ident, $builder:ident $(<$lifetime:lifetime>)? $([$contents:ident])?,
        $lengths:ident $(($($bound:literal),+))? $(, $inferred:ident)?;)*) => {
        code_point! {
            /// The name of a parameter: its first octet (Q.2763 Table 2).
            pub struct ParameterName(u8) {
                $(#[doc = concat!("Q.2763 ", $clause, ".")] $constant = $code => $name),*
            }
        }

        impl ParameterName {
            /// The clause of Q.2763 that defines the parameter, such as `7.15`.
            #[inline]
            pub const fn clause(self) -> Option<&'static str> {
                match self.0 {
                    $($code => Some($clause),)*
                    _ => None,
                }
            }

            /// The name, or `unknown`.
            #[inline]
            pub(in crate::bisup) const fn label(self) -> &'static str {
                match self.0 {
                    $($code => $name,)*
                    _ => crate::bisup::key::UNKNOWN,
                }
            }

            pub(in crate::bisup) const fn always_valid_lengths(self) -> Lengths {
                match self.0 {
                    $($code => Lengths::$lengths $(($($bound),+))?,)*
                    _ => Lengths::ANY,
                }
            }
        }

        $(
            impl EncodeParameter for $view<'_> {
                const PARAMETER: ParameterName = ParameterName::$constant;
            }

            impl $(<$contents: Encode>)? EncodeParameter for $builder $(<$lifetime>)? $(<$contents>)? {
                const PARAMETER: ParameterName = ParameterName::$constant;
            }

            impl<'a> ParameterView<'a> for $view<'a> {}
        )*

        /// The content of any parameter, as the type that its name calls for.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum ParameterValue<'a> {
            $(#[doc = concat!("Q.2763 ", $clause, ".")] $view($view<'a>),)*
            /// The content of a parameter that the standard does not define.
            Unknown(&'a [u8]),
            /// Content that does not fit its layout. Only a [`Frame`](crate::bisup::Frame) has any.
            Malformed(Error),
        }

        impl<'a> ParameterValue<'a> {
            pub(in crate::bisup) fn parse(name: ParameterName, content: &'a [u8]) -> Result<Self, Error> {
                match name.0 {
                    $($code => $view::from_content(content).map(Self::$view),)*
                    _ => Ok(Self::Unknown(content)),
                }
            }
        }

        /// Reports the fields of `content`, which starts at `base`, and returns `true`; unless it is
        /// unknown or malformed.
        #[inline]
        pub(in crate::bisup) fn visit<V: Visitor + ?Sized>(
            name: ParameterName,
            content: &[u8],
            base: usize,
            visitor: &mut V,
        ) -> bool {
            match name.0 {
                $($code => visit_as::<$view<'_>, V>(content, base, visitor),)*
                _ => false,
            }
        }

        pub(in crate::bisup) fn layout_of(name: ParameterName) -> Option<FormatFunctions> {
            match name.0 {
                $($code => Some(FormatFunctions::of::<$view<'_>>(stringify!($($inferred)?) == "inferred")),)*
                _ => None,
            }
        }
    };
}

catalogue! {
    "7.2" 0x47 AAL_PARAMETERS "aal_parameters"
        => AalParameters, AalParametersBuilder[C], at_least(1);
    "7.3" 0x2E ACCESS_DELIVERY_INFORMATION "access_delivery_information"
        => AccessDeliveryInformation, AccessDeliveryInformationBuilder, exactly(1);
    "7.4" 0x10 ADDITIONAL_CALLING_PARTY_NUMBER "additional_calling_party_number"
        => AdditionalCallingPartyNumber, AdditionalCallingPartyNumberBuilder<'_>, at_least(2);
    "7.5" 0x11 ADDITIONAL_CONNECTED_NUMBER "additional_connected_number"
        => AdditionalConnectedNumber, AdditionalConnectedNumberBuilder<'_>, at_least(2);
    "7.6" 0x08 ATM_CELL_RATE "atm_cell_rate"
        => AtmCellRate, AtmCellRateBuilder<'_>, groups_of(4), inferred;
    "7.7" 0x27 AUTOMATIC_CONGESTION_LEVEL "automatic_congestion_level"
        => AutomaticCongestionLevel, AutomaticCongestionLevelBuilder, exactly(1);
    "7.8" 0x14 BACKWARD_NARROWBAND_INTERWORKING_INDICATOR "backward_narrowband_interworking_indicator"
        => BackwardNarrowbandInterworkingIndicator, BackwardNarrowbandInterworkingIndicatorBuilder, exactly(1);
    "7.9" 0x50 BROADBAND_BEARER_CAPABILITY "broadband_bearer_capability"
        => BroadbandBearerCapability, BroadbandBearerCapabilityBuilder[C], at_least(1);
    "7.10" 0x46 BROADBAND_HIGH_LAYER_INFORMATION "broadband_high_layer_information"
        => BroadbandHighLayerInformation, BroadbandHighLayerInformationBuilder[C], at_least(1);
    "7.11" 0x4F BROADBAND_LOW_LAYER_INFORMATION "broadband_low_layer_information"
        => BroadbandLowLayerInformation, BroadbandLowLayerInformationBuilder[C], at_least(1);
    "7.12" 0x36 CALL_DIVERSION_INFORMATION "call_diversion_information"
        => CallDiversionInformation, CallDiversionInformationBuilder, exactly(1), inferred;
    "7.13" 0x26 CALL_DIVERSION_MAY_OCCUR "call_diversion_may_occur"
        => CallDiversionMayOccur, CallDiversionMayOccurBuilder, exactly(1);
    "7.14" 0x2D CALL_HISTORY_INFORMATION "call_history_information"
        => CallHistoryInformation, CallHistoryInformationBuilder, exactly(2);
    "7.15" 0x04 CALLED_PARTY_NUMBER "called_party_number"
        => CalledPartyNumber, CalledPartyNumberBuilder<'_>, at_least(2);
    "7.16" 0x15 CALLED_PARTY_SUBADDRESS "called_party_subaddress"
        => CalledPartySubaddress, CalledPartySubaddressBuilder[C], at_least(1);
    "7.17" 0x17 CALLED_PARTYS_INDICATORS "called_partys_indicators"
        => CalledPartysIndicators, CalledPartysIndicatorsBuilder, exactly(1), inferred;
    "7.18" 0x0A CALLING_PARTY_NUMBER "calling_party_number"
        => CallingPartyNumber, CallingPartyNumberBuilder<'_>, at_least(2);
    "7.19" 0x16 CALLING_PARTY_SUBADDRESS "calling_party_subaddress"
        => CallingPartySubaddress, CallingPartySubaddressBuilder[C], at_least(1);
    "7.20" 0x09 CALLING_PARTYS_CATEGORY "calling_partys_category"
        => Category, CategoryBuilder, exactly(1);
    "7.21" 0x12 CAUSE_INDICATORS "cause_indicators"
        => Cause, CauseBuilder<'_>, at_least(2), inferred;
    "7.22" 0x19 CHARGE_INDICATOR "charge_indicator"
        => ChargeIndicator, ChargeIndicatorBuilder, exactly(1);
    "7.23" 0x1A CLOSED_USER_GROUP_INFORMATION "closed_user_group_information"
        => ClosedUserGroupInformation, ClosedUserGroupInformationBuilder, exactly(5);
    "7.24" 0x1B CONNECTED_LINE_IDENTITY_REQUEST "connected_line_identity_request"
        => ConnectedLineIdentityRequest, ConnectedLineIdentityRequestBuilder, exactly(1), inferred;
    "7.25" 0x21 CONNECTED_NUMBER "connected_number"
        => ConnectedNumber, ConnectedNumberBuilder<'_>, at_least(2);
    "7.26" 0x24 CONNECTED_SUBADDRESS "connected_subaddress"
        => ConnectedSubaddress, ConnectedSubaddressBuilder[C], at_least(1);
    "7.27" 0x06 CONNECTION_ELEMENT_ID "connection_element_id"
        => ConnectionElementId, ConnectionElementIdBuilder, either(2, 4);
    "7.28" 0x4A CONSISTENCY_CHECK_RESULT_INFORMATION "consistency_check_result_information"
        => ConsistencyCheckResultInformation, ConsistencyCheckResultInformationBuilder, exactly(1);
    "7.29" 0x03 DESTINATION_SIGNALLING_ID "destination_signalling_id"
        => DestinationSignallingId, DestinationSignallingIdBuilder, exactly(4);
    "7.30" 0x37 ECHO_CONTROL_INFORMATION "echo_control_information"
        => EchoControlInformation, EchoControlInformationBuilder, exactly(1);
    "7.31" 0x1C FORWARD_NARROWBAND_INTERWORKING_INDICATOR "forward_narrowband_interworking_indicator"
        => ForwardNarrowbandInterworkingIndicator, ForwardNarrowbandInterworkingIndicatorBuilder, exactly(1);
    "7.32" 0x1F IN_BAND_INFORMATION_INDICATOR "in_band_information_indicator"
        => InBandInformationIndicator, InBandInformationIndicatorBuilder, exactly(1), inferred;
    "7.33" 0x3F LOCATION_NUMBER "location_number"
        => LocationNumber, LocationNumberBuilder<'_>, at_least(2);
    "7.34" 0x07 MAXIMUM_END_TO_END_TRANSIT_DELAY "maximum_end_to_end_transit_delay"
        => MaximumEndToEndTransitDelay, MaximumEndToEndTransitDelayBuilder, exactly(2);
    "7.35" 0x3A MLPP_PRECEDENCE "mlpp_precedence"
        => MlppPrecedence, MlppPrecedenceBuilder, exactly(6);
    "7.36" 0x49 MLPP_USER_INFORMATION "mlpp_user_information"
        => MlppUserInformation, MlppUserInformationBuilder, exactly(1), inferred;
    "7.37" 0x1D NARROWBAND_BEARER_CAPABILITY "narrowband_bearer_capability"
        => NarrowbandBearerCapability, NarrowbandBearerCapabilityBuilder[C], at_least(1), inferred;
    "7.38" 0x34 NARROWBAND_HIGH_LAYER_COMPATIBILITY "narrowband_high_layer_compatibility"
        => NarrowbandHighLayerCompatibility, NarrowbandHighLayerCompatibilityBuilder[C], at_least(1), inferred;
    "7.39" 0x25 NARROWBAND_LOW_LAYER_COMPATIBILITY "narrowband_low_layer_compatibility"
        => NarrowbandLowLayerCompatibility, NarrowbandLowLayerCompatibilityBuilder[C], at_least(1);
    "7.40" 0x29 NATIONAL_INTERNATIONAL_CALL_INDICATOR "national_international_call_indicator"
        => NationalInternationalCallIndicator, NationalInternationalCallIndicatorBuilder, exactly(1);
    "7.41" 0x2C NOTIFICATION "notification"
        => Notification, NotificationBuilder, exactly(1), inferred;
    "7.42" 0x48 OAM_TRAFFIC_DESCRIPTOR "oam_traffic_descriptor"
        => OamTrafficDescriptor, OamTrafficDescriptorBuilder[C], at_least(1);
    "7.43" 0x28 ORIGINAL_CALLED_NUMBER "original_called_number"
        => OriginalCalledNumber, OriginalCalledNumberBuilder<'_>, at_least(2);
    "7.44" 0x2B ORIGINATION_ISC_POINT_CODE "origination_isc_point_code"
        => OriginationIscPointCode, OriginationIscPointCodeBuilder, exactly(2);
    "7.45" 0x02 ORIGINATION_SIGNALLING_ID "origination_signalling_id"
        => OriginationSignallingId, OriginationSignallingIdBuilder, exactly(4);
    "7.46" 0x35 PROGRESS_INDICATOR "progress_indicator"
        => ProgressIndicator, ProgressIndicatorBuilder[C], at_least(1), inferred;
    "7.47" 0x31 PROPAGATION_DELAY_COUNTER "propagation_delay_counter"
        => PropagationDelayCounter, PropagationDelayCounterBuilder, exactly(2);
    "7.48" 0x0B REDIRECTING_NUMBER "redirecting_number"
        => RedirectingNumber, RedirectingNumberBuilder<'_>, at_least(2);
    "7.49" 0x13 REDIRECTION_INFORMATION "redirection_information"
        => RedirectionInformation, RedirectionInformationBuilder, either(1, 2);
    "7.50" 0x0C REDIRECTION_NUMBER "redirection_number"
        => RedirectionNumber, RedirectionNumberBuilder<'_>, at_least(2);
    "7.51" 0x40 REDIRECTION_NUMBER_RESTRICTION "redirection_number_restriction"
        => RedirectionNumberRestriction, RedirectionNumberRestrictionBuilder, exactly(1), inferred;
    "7.52" 0x39 RESOURCE_ID "resource_id"
        => ResourceId, ResourceIdBuilder, NONE, inferred;
    "7.53" 0x3E SEGMENTATION_INDICATOR "segmentation_indicator"
        => SegmentationIndicator, SegmentationIndicatorBuilder, exactly(1), inferred;
    "7.54" 0x05 SUBSEQUENT_NUMBER "subsequent_number"
        => SubsequentNumber, SubsequentNumberBuilder<'_>, at_least(1);
    "7.55" 0x22 SUSPEND_RESUME_INDICATORS "suspend_resume_indicators"
        => SuspendResumeIndicators, SuspendResumeIndicatorsBuilder, exactly(1);
    "7.56" 0x23 TRANSIT_NETWORK_SELECTION "transit_network_selection"
        => TransitNetworkSelection, TransitNetworkSelectionBuilder<'_>, at_least(1), inferred;
    "7.57" 0x2A USER_TO_USER_INDICATORS "user_to_user_indicators"
        => UserToUserIndicators, UserToUserIndicatorsBuilder, exactly(1);
    "7.58" 0x20 USER_TO_USER_INFORMATION "user_to_user_information"
        => UserToUserInformation, UserToUserInformationBuilder<'_>, at_least(2), inferred;
}

impl ParameterName {
    /// The name that continues in the first octet of the content (5.10).
    pub const EXTENSION: Self = Self(0xFF);

    /// The 57 names that the standard defines, in the order of its clauses.
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        Self::TABLE.names.iter().map(|&(code, _)| Self(code as u8))
    }

    /// Whether the standard defines this name.
    #[inline]
    pub const fn is_known(self) -> bool {
        self.clause().is_some()
    }

    /// What Table 2 and 5.9 keep a code for that is no parameter. `None` if it is spare or defined.
    #[inline]
    pub const fn reservation(self) -> Option<&'static str> {
        Some(match self.0 {
            0x00
            | 0x01
            | 0x0D..=0x0F
            | 0x18
            | 0x1E
            | 0x2F
            | 0x30
            | 0x32
            | 0x33
            | 0x38
            | 0x3B..=0x3D
            | 0x41..=0x45
            | 0x4B..=0x4E
            | 0xC0 => "reserved: narrowband ISUP",
            0x51 => "reserved: freephone",
            0xFF => "name extension",
            _ if self.is_national() => "national use",
            _ => return None,
        })
    }

    /// Whether the code is one of those kept for national use (5.9).
    #[inline]
    pub const fn is_national(self) -> bool {
        matches!(self.0, 0xC1..=0xFE)
    }
}

/// Checks content against the layout of `name`. An error's offset counts from the content.
#[inline]
pub(in crate::bisup) fn validate(name: ParameterName, content: &[u8]) -> Result<(), Error> {
    if crate::bisup::message::is_valid_by_length(name, content.len()) {
        return Ok(());
    }
    ParameterValue::parse(name, content).map(drop)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_layout_accepts_any_content_of_an_always_valid_length() {
        for name in ParameterName::all() {
            for len in (0..40).filter(|&len| name.always_valid_lengths().contains(len)) {
                for [first, fill] in
                    (0..=0xFF).flat_map(|first| [0x00, 0x7F, 0x80, 0xFF].map(|fill| [first, fill]))
                {
                    let mut content = std::vec![fill; len.into()];
                    content.first_mut().into_iter().for_each(|octet| *octet = first);
                    assert!(ParameterValue::parse(name, &content).is_ok(), "{name}: {content:02X?}");
                }
            }
        }
    }

    #[test]
    fn a_length_that_wrapped_below_zero_is_not_among_the_always_valid() {
        for name in (0..=0xFF).map(ParameterName::new) {
            assert!(
                !name.always_valid_lengths().contains(u16::MAX)
                    && !name.always_valid_lengths().contains(u16::MAX - 1)
            );
        }
    }
}
