//! The manual's links lead somewhere, and the README leads to every page.

use std::fs;
use std::path::{Path, PathBuf};

use crate::support::project;
use crate::{files, pages};

/// The lines of a page that are outside its code blocks.
fn prose(page: &Path) -> Vec<String> {
    let text = fs::read_to_string(page).unwrap();
    text.split("```").step_by(2).flat_map(str::lines).map(String::from).collect()
}

/// The file and the anchor of each link that stays in the project.
fn links(page: &Path) -> Vec<(PathBuf, String)> {
    let lines = prose(page);
    let targets =
        lines.iter().flat_map(|line| line.split("](").skip(1)).filter_map(|rest| rest.split_once(')'));
    targets
        .filter(|(target, _)| !target.contains(':'))
        .map(|(target, _)| {
            let (file, anchor) = target.split_once('#').unwrap_or((target, ""));
            (if file.is_empty() { page.to_owned() } else { page.with_file_name(file) }, anchor.to_owned())
        })
        .collect()
}

fn anchors(page: &Path) -> Vec<String> {
    let anchor = |heading: &str| {
        let words = heading.trim_start_matches('#').trim().to_lowercase().replace(' ', "-");
        words.replace(|letter: char| !letter.is_alphanumeric() && !"-_".contains(letter), "")
    };
    prose(page).iter().filter(|line| line.starts_with('#')).map(|line| anchor(line)).collect()
}

#[test]
fn every_link_has_its_file_and_heading() {
    let mut broken = Vec::new();
    for page in pages() {
        for (file, anchor) in links(&page) {
            if !file.exists() || !(anchor.is_empty() || anchors(&file).contains(&anchor)) {
                broken.push(format!("{}: {}#{anchor}", page.display(), file.display()));
            }
        }
    }
    assert_eq!(broken, [""; 0]);
}

#[test]
fn the_readme_lists_every_page() {
    let listed = links(&project("README.md"));
    for page in files(&project("docs"), "md") {
        assert!(listed.iter().any(|(file, _)| *file == page), "{} is not listed", page.display());
    }
}
