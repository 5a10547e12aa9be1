//! `examples/scp.rs` itself: a request in M3UA, and the reply in M3UA.

use inap::operations::{ConnectArg, InitialDpArg};
use sccp::{GlobalTitle, SccpAddress, SubsystemNumber, UnitData};
use tcap::{Component, DialoguePdu, DialoguePortion, OperationCode, TcapMessage};

use super::contestant::{OURS, Sink, buffer, contestant};
use super::samples::{self, CONTEXT, Dice, MIXED};
use super::{Selection, Work};

#[allow(dead_code, reason = "its `main`")]
#[path = "../../examples/scp.rs"]
mod example;

/// The octets of M3UA before the SCCP message: header, routing context, and the head of the protocol data.
const M3UA_HEAD: usize = 32;

pub fn all(works: &mut Selection<'_>) {
    works.add("scp", "Example SCP: answer", || {
        let inputs = &requests();
        Work::new(contestant!(OURS, inputs, buffer(), answer))
            .against(contestant!("sccp+tcap+inap", inputs, buffer(), answer_peer), 12.0)
    });
}

/// The mixed InitialDPs, most for a number that is known, from switches that address and open in different ways.
fn requests() -> Vec<&'static [u8]> {
    let (mut dice, mut arguments) = (Dice(0x4666), MIXED.iter());
    samples::set(|| {
        let mut argument: InitialDpArg = inap::decode(arguments.next().unwrap()).unwrap();
        if dice.below(100) < 85 {
            let (dialled, _) = dice.pick(example::ROUTES);
            argument.called_party_number = Some(inap::address::international_e164(dialled).unwrap().into());
        }
        let mut begin = samples::begin(dice.below(1 << 31) as u32, &inap::encode(&argument).unwrap());
        if let (TcapMessage::Begin(begin), 0) = (&mut begin, dice.below(5)) {
            begin.dialogue_portion = None;
        }
        let (called, calling) = (address(&mut dice, 241), address(&mut dice, 12));
        let sccp = UnitData::new(called, calling, tcap::encode(&begin).unwrap()).encode().unwrap();
        let [context, origin, link] = [8, 1 << 14, 16].map(|bound| dice.below(bound) as u32);
        let words = [0x0100_0101, 0, 0x0006_0008, context, 0x0210_0000, origin, 200, 0x0302_0000 | link];
        let mut octets = words.map(u32::to_be_bytes).concat();
        put_in_m3ua(&mut octets, &sccp);
        octets
    })
}

fn address(dice: &mut Dice, subsystem: u8) -> SccpAddress {
    let subsystem = SubsystemNumber::from_u8(subsystem);
    if dice.below(3) == 0 {
        return SccpAddress::with_ssn(subsystem, Some(dice.below(1 << 14) as u16));
    }
    let digits = format!("1555{}", 100 + dice.below(10_000_000));
    let encoding_scheme = 2 - digits.len() as u8 % 2;
    let title = GlobalTitle::Gt0100 {
        translation_type: 0,
        numbering_plan: 1,
        encoding_scheme,
        nature_of_address: 4,
        digits,
    };
    SccpAddress::with_gt(title, Some(subsystem))
}

/// Appends `sccp` and its padding to the head of a message, and fills in the two lengths.
fn put_in_m3ua(message: &mut Vec<u8>, sccp: &[u8]) {
    message.extend_from_slice(sccp);
    let len = message.len().next_multiple_of(4);
    message.resize(len, 0);
    message[4..8].copy_from_slice(&(len as u32).to_be_bytes());
    message[18..20].copy_from_slice(&(16 + sccp.len() as u16).to_be_bytes());
}

fn answer(request: &[u8], buffer: &mut [u8], sink: &mut impl Sink) {
    sink.octets(example::answer(request, buffer).unwrap().unwrap());
}

/// The three crates have no M3UA, so that is done at fixed offsets and unchecked, which favours them.
fn answer_peer(request: &[u8], reply: &mut Vec<u8>, sink: &mut impl Sink) {
    let end = 16 + usize::from(u16::from_be_bytes([request[18], request[19]]));
    let mut unitdata = UnitData::decode(&request[M3UA_HEAD..end]).unwrap();
    let TcapMessage::Begin(begin) = tcap::decode(&unitdata.data).unwrap() else { panic!("not a Begin") };
    let dialogue_portion = begin.dialogue_portion.map(|portion| accept_peer(&portion));
    let Some([Component::Invoke(invoke), ..]) = begin.components.as_deref() else { panic!("no invoke") };
    let end = tcap::End { dtid: begin.otid, dialogue_portion, components: Some(vec![serve_peer(invoke)]) };
    unitdata.data = tcap::encode(&TcapMessage::End(end)).unwrap();
    std::mem::swap(&mut unitdata.called_party, &mut unitdata.calling_party);

    reply.clear();
    reply.extend_from_slice(&request[..M3UA_HEAD]);
    reply[20..28].rotate_left(4);
    if let SccpAddress { route_on_ssn: true, point_code: Some(sender), .. } = unitdata.called_party {
        reply[24..28].copy_from_slice(&u32::from(sender).to_be_bytes());
    }
    put_in_m3ua(reply, &unitdata.encode().unwrap());
    sink.octets(reply);
}

fn accept_peer(request: &DialoguePortion) -> DialoguePortion {
    let Ok(Some(DialoguePdu::Aarq { application_context_name, .. })) = request.dialogue_pdu() else {
        panic!("not a request")
    };
    assert!(application_context_name[..] == CONTEXT);
    // It serves one context, so the response is encoded once.
    static RESPONSE: std::sync::OnceLock<DialoguePortion> = std::sync::OnceLock::new();
    RESPONSE.get_or_init(|| DialoguePortion::aare_accept(&application_context_name)).clone()
}

fn serve_peer(invoke: &tcap::Invoke) -> Component {
    let error = |code| {
        let error_code = tcap::ErrorCode::Local(code);
        Component::ReturnError(tcap::ReturnError { invoke_id: invoke.invoke_id, error_code, parameter: None })
    };
    assert!(invoke.operation_code == OperationCode::Local(0));
    let call: InitialDpArg = inap::decode(invoke.parameter.as_ref().unwrap().as_bytes()).unwrap();
    let Some(called) = call.called_party_number else { return error(7) };
    // The peer has no reader of numbers: an odd indicator, another octet, then two digits to an octet.
    let ([first, _], packed) = called.split_first_chunk().unwrap();
    let count = packed.len() * 2 - usize::from(first >> 7);
    let digits = (0..count).map(|at| b'0' + (packed[at / 2] >> (at % 2 * 4) & 0x0F));
    let Some((_, route)) = example::ROUTES.iter().find(|(known, _)| known.bytes().eq(digits.clone())) else {
        return error(6);
    };
    let connect = ConnectArg::new(inap::address::international_e164(route).unwrap().into());
    Component::Invoke(tcap::Invoke {
        invoke_id: 1,
        linked_id: None,
        operation_code: OperationCode::Local(20),
        parameter: Some(inap::encode(&connect).unwrap().into()),
    })
}
