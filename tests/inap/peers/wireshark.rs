//! tshark shows each of our fields at the same place, under the same name and with the same value.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use ss7wire::inap::Dialect;
use ss7wire::inspect::{Field, Group, Value, Visitor};
use ss7wire::tcap::{Component, Message};

use super::gaps::Gaps;
use super::pdml::{Shown, dissect};
use super::samples::{self, Sample};
use super::typed;
use crate::support::{hex, project, to_hex};

/// A field that we read out of an octet string, and tshark's names for it. tshark opens only some strings.
const INSIDE: &[(&str, &[&str])] = &[
    ("called_party_number.digits", &["isup.called"]),
    ("calling_party_number.digits", &["isup.calling"]),
    ("original_called_number.digits", &["isup.original_called_number", "isup.redirecting"]),
    ("generic_number.digits", &["isup.generic_number"]),
    ("generic_number.qualifier", &["isup.number_qualifier_indicator"]),
    (
        ".nature",
        &["isup.called_party_nature_of_address_indicator", "isup.calling_party_nature_of_address_indicator"],
    ),
    (".plan", &["isup.numbering_plan_indicator"]),
    (".internal_routing_barred", &["isup.inn_indicator"]),
    (".incomplete", &["isup.ni_indicator"]),
    ("number.presentation", &["isup.address_presentation_restricted_indicator"]),
    (".screening", &["isup.screening_indicator", "isup.screening_indicator_enhanced"]),
    ("redirection_information.indicator", &["isup.redirecting_ind"]),
    ("redirection_information.original_reason", &["isup.original_redirection_reason"]),
    ("redirection_information.reason", &["isup.redirection_reason"]),
    ("redirection_information.counter", &["isup.redirection_counter"]),
    ("cause.location", &["q931.cause_location"]),
    ("cause.value", &["inap.cause_indicator"]),
    (".transfer_capability", &["q931.information_transfer_capability"]),
    (".transfer_mode", &["q931.transfer_mode"]),
    (".transfer_rate", &["q931.information_transfer_rate"]),
    (".layer_1_protocol", &["q931.uil1"]),
    (".characteristics", &["q931.high_layer_characteristics"]),
];

/// The same for the strings that only CAMEL has.
const INSIDE_CAMEL: &[(&str, &[&str])] = &[
    ("address_string.digits", &["e164.msisdn"]),
    ("called_party_bcd_number.digits", &["gsm_a.dtap.cld_party_bcd_num"]),
    ("imei.digits", &["gsm_map.tbcd_digits"]),
    ("access_point_name.name", &["gsm_a.gm.sm.apn"]),
    ("gsn_address.address", &["gsm_map.gsnaddress_ipv4", "gsm_map.gsnaddress_ipv6"]),
    ("routing_area_id.location_area", &["gsm_a.lac"]),
    ("routing_area_id.routing_area", &["gsm_a.gm.gmm.rac"]),
];

/// Holds our walk over one message to what tshark showed of it.
struct Comparison<'t> {
    gaps: &'t Gaps,
    inside: &'static [(&'static str, &'static [&'static str])],
    theirs: &'t [Shown],
    open: Vec<&'static str>,
    /// The layout and the place of the octet string that is being interpreted, and the depth outside it.
    string: Option<(&'static str, Range<usize>, usize)>,
    tally: &'t mut Tally,
    /// The message, until it has shown a difference.
    octets: Option<&'t [u8]>,
}

#[derive(Default)]
struct Tally {
    rows_of_inside: BTreeSet<&'static str>,
    values: usize,
    /// An example for each path.
    differences: BTreeMap<String, String>,
}

/// tshark numbers the members that share a name: `inap.legID_01`, `inap.tone_element`.
fn member_name(shown: &Shown) -> &str {
    let name = shown.name.rsplit('.').next().unwrap().trim_end_matches("_element");
    name.rsplit_once('_').filter(|(_, suffix)| suffix.parse::<u8>().is_ok()).map_or(name, |(name, _)| name)
}

fn number(shown: &Shown) -> Option<i64> {
    match shown.text.as_str() {
        "True" | "False" => Some((shown.text == "True").into()),
        text => text.strip_prefix("0x").map_or(text.parse(), |hex| i64::from_str_radix(hex, 16)).ok(),
    }
}

/// `oAnswer` in `eventTypeBCSM: oAnswer (7)`.
fn code_name(shown: &Shown) -> &str {
    shown.label.split_once(": ").and_then(|(_, rest)| rest.split_once(" (")).map_or("", |(name, _)| name)
}

fn is_same(value: Value<'_>, shown: &Shown) -> bool {
    match value {
        Value::Null => true,
        Value::Boolean(flag) => number(shown).map(|number| number != 0) == Some(flag),
        Value::Integer(ours) | Value::Code(ours, _) => number(shown) == Some(ours),
        Value::Octets(octets) => shown.octets == to_hex(octets),
        // Text is held to its octets, which spares undoing XML's escapes.
        text => shown.text == text.to_string() || shown.octets == to_hex(text.to_string().as_bytes()),
    }
}

impl Comparison<'_> {
    fn path(&self, field: Field) -> String {
        let names = self.open.iter().copied().chain([field.name()]);
        names.filter(|name| !name.is_empty()).collect::<Vec<_>>().join(".")
    }

    fn differ(&mut self, path: String, what: String) {
        // What follows the first difference is mostly its result.
        if let Some(octets) = self.octets.take() {
            self.tally.differences.entry(path).or_insert_with(|| format!("{what} in {}", to_hex(octets)));
        }
    }

    fn expect(&mut self, field: Field, value: Value<'_>) {
        let path = self.path(field);
        if field.is_framing() || self.gaps.hides(&path) {
            return;
        }
        // tshark names these by their types.
        let is_anonymous = matches!(field.name(), "" | "argument" | "result" | "parameter")
            || field.name().starts_with("CAMEL-");
        let there = self.theirs.iter().filter(|shown| shown.end == field.span().end);
        let agrees = there
            .clone()
            .filter(|shown| is_anonymous || self.gaps.is_name(&path, member_name(shown)))
            .any(|shown| match value {
                Value::Code(_, Some(name)) => {
                    is_same(value, shown) && self.gaps.is_name(name, code_name(shown))
                }
                _ => is_same(value, shown),
            });
        if !agrees {
            let labels: Vec<_> = there.rev().take(3).map(|shown| &shown.label).collect();
            self.differ(path, format!("{value} here, {labels:?} in tshark"));
        }
    }

    fn expect_inside(&mut self, path: String, string: Range<usize>, value: Value<'_>) {
        let Some((row, names)) = self.inside.iter().find(|(end, _)| path.ends_with(end)) else { return };
        let is_inside = |shown: &&Shown| (string.start + 1..=string.end).contains(&shown.end);
        let Some(shown) = self.theirs.iter().filter(is_inside).find(|shown| names.contains(&&*shown.name))
        else {
            return;
        };
        self.tally.rows_of_inside.insert(row);
        self.tally.values += 1;
        if !is_same(value, shown) {
            self.differ(path, format!("{value} here, {:?} in tshark", shown.label));
        }
    }
}

impl Visitor for Comparison<'_> {
    fn enter(&mut self, field: Field, group: Group) {
        if group == Group::Interpretation {
            // A string that holds BER names no layout, and its members are compared as any others.
            self.string = field.meaning().map(|layout| (layout, field.span(), self.open.len()));
        } else if self.string.is_none() && self.open.len() > 2 {
            self.expect(field, Value::Null);
        }
        self.open.push(field.name());
    }

    fn leave(&mut self) {
        self.open.pop();
        self.string.take_if(|(_, _, depth)| *depth == self.open.len());
    }

    fn value(&mut self, field: Field, value: Value<'_>) {
        if let Some((layout, string, _)) = self.string.clone() {
            return self.expect_inside(format!("{layout}.{}", field.name()), string, value);
        }
        if self.path(field) == "type" {
            return assert!(self.theirs.iter().any(|shown| shown.name == format!("tcap.{value}_element")));
        }
        self.tally.values += usize::from(!field.is_framing() && !self.gaps.hides(&self.path(field)));
        self.expect(field, value);
    }
}

/// Holds what we read in `samples` to what tshark reads in `sent`.
fn tally(samples: &[Sample], sent: &[&[u8]]) -> Option<Tally> {
    let (gaps, mut tally) = (gaps(samples[0].dialect), Tally::default());
    for (Sample { dialect, octets }, theirs) in samples.iter().zip(&dissect(sent)?) {
        let mut comparison = Comparison {
            gaps: &gaps,
            inside: if dialect.protocol() == "CAMEL" { INSIDE_CAMEL } else { INSIDE },
            theirs,
            open: Vec::new(),
            string: None,
            tally: &mut tally,
            octets: Some(octets),
        };
        dialect.inspect(octets, &mut comparison);
        // It has no dissector for an operator's extension, and no name for a bit that is not assigned.
        // It wants more digits in an IMSI than MAP does, and takes any E.212 address for one.
        let excused = [
            "Dissector for OID not implemented",
            "Unknown bit(s)",
            "Malformed IMSI",
            "contains non-decimal digits",
        ];
        let complaints = theirs.iter().filter(|shown| shown.name == "_ws.expert.message");
        for complaint in complaints.filter(|shown| !excused.iter().any(|text| shown.text.contains(text))) {
            comparison.differ(complaint.text.clone(), "tshark says so".into());
        }
    }
    Some(tally)
}

fn compare(samples: &[Sample]) -> Option<Tally> {
    let tally = tally(samples, &samples.iter().map(|sample| &sample.octets[..]).collect::<Vec<_>>())?;
    assert!(tally.differences.is_empty(), "{:#?}", tally.differences);
    println!("{} values agree in {} messages", tally.values, samples.len());
    Some(tally)
}

/// Those of the SCF-SCF and SCF-CUSF interfaces.
fn is_unknown_operation(code: i64) -> bool {
    matches!(code, 112..135 | 138 | 140 | 141)
}

fn gaps(dialect: Dialect) -> Gaps {
    let own = if dialect.protocol() == "CAMEL" { "tshark-camel.txt" } else { "tshark.txt" };
    let read = |name| std::fs::read_to_string(project("tests/inap/peers").join(name)).unwrap();
    Gaps::parse((read("tshark-tcap.txt") + &read(own)).leak())
}

/// `expected` is the number of operations whose argument is compared.
fn compare_built(source: Dialect, dialect: Dialect, expected: usize) {
    let samples = samples::built(source, dialect, &gaps(dialect), 12, |code| !is_unknown_operation(code));
    compare(&samples);
    let invoked = |sample: &Sample| match Message::parse(&sample.octets).unwrap().components().next() {
        Some(Ok(Component::Invoke(invoke))) => invoke.argument().and(invoke.opcode().local()),
        _ => None,
    };
    let codes: BTreeSet<_> = samples.iter().filter_map(invoked).collect();
    assert_eq!(codes.len(), expected, "{codes:?}");
}

#[test]
fn every_operation_of_cs2_that_it_has() {
    compare_built(Dialect::Cs2, Dialect::Cs2, 76);
}

#[test]
fn every_operation_of_cs3_that_it_has() {
    compare_built(Dialect::Cs3, Dialect::Cs3, 82);
}

/// tshark has none of ETSI's own members.
#[test]
fn what_etsi_has_in_common_with_cs3() {
    compare_built(Dialect::Cs3, Dialect::EtsiCs3, 49);
}

#[test]
fn every_operation_of_camel_phase_4() {
    compare_built(Dialect::Camel4, Dialect::Camel4, 46);
}

#[test]
fn the_operations_that_differ_in_camel_phase_2() {
    // initialDP, connect, applyCharging and applyChargingReport.
    let is_wanted = |code| matches!(code, 0 | 20 | 35 | 36);
    compare(&samples::built(Dialect::Camel2, Dialect::Camel2, &gaps(Dialect::Camel2), 12, is_wanted));
}

#[test]
fn the_camel_fixtures_and_what_their_octet_strings_hold() {
    let Some(tally) = compare(&samples::camel_fixtures()) else { return };
    assert_eq!(tally.rows_of_inside, INSIDE_CAMEL.iter().map(|(row, _)| *row).collect());
}

#[test]
fn the_fixtures() {
    compare(&samples::fixtures());
}

#[test]
fn the_typed_builders_and_what_their_octet_strings_hold() {
    let sample = Sample { dialect: Dialect::Cs2, octets: typed::message() };
    let Some(tally) = compare(&[sample]) else { return };
    assert_eq!(tally.rows_of_inside, INSIDE.iter().map(|(row, _)| *row).collect());
}

#[test]
fn a_value_that_differs_is_noticed() {
    let sample = Sample { dialect: Dialect::Cs2, octets: typed::message() };
    // The service key, 800, becomes 801.
    let changed = hex(&to_hex(&sample.octets).replace("80020320", "80020321"));
    let Some(tally) = tally(&[sample], &[&changed]) else { return };
    assert!(tally.differences.keys().eq(["components.argument.serviceKey"]));
}
