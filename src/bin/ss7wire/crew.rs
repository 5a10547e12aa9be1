//! The threads that check and render.
//!
//! The reading thread deals batches to the workers in turn. The third stage is a baton that goes from each
//! batch's worker to the next one's, so all is printed in the input's order, and nothing else is shared.

use std::ops::ControlFlow;
use std::sync::mpsc::{self, Receiver, Sender, SyncSender};
use std::thread::{self, Scope};

use ss7wire::input::Event;
use ss7wire::report::batch::{Batch, Desk, Ready};

/// So many events of each input are done on the reading thread: a short input is not worth a thread.
const HEAD_START: usize = 1000;
/// That of a main thread, which the limits on nesting are made for.
const STACK: usize = 8 << 20;

/// The third stage.
pub trait Emit: Send {
    fn emit(&mut self, ready: Ready<'_>);

    /// Whether it wants no more.
    fn is_closed(&self) -> bool;
}

pub type NewDesk<'e> = dyn Fn() -> Desk<'e> + Sync + 'e;

/// A batch that comes back empty, and whether the third stage has closed.
type Return = (Batch, bool);

struct Job<'s, E> {
    batch: Batch,
    before: Receiver<&'s mut E>,
    after: Sender<&'s mut E>,
}

enum Baton<'s, E> {
    Here(&'s mut E),
    /// It comes back once every batch has been printed.
    Away(Receiver<&'s mut E>),
}

pub struct Crew<'s, 'e, E> {
    scope: &'s Scope<'s, 'e>,
    new_desk: &'e NewDesk<'e>,
    desk: Desk<'e>,
    baton: Baton<'s, E>,
    head_start: usize,
    /// How many workers are still to be started.
    vacancies: usize,
    /// The first is the next to be dealt a batch.
    workers: Vec<SyncSender<Job<'s, E>>>,
    batch: Batch,
    returns: (Sender<Return>, Receiver<Return>),
}

impl<'s, 'e, E: Emit> Crew<'s, 'e, E> {
    /// With one job, all is done on the caller's thread.
    pub fn new(scope: &'s Scope<'s, 'e>, jobs: usize, new_desk: &'e NewDesk<'e>, stage: &'s mut E) -> Self {
        Self {
            scope,
            new_desk,
            desk: new_desk(),
            baton: Baton::Here(stage),
            head_start: HEAD_START,
            vacancies: if jobs > 1 { jobs } else { 0 },
            workers: Vec::new(),
            batch: Batch::default(),
            returns: mpsc::channel(),
        }
    }

    #[inline]
    pub fn push(&mut self, event: Event<'_>) -> ControlFlow<()> {
        let is_closed = if let Baton::Here(stage) = &mut self.baton {
            self.desk.pass(event, |ready| stage.emit(ready));
            let is_closed = stage.is_closed();
            self.head_start -= 1;
            if self.head_start == 0 {
                self.hand_over();
            }
            is_closed
        } else {
            self.batch.push(event);
            // What has come must not wait for a pipe that may stay silent.
            (self.batch.is_full() || matches!(event, Event::Waiting)) && self.deal()
        };
        if is_closed { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    }

    /// Waits until all that was pushed has been through the third stage, and lends that.
    pub fn settle(&mut self) -> &mut E {
        if let Baton::Away(_) = self.baton {
            self.deal();
        }
        if let Baton::Away(last) = &self.baton {
            self.baton = Baton::Here(last.recv().expect("a worker has panicked"));
        }
        self.head_start = HEAD_START;
        let Baton::Here(stage) = &mut self.baton else { unreachable!("it has just come back") };
        stage
    }

    /// Leaves the rest to the workers, if there are any. A system that refuses a thread only makes the run slower.
    #[cold]
    fn hand_over(&mut self) {
        for _ in 0..std::mem::take(&mut self.vacancies) {
            let ((worker, jobs), returns, new_desk) =
                (mpsc::sync_channel(1), self.returns.0.clone(), self.new_desk);
            let work = move || work(new_desk(), &jobs, &returns);
            let started = thread::Builder::new().stack_size(STACK).spawn_scoped(self.scope, work);
            self.workers.extend(started.ok().map(|_| worker));
        }
        self.head_start = usize::MAX;
        if !self.workers.is_empty() {
            let (first, last) = mpsc::channel();
            if let Baton::Here(stage) = std::mem::replace(&mut self.baton, Baton::Away(last)) {
                let _ = first.send(stage);
            }
        }
    }

    /// Gives the batch to the next worker, once that has room, and says whether the third stage has closed.
    fn deal(&mut self) -> bool {
        let Baton::Away(last) = &mut self.baton else { return false };
        let ((after, next), (empty, is_closed)) =
            (mpsc::channel(), self.returns.1.try_recv().unwrap_or_default());
        let job = Job {
            batch: std::mem::replace(&mut self.batch, empty),
            before: std::mem::replace(last, next),
            after,
        };
        self.workers.rotate_left(1);
        self.workers.last().is_none_or(|worker| worker.send(job).is_err()) || is_closed
    }
}

fn work<E: Emit>(mut desk: Desk<'_>, jobs: &Receiver<Job<'_, E>>, returns: &Sender<Return>) {
    for Job { mut batch, before, after } in jobs {
        let prepared = desk.prepare(&mut batch);
        let Ok(stage) = before.recv() else { return };
        prepared.deliver(|ready| {
            if !stage.is_closed() {
                stage.emit(ready);
            }
        });
        let _ = returns.send((batch, stage.is_closed()));
        let _ = after.send(stage);
    }
}
