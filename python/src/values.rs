//! From a page's lines to Python objects, as `json.loads` would make them.
//!
//! Most strings of a line are names that recur. Making each only once saves its allocation and its hash.

use std::fmt;
use std::hash::BuildHasher;
use std::slice::Iter;
use std::sync::Mutex;

use foldhash::fast::FixedState;
use pyo3::IntoPyObjectExt;
use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyList, PyString};
use serde_core::de::{DeserializeSeed, Deserializer, Error, MapAccess, SeqAccess, Visitor};

use crate::page::{Page, Token};

const SLOTS: usize = 8192;
const LONGEST_NAME: usize = 200;

/// Each name has one slot, by its hash, and takes it from any other.
#[derive(Default)]
struct Names {
    by_text: Vec<Option<(String, Py<PyString>)>>,
    by_address: Vec<Option<(&'static str, Py<PyString>)>>,
}

static NAMES: Mutex<Names> = Mutex::new(Names { by_text: Vec::new(), by_address: Vec::new() });

/// Gives the lines of a page, each only when it is asked for: young dicts that pile up wake the garbage collector.
#[pyclass(module = "ss7wire._native")]
pub struct Dicts {
    page: Page,
    next_token: usize,
}

impl From<Page> for Dicts {
    fn from(page: Page) -> Self {
        Self { page, next_token: 0 }
    }
}

#[pymethods]
impl Dicts {
    fn __iter__(this: PyRef<'_, Self>) -> PyRef<'_, Self> {
        this
    }

    pub fn __next__<'py>(&mut self, py: Python<'py>) -> PyResult<Option<Bound<'py, PyAny>>> {
        // A finaliser may run while this holds the lock, and decode too. That call does without.
        let (mut shared, mut none) = (NAMES.try_lock().ok(), Names::default());
        if let Some(names) = &mut shared {
            names.by_text.resize_with(SLOTS, || None);
            names.by_address.resize_with(SLOTS, || None);
        }
        let (names, tokens) =
            (shared.as_deref_mut().unwrap_or(&mut none), self.page.tokens[self.next_token..].iter());
        let mut maker = Maker { py, names, tokens, text: &self.page.text };
        let line = maker.next()?;
        self.next_token = self.page.tokens.len() - maker.tokens.len();
        Ok(line)
    }
}

struct Maker<'a, 'py> {
    py: Python<'py>,
    names: &'a mut Names,
    tokens: Iter<'a, Token>,
    text: &'a str,
}

impl<'py> Maker<'_, 'py> {
    /// The next value, or `None` at the end of a group or of the page.
    #[inline]
    fn next(&mut self) -> PyResult<Option<Bound<'py, PyAny>>> {
        match self.tokens.next() {
            None | Some(Token::End) => Ok(None),
            Some(Token::Name(name)) => Ok(Some(self.name(name))),
            Some(&token) => self.value(token).map(Some),
        }
    }

    fn value(&mut self, token: Token) -> PyResult<Bound<'py, PyAny>> {
        let (py, text) = (self.py, self.text);
        match token {
            Token::Json((start, end)) => {
                let line =
                    self.deserialize(&mut serde_json::Deserializer::from_str(&text[start..end])).map_err(
                        |error| PyRuntimeError::new_err(format!("a line cannot be made a dict: {error}")),
                    )?;
                self.fill(line.cast_into()?)
            }
            Token::Record => self.fill(PyDict::new(py)),
            Token::List => {
                let list = PyList::empty(py);
                while let Some(item) = self.next()? {
                    list.append(item)?;
                }
                Ok(list.into_any())
            }
            Token::Boolean(flag) => flag.into_bound_py_any(py),
            Token::Integer(number) => number.into_bound_py_any(py),
            Token::Name(name) => Ok(self.name(name)),
            Token::Path((start, end)) => Ok(self.string(&text[start..end])),
            Token::Text((start, end)) => text[start..end].into_bound_py_any(py),
            Token::Null | Token::End => Ok(py.None().into_bound(py)),
        }
    }

    fn fill(&mut self, dict: Bound<'py, PyDict>) -> PyResult<Bound<'py, PyAny>> {
        while let Some(key) = self.next()? {
            dict.set_item(key, self.next()?)?;
        }
        Ok(dict.into_any())
    }

    fn plain<E: Error>(&self, value: impl IntoPyObject<'py>) -> Result<Bound<'py, PyAny>, E> {
        value.into_bound_py_any(self.py).map_err(E::custom)
    }

    #[inline]
    fn name(&mut self, name: &'static str) -> Bound<'py, PyAny> {
        let slot =
            self.names.by_address.get_mut(FixedState::default().hash_one(name.as_ptr()) as usize % SLOTS);
        remember(self.py, name, slot, |known| std::ptr::eq(*known, name))
    }

    fn string(&mut self, text: &str) -> Bound<'py, PyAny> {
        let place =
            (text.len() <= LONGEST_NAME).then(|| FixedState::default().hash_one(text) as usize % SLOTS);
        remember(self.py, text, place.and_then(|place| self.names.by_text.get_mut(place)), |known| {
            known == text
        })
    }
}

#[inline]
fn remember<'py, 't, K: From<&'t str>>(
    py: Python<'py>,
    text: &'t str,
    slot: Option<&mut Option<(K, Py<PyString>)>>,
    is_same: impl Fn(&K) -> bool,
) -> Bound<'py, PyAny> {
    let string = match slot {
        Some(Some((known, string))) if is_same(known) => string.bind(py).clone(),
        Some(slot) => slot.insert((text.into(), PyString::new(py, text).unbind())).1.bind(py).clone(),
        None => PyString::new(py, text),
    };
    string.into_any()
}

impl<'de, 'py> DeserializeSeed<'de> for &mut Maker<'_, 'py> {
    type Value = Bound<'py, PyAny>;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Self::Value, D::Error> {
        deserializer.deserialize_any(self)
    }
}

impl<'de, 'py> Visitor<'de> for &mut Maker<'_, 'py> {
    type Value = Bound<'py, PyAny>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("JSON")
    }

    fn visit_unit<E: Error>(self) -> Result<Self::Value, E> {
        Ok(self.py.None().into_bound(self.py))
    }

    fn visit_bool<E: Error>(self, value: bool) -> Result<Self::Value, E> {
        self.plain(value)
    }

    fn visit_i64<E: Error>(self, value: i64) -> Result<Self::Value, E> {
        self.plain(value)
    }

    fn visit_u64<E: Error>(self, value: u64) -> Result<Self::Value, E> {
        self.plain(value)
    }

    fn visit_f64<E: Error>(self, value: f64) -> Result<Self::Value, E> {
        self.plain(value)
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<Self::Value, E> {
        Ok(self.string(text))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Self::Value, A::Error> {
        let list = PyList::empty(self.py);
        while let Some(item) = items.next_element_seed(&mut *self)? {
            list.append(item).map_err(Error::custom)?;
        }
        Ok(list.into_any())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut members: A) -> Result<Self::Value, A::Error> {
        let dict = PyDict::new(self.py);
        while let Some(key) = members.next_key_seed(&mut *self)? {
            dict.set_item(key, members.next_value_seed(&mut *self)?).map_err(Error::custom)?;
        }
        Ok(dict.into_any())
    }
}
