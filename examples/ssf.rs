//! A broadband switch asks its service control point (SCP) where a call should go, in stack buffers.
//!
//! The IAM becomes an InitialDP in a TCAP Begin, and the Connect that comes back is applied to the
//! IAM. Q.1237 pairs the parameters with the members in clauses 11 and 14 and in its appendices.
//!
//! Run it with `cargo run --example ssf`.

use ss7wire::bisup::edit::{Change, Edit};
use ss7wire::bisup::parameter::{
    AalParameters, BroadbandBearerCapability, CalledPartyNumber, EncodeParameter, RedirectingNumber,
};
use ss7wire::bisup::{Message, ParameterCompatibility};
use ss7wire::common::Digits;
use ss7wire::inap::View;
use ss7wire::inap::cs3::{self, Argument, ConnectArg, EventTypeBcsm, InitialDpArg};
use ss7wire::tcap::build::{Begin, DialogueRequest, Invoke};
use ss7wire::{Encode, tcap};

/// The longest called number that this switch makes by cut and paste.
const MAX_DIGITS: usize = 32;

/// Why the call cannot go on.
#[derive(Debug, PartialEq)]
pub enum Fault {
    /// A message or a member is malformed, or a buffer is too short.
    Wire(ss7wire::Error),
    /// The message that should start it is no IAM.
    NoIam,
    /// The SCP's answer has no Connect.
    NoConnect,
    /// The Connect has an extension that may not be ignored, and this switch knows none.
    CriticalExtension,
    /// The Connect asks for dialled digits that are not there, or for too long a number.
    CannotPaste,
}

impl<E: Into<ss7wire::Error>> From<E> for Fault {
    fn from(error: E) -> Self {
        Self::Wire(error.into())
    }
}

/// The Begin that opens transaction `otid` and asks service `key` about the call.
pub fn ask<'b>(iam: &Message<'_>, otid: u32, key: u32, buffer: &'b mut [u8]) -> Result<&'b [u8], Fault> {
    let argument = InitialDpArg::from_iam(iam, |idp| {
        idp.service_key(key).event_type_bcsm(EventTypeBcsm::ANALYSED_INFORMATION)
    });
    let begin = Begin::new(otid)
        .dialogue(DialogueRequest::new(cs3::context::CS3_SSF_SCF_GENERIC_AC))
        .component(Invoke::of(1, argument.ok_or(Fault::NoIam)?));
    Ok(begin.encode(buffer)?)
}

/// The IAM as the Connect in `answer` wants it. `examples/transit.rs` shows how to pass it on.
pub fn obey<'b>(iam: &Message<'_>, answer: &[u8], buffer: &'b mut [u8]) -> Result<&'b [u8], Fault> {
    for component in tcap::Message::parse(answer)?.components() {
        if let Some(Argument::Connect(connect)) = Argument::of(&component?)? {
            return apply(iam, &connect, buffer);
        }
    }
    Err(Fault::NoConnect)
}

/// The view of what an optional member carries. A malformed one stops the call.
macro_rules! interpreted {
    ($member:expr) => {
        $member.map(|member| member.interpret()).transpose()?
    };
}

fn apply<'b>(iam: &Message<'_>, connect: &ConnectArg<'_>, buffer: &'b mut [u8]) -> Result<&'b [u8], Fault> {
    let mut must_abort = false;
    connect.for_each_extension(|extension| must_abort |= extension.is_abort());
    if must_abort {
        return Err(Fault::CriticalExtension);
    }

    // Any further addresses are to be tried if this one fails.
    let destination = interpreted!(connect.destination_routing_address().first()).ok_or(Fault::NoConnect)?;
    let (mut called, mut text) = (destination.to_builder(), [0; MAX_DIGITS]);
    if let Some(cut) = connect.cut_and_paste() {
        let dialled = iam.get::<CalledPartyNumber>().ok_or(Fault::CannotPaste)?.digits();
        let digits = cut_and_paste(dialled, cut as usize, destination.digits(), &mut text);
        called = called.digits(digits.ok_or(Fault::CannotPaste)?);
    }

    // The connection identifier is left: the channel of the next link is chosen when the IAM goes on.
    let broadband = connect.bisdn_parameters();
    let calling = interpreted!(connect.calling_party_number());
    let category = interpreted!(connect.calling_partys_category());
    let original = interpreted!(connect.original_called_party_id());
    let redirecting = interpreted!(connect.redirecting_party_id());
    let redirecting = redirecting.map(|number| RedirectingNumber::parse(number.as_bytes())).transpose()?;
    let redirection = interpreted!(connect.redirection_information());
    let subaddress = interpreted!(connect.called_party_subaddress());
    let bearer = interpreted!(connect.bearer_capability().and_then(|choice| choice.broadband_bearer_cap()));
    let bearer = bearer.map(BroadbandBearerCapability::builder);
    let aal = interpreted!(broadband.and_then(|all| all.aal_parameters())).map(AalParameters::builder);
    let rate = interpreted!(broadband.and_then(|all| all.atm_cell_rate()));
    let delay = interpreted!(broadband.and_then(|all| all.cumulative_transit_delay()));
    let most_delay = interpreted!(broadband.and_then(|all| all.end_to_end_transit_delay()));

    // What the Connect leaves alone gets this change again, which does nothing more.
    let reroute = set(iam, &called);
    let changes = [
        calling.as_ref().map(|new| set(iam, new)),
        category.as_ref().map(|new| set(iam, new)),
        original.as_ref().map(|new| set(iam, new)),
        redirecting.as_ref().map(|new| set(iam, new)),
        redirection.as_ref().map(|new| set(iam, new)),
        subaddress.as_ref().map(|new| set(iam, new)),
        bearer.as_ref().map(|new| set(iam, new)),
        aal.as_ref().map(|new| set(iam, new)),
        rate.as_ref().map(|new| set(iam, new)),
        delay.as_ref().map(|new| set(iam, new)),
        most_delay.as_ref().map(|new| set(iam, new)),
        Some(reroute),
    ];
    Ok(Edit::new(*iam, &changes.map(|change| change.unwrap_or(reroute))).encode(buffer)?)
}

/// The routing digits, then what is left of the dialled ones once the first `cut` are gone.
fn cut_and_paste<'t>(
    dialled: Digits<'_>,
    cut: usize,
    routing: Digits<'_>,
    text: &'t mut [u8],
) -> Option<&'t str> {
    let text = text.get_mut(..routing.len() + dialled.len().checked_sub(cut)?)?;
    for (place, digit) in text.iter_mut().zip(routing.chars().chain(dialled.skip(cut).chars())) {
        *place = digit as u8;
    }
    str::from_utf8(text).ok()
}

/// Replaces a parameter and keeps its instructions, or adds it if the IAM has none.
fn set<'a, P: EncodeParameter>(iam: &Message<'a>, content: &'a P) -> Change<'a> {
    let instructions =
        iam.find(P::PARAMETER).map_or(ParameterCompatibility::new(), |old| old.compatibility());
    Change::set(content, instructions)
}

#[rustfmt::skip]
pub const IAM: &[u8] = &[
    0x01, 0, 54, 0x80,                                                // IAM
    0x02, 0, 5, 0x80, 0, 0, 0, 42,                                    // the sender calls the association 42
    0x04, 0, 9, 0x80, 0x84, 0x10, 0x51, 0x55, 0x08, 0x00, 0x21, 0x03, // called number 15558000123
    0x0A, 0, 9, 0x80, 0x84, 0x13, 0x51, 0x55, 0x10, 0x00, 0x94, 0x02, // calling number 15550100492
    0x09, 0, 2, 0x80, 0x0A,                                           // an ordinary caller
    0x08, 0, 5, 0x80, 0x84, 0, 0x03, 0xE8,                            // 1,000 cells a second
    0x50, 0, 5, 0x80, 0x80, 0x10, 0x85, 0x80,                         // class X, constant bit rate
];

#[rustfmt::skip]
pub const ANSWER: &[u8] = &[
    0x64, 0x50, 0x49, 4, 0, 0, 0, 1,                                  // End of transaction 1
    0x6B, 0x26, 0x28, 0x24, 6, 7, 0, 0x11, 0x86, 5, 1, 1, 1,          // dialogue:
    0xA0, 0x19, 0x61, 0x17, 0xA1, 9, 6, 7, 0, 0x11, 0x89, 0x56, 3, 4, 0, // the CS-3 generic context
    0xA2, 3, 2, 1, 0, 0xA3, 5, 0xA1, 3, 2, 1, 0,                      // is accepted
    0x6C, 0x20, 0xA1, 0x1E, 2, 1, 1, 2, 1, 20, 0x30, 0x16,            // invoke 1: connect
    0xA0, 8, 4, 6, 0x04, 0x10, 0x51, 0x55, 0x10, 0x70,                // to 15550107
    0x83, 1, 8,                                                       // and what was dialled after 8 digits
    0xBF, 0x40, 6, 0x85, 4, 0x84, 0, 0x01, 0xF4,                      // at 500 cells a second
];

pub fn main() -> Result<(), Fault> {
    let iam = Message::parse(IAM)?;
    let mut buffer = [0; 512];
    println!("to the SCP: {:02x?}", ask(&iam, 1, 800, &mut buffer)?);

    let onward = Message::parse(obey(&iam, ANSWER, &mut buffer)?)?;
    println!("onward: {:02x?}", onward.as_bytes());
    if let Some(called) = onward.get::<CalledPartyNumber>() {
        println!("routing on {}", called.digits());
    }
    Ok(())
}
