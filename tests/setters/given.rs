//! Hands a value in the form of X.697 (JER) to the typed builders, one setter for each member.

use std::cell::{Cell, RefCell};
use std::collections::BTreeSet;

use serde_json::Value as Json;
use ss7wire::ber::Oid;
use ss7wire::ber::bitvec::prelude::{BitSlice, Msb0};
use ss7wire::inap::{EncodeAs, Type, View, camel, cs2, cs3, etsi_cs3};
use ss7wire::{Encode, Writer};

use crate::support::hex;
use crate::typed::default_value;

/// A member's name, and its DEFAULT if it has one.
type Row = (&'static str, &'static [&'static str]);

/// A Rust type.
pub struct Entry {
    pub path: &'static str,
    pub name: &'static str,
    pub folders: &'static [&'static str],
    pub ty: Type,
    pub members: &'static [Row],
    pub write: fn(&Json, bool, &mut Writer<'_>),
}

thread_local! {
    /// The path of each type and the name of each member that a setter was given, with another value than its DEFAULT.
    pub static CALLED: RefCell<BTreeSet<(&'static str, &'static str)>> = RefCell::default();
    /// Whether members are set last to first, and those that are absent are set to their DEFAULT.
    pub static IS_AWKWARD: Cell<bool> = Cell::default();
}

/// What a setter takes.
trait Input<'j> {
    fn of(value: &'j Json) -> Self;
}

fn input<'j, T: Input<'j>>(value: &'j Json) -> T {
    T::of(value)
}

type Octets = &'static [u8];
type Bits = &'static BitSlice<u8, Msb0>;

/// A value of any SEQUENCE, SET or CHOICE. It is one type, so that the setters are compiled only once.
#[derive(Clone, Copy)]
struct Given<'j>(&'j Json);

macro_rules! inputs {
    ($($ty:ty: |$value:ident| $make:expr;)*) => {$(
        impl<'j> Input<'j> for $ty {
            fn of($value: &'j Json) -> Self {
                $make
            }
        }
    )*};
}

inputs! {
    bool: |flag| flag.as_bool().unwrap();
    u32: |number| i64::of(number).try_into().unwrap();
    i32: |number| i64::of(number).try_into().unwrap();
    i64: |number| number.as_i64().unwrap();
    &'j str: |text| text.as_str().unwrap();
    Octets: |text| hex(input(text)).leak();
    Oid<'static>: |text| Self::from_dotted(input(text), vec![0; 64].leak()).unwrap();
    Given<'j>: |value| Self(value);
    // A string of one fixed size is hex alone. The only such type is MAP's CSG-Id, of 27 bits.
    Bits: |bits| {
        let all = BitSlice::from_slice(Octets::of(bits.get("value").unwrap_or(bits)));
        &all[..bits["length"].as_u64().unwrap_or(27) as usize]
    };
}

impl<'j, T: Input<'j>> Input<'j> for Vec<T> {
    fn of(items: &'j Json) -> Self {
        let mut all = Self::new();
        for item in items.as_array().unwrap() {
            all.push(T::of(item));
        }
        all
    }
}

/// A Rust type that can be built.
trait Built: Sized {
    const MEMBERS: &[Row] = &[];

    /// Writes `value` whole, or only the content of a SEQUENCE, SET or CHOICE.
    fn write(value: &Json, is_whole: bool, writer: &mut Writer<'_>);
}

impl<T: Built> EncodeAs<T> for Given<'_> {
    fn write_content(&self, writer: &mut Writer<'_>) {
        T::write(self.0, false, writer);
    }
}

/// Each member of `value` that is to be set, with its place in `members`.
fn settings(path: &'static str, members: &[Row], value: &Json) -> Vec<(usize, Json)> {
    let mut settings = Vec::new();
    for (slot, &(name, default)) in members.iter().enumerate() {
        let default = default.first().map(|text| default_value(text));
        if value.get(name).is_some_and(|given| Some(given) != default.as_ref()) {
            CALLED.with_borrow_mut(|called| called.insert((path, name)));
        }
        let given = value.get(name).cloned().or(default.filter(|_| IS_AWKWARD.get()));
        settings.extend(given.map(|given| (slot, given)));
    }
    if IS_AWKWARD.get() {
        settings.reverse();
    }
    settings
}

macro_rules! record {
    ($dialect:ident::$view:ident {
        $($name:literal $method:ident($($input:ty)?) $($has:ident = $default:literal)?;)*
    }) => {
        impl Built for $dialect::$view<'static> {
            const MEMBERS: &[Row] = &[$(($name, &[$($default)?])),*];

            fn write(value: &Json, is_whole: bool, writer: &mut Writer<'_>) {
                let settings = settings(stringify!($dialect::$view), Self::MEMBERS, value);
                let built = Self::build(|builder| {
                    for (slot, _value) in &settings {
                        match Self::MEMBERS[*slot].0 {
                            $($name => builder.$method($(input::<$input>(_value))?),)*
                            _ => &mut *builder,
                        };
                    }
                    builder
                });
                if is_whole { built.write(writer) } else { EncodeAs::<Self>::write_content(&built, writer) }
            }
        }
    };
}

macro_rules! choice {
    ($dialect:ident::$view:ident {
        $choice:ident: $($name:literal $method:ident $input:tt $variant:ident $(($value:ident))?;)*
    }) => {
        record!($dialect::$view { $($name $method $input;)* });
    };
}

macro_rules! enumeration {
    ($dialect:ident::$view:ident { $($name:literal $constant:ident;)* }) => {
        inputs!($dialect::$view: |code| match code.as_str() {
            $(Some($name) => Self::$constant,)*
            _ => Self::new(input(code)),
        };);

        impl Built for $dialect::$view {
            fn write(value: &Json, _: bool, writer: &mut Writer<'_>) {
                Encode::write(&Self::of(value), writer);
            }
        }
    };
}

macro_rules! simple {
    ($dialect:ident::$view:ident { $(value($input:ty))? }) => {
        impl Built for $dialect::$view<'static> {
            fn write(_value: &Json, _: bool, writer: &mut Writer<'_>) {
                Self::build($(input::<$input>(_value))?).write(writer);
            }
        }
    };
}

macro_rules! types {
    ($($kind:ident $dialect:ident::$view:ident = $name:literal in $folders:tt $rows:tt)*) => {
        $($kind!($dialect::$view $rows);)*

        // Constants, since one expression for them all is slow to type.
        pub static ENTRIES: &[Entry] = &[$({
            const ENTRY: Entry = Entry {
                path: stringify!($dialect::$view),
                name: $name,
                folders: &$folders,
                ty: $dialect::$view::TYPE,
                members: <$dialect::$view as Built>::MEMBERS,
                write: <$dialect::$view as Built>::write,
            };
            ENTRY
        }),*];
    };
}

include!("../support/typed/listing.rs");
