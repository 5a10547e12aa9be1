//! `calls --format html`.

use roxmltree::{Document, ParsingOptions};

use super::{calls, fixture};
use crate::run::run_with;

/// The page is written so that it is XML too, which lets a strict parser judge it.
fn parse(page: &str) -> Document<'_> {
    let document =
        Document::parse_with_options(page, ParsingOptions { allow_dtd: true, ..Default::default() }).unwrap();
    for node in document.descendants() {
        assert!(!["script", "link", "img", "iframe", "b"].contains(&node.tag_name().name()));
        let is_outside =
            |it: &roxmltree::Attribute<'_, '_>| it.name().starts_with("on") || it.value().contains("//");
        assert!(node.attributes().all(|attribute| !is_outside(&attribute)));
    }
    document
}

#[test]
fn the_page_plots_every_call_and_draws_the_failed_or_the_selected() {
    for (args, dots, ladders, messages) in
        [("", 5, &["call-3"][..], 4), ("--call 1,2", 2, &["call-1", "call-2"], 6)]
    {
        let page = calls(&format!("--format html {args}")).out;
        let document = parse(&page);
        let all = |tag| document.descendants().filter(move |node| node.has_tag_name(tag));
        assert_eq!(all("circle").count(), dots);
        assert_eq!(
            all("section").map(|section| section.attribute("id").unwrap()).collect::<Vec<_>>(),
            ladders
        );
        assert_eq!(
            all("pre").filter(|fields| fields.text().unwrap().contains("invoke_id")).count(),
            messages
        );
    }
}

#[test]
fn text_from_the_wire_and_names_of_files_stay_text() {
    // A Begin with a connect whose displayInformation (12) is `<b>&"`.
    let begin = "621c 480107 6c17 a115 020101 020114 300d a00404020410 8c05 3c623e2622";
    let page = run_with(&["calls", "--format", "html", "--dialect", "cs2", "--hex", begin], "").out;
    assert!(parse(&page).descendants().filter_map(|node| node.text()).any(|text| text.contains("<b>&")));
    if cfg!(unix) {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("<b>&");
        std::fs::write(&path, fixture::capture(&fixture::frames())).unwrap();
        parse(&run_with(&["calls", "--format", "html", path.to_str().unwrap(), "--hex", begin], "").out);
    }
}
