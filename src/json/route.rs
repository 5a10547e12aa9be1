//! The `route` of a line, and the layers that are made from it.

use std::net::IpAddr;

use super::complaint::{Complaint, Outcome, check_keys, choice, member, number, text};
use crate::compose::Data;
use crate::inap::Dialect;
use crate::transport::Network;
use crate::transport::build::{Address, M3uaData, Mtp3, Unitdata};
use crate::transport::mtp3::ServiceIndicator;
use crate::transport::sccp::ReturnCause;
use crate::{Encode, Reading};

const ROUTE_KEYS: &[&str] = &["calling", "called", "network", "network_indicator", "link_selection"];
const PARTY_KEYS: &[&str] = &["point_code", "subsystem", "global_title", "ip", "port"];

/// The subsystem on which Wireshark looks for MAP.
const SSN_OTHER: u8 = 6;
const NATIONAL_NETWORK: u8 = 2;
const MOST_IN_UDT: usize = 255;

/// The outermost layer to put around a message.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Wrap {
    /// An SCCP UDT, or an LUDT for more than 255 octets. It cannot hold B-ISUP.
    Sccp,
    /// MTP3, with SCCP around TCAP.
    Mtp3,
    /// M3UA DATA, with SCCP around TCAP.
    M3ua,
}

/// One end of a route.
#[derive(Clone, Copy, Debug, Default)]
pub struct Party<'d> {
    point_code: Option<(u32, &'d Data<'d>)>,
    subsystem: Option<u8>,
    global_title: Option<&'d str>,
    pub ip: Option<IpAddr>,
    pub port: Option<u16>,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Route<'d> {
    pub calling: Party<'d>,
    pub called: Party<'d>,
    /// Whether the defaults are swapped, so that it goes from node 2 to node 1.
    pub is_backward: bool,
    /// The `route` itself.
    node: Option<&'d Data<'d>>,
    network: Network,
    network_indicator: Option<u8>,
    link_selection: Option<u8>,
    return_cause: Option<u8>,
}

impl<'d> Party<'d> {
    fn read(party: Option<&'d Data<'d>>, warnings: &mut Vec<Complaint<'d>>) -> Outcome<'d, Self> {
        party.map(|party| check_keys(party, PARTY_KEYS, warnings)).transpose()?;
        let digits = |at| {
            let is_digits = |text: &&str| text.bytes().all(|byte| byte.is_ascii_hexdigit());
            Some(text(at)?).filter(is_digits).ok_or_else(|| Complaint::new(at, "expected digits"))
        };
        let ip = |at| text(at)?.parse().map_err(|_| Complaint::new(at, "expected an IP address"));
        Ok(Self {
            point_code: member(party, "point_code")
                .map(|at| number(at).map(|code| (code, at)))
                .transpose()?,
            subsystem: member(party, "subsystem").map(number).transpose()?,
            global_title: member(party, "global_title").map(digits).transpose()?,
            ip: member(party, "ip").map(ip).transpose()?,
            port: member(party, "port").map(number).transpose()?,
        })
    }

    /// The point code in `bits` bits.
    fn point_code(&self, bits: u32, warnings: &mut Vec<Complaint<'d>>) -> Option<u32> {
        let (code, at) = self.point_code?;
        let kept = code & ((1 << bits) - 1);
        if kept != code {
            let text = format_args!(
                "this point code has more than {bits} bits and is cut; give the route a \"network\", or wrap in m3ua"
            );
            warnings.push(Complaint::new(at, text));
        }
        Some(kept)
    }
}

impl<'d> Route<'d> {
    /// Reads the `route` and the `return_cause` among the keys of a line.
    pub fn read(line: Option<&'d Data<'d>>, warnings: &mut Vec<Complaint<'d>>) -> Outcome<'d, Self> {
        let route = member(line, "route");
        route.map(|route| check_keys(route, ROUTE_KEYS, warnings)).transpose()?;
        let network = |at| choice(at, Network::ALL.iter().map(|&one| (one.name(), one)));
        Ok(Self {
            calling: Party::read(member(route, "calling"), warnings)?,
            called: Party::read(member(route, "called"), warnings)?,
            is_backward: false,
            node: route,
            network: member(route, "network").map(network).transpose()?.unwrap_or_default(),
            network_indicator: member(route, "network_indicator").map(number).transpose()?,
            link_selection: member(route, "link_selection").map(number).transpose()?,
            return_cause: member(line, "return_cause").map(number).transpose()?,
        })
    }

    /// The numbers of the sender and the receiver, for what the route does not give.
    pub fn default_nodes(&self) -> [u8; 2] {
        if self.is_backward { [2, 1] } else { [1, 2] }
    }

    /// Warns of what the route gives and `wrap` has no room for.
    fn warn_of_losses(&self, wrap: Wrap, reading: Reading, warnings: &mut Vec<Complaint<'d>>) {
        let of_party = |keys: &[&str]| {
            let parties = ["calling", "called"].map(|end| member(self.node, end));
            keys.iter().find_map(|key| parties.iter().find_map(|&party| member(party, key)))
        };
        let is_link_cut = self.link_selection > Some(self.network.max_link_selection());
        let losses = [
            (
                of_party(&["ip", "port"]).filter(|_| wrap != Wrap::M3ua),
                "IP addresses and ports are kept only by --wrap m3ua",
            ),
            (
                of_party(&["subsystem", "global_title"]).filter(|_| reading == Reading::Bisup),
                "B-ISUP has no SCCP address",
            ),
            (
                member(self.node, "link_selection").filter(|_| wrap == Wrap::Mtp3 && is_link_cut),
                "the label takes only the low bits of this link selection",
            ),
        ];
        warnings.extend(losses.into_iter().filter_map(|(at, text)| Some(Complaint::new(at?, text))));
    }

    /// Puts `message` into the layers up to `wrap`. A refusal is a sentence.
    pub fn wrap(
        &self,
        wrap: Wrap,
        reading: Reading,
        message: &[u8],
        warnings: &mut Vec<Complaint<'d>>,
    ) -> Result<Vec<u8>, String> {
        self.warn_of_losses(wrap, reading, warnings);
        // M3UA has room for the point codes of any network.
        let bits = if wrap == Wrap::M3ua { Network::Ansi } else { self.network }.point_code_bits();
        let [origin, destination] = [self.calling, self.called].map(|party| party.point_code(bits, warnings));
        let (service, payload) = match (reading, wrap) {
            (Reading::Bisup, Wrap::Sccp) => {
                return Err("B-ISUP does not travel in SCCP; wrap it in mtp3 or m3ua".into());
            }
            (Reading::Bisup, _) => (ServiceIndicator::BISUP, message.to_vec()),
            // With no label below, the addresses are the place for the point codes.
            (Reading::Tcap(_), Wrap::Sccp) => return self.unitdata(reading, message, [origin, destination]),
            (Reading::Tcap(_), _) => (ServiceIndicator::SCCP, self.unitdata(reading, message, [None; 2])?),
            _ => {
                return Err("a bare value cannot go in a frame or a capture; put it in a TCAP message".into());
            }
        };
        let [from, to] = self.default_nodes();
        let routed = Mtp3::new(
            service,
            origin.unwrap_or(from.into()),
            destination.unwrap_or(to.into()),
            payload.as_slice(),
        )
        .network(self.network)
        .network_indicator(self.network_indicator.unwrap_or(NATIONAL_NETWORK));
        let selection = self.link_selection.unwrap_or(0);
        match wrap {
            Wrap::M3ua => to_vec(M3uaData::new(routed.link_selection(selection))),
            _ => to_vec(routed.link_selection(selection & self.network.max_link_selection())),
        }
    }

    fn unitdata(
        &self,
        reading: Reading,
        message: &[u8],
        point_codes: [Option<u32>; 2],
    ) -> Result<Vec<u8>, String> {
        let usual_subsystem = reading.dialect().and_then(Dialect::usual_subsystem).unwrap_or(SSN_OTHER);
        let address = |party: Party<'d>, point_code: Option<u32>| {
            let subsystem = party.subsystem.unwrap_or(usual_subsystem);
            let address = party
                .global_title
                .map_or(Address::subsystem(subsystem), |title| Address::global_title(title, subsystem));
            point_code.into_iter().fold(address.network(self.network), Address::point_code)
        };
        let [origin, destination] = point_codes;
        let unitdata = if message.len() > MOST_IN_UDT { Unitdata::ludt } else { Unitdata::udt };
        let unitdata = unitdata(address(self.called, destination), address(self.calling, origin), message);
        to_vec(self.return_cause.map_or(unitdata, |cause| unitdata.returned(ReturnCause::new(cause))))
    }
}

fn to_vec(value: impl Encode) -> Result<Vec<u8>, String> {
    let words = |error: crate::Error| error.finding().to_string();
    let mut octets = vec![0; value.encoded_len().map_err(words)?];
    value.encode(&mut octets).map_err(words)?;
    Ok(octets)
}
