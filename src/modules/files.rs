//! The texts of modules and profiles.

use std::fs::{self, File};
use std::io::Read;
use std::path::Path;

use super::Remark;
use super::asn1::{Outcome, Site};

/// For all the modules together.
const MOST_OCTETS: usize = 4 << 20;
const TOO_LONG: &str = "the text that is loaded may have up to 4 MiB";

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Source {
    pub name: String,
    pub text: String,
}

fn refusal(path: &Path, why: impl ToString) -> Remark {
    Remark { file: path.display().to_string(), place: None, text: why.to_string() }
}

impl Source {
    /// UTF-8, or UTF-16 with its mark; anything else is taken as the Windows code page that most such files are in.
    pub(super) fn read(path: &Path) -> Result<Self, Remark> {
        let mut octets = Vec::new();
        let read =
            File::open(path).and_then(|file| file.take(MOST_OCTETS as u64 + 1).read_to_end(&mut octets));
        if read.map_err(|error| refusal(path, error))? > MOST_OCTETS {
            return Err(refusal(path, TOO_LONG));
        }
        let likely =
            if str::from_utf8(&octets).is_ok() { encoding_rs::UTF_8 } else { encoding_rs::WINDOWS_1252 };
        Ok(Self { name: path.display().to_string(), text: likely.decode(&octets).0.into() })
    }
}

pub(super) fn add_modules(path: &Path, modules: &mut Vec<Source>) -> Result<(), Remark> {
    let mut paths = vec![path.to_owned()];
    if path.is_dir() {
        let entries = fs::read_dir(path).and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
        paths = entries.map_err(|error| refusal(path, error))?;
        paths.retain(|path| {
            path.extension()
                .is_some_and(|end| matches!(&*end.to_ascii_lowercase().to_string_lossy(), "asn" | "asn1"))
        });
        paths.sort();
    }
    if paths.is_empty() {
        return Err(refusal(path, "the folder has no .asn or .asn1 file"));
    }
    for path in paths {
        let source = Source::read(&path)?;
        // A profile and an option may both name a file.
        if modules.iter().all(|known| known.text != source.text) {
            modules.push(source);
        }
        check_length(modules).map_err(|_| refusal(&path, TOO_LONG))?;
    }
    Ok(())
}

pub(super) fn check_length(modules: &[Source]) -> Outcome<()> {
    let len: usize = modules.iter().map(|source| source.text.len()).sum();
    if len > MOST_OCTETS { Err(Site::NOWHERE.says(TOO_LONG)) } else { Ok(()) }
}
