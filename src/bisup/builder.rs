//! Writing a message into the caller's buffer.

use core::fmt;

use super::frame::HEADER_LEN;
use super::parameter::{self, EncodeParameter, ParameterName};
use super::{MessageCompatibility, MessageType, Parameter, ParameterCompatibility};
use crate::encode::Writer;
use crate::{Code, Encode, Error, Finding};

/// The longest message that the length field can describe.
const LONGEST: usize = HEADER_LEN + u16::MAX as usize;

/// Writes a message straight into a buffer, one parameter after another.
///
/// No step fails on the spot: [`finish`](Self::finish) gives the first fault. Past the end of the
/// buffer the builder goes on counting, so the error says how much the whole message needs.
///
/// ```
/// use ss7wire::bisup::parameter::DestinationSignallingId;
/// use ss7wire::bisup::{Builder, MessageCompatibility, MessageType, ParameterCompatibility};
///
/// let mut buffer = [0; 64];
/// let mut rlc = Builder::new(&mut buffer, MessageType::RLC, MessageCompatibility::new());
/// rlc.push(DestinationSignallingId::builder(7), ParameterCompatibility::new());
/// assert_eq!(rlc.finish()?, [0x10, 0, 9, 0x80, 0x03, 0, 5, 0x80, 0, 0, 0, 7]);
/// # Ok::<(), ss7wire::Error>(())
/// ```
#[must_use = "the length is written, and faults are reported, by `finish`"]
pub struct Builder<'b> {
    buffer: &'b mut [u8],
    /// The octets written so far, or only counted once the buffer has run out.
    len: usize,
    fault: Option<Error>,
}

impl<'b> Builder<'b> {
    /// Starts a message of any type, known or not.
    ///
    /// To learn a message's size beforehand, give an empty buffer and ask for
    /// [`encoded_len`](Self::encoded_len).
    #[inline]
    pub fn new(
        buffer: &'b mut [u8],
        message_type: MessageType,
        compatibility: MessageCompatibility<'_>,
    ) -> Self {
        let mut builder = Self { buffer, len: 0, fault: None };
        builder.append(|writer| {
            writer.put_array([message_type.value(), 0, 0]);
            compatibility.write(writer);
        });
        builder
    }

    /// Adds whatever `write` writes. The caller answers for it being whole, well-formed parameters.
    ///
    /// Each piece gets a writer of its own. That starts at 0, so a fixed layout's offsets are
    /// constants, and the builder itself can stay in registers.
    #[inline(always)] // for the row iam-build-fields
    pub(super) fn append(&mut self, write: impl FnOnce(&mut Writer<'_>)) -> &mut Self {
        let mut writer = Writer::new(self.buffer.get_mut(self.len..).unwrap_or_default());
        write(&mut writer);
        if let (Some(fault), None) = (writer.fault(), &self.fault) {
            self.fault = Some(fault.shifted(self.len));
        }
        self.len = self.len.saturating_add(writer.position());
        self
    }

    /// Adds a parameter from its builder, or from a view into another message.
    #[inline(always)] // for the row iam-build-fields
    pub fn push<P: EncodeParameter>(
        &mut self,
        content: P,
        compatibility: ParameterCompatibility<'_>,
    ) -> &mut Self {
        self.append(
            #[inline(always)] // for the row iam-build-fields
            |writer| write_parameter(writer, P::PARAMETER, compatibility, &content),
        )
    }

    /// Adds a parameter by its name and content: a national one, say. If the name is a known one,
    /// the content must fit its layout. For [`ParameterName::EXTENSION`], the content starts with
    /// the second octet of the name.
    pub fn push_raw(
        &mut self,
        name: ParameterName,
        content: &[u8],
        compatibility: ParameterCompatibility<'_>,
    ) -> &mut Self {
        self.append(|writer| {
            write_parameter(writer, name, compatibility, content);
            validate_last(writer, name, content);
        })
    }

    /// Adds a parameter of another message, octet for octet.
    /// One that came from a [`Frame`](super::Frame) must be well formed.
    #[inline]
    pub fn copy(&mut self, parameter: Parameter<'_>) -> &mut Self {
        self.append(|writer| {
            writer.put(parameter.as_bytes());
            validate_last(writer, parameter.name(), parameter.content());
        })
    }

    /// The size of the message so far, whether or not the buffer holds it.
    ///
    /// # Errors
    /// If a value could not be encoded, or the message is too long for its length field.
    #[inline]
    pub fn encoded_len(&self) -> Result<usize, Error> {
        match (self.fault, self.len) {
            (Some(fault), _) => Err(fault),
            (None, len @ ..=LONGEST) => Ok(len),
            (None, len) => Err(too_long(len)),
        }
    }

    /// Writes the length, and returns the message.
    ///
    /// # Errors
    /// As for [`encoded_len`](Self::encoded_len), or if the buffer is too short.
    /// Then [`Error::needed`] gives the size that would do.
    #[inline]
    pub fn finish(self) -> Result<&'b [u8], Error> {
        let len = self.encoded_len()?;
        let mut writer = Writer::new(self.buffer);
        writer.reserve(len);
        close(&mut writer, 0);
        writer.finish()
    }
}

impl fmt::Debug for Builder<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Builder").field("len", &self.len).field("fault", &self.fault).finish_non_exhaustive()
    }
}

/// Checks `content`, which `writer` has just written, against the layout of `name`.
#[inline]
fn validate_last(writer: &mut Writer<'_>, name: ParameterName, content: &[u8]) {
    if let Err(error) = parameter::validate(name, content) {
        writer.fail(error.shifted(writer.position().saturating_sub(content.len())));
    }
}

/// Writes a whole parameter. The caller answers for its content.
#[inline(always)] // for the row iam-build-fields
pub(super) fn write_parameter(
    writer: &mut Writer<'_>,
    name: ParameterName,
    compatibility: ParameterCompatibility<'_>,
    content: &(impl Encode + ?Sized),
) {
    if let Some(content) = content.as_octets() {
        // The length is known, so room is found once and nothing is filled in afterwards.
        let len = compatibility.octet_count() + content.len();
        if let Some(room) = writer.reserve(HEADER_LEN + len) {
            let ([high, low], mut writer) = ((len as u16).to_be_bytes(), Writer::new(room));
            compatibility.write_after([name.value(), high, low], &mut writer);
            writer.put(content);
        }
        return;
    }
    let start = writer.position();
    compatibility.write_after([name.value(), 0, 0], writer);
    content.write(writer);
    close(writer, start);
}

/// Fills in the length of the message or parameter that was written from `start` on.
/// A length that does not fit also makes the message too long, which is refused.
#[inline]
pub(super) fn close(writer: &mut Writer<'_>, start: usize) {
    if let Some([_, high, low, body @ ..]) = writer.since(start) {
        [*high, *low] = (body.len() as u16).to_be_bytes();
    }
}

/// Fills in the length of the message that is all that `writer` holds.
#[inline]
pub(super) fn close_message(writer: &mut Writer<'_>) {
    if writer.position() > LONGEST {
        writer.fail(too_long(writer.position()));
    }
    close(writer, 0);
}

#[cold]
fn too_long(len: usize) -> Error {
    Finding::new(Code::BISUP_MESSAGE_TOO_LONG, 1).spanning(2).with(len, LONGEST).into_error()
}
