//! Digits, numbers, causes and the other formats that B-ISUP parameters and INAP octet strings share.
//!
//! Each format is a view and a builder. `parse` checks the content once and borrows it, and after
//! that no accessor fails. A builder starts from the essentials (`builder`) or from a view
//! (`to_builder`), and reports a value that does not fit when it is [encoded](crate::Encode).
//!
//! ```
//! use ss7wire::Encode;
//! use ss7wire::common::{CalledPartyNumber, NatureOfAddress};
//!
//! let called = CalledPartyNumber::parse(&[0x03, 0x10, 0x55, 0x05, 0x21, 0x43])?;
//! assert_eq!(called.digits(), "55501234");
//!
//! let abroad = called.to_builder().nature(NatureOfAddress::INTERNATIONAL).digits(called.digits().with_prefix("1"));
//! assert_eq!(abroad.encode(&mut [0; 16])?, [0x84, 0x10, 0x51, 0x55, 0x10, 0x32, 0x04]);
//! # Ok::<(), ss7wire::Error>(())
//! ```
//!
//! # Sources
//!
//! B-ISUP's layouts and codes are those of Q.2763 (02/95). INAP uses ISUP's (Q.763), which assigns
//! more codes: inside INAP those give no warning, and inside B-ISUP they are spare. What Q.2763 does
//! not have was written without the text of its standard, and each type says so.

pub(crate) mod bearer;
mod category;
mod cause;
mod digits;
mod forward_call;
mod generic_digits;
mod high_layer;
mod mobile;
pub(crate) mod number;
mod packing;
mod redirection;
pub mod strings;
#[cfg(all(test, feature = "arbitrary"))]
mod tests;
mod time;

pub use bearer::codes::{
    DataBits, IntermediateRate, Layer1Protocol, Layer2Protocol, Layer3Protocol, ModemType, OperationMode,
    Parity, StopBits, TransferCapability, TransferMode, TransferRate, UserRate,
};
pub use bearer::{BearerCapability, BearerCapabilityBuilder};
pub use category::{Category, CategoryBuilder, CategoryCode};
pub(crate) use cause::{CODING_STANDARD, LOCATION};
pub use cause::{
    Cause, CauseBuilder, CauseClass, CauseValue, CodingStandard, Diagnostics, Location, Recommendation,
    explain_cause,
};
pub use digits::{Digits, DigitsIter};
pub use forward_call::{
    EndToEndMethod, ForwardCallIndicators, ForwardCallIndicatorsBuilder, IsupPreference, SccpMethod,
};
pub use generic_digits::{DigitsEncoding, DigitsType, GenericDigits, GenericDigitsBuilder};
pub use high_layer::{
    AudiovisualCharacteristics, HighLayerCharacteristics, HighLayerCompatibility,
    HighLayerCompatibilityBuilder, HighLayerInterpretation, HighLayerPresentation,
};
pub use mobile::{
    AddressString, AddressStringBuilder, CalledPartyBcdNumber, CalledPartyBcdNumberBuilder, Imsi,
    ImsiBuilder, MobileNumberingPlan, TypeOfNumber,
};
pub use number::codes::{NatureOfAddress, NumberQualifier, NumberingPlan, Presentation, Screening};
pub use number::kinds::{
    CalledPartyNumber, CalledPartyNumberBuilder, CallingPartyNumber, CallingPartyNumberBuilder,
    GenericNumber, GenericNumberBuilder, LocationNumber, LocationNumberBuilder, OriginalCalledNumber,
    OriginalCalledNumberBuilder, RedirectingNumber, RedirectingNumberBuilder,
};
pub use number::routing::{NetworkRoutingNumber, NetworkRoutingNumberBuilder, RoutingNumberFormat};
pub use packing::DigitSource;
pub use redirection::{
    RedirectingIndicator, RedirectionInformation, RedirectionInformationBuilder, RedirectionReason,
};
pub use time::{DateAndTime, DateAndTimeBuilder, TimeAndTimezone, TimeAndTimezoneBuilder};
