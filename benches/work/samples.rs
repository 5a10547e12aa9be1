//! The messages that the work is done on. No BER here comes from our own encoder.

use std::sync::LazyLock;

use inap::operations::{InitialDpArg, RequestReportBcsmEventArg};
use inap::types::{
    BcsmEvent, BearerCapability, CgEncountered, EventTypeBcsm, LegId, MiscCallInfo, MonitorMode, TerminalType,
};

/// 132 octets and 14 parameters.
#[rustfmt::skip]
pub const IAM: &[u8] = &[
    0x01, 0, 129, 0x80,
    0x02, 0, 5, 0x80, 0, 0, 0, 42,                                         // origination identifier
    0x04, 0, 9, 0x80, 0x84, 0x10, 0x51, 0x55, 0x10, 0x00, 0x21, 0x03,      // called number
    0x0A, 0, 9, 0x80, 0x84, 0x13, 0x51, 0x55, 0x10, 0x00, 0x94, 0x02,      // calling number
    0x09, 0, 2, 0x80, 0x0A,                                                // category
    0x08, 0, 9, 0x80, 0x84, 0, 0, 171, 0x85, 0, 0, 171,                    // cell rates
    0x50, 0, 5, 0x80, 0x80, 0x10, 0x85, 0x80,                              // broadband bearer
    0x47, 0, 12, 0x10, 0x83, 0x80, 5, 0x8C, 5, 220, 0x81, 5, 220, 0x84, 0, // AAL 5
    0x06, 0, 5, 0x80, 0, 5, 0, 64,                                         // connection element
    0x31, 0, 4, 0x10, 0x83, 0, 12,                                         // propagation delay
    0x07, 0, 4, 0x10, 0x83, 1, 144,                                        // longest transit delay
    0x1C, 0, 3, 0x10, 0x83, 0x06,                                          // narrowband interworking
    0x29, 0, 2, 0x80, 0x01,                                                // international call
    0x1D, 0, 9, 0x10, 0x83, 0x00, 0x04, 0x80, 0, 2, 0x88, 0x90,            // narrowband bearer
    0x4F, 0, 8, 0x10, 0x83, 0x00, 0x5F, 0x80, 0, 1, 0xCC,                  // broadband low layer
];

/// The context in which a switch asks a service control point, in CS-1.
pub const CONTEXT: [u32; 8] = inap::application_context::CS1_SSP_TO_SCP;

/// A Begin with a dialogue request, which invokes initialDP with `argument`.
pub fn begin(otid: u32, argument: &[u8]) -> tcap::TcapMessage {
    let invoke = tcap::Invoke {
        invoke_id: 1,
        linked_id: None,
        operation_code: tcap::OperationCode::Local(0),
        parameter: Some(argument.to_vec().into()),
    };
    let context = tcap::ApplicationContextName::new(CONTEXT.to_vec()).unwrap();
    tcap::TcapMessage::Begin(tcap::Begin {
        otid: otid.to_be_bytes().to_vec().into(),
        dialogue_portion: Some(tcap::DialoguePortion::aarq(&context)),
        components: Some(vec![tcap::Component::Invoke(invoke)]),
    })
}

/// Requests for one to eight events, most of them on a leg.
pub fn event_requests() -> Vec<&'static [u8]> {
    use EventTypeBcsm::*;
    let mut dice = Dice(0x1228);
    set(|| {
        let events = (0..=dice.below(8)).map(|_| {
            let kind =
                dice.pick(&[RouteSelectFailure, OCalledPartyBusy, ONoAnswer, OAnswer, ODisconnect, OAbandon]);
            let mode = dice.pick(&[MonitorMode::NotifyAndContinue, MonitorMode::Interrupted]);
            BcsmEvent {
                leg_id: dice.maybe(85, |dice| LegId::sending(dice.pick(&[1, 2]))),
                ..BcsmEvent::new(kind, mode)
            }
        });
        inap::encode(&RequestReportBcsmEventArg::new(events.collect())).unwrap()
    })
}

/// InitialDPArgs with different members, lengths and values: the same ones on every run.
pub static MIXED: LazyLock<Vec<&[u8]>> = LazyLock::new(|| {
    let mut dice = Dice(0x5557);
    set(|| inap::encode(&dice.initial_dp()).unwrap())
});

/// The parameters of [`IAM`], each with its header.
pub fn iam_parameters() -> impl Iterator<Item = &'static [u8]> + Clone {
    ss7wire::bisup::Message::parse(IAM).unwrap().parameters().map(|parameter| parameter.as_bytes())
}

pub fn iam_of<'a>(parameters: impl Iterator<Item = &'a [u8]>) -> Vec<u8> {
    let body: Vec<_> = parameters.flatten().copied().collect();
    let [high, low] = (1 + body.len() as u16).to_be_bytes();
    [vec![IAM[0], high, low, IAM[3]], body].concat()
}

/// IAMs that each have most of the parameters of [`IAM`], in an order of their own. None lacks one that is `needed`.
pub fn mixed_iams(needed: &[u8]) -> Vec<&'static [u8]> {
    let mut dice = Dice(0x2763);
    set(|| {
        let mut parameters: Vec<_> =
            iam_parameters().filter(|one| dice.below(100) < 80 || needed.contains(&one[0])).collect();
        parameters.sort_by_cached_key(|_| dice.below(1000));
        iam_of(parameters.into_iter())
    })
}

/// Too many messages for a branch predictor to learn.
pub const SET_LEN: usize = 8000;

/// The variable that cuts the sets short. A count of instructions has no predictor to defeat.
pub const SHORT_SETS: &str = "SS7WIRE_BENCH_SET_LEN";

pub fn set(make: impl FnMut() -> Vec<u8>) -> Vec<&'static [u8]> {
    let len = std::env::var(SHORT_SETS).map_or(SET_LEN, |len| len.parse().unwrap());
    laid_out(std::iter::repeat_with(make).take(len))
}

/// Lays messages end to end, as they would lie in a receive buffer.
pub fn laid_out(messages: impl Iterator<Item = Vec<u8>>) -> Vec<&'static [u8]> {
    let messages: Vec<_> = messages.collect();
    let mut rest = &*messages.concat().leak();
    messages.iter().map(|message| rest.split_off(..message.len()).unwrap()).collect()
}

/// An element with at most 255 octets of content.
pub fn ber(tag: &[u8], content: &[u8]) -> Vec<u8> {
    let long_form = if content.len() > 127 { &[0x81][..] } else { &[] };
    [tag, long_form, &[content.len().try_into().unwrap()], content].concat()
}

/// What follows the header of such an element, if its tag has one octet.
pub fn content(element: &[u8]) -> &[u8] {
    &element[2 + usize::from(element[1] == 0x81)..]
}

/// Splits a run of those.
pub fn elements(mut run: &[u8]) -> Vec<Vec<u8>> {
    let next = || {
        let header = 2 + usize::from(*run.get(1)? == 0x81);
        run.split_off(..header + usize::from(run[header - 1])).map(<[u8]>::to_vec)
    };
    std::iter::from_fn(next).collect()
}

/// A linear congruential generator, of which only the high bits are used.
pub struct Dice(pub u64);

impl Dice {
    pub fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 33) as usize % bound
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    fn maybe<T>(&mut self, percent: usize, make: impl FnOnce(&mut Self) -> T) -> Option<T> {
        (self.below(100) < percent).then(|| make(self))
    }

    /// A number of 7 to 15 digits. `second` is its octet of plan, presentation and screening.
    pub fn number(&mut self, second: u8) -> Vec<u8> {
        let rest: String = (0..3 + self.below(9)).map(|_| char::from(self.pick(b"0123456789"))).collect();
        let nature = self.pick(&[3, 4]);
        let mut number =
            inap::address::called_party_number(&format!("1555{rest}"), nature, 1, false).unwrap();
        number[1] = second;
        number
    }

    fn initial_dp(&mut self) -> InitialDpArg {
        let one_of = |choices: &'static [&[u8]]| move |dice: &mut Self| dice.pick(choices).to_vec().into();
        let number = |second| move |dice: &mut Self| dice.number(second).into();
        let key_bound = self.pick(&[100, 100, 10_000, 1 << 30]);
        InitialDpArg {
            dialled_digits: self.maybe(25, number(0x10)),
            called_party_number: self.maybe(95, number(0x10)),
            calling_party_number: self.maybe(90, number(0x13)),
            calling_partys_category: self.maybe(85, one_of(&[&[10], &[11], &[15]])),
            cg_encountered: self.maybe(20, |_| CgEncountered::NoCgEncountered),
            ip_ssp_capabilities: self.maybe(50, one_of(&[&[1], &[3, 0]])),
            ip_available: self.maybe(25, one_of(&[&[0], &[1]])),
            location_number: self.maybe(70, number(0x13)),
            misc_call_info: self
                .maybe(50, |dice| dice.pick(&[MiscCallInfo::request(), MiscCallInfo::notification()])),
            original_called_party_id: self.maybe(50, number(0x10)),
            terminal_type: self.maybe(30, |dice| dice.pick(&[TerminalType::Dtmf, TerminalType::Isdn])),
            high_layer_compatibility: self.maybe(60, one_of(&[&[0x91, 0x81], &[0x91, 0x84]])),
            additional_calling_party_number: self
                .maybe(50, |dice| [vec![6], dice.number(0x13)].concat().into()),
            forward_call_indicators: self.maybe(80, one_of(&[&[0x20, 0x01], &[0x60, 0x00]])),
            bearer_capability: self.maybe(85, |dice| match dice.below(3) {
                0 => BearerCapability::Tmr(vec![3].into()),
                1 => BearerCapability::BearerCap(vec![0x88, 0x90].into()),
                _ => BearerCapability::BearerCap(vec![0x80, 0x90, 0xA3].into()),
            }),
            event_type_bcsm: self.maybe(90, |dice| {
                dice.pick(&[EventTypeBcsm::CollectedInfo, EventTypeBcsm::AnalysedInformation])
            }),
            redirecting_party_id: self.maybe(50, number(0x10)),
            redirection_information: self.maybe(50, one_of(&[&[0x13, 0x11], &[0x23, 0x22]])),
            ..InitialDpArg::new(self.below(key_bound) as i64)
        }
    }
}

/// What a gsmSSF sends for a mobile's call (TS 29.078), with different members, lengths and values.
pub fn camel_initial_dps() -> Vec<&'static [u8]> {
    let mut dice = Dice(0x2978);
    set(|| {
        let digits = |dice: &mut Dice, head: &[u8], count| {
            [head.to_vec(), (0..count).map(|_| (dice.below(10) << 4 | dice.below(10)) as u8).collect()]
                .concat()
        };
        let node = [0x91, 0x51, 0x55];
        let cell = ber(&[0xA3], &ber(&[0x80], &digits(&mut dice, &[0x00, 0xF1, 0x10], 4)));
        let location = [vec![0x02, 1, 0], ber(&[0x81], &digits(&mut dice, &node, 4)), cell].concat();
        let called_len = 2 + dice.below(4);
        let members: [(usize, &[u8], Vec<u8>); 13] = [
            (100, &[0x80], vec![dice.below(100) as u8]),
            (95, &[0x83], dice.number(0x13)),
            (90, &[0x85], vec![10]),
            (50, &[0x8A], dice.number(0x13)),
            (80, &[0xBB], vec![0x80, 3, 0x80, 0x90, 0xA3]),
            (100, &[0x9C], vec![dice.pick(&[2, 12])]),
            (95, &[0x9F, 50], digits(&mut dice, &[0x00, 0x01, 0x01], 5)),
            (85, &[0xBF, 52], location),
            (80, &[0xBF, 53], vec![0x83, 1, 0x11]),
            (90, &[0x9F, 54], digits(&mut dice, &[], 5)),
            (90, &[0x9F, 55], digits(&mut dice, &node, 4)),
            (80, &[0x9F, 56], digits(&mut dice, &node, called_len)),
            (70, &[0x9F, 57], vec![0x02, 0x50, 0x11, 0x42, 0x31, 0x01, 0x65, 0x00]),
        ];
        let sent = members.iter().filter(|(percent, ..)| dice.below(100) < *percent);
        ber(&[0x30], &sent.flat_map(|(_, tag, content)| ber(tag, content)).collect::<Vec<_>>())
    })
}
