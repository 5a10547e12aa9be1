//! Follows calls, and checks the order of their messages.
//!
//! A call is one TCAP dialogue, or one B-ISUP call or maintenance exchange. A [`Tracker`] takes messages
//! in the order in which they were seen. It gives back a [`Step`] for each, and each [`Call`] once it is over.
//!
#![doc = include_str!("../../docs/calls.md")]

mod call;
mod charging;
mod finding;
mod history;
mod losses;
mod options;
mod progress;
mod read;
mod record;
mod relays;
mod rules;
mod ssf;
mod step;
mod tracker;

pub use call::{Call, Outcome, Trouble};
pub use finding::{Finding, Position};
pub use options::Options;
pub use ssf::{Armed, Ssf, State};
pub use step::Step;
pub use tracker::{Event, Tracker};

pub use crate::input::dialogues::{Address, Side};
