//! `ss7wire calls`: one line a call, ladders, and a summary.

mod choice;
mod saving;

use std::path::PathBuf;

use ss7wire::calls::Call;
use ss7wire::check::Policy;
use ss7wire::json;
use ss7wire::report::Page;
use ss7wire::report::calls::{self, Html, Statistics, Transcript, Transcripts};
use ss7wire::report::summary::{Count, Summary};

use crate::args::{InputArgs, TrackingArgs};
use crate::emitter::Item;
use crate::inputs::{self, Plan};
use crate::junit::Report;
use crate::output::Output;
use crate::status::{self, Outcome, Status};
use choice::Choice;
use saving::Saving;

/// No more calls than this get their ladders unasked.
const FEW: u64 = 3;

const EXAMPLES: &str = "\
Examples:
  ss7wire calls probe.pcap
  ss7wire calls --failed --format html probe.pcap > failed.html
  ss7wire calls --digits 15550123 --write ticket.pcapng probe.pcap
  ss7wire calls --call 7 probe.pcap
  tcpdump -U -w - sctp | ss7wire calls --failed

The exit status is 1 if a selected call failed.";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The form of the results
    #[arg(long, default_value = "text")]
    format: Format,

    /// Save the original frames of the selected calls, as pcapng or by the file's name as pcap
    #[arg(long, value_name = "FILE")]
    write: Option<PathBuf>,

    /// With --format json or junit, print the summary on standard error
    #[arg(long)]
    summary: bool,

    #[command(flatten)]
    input: InputArgs,

    #[command(flatten)]
    choice: choice::ChoiceArgs,

    #[command(flatten)]
    tracking: TrackingArgs,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
enum Format {
    /// One line a call, ladders if there are at most three, and a summary
    Text,
    /// One line a call
    Json,
    /// A page with the summary, reply times, and ladders of the failed or selected calls
    Html,
    /// A report for CI, with one test case a call
    Junit,
}

struct Run<'a> {
    args: &'a Args,
    policy: Policy,
    choice: Choice<'a>,
    transcripts: Transcripts,
    saving: Option<Saving<'a>>,
    statistics: Statistics,
    /// The name of each input that had a message.
    inputs: Vec<String>,
    /// The first calls, which are drawn if they prove to be all.
    first: Vec<(Call, Option<Transcript>)>,
    html: Html,
    junit: Report,
}

pub fn run(args: &Args, out: &mut Output) -> Outcome {
    let mut run = Run {
        args,
        policy: args.input.policy()?,
        choice: Choice::new(&args.choice),
        transcripts: Transcripts::default(),
        saving: args.write.as_deref().map(|path| Saving::open(path, &args.input.files)).transpose()?,
        statistics: Statistics::default(),
        inputs: Vec::new(),
        first: Vec::new(),
        html: Html::default(),
        junit: Report::new(),
    };
    let plan =
        Plan { calls: Some(args.tracking.options()), keeps_frames: args.write.is_some(), ..Plan::default() };
    let counts = inputs::each(&args.input, &plan, out, &mut |item, out| run.take(item, out))?;
    run.finish(&counts, out)
}

impl Run<'_> {
    fn take(&mut self, item: Item<'_>, out: &mut Output) {
        match item {
            Item::Message(_) => {}
            Item::Fault(fault) => out.complain_of_fault(fault),
            Item::Step(message, step) => {
                if step.position().input() == self.inputs.len() {
                    self.inputs.push(message.origin.source.into());
                }
                if self.choice.note(message, step) && self.may_need_messages(step.call()) {
                    self.transcripts.add(message, step);
                }
            }
            Item::Call(call) => {
                let transcript = self.transcripts.take(call.number());
                self.statistics.seen += 1;
                if self.choice.takes(call, &self.policy) {
                    self.statistics.add(call, &self.policy);
                    self.saving.iter_mut().for_each(|saving| saving.add(transcript.as_ref()));
                    self.show(call, transcript, out);
                }
                self.saving.iter_mut().for_each(|saving| saving.catch_up(&self.transcripts));
            }
        }
    }

    fn may_need_messages(&self, call: u64) -> bool {
        let may_be_one_of_few =
            if self.choice.is_active() { self.statistics.selected <= FEW } else { call <= FEW };
        self.saving.is_some()
            || match self.args.format {
                Format::Text => may_be_one_of_few || !self.args.choice.numbers.is_empty(),
                Format::Html => self.html.has_room(),
                Format::Json | Format::Junit => false,
            }
    }

    fn show(&mut self, call: &Call, transcript: Option<Transcript>, out: &mut Output) {
        let (policy, source) = (&self.policy, source_of(&self.inputs, call));
        let named = Some(source).filter(|_| self.args.input.is_several());
        match self.args.format {
            Format::Json => {
                return json::Writer::default().call(&mut out.page.text, call, policy, &self.inputs);
            }
            Format::Junit => {
                return self
                    .junit
                    .add(|junit, text| calls::push_junit_case(junit, text, call, policy, source));
            }
            Format::Text => {
                calls::write_line(&mut out.page, call, policy, named);
                if !self.args.choice.numbers.is_empty() {
                    out.page.text.push('\n');
                    return draw(out, call, transcript.as_ref(), policy);
                }
            }
            Format::Html => {
                self.html.add_to_plot(call, policy);
                if self.choice.is_active() || call.fails(policy) {
                    return self.html.add_ladder(call, transcript.as_ref(), policy, named);
                }
            }
        }
        if self.statistics.selected <= FEW {
            self.first.push((call.clone(), transcript));
        }
    }

    fn finish(mut self, counts: &Summary, out: &mut Output) -> Outcome {
        let (statistics, policy) = (&self.statistics, &self.policy);
        self.first.retain(|_| statistics.selected <= FEW);
        self.first.sort_by_key(|(call, _)| call.number());
        match self.args.format {
            Format::Text if statistics.seen > 0 => {
                if statistics.selected > 0 && self.args.choice.numbers.is_empty() {
                    out.page.text.push('\n');
                }
                self.first.iter().for_each(|(call, transcript)| draw(out, call, transcript.as_ref(), policy));
                statistics.write(&mut out.page);
            }
            Format::Html => {
                for (call, transcript) in &self.first {
                    self.html.add_ladder(call, transcript.as_ref(), policy, None);
                }
                self.html.write(&mut out.page.text, &self.inputs, statistics, counts);
            }
            Format::Junit => self.junit.print("calls", counts, out)?,
            _ => {}
        }
        if self.args.summary && matches!(self.args.format, Format::Json | Format::Junit) {
            let mut page = Page { text: String::new(), palette: out.stderr_palette };
            statistics.write(&mut page);
            out.aside(&page.text);
        }
        if self.choice.timeless > 0 {
            out.remark(format_args!("{} left out for having no time", Count(self.choice.timeless, "call")));
        }
        let of_input = status::conclude(out, counts, false);
        self.saving.map(|saving| saving.finish(out)).transpose()?;
        let missing =
            self.args.choice.numbers.iter().find(|&&number| !(1..=statistics.seen).contains(&number));
        match missing.filter(|_| counts.is_whole && of_input != Status::Trouble) {
            Some(number) => {
                Err(format!("there is no call {number}: the input has {}", Count(statistics.seen, "call")))
            }
            None if statistics.seen == 0 && counts.messages > 0 => {
                Err("a bare value is part of no call".into())
            }
            // An invalid message counts only through its call, which may not be selected.
            None => Ok(match of_input {
                Status::Trouble => Status::Trouble,
                _ if statistics.failed > 0 || counts.faults > 0 => Status::Invalid,
                _ => Status::Valid,
            }),
        }
    }
}

fn source_of<'a>(inputs: &'a [String], call: &Call) -> &'a str {
    call.positions().next().and_then(|first| inputs.get(first.input())).map_or("", String::as_str)
}

fn draw(out: &mut Output, call: &Call, transcript: Option<&Transcript>, policy: &Policy) {
    match transcript {
        Some(transcript) => calls::write_ladder(&mut out.page, call, transcript, policy),
        None => out.remark(format_args!(
            "too much was open to keep call {0}; draw it with --call {0}",
            call.number()
        )),
    }
}
