//! Chosen fields, separated by tabs: one line a message.

use std::collections::BTreeSet;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use crate::compose::nearest;
use crate::inspect::{Field, Group, Value, Visitor};

use super::escape::push_cell;
use super::{highlights, push_hex};
use crate::check::Checked;
use crate::input::Place;
use crate::put;

/// How many messages lend their names to the hint for a field that was never found.
const MESSAGES_SAMPLED: u32 = 1000;

type Fill = fn(&mut String, &Checked<'_>);

/// The columns that are about a message, and not in it.
const ABOUT: &[(&str, Fill)] = &[
    ("file", |cell, message| push_cell(cell, &message.origin.source)),
    ("line", |cell, message| {
        if let Place::Line(line) = message.origin.place {
            put!(cell, "{line}");
        }
    }),
    ("frame", |cell, message| {
        if let Place::Frame(number) = message.origin.place {
            put!(cell, "{number}");
        }
    }),
    ("time", |cell, message| {
        if let Some(time) = message.origin.time {
            time.push(cell, 9);
        }
    }),
    ("opc", |cell, message| push_known(cell, message.route.calling().point_code)),
    ("dpc", |cell, message| push_known(cell, message.route.called().point_code)),
    ("calling_ssn", |cell, message| push_known(cell, message.route.calling().subsystem)),
    ("called_ssn", |cell, message| push_known(cell, message.route.called().subsystem)),
    ("calling_gt", |cell, message| push_known(cell, message.route.calling().global_title)),
    ("called_gt", |cell, message| push_known(cell, message.route.called().global_title)),
    ("calling_ip", |cell, message| push_known(cell, message.route.calling().ip)),
    ("called_ip", |cell, message| push_known(cell, message.route.called().ip)),
    ("sls", |cell, message| push_known(cell, message.route.link_selection())),
    ("ni", |cell, message| push_known(cell, message.route.network_indicator())),
    ("protocol", |cell, message| cell.push_str(message.reading.protocol())),
    ("dialect", |cell, message| push_known(cell, message.reading.dialect().map(|dialect| dialect.name()))),
    ("message", |cell, message| push_cell(cell, &message.kind())),
    ("valid", |cell, message| put!(cell, "{}", message.is_valid())),
    ("findings", |cell, message| {
        for (index, finding) in message.findings().enumerate() {
            cell.extend([if index == 0 { "" } else { "," }, finding.code().name()]);
        }
    }),
    ("hex", |cell, message| push_hex(cell, message.octets, b"0123456789abcdef")),
];

fn push_known(cell: &mut String, value: Option<impl std::fmt::Display>) {
    value.inspect(|value| push_cell(cell, value));
}

#[derive(Clone)]
struct Column<'n> {
    name: &'n str,
    /// The last part of the name, and the parts before it, innermost first.
    leaf: &'n str,
    ancestors: Vec<&'n str>,
    about: Option<Fill>,
    cell: String,
    items: usize,
    /// Shared with the column's clones on other threads.
    was_found: Arc<AtomicBool>,
}

impl Column<'_> {
    fn is_empty(&self) -> bool {
        self.about.is_none() && self.items == 0
    }

    fn is_missing(&self) -> bool {
        self.about.is_none() && !self.was_found.load(Ordering::Relaxed)
    }

    fn add(&mut self, push: impl Fn(&mut String)) {
        if self.items > 0 {
            self.cell.push(',');
        }
        push(&mut self.cell);
        self.items += 1;
        if self.is_missing() {
            self.was_found.store(true, Ordering::Relaxed);
        }
    }

    /// Whether the name ends in one of `names`, and its other parts are among the `open` groups, in order.
    fn matches(&self, names: Names, open: &[Names]) -> bool {
        let mut outer = open.iter().rev();
        self.about.is_none()
            && names.has(self.leaf)
            && self.ancestors.iter().all(|part| outer.any(|group| group.has(part)))
    }
}

/// A field answers to its key and to its title.
#[derive(Clone, Copy, Default)]
struct Names([&'static str; 2]);

impl Names {
    fn of(field: Field) -> Self {
        Self([field.name(), field.title().unwrap_or("")])
    }

    fn has(self, name: &str) -> bool {
        self.0.iter().any(|own| own.eq_ignore_ascii_case(name))
    }
}

#[derive(Clone)]
pub struct Table<'n> {
    columns: Vec<Column<'n>>,
    open: Vec<Names>,
    sample: Sample,
}

/// The names in the first few messages.
#[derive(Clone)]
struct Sample {
    names: BTreeSet<&'static str>,
    messages: u32,
}

impl Visitor for Sample {
    fn enter(&mut self, field: Field, group: Group) {
        let Names([name, title]) = Names::of(field);
        self.names.extend(
            [name, if group == Group::Record { title } else { "" }]
                .into_iter()
                .filter(|name| !name.is_empty()),
        );
    }

    fn value(&mut self, field: Field, _: Value<'_>) {
        self.enter(field, Group::Record);
    }
}

impl<'n> Table<'n> {
    pub fn new(names: &'n [String]) -> Self {
        let column = |name: &'n String| {
            let name = name.trim();
            let mut parts = name.rsplit('.');
            Column {
                name,
                leaf: parts.next().unwrap_or(name),
                ancestors: parts.collect(),
                about: ABOUT.iter().find(|(own, _)| own.eq_ignore_ascii_case(name)).map(|&(_, fill)| fill),
                cell: String::new(),
                items: 0,
                was_found: Arc::default(),
            }
        };
        let sample = Sample { names: ABOUT.iter().map(|&(name, _)| name).collect(), messages: 0 };
        Self { columns: names.iter().map(column).collect(), open: Vec::new(), sample }
    }

    pub fn write_header(&self, out: &mut String) {
        for column in &self.columns {
            push_cell(out, &column.name);
            out.push('\t');
        }
        end_line(out);
    }

    pub fn write(&mut self, out: &mut String, message: &Checked<'_>) {
        if self.columns.iter().any(|column| column.about.is_none()) {
            message.inspect::<dyn Visitor + '_>(&mut Row { table: self, octets: message.octets });
        }
        // What the one-line form calls `cause` is no field's name, but can be asked for too.
        if self.columns.iter().any(Column::is_empty) {
            let mut empty: Vec<_> = self.columns.iter_mut().filter(|column| column.is_empty()).collect();
            highlights::each(message, &mut |name, value| {
                let named = empty.iter_mut().filter(|column| column.name.eq_ignore_ascii_case(name));
                named.for_each(|column| column.add(|cell| push_value(cell, value)));
            });
        }
        for column in &mut self.columns {
            column.about.inspect(|fill| fill(out, message));
            out.extend([&column.cell, "\t"]);
            column.cell.clear();
            column.items = 0;
        }
        end_line(out);
    }

    /// Notes the names in a message that this table or a clone has written, for the [`hints`](Self::hints).
    pub fn sample(&mut self, message: &Checked<'_>) {
        if self.sample.messages < MESSAGES_SAMPLED && self.columns.iter().any(Column::is_missing) {
            self.sample.messages += 1;
            message.inspect::<dyn Visitor + '_>(&mut self.sample);
        }
    }

    /// A sentence for each field that no message had, since it may be mistyped.
    pub fn hints(&self) -> impl Iterator<Item = String> {
        self.columns.iter().filter(|column| self.sample.messages > 0 && column.is_missing()).map(|column| {
            let is_seen = |part: &str| self.sample.names.iter().any(|name| name.eq_ignore_ascii_case(part));
            let stranger = column.name.split('.').find(|part| !is_seen(part));
            match stranger.and_then(|part| nearest(part, self.sample.names.iter().copied())) {
                Some(near) => {
                    format!("no message has {:?}; the nearest name in them is {near:?}", column.name)
                }
                None => format!("no message has {:?}", column.name),
            }
        })
    }

    /// Adds an item to each column that names the field.
    fn add(&mut self, field: Field, push: impl Fn(&mut String)) {
        let (mut names, mut open) = (Names::of(field), self.open.as_slice());
        // An item of a list goes by the name of the list, and a value that stands alone as in the tree.
        match (names.0, open) {
            (["", ""], [outer @ .., list]) => (names, open) = (*list, outer),
            (["", ""], []) => names = Names(["value", ""]),
            _ => {}
        }
        for column in self.columns.iter_mut().filter(|column| column.matches(names, open)) {
            column.add(&push);
        }
    }
}

/// Turns the tab after the last cell into the end of the line.
fn end_line(out: &mut String) {
    out.pop();
    out.push('\n');
}

struct Row<'a, 'n> {
    table: &'a mut Table<'n>,
    octets: &'a [u8],
}

impl Visitor for Row<'_, '_> {
    fn enter(&mut self, field: Field, group: Group) {
        let names = Names::of(field);
        if group == Group::Record {
            let octets = self.octets.get(field.span()).unwrap_or_default();
            self.table.add(field, |cell| push_hex(cell, octets, b"0123456789ABCDEF"));
        }
        self.table.open.push(names);
    }

    fn leave(&mut self) {
        self.table.open.pop();
    }

    fn value(&mut self, field: Field, value: Value<'_>) {
        self.table.add(field, |cell| push_value(cell, value));
    }
}

fn push_value(cell: &mut String, value: Value<'_>) {
    match value {
        Value::Text(text) => push_cell(cell, text),
        _ => put!(cell, "{value}"),
    }
}
