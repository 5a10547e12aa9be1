//! The rows for the library.

use crate::row::Row;
use crate::work::{self, Work};
use crate::{Outcome, cargo, instructions, output_of, rounds, tables};

/// The option that makes this program [`print_bare_ratios`].
pub const BARE_RATIOS: &str = "--bare-ratios";

pub fn measure(filters: &[String]) -> Outcome<Vec<Row>> {
    eprintln!("measuring the library");
    let mut works = work::chosen(filters);
    let counts = instructions::count(&mut works, filters)?;
    let mut rows = Vec::new();
    for (work, counts) in works.iter_mut().zip(counts) {
        let counted = timed(work).into_iter().zip(&counts[1..]);
        rows.extend(counted.map(|(row, &theirs)| Row { instructions: Some([counts[0], theirs]), ..row }));
    }
    Ok(rows)
}

/// A row for each rival.
fn timed(work: &mut Work) -> Vec<Row> {
    let times = rounds::time(work);
    let rows = work.rivals.iter().zip(&times[1..]).map(|(rival, theirs)| {
        Row::new(&work.id, work.title, rival.contestant.name, rival.sense, rival.target, [&times[0], theirs])
    });
    rows.collect()
}

pub fn print_instructions(filters: &[String]) -> Outcome<()> {
    let mut works = work::chosen(filters);
    if works.is_empty() {
        return Err(format!("no row of the library matches {}", filters.join(" or ")).into());
    }
    let counts = instructions::count(&mut works, filters)?;
    print!("{}", tables::instructions(&works, &counts));
    Ok(())
}

/// Prints the ratio of every row, one a line.
pub fn print_bare_ratios() -> Outcome<()> {
    work::chosen(&[]).iter_mut().flat_map(timed).for_each(|row| println!("{}", row.ratio));
    Ok(())
}

/// Builds this program again with LTO, the peers included, and has it time every row.
pub fn add_lto_ratios(rows: &mut [Row]) -> Outcome<()> {
    eprintln!("building and measuring it with LTO");
    let ratios = output_of(cargo().args(["bench", "--bench", "ratios", "--profile", "lto"]).args([
        "--no-default-features",
        "--features",
        "bisup,cs2,camel",
        "--",
        BARE_RATIOS,
    ]))?;
    if ratios.lines().count() != rows.len() {
        return Err("the LTO build has other rows".into());
    }
    for (row, ratio) in rows.iter_mut().zip(ratios.lines()) {
        row.lto_ratio = Some(ratio.parse()?);
    }
    Ok(())
}
