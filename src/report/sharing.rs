//! What `anonymise` says that it has done.

use super::summary::{Count, Summary};
use crate::anonymise::Counts;

/// The sentences for a run that wrote `written` of the messages in `summary`.
pub fn account(summary: &Summary, counts: &Counts, written: u64) -> Vec<String> {
    let list = |title: &str, items: &mut dyn Iterator<Item = (&str, u64)>| {
        let items: Vec<_> =
            items.filter(|item| item.1 > 0).map(|(name, count)| format!("{count} {name}")).collect();
        (!items.is_empty()).then(|| format!("{title}: {}", items.join(", ")))
    };
    let mut left_out = (summary.skipped.iter().map(|(reason, passed)| (reason.name(), passed.count)))
        .chain(summary.unfinished.iter().map(|(kind, passed)| (kind.name(), passed.count)))
        .chain(summary.input_errors.iter())
        .chain([
            ("unreadable-message", summary.messages - written),
            ("pcapng-annotation", summary.annotations),
        ]);
    let changed = Count(counts.changed_findings, "message");
    [
        Some(format!(
            "wrote {}, with {} replaced",
            Count(written, "message"),
            Count(counts.replaced, "field")
        )),
        list("blanked", &mut counts.blanked.iter().map(|(kind, count)| (*kind, *count))),
        list("left out", &mut left_out),
        (changed.0 > 0).then(|| format!("the findings of {changed} changed with what was blanked")),
    ]
    .into_iter()
    .flatten()
    .collect()
}
