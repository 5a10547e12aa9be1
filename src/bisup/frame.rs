//! The framing of a message: its header, and where each parameter starts and ends.

use core::fmt;
use core::iter::FusedIterator;

use super::compatibility::{LAST_OCTET, split_group};
use super::parameter::{self, ParameterName, ParameterValue, ParameterView};
use super::{MessageCompatibility, MessageType, ParameterCompatibility};
use crate::inspect::Hex;
use crate::{Code, Error, Finding};

/// The octets that a length leaves out: the type or name, and the length itself.
pub(super) const HEADER_LEN: usize = 3;

/// The shortest message or parameter: a header and one octet of compatibility information.
pub(super) const SHORTEST: usize = HEADER_LEN + 1;

/// The length of the message or parameter that `octets` start with, its header included.
#[inline]
pub(super) fn claimed_len(octets: &[u8]) -> Option<usize> {
    let &[_, high, low] = octets.first_chunk()?;
    Some(HEADER_LEN + usize::from(u16::from_be_bytes([high, low])))
}

/// The four octets after a parameter's name, as one number: its length, and the two octets that
/// hold all of its compatibility information.
#[derive(Clone, Copy)]
pub(super) struct Header(pub u32);

impl Header {
    /// The name and the header of the parameter that starts `octets`, and what follows it.
    /// The length may yet be too small for the compatibility information.
    #[inline]
    pub(super) fn split(octets: &[u8]) -> Option<(u8, Self, &[u8])> {
        let &[code, ref header @ ..] = octets.first_chunk::<5>()?;
        let header = Self(u32::from_be_bytes(*header));
        let has_last_octet = header.0 & u32::from_be_bytes([0, 0, LAST_OCTET, LAST_OCTET]) != 0;
        Some((code, header, octets.get(HEADER_LEN + header.len()..).filter(|_| has_last_octet)?))
    }

    #[inline]
    fn len(self) -> usize {
        (self.0 >> 16) as usize
    }
}

/// The compatibility octets and the content of a message or parameter.
#[inline]
pub(super) fn split_body(item: &[u8]) -> Option<(&[u8], &[u8])> {
    split_group(item.get(HEADER_LEN..)?)
}

/// The error for a message or parameter, at `offset`, in which no compatibility octet is the last.
#[cold]
pub(super) fn compatibility_cut(item: &[u8], offset: usize, subject: &'static str) -> Error {
    let (start, len) = match item.len().saturating_sub(HEADER_LEN) {
        0 => (1, 2),
        len => (HEADER_LEN, len),
    };
    Finding::new(Code::BISUP_COMPATIBILITY_CUT, offset + start).spanning(len).about(subject).into_error()
}

/// Holds a message's length against the octets that there are.
#[inline]
pub(super) fn check_length(octets: &[u8]) -> Result<(), Error> {
    #[cold]
    fn fault(octets: &[u8]) -> Error {
        let len = octets.len();
        let finding = match claimed_len(octets) {
            None => Finding::new(Code::BISUP_MESSAGE_TOO_SHORT, 0).spanning(len).with(len, SHORTEST),
            Some(claimed) if claimed > len => Finding::new(Code::BISUP_MESSAGE_OVERRUN, 1)
                .spanning(2)
                .with(claimed - HEADER_LEN, len - HEADER_LEN),
            Some(claimed) => Finding::new(Code::BISUP_TRAILING_OCTETS, claimed)
                .spanning(len - claimed)
                .with(len - claimed, 0),
        };
        finding.into_error()
    }
    if claimed_len(octets) == Some(octets.len()) { Ok(()) } else { Err(fault(octets)) }
}

/// A message whose lengths add up, whatever its parameters hold.
///
/// Where [`Message::parse`](super::Message::parse) refuses a parameter's content, this still gives
/// the other parameters, such as the signalling identifier that a reply needs.
///
/// ```
/// use ss7wire::bisup::parameter::DestinationSignallingId;
/// use ss7wire::bisup::{Frame, Message};
///
/// // A REL whose cause has no content.
/// let octets = [0x0C, 0, 13, 0x80, 0x12, 0, 1, 0x80, 0x03, 0, 5, 0x80, 0, 0, 0, 7];
/// assert!(Message::parse(&octets).is_err());
/// let frame = Frame::parse(&octets)?;
/// assert_eq!(frame.get::<DestinationSignallingId>().map(|id| id.id()), Some(7));
/// # Ok::<(), ss7wire::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Frame<'a> {
    pub(super) octets: &'a [u8],
    /// The end of `octets`, from the first parameter on.
    pub(super) parameters: &'a [u8],
}

impl<'a> Frame<'a> {
    /// Checks the lengths and the compatibility octets of one whole message, from its type on.
    ///
    /// # Errors
    /// If a length does not fit what holds it, or compatibility information does not end.
    pub fn parse(octets: &'a [u8]) -> Result<Self, Error> {
        Self::parse_noting(octets, |_, _| {})
    }

    /// As [`parse`](Self::parse). It tells `note` of each parameter's name, and how far from the end it starts.
    #[inline]
    pub(super) fn parse_noting(octets: &'a [u8], mut note: impl FnMut(u8, usize)) -> Result<Self, Error> {
        let frame = Self::parse_header(octets)?;
        let mut rest = frame.parameters;
        loop {
            while let Some((code, header, next)) = Header::split(rest)
                && header.len() >= 2
            {
                note(code, rest.len());
                rest = next;
            }
            let Some(&code) = rest.first() else { return Ok(frame) };
            note(code, rest.len());
            (_, rest) = Parameter::split(rest, octets.len() - rest.len())?;
        }
    }

    /// Checks all but the parameters, which is left to the caller.
    #[inline]
    pub(super) fn parse_header(octets: &'a [u8]) -> Result<Self, Error> {
        if let Some(frame) = Self::with_four_octet_header(octets) {
            return Ok(frame);
        }
        check_length(octets)?;
        let (_, parameters) =
            split_body(octets).ok_or_else(|| compatibility_cut(octets, 0, "the message"))?;
        Ok(Self { octets, parameters })
    }

    /// [`parse_header`](Self::parse_header), if the length is right and there is one compatibility octet.
    #[inline]
    pub(super) fn with_four_octet_header(octets: &'a [u8]) -> Option<Self> {
        let [_, _, _, LAST_OCTET..=u8::MAX, parameters @ ..] = octets else { return None };
        (claimed_len(octets) == Some(octets.len())).then_some(Self { octets, parameters })
    }

    /// The message's octets.
    #[inline]
    pub const fn as_bytes(&self) -> &'a [u8] {
        self.octets
    }

    /// The type, which may be one that the standard does not define.
    #[inline]
    pub fn message_type(&self) -> MessageType {
        MessageType::new(self.octets.first().copied().unwrap_or(0))
    }

    /// What the sender asks of an exchange that does not know the type.
    #[inline]
    pub fn compatibility(&self) -> MessageCompatibility<'a> {
        MessageCompatibility::of_group(self.instructions())
    }

    /// The octets of the message's compatibility information.
    #[inline]
    pub(super) fn instructions(&self) -> &'a [u8] {
        self.octets.get(HEADER_LEN..self.header_len()).unwrap_or_default()
    }

    /// The offset of the first parameter.
    #[inline]
    pub(super) const fn header_len(&self) -> usize {
        self.octets.len() - self.parameters.len()
    }

    /// The octets of all the parameters.
    #[inline]
    pub(super) const fn parameter_octets(&self) -> &'a [u8] {
        self.parameters
    }

    /// The parameters, known or not, in wire order.
    #[inline]
    pub const fn parameters(&self) -> Parameters<'a> {
        Parameters { rest: self.parameters, end: self.octets.len() }
    }

    /// The first parameter with this name.
    #[inline]
    pub fn find(&self, name: ParameterName) -> Option<Parameter<'a>> {
        self.parameters().find(|parameter| parameter.name() == name)
    }

    /// The first parameter of type `T`, unless it is absent or malformed.
    #[inline]
    pub fn get<T: ParameterView<'a>>(&self) -> Option<T> {
        self.find(T::PARAMETER)?.get()
    }

    pub(super) fn debug(&self, name: &str, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct(name)
            .field("message_type", &self.message_type())
            .field("compatibility", &self.compatibility())
            .field("parameters", &self.parameters())
            .finish()
    }
}

impl fmt::Debug for Frame<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.debug("Frame", f)
    }
}

/// The parameters of a message, in wire order.
#[derive(Clone)]
#[must_use]
pub struct Parameters<'a> {
    rest: &'a [u8],
    /// The length of the message, from which offsets are worked back.
    end: usize,
}

impl<'a> Iterator for Parameters<'a> {
    type Item = Parameter<'a>;

    #[inline]
    fn next(&mut self) -> Option<Parameter<'a>> {
        let offset = self.end - self.rest.len();
        let (octets, rest) = self.rest.split_at_checked(claimed_len(self.rest)?)?;
        self.rest = rest;
        Some(Parameter { octets, offset })
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (usize::from(!self.rest.is_empty()), Some(self.rest.len() / SHORTEST))
    }
}

impl FusedIterator for Parameters<'_> {}

impl fmt::Debug for Parameters<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.clone()).finish()
    }
}

/// One parameter of a message, known or not (Q.2763 5.5).
///
/// ```text
/// 1      name
/// 2-3    length of what follows
/// 4...   compatibility information, to the first octet with bit 8 set
/// ...    content
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Parameter<'a> {
    octets: &'a [u8],
    offset: usize,
}

impl<'a> Parameter<'a> {
    /// Frames the parameter that `octets` start with, at `offset` in its message, and gives what follows.
    #[inline]
    pub(super) fn split(octets: &'a [u8], offset: usize) -> Result<(Self, &'a [u8]), Error> {
        match claimed_len(octets).and_then(|len| octets.split_at_checked(len)) {
            Some((octets, rest)) if split_body(octets).is_some() => Ok((Self { octets, offset }, rest)),
            _ => Err(Self::framing_fault(octets, offset)),
        }
    }

    /// The parameter at `offset` in a message whose framing has been checked.
    #[inline]
    pub(super) fn at(message: &'a [u8], offset: usize) -> Option<Self> {
        Parameters { rest: message.get(offset..)?, end: message.len() }.next()
    }

    #[cold]
    fn framing_fault(octets: &[u8], offset: usize) -> Error {
        let subject = octets.first().and_then(|&code| ParameterName::new(code).name());
        let (subject, len) = (subject.unwrap_or("an unknown parameter"), octets.len());
        let finding = match claimed_len(octets).map(|claimed| octets.get(..claimed).ok_or(claimed)) {
            None => Finding::new(Code::BISUP_PARAMETER_CUT, offset).spanning(len).with(len, 0),
            Some(Err(claimed)) => Finding::new(Code::BISUP_PARAMETER_OVERRUN, offset + 1)
                .spanning(2)
                .with(claimed - HEADER_LEN, len - HEADER_LEN),
            Some(Ok(parameter)) => return compatibility_cut(parameter, offset, subject),
        };
        finding.about(subject).into_error()
    }

    /// The whole parameter, from its name on.
    #[inline]
    pub const fn as_bytes(&self) -> &'a [u8] {
        self.octets
    }

    /// Where the parameter starts in its message.
    #[inline]
    pub const fn offset(&self) -> usize {
        self.offset
    }

    /// The name, which may be one that the standard does not define.
    #[inline]
    pub fn name(&self) -> ParameterName {
        ParameterName::new(self.octets.first().copied().unwrap_or(0))
    }

    /// The second octet of the name, if the first is [`ParameterName::EXTENSION`] (5.10).
    /// It is also the first octet of the [`content`](Self::content).
    pub fn extended_name(&self) -> Option<u8> {
        self.content().first().copied().filter(|_| self.name() == ParameterName::EXTENSION)
    }

    /// What the sender asks of an exchange that does not know the parameter.
    #[inline]
    pub fn compatibility(&self) -> ParameterCompatibility<'a> {
        ParameterCompatibility::of_group(split_body(self.octets).unwrap_or_default().0)
    }

    /// The octets after the compatibility information.
    #[inline]
    pub fn content(&self) -> &'a [u8] {
        split_body(self.octets).unwrap_or_default().1
    }

    /// Where the content starts in the message.
    #[inline]
    pub(super) fn content_offset(&self) -> usize {
        self.offset + self.octets.len() - self.content().len()
    }

    /// The content as a `T`, if this is that parameter and is well formed.
    #[inline]
    pub fn get<T: ParameterView<'a>>(&self) -> Option<T> {
        if self.name() == T::PARAMETER { T::from_content(self.content()).ok() } else { None }
    }

    /// The content as the type that its name calls for, to match on.
    pub fn value(&self) -> ParameterValue<'a> {
        ParameterValue::parse(self.name(), self.content())
            .unwrap_or_else(|error| ParameterValue::Malformed(self.locate(error)))
    }

    /// Checks the content against its layout.
    #[inline]
    pub(super) fn validate(&self) -> Result<(), Error> {
        parameter::validate(self.name(), self.content()).map_err(|error| self.locate(error))
    }

    /// Moves an error in the content to its place in the message.
    /// With no content to point at, it points at the length.
    #[cold]
    pub(super) fn locate(&self, error: Error) -> Error {
        let finding = match self.content() {
            [] => error.finding().shifted(self.offset + 1).spanning(2),
            _ => error.finding().shifted(self.content_offset()),
        };
        finding.into_error()
    }
}

impl fmt::Debug for Parameter<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Parameter")
            .field("name", &self.name())
            .field("compatibility", &self.compatibility())
            .field("content", &Hex(self.content()))
            .finish()
    }
}
