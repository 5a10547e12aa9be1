//! Runs every `console` block of the README and the docs, and compares the output.
#![cfg(all(unix, feature = "cli"))]

use std::path::Path;
use std::process::{Command, Stdio};
use std::{env, fs};

use crate::pages;
use crate::support::project;

const BINARY: &str = env!("CARGO_BIN_EXE_ss7wire");

struct Example<'t> {
    line: usize,
    command: String,
    output: Vec<&'t str>,
}

/// The commands of a page. One goes on after a backslash or a pipe, and inside single quotes.
fn examples(page: &str) -> Vec<Example<'_>> {
    let (mut examples, mut is_inside) = (Vec::<Example<'_>>::new(), false);
    for (line, text) in (1..).zip(page.lines()) {
        if text.starts_with("```") {
            is_inside = text.trim_end() == "```console";
        } else if let (true, Some(command)) = (is_inside, text.strip_prefix("$ ")) {
            examples.push(Example { line, command: command.into(), output: Vec::new() });
        } else if is_inside {
            let last = examples.last_mut().expect("a console block starts with a command");
            if last.command.ends_with(['\\', '|']) || last.command.matches('\'').count() % 2 == 1 {
                last.command.extend(["\n", text]);
            } else {
                last.output.push(text.trim_end());
            }
        }
    }
    examples
}

/// Whether the lines are the same, where `...` stands for any number of them. Blank lines at the end are free.
fn agrees(expected: &[&str], actual: &[&str]) -> bool {
    match (expected, actual) {
        ([], rest) | (rest, []) if rest.iter().all(|line| line.is_empty()) => true,
        ([first, rest @ ..], _) if first.trim() == "..." => {
            (0..=actual.len()).any(|skip| agrees(rest, &actual[skip..]))
        }
        ([first, rest @ ..], [line, others @ ..]) => first == line && agrees(rest, others),
        _ => false,
    }
}

/// Standard output and standard error, in the order in which a terminal would show them.
fn output_of(command: &str) -> String {
    let others = env::var_os("PATH").unwrap_or_default();
    let path = [Path::new(BINARY).parent().unwrap().to_owned()].into_iter().chain(env::split_paths(&others));
    let mut shell = Command::new("sh");
    shell.args(["-c", &format!("exec 2>&1\n{command}")]).current_dir(project("")).stdin(Stdio::null());
    String::from_utf8(shell.env("PATH", env::join_paths(path).unwrap()).output().unwrap().stdout).unwrap()
}

#[test]
fn every_console_example_prints_what_it_shows() {
    let (mut count, mut failures) = (0, Vec::new());
    for path in pages() {
        for example in examples(&fs::read_to_string(&path).unwrap()) {
            let output = output_of(&example.command);
            count += 1;
            if !agrees(&example.output, &output.lines().map(str::trim_end).collect::<Vec<_>>()) {
                failures.push(format!(
                    "{}:{}: $ {}\n{output}",
                    path.display(),
                    example.line,
                    example.command
                ));
            }
        }
    }
    assert!(count > 0);
    assert!(failures.is_empty(), "these print something else:\n{}", failures.join("\n"));
}

#[test]
fn a_wrong_or_missing_line_is_noticed() {
    assert!(agrees(&["a", "...", "d"], &["a", "b", "c", "d", ""]));
    assert!(!agrees(&["a", "...", "c"], &["a", "b", "c", "d"]));
    assert!(!agrees(&["a", "b"], &["a"]));
    assert!(!agrees(&["a"], &["b"]));
}
