//! The further strings of INAP and CAMEL, in both directions.

use ss7wire::common::strings::*;
use ss7wire::common::{
    MobileNumberingPlan, NatureOfAddress, NumberingPlan, Presentation, Screening, TypeOfNumber,
};
use ss7wire::{Code, Encode};

use crate::support::hex;

/// The octets of `text`, which `builder` must write.
#[track_caller]
fn built(builder: impl Encode, text: &str) -> Vec<u8> {
    assert_eq!(builder.encode(&mut [0; 64]).unwrap(), hex(text));
    hex(text)
}

#[track_caller]
fn refusal(builder: impl Encode) -> Code {
    builder.encode(&mut [0; 300]).unwrap_err().code()
}

#[test]
fn a_network_has_two_or_three_digits() {
    // Halves, low first: MCC 0 0 1, no third digit, MNC 0 1.
    let octets = built(LocationAreaId::builder("001-01", 0x1234), "00 f1 10 12 34");
    let area = LocationAreaId::parse(&octets).unwrap();
    assert_eq!((area.network().to_string(), area.area()), ("001-01".into(), 4660));
    assert!(CellOrAreaId::parse(&octets).unwrap().cell().is_none());

    // MCC 9 9 8, the MNC's third digit 3, then its 0 2.
    let octets = built(CellId::builder("998-023", 1, 42), "99 38 20 00 01 00 2a");
    let cell = CellOrAreaId::parse(&octets).unwrap().cell().unwrap();
    let network = cell.network();
    assert_eq!((network.country_code(), network.network_code(), network.network_code_len()), (998, 23, 3));
    assert_eq!((network.to_string(), cell.area(), cell.cell()), ("998-023".into(), 1, 42));

    assert_eq!(refusal(CellId::builder("001-1", 1, 1)), Code::WRONG_FORM);
    let error = CellId::parse(&hex("00 f1 1a 00 01 00 2a")).unwrap_err();
    assert_eq!((error.code(), error.offset()), (Code::INVALID_OCTET, 2));
    assert_eq!(CellOrAreaId::parse(&hex("00 f1 10 00 01 00")).unwrap_err().code(), Code::CONTENT_TOO_LONG);
}

#[test]
fn packet_areas() {
    let octets = built(RoutingAreaId::builder("001-01", 258, 7), "00 f1 10 01 02 07");
    let routing = RoutingAreaId::parse(&octets).unwrap();
    assert_eq!((routing.area(), routing.routing_area()), (258, 7));
    let octets = built(TrackingAreaId::builder("001-01", 259), "00 f1 10 01 03");
    assert_eq!(TrackingAreaId::parse(&octets).unwrap().area(), 259);
    let octets = built(LteCellId::builder("001-01", 0x0ABC_DEF1), "00 f1 10 0a bc de f1");
    assert_eq!(LteCellId::parse(&octets).unwrap().cell(), 0x0ABC_DEF1);
    assert_eq!(refusal(LteCellId::builder("001-01", 1 << 28)), Code::VALUE_TOO_LARGE);
}

#[test]
fn positions() {
    // 22.5 degrees is 2^21 steps, with the south bit. -45 is -2^21 steps. K = 20 is 10 * (6.7275 - 1) = 57 m.
    let point = Point { latitude: -22.5, longitude: -45.0 };
    let octets = built(GeographicalInformation::builder(point, 55), "10 a0 00 00 e0 00 00 14");
    let position = GeographicalInformation::parse(&octets).unwrap();
    assert_eq!((position.point(), position.uncertainty()), (point, 57));
    assert!(format!("{position:?}").contains(r#"latitude: "-22.500000", longitude: "-45.000000""#));

    // The pole takes the last step, and 180 east is 180 west.
    built(
        GeographicalInformation::builder(Point { latitude: 90.0, longitude: 180.0 }, 0),
        "10 7f ff ff 80 00 00 00",
    );
    for latitude in [90.1, f64::NAN] {
        assert_eq!(
            refusal(GeographicalInformation::builder(Point { latitude, ..point }, 0)),
            Code::WRONG_FORM
        );
    }

    let builder = GeodeticLocation::builder(Presentation::RESTRICTED, Screening::new(3), point, 1, 95);
    let octets = built(builder, "07 81 a0 00 00 e0 00 00 01 5f");
    let circle = GeodeticLocation::parse(&octets).unwrap();
    assert_eq!(
        (circle.presentation(), circle.uncertainty(), circle.confidence()),
        (Presentation::RESTRICTED, Some(1), Some(95))
    );
    assert!(circle.points().eq([point]));

    let octets = hex("03 85 03 000000 000000 200000 000000 000000 200000 32");
    let polygon = GeodeticLocation::parse(&octets).unwrap();
    let corners: Vec<_> = polygon.points().map(|point| (point.latitude, point.longitude)).collect();
    assert_eq!((corners, polygon.confidence()), (vec![(0.0, 0.0), (22.5, 0.0), (0.0, 45.0)], Some(50)));
}

#[test]
fn an_imei_may_have_a_software_version() {
    let octets = built(Imei::builder("0015550100000142"), "00 51 55 10 00 00 10 24");
    assert_eq!(Imei::parse(&octets).unwrap().software_version().unwrap(), "42");
    let octets = built(Imei::builder("001555010000010"), "00 51 55 10 00 00 10 f0");
    let imei = Imei::parse(&octets).unwrap();
    assert_eq!((imei.digits().to_string(), imei.software_version()), ("001555010000010".into(), None));
    assert_eq!(refusal(Imei::builder("00155501000001")), Code::WRONG_FORM);
}

#[test]
fn the_address_of_a_short_message_is_digits_or_text() {
    let builder = SmsAddress::builder(TypeOfNumber::INTERNATIONAL, MobileNumberingPlan::E164, "1555010");
    let octets = built(builder, "91 51 55 10 f0");
    let address = SmsAddress::parse(&octets).unwrap();
    assert!(address.digits().unwrap() == "1555010" && address.text().is_none());

    // Each code's low bits fill the top of the octet before. The euro is an escape, 1B, and 65.
    for (text, packed) in [
        ("Test", "d0 d4 f2 9c 0e"),
        ("1234567", "d0 31 d9 8c 56 b3 dd 00"),
        ("12345678", "d0 31 d9 8c 56 b3 dd 70"),
        ("€", "d0 9b 32"),
        ("@à", "d0 80 3f"),
    ] {
        let octets = built(SmsAddress::builder_of_text(text), packed);
        assert_eq!(SmsAddress::parse(&octets).unwrap().text().unwrap().to_string(), text);
    }
    for text in ["1234567@", "ж", "\x1B"] {
        assert_eq!(refusal(SmsAddress::builder_of_text(text)), Code::WRONG_FORM);
    }
}

#[test]
fn packet_names_and_addresses() {
    let octets = built(AccessPointName::builder("ims.ex"), "03 69 6d 73 02 65 78");
    assert_eq!(AccessPointName::parse(&octets).unwrap().to_string(), "ims.ex");
    assert_eq!(refusal(AccessPointName::builder("ims..ex")), Code::WRONG_FORM);
    assert_eq!(AccessPointName::parse(b"\x03ims\x09ex").unwrap_err().offset(), 4);

    for (text, packed) in
        [("192.0.2.1", "04 c0 00 02 01"), ("2001:db8::1", "50 20010db8 00000000 00000000 00000001")]
    {
        let octets = built(GsnAddress::builder(text.parse().unwrap()), packed);
        assert_eq!(GsnAddress::parse(&octets).unwrap().address().to_string(), text);
    }
    assert!(GsnAddress::parse(&hex("50 c0 00 02 01")).is_err());
}

#[test]
fn what_an_announcement_speaks() {
    // The time and the date are the examples of ETSI CS-3.
    assert_eq!(SpokenTime::parse(&built(SpokenTime::builder(12, 15), "21 51")).unwrap().to_string(), "12:15");
    let octets = built(SpokenDate::builder(93, 9, 30), "39 90 03");
    let date = SpokenDate::parse(&octets).unwrap();
    assert_eq!((date.year(), date.month(), date.day(), date.to_string()), (1993, 9, 30, "93-09-30".into()));
    assert_eq!(SpokenDate::parse(&hex("94 10 10")).unwrap().year(), 2049);
    assert_eq!(
        SpokenDate::parse(&built(SpokenDate::builder(2105, 1, 2), "12 50 10 20")).unwrap().year(),
        2105
    );
    assert_eq!(
        SpokenPrice::parse(&built(SpokenPrice::builder(24950), "00 20 94 05")).unwrap().to_string(),
        "249.50"
    );
    assert_eq!(refusal(SpokenDate::builder(2024, 13, 1)), Code::INVALID_OCTET);
    assert_eq!(refusal(SpokenPrice::builder(100_000_000)), Code::WRONG_FORM);

    let octets = built(ControlKeys::builder("*#"), "0b 0c");
    assert_eq!(ControlDigits::parse(&octets).unwrap().to_string(), "BC");
}

#[test]
fn tariffs() {
    // Half an hour is the last code, 35997 or 8C9D, and its low octet comes first.
    for (milliseconds, packed) in [(0, "00 00"), (200, "01 00"), (1_800_000, "9d 8c")] {
        let octets = built(ChargeUnitTimeInterval::builder(milliseconds), packed);
        assert_eq!(ChargeUnitTimeInterval::parse(&octets).unwrap().milliseconds(), milliseconds);
    }
    assert_eq!(refusal(ChargeUnitTimeInterval::builder(150)), Code::OFF_SCALE);
    assert_eq!(
        TariffSwitchoverTime::parse(&built(TariffSwitchoverTime::builder(1440), "60")).unwrap().minutes(),
        1440
    );
}

#[test]
fn gvns() {
    // Odd and 2 octets; even and 1; odd, E.164 and 3 octets with the nature.
    let builder =
        ForwardGvns::builder("123", "45", NatureOfAddress::INTERNATIONAL, NumberingPlan::E164, "155");
    let octets = built(builder, "82 21 03 01 54 93 04 51 05");
    let gvns = ForwardGvns::parse(&octets).unwrap();
    assert_eq!([gvns.provider(), gvns.user_group(), gvns.routing_number()], ["123", "45", "155"]);
    assert_eq!((gvns.nature(), gvns.plan()), (NatureOfAddress::INTERNATIONAL, NumberingPlan::E164));
    assert_eq!(ForwardGvns::parse(&octets[..8]).unwrap_err().code(), Code::CONTENT_TOO_SHORT);
    built(BackwardGvns::builder(TerminatingAccess::SWITCHED), "82");
}

#[test]
fn lists() {
    let elements =
        [(AccessElement::HIGH_LAYER_COMPATIBILITY, &[0x91, 0x81][..]), (AccessElement::new(0xA1), &[])];
    let octets = built(AccessTransport::builder(&elements), "7d 02 91 81 a1");
    assert!(AccessTransport::parse(&octets).unwrap().elements().eq(elements));
    assert_eq!(
        refusal(AccessTransport::builder(&[(AccessElement::new(4), &[0; 256])])),
        Code::VALUE_TOO_LARGE
    );
    assert_eq!(
        refusal(AccessTransport::builder(&[(AccessElement::new(0xA1), &[0xA1])])),
        Code::CONTENT_TOO_LONG
    );

    let parameters = [
        (TrafficParameter::FORWARD_PEAK_CLP_0_1, 353_207),
        (TrafficParameter::BEST_EFFORT, 0),
        (TrafficParameter::OPTIONS, 3),
    ];
    let octets = built(TrafficDescriptor::builder(&parameters), "84 05 63 b7 be bf 03");
    assert!(TrafficDescriptor::parse(&octets).unwrap().parameters().eq(parameters));

    let identifiers = [(IdentifierKind::SESSION, &[1, 2][..]), (IdentifierKind::RESOURCE, &[3])];
    let octets = built(
        GenericIdentifier::builder(IdentifierApplication::DSM_CC, &identifiers),
        "01 01 02 01 02 02 01 03",
    );
    assert!(GenericIdentifier::parse(&octets).unwrap().identifiers().eq(identifiers));
}

#[test]
fn what_else_travels_with_a_call() {
    let octets = built(
        Carrier::builder(CarrierSelection::PRESUBSCRIBED_AND_DIALLED, &[0x22, 0x10, 0x55]),
        "02 22 10 55",
    );
    assert_eq!(Carrier::parse(&octets).unwrap().identification(), [0x22, 0x10, 0x55]);
    assert_eq!(
        GenericName::parse(&built(GenericName::builder("Desk"), "44 65 73 6b")).unwrap().text(),
        "Desk"
    );
    let octets = built(CallReference::builder(0x010203, 0x0405), "01 02 03 05 04");
    assert_eq!(CallReference::parse(&octets).unwrap().as_isup(), Some((0x010203, 0x0405)));
    assert_eq!(CallReference::parse(&[1, 2]).unwrap().as_isup(), None);
    let octets = built(CugInterlock::builder("0155", 258), "01 55 01 02");
    let group = CugInterlock::parse(&octets).unwrap();
    assert_eq!((group.network_identity().to_string(), group.code()), ("0155".into(), 258));

    let octets = built(ResourceCapabilities::builder([true, false, false, false, true], &[7]), "11 07");
    let resource = ResourceCapabilities::parse(&octets).unwrap();
    assert!(resource.routing_address() && resource.text_to_speech() && !resource.voice_back());
    built(AlertingPattern::builder(Signal::PATTERN_1), "00 00 41");
    built(MobileAlertingPattern::builder(MobileAlerting::CATEGORY_5), "00 00 08");
    built(TransmissionMedium::builder(Medium::UNRESTRICTED_29X64K), "2a");
    built(CallOfferingIndicator::builder(CallOffering::ALLOWED), "02");
    built(TeleserviceCode::builder(Teleservice::TELEPHONY), "11");
}
