//! gzip and zstd. Both give all that comes before a fault, and the fault after it.

use std::io::{self, BufRead, BufReader, ErrorKind, Read};

use flate2::{Decompress, FlushDecompress, Status};
use ruzstd::decoding::errors::{FrameDecoderError, ReadFrameHeaderError};
use ruzstd::decoding::{BlockDecodingStrategy, FrameDecoder};

use super::Failure;
use super::form::Form;
use super::source::Halt;

const READ_SIZE: usize = 64 << 10;

#[allow(missing_docs)]
#[derive(Clone, Copy, Debug)]
pub enum Packing {
    Gzip,
    Zstd,
}

impl Packing {
    /// The packing of an input that has this `start`.
    pub fn of(start: &[u8]) -> Option<Self> {
        if let Form::Packed(packing) = Form::of(start) { Some(packing) } else { None }
    }

    /// A reader of what `packed` holds.
    pub fn unpack<'r>(self, packed: &'r mut dyn Read) -> Box<dyn Read + 'r> {
        let packed = BufReader::with_capacity(READ_SIZE, packed);
        match self {
            Self::Gzip => Box::new(Gzip { packed, member: None, fault: None }),
            Self::Zstd => Box::new(Zstd { packed, decoder: FrameDecoder::new(), given: 0, fault: None }),
        }
    }

    /// Words `halt` as a fault of the packing, if it is one. `progress` says how far reading had come.
    pub(super) fn blame(self, halt: Halt, progress: &str) -> Halt {
        let Halt::Failed(Failure::Io(error)) = &halt else { return halt };
        let (name, cut, damaged) = match self {
            Self::Gzip => ("gzip", "gzip-cut", "gzip-damaged"),
            Self::Zstd => ("zstd", "zstd-cut", "zstd-damaged"),
        };
        match error.kind() {
            ErrorKind::UnexpectedEof => Halt::broken(cut, format!("the {name} data is cut {progress}")),
            ErrorKind::InvalidData => {
                Halt::broken(damaged, format!("the {name} data is damaged {progress}: {error}"))
            }
            _ => halt,
        }
    }
}

fn damaged(why: impl ToString) -> io::Error {
    io::Error::new(ErrorKind::InvalidData, why.to_string())
}

/// flate2's own reader drops what it has unpacked in the call that meets a fault.
struct Gzip<'r> {
    packed: BufReader<&'r mut dyn Read>,
    member: Option<Decompress>,
    fault: Option<io::Error>,
}

impl Read for Gzip<'_> {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        // The member may have more to give without more input, which a live pipe could be slow to send.
        let mut is_starved = self.member.is_none();
        while !into.is_empty() {
            if let Some(fault) = self.fault.take() {
                return Err(fault);
            }
            if is_starved && self.packed.fill_buf()?.is_empty() {
                return if self.member.is_some() { Err(ErrorKind::UnexpectedEof.into()) } else { Ok(0) };
            }
            // Writers of whole blocks pad the file with zeros, which `gzip` passes over too.
            if self.member.is_none() && self.packed.buffer().starts_with(&[0]) {
                self.packed.consume(1);
                continue;
            }
            let member = self.member.get_or_insert_with(|| Decompress::new_gzip(15));
            let before = (member.total_in(), member.total_out());
            let status = member.decompress(self.packed.buffer(), into, FlushDecompress::None);
            self.packed.consume((member.total_in() - before.0) as usize);
            let count = (member.total_out() - before.1) as usize;
            match status {
                Ok(Status::StreamEnd) => self.member = None,
                Ok(_) => {}
                Err(error) => {
                    self.fault = Some(match error.message() {
                        Some("incorrect data check" | "incorrect length check") => {
                            damaged("the checksum is wrong")
                        }
                        _ => damaged(error),
                    });
                }
            }
            if count > 0 {
                return Ok(count);
            }
            is_starved = true;
        }
        Ok(0)
    }
}

struct Zstd<'r> {
    packed: BufReader<&'r mut dyn Read>,
    decoder: FrameDecoder,
    /// The octets of this frame so far. The decoder does not hold them against the size in the header.
    given: u64,
    fault: Option<io::Error>,
}

impl Zstd<'_> {
    /// Decodes a block or a header. Says whether there was one.
    fn advance(&mut self) -> io::Result<bool> {
        let outcome = if !self.decoder.is_finished() {
            self.decoder.decode_blocks(&mut self.packed, BlockDecodingStrategy::UptoBlocks(1)).map(drop)
        } else if self
            .decoder
            .get_checksum_from_data()
            .is_some_and(|sum| Some(sum) != self.decoder.get_calculated_checksum())
        {
            return Err(damaged("the checksum is wrong"));
        } else if ![0, self.given].contains(&self.decoder.content_size()) {
            return Err(damaged("a frame has not the size that its header gives"));
        } else if self.packed.fill_buf()?.is_empty() {
            return Ok(false);
        } else {
            self.decoder.reset(&mut self.packed).map(|()| self.given = 0)
        };
        match outcome {
            Ok(()) => Ok(true),
            Err(FrameDecoderError::ReadFrameHeaderError(ReadFrameHeaderError::SkipFrame {
                length, ..
            })) => {
                let skipped = io::copy(&mut (&mut self.packed).take(length.into()), &mut io::sink())?;
                if skipped == u64::from(length) { Ok(true) } else { Err(ErrorKind::UnexpectedEof.into()) }
            }
            Err(_) if self.packed.fill_buf()?.is_empty() => Err(ErrorKind::UnexpectedEof.into()),
            Err(error) => Err(damaged(error)),
        }
    }
}

impl Read for Zstd<'_> {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        /// An empty last block, and room for a checksum.
        const END_OF_FRAME: [u8; 7] = [1, 0, 0, 0, 0, 0, 0];
        loop {
            let count = self.decoder.read(into)?;
            self.given += count as u64;
            if count > 0 || into.is_empty() {
                return Ok(count);
            }
            if let Some(fault) = self.fault.take() {
                return Err(fault);
            }
            match self.advance() {
                Ok(true) => {}
                Ok(false) => return Ok(0),
                Err(fault) => {
                    self.fault = Some(fault);
                    // The decoder keeps its window back until the frame ends.
                    let _ = self.decoder.decode_blocks(&END_OF_FRAME[..], BlockDecodingStrategy::All);
                }
            }
        }
    }
}
