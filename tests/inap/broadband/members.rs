//! Each broadband member with a known layout, read and built. The tags are those of Q.1237 clause 14,
//! and the contents are worked out from Q.2763 and Q.2931.

use ss7wire::bisup::parameter::{
    AtmCellRate, CalledPartySubaddress, CellRate, CellRateId, ConnectionElementId,
    MaximumEndToEndTransitDelay, PropagationDelayCounter,
};
use ss7wire::inap::View;
use ss7wire::inap::cs3::{self, BisdnParameters, EventSpecificInformationBcsm};
use ss7wire::q2931::{self, AalType, BearerClass, SubaddressType};
use ss7wire::{Encode, Severity};

use crate::support::{Gathered, hex};

/// Forward peak rate for CLP 0+1 (identifier 4, and the extension bit): 1,000 cells a second.
const RATE: &str = "84 0003e8";
const RATES: [CellRate; 1] = [CellRate::new(CellRateId::new(4), 1000)];

/// Holds `value` to the octets, and returns them.
#[track_caller]
fn built(value: impl Encode, expected: &str) -> Vec<u8> {
    assert_eq!(value.encode(&mut [0; 128]).unwrap(), hex(expected));
    hex(expected)
}

/// The members that a walk interprets. There must be no finding.
#[track_caller]
fn interpreted<'a>(view: &impl View<'a>) -> Vec<&'static str> {
    let walk = Gathered::from(|visitor| view.inspect(visitor));
    assert_eq!(walk.findings, []);
    walk.interpreted.iter().map(|(name, _)| *name).collect()
}

#[test]
fn bisdn_parameters() {
    let aal = q2931::AalParameters::builder(AalType::AAL_5).forward_max_sdu(9188).backward_max_sdu(1500);
    let value = BisdnParameters::build(|all| {
        all.aal_parameters(aal)
            .atm_cell_rate(AtmCellRate::builder(&RATES))
            .cumulative_transit_delay(PropagationDelayCounter::builder(12))
            .end_to_end_transit_delay(MaximumEndToEndTransitDelay::builder(400))
    });
    // AAL 5, then the forward size (8C) 0x23E4 and the backward size (81) 0x05DC. 400 ms is 0x0190.
    let octets = built(value, &format!("3017 8007 058c23e48105dc  8504 {RATE}  8702 000c  8802 0190"));
    let all = BisdnParameters::parse(&octets).unwrap();
    let aal: q2931::AalParameters<'_> = all.aal_parameters().unwrap().interpret().unwrap();
    assert_eq!((aal.aal_type(), aal.forward_max_sdu()), (AalType::AAL_5, Some(9188)));
    assert!(all.atm_cell_rate().unwrap().interpret().unwrap().rates().eq(RATES));
    let so_far: PropagationDelayCounter<'_> = all.cumulative_transit_delay().unwrap().interpret().unwrap();
    let most: MaximumEndToEndTransitDelay<'_> = all.end_to_end_transit_delay().unwrap().interpret().unwrap();
    assert_eq!((so_far.delay(), most.delay()), (12, 400));
    assert_eq!(
        interpreted(&all),
        ["aALParameters", "aTMCellRate", "cumulativeTransitDelay", "endToEndTransitDelay"]
    );
}

#[test]
fn broadband_bearer_capability() {
    let class_x = q2931::BroadbandBearerCapability::builder(BearerClass::BCOB_X);
    // Class X (16) with no octet 5a, then not susceptible to clipping and point to point.
    let octets =
        built(cs3::BearerCapability::build(|choice| choice.broadband_bearer_cap(class_x)), "8202 9080");
    let choice = cs3::BearerCapability::parse(&octets).unwrap();
    assert_eq!(
        choice.broadband_bearer_cap().unwrap().interpret().unwrap().bearer_class(),
        BearerClass::BCOB_X
    );
    assert_eq!(interpreted(&choice), ["broadbandBearerCap"]);
}

/// The two members, with their tags, in an argument whose other members are `$rest`.
macro_rules! subaddress_and_connection {
    ($($test:ident: $argument:ident, $header:literal, $tags:expr, |$builder:ident| $rest:expr;)*) => {$(
        #[test]
        fn $test() {
            let subaddress = q2931::Subaddress::builder(SubaddressType::new(2), &[0x12, 0x34]);
            let value = cs3::$argument::build(|$builder| {
                $rest
                    .called_party_subaddress(CalledPartySubaddress::builder(subaddress))
                    .connection_identifier(ConnectionElementId::builder(5).vci(64))
            });
            // ITU coding (80), a user's own subaddress (A0). VPCI and VCI have two octets each.
            let [first, second] = $tags;
            let members = format!("9f{first:02x}04 80a01234  9f{second:02x}04 00050040");
            let octets = built(value, &format!("{} {members}", $header));
            let argument = cs3::$argument::parse(&octets).unwrap();
            let subaddress = argument.called_party_subaddress().unwrap().interpret().unwrap();
            assert_eq!(subaddress.contents().unwrap().information(), [0x12, 0x34]);
            let connection = argument.connection_identifier().unwrap().interpret().unwrap();
            assert_eq!((connection.vpci(), connection.vci()), (5, Some(64)));
            assert!(interpreted(&argument).ends_with(&["calledPartySubaddress", "connectionIdentifier"]));
        }
    )*};
}

const NUMBER: [u8; 4] = [0x04, 0x10, 0x51, 0x55];

subaddress_and_connection! {
    initial_dp: InitialDpArg, "300e", [60, 61], |idp| idp;
    connect: ConnectArg, "3016 a006 040404105155", [60, 61],
        |connect| connect.destination_routing_address([NUMBER]);
    initiate_call_attempt: InitiateCallAttemptArg, "3016 a006 040404105155", [61, 62],
        |attempt| attempt.destination_routing_address([NUMBER]);
}

#[test]
fn continue_with_argument() {
    let path = ConnectionElementId::builder(5);
    let value = cs3::ContinueWithArgumentArg::build(|arg| arg.connection_identifier(path));
    let octets = built(value, "3005 9f3c02 0005"); // [60] here, and a whole virtual path
    let argument = cs3::ContinueWithArgumentArg::parse(&octets).unwrap();
    let connection = argument.connection_identifier().unwrap().interpret().unwrap();
    assert_eq!((connection.vpci(), connection.vci()), (5, None));
}

#[test]
fn the_rate_in_each_modification_event() {
    macro_rules! event {
        ($alternative:ident, $info:ident, $header:literal) => {
            let info = cs3::$info::build(|info| info.atm_cell_rate(AtmCellRate::builder(&RATES)));
            let value = EventSpecificInformationBcsm::build(|event| event.$alternative(info));
            let octets = built(value, &format!("{} {RATE}", $header));
            let info = EventSpecificInformationBcsm::parse(&octets).unwrap().$alternative().unwrap();
            assert!(info.atm_cell_rate().unwrap().interpret().unwrap().rates().eq(RATES));
        };
    }
    // Alternatives [40] to [43]. The rate is [0] in a request and [1] in a result.
    event!(
        o_modify_request_specific_info,
        EventSpecificInformationBcsmOModifyRequestSpecificInfo,
        "bf2806 8004"
    );
    event!(
        o_modify_result_specific_info,
        EventSpecificInformationBcsmOModifyResultSpecificInfo,
        "bf2906 8104"
    );
    event!(
        t_modify_request_specific_info,
        EventSpecificInformationBcsmTModifyRequestSpecificInfo,
        "bf2a06 8004"
    );
    event!(
        t_modify_result_specific_info,
        EventSpecificInformationBcsmTModifyResultSpecificInfo,
        "bf2b06 8104"
    );
}

#[test]
fn a_malformed_member_is_a_warning_and_keeps_its_octets() {
    // A rate that lacks its last octet, at octets 2 to 6.
    let octets = hex("3005 8503 840003");
    let all = BisdnParameters::parse(&octets).unwrap();
    let rate = all.atm_cell_rate().unwrap();
    assert_eq!(rate.as_slice(), Some(&octets[4..]));
    assert!((2..=7).contains(&rate.interpret().unwrap_err().offset()));
    let walk = Gathered::from(|visitor| all.inspect(visitor));
    assert!(walk.findings.iter().map(|finding| finding.severity()).eq([Severity::Warning]));
}

#[test]
fn members_with_no_known_layout_stay_raw() {
    let octets = hex("300c 8101ff 8201ff 8301ff 8601ff");
    let all = BisdnParameters::parse(&octets).unwrap();
    assert_eq!(all.additional_atm_cell_rate().unwrap(), [0xFF]);
    assert_eq!(interpreted(&all), [""; 0]);
}
