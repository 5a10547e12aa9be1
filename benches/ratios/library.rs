//! The rows for the library.

use crate::row::Row;
use crate::work;
use crate::{Outcome, instructions, rounds, tables};

pub fn measure(filters: &[String]) -> Outcome<Vec<Row>> {
    eprintln!("measuring the library");
    let mut works = work::chosen(filters);
    let counts = instructions::count(&mut works, filters)?;
    let mut rows = Vec::new();
    for (work, counts) in works.iter_mut().zip(counts) {
        let times = rounds::time(work);
        for ((rival, theirs), &their_count) in work.rivals.iter().zip(&times[1..]).zip(&counts[1..]) {
            let theirs: Vec<_> = theirs.iter().map(|seconds| seconds * rival.scale).collect();
            let (name, sense) = (rival.contestant.name, rival.sense);
            let mut row = Row::new(&work.id, work.title, name, sense, rival.target, [&times[0], &theirs]);
            row.instructions = Some([counts[0], their_count]);
            if rival.is_in_instructions {
                (row.ratio, row.is_in_instructions) = (sense.ratio(counts[0], their_count), true);
            }
            rows.push(row);
        }
    }
    Ok(rows)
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
