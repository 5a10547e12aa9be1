//! Raw octets: one message, or several back to back.

use super::source::{Halt, Source};
use super::stack::Stack;
use super::{Layer, Place, detect, limits};

pub fn read(source: &mut Source<'_>, forced: Option<Layer>, stack: &mut Stack<'_, '_>) -> Result<(), Halt> {
    // The layer of the first message, once a second has been seen behind it.
    let mut settled = forced;
    while source.fill(1, stack)? {
        // No more is read than it takes to find the message's end, so that a live pipe prints promptly.
        let found = loop {
            let (window, is_first) = (source.window(), source.position() == 0);
            let found = detect::candidates(&settled)
                .iter()
                .find_map(|&layer| Some((layer, message_len(layer, window, is_first)?)));
            let len = window.len();
            // Only the next two octets show whether a signal unit has check bits.
            let is_sure = found.is_some_and(|(layer, end)| layer != Layer::Mtp2 || len >= end + 2);
            if is_sure || len >= 2 * limits::FRAMED_MESSAGE || !source.fill(len + 1, stack)? {
                break found;
            }
        };
        let (layer, len) = found.map_or_else(|| last_message(source, settled), Ok)?;
        settled = Some(layer);
        let message = source.window().get(..len).unwrap_or_default();
        stack.message_at(Place::Whole, layer, forced.is_none(), message)?;
        source.consume(len);
    }
    Ok(())
}

/// The length of the message that starts `window`, if all of it is there. The first of an input
/// must be whole and have another behind it, or else what is left over belongs to it.
fn message_len(layer: Layer, window: &[u8], is_first: bool) -> Option<usize> {
    let complete =
        |octets| detect::declared_len(layer, octets).and_then(|len| <[u8]>::split_at_checked(octets, len));
    let (message, rest) = complete(window).filter(|(message, _)| message.len() <= limits::FRAMED_MESSAGE)?;
    (!is_first || (complete(rest).is_some() && detect::is_whole(layer, message))).then_some(message.len())
}

/// Takes all that is left as one message.
fn last_message(source: &Source<'_>, settled: Option<Layer>) -> Result<(Layer, usize), Halt> {
    let (window, at, most) = (source.window(), source.position(), limits::MESSAGE);
    match settled.or_else(|| detect::layer(window)) {
        Some(layer) if window.len() <= limits::FRAMED_MESSAGE => Ok((layer, window.len())),
        Some(_) => {
            let text = format!("the raw octets from octet {at} on are longer than a message ({most} octets)");
            Err(Halt::broken("limit-message", text))
        }
        None => {
            let text = "this is not hex text, a capture or the octets of a known message; \
                        for raw octets, give --layer or --type";
            Err(Halt::broken("input-unrecognised", text.into()))
        }
    }
}
