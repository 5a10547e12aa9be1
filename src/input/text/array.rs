//! Octets between brackets: one message, on however many lines.
//!
//! A number without `0x` may be hex (`[62, 20]`) or decimal (`[98, 32]`), so both readings are kept
//! until the array shows which it is.

use super::super::stack::Flow;
use super::super::{detect, limits};
use super::tokens::{Digits, Token};
use super::{BadText, Output};

#[derive(Default)]
pub struct Array {
    depth: u64,
    /// The line on which the message starts.
    line: Option<u64>,
    hex: Reading,
    decimal: Reading,
    has_prefix: bool,
    /// Whether a fault in this array has been reported.
    is_spoilt: bool,
}

#[derive(Default)]
struct Reading {
    octets: Vec<u8>,
    is_ruled_out: bool,
}

impl Array {
    pub fn is_open(&self) -> bool {
        self.depth > 0
    }

    pub fn open(&mut self, line: u64, output: &mut Output<'_, '_, '_>) -> Flow {
        self.end_message(output)?;
        (self.depth, self.line) = (self.depth + 1, Some(line));
        Ok(())
    }

    pub fn close(&mut self, output: &mut Output<'_, '_, '_>) -> Flow {
        self.depth = self.depth.saturating_sub(1);
        self.end_message(output)
    }

    pub fn spoil(&mut self) {
        self.is_spoilt |= self.is_open();
    }

    pub fn push(&mut self, line: u64, token: &Token<'_>) -> Result<(), BadText> {
        self.line.get_or_insert(line);
        match token {
            _ if self.is_spoilt => {}
            _ if self.hex.octets.len().max(self.decimal.octets.len()) > limits::FRAMED_MESSAGE => {
                return Err(BadText::too_long());
            }
            Token::Number(digits) if digits.is_prefixed => {
                let start = self.hex.octets.len();
                digits.push_hex(&mut self.hex.octets)?;
                let added = self.hex.octets.get_mut(start..).unwrap_or_default();
                if let (true, [octet]) = (digits.is_negative, &mut *added) {
                    *octet = octet.wrapping_neg();
                }
                self.decimal.octets.extend(&*added);
                self.has_prefix = true;
            }
            Token::Number(digits) => self.push_bare(digits)?,
            Token::Octets(octets) => {
                self.hex.octets.extend(octets);
                self.decimal.octets.extend(octets);
            }
            Token::Open | Token::Close => {}
        }
        Ok(())
    }

    fn push_bare(&mut self, digits: &Digits<'_>) -> Result<(), BadText> {
        let as_hex = Digits { is_prefixed: true, ..*digits };
        self.hex.is_ruled_out |= digits.is_negative || as_hex.push_hex(&mut self.hex.octets).is_err();
        let is_padded = digits.text.len() > 1 && digits.text.starts_with('0');
        match digits.text.parse::<u8>() {
            Ok(value @ ..=128) if digits.is_negative => self.decimal.octets.push(value.wrapping_neg()),
            Ok(value) if !digits.is_negative && !is_padded => self.decimal.octets.push(value),
            _ => self.decimal.is_ruled_out = true,
        }
        if self.hex.is_ruled_out && self.decimal.is_ruled_out {
            let text = "with this number, the array is neither all hex octets nor all decimal ones";
            return Err(BadText::new(digits.at, "hex-array-radix", text));
        }
        Ok(())
    }

    pub fn end_message(&mut self, output: &mut Output<'_, '_, '_>) -> Flow {
        let Self { line, hex, decimal, has_prefix, is_spoilt, depth } = std::mem::take(self);
        self.depth = depth;
        let Some(line) = line.filter(|_| !is_spoilt) else { return Ok(()) };
        let fits = |reading: &Reading| detect::exact(output.forced, &reading.octets).is_some();
        let reading = match () {
            _ if decimal.is_ruled_out => hex,
            // Source code that writes some numbers with 0x means the others as decimal.
            _ if hex.is_ruled_out || has_prefix || hex.octets == decimal.octets => decimal,
            _ if fits(&hex) && !fits(&decimal) => hex,
            _ if fits(&decimal) && !fits(&hex) => decimal,
            _ => {
                let text =
                    "these numbers could be hex or decimal: write 0x before each, or leave out the brackets";
                return output.stack.bad_text(line, None, "hex-array-radix", text);
            }
        };
        output.message(line, None, &reading.octets)
    }
}
