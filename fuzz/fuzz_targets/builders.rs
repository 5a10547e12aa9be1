#![no_main]

// It needs no seeds, whose code would make libFuzzer scan ten times as many counters after each input.
libfuzzer_sys::fuzz_target!(|input: &[u8]| ss7wire_fuzz::laws::builders(input));
