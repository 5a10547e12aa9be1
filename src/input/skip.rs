//! The reasons to pass something over.

/// Why something was skipped.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
#[allow(missing_docs, reason = "`description` has the words")]
pub enum Skip {
    LinkType,
    NotIp,
    NotSctp,
    Snapped,
    SctpControl,
    Retransmission,
    NotSigtran,
    SigtranManagement,
    LinkStatus,
    BadChecksum,
    MtpManagement,
    Isup,
    OtherUserPart,
    Ansi,
    SccpConnection,
    SccpManagement,
    NotTcap,
    OtherExport,
    OtherAtm,
    Trailing,
    Empty,
    EmptyInput,
    NotPacket,
    NationalAddress,
    NoMessage,
    UnknownHex,
}

impl Skip {
    pub(crate) const ALL: &[Self] = &[
        Self::LinkType,
        Self::NotIp,
        Self::NotSctp,
        Self::Snapped,
        Self::SctpControl,
        Self::Retransmission,
        Self::NotSigtran,
        Self::SigtranManagement,
        Self::LinkStatus,
        Self::BadChecksum,
        Self::MtpManagement,
        Self::Isup,
        Self::OtherUserPart,
        Self::Ansi,
        Self::SccpConnection,
        Self::SccpManagement,
        Self::NotTcap,
        Self::OtherExport,
        Self::OtherAtm,
        Self::Trailing,
        Self::Empty,
        Self::EmptyInput,
        Self::NotPacket,
        Self::NationalAddress,
        Self::NoMessage,
        Self::UnknownHex,
    ];

    /// The stable name.
    pub fn name(self) -> &'static str {
        self.words().0
    }

    /// What was skipped, in a few words.
    pub fn description(self) -> &'static str {
        self.words().1
    }

    fn words(self) -> (&'static str, &'static str) {
        match self {
            Self::LinkType => ("link-type", "a link type that is not read"),
            Self::NotIp => ("not-ip", "neither IPv4 nor IPv6"),
            Self::NotSctp => ("not-sctp", "IP that does not carry SCTP"),
            Self::Snapped => ("snapped", "cut short by the capture's snapshot length"),
            Self::SctpControl => ("sctp-control", "SCTP with no user data"),
            Self::Retransmission => ("retransmission", "a chunk, PDU or piece that was seen before"),
            Self::NotSigtran => ("not-sigtran", "SCTP data other than M3UA, M2PA, M2UA and SUA"),
            Self::SigtranManagement => ("sigtran-management", "SIGTRAN with no user data"),
            Self::LinkStatus => ("link-status", "fill-in, link status or acknowledgement"),
            Self::BadChecksum => ("bad-checksum", "an MTP2 frame damaged on the line"),
            Self::MtpManagement => ("mtp-management", "MTP3 network management or test"),
            Self::Isup => ("isup", "narrowband ISUP"),
            Self::OtherUserPart => ("other-user-part", "an MTP3 user other than SCCP, ISUP and B-ISUP"),
            Self::Ansi => ("ansi", "ANSI TCAP"),
            Self::SccpConnection => ("sccp-connection", "connection-oriented SCCP or SUA"),
            Self::SccpManagement => ("sccp-management", "SCCP subsystem management"),
            Self::NotTcap => ("not-tcap", "SCCP data other than TCAP"),
            Self::OtherExport => ("other-export", "an exported PDU of another protocol"),
            Self::OtherAtm => ("other-atm", "ATM other than signalling between networks"),
            Self::Trailing => ("trailing-octets", "octets after the end of a message or an address"),
            Self::EmptyInput => ("empty-input", "an input with no octets"),
            Self::NotPacket => ("not-packet", "a numbered block of a capture that is no packet"),
            Self::NationalAddress => ("national-address", "an SCCP address in an unknown national layout"),
            Self::NoMessage => ("no-message", "a line of a log with no message"),
            Self::UnknownHex => ("unknown-hex", "a line of a log with long hex of no known layer"),
            Self::Empty => ("empty", "a frame or a return with nothing in it"),
        }
    }
}
