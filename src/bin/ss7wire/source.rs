//! The inputs that the command line names.

use std::cell::Cell;
use std::fs::File;
use std::io::{self, IsTerminal, Read, Seek};
use std::path::{Path, PathBuf};

use ss7wire::input::Packing;

use crate::ahead::Ahead;
use crate::output::Output;

#[derive(Clone, Copy, Debug)]
pub enum Source<'a> {
    /// The text of a `--hex`, and its place among several.
    Argument(&'a str, Option<usize>),
    File(&'a Path),
    Stdin,
}

impl<'a> Source<'a> {
    /// The arguments, then the files; or standard input, if there are neither.
    pub fn all(arguments: &'a [String], files: &'a [PathBuf]) -> impl Iterator<Item = Self> {
        let is_unnamed = arguments.is_empty() && files.is_empty();
        let files =
            files.iter().map(|path| if path == Path::new("-") { Self::Stdin } else { Self::File(path) });
        (1..)
            .zip(arguments)
            .map(|(place, text)| Self::Argument(text, (arguments.len() > 1).then_some(place)))
            .chain(files)
            .chain(is_unnamed.then_some(Self::Stdin))
    }

    pub fn name(self) -> String {
        match self {
            Self::Argument(_, None) => "<hex>".into(),
            Self::Argument(_, Some(place)) => format!("<hex {place}>"),
            Self::File(path) => path.display().to_string(),
            Self::Stdin => "<stdin>".into(),
        }
    }

    /// As [`open`](Self::open), with a thread of its own where that helps. A silence on a pipe sets
    /// `is_silent`. If `unpacks`, a packed file comes unpacked, with the packing that it had.
    pub fn open_ahead(
        self,
        out: &mut Output,
        is_silent: Option<&'a Cell<bool>>,
        unpacks: bool,
    ) -> io::Result<(Box<dyn Read + 'a>, Option<Packing>)> {
        Ok(match self {
            Self::File(path) if unpacks && path.is_file() => {
                let (mut file, mut start) = (File::open(path)?, Vec::new());
                (&file).take(4).read_to_end(&mut start)?;
                file.rewind()?;
                let file = with_progress(file, out)?;
                match Packing::of(&start) {
                    None => (file, None),
                    packing => (Box::new(Ahead::new(file, packing, None)?), packing),
                }
            }
            Self::File(path) if is_silent.is_some() && path.exists() && !path.is_file() => {
                (Box::new(Ahead::new(File::open(path)?, None, is_silent)?), None)
            }
            Self::Stdin if is_silent.is_some() && !io::stdin().is_terminal() => {
                (Box::new(Ahead::new(io::stdin(), None, is_silent)?), None)
            }
            _ => (self.open(out)?, None),
        })
    }

    /// Opens the input, with a progress bar if it is a long file.
    pub fn open(self, out: &mut Output) -> io::Result<Box<dyn Read + 'a>> {
        Ok(match self {
            Self::Argument(text, _) => Box::new(text.as_bytes()),
            Self::File(path) => {
                with_progress(File::open(path).map_err(|error| with_hint(error, path))?, out)?
            }
            Self::Stdin => {
                if io::stdin().is_terminal() {
                    out.remark("reading standard input; end it with Ctrl-D");
                }
                Box::new(io::stdin().lock())
            }
        })
    }
}

fn with_progress(file: File, out: &mut Output) -> io::Result<Box<dyn Read + Send>> {
    Ok(match out.begin_progress(file.metadata()?.len()) {
        Some(bar) => Box::new(bar.wrap_read(file)),
        None => Box::new(file),
    })
}

/// Adds the remedy, if what was given as a file's name looks like octets.
fn with_hint(error: io::Error, path: &Path) -> io::Error {
    let name = path.as_os_str().as_encoded_bytes();
    if name.len() >= 8 && name.iter().all(|byte| byte.is_ascii_hexdigit() || b" :".contains(byte)) {
        return io::Error::other(format!("{error}; octets on the command line go after --hex"));
    }
    error
}
