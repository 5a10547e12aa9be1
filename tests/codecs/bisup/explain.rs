//! Descriptions of messages and parameters.

use ss7wire::bisup;

fn explain(name: &str) -> String {
    bisup::explain(name).unwrap_or_else(|| panic!("{name} is not explained")).to_string()
}

#[test]
fn a_message_lists_its_parameters() {
    let expected = "RLC (release_complete): B-ISUP message 0x10 (Q.2763 Table 9)
  0x03  7.29  destination_signalling_id (needed)
  0x12  7.21  cause_indicators
  The standard marks no parameter as mandatory, so \"needed\" is inferred.
";
    assert_eq!([explain("rlc"), explain("Release Complete")], [expected; 2]);
}

#[test]
fn a_parameter_shows_its_bits_and_codes() {
    let expected = "redirection_number_restriction: B-ISUP parameter 0x40 (Q.2763 7.51)
  octet 1, bits 8-3  spare
  octet 1, bits 2-1  presentation
                         0  allowed
                         1  restricted
  This layout is inferred: the standard's figure for it was not available.
  Taken by: ACM ANM REL CPG
";
    assert_eq!([explain("RedirectionNumberRestriction"), explain("0x40"), explain("64")], [expected; 3]);
}

#[test]
fn a_code_that_both_have_gives_both() {
    assert_eq!(explain("0x12"), format!("{}\n{}", explain("RSM"), explain("cause_indicators")));
}

#[test]
fn every_name_is_explained_and_nothing_else() {
    assert_eq!(bisup::names().count(), 2 * 28 + 57 + 2);
    for name in bisup::names() {
        let text = explain(name);
        assert!(text.lines().next().unwrap().contains(name) && text.lines().count() > 2, "{text}");
    }
    for name in ["", "initialDP", "0xC8", "300"] {
        assert!(bisup::explain(name).is_none());
    }
}

#[test]
fn the_called_partys_indicators_are_said_to_be_inferred() {
    assert!(explain("called_partys_indicators").contains("inferred"));
}
