//! One field of a source, by its name.

use core::ffi::c_char;

use ss7wire::Encode;
use ss7wire::ber::Element;
use ss7wire::inspect::Value;

use super::search::{Match, expect_parts, search};
use super::source::{Source, ss7wire_source};
use super::visit::{WRONG_KIND, integer};
use crate::finding::ss7wire_finding;
use crate::input;
use crate::output::{Output, Slot};
use crate::status::{Failure, Outcome, SS7WIRE_ERROR_ARGUMENT, run, run_reporting, ss7wire_status};
use ss7wire::Reading;

/// Tells a misspelt name from an absent field, which the look-ups both give as `SS7WIRE_NONE`. The status is
/// `SS7WIRE_ERROR_ARGUMENT` if nothing of the source's protocol and type can answer to `name`, and `error` then has
/// the nearest name. The octets play no part. It searches all the types, so call it once a name, at start-up.
///
/// ASN.1 members are held to their nesting. The keys of TCAP and B-ISUP themselves pass in any order. Inside
/// a number, a cause or a B-ISUP parameter, so does any word with which `ss7wire explain` describes its fields.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ss7wire_check_name(
    source: *const ss7wire_source,
    name: *const c_char,
    error: *mut ss7wire_finding,
) -> ss7wire_status {
    let body = || {
        // SAFETY: the contract.
        let (source, name) = unsafe { (Source::new(source)?, input::string(name)?) };
        expect_parts(name)?;
        let Some(sentence) = source.reading.misspelling(name) else { return Ok(()) };
        let finding = ss7wire_finding::in_words("unknown-name", &sentence);
        // SAFETY: the contract.
        Err(unsafe { Failure::describe(SS7WIRE_ERROR_ARGUMENT, finding, error) })
    };
    // SAFETY: the contract.
    unsafe { run_reporting(error, body) }
}

/// Counts the fields that answer to `name`, such as "serviceKey" or "called_party_number.digits". So it also tells
/// whether a NULL or a record is present. An item of a list goes by the name of the list.
/// After `SS7WIRE_ERROR_INVALID`, `*count` is of those that could be read.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ss7wire_count(
    source: *const ss7wire_source,
    name: *const c_char,
    count: *mut usize,
) -> ss7wire_status {
    run(|| {
        // SAFETY: the contract.
        let (slot, source, name) = unsafe { (Slot::new(count)?, Source::new(source)?, input::string(name)?) };
        let mut count = 0;
        let walk = search(source, name, &mut |_| count += 1)?;
        slot.set(count);
        walk
    })
}

/// Gives the number, code point or flag that answers to `name`. `index` is 0 for the first that does.
/// If there is none, the status is `SS7WIRE_NONE`, or `SS7WIRE_ERROR_INVALID` if the source has an error.
/// An absent member is none even if it has a DEFAULT. What can be read is given even if the source is invalid.
/// Each look-up walks the whole source, so for many fields `ss7wire_visit` is cheaper.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ss7wire_get_integer(
    source: *const ss7wire_source,
    name: *const c_char,
    index: usize,
    value: *mut i64,
) -> ss7wire_status {
    run(|| {
        // SAFETY: the contract.
        let (slot, source, name) = unsafe { (Slot::new(value)?, Source::new(source)?, input::string(name)?) };
        take(source, name, index, &|found| {
            found.value.and_then(integer).map(|number| slot.set(number)).ok_or(WRONG_KIND)
        })
    })
}

/// As `ss7wire_get_integer`, but writes any value as UTF-8 text and a NUL, which `*written` leaves out.
/// A code point is its name, and octets are hex. Text from the wire may hold control characters and NULs.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ss7wire_get_text(
    source: *const ss7wire_source,
    name: *const c_char,
    index: usize,
    buffer: *mut c_char,
    capacity: usize,
    written: *mut usize,
) -> ss7wire_status {
    run(|| {
        // SAFETY: the contract.
        let (output, source, name) = unsafe { arguments(source, name, buffer.cast(), capacity, written) }?;
        take(source, name, index, &|found| output.text(&found.value.ok_or(WRONG_KIND)?))
    })
}

/// As `ss7wire_get_integer`, but copies the content of an octet string, with its segments joined;
/// or all the octets that a record takes in the source, such as a whole B-ISUP parameter.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ss7wire_get_octets(
    source: *const ss7wire_source,
    name: *const c_char,
    index: usize,
    buffer: *mut u8,
    capacity: usize,
    written: *mut usize,
) -> ss7wire_status {
    run(|| {
        // SAFETY: the contract.
        let (output, source, name) = unsafe { arguments(source, name, buffer, capacity, written) }?;
        take(source, name, index, &|found| {
            let span = source.octets.get(found.field.span()).unwrap_or_default();
            let is_ber = !found.is_interpreted && !matches!(source.reading, Reading::Bisup);
            match found.value {
                None => output.encode(|buffer| span.encode(buffer)),
                Some(Value::Octets(octets)) => output.encode(|buffer| octets.encode(buffer)),
                // The walk shows a segmented string as hex.
                Some(Value::Text(_)) if is_ber => {
                    let element = Element::parse(span).ok().filter(Element::is_constructed);
                    let string =
                        element.and_then(|element| element.to_octet_string().ok()).ok_or(WRONG_KIND)?;
                    output.encode(|buffer| string.encode(buffer))
                }
                Some(_) => Err(WRONG_KIND),
            }
        })
    })
}

/// # Safety
/// The contract.
unsafe fn arguments<'a>(
    source: *const ss7wire_source,
    name: *const c_char,
    buffer: *mut u8,
    capacity: usize,
    written: *mut usize,
) -> Outcome<(Output, Source<'a>, &'a str)> {
    // SAFETY: the contract. Both inputs go through `output`.
    let (output, source, name) =
        unsafe { (Output::new(buffer, capacity, written)?, Source::new(source)?, input::string(name)?) };
    output.apart(source.octets)?;
    output.apart(name.as_bytes())?;
    Ok((output, source, name))
}

/// Gives `deliver` the match at `index` during the walk, since its value does not last any longer.
fn take(source: Source<'_>, name: &str, index: usize, deliver: &dyn Fn(Match<'_>) -> Outcome) -> Outcome {
    let (mut seen, mut delivered) = (0, None);
    let walk = search(source, name, &mut |found| {
        if seen == index {
            delivered = Some(deliver(found));
        }
        seen += 1;
    })?;
    delivered.unwrap_or(walk.and(Err(Failure::Nothing)))
}
