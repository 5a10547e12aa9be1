//! Every call into the protocols of the library.

use ss7wire::common::{CauseValue, explain_cause};
use ss7wire::compose::{Data, Mistake, nearest};
pub use ss7wire::inap::Dialect;
use ss7wire::inap::Type;
use ss7wire::inspect::{Field, Findings, Group, Value, Visitor};
use ss7wire::{Finding, ber::Oid, bisup, tcap};

use crate::status::Outcome;

/// The dialect of INAP whose context is not known.
pub const DEFAULT_DIALECT: Dialect = Dialect::Cs3;

/// How some octets are read.
#[derive(Clone, Copy, Debug)]
pub enum Reading {
    Bisup,
    /// Without a dialect, arguments stay raw.
    Tcap(Option<Dialect>),
    Bare(Dialect, Type),
}

impl Reading {
    /// The `protocol` of the JSON.
    pub fn protocol(self) -> &'static str {
        match self {
            Self::Bisup => "bisup",
            Self::Tcap(_) => "tcap",
            Self::Bare(..) => "inap",
        }
    }

    pub fn dialect(self) -> Option<Dialect> {
        match self {
            Self::Bisup => None,
            Self::Tcap(dialect) => dialect,
            Self::Bare(dialect, _) => Some(dialect),
        }
    }

    /// Appends what a message of this `kind` is called: `B-ISUP IAM`, `TCAP begin (INAP cs2)`.
    pub fn describe(self, kind: &str, out: &mut String) {
        let kind = if kind.is_empty() { "unknown" } else { kind };
        match self {
            Self::Bisup => out.extend(["B-ISUP ", kind]),
            Self::Tcap(None) => out.extend(["TCAP ", kind]),
            Self::Tcap(Some(dialect)) => out.extend(["TCAP ", kind, " (INAP ", dialect.name(), ")"]),
            Self::Bare(dialect, bare) => out.extend([bare.name(), " (INAP ", dialect.name(), ")"]),
        }
    }
}

/// What a walk needs to know besides the octets.
#[derive(Clone, Copy)]
pub struct Setting<'a> {
    pub opens_contained: bool,
    /// The operation that the receiver invoked under an invoke id.
    pub invoked: &'a dyn Fn(i8) -> Option<i64>,
}

#[inline]
pub fn inspect<V: Visitor + ?Sized>(reading: Reading, octets: &[u8], setting: Setting<'_>, visitor: &mut V) {
    walk(reading, octets, setting, &mut Opening { visitor, opens_contained: setting.opens_contained });
}

/// Appends the findings alone. Without the fields, the walk does much less.
pub fn check(reading: Reading, octets: &[u8], setting: Setting<'_>, findings: &mut Vec<Finding>) {
    let visitor = &mut Findings(|finding| findings.push(finding));
    if setting.opens_contained {
        inspect::<dyn Visitor + '_>(reading, octets, setting, visitor);
    } else {
        walk(reading, octets, setting, visitor);
    }
}

#[inline]
fn walk<V: Visitor + ?Sized>(reading: Reading, octets: &[u8], setting: Setting<'_>, visitor: &mut V) {
    match reading {
        Reading::Bisup => bisup::inspect(octets, visitor),
        Reading::Tcap(None) => tcap::inspect(octets, visitor),
        Reading::Tcap(Some(dialect)) => dialect.inspect_answer(octets, setting.invoked, visitor),
        Reading::Bare(_, bare) => bare.inspect(octets, visitor),
    }
}

/// Answers for any visitor whether contained values are opened.
struct Opening<'v, V: ?Sized> {
    visitor: &'v mut V,
    opens_contained: bool,
}

impl<V: Visitor + ?Sized> Visitor for Opening<'_, V> {
    #[inline(always)]
    fn enter(&mut self, field: Field, group: Group) {
        self.visitor.enter(field, group);
    }

    #[inline(always)]
    fn leave(&mut self) {
        self.visitor.leave();
    }

    #[inline(always)]
    fn value(&mut self, field: Field, value: Value<'_>) {
        self.visitor.value(field, value);
    }

    #[inline]
    fn finding(&mut self, finding: Finding) {
        self.visitor.finding(finding);
    }

    #[inline]
    fn wants_contained(&self) -> bool {
        self.opens_contained
    }
}

/// Encodes `value` at the start of `buffer`, and gives its length.
pub fn compose<'d>(reading: Reading, value: &'d Data<'d>, buffer: &mut [u8]) -> Result<usize, Mistake<'d>> {
    let octets = match reading {
        Reading::Bisup => bisup::compose(value, buffer),
        Reading::Tcap(None) => tcap::compose(value, buffer),
        Reading::Tcap(Some(dialect)) => dialect.compose(value, buffer),
        Reading::Bare(_, bare) => bare.compose(value, buffer),
    };
    octets.map(<[u8]>::len)
}

/// What an application context says of its dialogue.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Context {
    #[default]
    Unknown,
    Inap(Dialect),
    Other,
}

impl Context {
    pub fn of(name: Option<Oid<'_>>) -> Self {
        name.map_or(Self::Unknown, |name| Dialect::from_context(name).map_or(Self::Other, Self::Inap))
    }
}

/// The context that the JSON value of a TCAP message names.
pub fn context_in<'d>(value: &'d Data<'d>) -> Context {
    match value.get("dialogue").and_then(|dialogue| dialogue.get("application_context")) {
        Some(Data::Text(dotted)) => Context::of(Oid::from_dotted(dotted, &mut [0; 128]).ok()),
        _ => Context::Unknown,
    }
}

/// The one dialect that was asked for, or else all of them, the default first.
pub fn dialects(asked: Option<Dialect>) -> impl Iterator<Item = Dialect> + Clone {
    let others = Dialect::ALL.iter().copied().filter(move |&one| asked.is_none() && one != DEFAULT_DIALECT);
    [asked.unwrap_or(DEFAULT_DIALECT)].into_iter().chain(others)
}

/// How to read a bare value of the type `name`: in the first of [`dialects`] that has it.
pub fn find_type(name: &str, asked: Option<Dialect>) -> Outcome<Reading> {
    let find = |dialect: Dialect| {
        let loosely = || dialect.types().find(|one| one.name().eq_ignore_ascii_case(name));
        dialect.find_type(name).or_else(loosely).map(|bare| Reading::Bare(dialect, bare))
    };
    dialects(asked).find_map(find).ok_or_else(|| {
        match (asked, dialects(None).find(|&one| find(one).is_some())) {
            (Some(asked), Some(other)) => {
                format!("{} has no type {name:?}, but {} has", asked.name(), other.name())
            }
            _ => unknown("type", name, dialects(asked).flat_map(Dialect::types).map(|one| one.name())),
        }
    })
}

/// The sentence for a `name` that is none of `known`.
pub fn unknown<'k>(what: &str, name: &str, known: impl IntoIterator<Item = &'k str>) -> String {
    format!(
        "unknown {what} {name:?}; the nearest valid name is {:?}",
        nearest(name, known).unwrap_or_default()
    )
}

pub fn tcap_types() -> impl Iterator<Item = &'static str> {
    (0..=u8::MAX).filter_map(|tag| tcap::MessageType::new(tag).name())
}

/// Every name that a survey can give a message.
pub fn message_types() -> Vec<&'static str> {
    let bisup = bisup::MessageType::all().filter_map(bisup::MessageType::name);
    bisup.chain(tcap_types()).chain(["unknown"]).collect()
}

/// Every name that a survey can give a component.
pub fn operation_names() -> Vec<&'static str> {
    let operations = dialects(None).flat_map(Dialect::operations).map(|operation| operation.name());
    let errors = dialects(None).flat_map(Dialect::errors).map(|error| error.name());
    let components = (0..=u8::MAX).filter_map(|tag| tcap::ComponentType::new(tag).name());
    operations.chain(errors).chain(components).collect()
}

/// Something that `explain` can describe.
pub struct Topic {
    pub name: &'static str,
    pub number: Option<i64>,
    pub dialect: Option<Dialect>,
    pub text: Box<dyn std::fmt::Display>,
}

impl Topic {
    pub fn new(name: &'static str, number: Option<i64>, text: impl std::fmt::Display + 'static) -> Self {
        Self { name, number, dialect: None, text: Box::new(text) }
    }

    fn of(self, dialect: Dialect) -> Self {
        Self { dialect: Some(dialect), ..self }
    }
}

pub fn message_topics() -> impl Iterator<Item = Topic> {
    let of_tcap = (0..=u8::MAX).map(tcap::MessageType::new).filter_map(|message| {
        Some(Topic::new(message.name()?, Some(message.value().into()), tcap::explain(message)?))
    });
    bisup_message_topics().chain(of_tcap)
}

fn bisup_message_topics() -> impl Iterator<Item = Topic> {
    bisup::MessageType::all().flat_map(|message| {
        let names = [(message.name(), Some(message.value().into())), (message.long_name(), None)];
        names.into_iter().filter_map(|(name, code)| bisup_topic(name?, code))
    })
}

pub fn parameter_topics() -> impl Iterator<Item = Topic> {
    let code = |name| bisup::ParameterName::all().find(|one| one.name() == Some(name));
    bisup::names()
        .filter(|&name| bisup_message_topics().all(|message| message.name != name))
        .filter_map(move |name| bisup_topic(name, code(name).map(|code| code.value().into())))
}

fn bisup_topic(name: &'static str, code: Option<i64>) -> Option<Topic> {
    Some(Topic::new(name, code, bisup::explain(name)?))
}

/// Every cause value, whether or not it has a name.
pub fn cause_topics() -> impl Iterator<Item = Topic> {
    let topic = |cause: CauseValue| {
        Topic::new(cause.name().unwrap_or(""), Some(cause.value().into()), explain_cause(cause))
    };
    (0..=127).map(CauseValue::new).map(topic)
}

pub fn type_topics(dialect: Dialect) -> impl Iterator<Item = Topic> {
    dialect.types().map(move |one| Topic::new(one.name(), None, one).of(dialect))
}

pub fn operation_topics(dialect: Dialect) -> impl Iterator<Item = Topic> {
    dialect.operations().map(move |one| Topic::new(one.name(), Some(one.code()), one).of(dialect))
}

pub fn error_topics(dialect: Dialect) -> impl Iterator<Item = Topic> {
    dialect.errors().map(move |one| Topic::new(one.name(), Some(one.code()), one).of(dialect))
}
