//! A mistake has its place, and no module passes a limit.

use super::loader;

fn mistake(body: &str) -> String {
    loader(body).load_types().unwrap_err().to_string()
}

#[test]
fn each_mistake_has_its_line_and_column() {
    for (body, expected) in [
        ("A ::= SEQUENCE {\n a INTEGER\n b NULL }", "4:2: expected `,` or `}`, found `b`"),
        ("A ::= SEQUENCE { a INTEGER", "2:16: this `{` is never closed"),
        ("A ::= INTEGER (1..2}", "2:20: this `}` does not close the `(` of line 2"),
        ("A ::= Tire\nTier ::= NULL", "2:7: Tire is neither defined nor imported; the nearest name is Tier"),
        ("A ::= INTEGER (0..top)", "2:19: top is neither defined nor imported"),
        ("A ::= NULL\nA ::= NULL", "3:1: A is defined twice"),
        ("A ::= B\nB ::= [0] A", "2:1: A is defined by itself"),
        ("a INTEGER ::= a\nA ::= INTEGER (a)", "2:15: this is defined by itself"),
        ("A ::= CHOICE { a [0] NULL, b [0] NULL }", "2:28: b has the tag [0]"),
        ("A ::= SEQUENCE { a NULL OPTIONAL, b NULL }", "2:35: b has the tag [UNIVERSAL 5]"),
        ("A ::= SEQUENCE { a NULL, a BOOLEAN }", "2:26: a is listed twice"),
        ("A ::= INTEGER (5..1)", "2:1: a constraint in A allows no value"),
        ("A ::= [268435456] NULL", "2:7: this is not the number of a tag"),
        ("A {T} ::= SET OF T\nB ::= A {NULL, NULL}", "3:7: A is given 2 parameters, but takes 1"),
        (
            "go OPERATION ::= { TAKES NULL CODE local : 1 }",
            "2:20: expected a keyword of OPERATION, found `TAKES`",
        ),
        ("A ::= NULL §", "2:12: '§' has no place outside a comment"),
    ] {
        let found = mistake(body);
        assert!(found.starts_with(&format!("m.asn:{expected}")), "{body}: {found}");
    }
}

#[test]
fn among_partial_modules_an_unknown_name_costs_only_its_type() {
    let profile = loader("IMPORTS Far FROM Elsewhere;\nA ::= Nowhere").load().unwrap();
    assert!(
        profile.remarks()[0].to_string().starts_with("m.asn:3:7: Nowhere is neither defined nor imported")
    );
}

#[test]
fn what_would_not_end_is_refused() {
    let chain = |count: usize, line: fn(usize) -> String| (0..count).map(line).collect::<Vec<_>>().join("\n");
    let doubling = chain(40, |n| {
        format!("P{n} {{T}} ::= SEQUENCE {{ a [0] P{0} {{SET OF T}}, b [1] P{0} {{SEQUENCE OF T}} }}", n + 1)
    });
    let shown = chain(20, |n| {
        format!(
            "S{} ::= SEQUENCE {{ a [0] SET {{ COMPONENTS OF S{n} }}, b [1] SET {{ COMPONENTS OF S{n} }} }}",
            n + 1
        )
    });
    for (body, expected) in [
        (format!("A ::= {}NULL", "SEQUENCE OF ".repeat(10_000)), "up to 48 deep"),
        (format!("A ::= INTEGER {}1{}", "(".repeat(1000), ")".repeat(1000)), "more than 160 levels deep"),
        (format!("A ::= INTEGER {}", "(1)".repeat(10_000)), "more than 24 references"),
        (chain(1000, |n| format!("T{n} ::= SET OF T{}", n + 1)), "more than 160 levels deep"),
        ("P {T} ::= SET OF P {SET OF T}\nA ::= P {NULL}".into(), "more than 160 levels deep"),
        (doubling + "\nP40 {T} ::= NULL\nA ::= P0 {NULL}", "steps to expand"),
        (format!("S0 ::= SEQUENCE {{ z NULL }}\n{shown}"), "more than 10000 members in all"),
        (" ".repeat(5 << 20), "up to 4 MiB"),
    ] {
        let found = mistake(&body);
        assert!(found.contains(expected), "{body:.60}: {found}");
    }
}

#[test]
fn recursion_through_many_names_fits_a_small_stack() {
    let aliases: String = (0..21).map(|n| format!("A{n} ::= A{}\n", n + 1)).collect();
    let profile = loader(&format!("T ::= SEQUENCE {{ a A0 OPTIONAL }}\n{aliases}A21 ::= T")).load().unwrap();
    assert!(profile.remarks()[0].to_string().ends_with("stay raw"));
}

#[test]
fn a_type_with_too_many_members_stays_raw() {
    let members: Vec<_> = (0..65).map(|n| format!("m{n} [{n}] NULL")).collect();
    let profile = loader(&format!("A ::= SEQUENCE {{ {} }}", members.join(", "))).load().unwrap();
    assert_eq!(profile.remarks()[0].to_string(), "m.asn:2:1: A stays raw: a type needs 1 to 64 members");
}
