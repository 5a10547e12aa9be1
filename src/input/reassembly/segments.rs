//! The segments of SCCP and SUA, for the analyser and for stacks.

use std::borrow::Cow;
use std::time::Duration;

use super::{Added, Kind, Piece, Position, Table};
use crate::transport::sccp::Unitdata;

/// Joins SCCP or SUA segments by Q.714 4.1.1.2, for a stack that has its own sockets.
///
/// Only a first segment starts a message, and the rest must follow in order within 20 seconds. At most
/// 4,096 messages and 4 MiB wait; past that the oldest is discarded. The layer below is trusted to
/// deliver each segment once.
///
/// ```
/// use std::time::Instant;
/// use ss7wire::Encode;
/// use ss7wire::input::Reassembler;
/// use ss7wire::transport::{build, sccp};
///
/// let (data, address) = ([7; 600], build::Address::subsystem(241));
/// let (mut reassembler, start, mut whole) = (Reassembler::new(), Instant::now(), Vec::new());
/// for segment in build::Unitdata::xudt(address, address, &data[..]).segments([0, 0, 1], 268)? {
///     let mut buffer = [0; 268];
///     let received = sccp::Unitdata::parse(segment.encode(&mut buffer)?)?;
///     if let Some(message) = reassembler.push(100, &received, start.elapsed()) {
///         whole.push(message.into_owned());
///     }
/// }
/// assert_eq!((whole, reassembler.discarded()), (vec![data.to_vec()], 0));
/// # Ok::<(), ss7wire::Error>(())
/// ```
#[derive(Debug, Default)]
pub struct Reassembler {
    table: Table<()>,
    discarded: u64,
}

impl Reassembler {
    /// One that holds nothing yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Takes a message from the point code `origin`, and gives the user's data once that is whole. Data
    /// that is not segmented comes back at once, borrowed. `now` may count from any moment.
    ///
    /// Deal with a [return](Unitdata::return_cause) first: as a rule only its first segment comes back.
    pub fn push<'a>(&mut self, origin: u32, message: &Unitdata<'a>, now: Duration) -> Option<Cow<'a, [u8]>> {
        let Some(piece) = segment(message, (origin, 0), Some(0)) else {
            return Some(message.payload().into());
        };
        let now = now.as_millis().try_into().unwrap_or(i64::MAX);
        let added =
            self.table.add(&piece, Some(now), ((), 0), &|data| tcap_length_mismatch(data).map(|_| false));
        while self.table.next_lost().is_some() {
            self.discarded += 1;
        }
        if let Added::Whole(data, _) = added { Some(data.into()) } else { None }
    }

    /// How many messages were given up: out of order, late, past the limit, or TCAP whose length shows that
    /// the segments do not belong together. A late one counts when its reference or its room is needed.
    pub fn discarded(&self) -> u64 {
        self.discarded
    }
}

/// `message` as a piece, unless it is whole. `label` has its two point codes.
#[inline]
pub fn segment<'a>(message: &Unitdata<'a>, label: (u32, u32), numbering: Option<u64>) -> Option<Piece<'a>> {
    let segment = message.segmentation().filter(|segment| !segment.is_first() || segment.remaining() > 0)?;
    let [called, calling] = message.address_octets();
    let key = [
        &segment.local_reference()[..],
        &label.0.to_be_bytes(),
        &label.1.to_be_bytes(),
        &[message.return_cause().is_some().into(), called.len() as u8],
        called,
        calling,
    ];
    let (first, last) = (segment.is_first(), segment.remaining() == 0);
    let position = Position { at: (u8::MAX - segment.remaining()).into(), span: 1, first, last };
    Some(Piece { kind: Kind::Sccp, key: key.concat(), position, octets: message.payload(), numbering })
}

/// The length that `data` claims, if it starts like TCAP and has another. Segments carry no checksum, so
/// only this shows that one message's start has met another's end.
pub fn tcap_length_mismatch(data: &[u8]) -> Option<usize> {
    let claimed = match *data {
        [0x61..=0x67, len @ ..=0x7F, ..] => 2 + usize::from(len),
        [0x61..=0x67, 0x81, len, ..] => 3 + usize::from(len),
        [0x61..=0x67, 0x82, high, low, ..] => 4 + usize::from(u16::from_be_bytes([high, low])),
        _ => return None,
    };
    (claimed != data.len()).then_some(claimed)
}
