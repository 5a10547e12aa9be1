//! Types, constraints and values.

use nom::Parser;
use nom::branch::alt;
use nom::combinator::{consumed, cut, opt};
use nom::multi::{many1, separated_list0};
use nom::sequence::{delimited, preceded, separated_pair, terminated};

use super::tokens::{Parsed, Stop, at, hex_string, lower_name, number, stop, token, upper_name};
use super::{Bounds, Extensible, Member, NamedNumbers, Type, Value};
use crate::model::{Alphabet, Form};

/// `inner` between brackets. Once they have opened, nothing else is tried.
pub(super) fn between<'s, T>(
    open: &'static str,
    inner: impl Parser<&'s str, Output = T, Error = Stop>,
    close: &'static str,
) -> impl Parser<&'s str, Output = T, Error = Stop> {
    preceded(token(open), cut(terminated(inner, token(close))))
}

pub(super) fn value(input: &str) -> Parsed<'_, Value<'_>> {
    alt((
        token("TRUE").map(|()| Value::Boolean(true)),
        token("FALSE").map(|()| Value::Boolean(false)),
        number.map(Value::Number),
        separated_pair(lower_name, token(":"), value)
            .map(|(name, value)| Value::Chosen(name, Box::new(value))),
        lower_name.map(Value::Name),
        between("{", separated_list0(token(","), many1(value)), "}").map(Value::Braced),
        hex_string.map(Value::Octets),
    ))
    .parse(input)
}

fn range(input: &str) -> Parsed<'_, (Value<'_>, Value<'_>)> {
    let bounds = between("(", (value, opt(preceded(token(".."), cut(value)))), ")");
    bounds.map(|(low, high)| (low.clone(), high.unwrap_or(low))).parse(input)
}

fn size(input: &str) -> Parsed<'_, Bounds<'_>> {
    opt(between("(", preceded(token("SIZE"), range), ")")).parse(input)
}

/// `{ item, item, ... }`, where the extension marker may only come last.
fn items<'s, T>(
    item: fn(&'s str) -> Parsed<'s, T>,
) -> impl Parser<&'s str, Output = (Vec<T>, Extensible), Error = Stop> {
    let marker = opt(preceded(opt(token(",")), token("..."))).map(|marker| marker.is_some());
    between("{", (separated_list0(token(","), item), marker), "}")
}

fn named_number(input: &str) -> Parsed<'_, (&str, i64)> {
    (lower_name, cut(delimited(token("("), number, token(")")))).parse(input)
}

fn named_bits(input: &str) -> Parsed<'_, NamedNumbers<'_>> {
    opt(items(named_number)).map(|bits| bits.unwrap_or_default().0).parse(input)
}

fn tag_number(input: &str) -> Parsed<'_, u32> {
    match number(input).map(|(rest, number)| (rest, u32::try_from(number))) {
        Ok((rest, Ok(number))) => Ok((rest, number)),
        _ => stop(input, "the number of a context tag"),
    }
}

fn member(input: &str) -> Parsed<'_, Member<'_>> {
    let tagging = opt((between("[", tag_number, "]"), opt(token("EXPLICIT"))));
    let default = opt(preceded(token("DEFAULT"), cut(consumed(value))));
    let (rest, (name, (tagging, ty, optional, default))) =
        (lower_name, cut((tagging, ty, opt(token("OPTIONAL")), default))).parse(input)?;
    let (tag, explicit) = tagging.unzip();
    let is_explicit = explicit.flatten().is_some();
    Ok((rest, Member { name, at: at(input), tag, is_explicit, ty, is_optional: optional.is_some(), default }))
}

/// What follows `SEQUENCE` or `SET`.
fn collection<'s>(form: Form) -> impl Parser<&'s str, Output = Type<'s>, Error = Stop> {
    let list = separated_pair(opt(preceded(token("SIZE"), range)), token("OF"), ty);
    cut(alt((
        items(member).map(move |(members, extensible)| Type::Structure(form, members, extensible)),
        list.map(move |(size, item)| Type::List(form, size, Box::new(item))),
    )))
}

pub(super) fn ty(input: &str) -> Parsed<'_, Type<'_>> {
    let alphabet = alt((
        token("IA5String").map(|()| Alphabet::Ia5),
        token("NumericString").map(|()| Alphabet::Numeric),
        token("PrintableString").map(|()| Alphabet::Printable),
    ));
    alt((
        token("BOOLEAN").map(|()| Type::Boolean),
        token("NULL").map(|()| Type::Null),
        token("OBJECT IDENTIFIER").map(|()| Type::Oid),
        token("EMBEDDED PDV").map(|()| Type::EmbeddedPdv),
        token("TYPE-IDENTIFIER .&Type").map(|()| Type::Open),
        preceded(token("INTEGER"), opt(range)).map(Type::Integer),
        preceded(token("ENUMERATED"), cut(items(named_number)))
            .map(|(names, more)| Type::Enumerated(names, more)),
        preceded(token("BIT STRING"), (named_bits, size)).map(|(names, size)| Type::Bits(names, size)),
        preceded(token("OCTET STRING"), size).map(Type::Octets),
        (alphabet, size).map(|(alphabet, size)| Type::Text(alphabet, size)),
        preceded(token("SEQUENCE"), collection(Form::Sequence)),
        preceded(token("SET"), collection(Form::Set)),
        preceded(token("CHOICE"), cut(items(member)))
            .map(|(members, more)| Type::Structure(Form::Choice, members, more)),
        (upper_name, size)
            .map(|(name, size)| if size.is_some() { Type::Sized(name, size) } else { Type::Reference(name) }),
    ))
    .parse(input)
}
