//! Text in the GSM 7-bit default alphabet (3GPP TS 23.038), packed from the low bit up.

use core::fmt::Write;

use crate::encode::Writer;
use crate::format::parts::Text;

/// The characters by their codes.
const ALPHABET: &str = "@£$¥èéùìòÇ\nØø\rÅåΔ_ΦΓΛΩΠΨΣΘΞ\x1BÆæßÉ !\"#¤%&'()*+,-./0123456789:;<=>?\
                        ¡ABCDEFGHIJKLMNOPQRSTUVWXYZÄÖÑÜ§¿abcdefghijklmnopqrstuvwxyzäöñüà";
const ESCAPE: u8 = 0x1B;
/// The characters that follow an escape.
const EXTENDED: [(u8, char); 10] = [
    (0x0A, '\x0C'),
    (0x14, '^'),
    (0x28, '{'),
    (0x29, '}'),
    (0x2F, '\\'),
    (0x3C, '['),
    (0x3D, '~'),
    (0x3E, ']'),
    (0x40, '|'),
    (0x65, '€'),
];

/// The seven bits at `index`. Those past the end are 0.
fn septet(octets: &[u8], index: usize) -> u8 {
    let octet = |place| octets.get(place).copied().unwrap_or(0);
    let (place, shift) = (index * 7 / 8, index * 7 % 8);
    (u16::from_le_bytes([octet(place), octet(place + 1)]) >> shift) as u8 & 0x7F
}

/// The number of septets. Seven characters leave room for an eighth, which is then 0.
fn count(octets: &[u8]) -> usize {
    let room = octets.len() * 8 / 7;
    room - usize::from(room > 0 && room.is_multiple_of(8) && septet(octets, room - 1) == 0)
}

/// Each character, or the index of the octet in which a bad one starts.
fn characters(octets: &[u8]) -> impl Iterator<Item = Result<char, usize>> {
    let mut septets = (0..count(octets)).map(|index| (index, septet(octets, index)));
    core::iter::from_fn(move || {
        let (index, code) = septets.next()?;
        let character = match code {
            ESCAPE => {
                septets.next().and_then(|(_, code)| Some(EXTENDED.iter().find(|pair| pair.0 == code)?.1))
            }
            _ => ALPHABET.chars().nth(code.into()),
        };
        Some(character.ok_or(index * 7 / 8))
    })
}

fn write(text: &str, writer: &mut Writer<'_>) -> Option<()> {
    let (mut bits, mut held) = (0u16, 0);
    for character in text.chars() {
        let plain =
            ALPHABET.chars().position(|known| known == character).filter(|&code| code != usize::from(ESCAPE));
        let codes = match plain {
            Some(code) => [None, Some(code as u8)],
            None => [Some(ESCAPE), Some(EXTENDED.iter().find(|pair| pair.1 == character)?.0)],
        };
        for code in codes.into_iter().flatten() {
            (bits, held) = (bits | u16::from(code) << held, held + 7);
            if held >= 8 {
                writer.put_u8(bits as u8);
                (bits, held) = (bits >> 8, held - 8);
            }
        }
    }
    if held > 0 {
        writer.put_u8(bits as u8);
    }
    // An eighth character of code 0 would be read as padding.
    (held > 0 || !text.ends_with('@')).then_some(())
}

pub(super) const GSM_TEXT: Text = Text {
    name: "text",
    form: "text in the GSM alphabet",
    coding: "7 bits a character, from the low bit up",
    len: 0..=40,
    first_invalid: |octets| {
        let padding = (septet(octets, count(octets)) != 0).then(|| octets.len().saturating_sub(1));
        characters(octets).find_map(Result::err).or(padding)
    },
    show: |octets, f| characters(octets).flatten().try_for_each(|character| f.write_char(character)),
    write,
    samples: &["Test", "Prepaid", "5€ bonus"],
};
