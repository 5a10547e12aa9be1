//! Text: [`hex`] in the forms that people paste, or a [`log`] with messages among its words.

mod array;
mod dump;
mod hex;
mod lines;
mod log;
mod stray;
mod tokens;
mod utf16;
mod wrap;

pub use utf16::Utf16;

use base64::Engine;
use base64::engine::general_purpose::STANDARD_NO_PAD;

use super::source::{Halt, Source};
use super::stack::{Flow, Stack};
use super::{Layer, Options, Place, detect, limits};
use hex::Hex;
use lines::LineReader;
use log::Log;

pub fn read(source: &mut Source<'_>, options: &Options, stack: &mut Stack<'_, '_>) -> Result<(), Halt> {
    let mut output = Output { stack, forced: options.layer };
    let text: &mut dyn LineSink =
        if options.log { &mut Log::default() } else { &mut Hex::new(options.lines) };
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

/// A way to read a text.
trait LineSink {
    fn line(&mut self, number: u64, line: &str, output: &mut Output<'_, '_, '_>) -> Flow;

    /// Passes on all that is held back.
    fn end(&mut self, output: &mut Output<'_, '_, '_>) -> Flow;
}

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
        let character = after(line, at).chars().next().unwrap_or(' ');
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
            None if detect::opened(Some(Layer::Component), octets).is_some() => {
                "this starts like a TCAP component: give --layer component, or --type if it is an INAP value"
            }
            None if detect::is_one_ber_value(octets) => {
                "this is a BER value but no TCAP message: name its ASN.1 type with --type"
            }
            None => {
                "this starts like no known layer: give --layer or --type, --log if it is a line of a log, \
                 or --lines joined if it continues the line before"
            }
        };
        self.stack.bad_text(line, None, "layer-unknown", text)
    }

    fn fault(&mut self, number: u64, line: &str, bad: &BadText) -> Flow {
        self.stack.bad_text(number, Some(before(line, bad.at).chars().count() + 1), bad.code, &bad.text)
    }
}

/// The text up to the octet `at`, or all of it.
fn before(text: &str, at: usize) -> &str {
    text.get(..at).unwrap_or(text)
}

/// The text from the octet `at` on, or nothing.
fn after(text: &str, at: usize) -> &str {
    text.get(at..).unwrap_or_default()
}

/// The octets of `word`, if it is Base64 and not hex.
fn base64(word: &str) -> Option<Vec<u8>> {
    (tokens::hex_prefix(word) != word).then(|| STANDARD_NO_PAD.decode(word.trim_end_matches('=')).ok())?
}
