//! gzip and zstd: whole, cut, damaged and live.

use std::io::{self, Read, Write};

use ss7wire::input::{Event, Options};

use super::events::{events, events_with, tcap, visit};
use crate::BEGIN;
use crate::frames::*;
use crate::support::hex;

fn capture(count: usize) -> (Vec<u8>, Vec<String>) {
    (pcap(142, &vec![udt(&begin()); count]), (1..=count as u64).map(|frame| tcap(frame, BEGIN)).collect())
}

/// A gzip member that has given out all of `octets`, and is not ended.
fn unended_gzip(octets: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(octets).and_then(|()| encoder.flush()).unwrap();
    encoder.get_ref().clone()
}

/// A zstd frame of one raw block (RFC 8878 3.1.1), with a window of 1 MiB.
fn raw_zstd(octets: &[u8], is_ended: bool) -> Vec<u8> {
    let block = (octets.len() as u32) << 3 | u32::from(is_ended);
    [&hex("28b52ffd 00 50"), &block.to_le_bytes()[..3], octets].concat()
}

#[test]
fn the_frames_before_a_fault_are_given() {
    let (file, expected) = capture(500);
    // In both formats, 7 starts a block of the reserved type.
    let damage = [7; 40].to_vec();
    for (packed, code) in [
        ([unended_gzip(&file), damage.clone()].concat(), "gzip-damaged"),
        (unended_gzip(&file), "gzip-cut"),
        ([raw_zstd(&file, false), damage.clone()].concat(), "zstd-damaged"),
        ([raw_zstd(&file, true), damage].concat(), "zstd-damaged"),
        (raw_zstd(&file, false), "zstd-cut"),
    ] {
        let mut lines = events(packed);
        let last = lines.pop().unwrap();
        assert!(last.starts_with(code) && last.contains("after frame 500"), "{last}");
        assert_eq!(lines, expected);
    }
}

#[test]
fn zstd_is_unpacked_across_frames_and_checked() {
    let (file, expected) = capture(3);
    let skippable = hex("502a4d18 02000000 aabb");
    assert_eq!(
        events(
            [skippable.clone(), raw_zstd(&file[..50], true), skippable, raw_zstd(&file[50..], true)].concat()
        ),
        expected
    );

    // From `zstd`, of the line 6406490400000001 three times.
    let mut packed = hex("28b52ffd04589d000058363430363439303430310a0200341d1ec0119076142e");
    assert_eq!(events(&packed), [1, 2, 3].map(|line| tcap(line, super::END)));
    *packed.last_mut().unwrap() ^= 1;
    assert!(events(&packed).pop().unwrap().ends_with("the checksum is wrong"));
}

#[test]
fn a_live_pipe_gives_its_frames_before_the_next_read() {
    struct Stalled<'a>(&'a std::cell::Cell<usize>);
    impl Read for Stalled<'_> {
        fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
            assert_eq!(self.0.get(), 2000);
            Ok(0)
        }
    }
    let (file, _) = capture(2000);
    let links = pcap(140, &vec![with_checksum(&mtp2(&mtp3(3, &udt(&begin())))); 2000]);
    for input in [
        unended_gzip(&file),
        raw_zstd(&file[..100_000], true).into_iter().chain(raw_zstd(&file[100_000..], true)).collect(),
        file,
        links,
    ] {
        let (count, mut given) = (std::cell::Cell::new(0), 0);
        let _ = visit(input.as_slice().chain(Stalled(&count)), Options::default(), |event| match event {
            Event::Message(_) => given += 1,
            Event::Waiting => count.set(given),
            _ => {}
        });
        assert_eq!(count.get(), 2000);
    }
}

#[test]
fn a_zstd_frame_has_the_size_that_it_gives() {
    // One segment, whose size is in one octet; a raw last block of 17 octets; and no checksum.
    let frame =
        |size: u8| [&hex("28b52ffd 20"), &[size, 17 << 3 | 1, 0, 0][..], b"6406490400000001\n"].concat();
    let whole = [frame(17), hex("502a4d18 00000000"), frame(17)].concat();
    assert_eq!(events(whole), [1, 2].map(|line| tcap(line, super::END)));
    let last = events([frame(17), frame(18)].concat()).pop().unwrap();
    assert!(last.starts_with("zstd-damaged") && last.contains("size"), "{last}");
}

#[test]
fn zeros_may_follow_a_gzip_member() {
    let (file, expected) = capture(2);
    assert_eq!(events([gzip(&file), vec![0; 512]].concat()), expected);
    assert!(events([gzip(&file), vec![0, 7, 7, 7]].concat()).pop().unwrap().starts_with("gzip-damaged"));
}

#[test]
fn a_signal_does_no_damage() {
    /// Is interrupted before each octet.
    struct Signalled<'a>(&'a [u8], bool);
    impl Read for Signalled<'_> {
        fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
            self.1 = !self.1;
            if self.1 { Err(io::ErrorKind::Interrupted.into()) } else { self.0.read(&mut into[..1]) }
        }
    }
    // From `zstd`, with a checksum.
    let zstd = hex("28b52ffd04589d000058363430363439303430310a0200341d1ec0119076142e").repeat(2);
    for packed in [zstd, gzip(&capture(2).0)] {
        assert_eq!(events_with(Signalled(&packed, false), Options::default()), events(&packed));
    }
}
