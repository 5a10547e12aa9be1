//! Services for groups of users: closed user groups, and multi-level precedence and preemption (MLPP).

use core::fmt;

use super::NetworkIdentity;
use super::layout::put_fields;
use crate::compose::{Data, Outcome};
use crate::encode::Writer;
use crate::format::{Format, Subfield, Subfields, code_point, exactly};
use crate::inspect::Visitor;
use crate::{Encode, Error};

/// Writes the `Format` of a layout that is one octet of indicators, a network identity, then a number.
macro_rules! around_network_identity {
    ($view:ident([u8; $len:literal]): $head:ident, first digit in $first:expr, $number:ident) => {
        impl $view<'_> {
            /// The network that gave out the code that follows.
            #[inline]
            pub fn network_identity(&self) -> NetworkIdentity {
                let [_, high, low, ..] = *self.0;
                NetworkIdentity::from_octets([high, low])
            }
        }

        impl<'a> Format<'a> for $view<'a> {
            const NAME: &'static str = own_name!();

            #[inline]
            fn from_content(content: &'a [u8]) -> Result<Self, Error> {
                exactly(Self::NAME, content).map(Self)
            }

            fn visit<V: Visitor + ?Sized>(&self, base: usize, visitor: &mut V) {
                $head.visit(self.0, base, visitor);
                self.network_identity().visit(&$first, base + 1, visitor);
                $number.visit(self.0, base, visitor);
            }

            fn compose<'d>(fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
                fields.record($head.names().chain([NetworkIdentity::KEY, $number.name()]))?;
                let mut content =
                    with_identity::<$len>($head.compose(fields)?, NetworkIdentity::compose(fields)?);
                $number.compose(fields, &mut content).map(|()| writer.put_array(content))
            }

            fn describe(f: &mut fmt::Formatter<'_>) -> fmt::Result {
                write!(f, "{}{}{}", $head, NetworkIdentity::LAYOUT, $number)
            }

            #[cfg(feature = "arbitrary")]
            fn generate(
                source: &mut arbitrary::Unstructured<'_>,
                writer: &mut Writer<'_>,
            ) -> arbitrary::Result<()> {
                let mut content =
                    with_identity::<$len>($head.generate(source)?, NetworkIdentity::generate(source)?);
                $number.generate(source, &mut content).map(|()| writer.put_array(content))
            }
        }
    };
}

#[inline]
fn with_identity<const N: usize>(mut content: [u8; N], identity: NetworkIdentity) -> [u8; N] {
    if let [_, high, low, ..] = content.as_mut_slice() {
        [*high, *low] = identity.octets();
    }
    content
}

code_point! {
    /// Whether a closed user group call may also leave the group.
    pub struct OutgoingAccess(u8) {
        ALLOWED = 0 => "allowed",
        NOT_ALLOWED = 1 => "not_allowed",
    }
}

const OUTGOING_ACCESS: Subfield = Subfield::code("outgoing_access", 0, 0x01, &OutgoingAccess::TABLE);
const GROUP_HEAD: Subfields = Subfields(&[Subfield::spare("spare", 0, 0xFE), OUTGOING_ACCESS]);
const BINARY_CODE: Subfield = Subfield::octets("binary_code", 3, 2);

view! {
    /// Closed user group information (Q.2763 7.23). Octets 2 to 5 are the interlock code.
    ///
    /// ```text
    /// 1    spare (8-2), outgoing access (1)
    /// 2-3  network identity
    /// 4-5  binary code
    /// ```
    #[doc(alias = "CUG")]
    pub struct ClosedUserGroupInformation([u8; 5]) shows outgoing_access, network_identity, binary_code
}

around_network_identity! {
    ClosedUserGroupInformation([u8; 5]): GROUP_HEAD, first digit in [0..=0, 2..=7, 9..=9], BINARY_CODE
}

impl ClosedUserGroupInformation<'_> {
    /// Whether the call may also leave the group.
    #[inline]
    pub fn outgoing_access(&self) -> OutgoingAccess {
        OutgoingAccess::new(OUTGOING_ACCESS.get_u8(self.0))
    }

    /// The group's number in its network.
    #[inline]
    pub fn binary_code(&self) -> u16 {
        BINARY_CODE.get(self.0) as u16
    }
}

/// Builds the content of [`ClosedUserGroupInformation`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct ClosedUserGroupInformationBuilder {
    outgoing_access: OutgoingAccess,
    network_identity: NetworkIdentity,
    binary_code: u16,
}

builds!(ClosedUserGroupInformationBuilder => ClosedUserGroupInformation);

impl ClosedUserGroupInformationBuilder {
    /// A call in this group, with outgoing access allowed.
    #[inline]
    pub const fn new(network_identity: NetworkIdentity, binary_code: u16) -> Self {
        Self { outgoing_access: OutgoingAccess::ALLOWED, network_identity, binary_code }
    }

    /// Sets whether the call may also leave the group.
    #[inline]
    pub const fn outgoing_access(self, outgoing_access: OutgoingAccess) -> Self {
        Self { outgoing_access, ..self }
    }
}

impl Encode for ClosedUserGroupInformationBuilder {
    #[inline]
    fn write(&self, writer: &mut Writer<'_>) {
        let fields = [
            (&OUTGOING_ACCESS, self.outgoing_access.value().into()),
            (&BINARY_CODE, self.binary_code.into()),
        ];
        put_fields(with_identity([0; 5], self.network_identity), fields, writer);
    }
}

code_point! {
    /// Whether the path may be probed for a busy line before a call preempts others.
    pub struct LookAheadForBusy(u8) {
        ALLOWED = 0 => "allowed",
        /// A national option.
        PATH_RESERVED = 1 => "path_reserved",
        NOT_ALLOWED = 2 => "not_allowed",
    }
}

code_point! {
    /// How urgent a call is. The lowest value is the most urgent.
    pub struct PrecedenceLevel(u8) {
        FLASH_OVERRIDE = 0 => "flash_override",
        FLASH = 1 => "flash",
        IMMEDIATE = 2 => "immediate",
        PRIORITY = 3 => "priority",
        ROUTINE = 4 => "routine",
    }
}

const LOOK_AHEAD: Subfield = Subfield::code("look_ahead_for_busy", 0, 0x60, &LookAheadForBusy::TABLE);
const LEVEL: Subfield = Subfield::code("level", 0, 0x0F, &PrecedenceLevel::TABLE).required();
const PRECEDENCE_HEAD: Subfields =
    Subfields(&[Subfield::spare("spare", 0, 0x80), LOOK_AHEAD, Subfield::spare("spare_2", 0, 0x10), LEVEL]);
const SERVICE_DOMAIN: Subfield = Subfield::octets("service_domain", 3, 3);

view! {
    /// MLPP precedence (Q.2763 7.35).
    ///
    /// ```text
    /// 1    spare (8), look-ahead for busy (7-6), spare (5), level (4-1)
    /// 2-3  network identity
    /// 4-6  service domain
    /// ```
    pub struct MlppPrecedence([u8; 6]) shows look_ahead_for_busy, level, network_identity, service_domain
}

around_network_identity! { MlppPrecedence([u8; 6]): PRECEDENCE_HEAD, first digit in [0..=0], SERVICE_DOMAIN }

impl MlppPrecedence<'_> {
    /// Whether the path may be probed for a busy line first.
    #[inline]
    pub fn look_ahead_for_busy(&self) -> LookAheadForBusy {
        LookAheadForBusy::new(LOOK_AHEAD.get_u8(self.0))
    }

    /// How urgent the call is.
    #[inline]
    pub fn level(&self) -> PrecedenceLevel {
        PrecedenceLevel::new(LEVEL.get_u8(self.0))
    }

    /// The 24-bit domain within which the call may preempt others.
    #[inline]
    pub fn service_domain(&self) -> u32 {
        SERVICE_DOMAIN.get(self.0)
    }
}

/// Builds the content of [`MlppPrecedence`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct MlppPrecedenceBuilder {
    look_ahead_for_busy: LookAheadForBusy,
    level: PrecedenceLevel,
    network_identity: NetworkIdentity,
    service_domain: u32,
}

builds!(MlppPrecedenceBuilder => MlppPrecedence);

impl MlppPrecedenceBuilder {
    /// A call at this level in this domain, which must fit 24 bits. Look-ahead is allowed.
    #[inline]
    pub const fn new(level: PrecedenceLevel, network_identity: NetworkIdentity, service_domain: u32) -> Self {
        Self { look_ahead_for_busy: LookAheadForBusy::ALLOWED, level, network_identity, service_domain }
    }

    /// Sets whether the path may be probed for a busy line first.
    #[inline]
    pub const fn look_ahead_for_busy(self, look_ahead_for_busy: LookAheadForBusy) -> Self {
        Self { look_ahead_for_busy, ..self }
    }
}

impl Encode for MlppPrecedenceBuilder {
    #[inline]
    fn write(&self, writer: &mut Writer<'_>) {
        let fields = [
            (&LOOK_AHEAD, self.look_ahead_for_busy.value().into()),
            (&LEVEL, self.level.value().into()),
            (&SERVICE_DOMAIN, self.service_domain),
        ];
        put_fields(with_identity([0; 6], self.network_identity), fields, writer);
    }
}

fixed_layout! {
    /// MLPP user information (Q.2763 7.36).
    ///
    /// ```text
    /// 1  spare (8-2), MLPP user (1)
    /// ```
    ///
    /// **Inferred:** the flag is in bit 1, as in every other parameter of one flag.
    pub struct MlppUserInformation([u8; 1]) spare 0xFE {
        /// Whether the called party is an MLPP user.
        mlpp_user: bool = flag(0, 0x01).required(),
    }
    MlppUserInformationBuilder::new(mlpp_user: bool);
}
