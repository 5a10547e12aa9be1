//! From a dialogue portion's struct to its builder.

use ss7wire::ber::{Element, Oid};
use ss7wire::tcap::build::{ComponentList, DialogueAbort, DialogueRequest, DialogueResponse, UserSyntax};
use ss7wire::tcap::{AbortSource, Diagnostic};

use super::{Envelope, external};
use crate::input;
use crate::status::{Failure, Outcome};
use crate::tcap::*;

/// Writes the whole message, with this portion in it.
///
/// # Safety
/// The contract.
pub(super) unsafe fn write(
    portion: &ss7wire_tcap_dialogue,
    envelope: Envelope<'_, impl Iterator<Item: ComponentList> + Clone>,
) -> Outcome {
    input::expect_unused(&portion.reserved)?;
    let output = envelope.output;
    // SAFETY: the contract.
    let (context, information) =
        unsafe { (output.input(portion.context)?, output.input(portion.user_information)?) };
    let has_version = portion.has_version != 0;
    match portion.r#type {
        SS7WIRE_TCAP_DIALOGUE_NONE => envelope.write(()),
        kind @ (SS7WIRE_TCAP_DIALOGUE_REQUEST | SS7WIRE_TCAP_DIALOGUE_UNIDIRECTIONAL) => {
            let request = match kind {
                SS7WIRE_TCAP_DIALOGUE_REQUEST => DialogueRequest::new(Oid::parse(context)?),
                _ => DialogueRequest::unidirectional(Oid::parse(context)?),
            };
            let request = if has_version { request.protocol_version() } else { request };
            envelope.write(request.all_user_information(external::each(information)?))
        }
        SS7WIRE_TCAP_DIALOGUE_RESPONSE => {
            let response =
                DialogueResponse::new(Oid::parse(context)?, portion.result.into(), diagnostic(portion)?);
            let response = if has_version { response.protocol_version() } else { response };
            envelope.write(response.all_user_information(external::each(information)?))
        }
        SS7WIRE_TCAP_DIALOGUE_ABORT => envelope.write(
            DialogueAbort::new(portion.source.into()).all_user_information(external::each(information)?),
        ),
        SS7WIRE_TCAP_DIALOGUE_USER_SYNTAX => {
            envelope.write(UserSyntax::new(external::builder(Element::parse(information)?)?))
        }
        _ => Err(Failure::argument("the dialogue's type is none of SS7WIRE_TCAP_DIALOGUE_*")),
    }
}

fn diagnostic(portion: &ss7wire_tcap_dialogue) -> Outcome<Diagnostic> {
    match AbortSource::new(portion.source) {
        AbortSource::USER => Ok(Diagnostic::User(portion.diagnostic.into())),
        AbortSource::PROVIDER => Ok(Diagnostic::Provider(portion.diagnostic.into())),
        _ => Err(Failure::argument("the source is none of SS7WIRE_TCAP_SOURCE_*")),
    }
}
