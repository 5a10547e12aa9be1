//! Describes a message for a person, from the members that the walk holds it to.

use core::fmt;

use crate::tcap::{DialogueType, MessageType, tags};

/// Describes the layout of a type of message. `None` for a type that Q.773 does not have.
///
/// ```
/// use ss7wire::tcap::{MessageType, explain};
///
/// let text = explain(MessageType::BEGIN).unwrap().to_string();
/// assert!(text.starts_with("begin: TCAP message 0x62 (Q.773)"));
/// ```
pub fn explain(message: MessageType) -> Option<impl fmt::Display> {
    let (_, members) = message.layout()?;
    Some(fmt::from_fn(move |f| {
        writeln!(
            f,
            "{}: TCAP message 0x{:02X} (Q.773)",
            message.name().unwrap_or_default(),
            message.value()
        )?;
        for member in members {
            let tag = member.tag;
            write!(
                f,
                "  0x{:02X}  {}",
                tag.identifier(matches!(tag, tags::DIALOGUE | tags::COMPONENTS)),
                member.name
            )?;
            let rival = members.iter().find(|other| other.place == member.place && other.tag != tag);
            match rival {
                _ if member.is_mandatory => writeln!(f)?,
                Some(rival) => writeln!(f, " (optional, and not with {})", rival.name)?,
                None => writeln!(f, " (optional)")?,
            }
        }
        f.write_str("  Its dialogue may be:")?;
        let mut dialogues = DialogueType::ALL.into_iter().filter(|dialogue| dialogue.belongs_in(message));
        dialogues.try_for_each(|dialogue| write!(f, " {}", dialogue.name()))
    }))
}
