//! The figures as Markdown tables, padded so that they read in a terminal too.

use crate::row::Row;
use crate::work::{Sense, Work};

/// The first `words` columns are set to the left, and the figures after them to the right.
pub fn table<const N: usize>(
    heading: [&str; N],
    words: usize,
    rows: impl Iterator<Item = [String; N]>,
) -> String {
    let mut lines: Vec<_> = std::iter::once(heading.map(String::from)).chain(rows).collect();
    if lines.len() == 1 {
        return String::new();
    }
    let widths: [usize; N] = std::array::from_fn(|column| {
        lines.iter().map(|line| line[column].chars().count()).fold(3, usize::max)
    });
    let rule = |column| "-".repeat(widths[column] - 1) + if column < words { "-" } else { ":" };
    lines.insert(1, std::array::from_fn(rule));
    let mut text = String::new();
    for line in lines {
        for (column, (cell, width)) in line.iter().zip(widths).enumerate() {
            text += &if column < words { format!("| {cell:<width$} ") } else { format!("| {cell:>width$} ") };
        }
        text += "|\n";
    }
    text
}

pub fn times(ratio: f64) -> String {
    format!("{ratio:.*}×", if ratio < 5.0 { 2 } else { 1 })
}

/// A whole number with its thousands set apart.
pub fn grouped(number: f64) -> String {
    let mut text = format!("{number:.0}");
    for place in (1..text.len().saturating_sub(2)).rev().step_by(3) {
        text.insert(place, ',');
    }
    text
}

fn nanoseconds(seconds: f64) -> String {
    if seconds < 100e-9 { format!("{:.1}", seconds * 1e9) } else { grouped(seconds * 1e9) }
}

fn pair(figures: Option<[f64; 2]>, show: fn(f64) -> String) -> String {
    figures.map(|figures| figures.map(show).join("/")).unwrap_or_default()
}

/// The rows of one sense. A ratio of instructions has a dagger.
pub fn ratios(rows: &[Row], sense: Sense) -> String {
    let heading = ["Work", "Against", sense.heading(), "Target", "ns", "Instructions"];
    let mut last = "";
    let lines = rows.iter().filter(|row| row.sense == sense).map(|row| {
        let verdict = if row.is_met() == Some(true) { "" } else { " **missed**" };
        [
            if std::mem::replace(&mut last, &row.title) == row.title {
                String::new()
            } else {
                row.title.clone()
            },
            row.rival.into(),
            times(row.ratio) + if row.is_in_instructions { "†" } else { "" },
            row.target.map(|target| format!("{}{target}×{verdict}", sense.bound())).unwrap_or_default(),
            pair(Some(row.seconds), nanoseconds),
            pair(row.instructions, grouped),
        ]
    });
    table(heading, 2, lines)
}

/// `counts` holds, for each piece of work, ours and then each rival's.
pub fn instructions(works: &[Work], counts: &[Vec<f64>]) -> String {
    let lines = works.iter().zip(counts).flat_map(|(work, counts)| {
        work.rivals.iter().zip(&counts[1..]).map(|(rival, &theirs)| {
            [
                work.id.clone(),
                rival.contestant.name.into(),
                rival.target.map(|target| format!("{} {target}×", rival.sense.bound())).unwrap_or_default(),
                times(rival.sense.ratio(counts[0], theirs)),
                pair(Some([counts[0], theirs]), grouped),
            ]
        })
    });
    table(["Work", "Against", "Target", "Ratio", "Instructions, ours / theirs"], 3, lines)
}
