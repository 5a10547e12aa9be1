//! `ss7wire explain`: layouts and rules, from the tables that the codecs use.

mod topics;

use clap::ValueEnum;
use ss7wire::inap::Dialect;
use ss7wire::input::{FAULT_CODES, Options};
use ss7wire::{Code, put, report};

use crate::dialect::{ModuleArgs, dialect_names};
use crate::output::Output;
use crate::status::{Outcome, Status};
use topics::Topic;

const EXAMPLES: &str = "\
Examples:
  ss7wire explain IAM
  ss7wire explain called_party_number
  ss7wire explain InitialDPArg --dialect cs2
  ss7wire explain operation 20
  ss7wire explain cause 97
  ss7wire explain bisup-parameter-overrun
  ss7wire explain --list operation";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// A name or a number, perhaps after its kind: message, parameter, type, operation, error, context, cause or finding
    #[arg(required_unless_present = "list")]
    what: Vec<String>,

    /// List the names of one kind instead
    #[arg(long, value_name = "KIND", conflicts_with = "what")]
    list: Option<Kind>,

    /// The dialect of INAP or CAMEL [default: cs3, or else the first that has the name]
    #[arg(long, ignore_case = true, value_parser = dialect_names(&["custom"]))]
    dialect: Option<&'static str>,

    #[command(flatten)]
    modules: ModuleArgs,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
enum Kind {
    Message,
    Parameter,
    Operation,
    Error,
    Type,
    Context,
    Cause,
    Finding,
}

impl Kind {
    /// The topics of this kind, with those of the preferred dialect first.
    fn topics(self, dialect: Option<Dialect>) -> Vec<Topic> {
        let dialects = topics::dialects(dialect);
        match self {
            Self::Message => topics::message_topics().collect(),
            Self::Parameter => topics::parameter_topics().collect(),
            Self::Operation => dialects.flat_map(topics::operation_topics).collect(),
            Self::Error => dialects.flat_map(topics::error_topics).collect(),
            Self::Type => dialects.flat_map(topics::type_topics).collect(),
            Self::Context => topics::context_topics().collect(),
            Self::Cause => topics::cause_topics().collect(),
            Self::Finding => {
                let of_input = |&(code, rule)| Topic::new(code, None, format!("error[{code}]\n  {rule}.\n"));
                Code::all().map(finding_topic).chain(FAULT_CODES.iter().map(of_input)).collect()
            }
        }
    }
}

fn finding_topic(code: Code) -> Topic {
    let effect = match code.severity() {
        ss7wire::Severity::Error => "It makes a message invalid",
        ss7wire::Severity::Warning => "It makes a message invalid only with --strict",
        ss7wire::Severity::Note => "It is legal, and shown only with --notes",
    };
    Topic::new(code.name(), None, format!("{}[{code}]\n  {}.\n  {effect}.\n", code.severity(), code.rule()))
}

pub fn run(args: &Args, out: &mut Output) -> Outcome {
    let mut options = Options::default();
    args.modules.apply(args.dialect, &mut options)?;
    let dialect = options.dialect.or(args.modules.loaded());
    if let Some(kind) = args.list {
        list(&mut out.page.text, &kind.topics(dialect));
        return Ok(Status::Valid);
    }
    let whole = args.what.join(" ");
    let narrowed =
        whole.split_once(' ').and_then(|(first, rest)| Some((Kind::from_str(first, true).ok()?, rest)));
    let topics_of = |kinds: &[Kind]| kinds.iter().map(|kind| kind.topics(dialect)).collect::<Vec<_>>();
    let all = topics_of(Kind::value_variants());

    // The whole may be a name that only starts like a kind, as "cause indicators" does.
    let mut found = search(&all, &whole);
    let of_kind = narrowed.map(|(kind, rest)| (topics_of(&[kind]), rest));
    if let (true, Some((topics, rest))) = (found.is_empty(), &of_kind) {
        found = search(topics, rest);
    }
    if found.is_empty() {
        let (topics, name) =
            of_kind.as_ref().map_or((&all, whole.as_str()), |(topics, rest)| (topics, *rest));
        return Err(match number(name) {
            Some(_) => format!("nothing is known as {whole:?}"),
            None => report::unknown(
                "name",
                name,
                topics.iter().flatten().map(|topic| topic.name).filter(|name| !name.is_empty()),
            ),
        });
    }
    for (index, topic) in found.into_iter().enumerate() {
        out.page.text.push_str(if index == 0 { "" } else { "\n" });
        topic.dialect.inspect(|dialect| put!(&mut out.page.text, "-- {} {dialect}\n", dialect.protocol()));
        put!(&mut out.page.text, "{}\n", topic.text.to_string().trim_end());
    }
    Ok(Status::Valid)
}

/// The first topic of each kind that answers to `what`. A name that is spelled exactly stands alone.
fn search<'t>(kinds: &'t [Vec<Topic>], what: &str) -> Vec<&'t Topic> {
    let find = |is_match: &dyn Fn(&Topic) -> bool| {
        kinds.iter().filter_map(|topics| topics.iter().find(|topic| is_match(topic))).collect::<Vec<_>>()
    };
    if let Some(number) = number(what) {
        return find(&|topic| topic.number == Some(number));
    }
    let exact = find(&|topic| !what.is_empty() && topic.name == what);
    if exact.is_empty() {
        find(&|topic| !topic.name.is_empty() && letters(topic.name).eq(letters(what)))
    } else {
        exact
    }
}

fn letters(text: &str) -> impl Iterator<Item = char> {
    text.chars().filter(|c| c.is_alphanumeric()).map(|c| c.to_ascii_lowercase())
}

fn number(text: &str) -> Option<i64> {
    match text.strip_prefix("0x").or_else(|| text.strip_prefix("0X")) {
        Some(hex) => i64::from_str_radix(hex, 16).ok(),
        None => text.parse().ok(),
    }
}

/// One line for each name, however many dialects have it.
fn list(text: &mut String, topics: &[Topic]) {
    let has_numbers = topics.iter().any(|topic| topic.number.is_some());
    for (index, topic) in topics.iter().enumerate() {
        if topic.name.is_empty() || topics[..index].iter().any(|earlier| earlier.name == topic.name) {
            continue;
        }
        match topic.number {
            Some(number) => put!(text, "{number:>3}  {}\n", topic.name),
            None => put!(text, "{}{}\n", if has_numbers { "     " } else { "" }, topic.name),
        }
    }
}
