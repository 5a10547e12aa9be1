//! What the crate costs to build, and how large it comes out.

use std::fs;
use std::path::Path;
use std::time::Instant;

use crate::page::Figures;
use crate::tables::{grouped, table};
use crate::{Outcome, cargo, commands, output_of, root, scratch};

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
        lines.push([title.into(), format!("`{options}`"), verdict, grouped(seconds)]);
    }
    fs::remove_dir_all(&folder)?;
    let mut figures = Figures::default();
    figures.add(
        "builds",
        table(["Build", "`cargo build --release`", "Target", "Seconds"], 3, lines.into_iter()),
    );
    Ok(figures)
}

pub fn size() -> Outcome<String> {
    let lines = |folder| generated_lines(&root().join("src/inap/generated").join(folder));
    let (cs2, cs3, etsi, shared) = (lines("cs2")?, lines("cs3")?, lines("etsi_cs3")?, lines("shared")?);
    let [all, cs2, cs3, etsi, camel, shared] =
        [lines("")?, cs2, cs3, etsi, lines("camel")?, shared].map(|n| grouped(n as f64));
    let mib = fs::metadata(commands::binary()?)?.len() as f64 / f64::from(1 << 20);
    Ok(format!(
        "The generated code has {all} lines: {cs2} for CS-2 alone, {cs3} for CS-3, {etsi} for ETSI CS-3,\n\
         {camel} for CAMEL, and {shared} that dialects share. The release binary, not stripped, has {mib:.1} MiB.\n"
    ))
}

fn generated_lines(path: &Path) -> Outcome<usize> {
    if path.is_dir() {
        fs::read_dir(path)?.map(|entry| generated_lines(&entry?.path())).sum()
    } else {
        Ok(fs::read_to_string(path)?.lines().count())
    }
}
