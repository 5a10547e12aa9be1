//! Runs tshark on TCAP messages, and gives the fields that it shows.

use crate::support::{hex, tshark};

pub struct Shown {
    /// Such as `inap.serviceKey`.
    pub name: String,
    /// The line that a person sees, with the name of a code point.
    pub label: String,
    pub text: String,
    /// In lower-case hex.
    pub octets: String,
    /// Where its octets end in the TCAP message.
    pub end: usize,
}

/// An SCCP long unitdata between subsystems 241, up to the length of its data.
const SCCP: &str = "13 00 0f 0700 0800 0900 0000 0242f1 0242f1";
const TCAP_START: usize = 19;

/// A pcap file of link type 142, which is SCCP.
fn capture(messages: &[&[u8]]) -> Vec<u8> {
    let mut file = hex("d4c3b2a1 0200 0400 00000000 00000000 ffff0000 8e000000");
    for message in messages {
        let sizes = ((TCAP_START + message.len()) as u32).to_le_bytes().repeat(2);
        file.extend(
            [&[0; 8][..], &sizes, &hex(SCCP), &(message.len() as u16).to_le_bytes(), message].concat(),
        );
    }
    file
}

/// Reads the attributes of one tag. Their values have `<` and `"` escaped, so this needs no XML parser.
fn field(tag: &str) -> Option<Shown> {
    let tag = tag.strip_prefix("field")?;
    let attribute = |key: &str| {
        tag.split_once(&format!(" {key}=\"")).and_then(|(_, rest)| rest.split('"').next()).unwrap_or("")
    };
    let number = |key| attribute(key).parse().unwrap_or(0_usize);
    Some(Shown {
        name: attribute("name").into(),
        label: attribute("showname").into(),
        text: attribute("show").into(),
        octets: attribute("value").into(),
        end: (number("pos") + number("size")).saturating_sub(TCAP_START),
    })
}

/// The fields of each message, or `None` where tshark is not installed.
pub fn dissect(messages: &[&[u8]]) -> Option<Vec<Vec<Shown>>> {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, capture(messages)).unwrap();
    let output = tshark()?.args(["-n", "-T", "pdml", "-r"]).arg(file.path()).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let text = String::from_utf8_lossy(&output.stdout);
    let packets =
        text.split("<packet>").skip(1).map(|packet| packet.split_once("<proto name=\"tcap\"").unwrap().1);
    let packets: Vec<_> = packets.map(|packet| packet.split('<').filter_map(field).collect()).collect();
    assert_eq!(packets.len(), messages.len());
    Some(packets)
}
