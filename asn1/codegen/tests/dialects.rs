//! A folder of modules and its `dialect.txt` are all that a dialect needs.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

const MODULE: &str = "Acme DEFINITIONS IMPLICIT TAGS ::= BEGIN
Hello ::= SEQUENCE { old [0] NULL OPTIONAL, new [1] NULL OPTIONAL }
hello OPERATION ::= { ARGUMENT Hello CODE 1 }
search OPERATION ::= { CODE 1 }
END
";

fn generate(test: &str, description: &str) -> Result<BTreeMap<String, String>, String> {
    let root = Path::new(env!("CARGO_TARGET_TMPDIR")).join(test);
    ["common", "acme"].iter().for_each(|folder| fs::create_dir_all(root.join(folder)).unwrap());
    let description = format!("dialect acme\nabout Acme's.\n{description}");
    for (path, text) in [
        ("dialects.txt", "folders acme"),
        ("layouts.txt", ""),
        ("acme/acme.asn", MODULE),
        ("acme/dialect.txt", &description),
    ] {
        fs::write(root.join(path), text).unwrap();
    }
    ss7wire_codegen::generate(&root).map_err(|error| error.to_string())
}

#[test]
fn one_code_may_mean_another_operation_in_another_context() {
    let files = generate("tables", "omits search\ntable 2.999.7\nholds search").unwrap();
    assert!(files["dialect.rs"].contains("#[cfg(feature = \"acme\")]\n    Acme,"));
    let tables = &files["acme/tables.rs"];
    assert!(tables.contains("static ACME_OPERATIONS: &[Signature] = &[ACME_HELLO_1];"), "{tables}");
    assert!(tables.contains("static ACME_OPERATIONS_1: &[Signature] = &[ACME_SEARCH_1];"), "{tables}");
    assert!(tables.contains("contexts: &[&[0x88, 0x37, 0x07]],\n        operations: ACME_OPERATIONS_1"));
}

#[test]
fn a_mistake_in_a_description_has_its_line() {
    for (line, cause) in [
        ("lacks Hello newer", "Hello itself has no newer"),
        ("lacks Goodbye new", "the type Goodbye is not defined"),
        ("lacks-operations goodbye", "goodbye is not defined"),
        ("contexts acmeAC", "acmeAC is neither a context nor an identifier"),
        ("before acme2", "no `about` line describes the dialect acme2"),
        ("offers hello", "`offers` does not belong here"),
    ] {
        let message = generate("mistakes", line).unwrap_err();
        assert!(message.starts_with(&format!("acme/dialect.txt:3: {cause}")), "{message}");
    }
}
