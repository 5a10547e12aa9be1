//! What the notation means on the wire. The octets are worked out from X.680 and X.690.

use serde_json::json;
use ss7wire::Reading;
use ss7wire::inap::{Dialect, Entity, Operation};

use super::{assert_means, faults, fixture, loader, read};
use crate::support::hex;

#[test]
fn tags_of_every_class_and_mode() {
    let dialect = fixture("types.asn").dialect().unwrap();
    for (name, octets, value) in [
        // 61 is [APPLICATION 1], constructed. 200 is 81 48 in base 128, after DF for a long private tag.
        ("Wrapped", "61 0c 30 0a a0 03 020105 df8148 01 ff", json!({"a": 5, "b": true})),
        ("Twice", "a1 05 a2 03 0201ff", json!(-1)),
        ("Items", "30 08 9f28 01 01 9f28 01 09", json!([1, 9])),
        ("Positional", "30 06 0101ff 020107", json!({"b": true, "c": 7})),
        ("Positional", "30 09 020101 0101ff 020107", json!({"a": 1, "b": true, "c": 7})),
        ("Long", "30 04 1a 02 6869", json!({"b": "hi"})),
        // A CHOICE keeps its tag inside an implicit one.
        ("Whole", "30 0b 800101 a1 03 810105 8201ff", json!({"a": 1, "b": {"level": 5}, "c": true})),
        ("Whole", "30 03 800101", json!({"a": 1})),
        ("Level", "81 01 02", json!(2)),
        ("Tree", "30 07 a0 05 a0 03 810101", json!({"left": {"left": {"leaf": 1}}})),
        ("Loose", "02 01 09", json!(9)),
        // The root is numbered first, so the addition x is [3]. p takes 1, as q has 0, and r takes 2.
        (
            "Auto",
            "30 0c 800101 8300 a1 02 8000 820102",
            json!({"a": 1, "x": null, "b": {"no": null}, "c": "r"}),
        ),
        ("Auto", "30 0a 800101 a1 02 8000 820101", json!({"a": 1, "b": {"no": null}, "c": "p"})),
    ] {
        assert_means(dialect.find_type(name).unwrap(), octets, &value);
    }
    let long = format!("30 81 cb 80 81 c8 {}", "00".repeat(200));
    for (name, octets, expected) in [
        ("Twice", "a1 05 a2 03 020100", &["ber-out-of-range"][..]),
        ("Items", "30 04 9f28 01 0a", &["ber-out-of-range"]),
        ("Items", "30 00", &["ber-wrong-size"]),
        ("Level", "81 01 06", &["ber-out-of-range"]),
        ("Bag", "62 04 8100 8000", &[]),
        ("Long", &long, &[]),
        ("Long", "30 03 80 01 00", &["ber-wrong-size"]),
        ("Letters", "16 04 61626364", &["ber-wrong-size"]),
        ("Boxed", "04 03 810109", &["malformed-content"]),
    ] {
        assert_eq!(faults(dialect.find_type(name).unwrap(), octets), expected, "{name} {octets}");
    }
}

#[test]
fn a_default_is_left_out_and_passed_constraints_are_counted() {
    let profile = fixture("types.asn");
    let (whole, value) =
        (profile.dialect().unwrap().find_type("Whole").unwrap(), json!({"a": 1, "b": {"no": null}}));
    assert_eq!(
        whole.compose(crate::support::data(&value, &bumpalo::Bump::new()), &mut [0; 16]).unwrap(),
        hex("3003800101")
    );
    // Those of Loose, and the FROM of Letters.
    assert_eq!(profile.passed_over(), 2);
}

#[test]
fn a_type_that_contains_itself_is_raw_from_a_depth_on() {
    let profile = fixture("types.asn");
    assert!(profile.remarks().iter().any(|remark| remark.to_string().contains("more than 32 deep")));
    let tree = profile.dialect().unwrap().find_type("Tree").unwrap();
    // The innermost leaf has no content, which is an error wherever it is still read.
    let nested = |depth| {
        (0..depth).fold("8100".to_owned(), |inner, level| {
            format!("{}{:02x}{inner}", if level + 1 == depth { "30" } else { "a0" }, inner.len() / 2)
        })
    };
    assert_eq!(faults(tree, &nested(32)).len(), 1);
    assert_eq!(faults(tree, &nested(33)), [""; 0]);
}

fn outline(operation: Operation) -> String {
    let names = [operation.argument(), operation.result()].map(|ty| ty.map_or("-", |ty| ty.name()));
    let (errors, linked): (Vec<_>, Vec<_>) = (operation.errors().collect(), operation.linked().collect());
    format!("{operation:?} class {} {names:?} {errors:?} {linked:?}", operation.class()).replace('"', "")
}

#[test]
fn operations_in_the_macro_notation() {
    let profile = fixture("macros.asn");
    let dialect = profile.dialect().unwrap();
    assert_eq!(profile.remarks(), []);
    assert_eq!(
        dialect.operations().map(outline).collect::<Vec<_>>(),
        [
            "read (70) class 1 [MeterID, read.result] [busy (30), unknown (31)] [reset (71)]",
            "reset (71) class 3 [-, -] [] []",
            "ping (72) class 4 [-, -] [] []",
            "halt (73) class 4 [halt.argument, -] [] []",
        ]
    );
    let result = dialect.operation(70).unwrap().result().unwrap();
    assert_means(result, "30 0b 020109 ff28 05 31 03 80011f", &json!({"units": 9, "stamp": {"day": 31}}));
    assert_eq!(faults(dialect.error(30).unwrap().parameter().unwrap(), "02013d"), ["ber-out-of-range"]);
}

#[test]
fn operations_in_the_class_notation() {
    let dialect = fixture("classes.asn").dialect().unwrap();
    assert_eq!(dialect.name(), "custom");
    assert_eq!(
        dialect.operations().map(outline).collect::<Vec<_>>(),
        [
            "initialDP (0) class 2 [InitialDPArg, -] [closed (1)] []",
            "quote (90) class 1 [Item, quote.result] [soldOut (2), closed (1)] [initialDP (0)]",
        ]
    );
    let argument = dialect.find_type("InitialDPArg").unwrap();
    let value =
        json!({"serviceKey": 1, "items": [{"goods": 7}], "addition": {"id": {"local": 3}, "value": "0500"}});
    assert_means(argument, "30 11 800101 a3 03 800107 a4 07 020103 a1 02 0500", &value);
    // The bounds are those of the one set: two items, and two to eight octets.
    assert_eq!(faults(argument, "30 0b 800101 a3 06 8100 8100 8100"), ["ber-wrong-size"]);
    assert_eq!(faults(argument, "30 06 800101 820104"), ["ber-wrong-size"]);
}

#[test]
fn what_the_built_in_dialects_know_by_name_is_lent() {
    let dialect = fixture("classes.asn").dialect().unwrap();
    assert_eq!(dialect.operation(0).unwrap().directions(), [(Entity::Ssf, Entity::Scf)]);
    let number =
        read(Reading::Bare(dialect, dialect.find_type("CalledPartyNumber").unwrap()), "04 06 041051551032");
    assert!(format!("{:?}", number.interpreted).contains("15550123"));
}

#[test]
fn a_missing_import_is_named_and_only_its_members_stay_raw() {
    let mut loader = loader(
        "IMPORTS Cause, Far, Unused FROM Elsewhere;\nA ::= SEQUENCE { a [0] Far, b [1] INTEGER, c [2] Cause }",
    );
    let profile = loader.load().unwrap();
    let remarks: Vec<_> = profile.remarks().iter().map(ToString::to_string).collect();
    assert_eq!(remarks, ["m.asn:2:33: Elsewhere is missing or lacks Cause, Far; what needs that stays raw"]);
    let (ty, octets) = (profile.dialect().unwrap().find_type("A").unwrap(), "30 0b a0020500 810107 82028090");
    assert_means(ty, octets, &json!({"a": "A0020500", "b": 7, "c": "82028090"}));

    // A base provides what it has.
    let profile = loader.set_dialect("cs2").load().unwrap();
    assert!(profile.remarks()[0].to_string().contains("lacks Far;"));
    let dialect = profile.dialect().unwrap();
    assert_means(dialect.find_type("A").unwrap(), octets, &json!({"a": "A0020500", "b": 7, "c": "8090"}));
    assert_eq!(dialect.operations().len(), Dialect::Cs2.operations().len());
}

#[test]
fn a_layout_by_its_own_name_wins_over_an_inherited_one() {
    let types = loader("Cause ::= OCTET STRING\nCalledPartyNumber ::= Cause").load_types().unwrap();
    assert_eq!(types[0].name(), "CalledPartyNumber");
    assert!(types[0].to_string().contains("Laid out as called_party_number"), "{}", types[0]);
}
