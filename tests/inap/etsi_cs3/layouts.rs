//! Each octet string is read in the layout that the text names for it.

use ss7wire::inspect::{Field, Group, Visitor};

use super::etsi;
use super::model::Model;
use crate::support::hex;

/// Each string that was interpreted, with the name of its layout.
#[derive(Default)]
struct Layouts(Vec<(&'static str, String)>);

impl Visitor for Layouts {
    fn enter(&mut self, field: Field, group: Group) {
        if group == Group::Interpretation {
            self.0.push((field.name(), field.meaning().unwrap().to_string()));
        }
    }
}

fn layouts(name: &str, octets: &[u8]) -> Vec<(&'static str, String)> {
    let mut layouts = Layouts::default();
    etsi(name).inspect(octets, &mut layouts);
    layouts.0
}

/// The note on `Digits` lists these, but for `VariablePart`, whose own line says it.
#[test]
fn digits_are_a_generic_number_or_generic_digits_by_member() {
    // Stands for each _. It fits both layouts, so only the member can decide.
    const BOTH: &str = "06041321";
    let numbers = [
        ("AdditionalCallingPartyNumber", "0404 _"),
        ("AssistRequestInstructionsArg", "3006 8004 _"),
        ("EstablishTemporaryConnectionArg", "3006 8004 _"),
        ("BasicGapCriteria", "8004 _"),
        ("BasicGapCriteria", "bd09 8004 _ 81012a"),
        ("BasicGapCriteria", "be09 8004 _ 81012a"),
        ("FilteringCriteria", "be0f 8004 _ 81012a 8204 _"),
        ("RequestedInformationValue", "8304 _"),
    ];
    let digits = [
        ("CorrelationID", "0404 _"),
        ("RequestEveryStatusChangeReportArg", "300b a003830101 8104 _"),
        ("RequestFirstStatusMatchReportArg", "3006 8204 _"),
        ("StatusReportArg", "3006 8104 _"),
        ("ResourceID", "8004 _"),
        ("ReceivedInformationArg", "8004 _"),
        ("MidCallInfoType", "300c 8004 _ 8104 _"),
        ("MidCallInfo", "3006 8004 _"),
        ("VariablePart", "8104 _"),
    ];
    for (cases, layout) in [(&numbers[..], "generic_number"), (&digits, "generic_digits")] {
        for (name, octets) in cases {
            let found = layouts(name, &hex(&octets.replace('_', BOTH)));
            let found: Vec<_> = found.iter().map(|(_, layout)| layout).collect();
            assert_eq!(found, vec![layout; octets.matches('_').count()], "{name} {octets}");
        }
    }
}

#[test]
fn the_members_that_start_and_route_a_call_have_their_layouts() {
    let expected = [
        ("calledPartyNumber", "called_party_number"),
        ("calledDirectoryNumber", "called_party_number"),
        ("callingPartyNumber", "calling_party_number"),
        ("locationNumber", "location_number"),
        ("chargeNumber", "location_number"),
        ("originalCalledPartyID", "original_called_number"),
        ("redirectingPartyID", "original_called_number"),
        ("additionalCallingPartyNumber", "generic_number"),
        ("assistingSSPIPRoutingAddress", "generic_number"),
        ("correlationID", "generic_digits"),
        ("callingPartysCategory", "calling_partys_category"),
        ("forwardCallIndicators", "forward_call_indicators"),
        ("redirectionInformation", "redirection_information"),
        ("bearerCap", "bearer_capability"),
        ("highLayerCompatibility", "high_layer_compatibility"),
        ("cause", "cause"),
        ("iMSI", "imsi"),
        ("mscAddress", "address_string"),
        ("gmscAddress", "address_string"),
        ("calledPartyBCDNumber", "called_party_bcd_number"),
        ("timeAndTimezone", "time_and_timezone"),
    ];
    let model = Model::new();
    let arguments = [
        "InitialDPArg",
        "ConnectArg",
        "ContinueWithArgumentArg",
        "InitiateCallAttemptArg",
        "EstablishTemporaryConnectionArg",
    ];
    let found: Vec<_> = arguments.iter().flat_map(|name| layouts(name, &model.0[name].0[0].octets)).collect();
    for (member, layout) in expected {
        let mut seen: Vec<_> = found.iter().filter(|found| found.0 == member).map(|found| &found.1).collect();
        seen.dedup();
        assert_eq!(seen, [layout], "{member}");
    }
}
