//! Party addresses (Q.713 3.4).

use super::at_most;
use crate::encode::Writer;
use crate::transport::Network;
use crate::transport::sccp::{self, NATIONAL, ROUTES_ON_SUBSYSTEM};
use crate::{Code, Encode, Finding};

/// What may stand as a called or calling party: an [`Address`], or a view of one, which goes out as it came.
pub trait PartyAddress: Encode + Copy + sealed::Sealed {}

mod sealed {
    pub trait Sealed {}
    impl Sealed for super::Address<'_> {}
    impl Sealed for super::sccp::Address<'_> {}
}

impl PartyAddress for Address<'_> {}
impl PartyAddress for sccp::Address<'_> {}

impl Encode for sccp::Address<'_> {
    #[inline]
    fn write(&self, writer: &mut Writer<'_>) {
        if self.is_sua() {
            writer.fail(Finding::new(Code::SCCP_ADDRESS_FORM, writer.position()).about("an address of SUA"));
        }
        writer.put(self.as_bytes());
    }
}

/// A called or calling party address.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Address<'a> {
    network: Network,
    point_code: Option<u32>,
    subsystem: u8,
    digits: Option<&'a str>,
    translation_type: u8,
    numbering_plan: u8,
    nature_of_address: u8,
    routes_on_title: bool,
}

impl<'a> Address<'a> {
    /// An address that is routed on its subsystem number.
    #[inline]
    pub fn subsystem(subsystem: u8) -> Self {
        Self {
            network: Network::Itu,
            point_code: None,
            subsystem,
            digits: None,
            translation_type: 0,
            numbering_plan: 1,
            nature_of_address: 4,
            routes_on_title: false,
        }
    }

    /// An address that is routed on an international E.164 number. `A` to `F` are the signals above 9, and
    /// subsystem 0 means that it is not known.
    #[inline]
    pub fn global_title(digits: &'a str, subsystem: u8) -> Self {
        Self { digits: Some(digits), routes_on_title: true, ..Self::subsystem(subsystem) }
    }

    /// Adds a point code.
    pub fn point_code(self, point_code: u32) -> Self {
        Self { point_code: Some(point_code), ..self }
    }

    /// Sets the layout.
    pub fn network(self, network: Network) -> Self {
        Self { network, ..self }
    }

    /// Sets the title's translation type, which is 0 otherwise.
    pub fn translation_type(self, translation_type: u8) -> Self {
        Self { translation_type, ..self }
    }

    /// Sets the title's numbering plan.
    pub fn numbering_plan(self, numbering_plan: u8) -> Self {
        Self { numbering_plan, ..self }
    }

    /// Sets the title's nature of address. ANSI's titles have none.
    pub fn nature_of_address(self, nature_of_address: u8) -> Self {
        Self { nature_of_address, ..self }
    }

    /// Routes on the subsystem number, though there is a title.
    pub fn routed_on_subsystem(self) -> Self {
        Self { routes_on_title: false, ..self }
    }

    fn write_title(&self, digits: &str, writer: &mut Writer<'_>) {
        at_most(writer, "numbering plan", self.numbering_plan.into(), 0x0F);
        at_most(writer, "nature of address", self.nature_of_address.into(), 0x7F);
        let scheme = if digits.len() % 2 == 1 { 1 } else { 2 };
        writer.put_array([self.translation_type, self.numbering_plan << 4 | scheme]);
        if self.network != Network::Ansi {
            writer.put_u8(self.nature_of_address);
        }
        for pair in digits.as_bytes().chunks(2) {
            let add = |octet: u8, &digit: &u8| Some(octet << 4 | char::from(digit).to_digit(16)? as u8);
            match pair.iter().rev().try_fold(0, add) {
                Some(octet) => writer.put_u8(octet),
                None => writer.fail(
                    Finding::new(Code::SCCP_ADDRESS_FORM, writer.position())
                        .about("a title that is not all digits"),
                ),
            }
        }
    }
}

impl Encode for Address<'_> {
    fn write(&self, writer: &mut Writer<'_>) {
        let (has_title, has_code) = (u8::from(self.digits.is_some()), u8::from(self.point_code.is_some()));
        let routing = if self.routes_on_title { 0 } else { ROUTES_ON_SUBSYSTEM };
        let code = self.point_code.unwrap_or(0);
        at_most(writer, "point code", code as usize, self.network.max_point_code() as usize);
        let code = code.to_le_bytes();
        let code = self.point_code.and(code.get(..self.network.point_code_bits().div_ceil(8) as usize));
        if self.network == Network::Ansi {
            ([NATIONAL | routing | has_title << 2 | has_code << 1 | 1, self.subsystem], code).write(writer);
        } else {
            ([routing | has_title << 4 | 2 | has_code], code, [self.subsystem]).write(writer);
        }
        if let Some(digits) = self.digits {
            self.write_title(digits, writer);
        }
    }
}
