//! From a JSON line to Python objects, as `json.loads` makes them.
//!
//! Most strings of a line are names that recur. Making each only once saves its allocation and its hash.

use std::fmt;
use std::hash::BuildHasher;
use std::sync::Mutex;

use foldhash::fast::FixedState;
use pyo3::IntoPyObjectExt;
use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyList, PyString};
use serde_core::de::{DeserializeSeed, Deserializer, Error, MapAccess, SeqAccess, Visitor};

const SLOTS: usize = 8192;
const LONGEST_NAME: usize = 200;

type Slot = Option<(String, Py<PyString>)>;

/// Each name has one slot, by its hash, and takes it from any other.
static NAMES: Mutex<Vec<Slot>> = Mutex::new(Vec::new());

pub fn parse<'py>(py: Python<'py>, line: &str) -> PyResult<Bound<'py, PyAny>> {
    // A finaliser may run while this holds the lock, and decode too. That call does without.
    let mut names = NAMES.try_lock().ok();
    names.iter_mut().for_each(|names| names.resize_with(SLOTS, || None));
    let mut maker = Maker { py, names: names.as_deref_mut().map_or(&mut [], Vec::as_mut_slice) };
    maker
        .deserialize(&mut serde_json::Deserializer::from_str(line))
        .map_err(|error| PyRuntimeError::new_err(format!("a line cannot be made a dict: {error}")))
}

struct Maker<'a, 'py> {
    py: Python<'py>,
    names: &'a mut [Slot],
}

impl<'py> Maker<'_, 'py> {
    fn plain<E: Error>(&self, value: impl IntoPyObject<'py>) -> Result<Bound<'py, PyAny>, E> {
        value.into_bound_py_any(self.py).map_err(E::custom)
    }

    fn string(&mut self, text: &str) -> Bound<'py, PyString> {
        // Digits and hex seldom recur, and never start so.
        let is_name =
            text.len() <= LONGEST_NAME && text.starts_with(|first: char| first.is_ascii_lowercase());
        let place = is_name.then(|| FixedState::default().hash_one(text) as usize % SLOTS);
        match place.and_then(|place| self.names.get_mut(place)) {
            Some(Some((known, name))) if known == text => name.bind(self.py).clone(),
            Some(slot) => {
                let name = PyString::new(self.py, text);
                *slot = Some((text.into(), name.clone().unbind()));
                name
            }
            None => PyString::new(self.py, text),
        }
    }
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
        Ok(self.string(text).into_any())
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
