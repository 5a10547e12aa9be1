//! Decoders that share no code with this one read what it builds, and find the same values.
//!
//! | Decoder | What must agree |
//! |---|---|
//! | tshark 4.0 | each member's name, place and value; the fields of numbers, causes and bearers |
//! | `inap` 3.0, for the CS-1 operations that it has types for | each member's name and value, and the octets that it writes back |
//! | `tcap` 3.0, for every operation and error | ids, context, codes and payload, and the octets that it writes back |
//!
//! None has ETSI's own members or reads inside the broadband strings, and tshark lacks the call-unrelated
//! operations. `tshark.txt` and `inap-crate.txt` list what else is left out.

mod crates;
mod gaps;
mod pdml;
mod samples;
mod typed;
mod wireshark;
