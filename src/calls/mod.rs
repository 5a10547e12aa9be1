//! Follows calls, and checks the order of their messages.
//!
//! A call is one TCAP dialogue, or one B-ISUP call or maintenance exchange. A [`Tracker`] takes messages
//! in the order in which they were seen. It gives back a [`Step`] for each, and each [`Call`] once it is over.
//!
//! `docs/calls.md` gives the rules and the limits, and `examples/monitor.rs` is a whole monitor.
//!
//! ```
//! use std::time::Duration;
//! use ss7wire::Reading;
//! use ss7wire::calls::{Address, Event, Tracker};
//!
//! let [switch, scp] = [100, 200].map(|code| Address::default().with_point_code(code));
//! let begin = [0x62, 3, 0x48, 1, 7];
//! // A result for invoke id 1, which the switch never used.
//! let end = [0x64, 10, 0x49, 1, 7, 0x6C, 5, 0xA2, 3, 2, 1, 1];
//!
//! let (mut tracker, mut codes) = (Tracker::default(), Vec::new());
//! for (octets, from, to) in [(&begin[..], switch, scp), (&end[..], scp, switch)] {
//!     tracker.feed(Reading::Tcap(None), octets, from, to, Duration::ZERO, |event| {
//!         if let Event::Step(step) = event {
//!             codes.extend(step.findings().iter().map(|finding| finding.code().name()));
//!         }
//!     });
//! }
//! assert_eq!(codes, ["tc-answer-unknown"]);
//! ```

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
