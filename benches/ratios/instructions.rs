//! Counts instructions with callgrind. For the library, this program runs again under it.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fs};

use crate::work::{self, Contestant, Work, samples};
use crate::{Outcome, output_of, scratch};

/// The option that makes this program [`perform`].
pub const PERFORM: &str = "--perform";

/// How many messages of each set are counted.
const COUNTED: usize = 1000;

/// Callgrind starts counting on entry, and writes a profile on return.
#[inline(never)]
fn counted_by_callgrind(contestant: &mut Contestant, count: u64) {
    contestant.run(count);
    std::hint::black_box(());
}

/// Prints a line for each contestant: how many messages it handled, of the size of ours.
pub fn perform(filters: &[String]) -> Outcome<()> {
    for mut work in work::chosen(filters) {
        let scales: Vec<_> = [1.0].into_iter().chain(work.rivals.iter().map(|rival| rival.scale)).collect();
        for (contestant, scale) in work.contestants().zip(scales) {
            counted_by_callgrind(contestant, contestant.round);
            println!("{}", contestant.round as f64 / scale);
        }
    }
    Ok(())
}

/// Where the profile of one contestant is left, for `callgrind_annotate`.
pub fn profile(id: &str, contestant: &str) -> Outcome<PathBuf> {
    let name = contestant.split(' ').next().unwrap_or_default().to_lowercase();
    scratch(&format!("{id}.{name}.callgrind"))
}

fn callgrind(profile: &Path) -> Command {
    let mut valgrind = Command::new("valgrind");
    valgrind.args(["--tool=callgrind", "--quiet"]).arg(format!("--callgrind-out-file={}", profile.display()));
    valgrind.stdout(Stdio::null());
    valgrind
}

fn total(profile: &Path) -> Outcome<f64> {
    let text = fs::read_to_string(profile)?;
    let total =
        text.lines().find_map(|line| line.strip_prefix("totals: ")).ok_or("a profile has no total")?;
    Ok(total.trim().parse()?)
}

/// A call that began before counting did is listed as made 0 times, and `callgrind_annotate` then
/// takes the cost on the next line for the caller's own. So that cost is dropped.
fn without_open_calls(profile: &str) -> String {
    let (mut text, mut is_open) = (String::new(), false);
    for line in profile.lines() {
        text += if is_open { line.rsplit_once(' ').map_or(line, |(place, _cost)| place) } else { line };
        text += if is_open { " 0\n" } else { "\n" };
        is_open = line.starts_with("calls=0 ");
    }
    text
}

/// Instructions a message, for each contestant of each piece of work that `filters` chose.
pub fn count(works: &mut [Work], filters: &[String]) -> Outcome<Vec<Vec<f64>>> {
    let function = concat!(module_path!(), "::counted_by_callgrind");
    let dumps = scratch("callgrind.out")?;
    let handled = output_of(
        callgrind(&dumps)
            .stdout(Stdio::piped())
            .env(samples::SHORT_SETS, COUNTED.to_string())
            .args([
                "--dump-instr=yes",
                &format!("--zero-before={function}"),
                &format!("--dump-after={function}"),
            ])
            .arg(env::current_exe()?)
            .arg(PERFORM)
            .args(filters),
    )?;
    let mut parts = (1..).map(|part| dumps.with_added_extension(part.to_string())).zip(handled.lines());
    let mut counts = Vec::new();
    for work in works {
        let id = work.id.clone();
        let each = work.contestants().zip(&mut parts).map(|(contestant, (part, messages))| {
            let profile = profile(&id, contestant.name)?;
            fs::write(&profile, without_open_calls(&fs::read_to_string(&part)?))?;
            fs::remove_file(part)?;
            Ok(total(&profile)? / messages.parse::<f64>()?)
        });
        counts.push(each.collect::<Outcome<_>>()?);
    }
    Ok(counts)
}

/// The instructions of a whole run of a program.
pub fn of_program(words: &[impl AsRef<OsStr>], profile: &Path) -> Outcome<f64> {
    output_of(callgrind(profile).args(words))?;
    total(profile)
}
