//! What an operation does in a dialogue, as the rules on the order of messages need to know.

/// A functional entity that sends or receives operations.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Entity {
    /// The switch. In CAMEL, the gsmSSF, smsSSF or gprsSSF.
    Ssf,
    /// The service control point.
    Scf,
    /// The specialised resource, which plays announcements and collects digits.
    Srf,
}

/// What an operation does to the call. These groups are ours: no standard names them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum OperationKind {
    /// Asks for a first instruction, as `initialDP` does.
    Trigger,
    /// Is named after a detection point, and may be a trigger or the report of an armed event.
    TriggerOrEvent,
    /// Reports an armed event.
    Event,
    /// Reports anything else that was asked for.
    Report,
    /// Arms an event, or asks for a report.
    Request,
    /// Resumes the call and says where it goes.
    Routing,
    /// Resumes the call as it was.
    Resumption,
    /// Ends the call.
    Release,
    /// Connects a specialised resource.
    ResourceConnect,
    /// Disconnects one.
    ResourceDisconnect,
    /// Instructs a specialised resource.
    Srf,
    /// Reports from one.
    SrfReport,
    /// Withdraws an operation, or all requests.
    Cancel,
    /// Creates, moves or drops a leg or a call segment.
    Leg,
    /// Concerns no one call.
    Management,
    /// Leaves the call's state as it is.
    Neutral,
}
