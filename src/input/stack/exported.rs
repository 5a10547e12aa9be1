//! Wireshark's exported PDUs: tagged values that name a protocol, then its octets.

use super::super::route::Label;
use super::super::{Protocol, Route, Skip};
use super::ss7::is_ansi_tcap;
use super::{Flow, Stack, sctp};

const END: u16 = 0;
const PROTOCOL_NAME: u16 = 12;
const TABLE_NAME: u16 = 14;
const ORIGINATING_POINT_CODE: u16 = 28;
const DESTINATION_POINT_CODE: u16 = 29;
const TABLE_VALUE: u16 = 32;

impl Stack<'_, '_> {
    pub(super) fn exported(&mut self, mut rest: &[u8]) -> Flow {
        let (mut name, mut value, mut origin, mut destination) = (&[][..], None, None, None);
        loop {
            let item = rest.split_first_chunk().and_then(|(&[t0, t1, l0, l1], rest)| {
                Some((
                    u16::from_be_bytes([t0, t1]),
                    rest.split_at_checked(u16::from_be_bytes([l0, l1]).into())?,
                ))
            });
            let Some((tag, (content, after))) = item else {
                return self.bad_frame("the frame ends inside the tags of an exported PDU");
            };
            rest = after;
            let number = content.first_chunk().copied().map(u32::from_be_bytes);
            match tag {
                END => break,
                PROTOCOL_NAME | TABLE_NAME => {
                    name = content.split(|&octet| octet == 0).next().unwrap_or_default()
                }
                TABLE_VALUE => value = number,
                ORIGINATING_POINT_CODE => origin = number,
                DESTINATION_POINT_CODE => destination = number,
                _ => {}
            }
        }
        let label = origin.zip(destination).map(|(origin, destination)| Label {
            origin,
            destination,
            ..Label::default()
        });
        match name {
            b"eth" | b"eth_withoutfcs" | b"eth_withfcs" | b"eth_maybefcs" => self.ethernet(rest),
            b"ip" | b"ipv6" => self.ip(rest),
            b"sctp" => self.sctp(rest),
            b"m3ua" | b"m2pa" | b"m2ua" | b"sua" => self.sigtran(rest),
            b"sctp.ppi" if value.is_some_and(sctp::is_sigtran_protocol) => self.sigtran(rest),
            b"mtp2" | b"mtp2_with_crc" => {
                if let Some(interface) = self.interfaces.get_mut(self.interface) {
                    interface.mtp2.weigh(rest, false);
                }
                self.mtp2(rest, false)
            }
            b"mtp3" => self.mtp3(rest),
            b"sccp" => self.sccp(rest, label),
            b"tcap" if self.snapped && crate::tcap::Message::parse(rest).is_err() => self.skip(Skip::Snapped),
            b"tcap" if is_ansi_tcap(rest) => self.skip(Skip::Ansi),
            b"tcap" => self.payload(Protocol::Tcap, rest, Route { label, ..Route::default() }, None),
            b"isup" => self.skip(Skip::Isup),
            b"ansi_tcap" => self.skip(Skip::Ansi),
            _ => self.skip(Skip::OtherExport),
        }
    }
}
