//! What the public API does not reach: the visits, `compose` and `generate`.

use super::*;
use crate::format::laws::laws;

laws! {
    called_party_number: CalledPartyNumber<'_>,
    calling_party_number: CallingPartyNumber<'_>,
    location_number: LocationNumber<'_>,
    original_called_number: OriginalCalledNumber<'_>,
    redirecting_number: RedirectingNumber<'_>,
    generic_number: GenericNumber<'_>,
    generic_digits: GenericDigits<'_>,
    cause: Cause<'_>,
    bearer_capability: BearerCapability<'_>,
    high_layer_compatibility: HighLayerCompatibility<'_>,
    forward_call_indicators: ForwardCallIndicators<'_>,
    date_and_time: DateAndTime<'_>,
    time_and_timezone: TimeAndTimezone<'_>,
    imsi: Imsi<'_>,
    address_string: AddressString<'_>,
    called_party_bcd_number: CalledPartyBcdNumber<'_>,
    category: Category<'_>,
    redirection_information: RedirectionInformation<'_>,
}
