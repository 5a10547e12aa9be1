//! The direction, class and kind of each operation.

use ss7wire::inap::{Dialect, Entity, OperationKind};

use crate::support::shared;

#[test]
fn roles_are_as_the_reference_has_them() {
    let Some(path) = shared("calls/operations.json") else { return };
    let table: serde_json::Value = serde_json::from_slice(&std::fs::read(path).unwrap()).unwrap();
    let entries = table["operations"].as_array().unwrap();
    assert_eq!(entries.len(), 85);
    for entry in entries {
        for name in entry["dialects"].as_array().unwrap() {
            let dialect = Dialect::from_name(name.as_str().unwrap()).unwrap();
            let operation = dialect.operation(entry["code"].as_i64().unwrap()).unwrap();
            let directions = operation.directions().iter().map(|(from, to)| format!("{from:?}>{to:?}"));
            let directions: Vec<_> = directions.map(|text| text.to_lowercase()).collect();
            assert_eq!(entry["direction"], serde_json::json!(directions), "{operation:?}");
            assert_eq!(entry["class"], operation.class(), "{operation:?} of {dialect}");
            assert_eq!(entry["opens_dialogue"], operation.opens_dialogue(), "{operation:?}");
            let kind = format!("{:?}", operation.kind().unwrap()).to_lowercase();
            assert_eq!(entry["kind"].as_str().unwrap().replace('-', ""), kind);
        }
    }
}

#[test]
fn every_operation_of_camel_has_a_role() {
    assert!(Dialect::Camel4.operations().all(|one| one.kind().is_some() && !one.directions().is_empty()));
    // Code 80 reports a GPRS event here, and is a detection point's operation in INAP.
    let report = Dialect::Camel3.operation(80).unwrap();
    assert_eq!((report.kind(), report.class()), (Some(OperationKind::Event), 1));
    assert_eq!(report.directions(), [(Entity::Ssf, Entity::Scf)]);
    assert!(!Dialect::Camel4.operation(41).unwrap().opens_dialogue());
}
