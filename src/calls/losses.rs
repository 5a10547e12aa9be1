//! Which calls may have lost a message.
//!
//! A loss on a link touches the calls that had begun by then, on each route that the link carries.
//! It is kept as a mark: the count of those calls.

use std::collections::VecDeque;

use super::Address;
use crate::input::dialogues::digest;
use crate::input::{Gap, Sign};

/// Routes share this many marks, and so do links. Sharing one costs a check, and raises no false alarm.
const MARKS: usize = 256;
/// Past this many, the piece that has waited longest counts as lost.
const MOST_WAITING: usize = 256;

/// The place of a pair of nodes among the marks, whichever of them sends.
#[inline]
pub(super) fn route(addresses: [Address; 2]) -> u8 {
    let [from, to] = addresses.map(|address| digest(address.identity()));
    from.wrapping_add(to) as u8
}

#[derive(Clone, Copy, Debug, Default)]
struct Link {
    mark: u64,
    /// A bit for each route that it has carried.
    routes: [u64; MARKS / 64],
}

impl Link {
    fn carries(&self, route: u8) -> bool {
        self.routes.get(usize::from(route / 64)).is_some_and(|bits| bits >> (route % 64) & 1 != 0)
    }

    /// One that has carried nothing yet may be a tunnel, or the way back of any route.
    fn may_carry(&self, route: u8) -> bool {
        self.carries(route) || self.routes == [0; MARKS / 64]
    }
}

#[derive(Debug)]
struct Piece {
    number: u64,
    link: Option<u32>,
    mark: u64,
}

#[derive(Debug)]
pub(super) struct Losses {
    routes: Vec<u64>,
    links: Vec<Link>,
    /// The oldest first.
    waiting: VecDeque<Piece>,
}

impl Losses {
    pub fn new() -> Self {
        Self { routes: vec![0; MARKS], links: vec![Link::default(); MARKS], waiting: VecDeque::new() }
    }

    /// Takes a sign that came when `calls` calls had begun.
    pub fn note(&mut self, Gap { sign, link }: Gap, calls: u64) {
        match sign {
            Sign::Unread => self.lose(link, calls, Link::may_carry),
            // An association that has carried no call may well be of another protocol.
            Sign::Jump => self.lose(link, calls, Link::carries),
            Sign::Waiting(number) => {
                self.waiting.push_back(Piece { number, link, mark: calls });
                if self.waiting.len() > MOST_WAITING
                    && let Some(oldest) = self.waiting.pop_front()
                {
                    self.lose(oldest.link, oldest.mark, Link::may_carry);
                }
            }
            Sign::Joined(number) => {
                let index = self.waiting.iter().rposition(|piece| piece.number == number);
                index.and_then(|index| self.waiting.remove(index));
            }
        }
    }

    pub fn lose_on(&mut self, route: u8, calls: u64) {
        if let Some(mark) = self.routes.get_mut(usize::from(route)) {
            *mark = calls.max(*mark);
        }
    }

    /// Notes that a message took `route` over `link`.
    #[inline]
    pub fn carry(&mut self, link: Option<u32>, route: u8) -> Option<()> {
        let link = self.links.get_mut(link? as usize % MARKS)?;
        *link.routes.get_mut(usize::from(route / 64))? |= 1 << (route % 64);
        let mark = link.mark;
        self.lose_on(route, mark);
        Some(())
    }

    /// Whether the call of this number may lack a message on `route`, which is lost or still in pieces.
    #[inline]
    pub fn touch(&self, call: u64, route: u8) -> bool {
        let mut since = self.waiting.iter().rev().take_while(|piece| call <= piece.mark);
        self.routes.get(usize::from(route)).is_some_and(|&mark| call <= mark)
            || since.any(|piece| self.link(piece.link).is_none_or(|link| link.may_carry(route)))
    }

    fn link(&self, link: Option<u32>) -> Option<&Link> {
        self.links.get(link? as usize % MARKS)
    }

    /// A loss on no known link is one on every route.
    fn lose(&mut self, link: Option<u32>, calls: u64, has: fn(&Link, u8) -> bool) {
        let link = link.and_then(|link| self.links.get_mut(link as usize % MARKS)).map(|link| {
            link.mark = calls.max(link.mark);
            *link
        });
        for route in (0..=u8::MAX).filter(|&route| link.is_none_or(|link| has(&link, route))) {
            self.lose_on(route, calls);
        }
    }
}
