//! Holds every typed INAP accessor to a value in the form of X.697 (JER).
//!
//! The generator writes `listing.rs`, which calls a macro `types!` with an entry for each Rust type:
//! its kind, its path, its name, the folders that have it, and its rows.
//!
//! | Kind | Row |
//! |---|---|
//! | `record` | `"member" method(Input);`, with `has_method = "DEFAULT"` before the `;` if it has one |
//! | `choice` | after the name of its enum, `"alternative" method(Input) Variant(value);` |
//! | `enumeration` | `"name" CONSTANT;` |
//! | `simple` | `value(Input)` |
//!
//! A NULL has no input and no value. The module that includes this one has `whole`, which reads one view.

use std::collections::HashMap;
use std::sync::LazyLock;

use serde_json::{Value as Json, json};
use ss7wire::ber::{BitString, Element, OctetString, Oid, Text};
use ss7wire::inap::{Carried, List, Type, View, camel, cs2, cs3, etsi_cs3};

use super::whole;
use crate::support::hex;

/// What an accessor returns.
pub trait Probe {
    /// Panics unless this is the value that is shown.
    fn is(&self, shown: &Json);

    fn is_absent(&self) -> bool {
        false
    }
}

impl<T: Probe> Probe for Option<T> {
    fn is(&self, shown: &Json) {
        self.as_ref().expect("the member is there").is(shown);
    }

    fn is_absent(&self) -> bool {
        self.is_none()
    }
}

macro_rules! probes {
    ($($ty:ty: |$value:ident, $shown:ident| $check:expr;)*) => {$(
        impl Probe for $ty {
            fn is(&self, $shown: &Json) {
                let $value = *self;
                $check
            }
        }
    )*};
}

probes! {
    (): |_null, shown| assert!(shown.is_null());
    bool: |flag, shown| assert_eq!(*shown, flag);
    u32: |number, shown| assert_eq!(*shown, number);
    i32: |number, shown| assert_eq!(*shown, number);
    i64: |number, shown| assert_eq!(*shown, number);
    Oid<'_>: |oid, shown| assert_eq!(*shown, oid.to_string());
    Text<'_>: |text, shown| assert_eq!(*shown, text.chars().collect::<String>());
    OctetString<'_>: |string, shown| assert_eq!(*shown.get("_constructed").unwrap_or(shown), string.to_string());
    BitString<'_>: |bits, shown| {
        // A string of one fixed size is shown as hex alone.
        assert!(shown.is_string() || shown["length"] == bits.len());
        let octets = hex(shown.get("value").unwrap_or(shown).as_str().unwrap());
        assert!(bits.iter().enumerate().all(|(at, bit)| bit == (octets[at / 8] << (at % 8) >= 0x80)));
    };
    // An open type is shown whole, and the SEQUENCE of another standard by its content.
    Element<'_>: |element, shown| {
        assert!([element.as_bytes(), element.content()].contains(&&hex(shown.as_str().unwrap())[..]));
    };
}

impl<T> Probe for Carried<'_, T> {
    fn is(&self, shown: &Json) {
        (**self).is(shown);
    }
}

impl<'a, T> Probe for List<'a, T>
where
    Self: IntoIterator<Item: Probe> + Copy,
{
    fn is(&self, shown: &Json) {
        let items = shown.as_array().unwrap();
        assert_eq!(self.into_iter().count(), items.len());
        self.into_iter().zip(items).for_each(|(item, shown)| item.is(shown));
    }
}

/// A DEFAULT, from the way that a module writes it.
pub fn default_value(text: &str) -> Json {
    match &text.split(' ').collect::<Vec<_>>()[..] {
        ["TRUE"] => true.into(),
        ["FALSE"] => false.into(),
        // The constants of Q.1228, and of ETSI's tariffs.
        ["leg1"] => "01".into(),
        ["leg2"] => "02".into(),
        ["initialCallSegment"] => 1.into(),
        ["noCharge" | "noScale"] => 0.into(),
        ["normalRelease"] => "839F".into(),
        [word] => word.parse::<i64>().map_or(json!(word), Json::from),
        ["{", "}"] => json!({}),
        ["{", item, "}"] => json!([item]),
        [name, ":", value @ ..] | ["{", name, value @ .., "}"] => {
            json!({ *name: default_value(&value.join(" ")) })
        }
        _ => panic!("cannot read DEFAULT {text}"),
    }
}

/// For a member with a DEFAULT, `default` has what its `has_…` says, and its text.
fn member(value: &dyn Probe, record: &Json, name: &str, default: &[(bool, &str)]) {
    assert!(default.iter().all(|(is_sent, _)| *is_sent == record.get(name).is_some()), "{name} in {record}");
    match (record.get(name), default) {
        (Some(shown), _) => value.is(shown),
        (None, [(_, text)]) => value.is(&default_value(text)),
        (None, _) => assert!(value.is_absent(), "{name} is not in {record}"),
    }
}

/// What `choice()` gave is the one alternative of `choice`.
fn chosen(value: &dyn Probe, choice: &Json, name: &str) {
    assert_eq!(Vec::from_iter(choice.as_object().unwrap().keys()), [name]);
    value.is(&choice[name]);
}

fn enumerated(value: i32, name: Option<&str>, shown: &Json) {
    assert_eq!(*shown, name.map_or(Json::from(value), Json::from));
}

fn unknown(members: &mut dyn Iterator<Item = Element<'_>>, record: &Json) {
    let shown = record["_unknown"].as_array().into_iter().flatten();
    let shown = shown.map(|member| hex(member["octets"].as_str().unwrap()));
    assert!(members.map(|member| member.as_bytes()).eq(shown));
}

macro_rules! record {
    ($dialect:ident::$view:ident { $($name:literal $method:ident $input:tt $($has:ident = $default:literal)?;)* }) => {
        probes!($dialect::$view<'_>: |view, shown| {
            unknown(&mut view.unknown_members(), shown);
            $(member(&view.$method(), shown, $name, &[$((view.$has(), $default))?]);)*
        };);
    };
}

macro_rules! choice {
    ($dialect:ident::$view:ident {
        $choice:ident: $($name:literal $method:ident $input:tt $variant:ident $(($value:ident))?;)*
    }) => {
        probes!($dialect::$view<'_>: |view, shown| {
            $(member(&view.$method(), shown, $name, &[]);)*
            match view.choice() {
                $($dialect::$choice::$variant $(($value))? => chosen(&($($value)?), shown, $name),)*
                $dialect::$choice::Unlisted(element) => chosen(&element, shown, "_unknown"),
                _ => panic!("an alternative is not listed"),
            }
        };);
    };
}

macro_rules! enumeration {
    ($dialect:ident::$view:ident $rows:tt) => {
        probes!($dialect::$view: |code, shown| enumerated(code.value(), code.name(), shown););
    };
}

macro_rules! simple {
    ($dialect:ident::$view:ident { $($method:ident $input:tt)? }) => {
        probes!($dialect::$view<'_>: |_view, shown| ($(_view.$method())?).is(shown););
    };
}

macro_rules! types {
    ($($kind:ident $dialect:ident::$view:ident = $name:literal in $folders:tt $rows:tt)*) => {
        $($kind!($dialect::$view $rows);)*

        // Functions, since a thousand closures in one expression are slow to type.
        static LISTED: &[(Type, Reader)] = &[$({
            fn read(element: Element<'_>, shown: &Json) {
                types!(@read $kind $dialect::$view, element, shown);
            }
            const LISTED: (Type, Reader) = ($dialect::$view::TYPE, read);
            LISTED
        }),*];
    };
    (@read enumeration $ty:ty, $element:expr, $shown:expr) => { <$ty>::from_element($element).unwrap().is($shown) };
    (@read $kind:ident $ty:ty, $element:expr, $shown:expr) => { whole::<$ty>($element, $shown) };
}

type Reader = fn(Element<'_>, &Json);

include!("listing.rs");

/// Reads a valid value through the view of its type, member by member and to any depth.
pub fn read(ty: Type, element: Element<'_>, shown: &Json) {
    static READERS: LazyLock<HashMap<Type, Reader>> = LazyLock::new(|| LISTED.iter().copied().collect());
    // A type that is only another name for one has no view of its own.
    if let Some(read) = READERS.get(&ty) {
        read(element, shown);
    }
}
