//! Finds the numbers in a line, among separators, comments and the syntax of source code.

use super::BadText;

/// Words that may stand among the octets of an array or a string.
const KEYWORDS: [&str; 11] =
    ["byte", "bytes", "bytearray", "char", "fromhex", "hex", "new", "u8", "uint8_t", "unsigned", "vec"];

/// The value of each hex digit, and 0xFF for any other octet.
const DIGITS: [u8; 256] = {
    let mut table = [0xFF; 256];
    let mut value = 0;
    while value < 16 {
        table[b"0123456789abcdef"[value] as usize] = value as u8;
        table[b"0123456789ABCDEF"[value] as usize] = value as u8;
        value += 1;
    }
    table
};

/// Adds the octets of `digits`, and says whether they were all pairs of hex digits.
pub fn push_pairs(digits: &str, octets: &mut Vec<u8>) -> bool {
    let (pairs, []) = digits.as_bytes().as_chunks::<2>() else { return false };
    let mut seen = 0;
    octets.extend(pairs.iter().map(|&[high, low]| {
        let (high, low) = (DIGITS[usize::from(high)], DIGITS[usize::from(low)]);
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
    pub at: usize,
    pub text: &'l str,
    /// Whether `0x` or an `h` after it says that this is hex.
    pub is_prefixed: bool,
    /// Whether a minus sign, and not a dash between numbers, stands before it.
    pub is_negative: bool,
}

impl Digits<'_> {
    pub fn push_hex(&self, octets: &mut Vec<u8>) -> Result<(), BadText> {
        match self.text.as_bytes() {
            &[digit] if self.is_prefixed => octets.push(DIGITS[usize::from(digit)]),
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
        for digit in self.text.bytes().map(|digit| DIGITS[usize::from(digit)]) {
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
        Tokens { comment: &mut self.0, number, line, at, has_escapes: line.contains("\\x") }
    }
}

/// The length of `NAME =` at the start of a line, however it is declared. The length that `xxd -i`
/// declares after its array takes the whole line.
fn declaration_len(line: &str) -> usize {
    let Some((name, value)) = line.split_once('=') else { return 0 };
    let is_declaration = name.trim_start().starts_with(|first: char| first.is_alphabetic() || first == '_')
        && name.contains(|letter: char| letter.is_alphabetic() && !letter.is_ascii_hexdigit())
        && !name.contains(['#', '/', '\'', '"', '\\', '{']);
    match is_declaration {
        true if name.trim_end().to_ascii_lowercase().ends_with("_len") && value.trim_end().ends_with(';') => {
            line.len()
        }
        true => name.len() + 1,
        false => 0,
    }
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
                self.at += self.line[self.at..].find("*/")? + 2;
                *self.comment = None;
            }
            let (start, rest) = (self.at, &self.line[self.at..]);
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
                ('\\', _) if rest[1..].chars().all(is_blank) => continue,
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
        let (before, rest) = self.line.split_at(start);
        let prefix = if matches!(rest.as_bytes(), [b'0', b'x' | b'X', ..]) { 2 } else { 0 };
        let mut count = rest[prefix..].bytes().take_while(u8::is_ascii_hexdigit).count();
        // In `0x620x20`, the last 0 starts the next number.
        let runs_on =
            prefix > 0 && count > 1 && matches!(rest.as_bytes()[count + 1..], [b'0', b'x' | b'X', ..]);
        count -= usize::from(runs_on);
        let in_word = |octet: &u8| !runs_on && (octet.is_ascii_alphanumeric() || *octet == b'_');
        let len = prefix + count + rest[prefix + count..].bytes().take_while(in_word).count();
        self.at = start + len;
        let (word, text, suffix) = (&rest[..len], &rest[prefix..prefix + count], &rest[prefix + count..len]);
        // The letters of '…'H, X'…' and b"…".
        let marks_string = (matches!(word, "H" | "h") && before.ends_with(is_quote))
            || (matches!(word, "X" | "x" | "b")
                && rest[1..].starts_with(['\'', '"'])
                && rest[2..].starts_with(|next: char| next.is_ascii_hexdigit()));
        if count > 0 && !marks_string && matches!(suffix, "" | "h" | "H" | "u8" | "_u8" | "u" | "U") {
            let sign = before.strip_suffix('-');
            let is_negative =
                sign.is_some_and(|before| !before.ends_with(|last: char| last.is_ascii_alphanumeric()));
            let is_prefixed = prefix > 0 || matches!(suffix, "h" | "H");
            return Ok(Some(Token::Number(Digits { at: start, text, is_prefixed, is_negative })));
        }
        if marks_string || KEYWORDS.contains(&word) {
            return Ok(None);
        }
        Err(BadText::character(self.line, start + if word.len() == prefix { 1 } else { prefix + count }))
    }

    /// Reads `\x62\x20`. A digit straight after an escape could be an octet's half or a character.
    fn escapes(&mut self, start: usize) -> Result<Token<'l>, BadText> {
        let mut octets = Vec::new();
        self.at = start;
        while let [b'\\', b'x' | b'X', rest @ ..] = &self.line.as_bytes()[self.at..] {
            let (at, count) = (self.at, rest.iter().take_while(|octet| octet.is_ascii_hexdigit()).count());
            self.at += 2 + count;
            if !(1..=2).contains(&count) {
                return Err(BadText::new(
                    at,
                    "hex-odd-digits",
                    format!("\\x takes two hex digits, and has {count}"),
                ));
            }
            Digits { at, text: &self.line[at + 2..self.at], is_prefixed: true, is_negative: false }
                .push_hex(&mut octets)?;
        }
        Ok(Token::Octets(octets))
    }

    /// Reads a byte string as Python and Rust print it, where a printable octet stands for itself.
    fn byte_string(&mut self, quote: usize) -> Result<Token<'l>, BadText> {
        let (line, mut octets, mut at) = (self.line.as_bytes(), Vec::new(), quote + 1);
        self.at = line.len();
        loop {
            let (octet, len) = match line[at..] {
                [end, ..] if end == line[quote] => break,
                [b'\\', b'x', high, low, ..] if high.is_ascii_hexdigit() && low.is_ascii_hexdigit() => {
                    (DIGITS[usize::from(high)] << 4 | DIGITS[usize::from(low)], 4)
                }
                [b'\\', b'n', ..] => (b'\n', 2),
                [b'\\', b'r', ..] => (b'\r', 2),
                [b'\\', b't', ..] => (b'\t', 2),
                [b'\\', b'0', ..] => (0, 2),
                [b'\\', escaped @ (b'\\' | b'\'' | b'"'), ..] => (escaped, 2),
                [plain @ b' '..=b'~', ..] if plain != b'\\' => (plain, 1),
                [] => {
                    return Err(BadText::new(
                        quote,
                        "hex-bad-character",
                        "this string is not closed on its line",
                    ));
                }
                _ => return Err(BadText::character(self.line, at)),
            };
            octets.push(octet);
            at += len;
        }
        self.at = at + 1;
        Ok(Token::Octets(octets))
    }
}
