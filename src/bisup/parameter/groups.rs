//! Services for groups of users: closed user groups, and multi-level precedence and preemption (MLPP).

use core::fmt;

use super::NetworkIdentity;
use crate::compose::{Data, Outcome};
use crate::encode::Writer;
use crate::format::{Format, Head, Subfield, Subfields, accessors, code_point, exactly, view};
use crate::inspect::Visitor;
use crate::{Encode, Error};

/// Writes the `Format` and the builder of a layout that is one octet of indicators, a network identity, then a number.
macro_rules! around_network_identity {
    ($view:ident([u8; $len:literal]), $builder:ident: $head:ident, first digit in $first:expr, $number:ident) => {
        impl $view<'_> {
            /// The network that gave out the code that follows.
            #[inline]
            pub fn network_identity(&self) -> NetworkIdentity {
                let [_, high, low] = Head::copied(self.content).octets;
                NetworkIdentity::from_octets([high, low])
            }

            /// A builder that starts from these octets.
            #[inline]
            pub fn to_builder(self) -> $builder {
                $builder { head: Head::copied(self.content) }
            }
        }

        #[doc = concat!("Builds the content of [`", stringify!($view), "`].")]
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[must_use]
        pub struct $builder {
            head: Head<$len>,
        }

        builds!($builder => $view);

        impl $builder {
            /// Sets the network that gave out the code.
            #[inline]
            pub fn network_identity(mut self, identity: NetworkIdentity) -> Self {
                self.head.octets = with_identity(self.head.octets, identity);
                self
            }
        }

        impl Encode for $builder {
            #[inline]
            fn write(&self, writer: &mut Writer<'_>) {
                self.head.write(writer);
            }
        }

        impl<'a> Format<'a> for $view<'a> {
            const NAME: &'static str = own_name!();

            #[inline]
            fn from_content(content: &'a [u8]) -> Result<Self, Error> {
                exactly::<$len>(Self::NAME, content).map(|_| Self { content })
            }

            fn visit<V: Visitor + ?Sized>(&self, base: usize, visitor: &mut V) {
                $head.visit(self.content, base, visitor);
                self.network_identity().visit(&$first, base + 1, visitor);
                $number.visit(self.content, base, visitor);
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
    pub struct ClosedUserGroupInformation;
}

around_network_identity! {
    ClosedUserGroupInformation([u8; 5]), ClosedUserGroupInformationBuilder:
        GROUP_HEAD, first digit in [0..=0, 2..=7, 9..=9], BINARY_CODE
}

accessors! {
    ClosedUserGroupInformation, ClosedUserGroupInformationBuilder;
    /// Whether the call may also leave the group. The default is that it may.
    outgoing_access: OutgoingAccess = OUTGOING_ACCESS;
    /// The group's number in its network.
    binary_code: u16 = BINARY_CODE;
}

impl ClosedUserGroupInformation<'_> {
    /// A builder for a call in this group.
    #[inline]
    pub fn builder(network_identity: NetworkIdentity, binary_code: u16) -> ClosedUserGroupInformationBuilder {
        let blank = ClosedUserGroupInformationBuilder { head: Head::copied(&[]) };
        blank.network_identity(network_identity).binary_code(binary_code)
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
    pub struct MlppPrecedence;
}

around_network_identity! {
    MlppPrecedence([u8; 6]), MlppPrecedenceBuilder: PRECEDENCE_HEAD, first digit in [0..=0], SERVICE_DOMAIN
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
    /// A builder for a call at this level in this domain.
    #[inline]
    pub fn builder(
        level: PrecedenceLevel,
        network_identity: NetworkIdentity,
        service_domain: u32,
    ) -> MlppPrecedenceBuilder {
        let blank = MlppPrecedenceBuilder { head: Head::copied(&[]) };
        blank.level(level).network_identity(network_identity).service_domain(service_domain)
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
    pub struct MlppUserInformation([u8; 1]) as "mlpp_user_information", spare 0xFE {
        /// Whether the called party is an MLPP user.
        mlpp_user: bool = flag(0, 0x01).required(),
    }
    MlppUserInformationBuilder(mlpp_user: bool);
}
