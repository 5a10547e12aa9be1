//! Colour.

use anstream::AutoStream;
use anstream::stream::RawStream;
use anstyle::{AnsiColor, Style};
use clap::ColorChoice;
use ss7wire::Severity;

/// The styles of one stream. `{style}` starts one and `{style:#}` ends it; a plain one prints nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Palette {
    is_coloured: bool,
}

impl Palette {
    pub const PLAIN: Self = Self { is_coloured: false };

    pub(super) fn new(choice: ColorChoice, stream: &impl RawStream) -> Self {
        let is_coloured = match choice {
            ColorChoice::Auto => {
                stream.is_terminal() && AutoStream::choice(stream) != anstream::ColorChoice::Never
            }
            ColorChoice::Always => true,
            ColorChoice::Never => false,
        };
        Self { is_coloured }
    }

    pub fn severity(self, severity: Severity) -> Style {
        let colour = match severity {
            Severity::Error => AnsiColor::Red,
            Severity::Warning => AnsiColor::Yellow,
            Severity::Note => AnsiColor::Cyan,
        };
        self.pick(colour.on_default().bold())
    }

    pub fn strong(self) -> Style {
        self.pick(Style::new().bold())
    }

    pub fn faint(self) -> Style {
        self.pick(Style::new().dimmed())
    }

    pub fn value(self) -> Style {
        self.pick(AnsiColor::Green.on_default())
    }

    pub fn gutter(self) -> Style {
        self.pick(AnsiColor::Blue.on_default().bold())
    }

    fn pick(self, style: Style) -> Style {
        if self.is_coloured { style } else { Style::new() }
    }
}
