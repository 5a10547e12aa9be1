//! Compatibility information: what a sender asks of an exchange that does not know an item.

use core::fmt;

use crate::encode::Writer;
use crate::format::{CodeTable, Subfield, Subfields};
use crate::{Code, Encode, Error, Finding};

pub(super) const LAST_OCTET: u8 = 0x80;
const END_NODE: u8 = 0x01;
const RELEASE_CALL: u8 = 0x02;
const SEND_NOTIFICATION: u8 = 0x04;
const DISCARD_MESSAGE: u8 = 0x08;
const MESSAGE_FALLBACK: u8 = 0x10;
const MESSAGE_INTERWORKING: u8 = 0x60;
const DISCARD_PARAMETER: u8 = 0x10;
const PARAMETER_FALLBACK: u8 = 0x60;
const PARAMETER_INTERWORKING: u8 = 0x03;

/// What to do with an unknown message that should be passed on, but cannot be.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum MessageFallback {
    /// Release the call.
    ReleaseCall = 0,
    /// Discard the message.
    DiscardMessage = 1,
}

impl MessageFallback {
    const TABLE: CodeTable =
        CodeTable { names: &[(0, "release_call"), (1, "discard_message")], assigned: &[] };

    #[inline]
    const fn read(octet: u8, mask: u8) -> Self {
        match (octet & mask) >> mask.trailing_zeros() {
            0 => Self::ReleaseCall,
            _ => Self::DiscardMessage,
        }
    }
}

/// What to do with an unknown parameter that should be passed on, but cannot be.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ParameterFallback {
    /// Release the call.
    ReleaseCall = 0,
    /// Discard the message.
    DiscardMessage = 1,
    /// Discard the parameter.
    DiscardParameter = 2,
    /// Reserved, and read as [`ReleaseCall`](Self::ReleaseCall).
    Reserved = 3,
}

impl ParameterFallback {
    const TABLE: CodeTable = CodeTable {
        names: &[(0, "release_call"), (1, "discard_message"), (2, "discard_parameter")],
        assigned: &[],
    };

    #[inline]
    const fn read(octet: u8, mask: u8) -> Self {
        match (octet & mask) >> mask.trailing_zeros() {
            0 => Self::ReleaseCall,
            1 => Self::DiscardMessage,
            2 => Self::DiscardParameter,
            _ => Self::Reserved,
        }
    }
}

/// What to do with an unknown message where broadband meets narrowband.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum MessageInterworking {
    /// Pass it on.
    PassOn = 0,
    /// Discard the message.
    DiscardMessage = 1,
    /// Release the call.
    ReleaseCall = 2,
    /// Reserved, and read as [`PassOn`](Self::PassOn).
    Reserved = 3,
}

impl MessageInterworking {
    const TABLE: CodeTable =
        CodeTable { names: &[(0, "pass_on"), (1, "discard_message"), (2, "release_call")], assigned: &[] };

    #[inline]
    const fn read(octet: u8, mask: u8) -> Self {
        match (octet & mask) >> mask.trailing_zeros() {
            0 => Self::PassOn,
            1 => Self::DiscardMessage,
            2 => Self::ReleaseCall,
            _ => Self::Reserved,
        }
    }
}

/// What to do with an unknown parameter where broadband meets narrowband.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ParameterInterworking {
    /// Pass it on.
    PassOn = 0,
    /// Discard the message.
    DiscardMessage = 1,
    /// Release the call.
    ReleaseCall = 2,
    /// Discard the parameter.
    DiscardParameter = 3,
}

impl ParameterInterworking {
    const TABLE: CodeTable = CodeTable {
        names: &[(0, "pass_on"), (1, "discard_message"), (2, "release_call"), (3, "discard_parameter")],
        assigned: &[],
    };

    #[inline]
    const fn read(octet: u8, mask: u8) -> Self {
        match (octet & mask) >> mask.trailing_zeros() {
            0 => Self::PassOn,
            1 => Self::DiscardMessage,
            2 => Self::ReleaseCall,
            _ => Self::DiscardParameter,
        }
    }
}

/// Splits `octets` after the first one that has bit 8 set.
#[inline]
pub(super) fn split_group(octets: &[u8]) -> Option<(&[u8], &[u8])> {
    match octets {
        [LAST_OCTET..=u8::MAX, ..] => octets.split_at_checked(1),
        [_, LAST_OCTET..=u8::MAX, ..] => octets.split_at_checked(2),
        _ => octets.split_at_checked(octets.iter().position(|octet| octet & LAST_OCTET != 0)? + 1),
    }
}

/// Refuses anything but one whole group.
fn whole_group(octets: &[u8]) -> Result<&[u8], Error> {
    match split_group(octets) {
        Some((group, [])) => Ok(group),
        Some((group, _)) => Err(crate::format::wrong_length("compatibility", octets.len(), group.len())),
        None => Err(Finding::new(Code::BISUP_COMPATIBILITY_CUT, 0).spanning(octets.len()).into_error()),
    }
}

const fn replace(octet: u8, mask: u8, value: u8) -> u8 {
    octet & !mask | value << mask.trailing_zeros()
}

/// Gives both kinds a getter and a setter for each flag of their first octet.
macro_rules! flags {
    ($($(#[$doc:meta])* $get:ident, $set:ident, $mask:ident;)*) => {$(
        $(#[$doc])*
        #[inline]
        pub const fn $get(&self) -> bool {
            self.first & $mask != 0
        }

        #[doc = concat!("Sets [`", stringify!($get), "`](Self::", stringify!($get), ").")]
        #[inline]
        #[must_use]
        pub const fn $set(self, flag: bool) -> Self {
            Self { first: replace(self.first, $mask, flag as u8), ..self }
        }
    )*};
}

const END_NODE_FIELD: Subfield = Subfield::flag("end_node_interpretation", 0, END_NODE);
const RELEASE_CALL_FIELD: Subfield = Subfield::flag("release_call", 0, RELEASE_CALL);
const SEND_NOTIFICATION_FIELD: Subfield = Subfield::flag("send_notification", 0, SEND_NOTIFICATION);
const DISCARD_MESSAGE_FIELD: Subfield = Subfield::flag("discard_message", 0, DISCARD_MESSAGE);

/// The compatibility information of a message (Q.2763 6.4).
///
/// ```text
///    8     7-6           5            4        3       2        1
/// 1  ext.  interworking  pass on not  discard  notify  release  end node
///                        possible     message          call
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct MessageCompatibility<'a> {
    first: u8,
    extension: &'a [u8],
}

impl<'a> MessageCompatibility<'a> {
    pub(super) const FIELDS: Subfields = Subfields(&[
        Subfield::code("interworking", 0, MESSAGE_INTERWORKING, &MessageInterworking::TABLE),
        Subfield::code("pass_on_not_possible", 0, MESSAGE_FALLBACK, &MessageFallback::TABLE),
        DISCARD_MESSAGE_FIELD,
        SEND_NOTIFICATION_FIELD,
        RELEASE_CALL_FIELD,
        END_NODE_FIELD,
    ]);

    /// One octet with every instruction 0: pass the message on, or else release the call.
    #[inline]
    pub const fn new() -> Self {
        Self { first: LAST_OCTET, extension: &[] }
    }

    /// Reads the instruction octet and any that extend it.
    ///
    /// # Errors
    /// Unless bit 8 is set in the last octet, and in no other.
    pub fn parse(octets: &'a [u8]) -> Result<Self, Error> {
        whole_group(octets).map(Self::of_group)
    }

    #[inline]
    pub(super) fn of_group(group: &'a [u8]) -> Self {
        group.split_first().map_or(Self::new(), |(&first, extension)| Self { first, extension })
    }

    flags! {
        /// Whether a transit exchange follows the instructions as an end node does.
        /// If not, it passes the item on.
        end_node_interpretation, with_end_node_interpretation, END_NODE;
        /// Whether to release the call.
        release_call, with_release_call, RELEASE_CALL;
        /// Whether to tell the sender of a discard.
        send_notification, with_send_notification, SEND_NOTIFICATION;
        /// Whether to discard the message.
        discard_message, with_discard_message, DISCARD_MESSAGE;
    }

    /// What to do if the message should be passed on, but cannot be.
    #[inline]
    pub const fn pass_on_not_possible(&self) -> MessageFallback {
        MessageFallback::read(self.first, MESSAGE_FALLBACK)
    }

    /// Sets [`pass_on_not_possible`](Self::pass_on_not_possible).
    #[inline]
    #[must_use]
    pub const fn with_pass_on_not_possible(self, fallback: MessageFallback) -> Self {
        Self { first: replace(self.first, MESSAGE_FALLBACK, fallback as u8), ..self }
    }

    /// What to do where broadband meets narrowband.
    #[inline]
    pub const fn interworking(&self) -> MessageInterworking {
        MessageInterworking::read(self.first, MESSAGE_INTERWORKING)
    }

    /// Sets [`interworking`](Self::interworking).
    #[inline]
    #[must_use]
    pub const fn with_interworking(self, action: MessageInterworking) -> Self {
        Self { first: replace(self.first, MESSAGE_INTERWORKING, action as u8), ..self }
    }

    /// The octets after the first, which the standard does not define.
    #[inline]
    pub const fn extension_octets(&self) -> &'a [u8] {
        self.extension
    }
}

/// The compatibility information of a parameter (Q.2763 6.5).
///
/// ```text
///     8     7-6          5          4        3       2        1
/// 1   ext.  pass on not  discard    discard  notify  release  end node
///           possible     parameter  message          call
/// 1a  ext.  spare (7-3)                              interworking (2-1)
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ParameterCompatibility<'a> {
    first: u8,
    /// Octet 1a, or just the last-octet bit where there is none.
    second: u8,
    extension: &'a [u8],
}

impl<'a> ParameterCompatibility<'a> {
    pub(super) const FIELDS: Subfields = Subfields(&[
        Subfield::code("pass_on_not_possible", 0, PARAMETER_FALLBACK, &ParameterFallback::TABLE),
        Subfield::flag("discard_parameter", 0, DISCARD_PARAMETER),
        DISCARD_MESSAGE_FIELD,
        SEND_NOTIFICATION_FIELD,
        RELEASE_CALL_FIELD,
        END_NODE_FIELD,
        Subfield::spare("spare", 1, 0x7C),
        Subfield::code("interworking", 1, PARAMETER_INTERWORKING, &ParameterInterworking::TABLE),
    ]);

    /// One octet with every instruction 0: pass the parameter on, or else release the call.
    #[inline]
    pub const fn new() -> Self {
        Self { first: LAST_OCTET, second: LAST_OCTET, extension: &[] }
    }

    /// Reads the instruction octets and any that extend them.
    ///
    /// # Errors
    /// Unless bit 8 is set in the last octet, and in no other.
    pub fn parse(octets: &'a [u8]) -> Result<Self, Error> {
        whole_group(octets).map(Self::of_group)
    }

    #[inline]
    pub(super) fn of_group(group: &'a [u8]) -> Self {
        match *group {
            [] => Self::new(),
            [first] => Self { first, ..Self::new() },
            [first, second, ref extension @ ..] => Self { first, second, extension },
        }
    }

    flags! {
        /// Whether a transit exchange follows the instructions as an end node does.
        /// If not, it passes the item on.
        end_node_interpretation, with_end_node_interpretation, END_NODE;
        /// Whether to release the call.
        release_call, with_release_call, RELEASE_CALL;
        /// Whether to tell the sender of a discard.
        send_notification, with_send_notification, SEND_NOTIFICATION;
        /// Whether to discard the message.
        discard_message, with_discard_message, DISCARD_MESSAGE;
        /// Whether to discard the parameter.
        discard_parameter, with_discard_parameter, DISCARD_PARAMETER;
    }

    /// What to do if the parameter should be passed on, but cannot be.
    #[inline]
    pub const fn pass_on_not_possible(&self) -> ParameterFallback {
        ParameterFallback::read(self.first, PARAMETER_FALLBACK)
    }

    /// Sets [`pass_on_not_possible`](Self::pass_on_not_possible).
    #[inline]
    #[must_use]
    pub const fn with_pass_on_not_possible(self, fallback: ParameterFallback) -> Self {
        Self { first: replace(self.first, PARAMETER_FALLBACK, fallback as u8), ..self }
    }

    /// What to do where broadband meets narrowband. `None` if octet 1a is absent.
    #[inline]
    pub const fn interworking(&self) -> Option<ParameterInterworking> {
        match self.first & LAST_OCTET {
            0 => Some(ParameterInterworking::read(self.second, PARAMETER_INTERWORKING)),
            _ => None,
        }
    }

    /// Sets [`interworking`](Self::interworking), which adds octet 1a.
    #[inline]
    #[must_use]
    pub const fn with_interworking(self, action: ParameterInterworking) -> Self {
        let second = replace(self.second, PARAMETER_INTERWORKING, action as u8);
        Self { first: self.first & !LAST_OCTET, second, ..self }
    }

    /// The octets after 1a, which the standard does not define.
    #[inline]
    pub const fn extension_octets(&self) -> &'a [u8] {
        self.extension
    }

    #[inline]
    pub(super) const fn octet_count(&self) -> usize {
        if self.first & LAST_OCTET != 0 { 1 } else { 2 + self.extension.len() }
    }

    /// Writes the octets after `header`, in one piece if there are no more than the defined ones.
    #[inline]
    pub(super) fn write_after(&self, [a, b, c]: [u8; 3], writer: &mut Writer<'_>) {
        if self.first & LAST_OCTET != 0 {
            writer.put_array([a, b, c, self.first]);
        } else {
            writer.put_array([a, b, c, self.first, self.second]);
            put_any(self.extension, writer);
        }
    }
}

/// Spares the usual case, where there is nothing to copy, the call that copies.
#[inline]
fn put_any(octets: &[u8], writer: &mut Writer<'_>) {
    if !octets.is_empty() {
        writer.put(octets);
    }
}

impl Default for MessageCompatibility<'_> {
    fn default() -> Self {
        Self::new()
    }
}

impl Default for ParameterCompatibility<'_> {
    fn default() -> Self {
        Self::new()
    }
}

impl Encode for MessageCompatibility<'_> {
    #[inline]
    fn write(&self, writer: &mut Writer<'_>) {
        writer.put_u8(self.first);
        put_any(self.extension, writer);
    }
}

impl Encode for ParameterCompatibility<'_> {
    #[inline]
    fn write(&self, writer: &mut Writer<'_>) {
        writer.put_u8(self.first);
        if self.first & LAST_OCTET == 0 {
            writer.put_u8(self.second);
            put_any(self.extension, writer);
        }
    }
}

impl fmt::Debug for MessageCompatibility<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "MessageCompatibility({:02X}{})", self.first, crate::inspect::Hex(self.extension))
    }
}

impl fmt::Debug for ParameterCompatibility<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "ParameterCompatibility({:02X}", self.first)?;
        if self.first & LAST_OCTET == 0 {
            write!(f, "{:02X}{}", self.second, crate::inspect::Hex(self.extension))?;
        }
        f.write_str(")")
    }
}
