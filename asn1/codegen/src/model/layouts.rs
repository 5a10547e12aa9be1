//! `layouts.txt`: which OCTET STRINGs have a known layout.

use super::Modules;
use crate::source::{Error, Source};

pub(super) struct Line<'s> {
    pub source: &'s Source,
    pub number: usize,
    dialect: Option<&'s str>,
    target: &'s str,
    pub layout: &'s str,
    /// Whether the string was released without a layout.
    pub is_plain: bool,
}

impl Line<'_> {
    pub(super) fn applies(&self, dialect: &str, path: &str) -> bool {
        self.target == path && self.dialect.is_none_or(|only| only == dialect)
    }
}

pub(super) fn parse(source: &Source) -> Result<Vec<Line<'_>>, Error> {
    let mut lines = Vec::new();
    for (text, number) in source.text.lines().zip(1..) {
        match text.split('#').next().unwrap_or_default().split_whitespace().collect::<Vec<_>>()[..] {
            [] => {}
            [target, layout, ref mark @ ..] if matches!(mark, [] | ["plain"]) => {
                let (dialect, target) =
                    target.split_once(':').map_or((None, target), |(only, rest)| (Some(only), rest));
                lines.push(Line { source, number, dialect, target, layout, is_plain: !mark.is_empty() });
            }
            _ => return Err(source.error_on_line(number, "expected a target and a layout")),
        }
    }
    Ok(lines)
}

/// Refuses a line whose target no dialect has, which is most likely misspelt.
pub(crate) fn check_layouts_used(source: &Source, folders: &[&Modules]) -> Result<(), Error> {
    let is_used = |line: &Line<'_>| {
        folders.iter().any(|modules| modules.layout_lines.contains(&(source.path.clone(), line.number)))
    };
    match parse(source)?.iter().find(|line| !is_used(line)) {
        Some(line) => Err(source.error_on_line(line.number, format!("no dialect has {}", line.target))),
        None => Ok(()),
    }
}
