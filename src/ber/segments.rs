//! Strings sent constructed, as a tree of segments (X.690 8.6.4, 8.7.3).

use super::header::{CONSTRUCTED, Header, too_deep};
use super::{Element, MAX_DEPTH, Tag};
use crate::{Code, Error};

/// Checks that a constructed string holds only strings with `tag`.
pub(super) fn check(string: &Element<'_>, tag: Tag, depth: usize) -> Result<(), Error> {
    if depth == MAX_DEPTH {
        return Err(too_deep(string.offset()));
    }
    string.children().try_for_each(|segment| match segment? {
        segment if segment.tag() != tag => Err(segment.tag_finding(Code::BER_BAD_SEGMENT).into_error()),
        segment if segment.is_constructed() => check(&segment, tag, depth + 1),
        _ => Ok(()),
    })
}

/// The content of each primitive string in a checked tree, in order.
///
/// The leaves lie in order in the octets, so this steps over headers and needs no stack.
pub(super) fn leaves(mut rest: &[u8]) -> impl Iterator<Item = &[u8]> + Clone {
    core::iter::from_fn(move || {
        loop {
            if let [0, 0, after @ ..] = rest {
                rest = after;
                continue;
            }
            let is_leaf = rest.first()? & CONSTRUCTED == 0;
            let header = Header::read(rest, 0).ok()?;
            rest = rest.get(header.len..)?;
            if is_leaf {
                return rest.split_off(..header.content_len?);
            }
        }
    })
}
