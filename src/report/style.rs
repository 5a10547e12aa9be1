//! Colour.

use crate::Severity;
use anstyle::{AnsiColor, Style};

/// The styles of one stream. `{style}` starts one and `{style:#}` ends it; a plain one prints nothing.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Palette {
    is_coloured: bool,
}

impl Palette {
    pub const PLAIN: Self = Self { is_coloured: false };
    pub const COLOURED: Self = Self { is_coloured: true };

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
