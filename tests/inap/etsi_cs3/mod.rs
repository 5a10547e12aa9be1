//! ETSI Core INAP CS-3, which has no reference encodings: octets worked out from ETSI's SDL model
//! (version 6.0), and real CAMEL traffic.

mod contained;
mod examples;
mod forms;
mod layouts;
mod model;
mod traffic;
mod types;

use ss7wire::inap::{Dialect, Type};

fn etsi(name: &str) -> Type {
    Dialect::EtsiCs3.find_type(name).unwrap_or_else(|| panic!("ETSI has no type {name}"))
}
