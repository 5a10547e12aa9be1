//! One web page with no script and no outside resource: the summary, reply times, and ladders.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::plot::Plot;
use super::rung::{self, Rung, Tone};
use super::statistics::NODE_TITLES;
use super::{Statistics, Transcript, line};
use crate::calls::Call;
use crate::check::Policy;
use crate::put;
use crate::report::escape::Markup;
use crate::report::summary::{self, Count, Summary};
use crate::report::{Page, Palette, tree};

/// So that the page stays small enough to attach to a ticket.
const MOST_LADDERS: usize = 100;
const MOST_RUNGS: usize = 200;

/// Where the two nodes stand, how many characters fit between them, and the height of a line.
const LEFT: usize = 190;
const RIGHT: usize = 880;
const COLUMNS: usize = 84;
const LINE: usize = 17;

#[derive(Default)]
pub struct Html {
    plot: Plot,
    /// By the number of the call.
    ladders: BTreeMap<u64, String>,
    undrawn: u64,
}

impl Html {
    /// Whether another ladder would be drawn.
    pub fn has_room(&self) -> bool {
        self.ladders.len() < MOST_LADDERS
    }

    pub fn add_to_plot(&mut self, call: &Call, policy: &Policy) {
        self.plot.add(call, call.fails(policy));
    }

    pub fn add_ladder(
        &mut self,
        call: &Call,
        transcript: Option<&Transcript>,
        policy: &Policy,
        input: Option<&str>,
    ) {
        let Some(transcript) = transcript.filter(|_| self.has_room()) else { return self.undrawn += 1 };
        let (mut parties, mut result) = (String::new(), String::new());
        line::push_parties(&mut parties, Palette::PLAIN, call, input);
        line::push_result(&mut result, Palette::PLAIN, call, policy);
        let dotted = |text: &str| Markup(text.trim()).to_string().replace("  ", " · ");
        let (name, parties) = parties.split_once("  ").unwrap_or_default();
        let class = if call.fails(policy) { "error" } else { "value" };

        let out = self.ladders.entry(call.number()).or_default();
        put!(out, "<section id=\"call-{}\">\n<h2>{name}</h2>\n<p>{}</p>\n", call.number(), dotted(parties));
        put!(out, "<p class=\"{class}\">{}</p>\n<svg viewBox=\"0 0 900 54\">", dotted(&result));
        for ((role, address), (x, side)) in
            rung::columns(call).into_iter().zip([(LEFT - 4, ""), (RIGHT + 4, " end")])
        {
            put!(out, "<text class=\"title{side}\" x=\"{x}\" y=\"28\">{role}</text>");
            put!(out, "<text class=\"state{side}\" x=\"{x}\" y=\"45\">{}</text>", Markup(address));
        }
        out.push_str("</svg>\n");
        let rungs = rung::rungs(call, transcript, policy);
        rungs.iter().take(MOST_RUNGS).for_each(|rung| push_rung(out, rung));
        if let more @ 1.. = rungs.len().saturating_sub(MOST_RUNGS) {
            put!(out, "<p>{} not drawn.</p>\n", Count(more as u64, "later message"));
        }
        out.push_str("</section>\n");
    }

    pub fn write(&self, out: &mut String, inputs: &[String], statistics: &Statistics, messages: &Summary) {
        let (verdict, style) = (statistics.verdict(), include_str!("page.css"));
        put!(out, "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\"/>\n");
        put!(out, "<meta name=\"viewport\" content=\"width=device-width\"/>\n<title>{verdict}</title>\n");
        put!(out, "<style>\n{style}</style>\n</head>\n<body>\n<h1>{verdict}</h1>\n");
        put!(out, "<p class=\"state\">{}</p>\n<table>\n", Markup(inputs.join(", ")));
        for (mut title, mut rows) in statistics.sections() {
            rows.sort_by_key(|&(count, _)| Reverse(count));
            for (count, name) in rows.into_iter().filter(|&(count, _)| count > 0) {
                let title = std::mem::take(&mut title);
                put!(
                    out,
                    "<tr><th>{title}</th><td class=\"count\">{count}</td><td>{}</td></tr>\n",
                    Markup(name)
                );
            }
        }
        out.push_str("</table>\n<table class=\"numbers\">\n");
        push_row(out, "th", &NODE_TITLES.map(String::from));
        statistics.node_rows().iter().for_each(|row| push_row(out, "td", row));

        let mut counts = String::new();
        summary::write(&mut counts, Palette::PLAIN, messages);
        let total = counts.lines().last().unwrap_or_default();
        put!(out, "</table>\n<details><summary class=\"note\">{}</summary>", Markup(total));
        push_text(out, &counts);
        out.push_str("</details>\n");
        self.plot.write(out);

        if !self.ladders.is_empty() {
            out.push_str("<h2>Ladders</h2>\n<p>");
            self.ladders.keys().for_each(|number| put!(out, "<a href=\"#call-{number}\">call {number}</a> "));
            out.push_str("</p>\n<p class=\"state\">Click a message to see its fields.</p>\n");
        }
        if self.undrawn > 0 {
            put!(out, "<p>{} not drawn: select fewer.</p>\n", Count(self.undrawn, "more call"));
        }
        out.extend(self.ladders.values().map(String::as_str));
        out.push_str("</body>\n</html>\n");
    }
}

fn push_row(out: &mut String, tag: &str, cells: &[String]) {
    out.push_str("<tr>");
    cells.iter().for_each(|cell| put!(out, "<{tag}>{}</{tag}>", Markup(cell)));
    out.push_str("</tr>\n");
}

fn push_text(out: &mut String, text: &str) {
    out.push_str("<pre>");
    text.trim_end().lines().for_each(|line| put!(out, "{}\n", Markup(line)));
    out.push_str("</pre>");
}

/// Each message is a strip of the diagram, which opens to its fields.
fn push_rung(out: &mut String, rung: &Rung<'_>) {
    let lines = |class, text| rung::wrap(text, COLUMNS).into_iter().map(move |line| (class, line));
    let title: Vec<_> = lines("title", &rung.title).collect();
    let captions = rung.captions.iter().flat_map(|(tone, text)| match tone {
        Tone::Value => lines("value", text),
        Tone::State => lines("state", text),
        Tone::Finding(severity) => lines(severity.name(), text),
    });
    let (arrow, captions) = (title.len() * LINE + 12, captions.collect::<Vec<_>>());
    let height = arrow + captions.len() * LINE + 12;

    put!(out, "<details><summary><svg viewBox=\"0 0 900 {height}\">");
    put!(out, "<path class=\"node\" d=\"M{LEFT} 0V{height}M{RIGHT} 0V{height}\"/>");
    let (tip, back) = if rung.is_rightward { (RIGHT - 2, -9) } else { (LEFT + 2, 9) };
    put!(out, "<path class=\"arrow\" d=\"M{LEFT} {arrow}H{RIGHT}M{tip} {arrow}l{back} -4v8z\"/>");
    put!(out, "<text class=\"state\" x=\"0\" y=\"{}\">{}</text>", arrow + 4, rung.entry.position);
    put!(out, "<text class=\"end\" x=\"{}\" y=\"{}\">{}</text>\n", LEFT - 10, arrow + 4, rung.offset);
    let baselines = (LINE + 5..).step_by(LINE).take(title.len()).chain((arrow + LINE..).step_by(LINE));
    for ((class, line), y) in title.into_iter().chain(captions).zip(baselines) {
        put!(out, "<text class=\"{class}\" x=\"{}\" y=\"{y}\">{}</text>\n", LEFT + 18, Markup(line));
    }
    out.push_str("</svg></summary>");
    let mut fields = Page::default();
    rung.entry.with_message(|message| tree::write_fields(&mut fields, message, false));
    push_text(out, &fields.text);
    out.push_str("</details>\n");
}
