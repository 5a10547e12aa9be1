//! Works out the national form of labels and addresses: from the octets, or else from the link's earlier frames.

use std::cmp::Reverse;
use std::net::IpAddr;

use super::super::fingerprint::mix;
use super::super::limits;
use super::super::route::Label;
use super::Stack;
use crate::Error;
use crate::transport::Network;
use crate::transport::mtp3::{Message, ServiceIndicator};
use crate::transport::sccp::{Address, NATIONAL, Unitdata};

/// One network for each width of label. ANSI's has China's, and all the bits of the link selection.
const LABELS: [Network; 3] = [Network::Itu, Network::Ansi, Network::Japan];

// What speaks for a reading of an address, from the strongest sign down. The weights are inferred.
const REGULAR: i32 = 16;
const POINT_CODE_OF_LABEL: i32 = 8;
const SUITS_LABEL: i32 = 6;
const HAS_SUBSYSTEM: i32 = 4;
const AS_BEFORE: i32 = 3;
const MARKED_NATIONAL: i32 = 1;

/// What the frames of a link have shown.
#[derive(Clone, Copy, Default)]
struct Shown {
    link: u64,
    label: Network,
    addresses: Option<Network>,
}

/// A slot for each link, shared with the others that fall on it. Empty while all has been ITU-T's.
#[derive(Default)]
pub(super) struct Links(Vec<Shown>);

/// How well the user part's lengths add up behind a label.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    None,
    /// The message ends where the octets do.
    Length,
    /// Its parts lie as senders lay them, too.
    Layout,
}

#[inline]
fn fit(message: &Message<'_>) -> Fit {
    let (payload, rank) =
        (message.payload(), |is_laid_out| if is_laid_out { Fit::Layout } else { Fit::Length });
    match (message.service_indicator(), payload) {
        (ServiceIndicator::SCCP, _) => match Unitdata::parse(payload) {
            Ok(unitdata) if unitdata.as_bytes().len() == payload.len() => rank(unitdata.is_packed()),
            _ => Fit::None,
        },
        (ServiceIndicator::BISUP, &[_, high, low, compatibility, ..])
            if usize::from(u16::from_be_bytes([high, low])) + 3 == payload.len() =>
        {
            rank(compatibility & 0x80 != 0)
        }
        _ => Fit::None,
    }
}

/// Whether `octets` are exactly one MTP3 message of SCCP or B-ISUP, behind a label of any width.
pub(super) fn adds_up(octets: &[u8]) -> bool {
    LABELS.iter().any(|&form| Message::parse_in(form, octets).is_ok_and(|message| fit(&message) > Fit::None))
}

/// How much speaks for reading the addresses of `message` as those of `network`.
fn score(network: Network, message: &Unitdata<'_>, label: Option<Label>, before: Option<Network>) -> i32 {
    let message = message.in_network(network);
    let codes = [label.map(|label| label.destination), label.map(|label| label.origin)];
    let addresses = [message.called_party(), message.calling_party()].into_iter().zip(codes);
    let of_addresses = addresses.map(|(address, code)| {
        let Ok(address) = address else { return -REGULAR };
        let is_national = address.as_bytes().first().is_some_and(|indicator| indicator & NATIONAL != 0);
        REGULAR * i32::from(address.is_regular())
            + POINT_CODE_OF_LABEL * i32::from(code.is_some() && address.point_code() == code)
            + HAS_SUBSYSTEM * i32::from(address.subsystem().is_some())
            + MARKED_NATIONAL * i32::from(is_national && network == Network::Ansi)
    });
    let suits_label = label.is_some_and(|label| label.point_code_bits() == network.point_code_bits());
    of_addresses.sum::<i32>()
        + SUITS_LABEL * i32::from(suits_label)
        + AS_BEFORE * i32::from(before == Some(network))
}

impl Stack<'_, '_> {
    /// Reads an MTP3 message with the label that fits it best, and gives the form of that label.
    #[inline]
    pub(super) fn choose_label<'m>(&mut self, octets: &'m [u8]) -> Result<(Message<'m>, Network), Error> {
        let mut form = self.options.network.unwrap_or_else(|| self.shown().label);
        let fit_as = |form| Message::parse_in(form, octets).map_or(Fit::None, |message| fit(&message));
        if self.options.network.is_none()
            && let mut best @ (Fit::None | Fit::Length) = fit_as(form)
        {
            for other in LABELS {
                if fit_as(other) > best {
                    (form, best) = (other, fit_as(other));
                }
            }
            if best == Fit::Layout {
                self.learn(Shown { label: form, addresses: None, ..self.shown() });
            }
        }
        Ok((Message::parse_in(form, octets)?, form))
    }

    /// The network of a message whose label alone can tell, and whether that is worth saying.
    #[inline]
    pub(super) fn network_of(&self, label: Option<Label>) -> (Network, bool) {
        let network = match (self.options.network, label.map_or(14, |label| label.point_code_bits())) {
            (Some(named), _) => return (named, false),
            (None, 14) => Network::Itu,
            (None, 16) => Network::Japan,
            (None, _) if self.shown().addresses == Some(Network::Ansi) => Network::Ansi,
            (None, _) => Network::China,
        };
        (network, network != Network::Itu)
    }

    /// The network whose layout fits the addresses best, and whether that is worth saying.
    #[inline]
    pub(super) fn choose_addresses(
        &mut self,
        message: &Unitdata<'_>,
        label: Option<Label>,
    ) -> (Network, bool) {
        const HAS_POINT_CODE: u8 = 1;
        let [called, calling] = message.address_octets().map(|octets| octets.first().copied().unwrap_or(0));
        let (indicators, by_label) = (called | calling, self.network_of(label));
        // Without these two bits, all networks lay an address out alike.
        if indicators & (NATIONAL | HAS_POINT_CODE) == 0 || self.options.network.is_some() {
            return by_label;
        }
        let is_regular = |address: Result<Address<'_>, _>| address.is_ok_and(|one| one.is_regular());
        if indicators & NATIONAL == 0
            && by_label.0 == Network::Itu
            && self.shown().addresses.is_none()
            && is_regular(message.called_party())
            && is_regular(message.calling_party())
        {
            return by_label;
        }
        self.weigh_addresses(message, label)
    }

    #[inline(never)]
    fn weigh_addresses(&mut self, message: &Unitdata<'_>, label: Option<Label>) -> (Network, bool) {
        let (shown, by_label) = (self.shown(), self.network_of(label).0);
        let has_narrow_label = label.is_some() && by_label == Network::Itu;
        let mut scores =
            [by_label, Network::Itu, Network::China, Network::Ansi, Network::Japan].map(|network| {
                // Behind a narrow label, spare bits in a point code are likelier than a wider point code.
                let is_ruled_out = network == Network::Japan && has_narrow_label;
                (
                    if is_ruled_out { i32::MIN / 2 } else { score(network, message, label, shown.addresses) },
                    network,
                )
            });
        scores.sort_by_key(|&(score, _)| Reverse(score));
        let [(best, network), ..] = scores;
        let reading = |network| {
            let message = message.in_network(network);
            [message.called_party(), message.calling_party()].map(|address| {
                address.ok().map(|one| (one.point_code(), one.subsystem(), one.global_title()))
            })
        };
        let rival = scores.iter().find(|&&(_, other)| reading(other) != reading(network));
        let margin = rival.map(|(score, _)| best - score);
        if margin.is_some_and(|margin| margin >= HAS_SUBSYSTEM) {
            self.learn(Shown {
                addresses: Some(network).filter(|&network| network != Network::Itu),
                ..shown
            });
        }
        (network, network != Network::Itu || margin.is_some_and(|margin| margin < HAS_SUBSYSTEM))
    }

    /// Stands for the interface and, in either direction, the association.
    fn link_key(&self) -> u64 {
        let hosts = self.path.hosts.into_iter().flatten().map(|host| match host {
            IpAddr::V4(host) => host.to_bits().into(),
            IpAddr::V6(host) => mix(host.to_bits() as u64, (host.to_bits() >> 64) as u64),
        });
        let ports = self.path.ports.into_iter().flatten().map(u64::from);
        hosts.chain(ports).fold(self.interface as u64, |key, part| key.wrapping_add(mix(part, 0)))
    }

    #[inline]
    fn shown(&self) -> Shown {
        if self.links.0.is_empty() {
            return Shown::default();
        }
        let link = self.link_key();
        let slot = self.links.0.get(link as usize % limits::INTERFACES);
        slot.copied().filter(|shown| shown.link == link).unwrap_or_default()
    }

    fn learn(&mut self, shown: Shown) {
        if shown.label != Network::Itu || shown.addresses.is_some() {
            self.links.0.resize(limits::INTERFACES, Shown::default());
        }
        let link = self.link_key();
        if let Some(slot) = self.links.0.get_mut(link as usize % limits::INTERFACES) {
            *slot = Shown { link, ..shown };
        }
    }
}
