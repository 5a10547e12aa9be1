//! Hands pieces to the reassembly table, and keeps track of the frames that carried them.

use std::mem::replace;
use std::sync::Arc;

use super::super::reassembly::{Added, Check, Held, Kind, Piece, Table};
use super::super::{Event, Frame, Origin, Place, Sign, Skip, Time, Unfinished};
use super::retransmission::Sequences;
use super::{Flow, Stack};
use crate::transport::sccp::ReturnCause;

/// What runs on from one file of a capture into the next.
#[derive(Debug, Default)]
pub struct Pieces {
    table: Table<Note>,
    /// The serial number of the last frame.
    pub(super) serial: u64,
    /// How many pieces have come.
    count: u64,
    pub(super) sequences: Sequences,
    /// The blocks of pcapng that held more than a frame or its link type.
    pub annotations: u64,
}

/// What a piece's header says of the whole message.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct About {
    /// SCTP's payload protocol identifier.
    pub protocol: u32,
    pub return_cause: Option<u8>,
}

#[derive(Debug)]
struct Note {
    number: u64,
    about: About,
    source: Arc<str>,
    place: Place,
    time: Option<Time>,
    frames: Vec<Frame>,
}

impl Stack<'_, '_> {
    /// Takes a piece. If that makes a message that does not fail `check`, calls `read` with what its first piece said.
    pub(super) fn reassemble(
        &mut self,
        piece: &Piece<'_>,
        about: About,
        check: Check<'_>,
        read: &mut dyn FnMut(&mut Self, &[u8], About) -> Flow,
    ) -> Flow {
        let Origin { source, place, time } = self.origin;
        let source = Arc::clone(self.shared_name.get_or_insert_with(|| source.into()));
        self.pieces.count += 1;
        let number = self.pieces.count;
        let note = Note { number, about, source, place, time, frames: self.carriers.clone() };
        let kept =
            |frame: &Frame| size_of::<Frame>() + frame.octets.as_ref().map_or(0, |octets| octets.len());
        let cost = note.frames.iter().map(kept).sum();
        let now = time.map(|time| {
            time.seconds.saturating_mul(1000).saturating_add((time.nanoseconds / 1_000_000).into())
        });
        let added = self.pieces.table.add(piece, now, (note, cost), check);
        self.report_lost()?;
        match added {
            // What comes back was seen on its way out.
            Added::Incomplete if about.return_cause.is_some() => Ok(()),
            Added::Incomplete => self.gap(Sign::Waiting(number)),
            Added::Repeat => self.skip(Skip::Retransmission),
            Added::Whole(octets, run) => {
                for held in run.iter().filter(|held| held.note.number != number) {
                    self.gap(Sign::Joined(held.note.number))?;
                }
                let about = run.first().map_or(about, |first| first.note.about);
                let outer = replace(&mut self.carriers, frames_of(run));
                let flow = read(self, &octets, about);
                self.carriers = outer;
                flow
            }
        }
    }

    /// Reports the pieces that still wait.
    pub fn give_up_pieces(&mut self) -> Flow {
        self.pieces.table.clear();
        self.report_lost()
    }

    fn report_lost(&mut self) -> Flow {
        while let Some(lost) = self.pieces.table.next_lost() {
            let Note { about, ref source, place, time, .. } = lost.note;
            let what = match (lost.kind, about.return_cause) {
                (_, Some(cause)) => Unfinished::ReturnedSegment(ReturnCause::new(cause)),
                _ if lost.is_over_limit => Unfinished::OverLimit,
                (Kind::Ip, _) => Unfinished::IpFragments,
                (Kind::Sctp, _) => Unfinished::SctpFragments,
                (Kind::Sccp, _) => Unfinished::SccpSegments,
            };
            self.emit(Event::Unfinished(Origin { source, place, time }, what))?;
        }
        Ok(())
    }
}

impl Pieces {
    /// Two inputs may well hold the same traffic, so what one has finished is no repeat in the next.
    pub(super) fn start_input(&mut self) {
        self.table.forget_finished();
    }
}

fn frames_of(run: Vec<Held<Note>>) -> Vec<Frame> {
    let mut frames: Vec<Frame> = run.into_iter().flat_map(|held| held.note.frames).collect();
    frames.sort_by_key(|frame| frame.serial);
    frames.dedup_by_key(|frame| frame.serial);
    frames
}
