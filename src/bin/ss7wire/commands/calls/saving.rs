//! `calls --write`: the file that takes the frames of the selected calls.

use std::fs::File;
use std::io::Write;
use std::path::{Path, PathBuf};

use ss7wire::report::calls::{Saver, Transcript, Transcripts};
use ss7wire::report::capture::Container;
use ss7wire::report::summary::Count;

use crate::destination;
use crate::output::Output;
use crate::status::Outcome;

pub struct Saving<'a> {
    path: &'a Path,
    /// An error, once one has come.
    file: Outcome<File>,
    saver: Saver,
    /// Selected calls that came from text, and that had to be dropped.
    frameless: u64,
    dropped: u64,
}

impl<'a> Saving<'a> {
    pub fn open(path: &'a Path, inputs: &[PathBuf]) -> Outcome<Self> {
        if path == Path::new("-") {
            return Err("--write needs a file, since the calls are listed on standard output".into());
        }
        let saver = Saver::new(destination::container_of(path)?.unwrap_or(Container::Pcapng));
        Ok(Self {
            path,
            file: Ok(destination::open_streaming(path, inputs)?),
            saver,
            frameless: 0,
            dropped: 0,
        })
    }

    pub fn add(&mut self, transcript: Option<&Transcript>) {
        match transcript {
            Some(transcript) => self.frameless += u64::from(!self.saver.add(transcript)),
            None => self.dropped += 1,
        }
    }

    /// Writes the frames that came before those of every open call.
    pub fn catch_up(&mut self, open: &Transcripts) {
        self.write(|saver, octets| saver.drain(octets, open.earliest_frame()));
    }

    fn write(&mut self, fill: impl FnOnce(&mut Saver, &mut Vec<u8>) -> Result<(), &'static str>) {
        let mut octets = Vec::new();
        let filled = fill(&mut self.saver, &mut octets).map_err(String::from);
        let Ok(file) = &mut self.file else { return };
        if let Err(reason) = file.write_all(&octets).map_err(|error| error.to_string()).and(filled) {
            self.file = Err(format!("{}: {reason}", self.path.display()));
        }
    }

    pub fn finish(mut self, out: &mut Output) -> Outcome<()> {
        self.write(Saver::finish);
        self.file?;
        out.remark(format_args!("wrote {} to {}", Count(self.saver.count, "frame"), self.path.display()));
        match (self.frameless, self.dropped) {
            (0, 0) => Ok(()),
            (0, dropped) => Err(format!(
                "the frames of {} were not kept, as open calls took over {} MiB; select with --call",
                Count(dropped, "call"),
                Transcripts::MOST_MIB
            )),
            (frameless, _) => Err(format!(
                "{} came from text, which has no frames; `decode --format json | encode` makes a capture of it",
                Count(frameless, "call")
            )),
        }
    }
}
