//! The Q.2931 information elements that B-ISUP parameters carry.
//!
//! [`Element`] and [`Elements`] are whole elements, header included. Every other view is an element's
//! content, from its octet 5. They parse and build as the [`common`](crate::common) formats do.
//!
//! ```
//! use ss7wire::Encode;
//! use ss7wire::q2931::{AalParameters, AalType, Contents, Element, ElementId};
//!
//! let aal = AalParameters::builder(AalType::AAL_5).forward_max_sdu(9188).backward_max_sdu(1516);
//! let mut buffer = [0; 32];
//! let octets = Element::builder(ElementId::AAL_PARAMETERS, aal).encode(&mut buffer)?;
//! assert_eq!(octets, [0x58, 0x80, 0x00, 0x07, 0x05, 0x8C, 0x23, 0xE4, 0x81, 0x05, 0xEC]);
//!
//! let Contents::AalParameters(read) = Element::parse(octets)?.contents()? else { panic!() };
//! assert_eq!(read.forward_max_sdu(), Some(9188));
//! # Ok::<(), ss7wire::Error>(())
//! ```
//!
//! B-ISUP only carries these elements. So inside a message a malformed one is a warning, and its
//! octets are kept.
//!
//! # Sources
//!
//! The text of Q.2931 was not at hand. The layouts are those on which Wireshark, FreeBSD and
//! linux-atm agree, and what rests on only one of them says so.

mod aal;
mod bearer;
mod element;
mod encode_as;
mod low_layer;
mod oam;
mod opaque;
mod progress;
#[cfg(all(test, feature = "arbitrary"))]
mod tests;

pub use aal::{
    AalMode, AalParameters, AalParametersBuilder, AalSubtype, AalType, CbrRate, ClockRecovery,
    ErrorCorrection, SscsType,
};
pub use bearer::{
    AtmTransferCapability, BearerClass, BroadbandBearerCapability, BroadbandBearerCapabilityBuilder,
    Clipping, ConnectionConfiguration, Timing, TrafficType,
};
#[cfg(feature = "arbitrary")]
pub(crate) use element::generate_element;
pub(crate) use element::list::{ELEMENTS_KEYS, compose_elements, visit_elements};
pub use element::list::{Elements, ElementsBuilder, ElementsIter};
pub use element::{Contents, Element, ElementAction, ElementBuilder, ElementId};
pub use encode_as::EncodeAs;
pub use low_layer::{
    BroadbandLowLayerInformation, BroadbandLowLayerInformationBuilder, Multiplexing,
    NarrowbandLowLayerCompatibility, NarrowbandLowLayerCompatibilityBuilder, TerminalCapability,
    TerminalType,
};
pub use oam::{FaultManagement, OamFlow, OamTrafficDescriptor, OamTrafficDescriptorBuilder, Shaping};
pub use opaque::{
    BroadbandHighLayerInformation, BroadbandHighLayerInformationBuilder, HighLayerType, Subaddress,
    SubaddressBuilder, SubaddressType,
};
pub use progress::{ProgressDescription, ProgressIndicator, ProgressIndicatorBuilder};

/// The narrowband bearer capability, whose content is Q.931's.
#[doc(alias = "N-BC")]
pub type NarrowbandBearerCapability<'a> = crate::common::BearerCapability<'a>;

/// Narrowband high layer compatibility, whose content is Q.931's.
#[doc(alias = "N-HLC")]
pub type NarrowbandHighLayerCompatibility<'a> = crate::common::HighLayerCompatibility<'a>;
