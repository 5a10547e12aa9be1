//! `ss7wire compat`: what an exchange does with what it does not recognise.

use std::num::ParseIntError;

use clap::ValueEnum;
use ss7wire::bisup::parameter::OriginationSignallingId;
use ss7wire::bisup::procedure::{self, Action, Decision, Exchange};
use ss7wire::check::Checked;
use ss7wire::report::decision::explain;
use ss7wire::report::escape::Printable;
use ss7wire::report::summary::Count;
use ss7wire::report::{findings, heading, push_hex};
use ss7wire::{Encode, Reading, put};

use crate::args::{Format, InputArgs};
use crate::emitter::Item;
use crate::inputs::{self, Plan};
use crate::output::Output;
use crate::status::{self, Outcome};

const EXAMPLES: &str = "\
Examples:
  ss7wire compat --role transit calls.hex
  ss7wire compat --role end --peer-id 42 --hex 'e5 0001 8c'
  ss7wire compat --role interworking --no-pass-on --format json probe.pcap";

const NO_PEER: &str = "the message has no origination identifier to reply to: give --peer-id";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The kind of exchange
    #[arg(long)]
    role: Role,

    /// The exchange cannot pass on what it does not recognise
    #[arg(long)]
    no_pass_on: bool,

    /// The signalling identifier that a reply goes to, in decimal or 0x hex
    /// [default: the message's origination identifier]
    #[arg(long, value_name = "N", value_parser = identifier)]
    peer_id: Option<u32>,

    /// The form of the results; json is one line a message
    #[arg(long, default_value = "text")]
    format: Format,

    #[command(flatten)]
    input: InputArgs,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
enum Role {
    /// An end node, which always follows the release and discard indicators
    End,
    /// A transit exchange, which passes an item on unless bit 1 of its instructions is set
    Transit,
    /// A broadband/narrowband interworking point, which follows the interworking indicator
    Interworking,
}

fn identifier(text: &str) -> Result<u32, ParseIntError> {
    text.strip_prefix("0x").map_or_else(|| text.parse(), |digits| u32::from_str_radix(digits, 16))
}

pub fn run(args: &Args, out: &mut Output) -> Outcome {
    let role = match args.role {
        Role::End => procedure::Role::EndNode,
        Role::Transit => procedure::Role::Transit,
        Role::Interworking => procedure::Role::Interworking,
    };
    let exchange = Exchange::new(role).with_pass_on(!args.no_pass_on);
    let (mut others, mut unaddressed) = (0, 0);
    let counts =
        inputs::each(&args.input, &Plan::default(), out, &mut |item, out| match (item, args.format) {
            (Item::Message(message), _) if !matches!(message.reading, Reading::Bisup) => others += 1,
            (Item::Message(message), Format::Text) => {
                Handling::of(&exchange, message, args.peer_id).write_text(out, message);
                findings::write(&mut out.page, message);
            }
            (Item::Message(message), Format::Json) => {
                let handling = Handling::of(&exchange, message, args.peer_id);
                handling.write_json(&mut out.page.text);
                unaddressed += u64::from(handling.lacks_peer());
                // The line has no place for why the run fails.
                if let Some(finding) = message.worst_finding().filter(|_| !message.is_valid()) {
                    let (origin, offset) = (message.origin, finding.offset());
                    out.complain_of(
                        finding.code().name(),
                        format_args!("{origin}, octet {offset}: {finding}"),
                    );
                }
            }
            (Item::Fault(fault), Format::Text) => findings::write_fault(&mut out.page, fault),
            (Item::Fault(fault), Format::Json) => out.complain_of_fault(fault),
            _ => {}
        })?;

    if unaddressed > 0 {
        out.remark(format_args!(
            "no reply could be addressed for {}: give --peer-id",
            Count(unaddressed, "message")
        ));
    }
    if others > 0 {
        out.remark(format_args!("skipped {} of TCAP or INAP", Count(others, "message")));
    }
    let status = status::conclude(out, &counts, false);
    if others > 0 && others == counts.messages && !out.is_closed() {
        return Err("no B-ISUP message was found".into());
    }
    Ok(status)
}

/// What is done with one message.
struct Handling<'a> {
    /// `None` if the framing is broken.
    decision: Option<Decision<'a>>,
    forward: Option<String>,
    reply: Option<String>,
}

impl<'a> Handling<'a> {
    fn of(exchange: &Exchange, message: &Checked<'a>, peer_id: Option<u32>) -> Self {
        let decision = exchange.receive(message.octets).ok();
        let reply = decision.and_then(|decision| {
            let origination = || decision.frame().get::<OriginationSignallingId<'_>>().map(|id| id.id());
            decision.reply(peer_id.or_else(origination)?)
        });
        let forward = decision.and_then(|decision| decision.forward());
        Self { decision, forward: forward.and_then(hex), reply: reply.and_then(hex) }
    }

    fn action(&self) -> Action {
        self.decision.map_or(Action::DiscardMessage, |decision| decision.action())
    }

    fn cause(&self) -> Option<u8> {
        self.decision?.cause().map(u8::from)
    }

    fn lacks_peer(&self) -> bool {
        self.cause().is_some() && self.reply.is_none()
    }

    fn write_json(&self, text: &mut String) {
        let cause = self.cause().map_or("null".into(), |cause| cause.to_string());
        put!(text, "{{\"action\":\"{}\",\"cause\":{cause}", self.action());
        for (key, octets) in [("forward", &self.forward), ("reply", &self.reply)] {
            match octets {
                Some(octets) => put!(text, ",\"{key}\":\"{octets}\""),
                None => put!(text, ",\"{key}\":null"),
            }
        }
        text.push_str("}\n");
    }

    fn write_text(&self, out: &mut Output, message: &Checked<'_>) {
        let (text, strong, faint) = (&mut out.page.text, out.page.palette.strong(), out.page.palette.faint());
        put!(text, "{}  ", Printable(message.origin));
        heading::push_kind(text, message.reading, message.kind());
        put!(text, "  {strong}{}{strong:#}\n", self.action());
        match &self.decision {
            Some(decision) => explain(text, decision),
            None => text.push_str(
                "  The framing is broken, so the exchange discards the message and sends nothing back.\n",
            ),
        }
        let reply = self.reply.as_deref().or(self.lacks_peer().then_some(NO_PEER));
        for (label, octets) in [("forward", self.forward.as_deref()), ("reply", reply)] {
            octets.inspect(|octets| put!(text, "  {faint}{label:<7}{faint:#}  {octets}\n"));
        }
        text.push('\n');
    }
}

fn hex(message: impl Encode) -> Option<String> {
    let (mut buffer, mut text) = (vec![0; message.encoded_len().ok()?], String::new());
    push_hex(&mut text, message.encode(&mut buffer).ok()?, b"0123456789abcdef");
    Some(text)
}
