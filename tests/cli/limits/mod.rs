//! Past a limit, the command refuses at once and names it. Below one, work grows in line with the input.
//!
//! Every run has 1 GiB of address space. Nothing here reads a clock.
#![cfg(target_os = "linux")]

mod growth;
mod refusals;
mod shapes;

use std::io::Write;
use std::process::{Command, Stdio};

use crate::BEGIN;

const SS7WIRE: &str = env!("CARGO_BIN_EXE_ss7wire");

struct Run {
    status: Option<i32>,
    /// Standard output, and then standard error.
    said: String,
    /// How much of the input went into the pipe before the command ended.
    taken: usize,
}

/// Runs `program` with the words of `arguments`, and feeds it `input`, which need not end.
fn capped(program: &[&str], arguments: &str, input: impl IntoIterator<Item = Vec<u8>> + Send) -> Run {
    let mut child = Command::new("sh")
        .args(["-c", "ulimit -v 1048576 && exec \"$@\"", "sh"])
        .args(program.iter().copied().chain(arguments.split_whitespace()))
        // Or glibc would reserve 64 MiB for the thread of each core, and use hardly any.
        .env("MALLOC_ARENA_MAX", "1")
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let mut pipe = child.stdin.take().unwrap();
    std::thread::scope(|scope| {
        let feeder = scope.spawn(move || {
            input.into_iter().take_while(|part| pipe.write_all(part).is_ok()).map(|part| part.len()).sum()
        });
        let output = child.wait_with_output().unwrap();
        let said = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
        Run { status: output.status.code(), said, taken: feeder.join().unwrap() }
    })
}
