//! All that `explain` can describe.

use ss7wire::common::{CauseValue, explain_cause};
use ss7wire::inap::{self, Dialect};
use ss7wire::{bisup, tcap};

/// The one dialect that was asked for, or else all of them, the default first.
pub fn dialects(asked: Option<Dialect>) -> impl Iterator<Item = Dialect> + Clone {
    Dialect::by_preference().filter(move |_| asked.is_none()).chain(asked)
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
    let reserved = reserved_topics("message", |code| bisup::MessageType::new(code).reservation());
    bisup_message_topics().chain(of_tcap).chain(reserved)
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
        .chain(reserved_topics("parameter", |code| bisup::ParameterName::new(code).reservation()))
}

/// The B-ISUP codes that have a purpose but no layout. They answer only to their numbers.
fn reserved_topics(
    kind: &'static str,
    purpose: fn(u8) -> Option<&'static str>,
) -> impl Iterator<Item = Topic> {
    (0..=u8::MAX).filter_map(move |code| {
        let text = format!("B-ISUP {kind} 0x{code:02X} has no layout ({})", purpose(code)?);
        Some(Topic::new("", Some(code.into()), text))
    })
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

/// The application contexts that `encode` takes by name.
pub fn context_topics() -> impl Iterator<Item = Topic> {
    inap::contexts().map(|(name, context)| Topic {
        dialect: Dialect::from_context(context),
        ..Topic::new(name, None, format!("{name}: application context {context}"))
    })
}

pub fn type_topics(dialect: Dialect) -> impl Iterator<Item = Topic> {
    dialect.types().map(move |one| Topic::new(one.name(), None, one).of(dialect))
}

pub fn operation_topics(dialect: Dialect) -> impl Iterator<Item = Topic> {
    dialect
        .in_each_context()
        .flat_map(Dialect::operations)
        .map(move |one| Topic::new(one.name(), Some(one.code()), one).of(dialect))
}

pub fn error_topics(dialect: Dialect) -> impl Iterator<Item = Topic> {
    dialect
        .in_each_context()
        .flat_map(Dialect::errors)
        .map(move |one| Topic::new(one.name(), Some(one.code()), one).of(dialect))
}
