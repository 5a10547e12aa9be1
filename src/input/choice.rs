//! Which dialect reads a TCAP message: by the options, the application context, the subsystem or the octets.

use super::{Context, Options};
use crate::ber::Oid;
use crate::inap::Dialect;

impl Options {
    /// Reads the dialogues whose application context starts with the dotted identifier `start` in
    /// `dialect`, or with `None` as TCAP alone. The longest start that fits wins, and it wins over
    /// [`dialect`](Self::dialect).
    ///
    /// # Errors
    /// A sentence, if `start` is not an object identifier.
    pub fn map_context(&mut self, start: &str, dialect: Option<Dialect>) -> Result<(), String> {
        let mut room = [0; 128];
        let oid = Oid::from_dotted(start, &mut room)
            .map_err(|_| format!("{start:?} is not an object identifier, such as 0.4.0.0.1.0.50.1"))?;
        self.contexts.push((oid.as_bytes().into(), dialect));
        Ok(())
    }

    /// What an application context says of its dialogue.
    pub(crate) fn context(&self, name: Oid<'_>) -> Context {
        let fitting = self.contexts.iter().filter(|(start, _)| name.as_bytes().starts_with(start));
        let dialect = match fitting.max_by_key(|(start, _)| start.len()) {
            Some(&(_, mapped)) => mapped,
            None if self.raw_arguments => None,
            None => self.dialect.or_else(|| Dialect::from_context(name)),
        };
        dialect.map_or(Context::Other, |dialect| Context::Inap(dialect.in_context(name)))
    }

    /// The dialect that is usual for what is sent to this subsystem.
    pub(super) fn dialect_at(&self, subsystem: u8) -> Option<Dialect> {
        if self.subsystems.contains(&subsystem) {
            Dialect::assumable().next()
        } else {
            Dialect::from_subsystem(subsystem)
        }
    }

    /// How to take a message whose dialogue has shown no context, by its calling and called subsystems.
    pub(super) fn without_context(
        &self,
        subsystems: [Option<u8>; 2],
        is_captured: bool,
    ) -> (Context, Ground) {
        let (dialect, ground) = match (self.dialect, subsystems) {
            _ if self.raw_arguments => return (Context::Other, Ground::Told),
            (Some(dialect), _) => (Some(dialect), Ground::Told),
            (None, [None, None]) if !is_captured => (Dialect::assumable().next(), Ground::Nothing),
            _ => {
                let usual = subsystems.into_iter().rev().flatten().find_map(|one| self.dialect_at(one));
                (usual, Ground::Subsystem)
            }
        };
        (dialect.map_or(Context::Unknown, Context::Inap), ground)
    }
}

/// Why a message has its dialect.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Ground {
    /// By an option or a context.
    #[default]
    Told,
    Subsystem,
    /// It is only the likeliest, so the octets may overrule it.
    Nothing,
}
