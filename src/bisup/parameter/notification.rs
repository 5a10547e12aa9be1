//! The notification: news of a supplementary service, for the user.

use core::fmt;

use super::EncodeParameter;
use super::continuation::{EXTENSION, EXTENSION_OCTETS};
use crate::compose::{Data, Outcome, Problem};
use crate::encode::Writer;
use crate::format::{Format, Head, Subfield, Subfields, code_point, view, visit_octets, wrong_length};
use crate::inspect::Visitor;
use crate::{Encode, Error};

code_point! {
    /// What a [`Notification`] tells the user.
    pub struct NotificationIndicator(u8) {
        USER_SUSPENDED = 0x00 => "user_suspended",
        USER_RESUMED = 0x01 => "user_resumed",
        BEARER_SERVICE_CHANGE = 0x02 => "bearer_service_change",
        ASN1_COMPONENT = 0x03 => "asn1_component",
        CALL_COMPLETION_DELAY = 0x04 => "call_completion_delay",
        CONFERENCE_ESTABLISHED = 0x42 => "conference_established",
        CONFERENCE_DISCONNECTED = 0x43 => "conference_disconnected",
        OTHER_PARTY_ADDED = 0x44 => "other_party_added",
        ISOLATED = 0x45 => "isolated",
        REATTACHED = 0x46 => "reattached",
        OTHER_PARTY_ISOLATED = 0x47 => "other_party_isolated",
        OTHER_PARTY_REATTACHED = 0x48 => "other_party_reattached",
        OTHER_PARTY_SPLIT = 0x49 => "other_party_split",
        OTHER_PARTY_DISCONNECTED = 0x4A => "other_party_disconnected",
        CONFERENCE_FLOATING = 0x4B => "conference_floating",
        CALL_IS_WAITING = 0x60 => "call_is_waiting",
        DIVERSION_ACTIVATED = 0x68 => "diversion_activated",
        CALL_TRANSFER_ALERTING = 0x69 => "call_transfer_alerting",
        CALL_TRANSFER_ACTIVE = 0x6A => "call_transfer_active",
        REMOTE_HOLD = 0x79 => "remote_hold",
        REMOTE_RETRIEVAL = 0x7A => "remote_retrieval",
        CALL_IS_DIVERTING = 0x7B => "call_is_diverting",
    }
}

const INDICATOR: Subfield = Subfield::code("indicator", 0, 0x7F, &NotificationIndicator::TABLE).required();
const FIELDS: Subfields = Subfields(&[EXTENSION, INDICATOR]);

view! {
    /// Notification (Q.2763 7.41). It is the one parameter that a message may repeat.
    ///
    /// ```text
    /// 1  ext. (8), indicator (7-1)
    /// ```
    ///
    /// **Inferred** from the text and from ISUP, since the figure is lost.
    pub struct Notification;
}

impl<'a> Notification<'a> {
    /// What the user is told.
    #[inline]
    pub fn indicator(&self) -> NotificationIndicator {
        NotificationIndicator::new(INDICATOR.get_u8(self.content))
    }

    /// What follows an extension bit of 0. The standard defines no such octet.
    #[inline]
    pub fn extension_octets(&self) -> &'a [u8] {
        self.content.get(1..).unwrap_or_default()
    }

    /// A builder for a notification of this event.
    #[inline]
    pub fn builder(indicator: NotificationIndicator) -> NotificationBuilder {
        let mut head = const { Head::new(FIELDS) };
        head.set(&INDICATOR, indicator);
        NotificationBuilder { head }
    }
}

impl<'a> Format<'a> for Notification<'a> {
    const NAME: &'static str = Self::PARAMETER.label();

    #[inline]
    fn from_content(content: &'a [u8]) -> Result<Self, Error> {
        match content.len() {
            1 => Ok(Self { content }),
            2.. if !EXTENSION.is_set(content) => Ok(Self { content }),
            len => Err(wrong_length(Self::NAME, len, 1)),
        }
    }

    fn visit<V: Visitor + ?Sized>(&self, base: usize, visitor: &mut V) {
        FIELDS.visit(self.content, base, visitor);
        visit_octets(EXTENSION_OCTETS, self.extension_octets(), base + 1, visitor);
    }

    fn compose<'d>(fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
        fields.record(FIELDS.names().chain([EXTENSION_OCTETS]))?;
        let first = FIELDS.compose::<1>(fields)?;
        writer.put_array(first);
        let Some(more) = fields.get(EXTENSION_OCTETS) else { return Ok(()) };
        match more.hex()?.len() {
            len @ 1.. if EXTENSION.is_set(&first) => {
                Err(more.mistake(Problem::Refused(wrong_length(Self::NAME, 1 + len, 1))))
            }
            _ => more.write_hex(writer),
        }
    }

    fn describe(f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{FIELDS}")
    }

    #[cfg(feature = "arbitrary")]
    fn generate(source: &mut arbitrary::Unstructured<'_>, writer: &mut Writer<'_>) -> arbitrary::Result<()> {
        FIELDS.generate::<1>(source).map(|content| writer.put_array(content))
    }
}

/// Builds the content of [`Notification`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct NotificationBuilder {
    head: Head<1>,
}

impl Encode for NotificationBuilder {
    #[inline]
    fn write(&self, writer: &mut Writer<'_>) {
        self.head.write(writer);
    }
}
