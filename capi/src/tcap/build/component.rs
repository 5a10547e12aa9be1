//! From a component's struct to its builder.

use ss7wire::ber::Oid;
use ss7wire::tcap::build::{ComponentList, Invoke, Reject, ReturnError, ReturnResult};
use ss7wire::tcap::{ComponentType, Opcode, Problem};

use crate::input;
use crate::output::Output;
use crate::status::{Failure, Outcome};
use crate::tcap::*;

/// Each kind has a builder of its own type, so this is a list in which just one is present.
///
/// # Safety
/// The contract.
pub(super) unsafe fn builder<'a>(
    component: &'a ss7wire_tcap_component,
    output: &Output,
) -> Outcome<impl ComponentList + use<'a>> {
    input::expect_unused(&component.reserved)?;
    // SAFETY: the contract.
    let (global, payload) =
        unsafe { (output.input(component.global_code)?, output.input(component.payload)?) };
    let code = if global.is_empty() { Opcode::Local(component.code) } else { Oid::parse(global)?.into() };
    let id = component.invoke_id;
    let (mut invoke, mut empty, mut result, mut error, mut reject) = (None, None, None, None, None);
    match ComponentType::new(component.r#type) {
        ComponentType::INVOKE => {
            let linked_id = (component.has_linked_id != 0).then_some(component.linked_id);
            invoke = Some(Invoke::new(id, code).linked_id(linked_id).argument(payload));
        }
        kind @ (ComponentType::RETURN_RESULT_LAST | ComponentType::RETURN_RESULT_NOT_LAST) => {
            let is_last = kind == ComponentType::RETURN_RESULT_LAST;
            let bare = if is_last { ReturnResult::new(id) } else { ReturnResult::new(id).not_last() };
            match payload {
                [] => empty = Some(bare),
                _ => result = Some(bare.result(code, payload)),
            }
        }
        ComponentType::RETURN_ERROR => error = Some(ReturnError::new(id, code).parameter(payload)),
        ComponentType::REJECT => {
            reject = Some(Reject::new((component.lacks_invoke_id == 0).then_some(id), problem(component)?));
        }
        _ => return Err(Failure::argument("the type is none of the five components")),
    }
    Ok((invoke, (empty, (result, (error, reject)))))
}

fn problem(
    &ss7wire_tcap_component { problem_type, problem, .. }: &ss7wire_tcap_component,
) -> Outcome<Problem> {
    match problem_type {
        SS7WIRE_TCAP_PROBLEM_GENERAL => Ok(Problem::General(problem.into())),
        SS7WIRE_TCAP_PROBLEM_INVOKE => Ok(Problem::Invoke(problem.into())),
        SS7WIRE_TCAP_PROBLEM_RETURN_RESULT => Ok(Problem::ReturnResult(problem.into())),
        SS7WIRE_TCAP_PROBLEM_RETURN_ERROR => Ok(Problem::ReturnError(problem.into())),
        _ => Err(Failure::argument("the problem type is none of SS7WIRE_TCAP_PROBLEM_*")),
    }
}
