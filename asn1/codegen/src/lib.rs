//! Turns the INAP modules in `asn1/` into the views and builders in `src/inap/generated/`.
//!
//! `syntax` parses a module, `model` resolves a dialect's modules into types, and `emit` writes Rust.
//! Only the ASN.1 that INAP needs is supported. Anything else is an error with its file and line.

mod emit;
pub mod model;
mod source;
mod syntax;

use std::collections::BTreeMap;
use std::path::Path;

pub use source::{Error, Source};

use model::Dialect;

/// The folders in `asn1/`, which are also the names of the features.
pub const DIALECTS: [&str; 3] = ["cs2", "cs3", "etsi-cs3"];

/// The folder that holds the generated files and nothing else, from `asn1/`.
pub const GENERATED_FOLDER: &str = "../src/inap/generated";

/// Reads and resolves one dialect. `modules` is the `asn1/` folder.
pub fn load(modules: &Path, dialect: &str) -> Result<Dialect, Error> {
    let mut sources = Source::read_modules(modules, "common")?;
    sources.extend(Source::read_modules(modules, dialect)?);
    Dialect::resolve(dialect, &sources, &Source::read(modules, "layouts.txt")?)
}

/// The text of every generated file, by its path in `src/inap/generated/`.
pub fn generate(modules: &Path) -> Result<BTreeMap<String, String>, Error> {
    let dialects = DIALECTS.iter().map(|name| load(modules, name)).collect::<Result<Vec<_>, _>>()?;
    model::check_layouts_used(&Source::read(modules, "layouts.txt")?, &dialects)?;
    Ok(emit::files(&dialects))
}
