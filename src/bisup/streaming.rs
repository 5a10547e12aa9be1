//! Reading messages off a stream of octets, as a nom parser.

use core::fmt;

use nom::error::{ErrorKind, ParseError};
use nom::{IResult, Needed};

use super::Message;
use super::frame::{SHORTEST, claimed_len};
use crate::Error;

/// The error of [`Message::parse_streaming`], and of the nom combinators around it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum StreamError {
    /// All of a message has come, and it is invalid.
    #[non_exhaustive]
    Invalid {
        /// What is wrong. The offset counts from the message's first octet.
        error: Error,
        /// How many octets to skip to reach the next message.
        len: usize,
    },
    /// A combinator failed.
    Nom(ErrorKind),
}

impl<'a> Message<'a> {
    /// Reads the message that `input` starts with, and gives what follows it.
    ///
    /// ```
    /// use ss7wire::bisup::Message;
    ///
    /// let stream = [0x10, 0, 9, 0x80, 0x03, 0, 5, 0x80, 0, 0, 0, 7, 0x0C];
    /// assert_eq!(Message::parse_streaming(&stream[..5]), Err(nom::Err::Incomplete(nom::Needed::new(7))));
    /// assert_eq!(Message::parse_streaming(&stream).map(|(rest, _)| rest), Ok(&[0x0C][..]));
    /// ```
    ///
    /// # Errors
    /// `Incomplete` with the number of octets still to come, which is exact once the length has been
    /// read and a lower bound before. `Failure` if the message is whole and invalid.
    pub fn parse_streaming(input: &'a [u8]) -> IResult<&'a [u8], Self, StreamError> {
        let len = claimed_len(input).unwrap_or(SHORTEST);
        let Some((octets, rest)) = input.split_at_checked(len) else {
            return Err(nom::Err::Incomplete(Needed::new(len - input.len())));
        };
        match Self::parse(octets) {
            Ok(message) => Ok((rest, message)),
            Err(error) => Err(nom::Err::Failure(StreamError::Invalid { error, len })),
        }
    }
}

impl<I> ParseError<I> for StreamError {
    fn from_error_kind(_: I, kind: ErrorKind) -> Self {
        Self::Nom(kind)
    }

    fn append(_: I, _: ErrorKind, inner: Self) -> Self {
        inner
    }
}

impl fmt::Display for StreamError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Invalid { error, .. } => error.fmt(f),
            Self::Nom(kind) => write!(f, "a parser failed: {}", kind.description()),
        }
    }
}

impl core::error::Error for StreamError {}
