//! A window on the input that moves forward and stays small.

use std::io::{self, Read};
use std::ops::RangeInclusive;

use super::Failure;
use super::stack::{Stack, Stop};

/// The least room for a read. It starts small, as clearing it would cost more than reading one message.
const READ_SIZES: RangeInclusive<usize> = 1 << 10..=64 << 10;

/// Why reading ends early.
pub enum Halt {
    Stopped,
    Failed(Failure),
}

impl Halt {
    #[cold]
    pub fn broken(code: &'static str, text: String) -> Self {
        Self::Failed(Failure::Broken { code, text })
    }
}

impl From<Stop> for Halt {
    fn from(_: Stop) -> Self {
        Self::Stopped
    }
}

pub struct Source<'r> {
    reader: &'r mut dyn Read,
    buffer: Vec<u8>,
    start: usize,
    end: usize,
    /// How many octets came before `buffer[0]`.
    passed: u64,
    ended: bool,
}

impl<'r> Source<'r> {
    pub fn new(reader: &'r mut dyn Read) -> Self {
        Self { reader, buffer: Vec::new(), start: 0, end: 0, passed: 0, ended: false }
    }

    /// The octets that were read and not yet consumed.
    #[inline]
    pub fn window(&self) -> &[u8] {
        self.buffer.get(self.start..self.end).unwrap_or_default()
    }

    #[inline]
    pub fn consume(&mut self, len: usize) {
        self.start += len;
    }

    /// Where the window starts in the input.
    pub fn position(&self) -> u64 {
        self.passed + self.start as u64
    }

    /// Widens the window to `len` octets, and says whether the input had that many.
    #[inline]
    pub fn fill(&mut self, len: usize, stack: &mut Stack<'_, '_>) -> Result<bool, Halt> {
        if self.end - self.start >= len { Ok(true) } else { self.refill(len, stack) }
    }

    #[cold]
    fn refill(&mut self, len: usize, stack: &mut Stack<'_, '_>) -> Result<bool, Halt> {
        while self.end - self.start < len && !self.ended {
            if self.buffer.len() - self.end < self.read_size() {
                self.make_room();
            }
            stack.waiting()?;
            match self.reader.read(self.buffer.get_mut(self.end..).unwrap_or_default()) {
                Ok(0) => self.ended = true,
                Ok(count) => self.end += count,
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) => return Err(Halt::Failed(Failure::Io(error))),
            }
        }
        Ok(self.end - self.start >= len)
    }

    fn read_size(&self) -> usize {
        let read = usize::try_from(self.passed + self.end as u64).unwrap_or(usize::MAX);
        (read / 2).clamp(*READ_SIZES.start(), *READ_SIZES.end())
    }

    /// Moves the window to the front. As much room again is left after it, so that moves stay rare.
    fn make_room(&mut self) {
        self.buffer.copy_within(self.start..self.end, 0);
        self.passed += self.start as u64;
        (self.start, self.end) = (0, self.end - self.start);
        self.buffer.resize(self.buffer.len().max(2 * (self.end + self.read_size())), 0);
    }
}

/// Gives the rest of the input to a decoder, the window first.
impl Read for Source<'_> {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        while self.start == self.end && !self.ended {
            match self.reader.read(into) {
                // A decoder would take it for a fault.
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                outcome => return outcome,
            }
        }
        let count = self.window().read(into)?;
        self.consume(count);
        Ok(count)
    }
}
