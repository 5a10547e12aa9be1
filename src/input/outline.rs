//! A message's type and its components, as far as they can be read. Tracking needs no more of it.

use std::borrow::Cow;

use crate::inap::Dialect;
use crate::inspect::{Field, Group, Value, Visitor};
use crate::tcap::{self, Opcode};
use crate::{Reading, bisup};

/// The depth of the fields of the root, and of a TCAP component: root, `components`, item.
const ROOT: u32 = 1;
const COMPONENT: u32 = 3;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Outline<'a> {
    /// The message type: its name, or else its number. Empty if it could not be read.
    pub kind: &'a Cow<'static, str>,
    pub components: &'a [Component],
    /// For the invoke ids that the message answers, the operation that its receiver invoked.
    pub answered: &'a [(i8, i64)],
}

/// The memory behind an [`Outline`]. It is reused, so little is allocated.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Draft {
    kind: Cow<'static, str>,
    pub components: Vec<Component>,
    pub answered: Vec<(i8, i64)>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Component {
    pub kind: Cow<'static, str>,
    pub invoke_id: Option<i8>,
    /// The local code of the operation or the error.
    pub code: Option<i64>,
    global_code: Option<Box<str>>,
}

impl Draft {
    #[inline]
    pub fn outline(&self) -> Outline<'_> {
        Outline { kind: &self.kind, components: &self.components, answered: &self.answered }
    }

    /// Outlines a message. TCAP that parses comes `parsed` too.
    #[inline]
    pub fn take(&mut self, reading: Reading, octets: &[u8], parsed: Option<&tcap::Message<'_>>) {
        self.components.clear();
        self.answered.clear();
        let kind = match reading {
            Reading::Bisup => octets.first().and_then(|&code| bisup::MessageType::new(code).name()),
            Reading::Tcap(_) => parsed.and_then(|message| self.take_from_view(message)),
            Reading::Bare(..) => Some(""),
            Reading::Component(_) => None,
        };
        match kind {
            Some(kind) => self.kind = kind.into(),
            None => self.take_from_fields(reading, octets),
        }
    }

    /// Takes the components, if all parse and have local codes, and gives the type.
    #[inline]
    fn take_from_view(&mut self, message: &tcap::Message<'_>) -> Option<&'static str> {
        for component in message.components() {
            let component = component.ok()?;
            let code = match &component {
                tcap::Component::Invoke(invoke) => Some(invoke.opcode()),
                tcap::Component::ReturnResult(result) => result.opcode(),
                tcap::Component::ReturnError(error) => Some(error.error_code()),
                _ => None,
            };
            let code = match code {
                Some(code) => Some(Opcode::local(code)?),
                None => None,
            };
            let kind = component.component_type().name()?.into();
            self.components.push(Component {
                kind,
                invoke_id: component.invoke_id(),
                code,
                global_code: None,
            });
        }
        message.message_type().name()
    }

    /// Takes as much as can be read, whatever the octets.
    #[cold]
    fn take_from_fields(&mut self, reading: Reading, octets: &[u8]) {
        self.kind = "".into();
        self.components.clear();
        let reading = if let Reading::Tcap(_) = reading { Reading::Tcap(None) } else { reading };
        let visitor: &mut dyn Visitor = &mut Outliner { outline: self, in_components: false, depth: 0 };
        reading.inspect(octets, &mut super::Opening { visitor, opens_contained: false });
        if let Reading::Component(_) = reading {
            self.kind = "component".into();
        }
    }
}

impl Outline<'_> {
    /// The code of the operation that the receiver invoked under `id`.
    pub fn answered(&self, id: i8) -> Option<i64> {
        self.answered.iter().find(|&&(own, _)| own == id).map(|&(_, code)| code)
    }
}

impl Component {
    #[inline]
    pub fn is_invoke(&self) -> bool {
        self.kind == "invoke"
    }

    #[inline]
    pub fn is_error(&self) -> bool {
        self.kind == "return_error"
    }

    /// The best of: `initialDP`, `opcode 46`, `reject`.
    pub fn label(&self, dialect: Option<Dialect>) -> Cow<'_, str> {
        let is_error = self.is_error();
        let name = dialect.zip(self.code).and_then(|(dialect, code)| match is_error {
            true => dialect.error(code).map(|error| error.name()),
            false => dialect.operation(code).map(|operation| operation.name()),
        });
        let prefix = if is_error { "error " } else { "opcode " };
        match (name, self.code, &self.global_code) {
            (Some(name), ..) => name.into(),
            (None, Some(code), _) => [prefix, itoa::Buffer::new().format(code)].concat().into(),
            (None, None, Some(global)) => [prefix, global].concat().into(),
            (None, None, None) => Cow::Borrowed(&self.kind),
        }
    }

    fn add(&mut self, name: &str, value: Value<'_>) {
        match (name, value) {
            ("type", _) => self.kind = name_of(value),
            ("invoke_id", Value::Integer(id)) => self.invoke_id = id.try_into().ok(),
            ("opcode" | "error_code", Value::Integer(code)) => self.code = Some(code),
            ("opcode" | "error_code", _) => self.global_code = Some(value.to_string().into()),
            _ => {}
        }
    }
}

fn name_of(value: Value<'_>) -> Cow<'static, str> {
    match value {
        Value::Code(_, Some(name)) => name.into(),
        _ => value.to_string().into(),
    }
}

struct Outliner<'o> {
    outline: &'o mut Draft,
    in_components: bool,
    depth: u32,
}

impl Visitor for Outliner<'_> {
    fn enter(&mut self, field: Field, _: Group) {
        self.depth += 1;
        if self.depth == COMPONENT - 1 {
            self.in_components = field.name() == "components";
        } else if self.depth == COMPONENT && self.in_components {
            self.outline.components.push(Component::default());
        }
    }

    fn leave(&mut self) {
        self.depth = self.depth.saturating_sub(1);
    }

    fn value(&mut self, field: Field, value: Value<'_>) {
        match self.outline.components.last_mut() {
            Some(open) if self.depth == COMPONENT && self.in_components => open.add(field.name(), value),
            _ if self.depth == ROOT && field.name() == "type" => self.outline.kind = name_of(value),
            _ => {}
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_view_agrees_with_the_fields_whatever_octet_changes() {
        #[rustfmt::skip]
        let end = [
            0x64, 47, 0x49, 1, 1, 0x6C, 42,
            0xA1, 6, 2, 1, 1, 2, 1, 55,                  // invoke activityTest
            0xA2, 3, 2, 1, 2,                            // an empty result
            0xA2, 10, 2, 1, 3, 0x30, 5, 2, 1, 48, 5, 0,  // a result with a code
            0xA3, 6, 2, 1, 4, 2, 1, 7,                   // missingParameter
            0xA4, 7, 5, 0, 0x80, 0x81, 2, 0, 1,          // a reject with no id
        ];
        assert_eq!(Draft::default().take_from_view(&tcap::Message::parse(&end).unwrap()), Some("end"));
        for (at, octet) in (0..end.len()).flat_map(|at| (0..=u8::MAX).map(move |octet| (at, octet))) {
            let mut octets = end;
            octets[at] = octet;
            let (mut quick, mut full) = (Draft::default(), Draft::default());
            quick.take(Reading::Tcap(None), &octets, tcap::Message::parse(&octets).ok().as_ref());
            full.take_from_fields(Reading::Tcap(None), &octets);
            assert_eq!(quick, full, "{octets:02x?}");
        }
    }
}
