//! Where a broadband release cause takes the call model (Q.1237 6.3.5, Tables 1 and 2).
//!
//! ```
//! use ss7wire::common::CauseValue;
//! use ss7wire::inap::cs3::EventTypeBcsm;
//! use ss7wire::inap::detection_point::{PointInCall, Transition};
//!
//! let busy = Transition::DetectionPoint(EventTypeBcsm::O_CALLED_PARTY_BUSY);
//! assert_eq!(PointInCall::SendCall.on_release(CauseValue::NO_VPCI_VCI_AVAILABLE), Some(busy));
//! assert_eq!(PointInCall::SendCall.on_release(CauseValue::NORMAL_CALL_CLEARING), None);
//! ```
//!
//! The tables have six causes. The narrowband ones are in Q.1238.2, and are not covered here.
//!
//! # Where the text is unclear
//!
//! - Table 1's two columns for the stable call are headed only by notes. Note 2 gives the second to
//!   O_Active, so the first is **inferred** to be for Send_Call and O_Alerting.
//! - T_Alerting is listed under call set-up, but has its own column in Table 2. The column is followed.
//! - Note 2 of Table 2 keeps Authorize_Termination_Attempt from T_Busy, and names nothing in its
//!   place. The exception is **inferred**.
//! - No cell refers to Notes 1 and 3 of Table 2. Note 3 sends any cause in O_Active or T_Active to
//!   the disconnect detection point, yet the cells there all give the exception. The cells are followed.

use super::cs3::EventTypeBcsm;
use crate::common::CauseValue;

/// A state of the originating or the terminating call model, in which a release can arrive.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[doc(alias = "PIC")]
#[non_exhaustive]
pub enum PointInCall {
    /// Originating: the caller's right to call is checked.
    AuthorizeOriginationAttempt,
    /// Originating: digits are collected.
    CollectInformation,
    /// Originating: the digits are translated to a routing address.
    AnalyseInformation,
    /// Originating: a route is chosen.
    SelectRoute,
    /// Originating: the caller's right to this call is checked.
    AuthorizeCallSetup,
    /// Originating: the call is offered to the terminating half.
    SendCall,
    /// Originating: the called party is being alerted.
    OAlerting,
    /// Originating: the call has been answered.
    OActive,
    /// Originating: the called party has suspended the call.
    OSuspended,
    /// Terminating: the right to reach the called party is checked.
    AuthorizeTerminationAttempt,
    /// Terminating: a free access is chosen.
    SelectFacility,
    /// Terminating: the call is offered to the called party.
    PresentCall,
    /// Terminating: the called party is being alerted.
    TAlerting,
    /// Terminating: the call has been answered.
    TActive,
    /// Terminating: the called party has suspended the call.
    TSuspended,
}

/// Where the call model goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Transition {
    /// To the detection point of this event. Route_Select_Failure is reached from Send_Call and
    /// O_Alerting only when no other number is left to try.
    DetectionPoint(EventTypeBcsm),
    /// To O_Exception or T_Exception. An operator may choose a detection point instead.
    Exception,
}

/// The rows of the tables are of two kinds.
enum Failure {
    /// The called side has no channel.
    Channel,
    /// The route cannot carry the call.
    Route,
}

impl PointInCall {
    /// Where a release with `cause` leads from here, or `None` if that is not a broadband cause.
    pub const fn on_release(self, cause: CauseValue) -> Option<Transition> {
        let failure = match cause {
            CauseValue::REQUESTED_VPCI_VCI_NOT_AVAILABLE | CauseValue::NO_VPCI_VCI_AVAILABLE => {
                Failure::Channel
            }
            CauseValue::VPCI_VCI_ASSIGNMENT_FAILURE
            | CauseValue::USER_CELL_RATE_NOT_AVAILABLE
            | CauseValue::UNSUPPORTED_TRAFFIC_PARAMETERS
            | CauseValue::AAL_PARAMETERS_NOT_SUPPORTED => Failure::Route,
            _ => return None,
        };
        let event = match (failure, self) {
            (Failure::Channel, Self::SendCall | Self::OAlerting) => EventTypeBcsm::O_CALLED_PARTY_BUSY,
            (Failure::Channel, Self::SelectFacility | Self::PresentCall | Self::TAlerting) => {
                EventTypeBcsm::T_BUSY
            }
            (
                Failure::Route,
                Self::AuthorizeOriginationAttempt
                | Self::CollectInformation
                | Self::AnalyseInformation
                | Self::SelectRoute
                | Self::AuthorizeCallSetup
                | Self::SendCall
                | Self::OAlerting,
            ) => EventTypeBcsm::ROUTE_SELECT_FAILURE,
            _ => return Some(Transition::Exception),
        };
        Some(Transition::DetectionPoint(event))
    }
}
