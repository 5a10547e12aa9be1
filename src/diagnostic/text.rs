//! Fills in the text of a finding.
//!
//! | In a template | Gives |
//! |---|---|
//! | `{subject}` | the subject, with spaces for underscores |
//! | `{0}`, `{1}` | a number |
//! | `{0:x}` | `0x2A` |
//! | `{0:octets}`, `{0:items}` | `1 octet`, `12 octets` |
//! | `{0:tag}` | a BER tag, packed as number × 4 + class: `[PRIVATE 3]` |

use core::fmt::{self, Write};

pub(super) fn render(
    f: &mut fmt::Formatter<'_>,
    template: &str,
    subject: &str,
    numbers: [i32; 2],
) -> fmt::Result {
    let mut rest = template;
    while let Some((before, after)) = rest.split_once('{') {
        let (hole, after) = after.split_once('}').unwrap_or((after, ""));
        f.write_str(before)?;
        match (hole.split_once(':').unwrap_or((hole, "")), numbers) {
            (("0", style), [number, _]) | (("1", style), [_, number]) => write_number(f, number, style)?,
            _ if subject.is_empty() => f.write_str("the value")?,
            _ => subject.chars().try_for_each(|c| f.write_char(if c == '_' { ' ' } else { c }))?,
        }
        rest = after;
    }
    f.write_str(rest)
}

fn write_number(f: &mut fmt::Formatter<'_>, number: i32, style: &str) -> fmt::Result {
    match (style, number) {
        ("x", _) => write!(f, "0x{number:02X}"),
        ("tag", _) => {
            let class =
                ["UNIVERSAL ", "APPLICATION ", "", "PRIVATE "].get((number & 3) as usize).unwrap_or(&"");
            write!(f, "[{class}{}]", number >> 2)
        }
        // A finding keeps 32 bits of a number, so these two stand for all that lie beyond.
        ("", i32::MAX) => write!(f, "{number} or more"),
        ("", i32::MIN) => write!(f, "{number} or less"),
        ("", _) => write!(f, "{number}"),
        (unit, 1) => write!(f, "1 {}", unit.trim_end_matches('s')),
        (unit, i32::MAX) => write!(f, "{number} or more {unit}"),
        (unit, _) => write!(f, "{number} {unit}"),
    }
}
