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

    pub(crate) fn error_on_line(&self, line: usize, message: impl fmt::Display) -> Error {
        Error(format!("{}:{line}: {message}", self.path))
    }

    /// The comment lines directly above `line`.
    pub(crate) fn comment_above(&self, line: usize) -> Vec<String> {
        let above: Vec<_> = self.text.lines().take(line - 1).collect();
        let comments = above.iter().rev().map_while(|line| line.strip_prefix("--"));
        let mut lines: Vec<_> = comments.map(|line| line.trim().to_owned()).collect();
        lines.reverse();
        lines
    }

    /// The comment that ends `line`.
    pub(crate) fn comment_beside(&self, line: usize) -> Option<String> {
        Some(self.text.lines().nth(line - 1)?.split_once("--")?.1.trim().to_owned())
    }
}
