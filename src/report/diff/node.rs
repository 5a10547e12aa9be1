//! A message as a tree that can be compared: names and meanings, without places or framing.

use std::hash::{DefaultHasher, Hash, Hasher};

use super::Aside;
use crate::inspect::{Field, Group, Value, Visitor};
use crate::report::escape::push_quoted;

/// What differs from one run of a call to the next, by the name of the field, its type or its group.
const IDS: &[&str] = &[
    "otid",
    "dtid",
    "invoke_id",
    "linked_id",
    "InvokeID",
    "InvokeIdType",
    "CallReferenceNumber",
    "CallReference",
    "CorrelationID",
    "GlobalCallReference",
    "GPRSChargingID",
    "destinationReference",
    "originationReference",
    "signalling_id",
];
const ID_GROUPS: &[&str] =
    &["origination_signalling_id", "destination_signalling_id", "connection_element_identifier"];
const TIMES: &[&str] = &["DateAndTime", "TimeAndTimezone"];

#[derive(Debug, Default)]
pub(super) struct Node {
    /// Its key or its title. An item of a list may have neither.
    pub name: &'static str,
    /// An octet string has both its hex and, as children, what that was read as.
    pub value: Option<String>,
    pub children: Vec<Node>,
    /// Whether the order of the children counts.
    pub is_list: bool,
    /// Whether paths leave it out.
    pub is_wrapper: bool,
    pub aside: Option<Aside>,
}

impl Node {
    pub fn leaf(name: &'static str, value: impl ToString, aside: Option<Aside>) -> Self {
        Self { name, value: Some(value.to_string()), aside, ..Self::default() }
    }

    /// Adds a digest of each value and the names above it, but for those set aside.
    pub fn push_leaves(&self, above: u64, leaves: &mut Vec<u64>) {
        let place = digest((above, self.name));
        match self.children.as_slice() {
            _ if self.aside.is_some() => {}
            [] => leaves.push(digest((place, &self.value))),
            children => children.iter().for_each(|child| child.push_leaves(place, leaves)),
        }
    }

    /// Appends the whole value on one line.
    pub fn push_inline(&self, out: &mut String) {
        if let (Some(value), []) = (&self.value, self.children.as_slice()) {
            return out.push_str(value);
        }
        out.push(if self.is_list { '[' } else { '{' });
        // The title has told the name and the code, and a whole parameter's instructions would bury its fields.
        let fields = self.children.iter().find(|child| child.is_wrapper && !child.is_list).unwrap_or(self);
        for (index, child) in fields.children.iter().enumerate() {
            let separator = if index == 0 { "" } else { ", " };
            out.extend([separator, child.name, if child.name.is_empty() { "" } else { ": " }]);
            child.push_inline(out);
        }
        out.push(if self.is_list { ']' } else { '}' });
    }
}

pub(super) fn digest(value: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}

/// A visitor that builds the tree.
pub(super) struct Builder {
    /// The parameters of B-ISUP may come in any order.
    is_bisup: bool,
    open: Vec<Node>,
    pub root: Node,
    /// For each octet, whether it lies in a field.
    pub is_read: Vec<bool>,
}

impl Builder {
    pub fn new(is_bisup: bool, len: usize) -> Self {
        Self { is_bisup, open: Vec::new(), root: Node::default(), is_read: vec![false; len] }
    }

    fn node(&self, field: Field) -> Node {
        let is_among = |names: &[&str]| {
            [Some(field.name()), field.meaning()].iter().flatten().any(|name| names.contains(name))
        };
        let is_id_group =
            field.is_wrapper() && self.open.last().is_some_and(|group| ID_GROUPS.contains(&group.name));
        Node {
            name: field.title().unwrap_or(field.name()),
            is_wrapper: field.is_wrapper(),
            aside: (is_among(IDS) || is_id_group)
                .then_some(Aside::Ids)
                .or(is_among(TIMES).then_some(Aside::Times)),
            ..Node::default()
        }
    }

    fn siblings(&mut self) -> &mut Vec<Node> {
        &mut self.open.last_mut().unwrap_or(&mut self.root).children
    }
}

impl Visitor for Builder {
    fn enter(&mut self, field: Field, group: Group) {
        let string = if group == Group::Interpretation { self.siblings().pop() } else { None };
        let is_list = group == Group::List && !(self.is_bisup && self.open.len() == 1);
        let node = string.unwrap_or_else(|| Node { is_list, ..self.node(field) });
        self.open.push(node);
    }

    fn leave(&mut self) {
        let node = self.open.pop();
        self.siblings().extend(node);
    }

    fn value(&mut self, field: Field, value: Value<'_>) {
        self.is_read.get_mut(field.span()).unwrap_or_default().fill(true);
        // Of the framing, only octets that could not be read are no echo of another field.
        if field.is_framing() && !matches!(value, Value::Octets(_)) {
            return;
        }
        let mut text = String::new();
        match value {
            Value::Integer(number) | Value::Code(number, None) => text = number.to_string(),
            _ => push_quoted(&mut text, &value),
        }
        let node = Node { value: Some(text), ..self.node(field) };
        self.siblings().push(node);
    }
}
