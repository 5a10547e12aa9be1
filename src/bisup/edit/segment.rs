//! Simple segmentation (Q.2763 7.53 and Table 19), a national option.

use super::write::{Runs, write_message};
use super::{Change, Refusal, write_addressed, write_edited};
use crate::Encode;
use crate::bisup::parameter::{DestinationSignallingId, SegmentationIndicator};
use crate::bisup::{
    Message, MessageCompatibility, MessageType, ParameterCompatibility, ParameterName, ParameterSet,
};
use crate::encode::Writer;

const INDICATOR: ParameterName = ParameterName::SEGMENTATION_INDICATOR;
const DESTINATION: ParameterName = ParameterName::DESTINATION_SIGNALLING_ID;

/// What an SGM can take over, and how many names that is.
const MOVABLE: ParameterSet = MessageType::SGM.parameters().without(DESTINATION);
const MOVABLE_COUNT: usize = 12;

/// Splits a message of more than `limit` octets into itself and an SGM. `None` if it fits as it is.
///
/// The SGM takes as many octets as it can hold of the parameters that Table 19 lists. Repeats of a
/// parameter stay together. The two kinds of instructions are for what the split adds: the SGM, and
/// its identifier and the segmentation indicator. Narrowband MTP has a limit of 268.
///
/// **Inferred:** Q.2763 gives the formats, but not which parameters to move first.
///
/// # Errors
/// If the message is too long, and cannot be segmented or would still be too long.
pub fn split<'a>(
    message: Message<'a>,
    limit: usize,
    message_compatibility: MessageCompatibility<'a>,
    parameter_compatibility: ParameterCompatibility<'a>,
) -> Result<Option<Segments<'a>>, Refusal> {
    if message.as_bytes().len() <= limit {
        return Ok(None);
    }
    if !message.message_type().parameters().contains(INDICATOR) {
        return Err(Refusal::NotSegmentable(message.message_type()));
    }
    if announces_segment(message) {
        return Err(Refusal::AlreadySegmented);
    }
    let compatibility = (message_compatibility, parameter_compatibility);
    let bare = Segments { message, moved: ParameterSet::new(), compatibility };
    let room_beside = |segment: Segment<'_>| limit.checked_sub(segment.encoded_len().ok()?);
    let room = room_beside(bare.second(0)).ok_or(Refusal::DoesNotFit)?;
    let segments = Segments { moved: fullest(message, room), ..bare };
    room_beside(segments.first()).map(|_| Some(segments)).ok_or(Refusal::DoesNotFit)
}

fn announces_segment(message: Message<'_>) -> bool {
    message.get::<SegmentationIndicator<'_>>().is_some_and(|indicator| indicator.segment_follows())
}

/// The movable parameters that fill the most of `room` octets.
///
/// A greedy choice can miss the only split that fits, and there are at most 2^12 choices to try.
fn fullest(message: Message<'_>, room: usize) -> ParameterSet {
    let mut sizes = [0; MOVABLE_COUNT];
    for parameter in message.parameters().filter(|parameter| MOVABLE.contains(parameter.name())) {
        if let Some((size, _)) =
            sizes.iter_mut().zip(MOVABLE.iter()).find(|(_, name)| *name == parameter.name())
        {
            *size += parameter.as_bytes().len();
        }
    }
    let present = sizes.iter().rev().fold(0, |bits, &size| bits << 1 | u16::from(size > 0));
    let choices = core::iter::successors(Some(present), |choice| Some(choice.checked_sub(1)? & present));
    let sized = choices.map(|choice| (chosen(choice, sizes).sum::<usize>(), choice));
    let (_, best) = sized.filter(|&(size, _)| size <= room).max().unwrap_or_default();
    chosen(best, MOVABLE.iter()).collect()
}

/// The items whose bits are set in `choice`.
fn chosen<T>(choice: u16, items: impl IntoIterator<Item = T>) -> impl Iterator<Item = T> {
    (0..MOVABLE_COUNT).zip(items).filter(move |(bit, _)| choice >> bit & 1 != 0).map(|(_, item)| item)
}

/// The two messages that [`split`] makes of one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Segments<'a> {
    message: Message<'a>,
    moved: ParameterSet,
    compatibility: (MessageCompatibility<'a>, ParameterCompatibility<'a>),
}

impl<'a> Segments<'a> {
    /// The message without what moves, and with a segmentation indicator that announces the SGM.
    pub const fn first(&self) -> Segment<'a> {
        Segment { segments: *self, destination_id: None }
    }

    /// The SGM, addressed to the receiver's signalling identifier.
    /// An IAM does not hold that: it comes back in the IAA.
    pub const fn second(&self, destination_id: u32) -> Segment<'a> {
        Segment { segments: *self, destination_id: Some(destination_id) }
    }

    /// The parameters that move to the SGM.
    pub const fn moved(&self) -> ParameterSet {
        self.moved
    }
}

/// One of two [`Segments`]. [`Encode`] writes it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Segment<'a> {
    segments: Segments<'a>,
    /// Set for the SGM.
    destination_id: Option<u32>,
}

impl Encode for Segment<'_> {
    fn write(&self, writer: &mut Writer<'_>) {
        let Segments { message, moved, compatibility } = self.segments;
        if let Some(id) = self.destination_id {
            return write_addressed(MessageType::SGM, id, compatibility, writer, |writer| {
                Runs::without_header(message.frame()).finish_without(|name| !moved.contains(name), writer);
            });
        }
        let indicator = SegmentationIndicator::builder(true);
        let changes = [Change::set(&indicator, compatibility.1)];
        write_edited(message.frame(), &changes, true, writer, |parameter| !moved.contains(parameter.name()));
    }
}

/// Puts a message and the SGM that it announced together again.
///
/// The segmentation indicator goes. The SGM's parameters come last, known or not, but for its
/// identifier. An IAM has no destination identifier, so there the caller must match the two.
///
/// # Errors
/// If the two do not belong together.
pub fn join<'a>(first: Message<'a>, sgm: Message<'a>) -> Result<Joined<'a>, Refusal> {
    if !announces_segment(first) {
        return Err(Refusal::NoSegmentAnnounced);
    }
    if sgm.message_type() != MessageType::SGM {
        return Err(Refusal::NotSgm(sgm.message_type()));
    }
    match [first, sgm].map(|message| message.get::<DestinationSignallingId<'_>>()) {
        [Some(one), Some(other)] if one != other => Err(Refusal::OtherAssociation),
        _ => Ok(Joined { first, sgm }),
    }
}

/// The one message that [`join`] makes of two. [`Encode`] writes it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Joined<'a> {
    first: Message<'a>,
    sgm: Message<'a>,
}

impl Encode for Joined<'_> {
    fn write(&self, writer: &mut Writer<'_>) {
        write_message(writer, |writer| {
            Runs::with_header(self.first.frame()).finish_without(|name| name == INDICATOR, writer);
            Runs::without_header(self.sgm.frame())
                .finish_without(|name| matches!(name, INDICATOR | DESTINATION), writer);
        });
    }
}
