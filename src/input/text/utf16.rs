//! Turns UTF-16 into UTF-8 as it is read.

use std::io::{self, Read};

use encoding_rs::{Decoder, Encoding};

const CHUNK: usize = 8192;

pub struct Utf16<'r> {
    reader: &'r mut dyn Read,
    /// `None` once the input has ended.
    decoder: Option<Decoder>,
    decoded: String,
    given: usize,
}

impl<'r> Utf16<'r> {
    pub fn new(reader: &'r mut dyn Read, encoding: &'static Encoding) -> Self {
        // A code unit of two octets takes at most three, so a chunk always fits.
        Self {
            reader,
            decoder: Some(encoding.new_decoder()),
            decoded: String::with_capacity(2 * CHUNK),
            given: 0,
        }
    }
}

impl Read for Utf16<'_> {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        while self.given == self.decoded.len()
            && let Some(decoder) = &mut self.decoder
        {
            let mut chunk = [0; CHUNK];
            let count = self.reader.read(&mut chunk)?;
            self.decoded.clear();
            self.given = 0;
            // What cannot be decoded becomes U+FFFD, which the hex reader reports with its place.
            let _ = decoder.decode_to_string(
                chunk.get(..count).unwrap_or_default(),
                &mut self.decoded,
                count == 0,
            );
            if count == 0 {
                self.decoder = None;
            }
        }
        let count = self.decoded.as_bytes().get(self.given..).unwrap_or_default().read(into)?;
        self.given += count;
        Ok(count)
    }
}
