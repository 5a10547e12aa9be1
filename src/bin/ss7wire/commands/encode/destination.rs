//! Where the octets go, in such a way that a mistake leaves no partial file.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::process;

use crate::output::Output;

/// What goes to standard output is held back up to this size, so that a redirected file too stays
/// empty after a mistake, unless it is large.
const HELD: usize = 4 << 20;

pub enum Destination {
    Stdout(Vec<u8>),
    /// A device or a named pipe, which cannot be replaced.
    Special(BufWriter<File>),
    File(BufWriter<File>, Draft),
}

/// A file beside the target, which is renamed to it or else removed.
pub struct Draft {
    path: PathBuf,
    target: PathBuf,
}

impl Drop for Draft {
    fn drop(&mut self) {
        // After a rename there is nothing to remove.
        let _ = fs::remove_file(&self.path);
    }
}

impl Destination {
    pub fn open(path: Option<&Path>) -> io::Result<Self> {
        let Some(path) = path else { return Ok(Self::Stdout(Vec::new())) };
        let existing = fs::metadata(path).ok();
        if existing.as_ref().is_some_and(|existing| !existing.is_file()) {
            return Ok(Self::Special(BufWriter::new(File::create(path)?)));
        }
        // A link stays a link.
        let target = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
        let path = target.with_added_extension(format!("{}.part", process::id()));
        let file = File::create_new(&path)?;
        let draft = Draft { path, target };
        if let Some(existing) = existing {
            file.set_permissions(existing.permissions())?;
        }
        Ok(Self::File(BufWriter::new(file), draft))
    }

    pub fn write(&mut self, octets: &[u8], out: &mut Output) -> io::Result<()> {
        match self {
            Self::Special(file) | Self::File(file, _) => file.write_all(octets)?,
            Self::Stdout(held) => {
                held.extend_from_slice(octets);
                if held.len() >= HELD {
                    out.write_octets(held);
                    held.clear();
                }
            }
        }
        Ok(())
    }

    /// Makes the output whole. To drop the destination instead is to abandon it.
    pub fn commit(self, out: &mut Output) -> io::Result<()> {
        match self {
            Self::Stdout(held) => out.write_octets(&held),
            Self::Special(mut file) => file.flush()?,
            Self::File(file, draft) => {
                drop(file.into_inner()?);
                fs::rename(&draft.path, &draft.target)?;
            }
        }
        Ok(())
    }
}
