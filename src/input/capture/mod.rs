//! Capture files, record by record.

pub mod pcap;
pub mod pcapng;

use super::limits;
use super::source::{Halt, Source};
use super::stack::Stack;

/// Brings the `len` octets of the next `part` into the window, or says why they cannot be had.
#[inline]
fn need(source: &mut Source<'_>, len: usize, part: &str, stack: &mut Stack<'_, '_>) -> Result<(), Halt> {
    if len <= limits::RECORD && source.fill(len, stack)? {
        Ok(())
    } else {
        Err(unavailable(source, len, part, stack))
    }
}

#[cold]
fn unavailable(source: &Source<'_>, len: usize, part: &str, stack: &Stack<'_, '_>) -> Halt {
    let (at, progress, most) = (source.position(), stack.progress(), limits::RECORD);
    if len > most {
        let text = format!(
            "the capture is damaged or too large {progress}: the {part} at octet {at} claims {len} octets, \
             and the limit is {most}"
        );
        return Halt::broken("limit-record", text);
    }
    let left = source.window().len();
    let text =
        format!("the capture is cut {progress}: the {part} at octet {at} needs {len} octets, and has {left}");
    Halt::broken("capture-cut", text)
}

#[cold]
fn damaged(source: &Source<'_>, stack: &Stack<'_, '_>, why: &str) -> Halt {
    let (at, progress) = (source.position(), stack.progress());
    Halt::broken("capture-damaged", format!("the capture is damaged {progress}, at octet {at}: {why}"))
}

/// The byte order of the machine that wrote the file.
#[derive(Clone, Copy)]
struct Order {
    big_endian: bool,
}

impl Order {
    /// The `N` octets at `at`, high first. Callers have checked that they are there.
    #[inline]
    fn field<const N: usize>(self, octets: &[u8], at: usize) -> [u8; N] {
        let mut field = octets.get(at..).and_then(<[u8]>::first_chunk).copied().unwrap_or([0; N]);
        if !self.big_endian {
            field.reverse();
        }
        field
    }

    #[inline]
    fn u16(self, octets: &[u8], at: usize) -> u16 {
        u16::from_be_bytes(self.field(octets, at))
    }

    #[inline]
    fn u32(self, octets: &[u8], at: usize) -> u32 {
        u32::from_be_bytes(self.field(octets, at))
    }
}
