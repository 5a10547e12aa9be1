//! Reads a stream of JSON values, on one line or many, into the trees that `compose` takes.
//!
//! A general JSON library would lose what a mistake must name: the line of each value, and a key
//! that comes twice.

use std::fmt::{self, Write};
use std::io::{self, BufRead};
use std::ptr;

use crate::compose::Data;
use bumpalo::Bump;

/// The limits of one value at the top level. The JSON of the longest message is within them.
const MOST_OCTETS: usize = 32 << 20;
const MOST_VALUES: usize = 1 << 20;
const MOST_DEPTH: usize = 128;

/// Why the text cannot be read any further.
#[derive(Debug)]
pub struct SyntaxError {
    pub line: u64,
    pub text: String,
}

/// One value at the top level.
#[derive(Clone, Copy, Debug)]
pub struct Document<'d> {
    pub root: &'d Data<'d>,
    /// The line of each value, in the order of the text.
    lines: &'d [u64],
    /// Its place, if it is an item of a list at the top level.
    index: Option<usize>,
}

impl<'d> Document<'d> {
    /// Each item of a list as a document, so that no search goes through the items before it.
    pub fn items(self, items: &'d [Data<'d>]) -> impl Iterator<Item = Self> {
        items.iter().enumerate().scan(1, move |passed, (index, root)| {
            let lines = self.lines.get(*passed..).unwrap_or_default();
            *passed += count(root);
            Some(Self { root, lines, index: Some(index) })
        })
    }

    /// The line and the path of a node: `value.parameters[2].fields`. A stranger gets the root's.
    pub fn locate(&self, node: &Data<'d>) -> (u64, String) {
        let (mut passed, mut path) = (0, self.index.map_or_else(String::new, |at| format!("[{at}]")));
        let index = if search(self.root, node, &mut passed, &mut path) { passed } else { 0 };
        (self.lines.get(index).copied().unwrap_or(1), path)
    }
}

/// How many values `here` is made of, itself included.
fn count(here: &Data<'_>) -> usize {
    1 + match here {
        Data::List(items) => items.iter().map(count).sum(),
        Data::Record(entries) => entries.iter().map(|(_, value)| count(value)).sum(),
        _ => 0,
    }
}

/// Looks for `node` from `here` down, counting the values passed. On a miss, `path` is as it was.
fn search<'d>(here: &Data<'d>, node: &Data<'d>, passed: &mut usize, path: &mut String) -> bool {
    if ptr::eq(here, node) {
        return true;
    }
    *passed += 1;
    let len = path.len();
    let mut descend = |step: fmt::Arguments<'_>, child| {
        let _ = path.write_fmt(step);
        let is_found = search(child, node, passed, path);
        if !is_found {
            path.truncate(len);
        }
        is_found
    };
    let dot = if len == 0 { "" } else { "." };
    match here {
        Data::List(items) => {
            items.iter().enumerate().any(|(index, item)| descend(format_args!("[{index}]"), item))
        }
        Data::Record(entries) => {
            entries.iter().any(|(key, value)| descend(format_args!("{dot}{key}"), value))
        }
        _ => false,
    }
}

/// `42.0` is how programs that have only floating point write 42.
fn without_zero_fraction(number: &[u8]) -> &[u8] {
    match number.iter().rposition(|&byte| byte != b'0').and_then(|point| number.split_at_checked(point)) {
        Some((whole, [b'.', _, ..])) => whole,
        _ => number,
    }
}

pub struct Reader<R> {
    source: R,
    line: u64,
    /// How much of the current document has been read.
    octets: usize,
    lines: Vec<u64>,
    token: Vec<u8>,
}

impl<R: BufRead> Reader<R> {
    pub fn new(source: R) -> Self {
        Self { source, line: 1, octets: 0, lines: Vec::new(), token: Vec::new() }
    }

    /// The next value, built in `arena`, or `None` at the end of the text.
    pub fn read<'d>(&mut self, arena: &'d Bump) -> Result<Option<Document<'d>>, SyntaxError> {
        self.octets = 0;
        self.lines.clear();
        // A byte order mark, as editors on Windows write. Files that were joined have one each.
        if self.skip_space()? == Some(0xEF) {
            b"\xEF\xBB\xBF".iter().try_for_each(|&byte| self.expect(byte, "UTF-8 text"))?;
        }
        if self.skip_space()?.is_none() {
            return Ok(None);
        }
        let root = arena.alloc(self.value(arena, 0)?);
        Ok(Some(Document { root, lines: arena.alloc_slice_copy(&self.lines), index: None }))
    }

    fn value<'d>(&mut self, arena: &'d Bump, depth: usize) -> Result<Data<'d>, SyntaxError> {
        let first = self.skip_space()?;
        self.lines.push(self.line);
        if depth > MOST_DEPTH {
            return Err(self.error(format!("the JSON is nested more than {MOST_DEPTH} deep")));
        }
        if self.lines.len() > MOST_VALUES {
            return Err(self.error(format!("one JSON value holds more than {MOST_VALUES} others")));
        }
        Ok(match first {
            Some(b'"') => Data::Text(self.string(arena)?),
            Some(b'[') => Data::List(self.sequence(arena, b']', |reader| reader.value(arena, depth + 1))?),
            Some(b'{') => Data::Record(self.sequence(arena, b'}', |reader| {
                let key = reader.string(arena)?;
                reader.skip_space()?;
                reader.expect(b':', "a colon")?;
                Ok((key, reader.value(arena, depth + 1)?))
            })?),
            _ => self.word()?,
        })
    }

    /// Reads from an opening bracket to `close`.
    fn sequence<'d, T: Copy>(
        &mut self,
        arena: &'d Bump,
        close: u8,
        mut item: impl FnMut(&mut Self) -> Result<T, SyntaxError>,
    ) -> Result<&'d [T], SyntaxError> {
        let mut items = Vec::new();
        self.advance(1)?;
        while self.skip_space()? != Some(close) {
            if !items.is_empty() {
                self.expect(b',', if close == b']' { "a comma or ]" } else { "a comma or }" })?;
                if self.skip_space()? == Some(close) {
                    return Err(self.error(format!("JSON allows no comma before {}", char::from(close))));
                }
            }
            items.push(item(self)?);
        }
        self.advance(1)?;
        Ok(arena.alloc_slice_copy(&items))
    }

    fn string<'d>(&mut self, arena: &'d Bump) -> Result<&'d str, SyntaxError> {
        self.expect(b'"', "a key in double quotes")?;
        self.token.clear();
        self.token.push(b'"');
        let mut is_escaped = false;
        self.take_while(|byte| {
            let is_inside = byte != b'\n' && (is_escaped || byte != b'"');
            is_escaped = !is_escaped && byte == b'\\';
            is_inside
        })?;
        self.expect(b'"', "the closing quote of a string")?;
        self.token.push(b'"');
        match serde_json::from_slice::<&str>(&self.token) {
            Ok(text) => Ok(arena.alloc_str(text)),
            // Only a string without escapes can be borrowed.
            Err(_) => match serde_json::from_slice::<String>(&self.token) {
                Ok(text) => Ok(arena.alloc_str(&text)),
                Err(_) => {
                    Err(self.error("a string has a bad escape, a control character, or is not UTF-8".into()))
                }
            },
        }
    }

    fn word<'d>(&mut self) -> Result<Data<'d>, SyntaxError> {
        self.token.clear();
        self.take_while(|byte| byte.is_ascii_alphanumeric() || b"+-._".contains(&byte))?;
        match self.token.as_slice() {
            b"" => Err(self.unexpected("a JSON value")),
            b"null" => Ok(Data::Null),
            b"true" => Ok(Data::Boolean(true)),
            b"false" => Ok(Data::Boolean(false)),
            word => serde_json::from_slice(without_zero_fraction(word)).map(Data::Integer).map_err(|_| {
                let word = String::from_utf8_lossy(word.get(..40).unwrap_or(word));
                self.error(format!("expected a whole decimal number or a string in quotes, but found {word}"))
            }),
        }
    }

    /// Adds to the token as long as `belongs` says so.
    fn take_while(&mut self, mut belongs: impl FnMut(u8) -> bool) -> Result<(), SyntaxError> {
        while self.peek()?.is_some() {
            let ready = self.source.fill_buf().unwrap_or_default();
            let end = ready.iter().position(|&byte| !belongs(byte));
            let len = end.unwrap_or(ready.len());
            self.token.extend_from_slice(ready.get(..len).unwrap_or_default());
            self.advance(len)?;
            if end.is_some() {
                break;
            }
        }
        Ok(())
    }

    fn skip_space(&mut self) -> Result<Option<u8>, SyntaxError> {
        loop {
            match self.peek()? {
                Some(byte @ (b' ' | b'\t' | b'\r' | b'\n')) => self.line += u64::from(byte == b'\n'),
                next => return Ok(next),
            }
            self.source.consume(1);
        }
    }

    fn expect(&mut self, byte: u8, what: &str) -> Result<(), SyntaxError> {
        if self.peek()? == Some(byte) { self.advance(1) } else { Err(self.unexpected(what)) }
    }

    fn peek(&mut self) -> Result<Option<u8>, SyntaxError> {
        loop {
            match self.source.fill_buf() {
                Ok(ready) => return Ok(ready.first().copied()),
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) => return Err(self.error(error.to_string())),
            }
        }
    }

    fn advance(&mut self, len: usize) -> Result<(), SyntaxError> {
        self.source.consume(len);
        self.octets += len;
        if self.octets > MOST_OCTETS {
            return Err(self.error(format!("one JSON value is longer than {} MiB", MOST_OCTETS >> 20)));
        }
        Ok(())
    }

    fn unexpected(&mut self, what: &str) -> SyntaxError {
        let found = match self.peek() {
            Err(error) => return error,
            Ok(None) => "the end of the input".into(),
            Ok(Some(b'\n' | b'\r')) => "the end of the line".into(),
            Ok(Some(b'/' | b'#')) => "a comment, and JSON has no comments".into(),
            Ok(Some(byte)) if byte.is_ascii_graphic() => char::from(byte).to_string(),
            Ok(Some(byte)) => format!("the byte 0x{byte:02x}"),
        };
        self.error(format!("expected {what}, but found {found}"))
    }

    fn error(&self, text: String) -> SyntaxError {
        SyntaxError { line: self.line, text }
    }
}
