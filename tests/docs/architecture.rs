//! Imports point one way, as `docs/architecture.md` says.

use std::fs;

use crate::files;
use crate::support::project;

/// Each part of the library, and the protocols that it may use.
const LAYERS: &[(&str, &[&str])] = &[
    ("diagnostic", &[]),
    ("inspect", &[]),
    ("compose", &[]),
    ("encode", &[]),
    ("format", &[]),
    ("common", &["common"]),
    ("q2931", &["q2931", "common"]),
    ("bisup", &["bisup", "q2931", "common"]),
    ("ber", &["ber"]),
    ("tcap", &["tcap", "ber"]),
    ("inap", &["inap", "tcap", "ber", "bisup", "q2931", "common"]),
    ("transport", &["transport"]),
    ("reading.rs", &["bisup", "tcap", "inap"]),
];

const PROTOCOLS: [&str; 7] = ["common", "q2931", "bisup", "ber", "tcap", "inap", "transport"];

/// The analyser. Each part may use the codecs, and the parts before it.
const ANALYSER: &[&str] = &["input", "check", "modules", "anonymise", "calls", "json", "report"];

/// The protocols that code names in a path from the crate's root. Comments may link anywhere.
fn protocols_used(source: &str) -> Vec<&'static str> {
    let code: String = source.lines().filter(|line| !line.trim_start().starts_with("//")).collect();
    let paths = code.split("crate::").skip(1).map(|after| after.split([';', '(']).next().unwrap());
    let words: Vec<_> =
        paths.flat_map(|path| path.split(|c: char| !c.is_alphanumeric() && c != '_')).collect();
    let heads: Vec<_> = code.split("crate::").skip(1).filter_map(|after| after.split("::").next()).collect();
    let protocols = PROTOCOLS.into_iter().filter(|protocol| words.contains(protocol));
    protocols.chain(ANALYSER.iter().copied().filter(|part| heads.contains(part))).collect()
}

#[test]
fn no_layer_uses_one_above_it() {
    assert_eq!(protocols_used("use crate::{Code, tcap};\n// crate::inap\ncrate::ber::Tag"), ["ber", "tcap"]);
    assert_eq!(protocols_used("use crate::json::Writer;"), ["json"]);
    let codecs = LAYERS.iter().map(|&(layer, allowed)| (layer, allowed.to_vec()));
    let analyser = (0..ANALYSER.len()).map(|at| (ANALYSER[at], [&PROTOCOLS, &ANALYSER[..=at]].concat()));
    for (layer, allowed) in codecs.chain(analyser) {
        let sources = files(&project("src").join(layer), "rs");
        assert!(!sources.is_empty(), "{layer} is gone");
        for source in sources {
            for used in protocols_used(&fs::read_to_string(&source).unwrap()) {
                assert!(allowed.contains(&used), "{} uses {used}", source.display());
            }
        }
    }
}
