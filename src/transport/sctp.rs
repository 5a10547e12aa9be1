//! SCTP packets and their chunks (RFC 9260, and RFC 8260 for I-DATA). `parse` does not verify the checksum.

use super::Part;
use crate::Error;

const DATA: u8 = 0;
const INTERLEAVED_DATA: u8 = 64;

/// A packet.
///
/// ```text
/// source port (2) | destination port (2) | verification tag (4) | checksum (4) | chunks
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Packet<'a> {
    octets: &'a [u8],
    header: &'a [u8; 12],
}

impl<'a> Packet<'a> {
    /// Reads the common header. Chunks are checked one by one, so a bad one does not hide those before.
    #[inline]
    pub fn parse(octets: &'a [u8]) -> Result<Self, Error> {
        Ok(Self { octets, header: Part::whole(octets).header("SCTP packet")?.0 })
    }

    /// The octets given to `parse`.
    #[inline]
    pub fn as_bytes(&self) -> &'a [u8] {
        self.octets
    }

    /// The sender's port.
    #[inline]
    pub fn source_port(&self) -> u16 {
        let &[high, low, ..] = self.header;
        u16::from_be_bytes([high, low])
    }

    /// The receiver's port.
    #[inline]
    pub fn destination_port(&self) -> u16 {
        let &[_, _, high, low, ..] = self.header;
        u16::from_be_bytes([high, low])
    }

    /// The tag that names the association in this direction.
    #[inline]
    pub fn verification_tag(&self) -> u32 {
        let &[_, _, _, _, tag @ .., _, _, _, _] = self.header;
        u32::from_be_bytes(tag)
    }

    /// Whether the checksum is the CRC32c of the packet (RFC 9260 appendix A). `None` if it is 0, as senders
    /// leave it for the network card to fill in.
    pub fn has_right_checksum(&self) -> Option<bool> {
        let (start, &checksum) = self.header.split_last_chunk::<4>()?;
        let octets = start.iter().chain(&[0; 4]).chain(self.octets.iter().skip(self.header.len()));
        let shift = |crc: u32, _| (crc >> 1) ^ (0x82F6_3B78 * (crc & 1));
        let crc = || !octets.fold(u32::MAX, |crc, &octet| (0..8).fold(crc ^ u32::from(octet), shift));
        (checksum != [0; 4]).then(|| crc().to_le_bytes() == checksum)
    }

    /// The chunks, in order.
    #[inline]
    pub fn chunks(&self) -> Chunks<'a> {
        Chunks(Part::whole(self.octets).skip(self.header.len()))
    }
}

/// The chunks of a [`Packet`]. It ends after a chunk whose length is wrong.
#[derive(Clone, Debug)]
pub struct Chunks<'a>(Part<'a>);

impl<'a> Iterator for Chunks<'a> {
    type Item = Result<Chunk<'a>, Error>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        if self.0.octets.is_empty() {
            return None;
        }
        Some(self.0.next_item("SCTP chunk").and_then(|([chunk_type, _], chunk)| {
            let data = match chunk_type {
                DATA => Some(Data::read(chunk)?),
                INTERLEAVED_DATA => Some(Data::read_interleaved(chunk)?),
                _ => None,
            };
            Ok(Chunk { octets: chunk.octets, chunk_type, data })
        }))
    }
}

impl core::iter::FusedIterator for Chunks<'_> {}

/// A chunk of any type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Chunk<'a> {
    octets: &'a [u8],
    chunk_type: u8,
    data: Option<Data<'a>>,
}

impl<'a> Chunk<'a> {
    /// The chunk with its header, and without its padding.
    #[inline]
    pub fn as_bytes(&self) -> &'a [u8] {
        self.octets
    }

    /// The type: 0 is DATA.
    #[inline]
    pub fn chunk_type(&self) -> u8 {
        self.chunk_type
    }

    /// The fields of a DATA or I-DATA chunk.
    #[inline]
    pub fn data(&self) -> Option<Data<'a>> {
        self.data
    }
}

/// A user message, or a fragment of one.
///
/// ```text
/// DATA    0 | U B E | length (2) | TSN (4) | stream (2) | sequence (2) | protocol (4) | payload
/// I-DATA 64 | U B E | length (2) | TSN (4) | stream (2) | 0 (2) | message (4) | protocol or fragment (4) | payload
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Data<'a> {
    payload: &'a [u8],
    tsn: u32,
    message: u32,
    fragment: u32,
    protocol: u32,
    stream: u16,
    flags: u8,
}

impl<'a> Data<'a> {
    #[inline]
    fn read(chunk: Part<'a>) -> Result<Self, Error> {
        let (&[_, flags, _, _, t0, t1, t2, t3, s0, s1, m0, m1, protocol @ ..], rest) =
            chunk.header::<16>("SCTP DATA chunk")?;
        let tsn = u32::from_be_bytes([t0, t1, t2, t3]);
        Ok(Self {
            payload: rest.octets,
            tsn,
            // A receiver ignores the sequence number of an unordered message.
            message: if flags & 4 == 0 { u16::from_be_bytes([m0, m1]).into() } else { 0 },
            fragment: tsn,
            protocol: u32::from_be_bytes(protocol),
            stream: u16::from_be_bytes([s0, s1]),
            flags,
        })
    }

    fn read_interleaved(chunk: Part<'a>) -> Result<Self, Error> {
        let (&[.., w0, w1, w2, w3], rest) = chunk.header::<20>("SCTP I-DATA chunk")?;
        let (start, word) = (Self::read(chunk)?, u32::from_be_bytes([w0, w1, w2, w3]));
        let (protocol, fragment) = if start.is_first() { (word, 0) } else { (0, word) };
        // The message identifier stands where DATA has its protocol.
        Ok(Self { payload: rest.octets, message: start.protocol, fragment, protocol, ..start })
    }

    /// The transmission sequence number, which a retransmission repeats.
    #[inline]
    pub fn tsn(&self) -> u32 {
        self.tsn
    }

    /// The stream.
    #[inline]
    pub fn stream(&self) -> u16 {
        self.stream
    }

    /// What the fragments of a message share: the stream sequence number (0 if unordered), or
    /// I-DATA's message identifier.
    #[inline]
    pub fn message_number(&self) -> u32 {
        self.message
    }

    /// What rises by one from fragment to fragment: the TSN, or I-DATA's fragment sequence number.
    #[inline]
    pub fn fragment_number(&self) -> u32 {
        self.fragment
    }

    /// The payload protocol identifier. 0 is unspecified, as in I-DATA after the first fragment.
    #[doc(alias = "PPID")]
    #[inline]
    pub fn payload_protocol(&self) -> u32 {
        self.protocol
    }

    /// Whether the message may overtake others of its stream.
    #[inline]
    pub fn is_unordered(&self) -> bool {
        self.flags & 4 != 0
    }

    /// Whether the message begins here.
    #[inline]
    pub fn is_first(&self) -> bool {
        self.flags & 2 != 0
    }

    /// Whether the message ends here.
    #[inline]
    pub fn is_last(&self) -> bool {
        self.flags & 1 != 0
    }

    /// The user's octets.
    #[inline]
    pub fn payload(&self) -> &'a [u8] {
        self.payload
    }
}
