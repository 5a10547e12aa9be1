//! What another decoder does not cover, or names differently, as a file beside this one lists it.
//!
//! A line is a verb and its words. A path is the end of `operation.member.member`, and holds in
//! one dialect only if it has a prefix such as `cs2:`.
//!
//! | Line | Means |
//! |---|---|
//! | `lacks PATH...`, `lacks PATH=VALUE...` | it cannot read these, so the samples leave them out |
//! | `needs PATH MEMBER` | it refuses the value without this optional member |
//! | `hides PATH...` | it reads past these without showing them |
//! | `calls OURS THEIRS` | its name for a member or a value |

use serde_json::Value as Json;

pub struct Gaps(Vec<Vec<&'static str>>);

/// A name without the capitals, hyphens and underscores in which decoders differ.
pub fn plain(name: &str) -> String {
    name.chars().filter(char::is_ascii_alphanumeric).map(|letter| letter.to_ascii_lowercase()).collect()
}

fn ends_with(path: &str, end: &str) -> bool {
    if let Some((dialect, end)) = end.split_once(':') {
        return path.starts_with(dialect) && ends_with(path, end);
    }
    path.strip_suffix(end).is_some_and(|rest| rest.is_empty() || rest.ends_with('.'))
}

impl Gaps {
    pub fn parse(text: &'static str) -> Self {
        let lines = text.lines().filter(|line| !line.is_empty() && !line.starts_with('#'));
        let lines: Vec<Vec<_>> = lines.map(|line| line.split_whitespace().collect()).collect();
        assert!(
            lines
                .iter()
                .all(|words| matches!(words[..], ["lacks" | "hides", ..] | ["calls" | "needs", _, _]))
        );
        Self(lines)
    }

    fn lists(&self, verb: &str, path: &str) -> bool {
        self.0
            .iter()
            .filter(|words| words[0] == verb)
            .flat_map(|words| &words[1..])
            .any(|end| ends_with(path, end))
    }

    pub fn lacks(&self, path: &str) -> bool {
        self.lists("lacks", path)
    }

    pub fn hides(&self, path: &str) -> bool {
        self.lists("hides", path)
    }

    fn needs(&self, path: &str) -> impl Iterator<Item = &str> {
        self.0
            .iter()
            .filter(move |words| words[0] == "needs" && ends_with(path, words[1]))
            .map(|words| words[2])
    }

    /// Whether `theirs` is their name for the last part of `path`.
    pub fn is_name(&self, path: &str, theirs: &str) -> bool {
        plain(path.rsplit('.').next().unwrap()) == plain(theirs)
            || self
                .0
                .iter()
                .any(|words| words[0] == "calls" && words[2] == theirs && ends_with(path, words[1]))
    }

    /// `value` without what they lack. That may take a mandatory member, and leave it invalid.
    pub fn prune(&self, path: &str, value: &Json) -> Option<Json> {
        match value {
            _ if self.lacks(path) => None,
            Json::Object(members) if self.needs(path).any(|name| !members.contains_key(name)) => None,
            Json::String(name) if self.lacks(&format!("{path}={name}")) => None,
            Json::Array(items) => Some(items.iter().filter_map(|item| self.prune(path, item)).collect()),
            Json::Object(members) => Some(
                members
                    .iter()
                    .filter_map(|(key, member)| {
                        Some((key.clone(), self.prune(&format!("{path}.{key}"), member)?))
                    })
                    .collect(),
            ),
            _ => Some(value.clone()),
        }
    }
}
