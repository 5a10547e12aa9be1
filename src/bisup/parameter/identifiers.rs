//! What names a signalling association, a connection, or an exchange.

use core::fmt;

use super::EncodeParameter;
use crate::compose::{Data, Outcome};
use crate::encode::Writer;
use crate::format::{
    Fixed, Format, Head, Subfield, Subfields, accessors, builder, exactly, refuse, view, wrong_length,
};
use crate::inspect::{Field, Value, Visitor};
use crate::{Code, Encode, Error, Finding};

const ID: Subfield = Subfield::octets("id", 0, 4);

view! {
    /// Destination signalling identifier (Q.2763 7.29).
    ///
    /// ```text
    /// 1-4  control identifier, high octet first
    /// ```
    #[doc(alias = "DSID")]
    pub struct DestinationSignallingId: Fixed<4> = Fixed::new(Self::PARAMETER.label(), &[ID]);
}

builder! {
    pub struct DestinationSignallingIdBuilder { head: Head<4> }
    /// A builder with this value.
    pub fn DestinationSignallingId::builder(id: u32);
}

accessors! {
    DestinationSignallingId, DestinationSignallingIdBuilder;
    /// The receiver's own name for the signalling association.
    id: u32 = ID;
}

view! {
    /// Origination signalling identifier (Q.2763 7.45).
    ///
    /// ```text
    /// 1-4  control identifier, high octet first
    /// ```
    #[doc(alias = "OSID")]
    pub struct OriginationSignallingId: Fixed<4> = Fixed::new(Self::PARAMETER.label(), &[ID]);
}

builder! {
    pub struct OriginationSignallingIdBuilder { head: Head<4> }
    /// A builder with this value.
    pub fn OriginationSignallingId::builder(id: u32);
}

accessors! {
    OriginationSignallingId, OriginationSignallingIdBuilder;
    /// The sender's name for the signalling association, by which replies are addressed.
    id: u32 = ID;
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
    pub struct ConnectionElementId;
}

accessors! {
    ConnectionElementId, ConnectionElementIdBuilder;
    /// The virtual path connection identifier.
    vpci: u16 = VPCI;
}

impl ConnectionElementId<'_> {
    /// The virtual channel identifier, unless the whole path is meant.
    #[inline]
    pub fn vci(&self) -> Option<u16> {
        (self.content.len() == 4).then(|| VCI.get(self.content) as u16)
    }

    /// A builder for a whole virtual path connection.
    #[inline]
    pub fn builder(vpci: u16) -> ConnectionElementIdBuilder {
        ConnectionElementIdBuilder { head: Head::copied(&[]), has_vci: false }.vpci(vpci)
    }

    /// A builder that starts from these octets.
    #[inline]
    pub fn to_builder(self) -> ConnectionElementIdBuilder {
        ConnectionElementIdBuilder { head: Head::copied(self.content), has_vci: self.vci().is_some() }
    }
}

impl<'a> Format<'a> for ConnectionElementId<'a> {
    const NAME: &'static str = Self::PARAMETER.label();

    #[inline]
    fn from_content(content: &'a [u8]) -> Result<Self, Error> {
        match content.len() {
            2 | 4 => Ok(Self { content }),
            len => Err(wrong_length(Self::NAME, len, if len < 2 { 2 } else { 4 })),
        }
    }

    fn visit<V: Visitor + ?Sized>(&self, base: usize, visitor: &mut V) {
        CONNECTION.visit(self.content, base, visitor);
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
        Self::builder(source.arbitrary()?).vci(source.arbitrary::<Option<u16>>()?).write(writer);
        Ok(())
    }
}

/// Builds the content of [`ConnectionElementId`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct ConnectionElementIdBuilder {
    head: Head<4>,
    has_vci: bool,
}

impl ConnectionElementIdBuilder {
    /// Names one virtual channel of the path; or, with `None`, all of them.
    #[inline]
    pub fn vci(mut self, vci: impl Into<Option<u16>>) -> Self {
        let vci = vci.into();
        self.head.set(&VCI, vci.unwrap_or(0));
        Self { has_vci: vci.is_some(), ..self }
    }
}

impl Encode for ConnectionElementIdBuilder {
    #[inline]
    fn write(&self, writer: &mut Writer<'_>) {
        self.head.write_first(if self.has_vci { VCI.end() } else { VPCI.end() }, writer);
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
    pub struct OriginationIscPointCode;
}

impl OriginationIscPointCode<'_> {
    /// The 14-bit signalling point code of the originating international switching centre.
    #[inline]
    pub fn point_code(&self) -> u16 {
        u16::from_le_bytes(Head::copied(self.content).octets) & POINT_CODE_MAX
    }

    /// A builder for this point code, which must fit 14 bits.
    #[inline]
    pub fn builder(point_code: u16) -> OriginationIscPointCodeBuilder {
        OriginationIscPointCodeBuilder { point_code }
    }
}

impl<'a> Format<'a> for OriginationIscPointCode<'a> {
    const NAME: &'static str = Self::PARAMETER.label();

    #[inline]
    fn from_content(content: &'a [u8]) -> Result<Self, Error> {
        exactly::<2>(Self::NAME, content).map(|_| Self { content })
    }

    fn visit<V: Visitor + ?Sized>(&self, base: usize, visitor: &mut V) {
        visitor.value(Field::new(POINT_CODE, base, 2), Value::Integer(self.point_code().into()));
        POINT_CODE_SPARE.visit(self.content, base, visitor);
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
        Self::builder(source.int_in_range(0..=POINT_CODE_MAX)?).write(writer);
        Ok(())
    }
}

/// Builds the content of [`OriginationIscPointCode`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct OriginationIscPointCodeBuilder {
    point_code: u16,
}

impl Encode for OriginationIscPointCodeBuilder {
    #[inline]
    fn write(&self, writer: &mut Writer<'_>) {
        if self.point_code > POINT_CODE_MAX {
            let finding = Finding::new(Code::VALUE_TOO_LARGE, writer.position()).about(POINT_CODE);
            refuse(writer, finding.with(self.point_code, POINT_CODE_MAX));
        }
        writer.put_array(self.point_code.to_le_bytes());
    }
}
