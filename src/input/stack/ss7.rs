//! MTP3 and SCCP, down to B-ISUP and TCAP.

use super::super::reassembly::{segment, tcap_length_mismatch};
use super::super::route::Label;
use super::super::{Protocol, Route, Skip, dialogues};
use super::networks::adds_up;
use super::pieces::About;
use super::{Flow, Stack, Stop};
use crate::transport::Network;
use crate::transport::mtp3::{Message, ServiceIndicator};
use crate::transport::sccp::{Address, NATIONAL, Unitdata};
use crate::{Code, Error};

const MANAGEMENT_SUBSYSTEM: u8 = 1;

/// Whether `octets` start with a package type of T1.114.
pub fn is_ansi_tcap(octets: &[u8]) -> bool {
    matches!(octets, [0xE1..=0xE6 | 0xF6, ..])
}

/// Whether all but the first octet is TCAP's: a length that fits, and then a transaction id.
fn is_tcap_but_for_its_type(octets: &[u8]) -> bool {
    let (len, content) = match *octets {
        [_, len @ ..=0x7F, ref content @ ..] | [_, 0x81, len, ref content @ ..] => (len.into(), content),
        [_, 0x82, high, low, ref content @ ..] => (u16::from_be_bytes([high, low]).into(), content),
        [_, 0x80, ref content @ .., 0, 0] => (content.len(), content),
        _ => return false,
    };
    len == content.len() && matches!(content, [0x48 | 0x49, 1..=4, _, ..])
}

impl Stack<'_, '_> {
    pub(super) fn mtp3(&mut self, octets: &[u8]) -> Flow {
        // A frame may be marked as cut though only a probe's own header or trailer was taken off.
        if self.snapped && !adds_up(octets) {
            return self.skip(Skip::Snapped);
        }
        match self.choose_label(octets) {
            Ok((message, form)) => self.user_part(&message, form),
            Err(error) => self.bad_header(error, octets),
        }
    }

    /// Reads a message whose point codes are at least as wide as those of `form`.
    #[inline]
    pub(super) fn user_part(&mut self, message: &Message<'_>, form: Network) -> Flow {
        let label = Some(Label::of(message, form));
        match message.service_indicator() {
            ServiceIndicator::SCCP => self.sccp(message.payload(), label),
            ServiceIndicator::BISUP => {
                let route = Route { label, ..Route::in_network(self.network_of(label)) };
                self.payload(Protocol::Bisup, message.payload(), route, None)
            }
            ServiceIndicator::ISUP => self.skip(Skip::Isup),
            service if service.value() <= 2 => self.skip(Skip::MtpManagement),
            _ => self.skip(Skip::OtherUserPart),
        }
    }

    pub(super) fn sccp(&mut self, octets: &[u8], label: Option<Label>) -> Flow {
        match Unitdata::parse(octets) {
            Ok(unitdata) => {
                let network = self.choose_addresses(&unitdata, label);
                self.unitdata(
                    &unitdata.in_network(network.0),
                    Route { label, ..Route::in_network(network) },
                )?;
                if unitdata.as_bytes().len() < octets.len() { self.skip(Skip::Trailing) } else { Ok(()) }
            }
            Err(error) if error.code() == Code::SCCP_NOT_UNITDATA && matches!(octets, [0x01..=0x10, ..]) => {
                self.skip(Skip::SccpConnection)
            }
            Err(error) => self.bad_header(error, octets),
        }
    }

    #[inline]
    pub(super) fn unitdata(&mut self, unitdata: &Unitdata<'_>, route: Route<'_>) -> Flow {
        let called = self.node(unitdata.called_party(), unitdata)?;
        let nodes = &[self.node(unitdata.calling_party(), unitdata)?, called];
        let route = Route { carrier: Some(unitdata.as_bytes()), nodes: Some(nodes), ..route };
        let return_cause = unitdata.return_cause();
        let codes = route.label.map_or((0, 0), |label| (label.origin, label.destination));
        let Some(piece) = segment(unitdata, codes, self.numbering()) else {
            return self.sccp_user(unitdata.payload(), route, return_cause);
        };
        if return_cause.is_some()
            && piece.position.first
            && crate::tcap::peek(piece.octets).message_type().is_some()
        {
            self.hand_up(Protocol::Tcap, piece.octets, route, return_cause, true)?;
        }
        self.reassemble(&piece, About { return_cause, protocol: 0 }, &|_| None, &mut |stack, data, _| {
            let Some(claimed) = tcap_length_mismatch(data) else {
                return stack.sccp_user(data, route, return_cause);
            };
            let text = format!(
                "the segments hold {} octets, but their TCAP message claims {claimed}: they belong to two \
                 messages, or the length is wrong",
                data.len()
            );
            stack.fault("sccp-segments-mismatch", &text)
        })
    }

    /// The node at an address, with a report of what is wrong with that.
    #[inline]
    fn node(
        &mut self,
        address: Result<Address<'_>, Error>,
        unitdata: &Unitdata<'_>,
    ) -> Result<dialogues::Address, Stop> {
        match address {
            Ok(address) => {
                if address.is_overlong() {
                    self.skip(Skip::Trailing)?;
                }
                Ok(dialogues::Address::of_sccp(&address))
            }
            Err(error) => self.bad_address(error, unitdata).map(|()| dialogues::Address::default()),
        }
    }

    /// Reports an address that cannot be read. One that is marked as national may have a layout of its own.
    #[cold]
    fn bad_address(&mut self, error: Error, unitdata: &Unitdata<'_>) -> Flow {
        let is_national =
            unitdata.as_bytes().get(error.offset()).is_some_and(|indicator| indicator & NATIONAL != 0);
        if is_national {
            self.skip(Skip::NationalAddress)
        } else {
            self.bad_header(error, unitdata.as_bytes())
        }
    }

    #[inline]
    pub(super) fn sccp_user(&mut self, octets: &[u8], route: Route<'_>, returned: Option<u8>) -> Flow {
        let subsystem =
            || route.nodes.and_then(|[calling, called]| called.subsystem().or(calling.subsystem()));
        match octets {
            [0x61..=0x6F, ..] => {}
            [] if returned.is_some() => return self.skip(Skip::Empty),
            _ if is_tcap_but_for_its_type(octets) => {}
            _ if is_ansi_tcap(octets) => return self.skip(Skip::Ansi),
            _ => match subsystem() {
                Some(MANAGEMENT_SUBSYSTEM) => return self.skip(Skip::SccpManagement),
                // What goes to MAP, CAMEL or INAP should be TCAP, so it is checked even if it does not look so.
                Some(6..=10 | 145..=150) => {}
                Some(number) if self.options.dialect_at(number).is_some() => {}
                _ => return self.skip(Skip::NotTcap),
            },
        }
        self.payload(Protocol::Tcap, octets, route, returned)
    }
}
