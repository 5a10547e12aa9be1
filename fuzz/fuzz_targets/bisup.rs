#![no_main]

ss7wire_fuzz::target!(bisup);
