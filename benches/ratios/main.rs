//! The table of ratios to the peers.

fn main() {}
