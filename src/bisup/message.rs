//! A checked message, and the loop that checks it.

use core::fmt;

use super::frame::Header;
use super::parameter::{Lengths, ParameterName, ParameterView};
use super::{Frame, MessageCompatibility, MessageType, Parameter, Parameters, tables};
use crate::encode::Writer;
use crate::{Encode, Error};

/// All that the loop needs to know of each parameter.
struct Rules {
    always_valid: [Lengths; 256],
    /// A bit for each message type that takes the parameter.
    takers: [u32; 256],
}

#[allow(clippy::indexing_slicing)] // Runs at compile time.
static RULES: Rules = {
    let mut rules = Rules { always_valid: [Lengths::ANY; 256], takers: [0; 256] };
    let mut code = 0;
    while code < rules.takers.len() {
        let name = ParameterName::new(code as u8);
        (rules.always_valid[code], rules.takers[code]) = (name.always_valid_lengths(), tables::takers(name));
        code += 1;
    }
    rules
};

#[inline]
fn always_valid(code: u8) -> Lengths {
    RULES.always_valid.get(usize::from(code)).copied().unwrap_or(Lengths::ANY)
}

#[inline]
fn takers_of(code: u8) -> u32 {
    RULES.takers.get(usize::from(code)).copied().unwrap_or(0)
}

/// Whether `len` octets of content fit the layout of `name`, whatever they are.
#[inline]
pub(super) fn is_valid_by_length(name: ParameterName, len: usize) -> bool {
    u16::try_from(len).is_ok_and(|len| always_valid(name.value()).contains(len))
}

/// A B-ISUP message in which every known parameter fits its layout (Q.2763 5).
///
/// ```text
/// 1      type
/// 2-3    length of what follows
/// 4...   compatibility information, to the first octet with bit 8 set
/// ...    parameters
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Message<'a> {
    pub(super) frame: Frame<'a>,
    pub(super) recognised: bool,
}

impl<'a> Message<'a> {
    /// Checks one whole message, from its type on: the routing label is not part of it.
    ///
    /// Unknown types and parameters are no error. Their framing is checked, and they are kept.
    ///
    /// # Errors
    /// If the framing is broken, or a known parameter's content does not fit its layout.
    /// After the second, [`Frame::parse`] still reads the message.
    pub fn parse(octets: &'a [u8]) -> Result<Self, Error> {
        if let Some(frame) = Frame::with_four_octet_header(octets) {
            let mut takers = tables::bit(frame.message_type());
            if skip_valid_by_length(frame.parameter_octets(), &mut takers).is_empty() {
                return Ok(Self { frame, recognised: takers != 0 });
            }
        }
        Self::parse_any(octets)
    }

    /// Starts again from the type. Kept apart, so that the common message does not pay for its registers.
    #[inline(never)]
    fn parse_any(octets: &'a [u8]) -> Result<Self, Error> {
        let frame = Frame::parse_header(octets)?;
        let mut takers = tables::bit(frame.message_type());
        let mut rest = frame.parameter_octets();
        loop {
            rest = skip_valid_by_length(rest, &mut takers);
            let Some(&code) = rest.first() else { return Ok(Self { frame, recognised: takers != 0 }) };
            takers &= takers_of(code);
            rest = validate_first(rest, octets.len() - rest.len())?;
        }
    }

    /// The message's octets.
    #[inline]
    pub const fn as_bytes(&self) -> &'a [u8] {
        self.frame.as_bytes()
    }

    /// The same message, as framing only.
    #[inline]
    pub const fn frame(&self) -> Frame<'a> {
        self.frame
    }

    /// The type, which may be one that the standard does not define.
    #[inline]
    pub fn message_type(&self) -> MessageType {
        self.frame.message_type()
    }

    /// What the sender asks of an exchange that does not know the type.
    #[inline]
    pub fn compatibility(&self) -> MessageCompatibility<'a> {
        self.frame.compatibility()
    }

    /// Whether the standard defines the type, and lists every one of these parameters for it.
    /// `parse` has worked that out already.
    #[inline]
    pub const fn is_recognised(&self) -> bool {
        self.recognised
    }

    /// The parameters, known or not, in wire order.
    #[inline]
    pub const fn parameters(&self) -> Parameters<'a> {
        self.frame.parameters()
    }

    /// The first parameter with this name.
    #[inline]
    pub fn find(&self, name: ParameterName) -> Option<Parameter<'a>> {
        self.frame.find(name)
    }

    /// The first parameter of type `T`.
    #[inline]
    pub fn get<T: ParameterView<'a>>(&self) -> Option<T> {
        self.frame.get()
    }

    /// Every parameter of type `T`, in wire order. The notification is the one that may repeat.
    #[inline]
    pub fn get_all<T: ParameterView<'a>>(&self) -> impl Iterator<Item = T> + Clone + use<'a, T> {
        self.parameters().filter_map(|parameter| parameter.get())
    }
}

/// Skips the parameters that their lengths alone show to be well formed, which is nearly all.
/// It calls nothing, so that it runs in a few registers.
#[inline]
fn skip_valid_by_length<'a>(mut rest: &'a [u8], takers: &mut u32) -> &'a [u8] {
    while let Some((code, header, next)) = Header::split(rest)
        && always_valid(code).contains_that_of(header)
    {
        *takers &= takers_of(code);
        rest = next;
    }
    rest
}

/// Checks the parameter that `octets` start with in full, and gives what follows it.
#[cold]
#[inline(never)]
fn validate_first(octets: &[u8], offset: usize) -> Result<&[u8], Error> {
    let (parameter, rest) = Parameter::split(octets, offset)?;
    parameter.validate().map(|()| rest)
}

impl Encode for Message<'_> {
    #[inline]
    fn write(&self, writer: &mut Writer<'_>) {
        writer.put(self.as_bytes());
    }
}

impl<'a> From<Message<'a>> for Frame<'a> {
    #[inline]
    fn from(message: Message<'a>) -> Self {
        message.frame
    }
}

impl fmt::Debug for Message<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.frame.debug("Message", f)
    }
}
