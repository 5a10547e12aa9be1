//! Knows a chunk that was sent before, in a fixed amount of memory.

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
        let flow = mix(flow, 0);
        let (blocks, tail) = octets.as_chunks::<16>();
        let mut last = [0; 16];
        match octets.last_chunk() {
            Some(end) => last = *end,
            None => last[..tail.len()].copy_from_slice(tail),
        }
        let absorb = |state: u64, block: &[u8; 16]| {
            let block = u128::from_le_bytes(*block);
            mix(block as u64, (block >> 64) as u64 ^ state)
        };
        let start = mix(flow, u64::from(number) << 32 | octets.len() as u64);
        // An empty slot holds 0, which no fingerprint is.
        let fingerprint = absorb(blocks.iter().fold(start, absorb), &last) | 1;
        let slot = (flow as usize).wrapping_add(number as usize) % limits::REMEMBERED_CHUNKS;
        std::mem::replace(&mut self.0[slot], fingerprint) == fingerprint
    }
}

/// Multiplies, and folds the two halves of the product together. The constants are digits of π.
#[inline]
fn mix(left: u64, right: u64) -> u64 {
    let product = u128::from(left ^ 0x243F_6A88_85A3_08D3) * u128::from(right ^ 0x1319_8A2E_0370_7344);
    product as u64 ^ (product >> 64) as u64
}
