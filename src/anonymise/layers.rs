//! Builds the layers below a message anew, from the few values of its route that are safe.

use super::Counts;
use super::mapping::Mapping;
use crate::input::{Layer, Message, Party};
use crate::transport::Network;
use crate::transport::build::{M3uaData, Mtp3, Unitdata};
use crate::transport::mtp3::ServiceIndicator;
use crate::transport::sccp::{self, Address, LUDT, LUDTS, ReturnCause, XUDT, XUDTS, sua};
use crate::{Encode, Reading};

/// What a narrowband link leaves for SCCP.
const SEGMENT_LEN: usize = 268;
const MAX_HOPS: u8 = 15;
const NATIONAL_NETWORK: u8 = 2;

pub(super) struct Layers<'l> {
    pub message: &'l Message<'l>,
    pub mapping: &'l Mapping,
    pub counts: &'l mut Counts,
}

impl Layers<'_> {
    /// The outermost layer, and `octets` inside it: once, or in segments. `None` if a value does not fit.
    pub fn wrap(&mut self, octets: Vec<u8>) -> Option<(Layer, Vec<Vec<u8>>)> {
        let route = &self.message.route;
        let (layer, service, units) = match (self.message.reading, &route.unitdata()) {
            (Reading::Bisup, _) => (Layer::Bisup, ServiceIndicator::BISUP, vec![octets]),
            (Reading::Tcap(_), Some(unitdata)) if unitdata.is_sua() => {
                return Some((Layer::Sigtran, vec![self.sua(unitdata, &octets)?]));
            }
            (Reading::Tcap(_), Some(unitdata)) => {
                (Layer::Sccp, ServiceIndicator::SCCP, self.sccp(unitdata, &octets)?)
            }
            (Reading::Tcap(_), None) => return Some((Layer::Tcap, vec![octets])),
            _ => return Some((Layer::Bare, vec![octets])),
        };
        let Some(([origin, destination], form)) = route.point_codes() else { return Some((layer, units)) };
        let routed = units.iter().map(|unit| {
            Mtp3::new(service, origin, destination, unit.as_slice())
                .network(form)
                .network_indicator(route.network_indicator().unwrap_or(NATIONAL_NETWORK))
                .link_selection(route.link_selection().unwrap_or(0))
        });
        // M3UA has room for the values that a label has not.
        let plain =
            routed.clone().map(to_vec).collect::<Option<_>>().filter(|_| route.calling().port.is_none());
        match plain {
            Some(units) => Some((Layer::Mtp3, units)),
            None => Some((Layer::Sigtran, routed.map(M3uaData::new).map(to_vec).collect::<Option<_>>()?)),
        }
    }

    fn sccp(&mut self, original: &sccp::Unitdata<'_>, data: &[u8]) -> Option<Vec<Vec<u8>>> {
        let route = &self.message.route;
        let network = route.network().unwrap_or_default();
        let [called, calling] = [route.called(), route.calling()].map(|party| self.address(party, network));
        let (called, calling) =
            (Address::parse_in(network, &called).ok()?, Address::parse_in(network, &calling).ok()?);
        let (mut unitdata, hops) = match *original.as_bytes() {
            [XUDT | XUDTS, _, hops, ..] => (Unitdata::xudt(called, calling, data), hops),
            [LUDT | LUDTS, _, hops, ..] => (Unitdata::ludt(called, calling, data), hops),
            _ => (Unitdata::udt(called, calling, data), MAX_HOPS),
        };
        unitdata = unitdata.hop_counter(hops.min(MAX_HOPS));
        if original.protocol_class() == Some(1) {
            unitdata = unitdata.in_sequence();
        }
        if original.returns_on_error() {
            unitdata = unitdata.return_on_error();
        }
        if let Some(cause) = self.message.return_cause {
            unitdata = unitdata.returned(ReturnCause::new(cause));
        }
        match (to_vec(unitdata), original.segmentation()) {
            (Some(whole), _) => Some(vec![whole]),
            (None, segment) => {
                unitdata.segments(segment?.local_reference(), SEGMENT_LEN).ok()?.map(to_vec).collect()
            }
        }
    }

    /// The address in its own form, with other digits. One that cannot be read becomes empty.
    fn address(&mut self, party: Party<'_>, network: Network) -> Vec<u8> {
        let octets = party.address.map_or(&[][..], |address| address.as_bytes());
        // The shortest start that can be read is all that the indicator announces, up to the digits.
        let mut starts = (1..=octets.len()).filter_map(|len| octets.get(..len));
        let head = starts.find(|start| Address::parse_in(network, start).is_ok());
        let digits = self.title(party);
        if head.is_none_or(|head| head.len() + digits.len() != octets.len()) {
            self.counts.blank("address");
        }
        [head.unwrap_or(&[0]), &digits].concat()
    }

    fn title(&mut self, party: Party<'_>) -> Vec<u8> {
        let Some(title) = party.global_title else { return Vec::new() };
        self.counts.replaced += 1;
        self.mapping.packed(title.signals().0, title.digits().count())
    }

    /// A CLDT or a CLDR (RFC 3868 3.2).
    fn sua(&mut self, original: &sccp::Unitdata<'_>, data: &[u8]) -> Option<Vec<u8>> {
        let (route, cause) = (&self.message.route, self.message.return_cause);
        let class = original.protocol_class().unwrap_or(0) | u8::from(original.returns_on_error()) << 7;
        let body = [
            cause.map_or(parameter(sua::CLASS, &[0, 0, 0, class]), |cause| {
                parameter(sua::CAUSE, &[0, 0, 1, cause])
            })?,
            parameter(sua::SOURCE, &self.sua_address(route.calling())?)?,
            parameter(sua::DESTINATION, &self.sua_address(route.called())?)?,
            parameter(sua::DATA, data)?,
        ]
        .concat();
        let len = u32::try_from(8 + body.len()).ok()?.to_be_bytes();
        Some([&[1, 0, 7, 1 + u8::from(cause.is_some())], &len, body.as_slice()].concat())
    }

    fn sua_address(&mut self, party: Party<'_>) -> Option<Vec<u8>> {
        let routing =
            if party.address.is_some_and(|address| address.routes_on_global_title()) { 1 } else { 2 };
        let present = [party.global_title.is_some(), party.point_code.is_some(), party.subsystem.is_some()];
        let mut address =
            vec![0, routing, 0, present.into_iter().fold(0, |high, bit| high << 1 | u8::from(bit))];
        if let Some(title) = party.global_title {
            let fields = [title.translation_type(), title.numbering_plan(), title.nature_of_address()];
            let form = match fields {
                [Some(_), Some(_), Some(_)] => 4,
                [Some(_), Some(_), None] => 3,
                [Some(_), ..] => 2,
                [None, _, nature] => nature.is_some().into(),
            };
            let head = [0, 0, 0, form, title.digits().count() as u8];
            let value = [&head[..], &fields.map(Option::unwrap_or_default), &self.title(party)].concat();
            address.extend(parameter(sua::GLOBAL_TITLE, &value)?);
        }
        for (tag, number) in
            [(sua::POINT_CODE, party.point_code), (sua::SUBSYSTEM, party.subsystem.map(u32::from))]
        {
            address.extend(
                number.and_then(|number| parameter(tag, &number.to_be_bytes())).into_iter().flatten(),
            );
        }
        Some(address)
    }
}

fn parameter(tag: u16, value: &[u8]) -> Option<Vec<u8>> {
    let len = u16::try_from(4 + value.len()).ok()?;
    let mut octets = [&tag.to_be_bytes(), &len.to_be_bytes(), value].concat();
    octets.resize(octets.len().next_multiple_of(4), 0);
    Some(octets)
}

fn to_vec(value: impl Encode) -> Option<Vec<u8>> {
    let mut octets = vec![0; value.encoded_len().ok()?];
    value.encode(&mut octets).ok()?;
    Some(octets)
}
