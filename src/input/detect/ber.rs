//! Measures a BER value without checking it.

const MAX_DEPTH: usize = 64;

/// The size of a header, and the length in it unless that is indefinite.
pub fn header(octets: &[u8]) -> Option<(usize, Option<usize>)> {
    let (first, rest) = octets.split_first()?;
    let tag = match first & 0x1F {
        0x1F => 2 + rest.iter().take(5).position(|octet| octet & 0x80 == 0)?,
        _ => 1,
    };
    match usize::from(*octets.get(tag)?) {
        0x80 => Some((tag + 1, None)),
        len @ ..0x80 => Some((tag + 1, Some(len))),
        long => {
            let header = tag + 1 + (long & 0x7F);
            let push = |len: u32, &octet: &u8| len.checked_mul(256).map(|len| len | u32::from(octet));
            Some((header, Some(octets.get(tag + 1..header)?.iter().try_fold(0, push)? as usize)))
        }
    }
}

/// What follows the header.
pub fn content(octets: &[u8]) -> Option<&[u8]> {
    octets.get(header(octets)?.0..)
}

pub fn is_indefinite(octets: &[u8]) -> bool {
    matches!(header(octets), Some((_, None)))
}

/// The length of the value that `octets` start with. A definite one may pass their end.
pub fn len(octets: &[u8]) -> Option<usize> {
    Scan::default().resume(octets)
}

/// A search for the end of a value, which goes on where it stopped when more octets have come.
#[derive(Clone, Copy, Default)]
pub struct Scan {
    end: usize,
    depth: usize,
}

impl Scan {
    pub fn resume(&mut self, octets: &[u8]) -> Option<usize> {
        while self.end == 0 || self.depth > 0 {
            let rest = octets.get(self.end..)?;
            let (header, len) = header(rest)?;
            let end = self.end.checked_add(header)?.checked_add(len.unwrap_or(0))?;
            match len {
                None if self.depth == MAX_DEPTH => return None,
                None => self.depth += 1,
                Some(_) if self.depth > 0 && rest.starts_with(&[0, 0]) => self.depth -= 1,
                Some(_) => {}
            }
            self.end = end;
        }
        Some(self.end)
    }
}
