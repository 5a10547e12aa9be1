//! Reads ahead on another thread: to unpack beside the rest, or to notice when a pipe falls silent.
//! The input's own clock then stands still, and what waits on it would never be printed.

use std::cell::Cell;
use std::io::{self, Cursor, ErrorKind, Read};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use ss7wire::input::Packing;

const SILENCE: Duration = Duration::from_secs(1);
const CHUNK: usize = 64 << 10;

pub struct Ahead<'a> {
    chunks: Receiver<io::Result<Vec<u8>>>,
    chunk: Cursor<Vec<u8>>,
    /// Set after a silence. The reader then asks to be called again.
    is_silent: Option<&'a Cell<bool>>,
}

impl<'a> Ahead<'a> {
    pub fn new(
        mut source: impl Read + Send + 'static,
        packing: Option<Packing>,
        is_silent: Option<&'a Cell<bool>>,
    ) -> io::Result<Self> {
        let (sender, chunks) = mpsc::sync_channel(4);
        thread::Builder::new().spawn(move || {
            let mut source = match packing {
                Some(packing) => packing.unpack(&mut source),
                None => Box::new(&mut source),
            };
            let mut buffer = vec![0; CHUNK];
            loop {
                let chunk = source.read(&mut buffer).map(|len| buffer[..len].to_vec());
                let is_last =
                    chunk.as_ref().map_or_else(|error| error.kind() != ErrorKind::Interrupted, Vec::is_empty);
                if sender.send(chunk).is_err() || is_last {
                    break;
                }
            }
        })?;
        Ok(Self { chunks, chunk: Cursor::default(), is_silent })
    }
}

impl Read for Ahead<'_> {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        if self.chunk.position() == self.chunk.get_ref().len() as u64 {
            let chunk = loop {
                match (self.chunks.recv_timeout(SILENCE), self.is_silent) {
                    (Ok(chunk), _) => break chunk?,
                    (Err(RecvTimeoutError::Disconnected), _) => break Vec::new(),
                    (Err(RecvTimeoutError::Timeout), None) => {}
                    (Err(RecvTimeoutError::Timeout), Some(is_silent)) => {
                        is_silent.set(true);
                        return Err(ErrorKind::Interrupted.into());
                    }
                }
            };
            self.chunk = Cursor::new(chunk);
        }
        self.chunk.read(into)
    }
}
