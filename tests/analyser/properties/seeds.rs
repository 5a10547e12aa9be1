//! The inputs that each target starts from: `fixtures/` in every wrapping, and a generated value of each type.

use std::fs;
use std::path::Path;

use arbitrary::Unstructured;
use serde_json::json;
use ss7wire::inap::Dialect;

use super::laws::{BARE, generate, walk};
use crate::calls::flows::{LEGAL, WRONG};
use crate::calls::script::flow;
use crate::frames::*;
use crate::support::{hex, to_hex};
use ss7wire::Reading;

/// Enough for a generated value to reach the last members of a large type.
const NOISE: usize = 640;

/// A call with markup in its text.
const MARKUP: &str = r#"ssf begin initialDP;
    scf end connect:{"destinationRoutingAddress":["04105155"],"displayInformation":"<b>&\"]]>"}"#;

/// The same stream of random numbers for the same seed, on any machine (SplitMix64).
pub struct Random(pub u64);

impl Random {
    pub fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        ((mixed ^ mixed >> 31) % bound as u64) as usize
    }

    pub fn octets(&mut self, len: usize) -> Vec<u8> {
        (0..len).map(|_| self.below(256) as u8).collect()
    }
}

/// The seeds of `target`. `project` is the root of the repository.
pub fn of(target: &str, project: &Path) -> Vec<Vec<u8>> {
    let folder = &project.join("fixtures");
    let (bisup, tcap) = messages(folder);
    let (bisup, tcap, mut random) = (bisup.iter(), tcap.iter(), Random(1));
    match target {
        "bisup" => bisup.map(|message| [&random.octets(6), &message[..]].concat()).collect(),
        "framing" => tcap.cloned().chain(headers()).chain([b"0.4.0.1.1.20.3.4".to_vec()]).collect(),
        "generated" => choices().map(|(choice, _)| [&choice[..], &random.octets(NOISE)].concat()).collect(),
        "tcap" => {
            let in_dialects =
                tcap.flat_map(|message| (0..4).map(|low| [&[0x40, low], &message[..]].concat()));
            in_dialects.chain(values().map(|(choice, _, value)| [&choice[..], &value].concat())).collect()
        }
        "json" => {
            let tcap = tcap.map(|one| {
                let context = ss7wire::tcap::peek(one).application_context();
                (Reading::Tcap(context.map_or(Some(Dialect::Cs2), Dialect::from_context)), one.clone())
            });
            let all = bisup.map(|one| (Reading::Bisup, one.clone())).chain(tcap);
            all.chain(values().map(|(_, reading, value)| (reading, value))).map(line).collect()
        }
        "input" => {
            let lines = bisup.chain(tcap).map(|message| to_hex(message).into_bytes());
            let all = lines.chain(files(folder, "pcap")).chain(captures()).chain(texts());
            // These flags ask for `--log`, without and with `--layer tcap`.
            let logs = files(folder, "log")
                .into_iter()
                .chain(texts())
                .flat_map(|log| [(0x20, log.clone()), (0x67, log)]);
            all.map(|file| (0, file))
                .chain(logs)
                .map(|(flags, file)| [&[flags], &file[..]].concat())
                .collect()
        }
        "threads" => {
            of("input", project).iter().map(|seed| [&random.octets(1), &seed[..]].concat()).collect()
        }
        "modules" => {
            let alone =
                files(&folder.join("modules"), "asn").into_iter().map(|modules| [modules, Vec::new()]);
            let profiled =
                ["asn", "toml"].map(|extension| files(&folder.join("profile"), extension).concat());
            let texts = alone.chain([profiled]).map(|texts| texts.join(&0));
            texts.cycle().take(32).map(|texts| [texts, random.octets(64)].join(&0)).collect()
        }
        "anonymise" => {
            let files = bisup.chain(tcap).map(|message| mtp3_capture(message)).chain(captures());
            files.chain(self::files(folder, "pcap")).collect()
        }
        "builders" | "logs" | "reassembly" => (0..256).map(|len| random.octets(16 + len)).collect(),
        "calls" => {
            // Each flow is started, and then sent as it is.
            let flows = 0..(LEGAL.len() + WRONG.len()) as u16;
            let whole = flows.map(|flow| [&[0; 3][..], &flow.to_be_bytes(), &[0; 14]].concat());
            whole.chain((0..64).map(|_| random.octets(120))).collect()
        }
        "reports" => {
            let scripts = LEGAL.iter().copied().chain(WRONG.iter().map(|&(.., script)| script));
            let flows = scripts.chain([MARKUP]).map(|script| {
                let lines = flow(script).into_iter().map(|sent| to_hex(&sent.octets));
                lines.collect::<Vec<_>>().join("\n").into_bytes()
            });
            let all = flows.chain(files(folder, "hex")).chain(files(folder, "pcap")).chain(captures());
            all.map(|file| [b"<a b='\"&]]>\0", &file[..]].concat()).collect()
        }
        _ => panic!("there is no target {target}"),
    }
}

/// The contents of the files, at any depth, whose extension starts with `extension`.
fn files(folder: &Path, extension: &str) -> Vec<Vec<u8>> {
    let mut paths: Vec<_> = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    let read = |path: &Path| match path.extension() {
        None if path.is_dir() => files(path, extension),
        Some(own) if own.to_string_lossy().starts_with(extension) => vec![fs::read(path).unwrap()],
        _ => Vec::new(),
    };
    paths.iter().flat_map(|path| read(path)).collect()
}

/// The B-ISUP and the TCAP messages of the hex fixtures.
fn messages(folder: &Path) -> (Vec<Vec<u8>>, Vec<Vec<u8>>) {
    let text = String::from_utf8(files(folder, "hex").join(&b'\n')).unwrap();
    text.lines().map(hex).filter(|one| !one.is_empty()).partition(|one| !(0x61..=0x67).contains(&one[0]))
}

/// Every bare type, and many messages of each protocol, with the two octets that choose it.
pub fn choices() -> impl Iterator<Item = ([u8; 2], Reading)> {
    let bare = (0x8000_u16..).take(BARE.len()).map(u16::to_be_bytes);
    let messages = (0..=u8::MAX).flat_map(|low| [[0, low], [0x40, low]]);
    bare.chain(messages).map(|choice| (choice, super::laws::reading(choice)))
}

fn values() -> impl Iterator<Item = ([u8; 2], Reading, Vec<u8>)> {
    let mut random = Random(2);
    choices().map(move |(choice, reading)| {
        (choice, reading, generate(reading, &mut Unstructured::new(&random.octets(NOISE))))
    })
}

fn line((reading, octets): (Reading, Vec<u8>)) -> Vec<u8> {
    let mut line = json!({
        "protocol": reading.protocol(),
        "dialect": reading.dialect().map(Dialect::name),
        "value": walk(reading, &octets).value,
    });
    if let Reading::Bare(_, ty) = reading {
        line["type"] = ty.name().into();
    } else if octets.len() % 4 == 0 {
        line["time"] = "2026-03-01T09:30:00.25Z".into();
        line["route"] = json!({"called": {"point_code": 2, "subsystem": 12, "global_title": "1555010"}});
    }
    line.to_string().into_bytes()
}

fn mtp3_capture(message: &[u8]) -> Vec<u8> {
    let is_tcap = (0x61..=0x67).contains(&message[0]);
    pcap(141, &[if is_tcap { mtp3(3, &sccp(0x13, message, &[])) } else { mtp3(9, message) }])
}

fn signal() -> Vec<u8> {
    mtp3(3, &udt(&begin()))
}

/// Each header that the library reads, around a Begin.
fn headers() -> Vec<Vec<u8>> {
    let (begin, signal) = (&begin(), &signal());
    let mut all = vec![mtp2(signal), with_checksum(&mtp2(signal)), mtp2_extended(signal), signal.clone()];
    all.extend([m2pa(signal), m2ua(signal), m3ua(3, &udt(begin)), sua(begin), usual_packet(1, begin)]);
    all.extend([0x09, 0x0A, 0x11, 0x12, 0x13, 0x14].map(|kind| sccp(kind, begin, &[])));
    all.extend(segments(0x11, 1, begin, 2));
    all.push(sun_atm(1, signal).split_off(4));
    all
}

/// A capture of each link type and adaptation, and of each kind of piece, as pcap and as pcapng.
fn captures() -> Vec<Vec<u8>> {
    let (begin, signal) = (&begin(), &signal());
    let (packet, transfer) = (&usual_packet(1, begin), &m3ua(3, &udt(begin)));
    let after = |header: &str, rest: &[u8]| [&hex(header), rest].concat();
    let chunk = |flags, tsn, protocol, part: &[u8]| sctp(&data_chunk(flags, tsn, protocol, part));
    let fragment = |header, part| ipv6(44, &after(header, part));
    let links = [
        (1, vec![ethernet("0800", &ipv4(packet)), ethernet("8100 0064 86dd", &ipv6(132, packet))]),
        (0, vec![after("02000000", &ipv4(packet))]),
        (113, vec![after("0000 0001 0006 0200000000010000 0800", &ipv4(packet))]),
        (276, vec![after("0800 0000 00000002 0001 00 06 0200000000010000", &ipv4(packet))]),
        (228, vec![ipv4_with(17, 0, &after(&format!("26ab 26ab {:04x} 0000", 8 + packet.len()), packet))]),
        (101, vec![ipv4_with(132, 8, &packet[64..]), ipv4_with(132, 0x2000, &packet[..64])]),
        (
            229,
            vec![
                fragment("8400 0001 00000009", &packet[..64]),
                fragment("8400 0040 00000009", &packet[64..]),
            ],
        ),
        (248, vec![chunk(2, 1, 3, &transfer[..20]), chunk(1, 2, 3, &transfer[20..])]),
        (248, vec![chunk(WHOLE, 1, 5, &m2pa(signal)), chunk(WHOLE, 2, 2, &m2ua(signal))]),
        (248, vec![chunk(WHOLE, 1, 4, &sua(begin))]),
        (140, vec![with_checksum(&mtp2(signal))]),
        (139, vec![after("01 01 0001", &mtp2_extended(signal))]),
        (123, vec![sun_atm(1, signal)]),
        (142, segments(0x11, 1, begin, 3)),
        (252, vec![exported("m3ua", transfer), exported("sccp", &udt(begin))]),
    ];
    let both = |(link, frames): &(u16, Vec<Vec<u8>>)| {
        // The options give the resolution and the offset of the times.
        let interface = BIG.interface(*link, &hex("0009 0001 09000000 000e 0008 0000000000000001 00000000"));
        let packets = frames.iter().flat_map(|frame| BIG.packet(0, 1 << 60, frame)).collect();
        [pcap(*link, frames), [BIG.section(), interface, packets].concat()]
    };
    links.iter().flat_map(both).chain([gzip(&pcap(141, std::slice::from_ref(signal)))]).collect()
}

/// Each header raw and as hex, and a Begin in the ways that people paste it.
fn texts() -> Vec<Vec<u8>> {
    let rows = |row: fn(usize, &[u8]) -> String| -> String {
        begin().chunks(16).enumerate().map(|(at, octets)| row(16 * at, octets) + "\n").collect()
    };
    fn each(octets: &[u8], written: fn(&u8) -> String) -> String {
        octets.iter().map(written).collect()
    }
    let pasted = [
        rows(|_, row| to_hex(row)),
        rows(|at, row| {
            format!("{at:04x}   {:50}|{}|", each(row, |one| format!("{one:02x} ")), ".".repeat(row.len()))
        }),
        rows(|at, row| format!("{at:07o} {}", each(row, |one| format!("{one:02x} ")))) + "*\n0000042\n",
        rows(|at, row| format!("\t{at:#06x}: {}", to_hex(row))),
        format!("uint8_t m[] = {{ /* m */\n{}}};", rows(|_, row| each(row, |one| format!("{one:#04x}, ")))),
        format!("new byte[] {{{}}}", rows(|_, row| each(row, |&one| format!("(byte) {}, ", one as i8)))),
        format!("[04/Mar/2026:10:00:22 +0100] <<{}>>", rows(|_, row| each(row, |one| format!("{one},")))),
        rows(|at, row| format!("1772618422.5 rx {at:02}: {}", each(row, |one| format!("H'{one:02X} ")))),
        "ZAZJBAAAAAE=".into(),
        format!("b'{}'", begin().escape_ascii()),
        format!("12:00:01 \x1b[1mdata\x1b[0m='{}'H # note\r\n", crate::BEGIN),
    ];
    let utf16 = format!("\u{feff}{}\r\n", crate::BEGIN).encode_utf16().flat_map(u16::to_le_bytes).collect();
    let layers = headers().into_iter().chain([begin()]).flat_map(|one| [to_hex(&one).into_bytes(), one]);
    pasted.map(String::into_bytes).into_iter().chain([utf16]).chain(layers).collect()
}
