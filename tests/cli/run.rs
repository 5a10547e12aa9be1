//! Runs the binary, and holds the messages that several tests use.

use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::Value as Json;

use crate::support;

pub const BINARY: &str = env!("CARGO_BIN_EXE_ss7wire");

/// RLC (10), length 9, instructions 80; destination signalling identifier (03), length 5, 80, 42.
pub const RLC: &str = "10000980030005800000002a";
/// The same with the parameter's length, at octets 5 and 6, one too great.
pub const RLC_OVERRUN: &str = "10000980030006800000002a";
/// REL (0c) with only an identifier, which lacks its cause: a warning.
pub const REL_WITHOUT_CAUSE: &str = "0c0009800300058000000007";
/// SAM (02): identifier 7; subsequent number (05), even, digits 1 2 3 F.
pub const SAM: &str = "020010800300058000000007050004800021f3";
/// Begin 00000001; invoke 1 of initialDP (0): serviceKey 42, called number 15550123, eventTypeBCSM 2.
pub const BEGIN: &str = "62204804000000016c18a116020101020100300e80012a82060410515510329c0102";
/// End 00000001; invoke 1 of releaseCall (22) with cause 16.
pub const END: &str = "64144904000000016c0ca10a02010102011604028090";

pub struct Run {
    pub status: i32,
    pub octets: Vec<u8>,
    pub out: String,
    pub err: String,
}

impl Run {
    pub fn json(&self) -> Vec<Json> {
        self.out.lines().map(|line| serde_json::from_str(line).expect(line)).collect()
    }

    pub fn lines(&self) -> Vec<&str> {
        self.out.lines().collect()
    }

    #[track_caller]
    pub fn exits(self, status: i32) -> Self {
        assert_eq!(self.status, status, "{}{}", self.out, self.err);
        self
    }

    #[track_caller]
    pub fn prints(self, text: &str) -> Self {
        assert!(self.out.contains(text), "no {text:?} in:\n{}", self.out);
        self
    }

    #[track_caller]
    pub fn complains(self, text: &str) -> Self {
        assert!(self.err.contains(text), "no {text:?} in:\n{}", self.err);
        self
    }
}

/// The binary with its three streams piped, in the project's root.
pub fn command(args: &[&str]) -> Command {
    let mut command = Command::new(BINARY);
    command.args(args).current_dir(support::project(""));
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

/// Runs the binary with arguments that have no spaces in them.
pub fn run(args: &str, input: impl AsRef<[u8]>) -> Run {
    run_with(&args.split_whitespace().collect::<Vec<_>>(), input)
}

pub fn run_with(args: &[&str], input: impl AsRef<[u8]>) -> Run {
    let mut child = command(args).spawn().unwrap();
    let (mut stdin, input) = (child.stdin.take().unwrap(), input.as_ref());
    let output = std::thread::scope(|scope| {
        // The binary may end before it has read everything.
        scope.spawn(move || stdin.write_all(input));
        child.wait_with_output().unwrap()
    });
    Run {
        status: output.status.code().expect("ended by a signal"),
        out: String::from_utf8_lossy(&output.stdout).into_owned(),
        err: String::from_utf8_lossy(&output.stderr).into_owned(),
        octets: output.stdout,
    }
}

/// Text with each item on a line.
pub fn lines<T: std::fmt::Display>(items: impl IntoIterator<Item = T>) -> String {
    items.into_iter().map(|item| format!("{item}\n")).collect()
}
