//! Which messages `decode` shows.

use std::fmt::Write;
use std::ops::RangeInclusive;

use clap::{Args, ValueEnum};
use ss7wire::inspect::{Field, Value, Visitor};

use ss7wire::check::Checked;
use ss7wire::inap::Dialect;
use ss7wire::input::{Options, Place};
use ss7wire::{Reading, bisup, report, tcap};

use crate::status::Outcome;

/// A message must pass every option that is given, and may match any item of an option's list.
#[derive(Debug, Args)]
#[command(next_help_heading = "Selection")]
pub struct Selection {
    /// Only these protocols
    #[arg(long, value_delimiter = ',', value_name = "NAME,...", ignore_case = true)]
    protocol: Vec<Protocol>,

    /// Only these message types, such as IAM or begin
    #[arg(long, value_delimiter = ',', value_name = "TYPE,...")]
    message: Vec<String>,

    /// Only messages with one of these operations, errors or types of component, by name or by operation code
    #[arg(long, value_delimiter = ',', value_name = "NAME,...")]
    operation: Vec<String>,

    /// Only messages with a number or a global title that contains these digits
    #[arg(long, value_delimiter = ',', value_name = "DIGITS,...", value_parser = digits)]
    digits: Vec<String>,

    /// Only the messages of these frames or lines, such as 37,52-80
    #[arg(long, value_delimiter = ',', value_name = "N,...", value_parser = range)]
    frame: Vec<RangeInclusive<u64>>,

    /// Only invalid messages
    #[arg(long)]
    invalid: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
enum Protocol {
    Bisup,
    Tcap,
    Inap,
}

impl Selection {
    /// Refuses a name that no message can have, since it would select nothing without a word.
    pub fn check(&self, options: &Options) -> Outcome<()> {
        check_names("message type", &self.message, &message_types())?;
        check_names("operation", &self.operation, &operation_names(options))
    }

    pub fn is_active(&self) -> bool {
        self.invalid || !self.frame.is_empty() || self.looks_inside()
    }

    /// Whether a line or a frame that gave no message is shown.
    pub fn takes_faults(&self) -> bool {
        !self.looks_inside()
    }

    pub fn takes_place(&self, place: Place) -> bool {
        let (Place::Frame(number) | Place::Line(number)) = place else { return self.frame.is_empty() };
        self.frame.is_empty() || self.frame.iter().any(|range| range.contains(&number))
    }

    fn looks_inside(&self) -> bool {
        self.protocol.len() + self.message.len() + self.operation.len() + self.digits.len() > 0
    }

    pub fn takes(&self, message: &Checked<'_>) -> bool {
        let is_protocol = |protocol: &Protocol| match protocol {
            Protocol::Bisup => matches!(message.reading, Reading::Bisup),
            Protocol::Tcap => matches!(message.reading, Reading::Tcap(_) | Reading::Component(_)),
            Protocol::Inap => message.reading.dialect().is_some(),
        };
        let is_kind = |kind: &String| kind.eq_ignore_ascii_case(message.kind());
        self.takes_place(message.origin.place)
            && !(self.invalid && message.is_valid())
            && (self.protocol.is_empty() || self.protocol.iter().any(is_protocol))
            && (self.message.is_empty() || self.message.iter().any(is_kind))
            && (self.operation.is_empty() || self.has_operation(message))
            && (self.digits.is_empty() || has_digits(message, &self.digits))
    }

    fn has_operation(&self, message: &Checked<'_>) -> bool {
        let is_wanted = |text: &str| self.operation.iter().any(|name| name.eq_ignore_ascii_case(text));
        message.components().any(|label| is_wanted(&label))
            || message.component_kinds().any(is_wanted)
            || (self.operation.iter().any(|name| is_code(name)) && has_field(message, "opcode", &is_wanted))
    }
}

/// Whether a number or a global title of the message contains any of `wanted`.
pub fn has_digits(message: &Checked<'_>, wanted: &[String]) -> bool {
    let is_wanted =
        |text: &str| wanted.iter().any(|digits| text.to_ascii_uppercase().contains(digits.as_str()));
    let route = message.route;
    let mut titles = [route.calling(), route.called()].into_iter().filter_map(|party| party.global_title);
    has_field(message, "digits", &is_wanted) || titles.any(|title| is_wanted(&title.to_string()))
}

/// Takes a number as people write it: `+1 (555) 010-0`.
pub fn digits(text: &str) -> Result<String, &'static str> {
    let digits = text.replace(['+', ' ', '-', '.', '(', ')'], "").to_ascii_uppercase();
    let is_number = !digits.is_empty() && digits.chars().all(|c| c.is_ascii_hexdigit() || "*#".contains(c));
    if is_number { Ok(digits) } else { Err("digits are 0 to 9, A to F, * and #") }
}

fn range(text: &str) -> Result<RangeInclusive<u64>, &'static str> {
    let (first, last) = text.split_once('-').unwrap_or((text, text));
    let range = first.parse().ok().zip(last.parse().ok()).map(|(first, last)| first..=last);
    range.filter(|range| !range.is_empty()).ok_or("expected a number, or a range like 52-80")
}

/// Whether this is a number or an object identifier.
fn is_code(name: &str) -> bool {
    name.bytes().all(|byte| byte.is_ascii_digit() || b".-".contains(&byte))
}

fn check_names(what: &str, given: &[String], known: &[&'static str]) -> Outcome<()> {
    let is_known = |name: &str| is_code(name) || known.iter().any(|known| known.eq_ignore_ascii_case(name));
    given
        .iter()
        .find(|name| !is_known(name))
        .map_or(Ok(()), |name| Err(report::unknown(what, name, known.iter().copied())))
}

fn has_field(message: &Checked<'_>, name: &str, is_wanted: &dyn Fn(&str) -> bool) -> bool {
    let mut search = Search { name, is_wanted, text: String::new(), is_found: false };
    message.inspect::<dyn Visitor + '_>(&mut search);
    search.is_found
}

struct Search<'a> {
    name: &'a str,
    is_wanted: &'a dyn Fn(&str) -> bool,
    text: String,
    is_found: bool,
}

impl Visitor for Search<'_> {
    fn value(&mut self, field: Field, value: Value<'_>) {
        if field.name() == self.name && !self.is_found {
            self.text.clear();
            let _ = match value {
                Value::Code(number, _) => write!(self.text, "{number}"),
                _ => write!(self.text, "{value}"),
            };
            self.is_found = (self.is_wanted)(&self.text);
        }
    }
}

fn tcap_types() -> impl Iterator<Item = &'static str> {
    (0..=u8::MAX).filter_map(|tag| tcap::MessageType::new(tag).name())
}

/// Every name that a message can have.
fn message_types() -> Vec<&'static str> {
    let bisup = bisup::MessageType::all().filter_map(bisup::MessageType::name);
    bisup.chain(tcap_types()).chain(["unknown"]).collect()
}

/// Every name that a component can have.
fn operation_names(options: &Options) -> Vec<&'static str> {
    let dialects = options.dialects().filter_map(|(_, dialect)| dialect);
    let operations = dialects.clone().flat_map(Dialect::operations).map(|operation| operation.name());
    let errors = dialects.flat_map(Dialect::errors).map(|error| error.name());
    let components = (0..=u8::MAX).filter_map(|tag| tcap::ComponentType::new(tag).name());
    operations.chain(errors).chain(components).collect()
}
