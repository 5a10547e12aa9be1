//! What the commands print, one file a form, and the buffer that they print into.

pub mod decision;
pub mod escape;
pub mod fields;
pub mod findings;
pub mod heading;
pub mod json;
pub mod oneline;
pub mod record;
mod style;
pub mod summary;
pub mod tree;

use std::fmt::Display;
use std::io::{self, IsTerminal, Write};

use anstream::AutoStream;
use clap::ColorChoice;
use indicatif::{ProgressBar, ProgressStyle};
use ss7wire::Severity;

pub use style::Palette;

use crate::status::Status;
use escape::Printable;

/// `write!` into a `String`, which cannot fail.
macro_rules! put {
    ($text:expr, $($arguments:tt)*) => {{
        let _ = std::fmt::Write::write_fmt($text, format_args!($($arguments)*));
    }};
}
pub(crate) use put;

const FLUSH_AT: usize = 64 << 10;
/// A shorter file is read before a bar could be seen.
const PROGRESS_FROM: u64 = 4 << 20;

/// Standard output behind a buffer, and standard error kept in order with it.
pub struct Output {
    /// What is yet to be written. Commands append whole lines.
    pub text: String,
    pub palette: Palette,
    pub stderr_palette: Palette,
    /// Whether a long file gets a progress bar. It suits a command that prints little.
    pub wants_progress: bool,
    progress: Option<ProgressBar>,
    error: Option<io::Error>,
}

impl Output {
    pub fn new(choice: ColorChoice) -> Self {
        Self {
            text: String::with_capacity(2 * FLUSH_AT),
            palette: Palette::new(choice, &io::stdout()),
            stderr_palette: Palette::new(choice, &io::stderr()),
            wants_progress: false,
            progress: None,
            error: None,
        }
    }

    /// Whether writing has failed, as it does when the reader of a pipe has had enough.
    pub fn is_closed(&self) -> bool {
        self.error.is_some()
    }

    #[inline]
    pub fn flush_if_full(&mut self) {
        if self.text.len() >= FLUSH_AT {
            self.flush();
        }
    }

    pub fn flush(&mut self) {
        if !self.text.is_empty() && !self.is_closed() {
            let write = || write_to(io::stdout().lock(), self.palette, self.text.as_bytes());
            self.error = self.progress.as_ref().map_or_else(write, |bar| bar.suspend(write)).err();
        }
        self.text.clear();
    }

    /// Writes octets that need not be text.
    pub fn write_octets(&mut self, octets: &[u8]) {
        self.flush();
        if !self.is_closed() {
            self.error = write_to(io::stdout().lock(), Palette::PLAIN, octets).err();
        }
    }

    /// Writes whole lines to standard error, after all that went before on standard output.
    pub fn aside(&mut self, lines: &str) {
        self.flush();
        let write = || write_to(io::stderr().lock(), self.stderr_palette, lines.as_bytes());
        // There is nowhere left to report a failure to.
        let _ = self.progress.as_ref().map_or_else(write, |bar| bar.suspend(write));
    }

    /// Tells the user something that is neither a result nor an error.
    pub fn remark(&mut self, text: impl Display) {
        self.flush();
        if !self.is_closed() {
            self.aside(&format!("ss7wire: {}\n", Printable(text)));
        }
    }

    pub fn complain(&mut self, text: impl Display) {
        self.complain_of("", text);
    }

    /// Reports an error that has a stable code.
    pub fn complain_of(&mut self, code: &str, text: impl Display) {
        let mut line = String::new();
        findings::headline(&mut line, self.stderr_palette, Severity::Error, code, text);
        self.aside(&line);
    }

    /// A bar for a file of `len` octets, if a person is watching and the wait is worth one.
    pub fn begin_progress(&mut self, len: u64) -> Option<&ProgressBar> {
        if len >= PROGRESS_FROM && io::stderr().is_terminal() && self.wants_progress {
            let style = ProgressStyle::with_template("{wide_bar} {bytes}/{total_bytes}, {eta} left").ok()?;
            self.progress = Some(ProgressBar::new(len).with_style(style));
        }
        self.progress.as_ref()
    }

    pub fn end_progress(&mut self) {
        if let Some(bar) = self.progress.take() {
            bar.finish_and_clear();
        }
    }

    /// Writes what is left. A closed pipe is no trouble; a full disk is.
    pub fn finish(mut self) -> Status {
        self.flush();
        match self.error.take() {
            Some(error) if error.kind() != io::ErrorKind::BrokenPipe => {
                self.complain(format_args!("cannot write the output: {error}"));
                Status::Trouble
            }
            _ => Status::Valid,
        }
    }
}

fn write_to<S>(mut stream: S, palette: Palette, octets: &[u8]) -> io::Result<()>
where
    S: anstream::stream::RawStream + anstream::stream::AsLockedWrite,
{
    if palette == Palette::PLAIN {
        return stream.write_all(octets).and_then(|()| stream.flush());
    }
    // An old Windows console needs the escape sequences translated.
    let mut stream = AutoStream::always(stream);
    stream.write_all(octets).and_then(|()| stream.flush())
}
