//! Every link type and adaptation, in one capture that tshark reads too.

use super::events::{bisup, events, tcap, visit};
use super::{BEGIN, RELEASE};
use crate::frames::*;
use crate::support::{hex, to_hex, tshark};
use ss7wire::input::{Event, Options};

/// A name, a link type, and the frames that hold one message.
type Framing = (&'static str, u16, Vec<Vec<u8>>);

/// Framing number `n` holds the Begin with transaction id `n`.
fn message(number: usize) -> Vec<u8> {
    let mut message = begin();
    message[7] = number as u8;
    message
}

fn framings() -> Vec<Framing> {
    type Build = fn(&[u8], u32) -> Vec<Vec<u8>>;
    fn ip(data: &[u8], tsn: u32) -> Vec<u8> {
        ipv4(&usual_packet(tsn, data))
    }
    fn signal(data: &[u8]) -> Vec<u8> {
        mtp3(3, &udt(data))
    }
    fn adapted(port: u16, protocol: u32, tsn: u32, message: &[u8]) -> Vec<Vec<u8>> {
        vec![ipv4(&sctp_with(port, 7, &data_chunk(WHOLE, tsn, protocol, message)))]
    }
    let builds: &[(&str, u16, Build)] = &[
        ("Ethernet with a trailer", 1, |m, t| vec![[ethernet("0800", &ip(m, t)), vec![0; 4]].concat()]),
        ("VLAN", 1, |m, t| vec![ethernet("8100 0064 0800", &ip(m, t))]),
        ("two VLANs, IPv6", 1, |m, t| {
            vec![ethernet("88a8 0001 8100 0064 86dd", &ipv6(132, &usual_packet(t, m)))]
        }),
        ("Linux cooked", 113, |m, t| vec![[hex("0000 0001 0006 0200000000010000 0800"), ip(m, t)].concat()]),
        ("Linux cooked 2", 276, |m, t| {
            vec![[hex("0800 0000 00000002 0001 00 06 0200000000010000"), ip(m, t)].concat()]
        }),
        ("BSD loopback", 0, |m, t| vec![[hex("02000000"), ip(m, t)].concat()]),
        ("OpenBSD loopback", 108, |m, t| vec![[hex("00000002"), ip(m, t)].concat()]),
        ("raw IP", 101, |m, t| vec![ip(m, t)]),
        ("IPv6 options", 229, |m, t| {
            vec![ipv6(60, &[hex("8400 0104 00000000"), usual_packet(t, m)].concat())]
        }),
        ("bare SCTP", 248, |m, t| vec![usual_packet(t, m)]),
        ("SCTP over UDP", 228, |m, t| {
            let packet = usual_packet(t, m);
            vec![ipv4_with(
                17,
                0,
                &[&hex("26ab 26ab 00")[..], &[8 + packet.len() as u8, 0, 0], &packet].concat(),
            )]
        }),
        ("IPv4 fragments", 101, |m, t| {
            let packet = usual_packet(t, m);
            vec![ipv4_with(132, 8, &packet[64..]), ipv4_with(132, 0x2000, &packet[..64])]
        }),
        ("IPv6 fragments", 101, |m, t| {
            let packet = usual_packet(t, m);
            let fragment = |header, part: &[u8]| ipv6(44, &[&hex(header), part].concat());
            vec![fragment("8400 0001 00000009", &packet[..64]), fragment("8400 0040 00000009", &packet[64..])]
        }),
        ("SCTP fragments", 101, |m, t| {
            let whole = m3ua(3, &udt(m));
            let parts = [(2, &whole[..20]), (0, &whole[20..41]), (1, &whole[41..])];
            (t..)
                .zip(parts)
                .map(|(tsn, (flags, part))| ipv4(&sctp(&data_chunk(flags, tsn, 3, part))))
                .collect()
        }),
        ("M3UA by port", 101, |m, t| adapted(2905, 0, t, &m3ua(3, &udt(m)))),
        ("M2PA", 101, |m, t| adapted(5001, 5, t, &m2pa(&signal(m)))),
        ("M2PA by port", 101, |m, t| adapted(3565, 0, t, &m2pa(&signal(m)))),
        ("M2UA", 101, |m, t| adapted(5002, 2, t, &m2ua(&signal(m)))),
        ("M2UA by port", 101, |m, t| adapted(2904, 0, t, &m2ua(&signal(m)))),
        ("SUA", 101, |m, t| adapted(5003, 4, t, &sua(m))),
        ("SUA by port", 101, |m, t| adapted(14001, 0, t, &sua(m))),
        ("MTP2", 140, |m, _| vec![mtp2(&signal(m))]),
        ("MTP2 with check bits", 140, |m, _| vec![with_checksum(&mtp2(&signal(m)))]),
        ("MTP2 pseudo-header", 139, |m, _| vec![[hex("01 00 0001"), mtp2(&signal(m))].concat()]),
        ("MTP2 annex A", 139, |m, _| vec![[hex("01 01 0001"), mtp2_extended(&signal(m))].concat()]),
        ("MTP3", 141, |m, _| vec![signal(m)]),
        ("SunATM", 123, |m, _| vec![sun_atm(1, &signal(m))]),
        ("XUDT", 141, |m, _| vec![mtp3(3, &sccp(0x11, m, &[]))]),
        ("LUDT", 141, |m, _| vec![mtp3(3, &sccp(0x13, m, &[]))]),
        ("XUDT segments", 141, |m, t| {
            segments(0x11, t, m, 3).iter().map(|segment| mtp3(3, segment)).collect()
        }),
        ("UDTS", 141, |m, _| vec![mtp3(3, &sccp(0x0A, m, &[]))]),
        ("XUDTS", 141, |m, _| vec![mtp3(3, &sccp(0x12, m, &[]))]),
        ("LUDTS", 141, |m, _| vec![mtp3(3, &sccp(0x14, m, &[]))]),
        ("SCCP", 142, |m, _| vec![udt(m)]),
        ("exported M3UA", 252, |m, _| vec![exported("m3ua", &m3ua(3, &udt(m)))]),
        ("exported MTP3", 252, |m, _| vec![exported("mtp3", &signal(m))]),
        ("exported SCCP", 252, |m, _| vec![exported("sccp", &udt(m))]),
    ];
    let framing = |(number, &(name, link, build)): (usize, &(_, _, Build))| {
        (name, link, build(&message(number), 10 * number as u32))
    };
    builds.iter().enumerate().map(framing).collect()
}

/// All the framings, each on an interface of its own, and the frame that completes each.
pub fn capture() -> (Vec<u8>, Vec<(&'static str, usize)>) {
    let (mut file, mut ends, mut count) = (BIG.section(), Vec::new(), 0);
    file.extend(framings().iter().flat_map(|(_, link_type, _)| BIG.interface(*link_type, &[])));
    for (interface, (name, _, frames)) in framings().into_iter().enumerate() {
        file.extend(frames.iter().flat_map(|frame| BIG.packet(interface, 0, frame)));
        count += frames.len();
        ends.push((name, count));
    }
    (file, ends)
}

#[test]
fn every_framing_gives_its_message() {
    let (file, ends) = capture();
    let expected = ends.iter().enumerate().map(|(number, (name, frame))| {
        tcap(*frame as u64, &to_hex(&message(number)))
            + if name.ends_with("UDTS") { " returned 1" } else { "" }
    });
    assert_eq!(events(&file), expected.collect::<Vec<_>>());
}

#[test]
fn every_framing_gives_the_route() {
    let (file, ends) = capture();
    let mut names = ends.iter().map(|(name, _)| *name);
    visit(&file[..], Options::default(), |event| {
        let Event::Message(payload) = event else { return };
        let (name, calling, called) =
            (names.next().unwrap(), payload.route.calling(), payload.route.called());
        let point_codes = if name == "SCCP" { [None, None] } else { [Some(1), Some(2)] };
        assert_eq!([calling.point_code, called.point_code], point_codes, "{name}");
        assert_eq!([calling.subsystem, called.subsystem], [Some(12), Some(241)], "{name}");
        assert_eq!(
            [calling, called].map(|party| party.global_title.unwrap().to_string()),
            ["1555019", "15550100"]
        );
    })
    .unwrap();
    assert_eq!(names.next(), None);
}

#[test]
fn tshark_finds_the_same_messages_in_the_same_frames() {
    let Some(mut tshark) = tshark() else { return };
    let (file, ends) = capture();
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("framings.pcapng");
    std::fs::write(&path, file).unwrap();
    tshark.args([
        "-n",
        "-o",
        "sscop.payload:SSCF-NNI (MTP3-b)",
        "-o",
        "sctp.reassembly:TRUE",
        "-Y",
        "tcap",
        "-T",
        "fields",
    ]);
    for field in ["frame.number", "tcap.otid", "sccp.called.digits", "sua.destination.global_title_digits"] {
        tshark.args(["-e", field]);
    }
    let output = tshark.arg("-r").arg(path).output().unwrap();
    let found = String::from_utf8(output.stdout).unwrap();
    let found: Vec<_> =
        found.lines().map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ")).collect();
    let expected =
        ends.iter().enumerate().map(|(number, (_, frame))| format!("{frame} {number:08x} 15550100"));
    assert_eq!(found, expected.collect::<Vec<_>>(), "{}", String::from_utf8_lossy(&output.stderr));
}

#[test]
fn b_isup_comes_out_whole_from_every_link() {
    // 18 octets fit the length indicator of MTP2, and 18 + 50 do not.
    for message in [hex(RELEASE), [hex(RELEASE), vec![0; 50]].concat()] {
        let signal = mtp3(9, &message);
        for (link_type, frame) in [
            (141, signal.clone()),
            (140, mtp2(&signal)),
            (140, with_checksum(&mtp2(&signal))),
            (140, with_checksum(&mtp2_extended(&signal))),
            (123, sun_atm(0, &signal)),
            (248, sctp(&data_chunk(WHOLE, 1, 3, &m3ua(9, &message)))),
        ] {
            assert_eq!(
                events(pcap(link_type, &[frame])),
                [bisup(1, &to_hex(&message))],
                "link type {link_type}"
            );
        }
    }
}

#[test]
fn what_is_not_ours_is_skipped_by_name() {
    let over_sctp = |protocol, message: &[u8]| sctp(&data_chunk(WHOLE, 1, protocol, message));
    for (link_type, frame, reason) in [
        (105, vec![0; 30], "link-type"),
        (1, vec![], "empty"),
        (1, ethernet("0806", &[0; 28]), "not-ip"),
        (101, ipv4_with(6, 0, &[0; 20]), "not-sctp"),
        (248, sctp(&hex("0b000004")), "sctp-control"),
        (248, over_sctp(46, &hex("01000014 80000118")), "not-sigtran"),
        (248, over_sctp(3, &sigtran(3, 1, &[])), "sigtran-management"),
        (248, over_sctp(4, &sigtran(8, 1, &[])), "sccp-connection"),
        (140, mtp2(&[]), "link-status"),
        (123, sun_atm(1, &[0, 0, 0, 3]), "link-status"),
        (123, hex("02 00 0020 aaaa0300"), "other-atm"),
        // A Q.2931 RELEASE COMPLETE.
        (123, sun_atm(1, &hex("09 03 000001 5a80 0000")), "other-atm"),
        (141, mtp3(0, &[0x17]), "mtp-management"),
        (141, mtp3(5, &[1, 0, 0x10, 0]), "isup"),
        (141, mtp3(4, &[0; 4]), "other-user-part"),
        (141, [hex("83 010203 040506 00"), udt(&hex("e203c70100"))].concat(), "ansi"),
        (142, udt(&hex("e203c70100")), "ansi"),
        (142, hex("06 000001 00 01 01 00"), "sccp-connection"),
        (142, hex("09 00 030507 024201 024201 05 03f1020000"), "sccp-management"),
        (142, hex("09 00 030507 0242fe 0242fe 03 000131"), "not-tcap"),
        (252, exported("diameter", &[1]), "other-export"),
    ] {
        assert_eq!(events(pcap(link_type, &[frame])), [format!("1 skipped {reason}")]);
    }
}

#[test]
fn tcap_needs_no_subsystem_and_an_inap_subsystem_needs_tcap() {
    let by_point_code = hex(&format!("09 00 030609 03010200 03010100 22 {BEGIN}"));
    assert_eq!(events(pcap(142, &[by_point_code, udt(&[0x30, 0])])), [tcap(1, BEGIN), tcap(2, "3000")]);
}

#[test]
fn a_bad_frame_hides_neither_its_good_parts_nor_the_next_frame() {
    let bad_chunk = [usual_packet(1, &begin()), hex("0003 0fff")].concat();
    let bad_address = hex(&format!("09 00 030507 0243f1 02420c 22 {BEGIN} ee"));
    let frames = [
        ipv4(&bad_chunk),
        ipv4(&usual_packet(2, &begin()))[..60].to_vec(),
        ipv4(&sctp(&data_chunk(WHOLE, 3, 3, &m3ua(3, &bad_address)))),
    ];
    let expected = [
        &tcap(1, BEGIN),
        "1 transport-overrun",
        "2 frame-malformed",
        "3 transport-too-short",
        &tcap(3, BEGIN),
        "3 skipped trailing-octets",
    ];
    assert_eq!(events(pcap(101, &frames)), expected);
}

#[test]
fn a_link_with_check_bits_drops_a_frame_that_fails_them() {
    let good = with_checksum(&mtp2(&mtp3(9, &hex(RELEASE))));
    let mut bad = good.clone();
    bad[12] ^= 1;
    assert_eq!(
        events(pcap(140, &[good.clone(), bad, good])),
        [&bisup(1, RELEASE), "2 skipped bad-checksum", &bisup(3, RELEASE)]
    );
}

#[test]
fn a_damaged_first_octet_does_not_hide_tcap() {
    let to = |subsystem: &str, data: &str| {
        hex(&format!("09 00 030507 0242{subsystem} 0242fe {:02x} {data}", data.len() / 2))
    };
    for (subsystem, data) in
        [("fe", "2206490400000001"), ("fe", "e406490400000001"), ("92", "3000"), ("06", "3000")]
    {
        assert_eq!(events(pcap(142, &[to(subsystem, data)])), [tcap(1, data)]);
    }
    assert_eq!(events(pcap(252, &[exported("tcap", &[0x30, 0])])), [tcap(1, "3000")]);
}

#[test]
fn a_second_data_parameter_is_read_or_reported() {
    let twice =
        |message: Vec<u8>| sctp(&data_chunk(WHOLE, 1, 3, &sigtran(message[2], 1, &message[8..].repeat(2))));
    for message in [m3ua(3, &udt(&begin())), m2ua(&mtp3(3, &udt(&begin())))] {
        assert_eq!(events(pcap(248, &[twice(message)])), [tcap(1, BEGIN), tcap(1, BEGIN)]);
    }
    assert_eq!(events(pcap(248, &[twice(sua(&begin()))])), ["1 sigtran-repeated-data"]);
}

#[test]
fn a_frame_marked_as_cut_is_read_if_its_lengths_add_up() {
    let signal = mtp3(9, &hex(RELEASE));
    for (link_type, frame) in [
        (141, signal.clone()),
        (140, with_checksum(&mtp2(&signal))),
        (123, sun_atm(1, &signal)),
        (142, udt(&begin())),
        (252, exported("tcap", &begin())),
        (252, exported("m3ua", &m3ua(9, &hex(RELEASE)))),
    ] {
        let read = |frame| events([pcap(link_type, &[]), LITTLE.record(0, frame, 8)].concat());
        let whole =
            if link_type == 142 || frame.ends_with(&begin()) { tcap(1, BEGIN) } else { bisup(1, RELEASE) };
        assert_eq!(read(&frame), [whole], "link type {link_type}");
        assert_eq!(read(&frame[..frame.len() - 8]), ["1 skipped snapped"], "link type {link_type}");
    }
}
