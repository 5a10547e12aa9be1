//! Words, numbers and punctuation, with the white space and comments before them.

use nom::error::{ErrorKind, ParseError};
use nom::{Err, Parser};

use crate::source::At;

/// Where parsing stopped, and what would have let it go on.
#[derive(Debug)]
pub(super) struct Stop {
    pub at: At,
    pub expected: &'static str,
}

impl ParseError<&str> for Stop {
    fn from_error_kind(input: &str, _: ErrorKind) -> Self {
        Self { at: at(input), expected: "something else" }
    }

    fn append(_: &str, _: ErrorKind, other: Self) -> Self {
        other
    }

    /// Of two failed alternatives, the one that got further says more.
    fn or(self, other: Self) -> Self {
        if self.at.0 < other.at.0 { self } else { other }
    }
}

pub(super) type Parsed<'s, T> = nom::IResult<&'s str, T, Stop>;

/// The input from the next token on. A comment ends at the next `--` or with its line.
pub(super) fn skip(mut input: &str) -> &str {
    loop {
        input = input.trim_start();
        let Some(comment) = input.strip_prefix("--") else { return input };
        let line = comment.lines().next().unwrap_or_default();
        input = &comment[line.find("--").map_or(line.len(), |end| end + 2)..];
    }
}

/// The place of the next token.
pub(super) fn at(input: &str) -> At {
    At(skip(input).len())
}

pub(super) fn stop<'s, T>(input: &'s str, expected: &'static str) -> Parsed<'s, T> {
    Err(Err::Error(Stop { at: at(input), expected }))
}

fn split_word(input: &str) -> (&str, &str) {
    let input = skip(input);
    let end = input.find(|c: char| !c.is_ascii_alphanumeric() && c != '-').unwrap_or(input.len());
    input.split_at(input[..end].find("--").unwrap_or(end))
}

/// Punctuation, or keywords with spaces between them.
pub(super) fn token<'s>(text: &'static str) -> impl Parser<&'s str, Output = (), Error = Stop> {
    move |input: &'s str| {
        let rest = text.split(' ').try_fold(input, |rest, part| match split_word(rest) {
            (word, after) if word == part => Some(after),
            _ if part.bytes().all(|c| c.is_ascii_alphanumeric() || c == b'-') => None,
            _ => skip(rest).strip_prefix(part),
        });
        rest.map_or_else(|| stop(input, text), |rest| Ok((rest, ())))
    }
}

fn name<'s>(input: &'s str, starts: fn(char) -> bool, expected: &'static str) -> Parsed<'s, &'s str> {
    match split_word(input) {
        (word, rest) if word.starts_with(starts) => Ok((rest, word)),
        _ => stop(input, expected),
    }
}

/// The name of a type, a class or a module.
pub(super) fn upper_name(input: &str) -> Parsed<'_, &str> {
    name(input, char::is_uppercase, "a type")
}

/// The name of a member or a value.
pub(super) fn lower_name(input: &str) -> Parsed<'_, &str> {
    name(input, char::is_lowercase, "a name")
}

pub(super) fn number(input: &str) -> Parsed<'_, i64> {
    let (word, rest) = split_word(input);
    word.parse().map_or_else(|_| stop(input, "a number"), |number| Ok((rest, number)))
}

/// `'839F'H`.
pub(super) fn hex_string(input: &str) -> Parsed<'_, Vec<u8>> {
    let parsed =
        skip(input).strip_prefix('\'').and_then(|rest| rest.split_once("'H")).and_then(|(digits, rest)| {
            let octets =
                (0..digits.len()).step_by(2).map(|at| u8::from_str_radix(digits.get(at..at + 2)?, 16).ok());
            Some((rest, octets.collect::<Option<_>>()?))
        });
    parsed.map_or_else(|| stop(input, "a value"), Ok)
}
