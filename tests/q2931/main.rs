//! Q.2931 information elements, on octets worked out from their layouts and against tshark.

mod aal;
mod contents;
mod elements;
#[path = "../common/encoding.rs"]
mod encoding;
mod low_layer;
#[path = "../support/mod.rs"]
mod support;
mod tshark;
