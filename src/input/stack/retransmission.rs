//! Knows a chunk that was sent before, in a fixed amount of memory.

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
