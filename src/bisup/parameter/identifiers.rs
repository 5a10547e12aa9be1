//! What names a signalling association, a connection, or an exchange.

use core::fmt;

use crate::compose::{Data, Outcome};
use crate::encode::Writer;
use crate::format::{Format, Subfield, Subfields, exactly, wrong_length};
use crate::inspect::{Field, Value, Visitor};
use crate::{Code, Encode, Error, Finding};

fixed_layout! {
    /// Destination signalling identifier (Q.2763 7.29): four octets.
    #[doc(alias = "DSID")]
    pub struct DestinationSignallingId([u8; 4]) {
        /// The receiver's own name for the signalling association.
        id: u32 = octets(0, 4),
    }
    DestinationSignallingIdBuilder::new(id: u32);
}

fixed_layout! {
    /// Origination signalling identifier (Q.2763 7.45): four octets.
    #[doc(alias = "OSID")]
    pub struct OriginationSignallingId([u8; 4]) {
        /// The sender's name for the signalling association, by which replies are addressed.
        id: u32 = octets(0, 4),
    }
    OriginationSignallingIdBuilder::new(id: u32);
}

const VPCI: Subfield = Subfield::octets("vpci", 0, 2);
const VCI: Subfield = Subfield::octets("vci", 2, 2);
const CONNECTION: Subfields = Subfields(&[VPCI, VCI]);

view! {
    /// Connection element identifier (Q.2763 7.27).
    ///
    /// ```text
    /// 1-2  virtual path connection identifier
    /// 3-4  virtual channel identifier, absent where the whole path is meant
    /// ```
    #[doc(alias = "CEI")]
    pub struct ConnectionElementId([u8]) shows vpci, vci
}

impl ConnectionElementId<'_> {
    /// The virtual path connection identifier.
    #[inline]
    pub fn vpci(&self) -> u16 {
        VPCI.get(self.0) as u16
    }

    /// The virtual channel identifier, unless the whole path is meant.
    #[inline]
    pub fn vci(&self) -> Option<u16> {
        (self.0.len() == 4).then(|| VCI.get(self.0) as u16)
    }
}

impl<'a> Format<'a> for ConnectionElementId<'a> {
    const NAME: &'static str = own_name!();

    #[inline]
    fn from_content(content: &'a [u8]) -> Result<Self, Error> {
        match content.len() {
            2 | 4 => Ok(Self(content)),
            len => Err(wrong_length(Self::NAME, len, if len < 2 { 2 } else { 4 })),
        }
    }

    fn visit<V: Visitor + ?Sized>(&self, base: usize, visitor: &mut V) {
        CONNECTION.visit(self.0, base, visitor);
    }

    fn compose<'d>(fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
        fields.record(CONNECTION.names())?;
        match fields.get(VCI.name()) {
            Some(_) => writer.put_array(CONNECTION.compose::<4>(fields)?),
            None => writer.put_array(Subfields(&[VPCI]).compose::<2>(fields)?),
        }
        Ok(())
    }

    fn describe(f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{CONNECTION}  The vci is absent where the whole virtual path is meant.")
    }

    #[cfg(feature = "arbitrary")]
    fn generate(source: &mut arbitrary::Unstructured<'_>, writer: &mut Writer<'_>) -> arbitrary::Result<()> {
        ConnectionElementIdBuilder { vpci: source.arbitrary()?, vci: source.arbitrary()? }.write(writer);
        Ok(())
    }
}

/// Builds the content of [`ConnectionElementId`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct ConnectionElementIdBuilder {
    vpci: u16,
    vci: Option<u16>,
}

builds!(ConnectionElementIdBuilder => ConnectionElementId);

impl ConnectionElementIdBuilder {
    /// A whole virtual path connection.
    #[inline]
    pub const fn new(vpci: u16) -> Self {
        Self { vpci, vci: None }
    }

    /// Narrows it to one virtual channel.
    #[inline]
    pub const fn vci(self, vci: u16) -> Self {
        Self { vci: Some(vci), ..self }
    }
}

impl Encode for ConnectionElementIdBuilder {
    #[inline]
    fn write(&self, writer: &mut Writer<'_>) {
        match self.vci {
            Some(vci) => writer.put_array((u32::from(self.vpci) << 16 | u32::from(vci)).to_be_bytes()),
            None => writer.put_array(self.vpci.to_be_bytes()),
        }
    }
}

const POINT_CODE: &str = "point_code";
const POINT_CODE_MAX: u16 = 0x3FFF;
const POINT_CODE_SPARE: Subfield = Subfield::spare("spare", 1, 0xC0);

view! {
    /// Origination ISC point code (Q.2763 7.44). It is the one number that goes low octet first.
    ///
    /// ```text
    /// 1  point code, low 8 bits
    /// 2  spare (8-7), point code, high 6 bits (6-1)
    /// ```
    pub struct OriginationIscPointCode([u8; 2]) shows point_code
}

impl OriginationIscPointCode<'_> {
    /// The 14-bit signalling point code of the originating international switching centre.
    #[inline]
    pub fn point_code(&self) -> u16 {
        u16::from_le_bytes(*self.0) & POINT_CODE_MAX
    }
}

impl<'a> Format<'a> for OriginationIscPointCode<'a> {
    const NAME: &'static str = own_name!();

    #[inline]
    fn from_content(content: &'a [u8]) -> Result<Self, Error> {
        exactly(Self::NAME, content).map(Self)
    }

    fn visit<V: Visitor + ?Sized>(&self, base: usize, visitor: &mut V) {
        visitor.value(Field::new(POINT_CODE, base, 2), Value::Integer(self.point_code().into()));
        POINT_CODE_SPARE.visit(self.0, base, visitor);
    }

    fn compose<'d>(fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
        fields.record([POINT_CODE, POINT_CODE_SPARE.name()])?;
        let mut content =
            (fields.require(POINT_CODE)?.integer(0..=POINT_CODE_MAX.into())? as u16).to_le_bytes();
        POINT_CODE_SPARE.compose(fields, &mut content).map(|()| writer.put_array(content))
    }

    fn describe(f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "  octets 1-2         {POINT_CODE} (14 bits, low octet first)\n{POINT_CODE_SPARE}")
    }

    #[cfg(feature = "arbitrary")]
    fn generate(source: &mut arbitrary::Unstructured<'_>, writer: &mut Writer<'_>) -> arbitrary::Result<()> {
        OriginationIscPointCodeBuilder::new(source.int_in_range(0..=POINT_CODE_MAX)?).write(writer);
        Ok(())
    }
}

/// Builds the content of [`OriginationIscPointCode`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct OriginationIscPointCodeBuilder {
    point_code: u16,
}

builds!(OriginationIscPointCodeBuilder => OriginationIscPointCode);

impl OriginationIscPointCodeBuilder {
    /// The point code, which must fit 14 bits.
    #[inline]
    pub const fn new(point_code: u16) -> Self {
        Self { point_code }
    }
}

impl Encode for OriginationIscPointCodeBuilder {
    #[inline]
    fn write(&self, writer: &mut Writer<'_>) {
        if self.point_code > POINT_CODE_MAX {
            let finding = Finding::new(Code::VALUE_TOO_LARGE, writer.position()).about(POINT_CODE);
            writer.fail(finding.with(self.point_code, POINT_CODE_MAX));
        }
        writer.put_array(self.point_code.to_le_bytes());
    }
}
