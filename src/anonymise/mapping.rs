//! The keyed one-to-one mappings. Each keeps the length and the alphabet of what it is given.

use aes::Aes256;
use fpe::ff1::{FF1, FlexibleNumeralString};
use hmac::{Hmac, KeyInit, Mac};
use sha2::Sha256;

/// The last digits of a number are enciphered alone, so that its national and international forms still
/// end alike. Six is the fewest that FF1 takes, and what the dialogue table asks of two forms of a title.
const NUMBER_TAIL: usize = 6;
/// The time that FF1 takes grows with the square of its input.
const LONGEST_TAIL: usize = 64;
const SHORT_ROUNDS: u8 = 8;

pub(super) struct Mapping {
    mac: Hmac<Sha256>,
    cipher_key: [u8; 32],
}

impl Mapping {
    /// `None` for an empty key.
    pub fn new(key: &[u8]) -> Option<Self> {
        let mac = Hmac::<Sha256>::new_from_slice(key).ok().filter(|_| !key.is_empty())?;
        Some(Self { cipher_key: mac.clone().chain_update(b"cipher").finalize().into_bytes().into(), mac })
    }

    /// Maps the decimal digits among `signals` as one number. The others, such as `*` and ST, stay.
    pub fn signals(&self, signals: &mut [u8]) {
        self.permute_within(signals, 0, 10, NUMBER_TAIL);
    }

    /// Maps digits packed low half first. A filler may be a digit that a wrong flag hides, so it ends as 0 or F.
    pub fn packed(&self, octets: &[u8], count: usize) -> Vec<u8> {
        let mut halves: Vec<u8> = octets.iter().flat_map(|octet| [octet & 0x0F, octet >> 4]).collect();
        let count = count.min(halves.len());
        let (signals, fillers) = halves.split_at_mut(count);
        self.signals(signals);
        fillers.iter_mut().filter(|filler| **filler != 0).for_each(|filler| *filler = 0x0F);
        halves.as_chunks().0.iter().map(|[low, high]| high << 4 | low).collect()
    }

    /// Maps the digits of a text as a number, and its letters in their case. Spaces and the punctuation
    /// that ASCII and the GSM alphabet share stay, and any other character becomes `?`.
    pub fn text(&self, text: &[u8]) -> Vec<u8> {
        let lower = |character: &u8| match character {
            0 | b' '..=b'?' | b'A'..=b'Z' | b'a'..=b'z' => character.to_ascii_lowercase(),
            _ => b'?',
        };
        let mut mapped: Vec<u8> = text.iter().map(lower).collect();
        self.permute_within(&mut mapped, b'0', 10, NUMBER_TAIL);
        self.permute_within(&mut mapped, b'a', 26, LONGEST_TAIL);
        let upper = mapped.iter_mut().zip(text).filter(|(_, original)| original.is_ascii_uppercase());
        upper.for_each(|(character, _)| character.make_ascii_uppercase());
        mapped
    }

    /// Maps the bits of `octets` whose place, from the first octet's top bit, `is_chosen`.
    pub fn bits(&self, octets: &[u8], is_chosen: impl Fn(usize) -> bool) -> Vec<u8> {
        // A bit that is not chosen is set outside the alphabet.
        let symbol = |(place, bit): (usize, u8)| if is_chosen(place) { bit } else { bit | 2 };
        let bits = octets.iter().flat_map(|octet| (0..8).rev().map(move |shift| octet >> shift & 1));
        let mut bits: Vec<u8> = bits.enumerate().map(symbol).collect();
        self.permute_within(&mut bits, 0, 2, LONGEST_TAIL);
        bits.chunks(8).map(|octet| octet.iter().fold(0, |high, bit| high << 1 | bit & 1)).collect()
    }

    /// Maps a BER integer to one of the same sign and the same number of bits.
    pub fn integer(&self, content: &[u8]) -> Vec<u8> {
        let sign = if content.first().is_some_and(|first| *first >= 0x80) { 0xFF } else { 0 };
        let top = content.iter().enumerate().find(|(_, octet)| **octet != sign);
        let top =
            top.map_or(usize::MAX, |(index, octet)| index * 8 + (octet ^ sign).leading_zeros() as usize);
        self.bits(content, |place| place > top)
    }

    /// Maps those of `symbols` that lie among the `radix` codes from `zero`, as one string.
    fn permute_within(&self, symbols: &mut [u8], zero: u8, radix: u8, tail: usize) {
        let value = |symbol: u8| symbol.checked_sub(zero).filter(|value| *value < radix);
        let mut values: Vec<u8> = symbols.iter().copied().filter_map(value).collect();
        self.permute(&mut values, radix, tail);
        let places = symbols.iter_mut().filter(|symbol| value(**symbol).is_some());
        places.zip(values).for_each(|(symbol, value)| *symbol = zero + value);
    }

    /// Enciphers the last `tail` values as a block. Each one before is shuffled by a digest of all after it.
    fn permute(&self, values: &mut [u8], radix: u8, tail: usize) {
        let (head, tail) = values.split_at_mut(values.len().saturating_sub(tail));
        let mut after = self.mac.clone().chain_update([b'h', radix]).chain_update(&*tail);
        for value in head.iter_mut().rev() {
            let new = shuffled(*value, after.clone(), radix);
            after.update(&[std::mem::replace(value, new)]);
        }
        let block = FlexibleNumeralString::from(tail.iter().copied().map(u16::from).collect::<Vec<_>>());
        let cipher = FF1::<Aes256>::new(&self.cipher_key, radix.into()).ok();
        match cipher.and_then(|cipher| cipher.encrypt(&[], &block).ok()) {
            Some(block) => tail.iter_mut().zip(Vec::from(block)).for_each(|(value, new)| *value = new as u8),
            None => self.permute_short(tail, radix),
        }
    }

    /// FF1 refuses a string with fewer than a million values. This is a Feistel network in which each value
    /// in turn is shuffled by a digest of the others.
    fn permute_short(&self, values: &mut [u8], radix: u8) {
        for round in 0..SHORT_ROUNDS {
            for index in 0..values.len() {
                let (before, rest) = values.split_at_mut(index);
                let Some((value, after)) = rest.split_first_mut() else { return };
                let others = self.mac.clone().chain_update([b's', radix, round, index as u8]);
                *value = shuffled(*value, others.chain_update(before).chain_update(after), radix);
            }
        }
    }
}

/// The place of `value` in the shuffle of the alphabet that `digest` chooses. A mere shift would keep the
/// difference of two values, and under one key in ten would leave every lone digit as it is.
fn shuffled(mut value: u8, digest: Hmac<Sha256>, radix: u8) -> u8 {
    let digest: [u8; 32] = digest.finalize().into_bytes().into();
    // Fisher and Yates's swaps. The orders of 26 letters take 89 of these bits.
    let mut choices = digest.first_chunk().copied().map_or(0, u128::from_be_bytes);
    for last in 1..radix {
        let count = u128::from(last + 1);
        let other = (choices % count) as u8;
        choices /= count;
        if value == last {
            value = other;
        } else if value == other {
            value = last;
        }
    }
    value
}
