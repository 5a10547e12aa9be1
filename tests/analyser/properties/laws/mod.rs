//! What must hold for any input. The fuzz targets and the seeded tests both run this code.
//!
//! Each public function here is one fuzz target, and panics if its input breaks a law.

mod accessors;
mod anonymise;
mod ber;
mod bisup;
mod builders;
mod calls;
mod exchange;
mod forms;
mod generated;
mod input;
mod json;
mod logs;
mod modules;
mod printed;
mod reassembly;
mod reports;
mod tcap;
mod threads;
mod transport;
mod walk;

use std::fmt::{self, Debug, Write};

use ss7wire::{Encode, Error, Finding};

pub use anonymise::check as anonymise;
pub use builders::check as builders;
pub use calls::check as calls;
pub use generated::check as generated;
pub(crate) use generated::generate;
pub use input::check as input;
pub use json::check as json;
pub use logs::check as logs;
pub use modules::check as modules;
pub use reassembly::check as reassembly;
pub use reports::check as reports;
pub use tcap::check as tcap;
pub(crate) use tcap::{BARE, reading};
pub use threads::check as threads;
pub(crate) use walk::walk;

/// The settings of an exchange, and then a B-ISUP message.
pub fn bisup(input: &[u8]) {
    bisup::check(input.get(exchange::SETTINGS..).unwrap_or_default());
    exchange::check(input);
}

/// The layers that know no payload.
pub fn framing(octets: &[u8]) {
    ber::check(octets);
    transport::check(octets);
}

/// The input of a target that makes its own traffic, as a row of choices. Past its end they are all 0.
struct Choices<'a>(&'a [u8]);

impl<'a> Choices<'a> {
    fn are_left(&self) -> bool {
        !self.0.is_empty()
    }

    fn octet(&mut self) -> u8 {
        self.0.split_off_first().copied().unwrap_or(0)
    }

    fn flag(&mut self) -> bool {
        self.octet() & 1 == 1
    }

    /// A number of `len` octets.
    fn number(&mut self, len: usize) -> u32 {
        (0..len).fold(0, |high, _| high << 8 | u32::from(self.octet()))
    }

    fn below(&mut self, bound: usize) -> usize {
        self.number(if bound > 256 { 2 } else { 1 }) as usize % bound
    }

    fn one_of<T: Copy>(&mut self, all: &[T]) -> T {
        all[self.below(all.len())]
    }

    /// Fewer than `bound` octets.
    fn octets(&mut self, bound: usize) -> &'a [u8] {
        let len = self.below(bound).min(self.0.len());
        self.0.split_off(..len).unwrap()
    }
}

/// Formats a value for nobody. Most views call every accessor to do so.
fn show(value: impl Debug) {
    struct Nowhere;
    impl Write for Nowhere {
        fn write_str(&mut self, _: &str) -> fmt::Result {
            Ok(())
        }
    }
    write!(Nowhere, "{value:?}").expect("Debug fails only if its writer does");
}

/// A finding points into the input, and can be put in words.
#[track_caller]
fn assert_located(finding: impl Into<Finding>, octets: &[u8]) {
    let finding = finding.into();
    assert!(finding.span().end <= octets.len(), "{finding:?} lies beyond {} octets", octets.len());
    show(finding);
}

/// What a parser gave, or nothing if it failed, which must be at a place in the input.
#[track_caller]
fn accepted<T>(outcome: Result<T, impl Into<Finding>>, octets: &[u8]) -> Option<T> {
    outcome.map_err(|error| assert_located(error, octets)).ok()
}

/// `part` is borrowed from `whole`.
#[track_caller]
fn assert_inside(part: &[u8], whole: &[u8]) {
    let (inner, outer) = (part.as_ptr_range(), whole.as_ptr_range());
    assert!(part.is_empty() || (outer.start <= inner.start && inner.end <= outer.end), "not a borrow");
}

/// The octets of a value. They take `encoded_len` exactly, and a buffer one short says so.
fn encoded(value: impl Encode) -> Result<Vec<u8>, Error> {
    let len = value.encoded_len()?;
    let mut buffer = vec![0xA5; len];
    assert_eq!(value.encode(&mut buffer)?.len(), len);
    if let Some(short) = len.checked_sub(1) {
        assert_eq!(value.encode(&mut vec![0; short]).map_err(|error| error.needed()), Err(Some(len)));
    }
    Ok(buffer)
}
