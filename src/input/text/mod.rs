//! Hex text, in the forms that people paste.
//!
//! Each line goes to one of three readers: [`dump`] if it starts with an offset, [`array`] inside
//! brackets, and [`wrap`] otherwise, which decides whether it is a message or a part of one.

mod array;
mod dump;
mod lines;
mod tokens;
mod utf16;
mod wrap;

pub use utf16::Utf16;

use super::source::{Halt, Source};
use super::stack::{Flow, Stack};
use super::{Layer, Lines, Options, Place, detect, limits};
use array::Array;
use dump::Dump;
use lines::LineReader;
use tokens::{Scanner, Token};
use wrap::Wrap;

/// Why a line cannot be read.
pub struct BadText {
    /// The first octet of the line that is at fault.
    at: usize,
    code: &'static str,
    text: String,
}

impl BadText {
    fn new(at: usize, code: &'static str, text: impl Into<String>) -> Self {
        Self { at, code, text: text.into() }
    }

    fn character(line: &str, at: usize) -> Self {
        let character = line[at..].chars().next().unwrap_or(' ');
        Self::new(at, "hex-bad-character", format!("{character:?} is not a hex digit"))
    }

    fn too_long() -> Self {
        Self::new(0, "limit-message", format!("the message is longer than {} octets", limits::MESSAGE))
    }
}

/// Where the messages and faults of a text go.
pub struct Output<'o, 's, 'f> {
    stack: &'o mut Stack<'s, 'f>,
    forced: Option<Layer>,
}

impl Output<'_, '_, '_> {
    /// Passes on a message that starts on `line`. `known` saves working out its layer again.
    fn message(&mut self, line: u64, known: Option<Layer>, octets: &[u8]) -> Flow {
        let text = match self.forced.or(known).or_else(|| detect::layer(octets)) {
            _ if octets.is_empty() => return Ok(()),
            Some(layer) => {
                return self.stack.message_at(Place::Line(line), layer, self.forced.is_none(), octets);
            }
            None if detect::is_one_ber_value(octets) => {
                "this is a BER value but no TCAP message: name its ASN.1 type with --type"
            }
            None => {
                "this does not start like B-ISUP, MTP3, SCCP or TCAP: give --layer or --type, \
                 or --lines joined if it continues the line before"
            }
        };
        self.stack.bad_text(line, None, "layer-unknown", text)
    }

    fn fault(&mut self, number: u64, line: &str, bad: &BadText) -> Flow {
        self.stack.bad_text(number, Some(line[..bad.at].chars().count() + 1), bad.code, &bad.text)
    }
}

pub fn read(source: &mut Source<'_>, options: &Options, stack: &mut Stack<'_, '_>) -> Result<(), Halt> {
    let mut output = Output { stack, forced: options.layer };
    let mut text = Text { wrap: Wrap::new(options.lines), lines: options.lines, ..Text::default() };
    let mut lines = LineReader::default();
    loop {
        match lines.next(source, output.stack) {
            Ok(Some((number, line))) => text.line(number, &line, &mut output)?,
            Err(Halt::Stopped) => return Err(Halt::Stopped),
            end => {
                text.end(&mut output)?;
                return end.map(|_| ());
            }
        }
    }
}

#[derive(Default)]
struct Text {
    lines: Option<Lines>,
    scanner: Scanner,
    dump: Option<Dump>,
    array: Array,
    wrap: Wrap,
    /// The octets of the line in hand.
    octets: Vec<u8>,
    /// The first digit of an octet that a joined line broke in two, and that line.
    half: Option<(u8, u64)>,
}

impl Text {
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
            if let Some(mut dump) = Dump::started_by(number, line, self.wrap.is_waiting()) {
                self.end_message(output)?;
                let outcome = dump.continued_by(line);
                self.dump = Some(dump);
                return outcome.map_or_else(|bad| output.fault(number, line, &bad), |_| Ok(()));
            }
        }
        self.free_form(number, line, output)
    }

    fn free_form(&mut self, number: u64, line: &str, output: &mut Output<'_, '_, '_>) -> Flow {
        self.octets.clear();
        let mut tokens = self.scanner.tokens(number, line).peekable();
        let mut reported = false;
        while let Some(token) = tokens.next() {
            let outcome = match token {
                Ok(Token::Open) => {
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
                    output.fault(number, line, &bad)?;
                }
            }
        }
        if reported {
            self.half = None;
            return Ok(());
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
