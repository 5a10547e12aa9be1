//! A file that a command writes, in such a way that no input, and no half of a result, is ever lost or left.

use std::fs::{self, File, OpenOptions};
use std::io::{self, Seek, Write};
use std::path::{Path, PathBuf};

use same_file::Handle;
use ss7wire::report::capture::Container;
use tempfile::{NamedTempFile, SpooledTempFile};

use crate::output::Output;
use crate::source::Source;
use crate::status::Outcome;

/// A result is held in memory up to this size, and then in a file that has no name.
const IN_MEMORY: usize = 4 << 20;
/// As many links in a row as Linux follows.
const MOST_LINKS: usize = 40;

/// Holds all that is written until [`commit`](Self::commit). To drop it instead is to abandon it.
pub struct Destination {
    /// `None` for standard output.
    path: Option<PathBuf>,
    held: SpooledTempFile,
}

impl Destination {
    /// Refuses a `path` that is one of the `inputs`, or that cannot be written.
    pub fn new(path: Option<&Path>, inputs: &[PathBuf]) -> Outcome<Self> {
        let path = path.filter(|path| *path != Path::new("-"));
        if let Some(path) = path {
            refuse_input(path, inputs)?;
            if !is_special(path) {
                draft_beside(&follow_links(path)).map_err(|error| format!("{}: {error}", path.display()))?;
            }
        }
        Ok(Self { path: path.map(Path::to_owned), held: SpooledTempFile::new(IN_MEMORY) })
    }

    pub fn is_stdout(&self) -> bool {
        self.path.is_none()
    }

    pub fn write(&mut self, octets: &[u8]) -> Outcome<()> {
        self.held.write_all(octets).map_err(|error| format!("cannot hold the output: {error}"))
    }

    pub fn commit(mut self, out: &mut Output) -> Outcome<()> {
        let name = self.path.as_deref().unwrap_or(Path::new("-")).display().to_string();
        self.copy_out(out).map_err(|error| format!("{name}: {error}"))
    }

    fn copy_out(&mut self, out: &mut Output) -> io::Result<()> {
        self.held.rewind()?;
        match &self.path {
            None => _ = io::copy(&mut self.held, out)?,
            Some(path) if is_special(path) => _ = io::copy(&mut self.held, &mut open_special(path)?)?,
            Some(path) => {
                let target = follow_links(path);
                let mut draft = draft_beside(&target)?;
                io::copy(&mut self.held, &mut draft)?;
                if let Ok(existing) = fs::metadata(&target) {
                    draft.as_file().set_permissions(existing.permissions())?;
                }
                draft.persist(target)?;
            }
        }
        Ok(())
    }
}

/// Opens a file that is written as the input comes, so that a live capture can be stopped at any time.
pub fn open_streaming(path: &Path, inputs: &[PathBuf]) -> Outcome<File> {
    refuse_input(path, inputs)?;
    let file = if is_special(path) { open_special(path) } else { File::create(path) };
    file.map_err(|error| format!("{}: {error}", path.display()))
}

/// The kind of capture that the name of a file promises.
pub fn container_of(path: &Path) -> Outcome<Option<Container>> {
    let ending = path.extension().unwrap_or_default().to_string_lossy().to_ascii_lowercase();
    match ending.as_str() {
        "pcap" | "cap" => Ok(Some(Container::Pcap)),
        "pcapng" => Ok(Some(Container::Pcapng)),
        "gz" | "zst" | "xz" | "bz2" | "lz4" | "zip" => Err(format!(
            "{}: the output is not compressed; write to standard output and pipe it",
            path.display()
        )),
        _ => Ok(None),
    }
}

fn refuse_input(path: &Path, inputs: &[PathBuf]) -> Outcome<()> {
    // Opening a named pipe to learn what it is would wait for its other end.
    let handle = |path: &Path| path.is_file().then(|| Handle::from_path(path).ok()).flatten();
    let Some(output) = handle(path) else { return Ok(()) };
    let mut inputs = Source::all(&[], inputs).filter_map(|source| match source {
        Source::File(path) => handle(path),
        _ => Handle::stdin().ok(),
    });
    if inputs.any(|input| input == output) {
        return Err(format!("{} is an input too, and would be lost; name another output", path.display()));
    }
    Ok(())
}

/// Whether this is a device, a named pipe, or a name for an open stream. None can be replaced.
fn is_special(path: &Path) -> bool {
    let is_stream = |path: &Path| {
        ["/dev/stdout", "/dev/stderr", "/dev/fd", "/proc"].iter().any(|start| path.starts_with(start))
    };
    links(path).any(|step| is_stream(&step)) || fs::metadata(path).is_ok_and(|found| !found.is_file())
}

/// Appends, since a stream may lead to a log.
fn open_special(path: &Path) -> io::Result<File> {
    OpenOptions::new().append(true).open(path)
}

/// `path`, and each file that it leads to through links, whether or not the last exists.
fn links(path: &Path) -> impl Iterator<Item = PathBuf> {
    let next = |link: &PathBuf| Some(link.parent()?.join(fs::read_link(link).ok()?));
    std::iter::successors(Some(path.to_owned()), next).take(MOST_LINKS)
}

fn follow_links(path: &Path) -> PathBuf {
    links(path).last().unwrap_or_default()
}

/// A file that is removed unless it is given the target's name. It has the permissions of any new file.
fn draft_beside(target: &Path) -> io::Result<NamedTempFile> {
    let folder = target.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    tempfile::Builder::new().make_in(folder, |path| File::create_new(path))
}
