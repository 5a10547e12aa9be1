//! The committed code is what the generator gives today.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use ss7wire_codegen::{GENERATED_FOLDER, TEST_LISTING, generate};

fn read_tree(root: &Path, relative: &str, files: &mut BTreeMap<String, String>) {
    for entry in fs::read_dir(root.join(relative)).unwrap() {
        let path = format!("{relative}{}", entry.unwrap().file_name().to_string_lossy());
        if root.join(&path).is_dir() {
            read_tree(root, &format!("{path}/"), files);
        } else {
            let text = fs::read_to_string(root.join(&path)).unwrap().replace("\r\n", "\n");
            files.insert(path, text);
        }
    }
}

#[test]
fn generated_code_is_not_stale() {
    let modules = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let mut committed = BTreeMap::new();
    read_tree(&modules.join(GENERATED_FOLDER), "", &mut committed);
    let listing = fs::read_to_string(modules.join(GENERATED_FOLDER).join(TEST_LISTING)).unwrap();
    committed.insert(TEST_LISTING.into(), listing.replace("\r\n", "\n"));
    let fresh = generate(&modules).unwrap();
    let stale: Vec<_> = fresh
        .keys()
        .chain(committed.keys())
        .filter(|path| fresh.get(*path) != committed.get(*path))
        .collect();
    assert!(stale.is_empty(), "run `cargo run -p ss7wire-codegen`; stale: {stale:?}");
}
