#![no_main]

ss7wire_fuzz::target!(threads);
