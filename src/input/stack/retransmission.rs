//! Knows a chunk that was sent before, or that is out of turn, in a fixed amount of memory.

use std::collections::HashMap;

use foldhash::fast::RandomState;

use super::super::fingerprint::{fingerprint, mix};
use super::super::limits;

/// A fingerprint of each recent chunk, in the slot of its sequence number.
#[derive(Default)]
pub struct Seen(Vec<u64>);

impl Seen {
    /// Remembers a chunk, and says whether `flow` had these very octets under this number before.
    ///
    /// The octets count because made-up and merged captures reuse numbers for different messages.
    #[inline]
    pub fn repeats(&mut self, flow: u64, number: u32, octets: &[u8]) -> bool {
        if self.0.is_empty() {
            self.0 = vec![0; limits::REMEMBERED_CHUNKS];
        }
        let position = mix(flow, 0).wrapping_add(number.into());
        let chunk = fingerprint(position, octets);
        let slot = self.0.get_mut(position as usize % limits::REMEMBERED_CHUNKS);
        slot.is_some_and(|slot| std::mem::replace(slot, chunk) == chunk)
    }
}

/// After this many chunks in a row, a missing one was lost. A capture that was filtered lacks them all the time.
const UNBROKEN: u8 = 16;

/// For each direction of each association: the latest sequence number, and how many in a row led up to it.
#[derive(Debug, Default)]
pub struct Sequences(HashMap<u64, (u32, u8), RandomState>);

impl Sequences {
    /// Remembers a new chunk's number, and says whether it comes late or shows a loss. Made-up frames may all have one number.
    #[inline]
    pub fn jumps(&mut self, flow: u64, number: u32) -> bool {
        if self.0.len() > limits::ASSOCIATIONS {
            self.0.clear();
        }
        let (latest, run) = self.0.entry(flow).or_insert((number, 0));
        let step = number.wrapping_sub(std::mem::replace(latest, number)).cast_signed();
        let is_jump = step < 0 || (step > 1 && *run >= UNBROKEN);
        *run = if step > 1 { 1 } else { run.saturating_add(1) };
        is_jump
    }
}
