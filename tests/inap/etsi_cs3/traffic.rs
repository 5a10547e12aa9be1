//! Real CAMEL messages. CAMEL is not INAP, but ETSI CS-3 has its members under the same tags.

use serde_json::{Value as Json, json};
use ss7wire::Severity;
use ss7wire::inap::Dialect;

use crate::support::{Gathered, hex, shared_lines};

/// The walk of each message that invokes `operation`.
fn messages_with(operation: &str) -> Option<Vec<Gathered>> {
    let has_operation = |walk: &Gathered| {
        walk.value["components"]
            .as_array()
            .unwrap()
            .iter()
            .any(|component| component["operation"] == operation)
    };
    let walk = |line: &Json| {
        let octets = hex(line["hex"].as_str().unwrap());
        Gathered::with_contained(|visitor| Dialect::EtsiCs3.inspect(&octets, visitor))
    };
    let lines = shared_lines("public/messages.jsonl")?;
    let camel = lines.iter().filter(|line| line["layer"] == "tcap" && line["profile"] == "camel");
    Some(camel.map(walk).filter(has_operation).collect())
}

fn interpretation<'w>(walk: &'w Gathered, member: &str) -> &'w Json {
    &walk.interpreted.iter().find(|(name, _)| *name == member).unwrap_or_else(|| panic!("no {member}")).1
}

/// The digits of a string in hex, whose octets have their first digit in the low nibble.
fn swapped(string: &Json) -> String {
    let octets = hex(string.as_str().unwrap());
    let digits: String = octets.iter().map(|octet| format!("{:02X}", octet.rotate_left(4))).collect();
    digits.trim_end_matches('F').into()
}

#[test]
fn initial_dps_have_every_member_named() {
    let Some(walks) = messages_with("initialDP") else { return };
    // Counted in the octets.
    let members = walks.iter().map(|walk| walk.value["components"][0]["argument"].as_object().unwrap().len());
    assert_eq!(members.collect::<Vec<_>>(), [9, 15, 12, 13, 13, 13]);
    for walk in &walks {
        assert!(!walk.value.to_string().contains("\"_"), "{}", walk.value);
    }
    // The first has F, not 0, after the odd digits of its calling number, and its BCD number starts
    // with 11, whose top bit promises an octet that is not there.
    let mut warnings = walks.iter().map(|walk| walk.codes(Severity::Warning));
    assert_eq!(warnings.next().unwrap(), ["wrong-filler", "extension-bit"]);
    assert_eq!(warnings.flatten().collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn their_imsi_addresses_and_time_are_interpreted() {
    let Some(walks) = messages_with("initialDP") else { return };
    let mut addresses = 0;
    for walk in &walks {
        let argument = &walk.value["components"][0]["argument"];
        assert_eq!(interpretation(walk, "iMSI")["digits"], swapped(&argument["iMSI"]));

        let strings = [
            ("mscAddress", argument),
            ("calledPartyBCDNumber", argument),
            ("gmscAddress", &argument["initialDPArgExtension"]),
        ];
        for (member, string) in strings.iter().filter_map(|(name, parent)| Some((name, parent.get(name)?))) {
            // The first octet is the nature of address and the plan.
            assert_eq!(interpretation(walk, member)["digits"], swapped(string)[2..], "{member}");
            addresses += 1;
        }

        let digits = swapped(&argument["timeAndTimezone"]);
        let time = interpretation(walk, "timeAndTimezone");
        let number = |from: usize, to: usize| digits[from..to].parse::<i64>().unwrap();
        assert_eq!(time["year"], number(0, 4));
        for (field, from) in ["month", "day", "hour", "minute", "second"].into_iter().zip((4..).step_by(2)) {
            assert_eq!(time[field], number(from, from + 2), "{field}");
        }
        // All are east of Greenwich, in quarters of an hour.
        assert_eq!(time["utc_offset"], 15 * number(14, 16));
    }
    assert_eq!(addresses, 6 + 4 + 1);
}

#[test]
fn a_real_charge_and_report_open() {
    let Some(charges) = messages_with("applyCharging") else { return };
    // An hour, and a bare leg under [2].
    assert_eq!(
        interpretation(&charges[0], "aChBillingChargingCharacteristics")["CAMEL-AChBillingChargingCharacteristics"],
        json!({"timeDurationCharging": {"maxCallPeriodDuration": 36000}})
    );
    assert_eq!(
        charges[0].value["components"][1]["argument"]["aChChargingAddress"],
        json!({"sendingSideID": "01"})
    );

    let reports = messages_with("applyChargingReport").unwrap();
    assert_eq!(
        interpretation(&reports[0], "callResult")["CAMEL-CallResult"]["timeDurationChargingResult"],
        json!({
            "partyToCharge": {"receivingSideID": "01"},
            "timeInformation": {"timeIfNoTariffSwitch": 26},
            "callActive": false,
        })
    );
}
