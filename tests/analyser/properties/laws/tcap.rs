//! Any octets as TCAP, alone or with INAP in any dialect, or as a bare INAP value of any type.

use std::sync::LazyLock;

use ss7wire::Finding;
use ss7wire::inap::Dialect;
use ss7wire::tcap::{self, Component, Dialogue, External, Message};

use super::walk::{assert_no_finding_is_skipped, errors, rebuild, walk};
use super::{accepted, accessors, assert_inside, encoded, show};
use crate::support::Gathered;
use ss7wire::Reading;

/// Every named type of every dialect.
pub static BARE: LazyLock<Vec<Reading>> = LazyLock::new(|| {
    Dialect::ALL
        .iter()
        .flat_map(|&dialect| dialect.types().map(move |ty| Reading::Bare(dialect, ty)))
        .collect()
});

/// The reading that two octets choose: B-ISUP, TCAP in a dialect or none, or a bare type.
pub fn reading([high, low]: [u8; 2]) -> Reading {
    match high {
        ..0x40 => Reading::Bisup,
        0x80.. => BARE[usize::from(u16::from_be_bytes([high & 0x7F, low])) % BARE.len()],
        _ => Reading::Tcap(Dialect::ALL.get(usize::from(low) % (Dialect::ALL.len() + 1)).copied()),
    }
}

pub fn check(input: &[u8]) {
    if let [high, low, octets @ ..] = input {
        read(reading([*high.max(&0x40), *low]), octets);
    }
}

/// Holds `parse`, the accessors, the walk and `compose` against each other.
pub(super) fn read(reading: Reading, octets: &[u8]) -> Gathered {
    let reading = reading.narrowed(octets);
    let walk = walk(reading, octets);
    let errors = errors(&walk);
    let refusals = match reading {
        Reading::Bare(_, ty) => {
            let outcome = ty.parse(octets);
            outcome.into_iter().for_each(|element| accessors::read(ty, element, &walk.value));
            outcome.err().map(Finding::from).into_iter().collect()
        }
        _ => message(octets, reading.dialect(), &walk),
    };
    assert_eq!(refusals.is_empty(), errors.is_empty(), "parse gave {refusals:?}, and the walk {errors:?}");
    refusals.into_iter().for_each(|refusal| super::assert_located(refusal, octets));
    assert_no_finding_is_skipped(reading, octets);
    rebuild(reading, octets, &walk);
    walk
}

/// Reads a message as a stack does, and gives every error that it meets.
fn message(octets: &[u8], dialect: Option<Dialect>, walk: &Gathered) -> Vec<Finding> {
    let peek = tcap::peek(octets);
    let message = match Message::parse(octets) {
        Ok(message) => message,
        Err(fault) => {
            assert_eq!((peek.otid(), peek.dtid()), (fault.otid(), fault.dtid()));
            if let Some(abort) = fault.abort() {
                let answer = encoded(abort).expect("an abort encodes");
                assert_eq!(Message::parse(&answer).expect("an abort parses").dtid(), fault.otid());
            }
            return vec![fault.into()];
        }
    };
    let (otid, dtid, context) = (message.otid(), message.dtid(), message.application_context());
    assert_eq!((peek.otid(), peek.dtid(), peek.application_context()), (otid, dtid, context));
    assert_eq!(otid.map(|id| id.to_string()).as_deref(), walk.value["otid"].as_str());
    assert_eq!(dtid.map(|id| id.to_string()).as_deref(), walk.value["dtid"].as_str());
    assert_eq!(
        context.map(|oid| oid.to_string()).as_deref(),
        walk.value["dialogue"]["application_context"].as_str()
    );
    show((message, message.p_abort_cause(), context.map(Dialect::from_context)));
    message.dialogue().into_iter().for_each(|one| dialogue(one, octets));

    if let Some(dialect) = dialect {
        // Knowing what was invoked can add warnings, and nothing else.
        let answer =
            Gathered::from(|gathered| dialect.inspect_answer(octets, &|id| Some(id.into()), gathered));
        assert_eq!((&answer.value, errors(&answer)), (&walk.value, errors(walk)));
    }

    if let Some(abort) = message.abort() {
        let answer = encoded(abort).expect("an abort encodes");
        assert_eq!(Message::parse(&answer).expect("an abort parses").dtid(), otid);
    }
    let all = || message.components().past_faults();
    let kept = all().take_while(Result::is_ok).count() + 1;
    assert!(message.components().eq(all().take(kept)));

    let mut refusals = Vec::new();
    for (index, component) in all().enumerate() {
        match component {
            Ok(component) => {
                assert!(octets[component.offset()..].starts_with(component.as_bytes()));
                assert!(Component::parse(&encoded(component).unwrap()).is_ok());
                // The walk's list lines up with the components only as far as the first bad one.
                let shown = refusals.is_empty().then(|| &walk.value["components"][index]);
                assert!(
                    shown.is_none_or(
                        |shown| shown["invoke_id"].as_i64() == component.invoke_id().map(i64::from)
                    )
                );
                let outcome = dialect.map(|dialect| accessors::component(dialect, &component, shown));
                refusals.extend(outcome.and_then(Result::err).map(Finding::from));
            }
            Err(fault) => {
                if let Some(reject) = fault.reject() {
                    let answer = encoded(reject).expect("a reject encodes");
                    assert_eq!(
                        Component::parse(&answer).expect("a reject parses").invoke_id(),
                        fault.invoke_id()
                    );
                }
                refusals.push(fault.into());
            }
        }
    }
    accepted(Component::parse(octets), octets);
    refusals
}

fn dialogue(dialogue: Dialogue<'_>, octets: &[u8]) {
    assert_inside(dialogue.as_bytes(), octets);
    show((dialogue.dialogue_type(), dialogue.protocol_version(), dialogue.application_context()));
    show((dialogue.result(), dialogue.diagnostic(), dialogue.abort_source()));
    for external in dialogue.user_information().chain([dialogue.external()]) {
        assert_inside(External::as_bytes(&external), octets);
        show((
            external.direct_reference(),
            external.indirect_reference(),
            external.descriptor(),
            external.value(),
        ));
    }
}
