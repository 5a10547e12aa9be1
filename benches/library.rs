//! Criterion benchmarks of the library beside its peers.

fn main() {}
