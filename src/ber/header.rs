//! Tag and length octets in all their forms (X.690 8.1.2, 8.1.3).

use super::{MAX_DEPTH, Tag};
use crate::inspect::Visitor;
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

/// Whether `identifier` is a whole tag, and a valid one.
#[inline]
#[allow(clippy::indexing_slicing, reason = "an octet has 256 values")]
pub(super) fn is_low_tag(identifier: u8) -> bool {
    const TABLE: &[bool; 256] = &{
        let (mut table, mut octet) = ([false; 256], 0);
        while octet < u8::MAX {
            table[octet as usize] = octet & HIGH_TAG != HIGH_TAG && octet & !CONSTRUCTED != 0;
            octet += 1;
        }
        table
    };
    TABLE[usize::from(identifier)]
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
            let rest;
            (rest, depth) = skip_open(input.get(at..).unwrap_or_default(), depth, 0);
            at = input.len() - rest.len();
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

/// Passes over content at a `depth` of indefinite lengths, until only `outer` are open or a header is rare.
/// Gives what is left, and the depth there.
#[inline]
fn skip_open(mut input: &[u8], mut depth: usize, outer: usize) -> (&[u8], usize) {
    while depth != outer {
        while let [identifier, len @ ..0x80, ref after @ ..] = *input
            && is_low_tag(identifier)
            && let Some(rest) = after.get(len.into()..)
        {
            input = rest;
        }
        let (identifier, after_tag) = match *input {
            [0, 0, ref rest @ ..] => {
                (input, depth) = (rest, depth - 1);
                continue;
            }
            [identifier, ref rest @ ..] if is_low_tag(identifier) => (identifier, rest),
            [identifier, HIGH_TAG..0x80, ref rest @ ..] if identifier & HIGH_TAG == HIGH_TAG => {
                (identifier, rest)
            }
            _ => break,
        };
        (input, depth) = match *after_tag {
            [0x80, ref rest @ ..] if identifier & CONSTRUCTED != 0 && depth < MAX_DEPTH => (rest, depth + 1),
            [len @ ..=0x7F, ref after @ ..] | [0x81, len, ref after @ ..]
                if let Some(rest) = after.get(len.into()..) =>
            {
                (rest, depth)
            }
            _ => break,
        };
    }
    (input, depth)
}

/// The length of the content that starts `input`, up to its end-of-contents octets, if it has no rare header.
/// The element lies in `outer` others of indefinite length.
#[inline]
pub(crate) fn indefinite_len(input: &[u8], outer: usize) -> Option<usize> {
    let (rest, depth) = skip_open(input, outer + 1, outer);
    (depth == outer).then(|| input.len() - rest.len() - 2)
}

/// Notes an indefinite or padded length in the valid header that starts `input`, which lies at `offset`.
#[inline(never)]
pub(crate) fn note_length<V: Visitor + ?Sized>(
    input: &[u8],
    offset: usize,
    subject: &'static str,
    visitor: &mut V,
) {
    let tag_len = match *input {
        [identifier, ..] if is_low_tag(identifier) => 1,
        _ => read_tag(input, 0).map_or(0, |(_, len)| len),
    };
    let (code, len) = match input.get(tag_len..).unwrap_or_default() {
        [0x80, ..] => (Code::BER_INDEFINITE_LENGTH, 1),
        [first @ 0x81, ..0x80, ..] | [first @ 0x81..=0xFF, 0, ..] => (Code::BER_PADDED_LENGTH, first - 0x7F),
        _ => return,
    };
    visitor.finding(Finding::new(code, offset + tag_len).spanning(len.into()).about(subject));
}

pub(super) fn too_deep(offset: usize) -> Error {
    Finding::new(Code::BER_TOO_DEEP, offset).with(MAX_DEPTH, 0).into_error()
}
