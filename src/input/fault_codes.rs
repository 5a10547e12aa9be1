//! What the errors of the input mean.

/// The code of each [`Fault`](super::Fault) and [`Failure`](super::Failure) that is no [`Code`](crate::Code), and its meaning.
pub const FAULT_CODES: &[(&str, &str)] = &[
    ("capture-cut", "The capture ends inside a record. The whole frames before it were read"),
    (
        "capture-damaged",
        "A header or a length in the capture file makes no sense, so nothing after it can be found",
    ),
    ("frame-malformed", "A link, IP or SCTP header of this frame cannot be read"),
    ("gzip-cut", "The gzip data ends early. What could be unpacked was read"),
    ("gzip-damaged", "The gzip data cannot be unpacked any further, or fails its checksum"),
    ("hex-ambiguous-lines", "The lines could be one message or several: say which with --lines"),
    ("hex-array-radix", "It is not clear whether the numbers of this array are decimal or hex"),
    ("hex-bad-character", "The text has a character that belongs to no known form of hex"),
    ("hex-dump-offset", "The offsets of this dump disagree with its octets, so a row is missing or damaged"),
    ("hex-odd-digits", "An octet is two hex digits, and one is left over"),
    ("hex-open-comment", "A comment that starts with /* must end with */"),
    ("hex-stray-number", "A time or a count stands beside the octets: cut it off, or give --log"),
    ("input-unreadable", "The system cannot open or read the file"),
    ("input-unrecognised", "The file is not hex text, raw octets or a capture of a known format"),
    ("layer-unknown", "The octets do not look like any known layer: name one with --layer or --type"),
    ("limit-gzip", "Only one layer of gzip or zstd is unpacked"),
    ("limit-interfaces", "A section of the pcapng file has more interfaces than are kept"),
    ("limit-line", "A line of text is longer than any message needs"),
    ("limit-message", "There are more octets than the longest message has"),
    ("limit-record", "A record of the capture is longer than any frame needs"),
    ("limit-tunnels", "A frame has more tunnels inside one another than are opened"),
    (
        "sccp-segments-mismatch",
        "Joined segments do not have the length that their TCAP message claims, so they may belong to two messages",
    ),
    ("zstd-cut", "The zstd data ends early. What could be unpacked was read"),
    ("zstd-damaged", "The zstd data cannot be unpacked any further, or fails its checksum"),
];
