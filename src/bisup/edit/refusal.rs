//! Why a patch, a split or a join cannot be done.

use core::fmt;

use crate::bisup::{MessageType, ParameterName};

/// Why a well-framed message cannot be patched, split or joined. Nothing has been changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Refusal {
    /// The parameter to patch is not in the message.
    Absent(ParameterName),
    /// The parameter to patch has another length than its new content.
    OtherLength(ParameterName),
    /// The message is too long, and its type takes no segmentation indicator.
    NotSegmentable(MessageType),
    /// The message is too long, and already announces an SGM.
    AlreadySegmented,
    /// No way of moving parameters to an SGM brings both messages within the limit.
    DoesNotFit,
    /// The first message to join does not announce an SGM.
    NoSegmentAnnounced,
    /// The second message to join has this type, and not SGM.
    NotSgm(MessageType),
    /// The two messages to join have different destination signalling identifiers.
    OtherAssociation,
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Absent(name) => write!(f, "the message has no {name}"),
            Self::OtherLength(name) => {
                write!(f, "{name} has another length, so it cannot be patched in place")
            }
            Self::NotSegmentable(code) => write!(f, "a message of type {code} cannot be segmented"),
            Self::AlreadySegmented => f.write_str("the message is too long, but already announces an SGM"),
            Self::DoesNotFit => f.write_str("the message is too long even with an SGM"),
            Self::NoSegmentAnnounced => f.write_str("the first message does not announce an SGM"),
            Self::NotSgm(code) => write!(f, "the second message has type {code}, and not SGM"),
            Self::OtherAssociation => f.write_str("the SGM has another destination signalling identifier"),
        }
    }
}

impl core::error::Error for Refusal {}
