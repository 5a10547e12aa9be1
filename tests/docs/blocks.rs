//! Every code block of the manual is run by something, or says why it is not.

use std::fs;

use crate::pages;
use crate::support::project;

/// Whether the script at `path` exists and names the page.
fn reads(path: &str, page: &str) -> bool {
    fs::read_to_string(project(path)).is_ok_and(|script| script.contains(page))
}

/// `above` is the line before the fence, where a mark stands.
fn is_accounted_for(page: &str, above: &str, fence: &str) -> bool {
    let mark = above.trim().strip_prefix("<!-- ").and_then(|rest| rest.strip_suffix(" -->")).unwrap_or("");
    if let Some(reason) = mark.strip_prefix("not run:") {
        return !reason.trim().is_empty();
    }
    if let Some(script) = mark.strip_prefix("run by ") {
        return reads(script, page);
    }
    // The runners see only fences at the start of a line.
    match fence.strip_prefix("```") {
        Some("console" | "sh" | "rust" | "rust,compile_fail" | "rust,should_panic") => true,
        Some("c") => reads("capi/tests/run", page),
        _ => ["```text", "```json", "```toml", "```asn1"].contains(&fence.trim()),
    }
}

/// The lines at which blocks start that are neither run, nor marked, nor plain data.
fn strays(page: &str, text: &str) -> Vec<usize> {
    let lines: Vec<_> = [""].into_iter().chain(text.lines()).collect();
    let is_fence = |at: &usize| ["```", "~~~"].iter().any(|fence| lines[*at].trim_start().starts_with(fence));
    let openings = (1..lines.len()).filter(is_fence).step_by(2);
    openings.filter(|&at| !is_accounted_for(page, lines[at - 1], lines[at])).collect()
}

#[test]
fn every_block_is_run_or_marked() {
    let mut places = Vec::new();
    for path in pages() {
        let lines = strays(path.file_name().unwrap().to_str().unwrap(), &fs::read_to_string(&path).unwrap());
        places.extend(lines.iter().map(|line| format!("{}:{line}", path.display())));
    }
    assert!(places.is_empty(), "nothing runs these blocks; see docs/testing.md:\n{}", places.join("\n"));
}

#[test]
fn a_block_that_nothing_runs_is_noticed() {
    let found = |start: &str| strays("new.md", &format!("```sh\nls\n```\n{start}\nls\n```\n"));
    for fence in ["```", "```bash", "~~~sh", "  ```sh", "```rust,ignore", "```c", "```python"] {
        assert_eq!(found(fence), [4], "{fence}");
    }
    assert_eq!(found("<!-- not run:  -->\n```bash"), [5]);
    assert_eq!(found("<!-- run by capi/tests/run -->\n```sh"), [5]);
    assert_eq!(found("<!-- not run: it needs a switch -->\n```bash"), [0; 0]);
}
