//! The visitor that decides, for each field of a message, whether it is kept, replaced or blanked.

use std::ops::Range;

use super::canvas::Canvas;
use super::mapping::Mapping;
use super::safe::{self, Kind};
use super::{Counts, text};
use crate::input::Message;
use crate::inspect::{Field, Group, Hex, Value, Visitor};
use crate::{Code, Finding, Reading, Severity};

/// A wrong length lets a field swallow those after it, so even a listed one is kept only up to this size.
const LONGEST_FIELD: usize = 4;
const LONGEST_IDENTIFIER: usize = 16;
const LONGEST_CODE: usize = 2;

const UNREADABLE: &str = "unreadable";

/// The octets of `message`, with the same length and only what is known to be safe.
pub(super) fn rewrite(
    message: &Message<'_>,
    worst: Option<Severity>,
    mapping: &Mapping,
    counts: &mut Counts,
) -> Vec<u8> {
    let mut rewriter = Rewriter {
        mapping,
        counts,
        worst,
        canvas: Canvas::new(message.octets.to_vec(), 0, message.reading != Reading::Bisup, Vec::new()),
        outer: Vec::new(),
        open: Vec::new(),
        latest: 0..0,
        string: None,
    };
    message.inspect::<dyn Visitor + '_>(&mut rewriter);
    rewriter.settle_string();
    rewriter.finish_canvas();
    rewriter.canvas.copy
}

struct Rewriter<'r> {
    mapping: &'r Mapping,
    counts: &'r mut Counts,
    /// The worst of its errors and warnings.
    worst: Option<Severity>,
    /// The message, or the innermost string that is being interpreted; and those around it.
    canvas: Canvas,
    outer: Vec<Canvas>,
    open: Vec<(Field, Group)>,
    /// The BER element that was last decided. Its first field decides, and the others only describe it.
    latest: Range<usize>,
    /// An octet string that an interpretation may yet follow: its places, and what it is counted as if none does.
    string: Option<(Vec<usize>, Option<&'static str>)>,
}

impl Rewriter<'_> {
    fn is_within(&self, group: &str) -> bool {
        let is_it = |field: &Field| field.name() == group || field.title().or(field.meaning()) == Some(group);
        self.open.iter().any(|(field, _)| is_it(field))
    }

    fn is_listed(&self, kind: Kind, field: Field) -> bool {
        safe::is_listed(kind, [field.name(), field.meaning().unwrap_or("")], |group| self.is_within(group))
    }

    /// What a blanked field is counted as.
    fn kind_of(&self, field: Field, is_raw: bool) -> &'static str {
        match field.name() {
            _ if self.is_within("ExtensionField") => "extension",
            _ if self.is_within("dialogue") => "user-information",
            name if name == "_unknown" || self.is_within("_unknown") || self.is_within("unknown") => {
                "unknown-member"
            }
            _ if field.meaning() == Some(UNREADABLE) || field.is_framing() => UNREADABLE,
            "argument" | "result" | "parameter" if is_raw => "raw-argument",
            _ => "octet-string",
        }
    }

    fn settle_string(&mut self) {
        if let Some((_, Some(kind))) = self.string.take() {
            self.counts.blank(kind);
        }
    }

    fn finish_canvas(&mut self) {
        if self.canvas.finish() {
            self.counts.blank("stray-octets");
        }
    }

    fn element(&mut self, field: Field, span: Range<usize>, value: Value<'_>) {
        // One octet is the tag of a message or a component.
        if span.len() == 1 && matches!(value, Value::Code(_, Some(_))) {
            self.canvas.name(span.start);
        }
        let is_description = field.is_framing() && matches!(value, Value::Text(_)) && field.name() == "tag";
        if span.len() < 2 || is_description || std::mem::replace(&mut self.latest, span.clone()) == span {
            return;
        }
        let places = self.canvas.contents(span.clone());
        let content = self.canvas.gather(&places);
        let is_raw = matches!(value, Value::Octets(octets) if octets != content);
        if !is_raw {
            self.canvas.name(span.start);
        }
        let size = content.strip_prefix(&[0]).unwrap_or(&content).len();
        // A BIT STRING of no fixed size is a group, which has its name.
        let is_bits = field.name() == "value" && matches!(value, Value::Text(_));
        let subject = self.open.last().filter(|_| is_bits).map_or(field, |(group, _)| *group);
        // An error may mean a wrong dialect, in which any member can have a safe one's tag.
        let doubt = if self.worst == Some(Severity::Error) { 2 } else { 1 };
        let is_safe = !is_raw
            && match value {
                Value::Null | Value::Boolean(_) | Value::Code(_, Some(_)) => true,
                Value::Code(_, None) => size <= LONGEST_CODE,
                // One octet holds no number, though a list of them might.
                Value::Octets([_]) if !field.name().is_empty() => true,
                Value::Text(_) if self.is_listed(Kind::Identifier, field) => {
                    size <= LONGEST_IDENTIFIER / doubt
                }
                _ if matches!(field.name(), "otid" | "dtid") => size <= LONGEST_FIELD,
                _ => size <= LONGEST_FIELD / doubt && self.is_listed(Kind::Value, subject),
            };
        let shown = if let Value::Text(text) = value { text.to_string() } else { String::new() };
        let is_hex_of = |octets: &[u8]| !octets.is_empty() && Hex(octets).to_string() == shown;
        let replaced = match value {
            _ if is_safe => None,
            Value::Integer(_) | Value::Code(..) => Some(self.mapping.integer(&content)),
            _ if !is_raw && self.is_listed(Kind::Token, field) => Some(self.mapping.bits(&content, |_| true)),
            Value::Text(_) if shown.as_bytes() == content => {
                // X.500's times have no letter but the Z of UTC.
                let is_time =
                    ["utcTime", "generalizedTime", "utc", "gt", "timeLimit"].contains(&field.name());
                let pairs = self.mapping.text(&content).into_iter().zip(&content);
                Some(
                    pairs
                        .map(|(new, &old)| if is_time && b"Z+-.,".contains(&old) { old } else { new })
                        .collect(),
                )
            }
            // A BIT STRING starts with the count of its unused bits.
            Value::Text(_) => {
                content.split_first().filter(|(_, bits)| is_hex_of(bits)).map(|(&unused, _)| {
                    let end = (8 * content.len()).saturating_sub(unused.into());
                    self.mapping.bits(&content, |place| (8..end).contains(&place))
                })
            }
            _ => None,
        };
        let blanked = (!is_safe && replaced.is_none() && (is_raw || !content.is_empty()))
            .then(|| self.kind_of(field, is_raw));
        self.counts.replaced += u64::from(replaced.is_some());
        let octets = if is_safe { content } else { replaced.unwrap_or_else(|| vec![0; places.len()]) };
        self.canvas.scatter(&places, &octets);
        // What is read out of a raw value is the whole element.
        let places = if is_raw { span.collect() } else { places };
        // The interpretation of an integer only says it again, in another unit.
        self.string = Some((places, blanked)).filter(|_| !matches!(value, Value::Integer(_)));
    }

    fn subfield(&mut self, field: Field, span: Range<usize>, value: Value<'_>) {
        let octets = self.canvas.source.get(span.clone()).unwrap_or_default();
        // An item of a list goes by the list's name and size.
        let subject = self.open.last().filter(|_| field.name().is_empty()).map_or(field, |(list, _)| *list);
        let (name, size) = (subject.name(), subject.span().len());
        let is_framing_bits = size == 1 && ["spare", "extension"].iter().any(|word| name.contains(word));
        let is_safe = match value {
            Value::Null | Value::Boolean(_) | Value::Code(..) => span.len() <= LONGEST_CODE,
            // The first is the number of a type or a name that came just before. The digits see to the second.
            Value::Integer(_) if is_framing_bits || matches!((name, size), ("code" | "filler", 1)) => true,
            Value::Octets(_) => false,
            // A number under a wrong name reads as rates with spare codes. Only the ids of calls are worth the risk.
            Value::Integer(_) if self.worst.is_some() && size > LONGEST_CODE && !name.ends_with("id") => {
                false
            }
            _ => size <= LONGEST_FIELD && self.is_listed(Kind::Layout, subject),
        };
        let is_own_bit = |place: usize| place >= 8 || field.mask() << place & 0x80 != 0;
        let replaced = match value {
            _ if is_safe || octets.is_empty() => None,
            Value::Integer(_) => Some(self.mapping.bits(octets, is_own_bit)),
            Value::Text(shown) => text::replace(self.mapping, name, &shown.to_string(), octets),
            _ => None,
        };
        self.counts.replaced += u64::from(replaced.is_some());
        let octets = match replaced {
            Some(replaced) => replaced,
            None if is_safe || octets.is_empty() => octets.to_vec(),
            None => {
                // Bit 8 says where a group of octets ends.
                let kept = if name.ends_with("_extra") || name == "extension_octets" { 0x80 } else { 0 };
                let blank = octets.iter().map(|octet| octet & kept).collect();
                self.counts.blank(self.kind_of(field, false));
                blank
            }
        };
        self.canvas.put(field, span, &octets);
    }

    /// Whether a length overshoots by so much that it, and the name before it, are likely to be digits.
    fn is_wild_length(&self, field: Field, value: Value<'_>) -> bool {
        let most = self.canvas.source.len() as i64 + 255;
        field.is_framing() && matches!(value, Value::Integer(length) if length > most)
    }
}

impl Visitor for Rewriter<'_> {
    fn enter(&mut self, field: Field, group: Group) {
        self.open.push((field, group));
        if group != Group::Interpretation {
            return self.settle_string();
        }
        // A string in segments is interpreted once gathered, so its fields' offsets are not the message's.
        let span = self.canvas.locate(field.span()).unwrap_or_default();
        let is_its_own = |(places, _): &mut (Vec<usize>, _)| {
            places.len() == span.len() && places.first() >= Some(&span.start)
        };
        let places = self.string.take_if(is_its_own).map(|(places, _)| places).unwrap_or_default();
        self.settle_string();
        // A layout has a name, and a contained value has none.
        let inner =
            Canvas::new(self.canvas.gather(&places), field.span().start, field.meaning().is_none(), places);
        self.outer.push(std::mem::replace(&mut self.canvas, inner));
        self.latest = 0..0;
    }

    fn leave(&mut self) {
        self.settle_string();
        if let Some((_, Group::Interpretation)) = self.open.pop()
            && let Some(outer) = self.outer.pop()
        {
            self.finish_canvas();
            let inner = std::mem::replace(&mut self.canvas, outer);
            self.canvas.scatter(&inner.places, &inner.copy);
            self.latest = 0..0;
        }
    }

    fn value(&mut self, field: Field, value: Value<'_>) {
        self.settle_string();
        let Some(span) = self.canvas.locate(field.span()) else { return };
        if self.canvas.is_ber {
            self.element(field, span, value);
        } else if self.is_wild_length(field, value) {
            let item = self.open.last().and_then(|(item, _)| self.canvas.locate(item.span())).unwrap_or(span);
            self.canvas.scatter(&item.clone().collect::<Vec<_>>(), &vec![0; item.len()]);
            self.counts.blank(UNREADABLE);
        } else {
            self.subfield(field, span, value);
        }
    }

    fn finding(&mut self, finding: Finding) {
        // A member that overruns keeps its header if the walk can name it. A subject with a space is no name.
        if finding.code() == Code::BER_OVERRUN
            && finding.subject().is_some_and(|subject| !subject.contains(' '))
            && let Some(span) = self.canvas.locate(finding.span()).filter(|span| span.len() == 1)
        {
            self.canvas.name(span.start);
        }
    }
}
