//! Whole, interleaved calls like those of a live network: CS-1 and CAMEL phase 2, the same on every run.
//!
//! The BER is put together here, from Q.773, Q.1218 and TS 29.078.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::work::samples::{self, Dice};

/// A call starts this often, in microseconds, and lasts up to a minute.
const CALL_EVERY: u64 = 10_000;

#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct Message {
    pub microseconds: u64,
    pub is_from_switch: bool,
    pub is_camel: bool,
    /// Which of several switches has the call.
    pub switch: u8,
    /// For an InitialDP.
    pub service_key: Option<u32>,
    pub octets: Vec<u8>,
}

/// How a message departs from the plainest form. A third of them do.
#[derive(Clone, Copy, PartialEq)]
enum Habit {
    Plain,
    Extension,
    VendorMember,
    IndefiniteLengths,
    SpareBits,
}

enum Argument {
    None,
    Octets(Vec<u8>),
    /// The members of a SEQUENCE, and the tag of its extensions.
    Members(Vec<Vec<u8>>, u8),
}

/// The microseconds since the last message, whether the switch sends it, and its operations.
type Step = (usize, bool, Vec<(u8, Argument)>);

/// Messages without end, in the order of their times.
pub fn messages() -> impl Iterator<Item = Message> {
    let (mut dice, mut due, mut calls) = (Dice(0x773), BinaryHeap::<Reverse<Message>>::new(), 0);
    std::iter::from_fn(move || {
        while due.peek().is_none_or(|Reverse(next)| next.microseconds >= u64::from(calls) * CALL_EVERY) {
            due.extend(call(&mut dice, calls).into_iter().map(Reverse));
            calls += 1;
        }
        due.pop().map(|Reverse(message)| message)
    })
}

fn ber(tag: &[u8], content: &[u8]) -> Vec<u8> {
    let long_form = if content.len() > 127 { &[0x81][..] } else { &[] };
    [tag, long_form, &[content.len().try_into().unwrap()], content].concat()
}

fn hex(text: &str) -> Vec<u8> {
    let digits = text.replace(' ', "");
    (0..digits.len()).step_by(2).map(|at| u8::from_str_radix(&digits[at..at + 2], 16).unwrap()).collect()
}

/// The elements of `content`, whose tags have one octet and whose lengths are short.
fn elements(mut content: &[u8]) -> Vec<Vec<u8>> {
    std::iter::from_fn(|| content.split_off(..2 + usize::from(*content.get(1)?)).map(<[u8]>::to_vec))
        .collect()
}

fn camel_initial_dp(dice: &mut Dice, key: u8) -> Vec<Vec<u8>> {
    let mut digits =
        |count| (0..count).map(|_| (dice.below(10) << 4 | dice.below(10)) as u8).collect::<Vec<_>>();
    let location = [hex("020100 8107 915155100000f1 a309 8007 00f110"), digits(4)].concat();
    vec![
        vec![0x80, 1, key],
        ber(&[0x83], &[hex("0413 5155"), digits(4)].concat()),
        hex("85010a"),
        hex("bb05 8003 8090a3"),
        hex("9c0102"),
        ber(&[0x9F, 50], &[hex("000101"), digits(4), hex("f9")].concat()),
        ber(&[0xBF, 52], &location),
        hex("bf35 03 830111"),
        ber(&[0x9F, 54], &digits(5)),
        hex("9f37 07 915155100000f2"),
        ber(&[0x9F, 56], &[hex("91 5155"), digits(4)].concat()),
        hex("9f39 08 0262304001002200"),
    ]
}

/// A quarter of the calls are only routed. The rest are watched to their end, and CAMEL's are charged too.
fn call(dice: &mut Dice, number: u32) -> Vec<Message> {
    let (is_camel, switch) = (dice.below(2) == 0, dice.below(8) as u8);
    let (service_key, initial) = if is_camel {
        let key = dice.below(100) as u8;
        (key.into(), camel_initial_dp(dice, key))
    } else {
        let argument = samples::MIXED[number as usize % samples::MIXED.len()];
        let mut members = elements(&argument[2 + usize::from(argument[1] == 0x81)..]);
        // The SCF answers, so the trigger is a request.
        members.retain(|member| member[0] != 0xAB);
        (crate::work::service_key(argument), members)
    };
    let routed = ber(&[0xA0], &ber(&[0x04], &dice.number(0x10)));
    let connect = (20, Argument::Members(vec![routed], 10));
    let events = [(4, 0, 2), (5, 0, 2), (6, 0, 2), (7, 1, 2), (9, 0, 1), (9, 0, 2), (10, 1, 1)]
        .map(|(event, mode, leg)| ber(&[0x30], &[0x80, 1, event, 0x81, 1, mode, 0xA2, 3, 0x80, 1, leg]));
    let arm = (23, Argument::Members(vec![ber(&[0xA0], &events.concat())], 2));
    let report = |event, leg, kind| {
        let members = [vec![0x80, 1, event], vec![0xA3, 3, 0x81, 1, leg], vec![0xA4, 3, 0x80, 1, kind]];
        (24, Argument::Members(members.into(), 5))
    };
    let (reply, answer, talk) = (2_000 + dice.below(60_000), dice.below(10_000_000), dice.below(50_000_000));
    let [_, _, high, low] = (256 + talk as u32 / 100_000).to_be_bytes();
    let used = [hex("0410 a00e a003810101 a104 8002"), vec![high, low], hex("820100")];
    let charged = |operation, argument| is_camel.then_some((operation, argument));
    let grant = charged(35, Argument::Members(vec![hex("8007 a005 8003 008ca0"), hex("a203 800101")], 3));

    let mut steps = vec![(0, true, vec![(0, Argument::Members(initial, 15))])];
    if dice.below(4) == 0 {
        steps.push((reply, false, vec![connect]));
    } else {
        let last = charged(36, Argument::Octets(used.concat())).into_iter().chain([report(9, 1, 0)]);
        let release = if is_camel { (22, Argument::Octets(hex("0402 8090"))) } else { (31, Argument::None) };
        steps.extend([
            (reply, false, [arm].into_iter().chain(grant).chain([connect]).collect()),
            (answer, true, vec![report(7, 2, 1)]),
            (talk, true, last.collect()),
            (reply, false, vec![release]),
        ]);
    }

    let context = hex(if is_camel { "a109 0607 04000001003201" } else { "a109 0607 04000101010000" });
    let response = [&context[..], &hex("a203020100 a305a103020100")].concat();
    let pdus = [ber(&[0x60], &[hex("80020780"), context.clone()].concat()), ber(&[0x61], &response)];
    let ids = [0x8000_0000 | number.wrapping_mul(7919), number].map(u32::to_be_bytes);
    let (count, mut microseconds, mut invoke_ids) = (steps.len(), u64::from(number) * CALL_EVERY, [0, 0]);
    let message = |(index, (after, is_from_switch, invokes)): (usize, Step)| {
        use Habit::*;
        let odd = dice.pick(&[Extension, VendorMember, IndefiniteLengths, SpareBits]);
        let mut habit = if dice.below(3) == 0 { odd } else { Plain };
        let side = usize::from(is_from_switch);
        let mut components = Vec::new();
        for (operation, argument) in invokes {
            invoke_ids[side] += 1;
            let head = [2, 1, invoke_ids[side], 2, 1, operation];
            components.extend(ber(&[0xA1], &[&head[..], &argument.encode(&mut habit)].concat()));
        }
        // A habit that no argument had a place for becomes this one.
        let frame = |tag: u8, content: &[u8]| match habit {
            Plain => ber(&[tag], content),
            _ => [&[tag, 0x80], content, &[0, 0]].concat(),
        };
        let (own, peer) = (ber(&[0x48], &ids[side]), ber(&[0x49], &ids[1 - side]));
        let (tag, head) = match index {
            0 => (0x62, own),
            _ if index + 1 == count => (0x64, peer),
            _ => (0x65, [own, peer].concat()),
        };
        let external =
            |pdu: &Vec<u8>| ber(&[0x28], &[hex("0607 00118605010101"), ber(&[0xA0], pdu)].concat());
        let dialogue = pdus.get(index).map(|pdu| ber(&[0x6B], &external(pdu))).unwrap_or_default();
        microseconds += after as u64;
        let octets = frame(tag, &[head, dialogue, frame(0x6C, &components)].concat());
        Message {
            microseconds,
            is_from_switch,
            is_camel,
            switch,
            service_key: (index == 0).then_some(service_key),
            octets,
        }
    };
    steps.into_iter().enumerate().map(message).collect()
}

impl Argument {
    /// If there is a place here for the `habit`, it is used up.
    fn encode(self, habit: &mut Habit) -> Vec<u8> {
        let (mut members, extensions) = match self {
            Self::None => return Vec::new(),
            Self::Octets(octets) => return octets,
            Self::Members(members, extensions) => (members, extensions),
        };
        let called_number = members.iter().position(|member| member[0] == 0x82 && member.len() > 4);
        match (*habit, called_number) {
            (Habit::Extension, _) => {
                let at = members.iter().take_while(|member| member[0] & 0x1F < extensions).count();
                members.insert(at, ber(&[0xA0 | extensions], &hex("300b 02013b a106 040401020304")));
            }
            (Habit::VendorMember, _) => members.push(hex("9f6303 010203")),
            (Habit::SpareBits, Some(at)) => members[at][3] |= 1,
            _ => return ber(&[0x30], &members.concat()),
        }
        *habit = Habit::Plain;
        ber(&[0x30], &members.concat())
    }
}
