//! The two streams that the commands print to.

use std::fmt::Display;
use std::io::{self, IsTerminal, Write};

use anstream::AutoStream;
use clap::ColorChoice;
use indicatif::{ProgressBar, ProgressStyle};
use ss7wire::Severity;
use ss7wire::input::Fault;

use ss7wire::report::escape::Printable;
use ss7wire::report::{Page, Palette, findings};

use crate::status::Status;

const FLUSH_AT: usize = 64 << 10;
/// A shorter file is read before a bar could be seen.
const PROGRESS_FROM: u64 = 4 << 20;

/// Standard output behind a buffer, and standard error kept in order with it.
pub struct Output {
    /// What is yet to be written. Commands append whole lines.
    pub page: Page,
    pub stderr_palette: Palette,
    /// Whether a long file gets a progress bar. It suits a command that prints little.
    pub wants_progress: bool,
    progress: Option<ProgressBar>,
    error: Option<io::Error>,
}

impl Output {
    pub fn new(choice: ColorChoice) -> Self {
        Self {
            page: Page { text: String::with_capacity(2 * FLUSH_AT), palette: palette(choice, &io::stdout()) },
            stderr_palette: palette(choice, &io::stderr()),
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
        if self.page.text.len() >= FLUSH_AT {
            self.flush();
        }
    }

    pub fn flush(&mut self) {
        if !self.page.text.is_empty() && !self.is_closed() {
            let write = || write_to(io::stdout().lock(), self.page.palette, self.page.text.as_bytes());
            self.error = self.progress.as_ref().map_or_else(write, |bar| bar.suspend(write)).err();
        }
        self.page.text.clear();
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

    pub fn complain_of_fault(&mut self, fault: &Fault<'_>) {
        self.complain_of(fault.code, format_args!("{}: {}", fault.origin, fault.text));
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

/// Octets that need not be text. A failure shows in [`Output::finish`].
impl Write for Output {
    fn write(&mut self, octets: &[u8]) -> io::Result<usize> {
        Self::flush(self);
        if !self.is_closed() {
            self.error = write_to(io::stdout().lock(), Palette::PLAIN, octets).err();
        }
        Ok(octets.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

fn palette(choice: ColorChoice, stream: &impl anstream::stream::RawStream) -> Palette {
    let is_coloured = match choice {
        ColorChoice::Auto => {
            stream.is_terminal() && AutoStream::choice(stream) != anstream::ColorChoice::Never
        }
        ColorChoice::Always => true,
        ColorChoice::Never => false,
    };
    if is_coloured { Palette::COLOURED } else { Palette::PLAIN }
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
