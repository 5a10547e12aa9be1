//! A service control point that translates freephone numbers, from M3UA to M3UA, with no allocation.
//!
//! A Begin with an InitialDP gets an End with a Connect, and anything else the error, Reject or
//! Abort that is due. `cargo run --example scp < request > reply` answers one message.

use ss7wire::common::{CalledPartyNumber, NatureOfAddress};
use ss7wire::inap::cs2::{Argument, ConnectArg, context::ETSI_CS1_SSP_TO_SCP as CONTEXT, error};
use ss7wire::tcap::build::{Abort, ComponentBuffer, DialogueResponse, End, Invoke, Reject, ReturnError};
use ss7wire::tcap::{self, Component, InvokeProblem, PAbortCause, UserDiagnostic};
use ss7wire::transport::build::{M3uaData, Unitdata};
use ss7wire::transport::{mtp3::ServiceIndicator, sccp, sigtran};
use ss7wire::{Encode, Error};

/// Dialled numbers, and where they go.
pub const ROUTES: &[(&str, &str)] = &[("15558000123", "15550107123"), ("15558000456", "15550107456")];

fn serve(invoke: &tcap::Invoke<'_>, out: &mut ComponentBuffer) -> Result<(), Error> {
    let (id, mut scratch) = (invoke.invoke_id(), [0; 32]);
    let called = match Argument::of_invoke(invoke) {
        Ok(Argument::InitialDp(call)) => call.called_party_number(),
        Ok(_) => return out.push(Reject::new(id, InvokeProblem::UNRECOGNIZED_OPERATION)),
        Err(fault) => return out.push(fault.reject()),
    };
    let dialled = match called.map(|called| called.interpret_with(&mut scratch)) {
        Some(Ok(number)) => number.digits(),
        Some(Err(_)) => return out.push(ReturnError::new(id, error::UNEXPECTED_DATA_VALUE)),
        None => return out.push(ReturnError::new(id, error::MISSING_PARAMETER)),
    };
    let Some(&(_, digits)) = ROUTES.iter().find(|(known, _)| dialled == *known) else {
        return out.push(ReturnError::new(id, error::MISSING_CUSTOMER_RECORD));
    };
    let number = CalledPartyNumber::builder(NatureOfAddress::INTERNATIONAL, digits);
    let connect = ConnectArg::build(|connect| connect.destination_routing_address([number]));
    out.push(Invoke::of(1, connect))
}

/// Hands `send` the TCAP message that is due, if one is. The first component is the request.
fn respond<T>(tcap: &[u8], send: impl FnOnce(&dyn Encode) -> Result<T, Error>) -> Option<Result<T, Error>> {
    let message = match tcap::Message::parse(tcap) {
        Ok(message) => message,
        Err(fault) => return Some(send(&fault.abort()?)),
    };
    let (id, context, mut out) = (message.otid()?, message.application_context(), ComponentBuffer::new());
    if message.dtid().is_some() {
        return Some(send(&Abort::new(id).p_abort_cause(PAbortCause::UNRECOGNIZED_TRANSACTION_ID)));
    } else if let Some(abort) = message.abort() {
        return Some(send(&abort));
    } else if context.is_some_and(|proposed| proposed != CONTEXT) {
        let refusal = DialogueResponse::reject(CONTEXT, UserDiagnostic::APPLICATION_CONTEXT_NOT_SUPPORTED);
        return Some(send(&Abort::new(id).dialogue(refusal)));
    }
    let served = match message.components().next() {
        Some(Ok(Component::Invoke(invoke))) => serve(&invoke, &mut out),
        other => out.push(other.and_then(|component| component.err()?.reject())),
    };
    let response = context.map(|context| DialogueResponse::accept(context).protocol_version());
    Some(served.and_then(|()| send(&End::new(id).dialogue(response).component(&out))))
}

/// The M3UA message that goes back for `request`. Other user parts, returns and segments get none.
pub fn answer<'b>(request: &[u8], buffer: &'b mut [u8]) -> Result<Option<&'b [u8]>, Error> {
    let m3ua = sigtran::Message::parse(request)?;
    let sigtran::Content::Transfer(data) = m3ua.content()? else { return Ok(None) };
    let ServiceIndicator::SCCP = data.service_indicator() else { return Ok(None) };
    let sccp = sccp::Unitdata::parse(data.payload())?;
    let is_piece = sccp.segmentation().is_some_and(|one| !one.is_first() || one.remaining() > 0);
    if is_piece || sccp.return_cause().is_some() {
        return Ok(None);
    }
    respond(sccp.payload(), |tcap| {
        M3uaData::reply(&m3ua, Unitdata::reply(&sccp, tcap)?)?.routed_by_sccp().encode(buffer)
    })
    .transpose()
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    use std::io::{Read, Write, stdin, stdout};
    let request = stdin().lock().bytes().collect::<Result<Vec<_>, _>>()?;
    Ok(stdout().write_all(answer(&request, &mut [0; 1024])?.unwrap_or_default())?)
}
