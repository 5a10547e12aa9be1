//! The modules say what the reference tables of the published ones say.

use std::path::{Path, PathBuf};

use serde_json::{Map, Value, json};
use ss7wire_codegen::load;
use ss7wire_codegen::model::{Bound, Bounds, Context, Definition, Form, Member, Operation, Type};

fn reference(dialect: &str) -> Option<Value> {
    let beside = || Path::new(env!("CARGO_MANIFEST_DIR")).join("../../../shared");
    let path = std::env::var_os("SS7WIRE_SHARED")
        .map_or_else(beside, PathBuf::from)
        .join(format!("inap/{dialect}.json"));
    let Ok(text) = std::fs::read_to_string(&path) else {
        assert!(std::env::var("CI").as_deref() != Ok("true"), "{} is missing", path.display());
        eprintln!("skipped: {} is missing", path.display());
        return None;
    };
    Some(serde_json::from_str(&text).unwrap())
}

/// A table's entry without what modules do not hold, and with every OPAQUE SEQUENCE alike.
fn essentials(value: &Value) -> Value {
    match value {
        Value::Array(items) => items.iter().map(essentials).collect(),
        Value::Object(entries) => {
            let is_kept = |key: &str, value: &Value| {
                !["module", "from", "x500", "interface", "returns_result"].contains(&key)
                    && *value != json!([])
            };
            let entry = |(key, value): (&String, &Value)| match (key.as_str(), value) {
                ("default", Value::String(text)) => (key.clone(), text.replace(' ', "").into()),
                ("values" | "bits", _) => (key.clone(), value.clone()),
                _ => (key.clone(), essentials(value)),
            };
            entries.iter().filter(|(key, value)| is_kept(key, value)).map(entry).collect::<Map<_, _>>().into()
        }
        _ => value.clone(),
    }
}

fn bounded(kind: &str, key: &str, bounds: &Option<Bounds>) -> Value {
    let end = |bound: &Bound| match bound {
        Bound::Fixed(number) => json!(number),
        Bound::Network(name, _) => json!({ "network": **name }),
    };
    match bounds {
        Some(Bounds(low, high)) => json!({ "kind": kind, key: [end(low), end(high)] }),
        None => json!({ "kind": kind }),
    }
}

fn used(definition: &Definition) -> Value {
    if definition.is_assigned() { json!({ "ref": definition.name }) } else { describe(&definition.ty) }
}

fn describe(ty: &Type) -> Value {
    let numbers = |names: &[(String, i64)]| {
        names.iter().map(|(name, number)| (name.clone(), json!(number))).collect::<Map<_, _>>()
    };
    match ty {
        Type::Reference(definition) => used(definition),
        Type::Holding(string, _) => describe(string),
        Type::Sized(..) => panic!("the tables have no SIZE on a reference"),
        Type::Boolean => json!({ "kind": "BOOLEAN" }),
        Type::Null => json!({ "kind": "NULL" }),
        Type::Oid => json!({ "kind": "OBJECT IDENTIFIER" }),
        Type::Open => json!({ "kind": "OPEN" }),
        Type::Opaque => json!({ "kind": "OPAQUE SEQUENCE" }),
        Type::Integer(range) => bounded("INTEGER", "range", range),
        Type::Octets(size) => bounded("OCTET STRING", "size", size),
        Type::Text(alphabet, size) => {
            bounded(&format!("{alphabet:?}String").replace("Ia5", "IA5"), "size", size)
        }
        Type::Enumerated { names, extensible } => {
            json!({ "kind": "ENUMERATED", "extensible": extensible, "values": numbers(names) })
        }
        Type::Bits { names, size } => {
            with(bounded("BIT STRING", "size", size), "bits", Some(numbers(names).into()))
        }
        Type::Structure { form: Form::EmbeddedPdv, .. } => json!({ "kind": "EMBEDDED PDV" }),
        Type::Structure { form, members, extensible } => json!({
            "kind": format!("{form:?}").to_uppercase(),
            "extensible": extensible,
            "members": members.iter().map(member).collect::<Vec<_>>(),
        }),
        Type::List { form, size, item } => {
            with(bounded(&format!("{form:?} OF").to_uppercase(), "size", size), "item", Some(describe(item)))
        }
    }
}

fn with(mut object: Value, key: &str, value: Option<Value>) -> Value {
    object.as_object_mut().unwrap().extend(value.map(|value| (key.to_owned(), value)));
    object
}

fn member(member: &Member) -> Value {
    let keys = [
        ("name", Some(json!(member.name))),
        ("tag", member.tag.map(Value::from)),
        ("explicit", member.is_explicit.then_some(json!(true))),
        ("optional", member.is_optional.then_some(json!(true))),
        ("default", member.default.as_ref().map(|(text, _)| json!(text))),
    ];
    keys.into_iter().fold(describe(&member.ty), |object, (key, value)| with(object, key, value))
}

fn operation(operation: &Operation, payload: &str) -> Value {
    let keys = [
        (payload, operation.argument.as_deref().map(used)),
        ("argument_optional", operation.is_argument_optional.then_some(json!(true))),
        ("result", operation.result.as_deref().map(used)),
    ];
    let object = json!({ "name": operation.name, "code": operation.code, "errors": operation.errors, "linked": operation.linked });
    keys.into_iter().fold(object, |object, (key, value)| with(object, key, value))
}

fn hold_against_table(name: &str, type_count: usize, operation_count: usize) {
    let dialect = load(&Path::new(env!("CARGO_MANIFEST_DIR")).join(".."), name).unwrap();
    let is_tabled = |definition: &Definition| {
        let others = ["directory", "etsi", "scf_scf_arguments"];
        definition.is_assigned() && !others.iter().any(|start| definition.file.starts_with(start))
    };
    let assigned: Vec<_> = dialect.definitions.iter().filter(|definition| is_tabled(definition)).collect();
    assert_eq!(assigned.len(), type_count);
    assert_eq!(dialect.operations.iter().filter(|operation| !operation.is_foreign).count(), operation_count);
    let Some(table) = reference(name) else { return };

    assert_eq!(table["types"].as_object().unwrap().len(), type_count);
    for definition in assigned {
        assert_eq!(
            essentials(&describe(&definition.ty)),
            essentials(&table["types"][&definition.name]),
            "{}",
            definition.name
        );
    }
    for (ours, key, foreign_key, payload) in [
        (&dialect.operations, "operations", "other_operation_codes", "argument"),
        (&dialect.errors, "errors", "other_error_codes", "parameter"),
    ] {
        let (foreign, own): (Vec<_>, Vec<_>) = ours.iter().partition(|operation| operation.is_foreign);
        let theirs = table[key].as_array().unwrap();
        assert_eq!(own.len(), theirs.len());
        for entry in theirs {
            let ours = own.iter().find(|operation| entry["name"] == operation.name).unwrap();
            assert_eq!(essentials(&operation(ours, payload)), essentials(entry));
            assert_eq!(
                ours.returns_result,
                entry["returns_result"] == true || entry.get("result").is_some(),
                "{}",
                ours.name
            );
        }
        for (name, code) in table[foreign_key].as_object().unwrap() {
            assert_eq!(
                foreign.iter().find(|operation| operation.name == *name).unwrap().code,
                *code,
                "{name}"
            );
        }
    }
    let dotted = |arcs: &[i64]| arcs.iter().map(i64::to_string).collect::<Vec<_>>().join(".");
    // `cs2` also names the contexts of CS-1 and of ETSI, which its standard does not.
    let is_own = |context: &&Context| matches!(context.arcs[..], [0, 0, 17, 1228 | 1238, ..]);
    let contexts: Map<_, _> = dialect
        .contexts
        .iter()
        .filter(is_own)
        .map(|context| (context.name.clone(), dotted(&context.arcs).into()))
        .collect();
    assert_eq!(Value::from(contexts), table["application_contexts"]);
}

#[test]
fn cs2_is_as_published() {
    hold_against_table("cs2", 284, 89);
}

#[test]
fn the_operations_of_scfs_and_sdfs_are_as_published() {
    let Some(table) = reference("scf") else { return };
    for name in ["cs2", "cs3"] {
        let dialect = load(&Path::new(env!("CARGO_MANIFEST_DIR")).join(".."), name).unwrap();
        for entry in [name, "directory"].iter().flat_map(|part| table[part]["operations"].as_array().unwrap())
        {
            let ours = dialect.operations.iter().find(|operation| entry["name"] == operation.name).unwrap();
            assert_eq!(essentials(&operation(ours, "argument")), essentials(entry));
            assert_eq!(ours.returns_result, entry.get("result").is_some(), "{}", ours.name);
        }
    }
}

#[test]
fn cs3_is_as_published() {
    hold_against_table("cs3", 349, 96);
}
