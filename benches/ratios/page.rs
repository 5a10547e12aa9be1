//! Puts the figures into `docs/performance.md`, each between `<!-- NAME -->` and `<!-- /NAME -->`.

use std::fs;

use crate::{Outcome, root};

const PAGE: &str = "docs/performance.md";
pub const CHART: &str = "performance.svg";

#[derive(Default)]
pub struct Figures {
    blocks: Vec<(&'static str, String)>,
    pub chart: Option<String>,
}

impl Figures {
    pub fn add(&mut self, name: &'static str, markdown: String) {
        self.blocks.push((name, markdown));
    }

    pub fn print(&self) {
        self.blocks.iter().filter(|(_, text)| !text.is_empty()).for_each(|(_, text)| println!("{text}"));
    }

    /// Prints them too, and first, so that a fault in the page does not lose them.
    pub fn publish(&self) -> Outcome<()> {
        self.print();
        let path = root().join(PAGE);
        let mut page = fs::read_to_string(&path)?;
        for (name, text) in &self.blocks {
            let (open, close) = (format!("<!-- {name} -->"), format!("<!-- /{name} -->"));
            let place = page.find(&open).zip(page.find(&close)).filter(|(start, end)| start < end);
            let (start, end) = place.ok_or(format!("{PAGE} has no place for {name}"))?;
            page.replace_range(start + open.len()..end, &format!("\n\n{text}\n"));
        }
        fs::write(&path, page)?;
        if let Some(chart) = &self.chart {
            fs::write(path.with_file_name(CHART), chart)?;
        }
        Ok(())
    }
}
