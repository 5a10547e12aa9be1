//! The names of application contexts.

use super::generated::CONTEXTS;
use crate::ber::Oid;
use crate::compose::Data;
use crate::tcap::application::Application;

/// The application contexts of the dialects in this build, by the names that `compose` and the JSON
/// take in place of the dotted form. Each dialect's `context` module has them as constants.
///
/// A name is that of the modules. One that two dialects share has the dialect in front:
/// `cs3-indirectoryAccessAC`.
pub fn contexts() -> impl Iterator<Item = (&'static str, Oid<'static>)> + Clone {
    CONTEXTS.iter().copied().flatten().copied()
}

/// The context that the fields of a TCAP message give, by name or dotted.
pub(crate) fn context_in<'r>(message: &Data<'_>, room: &'r mut [u8]) -> Option<Oid<'r>> {
    let text = message.get("dialogue")?.get("application_context")?.text().ok()?;
    Oid::from_dotted(text, room).ok().or_else(|| Some(contexts().find(|&(name, _)| name == text)?.1))
}

/// TCAP whose arguments stay raw, and whose context may still be given by name.
pub(crate) struct ContextsOnly;

impl Application for ContextsOnly {
    fn contexts(&self) -> impl Iterator<Item = (&'static str, Oid<'static>)> + Clone {
        contexts()
    }
}
