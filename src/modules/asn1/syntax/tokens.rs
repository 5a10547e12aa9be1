//! Words, numbers, strings and punctuation, with each bracket matched to its partner.

use super::super::{Outcome, Site};

const LONGEST_WORD: usize = 128;
/// The second is what a word processor makes of the first.
const MINUS: [char; 2] = ['-', '–'];

#[derive(Debug)]
pub(crate) struct Token<'s> {
    pub text: &'s str,
    pub site: Site,
    /// How many tokens it takes to pass this one: for an opening bracket, all up to the closing one.
    pub extent: usize,
}

pub(crate) type Tokens<'s> = &'s [Token<'s>];

impl Token<'_> {
    /// Whether it is written as the name of a type, a class, a set or a module.
    pub(crate) fn is_upper(&self) -> bool {
        self.text.trim_start_matches('&').starts_with(|c: char| c.is_ascii_uppercase())
    }

    /// Whether it is written as the name of a member, a value or an object.
    pub(crate) fn is_lower(&self) -> bool {
        self.text.starts_with(|c: char| c.is_ascii_lowercase())
    }

    pub(crate) fn is_name(&self) -> bool {
        self.text.starts_with(|c: char| c.is_ascii_alphabetic())
    }

    pub(crate) fn is_field(&self) -> bool {
        self.text.starts_with('&')
    }

    pub(super) fn is_capitals(&self) -> bool {
        self.is_name() && !self.text.contains(|c: char| c.is_ascii_lowercase())
    }

    /// The number, or the nearest that 64 bits hold.
    pub(crate) fn number(&self) -> Option<i64> {
        let digits = self.text.strip_prefix(MINUS).unwrap_or(self.text);
        let sign = if digits == self.text { 1 } else { -1 };
        let is_number = !digits.is_empty() && digits.bytes().all(|c| c.is_ascii_digit());
        is_number.then(|| {
            (sign * digits.parse().unwrap_or(i128::MAX)).clamp(i64::MIN.into(), i64::MAX.into()) as i64
        })
    }
}

pub(crate) fn tokens(file: usize, mut rest: &str) -> Outcome<Vec<Token<'_>>> {
    let (mut site, mut tokens, mut open) =
        (Site { file, line: 1, column: 1 }, Vec::<Token<'_>>::new(), Vec::new());
    while let Some(first) = rest.chars().next() {
        let blank = blank(rest, first).map_err(|text| site.says(text))?;
        let len = if blank > 0 { blank } else { token(rest, first).map_err(|text| site.says(text))? };
        let (text, after) = rest.split_at_checked(len).unwrap_or((rest, ""));
        if blank == 0 {
            // A word processor makes one character of three dots.
            tokens.push(Token { text: if text == "…" { "..." } else { text }, site, extent: 1 });
        }
        match text {
            "{" | "(" | "[" => open.push(tokens.len() - 1),
            "}" | ")" | "]" => {
                let count = tokens.len();
                let opener = open.pop().and_then(|place| Some((tokens.get_mut(place)?, count - place)));
                let (opener, extent) =
                    opener.ok_or_else(|| site.says(format!("this `{text}` closes nothing")))?;
                if !matches!((opener.text, text), ("{", "}") | ("(", ")") | ("[", "]")) {
                    let (bracket, line) = (opener.text, opener.site.line);
                    return Err(
                        site.says(format!("this `{text}` does not close the `{bracket}` of line {line}"))
                    );
                }
                opener.extent = extent;
            }
            _ => {}
        }
        for character in text.chars() {
            (site.line, site.column) =
                if character == '\n' { (site.line + 1, 1) } else { (site.line, site.column + 1) };
        }
        rest = after;
    }
    match open.pop().and_then(|place| tokens.get(place)) {
        Some(opener) => Err(opener.site.says(format!("this `{}` is never closed", opener.text))),
        None => Ok(tokens),
    }
}

/// The length of the space or the comment that starts `text`, or 0.
fn blank(text: &str, first: char) -> Result<usize, String> {
    if let Some(body) = text.strip_prefix("--") {
        let (mut rest, mut is_ruled) = (body.as_bytes(), body.starts_with('-'));
        loop {
            rest = match rest {
                [] | [b'\n' | b'\r', ..] => return Ok(text.len() - rest.len()),
                // A row of dashes is a rule or a banner, which runs to the end of its line.
                [b'-', b'-', b'-', after @ ..] => {
                    is_ruled = true;
                    after
                }
                [b'-', b'-', after @ ..] if !is_ruled => return Ok(text.len() - after.len()),
                [_, after @ ..] => after,
            };
        }
    }
    if text.starts_with("/*") {
        let (mut depth, mut rest) = (0_usize, text.as_bytes());
        loop {
            (depth, rest) = match rest {
                [b'/', b'*', after @ ..] => (depth + 1, after),
                [b'*', b'/', after @ ..] if depth == 1 => return Ok(text.len() - after.len()),
                [b'*', b'/', after @ ..] => (depth - 1, after),
                [_, after @ ..] => (depth, after),
                [] => return Err("this comment is never closed".into()),
            };
        }
    }
    let is_blank = first.is_whitespace() || matches!(first, '\u{FEFF}' | '\u{1A}');
    Ok(if is_blank { first.len_utf8() } else { 0 })
}

/// The length of the token that starts `text`.
fn token(text: &str, first: char) -> Result<usize, String> {
    let octets = text.as_bytes();
    let is_letter = |at: usize| octets.get(at).is_some_and(|&c| c.is_ascii_alphanumeric() || c == b'_');
    let closed =
        |quote| text.match_indices(quote).nth(1).map(|(at, _)| at + 1).ok_or("this string is never closed");
    match first {
        '"' => Ok(closed('"')?),
        '“' => {
            text.find('”').map(|at| at + '”'.len_utf8()).ok_or_else(|| "this string is never closed".into())
        }
        '\'' => Ok(closed('\'').map(|len| len + usize::from(is_letter(len)))?),
        _ if first.is_ascii_alphanumeric()
            || (first == '&' || MINUS.contains(&first)) && is_letter(first.len_utf8()) =>
        {
            let goes_on = |at: usize| is_letter(at) || octets.get(at) == Some(&b'-') && is_letter(at + 1);
            let end = (first.len_utf8()..=LONGEST_WORD).find(|&at| !goes_on(at));
            end.ok_or_else(|| format!("a word may have up to {LONGEST_WORD} characters"))
        }
        _ if first.is_ascii_punctuation() || first == '…' => {
            let long = ["::=", "...", ".."].into_iter().find(|long| text.starts_with(long));
            Ok(long.map_or(first.len_utf8(), str::len))
        }
        _ => Err(format!("{first:?} has no place outside a comment")),
    }
}
