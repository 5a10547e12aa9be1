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

macro_rules! encode_as {
    ($($view:ident: $builder:ty,)*) => {$(
        impl EncodeAs<$view<'static>> for $view<'_> {}
        impl EncodeAs<$view<'static>> for $builder {}
    )*};
}

encode_as! {
    AalParameters: AalParametersBuilder<'_>,
    BroadbandBearerCapability: BroadbandBearerCapabilityBuilder<'_>,
    BroadbandHighLayerInformation: BroadbandHighLayerInformationBuilder<'_>,
    BroadbandLowLayerInformation: BroadbandLowLayerInformationBuilder<'_>,
    NarrowbandBearerCapability: BearerCapabilityBuilder<'_>,
    NarrowbandHighLayerCompatibility: HighLayerCompatibilityBuilder<'_>,
    NarrowbandLowLayerCompatibility: NarrowbandLowLayerCompatibilityBuilder<'_>,
    OamTrafficDescriptor: OamTrafficDescriptorBuilder,
    ProgressIndicator: ProgressIndicatorBuilder<'_>,
    Subaddress: SubaddressBuilder<'_>,
}
