//! Gives a direction to messages that have no route, so that their calls hold together in a capture.

use std::collections::HashMap;

use crate::bisup::parameter::{DestinationSignallingId, OriginationSignallingId};
use crate::{Reading, bisup, tcap};

/// Past this, all are forgotten.
const MOST_IDS: usize = 1 << 16;

/// For each id that a message gave as its sender's, whether that message went backward.
#[derive(Debug, Default)]
pub struct Sides(HashMap<(&'static str, Vec<u8>), bool>);

impl Sides {
    /// Whether the message is for the node that opened its call.
    pub fn is_backward(&mut self, reading: Reading, octets: &[u8]) -> bool {
        let [own, peer] = if reading == Reading::Bisup {
            let message = bisup::Message::parse(octets).ok();
            let own =
                message.and_then(|message| message.get::<OriginationSignallingId<'_>>()).map(|it| it.id());
            let peer =
                message.and_then(|message| message.get::<DestinationSignallingId<'_>>()).map(|it| it.id());
            [own, peer].map(|id| Some(id?.to_be_bytes().to_vec()))
        } else {
            let peek = tcap::peek(octets);
            [peek.otid(), peek.dtid()].map(|id| Some(id?.as_bytes().to_vec()))
        };
        let is_backward = peer.is_some_and(|id| self.0.get(&(reading.protocol(), id)) == Some(&false));
        if self.0.len() == MOST_IDS {
            self.0.clear();
        }
        self.0.extend(own.map(|id| ((reading.protocol(), id), is_backward)));
        is_backward
    }
}
