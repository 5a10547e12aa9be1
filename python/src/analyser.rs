//! Python's handle on the [worker](crate::worker).

use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::sync::{Mutex, PoisonError};
use std::thread;
use std::time::Duration;

use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;
use pyo3::types::PyDict;

use crate::notice::Notice;
use crate::settings::Settings;
use crate::values::Dicts;
use crate::worker::{self, Batch, Order, State};

/// How many batches the worker may be ahead.
const AHEAD: usize = 4;
/// How long Ctrl-C may go unnoticed.
const PATIENCE: Duration = Duration::from_millis(50);
/// As much as the command line's main thread has.
const STACK: usize = 8 << 20;

#[pyclass(frozen, module = "ss7wire._native")]
pub struct Analyser {
    orders: Sender<Order>,
    batches: Mutex<Receiver<Batch>>,
}

/// A [`Batch`] for Python.
#[derive(IntoPyObject)]
struct Taken {
    lines: Dicts,
    notices: Vec<Notice>,
    failure: Option<Notice>,
    is_hungry: bool,
    is_done: bool,
}

#[pymethods]
impl Analyser {
    #[new]
    fn new(follows_calls: bool, keywords: &Bound<'_, PyDict>) -> PyResult<Self> {
        let settings = Settings::new(keywords)?;
        let ((orders, inbox), (outbox, batches)) = (mpsc::channel(), mpsc::sync_channel(AHEAD));
        let thread = thread::Builder::new().name("ss7wire".into()).stack_size(STACK);
        thread.spawn(move || worker::run(settings, follows_calls, &inbox, outbox))?;
        Ok(Self { orders, batches: Mutex::new(batches) })
    }

    fn begin(&self, name: String) -> PyResult<()> {
        self.orders.send(Order::Begin(name)).map_err(stopped)
    }

    fn feed(&self, chunk: &[u8]) -> PyResult<()> {
        self.orders.send(Order::Chunk(chunk.into())).map_err(stopped)
    }

    fn finish(&self) -> PyResult<()> {
        self.orders.send(Order::Finish).map_err(stopped)
    }

    /// Waits for the next batch, without the GIL.
    fn take(&self, py: Python<'_>) -> PyResult<Taken> {
        let wait = || self.batches.lock().unwrap_or_else(PoisonError::into_inner).recv_timeout(PATIENCE);
        let Batch { lines, notices, failure, state } = loop {
            match py.detach(wait) {
                Err(RecvTimeoutError::Timeout) => py.check_signals()?,
                outcome => break outcome.map_err(stopped)?,
            }
        };
        let (is_hungry, is_done) = (matches!(state, State::Hungry), matches!(state, State::Done));
        Ok(Taken { lines: lines.into(), notices, failure, is_hungry, is_done })
    }
}

fn stopped<E>(_: E) -> PyErr {
    PyRuntimeError::new_err("the reading thread has stopped, which is a bug in ss7wire")
}
