//! What the caller's side is told of a diversion.

use super::EncodeParameter;
use crate::common::{Presentation, RedirectionReason};
use crate::format::{Fixed, Head, Subfield, accessors, builder, code_point, view};

code_point! {
    /// What the diverting user lets the caller know.
    pub struct NotificationOption(u8) {
        UNKNOWN = 0 => "unknown",
        NOT_ALLOWED = 1 => "not_allowed",
        ALLOWED_WITH_NUMBER = 2 => "allowed_with_number",
        ALLOWED_WITHOUT_NUMBER = 3 => "allowed_without_number",
    }
}

const REASON: Subfield = Subfield::code("reason", 0, 0x78, &RedirectionReason::TABLE);
const NOTIFICATION_OPTION: Subfield =
    Subfield::code("notification_option", 0, 0x07, &NotificationOption::TABLE);

view! {
    /// Call diversion information (Q.2763 7.12).
    ///
    /// ```text
    /// 1  spare (8), reason (7-4), notification option (3-1)
    /// ```
    ///
    /// **Inferred** from ISUP's parameter of the same code, since the figure is lost.
    pub struct CallDiversionInformation: Fixed<1> = Fixed::new(
        Self::PARAMETER.label(),
        &[Subfield::spare("spare", 0, 0x80), REASON, NOTIFICATION_OPTION],
    );
}

builder! {
    pub struct CallDiversionInformationBuilder { head: Head<1> }
    /// A builder. A field that is not given here starts as 0.
    pub fn CallDiversionInformation::builder(reason: RedirectionReason);
}

accessors! {
    CallDiversionInformation, CallDiversionInformationBuilder;
    /// Why the call was diverted.
    reason: RedirectionReason = REASON;
    /// What the diverting user lets the caller know.
    notification_option: NotificationOption = NOTIFICATION_OPTION;
}

const MAY_OCCUR: Subfield = Subfield::flag("may_occur", 0, 0x01).required();

view! {
    /// Call diversion may occur (Q.2763 7.13).
    ///
    /// ```text
    /// 1  spare (8-2), may occur (1)
    /// ```
    pub struct CallDiversionMayOccur: Fixed<1> =
        Fixed::new(Self::PARAMETER.label(), &[Subfield::spare("spare", 0, 0xFE), MAY_OCCUR]);
}

builder! {
    pub struct CallDiversionMayOccurBuilder { head: Head<1> }
    /// A builder with this value.
    pub fn CallDiversionMayOccur::builder(may_occur: bool);
}

accessors! {
    CallDiversionMayOccur, CallDiversionMayOccurBuilder;
    /// Whether the call may yet be diverted.
    may_occur: bool = MAY_OCCUR;
}

const PRESENTATION: Subfield =
    Subfield::code("presentation", 0, 0x03, &Presentation::TABLE).without(&[2, 3]).required();

view! {
    /// Redirection number restriction (Q.2763 7.51).
    ///
    /// ```text
    /// 1  spare (8-3), presentation (2-1)
    /// ```
    ///
    /// **Inferred** from ISUP's parameter of the same code, since the figure is lost.
    pub struct RedirectionNumberRestriction: Fixed<1> =
        Fixed::new(Self::PARAMETER.label(), &[Subfield::spare("spare", 0, 0xFC), PRESENTATION]);
}

builder! {
    pub struct RedirectionNumberRestrictionBuilder { head: Head<1> }
    /// A builder with this value.
    pub fn RedirectionNumberRestriction::builder(presentation: Presentation);
}

accessors! {
    RedirectionNumberRestriction, RedirectionNumberRestrictionBuilder;
    /// Whether the redirection number may be shown: allowed, or restricted.
    presentation: Presentation = PRESENTATION;
}
