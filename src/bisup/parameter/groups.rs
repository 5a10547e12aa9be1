//! Services for groups of users: closed user groups, and multi-level precedence and preemption (MLPP).

use core::fmt;
use core::ops::RangeInclusive;

use super::{EncodeParameter, NetworkIdentity};
use crate::Error;
use crate::compose::{Data, Outcome};
use crate::encode::Writer;
use crate::format::{
    Fixed, Head, Layout, Subfield, Subfields, accessors, builder, code_point, exactly, view,
};
use crate::inspect::Visitor;

/// A layout of `N` octets: one of indicators, a network identity, then a number.
pub(crate) struct Grouping<const N: usize> {
    name: &'static str,
    head: Subfields,
    /// What the first digit of the network identity may be.
    first_digit: &'static [RangeInclusive<u8>],
    number: Subfield,
}

impl<const N: usize> Grouping<N> {
    const fn blank(&self) -> Head<N> {
        Head::new(self.head)
    }

    #[inline]
    fn parts(&self, content: &[u8]) -> (Head<N>,) {
        (Head::copied(content),)
    }

    #[inline]
    fn write(&self, head: &Head<N>, writer: &mut Writer<'_>) {
        head.write(writer);
    }
}

impl<const N: usize> Layout<'_> for Grouping<N> {
    #[inline]
    fn check(&self, content: &[u8]) -> Result<(), Error> {
        exactly::<N>(self.name, content).map(drop)
    }

    #[inline]
    fn visit<V: Visitor + ?Sized>(&self, content: &[u8], base: usize, visitor: &mut V) {
        self.head.visit(content, base, visitor);
        identity_of(content).visit(self.first_digit, base + 1, visitor);
        self.number.visit(content, base, visitor);
    }

    fn compose<'d>(&self, fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
        fields.record(self.head.names().chain([NetworkIdentity::KEY, self.number.name()]))?;
        let mut content = with_identity::<N>(self.head.compose(fields)?, NetworkIdentity::compose(fields)?);
        self.number.compose(fields, &mut content).map(|()| writer.put_array(content))
    }

    #[cfg(feature = "arbitrary")]
    fn generate(
        &self,
        source: &mut arbitrary::Unstructured<'_>,
        writer: &mut Writer<'_>,
    ) -> arbitrary::Result<()> {
        let mut content = with_identity::<N>(self.head.generate(source)?, NetworkIdentity::generate(source)?);
        self.number.generate(source, &mut content).map(|()| writer.put_array(content))
    }
}

impl<const N: usize> fmt::Display for Grouping<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}{}", self.head, NetworkIdentity::LAYOUT, self.number)
    }
}

#[inline]
fn identity_of(content: &[u8]) -> NetworkIdentity {
    let [_, high, low] = Head::copied(content).octets;
    NetworkIdentity::from_octets([high, low])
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
    pub struct ClosedUserGroupInformation: Grouping<5> = CLOSED_USER_GROUP;
}

const CLOSED_USER_GROUP: Grouping<5> = Grouping {
    name: ClosedUserGroupInformation::PARAMETER.label(),
    head: Subfields(&[Subfield::spare("spare", 0, 0xFE), OUTGOING_ACCESS]),
    first_digit: &[0..=0, 2..=7, 9..=9],
    number: BINARY_CODE,
};

builder! {
    pub struct ClosedUserGroupInformationBuilder { head: Head<5> }
    /// A builder for a call in this group.
    pub fn ClosedUserGroupInformation::builder(network_identity: NetworkIdentity, binary_code: u16);
}

accessors! {
    ClosedUserGroupInformation, ClosedUserGroupInformationBuilder;
    /// Whether the call may also leave the group. The default is that it may.
    outgoing_access: OutgoingAccess = OUTGOING_ACCESS;
    /// The group's number in its network.
    binary_code: u16 = BINARY_CODE;
}

impl ClosedUserGroupInformation<'_> {
    /// The network that gave out the code that follows.
    #[inline]
    pub fn network_identity(&self) -> NetworkIdentity {
        identity_of(self.content)
    }
}

impl ClosedUserGroupInformationBuilder {
    /// Sets the network that gave out the code.
    #[inline]
    pub fn network_identity(mut self, identity: NetworkIdentity) -> Self {
        self.head.octets = with_identity(self.head.octets, identity);
        self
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
    pub struct MlppPrecedence: Grouping<6> = PRECEDENCE;
}

const PRECEDENCE: Grouping<6> = Grouping {
    name: MlppPrecedence::PARAMETER.label(),
    head: PRECEDENCE_HEAD,
    first_digit: &[0..=0],
    number: SERVICE_DOMAIN,
};

builder! {
    pub struct MlppPrecedenceBuilder { head: Head<6> }
    /// A builder for a call at this level in this domain.
    pub fn MlppPrecedence::builder(level: PrecedenceLevel, network_identity: NetworkIdentity, service_domain: u32);
}

accessors! {
    MlppPrecedence, MlppPrecedenceBuilder;
    /// Whether the path may be probed for a busy line first. The default is that it may.
    look_ahead_for_busy: LookAheadForBusy = LOOK_AHEAD;
    /// How urgent the call is.
    level: PrecedenceLevel = LEVEL;
    /// The 24-bit domain within which the call may preempt others.
    service_domain: u32 = SERVICE_DOMAIN;
}

impl MlppPrecedence<'_> {
    /// The network that gave out the code that follows.
    #[inline]
    pub fn network_identity(&self) -> NetworkIdentity {
        identity_of(self.content)
    }
}

impl MlppPrecedenceBuilder {
    /// Sets the network that gave out the code.
    #[inline]
    pub fn network_identity(mut self, identity: NetworkIdentity) -> Self {
        self.head.octets = with_identity(self.head.octets, identity);
        self
    }
}

const MLPP_USER: Subfield = Subfield::flag("mlpp_user", 0, 0x01).required();

view! {
    /// MLPP user information (Q.2763 7.36).
    ///
    /// ```text
    /// 1  spare (8-2), MLPP user (1)
    /// ```
    ///
    /// **Inferred:** the flag is in bit 1, as in every other parameter of one flag.
    pub struct MlppUserInformation: Fixed<1> =
        Fixed::new(Self::PARAMETER.label(), &[Subfield::spare("spare", 0, 0xFE), MLPP_USER]);
}

builder! {
    pub struct MlppUserInformationBuilder { head: Head<1> }
    /// A builder with this value.
    pub fn MlppUserInformation::builder(mlpp_user: bool);
}

accessors! {
    MlppUserInformation, MlppUserInformationBuilder;
    /// Whether the called party is an MLPP user.
    mlpp_user: bool = MLPP_USER;
}
