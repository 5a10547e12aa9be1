//! Tag and length octets in all their forms (X.690 8.1.2, 8.1.3).

use super::{MAX_DEPTH, Tag};
use crate::{Code, Error, Finding};

pub(super) const CONSTRUCTED: u8 = 0x20;
pub(super) const HIGH_TAG: u8 = 0x1F;

#[derive(Clone, Copy)]
pub(super) struct Header {
    /// The number of tag and length octets.
    pub len: usize,
    pub tag_len: usize,
    /// `None` for an indefinite length.
    pub content_len: Option<usize>,
}

/// Reads a tag, and gives the number of its octets. `input` starts at `offset`.
pub(super) fn read_tag(input: &[u8], offset: usize) -> Result<(Tag, usize), Error> {
    let truncated = || Finding::new(Code::BER_TRUNCATED, offset).spanning(input.len()).into_error();
    let (&first, rest) = input.split_first().ok_or_else(truncated)?;
    let malformed = |len| Finding::new(Code::BER_BAD_TAG, offset).spanning(len).with(first, 0).into_error();
    if first & !CONSTRUCTED == 0 {
        return Err(malformed(1));
    }
    if first & HIGH_TAG != HIGH_TAG {
        return Ok((Tag::from_identifier(first, (first & HIGH_TAG).into()), 1));
    }
    let mut number = 0;
    for (&octet, len) in rest.iter().zip(2..) {
        number = number << 7 | u32::from(octet & 0x7F);
        match octet {
            0x80.. if number != 0 && len < 5 => {}
            ..0x80 if number >= 31 => return Ok((Tag::from_identifier(first, number), len)),
            _ => return Err(malformed(len)),
        }
    }
    Err(truncated())
}

impl Header {
    pub(super) fn read(input: &[u8], offset: usize) -> Result<Self, Error> {
        let (_, tag_len) = read_tag(input, offset)?;
        let truncated = || Finding::new(Code::BER_TRUNCATED, offset).spanning(input.len()).into_error();
        let constructed = input.first().is_some_and(|first| first & CONSTRUCTED != 0);
        let len = tag_len + 1;
        match *input.get(tag_len).ok_or_else(truncated)? {
            short @ ..0x80 => Ok(Self { len, tag_len, content_len: Some(short.into()) }),
            0x80 if constructed => Ok(Self { len, tag_len, content_len: None }),
            bad @ (0x80 | 0xFF) => {
                Err(Finding::new(Code::BER_BAD_LENGTH, offset + tag_len).with(bad, 0).into_error())
            }
            long => {
                let end = len + usize::from(long & 0x7F);
                let octets = input.get(len..end).ok_or_else(truncated)?;
                let content_len =
                    octets.iter().fold(0_usize, |high, &low| high.saturating_mul(256) | usize::from(low));
                Ok(Self { len: end, tag_len, content_len: Some(content_len) })
            }
        }
    }

    /// The length of the whole element that starts `input`, end-of-contents octets included.
    pub(super) fn element_len(self, input: &[u8], offset: usize) -> Result<usize, Error> {
        let (mut header, mut at, mut depth) = (self, 0, 0);
        // Only indefinite lengths are entered, so a count of the open ones is all the state needed.
        loop {
            let remaining = input.len().saturating_sub(at + header.len);
            match header.content_len {
                Some(len) if len > remaining => {
                    let length_octets = Finding::new(Code::BER_OVERRUN, offset + at + header.tag_len);
                    return Err(length_octets
                        .spanning(header.len - header.tag_len)
                        .with(len, remaining)
                        .into_error());
                }
                Some(len) => at += header.len + len,
                None if depth == MAX_DEPTH => return Err(too_deep(offset + at)),
                None => (at, depth) = (at + header.len, depth + 1),
            }
            let mut rest = input.get(at..).unwrap_or_default();
            while let (1.., [0, 0, after @ ..]) = (depth, rest) {
                (rest, at, depth) = (after, at + 2, depth - 1);
            }
            if depth == 0 {
                return Ok(at);
            }
            if let [] | [0] = rest {
                return Err(Finding::new(Code::BER_UNTERMINATED, offset + self.tag_len).into_error());
            }
            header = Self::read(rest, offset + at)?;
        }
    }
}

pub(super) fn too_deep(offset: usize) -> Error {
    Finding::new(Code::BER_TOO_DEEP, offset).with(MAX_DEPTH, 0).into_error()
}
