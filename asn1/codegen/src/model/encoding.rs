//! Just enough BER to work out tags, DEFAULT values and object identifiers.

use super::{Alphabet, Form, Member, Type};
use crate::syntax::Value;

/// A class, as bits 8-7 of the identifier octet, and a number.
type Tag = (u8, u32);

const CONTEXT: u8 = 0x80;

fn universal_tag(ty: &Type) -> Option<Tag> {
    let number = match ty.underlying() {
        Type::Boolean => 1,
        Type::Integer(_) => 2,
        Type::Bits { .. } => 3,
        Type::Octets(_) => 4,
        Type::Null => 5,
        Type::Oid => 6,
        Type::Enumerated { .. } => 10,
        Type::Structure { form: Form::EmbeddedPdv, .. } => 11,
        Type::Opaque
        | Type::Structure { form: Form::Sequence, .. }
        | Type::List { form: Form::Sequence, .. } => 16,
        Type::Structure { form: Form::Set, .. } | Type::List { .. } => 17,
        Type::Text(Alphabet::Numeric, _) => 18,
        Type::Text(Alphabet::Printable, _) => 19,
        Type::Text(Alphabet::Ia5, _) => 22,
        _ => return None,
    };
    Some((0, number))
}

impl Member {
    /// The tags by which the member is known. An untagged CHOICE has those of its alternatives.
    pub(super) fn tags(&self) -> Vec<Tag> {
        match (self.tag, self.ty.underlying()) {
            (Some(number), _) => vec![(CONTEXT, number)],
            (None, Type::Structure { form: Form::Choice, members, .. }) => {
                members.iter().flat_map(Self::tags).collect()
            }
            (None, ty) => universal_tag(ty).into_iter().collect(),
        }
    }

    /// Whether the member's type has no tag for an implicit one to replace.
    pub(super) fn is_tagless(&self) -> bool {
        universal_tag(&self.ty).is_none()
    }

    /// The element for `value`, or `None` if that is not a value of the member.
    pub(super) fn encode<'s>(
        &self,
        value: &Value<'s>,
        look_up: &dyn Fn(&str) -> Option<Value<'s>>,
    ) -> Option<Vec<u8>> {
        let tag = self.tag.map(|number| (CONTEXT, number));
        match tag {
            Some(tag) if self.is_explicit => element(tag, true, encode(&self.ty, None, value, look_up)?),
            _ => encode(&self.ty, tag, value, look_up),
        }
    }
}

fn element((class, number): Tag, constructed: bool, content: Vec<u8>) -> Option<Vec<u8>> {
    let first = class | u8::from(constructed) << 5;
    let identifier = if number < 31 {
        vec![first | number as u8]
    } else {
        [vec![first | 31], base_128(number.into())].concat()
    };
    Some([identifier, vec![i8::try_from(content.len()).ok()? as u8], content].concat())
}

fn base_128(number: i64) -> Vec<u8> {
    let groups = (0..=number.checked_ilog2().unwrap_or(0) / 7).rev();
    groups.map(|group| (number >> (7 * group)) as u8 & 0x7F | u8::from(group != 0) << 7).collect()
}

fn integer(number: i64) -> Vec<u8> {
    let sign_bits = if number < 0 { number.leading_ones() } else { number.leading_zeros() };
    number.to_be_bytes()[(sign_bits as usize - 1) / 8..].to_vec()
}

pub(super) fn oid_content(arcs: &[i64]) -> Option<Vec<u8>> {
    let [root, second, rest @ ..] = arcs else { return None };
    Some([root * 40 + second].iter().chain(rest).flat_map(|&arc| base_128(arc)).collect())
}

fn encode<'s>(
    ty: &Type,
    tag: Option<Tag>,
    value: &Value<'s>,
    look_up: &dyn Fn(&str) -> Option<Value<'s>>,
) -> Option<Vec<u8>> {
    let member = |members: &[Member], name: &str, value| {
        members.iter().find(|member| member.name == name)?.encode(value, look_up)
    };
    let content = match (ty.underlying(), value) {
        (Type::Enumerated { names, .. }, Value::Name(name)) => {
            integer(names.iter().find(|(known, _)| known == name)?.1)
        }
        (_, Value::Name(name)) => return encode(ty, tag, &look_up(name)?, look_up),
        (Type::Structure { form: Form::Choice, members, .. }, Value::Chosen(name, value)) => {
            return member(members, name, value);
        }
        (Type::Boolean, Value::Boolean(flag)) => vec![if *flag { 0xFF } else { 0 }],
        (Type::Integer(_), Value::Number(number)) => integer(*number),
        (Type::Octets(_), Value::Octets(octets)) => octets.clone(),
        (Type::List { item, .. }, Value::Braced(runs)) => {
            let items = runs
                .iter()
                .map(|run| if let [value] = &run[..] { encode(item, None, value, look_up) } else { None });
            items.collect::<Option<Vec<_>>>()?.concat()
        }
        (Type::Structure { form: Form::Sequence, members, .. }, Value::Braced(runs)) => {
            let parts = runs.iter().map(|run| {
                if let [Value::Name(name), value] = &run[..] { member(members, name, value) } else { None }
            });
            parts.collect::<Option<Vec<_>>>()?.concat()
        }
        _ => return None,
    };
    element(tag.or(universal_tag(ty))?, matches!(value, Value::Braced(_)), content)
}
