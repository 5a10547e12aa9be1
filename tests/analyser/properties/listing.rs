//! Keeps `laws/views.rs` in step with the generated INAP code, so that no accessor goes unchecked.

use std::fs;
use std::path::{Path, PathBuf};

use crate::support::project;

const HEADING: &str =
    "// Every INAP view and its accessors. Do not edit: tests/analyser/properties/listing.rs writes this.";

fn entries(folder: &Path) -> Vec<PathBuf> {
    let mut paths: Vec<_> = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    paths
}

/// A row for each view in a generated file: the macro that declares it, its name and its accessors.
fn rows(dialect: &str, source: &str) -> Vec<String> {
    let mut rows: Vec<String> = Vec::new();
    for line in source.lines() {
        if let Some((kind @ ("record" | "structured" | "view" | "enumeration"), rest)) = line.split_once("!(")
        {
            // Of the macros that declare one type, the last says most.
            let name = format!(" {dialect}::{}:", rest.split(',').next().unwrap());
            rows.pop_if(|row| row.ends_with(&name));
            rows.push(format!("    {kind}{name}"));
        } else if let Some((name, _)) =
            line.strip_prefix("    pub fn ").and_then(|rest| rest.split_once("(&self)"))
            && let Some(row) = rows.last_mut()
        {
            row.extend([" ", name]);
        }
    }
    rows
}

#[test]
fn every_accessor_is_listed() {
    let generated = project("src/inap/generated");
    let own = ["cs2", "cs3", "etsi_cs3", "camel"].map(|dialect| generated.join(dialect));
    let shared = entries(&generated.join("shared")).into_iter().filter(|path| path.is_dir());
    let mut listing = format!("{HEADING}\nviews! {{\n");
    for folder in own.iter().cloned().chain(shared) {
        let export = format!("shared::{}::", folder.file_name().unwrap().display());
        let exports = |own: &&PathBuf| fs::read_to_string(own.join("mod.rs")).unwrap().contains(&export);
        let dialect = own.iter().find(exports).unwrap_or(&folder).file_name().unwrap().to_str().unwrap();
        for file in entries(&folder) {
            listing
                .extend(rows(dialect, &fs::read_to_string(file).unwrap()).into_iter().map(|row| row + ";\n"));
        }
    }
    listing += "}\n";

    let path = project("tests/analyser/properties/laws/views.rs");
    if std::env::var_os("SS7WIRE_UPDATE").is_some() {
        fs::write(&path, &listing).unwrap();
    }
    assert!(
        fs::read_to_string(path).unwrap() == listing,
        "views.rs is stale: run again with SS7WIRE_UPDATE=1"
    );
}
