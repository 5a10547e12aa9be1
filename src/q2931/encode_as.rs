//! Ties each builder to its view, so that a parameter takes only the element that it carries.

use super::*;
use crate::Encode;
use crate::common::{BearerCapabilityBuilder, HighLayerCompatibilityBuilder};

/// What encodes as the content of a `View`: the view, its builder, or plain octets.
///
/// ```
/// # #[cfg(feature = "bisup")] {
/// use ss7wire::{bisup::parameter, q2931};
///
/// let _ = parameter::AalParameters::builder(q2931::AalParameters::builder(q2931::AalType::AAL_5));
/// let _ = parameter::AalParameters::builder([0x05]);
/// # }
/// ```
///
/// Another kind of element does not compile:
///
/// ```compile_fail,E0277
/// use ss7wire::{bisup::parameter, q2931};
///
/// let _ = parameter::OamTrafficDescriptor::builder(q2931::AalParameters::builder(q2931::AalType::AAL_5));
/// ```
#[diagnostic::on_unimplemented(message = "`{Self}` is not a `{View}`, its builder, or plain octets")]
pub trait EncodeAs<View>: Encode {}

impl<View> EncodeAs<View> for [u8] {}
impl<View, const N: usize> EncodeAs<View> for [u8; N] {}
impl<View, T: EncodeAs<View> + ?Sized> EncodeAs<View> for &T {}

impl EncodeAs<AalParameters<'static>> for AalParameters<'_> {}
impl EncodeAs<AalParameters<'static>> for AalParametersBuilder<'_> {}
impl EncodeAs<BroadbandBearerCapability<'static>> for BroadbandBearerCapability<'_> {}
impl EncodeAs<BroadbandBearerCapability<'static>> for BroadbandBearerCapabilityBuilder<'_> {}
impl EncodeAs<BroadbandHighLayerInformation<'static>> for BroadbandHighLayerInformation<'_> {}
impl EncodeAs<BroadbandHighLayerInformation<'static>> for BroadbandHighLayerInformationBuilder<'_> {}
impl EncodeAs<BroadbandLowLayerInformation<'static>> for BroadbandLowLayerInformation<'_> {}
impl EncodeAs<BroadbandLowLayerInformation<'static>> for BroadbandLowLayerInformationBuilder<'_> {}
impl EncodeAs<NarrowbandBearerCapability<'static>> for NarrowbandBearerCapability<'_> {}
impl EncodeAs<NarrowbandBearerCapability<'static>> for BearerCapabilityBuilder<'_> {}
impl EncodeAs<NarrowbandHighLayerCompatibility<'static>> for NarrowbandHighLayerCompatibility<'_> {}
impl EncodeAs<NarrowbandHighLayerCompatibility<'static>> for HighLayerCompatibilityBuilder<'_> {}
impl EncodeAs<NarrowbandLowLayerCompatibility<'static>> for NarrowbandLowLayerCompatibility<'_> {}
impl EncodeAs<NarrowbandLowLayerCompatibility<'static>> for NarrowbandLowLayerCompatibilityBuilder<'_> {}
impl EncodeAs<OamTrafficDescriptor<'static>> for OamTrafficDescriptor<'_> {}
impl EncodeAs<OamTrafficDescriptor<'static>> for OamTrafficDescriptorBuilder {}
impl EncodeAs<ProgressIndicator<'static>> for ProgressIndicator<'_> {}
impl EncodeAs<ProgressIndicator<'static>> for ProgressIndicatorBuilder<'_> {}
impl EncodeAs<Subaddress<'static>> for Subaddress<'_> {}
impl EncodeAs<Subaddress<'static>> for SubaddressBuilder<'_> {}
