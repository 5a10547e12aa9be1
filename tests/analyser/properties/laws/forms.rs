//! Writes a BER value again in another of the forms that X.690 allows.
//!
//! Lengths go out short, long, padded or indefinite; strings in nested segments; TRUE as any octet
//! but zero; unused bits as anything; and the members of a SET in any order.

use std::collections::BTreeSet;
use std::ops::Range;

use arbitrary::Unstructured;
use ss7wire::ber::Element;
use ss7wire::inspect::{Field, Group, Value, Visitor};

use super::walk::inspect;
use ss7wire::Reading;

const CONSTRUCTED: u8 = 0x20;
const BIT_STRING: u8 = 3;
const OCTET_STRING: u8 = 4;
const SET: u8 = 0x31;

/// `octets`, which must be valid and in the shortest form, in a form that `choices` picks.
pub fn another_form(reading: Reading, octets: &[u8], choices: &mut Unstructured<'_>) -> Vec<u8> {
    let mut kinds = Kinds { input: octets, ..Kinds::default() };
    inspect(reading, octets, &mut kinds);
    Rewriter { kinds, choices }.element(Element::parse(octets).unwrap())
}

/// What an implicit tag hides, learned from a walk. A primitive element is known by where it ends.
#[derive(Default)]
struct Kinds<'a> {
    input: &'a [u8],
    /// Octets that are shown as they are: the content of a string, or an open type.
    raw: Vec<Range<usize>>,
    texts: Vec<(usize, String)>,
    flags: BTreeSet<usize>,
    bits: BTreeSet<usize>,
    lists: BTreeSet<usize>,
    open: Vec<Group>,
}

impl Visitor for Kinds<'_> {
    fn enter(&mut self, field: Field, group: Group) {
        self.lists.extend((group == Group::List).then_some(field.span().end));
        self.open.push(group);
    }

    fn leave(&mut self) {
        self.open.pop();
    }

    fn value(&mut self, field: Field, value: Value<'_>) {
        let end = field.span().end;
        match value {
            _ if field.is_framing() || self.open.contains(&Group::Interpretation) => {}
            Value::Octets(raw)
                if self.input.as_ptr_range().end >= raw.as_ptr() && raw.as_ptr() >= self.input.as_ptr() =>
            {
                let start = raw.as_ptr().addr() - self.input.as_ptr().addr();
                self.raw.push(start..start + raw.len());
            }
            Value::Boolean(_) => _ = self.flags.insert(end),
            // X.697 shows a BIT STRING as its `value` and its `length`, which have the same span.
            Value::Integer(_)
                if field.name() == "length" && self.texts.last().is_some_and(|text| text.0 == end) =>
            {
                self.bits.insert(end);
            }
            Value::Text(text) => self.texts.push((end, text.to_string())),
            _ => {}
        }
    }
}

struct Rewriter<'a, 'c, 'u> {
    kinds: Kinds<'a>,
    choices: &'c mut Unstructured<'u>,
}

impl Rewriter<'_, '_, '_> {
    /// A number below `count`. It is 0, the plainest form, once the choices run out.
    fn pick(&mut self, count: usize) -> usize {
        self.choices.choose_index(count).unwrap()
    }

    fn element(&mut self, element: Element<'_>) -> Vec<u8> {
        let (whole, mut content) = (element.as_bytes(), element.content().to_vec());
        let end = element.offset() + whole.len();
        if self.kinds.raw.contains(&(element.offset()..end)) {
            return whole.to_vec();
        }
        let is_raw = self.kinds.raw.contains(&(end - content.len()..end));
        // A high tag number goes on to the first octet that has bit 8 clear.
        let more = if whole[0] & 0x1F == 0x1F {
            1 + whole[1..].iter().take_while(|&&octet| octet > 0x7F).count()
        } else {
            0
        };
        let tag = &whole[..=more];
        if element.is_constructed() {
            if !is_raw {
                let mut children: Vec<_> =
                    element.children().map(|child| self.element(child.unwrap())).collect();
                if tag == [SET] && !self.kinds.lists.contains(&end) {
                    (1..children.len()).for_each(|at| children.swap(at, at - self.pick(at + 1)));
                }
                content = children.concat();
            }
        } else if self.kinds.bits.contains(&end) {
            let noise = self.pick(1 << content[0]) as u8;
            *content.last_mut().unwrap() |= noise;
            return self.string(tag, &content[1..], Some(content[0]), 0);
        } else if is_raw || self.kinds.texts.iter().any(|(at, text)| *at == end && text.as_bytes() == content)
        {
            return self.string(tag, &content, None, 0);
        } else if self.kinds.flags.contains(&end) && content != [0] {
            content = vec![0xFF - self.pick(0xFF) as u8];
        }
        self.framed(tag, &content)
    }

    /// X.690 8.6.4, 8.7.3 and 8.23.6. Of the segments of a BIT STRING, only the last has unused bits.
    fn string(&mut self, tag: &[u8], value: &[u8], unused: Option<u8>, depth: usize) -> Vec<u8> {
        if depth == 3 || self.pick(3) < 2 {
            return self.framed(tag, &[unused.as_slice(), value].concat());
        }
        let inner = [if unused.is_some() { BIT_STRING } else { OCTET_STRING }];
        let (head, tail) = value.split_at(self.pick(value.len().max(1)));
        let head = self.string(&inner, head, unused.map(|_| 0), depth + 1);
        let segments = [head, self.string(&inner, tail, unused, depth + 1)].concat();
        self.framed(&[&[tag[0] | CONSTRUCTED], &tag[1..]].concat(), &segments)
    }

    /// X.690 8.1.3.
    fn framed(&mut self, tag: &[u8], content: &[u8]) -> Vec<u8> {
        let len = (content.len() as u64).to_be_bytes();
        let least = len.iter().skip_while(|&&octet| octet == 0).count().max(1);
        let count = match self.pick(4) {
            3 if tag[0] & CONSTRUCTED != 0 => return [tag, &[0x80], content, &[0, 0]].concat(),
            2 => least + self.pick(5),
            _ if content.len() < 0x80 => return [tag, &len[7..], content].concat(),
            _ => least,
        };
        [tag, &[0x80 | count as u8], &len[8 - count..], content].concat()
    }
}
