//! Decides whether lines of hex are a message each, or one message wrapped.
//!
//! A line is a message, unless it is shorter than it says and the lines after it make up the rest.

use std::collections::VecDeque;

use super::super::stack::Flow;
use super::super::{Layer, Lines, detect, limits};
use super::{BadText, Output};

/// A shorter line passes for a whole message, or for a row of a wrapped one, too easily.
const TELLING_LEN: usize = 8;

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
        while let Some(&Line { number, .. }) = self.held.front() {
            let count = match self.verdict(is_end, output.forced) {
                Verdict::Wait => break,
                Verdict::Message(count, layer) => {
                    output.message(number, layer, &self.octets[self.start..][..self.len_of(count)])?;
                    count
                }
                Verdict::Ambiguous(count) => {
                    let last = self.held[count - 1].number;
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

    fn len_of(&self, count: usize) -> usize {
        self.held.iter().take(count).map(|line| line.len).sum()
    }

    fn release(&mut self, count: usize) {
        self.start += self.len_of(count);
        self.held.drain(..count);
        self.cleared = None;
        if self.start > self.octets.len() / 2 {
            self.octets.drain(..std::mem::take(&mut self.start));
        }
    }

    fn verdict(&mut self, is_end: bool, forced: Option<Layer>) -> Verdict {
        let (first, all) = (&self.held[0], &self.octets[self.start..]);
        if self.mode == Some(Lines::Joined) {
            return Verdict::Message(self.held.len(), None);
        }
        if first.exact.is_some() {
            return Verdict::Message(1, first.exact);
        }
        if let Some(verdict) = detect::candidates(&forced).iter().find_map(|&layer| self.adding_up(layer)) {
            return verdict;
        }
        let layer = forced.or_else(|| detect::layer(all));
        let may_grow = !is_end && self.held.len() < limits::WRAPPED_LINES && all.len() <= limits::MESSAGE;
        // A header may be spread over lines, so a few octets say nothing yet.
        let Some(layer) = layer else {
            return if may_grow && all.len() < 3 * TELLING_LEN {
                Verdict::Wait
            } else {
                Verdict::Message(1, None)
            };
        };
        let declared = detect::declared_len(layer, all).unwrap_or(usize::MAX);
        let ends_the_wait = |line: &Line| match declared < all.len() {
            true => line.rivals(first, layer) || line.whole.is_some(),
            false => line.whole == Some(layer) && line.len >= TELLING_LEN && layer != Layer::Bare,
        };
        let waiting = (layer, declared < all.len());
        let cleared = self.cleared.filter(|&(known, _)| known == waiting).map_or(1, |(_, count)| count);
        if may_grow && !self.held.range(cleared..).any(ends_the_wait) {
            self.cleared = Some((waiting, self.held.len()));
            return Verdict::Wait;
        }
        self.not_adding_up(layer, declared, forced)
    }

    /// The verdict if the length of a `layer` message leads just to the end of a line.
    fn adding_up(&self, layer: Layer) -> Option<Verdict> {
        let all = &self.octets[self.start..];
        let message = all.get(..detect::declared_len(layer, all)?)?;
        let end = self.held[0].end - self.held[0].len as u64 + message.len() as u64;
        let count = 1 + self.held.binary_search_by_key(&end, |line| line.end).ok()?;
        let mut others = self.held.range(1..count);
        match count > 1 {
            false => None,
            true if !detect::is_whole(layer, message) => {
                // Damaged inside, or else the lengths met by chance.
                let is_alone = !others.any(|line| line.rivals(&self.held[0], layer));
                let is_likeliest = detect::opened(None, all).is_none_or(|opened| opened == layer);
                (is_alone && is_likeliest).then_some(Verdict::Message(count, Some(layer)))
            }
            true if others.clone().all(|line| line.whole.is_none() && line.starts_as(&self.held[0])) => None,
            true if others.all(|line| {
                line.whole == Some(layer) && (layer != Layer::Bare || line.lead[0] == self.held[0].lead[0])
            }) =>
            {
                Some(Verdict::Ambiguous(count))
            }
            true => Some(Verdict::Message(count, Some(layer))),
        }
    }

    /// The verdict on a first line whose length is wrong, however the lines are read.
    fn not_adding_up(&self, layer: Layer, declared: usize, forced: Option<Layer>) -> Verdict {
        let first = &self.held[0];
        let is_tail =
            |line: &&Line| !line.rivals(first, layer) && line.exact.is_none() && line.opens.is_none();
        let count = 1 + self.held.iter().skip(1).take_while(is_tail).count();
        let is_block = first.len >= TELLING_LEN
            && self.held.range(..count - 1).all(|line| line.len == first.len)
            && self.held[count - 1].len <= first.len;
        let mut end = self.start + first.len;
        let has_orphan = self.held.range(1..count).any(|line| {
            end += line.len;
            forced.is_some() || detect::layer(&self.octets[end - line.len..end]).is_none()
        });
        match count > 1 && declared > first.len && self.len_of(count) <= limits::FRAMED_MESSAGE {
            true if is_block && (has_orphan || count > 2) => Verdict::Message(count, None),
            true if has_orphan && first.opens.is_some() => Verdict::Ambiguous(count),
            _ => Verdict::Message(1, None),
        }
    }
}
