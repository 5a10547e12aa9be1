//! What a call's messages did, in eight octets a deed. The rules and the SSF's state are read from this.

use super::Side;
use crate::bisup::MessageType;
use crate::inap::Operation;
use crate::inap::OperationKind;

/// The most deeds that a call keeps. Each rule looks back over them, so this also bounds its time.
pub(super) const MOST_DEEDS: usize = 512;

#[derive(Clone, Copy, Debug)]
pub(super) struct Deed {
    /// The message's index in its call.
    pub at: u16,
    pub side: Side,
    pub act: Act,
}

/// An invoke is followed by what its argument says.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Act {
    Invoke {
        id: i8,
        kind: Kind,
        code: ShortCode,
    },
    Link {
        id: i8,
    },
    Result {
        id: i8,
        is_last: bool,
        code: ShortCode,
    },
    Error {
        id: i8,
    },
    /// An End or an Abort.
    Close,

    /// The SSF has come to wait for an instruction.
    Wait {
        is_before_routing: bool,
    },
    /// `repeats` if one arming may give many reports.
    Arm {
        event: u8,
        leg: Leg,
        mode: Mode,
        repeats: bool,
    },
    /// `mode` is what the report says of itself. If it says nothing, it is a request.
    Event {
        event: u8,
        leg: Leg,
        mode: Option<Mode>,
    },
    /// Of the whole call, at once.
    Release,
    Cancel {
        id: i8,
    },
    CancelAll,
    /// This announcement asks for no report.
    Unreported {
        id: i8,
    },
    /// The SRF may hang up by itself.
    MayHangUp,
    Information {
        leg: Leg,
    },
    /// A CAMEL call period, for the party that pays and the connection that is timed.
    Period {
        payer: Leg,
        timed: u8,
    },

    NewLeg(u8),
    UsedLeg(u8),
    NewSegment(u8),
    UsedSegment(u8),
    MergedSegment(u8),

    Bisup(MessageType),
}

/// What the rules need to know of an operation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Initial,
    DetectionPoint,
    Routing,
    Resumption,
    Release,
    Arming,
    Event,
    Charging,
    ChargingReport,
    Information,
    InformationReport,
    ChargingEvents,
    ChargingEvent,
    OtherRequest,
    OtherReport,
    Resource,
    TemporaryConnection,
    Disconnection,
    Announcement,
    Prompt,
    Script,
    OtherInteraction,
    ResourceReport,
    Cancel,
    Status,
    Attempt,
    Leg,
    /// Of CAMEL's SMS or GPRS, which have other state models.
    NoCall,
    Neutral,
    Unknown,
}

impl Kind {
    pub fn of(operation: Operation) -> Self {
        use OperationKind as Group;
        match (operation.kind(), operation.name()) {
            (None, _) => Self::Unknown,
            (_, name) if name.ends_with("SMS") || name.ends_with("GPRS") => Self::NoCall,
            (_, "requestReportSMSEvent" | "requestReportGPRSEvent") => Self::NoCall,
            (Some(group), name) => match (group, name) {
                (Group::Trigger, _) => Self::Initial,
                (Group::TriggerOrEvent, _) => Self::DetectionPoint,
                (Group::Routing, _) => Self::Routing,
                (Group::Resumption, _) => Self::Resumption,
                (Group::Release, _) => Self::Release,
                (Group::Event, _) => Self::Event,
                (Group::Request, "requestReportBCSMEvent") => Self::Arming,
                (Group::Request, "applyCharging") => Self::Charging,
                (Group::Request, "callInformationRequest") => Self::Information,
                (Group::Request, "requestNotificationChargingEvent") => Self::ChargingEvents,
                (Group::Request, _) => Self::OtherRequest,
                (Group::Report, "applyChargingReport") => Self::ChargingReport,
                (Group::Report, "callInformationReport") => Self::InformationReport,
                (Group::Report, "eventNotificationCharging") => Self::ChargingEvent,
                (Group::Report, _) => Self::OtherReport,
                (Group::ResourceConnect, "establishTemporaryConnection") => Self::TemporaryConnection,
                (Group::ResourceConnect, _) => Self::Resource,
                (Group::ResourceDisconnect, _) => Self::Disconnection,
                (Group::Srf, "playAnnouncement") => Self::Announcement,
                (Group::Srf, "promptAndCollectUserInformation" | "promptAndReceiveMessage") => Self::Prompt,
                (Group::Srf, "scriptRun") => Self::Script,
                (Group::Srf, _) => Self::OtherInteraction,
                (Group::SrfReport, "specializedResourceReport") => Self::ResourceReport,
                (Group::Cancel, _) => Self::Cancel,
                (Group::Management, _) if name.contains("Status") => Self::Status,
                (Group::Leg, "initiateCallAttempt") => Self::Attempt,
                (Group::Leg, _) => Self::Leg,
                _ => Self::Neutral,
            },
        }
    }

    pub fn resumes(self) -> bool {
        matches!(self, Self::Routing | Self::Resumption)
    }

    pub fn connects(self) -> bool {
        matches!(self, Self::Resource | Self::TemporaryConnection)
    }

    /// Whether it asks for a report other than an event's.
    pub fn requests(self) -> bool {
        matches!(self, Self::Charging | Self::Information | Self::ChargingEvents | Self::OtherRequest)
    }

    pub fn instructs_resource(self) -> bool {
        matches!(self, Self::Announcement | Self::Prompt | Self::Script | Self::OtherInteraction)
    }

    pub fn is_announcement_or_prompt(self) -> bool {
        matches!(self, Self::Announcement | Self::Prompt)
    }
}

/// A local operation code of up to 16 bits, or none.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct ShortCode([u8; 2]);

impl ShortCode {
    pub fn new(code: Option<i64>) -> Self {
        Self(code.and_then(|code| code.try_into().ok()).unwrap_or(i16::MIN).to_le_bytes())
    }

    pub fn get(self) -> Option<i64> {
        Some(i16::from_le_bytes(self.0)).filter(|&code| code != i16::MIN).map(i64::from)
    }
}

/// A leg's number, or 0 if the message names none.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Leg(pub u8);

impl Leg {
    pub const UNNAMED: Self = Self(0);
    pub const CALLER: Self = Self(1);
    pub const CALLED: Self = Self(2);

    /// Editions differ on the defaults, so legs differ only if both are named.
    pub fn may_be(self, other: Self) -> bool {
        self == other || self == Self::UNNAMED || other == Self::UNNAMED
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Mode {
    /// `interrupted`, or a request.
    Request,
    /// `notifyAndContinue`, or a notification.
    Notification,
    Transparent,
}

/// The values of `EventTypeBCSM`, which are the same in every dialect.
pub(super) mod event {
    pub const O_ANSWER: u8 = 7;
    pub const O_DISCONNECT: u8 = 9;
    pub const T_ANSWER: u8 = 15;
    /// Attempt, authorized, collected and analysed.
    pub const BEFORE_ROUTING: [u8; 6] = [1, 2, 3, 12, 22, 23];
    /// Route failure, busy and no answer.
    pub const O_FAILURES: [u8; 3] = [4, 5, 6];
    pub const T_FAILURES: [u8; 2] = [13, 14];
    pub const ROUTE_FAILURE: u8 = 4;
    pub const O_SEIZED: u8 = 19;
    pub const T_ACCEPTED: u8 = 27;
    pub const DISCONNECTS: [u8; 2] = [9, 17];
    pub const ABANDONS: [u8; 2] = [10, 18];
    /// Mid-call events, and CAMEL's changes of position and of service.
    pub const REPEATING: [u8; 6] = [8, 16, 50, 51, 52, 53];

    pub fn is_failure(event: u8) -> bool {
        O_FAILURES.contains(&event) || T_FAILURES.contains(&event)
    }

    pub fn is_hang_up(event: u8) -> bool {
        DISCONNECTS.contains(&event) || ABANDONS.contains(&event)
    }

    /// Whether only the called party's leg can meet it.
    pub fn is_of_called_party(event: u8) -> bool {
        is_failure(event) || [O_ANSWER, T_ANSWER, O_SEIZED, T_ACCEPTED].contains(&event)
    }
}

impl Act {
    pub fn kind(self) -> Option<Kind> {
        if let Self::Invoke { kind, .. } = self { Some(kind) } else { None }
    }

    pub fn is(self, test: impl Fn(Kind) -> bool) -> bool {
        self.kind().is_some_and(test)
    }

    /// Whether the SSF waits for an instruction after it.
    pub fn suspends(self) -> bool {
        matches!(self, Self::Wait { .. } | Self::Event { mode: None | Some(Mode::Request), .. })
    }

    pub fn arms(self) -> bool {
        matches!(self, Self::Arm { mode: Mode::Request | Mode::Notification, .. })
    }
}

/// The request for a charging or information report that has had no report, and was not cancelled.
pub(super) fn outstanding(history: &[Deed]) -> Option<&Deed> {
    let (mut charging, mut information, mut unreported) = (None, None, 0_u32);
    for deed in history {
        match deed.act.kind() {
            Some(Kind::Charging) => charging = Some(deed),
            Some(Kind::ChargingReport) => charging = None,
            Some(Kind::Information) => (information, unreported) = (Some(deed), unreported + 1),
            Some(Kind::InformationReport) => unreported = unreported.saturating_sub(1),
            _ if deed.act == Act::CancelAll => (charging, unreported) = (None, 0),
            _ => {}
        }
    }
    charging.or(information.filter(|_| unreported > 0))
}
