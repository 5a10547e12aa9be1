//! Knows a message that is seen going into a relay, and then coming out.

use crate::input::dialogues::digest;

/// A message that is crowded out passes for a repeat, which only costs checks.
const SLOTS: usize = 1 << 14;

/// A digest of each recent message together with the point code that it went to.
#[derive(Debug, Default)]
pub(super) struct Relays(Vec<u32>);

impl Relays {
    /// Notes a sight of a call's message, and says whether it comes from where an earlier sight went.
    #[inline]
    pub fn pass(&mut self, call: u64, message: u32, hop: [u32; 2]) -> bool {
        if self.0.is_empty() {
            self.0 = vec![0; SLOTS];
        }
        let [from, to] = hop.map(|point_code| digest((call, message, point_code)));
        let arrival = self.0.get_mut(from as usize % SLOTS).filter(|slot| **slot == from && from != to);
        let is_relayed = arrival.map(std::mem::take).is_some();
        if let Some(slot) = self.0.get_mut(to as usize % SLOTS) {
            *slot = to;
        }
        is_relayed
    }
}
