//! Reading tokens in turn.

use super::super::{Outcome, Said, Site};
use super::{Reference, Token, Tokens};

#[derive(Clone, Copy)]
pub(crate) struct Cursor<'s> {
    pub rest: Tokens<'s>,
    /// Where the last token is.
    end: Site,
    /// How many types are open around it.
    pub(super) depth: usize,
}

/// What stands between the brackets of `group`.
pub(crate) fn inside(group: Tokens<'_>) -> Tokens<'_> {
    if let [_, inner @ .., _] = group { inner } else { &[] }
}

/// The runs between those `separators` that stand outside all brackets. None is empty.
pub(crate) fn split<'s>(tokens: Tokens<'s>, separators: &[&str]) -> Vec<Tokens<'s>> {
    let (mut cursor, mut runs) = (Cursor::new(tokens), Vec::new());
    while !cursor.rest.is_empty() {
        runs.extend(Some(cursor.until(separators)).filter(|run| !run.is_empty()));
        cursor.pass();
    }
    runs
}

/// The tokens as they are written, with one space wherever there was any.
pub(crate) fn text_of(tokens: Tokens<'_>) -> String {
    let (mut text, mut end) = (String::new(), None);
    for Token { text: word, site, .. } in tokens {
        if end.is_some_and(|end| end != (site.line, site.column)) {
            text.push(' ');
        }
        text.extend(word.chars().filter(|c| !c.is_control()));
        end = Some((site.line, site.column + word.len() as u32));
    }
    text
}

impl<'s> Cursor<'s> {
    pub(crate) fn new(rest: Tokens<'s>) -> Self {
        Self { rest, end: rest.last().map(|last| last.site).unwrap_or_default(), depth: 0 }
    }

    /// A cursor between the brackets of `group`.
    pub(super) fn within(&self, group: Tokens<'s>) -> Self {
        Self { rest: inside(group), depth: self.depth, ..Self::new(group) }
    }

    pub(crate) fn site(&self) -> Site {
        self.rest.first().map_or(self.end, |next| next.site)
    }

    /// The text of the token so many places ahead, or nothing.
    pub(crate) fn peek(&self, ahead: usize) -> &'s str {
        self.rest.get(ahead).map_or("", |token| token.text)
    }

    /// Takes one token, or a bracket with all up to its partner.
    pub(crate) fn pass(&mut self) -> Tokens<'s> {
        let extent = self.rest.first().map_or(0, |next| next.extent);
        let taken;
        (taken, self.rest) = self.rest.split_at_checked(extent).unwrap_or((self.rest, &[]));
        taken
    }

    pub(crate) fn take_if(&mut self, is_wanted: impl Fn(&Token<'s>) -> bool) -> Option<&'s Token<'s>> {
        self.rest.first().filter(|next| is_wanted(next)).and_then(|_| self.pass().first())
    }

    /// Takes these `words`, which have spaces between them, if they all come next.
    pub(crate) fn eat(&mut self, words: &str) -> bool {
        let is_next = words.split(' ').enumerate().all(|(ahead, word)| self.peek(ahead) == word);
        if is_next {
            self.rest = self.rest.get(words.split(' ').count()..).unwrap_or_default();
        }
        is_next
    }

    pub(crate) fn expect(&mut self, words: &str) -> Outcome<()> {
        if self.eat(words) { Ok(()) } else { Err(self.expected(&format!("`{words}`"))) }
    }

    pub(crate) fn expected(&self, what: &str) -> Said {
        match self.peek(0) {
            "" => self.site().says(format!("expected {what}, but nothing follows")),
            found => {
                self.site().says(format!("expected {what}, found `{:.40}`", found.escape_debug().to_string()))
            }
        }
    }

    /// Fails if anything is left. `what` may follow instead.
    pub(crate) fn finish(&self, what: &str) -> Outcome<()> {
        if self.rest.is_empty() { Ok(()) } else { Err(self.expected(what)) }
    }

    /// Takes this `bracket` with all up to its partner, if it comes next.
    pub(crate) fn group(&mut self, bracket: &str) -> Option<Tokens<'s>> {
        (self.peek(0) == bracket).then(|| self.pass())
    }

    pub(super) fn braces(&mut self) -> Outcome<Tokens<'s>> {
        self.group("{").ok_or_else(|| self.expected("`{`"))
    }

    /// Takes all before the first of `ends` that stands outside brackets.
    pub(crate) fn until(&mut self, ends: &[&str]) -> Tokens<'s> {
        let start = *self;
        while !self.rest.is_empty() && !ends.contains(&self.peek(0)) {
            self.pass();
        }
        self.since(start)
    }

    pub(crate) fn since(&self, start: Self) -> Tokens<'s> {
        start.rest.get(..start.rest.len() - self.rest.len()).unwrap_or_default()
    }

    pub(crate) fn reference(&mut self) -> Option<Reference<'s>> {
        let first = self.take_if(Token::is_name)?;
        let (module, name) = match self.rest {
            [dot, name, rest @ ..] if dot.text == "." && name.is_name() => {
                self.rest = rest;
                (Some(first), name)
            }
            _ => (None, first),
        };
        let arguments = self.group("{").map(|group| split(inside(group), &[","])).unwrap_or_default();
        let mut fields = Vec::new();
        while let [dot, field, rest @ ..] = self.rest
            && dot.text == "."
            && field.is_field()
        {
            fields.push(field);
            self.rest = rest;
        }
        Some(Reference { module, name, arguments, fields })
    }

    /// Takes one value, object or set.
    pub(crate) fn value(&mut self) -> Outcome<Tokens<'s>> {
        let start = *self;
        // An alternative's name needed no colon before 1994.
        while self.eat("localValue") || self.eat("globalValue") {
            self.eat(":");
        }
        loop {
            let is_literal =
                |next: &Token<'_>| next.number().is_some() || next.text.starts_with(['{', '"', '\'']);
            if self.take_if(is_literal).is_some() {
                return Ok(self.since(start));
            }
            if self.peek(0) == "END" || self.reference().is_none() {
                return Err(self.expected("a value"));
            }
            if !self.eat(":") && !self.rest.first().is_some_and(is_literal) {
                return Ok(self.since(start));
            }
        }
    }
}
