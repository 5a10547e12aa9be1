//! Decides whether lines of hex are a message each, or one message wrapped.
//!
//! A line is a message, unless it is shorter than it says and the lines after it make up the rest.

use std::collections::VecDeque;
use std::ops::Range;

use super::super::detect::ber;
use super::super::stack::Flow;
use super::super::{Layer, Lines, detect, limits};
use super::{BadText, Output};

/// A shorter line passes for a whole message, or for a row of a wrapped one, too easily.
const TELLING_LEN: usize = 8;
/// Enough octets to know any layer.
const HEADERS_LEN: usize = 48;
/// How many lines of a bare value may start as its first does, with `30 80` say.
const NESTED_ALIKE: usize = 16;

#[derive(Default)]
pub struct Wrap {
    mode: Option<Lines>,
    /// The lines held back, and their octets from `start` on.
    held: VecDeque<Line>,
    octets: Vec<u8>,
    start: usize,
    /// Whether a fault in these joined lines has been reported.
    is_spoilt: bool,
    /// How many of the held lines are known not to end the wait, and what wait that was.
    cleared: Option<(Waiting, usize)>,
    indefinite: Search,
}

/// How far the end of the first line's indefinite length has been looked for.
#[derive(Clone, Copy, Default)]
struct Search {
    scan: ber::Scan,
    lines: usize,
    repeats: usize,
    len: Option<usize>,
}

/// The first line's layer, and whether more octets have come than it declares.
type Waiting = (Layer, bool);

#[derive(Clone, Copy)]
struct Line {
    number: u64,
    len: usize,
    /// Where it ends, counted from some place before the first line held.
    end: u64,
    /// The layer whose message is just as long as the line.
    exact: Option<Layer>,
    /// The same, if the parts of that message add up too.
    whole: Option<Layer>,
    /// The layer that the line starts like.
    opens: Option<Layer>,
    /// The first two octets, which the messages of one file often share.
    lead: [Option<u8>; 2],
}

/// What to do with the first lines held.
enum Verdict {
    Wait,
    Message(usize, Option<Layer>),
    Ambiguous(usize),
}

impl Line {
    /// Whether this is a message, and not by chance.
    fn is_telling(&self) -> bool {
        self.whole.is_some() && self.len >= TELLING_LEN
    }

    /// Whether this looks more like a message of its own than like the rest of `first`, of `layer`.
    fn rivals(&self, first: &Self, layer: Layer) -> bool {
        self.whole == Some(layer) || self.opens == Some(layer) || self.starts_as(first)
    }

    fn starts_as(&self, first: &Self) -> bool {
        self.lead.iter().zip(first.lead).all(|(&own, other)| own.is_none() || other.is_none() || own == other)
    }
}

impl Wrap {
    pub fn new(mode: Option<Lines>) -> Self {
        Self { mode, ..Self::default() }
    }

    /// Whether a message has begun and not ended.
    pub fn is_waiting(&self) -> bool {
        !self.held.is_empty()
    }

    pub fn push(&mut self, number: u64, octets: &[u8], output: &mut Output<'_, '_, '_>) -> Flow {
        if octets.is_empty() || self.is_spoilt {
            return Ok(());
        }
        let is_joined = self.mode == Some(Lines::Joined);
        if octets.len() + if is_joined { self.octets.len() } else { 0 } > limits::FRAMED_MESSAGE {
            self.spoil(output)?;
            return output.fault(number, "", &BadText::too_long());
        }
        let exact = detect::exact(output.forced, octets);
        if self.mode == Some(Lines::Separate) || (!is_joined && self.held.is_empty() && exact.is_some()) {
            return output.message(number, exact, octets);
        }
        self.held.push_back(Line {
            number,
            len: octets.len(),
            end: self.held.back().map_or(0, |line| line.end) + octets.len() as u64,
            exact,
            whole: exact.filter(|&layer| detect::is_whole(layer, octets)),
            opens: detect::opened(output.forced, octets),
            lead: [octets.first().copied(), octets.get(1).copied()],
        });
        self.octets.extend(octets);
        if is_joined { Ok(()) } else { self.settle(false, output) }
    }

    /// Takes note of a line that cannot be read. Joined lines are lost with it.
    pub fn spoil(&mut self, output: &mut Output<'_, '_, '_>) -> Flow {
        if self.mode != Some(Lines::Joined) {
            return self.end(output);
        }
        self.release(self.held.len());
        self.is_spoilt = true;
        Ok(())
    }

    /// Passes on all that is held, because no more lines can join it.
    pub fn end(&mut self, output: &mut Output<'_, '_, '_>) -> Flow {
        self.is_spoilt = false;
        self.settle(true, output)
    }

    fn settle(&mut self, is_end: bool, output: &mut Output<'_, '_, '_>) -> Flow {
        while let Some(&first) = self.held.front() {
            let count = match self.verdict(&first, is_end, output.forced) {
                Verdict::Wait => break,
                Verdict::Message(count, layer) => {
                    output.message(first.number, layer, self.octets_of(0..count))?;
                    count
                }
                Verdict::Ambiguous(count) => {
                    let (number, last) = (first.number, self.held.get(count - 1).unwrap_or(&first).number);
                    let text = format!(
                        "lines {number} to {last} could be one wrapped message or a message each: \
                         give --lines joined or --lines separate"
                    );
                    output.stack.bad_text(number, None, "hex-ambiguous-lines", &text)?;
                    count
                }
            };
            self.release(count);
        }
        Ok(())
    }

    /// The octets of some of the held lines.
    fn octets_of(&self, lines: Range<usize>) -> &[u8] {
        let origin = self.held.front().map_or(0, |first| first.end - first.len as u64);
        let end_of = |count: usize| {
            let last = count.checked_sub(1).and_then(|last| self.held.get(last));
            self.start + last.map_or(0, |line| line.end - origin) as usize
        };
        self.octets.get(end_of(lines.start)..end_of(lines.end)).unwrap_or_default()
    }

    fn all(&self) -> &[u8] {
        self.octets.get(self.start..).unwrap_or_default()
    }

    fn release(&mut self, count: usize) {
        self.start += self.octets_of(0..count).len();
        self.held.drain(..count);
        (self.cleared, self.indefinite) = Default::default();
        if self.start > self.octets.len() / 2 {
            self.octets.drain(..std::mem::take(&mut self.start));
        }
    }

    fn verdict(&mut self, first: &Line, is_end: bool, forced: Option<Layer>) -> Verdict {
        if self.mode == Some(Lines::Joined) {
            return Verdict::Message(self.held.len(), None);
        }
        if first.exact.is_some() {
            return Verdict::Message(1, first.exact);
        }
        let is_indefinite = ber::is_indefinite(self.all());
        let is_given_up = is_indefinite && !self.follow_indefinite(first, forced);
        let all = self.all();
        let declared_len = |layer: Layer| match layer {
            Layer::Tcap | Layer::Component | Layer::Bare if is_indefinite => {
                self.indefinite.len.filter(|_| forced.is_some() || matches!(all, [0x61..=0x67, ..]))
            }
            _ => detect::declared_len(layer, all),
        };
        let adding_up = |&layer| self.adding_up(first, layer, declared_len(layer)?, forced);
        if let Some(verdict) = detect::candidates(&forced).iter().find_map(adding_up) {
            return verdict;
        }
        let start = if is_indefinite { all.get(..HEADERS_LEN).unwrap_or(all) } else { all };
        let may_grow = !is_end && self.held.len() < limits::WRAPPED_LINES && all.len() <= limits::MESSAGE;
        let Some(layer) = forced.or_else(|| detect::layer(start)) else {
            // A header may be spread over lines, so a few octets say nothing yet.
            let is_early = all.len() < HEADERS_LEN && !self.held.iter().any(Line::is_telling);
            return if may_grow && is_early { Verdict::Wait } else { Verdict::Message(1, None) };
        };
        let declared = declared_len(layer).unwrap_or(usize::MAX);
        let waiting = (layer, declared < all.len());
        let ends_the_wait = |index: usize| match self.held.get(index) {
            Some(line) if declared < all.len() => line.rivals(first, layer) || line.whole.is_some(),
            // One message may be what a header carries, but two are not.
            Some(line) if line.is_telling() && layer != Layer::Bare => {
                line.whole == Some(layer)
                    || !layer.is_carrier()
                    || self.held.get(index - 1).is_some_and(Line::is_telling)
            }
            _ => false,
        };
        let cleared = self.cleared.filter(|&(known, _)| known == waiting).map_or(1, |(_, count)| count);
        let has_no_end = is_given_up && matches!(layer, Layer::Tcap | Layer::Component | Layer::Bare);
        if may_grow && !has_no_end && !(cleared..self.held.len()).any(ends_the_wait) {
            self.cleared = Some((waiting, self.held.len()));
            return Verdict::Wait;
        }
        self.not_adding_up(first, layer, declared, forced)
    }

    /// Looks for the end of an indefinite length in the lines that are new, and says whether to go on.
    /// It stops at a line that starts as the first does, so that no line is searched again and again.
    fn follow_indefinite(&mut self, first: &Line, forced: Option<Layer>) -> bool {
        let most_repeats = if forced == Some(Layer::Bare) { NESTED_ALIKE } else { 0 };
        let mut search = self.indefinite;
        while let (Some(line), None) = (self.held.get(search.lines), search.len) {
            search.repeats += usize::from(search.lines > 0 && line.len > 1 && line.lead == first.lead);
            if search.repeats > most_repeats {
                break;
            }
            search.lines += 1;
            search.len = search.scan.resume(self.octets_of(0..search.lines));
        }
        self.indefinite = search;
        search.repeats <= most_repeats
    }

    /// The verdict if the `len` octets of a `layer` message lead just to the end of a later line.
    fn adding_up(&self, first: &Line, layer: Layer, len: usize, forced: Option<Layer>) -> Option<Verdict> {
        let message = self.all().get(..len)?;
        let end = first.end - first.len as u64 + len as u64;
        let count =
            1 + self.held.binary_search_by_key(&end, |line| line.end).ok().filter(|&last| last > 0)?;
        let mut others = self.held.range(1..count);
        if !detect::is_whole(layer, message) {
            // Damaged inside, or else the lengths met by chance.
            let is_alone =
                !others.any(|line| line.rivals(first, layer) || (line.is_telling() && !layer.is_carrier()));
            let is_likeliest = detect::opened(None, self.all()).is_none_or(|opened| opened == layer);
            let has_evidence = detect::exact(forced, message) == Some(layer);
            return (is_alone && is_likeliest && has_evidence)
                .then_some(Verdict::Message(count, Some(layer)));
        }
        if others.clone().all(|line| line.whole.is_none() && line.starts_as(first)) {
            return None;
        }
        // A header on a line of its own is no message, so what it carries is no second one.
        let is_header =
            layer.is_carrier() && detect::layer(self.octets_of(0..1)).is_none_or(Layer::is_carrier);
        let is_message = |line: &Line| match line.whole == Some(layer) {
            true => layer != Layer::Bare || line.lead.first() == first.lead.first(),
            false => line.is_telling() && !is_header,
        };
        Some(if others.all(is_message) {
            Verdict::Ambiguous(count)
        } else {
            Verdict::Message(count, Some(layer))
        })
    }

    /// The verdict on a first line whose length is wrong, however the lines are read.
    fn not_adding_up(&self, first: &Line, layer: Layer, declared: usize, forced: Option<Layer>) -> Verdict {
        // A row of a frame may well start at one of its inner layers.
        let is_frame = matches!(layer, Layer::Cooked | Layer::Ethernet | Layer::Ip);
        let is_tail = |line: &&Line| {
            !line.rivals(first, layer) && line.exact.is_none() && (line.opens.is_none() || is_frame)
        };
        let count = 1 + self.held.iter().skip(1).take_while(is_tail).count();
        let is_block = first.len >= TELLING_LEN
            && self.held.range(..count - 1).all(|line| line.len == first.len)
            && self.held.get(count - 1).is_some_and(|last| last.len <= first.len);
        let has_orphan = (1..count)
            .any(|index| forced.is_some() || detect::layer(self.octets_of(index..index + 1)).is_none());
        match count > 1 && declared > first.len && self.octets_of(0..count).len() <= limits::FRAMED_MESSAGE {
            true if is_block && (has_orphan || count > 2) => Verdict::Message(count, None),
            true if has_orphan && first.opens.is_some() => Verdict::Ambiguous(count),
            _ => Verdict::Message(1, None),
        }
    }
}
