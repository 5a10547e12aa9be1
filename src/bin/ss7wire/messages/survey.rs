//! The one walk that every message gets. It is all that `validate` needs of a valid one.

use std::fmt::Write;

use ss7wire::inspect::{Field, Group, Value, Visitor};
use ss7wire::{Finding, Severity};

/// The depth of the fields of the root, and of a TCAP component: root, `components`, item.
const ROOT: u32 = 1;
const COMPONENT: u32 = 3;

/// What a message is, and what is wrong with it. One survey is reused, so nothing is allocated.
#[derive(Debug, Default)]
pub struct Survey {
    /// The message type: its name, or else its number. Empty if it could not be read.
    pub kind: String,
    pub findings: Vec<Finding>,
    /// A label for each component, each ended by a line feed.
    labels: String,
    /// Where the label of the open component starts.
    label_start: usize,
    in_components: bool,
    depth: u32,
}

impl Survey {
    pub fn clear(&mut self) {
        self.kind.clear();
        self.findings.clear();
        self.labels.clear();
        (self.label_start, self.in_components, self.depth) = (0, false, 0);
    }

    /// Whether a finding is this bad, or worse.
    pub fn reaches(&self, severity: Severity) -> bool {
        self.findings.iter().any(|finding| finding.severity() >= severity)
    }

    /// For each TCAP component, the best of: `initialDP`, `opcode 46`, `reject`.
    pub fn components(&self) -> impl Iterator<Item = &str> {
        self.labels.split_terminator('\n')
    }

    #[inline(never)]
    fn label(&mut self, prefix: &str, value: Value<'_>) {
        self.labels.truncate(self.label_start);
        self.labels.push_str(prefix);
        push(&mut self.labels, value);
        self.labels.push('\n');
    }
}

fn push(text: &mut String, value: Value<'_>) {
    match value {
        Value::Code(_, Some(name)) => text.push_str(name),
        Value::Code(number, None) | Value::Integer(number) => {
            text.push_str(itoa::Buffer::new().format(number))
        }
        _ => _ = write!(text, "{value}"),
    }
}

impl Visitor for Survey {
    #[inline]
    fn enter(&mut self, field: Field, _: Group) {
        self.depth += 1;
        if self.depth == COMPONENT - 1 {
            self.in_components = field.name() == "components";
        } else if self.depth == COMPONENT {
            self.label_start = self.labels.len();
        }
    }

    #[inline]
    fn leave(&mut self) {
        self.depth = self.depth.saturating_sub(1);
    }

    #[inline]
    fn value(&mut self, field: Field, value: Value<'_>) {
        if self.depth == ROOT && field.name() == "type" {
            push(&mut self.kind, value);
        } else if self.depth == COMPONENT && self.in_components {
            match field.name() {
                "type" | "operation" | "error" => self.label("", value),
                "opcode" => self.label("opcode ", value),
                "error_code" => self.label("error ", value),
                _ => {}
            }
        }
    }

    #[inline]
    fn finding(&mut self, finding: Finding) {
        self.findings.push(finding);
    }
}
