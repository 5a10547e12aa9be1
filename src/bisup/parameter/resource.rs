//! The resource identifier: what is to be blocked, reset or checked.

use core::fmt;

use super::layout::put_fields;
use crate::compose::{Data, Outcome};
use crate::encode::Writer;
use crate::format::{Format, Subfield, Subfields, at_least, code_point, wrong_length};
use crate::inspect::{Field, Value, Visitor};
use crate::{Encode, Error};

code_point! {
    /// What kind of thing a [`ResourceId`] names.
    pub struct ResourceIndicator(u8) {
        LOCAL_SIGNALLING_ID = 0 => "local_signalling_id",
        REMOTE_SIGNALLING_ID = 1 => "remote_signalling_id",
        VPCI_VCI = 2 => "vpci_vci",
        VPCI = 3 => "vpci",
    }
}

const INDICATOR: Subfield = Subfield::code("indicator", 0, 0x07, &ResourceIndicator::TABLE).required();
const HEAD: Subfields =
    Subfields(&[Subfield::extension("extension", 0), Subfield::spare("spare", 0, 0x78), INDICATOR]);
const SIGNALLING_ID: Subfield = Subfield::octets("signalling_id", 1, 4);
const VPCI: Subfield = Subfield::octets("vpci", 1, 2);
const VCI: Subfield = Subfield::octets("vci", 3, 2);
const VALUE: &str = "value";

impl ResourceIndicator {
    /// The fields of the value and the length of the whole content, unless the code is spare.
    #[inline]
    const fn layout(self) -> Option<(Subfields, usize)> {
        match self {
            Self::LOCAL_SIGNALLING_ID | Self::REMOTE_SIGNALLING_ID => Some((Subfields(&[SIGNALLING_ID]), 5)),
            Self::VPCI_VCI => Some((Subfields(&[VPCI, VCI]), 5)),
            Self::VPCI => Some((Subfields(&[VPCI]), 3)),
            _ => None,
        }
    }
}

view! {
    /// Resource identifier (Q.2763 7.52).
    ///
    /// ```text
    /// 1    ext. (8), spare (7-4), indicator (3-1)
    /// 2-5  a signalling identifier; or VPCI (2-3) and VCI (4-5); or VPCI alone (2-3)
    /// ```
    ///
    /// **Inferred:** the figure is lost, so the indicator's place in its octet is a best guess.
    pub struct ResourceId([u8]) shows indicator, signalling_id, vpci, vci
}

impl<'a> ResourceId<'a> {
    /// What kind of thing is named.
    #[inline]
    pub fn indicator(&self) -> ResourceIndicator {
        ResourceIndicator::new(INDICATOR.get_u8(self.0))
    }

    /// The local or remote signalling identifier, if one is named.
    #[inline]
    pub fn signalling_id(&self) -> Option<u32> {
        use ResourceIndicator as R;
        matches!(self.indicator(), R::LOCAL_SIGNALLING_ID | R::REMOTE_SIGNALLING_ID)
            .then(|| SIGNALLING_ID.get(self.0))
    }

    /// The virtual path connection identifier, if a path or a channel is named.
    #[inline]
    pub fn vpci(&self) -> Option<u16> {
        matches!(self.indicator(), ResourceIndicator::VPCI_VCI | ResourceIndicator::VPCI)
            .then(|| VPCI.get(self.0) as u16)
    }

    /// The virtual channel identifier, if a channel is named.
    #[inline]
    pub fn vci(&self) -> Option<u16> {
        (self.indicator() == ResourceIndicator::VPCI_VCI).then(|| VCI.get(self.0) as u16)
    }

    /// The octets after the indicator: all that a spare indicator can offer.
    #[inline]
    pub fn value(&self) -> &'a [u8] {
        self.0.get(1..).unwrap_or_default()
    }
}

impl<'a> Format<'a> for ResourceId<'a> {
    const NAME: &'static str = own_name!();

    #[inline]
    fn from_content(content: &'a [u8]) -> Result<Self, Error> {
        at_least(Self::NAME, content, 1)?;
        match Self(content).indicator().layout() {
            Some((_, len)) if len != content.len() => Err(wrong_length(Self::NAME, content.len(), len)),
            _ => Ok(Self(content)),
        }
    }

    fn visit<V: Visitor + ?Sized>(&self, base: usize, visitor: &mut V) {
        HEAD.visit(self.0, base, visitor);
        match self.indicator().layout() {
            Some((value, _)) => value.visit(self.0, base, visitor),
            None => {
                visitor.value(Field::new(VALUE, base + 1, self.value().len()), Value::Octets(self.value()))
            }
        }
    }

    fn compose<'d>(fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
        fields.record(HEAD.names().chain([SIGNALLING_ID.name(), VPCI.name(), VCI.name(), VALUE]))?;
        let head = HEAD.compose::<1>(fields)?;
        writer.put_array(head);
        let Some((value, len)) = ResourceId(&head).indicator().layout() else {
            fields.record(HEAD.names().chain([VALUE]))?;
            return fields.require(VALUE)?.write_hex(writer);
        };
        fields.record(HEAD.names().chain(value.names()))?;
        writer.put(value.compose::<5>(fields)?.get(1..len).unwrap_or_default());
        Ok(())
    }

    fn describe(f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{HEAD}  Then, as the indicator says:\n{SIGNALLING_ID}{VPCI}{VCI}")
    }

    #[cfg(feature = "arbitrary")]
    fn generate(source: &mut arbitrary::Unstructured<'_>, writer: &mut Writer<'_>) -> arbitrary::Result<()> {
        let indicator = ResourceIndicator::new(source.int_in_range(0..=3)?);
        ResourceIdBuilder { indicator, value: source.arbitrary()? }.write(writer);
        Ok(())
    }
}

/// Builds the content of [`ResourceId`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct ResourceIdBuilder {
    indicator: ResourceIndicator,
    value: u32,
}

builds!(ResourceIdBuilder => ResourceId);

impl ResourceIdBuilder {
    /// A signalling association, by the sender's identifier.
    #[inline]
    pub const fn local_signalling_id(id: u32) -> Self {
        Self { indicator: ResourceIndicator::LOCAL_SIGNALLING_ID, value: id }
    }

    /// A signalling association, by the receiver's identifier.
    #[inline]
    pub const fn remote_signalling_id(id: u32) -> Self {
        Self { indicator: ResourceIndicator::REMOTE_SIGNALLING_ID, value: id }
    }

    /// One virtual channel.
    #[inline]
    pub const fn vpci_vci(vpci: u16, vci: u16) -> Self {
        Self { indicator: ResourceIndicator::VPCI_VCI, value: (vpci as u32) << 16 | vci as u32 }
    }

    /// A whole virtual path connection.
    #[inline]
    pub const fn vpci(vpci: u16) -> Self {
        Self { indicator: ResourceIndicator::VPCI, value: vpci as u32 }
    }
}

impl Encode for ResourceIdBuilder {
    #[inline]
    fn write(&self, writer: &mut Writer<'_>) {
        put_fields([0x80], [(&INDICATOR, self.indicator.value().into())], writer);
        match self.indicator {
            ResourceIndicator::VPCI => writer.put_array((self.value as u16).to_be_bytes()),
            _ => writer.put_array(self.value.to_be_bytes()),
        }
    }
}
