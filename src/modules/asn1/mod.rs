//! From ASN.1 text to a [`Model`]: [`syntax`] parses it, and [`resolve`] follows its names.
//!
//! The generator in `asn1/codegen` compiles this folder too, since it cannot depend on the crate
//! that it writes. So nothing here may name the rest of the library.

pub(crate) mod model;
mod resolve;
mod syntax;

use std::collections::BTreeMap;

use model::Model;
#[allow(unused_imports, reason = "for the generator")]
pub(crate) use resolve::oid_content;

pub(crate) const BUILT_IN: &str = include_str!("built_in.asn");

/// A place in one of the texts. Lines and columns count from 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Site {
    pub file: usize,
    pub line: u32,
    pub column: u32,
}

/// A mistake, or something worth knowing, and its place.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Said(pub Site, pub String);

pub(crate) type Outcome<T> = Result<T, Said>;

impl Site {
    pub(crate) fn says(self, text: impl Into<String>) -> Said {
        Said(self, text.into())
    }
}

/// What the caller adds to the modules.
pub(crate) struct Settings {
    /// Values that take the place of the bounds with these names.
    pub bounds: BTreeMap<String, i64>,
    /// The words that follow the complaint about a name that is none of these.
    pub hint: fn(&str, &mut dyn Iterator<Item = &str>) -> String,
}

/// Reads all the modules in `texts`. The file after the last is the built-in module.
pub(crate) fn read(texts: &[&str], settings: &Settings) -> Outcome<Model> {
    let texts = texts.iter().copied().chain([BUILT_IN]);
    let files = texts.enumerate().map(|(file, text)| syntax::tokens(file, text));
    let files = files.collect::<Outcome<Vec<_>>>()?;
    let mut modules = Vec::new();
    for (file, tokens) in files.iter().enumerate() {
        modules.extend(syntax::modules(file, tokens)?);
    }
    resolve::resolve(&modules, settings)
}
