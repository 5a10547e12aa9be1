//! What a message is, and what is wrong with it. That is all that `validate` needs of a valid one.

use std::borrow::Cow;

use ss7wire::inspect::{Field, Group, Value, Visitor};
use ss7wire::tcap::{self, Opcode};
use ss7wire::{Finding, Severity, bisup};

use super::invocations::Invoke;
use crate::codec::{self, Dialect, Reading, Setting};

/// The depth of the fields of the root, and of a TCAP component: root, `components`, item.
const ROOT: u32 = 1;
const COMPONENT: u32 = 3;

/// One survey is reused, so little is allocated.
#[derive(Debug, Default, PartialEq)]
pub struct Survey {
    /// The message type: its name, or else its number. Empty if it could not be read.
    pub kind: Cow<'static, str>,
    pub findings: Vec<Finding>,
    components: Vec<Component>,
}

#[derive(Debug, Default, PartialEq)]
struct Component {
    kind: Cow<'static, str>,
    invoke_id: Option<i8>,
    /// The operation's or the error's: its local code, and its name or its global code.
    code: Option<i64>,
    name: Option<Cow<'static, str>>,
}

impl Survey {
    /// Surveys a message. TCAP that parses comes `parsed` too.
    pub fn take(
        &mut self,
        reading: Reading,
        octets: &[u8],
        parsed: Option<&tcap::Message<'_>>,
        setting: Setting<'_>,
    ) {
        self.findings.clear();
        self.components.clear();
        let kind = match reading {
            Reading::Bisup => octets.first().and_then(|&code| bisup::MessageType::new(code).name()),
            Reading::Tcap(dialect) => parsed.and_then(|message| self.outline(dialect, message)),
            Reading::Bare(..) => Some(""),
        };
        match kind {
            Some(kind) => {
                self.kind = kind.into();
                codec::check(reading, octets, setting, &mut self.findings);
            }
            None => self.take_by_fields(reading, octets, setting),
        }
    }

    /// The quick way to the components, if all parse and have local codes. It gives the type.
    #[inline]
    fn outline(&mut self, dialect: Option<Dialect>, message: &tcap::Message<'_>) -> Option<&'static str> {
        for component in message.components() {
            let component = component.ok()?;
            let (code, is_error) = match &component {
                tcap::Component::Invoke(invoke) => (Some(invoke.opcode()), false),
                tcap::Component::ReturnResult(result) => (result.opcode(), false),
                tcap::Component::ReturnError(error) => (Some(error.error_code()), true),
                _ => (None, false),
            };
            let code = match code {
                Some(code) => Some(Opcode::local(code)?),
                None => None,
            };
            let name = dialect.zip(code).and_then(|(dialect, code)| match is_error {
                true => dialect.error(code).map(|error| error.name()),
                false => dialect.operation(code).map(|operation| operation.name()),
            });
            let kind = component.component_type().name()?.into();
            self.components.push(Component {
                kind,
                invoke_id: component.invoke_id(),
                code,
                name: name.map(Cow::from),
            });
        }
        message.message_type().name()
    }

    /// The way that gives as much as can be read, whatever the octets.
    #[cold]
    fn take_by_fields(&mut self, reading: Reading, octets: &[u8], setting: Setting<'_>) {
        self.kind = "".into();
        self.components.clear();
        let surveyor = &mut Surveyor { survey: self, in_components: false, depth: 0 };
        codec::inspect::<dyn Visitor + '_>(reading, octets, setting, surveyor);
    }

    /// Whether a finding is this bad, or worse.
    pub fn reaches(&self, severity: Severity) -> bool {
        self.findings.iter().any(|finding| finding.severity() >= severity)
    }

    /// For each TCAP component, the best of: `initialDP`, `opcode 46`, `reject`.
    pub fn components(&self) -> impl Iterator<Item = Cow<'_, str>> {
        self.components.iter().map(|component| match (&component.name, component.code) {
            (Some(name), _) => Cow::Borrowed(&**name),
            (None, Some(code)) => [component.prefix(), itoa::Buffer::new().format(code)].concat().into(),
            (None, None) => Cow::Borrowed(&*component.kind),
        })
    }

    pub(super) fn invokes(&self) -> impl Iterator<Item = Invoke> {
        self.components.iter().filter(|component| component.kind == "invoke").filter_map(|component| {
            let opcode = component.code.and_then(|code| code.try_into().ok());
            Some(Invoke { id: component.invoke_id?, opcode })
        })
    }
}

impl Component {
    fn prefix(&self) -> &'static str {
        if self.kind == "return_error" { "error " } else { "opcode " }
    }

    fn add(&mut self, name: &str, value: Value<'_>) {
        match (name, value) {
            ("type", _) => self.kind = label("", value),
            ("invoke_id", Value::Integer(id)) => self.invoke_id = id.try_into().ok(),
            ("opcode" | "error_code", Value::Integer(code)) => self.code = Some(code),
            ("opcode" | "error_code", _) => self.name = Some(label(self.prefix(), value)),
            ("operation" | "error", _) => self.name = Some(label("", value)),
            _ => {}
        }
    }
}

fn label(prefix: &str, value: Value<'_>) -> Cow<'static, str> {
    match value {
        Value::Code(_, Some(name)) => name.into(),
        _ => format!("{prefix}{value}").into(),
    }
}

struct Surveyor<'s> {
    survey: &'s mut Survey,
    in_components: bool,
    depth: u32,
}

impl Visitor for Surveyor<'_> {
    fn enter(&mut self, field: Field, _: Group) {
        self.depth += 1;
        if self.depth == COMPONENT - 1 {
            self.in_components = field.name() == "components";
        } else if self.depth == COMPONENT && self.in_components {
            self.survey.components.push(Component::default());
        }
    }

    fn leave(&mut self) {
        self.depth = self.depth.saturating_sub(1);
    }

    fn value(&mut self, field: Field, value: Value<'_>) {
        match self.survey.components.last_mut() {
            Some(open) if self.depth == COMPONENT && self.in_components => open.add(field.name(), value),
            _ if self.depth == ROOT && field.name() == "type" => self.survey.kind = label("", value),
            _ => {}
        }
    }

    fn finding(&mut self, finding: Finding) {
        self.survey.findings.push(finding);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_quick_way_agrees_with_the_fields_whatever_octet_changes() {
        #[rustfmt::skip]
        let end = [
            0x64, 47, 0x49, 1, 1, 0x6C, 42,
            0xA1, 6, 2, 1, 1, 2, 1, 55,                  // invoke activityTest
            0xA2, 3, 2, 1, 2,                            // an empty result
            0xA2, 10, 2, 1, 3, 0x30, 5, 2, 1, 48, 5, 0,  // a result with a code
            0xA3, 6, 2, 1, 4, 2, 1, 7,                   // missingParameter
            0xA4, 7, 5, 0, 0x80, 0x81, 2, 0, 1,          // a reject with no id
        ];
        let setting = Setting { opens_contained: false, invoked: &|_| Some(20) };
        assert_eq!(Survey::default().outline(None, &tcap::Message::parse(&end).unwrap()), Some("end"));
        for (at, octet) in (0..end.len()).flat_map(|at| (0..=u8::MAX).map(move |octet| (at, octet))) {
            let mut octets = end;
            octets[at] = octet;
            for reading in [Reading::Tcap(None), Reading::Tcap(Some(Dialect::Cs2))] {
                let (mut quick, mut full) = (Survey::default(), Survey::default());
                quick.take(reading, &octets, tcap::Message::parse(&octets).ok().as_ref(), setting);
                full.take_by_fields(reading, &octets, setting);
                assert_eq!(quick, full, "{octets:02x?}");
            }
        }
    }
}
