//! What the manual says is so.

mod architecture;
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
