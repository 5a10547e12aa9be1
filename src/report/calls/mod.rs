//! The forms of a call: its line, its ladder in text and in a web page, and the counts over all calls.

mod html;
mod ladder;
mod line;
mod plot;
mod rung;
mod saver;
mod statistics;
mod transcript;

pub use html::Html;
pub use ladder::write as write_ladder;
pub use line::{push_junit_case, write as write_line};
pub use saver::Saver;
pub use statistics::Statistics;
pub use transcript::{Transcript, Transcripts};
