//! The resource identifier: what is to be blocked, reset or checked.

use core::fmt;

use super::EncodeParameter;
use super::continuation::{self, EXTENSION, EXTENSION_OCTETS};
use crate::compose::{Data, Outcome};
use crate::encode::Writer;
use crate::format::{Format, Subfield, Subfields, at_least, code_point, view, wrong_length};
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
const SPARE: Subfield = Subfield::spare("spare", 0, 0x78);
const HEAD: Subfields = Subfields(&[EXTENSION, SPARE, INDICATOR]);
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

/// What a [`ResourceId`] names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Resource {
    /// A signalling association, by the sender's identifier.
    LocalSignallingId(u32),
    /// A signalling association, by the receiver's identifier.
    RemoteSignallingId(u32),
    /// One virtual channel.
    Channel {
        /// The virtual path connection identifier.
        vpci: u16,
        /// The virtual channel identifier.
        vci: u16,
    },
    /// A whole virtual path connection.
    Path {
        /// The virtual path connection identifier.
        vpci: u16,
    },
}

view! {
    /// Resource identifier (Q.2763 7.52).
    ///
    /// ```text
    /// 1    ext. (8), spare (7-4), indicator (3-1)
    /// 1a   and so on, after an extension bit of 0; no bit of theirs is defined
    /// 2-5  a signalling identifier; or VPCI (2-3) and VCI (4-5); or VPCI alone (2-3)
    /// ```
    ///
    /// **Inferred:** the figure is lost, so the indicator's place in its octet is a best guess.
    pub struct ResourceId;
}

impl<'a> ResourceId<'a> {
    /// What kind of thing is named.
    #[inline]
    pub fn indicator(&self) -> ResourceIndicator {
        ResourceIndicator::new(INDICATOR.get_u8(self.content))
    }

    /// What is named, unless the indicator is spare.
    #[inline]
    pub fn resource(&self) -> Option<Resource> {
        let content = self.aligned();
        let (id, vpci) = (SIGNALLING_ID.get(content), VPCI.get(content) as u16);
        match self.indicator() {
            ResourceIndicator::LOCAL_SIGNALLING_ID => Some(Resource::LocalSignallingId(id)),
            ResourceIndicator::REMOTE_SIGNALLING_ID => Some(Resource::RemoteSignallingId(id)),
            ResourceIndicator::VPCI_VCI => Some(Resource::Channel { vpci, vci: VCI.get(content) as u16 }),
            ResourceIndicator::VPCI => Some(Resource::Path { vpci }),
            _ => None,
        }
    }

    /// The octets after the indicator: all that a spare indicator can offer.
    #[inline]
    pub fn value(&self) -> &'a [u8] {
        self.aligned().get(1..).unwrap_or_default()
    }

    /// The octets that continue the indicator's, of which the standard defines no bit.
    #[inline]
    pub fn extension_octets(&self) -> &'a [u8] {
        match self.indicator().layout() {
            // The value leaves no room for any, whatever the extension bit says.
            Some((_, len)) if len == self.content.len() => &[],
            _ => continuation::of(self.content),
        }
    }

    /// The content from the octet before the value, so that the value's subfields are in their places.
    #[inline]
    fn aligned(&self) -> &'a [u8] {
        self.content.get(self.extension_octets().len()..).unwrap_or_default()
    }

    /// A builder that names this resource.
    #[inline]
    pub fn builder(resource: Resource) -> ResourceIdBuilder {
        ResourceIdBuilder { resource }
    }
}

impl<'a> Format<'a> for ResourceId<'a> {
    const NAME: &'static str = Self::PARAMETER.label();

    #[inline]
    fn from_content(content: &'a [u8]) -> Result<Self, Error> {
        at_least(Self::NAME, content, 1)?;
        let view = Self { content };
        match view.indicator().layout() {
            Some((_, len)) if len != view.aligned().len() => {
                Err(wrong_length(Self::NAME, content.len(), len))
            }
            _ => Ok(view),
        }
    }

    fn visit<V: Visitor + ?Sized>(&self, base: usize, visitor: &mut V) {
        continuation::visit(self.content, self.extension_octets(), base, visitor, |visitor| {
            Subfields(&[SPARE, INDICATOR]).visit(self.content, base, visitor);
        });
        let base = base + self.extension_octets().len();
        match self.indicator().layout() {
            Some((value, _)) => value.visit(self.aligned(), base, visitor),
            None => {
                visitor.value(Field::new(VALUE, base + 1, self.value().len()), Value::Octets(self.value()))
            }
        }
    }

    fn compose<'d>(fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
        let head_keys = HEAD.names().chain([EXTENSION_OCTETS]);
        fields.record(head_keys.clone().chain([SIGNALLING_ID.name(), VPCI.name(), VCI.name(), VALUE]))?;
        let head = HEAD.compose::<1>(fields)?;
        continuation::compose(head[0], fields, writer)?;
        let Some((value, len)) = ResourceIndicator::new(INDICATOR.get_u8(&head)).layout() else {
            fields.record(head_keys.chain([VALUE]))?;
            return fields.require(VALUE)?.write_hex(writer);
        };
        fields.record(head_keys.chain(value.names()))?;
        writer.put(value.compose::<5>(fields)?.get(1..len).unwrap_or_default());
        Ok(())
    }

    fn describe(f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{HEAD}  Then, as the indicator says:\n{SIGNALLING_ID}{VPCI}{VCI}")
    }

    #[cfg(feature = "arbitrary")]
    fn generate(source: &mut arbitrary::Unstructured<'_>, writer: &mut Writer<'_>) -> arbitrary::Result<()> {
        let resource = match source.int_in_range(0..=3)? {
            0 => Resource::LocalSignallingId(source.arbitrary()?),
            1 => Resource::RemoteSignallingId(source.arbitrary()?),
            2 => Resource::Channel { vpci: source.arbitrary()?, vci: source.arbitrary()? },
            _ => Resource::Path { vpci: source.arbitrary()? },
        };
        Self::builder(resource).write(writer);
        Ok(())
    }
}

/// Builds the content of [`ResourceId`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct ResourceIdBuilder {
    resource: Resource,
}

impl Encode for ResourceIdBuilder {
    #[inline]
    fn write(&self, writer: &mut Writer<'_>) {
        let (indicator, value) = match self.resource {
            Resource::LocalSignallingId(id) => (ResourceIndicator::LOCAL_SIGNALLING_ID, id),
            Resource::RemoteSignallingId(id) => (ResourceIndicator::REMOTE_SIGNALLING_ID, id),
            Resource::Channel { vpci, vci } => {
                (ResourceIndicator::VPCI_VCI, u32::from(vpci) << 16 | u32::from(vci))
            }
            Resource::Path { vpci } => (ResourceIndicator::VPCI, vpci.into()),
        };
        writer.put_u8(0x80 | indicator.value());
        match indicator {
            ResourceIndicator::VPCI => writer.put_array((value as u16).to_be_bytes()),
            _ => writer.put_array(value.to_be_bytes()),
        }
    }
}
