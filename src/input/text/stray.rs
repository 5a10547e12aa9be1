//! Numbers that are written like hex and are not of the message: a time, a line's number, a length.

use super::tokens::is_blank;
use super::{BadText, after, before, log};
use crate::input::{Layer, detect};

/// A date and a counter have no more numbers than this.
const MOST_IN_FRONT: usize = 6;

/// A number of a line.
pub struct Group {
    pub at: usize,
    pub end: usize,
    /// How many octets the line has before it.
    pub first: usize,
}

fn fault(at: usize) -> BadText {
    BadText::new(at, "hex-stray-number", "this number seems to be no part of the message")
}

/// The fault of `groups` that share their line with an array or a string, unless the `octets` are a message.
pub fn beside(groups: &[Group], octets: &[u8], forced: Option<Layer>) -> Option<BadText> {
    groups.first().filter(|_| detect::whole(forced, octets).is_none()).map(|group| fault(group.at))
}

/// Finds such a number among the `groups` of a line. It `continues` a message if earlier lines are held.
pub fn find(
    line: &str,
    groups: &[Group],
    octets: &[u8],
    forced: Option<Layer>,
    continues: bool,
) -> Option<BadText> {
    if let Some((time, _)) = log::time_of_day(line).filter(|_| groups.len() > 3 || !continues)
        && groups.iter().any(|group| group.at == time.start)
    {
        return Some(BadText::new(time.start, "hex-stray-number", "this is a time, and not octets"));
    }
    if groups.len() < 2 || continues || detect::whole(forced, octets).is_some() {
        return None;
    }
    let text = |group: &Group| after(before(line, group.end), group.at);
    let is_decimal = |group: &Group| text(group).bytes().all(|digit| digit.is_ascii_digit());
    let Some(layer) = detect::opened(forced, octets) else {
        let in_front = groups.iter().take_while(|group| is_decimal(group)).take(MOST_IN_FRONT).count();
        let starts_message = |group: &Group| {
            let rest = octets.get(group.first..).unwrap_or_default();
            detect::opened(forced, rest).is_some() && detect::whole(forced, rest).is_some()
        };
        return groups
            .iter()
            .skip(1)
            .take(in_front)
            .any(starts_message)
            .then(|| fault(groups.first().map_or(0, |group| group.at)));
    };
    // Octets too many are written as the others are, and the parser reports them.
    let len = detect::declared_len(layer, octets)?;
    let (own, extra) = groups.split_at_checked(groups.iter().position(|group| group.first == len)?)?;
    let gap = |one: &Group, next: &Group| after(before(line, next.at), one.end).trim_matches(is_blank);
    let (last, next) = (own.last()?, extra.first()?);
    let usual_gap = own.iter().rev().nth(1).map_or("", |earlier| gap(earlier, last));
    let is_alike =
        gap(last, next) == usual_gap && (text(last).len() == text(next).len() || text(next).starts_with('0'));
    (!is_alike && extra.iter().all(is_decimal)).then(|| fault(next.at))
}
