//! The few values of a message that tell calls apart and say why: identifiers, numbers, causes, events.

use super::escape::push_quoted;
use crate::input::Message;
use crate::inspect::{Field, Group, Value, Visitor};
use crate::put;

/// Fields that are shown under their own names.
const NAMED: &[&str] = &[
    "otid",
    "dtid",
    "p_abort_cause",
    "abort_source",
    "serviceKey",
    "eventTypeBCSM",
    "eventTypeSMS",
    "gPRSEventType",
    "granted_seconds",
    "used_seconds",
    "used_seconds_since_switch",
    "used_seconds_before_switch",
    "maxElapsedTime",
    "maxTransferredVolume",
    "timeGPRSIfNoTariffSwitch",
    "volumeIfNoTariffSwitch",
    "CAP-U-ABORT-REASON",
];

/// Choices whose one member is a reason, shown under the name of the choice.
const REASONS: [&str; 2] = ["problem", "diagnostic"];

/// Hands `sink` the name and the value of each, in wire order.
pub fn each(message: &Message<'_>, sink: &mut dyn FnMut(&'static str, Value<'_>)) {
    let mut search = Search { sink, owners: Vec::new(), is_in_cause: false, context: String::new() };
    message.inspect::<dyn Visitor + '_>(&mut search);
}

/// Each as `name=value`, fit for a terminal. Values in a row with one name share it: `name=a,b`.
pub fn words(message: &Message<'_>) -> Vec<String> {
    let (mut words, mut latest) = (Vec::<String>::new(), "");
    each(message, &mut |name, value| {
        let is_repeat = std::mem::replace(&mut latest, name) == name;
        if !is_repeat {
            words.push(name.into());
        }
        let Some(word) = words.last_mut() else { return };
        word.push(if is_repeat { ',' } else { '=' });
        match value {
            Value::Text(text) => push_quoted(word, text),
            _ => put!(word, "{value}"),
        }
    });
    words
}

struct Search<'a> {
    sink: &'a mut dyn FnMut(&'static str, Value<'_>),
    /// For each open group, the nearest name that a person knows it by.
    owners: Vec<&'static str>,
    /// A cause goes by many names, and is known by its location, which comes before its value.
    is_in_cause: bool,
    /// The application context, until the result that follows it proves to be no refusal.
    context: String,
}

impl Visitor for Search<'_> {
    fn enter(&mut self, field: Field, _: Group) {
        let name = field.title().unwrap_or(field.name());
        let outer = self.owners.last().copied().unwrap_or("");
        self.owners.push(if name.is_empty() || field.is_wrapper() { outer } else { name });
    }

    fn leave(&mut self) {
        self.owners.pop();
        self.is_in_cause = false;
    }

    fn value(&mut self, field: Field, value: Value<'_>) {
        let owner = self.owners.last().copied().filter(|owner| !owner.is_empty());
        let name = match (field.name(), value) {
            (name @ "digits", _) | (name @ "text", Value::Text(_)) | (name @ "id", Value::Integer(_)) => {
                owner.unwrap_or(name)
            }
            ("location", _) => return self.is_in_cause = true,
            ("value", Value::Code(..)) if self.is_in_cause => "cause",
            ("application_context", _) => return self.context = value.to_string(),
            ("result", Value::Code(1.., _)) if !self.context.is_empty() => {
                return (self.sink)("refused_context", Value::Text(&self.context));
            }
            // A diagnostic of 0 says nothing.
            (_, Value::Code(0, _)) if owner == Some("diagnostic") => return,
            (name, Value::Code(..)) if owner.is_some_and(|owner| REASONS.contains(&owner)) => {
                owner.unwrap_or(name)
            }
            // An error's parameter, where it is one reason of a list.
            (name @ "parameter", Value::Code(..)) => name,
            (name, _) if NAMED.contains(&name) => name,
            _ => return,
        };
        (self.sink)(name, value);
    }
}
