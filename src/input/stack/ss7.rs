//! MTP3 and SCCP, down to B-ISUP and TCAP.

use crate::transport::mtp3::{Message, ServiceIndicator};
use crate::transport::sccp::{Address, Unitdata};
use crate::{Code, Error};

use super::super::route::Label;
use super::super::{Protocol, Route, Skip, Unfinished};
use super::reassembly::Piece;
use super::{Flow, Stack};

/// The service information octet and a label with 24-bit point codes.
const ANSI_HEADER: usize = 8;
const MANAGEMENT_SUBSYSTEM: u8 = 1;

/// Whether `octets` start with a package type of T1.114.
pub fn is_ansi_tcap(octets: &[u8]) -> bool {
    matches!(octets, [0xE1..=0xE6 | 0xF6, ..])
}

impl Stack<'_, '_> {
    pub(super) fn mtp3(&mut self, octets: &[u8]) -> Flow {
        let message = match Message::parse(octets) {
            Ok(message) => message,
            Err(error) => return self.bad_header(error, octets),
        };
        if message.service_indicator() != ServiceIndicator::SCCP {
            return self.user_part(&message);
        }
        // Nothing marks the kind of label, but SCCP's pointers add up only behind the right one.
        let fits =
            |octets: &[u8]| Unitdata::parse(octets).is_ok_and(|sccp| sccp.as_bytes().len() == octets.len());
        if !fits(message.payload()) && octets.get(ANSI_HEADER..).is_some_and(fits) {
            return self.skip(Skip::Ansi);
        }
        self.user_part(&message)
    }

    #[inline]
    pub(super) fn user_part(&mut self, message: &Message<'_>) -> Flow {
        let label = Some((message.originating_point_code(), message.destination_point_code()));
        match message.service_indicator() {
            ServiceIndicator::SCCP => self.sccp(message.payload(), label),
            ServiceIndicator::BISUP => {
                self.payload(Protocol::Bisup, message.payload(), Route { label, ..Route::default() }, None)
            }
            ServiceIndicator::ISUP => self.skip(Skip::Isup),
            service if service.value() <= 2 => self.skip(Skip::MtpManagement),
            _ => self.skip(Skip::OtherUserPart),
        }
    }

    pub(super) fn sccp(&mut self, octets: &[u8], label: Label) -> Flow {
        match Unitdata::parse(octets) {
            Ok(unitdata) => {
                self.unitdata(&unitdata, label)?;
                if unitdata.as_bytes().len() < octets.len() { self.skip(Skip::Trailing) } else { Ok(()) }
            }
            Err(error) if error.code() == Code::SCCP_NOT_UNITDATA && matches!(octets, [0x01..=0x10, ..]) => {
                self.skip(Skip::SccpConnection)
            }
            Err(error) => self.bad_header(error, octets),
        }
    }

    #[inline]
    pub(super) fn unitdata(&mut self, unitdata: &Unitdata<'_>, label: Label) -> Flow {
        let (called, calling) = (unitdata.called_party(), unitdata.calling_party());
        if let Err(error) = &called {
            self.bad_address(*error, unitdata)?;
        }
        if let Err(error) = &calling {
            self.bad_address(*error, unitdata)?;
        }
        let route = Route { label, called: called.as_ref().ok(), calling: calling.as_ref().ok() };
        let returned = unitdata.return_cause();
        let Some(segment) =
            unitdata.segmentation().filter(|segment| !segment.is_first() || segment.remaining() > 0)
        else {
            return self.sccp_user(unitdata.payload(), route, returned);
        };
        let (origin, destination) = label.unwrap_or_default();
        let key = [
            &segment.local_reference()[..],
            &origin.to_be_bytes(),
            &destination.to_be_bytes(),
            &[returned.is_some().into()],
            // A return has the addresses swapped, and the reference belongs to the first sender.
            if returned.is_some() { route.called } else { route.calling }.map_or(&[], Address::as_bytes),
        ];
        let (first, last) = (segment.is_first(), segment.remaining() == 0);
        let piece = Piece { at: (u8::MAX - segment.remaining()).into(), span: 1, first, last, note: 0 };
        match self.reassemble(Unfinished::SccpSegments, &key, piece, unitdata.payload())? {
            Some((octets, _)) => self.sccp_user(&octets, route, returned),
            None => Ok(()),
        }
    }

    /// Reports an address that cannot be read, unless it says that its format is a national one.
    #[cold]
    fn bad_address(&mut self, error: Error, unitdata: &Unitdata<'_>) -> Flow {
        let is_national =
            unitdata.as_bytes().get(error.offset()).is_some_and(|indicator| indicator & 0x80 != 0);
        if is_national { Ok(()) } else { self.bad_header(error, unitdata.as_bytes()) }
    }

    #[inline]
    pub(super) fn sccp_user(&mut self, octets: &[u8], route: Route<'_>, returned: Option<u8>) -> Flow {
        let subsystem = route.called.and_then(Address::subsystem).unwrap_or(0);
        match octets {
            [0x61..=0x6F, ..] => self.payload(Protocol::Tcap, octets, route, returned),
            [] if returned.is_some() => self.skip(Skip::Empty),
            _ if is_ansi_tcap(octets) => self.skip(Skip::Ansi),
            _ if subsystem == MANAGEMENT_SUBSYSTEM => self.skip(Skip::SccpManagement),
            // It should be TCAP, so it is checked even if it does not look so.
            _ if self.options.dialect_at(subsystem).is_some() => {
                self.payload(Protocol::Tcap, octets, route, returned)
            }
            _ => self.skip(Skip::NotTcap),
        }
    }
}
