//! What the public API does not reach: the visits, `compose` and `generate`.

use bumpalo::Bump;

use super::*;
use crate::Encode;
use crate::compose::Data::{Integer, List, Record, Text};
use crate::format::Format;
use crate::format::laws::{composed, hold, laws, warnings};

laws! {
    alerting_pattern: AlertingPattern<'_>,
    mobile_alerting_pattern: MobileAlertingPattern<'_>,
    originating_line: OriginatingLine<'_>,
    bare_cause: BareCause<'_>,
    backward_gvns: BackwardGvns<'_>,
    transmission_medium: TransmissionMedium<'_>,
    pulse_units: PulseUnits<'_>,
    treatment_indicator: TreatmentIndicator<'_>,
    call_offering_indicator: CallOfferingIndicator<'_>,
    restriction_indicator: RestrictionIndicator<'_>,
}

/// The laws, for a view that has no `to_builder`.
fn holds<'a, F: Format<'a> + Encode + core::fmt::Debug>(contents: &'a Bump) {
    hold::<F>(contents, |view, writer| view.write(writer));
}

#[test]
fn strings_of_parts_come_back_from_their_fields() {
    let contents = &Bump::new();
    holds::<LocationAreaId<'_>>(contents);
    holds::<CellId<'_>>(contents);
    holds::<CellOrAreaId<'_>>(contents);
    holds::<RoutingAreaId<'_>>(contents);
    holds::<TrackingAreaId<'_>>(contents);
    holds::<LteCellId<'_>>(contents);
    holds::<Carrier<'_>>(contents);
    holds::<GenericName<'_>>(contents);
    holds::<CallReference<'_>>(contents);
    holds::<CugInterlock<'_>>(contents);
    holds::<ForwardGvns<'_>>(contents);
    holds::<Imei<'_>>(contents);
    holds::<SmsAddress<'_>>(contents);
    holds::<ControlDigits<'_>>(contents);
    holds::<ControlKeys<'_>>(contents);
    holds::<AccessTransport<'_>>(contents);
    holds::<TrafficDescriptor<'_>>(contents);
    holds::<MinimumTrafficDescriptor<'_>>(contents);
    holds::<GenericIdentifier<'_>>(contents);
    holds::<AccessPointName<'_>>(contents);
    holds::<GsnAddress<'_>>(contents);
    holds::<GeographicalInformation<'_>>(contents);
    holds::<GeodeticLocation<'_>>(contents);
    holds::<ScfId<'_>>(contents);
    holds::<TeleserviceCode<'_>>(contents);
    holds::<BearerServiceCode<'_>>(contents);
    holds::<ResourceCapabilities<'_>>(contents);
    holds::<SpokenTime<'_>>(contents);
    holds::<SpokenDate<'_>>(contents);
    holds::<SpokenPrice<'_>>(contents);
    holds::<ChargeUnitTimeInterval<'_>>(contents);
    holds::<TariffSwitchoverTime<'_>>(contents);
}

#[test]
fn compose_needs_only_the_essentials() {
    // 45 degrees south is half of 2^23 steps, and 90 east a quarter of 2^24. K = 7 is 9 m, and 8 is 11 m.
    let place = [("latitude", Text("-45")), ("longitude", Text("90.0")), ("uncertainty", Integer(10))];
    assert_eq!(composed::<GeographicalInformation<'_>>(&place).unwrap(), [0x10, 0xC0, 0, 0, 0x40, 0, 0, 8]);
    let name = [("nature", Text("alphanumeric")), ("plan", Text("unknown")), ("text", Text("Test"))];
    assert_eq!(composed::<SmsAddress<'_>>(&name).unwrap(), [0xD0, 0xD4, 0xF2, 0x9C, 0x0E]);
    let items = [Record(&[("parameter", Text("best_effort"))])];
    assert_eq!(composed::<TrafficDescriptor<'_>>(&[("parameters", List(&items))]).unwrap(), [0xBE]);
}

#[test]
fn compose_names_the_mistake() {
    let area =
        |network| composed::<LocationAreaId<'_>>(&[network, ("location_area", Integer(1))]).unwrap_err();
    assert!(area(("mcc_mnc", Text("00101"))).contains("such as \"001-01\""));
    assert!(area(("mcc_mn", Text("001-01"))).ends_with("\"mcc_mnc\""));
    let interval = composed::<ChargeUnitTimeInterval<'_>>(&[("interval", Integer(210))]);
    assert_eq!(interval.unwrap_err(), "interval cannot be 210, but can be 250");
    assert!(composed::<SmsAddress<'_>>(&[("text", Text("Test"))]).unwrap_err().contains("text"));
    let shape = composed::<GeodeticLocation<'_>>(&[("confidence", Integer(1)), ("shape", Text("elipse"))]);
    assert!(shape.unwrap_err().ends_with("\"ellipse\""));
}

#[test]
fn codes_outside_the_standard_are_warnings() {
    assert_eq!(warnings::<TariffSwitchoverTime<'_>>(&[0]), [["below-range"]; 2]);
    assert_eq!(warnings::<TariffSwitchoverTime<'_>>(&[97]), [["above-range"]; 2]);
    assert_eq!(warnings::<TransmissionMedium<'_>>(&[19]), [["spare-code"]; 2]);
    assert_eq!(warnings::<MinimumTrafficDescriptor<'_>>(&[0xBE]), [["spare-code"]; 2]);
    assert_eq!(warnings::<AlertingPattern<'_>>(&[1, 0, 64]), [["spare-bits"]; 2]);
    assert!(warnings::<TreatmentIndicator<'_>>(&[0xFD])[0].is_empty());
}

#[test]
fn a_coding_of_the_networks_own_is_no_fault() {
    let shown = |octets| std::format!("{:?}", ScfId::parse(octets).unwrap());
    // Subsystem 146, and the title +1555010 (Q.713 3.4.2.3.4).
    let address = shown(&[0x12, 0x92, 0x00, 0x11, 0x04, 0x51, 0x55, 0x10, 0x00]);
    assert!(address.contains("subsystem: 146") && address.contains("digits: \"1555010\""), "{address}");
    assert_eq!(shown(b"scp1"), "ScfId { octets: 73637031 }");
}
