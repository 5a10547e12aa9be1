//! `ss7wire diff`: two messages, two calls or two files, by path and by meaning.

use ss7wire::input::Place;
use ss7wire::report::diff::{self, Aside, Messages, Options};

use crate::args::InputArgs;
use crate::emitter::Item;
use crate::inputs::{self, Plan};
use crate::output::Output;
use crate::status::{Outcome, Status};

/// Both sides are held in memory.
const MOST_MESSAGES: usize = 100_000;

const EXAMPLES: &str = "\
Examples:
  ss7wire diff expected.hex actual.hex
  ss7wire diff --call 3,7 probe.pcap
  ss7wire diff --frame ,37 expected.hex probe.pcap
  ss7wire diff --type InitialDPArg --hex 300380012a --hex 300380012b

Exit status:
  0  no difference
  1  a difference
  2  wrong usage, unreadable input, or a side with no message";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// Compare only these calls, by the numbers that `calls` gives; N is for both sides, and a blank takes all
    #[arg(long, value_name = "A,B", value_parser = sides)]
    call: Option<Sides>,

    /// Compare only the messages in these frames, or on these lines, named in the same way
    #[arg(long, visible_alias = "line", value_name = "A,B", value_parser = sides)]
    frame: Option<Sides>,

    /// Compare transaction, invoke, signalling and connection ids, and call references
    #[arg(long)]
    ids: bool,

    /// Compare the times of the messages, and the dates and times in them
    #[arg(long)]
    times: bool,

    /// Compare point codes, subsystems, global titles, IP addresses and ports
    #[arg(long)]
    routes: bool,

    /// Show messages that differ only in their octets, as in the form of a length
    #[arg(long)]
    encoding: bool,

    /// Set aside the fields whose path ends so, such as callingPartyNumber.digits
    #[arg(long, value_delimiter = ',', value_name = "NAME,...")]
    ignore: Vec<String>,

    #[command(flatten)]
    input: InputArgs,
}

type Sides = [Option<u64>; 2];

fn sides(text: &str) -> Result<Sides, &'static str> {
    let (a, b) = text.split_once(',').unwrap_or((text, text));
    let number = |text: &str| Some(text.trim()).filter(|text| !text.is_empty()).map(str::parse).transpose();
    number(a).and_then(|a| Ok([a, number(b)?])).map_err(|_| "expected a number, or one for each side: 3,7")
}

/// What was chosen of one input.
#[derive(Default)]
struct Side {
    call: Option<u64>,
    frame: Option<u64>,
    messages: Messages,
}

pub fn run(args: &Args, out: &mut Output) -> Outcome {
    let mut sides = [0, 1].map(|side| Side {
        call: args.call.and_then(|calls| calls[side]),
        frame: args.frame.and_then(|frames| frames[side]),
        ..Side::default()
    });
    let alone = || InputArgs { hex: Vec::new(), files: Vec::new(), ..args.input.clone() };
    let texts = args.input.hex.iter().map(|text| InputArgs { hex: vec![text.clone()], ..alone() });
    let files = args.input.files.iter().map(|file| InputArgs { files: vec![file.clone()], ..alone() });
    let [left, right] = &mut sides;
    let is_whole = match texts.chain(files).collect::<Vec<_>>().as_slice() {
        [both] if (left.call, left.frame) != (right.call, right.frame) => {
            read(both, &mut [left, right], out)?
        }
        [a, b] => read(a, &mut [left], out)? & read(b, &mut [right], out)?,
        _ => return Err("name two inputs, or one with --call A,B or --frame A,B".into()),
    };
    if let Some((side, name)) =
        sides.iter().zip(["first", "second"]).find(|(side, _)| side.messages.is_empty())
    {
        let call = side.call.map(|call| format!(" in call {call}")).unwrap_or_default();
        let frame = side.frame.map(|frame| format!(" at frame or line {frame}")).unwrap_or_default();
        return Err(format!("the {name} side has no message{call}{frame}"));
    }

    let asked = [
        (args.ids, Aside::Ids),
        (args.times, Aside::Times),
        (args.routes, Aside::Routes),
        (args.encoding, Aside::Encoding),
    ];
    let compared = asked.into_iter().filter_map(|(is_asked, what)| is_asked.then_some(what)).collect();
    let options = Options { compared, ignored: args.ignore.clone() };
    let outcome = diff::write(&mut out.page, &sides[0].messages, &sides[1].messages, &options);
    outcome.sentences().iter().for_each(|sentence| out.remark(sentence));
    Ok(match (is_whole, outcome.differs()) {
        (false, _) => Status::Trouble,
        (true, true) => Status::Invalid,
        (true, false) => Status::Valid,
    })
}

/// Gives each of `sides` what it has chosen of `input`, and says whether all that it asked for could be read.
fn read(input: &InputArgs, sides: &mut [&mut Side], out: &mut Output) -> Outcome<bool> {
    let (mut step, mut is_too_long, mut has_lost) = (None, false, false);
    let plan = Plan { calls: Some(Default::default()), ..Plan::default() };
    let takes_all = sides.iter().any(|side| (side.call, side.frame) == (None, None));
    let summary = inputs::each(input, &plan, out, &mut |item, out| {
        let message = match item {
            Item::Message(message) => message,
            Item::Step(_, own) => return step = Some((own.call(), own.sender())),
            Item::Call(_) => return,
            Item::Fault(fault) => {
                has_lost |= takes_all;
                return out.complain_of_fault(fault);
            }
        };
        let call = step.take();
        for side in sides.iter_mut() {
            let is_there =
                |number| [Place::Frame(number), Place::Line(number)].contains(&message.origin.place);
            if side.frame.is_none_or(is_there)
                && side.call.is_none_or(|own| call.is_some_and(|(number, _)| number == own))
            {
                is_too_long |= side.messages.len() == MOST_MESSAGES;
                if !is_too_long {
                    side.messages.push(message, call);
                }
            }
        }
    })?;
    if is_too_long {
        return Err(format!("a side has more than {MOST_MESSAGES} messages; choose with --call or --frame"));
    }
    ss7wire::report::summary::omissions(&summary).iter().for_each(|sentence| out.remark(sentence));
    Ok(!has_lost && summary.status() != Status::Trouble)
}
