//! Values read by the names of their members, so that one handler serves every dialect.

use core::fmt;

use super::carried::Interpret;
use super::dispatch::Payload;
use super::runtime::schema::{Kind, Schema};
use super::runtime::{self, Decode, slotted};
use super::{Carried, Dialect, InvokeError, Operation, Type};
use crate::ber::{Element, OctetString, Text};
use crate::tcap::Invoke;
use crate::{Code, Error};

/// A checked value whose type is known only at run time.
///
/// The dialects give a member the same name even where its tag or its neighbours differ, so a
/// handler that asks by name serves them all, loaded ones too. Each look-up steps through the
/// members, which a typed view does not.
///
/// ```
/// # #[cfg(all(feature = "cs2", feature = "camel"))] {
/// use ss7wire::common::CalledPartyNumber;
/// use ss7wire::inap::{Carried, Dialect};
/// use ss7wire::tcap::Component;
///
/// let octets = [0xA1, 17, 2, 1, 1, 2, 1, 0, 0x30, 9, 0x80, 1, 42, 0x82, 4, 0x04, 0x10, 0x51, 0x55];
/// let Component::Invoke(invoke) = Component::parse(&octets)? else { unreachable!() };
/// for dialect in [Dialect::Cs2, Dialect::Camel4] {
///     let (operation, argument) = dialect.read_invoke(&invoke)?;
///     let argument = argument.unwrap();
///     assert_eq!((operation.name(), argument.get("serviceKey")?), ("initialDP", Some(42_i64)));
///     let called: Option<Carried<CalledPartyNumber>> = argument.get("calledPartyNumber")?;
///     assert_eq!(called.unwrap().interpret()?.digits(), "1555");
/// }
/// # }
/// # Ok::<(), ss7wire::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct AnyView<'a> {
    ty: Type,
    element: Element<'a>,
}

impl Dialect {
    /// The operation that is invoked, and its checked argument if it has one.
    ///
    /// # Errors
    /// If the dialect, in its phase and context, does not offer the operation; or the argument is
    /// absent or mistyped. The error gives the Reject.
    pub fn read_invoke<'a>(
        self,
        invoke: &Invoke<'a>,
    ) -> Result<(Operation, Option<AnyView<'a>>), InvokeError> {
        let operation = invoke.opcode().local().and_then(|code| self.operation(code));
        let operation = operation.ok_or_else(|| InvokeError::unknown(invoke))?;
        if !operation.is_offered() {
            return Err(InvokeError::unrecognised(invoke, operation.lack()));
        }
        let Some(ty) = operation.argument() else { return Ok((operation, None)) };
        let read = |element| runtime::check(ty.0, element).map(|()| AnyView::new(ty.0, element));
        let argument = match operation.1.is_argument_optional {
            true => Payload::argument_of(invoke).optional(read),
            false => Payload::argument_of(invoke).required(read, operation.name()).map(Some),
        };
        Ok((operation, argument.map_err(|error| InvokeError::mistyped(invoke, error))?))
    }
}

impl<'a> AnyView<'a> {
    fn new(mut schema: &'static Schema, mut element: Element<'a>) -> Self {
        while let (Kind::Wrapped(inner), Ok(content)) = (schema.kind, element.to_inner()) {
            (schema, element) = (inner, content);
        }
        Self { ty: Type(schema), element }
    }

    /// The ASN.1 type.
    pub fn ty(&self) -> Type {
        self.ty
    }

    /// The element that holds the value, with the tag that it came with.
    pub fn element(&self) -> Element<'a> {
        self.element
    }

    /// The member of a SEQUENCE or SET, or the alternative of a CHOICE, that has this name in the
    /// modules. One that is absent is its DEFAULT, or else `None`.
    ///
    /// # Errors
    /// [`Code::INAP_NO_SUCH_MEMBER`] if the type has no such member, so that a misspelt one is not taken
    /// for absent. [`Code::INAP_WRONG_READING`] if it is no `T`, even where it is absent.
    pub fn get<T: FromAnyView<'a>>(&self, name: &'static str) -> Result<Option<T>, Error> {
        let schema = self.ty.0;
        let named = schema.members().and_then(|structure| {
            let (slot, member) = structure.members.iter().enumerate().find(|(_, one)| one.name == name)?;
            Some((structure, slot, member))
        });
        let (structure, slot, member) = named.ok_or_else(|| self.error(Code::INAP_NO_SUCH_MEMBER, name))?;
        if !T::fits(Type(unwrapped(member.schema))) {
            return Err(self.error(Code::INAP_WRONG_READING, name));
        }
        let sent = match schema.kind {
            Kind::Choice(_) => {
                structure.find(&self.element).filter(|own| own.0 == slot).map(|_| self.element)
            }
            _ => slotted(structure, self.element.children(), 0)
                .find_map(|(element, own)| (own?.0 == slot).then_some(element)),
        };
        let element = sent.or_else(|| Element::parse(member.default?.1).ok());
        Ok(element.map(|element| T::read(Self::new(member.schema, member.unwrapped(element)))))
    }

    /// The items of a SEQUENCE OF or a SET OF.
    ///
    /// # Errors
    /// [`Code::INAP_WRONG_READING`] if this is no list of `T`.
    pub fn items<T: FromAnyView<'a>>(&self) -> Result<impl Iterator<Item = T> + Clone + use<'a, T>, Error> {
        match self.ty.0.kind {
            Kind::List(item, _) if T::fits(Type(unwrapped(item))) => Ok(self
                .element
                .children()
                .map_while(Result::ok)
                .map(move |one| T::read(Self::new(item, one)))),
            _ => Err(self.wrong_type()),
        }
    }

    /// The value itself.
    ///
    /// # Errors
    /// [`Code::INAP_WRONG_READING`] if it is no `T`.
    pub fn to<T: FromAnyView<'a>>(self) -> Result<T, Error> {
        T::fits(self.ty).then(|| T::read(self)).ok_or_else(|| self.wrong_type())
    }

    fn wrong_type(&self) -> Error {
        self.error(
            Code::INAP_WRONG_READING,
            if self.ty.name().is_empty() { "the value" } else { self.ty.name() },
        )
    }

    #[cold]
    fn error(&self, code: Code, subject: &'static str) -> Error {
        self.element.finding(code).about(subject).into_error()
    }
}

/// The type inside any explicit tags of its own.
fn unwrapped(mut schema: &'static Schema) -> &'static Schema {
    while let Kind::Wrapped(inner) = schema.kind {
        schema = inner;
    }
    schema
}

impl fmt::Debug for AnyView<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        runtime::prelude::debug(self.ty.0, self.element, f)
    }
}

/// What an [`AnyView`] can be read as. It is sealed.
///
/// | ASN.1 | Rust |
/// |---|---|
/// | any type | [`AnyView`] |
/// | INTEGER, ENUMERATED | `i64` |
/// | BOOLEAN, NULL | `bool`, `()` |
/// | OCTET STRING | [`OctetString`], or [`Carried`] with the view of its layout |
/// | character strings | [`Text`] |
pub trait FromAnyView<'a>: sealed::Read<'a> {}

impl<'a, T: sealed::Read<'a>> FromAnyView<'a> for T {}

mod sealed {
    pub trait Read<'a> {
        fn fits(ty: super::Type) -> bool;
        fn read(value: super::AnyView<'a>) -> Self;
    }
}

use sealed::Read;

impl<'a> Read<'a> for AnyView<'a> {
    fn fits(_: Type) -> bool {
        true
    }

    fn read(value: Self) -> Self {
        value
    }
}

impl<'a, T: Interpret<'a>> Read<'a> for Carried<'a, T> {
    fn fits(ty: Type) -> bool {
        T::is_held_by(ty)
    }

    fn read(value: AnyView<'a>) -> Self {
        Decode::trusted(value.element)
    }
}

macro_rules! read_simple {
    ($($type:ty: $kind:pat,)*) => {$(
        impl<'a> Read<'a> for $type {
            fn fits(ty: Type) -> bool {
                matches!(ty.0.kind, $kind)
            }

            fn read(value: AnyView<'a>) -> Self {
                Decode::trusted(value.element)
            }
        }
    )*};
}

read_simple! {
    i64: Kind::Integer | Kind::Enumerated(_),
    bool: Kind::Boolean,
    (): Kind::Null,
    OctetString<'a>: Kind::Octets(_),
    Text<'a>: Kind::Text(_),
}
