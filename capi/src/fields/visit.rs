//! Every field of a source, in turn.

use core::ffi::{c_char, c_void};
use core::ptr;

use ss7wire::inspect::{Field, Group, Value, Visitor};

use super::source::{Source, ss7wire_source};
use crate::input::{self, ss7wire_octets};
use crate::output::{Output, c_array};
use crate::status::{Failure, SS7WIRE_ERROR_KIND, run, ss7wire_status};

/// What a field is. A later release may add kinds of value, which `ss7wire_field_text` will show.
pub type ss7wire_kind = i32;

/// Opens a group of fields with different names.
pub const SS7WIRE_KIND_RECORD: ss7wire_kind = 1;
/// Opens a group of items that have no names.
pub const SS7WIRE_KIND_LIST: ss7wire_kind = 2;
/// Opens a group of fields, such as digits, that are read out of the octet string just before it.
pub const SS7WIRE_KIND_INTERPRETATION: ss7wire_kind = 3;
/// Closes the innermost group.
pub const SS7WIRE_KIND_END: ss7wire_kind = 4;
/// Present, with nothing to say: an ASN.1 NULL.
pub const SS7WIRE_KIND_NULL: ss7wire_kind = 5;
/// A flag: `integer` is 0 or 1.
pub const SS7WIRE_KIND_BOOLEAN: ss7wire_kind = 6;
/// A quantity or an identifier, in `integer`.
pub const SS7WIRE_KIND_INTEGER: ss7wire_kind = 7;
/// A code point, in `integer`. Its text is its name, if it has one.
pub const SS7WIRE_KIND_CODE: ss7wire_kind = 8;
/// Octets, in `octets`.
pub const SS7WIRE_KIND_OCTETS: ss7wire_kind = 9;
/// Digits, an object identifier, characters, or the hex of a segmented string: see `ss7wire_field_text`.
pub const SS7WIRE_KIND_TEXT: ss7wire_kind = 10;

/// A field, or the start or end of a group. It and all that it points to last until the callback returns.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ss7wire_field {
    pub kind: ss7wire_kind,
    /// The number of groups around it.
    pub depth: u32,
    /// Its key in the JSON. It is empty for the root, an item of a list, and an end.
    pub name: *const c_char,
    /// The name by which people know a group, such as "IAM" or "initialDP"; or empty.
    pub title: *const c_char,
    /// Where it starts in the source.
    pub offset: usize,
    /// The number of octets that it takes there.
    pub len: usize,
    /// Its bits in its first octet: 0xFF for whole octets.
    pub mask: u8,
    /// 1 if it is no part of the JSON value, as a length is not.
    pub is_framing: u8,
    pub integer: i64,
    pub octets: ss7wire_octets,
    pub opaque: *const c_void,
    pub reserved: [u64; 4],
}

const END: ss7wire_field = ss7wire_field {
    kind: SS7WIRE_KIND_END,
    depth: 0,
    name: c"".as_ptr(),
    title: c"".as_ptr(),
    offset: 0,
    len: 0,
    mask: 0,
    is_framing: 0,
    integer: 0,
    octets: ss7wire_octets { data: ptr::null(), len: 0 },
    opaque: ptr::null(),
    reserved: [0; 4],
};

pub(super) const WRONG_KIND: Failure = Failure::Call(SS7WIRE_ERROR_KIND, "the field has no such value");

/// Receives a field. It returns 0 to go on, or else is not called again.
pub type ss7wire_field_callback =
    Option<unsafe extern "C" fn(field: *const ss7wire_field, context: *mut c_void) -> i32>;

/// Hands `callback` every field that can be read, in wire order.
/// The status is `SS7WIRE_ERROR_INVALID` if the source has an error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ss7wire_visit(
    source: *const ss7wire_source,
    callback: ss7wire_field_callback,
    context: *mut c_void,
) -> ss7wire_status {
    run(|| {
        callback.ok_or(Failure::NULL)?;
        // SAFETY: the contract.
        let source = unsafe { Source::new(source) }?;
        source.walk(&mut Relay { source: source.octets, callback, context, depth: 0 })
    })
}

/// Writes the value of a field as `ss7wire_get_text` does.
/// Call it only from the callback that was given the field.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ss7wire_field_text(
    field: *const ss7wire_field,
    buffer: *mut c_char,
    capacity: usize,
    written: *mut usize,
) -> ss7wire_status {
    run(|| {
        // SAFETY: the contract. The only input goes through `output`.
        let (output, field) =
            unsafe { (Output::new(buffer.cast(), capacity, written)?, input::copy(field)?) };
        // SAFETY: it is null or was set by `Relay::value`, which is still running.
        let shown = unsafe { field.opaque.cast::<Shown<'_>>().as_ref() }.ok_or(WRONG_KIND)?;
        output.apart(shown.source)?;
        output.text(&shown.value)
    })
}

/// A value, and the octets that showing it may read.
struct Shown<'a> {
    value: Value<'a>,
    source: &'a [u8],
}

/// The number that a value is, if it is one.
pub(super) fn integer(value: Value<'_>) -> Option<i64> {
    match value {
        Value::Boolean(flag) => Some(flag.into()),
        Value::Integer(number) | Value::Code(number, _) => Some(number),
        _ => None,
    }
}

/// Made only by [`ss7wire_visit`], whose caller answers for the callback.
struct Relay<'a> {
    source: &'a [u8],
    callback: ss7wire_field_callback,
    context: *mut c_void,
    depth: u32,
}

impl Relay<'_> {
    fn call(&mut self, field: ss7wire_field) {
        let field = ss7wire_field { depth: self.depth, ..field };
        // SAFETY: the contract. The field and what it points to outlive the call.
        self.callback.take_if(|callback| unsafe { callback(&raw const field, self.context) } != 0);
    }

    fn call_placed(&mut self, place: Field, field: ss7wire_field) {
        // The library's names do not end in a NUL.
        let [name, title]: [[c_char; 80]; 2] =
            [place.name(), place.title().unwrap_or("")].map(|text| c_array(&text));
        self.call(ss7wire_field {
            name: name.as_ptr(),
            title: title.as_ptr(),
            offset: place.span().start,
            len: place.span().len(),
            mask: place.mask(),
            is_framing: place.is_framing().into(),
            ..field
        });
    }
}

impl Visitor for Relay<'_> {
    fn enter(&mut self, field: Field, group: Group) {
        let kind = match group {
            Group::List => SS7WIRE_KIND_LIST,
            Group::Interpretation => SS7WIRE_KIND_INTERPRETATION,
            _ => SS7WIRE_KIND_RECORD,
        };
        self.call_placed(field, ss7wire_field { kind, ..END });
        self.depth += 1;
    }

    fn leave(&mut self) {
        self.depth = self.depth.saturating_sub(1);
        self.call(END);
    }

    fn value(&mut self, field: Field, value: Value<'_>) {
        let (kind, octets) = match value {
            Value::Null => (SS7WIRE_KIND_NULL, END.octets),
            Value::Boolean(_) => (SS7WIRE_KIND_BOOLEAN, END.octets),
            Value::Integer(_) => (SS7WIRE_KIND_INTEGER, END.octets),
            Value::Code(..) => (SS7WIRE_KIND_CODE, END.octets),
            Value::Octets(octets) => (SS7WIRE_KIND_OCTETS, octets.into()),
            _ => (SS7WIRE_KIND_TEXT, END.octets),
        };
        let shown = Shown { value, source: self.source };
        let (integer, opaque) = (integer(value).unwrap_or(0), (&raw const shown).cast());
        self.call_placed(field, ss7wire_field { kind, integer, octets, opaque, ..END });
    }
}
