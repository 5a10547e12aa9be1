//! What the crate costs to build.

use std::fs;
use std::time::Instant;

use crate::page::Figures;
use crate::tables::{grouped, table};
use crate::{Outcome, cargo, output_of, scratch};

/// What is built, the options that build it, and the most seconds that it may take.
const BUILDS: [(&str, &str, f64); 4] = [
    ("Library, CS-2", "--lib --no-default-features --features cs2", 60.0),
    ("Library, CS-3", "--lib --no-default-features --features cs3", 60.0),
    ("Library, ETSI CS-3", "--lib --no-default-features --features etsi-cs3", 60.0),
    ("Binary, all dialects", "--bin ss7wire", 150.0),
];

/// Times each build from an empty target folder, with its dependencies but not their download.
pub fn time() -> Outcome<Figures> {
    output_of(cargo().args(["fetch", "--locked"]))?;
    let folder = scratch("clean-build")?;
    let mut lines = Vec::new();
    for (title, options, most) in BUILDS {
        eprintln!("building: {title}");
        // An interrupted run may have left it.
        fs::remove_dir_all(&folder).ok();
        let mut build = cargo();
        build.args(["build", "--release", "--frozen", "--package", "ss7wire"]).args(options.split(' '));
        let start = Instant::now();
        output_of(build.arg("--target-dir").arg(&folder).env("RUSTC_WRAPPER", ""))?;
        let seconds = start.elapsed().as_secs_f64();
        let verdict = format!("≤ {most} s: {}", if seconds <= most { "met" } else { "**missed**" });
        lines.push([title.into(), verdict, grouped(seconds)]);
    }
    fs::remove_dir_all(&folder)?;
    let mut figures = Figures::default();
    figures.add("builds", table(["Build", "Target", "Seconds"], 2, lines.into_iter()));
    Ok(figures)
}
