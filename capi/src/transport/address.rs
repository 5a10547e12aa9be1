//! SCCP's party addresses.

use core::ffi::c_char;

use ss7wire::Encode;
use ss7wire::transport::{Network, build, sccp};

use crate::input::{self, ss7wire_octets};
use crate::output::{Output, c_array};
use crate::status::{Failure, Outcome};

const E164: u8 = 1;
const INTERNATIONAL: u8 = 4;

/// A called or calling party. For a new one, `subsystem` is enough, with `global_title` if it has one.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ss7wire_address {
    /// 0 if it is absent or not known.
    pub subsystem: u8,
    pub has_point_code: u8,
    /// 1 if it is not routed on its title. In building, one with no title never is.
    pub routes_on_subsystem: u8,
    pub translation_type: u8,
    /// Of the title, or 0 if that has none. In building, 0 stands for E.164.
    pub numbering_plan: u8,
    /// Of the title, or 0 if that has none. In building, 0 stands for an international number.
    pub nature_of_address: u8,
    pub point_code: u32,
    /// Its digits, with A to F for the signals above 9; or empty.
    pub global_title: [c_char; 64],
    /// The address as it was read, which is how it goes out. To change another member, empty this one.
    pub octets: ss7wire_octets,
    pub reserved: [u64; 2],
}

impl Default for ss7wire_address {
    fn default() -> Self {
        Self {
            subsystem: 0,
            has_point_code: 0,
            routes_on_subsystem: 0,
            translation_type: 0,
            numbering_plan: 0,
            nature_of_address: 0,
            point_code: 0,
            global_title: [0; _],
            octets: ss7wire_octets::default(),
            reserved: [0; _],
        }
    }
}

impl ss7wire_address {
    pub(super) fn new(view: sccp::Address<'_>) -> Outcome<Self> {
        let mut address = Self {
            subsystem: view.subsystem().unwrap_or(0),
            has_point_code: view.point_code().is_some().into(),
            routes_on_subsystem: (!view.routes_on_global_title()).into(),
            point_code: view.point_code().unwrap_or(0),
            octets: view.as_bytes().into(),
            ..Self::default()
        };
        if let Some(title) = view.global_title() {
            if title.digits().count() >= address.global_title.len() {
                return Err(Failure::unsupported("a global title has more than 63 digits"));
            }
            address.translation_type = title.translation_type().unwrap_or(0);
            address.numbering_plan = title.numbering_plan().unwrap_or(0);
            address.nature_of_address = title.nature_of_address().unwrap_or(0);
            address.global_title = c_array(&title);
        }
        Ok(address)
    }

    /// All that it says, but for its octets.
    fn members(&self) -> ([u8; 6], u32, Option<&str>) {
        let Self { subsystem, has_point_code, routes_on_subsystem, translation_type, .. } = *self;
        let (plan, nature) = (self.numbering_plan, self.nature_of_address);
        let small = [subsystem, has_point_code, routes_on_subsystem, translation_type, plan, nature];
        (small, self.point_code, input::array_text(&self.global_title))
    }

    pub(super) fn is_empty(&self) -> bool {
        self.octets.len == 0 && self.members() == Self::default().members()
    }

    /// The address to send. A new one is written to `room`.
    ///
    /// # Safety
    /// The contract.
    pub(super) unsafe fn view<'a>(
        &self,
        network: Network,
        output: &Output,
        room: &'a mut [u8],
    ) -> Outcome<sccp::Address<'a>> {
        input::expect_unused(&self.reserved)?;
        // SAFETY: the contract.
        let octets = unsafe { output.input(self.octets) }?;
        if octets.is_empty() {
            return Ok(sccp::Address::parse_in(network, self.builder()?.network(network).encode(room)?)?);
        }
        let view = sccp::Address::parse_in(network, octets)?;
        if self.members() != Self::default().members() && self.members() != Self::new(view)?.members() {
            return Err(Failure::argument("an address disagrees with its octets: empty those to change it"));
        }
        Ok(view)
    }

    fn builder(&self) -> Outcome<build::Address<'_>> {
        let or = |given: u8, usual| if given == 0 { usual } else { given };
        let address = match input::array_text(&self.global_title) {
            None => return Err(Failure::argument("a global title is no string")),
            Some("") if self.subsystem == 0 => {
                return Err(Failure::argument("an address needs a subsystem or a global title"));
            }
            Some("") => build::Address::subsystem(self.subsystem),
            Some(digits) => build::Address::global_title(digits, self.subsystem)
                .translation_type(self.translation_type)
                .numbering_plan(or(self.numbering_plan, E164))
                .nature_of_address(or(self.nature_of_address, INTERNATIONAL)),
        };
        let address = if self.routes_on_subsystem == 0 { address } else { address.routed_on_subsystem() };
        let point_code = super::build::flagged(self.has_point_code, self.point_code)?;
        Ok(point_code.into_iter().fold(address, build::Address::point_code))
    }
}
