//! Sentences about a node of the JSON, and the checks on nodes that give them.

use std::fmt::Display;

use crate::compose::{Data, Mistake, nearest};
use crate::input;

/// A sentence about one node of the JSON.
#[derive(Debug)]
pub struct Complaint<'d> {
    pub at: &'d Data<'d>,
    pub text: String,
}

pub type Outcome<'d, T> = Result<T, Complaint<'d>>;

impl<'d> Complaint<'d> {
    pub fn new(at: &'d Data<'d>, text: impl Display) -> Self {
        Self { at, text: text.to_string() }
    }
}

impl<'d> From<Mistake<'d>> for Complaint<'d> {
    fn from(mistake: Mistake<'d>) -> Self {
        Self::new(mistake.at(), mistake)
    }
}

/// The value under `key`, unless that is `null`.
pub fn member<'d>(object: Option<&'d Data<'d>>, key: &str) -> Option<&'d Data<'d>> {
    object?.get(key).filter(|data| **data != Data::Null)
}

/// Refuses what is no object or has a known key twice. A later release may add keys, so an unknown one
/// only gets a warning.
pub fn check_keys<'d>(
    object: &'d Data<'d>,
    known: &[&'static str],
    warnings: &mut Vec<Complaint<'d>>,
) -> Outcome<'d, ()> {
    let Data::Record(entries) = object else { return Err(Complaint::new(object, "expected an object")) };
    let mut seen = Vec::new();
    for (key, value) in *entries {
        if seen.contains(key) {
            return Err(Complaint::new(value, format_args!("{key:?} comes twice")));
        } else if known.contains(key) {
            seen.push(*key);
        } else {
            let near = nearest(key, known.iter().copied()).unwrap_or_default();
            let text = format_args!("the key {key:?} is passed over; the nearest known one is {near:?}");
            warnings.push(Complaint::new(value, text));
        }
    }
    Ok(())
}

pub fn text<'d>(at: &'d Data<'d>) -> Outcome<'d, &'d str> {
    Ok(at.text()?)
}

pub fn number<'d, T: TryFrom<i64>>(at: &'d Data<'d>) -> Outcome<'d, T> {
    let number = if let Data::Integer(number) = at { T::try_from(*number).ok() } else { None };
    number.ok_or_else(|| {
        Complaint::new(at, format_args!("expected a whole number of up to {} bits", 8 * size_of::<T>()))
    })
}

pub fn choice<'d, T>(
    at: &'d Data<'d>,
    choices: impl Iterator<Item = (&'static str, T)> + Clone,
) -> Outcome<'d, T> {
    let given = text(at)?;
    let found = choices.clone().find(|(name, _)| *name == given).map(|(_, value)| value);
    found.ok_or_else(|| Complaint::new(at, input::unknown("name", given, choices.map(|(name, _)| name))))
}
