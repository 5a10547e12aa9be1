//! What the caller's side is told of a diversion.

use crate::common::{Presentation, RedirectionReason};
use crate::format::code_point;

code_point! {
    /// What the diverting user lets the caller know.
    pub struct NotificationOption(u8) {
        UNKNOWN = 0 => "unknown",
        NOT_ALLOWED = 1 => "not_allowed",
        ALLOWED_WITH_NUMBER = 2 => "allowed_with_number",
        ALLOWED_WITHOUT_NUMBER = 3 => "allowed_without_number",
    }
}

fixed_layout! {
    /// Call diversion information (Q.2763 7.12).
    ///
    /// ```text
    /// 1  spare (8), reason (7-4), notification option (3-1)
    /// ```
    ///
    /// **Inferred** from ISUP's parameter of the same code, since the figure is lost.
    pub struct CallDiversionInformation([u8; 1]) as "call_diversion_information", spare 0x80 {
        /// Why the call was diverted.
        reason: RedirectionReason = code(0, 0x78),
        /// What the diverting user lets the caller know.
        notification_option: NotificationOption = code(0, 0x07),
    }
    CallDiversionInformationBuilder(reason: RedirectionReason);
}

fixed_layout! {
    /// Call diversion may occur (Q.2763 7.13).
    ///
    /// ```text
    /// 1  spare (8-2), may occur (1)
    /// ```
    pub struct CallDiversionMayOccur([u8; 1]) as "call_diversion_may_occur", spare 0xFE {
        /// Whether the call may yet be diverted.
        may_occur: bool = flag(0, 0x01).required(),
    }
    CallDiversionMayOccurBuilder(may_occur: bool);
}

fixed_layout! {
    /// Redirection number restriction (Q.2763 7.51).
    ///
    /// ```text
    /// 1  spare (8-3), presentation (2-1)
    /// ```
    ///
    /// **Inferred** from ISUP's parameter of the same code, since the figure is lost.
    pub struct RedirectionNumberRestriction([u8; 1]) as "redirection_number_restriction", spare 0xFC {
        /// Whether the redirection number may be shown: allowed, or restricted.
        presentation: Presentation = code(0, 0x03).without(&[2, 3]).required(),
    }
    RedirectionNumberRestrictionBuilder(presentation: Presentation);
}
