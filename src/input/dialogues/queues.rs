//! Slots for the dialogues, each slot in one of three queues, the least lately used first.

/// Each queue has its own time-out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Queue {
    /// The opening message has had no reply.
    Awaiting,
    Active,
    /// It is kept a little longer, for messages that cross the end or are seen twice.
    Over,
}

pub(crate) type Slot = u32;

const NONE: Slot = Slot::MAX;
/// Slots come in blocks, so that growing neither copies them nor doubles their room.
const BLOCK: usize = 1024;

#[derive(Debug)]
struct Link<T> {
    item: T,
    queue: Queue,
    before: Slot,
    after: Slot,
}

#[derive(Clone, Copy, Debug)]
struct Ends {
    first: Slot,
    last: Slot,
    len: usize,
}

#[derive(Debug)]
pub(super) struct Queues<T> {
    blocks: Vec<Vec<Option<Link<T>>>>,
    free: Vec<Slot>,
    ends: [Ends; 3],
}

impl<T> Queues<T> {
    pub fn new() -> Self {
        Self { blocks: Vec::new(), free: Vec::new(), ends: [Ends { first: NONE, last: NONE, len: 0 }; 3] }
    }

    #[inline]
    pub fn get(&self, slot: Slot) -> Option<(&T, Queue)> {
        let link = self.blocks.get(slot as usize / BLOCK)?.get(slot as usize % BLOCK)?.as_ref()?;
        Some((&link.item, link.queue))
    }

    #[inline]
    pub fn get_mut(&mut self, slot: Slot) -> Option<&mut T> {
        self.link(slot).map(|link| &mut link.item)
    }

    #[inline]
    pub fn first(&self, queue: Queue) -> Option<(Slot, &T)> {
        let slot = self.ends.get(queue as usize)?.first;
        Some((slot, self.get(slot)?.0))
    }

    #[inline]
    pub fn len(&self, queue: Queue) -> usize {
        self.ends.get(queue as usize).map_or(0, |ends| ends.len)
    }

    pub fn items(&self) -> impl Iterator<Item = (Slot, &T)> {
        (0..).zip(self.blocks.iter().flatten()).filter_map(|(slot, link)| Some((slot, &link.as_ref()?.item)))
    }

    pub fn push(&mut self, item: T, queue: Queue) -> Slot {
        let slot = self.free.pop().unwrap_or_else(|| self.add_slot());
        if let Some(place) = self.place(slot) {
            *place = Some(Link { item, queue, before: NONE, after: NONE });
        }
        self.append(slot, queue);
        slot
    }

    /// Makes `slot` the last of `queue`.
    pub fn requeue(&mut self, slot: Slot, queue: Queue) {
        self.unlink(slot);
        self.append(slot, queue);
    }

    pub fn remove(&mut self, slot: Slot) -> Option<T> {
        self.unlink(slot)?;
        self.free.push(slot);
        self.place(slot)?.take().map(|link| link.item)
    }

    fn add_slot(&mut self) -> Slot {
        if self.blocks.last().is_none_or(|block| block.len() == BLOCK) {
            // The first block grows by steps, which is all that a short input needs.
            self.blocks.push(Vec::with_capacity(if self.blocks.is_empty() { 0 } else { BLOCK }));
        }
        let full = (self.blocks.len() - 1) * BLOCK;
        self.blocks.last_mut().map_or(NONE, |block| {
            block.push(None);
            (full + block.len() - 1) as Slot
        })
    }

    #[inline]
    fn place(&mut self, slot: Slot) -> Option<&mut Option<Link<T>>> {
        self.blocks.get_mut(slot as usize / BLOCK)?.get_mut(slot as usize % BLOCK)
    }

    #[inline]
    fn link(&mut self, slot: Slot) -> Option<&mut Link<T>> {
        self.place(slot)?.as_mut()
    }

    fn append(&mut self, slot: Slot, queue: Queue) -> Option<()> {
        let mut ends = *self.ends.get(queue as usize)?;
        let link = self.link(slot)?;
        (link.queue, link.before, link.after) = (queue, ends.last, NONE);
        *self.link(ends.last).map_or(&mut ends.first, |last| &mut last.after) = slot;
        *self.ends.get_mut(queue as usize)? = Ends { last: slot, len: ends.len + 1, ..ends };
        Some(())
    }

    fn unlink(&mut self, slot: Slot) -> Option<()> {
        let &mut Link { queue, before, after, .. } = self.link(slot)?;
        let mut ends = *self.ends.get(queue as usize)?;
        *self.link(before).map_or(&mut ends.first, |link| &mut link.after) = after;
        *self.link(after).map_or(&mut ends.last, |link| &mut link.before) = before;
        *self.ends.get_mut(queue as usize)? = Ends { len: ends.len - 1, ..ends };
        Some(())
    }
}
