//! The conformance page against what the library says of itself.

use ss7wire::bisup::{ParameterName, explain};

use crate::support::project;

#[test]
fn every_inferred_layout_is_in_the_table() {
    let page = std::fs::read_to_string(project("docs/conformance.md")).unwrap();
    let (_, table) = page.split_once("## What is inferred").unwrap();
    let subjects = table.lines().filter_map(|row| row.split('|').nth(1));
    let listed: Vec<_> = subjects.flat_map(|subject| subject.split([' ', ','])).collect();

    let is_inferred = |name: &ParameterName| {
        explain(name.name().unwrap()).unwrap().to_string().contains("layout is inferred")
    };
    let inferred: Vec<_> =
        ParameterName::all().filter(is_inferred).filter_map(ParameterName::clause).collect();
    assert!(!inferred.is_empty());
    for clause in inferred {
        assert!(listed.contains(&clause), "{clause} is missing");
    }
}
