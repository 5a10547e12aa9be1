//! Saves the original frames of chosen calls: each once, and in the input's order, though calls end in another.

use std::collections::{BTreeMap, BTreeSet};

use super::Transcript;
use crate::input::{Frame, Time};
use crate::report::capture::{CaptureWriter, Container};

/// How many frames may wait for an older call to end. Past that they go out early, and so out of order.
const MOST_WAITING: usize = 1 << 18;

pub struct Saver {
    writer: CaptureWriter,
    /// By serial number.
    waiting: BTreeMap<u64, Frame>,
    /// The latest that went out. One frame can hold messages of several calls.
    written: BTreeSet<u64>,
    pub count: u64,
}

impl Saver {
    pub fn new(container: Container) -> Self {
        Self {
            writer: CaptureWriter::new(container),
            waiting: BTreeMap::new(),
            written: BTreeSet::new(),
            count: 0,
        }
    }

    /// Says whether the call had frames.
    pub fn add(&mut self, transcript: &Transcript) -> bool {
        let new = transcript.frames.iter().filter(|frame| !self.written.contains(&frame.serial));
        self.waiting.extend(new.map(|frame| (frame.serial, frame.clone())));
        !transcript.frames.is_empty()
    }

    /// Appends to `file` the frames before the serial number `open`, or all if there is none.
    pub fn drain(&mut self, file: &mut Vec<u8>, open: Option<u64>) -> Result<(), &'static str> {
        while let Some((&serial, _)) = self.waiting.first_key_value()
            && (open.is_none_or(|open| serial < open) || self.waiting.len() > MOST_WAITING)
            && let Some(frame) = self.waiting.remove(&serial)
        {
            let time = frame.time.unwrap_or(Time { seconds: 0, nanoseconds: 0 });
            let octets = frame.octets.as_deref().unwrap_or_default();
            self.writer.push_frame(file, frame.link_type, time, octets, frame.original_len)?;
            self.count += 1;
            self.written.insert(serial);
            if self.written.len() > MOST_WAITING {
                self.written.pop_first();
            }
        }
        Ok(())
    }

    /// Appends all that waits, and a header if no frame has needed one.
    pub fn finish(&mut self, file: &mut Vec<u8>) -> Result<(), &'static str> {
        self.drain(file, None)?;
        self.writer.finish(file)
    }
}
