//! The copy of a message, or of a string in it. It starts as zeros, and gains only what is put there.

use std::collections::BTreeSet;
use std::ops::Range;

use crate::ber::Element;
use crate::inspect::Field;

/// Deeper than any type nests. What lies below stays blank.
const DEEPEST: usize = 64;
/// A tag and a length of up to 65,535. A wrong length can claim all that follows as its own octets.
const LONGEST_BROKEN_HEADER: usize = 4;

pub(super) struct Canvas {
    pub source: Vec<u8>,
    pub copy: Vec<u8>,
    /// Whether it holds BER, or else fields that a layout places.
    pub is_ber: bool,
    /// For a string, where each of its octets lies in the canvas around it.
    pub places: Vec<usize>,
    /// The offset that the walk gives to its first octet.
    base: usize,
    /// For each octet, the bits that have been decided.
    settled: Vec<u8>,
    /// Where the BER elements start that the walk knows by name.
    named: BTreeSet<usize>,
}

impl Canvas {
    pub fn new(source: Vec<u8>, base: usize, is_ber: bool, places: Vec<usize>) -> Self {
        let zeros = vec![0; source.len()];
        Self { source, copy: zeros.clone(), is_ber, places, base, settled: zeros, named: BTreeSet::new() }
    }

    /// A span of the walk, counted from the start of this canvas.
    pub fn locate(&self, span: Range<usize>) -> Option<Range<usize>> {
        let span = span.start.checked_sub(self.base)?..span.end.checked_sub(self.base)?;
        self.source.get(span.clone()).map(|_| span)
    }

    pub fn gather(&self, places: &[usize]) -> Vec<u8> {
        places.iter().filter_map(|&place| self.source.get(place)).copied().collect()
    }

    /// Overwrites the octets at `places`.
    pub fn scatter(&mut self, places: &[usize], octets: &[u8]) {
        for (&place, &octet) in places.iter().zip(octets) {
            if let Some((copy, settled)) = self.copy.get_mut(place).zip(self.settled.get_mut(place)) {
                (*copy, *settled) = (octet, 0xFF);
            }
        }
    }

    /// Writes the bits of a field of a layout, but for those that an earlier field has settled.
    pub fn put(&mut self, field: Field, span: Range<usize>, octets: &[u8]) {
        let masks = std::iter::once(field.mask()).chain(std::iter::repeat(0xFF));
        for ((place, octet), mask) in span.zip(octets).zip(masks) {
            if let Some((copy, settled)) = self.copy.get_mut(place).zip(self.settled.get_mut(place)) {
                *copy |= octet & mask & !*settled;
                *settled |= mask;
            }
        }
    }

    /// Notes that the walk knows the element at `start`, so its tag and length are no stray digits.
    pub fn name(&mut self, start: usize) {
        self.named.insert(start);
    }

    /// Where the contents of the element at `span` lie, below any explicit tags and segments.
    pub fn contents(&self, span: Range<usize>) -> Vec<usize> {
        let mut places = Vec::new();
        self.push_contents(span, 0, &mut places);
        places
    }

    fn push_contents(&self, span: Range<usize>, depth: usize, places: &mut Vec<usize>) {
        for part in self.elements(span).filter(|part| part.is_whole) {
            match part.is_constructed {
                true if depth < DEEPEST => self.push_contents(part.content, depth + 1, places),
                true => {}
                false => places.extend(part.content),
            }
        }
    }

    /// Adds the framing, of which the walk says nothing. Gives whether any other octet was lost.
    pub fn finish(&mut self) -> bool {
        if self.is_ber {
            self.copy_headers(0..self.source.len(), 0);
        } else {
            self.copy_framing_bits();
        }
        self.source.iter().zip(&self.settled).any(|(octet, settled)| octet & !settled != 0)
    }

    /// After a wrong length, digits are read as tags and lengths. So headers are kept only where the
    /// elements fill their container exactly, or where the walk knows them.
    fn copy_headers(&mut self, span: Range<usize>, depth: usize) {
        let parts: Vec<_> = self.elements(span.clone()).collect();
        // What follows the outermost element is no part of it, whatever it looks like.
        let is_filled = parts.last().is_some_and(|last| last.is_whole && last.end == span.end)
            && (depth > 0 || parts.len() == 1);
        for part in parts {
            if is_filled || self.named.range(part.start..part.end).next().is_some() {
                let mut header: Vec<_> = (part.start..part.content.start).collect();
                if !part.is_whole && header.len() > LONGEST_BROKEN_HEADER {
                    header.truncate(2);
                }
                self.scatter(&header, &self.gather(&header));
                if part.is_constructed && depth < DEEPEST {
                    self.copy_headers(part.content, depth + 1);
                }
            }
        }
    }

    /// A layout does not report the extension bits beside its fields, nor a count between two of them.
    fn copy_framing_bits(&mut self) {
        let reported: Vec<bool> = self.settled.iter().map(|bits| *bits != 0).collect();
        let is_reported = |place: usize| reported.get(place).copied().unwrap_or(true);
        let octets = self.copy.iter_mut().zip(&mut self.settled).zip(&self.source);
        for (place, ((copy, settled), source)) in octets.enumerate() {
            if is_reported(place) || (is_reported(place.wrapping_sub(1)) && is_reported(place + 1)) {
                *copy |= source & !*settled;
                *settled = 0xFF;
            }
        }
    }

    /// The elements in `span`. The last may run past its end.
    fn elements(&self, Range { mut start, end }: Range<usize>) -> impl Iterator<Item = Part> {
        std::iter::from_fn(move || {
            let rest = self.source.get(start..end).filter(|rest| !rest.is_empty())?;
            let whole = Element::read(rest, 0).ok().map(|(element, _)| element);
            let element = whole.or_else(|| Element::salvaged(rest, 0))?;
            let content = start + element.content_offset();
            let part = Part {
                start,
                content: content..content + element.content().len(),
                end: start + element.as_bytes().len(),
                is_constructed: element.is_constructed(),
                is_whole: whole.is_some(),
            };
            start = part.end;
            Some(part)
        })
    }
}

/// Where a BER element lies.
struct Part {
    start: usize,
    content: Range<usize>,
    end: usize,
    is_constructed: bool,
    is_whole: bool,
}
