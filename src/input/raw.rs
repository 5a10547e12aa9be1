//! Raw octets: one message, or several back to back.

use super::source::{Halt, Source};
use super::stack::Stack;
use super::{Layer, Place, detect, limits};

pub fn read(source: &mut Source<'_>, forced: Option<Layer>, stack: &mut Stack<'_, '_>) -> Result<(), Halt> {
    // The layer of the first message, once a second has been seen behind it.
    let mut settled = forced;
    loop {
        source.fill(2 * limits::FRAMED_MESSAGE, stack)?;
        let (window, at) = (source.window(), source.position());
        if window.is_empty() {
            return Ok(());
        }
        let first_of_several = detect::candidates(&settled).iter().find_map(|&layer| {
            let (first, rest) = window.split_at_checked(detect::declared_len(layer, window)?)?;
            let followed = at > 0 || detect::declared_len(layer, rest).is_some_and(|len| len <= rest.len());
            (followed && (at > 0 || detect::is_whole(layer, first))).then_some((layer, first.len()))
        });
        let (layer, len) = match first_of_several {
            Some(first) => first,
            None => match settled.or_else(|| detect::layer(window)) {
                Some(layer) if window.len() <= limits::FRAMED_MESSAGE => (layer, window.len()),
                Some(_) => {
                    let most = limits::MESSAGE;
                    let text = format!(
                        "the raw octets from octet {at} on are longer than a message ({most} octets)"
                    );
                    return Err(Halt::broken("limit-message", text));
                }
                None => {
                    let text = "this is not hex text, a capture or the octets of a known message; \
                                for raw octets, give --layer or --type";
                    return Err(Halt::broken("input-unrecognised", text.into()));
                }
            },
        };
        settled = Some(layer);
        stack.message_at(Place::Whole, layer, forced.is_none(), &window[..len])?;
        source.consume(len);
    }
}
