//! Packs digits for a builder.

use core::fmt;

use super::Digits;
use super::digits::Alphabet;
use crate::encode::Writer;
use crate::format::refuse;
use crate::{Code, Finding};

/// The code of a character that is no digit.
const INVALID: u8 = 0xFF;

/// The code of each character, in either letter case.
#[expect(clippy::indexing_slicing, reason = "only run at compile time")]
const fn codes(alphabet: Alphabet) -> [u8; 256] {
    let (mut table, mut code) = ([INVALID; 256], 0);
    while code < 16 {
        let character = alphabet.characters()[code];
        table[character.to_ascii_lowercase() as usize] = code as u8;
        table[character.to_ascii_uppercase() as usize] = code as u8;
        code += 1;
    }
    table
}

static HEX_CODES: [u8; 256] = codes(Alphabet::Hex);
static TELEPHONY_CODES: [u8; 256] = codes(Alphabet::Telephony);

/// The digits that a builder takes: a string, another view's [`Digits`], or
/// [one and then the other](Digits::with_prefix).
///
/// A character that is no digit is an error when the builder is encoded.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct DigitSource<'a> {
    pub(super) text: &'a str,
    pub(super) packed: Digits<'a>,
}

impl DigitSource<'_> {
    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.text.len().saturating_add(self.packed.len())
    }

    #[inline]
    pub(crate) fn is_odd(&self) -> bool {
        self.len() % 2 == 1
    }

    /// Writes address signals, and `filler` after an odd number of them. `name` is what holds them.
    #[cfg_attr(not(debug_assertions), inline(always))] // for the row iam-build-fields
    pub(crate) fn write(&self, name: &'static str, filler: u8, writer: &mut Writer<'_>) {
        self.write_in(Alphabet::Hex, name, filler, writer);
    }

    #[cfg_attr(not(debug_assertions), inline(always))] // for the row iam-build-fields
    pub(super) fn write_in(
        &self,
        alphabet: Alphabet,
        name: &'static str,
        filler: u8,
        writer: &mut Writer<'_>,
    ) {
        let start = writer.position();
        let mut room = writer.reserve(self.len().div_ceil(2));
        if self.packed.is_empty()
            && let Some(room) = &mut room
            && pack_decimal(self.text.as_bytes(), filler, room).is_some()
        {
            return;
        }
        // A copy, so that the builder need not be in memory.
        if let Some(index) = { *self }.pack(alphabet, filler, room) {
            let finding = Finding::new(Code::INVALID_DIGIT, start.saturating_add(index / 2));
            refuse(writer, finding.about(name).with(index + 1, 0));
        }
    }

    /// Fills `room`, if there is any, and gives the index of the first character that is no digit.
    fn pack(&self, alphabet: Alphabet, filler: u8, room: Option<&mut [u8]>) -> Option<usize> {
        let table = if alphabet == Alphabet::Hex { &HEX_CODES } else { &TELEPHONY_CODES };
        let code = |character: u8| table.get(usize::from(character)).copied().unwrap_or(INVALID);
        let same_alphabet = self.packed.alphabet == alphabet;
        // Above 9 the alphabets disagree, so only decimal digits cross from one to the other.
        let carried = |code: u8| if same_alphabet || code <= 9 { code } else { INVALID };
        let all = || self.text.bytes().map(code).chain(self.packed.iter().map(carried));

        let mut seen = 0;
        let mut pack = |low: u8, high: u8| {
            seen |= low | high;
            low | high << 4
        };
        match (room, self.packed.aligned()) {
            (Some(room), _) if self.packed.is_empty() => {
                let (pairs, last) = self.text.as_bytes().as_chunks();
                for (octet, &[low, high]) in room.iter_mut().zip(pairs) {
                    *octet = pack(code(low), code(high));
                }
                if let (Some(octet), &[low]) = (room.last_mut(), last) {
                    *octet = pack(code(low), filler);
                }
            }
            (Some(room), Some(octets))
                if same_alphabet && self.text.is_empty() && room.len() == octets.len() =>
            {
                room.copy_from_slice(octets);
                if let Some(last) = room.last_mut().filter(|_| self.is_odd()) {
                    *last = pack(*last & 0x0F, filler);
                }
            }
            (Some(room), _) => {
                let mut codes = all();
                room.fill_with(|| pack(codes.next().unwrap_or(filler), codes.next().unwrap_or(filler)));
            }
            // Nothing was packed, so the search below must look for itself.
            (None, _) => seen = INVALID,
        }
        if seen > 0x0F { all().position(|code| code == INVALID) } else { None }
    }
}

/// Packs 8 to 16 decimal digits, as most numbers are, in two words that may overlap. `None` for any other text.
#[inline(always)] // for the row iam-build-fields
fn pack_decimal(text: &[u8], filler: u8, room: &mut [u8]) -> Option<()> {
    const EACH: u64 = u64::from_le_bytes([1; 8]);
    let [first, mut last] =
        [text.first_chunk()?, text.last_chunk()?].map(|&eight| u64::from_le_bytes(eight) ^ (0x30 * EACH));
    // Adding 6 to a code above 9 sets a bit in the high half.
    let seen = first | last | first.wrapping_add(6 * EACH) | last.wrapping_add(6 * EACH);
    if text.len() > 16 || seen & (0xF0 * EACH) != 0 {
        return None;
    }
    if text.len() % 2 == 1 {
        last = last >> 8 | u64::from(filler) << 56;
    }
    let squeeze = |codes: u64| {
        let pairs = (codes | codes >> 4) & 0x00FF_00FF_00FF_00FF;
        let fours = (pairs | pairs >> 8) & 0x0000_FFFF_0000_FFFF;
        ((fours | fours >> 16) as u32).to_le_bytes()
    };
    *room.first_chunk_mut()? = squeeze(first);
    *room.last_chunk_mut()? = squeeze(last);
    Some(())
}

impl<'a, S: AsRef<str> + ?Sized> From<&'a S> for DigitSource<'a> {
    #[inline]
    fn from(text: &'a S) -> Self {
        Self { text: text.as_ref(), packed: Digits::EMPTY }
    }
}

impl<'a> From<Digits<'a>> for DigitSource<'a> {
    #[inline]
    fn from(packed: Digits<'a>) -> Self {
        Self { text: "", packed }
    }
}

impl fmt::Debug for DigitSource<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\"{}{}\"", self.text.escape_debug(), self.packed)
    }
}
