//! The latest invokes of all dialogues, so that an answer can be held to its operation.
//!
//! They lie in one ring, and each points to the one before it from the same end of a dialogue.

/// How many invokes the ring holds.
const RING: usize = 1 << 16;
/// How far back among one end's invokes an answer is looked for. It keeps time linear.
const REACH: usize = 64;

/// An invoke id, and the operation's code if that is local and small, as all of INAP's are.
#[derive(Clone, Copy, Debug)]
pub struct Invoke {
    pub id: i8,
    pub opcode: Option<i16>,
}

/// What one end has invoked: the number of its latest invoke, from 1, or 0 for none.
#[derive(Clone, Copy, Debug, Default)]
pub struct History(u32);

#[derive(Debug, Default)]
pub struct Invocations {
    /// Each invoke, and the history before it.
    ring: Vec<(Invoke, History)>,
    count: u32,
}

impl Invocations {
    /// The history that goes on from `before` with `invoke`.
    #[inline]
    pub fn add(&mut self, before: History, invoke: Invoke) -> History {
        match self.ring.get_mut(self.count as usize % RING) {
            Some(oldest) => *oldest = (invoke, before),
            None => {
                self.ring.reserve_exact(RING - self.ring.len());
                self.ring.push((invoke, before));
            }
        }
        self.count = self.count.wrapping_add(1);
        History(self.count)
    }

    /// The code of the latest operation that was invoked under `id`.
    pub fn find(&self, mut history: History, id: i8) -> Option<i64> {
        for _ in 0..REACH {
            let is_kept = (self.count.wrapping_sub(history.0) as usize) < RING;
            let index = history.0.checked_sub(1).filter(|_| is_kept)?;
            let &(invoke, before) = self.ring.get(index as usize % RING)?;
            if invoke.id == id {
                return invoke.opcode.map(i64::from);
            }
            history = before;
        }
        None
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_invoke_that_gave_way_is_not_mistaken_for_another() {
        let mut invocations = Invocations::default();
        let mut add = |opcode| invocations.add(History::default(), Invoke { id: 1, opcode: Some(opcode) });
        let (first, second) = (add(20), add(22));
        (1..RING).for_each(|_| _ = add(55));
        assert_eq!((invocations.find(first, 1), invocations.find(second, 1)), (None, Some(22)));
        assert_eq!(invocations.ring.len(), RING);
    }
}
