//! How a run ends.

use std::process::ExitCode;

/// The exit status. The worst is the greatest.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    #[default]
    Valid = 0,
    Invalid = 1,
    /// Wrong usage, unreadable input, or no message at all.
    Trouble = 2,
}

/// What a command gives: its status, or a sentence that says why it could not run.
pub type Outcome<T = Status> = Result<T, String>;

impl From<Status> for ExitCode {
    fn from(status: Status) -> Self {
        Self::from(status as u8)
    }
}
