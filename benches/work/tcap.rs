//! A whole Begin that carries an InitialDP, and the events that the answer to it arms.

use inap::operations::RequestReportBcsmEventArg;
use ss7wire::Encode;
use ss7wire::ber::Oid;
use ss7wire::inap::cs2::{self, Argument, LegIdChoice};
use ss7wire::tcap::Message;
use ss7wire::tcap::build::{Begin, DialogueRequest, Invoke};

use super::contestant::{OURS, Sink, buffer, contestant, keep};
use super::peers::with_rasn;
use super::samples::{self, CONTEXT, MIXED};
use super::{Selection, Work, initial_dp};

const PEER: &str = "tcap+inap";
const OTID: u32 = 0x0102_0304;

pub fn reading(works: &mut Selection<'_>) {
    works.add("begin-read", "Begin: read called digits", || {
        let has_number = |argument: &&&[u8]| initial_dp::values(argument).called_party_number.is_some();
        let begins =
            MIXED.iter().filter(has_number).zip(OTID..).map(|(argument, id)| samples::begin(id, argument));
        let inputs = &samples::laid_out(begins.map(|begin| tcap::encode(&begin).unwrap()));
        Work::new(contestant!(OURS, inputs, [0; 32], read_digits))
            .against(contestant!(PEER, inputs, [0; 32], read_digits_peer), 12.0)
    });
    works.add("events-read", "RequestReportBCSMEventArg: read all", || {
        let inputs = &samples::event_requests();
        Work::new(contestant!(OURS, inputs, read_events))
            .against(contestant!("inap", inputs, read_events_peer), 10.0)
    });
}

pub fn building(works: &mut Selection<'_>) {
    works.add("begin-build", "Begin: build", || {
        let context = Oid::from_arcs(&CONTEXT.map(u64::from), vec![0; 16].leak()).unwrap();
        let values =
            |octets| BeginValues { otid: OTID, context, invoke_id: 1, argument: initial_dp::values(octets) };
        let ours: Vec<_> = MIXED.iter().map(|octets| keep(values(octets))).collect();
        let theirs: Vec<_> = MIXED.iter().map(|octets| keep(inap::decode(octets).unwrap())).collect();
        let message = samples::begin(OTID, &[]);
        Work::new(contestant!(OURS, &ours, buffer(), build_begin))
            .against(contestant!(PEER, &theirs, message, build_begin_peer), 6.0)
    });
}

/// Spreads the digits out, one to an octet.
#[inline(always)]
fn spread(digits: impl Iterator<Item = u8>, buffer: &mut [u8; 32]) -> &[u8] {
    let len = buffer.iter_mut().zip(digits).map(|(place, digit)| *place = digit).count();
    &buffer[..len]
}

fn read_digits(octets: &[u8], buffer: &mut [u8; 32], sink: &mut impl Sink) {
    let message = Message::parse(octets).unwrap();
    sink.octets(message.otid().unwrap().as_bytes());
    for component in message.components() {
        if let Some(Argument::InitialDp(idp)) = Argument::of(&component.unwrap()).unwrap() {
            let called = idp.called_party_number().unwrap().interpret().unwrap();
            sink.octets(spread(called.digits().iter(), buffer));
        }
    }
}

fn read_digits_peer(octets: &[u8], buffer: &mut [u8; 32], sink: &mut impl Sink) {
    let message = tcap::decode(octets).unwrap();
    sink.octets(message.otid().unwrap());
    for component in message.components() {
        if let tcap::Component::Invoke(invoke) = component
            && invoke.operation_code == tcap::OperationCode::Local(0)
        {
            let argument = invoke.parameter.as_ref().unwrap().as_bytes();
            let idp: inap::operations::InitialDpArg = inap::decode(argument).unwrap();
            // The peer has no reader of numbers: an odd indicator, another octet, then two digits to an octet.
            let ([first, _], packed) = idp.called_party_number.as_ref().unwrap().split_first_chunk().unwrap();
            let count = packed.len() * 2 - usize::from(first >> 7);
            sink.octets(spread((0..count).map(|at| packed[at / 2] >> (at % 2 * 4) & 0x0F), buffer));
        }
    }
}

struct BeginValues {
    otid: u32,
    context: Oid<'static>,
    invoke_id: i8,
    argument: with_rasn::InitialDpArg,
}

fn build_begin(values: &BeginValues, buffer: &mut [u8], sink: &mut impl Sink) {
    let begin = Begin::new(values.otid)
        .dialogue(DialogueRequest::new(values.context).protocol_version())
        .component(Invoke::new(values.invoke_id, 0).argument(initial_dp::builder(&values.argument)));
    sink.octets(begin.encode(buffer).unwrap());
}

/// The message is kept from one time to the next, with its dialogue portion ready encoded.
fn build_begin_peer(
    argument: &inap::operations::InitialDpArg,
    message: &mut tcap::TcapMessage,
    sink: &mut impl Sink,
) {
    if let tcap::TcapMessage::Begin(tcap::Begin { components: Some(components), .. }) = message
        && let [tcap::Component::Invoke(invoke)] = &mut components[..]
    {
        invoke.parameter = Some(inap::encode(argument).unwrap().into());
    }
    sink.octets(&tcap::encode(message).unwrap());
}

fn read_events(octets: &[u8], sink: &mut impl Sink) {
    for event in cs2::RequestReportBcsmEventArg::parse(octets).unwrap().bcsm_events() {
        sink.number(event.event_type_bcsm().value());
        sink.number(event.monitor_mode().value());
        if let Some(LegIdChoice::SendingSideId(leg)) = event.leg_id().map(|id| id.choice()) {
            sink.octets(leg.as_slice().unwrap());
        }
    }
}

fn read_events_peer(octets: &[u8], sink: &mut impl Sink) {
    for event in &inap::decode::<RequestReportBcsmEventArg>(octets).unwrap().bcsm_events {
        sink.number(event.event_type_bcsm as i32);
        sink.number(event.monitor_mode as i32);
        if let Some(inap::types::LegId::SendingSideId(leg)) = &event.leg_id {
            sink.octets(leg);
        }
    }
}
