//! What the figures were measured on, and with.

use std::process::Command;
use std::{fs, thread};

use crate::{Outcome, output_of, root};

pub fn describe() -> Outcome<String> {
    let cpuinfo = fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let model =
        cpuinfo.lines().find(|line| line.starts_with("model name")).and_then(|line| line.split(": ").nth(1));
    let kind = if cpuinfo.contains(" hypervisor") { "virtual cores" } else { "cores" };
    let load = fs::read_to_string("/proc/loadavg").unwrap_or_default();
    let lock = fs::read_to_string(root().join("Cargo.lock"))?;
    let peers =
        ["inap", "tcap", "gsm_cap", "rasn", "asn1"].map(|name| format!("`{name}` {}", newest(&lock, name)));
    Ok(format!(
        "{}, {} {kind}, {} on {}, load average {}. rustc {}, {}, tshark {}, {}.\n",
        model.unwrap_or("Unknown processor"),
        thread::available_parallelism()?,
        std::env::consts::OS,
        std::env::consts::ARCH,
        load.split(' ').nth(1).unwrap_or("unknown"),
        version("rustc", 1),
        version("valgrind", 0).replace('-', " "),
        version("tshark", 2),
        peers.join(", "),
    ))
}

/// The word at `place` in what a tool says of its version.
fn version(tool: &str, place: usize) -> String {
    let output = output_of(Command::new(tool).arg("--version")).unwrap_or_default();
    output.split_whitespace().nth(place).unwrap_or("missing").into()
}

/// A lock file lists the versions of a crate from the oldest on.
fn newest<'a>(lock: &'a str, name: &str) -> &'a str {
    let entry = lock.rsplit_once(&format!("name = \"{name}\"\nversion = \""));
    entry.and_then(|(_, rest)| rest.split('"').next()).unwrap_or("missing")
}
