//! MTP2. A capture does not say which header a link has, or whether its frames keep their check bits.

use super::super::Skip;
use super::networks::adds_up;
use super::{Flow, Stack};
use crate::Error;
use crate::transport::mtp2::SignalUnit;

/// How far the votes for a header form go, either way.
const FORM_VOTES: i8 = 16;
/// Check bits are right by chance once in 65,536 times, and damage is commoner, so right ones weigh more.
const RIGHT_CHECK_BITS: i8 = 4;
const SURELY_CHECKED: i8 = 32;
const SURELY_UNCHECKED: i8 = -8;

/// What the frames of an interface have shown. Above 0 is yes.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Evidence {
    high_speed: i8,
    check_bits: i8,
    /// Whether the frame weighed last has right check bits, if it is the next to be read.
    pub latest_is_right: Option<bool>,
}

/// How well a frame reads in one header form.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    None,
    /// The length indicator allows it.
    Loose,
    /// The length indicator is exact.
    Counted,
    /// The lengths of the message inside add up too.
    Whole,
}

fn fit(unit: &Result<SignalUnit<'_>, Error>) -> Fit {
    let Ok(unit) = unit else { return Fit::None };
    match (unit.payload(), unit.trailer()) {
        (Some(message), _) if adds_up(message) => Fit::Whole,
        (Some([message @ .., _, _]), None) if adds_up(message) => Fit::Whole,
        // Shorter than a label and a heading code.
        (Some(message), _) if message.len() < 6 => Fit::None,
        (_, Some([] | [_, _])) => Fit::Counted,
        _ => Fit::Loose,
    }
}

/// Whether the lengths show that the frame ends with its message.
fn has_no_trailer(unit: &SignalUnit<'_>) -> bool {
    unit.trailer().map_or_else(|| unit.payload().is_some_and(adds_up), <[u8]>::is_empty)
}

impl Evidence {
    /// The frame in its own form if it shows one, or else in the link's; and its vote for high speed.
    fn read<'a>(self, octets: &'a [u8], is_high_speed: bool) -> (Result<SignalUnit<'a>, Error>, i8) {
        let (basic, extended) = (SignalUnit::parse(octets), SignalUnit::parse_extended(octets));
        match (&basic, &extended) {
            _ if is_high_speed => (extended, 0),
            (Ok(_), Err(_)) if self.high_speed <= 0 => (basic, -1),
            (Err(_), Ok(_)) if self.high_speed > 0 => (extended, 1),
            _ => {
                let (as_basic, as_extended) = (fit(&basic), fit(&extended));
                let vote = as_extended.cmp(&as_basic) as i8;
                let is_proven = vote != 0 && as_basic.max(as_extended) == Fit::Whole;
                (if (if is_proven { vote } else { self.high_speed }) > 0 { extended } else { basic }, vote)
            }
        }
    }

    /// Counts a frame. Says whether it cannot be read with confidence until more have come.
    pub fn weigh(&mut self, octets: &[u8], is_high_speed: bool) -> bool {
        let (mut unit, vote) = self.read(octets, is_high_speed);
        let before = self.high_speed;
        self.high_speed = (before + vote).clamp(-FORM_VOTES, FORM_VOTES);
        if (before > 0) != (self.high_speed > 0) {
            unit = self.read(octets, is_high_speed).0;
        }
        let is_bare = unit.as_ref().is_ok_and(has_no_trailer);
        let is_right = !is_bare && unit.as_ref().is_ok_and(ends_in_right_check_bits);
        self.latest_is_right = Some(is_right);
        self.check_bits = match self.check_bits {
            ..=0 if is_bare => SURELY_UNCHECKED,
            SURELY_UNCHECKED if is_right => SURELY_UNCHECKED + RIGHT_CHECK_BITS,
            votes if is_right => (votes.max(0) + RIGHT_CHECK_BITS).min(SURELY_CHECKED),
            // No burst of errors undoes what two right frames have shown.
            votes if votes > RIGHT_CHECK_BITS && !is_bare => votes,
            votes => (votes - 1).max(SURELY_UNCHECKED),
        };
        !is_right && (SURELY_UNCHECKED + 1..=0).contains(&self.check_bits)
    }
}

fn ends_in_right_check_bits(unit: &SignalUnit<'_>) -> bool {
    matches!(unit.trailer(), None | Some([_, _])) && unit.ends_in_checksum()
}

impl Stack<'_, '_> {
    /// Reads a signal unit that its interface has weighed.
    pub(super) fn mtp2(&mut self, octets: &[u8], is_high_speed: bool) -> Flow {
        let link = self.interfaces.get(self.interface).map(|interface| interface.mtp2).unwrap_or_default();
        let unit = match link.read(octets, is_high_speed).0 {
            Ok(unit) => unit,
            Err(error) => return self.bad_header(error, octets),
        };
        let (message, has_check_bits) = (unit.payload(), link.check_bits > 0);
        let is_right =
            link.latest_is_right.unwrap_or_else(|| !has_no_trailer(&unit) && ends_in_right_check_bits(&unit));
        // A merged capture may have whole messages without check bits among the others.
        if has_check_bits && !is_right && !(has_no_trailer(&unit) && message.is_some_and(adds_up)) {
            return self.skip(if self.snapped { Skip::Snapped } else { Skip::BadChecksum });
        }
        self.snapped &= !is_right && unit.trailer().is_none();
        match message {
            None => self.skip(Skip::LinkStatus),
            Some([message @ .., _, _]) if is_right && unit.trailer().is_none() => self.mtp3(message),
            Some(message) => self.mtp3(message),
        }
    }
}
