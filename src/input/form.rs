//! Tells the forms of input apart by their first octets.

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};

use super::unpack::Packing;

/// This many octets settle the form.
const SAMPLE: usize = 32;

pub enum Form {
    Pcap,
    Pcapng,
    Packed(Packing),
    /// In UTF-8, or in a code page that agrees with ASCII.
    Text,
    Utf16(&'static Encoding),
    Raw,
    /// A known format that is not read: what it is, and what to do.
    Foreign(&'static str, &'static str),
}

const UNPACK: &str = "unpack it first";
const CONVERT: &str = "convert it with `editcap -F pcapng`";

impl Form {
    /// Whether `start` is enough to tell. A short line is, because the next may be long in coming.
    pub fn is_settled_by(start: &[u8]) -> bool {
        start.len() >= SAMPLE
            || (start.len() > 4
                && start.ends_with(b"\n")
                && start.iter().all(|octet| octet.is_ascii() && !is_control(octet)))
    }

    pub fn of(start: &[u8]) -> Self {
        let start = start.get(..SAMPLE).unwrap_or(start);
        match start {
            [0xD4, 0xC3, 0xB2, 0xA1, ..] | [0xA1, 0xB2, 0xC3, 0xD4, ..] => Self::Pcap,
            // With nanoseconds, and with the longer records of some old Linux tools.
            [0x4D, 0x3C, 0xB2, 0xA1, ..] | [0xA1, 0xB2, 0x3C, 0x4D, ..] | [0x34, 0xCD, 0xB2, 0xA1, ..] => {
                Self::Pcap
            }
            [0x0A, 0x0D, 0x0D, 0x0A, ..] => Self::Pcapng,
            [0x1F, 0x8B, ..] => Self::Packed(Packing::Gzip),
            // The second is a frame to skip, with which `pzstd` starts.
            [0x28, 0xB5, 0x2F, 0xFD, ..] | [0x50..=0x5F, 0x2A, 0x4D, 0x18, ..] => Self::Packed(Packing::Zstd),
            [0x04, 0x22, 0x4D, 0x18, ..] => Self::Foreign("compressed with lz4", UNPACK),
            [0xFD, b'7', b'z', b'X', b'Z', ..] => Self::Foreign("compressed with xz", UNPACK),
            [b'B', b'Z', b'h', ..] => Self::Foreign("compressed with bzip2", UNPACK),
            [b'P', b'K', 3, 4, ..] => Self::Foreign("a zip archive", UNPACK),
            [b's', b'n', b'o', b'o', b'p', 0, ..] => Self::Foreign("a snoop capture", CONVERT),
            [b'G', b'M', b'B', b'U', ..] => Self::Foreign("a Network Monitor capture", CONVERT),
            [0, 0, 2, 0, 0x12, 5, 0, 0x10, ..] => Self::Foreign("a Tektronix K12 capture", CONVERT),
            [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => {
                Self::Foreign("UTF-32 text", "save it as UTF-8")
            }
            _ if start.starts_with(b"{\"protocol\":") => {
                Self::Foreign("decoded JSON", "pipe it through `ss7wire encode` first")
            }
            [0xFF, 0xFE, ..] => Self::Utf16(UTF_16LE),
            [0xFE, 0xFF, ..] => Self::Utf16(UTF_16BE),
            [a, 0, b, 0, c, 0, d, 0, ..] if [a, b, c, d].into_iter().all(is_text) => Self::Utf16(UTF_16LE),
            [0, a, 0, b, 0, c, 0, d, ..] if [a, b, c, d].into_iter().all(is_text) => Self::Utf16(UTF_16BE),
            // Every message has a small number among its first octets: a length, a pointer or a tag.
            _ if start.iter().any(is_control) => Self::Raw,
            _ => Self::Text,
        }
    }
}

/// Whether text never holds this octet. It may hold white space, a DOS end mark and an escape.
fn is_control(octet: &u8) -> bool {
    matches!(octet, 0..=8 | 0x0E..=0x19 | 0x1C..=0x1F)
}

fn is_text(octet: &u8) -> bool {
    *octet != 0 && !is_control(octet)
}
