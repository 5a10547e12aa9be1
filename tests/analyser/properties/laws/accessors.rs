//! Every typed INAP accessor, held to the walk. The two find members by different code.

#[path = "../../../support/typed/mod.rs"]
mod typed;

use std::fmt::Debug;

use serde_json::Value as Json;
use ss7wire::Error;
use ss7wire::ber::Element;
use ss7wire::inap::{Dialect, View, camel, cs2, cs3, etsi_cs3};
use ss7wire::tcap::{Component, Opcode};
use typed::Probe;
pub use typed::read;

use super::{assert_inside, encoded, show};

fn whole<'a, V: View<'a> + Probe + Debug>(element: Element<'a>, shown: &Json) {
    let view = V::from_element(element).expect("the type took it");
    view.is(shown);
    view.for_each_extension(|extension| assert_inside(extension.value().as_bytes(), element.as_bytes()));
    show(&view as &dyn Debug);
    assert_eq!(encoded(view).expect("a view encodes"), element.as_bytes(), "a view goes out as it came");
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
