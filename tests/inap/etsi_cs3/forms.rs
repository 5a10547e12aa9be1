//! The values of a type with their octets, put together by the rules of X.690 alone.
//!
//! A caller gives each identifier in hex: 80 + n for a primitive `[n]`, a0 + n for a constructed one,
//! and 9f or bf followed by n from 31 on. Only lengths and the contents of integers are computed.

use serde_json::{Map, Value as Json, json};

use crate::support::{ber, hex, to_hex};

#[derive(Clone)]
pub struct Form {
    pub octets: Vec<u8>,
    /// The octets without the members that have their DEFAULT value.
    pub shortest: Vec<u8>,
    pub value: Json,
    pub is_valid: bool,
}

/// Valid and invalid values of one type. The first is valid, and has every member.
#[derive(Clone)]
pub struct Forms(pub Vec<Form>);

impl Forms {
    pub fn or(mut self, more: Self) -> Self {
        self.0.extend(more.0);
        self
    }

    pub fn but_not(self, invalid: Self) -> Self {
        self.or(Self(invalid.0.into_iter().map(|form| Form { is_valid: false, ..form }).collect()))
    }

    pub fn first(&self) -> Self {
        Self(self.0[..1].to_vec())
    }

    /// With `identifier` in place of the type's own, which is one octet.
    pub fn implicit(&self, identifier: &str) -> Self {
        self.map(|octets| [&hex(identifier), &octets[1..]].concat(), Json::clone)
    }

    /// Inside an element with `identifier`, as a tag on a CHOICE demands.
    pub fn explicit(&self, identifier: &str) -> Self {
        self.map(|octets| element(identifier, octets), Json::clone)
    }

    /// As a SEQUENCE OF or SET OF with `count` items.
    pub fn list(&self, identifier: &str, count: usize) -> Self {
        self.map(|octets| element(identifier, &octets.repeat(count)), |item| vec![item.clone(); count].into())
    }

    /// As a list of `SIZE (1..most)`.
    pub fn list_of_at_most(&self, identifier: &str, most: usize) -> Self {
        let list = |count| self.first().list(identifier, count);
        list(1).or(list(most)).but_not(list(0)).but_not(list(most + 1))
    }

    fn map(&self, octets: impl Fn(&[u8]) -> Vec<u8>, value: impl Fn(&Json) -> Json) -> Self {
        let change = |form: &Form| Form {
            octets: octets(&form.octets),
            shortest: octets(&form.shortest),
            value: value(&form.value),
            is_valid: form.is_valid,
        };
        Self(self.0.iter().map(change).collect())
    }
}

fn element(identifier: &str, content: &[u8]) -> Vec<u8> {
    // A high tag number takes more than the one octet.
    [&hex(identifier), &ber(0, &[content])[1..]].concat()
}

/// One value, with its content in hex.
pub fn literal(identifier: &str, content: &str, value: impl Into<Json>) -> Forms {
    let octets = element(identifier, &hex(content));
    Forms(vec![Form { shortest: octets.clone(), octets, value: value.into(), is_valid: true }])
}

pub fn null(identifier: &str) -> Forms {
    literal(identifier, "", Json::Null)
}

pub fn flag(identifier: &str, value: bool) -> Forms {
    literal(identifier, if value { "ff" } else { "00" }, value)
}

pub fn integer(identifier: &str, value: i64) -> Forms {
    // Two's complement, in the fewest octets that keep the sign.
    let count = (1..8).find(|count| matches!(value >> (8 * count - 1), 0 | -1)).unwrap();
    literal(identifier, &to_hex(&value.to_be_bytes()[8 - count..]), value)
}

/// `INTEGER (low..high)`.
pub fn range(identifier: &str, low: i64, high: i64) -> Forms {
    let at = |value| integer(identifier, value);
    at(high).or(at(low)).but_not(at(low - 1)).but_not(at(high + 1))
}

/// ENUMERATED values, numbered from `first` on.
pub fn codes(identifier: &str, first: u8, names: &str) -> Forms {
    let code = |(name, number)| literal(identifier, &to_hex(&[number]), name);
    names.split_whitespace().zip(first..).map(code).reduce(Forms::or).unwrap()
}

/// An OCTET STRING whose size the network chooses.
pub fn string(identifier: &str, content: &str) -> Forms {
    literal(identifier, content, content.to_uppercase())
}

/// An OCTET STRING that is no shorter than `least` and no longer than `most`.
pub fn between(identifier: &str, least: &str, most: &str) -> Forms {
    string(identifier, most)
        .or(string(identifier, least))
        .but_not(string(identifier, &least[2..]))
        .but_not(string(identifier, &format!("{most}00")))
}

/// An OCTET STRING of just this size.
pub fn fixed(identifier: &str, content: &str) -> Forms {
    between(identifier, content, content)
}

/// A BIT STRING of `length` ones. Its first octet counts the unused bits of its last.
pub fn ones(identifier: &str, length: u8) -> Forms {
    let bits = to_hex(&(!(u16::MAX >> length)).to_be_bytes()[..length.div_ceil(8).into()]);
    let unused = length.next_multiple_of(8) - length;
    literal(
        identifier,
        &format!("{unused:02x}{bits}"),
        json!({"value": bits.to_uppercase(), "length": length}),
    )
}

pub fn choice<const N: usize>(alternatives: [(&str, Forms); N]) -> Forms {
    let named = |(name, forms): (&str, Forms)| forms.map(<[u8]>::to_vec, |value| json!({name: value}));
    alternatives.into_iter().map(named).reduce(Forms::or).unwrap()
}

pub struct Member {
    name: &'static str,
    forms: Forms,
    is_mandatory: bool,
    default: Option<Json>,
}

pub fn must(name: &'static str, forms: Forms) -> Member {
    Member { name, forms, is_mandatory: true, default: None }
}

pub fn may(name: &'static str, forms: Forms) -> Member {
    Member { is_mandatory: false, ..must(name, forms) }
}

pub fn default(name: &'static str, forms: Forms, default: Forms) -> Member {
    Member { default: Some(default.0[0].value.clone()), ..may(name, forms.or(default)) }
}

/// A SEQUENCE with every member; then with each member in each of its other forms, and left out.
pub fn sequence<const N: usize>(identifier: &str, members: [Member; N]) -> Forms {
    let join = |chosen: [Option<&Form>; N]| {
        let (mut octets, mut shortest, mut value, mut is_valid) = (Vec::new(), Vec::new(), Map::new(), true);
        for (member, form) in members.iter().zip(chosen) {
            is_valid &= form.map_or(!member.is_mandatory, |form| form.is_valid);
            let Some(form) = form else { continue };
            octets.extend(&form.octets);
            if member.default.as_ref() != Some(&form.value) {
                shortest.extend(&form.shortest);
            }
            value.insert(member.name.into(), form.value.clone());
        }
        let (octets, shortest) = (element(identifier, &octets), element(identifier, &shortest));
        Form { octets, shortest, value: value.into(), is_valid }
    };
    let whole = members.each_ref().map(|member| member.forms.0.first());
    let mut forms = vec![join(whole)];
    for (index, member) in members.iter().enumerate() {
        for other in member.forms.0[1..].iter().map(Some).chain([None]) {
            let mut chosen = whole;
            chosen[index] = other;
            forms.push(join(chosen));
        }
    }
    Forms(forms)
}
