//! The laws and seeds of tests/analyser/properties, compiled once for all the targets.

#[allow(dead_code)]
#[path = "../../tests/analyser/calls"]
mod calls {
    pub mod flows;
    pub mod script;
}
#[allow(dead_code)]
#[path = "../../tests/support/frames.rs"]
mod frames;
#[path = "../../tests/analyser/properties/laws/mod.rs"]
pub mod laws;
#[path = "../../tests/support/logs.rs"]
mod logs;
#[path = "../../tests/analyser/properties/seeds.rs"]
mod seeds;
#[path = "../../tests/support/mod.rs"]
mod support;

use std::fs;

/// The Begin that `frames` wraps: an InitialDP for service key 42, to 15550123.
const BEGIN: &str = "62204804000000016c18a116020101020100300e80012a82060410515510329c0102";

/// Writes the seeds of `target` where cargo-fuzz keeps its corpus, before libFuzzer reads that.
pub fn sow(target: &str) {
    let corpus = support::project("corpus").join(target);
    fs::create_dir_all(&corpus).unwrap();
    for (number, seed) in seeds::of(target, &support::project("..")).iter().enumerate() {
        fs::write(corpus.join(format!("seed-{number}")), seed).unwrap();
    }
}

/// Makes the function of this name in [`laws`] a fuzz target.
#[macro_export]
macro_rules! target {
    ($name:ident) => {
        libfuzzer_sys::fuzz_target!(
            init: $crate::sow(stringify!($name)),
            |input: &[u8]| $crate::laws::$name(input)
        );
    };
}
