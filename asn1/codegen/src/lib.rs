//! Turns the INAP modules in `asn1/` into the views and builders in `src/inap/generated/`.
//!
//! `asn1` reads a folder's modules, `model` makes types and dialects of them, and `emit` writes Rust.
//! Only the ASN.1 that INAP needs is supported. Anything else is an error with its file and line.

// The library's own parser and resolver. A dependency would not build while the generated code is stale.
#[allow(dead_code, reason = "some of it serves only the loading at run time")]
#[path = "../../../src/modules/asn1/mod.rs"]
mod asn1;
mod emit;
pub mod model;
mod source;

use std::collections::BTreeMap;
use std::path::Path;

pub use source::{Error, Source};

use model::family::Family;
use model::{Modules, directives};

/// The folder that holds the generated files and nothing else, from `asn1/`.
pub const GENERATED_FOLDER: &str = "../src/inap/generated";

/// The list of types that the tests expand, from that folder.
pub const TEST_LISTING: &str = "../../../tests/support/typed/listing.rs";

const LAYOUTS: &str = "layouts.txt";

/// Reads and resolves the modules of one folder. `root` is the `asn1/` folder.
pub fn load(root: &Path, folder: &str) -> Result<Modules, Error> {
    let mut layouts = Source::read_all(root, folder, LAYOUTS)?;
    layouts.push(Source::read(root, LAYOUTS)?);
    let mut sources = with_common(root, folder, ".asn")?;
    for directive in directives::parse(&Source::read(root, &format!("{folder}/dialect.txt"))?) {
        if let ["uses", other] = directive.words[..] {
            sources.extend(Source::read_all(root, other, ".asn")?);
        }
    }
    Modules::resolve(folder, &sources, &layouts)
}

fn with_common(root: &Path, folder: &str, ending: &str) -> Result<Vec<Source>, Error> {
    let mut sources = Source::read_all(root, "common", ending)?;
    sources.extend(Source::read_all(root, folder, ending)?);
    Ok(sources)
}

/// The text of every generated file, by its path from `src/inap/generated/`.
pub fn generate(root: &Path) -> Result<BTreeMap<String, String>, Error> {
    let (index, mut layouts) = (Source::read(root, "dialects.txt")?, vec![Source::read(root, LAYOUTS)?]);
    let (mut families, mut groups) = (Vec::new(), Vec::new());
    for directive in directives::parse(&index) {
        match &directive.words[..] {
            ["folders", folders @ ..] => {
                for folder in folders {
                    let (own_layouts, descriptions): (Vec<_>, Vec<_>) = with_common(root, folder, ".txt")?
                        .into_iter()
                        .partition(|source| source.path.ends_with(LAYOUTS));
                    families.push(Family::describe(load(root, folder)?, &descriptions)?);
                    layouts.extend(own_layouts);
                }
            }
            ["shared", name, folders @ ..] => groups.push(emit::Group::shared(name, folders)),
            _ => return Err(directive.not_understood()),
        }
    }
    let modules: Vec<_> = families.iter().map(|family| &family.modules).collect();
    layouts.iter().try_for_each(|source| model::check_layouts_used(source, &modules))?;
    emit::files(&families, &groups).map_err(|folders| {
        index.error_on_line(1, format!("a `shared` line must name the group {}", folders.join(" ")))
    })
}
