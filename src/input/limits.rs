//! The caps that keep memory flat and time linear, whatever the input.

/// The longest message, which is B-ISUP's.
pub const MESSAGE: usize = 65_538;
/// The longest message with the headers that text or raw octets may have in front of it.
pub const FRAMED_MESSAGE: usize = MESSAGE + 256;
/// Octets in a line of text: enough for the longest message as a Java array.
pub const LINE: usize = 1 << 20;
/// Lines that are held back to see whether they make one message.
pub const WRAPPED_LINES: usize = 1024;
/// Rows of one message in a log.
pub const DUMP_ROWS: usize = 8192;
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
/// Pieces remembered at the least, to know their late copies.
pub const REMEMBERED_PIECES: usize = 1 << 15;
/// Frames that are held back until an MTP2 interface has shown whether it keeps check bits.
pub const WAITING_FRAMES: usize = 16;
/// Tunnels, label stacks and rounds of IP fragmentation around one packet.
pub const WRAPPINGS: usize = 8;
/// SCTP chunks and SSCOP PDUs remembered, to know their retransmissions.
pub const REMEMBERED_CHUNKS: usize = 1 << 16;
/// Directions of SCTP associations whose sequence numbers are followed.
pub const ASSOCIATIONS: usize = 4096;
