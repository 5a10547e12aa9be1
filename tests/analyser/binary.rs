//! The modules of the `ss7wire` command, so that its readers and writers can run in this process.
//!
//! They name each other from the crate's root, which must therefore import all of them.
#![allow(dead_code, unused_imports, clippy::duplicate_mod)]

#[path = "../../src/bin/ss7wire/args.rs"]
pub mod args;
#[path = "../../src/bin/ss7wire/codec.rs"]
pub mod codec;
#[path = "../../src/bin/ss7wire/commands/mod.rs"]
pub mod commands;
#[path = "../../src/bin/ss7wire/input/mod.rs"]
pub mod input;
#[path = "../../src/bin/ss7wire/messages/mod.rs"]
pub mod messages;
#[path = "../../src/bin/ss7wire/output/mod.rs"]
pub mod output;
#[path = "../../src/bin/ss7wire/status.rs"]
pub mod status;
#[path = "../../src/bin/ss7wire/time.rs"]
pub mod time;

// `encode` keeps these three to itself.
#[path = "../../src/bin/ss7wire/commands/encode/envelope.rs"]
pub mod envelope;
#[path = "../../src/bin/ss7wire/commands/encode/pcap.rs"]
pub mod pcap;
#[path = "../../src/bin/ss7wire/commands/encode/reader.rs"]
pub mod reader;

/// The Begin that `frames` wraps: an InitialDP for service key 42, to 15550123.
pub const BEGIN: &str = "62204804000000016c18a116020101020100300e80012a82060410515510329c0102";
