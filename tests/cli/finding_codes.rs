//! Generates `docs/finding-codes.md`, which lists every code as the binary explains it, and fails if it is stale.

use std::collections::BTreeSet;
use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

use ss7wire::Code;

use crate::run::*;
use crate::support::project;

/// What stands above the tables.
const HEAD: &str = "\
# Finding codes

This page is generated from the tables that `ss7wire explain CODE` reads. Do not edit it: change the code in
`src/diagnostic/codes/` or `src/input/fault_codes.rs`, and run `UPDATE=1 cargo test --test cli finding_codes`.

Every finding has a code, which keeps its name from one release to the next. Later releases may add codes.
In the library each is a constant of `ss7wire::Code`, except those of the [input](#input).

| Severity | Meaning | In the library | On the command line |
|---|---|---|---|
| error | cannot be read as this type, or breaks a fixed constraint | `parse` or a builder returns `Err` | the message is invalid |
| warning | readable, but departs from the standard | `check` reports it | invalid only with `--strict` |
| note | legal, and worth knowing | `check` reports it | shown with `--notes` |

An error inside content that is only carried, such as a number in an INAP octet string or a Q.2931 element in a B-ISUP
parameter, is reported as the warning `malformed-content`.
";

/// Each section, and how its codes begin. A library code goes in the first that fits.
const SECTIONS: [(&str, &[&str]); 7] = [
    ("B-ISUP", &["bisup-"]),
    ("BER", &["ber-"]),
    ("TCAP", &["tcap-"]),
    ("INAP", &["inap-", "profile-"]),
    ("Transport headers", &["transport-", "mtp2-", "sccp-", "sigtran-", "sscop-"]),
    (
        "The order of a call",
        &["tc-", "op-", "fsm-", "edp-", "dp-", "report-", "ui-", "cph-", "camel-", "b-", "call-"],
    ),
    ("Contents and building", &[""]),
];

/// The codes that the binary has and the library has not.
fn input_codes() -> Vec<String> {
    let listed = run("explain --list finding", "").exits(0).out;
    listed.lines().filter(|name| Code::from_name(name).is_none()).map(String::from).collect()
}

fn tables() -> String {
    let mut text = String::new();
    let mut table = |title: &str, mut rows: Vec<[String; 3]>| {
        rows.sort();
        write!(text, "\n## {title}\n\n| Code | Severity | Rule |\n|---|---|---|\n").unwrap();
        for [code, severity, rule] in rows {
            writeln!(text, "| `{code}` | {severity} | {} |", rule.replace('|', "\\|")).unwrap();
        }
    };
    let mut left: Vec<_> = Code::all().collect();
    for (title, starts) in SECTIONS {
        let codes = left.extract_if(.., |code| starts.iter().any(|start| code.name().starts_with(start)));
        table(
            title,
            codes.map(|code| [code.name(), code.severity().name(), code.rule()].map(String::from)).collect(),
        );
    }
    let explained = |code: String| {
        let explanation = run(&format!("explain finding {code}"), "").exits(0).out;
        let (severity, rest) = explanation.split_once(&format!("[{code}]")).unwrap();
        [code, severity.into(), rest.trim().trim_end_matches('.').into()]
    };
    table("Input", input_codes().into_iter().map(explained).collect());
    text
}

#[test]
fn the_page_is_complete_and_current() {
    let path = project("docs/finding-codes.md");
    let current = [HEAD, &tables()].concat();
    if env::var_os("UPDATE").is_some() {
        return fs::write(path, current).unwrap();
    }
    assert!(
        fs::read_to_string(path).unwrap() == current,
        "docs/finding-codes.md is stale: run `UPDATE=1 cargo test --test cli finding_codes`"
    );
}

/// Gathers the string literals that are words joined by hyphens.
fn gather_names(path: &Path, names: &mut BTreeSet<String>) {
    if let Ok(entries) = fs::read_dir(path) {
        return entries.for_each(|entry| gather_names(&entry.unwrap().path(), names));
    }
    if path.ends_with("fault_codes.rs") {
        return;
    }
    let is_word = |word: &str| {
        word.starts_with(|c: char| c.is_ascii_lowercase())
            && word.chars().all(|c| c.is_ascii_lowercase() || c.is_ascii_digit())
    };
    let source = fs::read_to_string(path).unwrap();
    names.extend(
        source.split('"').filter(|text| text.contains('-') && text.split('-').all(is_word)).map(String::from),
    );
}

/// The input's codes are plain strings where they arise, so the source is what they are held to.
#[test]
fn every_name_that_reading_can_give_is_explained_or_is_a_documented_count() {
    let mut names = BTreeSet::new();
    gather_names(&project("src/input"), &mut names);
    for code in input_codes() {
        assert!(names.remove(&code), "nothing gives {code}");
    }
    for name in &names {
        assert_eq!(ss7wire::check::Policy::default().deny(name), Ok(()));
    }
    for (page, title) in [("docs/captures.md", "## Skip reasons"), ("docs/input.md", "## Logs")] {
        let page = fs::read_to_string(project(page)).unwrap();
        let (skips, _) = page.split_once(title).unwrap().1.split_once("\n## ").unwrap();
        names.retain(|name| !skips.contains(&format!("`{name}`")));
    }
    assert!(names.is_empty(), "neither explained nor a documented count: {names:?}");
}
