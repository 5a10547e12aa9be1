//! What the public API does not reach: the visits, `compose` and `generate`.

use super::*;
use crate::format::laws::laws;

laws! {
    aal_parameters: AalParameters<'_>,
    broadband_bearer_capability: BroadbandBearerCapability<'_>,
    broadband_high_layer_information: BroadbandHighLayerInformation<'_>,
    broadband_low_layer_information: BroadbandLowLayerInformation<'_>,
    narrowband_low_layer_compatibility: NarrowbandLowLayerCompatibility<'_>,
    oam_traffic_descriptor: OamTrafficDescriptor<'_>,
    progress_indicator: ProgressIndicator<'_>,
    subaddress: Subaddress<'_>,
    element: Element<'_>,
    elements: Elements<'_>,
}
