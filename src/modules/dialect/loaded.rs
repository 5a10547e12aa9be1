//! The types, operations and errors that the modules bring.

use std::collections::{HashMap, HashSet};

use crate::inap::Dialect;
use crate::inap::data::{NO_TABLES, Schema, Signature};
use crate::modules::asn1::Outcome;
use crate::modules::asn1::model::{Assigned, Model, Operation, Type};
use crate::modules::borrowed;
use crate::modules::schemas::Schemas;
use crate::modules::store::Store;

/// Of operations, and of errors.
const MOST_SIGNATURES: usize = 4096;
/// Stands for an error that is imported and missing, so that its operation keeps its class.
const UNKNOWN_CODE: i64 = i64::MIN;

#[derive(Default)]
pub(super) struct Loaded {
    pub types: Vec<&'static Schema>,
    pub operations: Vec<Signature>,
    pub errors: Vec<Signature>,
}

/// Each type that is defined as another, and that other.
pub(super) fn aliases(model: &Model) -> impl Iterator<Item = (&str, &str)> {
    model.definitions.iter().filter_map(|definition| {
        let other = model.layers(&definition.ty).find_map(|layer| match layer {
            Type::Defined(place) => Some(model.definitions.get(*place)?.name.as_str()),
            Type::Missing(name) => Some(name.as_str()),
            _ => None,
        });
        Some((definition.name.as_str(), other?))
    })
}

impl Loaded {
    /// It adds its remarks to the model's, and strikes the imports that the base provides.
    pub(super) fn new(model: &mut Model, base: Option<Dialect>) -> Outcome<(Self, Store)> {
        let (mut schemas, mut loaded) = (Schemas::new(model, base), Self::default());
        let (mut names, mut operations, mut errors) = (HashSet::new(), Vec::new(), Vec::new());
        for assigned in &model.assigned {
            match assigned {
                Assigned::Type(place) => {
                    let mut schema = schemas.of(*place)?;
                    if let (false, Some(definition)) =
                        (names.insert(schema.name), model.definitions.get(*place))
                    {
                        let name =
                            schemas.store.keep_text(&format!("{}.{}", definition.module, definition.name))?;
                        schema = schemas.store.keep(schema.named(name))?;
                    }
                    loaded.types.push(schema);
                }
                Assigned::Operation(operation) => operations.push(operation),
                Assigned::Error(error) => errors.push(error),
                Assigned::Identifier { .. } => {}
            }
        }
        if let Some(excess) = operations.get(MOST_SIGNATURES).or(errors.get(MOST_SIGNATURES)) {
            return Err(excess
                .site
                .says(format!("there may be up to {MOST_SIGNATURES} operations, and as many errors")));
        }
        let general = &base.map_or(&NO_TABLES, Dialect::tables).general;
        let (error_codes, operation_codes) =
            (codes(general.errors, &errors), codes(general.operations, &operations));

        // Of two with one code, the one that a switch knows is kept.
        let is_strange =
            |one: &Operation| borrowed::signature(base, &one.name).is_none_or(|known| known.is_foreign);
        for list in [&mut operations, &mut errors] {
            list.sort_by_cached_key(|one| (one.code, is_strange(one)));
        }
        for (list, signatures) in [(&operations, &mut loaded.operations), (&errors, &mut loaded.errors)] {
            for operation in list {
                match signatures.last().filter(|last| last.code == operation.code) {
                    Some(last) if last.name == operation.name => {}
                    Some(last) => {
                        let text = format!("{} is left out, as {} has its code", operation.name, last.name);
                        schemas.remarks.insert(operation.site.says(text));
                    }
                    None => {
                        signatures.push(signature(operation, &error_codes, &operation_codes, &mut schemas)?)
                    }
                }
            }
        }
        for operation in &mut loaded.operations {
            *operation = borrowed::signature(base, operation.name)
                .map_or(*operation, |known| operation.acting_like(known));
        }

        let (store, remarks) = (schemas.store, schemas.remarks);
        model.remarks.extend(remarks);
        let is_in_base = |name: &str| {
            let mut signatures = general.operations.iter().chain(general.errors);
            base.is_some_and(|base| base.find_type(name).is_some())
                || signatures.any(|known| known.name.eq_ignore_ascii_case(name))
        };
        model.missing.iter_mut().for_each(|missing| missing.names.retain(|name| !is_in_base(name)));
        Ok((loaded, store))
    }
}

/// The code for each name that a list may have, in lower case: the macro notation lists a type.
fn codes(base: &[Signature], loaded: &[&Operation]) -> HashMap<String, i64> {
    let base = base.iter().map(|signature| (signature.name, signature.code));
    let by_type = loaded.iter().map(|one| (one.governor.as_str(), one.code));
    let by_name = loaded.iter().map(|one| (one.name.as_str(), one.code));
    base.chain(by_type).chain(by_name).map(|(name, code)| (name.to_ascii_lowercase(), code)).collect()
}

fn signature(
    operation: &Operation,
    errors: &HashMap<String, i64>,
    operations: &HashMap<String, i64>,
    schemas: &mut Schemas<'_>,
) -> Outcome<Signature> {
    let mut list = |names: &[String], codes: &HashMap<String, i64>| {
        let code = |name: &String| codes.get(&name.to_ascii_lowercase()).copied().or(name.parse().ok());
        let mut seen = HashSet::new();
        schemas.store.keep_all(
            names
                .iter()
                .map(|name| code(name).unwrap_or(UNKNOWN_CODE))
                .filter(|&code| seen.insert(code))
                .collect(),
        )
    };
    let (errors, linked) = (list(&operation.errors, errors)?, list(&operation.linked, operations)?);
    let name = schemas.store.keep_text(&operation.name)?;
    let mut signature = Signature::new(operation.code, name).failing_with(errors).linked_to(linked);
    signature.argument = operation.argument.map(|place| schemas.of(place)).transpose()?;
    signature.result = operation.result.map(|place| schemas.of(place)).transpose()?;
    (signature.is_argument_optional, signature.returns_result) =
        (operation.is_argument_optional, operation.returns_result);
    Ok(signature)
}
