//! Holds our instruction counts to those in `benches/instructions.txt`.

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::{env, fs};

use crate::capture::Capture;
use crate::work::{self, OURS};
use crate::{Outcome, instructions, root};

const TABLE: &str = "benches/instructions.txt";
const HEADING: &str = "# Instructions a message on x86-64. `.ci/instructions --write` makes this file.\n";

/// How far a count may rise. The compiler's choices move with any change, and `memcpy` with the machine.
const SLACK: f64 = 0.08;

/// The rows of the library that are held.
const LIBRARY: [&str; 8] = ["scp", "idp-", "camel-", "begin-", "events-", "iam-", "check-", "parse-"];

const COMMANDS: [(&str, &str); 3] =
    [("capture-validate", "validate"), ("capture-json", "decode --format json"), ("capture-calls", "calls")];

/// Enough for calls to end, as well as begin.
const CAPTURED: usize = 10_000;

pub fn check() -> Outcome<()> {
    let table = fs::read_to_string(root().join(TABLE))?;
    let lines = table.lines().filter(|line| !line.starts_with('#')).filter_map(|line| line.split_once(' '));
    let mut held: BTreeMap<_, _> = lines.collect();
    let mut faults = Vec::new();
    for (id, count) in count()? {
        let Some(most) = held.remove(id.as_str()) else {
            faults.push(format!("{id} is not in the table"));
            continue;
        };
        let rise = count / most.trim().parse::<f64>()? - 1.0;
        println!("{id:<22} {count:>6.0} {:>+6.1}%", rise * 100.0);
        if rise > SLACK {
            faults.push(format!("{id} has risen by more than {:.0}%", SLACK * 100.0));
        }
    }
    faults.extend(held.keys().map(|id| format!("{id} is no longer counted")));
    if faults.is_empty() {
        return Ok(());
    }
    Err(format!(
        "{}\nIf that is meant, run `.ci/instructions --write` and commit {TABLE}.",
        faults.join("\n")
    )
    .into())
}

pub fn write() -> Outcome<()> {
    let lines: String = count()?.iter().map(|(id, count)| format!("{id:<22} {count:>6.0}\n")).collect();
    print!("{lines}");
    Ok(fs::write(root().join(TABLE), HEADING.to_owned() + &lines)?)
}

fn count() -> Outcome<Vec<(String, f64)>> {
    let binary = env::var_os("SS7WIRE").ok_or("SS7WIRE must name a release build of the command line")?;
    let filters = LIBRARY.map(String::from);
    let mut works = work::chosen(&filters);
    let library = instructions::count(&mut works, &filters)?;
    let mut counts: Vec<_> =
        works.into_iter().zip(library).map(|(work, counts)| (work.id, counts[0])).collect();
    let captures = [Capture::write(1)?, Capture::write(CAPTURED)?];
    for (id, arguments) in COMMANDS {
        let profile = instructions::profile(id, OURS)?;
        let [start, whole] = captures.each_ref().map(|capture| {
            let arguments = arguments.split(' ').chain(["--jobs", "1"]).map(OsString::from);
            let words: Vec<_> =
                [binary.clone()].into_iter().chain(arguments).chain([(&capture.path).into()]).collect();
            instructions::of_program(&words, &profile)
        });
        counts.push((id.into(), (whole? - start?) / (CAPTURED - 1) as f64));
    }
    Ok(counts)
}
