//! The time zone that follows a time of day.

use super::super::{after, before};
use super::stamp::digits;

/// Minutes east of UTC, and the names that mean it.
const NAMES: [(i64, &str); 22] = [
    (-600, "HST"),
    (-540, "AKST"),
    (-480, "AKDT"),
    (-420, "MST PDT"),
    (-360, "MDT"),
    (-300, "EST"),
    (-240, "EDT"),
    (-180, "BRT ART"),
    (0, "Z UT UTC GMT WET"),
    (60, "CET MET MEZ WAT WEST"),
    (120, "CEST MEST MESZ EET CAT SAST"),
    (180, "EEST MSK EAT TRT"),
    (300, "PKT"),
    (420, "WIB ICT"),
    (480, "HKT SGT MYT PHT AWST WITA"),
    (540, "JST KST WIT"),
    (570, "ACST"),
    (600, "AEST"),
    (630, "ACDT"),
    (660, "AEDT"),
    (720, "NZST"),
    (780, "NZDT"),
];
/// Names that mean several zones or a rare one, and the regions of names such as `Europe/Paris`.
const UNCLEAR: &str = "ADT AFT AMT AST BST CDT CLST CLT COT CST CT ECT ET GST HDT IDT IRST IST MMT MT NDT NPT NST \
                       PET PST PT SST UYT UZT VET Africa America Asia Atlantic Australia Europe Pacific US";

fn has(names: &str, name: &str) -> bool {
    names.split(' ').any(|known| known == name)
}

/// The seconds east of UTC that the start of `tail` says, and the text after that. With no zone there they
/// are 0, and with one that cannot be told there is no answer.
pub fn read(tail: &str) -> Option<(i64, &str)> {
    let start = tail.trim_start_matches([' ', '\t', '(', '[', ',', ';', '"']);
    let name = before(start, start.bytes().take_while(u8::is_ascii_alphabetic).count());
    let rest = after(start, name.len());
    if name.is_empty() {
        return Some(offset(tail.trim_start_matches(' '), !tail.starts_with(' ')).unwrap_or((0, tail)));
    }
    let minutes = NAMES.iter().find(|(_, names)| has(names, name)).map(|&(minutes, _)| minutes);
    let is_key = rest.starts_with(['=', '_']) || rest.starts_with(|next: char| next.is_ascii_digit());
    if is_key || (minutes.is_none() && !has(UNCLEAR, name)) {
        return Some((0, tail));
    }
    let has_sign = rest.starts_with(['+', '-']);
    let by_name = minutes.filter(|_| !has_sign).map(|minutes| (60 * minutes, rest));
    // After another name, as in `CET-1`, the sign may be POSIX's, which is the opposite.
    offset(rest.trim_start_matches(' '), has_sign).filter(|_| !has_sign || minutes == Some(0)).or(by_name)
}

/// Reads `+01`, `+0100` or `+01:00`, and also `+1` if it `is_attached` to a time or a name.
fn offset(text: &str, is_attached: bool) -> Option<(i64, &str)> {
    let (sign, text) =
        text.strip_prefix('+').map(|text| (1, text)).or(Some(-1).zip(text.strip_prefix('-')))?;
    let number = digits(text);
    let rest = after(text, number.len());
    let (hours, minutes, rest) = match (number.len(), digits(rest.strip_prefix(':').unwrap_or_default())) {
        (1 | 2, minutes) if minutes.len() == 2 => (number, minutes, after(rest, 3)),
        (1, _) if is_attached => (number, "0", rest),
        (2, _) => (number, "0", rest),
        (4, _) => (before(number, 2), after(number, 2), rest),
        _ => return None,
    };
    let (hours, minutes) = (hours.parse::<i64>().ok()?, minutes.parse::<i64>().ok()?);
    // Other numbers are the offset of a row, or a delay.
    let is_zone = matches!((hours, minutes), (..=14, 0) | (1..=13, 30 | 45));
    (is_zone && !rest.starts_with(char::is_alphanumeric))
        .then_some((sign * (hours * 3600 + minutes * 60), rest))
}
