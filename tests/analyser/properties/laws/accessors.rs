//! Every typed INAP accessor, held to the walk. The two find members by different code.

use std::collections::HashMap;
use std::fmt::Debug;
use std::sync::LazyLock;

use serde_json::Value as Json;
use ss7wire::ber::{BitString, Element, OctetString, Oid, Text};
use ss7wire::inap::{Carried, Dialect, List, Type, View, camel, cs2, cs3, etsi_cs3};
use ss7wire::tcap::{Component, Opcode};
use ss7wire::{Encode, Error};

use super::walk::{errors, keeps};
use super::{assert_inside, encoded, show};
use crate::support::{Gathered, hex};

/// What an accessor returns.
trait Probe {
    /// Panics unless this is the value that the walk showed.
    fn is(&self, shown: &Json);

    /// The walk showed no such member. Unless this is an `Option`, it is the member's DEFAULT.
    fn is_absent(&self) {}
}

impl<T: Probe> Probe for Option<T> {
    fn is(&self, shown: &Json) {
        self.as_ref().expect("the walk showed this member").is(shown);
    }

    fn is_absent(&self) {
        assert!(self.is_none(), "the walk did not show this member");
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

/// The member that an accessor is named after: `leg_id` reads `legID`.
fn find<'j>(record: &'j Json, accessor: &str) -> Option<&'j Json> {
    let letters = |name: &str| name.replace(['_', '-'], "").to_ascii_lowercase();
    let wanted = letters(accessor.trim_start_matches("r#"));
    let is_wanted = |key: &str| !key.starts_with('_') && letters(key) == wanted;
    record.as_object().unwrap().iter().find(|(key, _)| is_wanted(key)).map(|(_, value)| value)
}

#[inline(never)]
fn member(value: &dyn Probe, record: &Json, accessor: &str) {
    match (find(record, accessor), accessor.strip_prefix("has_")) {
        (Some(shown), _) => value.is(shown),
        (None, Some(name)) => value.is(&find(record, name).is_some().into()),
        (None, None) => value.is_absent(),
    }
}

/// The copy that a view writes has its value.
fn copied(ty: Type, view: &dyn Encode, shown: &Json) {
    let copy = encoded(view).expect("a view encodes");
    let again = Gathered::from(|gathered| ty.inspect(&copy, gathered));
    assert!(errors(&again).is_empty() && keeps(shown, &again.value), "{shown} was copied as {copy:02x?}");
}

fn whole<'a, V: View<'a> + Probe + Debug>(element: Element<'a>, shown: &Json) {
    let view = V::from_element(element).expect("the type took it");
    view.is(shown);
    view.for_each_extension(|extension| assert_inside(extension.value().as_bytes(), element.as_bytes()));
    show(&view as &dyn Debug);
    copied(V::TYPE, &view, shown);
}

/// Takes the list in `views.rs`.
macro_rules! views {
    ($($kind:ident $dialect:ident::$view:ident: $($accessor:ident)*;)*) => {
        $(views!(@probe $kind $dialect::$view, $($accessor)*);)*

        static READERS: LazyLock<HashMap<Type, Reader>> =
            LazyLock::new(|| [$(($dialect::$view::TYPE, views!(@reader $kind $dialect::$view) as Reader)),*].into());
    };
    (@reader enumeration $ty:ty) => { |element: Element<'_>, shown: &Json| <$ty>::from_element(element).unwrap().is(shown) };
    (@reader $kind:ident $ty:ty) => { |element: Element<'_>, shown: &Json| whole::<$ty>(element, shown) };
    (@probe enumeration $dialect:ident::$view:ident,) => {
        probes!($dialect::$view: |code, shown| enumerated(code.value(), code.name(), shown););
    };
    (@probe view $dialect:ident::$view:ident, $($accessor:ident)?) => {
        probes!($dialect::$view<'_>: |_view, _shown| { $(_view.$accessor().is(_shown))? };);
    };
    (@probe structured $dialect:ident::$view:ident, $choice:ident $($accessor:ident)*) => {
        probes!($dialect::$view<'_>: |view, shown| {
            show(&view.$choice() as &dyn Debug);
            $(member(&view.$accessor(), shown, stringify!($accessor));)*
        };);
    };
    (@probe record $dialect:ident::$view:ident, $($accessor:ident)*) => {
        probes!($dialect::$view<'_>: |view, shown| {
            unknown(&mut view.unknown_members(), shown);
            $(member(&view.$accessor(), shown, stringify!($accessor));)*
        };);
    };
}

type Reader = fn(Element<'_>, &Json);

include!("views.rs");

fn enumerated(value: i32, name: Option<&str>, shown: &Json) {
    assert_eq!(*shown, name.map_or(Json::from(value), Json::from));
}

fn unknown(members: &mut dyn Iterator<Item = Element<'_>>, record: &Json) {
    let shown = record["_unknown"].as_array().into_iter().flatten();
    let shown = shown.map(|member| hex(member["octets"].as_str().unwrap()));
    assert!(members.map(|member| member.as_bytes()).eq(shown));
}

/// Reads a valid value through the view of its type, member by member and to any depth.
pub fn read(ty: Type, element: Element<'_>, shown: &Json) {
    // A type that is only another name for one has no view of its own.
    if let Some(read) = READERS.get(&ty) {
        read(element, shown);
    }
}

/// Checks what a component carries against the type that the dialect's tables give it.
fn by_tables(dialect: Dialect, component: &Component<'_>) -> Result<(), Error> {
    let operation = |code: Opcode<'_>| dialect.operation(code.local()?);
    let (ty, element) = match component {
        Component::Invoke(one) => (operation(one.opcode()).and_then(|it| it.argument()), one.argument()),
        Component::ReturnResult(one) => {
            (one.opcode().and_then(|code| operation(code)?.result()), one.result())
        }
        Component::ReturnError(one) => {
            (one.error_code().local().and_then(|code| dialect.error(code)?.parameter()), one.parameter())
        }
        _ => (None, None),
    };
    ty.map_or(Ok(()), |ty| ty.parse(element.map_or(&[], |element| element.as_bytes())).map(drop))
}

/// Reads what a component carries as a stack does. `shown` is the component in the walk.
pub fn component(dialect: Dialect, component: &Component<'_>, shown: Option<&Json>) -> Result<(), Error> {
    macro_rules! dispatch {
        ($dialect:ident) => {
            show((
                $dialect::Argument::of(component)?,
                $dialect::OperationResult::of(component)?,
                $dialect::ErrorParameter::of(component)?,
            ))
        };
    }
    match dialect {
        Dialect::Cs2 => dispatch!(cs2),
        Dialect::Cs3 => dispatch!(cs3),
        Dialect::EtsiCs3 => dispatch!(etsi_cs3),
        Dialect::Camel | Dialect::Camel4 => dispatch!(camel),
        // The typed dispatch is phase 4's.
        Dialect::Camel1 | Dialect::Camel2 | Dialect::Camel3 => by_tables(dialect, component)?,
        _ => panic!("{dialect} has no typed checks"),
    }
    dialect.for_each_extension(component, show)?;
    if let (Component::Invoke(invoke), Some(shown)) = (component, shown)
        && let Some(ty) = invoke.opcode().local().and_then(|code| dialect.operation(code)?.argument())
        && let Some(element) = invoke.argument()
    {
        read(ty, element, &shown["argument"]);
    }
    Ok(())
}
