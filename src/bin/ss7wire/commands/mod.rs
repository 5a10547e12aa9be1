//! One module a command. Each has its `Args` and a `run`.

pub mod anonymise;
pub mod calls;
pub mod compat;
pub mod decode;
pub mod diff;
pub mod encode;
pub mod explain;
pub mod manual;
pub mod validate;
