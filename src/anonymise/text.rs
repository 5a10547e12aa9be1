//! Replaces a field that the walk shows as text. Its coding is found by holding the text against the octets.

use super::mapping::Mapping;

/// Fields whose text is no spelling of their octets, and how many octets in front only frame them.
const PLAIN_BITS: [(&str, usize); 3] = [("latitude", 0), ("longitude", 0), ("address", 1)];

/// The octets to write in place of `octets`, or `None` if their coding is not known.
pub(super) fn replace(mapping: &Mapping, name: &str, text: &str, octets: &[u8]) -> Option<Vec<u8>> {
    if text.as_bytes() == octets {
        return Some(mapping.text(octets));
    }
    if let Some((_, framing)) = PLAIN_BITS.iter().find(|(known, _)| *known == name) {
        return Some(mapping.bits(octets, |place| place >= 8 * framing));
    }
    packed_digits(mapping, text, octets)
        .or_else(|| labels(mapping, text, octets))
        .or_else(|| septets(mapping, text, octets))
}

/// Two digits an octet. A price or a network code has punctuation between them, and an order of its own.
fn packed_digits(mapping: &Mapping, text: &str, octets: &[u8]) -> Option<Vec<u8>> {
    let halves = || octets.iter().flat_map(|octet| [octet & 0x0F, octet >> 4]);
    let spells = |(character, half): (u8, u8)| match character {
        b'0'..=b'9' => half == character - b'0',
        _ => half > 9,
    };
    if text.len().div_ceil(2) == octets.len() && text.bytes().zip(halves()).all(spells) {
        return Some(mapping.packed(octets, text.len()));
    }
    let is_figure = text.bytes().all(|character| character.is_ascii_digit() || b".-".contains(&character));
    let is_packed = halves().all(|half| half <= 9 || half == 0x0F)
        && halves().filter(|half| *half <= 9).count() >= text.bytes().filter(u8::is_ascii_digit).count()
        && halves().all(|half| matches!(half, 0 | 0x0F) || text.as_bytes().contains(&(b'0' + half)));
    (is_figure && is_packed).then(|| mapping.packed(octets, 2 * octets.len()))
}

/// A name whose labels each follow their length.
fn labels(mapping: &Mapping, text: &str, octets: &[u8]) -> Option<Vec<u8>> {
    let counted = |name: &[u8]| -> Vec<u8> {
        let labels = name.split(|character| *character == b'.');
        labels.flat_map(|label| [label.len() as u8].into_iter().chain(label.iter().copied())).collect()
    };
    (counted(text.as_bytes()) == octets).then(|| counted(&mapping.text(text.as_bytes())))
}

/// Seven bits a character, from the low bit up, with letters and digits at their ASCII codes.
fn septets(mapping: &Mapping, text: &str, octets: &[u8]) -> Option<Vec<u8>> {
    let septets = regroup(octets, 8, 7);
    let is_alike =
        septets.iter().copied().filter(u8::is_ascii_digit).eq(text.bytes().filter(u8::is_ascii_digit))
            && text.bytes().filter(u8::is_ascii_alphabetic).all(|letter| septets.contains(&letter))
            && !text.is_empty();
    let mut packed = is_alike.then(|| regroup(&mapping.text(&septets), 7, 8))?;
    packed.truncate(octets.len());
    Some(packed)
}

/// Groups of `from` bits as groups of `to` bits, low bit first.
fn regroup(groups: &[u8], from: usize, to: usize) -> Vec<u8> {
    let bits: Vec<u8> =
        groups.iter().flat_map(|group| (0..from).map(move |shift| group >> shift & 1)).collect();
    bits.chunks(to).map(|group| group.iter().rfold(0, |high, bit| high << 1 | bit)).collect()
}
