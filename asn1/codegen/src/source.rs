//! The text of a file, and errors that point into it.

use std::path::Path;
use std::{fmt, fs};

/// Why the modules cannot be generated.
#[derive(Debug, PartialEq, Eq)]
pub struct Error(String);

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for Error {}

/// A place in a file, as the number of bytes from there to its end: what a nom parser knows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct At(pub usize);

/// One file.
#[derive(Debug)]
pub struct Source {
    /// The path below `asn1/`.
    pub path: String,
    /// The contents.
    pub text: String,
}

impl Source {
    pub(crate) fn read(root: &Path, path: &str) -> Result<Self, Error> {
        let text = fs::read_to_string(root.join(path)).map_err(|error| Error(format!("{path}: {error}")))?;
        Ok(Self { path: path.into(), text: text.replace("\r\n", "\n") })
    }

    /// The files of a folder whose names end so, in the order of their names.
    pub(crate) fn read_all(root: &Path, folder: &str, ending: &str) -> Result<Vec<Self>, Error> {
        let entries = fs::read_dir(root.join(folder)).map_err(|error| Error(format!("{folder}: {error}")))?;
        let mut names: Vec<_> =
            entries.flatten().filter_map(|entry| entry.file_name().into_string().ok()).collect();
        names.retain(|name| name.ends_with(ending));
        names.sort();
        names.iter().map(|name| Self::read(root, &format!("{folder}/{name}"))).collect()
    }

    /// The file's name as that of a Rust module.
    pub(crate) fn stem(&self) -> String {
        Path::new(&self.path).file_stem().unwrap_or_default().to_string_lossy().replace('-', "_")
    }

    fn split(&self, at: At) -> (&str, &str) {
        self.text.split_at(self.text.len() - at.0)
    }

    pub(crate) fn error(&self, at: At, message: impl fmt::Display) -> Error {
        self.error_on_line(self.split(at).0.matches('\n').count() + 1, message)
    }

    pub(crate) fn error_on_line(&self, line: usize, message: impl fmt::Display) -> Error {
        Error(format!("{}:{line}: {message}", self.path))
    }

    /// The comment lines directly above `at`.
    pub(crate) fn comment_above(&self, at: At) -> Vec<String> {
        let comments = self.split(at).0.lines().rev().map_while(|line| line.strip_prefix("--"));
        let mut lines: Vec<_> = comments.map(|line| line.trim().to_owned()).collect();
        lines.reverse();
        lines
    }

    /// The comment that ends the line of `at`.
    pub(crate) fn comment_beside(&self, at: At) -> Option<String> {
        Some(self.split(at).1.lines().next()?.split_once("--")?.1.trim().to_owned())
    }
}
