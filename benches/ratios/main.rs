//! Measures ss7wire against its peers, and prints the figures of `docs/performance.md`.

mod builds;
mod capture;
mod chart;
mod commands;
mod hold;
mod instructions;
mod library;
mod machine;
mod missed;
mod page;
mod rounds;
mod row;
mod tables;
mod traffic;
#[path = "../work/mod.rs"]
mod work;

use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};
use std::{env, fs};

use page::Figures;
use work::Sense;

const USAGE: &str = "\
usage: cargo bench --bench ratios -- [MODE] [FILTER]...

With no mode, measures everything and prints it. A filter keeps the rows whose id contains it.

  --write         the same, and put the figures and the chart into docs/
  --instructions  only count the library's instructions, and show the ids
  --hold          compare instruction counts with benches/instructions.txt; with --write, replace it
  --builds        time clean release builds; with --write, put the times into docs/";

type Outcome<T> = Result<T, Box<dyn std::error::Error>>;

fn main() -> ExitCode {
    // Cargo adds `--bench`.
    let arguments = env::args().skip(1).filter(|argument| argument != "--bench");
    let (mut options, filters): (Vec<_>, Vec<_>) = arguments.partition(|argument| argument.starts_with('-'));
    options.sort();
    let outcome = match (&options.iter().map(String::as_str).collect::<Vec<_>>()[..], filters.is_empty()) {
        ([], _) => measure(&filters).map(|figures| figures.print()),
        (["--write"], _) => measure(&filters).and_then(|figures| figures.publish()),
        (["--builds"], true) => builds::time().map(|figures| figures.print()),
        (["--builds", "--write"], true) => builds::time().and_then(|figures| figures.publish()),
        (["--hold"], true) => hold::check(),
        (["--hold", "--write"], true) => hold::write(),
        (["--instructions"], _) => library::print_instructions(&filters),
        ([instructions::PERFORM], _) => instructions::perform(&filters),
        _ => Err(USAGE.into()),
    };
    outcome.inspect_err(|error| eprintln!("{error}")).map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

fn measure(filters: &[String]) -> Outcome<Figures> {
    let mut figures = Figures::default();
    figures.add("machine", machine::describe()?);
    // These come first, so that a missing tshark shows at once.
    let captures = commands::measure(filters, &mut figures)?;
    let mut rows = library::measure(filters)?;
    rows.extend(captures);
    if rows.is_empty() {
        return Err(format!("no row matches {}", filters.join(" or ")).into());
    }
    figures.add("faster", tables::ratios(&rows, Sense::Faster));
    figures.add("within", tables::ratios(&rows, Sense::Within));
    figures.add("missed", missed::list(&rows)?);
    let chart = chart::draw(&rows);
    fs::write(scratch(page::CHART)?, &chart)?;
    figures.chart = Some(chart);
    Ok(figures)
}

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// A place in `target/tmp/ratios`.
fn scratch(name: &str) -> Outcome<PathBuf> {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("ratios");
    fs::create_dir_all(&folder)?;
    Ok(folder.join(name))
}

fn cargo() -> Command {
    let mut cargo = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
    cargo.current_dir(root());
    cargo
}

/// Runs `command` to its end, and gives what it printed.
fn output_of(command: &mut Command) -> Outcome<String> {
    let name = command.get_program().display().to_string();
    let output = command.output().map_err(|error| format!("{name}: {error}"))?;
    if !output.status.success() {
        return Err(
            format!("{command:?}: {}\n{}", output.status, String::from_utf8_lossy(&output.stderr)).into()
        );
    }
    Ok(String::from_utf8(output.stdout)?)
}
