//! What the manual says is so.

mod architecture;
mod blocks;
mod console;
mod links;
#[path = "../support/mod.rs"]
mod support;

use std::path::{Path, PathBuf};

/// Every file below `path` whose name ends in `extension`.
fn files(path: &Path, extension: &str) -> Vec<PathBuf> {
    if path.is_dir() {
        path.read_dir().unwrap().flat_map(|entry| files(&entry.unwrap().path(), extension)).collect()
    } else {
        path.extension().filter(|end| *end == extension).map(|_| path.to_owned()).into_iter().collect()
    }
}

/// The pages of the manual, as `.ci/manual` also finds them: those at the top, and all below `docs/`.
fn pages() -> Vec<PathBuf> {
    let top = support::project("").read_dir().unwrap().map(|entry| entry.unwrap().path());
    let places = top.filter(|path| path.is_file() || path.ends_with("docs"));
    places.flat_map(|path| files(&path, "md")).collect()
}
