//! The rows for the command line, against tshark on the same capture.

use std::ffi::OsString;
use std::fs;
use std::process::{Command, Stdio};
use std::time::Instant;

use crate::capture::Capture;
use crate::page::Figures;
use crate::row::Row;
use crate::tables::{grouped, table};
use crate::work::{self, Sense};
use crate::{Outcome, instructions, output_of, scratch};

/// The most that any of our commands may take.
const MEMORY_TARGET_MIB: f64 = 48.0;
const ROUNDS: usize = 3;

const KEY_FIELDS: &[&str] = &["-e", "inap.serviceKey", "-e", "camel.serviceKey", "-n", "-r"];

struct Contest {
    id: &'static str,
    title: &'static str,
    ours: Program,
    theirs: Program,
    /// With one job, and with two.
    targets: [Option<f64>; 2],
}

const CONTESTS: [Contest; 3] = [
    Contest {
        id: "capture-validate",
        title: "Capture: validate",
        ours: Program { name: "ss7wire validate", more: &[], shows: Shows::Count("initialDP") },
        theirs: Program { name: "tshark -T fields", more: KEY_FIELDS, shows: Shows::KeysAlone },
        targets: [Some(80.0), Some(110.0)],
    },
    Contest {
        id: "capture-json",
        title: "Capture: JSON",
        ours: Program {
            name: "ss7wire decode --format json",
            more: &[],
            shows: Shows::Keys("\"serviceKey\":"),
        },
        theirs: Program {
            name: "tshark -T json",
            more: &["-n", "-r"],
            shows: Shows::Keys(".serviceKey\": \""),
        },
        targets: [Some(55.0), Some(90.0)],
    },
    Contest {
        id: "capture-calls",
        title: "Capture: calls",
        ours: Program { name: "ss7wire calls", more: &[], shows: Shows::Count("calls: 0 failed") },
        theirs: Program {
            name: "tshark -2 -o tcap.persistentsrt:TRUE",
            more: &["-n", "-r"],
            shows: Shows::Names,
        },
        targets: [None, Some(100.0)],
    },
];

#[derive(Clone, Copy)]
struct Program {
    /// How the command starts.
    name: &'static str,
    /// What comes between that and the file.
    more: &'static [&'static str],
    shows: Shows,
}

/// How a program's output proves that it read down to every InitialDP.
#[derive(Clone, Copy)]
enum Shows {
    /// A summary counts them, on the line with this text.
    Count(&'static str),
    /// It names each.
    Names,
    /// It has the service keys and nothing else.
    KeysAlone,
    /// Each service key follows this text.
    Keys(&'static str),
}

struct Run {
    seconds: f64,
    peak_mib: f64,
}

pub fn binary() -> Outcome<&'static str> {
    let path = option_env!("CARGO_BIN_EXE_ss7wire").filter(|_| cfg!(feature = "cli"));
    path.ok_or("the capture rows need the default features; give a filter to leave them out".into())
}

impl Program {
    fn words(&self, capture: &Capture) -> Outcome<Vec<OsString>> {
        let binary = binary()?;
        let name = self.name.split(' ').map(|word| if word == work::OURS { binary } else { word });
        Ok(name
            .chain(self.more.iter().copied())
            .map(OsString::from)
            .chain([capture.path.clone().into()])
            .collect())
    }

    /// Holds the output against what the capture was made from, and gives its octets a message.
    fn check(&self, capture: &Capture) -> Outcome<f64> {
        let words = self.words(capture)?;
        let output = format!("\n{}", output_of(Command::new(&words[0]).args(&words[1..]))?);
        let number = |text: &str| text.split(|c: char| !c.is_ascii_digit()).next()?.parse::<u32>().ok();
        let are_all_keys = |texts: Vec<&str>| {
            let mut keys: Vec<_> = texts.into_iter().filter_map(number).collect();
            keys.sort_unstable();
            keys == capture.service_keys
        };
        let count = capture.service_keys.len().to_string();
        let is_right = match self.shows {
            Shows::Count(text) => {
                output.lines().any(|line| line.contains(text) && line.split(' ').any(|word| word == count))
            }
            Shows::Names => output.matches("initialDP").count() == capture.service_keys.len(),
            Shows::KeysAlone => are_all_keys(output.split(['\n', '\t', ',']).collect()),
            Shows::Keys(before) => are_all_keys(output.split(before).collect()),
        };
        if !is_right {
            return Err(format!("{} does not show every InitialDP", self.name).into());
        }
        Ok(output.len() as f64 / capture.messages as f64)
    }

    fn run(&self, capture: &Capture) -> Outcome<Run> {
        let usage = scratch("usage")?;
        let mut time = Command::new("time");
        time.args(["--format", "%M", "--output"]).arg(&usage).args(self.words(capture)?);
        let start = Instant::now();
        output_of(time.stdout(Stdio::null()))?;
        let seconds = start.elapsed().as_secs_f64();
        Ok(Run { seconds, peak_mib: fs::read_to_string(usage)?.trim().parse::<f64>()? / 1024.0 })
    }

    /// Instructions a message, without those of starting up.
    fn instructions(&self, id: &str, [short, long]: [&Capture; 2]) -> Outcome<f64> {
        let profile = instructions::profile(id, self.name)?;
        let start = instructions::of_program(&self.words(short)?, &profile)?;
        let whole = instructions::of_program(&self.words(long)?, &profile)?;
        Ok((whole - start) / (long.messages - short.messages) as f64)
    }
}

fn peak_mib(runs: &[Run]) -> f64 {
    runs.iter().map(|run| run.peak_mib).fold(0.0, f64::max)
}

/// Gives the ratios, and adds the table of memory to `figures`.
pub fn measure(filters: &[String], figures: &mut Figures) -> Outcome<Vec<Row>> {
    let contests: Vec<_> = CONTESTS.iter().filter(|contest| work::is_chosen(contest.id, filters)).collect();
    if contests.is_empty() {
        return Ok(Vec::new());
    }
    binary()?;
    let (single, sample) = (Capture::write(1)?, Capture::write(2000)?);
    let (short, long) = (Capture::write(100_000)?, Capture::write(1_000_000)?);
    let (mut rows, mut lines) = (Vec::new(), Vec::new());
    for Contest { id, title, ours, theirs, targets } in contests {
        eprintln!("measuring {} against {}", ours.name, theirs.name);
        let (one, two) =
            (Program { more: &["--jobs", "1"], ..*ours }, Program { more: &["--jobs", "2"], ..*ours });
        let (_, our_output, their_output) =
            (one.check(&sample)?, two.check(&sample)?, theirs.check(&sample)?);
        let entrants = [(&one, &short), (&two, &short), (theirs, &short), (&two, &long)];
        let mut runs: [Vec<Run>; 4] = Default::default();
        for _ in 0..ROUNDS {
            for ((program, capture), runs) in entrants.iter().zip(&mut runs) {
                runs.push(program.run(capture)?);
            }
        }
        let [with_one, with_two, their_times, _] = runs
            .each_ref()
            .map(|runs| runs.iter().map(|run| run.seconds / short.messages as f64).collect::<Vec<_>>());
        let row = |id: &str, title: &str, target, times| {
            Row::new(id, title, theirs.name, Sense::Faster, target, [times, &their_times])
        };
        let counted = [&single, &sample];
        let instructions = Some([one.instructions(id, counted)?, theirs.instructions(id, counted)?]);
        rows.push(Row { instructions, ..row(id, title, targets[0], &with_one) });
        rows.push(row(id, &format!("{title}, two jobs"), targets[1], &with_two));

        let [_, few, their_peak, many] = runs.each_ref().map(|runs| peak_mib(runs));
        let verdict = if many <= MEMORY_TARGET_MIB { "met" } else { "**missed**" };
        let many = format!("{many:.1} (≤ {MEMORY_TARGET_MIB}: {verdict})");
        lines.push([format!("`{}`", ours.name), format!("{few:.1}"), many, grouped(our_output)]);
        lines.push([
            format!("`{}`", theirs.name),
            format!("{their_peak:.1}"),
            String::new(),
            grouped(their_output),
        ]);
    }
    let heading = ["Command", "Peak MiB, 100,000 messages", "1,000,000", "Output, octets a message"];
    figures.add("captures", table(heading, 1, lines.into_iter()));
    Ok(rows)
}
