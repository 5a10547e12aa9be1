//! The message types of Table 1.

use crate::format::code_point;

macro_rules! message_types {
    ($($mnemonic:ident = $code:literal, $text:literal, $name:literal;)*) => {
        code_point! {
            /// The type of a message (Q.2763 Table 1). Its name is its mnemonic.
            pub struct MessageType(u8) {
                $(#[doc = concat!("The `", $name, "` message.")] $mnemonic = $code => $text),*
            }
        }

        impl MessageType {
            /// The name in full, such as `initial_address`, if the standard defines this type.
            #[inline]
pub const fn long_name(self) -> Option<&'static str> {
                match self.0 {
                    $($code => Some($name),)*
                    _ => None,
                }
            }
        }
    };
}

message_types! {
    IAM = 0x01, "IAM", "initial_address";
    SAM = 0x02, "SAM", "subsequent_address";
    CCR = 0x05, "CCR", "consistency_check_request";
    ACM = 0x06, "ACM", "address_complete";
    FOT = 0x08, "FOT", "forward_transfer";
    ANM = 0x09, "ANM", "answer";
    IAA = 0x0A, "IAA", "iam_acknowledgement";
    IAR = 0x0B, "IAR", "iam_reject";
    REL = 0x0C, "REL", "release";
    SUS = 0x0D, "SUS", "suspend";
    RES = 0x0E, "RES", "resume";
    RAM = 0x0F, "RAM", "reset_acknowledgement";
    RLC = 0x10, "RLC", "release_complete";
    CCRA = 0x11, "CCRA", "consistency_check_request_acknowledgement";
    RSM = 0x12, "RSM", "reset";
    BLO = 0x13, "BLO", "blocking";
    UBL = 0x14, "UBL", "unblocking";
    BLA = 0x15, "BLA", "blocking_acknowledgement";
    UBA = 0x16, "UBA", "unblocking_acknowledgement";
    CCE = 0x17, "CCE", "consistency_check_end";
    CCEA = 0x18, "CCEA", "consistency_check_end_acknowledgement";
    CPG = 0x2C, "CPG", "call_progress";
    USR = 0x2D, "USR", "user_to_user";
    CFN = 0x2F, "CFN", "confusion";
    NRM = 0x32, "NRM", "network_resource_management";
    UPT = 0x34, "UPT", "user_part_test";
    UPA = 0x35, "UPA", "user_part_available";
    SGM = 0x38, "SGM", "segmentation";
}

impl MessageType {
    /// The type whose name continues in a parameter (5.10). No edition at hand says in which.
    pub const EXTENSION: Self = Self(0xFF);

    /// The 28 types that the standard defines, in the order of their codes.
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        Self::TABLE.names.iter().map(|&(code, _)| Self(code as u8))
    }

    /// Whether the standard defines this type.
    #[inline]
    pub const fn is_known(self) -> bool {
        self.long_name().is_some()
    }

    /// What Table 1 and 5.9 keep a code for that is no message. Empty if it is spare.
    #[inline]
    pub(super) const fn reservation(self) -> &'static str {
        match self.0 {
            0x03 | 0x04 | 0x07 | 0x19..=0x2B | 0x2E | 0x30 | 0x31 | 0x33 | 0x36 | 0x37 => {
                "reserved: narrowband ISUP"
            }
            0x39 => "reserved: explicit call transfer",
            0xFF => "name extension",
            _ if self.is_national() => "national use",
            _ => "",
        }
    }

    /// Whether the code is one of those kept for national use (5.9).
    #[inline]
    pub const fn is_national(self) -> bool {
        matches!(self.0, 0xE0..=0xFE)
    }
}
