//! The elements that are one octet of type and then the user's own octets.

use core::fmt;

use crate::compose::{Data, Outcome};
use crate::encode::Writer;
use crate::format::{
    Format, Head, Subfield, Subfields, accessors, between, code_point, compose_octets, view, visit_octets,
    written_between,
};
use crate::inspect::Visitor;
use crate::{Encode, Error};

const EXTENSION: Subfield = Subfield::extension("extension", 0);
const INFORMATION: &str = "information";

/// Gives a view of one octet of `$subfields`, and then at most `$most` octets, its `Format` and its builder.
macro_rules! typed_octets {
    ($view:ident, $builder:ident, $name:literal, $subfields:expr, $most:literal, $kind:ident: $type:ty) => {
        impl<'a> $view<'a> {
            #[doc = concat!("What follows the first octet: at most ", $most, " octets.")]
            #[inline]
            pub fn information(&self) -> &'a [u8] {
                self.content.get(1..).unwrap_or_default()
            }

            /// A builder of this type and information.
            pub fn builder($kind: $type, information: &'a [u8]) -> $builder<'a> {
                $builder { head: const { Head::new($subfields) }, information }.$kind($kind)
            }

            /// A builder that starts from these octets.
            pub fn to_builder(self) -> $builder<'a> {
                $builder { head: Head::copied(self.content), information: self.information() }
            }
        }

        impl<'a> Format<'a> for $view<'a> {
            const NAME: &'static str = $name;

            #[inline]
            fn from_content(content: &'a [u8]) -> Result<Self, Error> {
                between($name, content.len(), 1, 1 + $most).map(|()| Self { content })
            }

            #[inline]
            fn visit<V: Visitor + ?Sized>(&self, base: usize, visitor: &mut V) {
                $subfields.visit(self.content, base, visitor);
                visit_octets(INFORMATION, self.information(), base + 1, visitor);
            }

            fn compose<'d>(fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
                fields.record($subfields.names().chain([INFORMATION]))?;
                let start = writer.position();
                writer.put_array($subfields.compose::<1>(fields)?);
                compose_octets(fields, INFORMATION, writer)?;
                written_between($name, start, 1, 1 + $most, writer);
                fields.get(INFORMATION).unwrap_or(fields).answer_for(writer)
            }

            fn describe(f: &mut fmt::Formatter<'_>) -> fmt::Result {
                writeln!(f, "{}  from octet 2       {INFORMATION}: at most {} octets", $subfields, $most)
            }

            #[cfg(feature = "arbitrary")]
            fn generate(
                source: &mut arbitrary::Unstructured<'_>,
                writer: &mut Writer<'_>,
            ) -> arbitrary::Result<()> {
                writer.put_array($subfields.generate::<1>(source)?);
                crate::format::generate_octets(source, 1, $most, writer)
            }
        }

        #[doc = concat!("Builds a [`", stringify!($view), "`].")]
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[must_use]
        pub struct $builder<'a> {
            head: Head<1>,
            information: &'a [u8],
        }

        impl<'a> $builder<'a> {
            #[doc = concat!("Sets [`", stringify!($view), "::information`].")]
            pub fn information(self, information: &'a [u8]) -> Self {
                Self { information, ..self }
            }
        }

        impl Encode for $builder<'_> {
            fn write(&self, writer: &mut Writer<'_>) {
                let start = writer.position();
                self.head.write(writer);
                writer.put(self.information);
                written_between($name, start, 1, 1 + $most, writer);
            }
        }
    };
}

code_point! {
    /// How a subaddress is written.
    pub struct SubaddressType(u8) {
        NSAP = 0 => "nsap",
        ATM_END_SYSTEM = 1 => "atm_end_system",
        USER_SPECIFIED = 2 => "user_specified",
    }
}

const SUBADDRESS_TYPE: Subfield = Subfield::code("type", 0, 0x70, &SubaddressType::TABLE);
const ODD: Subfield = Subfield::flag("odd", 0, 0x08);
const SUBADDRESS: Subfields =
    Subfields(&[EXTENSION, SUBADDRESS_TYPE, ODD, Subfield::spare("spare", 0, 0x07)]);

view! {
    /// The subaddress of a called, calling or connected party.
    ///
    /// ```text
    /// 5      7-5 type, 4 odd/even, 3-1 spare
    /// then   up to 20 octets
    /// ```
    pub struct Subaddress;
}

accessors! {
    Subaddress, SubaddressBuilder<'_>;
    /// How the subaddress is written.
    subaddress_type: SubaddressType = SUBADDRESS_TYPE;
    /// Whether a user-specified subaddress in BCD has an odd number of digits. The default is `false`.
    odd: bool = ODD;
}

typed_octets!(Subaddress, SubaddressBuilder, "subaddress", SUBADDRESS, 20, subaddress_type: SubaddressType);

code_point! {
    /// Who gives broadband high layer information its meaning.
    pub struct HighLayerType(u8) {
        ISO_IEC = 0 => "iso_iec",
        USER_SPECIFIC = 1 => "user_specific",
        VENDOR_SPECIFIC = 3 => "vendor_specific",
        /// Wireshark is the one source.
        TELESERVICE_REFERENCE = 4 => "teleservice_reference",
    }
}

const HIGH_LAYER_TYPE: Subfield = Subfield::code("type", 0, 0x7F, &HighLayerType::TABLE).required();
const HIGH_LAYER: Subfields = Subfields(&[EXTENSION, HIGH_LAYER_TYPE]);

view! {
    /// Broadband high layer information: the application that the two users will run.
    ///
    /// ```text
    /// 5      7-1 type
    /// then   up to 8 octets
    /// ```
    #[doc(alias = "B-HLI")]
    pub struct BroadbandHighLayerInformation;
}

accessors! {
    BroadbandHighLayerInformation, BroadbandHighLayerInformationBuilder<'_>;
    /// Who gives the information its meaning.
    information_type: HighLayerType = HIGH_LAYER_TYPE;
}

typed_octets!(BroadbandHighLayerInformation, BroadbandHighLayerInformationBuilder, "broadband_high_layer_information", HIGH_LAYER, 8, information_type: HighLayerType);

impl BroadbandHighLayerInformation<'_> {
    /// The vendor's OUI (24 bits) and its application identifier, if the information is vendor
    /// specific and has 7 octets. This layout is unverified.
    pub fn vendor_application(&self) -> Option<(u32, u32)> {
        let (&[a, b, c], application) = self.information().split_first_chunk()?;
        let pair = (u32::from_be_bytes([0, a, b, c]), u32::from_be_bytes(application.try_into().ok()?));
        (self.information_type() == HighLayerType::VENDOR_SPECIFIC).then_some(pair)
    }
}
