//! What the generator does not support is refused with its file and line.

use ss7wire_codegen::Source;
use ss7wire_codegen::model::Modules;

/// The error for a module whose body starts on line 2.
fn refusal(body: &str, layouts: &str) -> String {
    let module = Source {
        path: "m.asn".into(),
        text: format!("M DEFINITIONS IMPLICIT TAGS ::= BEGIN\n{body}\nEND\n"),
    };
    Modules::resolve("m", &[module], &[Source { path: "layouts.txt".into(), text: layouts.into() }])
        .unwrap_err()
        .to_string()
}

#[test]
fn each_refusal_names_its_line_and_cause() {
    for (body, line, cause) in [
        ("A ::= SEQUENCE {\n a [0] REAL }", 3, "the type of A.a is not supported"),
        ("A ::= SEQUENCE {\n a [APPLICATION 1] NULL }", 3, "the type of A.a is not supported"),
        ("A ::= SEQUENCE {\n COMPONENTS OF B }", 3, "B is neither defined nor imported"),
        ("A ::= INTEGER (0..MAX)", 2, "MIN and MAX are not supported"),
        ("A ::= INTEGER (1 | 3)", 2, "this constraint is not supported"),
        ("A ::= INTEGER (0..top)", 2, "top is neither defined nor imported"),
        ("A ::= SEQUENCE {\n a [0] A OPTIONAL }", 3, "A contains itself"),
        ("A ::= NULL\nA ::= BOOLEAN", 3, "A is defined twice"),
        ("AB ::= NULL\nAb ::= NULL", 3, "a second Ab in Rust"),
        ("A ::= CHOICE { a [0] NULL,\n b [0] NULL }", 3, "b has the tag of an earlier member"),
        ("A ::= SEQUENCE {\n a [0] CHOICE { b NULL } }", 3, "a needs EXPLICIT"),
        ("A ::= SEQUENCE {\n a TYPE-IDENTIFIER.&Type OPTIONAL, b NULL }", 3, "an open type without a tag"),
        ("A ::= SEQUENCE {\n a BOOLEAN DEFAULT 3 }", 3, "the DEFAULT of a is not a value of its type"),
        ("A ::= SEQUENCE OF SEQUENCE OF NULL", 2, "a list of lists"),
        ("go OPERATION ::= { ERRORS {oops} CODE 1 }", 2, "oops is neither defined nor imported"),
    ] {
        let message = refusal(body, "");
        assert!(
            message.starts_with(&format!("m.asn:{line}: ")) && message.contains(cause),
            "{body}: {message}"
        );
    }
}

#[test]
fn a_layout_needs_an_octet_string() {
    assert_eq!(refusal("A ::= NULL", "# comment\nA cause"), "layouts.txt:2: A is not an OCTET STRING");
}
