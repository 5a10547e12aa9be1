//! Digits packed two to an octet.

use core::fmt::{self, Write};
use core::hash::{Hash, Hasher};
use core::iter::FusedIterator;

use super::DigitSource;

/// How the codes 10 to 15 are written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Alphabet {
    /// ISUP's address signals.
    Hex,
    /// The telephony BCD of mobile networks.
    Telephony,
}

impl Alphabet {
    #[inline]
    pub(super) const fn characters(self) -> &'static [u8; 16] {
        match self {
            Self::Hex => b"0123456789ABCDEF",
            Self::Telephony => b"0123456789*#abcf",
        }
    }

    #[inline]
    fn character(self, code: u8) -> u8 {
        self.characters().get(usize::from(code & 0x0F)).copied().unwrap_or(0)
    }
}

/// The digits of a number, borrowed as they are packed: two to an octet, the first in the low half.
///
/// As text, the codes 10 to 15 are `A` to `F`, so code 11 is `B`, code 12 `C` and ST (end of pulsing)
/// `F`. In the numbers of mobile networks they are `*`, `#`, `a`, `b`, `c` and `f`.
/// Comparison with a string ignores letter case.
///
/// ```
/// # use ss7wire::common::CalledPartyNumber;
/// let digits = CalledPartyNumber::parse(&[0x84, 0x10, 0x51, 0x55, 0x00])?.digits();
/// assert_eq!(digits, "15550");
/// assert_eq!(digits.strip_prefix("155").unwrap().to_string(), "50");
/// # Ok::<(), ss7wire::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct Digits<'a> {
    octets: &'a [u8],
    len: usize,
    /// Whether the first digit is in the high half of its octet.
    shifted: bool,
    pub(super) alphabet: Alphabet,
}

impl<'a> Digits<'a> {
    pub(super) const EMPTY: Self = Self::packed(&[], false);

    /// Address signals. If `odd`, the last half octet is a filler.
    #[inline]
    pub(crate) const fn packed(octets: &'a [u8], odd: bool) -> Self {
        // No slice is longer than half of what a `usize` can count.
        let len = (octets.len() * 2).saturating_sub(odd as usize);
        Self { octets, len, shifted: false, alphabet: Alphabet::Hex }
    }

    /// The same codes, written as mobile networks write them.
    #[inline]
    pub(super) const fn telephony(self) -> Self {
        Self { alphabet: Alphabet::Telephony, ..self }
    }

    /// The number of digits.
    #[inline]
    pub const fn len(&self) -> usize {
        self.len
    }

    /// Whether there are no digits.
    #[inline]
    pub const fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// The code, 0 to 15, of the digit at `index`.
    #[inline]
    pub fn get(&self, index: usize) -> Option<u8> {
        let place = (index < self.len).then(|| index + usize::from(self.shifted))?;
        self.octets.get(place / 2).map(|octet| octet >> (place % 2 * 4) & 0x0F)
    }

    /// The code, 0 to 15, of each digit.
    #[inline]
    pub fn iter(&self) -> DigitsIter<'a> {
        DigitsIter { digits: *self, next: 0 }
    }

    /// Each digit as a character.
    #[inline]
    pub fn chars(&self) -> impl DoubleEndedIterator<Item = char> + ExactSizeIterator + Clone + use<'a> {
        let alphabet = self.alphabet;
        self.iter().map(move |code| alphabet.character(code).into())
    }

    /// Whether the first digits are `prefix`.
    #[inline]
    pub fn starts_with(&self, prefix: &str) -> bool {
        let matches = |(code, typed): (u8, u8)| self.alphabet.character(code).eq_ignore_ascii_case(&typed);
        prefix.len() <= self.len && self.iter().zip(prefix.bytes()).all(matches)
    }

    /// The digits after `prefix`, if they start with it.
    #[inline]
    pub fn strip_prefix(&self, prefix: &str) -> Option<Self> {
        self.starts_with(prefix).then(|| self.skip(prefix.len()))
    }

    /// All but the first `count` digits.
    #[inline]
    #[must_use]
    pub fn skip(&self, count: usize) -> Self {
        let count = count.min(self.len);
        let place = count + usize::from(self.shifted);
        let octets = self.octets.get(place / 2..).unwrap_or_default();
        Self { octets, len: self.len - count, shifted: place % 2 == 1, ..*self }
    }

    /// At most the first `count` digits.
    #[inline]
    #[must_use]
    pub fn take(&self, count: usize) -> Self {
        Self { len: self.len.min(count), ..*self }
    }

    /// `prefix` and then these digits, for a builder.
    #[inline]
    pub fn with_prefix(&self, prefix: &'a str) -> DigitSource<'a> {
        DigitSource { text: prefix, packed: *self }
    }

    /// The octets that hold the digits, if the first starts an octet.
    #[inline]
    pub(super) fn aligned(&self) -> Option<&'a [u8]> {
        self.octets.get(..self.len.div_ceil(2)).filter(|_| !self.shifted)
    }

    /// The index and code of the first digit whose bit is not set in `signals`. 0 to 9 always pass.
    #[inline]
    pub(crate) fn first_outside(&self, signals: u16) -> Option<(usize, u8)> {
        // Up to eight octets in one word, some of them twice, and the last at the top.
        let word = match (self.octets, self.octets.len()) {
            (octets, 4..=8) => {
                let [start, end] =
                    [octets.first_chunk()?, octets.last_chunk()?].map(|&four| u32::from_le_bytes(four));
                u64::from(end) << 32 | u64::from(start)
            }
            (&[.., last], len @ ..4) => {
                let before =
                    |place: usize| self.octets.get(place).copied().filter(|_| place + 1 < len).unwrap_or(0);
                u64::from_le_bytes([before(0), before(1), 0, 0, 0, 0, 0, last])
            }
            ([], _) => 0,
            _ => u64::MAX,
        };
        // A half octet is above 9 when it has bit 4 and either bit 3 or bit 2.
        let above_nine = word & (word << 1 | word << 2) & 0x8888_8888_8888_8888;
        if above_nine == 0 {
            return None;
        }
        // A filler or an ST is in the last octet, so often there is no more to look at.
        let passes = |half: u64| (signals | 0x03FF) >> (half & 0x0F) & 1 != 0;
        let has_filler = self.len + usize::from(self.shifted) < 2 * self.octets.len();
        if above_nine << 8 == 0 && passes(word >> 56) && (has_filler || passes(word >> 60)) {
            return None;
        }
        Self::search_outside(self.octets, self.len, self.shifted, signals)
    }

    /// It takes the parts, so that the hot path need not put them in memory.
    #[cold]
    fn search_outside(octets: &'a [u8], len: usize, shifted: bool, signals: u16) -> Option<(usize, u8)> {
        let codes = Self { octets, len, shifted, ..Self::EMPTY }.iter();
        codes.enumerate().find(|&(_, code)| code > 9 && signals >> code & 1 == 0)
    }
}

impl fmt::Display for Digits<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const CHUNK: usize = 32;
        let padding = f.width().map_or(0, |width| width.saturating_sub(self.len));
        let before = match f.align() {
            Some(fmt::Alignment::Right) => padding,
            Some(fmt::Alignment::Center) => padding / 2,
            _ => 0,
        };
        (0..before).try_for_each(|_| f.write_char(f.fill()))?;
        let (mut start, mut left) = (usize::from(self.shifted), self.len);
        for octets in self.octets.chunks(CHUNK) {
            let mut text = [[0; 2]; CHUNK];
            for (pair, &octet) in text.iter_mut().zip(octets) {
                *pair = [self.alphabet.character(octet), self.alphabet.character(octet >> 4)];
            }
            let count = left.min(2 * CHUNK - start);
            let text = text.as_flattened().get(start..start + count).unwrap_or_default();
            f.write_str(str::from_utf8(text).unwrap_or_default())?;
            (start, left) = (0, left - count);
        }
        (before..padding).try_for_each(|_| f.write_char(f.fill()))
    }
}

impl fmt::Debug for Digits<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\"{self}\"")
    }
}

impl PartialEq for Digits<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.len == other.len && self.chars().eq(other.chars())
    }
}

impl Eq for Digits<'_> {}

impl Hash for Digits<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.len.hash(state);
        self.chars().for_each(|character| state.write_u8(character as u8));
    }
}

impl PartialEq<str> for Digits<'_> {
    #[inline]
    fn eq(&self, text: &str) -> bool {
        self.len == text.len() && self.starts_with(text)
    }
}

impl PartialEq<&str> for Digits<'_> {
    #[inline]
    fn eq(&self, text: &&str) -> bool {
        self == *text
    }
}

impl<'a> IntoIterator for Digits<'a> {
    type Item = u8;
    type IntoIter = DigitsIter<'a>;

    #[inline]
    fn into_iter(self) -> DigitsIter<'a> {
        self.iter()
    }
}

/// The codes of [`Digits`], each from 0 to 15.
#[derive(Clone, Debug)]
pub struct DigitsIter<'a> {
    digits: Digits<'a>,
    next: usize,
}

impl Iterator for DigitsIter<'_> {
    type Item = u8;

    #[inline]
    fn next(&mut self) -> Option<u8> {
        let code = self.digits.get(self.next)?;
        self.next += 1;
        Some(code)
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        let left = self.digits.len - self.next;
        (left, Some(left))
    }
}

impl DoubleEndedIterator for DigitsIter<'_> {
    #[inline]
    fn next_back(&mut self) -> Option<u8> {
        let last = self.digits.len.checked_sub(1).filter(|&last| last >= self.next)?;
        let code = self.digits.get(last);
        self.digits.len = last;
        code
    }
}

impl ExactSizeIterator for DigitsIter<'_> {}

impl FusedIterator for DigitsIter<'_> {}
