//! The elements that are one octet of type and then the user's own octets.

use core::fmt;

use crate::Error;
use crate::compose::{Data, Outcome};
use crate::encode::Writer;
use crate::format::{
    Head, Layout, Subfield, Subfields, accessors, between, builder, code_point, compose_octets, view,
    visit_octets, written_between,
};
use crate::inspect::Visitor;

const EXTENSION: Subfield = Subfield::extension("extension", 0);
const INFORMATION: &str = "information";

/// A layout of one octet of subfields, and then at most `most` octets.
pub(crate) struct TypedOctets {
    name: &'static str,
    subfields: Subfields,
    most: usize,
}

impl TypedOctets {
    const fn blank(&self) -> Head<1> {
        Head::new(self.subfields)
    }

    #[inline]
    fn parts<'a>(&self, content: &'a [u8]) -> (Head<1>, &'a [u8]) {
        (Head::copied(content), content.get(1..).unwrap_or_default())
    }

    #[inline]
    fn write(&self, head: &Head<1>, information: &[u8], writer: &mut Writer<'_>) {
        let start = writer.position();
        head.write(writer);
        writer.put(information);
        written_between(self.name, start, 1, 1 + self.most, writer);
    }
}

impl Layout<'_> for TypedOctets {
    #[inline]
    fn check(&self, content: &[u8]) -> Result<(), Error> {
        between(self.name, content.len(), 1, 1 + self.most)
    }

    #[inline]
    fn visit<V: Visitor + ?Sized>(&self, content: &[u8], base: usize, visitor: &mut V) {
        self.subfields.visit(content, base, visitor);
        visit_octets(INFORMATION, content.get(1..).unwrap_or_default(), base + 1, visitor);
    }

    fn compose<'d>(&self, fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
        fields.record(self.subfields.names().chain([INFORMATION]))?;
        let start = writer.position();
        writer.put_array(self.subfields.compose::<1>(fields)?);
        compose_octets(fields, INFORMATION, writer)?;
        written_between(self.name, start, 1, 1 + self.most, writer);
        fields.get(INFORMATION).unwrap_or(fields).answer_for(writer)
    }

    #[cfg(feature = "arbitrary")]
    fn generate(
        &self,
        source: &mut arbitrary::Unstructured<'_>,
        writer: &mut Writer<'_>,
    ) -> arbitrary::Result<()> {
        writer.put_array(self.subfields.generate::<1>(source)?);
        crate::format::generate_octets(source, 1, self.most, writer)
    }
}

impl fmt::Display for TypedOctets {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{}  from octet 2       {INFORMATION}: at most {} octets", self.subfields, self.most)
    }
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
const SUBADDRESS: TypedOctets = TypedOctets {
    name: "subaddress",
    subfields: Subfields(&[EXTENSION, SUBADDRESS_TYPE, ODD, Subfield::spare("spare", 0, 0x07)]),
    most: 20,
};

view! {
    /// The subaddress of a called, calling or connected party.
    ///
    /// ```text
    /// 5      7-5 type, 4 odd/even, 3-1 spare
    /// then   up to 20 octets
    /// ```
    pub struct Subaddress: TypedOctets = SUBADDRESS;
}

builder! {
    pub struct SubaddressBuilder<'a> { head: Head<1>, information: &'a [u8] }
    /// A builder of this type and information.
    pub fn Subaddress::builder(subaddress_type: SubaddressType, information: &'a [u8]);
}

accessors! {
    Subaddress, SubaddressBuilder<'_>;
    /// How the subaddress is written.
    subaddress_type: SubaddressType = SUBADDRESS_TYPE;
    /// Whether a user-specified subaddress in BCD has an odd number of digits. The default is `false`.
    odd: bool = ODD;
}

impl<'a> SubaddressBuilder<'a> {
    /// Sets [`Subaddress::information`].
    #[inline]
    pub fn information(self, information: &'a [u8]) -> Self {
        Self { information, ..self }
    }
}

impl<'a> Subaddress<'a> {
    /// What follows the first octet.
    #[inline]
    pub fn information(&self) -> &'a [u8] {
        SUBADDRESS.parts(self.content).1
    }
}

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
const HIGH_LAYER: TypedOctets = TypedOctets {
    name: "broadband_high_layer_information",
    subfields: Subfields(&[EXTENSION, HIGH_LAYER_TYPE]),
    most: 8,
};

view! {
    /// Broadband high layer information: the application that the two users will run.
    ///
    /// ```text
    /// 5      7-1 type
    /// then   up to 8 octets
    /// ```
    #[doc(alias = "B-HLI")]
    pub struct BroadbandHighLayerInformation: TypedOctets = HIGH_LAYER;
}

builder! {
    pub struct BroadbandHighLayerInformationBuilder<'a> { head: Head<1>, information: &'a [u8] }
    /// A builder of this type and information.
    pub fn BroadbandHighLayerInformation::builder(information_type: HighLayerType, information: &'a [u8]);
}

accessors! {
    BroadbandHighLayerInformation, BroadbandHighLayerInformationBuilder<'_>;
    /// Who gives the information its meaning.
    information_type: HighLayerType = HIGH_LAYER_TYPE;
}

impl<'a> BroadbandHighLayerInformationBuilder<'a> {
    /// Sets [`BroadbandHighLayerInformation::information`].
    #[inline]
    pub fn information(self, information: &'a [u8]) -> Self {
        Self { information, ..self }
    }
}

impl<'a> BroadbandHighLayerInformation<'a> {
    /// What follows the first octet.
    #[inline]
    pub fn information(&self) -> &'a [u8] {
        HIGH_LAYER.parts(self.content).1
    }

    /// The vendor's OUI (24 bits) and its application identifier, if the information is vendor
    /// specific and has 7 octets. This layout is unverified.
    pub fn vendor_application(&self) -> Option<(u32, u32)> {
        let (&[a, b, c], application) = self.information().split_first_chunk()?;
        let pair = (u32::from_be_bytes([0, a, b, c]), u32::from_be_bytes(application.try_into().ok()?));
        (self.information_type() == HighLayerType::VENDOR_SPECIFIC).then_some(pair)
    }
}
