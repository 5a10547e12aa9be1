//! The transport builders, with any fields. What is legal is built, and what is built parses to the same fields.

use std::time::Duration;

use ss7wire::input::Reassembler;
use ss7wire::transport::build::{Address, M3uaData, Mtp3, Unitdata};
use ss7wire::transport::mtp3::{self, ServiceIndicator};
use ss7wire::transport::sccp::{self, ReturnCause};
use ss7wire::transport::{Network, sigtran};
use ss7wire::{Encode, Error};

use super::{Choices, encoded};

/// One octet more than a LUDT holds.
static DATA: [u8; 3953] = {
    let (mut data, mut at) = ([0; 3953], 0);
    while at < data.len() {
        data[at] = (at % 251) as u8;
        at += 1;
    }
    data
};

pub fn check(input: &[u8]) {
    let choices = &mut Choices(input);
    let network = choices.one_of(Network::ALL);
    let laws = [address, mtp3, m3ua, unitdata, segments];
    choices.one_of(&laws)(choices, network);
}

/// The octets, unless the builder refuses, which it may not if its fields are `legal`.
#[track_caller]
fn built(builder: impl Encode, legal: bool) -> Option<Vec<u8>> {
    encoded(builder).inspect_err(|error| assert!(!legal, "{error}")).ok()
}

fn written(builder: impl Encode) -> Vec<u8> {
    builder.encode(&mut [0; 4500]).unwrap().to_vec()
}

fn point_code(choices: &mut Choices<'_>) -> u32 {
    choices.number(4) >> choices.below(32)
}

/// Mostly a number of `bits` bits.
fn small(choices: &mut Choices<'_>, bits: u8) -> u8 {
    let octet = choices.octet();
    if octet >= 0xF0 { choices.octet() } else { octet % (1 << bits) }
}

struct Party {
    network: Network,
    point_code: Option<u32>,
    subsystem: u8,
    digits: Option<String>,
    /// The translation type, the numbering plan and the nature of address.
    title: [u8; 3],
    routes_on_subsystem: bool,
}

impl Party {
    fn new(choices: &mut Choices<'_>, network: Network) -> Self {
        let digit =
            |&octet: &u8| char::from_digit((octet % 16).into(), 16).filter(|_| octet < 0xFF).unwrap_or('+');
        let most_digits = if choices.octet() == 0xFF { 600 } else { 16 };
        Self {
            network,
            point_code: choices.flag().then(|| point_code(choices)),
            subsystem: choices.octet(),
            digits: choices.flag().then(|| choices.octets(most_digits).iter().map(digit).collect()),
            title: [choices.octet(), small(choices, 4), small(choices, 7)],
            routes_on_subsystem: choices.flag(),
        }
    }

    fn builder(&self) -> Address<'_> {
        let [kind, plan, nature] = self.title;
        let address = match &self.digits {
            Some(digits) => Address::global_title(digits, self.subsystem),
            None => Address::subsystem(self.subsystem),
        };
        let address = address.translation_type(kind).numbering_plan(plan).nature_of_address(nature);
        let address = self.point_code.map_or(address, |code| address.point_code(code)).network(self.network);
        if self.routes_on_subsystem { address.routed_on_subsystem() } else { address }
    }

    fn is_legal(&self) -> bool {
        let is_number = |digits: &String| (1..16).contains(&digits.len()) && !digits.contains('+');
        self.point_code.unwrap_or(0) >> self.network.point_code_bits() == 0
            && self.digits.as_ref().is_none_or(is_number)
            && self.title[1] < 16
            && self.title[2] < 128
    }

    fn assert_is(&self, read: Result<sccp::Address<'_>, Error>) {
        let read = read.unwrap();
        assert_eq!((read.point_code(), read.subsystem()), (self.point_code, Some(self.subsystem)));
        assert_eq!(read.routes_on_global_title(), self.digits.is_some() && !self.routes_on_subsystem);
        assert_eq!(read.global_title().is_some(), self.digits.is_some());
        if let Some((title, digits)) = read.global_title().zip(self.digits.as_ref()) {
            assert!(
                title.digits().map(|digit| Some(digit.into())).eq(digits.chars().map(|c| c.to_digit(16)))
            );
            let [kind, plan, nature] = self.title.map(Some);
            assert_eq!((title.translation_type(), title.numbering_plan()), (kind, plan));
            assert_eq!(title.nature_of_address(), nature.filter(|_| self.network != Network::Ansi));
        }
    }
}

fn address(choices: &mut Choices<'_>, network: Network) {
    let party = Party::new(choices, network);
    if let Some(octets) = built(party.builder(), party.is_legal()) {
        party.assert_is(sccp::Address::parse_in(network, &octets));
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
struct Transfer<'a> {
    origin: u32,
    destination: u32,
    service: u8,
    indicator: u8,
    priority: u8,
    link: u8,
    payload: &'a [u8],
}

impl<'a> Transfer<'a> {
    fn new(choices: &mut Choices<'a>) -> Self {
        let (origin, destination) = (point_code(choices), point_code(choices));
        let [service, indicator, priority, link] = [4, 2, 2, 4].map(|bits| small(choices, bits));
        Self { origin, destination, service, indicator, priority, link, payload: choices.octets(16) }
    }

    fn of(message: &mtp3::Message<'a>) -> Self {
        Self {
            origin: message.originating_point_code(),
            destination: message.destination_point_code(),
            service: message.service_indicator().value(),
            indicator: message.network_indicator(),
            priority: message.priority(),
            link: message.link_selection(),
            payload: message.payload(),
        }
    }

    fn builder(self, network: Network) -> Mtp3<&'a [u8]> {
        Mtp3::new(ServiceIndicator::new(self.service), self.origin, self.destination, self.payload)
            .network(network)
            .network_indicator(self.indicator)
            .priority(self.priority)
            .link_selection(self.link)
    }

    fn is_legal(self, network: Network) -> bool {
        (self.origin | self.destination) >> network.point_code_bits() == 0
            && (self.service | self.link) < 16
            && (self.indicator | self.priority) < 4
            && !self.payload.is_empty()
    }

    fn swapped(self) -> Self {
        Self { origin: self.destination, destination: self.origin, ..self }
    }
}

fn mtp3(choices: &mut Choices<'_>, network: Network) {
    let sent = Transfer::new(choices);
    let Some(octets) = built(sent.builder(network), sent.is_legal(network)) else { return };
    let reply = |octets: &[u8], expected| {
        let message = mtp3::Message::parse_in(network, octets).unwrap();
        assert_eq!(Transfer::of(&message), expected);
        written(Mtp3::reply(&message, sent.payload))
    };
    assert_eq!(reply(&reply(&octets, sent), sent.swapped()), octets);
}

fn m3ua(choices: &mut Choices<'_>, network: Network) {
    let sent = Transfer::new(choices);
    let [context, appearance] = [(); 2].map(|()| choices.flag().then(|| choices.number(4)));
    let data = M3uaData::new(sent.builder(network));
    let data = context.map_or(data, |context| data.routing_context(context));
    let data = appearance.map_or(data, |appearance| data.network_appearance(appearance));
    let Some(octets) = built(data, sent.is_legal(network)) else { return };
    let reply = |octets: &[u8], expected: Transfer<'_>| {
        let message = sigtran::Message::parse(octets).unwrap();
        // RFC 4666 3.1.4: the length counts the padding.
        assert!(message.as_bytes().len() == octets.len() && octets.len().is_multiple_of(4));
        assert_eq!((message.routing_context(), message.network_appearance()), (context, appearance));
        let Ok(sigtran::Content::Transfer(transfer)) = message.content() else { panic!("{message:?}") };
        assert_eq!(Transfer::of(&transfer), expected);
        written(M3uaData::reply(&message, sent.payload).unwrap())
    };
    assert_eq!(reply(&reply(&octets, sent), sent.swapped()), octets);
}

type Datagram<'a> = Unitdata<Address<'a>, Address<'a>, &'a [u8]>;

fn with_handling(message: Datagram<'_>, [in_sequence, returns]: [bool; 2]) -> Datagram<'_> {
    let message = if in_sequence { message.in_sequence() } else { message };
    if returns { message.return_on_error() } else { message }
}

fn assert_parties(message: &sccp::Unitdata<'_>, called: &Party, calling: &Party) {
    called.assert_is(message.called_party());
    calling.assert_is(message.calling_party());
}

fn unitdata(choices: &mut Choices<'_>, network: Network) {
    // Q.713 4.10, 4.18 and 4.20: each type, and the most data that it holds.
    let (kind, room) = choices.one_of(&[(0x09, 255), (0x11, 254), (0x13, 3952)]);
    let (data, handling) = (&DATA[..choices.below(room + 2)], [choices.flag(), choices.flag()]);
    let (hops, cause) = (small(choices, 4), choices.octet());
    let (called, calling) = (&Party::new(choices, network), &Party::new(choices, network));
    let new = match kind {
        0x09 => Datagram::udt,
        0x11 => Datagram::xudt,
        _ => Datagram::ludt,
    };
    let request = with_handling(new(called.builder(), calling.builder(), data), handling);
    let legal = called.is_legal()
        && calling.is_legal()
        && (1..=room).contains(&data.len())
        && (1..16).contains(&hops);
    let Some(mut octets) = built(request.hop_counter(hops), legal) else { return };

    let reply = |octets: &[u8], called, calling| {
        let message = sccp::Unitdata::parse_in(network, octets).unwrap();
        assert_parties(&message, called, calling);
        assert_eq!((octets[0], message.as_bytes(), message.payload()), (kind, octets, data));
        assert_eq!(
            (message.protocol_class(), message.returns_on_error()),
            (Some(handling[0].into()), handling[1])
        );
        assert_eq!((message.return_cause(), message.segmentation()), (None, None));
        written(Unitdata::reply(&message, data).unwrap())
    };
    // A reply starts with a full hop counter.
    if kind != 0x09 {
        assert_eq!(std::mem::replace(&mut octets[2], 15), hops);
    }
    assert_eq!(reply(&reply(&octets, called, calling), calling, called), octets);

    let message = sccp::Unitdata::parse_in(network, &octets).unwrap();
    let Ok(back) = Unitdata::return_of(&message, ReturnCause::new(cause)) else {
        return assert!(!handling[1]);
    };
    let back = written(back);
    let message = sccp::Unitdata::parse_in(network, &back).unwrap();
    assert_parties(&message, calling, called);
    assert_eq!((back[0], message.return_cause(), message.payload()), (kind + 1, Some(cause), data));
}

fn segments(choices: &mut Choices<'_>, network: Network) {
    let (data, max_len) = (&DATA[..choices.below(DATA.len())], choices.below(400));
    let (handling, reference) = ([choices.flag(), choices.flag()], [(); 3].map(|()| choices.octet()));
    let (called, calling) = (&Party::new(choices, network), &Party::new(choices, network));
    let whole = with_handling(Datagram::xudt(called.builder(), calling.builder(), data), handling);
    // Q.714 4.1.1.1.1: a narrowband link carries 2,560 octets in 16 segments.
    let legal = called.is_legal() && calling.is_legal() && (1..=2560).contains(&data.len()) && max_len >= 268;
    let Ok(all) = whole.segments(reference, max_len) else { return assert!(!legal) };

    let (count, mut reassembler) = (all.len(), Reassembler::new());
    assert!((1..=16).contains(&count));
    for (index, segment) in all.enumerate() {
        let octets = written(segment);
        let message = sccp::Unitdata::parse_in(network, &octets).unwrap();
        assert!(octets.len() <= max_len && (count == 1 || !message.payload().is_empty()));
        assert_parties(&message, called, calling);
        assert_eq!(message.returns_on_error(), handling[1] && index == 0);
        assert_eq!(message.protocol_class(), Some((handling[0] || count > 1).into()));
        assert_eq!(
            message.segmentation().map(|own| (own.is_first(), own.remaining().into(), own.local_reference())),
            (count > 1).then_some((index == 0, count - 1 - index, reference))
        );
        let joined = reassembler.push(1, &message, Duration::ZERO);
        assert_eq!(joined.as_deref(), (index + 1 == count).then_some(data));
    }
    assert_eq!(reassembler.discarded(), 0);
}
