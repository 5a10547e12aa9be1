//! The record of a frame, as its capture has it.

use std::sync::Arc;

use super::Time;

/// A frame that carried a message, or a piece of one.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Frame {
    /// Its place among all the frames that the [`Reader`](super::Reader) has read, from 1.
    pub serial: u64,
    /// Its number in its own file, as Wireshark counts.
    pub number: u64,
    /// When it was captured.
    pub time: Option<Time>,
    /// The link type of its interface, by pcap's numbers.
    pub link_type: u16,
    /// Its length on the wire, which is more than was captured if it was cut.
    pub original_len: u32,
    /// The captured octets, if [`Options::keep_frames`](super::Options::keep_frames) is set.
    pub octets: Option<Arc<[u8]>>,
}
