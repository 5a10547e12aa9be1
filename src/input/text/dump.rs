//! Dumps whose rows start with an offset: Wireshark, tcpdump, `xxd`, `hexdump` and `od`.

use super::super::limits;
use super::super::stack::Flow;
use super::tokens::{hex_prefix, is_blank, push_pairs};
use super::{BadText, Output, after};

/// No tool puts a text column beside a longer row.
pub const WIDEST_ROW_WITH_TEXT: usize = 64;

/// How a group of digits stands for octets.
#[derive(Clone, Copy, PartialEq)]
enum Groups {
    InOrder,
    /// Words of `octets` octets, low first, as plain `hexdump` and `od` print them on a PC.
    Words {
        radix: u32,
        octets: usize,
    },
}

pub struct Dump {
    line: u64,
    offset_width: usize,
    has_colons: bool,
    group_width: usize,
    groups: Groups,
    /// The first offset, as text until a second shows the radix.
    first_offset: String,
    /// The radixes that the offsets so far allow, the likeliest first.
    radixes: Vec<u32>,
    octets: Vec<u8>,
    last_row_len: usize,
    has_rows: bool,
    has_text: bool,
    /// Whether a `*` has said that the last row repeats up to the next offset.
    repeats: bool,
    /// Whether a fault in this dump has been reported.
    is_spoilt: bool,
}

/// The start of a row.
struct Offset<'l> {
    at: usize,
    digits: &'l str,
    has_colon: bool,
    /// Where the rest of the row starts.
    end: usize,
}

/// A run of hex digits that stands alone, and the width of the gap before it.
#[derive(Clone, Copy)]
struct Group<'l> {
    gap: usize,
    digits: &'l str,
    end: usize,
}

impl<'l> Offset<'l> {
    fn of(line: &'l str) -> Option<Self> {
        let start = line.trim_start_matches(is_blank);
        let number = start.strip_prefix("0x").unwrap_or(start);
        let digits = Some(hex_prefix(number)).filter(|digits| (4..=16).contains(&digits.len()))?;
        let tail = after(number, digits.len());
        let rest = tail.strip_prefix(':').unwrap_or(tail);
        let (at, end) = (line.len() - start.len(), line.len() - rest.len());
        (rest.is_empty() || rest.starts_with(is_blank)).then_some(Self {
            at,
            digits,
            has_colon: rest != tail,
            end,
        })
    }

    fn is_zero(&self) -> bool {
        self.digits.bytes().all(|digit| digit == b'0')
    }
}

fn groups(line: &str, mut end: usize) -> impl Iterator<Item = Group<'_>> {
    // Some tools put a dash in the middle of the row.
    let is_gap = |character| is_blank(character) || character == '-';
    std::iter::from_fn(move || {
        let start = after(line, end).trim_start_matches(is_gap);
        let (gap, digits) =
            (after(line, end).chars().take_while(|&one| is_gap(one)).count(), hex_prefix(start));
        let rest = after(start, digits.len());
        end = line.len() - rest.len();
        (!digits.is_empty() && (rest.is_empty() || rest.starts_with(is_gap))).then_some(Group {
            gap,
            digits,
            end,
        })
    })
}

/// Whether `text` is the column that shows `octets` as characters. Spaces may have been lost or added.
pub fn shows(text: &str, octets: &[u8]) -> bool {
    let matches = |text: &str| {
        let mut shown = text.chars().filter(|&character| !is_blank(character));
        octets.iter().filter(|&&octet| octet != b' ').all(|&octet| {
            shown.next().is_some_and(|character| match octet.is_ascii_graphic() {
                true => character == char::from(octet),
                false => !character.is_ascii_alphanumeric(),
            })
        }) && matches!(
            (shown.next(), shown.next()),
            (None | Some('#'), _) | (Some('|' | '<'), None | Some('#'))
        )
    };
    let text = text.trim_start_matches(is_blank);
    !text.is_empty() && (matches(text) || text.strip_prefix(['|', '>']).is_some_and(matches))
}

impl Dump {
    /// The dump that `line` is the first row of. `in_message` asks for more proof, because the middle
    /// of a wrapped message may well start with zeros.
    pub fn started_by(number: u64, line: &str, in_message: bool) -> Option<Self> {
        let offset = Offset::of(line)?;
        let first = groups(line, offset.end).next()?;
        let (width, group_width) = (offset.digits.len(), first.digits.len());
        let is_set_off = offset.has_colon || (first.gap > 1 && group_width != width);
        let is_row = match offset.is_zero() {
            true => is_set_off || (group_width != width && (!in_message || !width.is_multiple_of(2))),
            // A piece cut from a longer dump.
            false => {
                is_set_off
                    && offset.digits.ends_with('0')
                    && (offset.has_colon || offset.digits.starts_with("00"))
            }
        };
        let from_od = !offset.has_colon && matches!(width, 6 | 7);
        is_row.then(|| Self {
            line: number,
            offset_width: width,
            has_colons: offset.has_colon,
            group_width,
            groups: match group_width {
                3 if from_od => Groups::Words { radix: 8, octets: 1 },
                6 if from_od => Groups::Words { radix: 8, octets: 2 },
                4 | 8 if from_od => Groups::Words { radix: 16, octets: group_width / 2 },
                _ => Groups::InOrder,
            },
            first_offset: offset.digits.into(),
            radixes: if width == 7 { vec![8, 16, 10] } else { vec![16, 8, 10] },
            octets: Vec::new(),
            last_row_len: 0,
            has_rows: false,
            has_text: false,
            repeats: false,
            is_spoilt: false,
        })
    }

    /// Reads `line` if it belongs to this dump, and says whether it did.
    pub fn continued_by(&mut self, line: &str) -> Result<bool, BadText> {
        let content = line.trim_matches(is_blank);
        if content == "*" || content.starts_with('#') {
            self.repeats |= content == "*";
            return Ok(true);
        }
        let offset = Offset::of(line).filter(|offset| self.is_like_a_row(line, offset));
        let Some(offset) = offset.filter(|offset| !(self.has_rows && offset.is_zero())) else {
            return Ok(false);
        };
        if !self.is_spoilt {
            self.row(line, &offset).inspect_err(|_| self.is_spoilt = true)?;
        }
        Ok(true)
    }

    fn is_like_a_row(&self, line: &str, offset: &Offset<'_>) -> bool {
        (offset.digits.len(), offset.has_colon) == (self.offset_width, self.has_colons)
            && match groups(line, offset.end).next() {
                Some(group) => group.digits.len() <= self.group_width,
                None => self.repeats || offset.digits.starts_with("00"),
            }
    }

    fn row(&mut self, line: &str, offset: &Offset<'_>) -> Result<(), BadText> {
        let is_last = after(line, offset.end).chars().all(is_blank);
        if std::mem::replace(&mut self.has_rows, true) {
            self.move_to(offset, is_last)?;
        }
        let start = self.octets.len();
        // The octets and the place in the line after each group, and the first group that is out of line.
        let (mut stops, mut misfit) = (Vec::new(), None);
        let width = self.group_width;
        for group in groups(line, offset.end) {
            let before = self.octets.len();
            if group.digits.len() > width || !self.push(group.digits) {
                self.octets.truncate(before);
                break;
            }
            if !stops.is_empty() && group.gap > if width == 2 { 2 } else { 1 } {
                misfit.get_or_insert(stops.len());
            }
            stops.push((self.octets.len(), group.end));
        }
        let rest_of = |&(_, end): &(usize, usize)| after(line, end);
        let all_hex = stops.last().is_some_and(|stop| rest_of(stop).chars().all(is_blank));
        let has_gap = |text: &str| text.chars().take(2).filter(|&character| is_blank(character)).count() == 2;
        // A text column can look like more hex, so it is known by showing the octets before it.
        let before_text =
            stops.iter().take_while(|(len, _)| len - start <= WIDEST_ROW_WITH_TEXT).find(|stop| {
                (self.has_text || !all_hex || has_gap(rest_of(stop)))
                    && shows(rest_of(stop), self.octets.get(start..stop.0).unwrap_or_default())
            });
        self.has_text |= before_text.is_some();
        let mut in_line =
            stops.iter().take(misfit.filter(|_| self.has_text || !all_hex).unwrap_or(stops.len()));
        let &(len, end) = before_text.or(in_line.next_back()).unwrap_or(&(start, offset.end));
        self.octets.truncate(len);
        self.last_row_len = len - start;

        // Someone who edits an octet leaves the text as it was, so a column of the right size will do.
        let rest = after(line, end).trim_matches(is_blank);
        let is_column = has_gap(after(line, end)) && self.could_show_last_row(rest);
        if before_text.is_none() && !rest.is_empty() && !rest.starts_with('#') && !is_column {
            let at = line.len() - after(line, end).trim_start_matches(is_blank).len();
            let digits = hex_prefix(rest).len();
            return Err(match after(rest, digits).chars().next().is_none_or(is_blank) {
                true => BadText::new(at, "hex-odd-digits", "this group is not like the others in its row"),
                false => BadText::character(line, at + digits),
            });
        }
        if self.octets.len() > limits::FRAMED_MESSAGE { Err(BadText::too_long()) } else { Ok(()) }
    }

    /// Whether `text` is as wide as the last row's column would be, and is not like a mistyped group.
    fn could_show_last_row(&self, text: &str) -> bool {
        let row = self.octets.iter().rev().take(self.last_row_len);
        let (least, width) =
            (row.filter(|&&octet| octet != b' ').count().saturating_sub(1), text.chars().count());
        let is_like_group =
            width == self.group_width && !self.has_text && text.chars().all(char::is_alphanumeric);
        (least..=self.last_row_len + 2).contains(&width) && !is_like_group
    }

    fn push(&mut self, digits: &str) -> bool {
        let Groups::Words { radix, octets } = self.groups else {
            return push_pairs(digits, &mut self.octets);
        };
        let word = u64::from_str_radix(digits, radix).ok().filter(|word| word >> (8 * octets) == 0);
        word.inspect(|word| self.octets.extend(word.to_le_bytes().iter().take(octets))).is_some()
    }

    /// Checks an offset against the octets so far. It may end a run of repeats, or cut off the padding
    /// of the last word.
    fn move_to(&mut self, offset: &Offset<'_>, is_last: bool) -> Result<(), BadText> {
        let (len, row, repeats) =
            (self.octets.len(), self.last_row_len.max(1), std::mem::take(&mut self.repeats));
        let padding = match self.groups {
            Groups::Words { octets, .. } if is_last => octets - 1,
            _ => 0,
        };
        let target = |radix| {
            let value = |digits| usize::from_str_radix(digits, radix).ok();
            let target = value(offset.digits)?.checked_sub(value(&self.first_offset)?)?;
            let fits = match target.checked_sub(len) {
                Some(more) if repeats => more.is_multiple_of(row),
                Some(more) => more == 0,
                None => len - target <= padding,
            };
            fits.then_some(target)
        };
        self.radixes.retain(|&radix| target(radix).is_some());
        match self.radixes.first().and_then(|&radix| target(radix)) {
            Some(target) if target > limits::FRAMED_MESSAGE => return Err(BadText::too_long()),
            Some(target) => {
                while self.octets.len() < target && len >= row {
                    self.octets.extend_from_within(len - row..len);
                }
                self.octets.truncate(target);
            }
            None => {
                let text = format!("offset {} does not follow the {len} octets before it", offset.digits);
                return Err(BadText::new(offset.at, "hex-dump-offset", text));
            }
        }
        Ok(())
    }

    pub fn end(self, output: &mut Output<'_, '_, '_>) -> Flow {
        match self {
            Self { is_spoilt: true, .. } => Ok(()),
            Self { repeats: true, line, .. } => {
                let text = "the dump ends with *, and no offset says how often its last row repeats";
                output.stack.bad_text(line, None, "hex-dump-offset", text)
            }
            Self { line, octets, .. } => output.message(line, None, &octets),
        }
    }
}
