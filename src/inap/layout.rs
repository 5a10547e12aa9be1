//! The layouts that INAP's octet strings can have. `asn1/layouts.txt` says which string has which.

use core::fmt;

use super::carried::Interpret;
use super::runtime::schema::{Kind, Schema};
use crate::Error;
use crate::compose::{Data, Outcome};
use crate::encode::{Family, Writer};
use crate::format::Format;
use crate::inspect::{Field, Group, Visitor};

macro_rules! layouts {
    ($($(#[$only:meta])* $name:ident = $view:path;)*) => {
        /// Each layout's view, under the name that the generator gives it.
        pub(crate) mod carried {
            $($(#[$only])* pub use $view as $name;)*
        }

        #[derive(Clone, Copy)]
        pub(crate) enum Layout {
            $($(#[$only])* $name,)*
            /// A BER value of this type in some networks, so it is read on request.
            Contains(&'static Schema),
            /// A BER value of this type.
            AlwaysContains(&'static Schema),
        }

        $(
            $(#[$only])*
            impl<'a> Interpret<'a> for carried::$name<'a> {
                const FAMILY: Family = Family::of(Self::NAME);

                #[inline]
                fn interpret(octets: &'a [u8]) -> Result<Self, Error> {
                    Self::from_content(octets)
                }

                fn is_held_by(ty: super::Type) -> bool {
                    matches!(ty.0.kind, Kind::Octets(Some(Layout::$name)))
                }
            }
        )*

        impl Layout {
            pub(super) const fn family(self) -> Family {
                match self {
                    $($(#[$only])* Self::$name => carried::$name::FAMILY,)*
                    Self::Contains(_) | Self::AlwaysContains(_) => Family::Unchecked,
                }
            }

            pub(super) fn name(self) -> &'static str {
                match self {
                    $($(#[$only])* Self::$name => carried::$name::NAME,)*
                    Self::Contains(schema) | Self::AlwaysContains(schema) => schema.name,
                }
            }

            /// Reports the fields of `value`, which starts at `base`, as an interpretation. A contained value is left to the caller.
            #[cfg_attr(not(debug_assertions), inline(always))] // for the row capture-validate
            pub(super) fn visit<'a, V: Visitor + ?Sized>(
                self,
                value: &'a [u8],
                base: usize,
                name: &'static str,
                visitor: &mut V,
            ) -> Result<(), Error> {
                // A function each, so that a short layout does not pay for the registers of a long one.
                let visit: fn(&'a [u8], usize, &'static str, &mut V) -> Result<(), Error> = match self {
                    $($(#[$only])* Self::$name => visit::<carried::$name<'a>, V>,)*
                    Self::Contains(_) | Self::AlwaysContains(_) => |_, _, _, _| Ok(()),
                };
                visit(value, base, name, visitor)
            }

            /// Writes the content that `fields`, the object of an interpretation, describes.
            pub(super) fn compose<'d>(self, fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
                match self {
                    $($(#[$only])* Self::$name => carried::$name::compose(fields, writer),)*
                    Self::Contains(schema) | Self::AlwaysContains(schema) => super::runtime::compose::contained(schema, fields, writer),
                }
            }

            pub(super) fn describe(self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                match self {
                    $($(#[$only])* Self::$name => carried::$name::describe(f),)*
                    Self::Contains(schema) | Self::AlwaysContains(schema) => super::runtime::describe::definition(schema, f),
                }
            }

            #[cfg(feature = "arbitrary")]
            pub(super) fn generate(
                self,
                source: &mut arbitrary::Unstructured<'_>,
                writer: &mut Writer<'_>,
            ) -> arbitrary::Result<()> {
                match self {
                    $($(#[$only])* Self::$name => carried::$name::generate(source, writer),)*
                    Self::Contains(schema) | Self::AlwaysContains(schema) => super::runtime::generate::value(schema, source, writer),
                }
            }
        }
    };
}

layouts! {
    CalledPartyNumber = crate::common::CalledPartyNumber;
    CallingPartyNumber = crate::common::CallingPartyNumber;
    LocationNumber = crate::common::LocationNumber;
    OriginalCalledNumber = crate::common::OriginalCalledNumber;
    GenericNumber = crate::common::GenericNumber;
    NetworkRoutingNumber = crate::common::NetworkRoutingNumber;
    GenericDigits = crate::common::GenericDigits;
    Cause = crate::common::Cause;
    Category = crate::common::Category;
    ForwardCallIndicators = crate::common::ForwardCallIndicators;
    RedirectionInformation = crate::common::RedirectionInformation;
    BearerCapability = crate::common::BearerCapability;
    HighLayerCompatibility = crate::common::HighLayerCompatibility;
    DateAndTime = crate::common::DateAndTime;
    Imsi = crate::common::Imsi;
    AddressString = crate::common::AddressString;
    CalledPartyBcdNumber = crate::common::CalledPartyBcdNumber;
    TimeAndTimezone = crate::common::TimeAndTimezone;
    AccessPointName = crate::common::strings::AccessPointName;
    AccessTransport = crate::common::strings::AccessTransport;
    AlertingPattern = crate::common::strings::AlertingPattern;
    BackwardGvns = crate::common::strings::BackwardGvns;
    BareCause = crate::common::strings::BareCause;
    BearerServiceCode = crate::common::strings::BearerServiceCode;
    CallOfferingIndicator = crate::common::strings::CallOfferingIndicator;
    CallReference = crate::common::strings::CallReference;
    Carrier = crate::common::strings::Carrier;
    CellId = crate::common::strings::CellId;
    CellOrAreaId = crate::common::strings::CellOrAreaId;
    ChargeUnitTimeInterval = crate::common::strings::ChargeUnitTimeInterval;
    ControlDigits = crate::common::strings::ControlDigits;
    ControlKeys = crate::common::strings::ControlKeys;
    CugInterlock = crate::common::strings::CugInterlock;
    ForwardGvns = crate::common::strings::ForwardGvns;
    GenericIdentifier = crate::common::strings::GenericIdentifier;
    GenericName = crate::common::strings::GenericName;
    GeodeticLocation = crate::common::strings::GeodeticLocation;
    GeographicalInformation = crate::common::strings::GeographicalInformation;
    GsnAddress = crate::common::strings::GsnAddress;
    Imei = crate::common::strings::Imei;
    LocationAreaId = crate::common::strings::LocationAreaId;
    LteCellId = crate::common::strings::LteCellId;
    MinimumTrafficDescriptor = crate::common::strings::MinimumTrafficDescriptor;
    MobileAlertingPattern = crate::common::strings::MobileAlertingPattern;
    OriginatingLine = crate::common::strings::OriginatingLine;
    PulseUnits = crate::common::strings::PulseUnits;
    ResourceCapabilities = crate::common::strings::ResourceCapabilities;
    RestrictionIndicator = crate::common::strings::RestrictionIndicator;
    RoutingAreaId = crate::common::strings::RoutingAreaId;
    ScfId = crate::common::strings::ScfId;
    SmsAddress = crate::common::strings::SmsAddress;
    SpokenDate = crate::common::strings::SpokenDate;
    SpokenPrice = crate::common::strings::SpokenPrice;
    SpokenTime = crate::common::strings::SpokenTime;
    TariffSwitchoverTime = crate::common::strings::TariffSwitchoverTime;
    TeleserviceCode = crate::common::strings::TeleserviceCode;
    TrackingAreaId = crate::common::strings::TrackingAreaId;
    TrafficDescriptor = crate::common::strings::TrafficDescriptor;
    TransmissionMedium = crate::common::strings::TransmissionMedium;
    TreatmentIndicator = crate::common::strings::TreatmentIndicator;
    Q2931Subaddress = crate::q2931::Subaddress;
    Q2931AalParameters = crate::q2931::AalParameters;
    Q2931BroadbandBearerCapability = crate::q2931::BroadbandBearerCapability;
    #[cfg(feature = "bisup")]
    BisupAtmCellRate = crate::bisup::parameter::AtmCellRate;
    #[cfg(feature = "bisup")]
    BisupCalledPartySubaddress = crate::bisup::parameter::CalledPartySubaddress;
    #[cfg(feature = "bisup")]
    BisupConnectionElementIdentifier = crate::bisup::parameter::ConnectionElementId;
    #[cfg(feature = "bisup")]
    BisupMaximumEndToEndTransitDelay = crate::bisup::parameter::MaximumEndToEndTransitDelay;
    #[cfg(feature = "bisup")]
    BisupPropagationDelayCounter = crate::bisup::parameter::PropagationDelayCounter;
}

fn visit<'a, F: Format<'a>, V: Visitor + ?Sized>(
    value: &'a [u8],
    base: usize,
    name: &'static str,
    visitor: &mut V,
) -> Result<(), Error> {
    let view = F::from_content(value)?;
    visitor.enter(Field::new(name, base, value.len()).meaning_of(F::NAME), Group::Interpretation);
    view.visit(base, visitor);
    visitor.leave();
    Ok(())
}
