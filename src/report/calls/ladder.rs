//! A call as a sequence diagram, for a terminal of 80 columns.

use anstyle::Style;

use super::Transcript;
use super::rung::{self, Tone};
use crate::calls::Call;
use crate::check::Policy;
use crate::input::Place;
use crate::put;
use crate::report::Page;

/// The columns between the two nodes.
const SPAN: usize = 60;
/// The columns of an arrow that are not its title.
const SHAFT: usize = 6;

pub fn write(out: &mut Page, call: &Call, transcript: &Transcript, policy: &Policy) {
    let (text, palette) = (&mut out.text, out.palette);
    let (strong, faint) = (palette.strong(), palette.faint());
    let rungs = rung::rungs(call, transcript, policy);
    let unit = match call.positions().next().map(|first| first.place()) {
        Some(Place::Frame(_)) => "frame",
        Some(Place::Line(_)) => "line",
        _ => "message",
    };
    let widest = rungs.iter().map(|rung| rung.entry.position.number().to_string().len()).max();
    let time_title = if call.start().is_some() { "seconds" } else { "" };
    let times = rungs.iter().map(|rung| rung.offset.len()).fold(time_title.len(), usize::max);
    let name = format!("call {}", call.number());
    let places = widest.unwrap_or(0).max(unit.len()).max(name.len().saturating_sub(times + 1));
    let margin = |place: &str, time: &str| format!("{place:>places$} {time:>times$} ");
    let blank = margin("", "");

    let [(left_role, left), (right_role, right)] = rung::columns(call);
    let apart = |left: &str, right: &str| {
        format!("{left}{right:>0$}", (SPAN + 2).saturating_sub(left.len()).max(right.len() + 1))
    };
    put!(text, "{strong}{name:<0$}{1}{strong:#}\n", blank.len(), apart(left_role, right_role));
    put!(text, "{faint}{}{}{faint:#}\n", margin(unit, time_title), apart(&left, &right).trim_end());

    let inside = |text: &mut String, style: Style, indent: &str, line: &str| {
        put!(text, "{blank}│{style}{indent}{line:<0$}{style:#}│\n", SPAN - indent.len());
    };
    for rung in &rungs {
        let mut title = rung::wrap(&rung.title, SPAN - SHAFT).into_iter();
        let first = title.next().unwrap_or_default();
        let rest = "─".repeat((SPAN - SHAFT + 1).saturating_sub(first.chars().count()));
        let (tail, head) = if rung.is_rightward { ("├──", ">│") } else { ("│<─", "─┤") };
        let margin = margin(&rung.entry.position.number().to_string(), &rung.offset);
        put!(text, "{faint}{margin}{faint:#}{tail} {strong}{first}{strong:#} {rest}{head}\n");
        title.for_each(|line| inside(text, strong, "   ", &line));
        for (tone, caption) in &rung.captions {
            let (style, mut indent) = match *tone {
                Tone::Value => (palette.value(), "   "),
                Tone::State => (faint, " = "),
                Tone::Finding(severity) => (palette.severity(severity), " ! "),
            };
            for line in rung::wrap(caption, SPAN - 4) {
                inside(text, style, std::mem::replace(&mut indent, "   "), &line);
            }
        }
    }
    text.push('\n');
}
