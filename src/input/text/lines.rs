//! Splits text into lines, whatever ends them and whatever their code page.

use std::borrow::Cow;

use encoding_rs::WINDOWS_1252;

use super::super::limits;
use super::super::source::{Halt, Source};
use super::super::stack::Stack;

const ESCAPE: &str = "\x1B";

#[derive(Default)]
pub struct LineReader {
    number: u64,
    /// The octets of the line last given, which are still in the source's window.
    given: usize,
    after_return: bool,
}

impl LineReader {
    /// The next line and its number.
    pub fn next<'w>(
        &mut self,
        source: &'w mut Source<'_>,
        stack: &mut Stack<'_, '_>,
    ) -> Result<Option<(u64, Cow<'w, str>)>, Halt> {
        source.consume(std::mem::take(&mut self.given));
        if self.after_return {
            // CR CR LF is what a second conversion to DOS line ends leaves.
            let doubled =
                source.fill(1, stack)? && source.window().starts_with(b"\r") && source.fill(2, stack)?;
            match source.window() {
                [b'\n', ..] => source.consume(1),
                [b'\r', b'\n', ..] if doubled => source.consume(2),
                _ => {}
            }
        }
        self.number += 1;
        let mut len = 0;
        let end = loop {
            let rest = source.window().get(len..).unwrap_or_default();
            let found = line_end(rest);
            len += found.unwrap_or(rest.len());
            if len > limits::LINE {
                let text = format!("line {} is longer than {} octets", self.number, limits::LINE);
                return Err(Halt::broken("limit-line", text));
            }
            if found.is_some() || !source.fill(len + 1, stack)? {
                break source.window().get(len).copied();
            }
        };
        if len == 0 && end.is_none() {
            return Ok(None);
        }
        (self.given, self.after_return) = (len + usize::from(end.is_some()), end == Some(b'\r'));
        let line = source.window().get(..len).unwrap_or_default();
        // Beyond ASCII only comments and no-break spaces matter, so one code page does for all.
        let line = match str::from_utf8(line) {
            Ok(line) => Cow::Borrowed(line.trim_start_matches('\u{FEFF}')),
            Err(_) => {
                WINDOWS_1252.decode_without_bom_handling(line.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(line)).0
            }
        };
        Ok(Some((
            self.number,
            if line.as_bytes().contains(&0x1B) { without_colours(&line).into() } else { line },
        )))
    }
}

/// Drops the colour codes that a log copied from a terminal has.
fn without_colours(line: &str) -> String {
    let mut parts = line.split(ESCAPE);
    let mut plain = String::from(parts.next().unwrap_or_default());
    for part in parts {
        let is_argument = |character: char| character.is_ascii_digit() || character == ';';
        match part
            .strip_prefix('[')
            .and_then(|code| code.trim_start_matches(is_argument).strip_prefix(['m', 'K']))
        {
            Some(text) => plain.push_str(text),
            None => plain.extend([ESCAPE, part]),
        }
    }
    plain
}

fn line_end(octets: &[u8]) -> Option<usize> {
    let is_end = |octet: &u8| matches!(octet, b'\n' | b'\r');
    // Testing a whole block without stopping lets the compiler use vector instructions.
    let is_clear = |block: &&[u8; 16]| !block.iter().fold(false, |found, octet| found | is_end(octet));
    let clear = 16 * octets.as_chunks().0.iter().take_while(is_clear).count();
    Some(clear + octets.get(clear..)?.iter().position(is_end)?)
}
