//! Lines that are made without the GIL, and wait to become dicts.
//!
//! Most of a line is the library's JSON text. A message's `value` and `interpreted` are recorded from its walk
//! instead, by the same rules, since writing and parsing them would take half of the time.

use std::fmt::Write;

use ss7wire::check::Checked;
use ss7wire::inspect::{Field, Group, Value, Visitor};
use ss7wire::json::Writer;

/// A piece of [`Page::text`].
pub type Span = (usize, usize);

/// A line is `Json`, more members, and `End`. A member is its key and its value.
#[derive(Clone, Copy)]
pub enum Token {
    Json(Span),
    Record,
    List,
    End,
    Null,
    Boolean(bool),
    Integer(i64),
    Name(&'static str),
    Path(Span),
    Text(Span),
}

#[derive(Default)]
pub struct Page {
    pub tokens: Vec<Token>,
    pub text: String,
}

impl Page {
    /// One with room for most lines.
    pub fn for_line() -> Self {
        Self { tokens: Vec::with_capacity(256), text: String::with_capacity(1024) }
    }

    fn span(&mut self, write: impl FnOnce(&mut String)) -> Span {
        let start = self.text.len();
        write(&mut self.text);
        (start, self.text.len())
    }

    pub fn add_json(&mut self, write: impl FnOnce(&mut String)) {
        let line = self.span(write);
        self.tokens.extend([Token::Json(line), Token::End]);
    }
}

/// How a message's octet strings are read out.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Form {
    #[default]
    Interpreted,
    Inline,
    Plain,
}

/// Adds the lines of messages to pages.
#[derive(Default)]
pub struct Recorder {
    form: Form,
    writer: Writer,
    page: Page,
    /// The members of `interpreted`. Each is recorded in the value, and moved here when it closes.
    interpreted: Vec<Token>,
    open: Vec<Open>,
    /// How deep the walk is inside a group that is left out.
    hidden: usize,
}

struct Open {
    name: &'static str,
    group: Group,
    members: usize,
    /// Where its tokens start.
    start: usize,
}

impl Recorder {
    pub fn new(form: Form) -> Self {
        Self { form, open: Vec::with_capacity(16), ..Self::default() }
    }

    pub fn add(&mut self, page: &mut Page, message: &Checked<'_>) {
        if self.form == Form::Inline {
            return page.add_json(|text| self.writer.inline_message(text, message));
        }
        let verdict = page.span(|text| self.writer.verdict(text, message));
        page.tokens.push(Token::Json(verdict));
        std::mem::swap(page, &mut self.page);
        message.inspect(self);
        std::mem::swap(page, &mut self.page);
        if !self.interpreted.is_empty() {
            page.tokens.extend([Token::Name("interpreted"), Token::Record]);
            page.tokens.append(&mut self.interpreted);
            page.tokens.push(Token::End);
        }
        page.tokens.push(Token::End);
    }

    #[inline]
    fn begin_member(&mut self, name: &'static str) {
        let Some(parent) = self.open.last_mut() else { return self.page.tokens.push(Token::Name("value")) };
        parent.members += 1;
        if parent.group != Group::List {
            self.page.tokens.push(Token::Name(name));
        }
    }

    /// The path of the innermost group: `components[0].argument.cause`.
    fn path(&mut self) -> Span {
        self.page.span(|text| {
            let start = text.len();
            for [parent, child] in self.open.array_windows() {
                if parent.group == Group::List {
                    let _ = write!(text, "[{}]", parent.members.saturating_sub(1));
                } else {
                    text.extend([if text.len() > start { "." } else { "" }, child.name]);
                }
            }
        })
    }
}

impl Visitor for Recorder {
    fn enter(&mut self, field: Field, group: Group) {
        let is_interpretation = group == Group::Interpretation;
        if self.hidden > 0 || field.is_framing() || (is_interpretation && self.form == Form::Plain) {
            self.hidden += 1;
            return;
        }
        if !is_interpretation {
            self.begin_member(field.name());
        }
        self.open.push(Open { name: field.name(), group, members: 0, start: self.page.tokens.len() });
        self.page.tokens.push(if group == Group::List { Token::List } else { Token::Record });
    }

    fn leave(&mut self) {
        if self.hidden > 0 {
            self.hidden -= 1;
            return;
        }
        self.page.tokens.push(Token::End);
        if let Some(&Open { group: Group::Interpretation, members, start, .. }) = self.open.last() {
            if members > 0 {
                let path = self.path();
                self.interpreted.push(Token::Path(path));
                self.interpreted.extend_from_slice(&self.page.tokens[start..]);
            }
            self.page.tokens.truncate(start);
        }
        self.open.pop();
    }

    #[inline]
    fn value(&mut self, field: Field, value: Value<'_>) {
        if self.hidden == 0 && !field.is_framing() {
            self.begin_member(field.name());
            push_value(&mut self.page, value);
        }
    }
}

fn push_value(page: &mut Page, value: Value<'_>) {
    let digit = |half: u8| char::from(b"0123456789ABCDEF"[usize::from(half)] & 0x7F);
    let token = match value {
        Value::Null => Token::Null,
        Value::Boolean(flag) => Token::Boolean(flag),
        Value::Integer(number) | Value::Code(number, None) => Token::Integer(number),
        Value::Code(_, Some(name)) => Token::Name(name),
        Value::Octets(octets) => Token::Text(page.span(|text| {
            octets.iter().for_each(|octet| text.extend([digit(octet >> 4), digit(octet & 0x0F)]));
        })),
        other => Token::Text(page.span(|text| _ = write!(text, "{other}"))),
    };
    page.tokens.push(token);
}
