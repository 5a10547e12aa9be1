//! Reply times against the start of each call, as SVG.

use std::time::Duration;

use super::line::Lapse;
use crate::calls::Call;
use crate::input::Time;
use crate::put;

/// Past this, each two dots give way to the slower of them.
const MOST_DOTS: usize = 4000;

/// The edges of the area that holds the dots.
const LEFT: f64 = 70.0;
const RIGHT: f64 = 880.0;
const TOP: f64 = 12.0;
const BOTTOM: f64 = 212.0;

#[derive(Clone, Copy)]
struct Dot {
    call: u64,
    start: Time,
    reply: Duration,
    is_failed: bool,
}

#[derive(Default)]
pub(super) struct Plot {
    dots: Vec<Dot>,
    /// A dot stands for two to the power of this many calls.
    halvings: u32,
    calls: u64,
}

impl Plot {
    pub fn add(&mut self, call: &Call, is_failed: bool) {
        let Some((start, reply)) = call.start().zip(call.first_reply()) else { return };
        let dot = Dot { call: call.number(), start, reply, is_failed };
        match self.dots.last_mut().filter(|_| !self.calls.is_multiple_of(1 << self.halvings)) {
            Some(last) if last.reply < reply => *last = dot,
            Some(_) => {}
            None => {
                if self.dots.len() == MOST_DOTS {
                    self.dots = self
                        .dots
                        .chunks(2)
                        .filter_map(|pair| pair.iter().copied().max_by_key(|dot| dot.reply))
                        .collect();
                    self.halvings += 1;
                }
                self.dots.push(dot);
            }
        }
        self.calls += 1;
    }

    /// Appends nothing if no call has a reply time.
    pub fn write(&self, out: &mut String) -> Option<()> {
        let starts = self.dots.iter().map(|dot| dot.start);
        let (first, last) = (starts.clone().min()?, starts.max()?);
        // The scale is logarithmic, from a power of ten microseconds to another.
        let power = |dot: &Dot| (dot.reply.as_secs_f64() * 1e6).max(1.0).log10();
        let low = self.dots.iter().map(power).fold(f64::MAX, f64::min).floor();
        let high = self.dots.iter().map(power).fold(low + 1.0, f64::max).ceil();
        let y = |power: f64| BOTTOM - (power - low) / (high - low) * (BOTTOM - TOP);
        let span = last.ticks().saturating_sub(first.ticks()).max(1) as f64;
        let x = |time: Time| {
            LEFT + 8.0 + time.ticks().saturating_sub(first.ticks()) as f64 / span * (RIGHT - LEFT - 16.0)
        };

        out.push_str("<h2>Time to the first reply</h2>\n<svg viewBox=\"0 0 900 240\" role=\"img\" aria-label=\"reply times\">\n");
        for power in low as u32..=high as u32 {
            let (at, micros) = (y(power.into()), 10_u64.saturating_pow(power));
            let label = if power < 6 {
                format!("{} ms", micros as f64 / 1e3)
            } else {
                format!("{} s", micros / 1_000_000)
            };
            put!(out, "<path class=\"grid\" d=\"M{LEFT} {at:.1}H{RIGHT}\"/>");
            put!(
                out,
                "<text class=\"state end\" x=\"{}\" y=\"{:.1}\">{label}</text>\n",
                LEFT - 8.0,
                at + 4.0
            );
        }
        put!(out, "<text class=\"state\" x=\"{LEFT}\" y=\"232\">{first:.3}</text>");
        put!(out, "<text class=\"state end\" x=\"{RIGHT}\" y=\"232\">{last:.3}</text>\n");
        // Failed calls come last, so that they lie on top.
        for (is_failed, class, radius) in [(false, "dot", 3), (true, "error", 4)] {
            for dot in self.dots.iter().filter(|dot| dot.is_failed == is_failed) {
                put!(
                    out,
                    "<circle class=\"{class}\" cx=\"{:.1}\" cy=\"{:.1}\" r=\"{radius}\">",
                    x(dot.start),
                    y(power(dot))
                );
                put!(out, "<title>call {}: {}</title></circle>\n", dot.call, Lapse(dot.reply));
            }
        }
        out.push_str("</svg>\n<p class=\"state\">");
        match self.halvings {
            0 => out.push_str("Each dot is a call, at its start."),
            halvings => put!(out, "Each dot is the slowest of {} calls, at its start.", 1_u64 << halvings),
        }
        out.push_str(" Failed calls are red.</p>\n");
        Some(())
    }
}
