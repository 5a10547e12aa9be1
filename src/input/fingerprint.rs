//! A quick hash, for tables in which a collision costs one slot and no time.

/// Stands for `octets` in the context `seed`. It is never 0, so that 0 can mark an empty slot.
#[inline]
pub fn fingerprint(seed: u64, octets: &[u8]) -> u64 {
    let (blocks, tail) = octets.as_chunks::<16>();
    let last = match octets.last_chunk() {
        Some(end) => u128::from_le_bytes(*end),
        None => tail.iter().fold(0, |block, &octet| block << 8 | u128::from(octet)),
    };
    let absorb = |state: u64, block: u128| mix(block as u64, (block >> 64) as u64 ^ state);
    let start = mix(seed, octets.len() as u64);
    absorb(blocks.iter().map(|block| u128::from_le_bytes(*block)).fold(start, absorb), last).max(1)
}

/// Multiplies, and folds the two halves of the product together. The constants are digits of π.
#[inline]
pub fn mix(left: u64, right: u64) -> u64 {
    let product = u128::from(left ^ 0x243F_6A88_85A3_08D3) * u128::from(right ^ 0x1319_8A2E_0370_7344);
    product as u64 ^ (product >> 64) as u64
}
