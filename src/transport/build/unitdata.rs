//! Connectionless SCCP messages (Q.713 4.10 to 4.21).

use super::{PartyAddress, at_most, patch};
use crate::encode::Writer;
use crate::transport::sccp::{
    self, END_OF_OPTIONS, LUDT, LUDTS, RETURN_ON_ERROR, ReturnCause, SEGMENTATION, UDT, XUDT, XUDTS,
};
use crate::{Code, Encode, Error, Finding};

const MAX_HOPS: u8 = 15;
const MAX_SEGMENTS: usize = 16;
const MAX_LONG_DATA: usize = 3952;

/// A UDT, XUDT or LUDT, or one of their returns.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Unitdata<Called, Calling, D> {
    /// The type, or for a return the type that it returns.
    message_type: u8,
    is_in_sequence: bool,
    returns_on_error: bool,
    cause: Option<ReturnCause>,
    hop_counter: u8,
    segmentation: Option<[u8; 4]>,
    called: Called,
    calling: Calling,
    data: D,
}

impl<Called: PartyAddress, Calling: PartyAddress, D: Encode> Unitdata<Called, Calling, D> {
    /// A UDT of class 0, which holds up to 255 octets.
    #[inline]
    pub fn udt(called: Called, calling: Calling, data: D) -> Self {
        Self {
            message_type: UDT,
            is_in_sequence: false,
            returns_on_error: false,
            cause: None,
            hop_counter: MAX_HOPS,
            segmentation: None,
            called,
            calling,
            data,
        }
    }

    /// An XUDT of class 0, with 15 hops. Longer data goes in [`segments`](Self::segments).
    #[inline]
    pub fn xudt(called: Called, calling: Calling, data: D) -> Self {
        Self { message_type: XUDT, ..Self::udt(called, calling, data) }
    }

    /// A LUDT of class 0, with 15 hops, which holds up to 3,952 octets.
    #[inline]
    pub fn ludt(called: Called, calling: Calling, data: D) -> Self {
        Self { message_type: LUDT, ..Self::udt(called, calling, data) }
    }

    /// Asks for protocol class 1.
    pub fn in_sequence(self) -> Self {
        Self { is_in_sequence: true, ..self }
    }

    /// Asks to have the message back if it cannot be delivered.
    pub fn return_on_error(self) -> Self {
        Self { returns_on_error: true, ..self }
    }

    /// Sets the hop counter, up to 15. A relay refuses 1, and only a test sends 0. A UDT has none.
    pub fn hop_counter(self, hop_counter: u8) -> Self {
        Self { hop_counter, ..self }
    }

    /// Makes this a UDTS, XUDTS or LUDTS. The addresses stay as they are.
    pub fn returned(self, cause: ReturnCause) -> Self {
        Self { cause: Some(cause), ..self }
    }
}

impl<'a, D: Encode> Unitdata<sccp::Address<'a>, sccp::Address<'a>, D> {
    /// A message of the type, class and handling of `request`, with its addresses swapped. Of several
    /// segments, only the first may show that the sender wants returns.
    ///
    /// # Errors
    /// If an address of `request` cannot be read.
    #[inline]
    pub fn reply(request: &sccp::Unitdata<'a>, data: D) -> Result<Self, Error> {
        let message_type = match request.as_bytes().first() {
            Some(&(XUDT | XUDTS)) => XUDT,
            Some(&(LUDT | LUDTS)) => LUDT,
            _ => UDT,
        };
        // Segments all travel in class 1, and say which class their user asked for.
        let is_in_sequence = request
            .segmentation()
            .map_or(request.protocol_class() == Some(1), |segment| segment.is_in_sequence());
        Ok(Self {
            message_type,
            is_in_sequence,
            returns_on_error: request.returns_on_error(),
            ..Self::udt(request.calling_party()?, request.called_party()?, data)
        })
    }
}

impl<Calling, D> Unitdata<sccp::Address<'_>, Calling, D> {
    /// The point code that the called party is routed on, if it has one.
    #[inline]
    pub(super) fn destination(&self) -> Option<u32> {
        self.called.point_code().filter(|_| !self.called.routes_on_global_title())
    }
}

impl<'a> Unitdata<sccp::Address<'a>, sccp::Address<'a>, &'a [u8]> {
    /// Sends `request` back, with its data and its segmentation (Q.714 4.2).
    ///
    /// # Errors
    /// If an address of `request` cannot be read, or it did not [ask for this](sccp::Unitdata::returns_on_error)
    /// and is to be discarded.
    pub fn return_of(request: &sccp::Unitdata<'a>, cause: ReturnCause) -> Result<Self, Error> {
        if !request.returns_on_error() {
            return Err(Finding::new(Code::SCCP_NOT_RETURNABLE, 1).into_error());
        }
        let segmentation = request.segmentation().map(sccp::Segmentation::to_octets);
        Ok(Self { segmentation, ..Self::reply(request, request.payload())?.returned(cause) })
    }
}

impl<'d, Called: PartyAddress, Calling: PartyAddress> Unitdata<Called, Calling, &'d [u8]> {
    /// The fewest XUDTs of at most `max_len` octets that carry the data (Q.714 4.1.1.1). A narrowband link
    /// with the ITU-T label takes 268. Each message needs a `reference` that was not used lately.
    ///
    /// Only the first segment asks for a return. Data that fits one XUDT is not marked as a segment.
    ///
    /// # Errors
    /// If an address cannot be encoded, or 16 segments are too few.
    pub fn segments(
        self,
        reference: [u8; 3],
        max_len: usize,
    ) -> Result<impl ExactSizeIterator<Item = Self> + Clone + use<'d, Called, Calling>, Error> {
        let whole = Self { message_type: XUDT, segmentation: None, ..self };
        let (len, header) = (self.data.len(), Self { data: &[], ..whole }.encoded_len()?);
        // The optional part takes 7 octets, and its pointer, at octet 6, must reach past the data.
        let room = max_len.saturating_sub(7).min(6 + 255).saturating_sub(header);
        let count = match len {
            _ if len <= 255 && header + len <= max_len => 1,
            _ if room > 0 && len <= MAX_SEGMENTS * room => len.div_ceil(room),
            _ => {
                let finding = Finding::new(Code::VALUE_TOO_LARGE, 0).about("length of the segmented data");
                return Err(finding.with(len, MAX_SEGMENTS * room).into_error());
            }
        };
        let size = len.div_ceil(count.max(1));
        Ok((0..count).map(move |index| {
            if count == 1 {
                return whole;
            }
            let [r0, r1, r2] = reference;
            let flags =
                u8::from(index == 0) << 7 | u8::from(whole.is_in_sequence) << 6 | (count - 1 - index) as u8;
            Self {
                is_in_sequence: true,
                returns_on_error: whole.returns_on_error && index == 0,
                segmentation: Some([flags, r0, r1, r2]),
                data: whole.data.get(index * size..len.min((index + 1) * size)).unwrap_or_default(),
                ..whole
            }
        }))
    }
}

impl<Called: PartyAddress, Calling: PartyAddress, D: Encode> Encode for Unitdata<Called, Calling, D> {
    #[inline]
    fn write(&self, writer: &mut Writer<'_>) {
        let class = u8::from(self.is_in_sequence) | if self.returns_on_error { RETURN_ON_ERROR } else { 0 };
        // The type of a return follows the type that it returns.
        writer.put_array(
            self.cause.map_or([self.message_type, class], |cause| [self.message_type + 1, cause.value()]),
        );
        if self.message_type != UDT {
            at_most(writer, "hop counter", self.hop_counter.into(), MAX_HOPS.into());
            writer.put_u8(self.hop_counter);
        }
        let (count, width, max_data) = match self.message_type {
            UDT => (3, 1, 255),
            XUDT => (4, 1, 255),
            _ => (4, 2, MAX_LONG_DATA),
        };
        let pointers = writer.position();
        match count * width {
            3 => writer.put_array([0; 3]),
            4 => writer.put_array([0; 4]),
            _ => writer.put_array([0; 8]),
        }
        let point_here = |writer: &mut Writer<'_>, index: usize| {
            // A pointer counts from its own last octet.
            let field = pointers + index * width;
            let distance = writer.position().wrapping_sub(field + width - 1);
            at_most(writer, "SCCP pointer", distance, (1 << (8 * width)) - 1);
            patch_low_first(writer, field, width, distance);
        };
        point_here(writer, 0);
        put_counted(writer, &self.called, "length of the called party address", 1, 255);
        point_here(writer, 1);
        put_counted(writer, &self.calling, "length of the calling party address", 1, 255);
        point_here(writer, 2);
        put_counted(writer, &self.data, "length of the SCCP data", width, max_data);
        if let Some(segmentation) = self.segmentation {
            point_here(writer, 3);
            ([SEGMENTATION, 4], segmentation, [END_OF_OPTIONS]).write(writer);
        }
    }
}

/// Writes `value` after a length of `width` octets, low first.
#[inline]
fn put_counted(writer: &mut Writer<'_>, value: &impl Encode, name: &'static str, width: usize, max: usize) {
    let field = writer.position();
    writer.reserve(width);
    value.write(writer);
    let len = writer.position().wrapping_sub(field + width);
    at_most(writer, name, len, max);
    patch_low_first(writer, field, width, len);
}

/// Overwrites a field of one or two octets.
#[inline]
fn patch_low_first(writer: &mut Writer<'_>, field: usize, width: usize, value: usize) {
    if width == 1 {
        writer.patch(field, value as u8)
    } else {
        patch(writer, field, (value as u16).to_le_bytes())
    }
}
