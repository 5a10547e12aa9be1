//! The caps that keep memory flat and time linear, whatever the input.

/// The longest message, which is B-ISUP's.
pub const MESSAGE: usize = 65_538;
/// The longest message with the headers that text or raw octets may have in front of it.
pub const FRAMED_MESSAGE: usize = MESSAGE + 256;
/// Octets in a line of text: enough for the longest message as a Java array.
pub const LINE: usize = 1 << 20;
/// Lines that are held back to see whether they make one message.
pub const WRAPPED_LINES: usize = 1024;
/// Octets in a pcap record or a pcapng block.
pub const RECORD: usize = 1 << 20;
/// Interfaces in a pcapng section.
pub const INTERFACES: usize = 4096;
/// Messages that wait for more pieces.
pub const OPEN_REASSEMBLIES: usize = 4096;
/// The memory that those pieces take together.
pub const REASSEMBLY_OCTETS: usize = 4 << 20;
/// Pieces of one message.
pub const PIECES: usize = 256;
/// Seconds of capture time that a piece waits, so that a reused reference does not pick it up.
pub const REASSEMBLY_SECONDS: u64 = 60;
/// SCTP chunks and SSCOP PDUs remembered, to know their retransmissions.
pub const REMEMBERED_CHUNKS: usize = 1 << 16;
