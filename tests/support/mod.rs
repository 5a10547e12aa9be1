//! What the integration tests share. Each test binary uses a part of it.
#![allow(dead_code)]

use std::path::{Path, PathBuf};
use std::process::Command;

use bumpalo::Bump;
use serde_json::{Map, Value as Json};
use ss7wire::compose::Data;
use ss7wire::inspect::{Field, Group, Value, Visitor};
use ss7wire::{Finding, Severity};

/// The octets of hex text. White space and `#` comments are skipped.
pub fn hex(text: &str) -> Vec<u8> {
    let digits: String =
        text.lines().flat_map(|line| line.split('#').next().unwrap().split_whitespace()).collect();
    assert!(digits.len().is_multiple_of(2), "odd number of hex digits in {text:?}");
    (0..digits.len()).step_by(2).map(|at| u8::from_str_radix(&digits[at..at + 2], 16).unwrap()).collect()
}

/// Hex in which `62(..)` stands for a tag, the short length of what is in brackets, and that content.
pub fn nested(text: &str) -> Vec<u8> {
    let (mut octets, mut starts) = (Vec::new(), Vec::new());
    for piece in text.split_inclusive(['(', ')']) {
        octets.extend(hex(piece.trim_end_matches(['(', ')'])));
        if piece.ends_with('(') {
            octets.push(0);
            starts.push(octets.len());
        } else if piece.ends_with(')') {
            let start = starts.pop().unwrap();
            octets[start - 1] = i8::try_from(octets.len() - start).unwrap() as u8;
        }
    }
    assert!(starts.is_empty(), "a bracket is open in {text}");
    octets
}

pub fn to_hex(octets: &[u8]) -> String {
    octets.iter().map(|octet| format!("{octet:02x}")).collect()
}

/// A BER element with the shortest length.
pub fn ber(tag: u8, parts: &[&[u8]]) -> Vec<u8> {
    let content = parts.concat();
    let length = match u16::try_from(content.len()).unwrap().to_be_bytes() {
        [0, low @ ..=0x7F] => vec![low],
        [0, low] => vec![0x81, low],
        [high, low] => vec![0x82, high, low],
    };
    [vec![tag], length, content].concat()
}

/// A BER INTEGER.
pub fn integer(value: u8) -> Vec<u8> {
    ber(2, &[&[0, value][usize::from(value < 0x80)..]])
}

/// A TCAP Invoke.
pub fn invoke(id: u8, opcode: u8, argument: &[u8]) -> Vec<u8> {
    ber(0xA1, &[&integer(id), &integer(opcode), argument])
}

/// A path in the project.
pub fn project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// Says that a test is skipped for want of `what`. In CI nothing may be missing.
pub fn skip(what: &str) {
    assert!(std::env::var("CI").as_deref() != Ok("true"), "{what} is missing");
    eprintln!("skipped: {what} is missing");
}

/// A file of the reference material, which is no part of the project.
pub fn shared(path: &str) -> Option<PathBuf> {
    let file =
        std::env::var_os("SS7WIRE_SHARED").map_or_else(|| project("../shared"), PathBuf::from).join(path);
    if !file.exists() {
        skip(&file.display().to_string());
    }
    file.exists().then_some(file)
}

/// The lines of a JSON Lines file of the reference material.
pub fn shared_lines(path: &str) -> Option<Vec<Json>> {
    let text = std::fs::read_to_string(shared(path)?).unwrap();
    Some(text.lines().map(|line| serde_json::from_str(line).unwrap()).collect())
}

/// A command that runs tshark, if it is installed.
pub fn tshark() -> Option<Command> {
    let installed = Command::new("tshark").arg("--version").output().is_ok();
    if !installed {
        skip("tshark");
    }
    installed.then(|| Command::new("tshark"))
}

/// The `fields` that tshark finds in each of `frames`, which start at the protocol `start`.
pub fn dissected(start: &str, options: &[&str], frames: &[Vec<u8>], fields: &str) -> Option<Vec<String>> {
    let mut file = hex("d4c3b2a1 0200 0400 00000000 00000000 ffff0000 93000000");
    for frame in frames {
        let len = (frame.len() as u32).to_le_bytes();
        file.extend([&[0; 8][..], &len, &len, frame].concat());
    }
    let (mut tshark, capture) = (tshark()?, tempfile::NamedTempFile::new().unwrap());
    std::fs::write(&capture, file).unwrap();
    let link = format!(r#"uat:user_dlts:"User 0 (DLT=147)","{start}","0","","0","""#);
    tshark.arg("-r").arg(capture.path()).args(["-T", "fields", "-o", &link]);
    tshark.args(options.iter().flat_map(|option| ["-o", option]));
    let output = tshark.args(fields.split(' ').flat_map(|field| ["-e", field])).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let lines = String::from_utf8(output.stdout).unwrap();
    Some(lines.lines().map(|line| Vec::from_iter(line.split_whitespace()).join(" ")).collect())
}

/// JSON as the tree that `compose` takes.
pub fn data<'d>(json: &'d Json, arena: &'d Bump) -> &'d Data<'d> {
    arena.alloc(match json {
        Json::Null => Data::Null,
        Json::Bool(flag) => Data::Boolean(*flag),
        Json::Number(number) => Data::Integer(number.as_i64().unwrap()),
        Json::String(text) => Data::Text(text),
        Json::Array(items) => {
            Data::List(arena.alloc_slice_fill_iter(items.iter().map(|item| *data(item, arena))))
        }
        Json::Object(entries) => {
            Data::Record(arena.alloc_slice_fill_iter(
                entries.iter().map(|(key, value)| (key.as_str(), *data(value, arena))),
            ))
        }
    })
}

/// A visitor that gathers a walk, and holds it to the visitor's contract.
#[derive(Debug, Default)]
pub struct Gathered {
    pub value: Json,
    /// Each interpretation, under the name of its octet string.
    pub interpreted: Vec<(&'static str, Json)>,
    pub findings: Vec<Finding>,
    /// The end of the last octet that a field or finding named.
    pub reach: usize,
    open: Vec<(Field, Group, Json)>,
    wants_contained: bool,
}

impl Gathered {
    pub fn from(walk: impl FnOnce(&mut Self)) -> Self {
        let mut gathered = Self::default();
        walk(&mut gathered);
        assert!(gathered.open.is_empty(), "a group was left open");
        gathered
    }

    /// As `from`, and asks for the values inside octet strings too.
    pub fn with_contained(walk: impl FnOnce(&mut Self)) -> Self {
        Self::from(|gathered| {
            gathered.wants_contained = true;
            walk(gathered);
        })
    }

    /// The names of the codes found, at `severity` or worse.
    pub fn codes(&self, severity: Severity) -> Vec<&'static str> {
        self.findings
            .iter()
            .filter(|found| found.severity() >= severity)
            .map(|found| found.code().name())
            .collect()
    }

    fn add(&mut self, field: Field, value: Json) {
        self.reach = self.reach.max(field.span().end);
        match self.open.last_mut() {
            _ if field.is_framing() => {}
            Some((_, _, Json::Array(items))) => items.push(value),
            Some((_, _, Json::Object(entries))) => {
                assert!(entries.insert(field.name().into(), value).is_none(), "{} came twice", field.name());
            }
            _ => self.value = value,
        }
    }
}

impl Visitor for Gathered {
    fn enter(&mut self, field: Field, group: Group) {
        let empty = if group == Group::List { Json::Array(Vec::new()) } else { Json::Object(Map::new()) };
        self.open.push((field, group, empty));
    }

    fn leave(&mut self) {
        match self.open.pop().expect("no group is open") {
            (field, Group::Interpretation, value) => self.interpreted.push((field.name(), value)),
            (field, _, value) => self.add(field, value),
        }
    }

    fn value(&mut self, field: Field, value: Value<'_>) {
        let json = match value {
            Value::Null => Json::Null,
            Value::Boolean(flag) => flag.into(),
            Value::Integer(number) | Value::Code(number, None) => number.into(),
            other => other.to_string().into(),
        };
        self.add(field, json);
    }

    fn finding(&mut self, finding: Finding) {
        self.reach = self.reach.max(finding.span().end);
        self.findings.push(finding);
    }

    fn wants_contained(&self) -> bool {
        self.wants_contained
    }
}
