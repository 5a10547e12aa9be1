//! The lines of `dialects.txt` and of a folder's `.txt` files: a keyword, then words.

use std::fmt::Display;

use crate::source::{Error, Source};

/// One line, with the indented lines that continue it.
pub(crate) struct Directive<'s> {
    source: &'s Source,
    line: usize,
    pub words: Vec<&'s str>,
}

impl Directive<'_> {
    pub(crate) fn error(&self, message: impl Display) -> Error {
        self.source.error_on_line(self.line, message)
    }

    pub(crate) fn not_understood(&self) -> Error {
        self.error(format!("`{}` does not belong here, or has the wrong words after it", self.words[0]))
    }
}

pub(crate) fn parse(source: &Source) -> Vec<Directive<'_>> {
    let mut directives: Vec<Directive<'_>> = Vec::new();
    for (text, line) in source.text.lines().zip(1..) {
        let words: Vec<_> = text.split('#').next().unwrap_or_default().split_whitespace().collect();
        match directives.last_mut() {
            _ if words.is_empty() => {}
            Some(last) if text.starts_with(' ') => last.words.extend(words),
            _ => directives.push(Directive { source, line, words }),
        }
    }
    directives
}
