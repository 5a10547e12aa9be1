//! The ways in which logs write a message.

use crate::support::to_hex;

pub fn joined(octets: &[u8], octet: fn(&u8) -> String, separator: &str) -> String {
    octets.iter().map(octet).collect::<Vec<_>>().join(separator)
}

pub fn spaced(octets: &[u8]) -> String {
    joined(octets, |octet| format!("{octet:02x}"), " ")
}

/// Each line has `@` for the message, and `#` for its length.
pub const LINES: [&str; 24] = [
    "2026-03-04 10:00:22,@",
    "2026-03-04T10:00:22,@,#",
    "10:00:22,125,@",
    "10:00:22;@",
    "10:00:22 @",
    "10:00:09.85 @",
    "2026-03-04 10:00:22,125 INFO [sccp-3] RX: @",
    "03-04 10:00:22 @",
    "Mar  4 10:00:22 stp1 m3ua[6234]: rx @",
    "[10:00:22] @",
    "[12] @",
    "1772618422.125 @",
    "62 @",
    "17: @",
    "@ (# bytes)",
    "@ (#)",
    "@ 10:00:22",
    "# bytes: @",
    "len=# data=@",
    "len=# @ rc=0",
    "RX sls=0 @ sent",
    "2026-03-04T10:00:22Z,rx,#,\"@\",12",
    "7;#;@;ok",
    r#"{"ts":1772618422125,"id":"a3f09c1e","len":#,"pdu":"@","ok":true}"#,
];

pub const NOTATIONS: [fn(&[u8]) -> String; 16] = [
    to_hex,
    |octets| format!("0x{}", to_hex(octets).to_uppercase()),
    spaced,
    |octets| octets.chunks(2).map(to_hex).collect::<Vec<_>>().join(" "),
    |octets| joined(octets, |octet| format!("{octet:02X}"), ":"),
    |octets| joined(octets, |octet| format!("{octet:02X}"), "-"),
    |octets| joined(octets, |octet| format!("{octet:x}"), " "),
    |octets| joined(octets, |octet| format!("{octet:#04x}"), ", "),
    |octets| joined(octets, |octet| format!("H'{octet:02X}"), " "),
    |octets| joined(octets, |octet| format!("H'{octet:02X}"), ","),
    |octets| joined(octets, |octet| format!("\\x{octet:02x}"), ""),
    |octets| format!("<<{}>>", joined(octets, u8::to_string, ",")),
    |octets| format!("<<{}>>", joined(octets, |octet| format!("16#{octet:02X}"), ",")),
    |octets| format!("[{}]", joined(octets, u8::to_string, " ")),
    |octets| format!("[{}]", joined(octets, |octet| octet.cast_signed().to_string(), ", ")),
    |octets| format!("b'{}'", octets.escape_ascii()),
];

/// The offsets before the rows of a dump. The first is none.
pub const OFFSETS: [fn(usize) -> String; 9] = [
    |_| String::new(),
    |at| format!("{at:04x}  "),
    |at| format!("{at:04x} "),
    |at| format!("{at:02x} "),
    |at| format!("{at:3}: "),
    |at| format!("[{at:04}] "),
    |at| format!("+{at:#06x} | "),
    |at| format!("{at:08X}h: "),
    |at| format!("{:x}: ", 0x7ffd_1230 + at),
];

/// Rows of `width` octets, perhaps with a column of text.
pub fn dump(
    octets: &[u8],
    width: usize,
    prefix: &str,
    offset: fn(usize) -> String,
    has_text: bool,
) -> String {
    let row = |(index, row): (usize, &[u8])| {
        let shown = |&octet: &u8| if octet.is_ascii_graphic() { char::from(octet) } else { '.' };
        let text: String = row.iter().filter(|_| has_text).map(shown).collect();
        format!("{prefix}{}{:2$}  {text}\n", offset(width * index), spaced(row), 3 * width - 1)
    };
    octets.chunks(width).enumerate().map(row).collect()
}
