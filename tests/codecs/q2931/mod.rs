//! Q.2931 information elements, on octets worked out from their layouts and against tshark.

mod aal;
mod contents;
mod elements;
mod low_layer;
mod tshark;
