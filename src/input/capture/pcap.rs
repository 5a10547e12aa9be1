//! The classic pcap format: a file header, then a short header before each frame.

use super::super::Time;
use super::super::source::{Halt, Source};
use super::super::stack::{Record, Stack};
use super::{Order, damaged, need};

const FILE_HEADER: usize = 24;

pub fn read(source: &mut Source<'_>, stack: &mut Stack<'_, '_>) -> Result<(), Halt> {
    need(source, FILE_HEADER, "file header", stack)?;
    let Ok((_, header)) = pcap_parser::parse_pcap_header(source.window()) else {
        return Err(damaged(source, stack, "the file header cannot be read"));
    };
    source.consume(FILE_HEADER);
    let order = Order { big_endian: header.is_bigendian() };
    let record_header: usize = if header.is_modified_format() { 24 } else { 16 };
    let tick: u64 = if header.is_nanosecond_precision() { 1 } else { 1000 };
    // The upper half of the field tells of checksums, which each link finds for itself.
    stack.add_interface(header.network.0 as u16);

    while source.fill(1, stack)? {
        need(source, record_header, "record", stack)?;
        let len = record_header.saturating_add(order.u32(source.window(), 8) as usize);
        need(source, len, "record", stack)?;
        let record = source.window();
        let fraction = u64::from(order.u32(record, 4)) * tick;
        let time = Time {
            seconds: i64::from(order.u32(record, 0)) + (fraction / 1_000_000_000) as i64,
            nanoseconds: (fraction % 1_000_000_000) as u32,
        };
        let frame = record.get(record_header..len).unwrap_or_default();
        stack.frame(
            Record { interface: Some(0), time: Some(time), original_len: order.u32(record, 12) },
            frame,
        )?;
        source.consume(len);
    }
    Ok(())
}
