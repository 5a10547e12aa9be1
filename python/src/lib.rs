//! The native part of the Python module. `ss7wire/__init__.py` has what users call.

#![forbid(unsafe_code)]

mod analyser;
mod message;
mod notice;
mod page;
mod profiles;
mod settings;
mod values;
mod worker;

pyo3::import_exception!(ss7wire, EncodeError);
pyo3::import_exception!(ss7wire, InputError);
pyo3::import_exception!(ss7wire, ProfileError);

#[pyo3::pymodule(name = "_native")]
mod native {
    #[pymodule_export]
    use crate::analyser::Analyser;
    #[pymodule_export]
    use crate::message::{decode, encode};

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}
