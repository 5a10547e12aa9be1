//! Each missed target, with the functions that our instructions go to.

use std::collections::BTreeMap;
use std::process::Command;

use crate::row::Row;
use crate::work::OURS;
use crate::{Outcome, instructions, output_of};

const FUNCTIONS_SHOWN: usize = 3;

pub fn list(rows: &[Row]) -> Outcome<String> {
    let mut text = String::new();
    let mut missed: Vec<_> = rows.iter().filter(|row| row.is_met() == Some(false)).collect();
    // The rows of one piece of work share a profile.
    missed.dedup_by_key(|row| &row.id);
    for row in missed {
        let top = shares(&row.id)?.into_iter().take(FUNCTIONS_SHOWN).filter(|(_, share)| *share >= 1.0);
        let top: Vec<_> = top.map(|(function, share)| format!("{function} {share:.0}%")).collect();
        text += &format!("- {}: {}.\n", row.title.replace(':', ","), top.join(", "));
    }
    Ok(if text.is_empty() { "No target for speed was missed in this run.\n".into() } else { text })
}

/// Each function's own share of the instructions in percent, the largest first.
fn shares(id: &str) -> Outcome<Vec<(String, f64)>> {
    let profile = instructions::profile(id, OURS)?;
    let report =
        output_of(Command::new("callgrind_annotate").args(["--auto=no", "--threshold=100"]).arg(profile))?;
    let mut shares = BTreeMap::new();
    // A line reads `1,234 (56.78%)  FILE:FUNCTION [OBJECT]`.
    for (figures, place) in report.lines().filter_map(|line| line.split_once("%)")) {
        if let (Some((_, share)), Some((_, function))) = (figures.split_once('('), place.split_once(':')) {
            let function = function.rsplit_once(" [").map_or(function, |(function, _)| function);
            *shares.entry(label(function)).or_default() += share.trim().parse::<f64>()?;
        }
    }
    let mut shares: Vec<(String, f64)> = shares.into_iter().collect();
    shares.sort_by(|a, b| b.1.total_cmp(&a.1));
    Ok(shares)
}

fn label(function: &str) -> String {
    match function {
        _ if function.contains("ratios::") => "inlined".into(),
        _ if function.starts_with("__mem") => format!("`{}`", function.split('_').nth(2).unwrap_or(function)),
        _ => {
            // Callgrind marks recursion with a prime.
            let path = function.split('\'').next().unwrap_or(function).split("::");
            let words: Vec<_> = path
                .filter_map(|part| part.split(['<', '>', ' ']).next())
                .filter(|word| word.starts_with(|first: char| first.is_alphabetic() || first == '_'))
                .collect();
            format!("`{}`", words[words.len().saturating_sub(2)..].join("::"))
        }
    }
}
