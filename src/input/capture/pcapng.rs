//! The pcapng format: sections of blocks, with a link type and a clock for each interface.
//!
//! Blocks are read in place. `pcap-parser` would allocate for the options of each packet.

use super::super::source::{Halt, Source};
use super::super::stack::{Record, Stack};
use super::super::{Time, limits};
use super::{Order, damaged, need};

const SECTION: u32 = 0x0A0D_0D0A;
const INTERFACE: u32 = 1;
const OBSOLETE_PACKET: u32 = 2;
const SIMPLE_PACKET: u32 = 3;
const ENHANCED_PACKET: u32 = 6;
/// Wireshark numbers these as frames: a journal entry, three kinds of system event and two of custom block.
const OTHER_RECORDS: [u32; 6] = [9, 0x204, 0x216, 0x221, 0x0BAD, 0x4000_0BAD];

const END_OF_OPTIONS: u16 = 0;
const TIME_RESOLUTION: u16 = 9;
const TIME_OFFSET: u16 = 14;

/// The type, and the length at both ends.
const BLOCK_FRAME: usize = 12;

struct Interface {
    snapshot_len: u32,
    ticks_a_second: u64,
    offset_seconds: i64,
}

pub fn read(source: &mut Source<'_>, stack: &mut Stack<'_, '_>) -> Result<(), Halt> {
    let mut order = Order { big_endian: false };
    let mut interfaces: Vec<Interface> = Vec::new();
    while source.fill(1, stack)? {
        need(source, BLOCK_FRAME, "block", stack)?;
        let kind = order.u32(source.window(), 0);
        if kind == SECTION {
            order.big_endian = match source.window().get(8..12).unwrap_or_default() {
                [0x1A, 0x2B, 0x3C, 0x4D] => true,
                [0x4D, 0x3C, 0x2B, 0x1A] => false,
                _ => return Err(damaged(source, stack, "the section header has no byte-order mark")),
            };
            interfaces.clear();
            stack.end_section()?;
        }
        let len = order.u32(source.window(), 4) as usize;
        if len < BLOCK_FRAME + fixed_len(kind) || !len.is_multiple_of(4) {
            return Err(damaged(source, stack, &format!("a block of type {kind} cannot have {len} octets")));
        }
        need(source, len, "block", stack)?;
        if order.u32(source.window(), len - 4) as usize != len {
            return Err(damaged(source, stack, "the lengths at the two ends of the block differ"));
        }
        let body = source.window().get(8..len - 4).unwrap_or_default();
        match kind {
            // Another major version may lay its blocks out in any way.
            SECTION if order.u16(body, 4) != 1 => {
                return Err(damaged(source, stack, "the section is not in version 1 of pcapng"));
            }
            INTERFACE if interfaces.len() == limits::INTERFACES => {
                let text =
                    format!("a section of the capture has more than {} interfaces", limits::INTERFACES);
                return Err(Halt::broken("limit-interfaces", text));
            }
            INTERFACE => {
                interfaces.push(Interface::new(order, body));
                stack.add_interface(order.u16(body, 0));
            }
            ENHANCED_PACKET | OBSOLETE_PACKET | SIMPLE_PACKET => {
                let index = match kind {
                    ENHANCED_PACKET => order.u32(body, 0) as usize,
                    OBSOLETE_PACKET => order.u16(body, 0).into(),
                    _ => 0,
                };
                let Some(interface) = interfaces.get(index) else {
                    return Err(damaged(source, stack, &format!("interface {index} was never described")));
                };
                let (time, captured, original) = if kind == SIMPLE_PACKET {
                    (None, order.u32(body, 0).min(interface.snapshot_len), order.u32(body, 0))
                } else {
                    let ticks = u64::from(order.u32(body, 4)) << 32 | u64::from(order.u32(body, 8));
                    (interface.time(ticks), order.u32(body, 12), order.u32(body, 16))
                };
                let Some(frame) = body.get(fixed_len(kind)..).and_then(|rest| rest.get(..captured as usize))
                else {
                    return Err(damaged(source, stack, "the frame is longer than its block"));
                };
                if body.len() > fixed_len(kind) + frame.len() + 3 {
                    stack.note_annotation();
                }
                stack.frame(Record { interface: Some(index), time, original_len: original }, frame)?;
            }
            _ if OTHER_RECORDS.contains(&kind) => {
                stack.frame(Record { interface: None, time: None, original_len: 0 }, &[])?
            }
            // Names, statistics and the like hold no frames.
            _ if body.len() > fixed_len(kind) => stack.note_annotation(),
            _ => {}
        }
        source.consume(len);
    }
    Ok(())
}

/// The octets of fixed fields at the start of a block's body.
fn fixed_len(kind: u32) -> usize {
    match kind {
        ENHANCED_PACKET | OBSOLETE_PACKET => 20,
        SECTION => 16,
        INTERFACE => 8,
        SIMPLE_PACKET => 4,
        _ => 0,
    }
}

impl Interface {
    fn new(order: Order, body: &[u8]) -> Self {
        let mut interface = Self {
            snapshot_len: Some(order.u32(body, 4)).filter(|&len| len > 0).unwrap_or(u32::MAX),
            ticks_a_second: 1_000_000,
            offset_seconds: 0,
        };
        let mut options = body.get(fixed_len(INTERFACE)..).unwrap_or_default();
        while let Some(value) = options.get(4..4 + usize::from(order.u16(options, 2))) {
            match (order.u16(options, 0), value) {
                (END_OF_OPTIONS, _) => break,
                (TIME_RESOLUTION, &[power]) => {
                    let base: u64 = if power & 0x80 == 0 { 10 } else { 2 };
                    interface.ticks_a_second = base.checked_pow((power & 0x7F).into()).unwrap_or(0);
                }
                (TIME_OFFSET, _) => interface.offset_seconds = i64::from_be_bytes(order.field(value, 0)),
                _ => {}
            }
            options = options.get(4 + value.len().next_multiple_of(4)..).unwrap_or_default();
        }
        interface
    }

    /// `None` if the interface's clock makes no sense.
    #[inline]
    fn time(&self, ticks: u64) -> Option<Time> {
        let (seconds, nanoseconds) = match self.ticks_a_second {
            0 => return None,
            1_000_000 => (ticks / 1_000_000, ticks % 1_000_000 * 1000),
            1_000_000_000 => (ticks / 1_000_000_000, ticks % 1_000_000_000),
            rate => (ticks / rate, (u128::from(ticks % rate) * 1_000_000_000 / u128::from(rate)) as u64),
        };
        /// The years 0000 to 9999, which are all that RFC 3339 can write.
        const WRITABLE: std::ops::Range<i64> = -62_167_219_200..253_402_300_800;
        let seconds = self.offset_seconds.checked_add_unsigned(seconds)?;
        WRITABLE.contains(&seconds).then_some(Time { seconds, nanoseconds: nanoseconds as u32 })
    }
}
