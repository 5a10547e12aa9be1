//! The types that `cs3` lacks or defines differently, as the text of ETSI's model gives them.
//!
//! This is a reading of that text, not of `asn1/`. A comment gives the tags that the identifiers
//! come from, and says where the scan left a choice to make.

mod call;
mod camel;
mod charging;
mod common;
mod events;
mod filtering;
mod mobile;
mod signalling;
mod tariffs;

use std::collections::BTreeMap;

use crate::etsi_cs3::forms::Forms;

/// The forms of each type, by name.
#[derive(Default)]
pub struct Model(pub BTreeMap<&'static str, Forms>);

impl Model {
    pub fn new() -> Self {
        let mut model = Self::default();
        // Each part refers only to those before it.
        for part in [
            mobile::add,
            camel::add,
            tariffs::add,
            charging::add,
            signalling::add,
            events::add,
            filtering::add,
            call::add,
        ] {
            part(&mut model);
        }
        model
    }

    fn add(&mut self, name: &'static str, forms: Forms) {
        assert!(self.0.insert(name, forms).is_none(), "{name} came twice");
    }

    fn untagged(&self, name: &str) -> Forms {
        self.0[name].first()
    }

    fn implicit(&self, identifier: &str, name: &str) -> Forms {
        self.untagged(name).implicit(identifier)
    }

    fn explicit(&self, identifier: &str, name: &str) -> Forms {
        self.untagged(name).explicit(identifier)
    }
}
