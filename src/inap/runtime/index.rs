//! Finding the members of a SEQUENCE or SET that has been checked as part of another value.

use super::members::Shape;
use super::rule::{Rule, SMALL};
use super::scan::{note_place, unmatched_member};
use super::schema::Structure;
use crate::format::unrolled;

/// The place of each member, as [`note_place`] gives it.
#[inline(always)]
pub(super) fn index<const N: usize>(shape: Shape, content: &[u8]) -> [u16; N] {
    if N > SMALL {
        return by_table(shape.structure, content);
    }
    // Each member is tested for in turn against a constant, and the index never leaves the registers.
    let (mut index, mut input) = ([0; N], content);
    unrolled!(slot in 0..6, {
        if let (Some(place), Some(expected)) = (index.get_mut(slot), shape.identifiers.get(slot))
            && let [identifier, len @ ..0x80, after @ ..] = input
            && identifier == expected
            && let Some(rest) = after.get(usize::from(*len)..)
        {
            (*place, input) = (input.len() as u16, rest);
        }
    });
    if input.is_empty() {
        return index;
    }
    core::hint::cold_path();
    by_table(shape.structure, content)
}

#[inline]
fn by_table<const N: usize>(structure: &'static Structure, content: &[u8]) -> [u16; N] {
    let mut index = [0; N];
    fill(structure, content, &mut index);
    index
}

fn fill(structure: &'static Structure, content: &[u8], index: &mut [u16]) {
    let mut input = content;
    while let [identifier, len @ ..0x80, after @ ..] = input
        && let Some(rule) = Rule::for_identifier(structure.low_rules, *identifier)
        && let Some(distance @ 0) = index.get_mut(usize::from(rule.slot))
        && let Some(rest) = after.get(usize::from(*len)..)
    {
        (*distance, input) = (input.len() as u16, rest);
    }
    if !input.is_empty() {
        fill_any(structure, content, index);
    }
}

#[cold]
fn fill_any(structure: &'static Structure, mut input: &[u8], index: &mut [u16]) {
    let mut seen = 0;
    while !input.is_empty() {
        let (len, bit) = unmatched_member(structure, input, seen, false);
        note_place(index, bit.trailing_zeros() as usize, input.len());
        (input, seen) = (input.get(len..).unwrap_or_default(), seen | bit);
    }
}
