//! Decoders that share no code with this one read what it builds, and find the same values.

mod crates;
mod gaps;
mod pdml;
mod samples;
mod typed;
mod wireshark;
