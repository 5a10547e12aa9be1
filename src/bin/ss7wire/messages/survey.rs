//! The one walk that every message gets. It is all that `validate` needs of a valid one.

use std::borrow::Cow;

use ss7wire::inspect::{Field, Group, Value, Visitor};
use ss7wire::{Finding, Severity};

use super::invocations::Invoke;

/// The depth of the fields of the root, and of a TCAP component: root, `components`, item.
const ROOT: u32 = 1;
const COMPONENT: u32 = 3;

/// What a message is, and what is wrong with it. One survey is reused, so little is allocated.
#[derive(Debug, Default)]
pub struct Survey {
    /// The message type: its name, or else its number. Empty if it could not be read.
    pub kind: Cow<'static, str>,
    pub findings: Vec<Finding>,
    components: Vec<Component>,
    in_components: bool,
    depth: u32,
}

#[derive(Debug, Default)]
struct Component {
    kind: Cow<'static, str>,
    invoke_id: Option<i8>,
    /// The operation's or the error's: its local code, and its name or its global code.
    code: Option<i64>,
    name: Option<Cow<'static, str>>,
}

impl Survey {
    pub fn clear(&mut self) {
        self.kind = Cow::Borrowed("");
        self.findings.clear();
        self.components.clear();
        (self.in_components, self.depth) = (false, 0);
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

    #[inline]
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

#[inline]
fn label(prefix: &str, value: Value<'_>) -> Cow<'static, str> {
    #[cold]
    fn spelled_out(prefix: &str, value: Value<'_>) -> String {
        format!("{prefix}{value}")
    }
    match value {
        Value::Code(_, Some(name)) => Cow::Borrowed(name),
        _ => Cow::Owned(spelled_out(prefix, value)),
    }
}

impl Survey {
    #[inline(never)]
    fn shallow_value(&mut self, name: &str, value: Value<'_>) {
        match self.components.last_mut() {
            Some(open) if self.depth == COMPONENT && self.in_components => open.add(name, value),
            _ if self.depth == ROOT && name == "type" => self.kind = label("", value),
            _ => {}
        }
    }

    #[inline(never)]
    fn shallow_group(&mut self, name: &str) {
        if self.depth == COMPONENT - 1 {
            self.in_components = name == "components";
        } else if self.depth == COMPONENT && self.in_components {
            self.components.push(Component::default());
        }
    }
}

/// Most fields lie deeper than a component, and cost one comparison.
impl Visitor for Survey {
    #[inline(always)]
    fn enter(&mut self, field: Field, _: Group) {
        self.depth += 1;
        if self.depth <= COMPONENT {
            self.shallow_group(field.name());
        }
    }

    #[inline(always)]
    fn leave(&mut self) {
        self.depth = self.depth.saturating_sub(1);
    }

    #[inline(always)]
    fn value(&mut self, field: Field, value: Value<'_>) {
        if self.depth <= COMPONENT && is_wanted(field.name()) {
            self.shallow_value(field.name(), value);
        }
    }

    #[inline]
    fn finding(&mut self, finding: Finding) {
        self.findings.push(finding);
    }
}

/// Where a name is known at compile time, this lets the work of reading its value be left out.
#[inline(always)]
fn is_wanted(name: &str) -> bool {
    matches!(name, "type" | "invoke_id" | "opcode" | "operation" | "error_code" | "error")
}
