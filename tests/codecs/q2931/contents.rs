use ss7wire::Code;
use ss7wire::common::Location;
use ss7wire::q2931::*;

use crate::encoding::{encodes_as, refusal};
use crate::support::hex;

#[test]
fn broadband_bearer_capability() {
    // 1 00, class C 00011; 1, susceptible 01, 000, multipoint 01.
    let builder = BroadbandBearerCapability::builder(BearerClass::BCOB_C).clipping(Clipping::SUSCEPTIBLE);
    let octets = encodes_as(builder.configuration(ConnectionConfiguration::POINT_TO_MULTIPOINT), "83 A1");
    let bearer = BroadbandBearerCapability::parse(&octets).unwrap();
    assert_eq!((bearer.bearer_class(), bearer.transfer_capability()), (BearerClass::BCOB_C, None));
    assert_eq!(bearer.clipping(), Clipping::SUSCEPTIBLE);

    // Octet 5a in its older form: 1 00, VBR 010, timing required 01. The later form calls that real-time VBR.
    let capability = AtmTransferCapability::from_older_form(TrafficType::VBR, Timing::REQUIRED).unwrap();
    let builder = BroadbandBearerCapability::builder(BearerClass::BCOB_X).transfer_capability(capability);
    let octets = encodes_as(builder, "10 89 80");
    let read = BroadbandBearerCapability::parse(&octets).unwrap().transfer_capability().unwrap();
    assert_eq!(
        (read, read.traffic_type(), read.timing()),
        (AtmTransferCapability::REAL_TIME_VBR, TrafficType::VBR, Timing::REQUIRED)
    );
    assert_eq!(BroadbandBearerCapability::parse(&hex("10 89")).unwrap_err().code(), Code::CONTENT_TOO_SHORT);
}

#[test]
fn broadband_high_layer_information() {
    let builder =
        BroadbandHighLayerInformation::builder(HighLayerType::VENDOR_SPECIFIC, &[1, 2, 3, 0, 0, 1, 4]);
    let octets = encodes_as(builder, "83 010203 00000104");
    let vendor = |octets: &[u8]| BroadbandHighLayerInformation::parse(octets).unwrap().vendor_application();
    assert_eq!((vendor(&octets), vendor(&octets[..7])), (Some((0x01_0203, 0x0104)), None));
    assert_eq!(
        vendor(&encodes_as(builder.information_type(HighLayerType::USER_SPECIFIC), "81 010203 00000104")),
        None
    );
    assert_eq!(refusal(builder.information(&[0; 9])), Code::CONTENT_TOO_LONG);
}

#[test]
fn subaddress() {
    // 1, user specified 010, odd 1, 000.
    let builder = Subaddress::builder(SubaddressType::USER_SPECIFIED, &[0x12, 0x30]).odd(true);
    let octets = encodes_as(builder, "A8 12 30");
    let read = Subaddress::parse(&octets).unwrap();
    assert_eq!(
        (read.subaddress_type(), read.odd(), read.information()),
        (SubaddressType::USER_SPECIFIED, true, &octets[1..])
    );
    assert!(Subaddress::parse(&[0x90; 21]).is_ok());
    assert_eq!(Subaddress::parse(&[0x90; 22]).unwrap_err().offset(), 21);
    assert_eq!(refusal(builder.information(&[0; 21])), Code::CONTENT_TOO_LONG);
}

#[test]
fn oam_traffic_descriptor() {
    // 1, no aggregate shaping 01, mandatory 1, 0, one cell 001; 1, 1 % 100, 0, 0.1 % 001.
    let builder = OamTrafficDescriptor::builder(OamFlow::ONE_PERCENT, OamFlow::TENTH_OF_A_PERCENT)
        .shaping(Shaping::NO_AGGREGATE_SHAPING)
        .flow_mandatory(true)
        .fault_management(FaultManagement::ONE_CELL_A_SECOND);
    let octets = encodes_as(builder, "B1 C1");
    let read = OamTrafficDescriptor::parse(&octets).unwrap();
    assert_eq!(
        (read.forward_flow(), read.backward_flow()),
        (OamFlow::ONE_PERCENT, OamFlow::TENTH_OF_A_PERCENT)
    );
    assert!(read.flow_mandatory());
}

#[test]
fn progress_indicator() {
    let builder = ProgressIndicator::builder(
        Location::PUBLIC_REMOTE,
        ProgressDescription::IN_BAND_INFORMATION_AVAILABLE,
    );
    let octets = encodes_as(builder, "84 88");
    let read = ProgressIndicator::parse(&octets).unwrap();
    assert_eq!((read.location(), read.description().value()), (Location::PUBLIC_REMOTE, 8));
}
