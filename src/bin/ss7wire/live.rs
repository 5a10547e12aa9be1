//! Notices when a pipe falls silent. The input's own clock then stands still, and what waits on it would never be printed.

use std::cell::Cell;
use std::io::{self, Cursor, ErrorKind, Read};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::Duration;

const SILENCE: Duration = Duration::from_secs(1);
const CHUNK: usize = 64 << 10;

/// A reader that sets a flag after a silence, and then asks to be called again.
pub struct Watched<'a> {
    chunks: Receiver<io::Result<Vec<u8>>>,
    chunk: Cursor<Vec<u8>>,
    is_silent: &'a Cell<bool>,
}

impl<'a> Watched<'a> {
    pub fn new(mut source: impl Read + Send + 'static, is_silent: &'a Cell<bool>) -> Self {
        let (sender, chunks) = mpsc::sync_channel(4);
        thread::spawn(move || {
            let mut buffer = vec![0; CHUNK];
            loop {
                let chunk = source.read(&mut buffer).map(|len| buffer[..len].to_vec());
                let is_last =
                    chunk.as_ref().map_or_else(|error| error.kind() != ErrorKind::Interrupted, Vec::is_empty);
                if sender.send(chunk).is_err() || is_last {
                    break;
                }
            }
        });
        Self { chunks, chunk: Cursor::default(), is_silent }
    }
}

impl Read for Watched<'_> {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        if self.chunk.position() == self.chunk.get_ref().len() as u64 {
            self.chunk = Cursor::new(match self.chunks.recv_timeout(SILENCE) {
                Ok(chunk) => chunk?,
                Err(RecvTimeoutError::Disconnected) => Vec::new(),
                Err(RecvTimeoutError::Timeout) => {
                    self.is_silent.set(true);
                    return Err(ErrorKind::Interrupted.into());
                }
            });
        }
        self.chunk.read(into)
    }
}
