//! The strings of `common::strings`, inside the members that have them.

use bumpalo::Bump;
use serde_json::{Value as Json, json};
use ss7wire::Severity;
use ss7wire::ber::OctetString;
use ss7wire::common::strings::Carrier;
use ss7wire::inap::{Dialect, camel, cs2};

use crate::fixtures::messages;
use crate::support::{Gathered, data, hex};

fn walk(dialect: Dialect, name: &str, octets: &str) -> Gathered {
    Gathered::from(|visitor| dialect.find_type(name).unwrap().inspect(&hex(octets), visitor))
}

fn composed(dialect: Dialect, name: &str, value: &Json) -> Result<Vec<u8>, String> {
    let (ty, arena) = (dialect.find_type(name).unwrap(), Bump::new());
    ty.compose(data(value, &arena), &mut [0; 64]).map(<[u8]>::to_vec).map_err(|mistake| mistake.to_string())
}

#[test]
fn each_is_shown_by_its_fields() {
    use Dialect::{Camel4, Cs2, Cs3, EtsiCs3};
    for (dialect, name, octets, key, expected) in [
        (Cs2, "AlertingPattern", "0403 000041", "signal", json!("pattern_1")),
        (Camel4, "AlertingPattern", "0403 000004", "pattern", json!("category_1")),
        (Cs2, "BackwardGVNS", "0401 81", "access", json!("dedicated")),
        (Cs2, "BearerCapability", "8101 03", "medium", json!("audio_3k1")),
        (Cs2, "CallingPartySubaddress", "0403 805031", "type", json!("nsap")),
        (Cs2, "Carrier", "0404 01221055", "selection", json!("presubscribed_not_dialled")),
        (Cs2, "CollectedDigits", "3006 810104 82010c", "keys", json!("C")),
        (Camel4, "CollectedDigits", "3006 810104 82010c", "keys", json!("#")),
        (Cs2, "ForwardGVNS", "0407 0121 0143 120365", "user_group", json!({"digits": "34"})),
        (Cs2, "ForwardServiceInteractionInd", "3003 830101", "offering", json!("not_allowed")),
        (Cs2, "ForwardServiceInteractionInd", "3003 810102", "treatment", json!("reject")),
        (Cs2, "GenericName", "0402 4869", "text", json!("Hi")),
        (Cs2, "VariablePart", "8404 00209405", "price", json!("249.50")),
        (Cs3, "CallingGeodeticLocation", "0408 0380 200000 400000", "longitude", json!("90.000000")),
        (
            Cs3,
            "GenericIdentifier",
            "0404 02 010107",
            "identifiers",
            json!([{"kind": "session", "value": "07"}]),
        ),
        (
            Cs3,
            "MinAcceptableATMTrafficDescriptor",
            "0404 84000064",
            "parameters",
            json!([{"parameter": "forward_peak_clp_0_1", "value": 100}]),
        ),
        (Cs3, "RouteingNumber", "0403 925105", "digits", json!("155")),
        (EtsiCs3, "ChargeUnitTimeInterval", "0402 0200", "interval", json!(250)),
        (EtsiCs3, "TariffSwitchoverTime", "0401 04", "time", json!(60)),
        (Camel4, "E-UTRAN-CGI", "0407 00f110 0000002a", "cell", json!(42)),
        (Camel4, "SMS-AddressString", "0405 d0d4f29c0e", "text", json!("Test")),
        (Camel4, "TimeInformation", "8002 0343", "used_seconds", json!("83.5")),
    ] {
        let walk = walk(dialect, name, octets);
        assert_eq!(walk.findings, [], "{name}");
        assert_eq!(walk.interpreted[0].1[key], expected, "{name}: {:?}", walk.interpreted);
    }
}

#[test]
fn one_that_breaks_its_layout_is_a_warning() {
    let walk = walk(Dialect::Camel4, "LAIFixedLength", "0405 0af110 0001");
    assert_eq!((walk.codes(Severity::Warning).len(), walk.codes(Severity::Error).len()), (1, 0));
    assert_eq!(walk.value, "0AF1100001");
}

#[test]
fn a_string_that_was_raw_keeps_its_accessor_and_its_constructed_form() {
    let octets = hex("300a a003 040103 8b03 021055");
    let carrier: OctetString<'_> = cs2::ConnectArg::parse(&octets).unwrap().carrier().unwrap();
    assert_eq!(Carrier::parse(carrier.as_slice().unwrap()).unwrap().identification(), [0x10, 0x55]);

    let value = json!({"_constructed": "800101"});
    assert_eq!(walk(Dialect::Cs2, "Carrier", "2403 800101").value, value);
    assert_eq!(composed(Dialect::Cs2, "Carrier", &value), Ok(hex("2403 800101")));
}

#[test]
fn a_time_can_be_written_in_seconds() {
    let used = |seconds| {
        composed(
            Dialect::Camel2,
            "TimeInformation",
            &json!({"timeIfNoTariffSwitch": {"used_seconds": seconds}}),
        )
    };
    assert_eq!(used(json!("83.5")), Ok(hex("8002 0343")));
    assert_eq!(used(json!(60)), Ok(hex("8002 0258")));
    assert!(used(json!("83.55")).unwrap_err().contains("one decimal"));
    assert!(used(json!(86_401)).is_err());
}

#[test]
fn the_prepaid_call_shows_the_time_granted_and_used() {
    let walks = messages("../camel/prepaid").into_iter();
    let fields = walks
        .flat_map(|octets| Gathered::from(|visitor| Dialect::Camel2.inspect(&octets, visitor)).interpreted);
    let times: Vec<_> =
        fields.map(|(_, fields)| fields).filter(|fields| fields.to_string().contains("_seconds")).collect();
    let (granted, used) = (|time| json!({"granted_seconds": time}), |time| json!({"used_seconds": time}));
    assert_eq!(times, [granted("60.0"), used("60.0"), granted("30.0"), used("83.5")]);
}

#[test]
fn camel_gives_views() {
    let octets = hex("300d 8007 00f1101234002a 8302 9121");
    let location = camel::LocationInformationGprs::parse(&octets).unwrap();
    let place = location.cell_global_id_or_service_area_id_or_lai().unwrap().interpret().unwrap();
    assert_eq!(place.cell().unwrap().cell(), 42);
}
