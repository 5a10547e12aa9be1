//! Notices an edit under `interpreted`, which is never encoded.

use std::collections::BTreeMap;

use bumpalo::Bump;

use super::complaint::Complaint;
use super::reader::Reader;
use super::value::ValueWriter;
use crate::Reading;
use crate::compose::Data;
use crate::input::Opening;
use crate::inspect::Visitor;

/// The first field of `interpreted` that the encoded message does not have.
pub fn disagreement<'d>(interpreted: &'d Data<'d>, reading: Reading, octets: &[u8]) -> Option<Complaint<'d>> {
    let (mut writer, mut text, arena) = (ValueWriter::default(), String::new(), Bump::new());
    reading.inspect(octets, &mut Opening::<dyn Visitor> { visitor: &mut writer, opens_contained: true });
    writer.push_interpreted(&mut text);
    let actual = Reader::new(text.as_bytes()).read(&arena).ok()??.root;
    let text = "\"interpreted\" differs here from \"value\", which alone is encoded";
    first_difference(interpreted, Some(actual)).map(|at| Complaint::new(at, text))
}

/// Keys that only `actual` has are no difference: a later release may read more.
fn first_difference<'d>(given: &'d Data<'d>, actual: Option<&Data<'_>>) -> Option<&'d Data<'d>> {
    match (given, actual) {
        (Data::Record(entries), Some(Data::Record(own))) => {
            let own: BTreeMap<_, _> = own.iter().map(|(key, value)| (*key, value)).collect();
            entries.iter().find_map(|(key, value)| first_difference(value, own.get(key).copied()))
        }
        (Data::List(items), Some(Data::List(own))) if items.len() == own.len() => {
            items.iter().zip(*own).find_map(|(item, own)| first_difference(item, Some(own)))
        }
        _ => (Some(given) != actual).then_some(given),
    }
}
