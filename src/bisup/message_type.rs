//! The message types of Table 1.

use crate::format::code_point;

code_point! {
    /// The type of a message (Q.2763 Table 1). Its name is its mnemonic.
    pub struct MessageType(u8) {
        /// Initial address.
        IAM = 0x01 => "IAM",
        /// Subsequent address.
        SAM = 0x02 => "SAM",
        /// Consistency check request.
        CCR = 0x05 => "CCR",
        /// Address complete.
        ACM = 0x06 => "ACM",
        /// Forward transfer.
        FOT = 0x08 => "FOT",
        /// Answer.
        ANM = 0x09 => "ANM",
        /// IAM acknowledgement.
        IAA = 0x0A => "IAA",
        /// IAM reject.
        IAR = 0x0B => "IAR",
        /// Release.
        REL = 0x0C => "REL",
        /// Suspend.
        SUS = 0x0D => "SUS",
        /// Resume.
        RES = 0x0E => "RES",
        /// Reset acknowledgement.
        RAM = 0x0F => "RAM",
        /// Release complete.
        RLC = 0x10 => "RLC",
        /// Consistency check request acknowledgement.
        CCRA = 0x11 => "CCRA",
        /// Reset.
        RSM = 0x12 => "RSM",
        /// Blocking.
        BLO = 0x13 => "BLO",
        /// Unblocking.
        UBL = 0x14 => "UBL",
        /// Blocking acknowledgement.
        BLA = 0x15 => "BLA",
        /// Unblocking acknowledgement.
        UBA = 0x16 => "UBA",
        /// Consistency check end.
        CCE = 0x17 => "CCE",
        /// Consistency check end acknowledgement.
        CCEA = 0x18 => "CCEA",
        /// Call progress.
        CPG = 0x2C => "CPG",
        /// User to user.
        USR = 0x2D => "USR",
        /// Confusion.
        CFN = 0x2F => "CFN",
        /// Network resource management.
        NRM = 0x32 => "NRM",
        /// User part test.
        UPT = 0x34 => "UPT",
        /// User part available.
        UPA = 0x35 => "UPA",
        /// Segmentation.
        SGM = 0x38 => "SGM",
    }
}

impl MessageType {
    /// The type whose name continues in a parameter (5.10). No edition at hand says in which.
    pub const EXTENSION: Self = Self(0xFF);

    /// The 28 types that the standard defines, in the order of their codes.
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        Self::TABLE.names.iter().map(|&(code, _)| Self(code as u8))
    }

    /// The name in full, such as `initial_address`, if the standard defines this type.
    #[inline]
    pub const fn long_name(self) -> Option<&'static str> {
        Some(match self {
            Self::IAM => "initial_address",
            Self::SAM => "subsequent_address",
            Self::CCR => "consistency_check_request",
            Self::ACM => "address_complete",
            Self::FOT => "forward_transfer",
            Self::ANM => "answer",
            Self::IAA => "iam_acknowledgement",
            Self::IAR => "iam_reject",
            Self::REL => "release",
            Self::SUS => "suspend",
            Self::RES => "resume",
            Self::RAM => "reset_acknowledgement",
            Self::RLC => "release_complete",
            Self::CCRA => "consistency_check_request_acknowledgement",
            Self::RSM => "reset",
            Self::BLO => "blocking",
            Self::UBL => "unblocking",
            Self::BLA => "blocking_acknowledgement",
            Self::UBA => "unblocking_acknowledgement",
            Self::CCE => "consistency_check_end",
            Self::CCEA => "consistency_check_end_acknowledgement",
            Self::CPG => "call_progress",
            Self::USR => "user_to_user",
            Self::CFN => "confusion",
            Self::NRM => "network_resource_management",
            Self::UPT => "user_part_test",
            Self::UPA => "user_part_available",
            Self::SGM => "segmentation",
            _ => return None,
        })
    }

    /// Whether the standard defines this type.
    #[inline]
    pub const fn is_known(self) -> bool {
        self.long_name().is_some()
    }

    /// What Table 1 and 5.9 keep a code for that is no message. `None` if it is spare or defined.
    #[inline]
    pub const fn reservation(self) -> Option<&'static str> {
        Some(match self.0 {
            0x03 | 0x04 | 0x07 | 0x19..=0x2B | 0x2E | 0x30 | 0x31 | 0x33 | 0x36 | 0x37 => {
                "reserved: narrowband ISUP"
            }
            0x39 => "reserved: explicit call transfer",
            0xFF => "name extension",
            _ if self.is_national() => "national use",
            _ => return None,
        })
    }

    /// Whether the code is one of those kept for national use (5.9).
    #[inline]
    pub const fn is_national(self) -> bool {
        matches!(self.0, 0xE0..=0xFE)
    }
}
