//! Finds the numbers in a line, among separators, comments and the syntax of source code.

use super::{BadText, after, base64, before, log};
use crate::input::detect;

/// Words that may stand among the octets of an array or a string.
const KEYWORDS: [&str; 11] =
    ["byte", "bytes", "bytearray", "char", "fromhex", "hex", "new", "u8", "uint8_t", "unsigned", "vec"];

/// The letters after a backslash, and their octets.
const ESCAPES: [(u8, u8); 8] =
    [(b'0', 0), (b'a', 7), (b'b', 8), (b't', 9), (b'n', 10), (b'v', 11), (b'f', 12), (b'r', 13)];

/// The value of a hex digit, and 0xFF for any other octet.
fn digit(octet: u8) -> u8 {
    match (octet.wrapping_sub(b'0'), (octet | 0x20).wrapping_sub(b'a')) {
        (value @ ..10, _) => value,
        (_, letter @ ..6) => letter + 10,
        _ => 0xFF,
    }
}

pub fn hex_prefix(text: &str) -> &str {
    before(text, text.bytes().take_while(u8::is_ascii_hexdigit).count())
}

/// Adds the octets of `digits`, and says whether they were all pairs of hex digits.
pub fn push_pairs(digits: &str, octets: &mut Vec<u8>) -> bool {
    let (pairs, []) = digits.as_bytes().as_chunks::<2>() else { return false };
    let mut seen = 0;
    octets.extend(pairs.iter().map(|&[high, low]| {
        let (high, low) = (digit(high), digit(low));
        seen |= high | low;
        high << 4 | low
    }));
    seen < 16
}

/// White space, the invisible characters that web pages and editors add, and the end mark of DOS.
pub fn is_blank(character: char) -> bool {
    character.is_whitespace()
        || matches!(character, '\u{200B}'..='\u{200F}' | '\u{2060}' | '\u{FEFF}' | '\u{AD}' | '\x1A')
}

fn is_quote(character: char) -> bool {
    matches!(character, '\'' | '"' | '`' | '‘' | '’' | '“' | '”')
}

fn is_separator(character: char) -> bool {
    matches!(
        character,
        ':' | '-' | ',' | ';' | '.' | '(' | ')' | '&' | '!' | '+' | '\u{2010}'..='\u{2015}' | '−'
    ) || is_blank(character)
        || is_quote(character)
}

pub enum Token<'l> {
    Number(Digits<'l>),
    /// A byte string, or a run of `\x` escapes.
    Octets(Vec<u8>),
    Open,
    Close,
}

/// A run of hex digits.
pub struct Digits<'l> {
    /// Where the word starts and ends, with its marks.
    pub at: usize,
    pub end: usize,
    pub text: &'l str,
    /// Whether `0x` or an `h` after it says that this is hex.
    pub is_prefixed: bool,
    /// Whether a minus sign, and not a dash between numbers, stands before it.
    pub is_negative: bool,
}

impl Digits<'_> {
    pub fn push_hex(&self, octets: &mut Vec<u8>) -> Result<(), BadText> {
        match self.text.as_bytes() {
            &[only] if self.is_prefixed => octets.push(digit(only)),
            _ if push_pairs(self.text, octets) => {}
            _ => return Err(self.odd()),
        }
        Ok(())
    }

    /// As `push_hex`, where a line may end in the middle of an octet if `may_break`.
    pub fn push_joined(
        &self,
        octets: &mut Vec<u8>,
        half: &mut Option<(u8, u64)>,
        line: u64,
        may_break: bool,
    ) -> Result<(), BadText> {
        for digit in self.text.bytes().map(digit) {
            match half.take() {
                Some((high, _)) => octets.push(high << 4 | digit),
                None => *half = Some((digit, line)),
            }
        }
        if half.is_none() || may_break { Ok(()) } else { Err(self.odd()) }
    }

    pub fn odd(&self) -> BadText {
        let text = format!(
            "an octet needs two hex digits, and this group has {}; if a line breaks inside an octet, give --lines joined",
            self.text.len()
        );
        BadText::new(self.at, "hex-odd-digits", text)
    }
}

/// Remembers the one thing that lasts from line to line: a `/* */` comment, by the line that opened it.
#[derive(Default)]
pub struct Scanner(Option<u64>);

impl Scanner {
    pub fn is_in_comment(&self) -> bool {
        self.0.is_some()
    }

    pub fn open_comment(&self) -> Option<u64> {
        self.0
    }

    pub fn tokens<'s, 'l>(&'s mut self, number: u64, line: &'l str) -> Tokens<'s, 'l> {
        let at = if self.is_in_comment() { 0 } else { declaration_len(line) };
        Tokens {
            comment: &mut self.0,
            number,
            line,
            at,
            has_escapes: line.trim_end().trim_end_matches('\\').contains('\\'),
        }
    }
}

/// The length of `NAME =` at the start of a line, however it is declared. The length that `xxd -i`
/// declares after its array takes the whole line.
fn declaration_len(line: &str) -> usize {
    let Some((name, value)) = line.split_once('=') else { return 0 };
    let is_declaration = name.trim_start().starts_with(|first: char| first.is_alphabetic() || first == '_')
        && name.contains(|letter: char| letter.is_alphabetic() && !letter.is_ascii_hexdigit())
        && !name.contains(['#', '/', '\'', '"', '\\', '{'])
        && !log::has_hex(name.split('[').next().unwrap_or(name))
        && !is_base64(line.trim_matches(is_blank));
    match is_declaration {
        true if name.trim_end().to_ascii_lowercase().ends_with("_len") && value.trim_end().ends_with(';') => {
            line.len()
        }
        true => name.len() + 1,
        false => 0,
    }
}

/// Whether the `=` of `line` is padding, and what it follows is no name.
fn is_base64(line: &str) -> bool {
    line.len().is_multiple_of(4) && line.contains(char::is_uppercase) && base64(line).is_some()
}

pub struct Tokens<'s, 'l> {
    comment: &'s mut Option<u64>,
    number: u64,
    line: &'l str,
    at: usize,
    /// Without escapes, a byte string holds hex digits as text.
    has_escapes: bool,
}

impl<'l> Iterator for Tokens<'_, 'l> {
    type Item = Result<Token<'l>, BadText>;

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            if self.comment.is_some() {
                self.at += after(self.line, self.at).find("*/")? + 2;
                *self.comment = None;
            }
            let (start, rest) = (self.at, after(self.line, self.at));
            let character = rest.chars().next()?;
            self.at += character.len_utf8();
            let token = match (character, rest.as_bytes()) {
                (' ', _) => continue,
                ('#', _) | ('/', [_, b'/', ..]) => {
                    self.at = self.line.len();
                    return None;
                }
                ('/', [_, b'*', ..]) => {
                    (self.at, *self.comment) = (start + 2, Some(self.number));
                    continue;
                }
                ('{' | '[', _) => Ok(Some(Token::Open)),
                ('}' | ']', _) => Ok(Some(Token::Close)),
                ('\\', [_, b'x' | b'X', ..]) => self.escapes(start).map(Some),
                ('\\', _) if after(rest, 1).chars().all(is_blank) => continue,
                ('b', [_, b'\'' | b'"', ..]) if self.has_escapes => self.byte_string(start + 1).map(Some),
                _ if character.is_ascii_alphanumeric() => self.word(start),
                _ if is_separator(character) => continue,
                _ => Err(BadText::character(self.line, start)),
            };
            if let Some(token) = token.transpose() {
                return Some(token);
            }
        }
    }
}

impl<'l> Tokens<'_, 'l> {
    /// Reads a run of letters and digits: a number, or a word that adds nothing.
    fn word(&mut self, start: usize) -> Result<Option<Token<'l>>, BadText> {
        let (head, rest) = (before(self.line, start), after(self.line, start));
        let has_prefix = |text: &str| matches!(text.as_bytes(), [b'0', b'x' | b'X', ..]);
        let prefix = if has_prefix(rest) { 2 } else { 0 };
        let mut count = hex_prefix(after(rest, prefix)).len();
        // In `0x620x20`, the last 0 starts the next number.
        let runs_on = prefix > 0 && count > 1 && has_prefix(after(rest, count + 1));
        count -= usize::from(runs_on);
        let in_word = |octet: &u8| !runs_on && (octet.is_ascii_alphanumeric() || *octet == b'_');
        let word =
            before(rest, prefix + count + after(rest, prefix + count).bytes().take_while(in_word).count());
        let (text, suffix) = (before(after(word, prefix), count), after(word, prefix + count));
        self.at = start + word.len();
        // The letters of '…'H, X'…' and b"…".
        let marks_string = (matches!(word, "H" | "h") && head.ends_with(is_quote))
            || (matches!(word, "X" | "x" | "b")
                && after(rest, 1).starts_with(['\'', '"'])
                && after(rest, 2).starts_with(|next: char| next.is_ascii_hexdigit()));
        if count > 0 && !marks_string && matches!(suffix, "" | "h" | "H" | "u8" | "_u8" | "u" | "U") {
            let sign = head.strip_suffix('-');
            let is_negative =
                sign.is_some_and(|head| !head.ends_with(|last: char| last.is_ascii_alphanumeric()));
            let is_prefixed = prefix > 0 || matches!(suffix, "h" | "H");
            return Ok(Some(Token::Number(Digits {
                at: start,
                end: self.at,
                text,
                is_prefixed,
                is_negative,
            })));
        }
        // In `34 bytes`, the word makes a count of the number.
        let last_word =
            head.trim_end_matches(is_blank).rsplit(|one: char| !one.is_ascii_alphanumeric()).next();
        let follows_number =
            last_word.is_some_and(|last| last.starts_with(|first: char| first.is_ascii_digit()));
        if marks_string || (KEYWORDS.contains(&word) && !follows_number) {
            return Ok(None);
        }
        Err(BadText::character(self.line, start + if word.len() == prefix { 1 } else { prefix + count }))
    }

    /// Reads `\x62\x20`. A digit straight after an escape could be an octet's half or a character.
    fn escapes(&mut self, start: usize) -> Result<Token<'l>, BadText> {
        let mut octets = Vec::new();
        self.at = start;
        while let [b'\\', b'x' | b'X', ..] = after(self.line, self.at).as_bytes() {
            let (at, text) = (self.at, hex_prefix(after(self.line, self.at + 2)));
            let count = text.len();
            self.at += 2 + count;
            if !(1..=2).contains(&count) {
                return Err(BadText::new(
                    at,
                    "hex-odd-digits",
                    format!("\\x takes two hex digits, and has {count}"),
                ));
            }
            Digits { at, end: self.at, text, is_prefixed: true, is_negative: false }.push_hex(&mut octets)?;
        }
        Ok(Token::Octets(octets))
    }

    fn byte_string(&mut self, quote: usize) -> Result<Token<'l>, BadText> {
        let read = byte_string(self.line, quote);
        self.at = read.as_ref().map_or(self.line.len(), |&(_, end)| end);
        read.map(|(octets, _)| Token::Octets(octets))
    }
}

/// Reads a byte string as Python and Rust print it, where a printable octet stands for itself, and gives its end.
pub fn byte_string(line: &str, quote: usize) -> Result<(Vec<u8>, usize), BadText> {
    // `\012` is one octet in Python and C, and three in Rust, so the lengths decide.
    let (octal, plain) = (unescape(line, quote, true)?, unescape(line, quote, false));
    let is_whole = |(octets, _): &(Vec<u8>, usize)| detect::whole(None, octets).is_some();
    Ok(plain.ok().filter(|plain| !is_whole(&octal) && is_whole(plain)).unwrap_or(octal))
}

fn unescape(line: &str, quote: usize, has_octal: bool) -> Result<(Vec<u8>, usize), BadText> {
    let (bytes, mut octets, mut at) = (line.as_bytes(), Vec::new(), quote + 1);
    loop {
        let (octet, len) = match bytes.get(at..).unwrap_or_default() {
            [end, ..] if Some(end) == bytes.get(quote) => return Ok((octets, at + 1)),
            &[b'\\', b'x', high, low, ..] if digit(high) | digit(low) < 16 => {
                (digit(high) << 4 | digit(low), 4)
            }
            [b'\\', rest @ ..] if has_octal && matches!(rest, [b'0'..=b'7', ..]) => {
                let count = rest.iter().take(3).take_while(|octet| matches!(octet, b'0'..=b'7')).count();
                let octet = u8::from_str_radix(before(after(line, at + 1), count), 8);
                (octet.map_err(|_| BadText::character(line, at))?, 1 + count)
            }
            [b'\\', letter, ..] if let Some(&(_, octet)) = ESCAPES.iter().find(|(own, _)| own == letter) => {
                (octet, 2)
            }
            &[b'\\', escaped @ (b'\\' | b'\'' | b'"'), ..] => (escaped, 2),
            &[plain @ b' '..=b'~', ..] if plain != b'\\' => (plain, 1),
            [] => {
                return Err(BadText::new(
                    quote,
                    "hex-bad-character",
                    "this string is not closed on its line",
                ));
            }
            _ => return Err(BadText::character(line, at)),
        };
        octets.push(octet);
        at += len;
    }
}
