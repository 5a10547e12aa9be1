//! Hex text, in the forms that people paste.
//!
//! Each line goes to one of three readers: [`Dump`] if it starts with an offset, [`Array`] inside
//! brackets, and [`Wrap`] otherwise, which decides whether it is a message or a part of one.

use super::array::Array;
use super::dump::Dump;
use super::stray::{self, Group};
use super::tokens::{self, Scanner, Token};
use super::wrap::Wrap;
use super::{BadText, LineSink, Output, base64, log};
use crate::input::stack::Flow;
use crate::input::{Lines, detect};

#[derive(Default)]
pub struct Hex {
    lines: Option<Lines>,
    scanner: Scanner,
    dump: Option<Dump>,
    array: Array,
    wrap: Wrap,
    /// The octets of the line in hand.
    octets: Vec<u8>,
    groups: Vec<Group>,
    /// Whether the line before was Base64.
    is_base64: bool,
    /// The first digit of an octet that a joined line broke in two, and that line.
    half: Option<(u8, u64)>,
}

impl LineSink for Hex {
    fn line(&mut self, number: u64, line: &str, output: &mut Output<'_, '_, '_>) -> Flow {
        if line.chars().all(tokens::is_blank) {
            return self.end_message(output);
        }
        if !self.scanner.is_in_comment() && !self.array.is_open() {
            if let Some(dump) = &mut self.dump {
                match dump.continued_by(line) {
                    Ok(true) => return Ok(()),
                    Ok(false) => self.end_message(output)?,
                    Err(bad) => return output.fault(number, line, &bad),
                }
            }
            self.octets.clear();
            // Most lines of a large file are bare digits.
            if self.half.is_none() && tokens::push_pairs(line, &mut self.octets) {
                return self.wrap.push(number, &self.octets, output);
            }
            let decoded = self.base64(line, output);
            self.is_base64 = decoded.is_some();
            if let Some(octets) = decoded {
                return self.wrap.push(number, &octets, output);
            }
            if let Some(mut dump) = Dump::started_by(number, line, self.wrap.is_waiting()) {
                self.end_message(output)?;
                let outcome = dump.continued_by(line);
                self.dump = Some(dump);
                return outcome.map_or_else(|bad| output.fault(number, line, &bad), |_| Ok(()));
            }
        }
        self.free_form(number, line, output)
    }

    fn end(&mut self, output: &mut Output<'_, '_, '_>) -> Flow {
        self.end_message(output)?;
        match self.scanner.open_comment() {
            Some(line) => {
                output.stack.bad_text(line, None, "hex-open-comment", "this /* comment is never closed")
            }
            None => Ok(()),
        }
    }
}

impl Hex {
    pub fn new(lines: Option<Lines>) -> Self {
        Self { wrap: Wrap::new(lines), lines, ..Self::default() }
    }

    /// The octets of a line of Base64. Any word could be that, so they must start or continue a message.
    fn base64(&self, line: &str, output: &Output<'_, '_, '_>) -> Option<Vec<u8>> {
        let octets = base64(line.trim_matches(tokens::is_blank))?;
        let is_message =
            detect::opened(output.forced, &octets).or_else(|| detect::whole(output.forced, &octets));
        ((is_message.is_some() && octets.len() >= 4) || (self.is_base64 && self.wrap.is_waiting()))
            .then_some(octets)
    }

    fn free_form(&mut self, number: u64, line: &str, output: &mut Output<'_, '_, '_>) -> Flow {
        self.octets.clear();
        self.groups.clear();
        let mut tokens = self.scanner.tokens(number, line).peekable();
        let (mut reported, mut is_bare) = (false, true);
        while let Some(token) = tokens.next() {
            if let Ok(Token::Number(digits)) = &token
                && !self.array.is_open()
            {
                self.groups.push(Group { at: digits.at, end: digits.end, first: self.octets.len() });
            }
            is_bare &= matches!(token, Ok(Token::Number(_)));
            let outcome = match token {
                // What stands before the bracket is no message: `10:00:22 [INFO]`, `34 [0x62, …]`.
                Ok(Token::Open)
                    if let Some(bad) = stray::beside(&self.groups, &self.octets, output.forced) =>
                {
                    self.groups.clear();
                    self.array.open(number, output)?;
                    Err(bad)
                }
                Ok(Token::Open) => {
                    self.groups.clear();
                    self.octets.truncate(if reported { 0 } else { self.octets.len() });
                    self.wrap.push(number, &std::mem::take(&mut self.octets), output)?;
                    self.wrap.end(output)?;
                    self.array.open(number, output)?;
                    Ok(())
                }
                Ok(Token::Close) => {
                    self.array.close(output)?;
                    Ok(())
                }
                Ok(token) if self.array.is_open() => self.array.push(number, &token),
                Ok(Token::Octets(octets)) => {
                    self.octets.extend(octets);
                    Ok(())
                }
                Ok(Token::Number(digits)) if self.lines == Some(Lines::Joined) && !digits.is_prefixed => {
                    let may_break = tokens.peek().is_none();
                    digits.push_joined(&mut self.octets, &mut self.half, number, may_break)
                }
                Ok(Token::Number(digits)) => digits.push_hex(&mut self.octets),
                Err(bad) => Err(bad),
            };
            // The rest of the line is still scanned, for the brackets and comments that it closes.
            if let Err(bad) = outcome {
                self.array.spoil();
                if !std::mem::replace(&mut reported, true) {
                    self.wrap.spoil(output)?;
                    report(number, line, bad, output)?;
                }
            }
        }
        if reported {
            self.half = None;
            return Ok(());
        }
        let stray = match is_bare {
            true => stray::find(line, &self.groups, &self.octets, output.forced, self.wrap.is_waiting()),
            false => stray::beside(&self.groups, &self.octets, output.forced),
        };
        if let Some(bad) = stray {
            self.wrap.spoil(output)?;
            return report(number, line, bad, output);
        }
        self.wrap.push(number, &self.octets, output)
    }

    fn end_message(&mut self, output: &mut Output<'_, '_, '_>) -> Flow {
        if let Some((_, line)) = self.half.take() {
            self.wrap.spoil(output)?;
            output.stack.bad_text(line, None, "hex-odd-digits", "the joined lines end with half an octet")?;
        }
        if let Some(dump) = self.dump.take() {
            dump.end(output)?;
        }
        self.array.end_message(output)?;
        self.wrap.end(output)
    }
}

/// Reports a line, and names the option that would read it if there is one.
fn report(number: u64, line: &str, mut bad: BadText, output: &mut Output<'_, '_, '_>) -> Flow {
    if matches!(bad.code, "hex-stray-number" | "hex-bad-character") && log::has_message(line, output.forced) {
        bad.text.push_str("; to find the messages in a log, give --log");
    }
    output.fault(number, line, &bad)
}
