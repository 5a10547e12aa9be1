//! Reads and writes every protocol with `core` alone.
//!
//! If any dependency used `std`, its panic handler would clash with the one here. If any used
//! `alloc`, there would be no allocator to link. The C library only starts and stops the process.
#![no_std]
#![no_main]

#[cfg(feature = "with-alloc")]
extern crate alloc;
#[cfg(feature = "with-std")]
extern crate std;

use core::ffi::{c_char, c_int};
use core::fmt::{self, Write};
use core::panic::PanicInfo;

use ss7wire::bisup::parameter::DestinationSignallingId;
use ss7wire::bisup::procedure::{Exchange, Role};
use ss7wire::inap::{Dialect, cs2, cs3, etsi_cs3};
use ss7wire::tcap::build::{Begin, Invoke};
use ss7wire::{Encode, Error, bisup, tcap, transport};

/// An ANM to association 7, then parameter 0xFE: discard it and notify.
const ANM: [u8; 16] = [0x09, 0, 13, 0x80, 0x03, 0, 5, 0x80, 0, 0, 0, 7, 0xFE, 0, 1, 0x95];

/// A Begin with otid 1, whose invoke 1 is an InitialDP (0) with service key 42.
const BEGIN: [u8; 23] =
    [0x62, 21, 0x48, 4, 0, 0, 0, 1, 0x6C, 13, 0xA1, 11, 2, 1, 1, 2, 1, 0, 0x30, 3, 0x80, 1, 42];

fn exchange() -> Result<(), Error> {
    let anm = bisup::Message::parse(&ANM)?;
    assert_eq!(anm.get::<DestinationSignallingId>().map(|id| id.id()), Some(7));
    let forward = Exchange::new(Role::Transit).decide(anm).forward().expect("the message goes on");
    assert_eq!(forward.encode(&mut [0; 16])?, [0x09, 0, 9, 0x80, 0x03, 0, 5, 0x80, 0, 0, 0, 7]);
    Ok(())
}

fn service() -> Result<(), Error> {
    let (begin, argument) = (tcap::Message::parse(&BEGIN)?, &BEGIN[18..]);
    for dialect in [Dialect::Cs2, Dialect::Cs3, Dialect::EtsiCs3] {
        dialect.check(&begin, |finding| panic!("{dialect}: {finding}"));
    }
    assert_eq!(cs2::InitialDpArg::parse(argument)?.service_key(), Some(42));
    assert_eq!(etsi_cs3::InitialDpArg::parse(argument)?.service_key(), 42);
    let invoke = Invoke::new(1, 0).argument(cs3::InitialDpArg::parse(argument)?);
    assert_eq!(Begin::new(1).component(invoke).encode(&mut [0; 32])?, BEGIN);
    Ok(())
}

fn network() -> Result<(), Error> {
    // Service indicator 9, a routing label of four octets, and one octet for the user part.
    assert_eq!(transport::mtp3::Message::parse(&[0x09, 2, 0x40, 0, 0, 0xAB])?.payload(), [0xAB]);
    Ok(())
}

#[unsafe(no_mangle)]
extern "C" fn main(_: c_int, _: *const *const c_char) -> c_int {
    assert_eq!(exchange().and_then(|()| service()).and_then(|()| network()), Ok(()));
    0
}

#[link(name = "c")]
unsafe extern "C" {
    safe fn abort() -> !;
    fn write(descriptor: c_int, octets: *const u8, len: usize) -> isize;
}

struct StandardError;

impl Write for StandardError {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        // SAFETY: the pointer and the length are those of one slice.
        unsafe { write(2, text.as_ptr(), text.len()) };
        Ok(())
    }
}

#[panic_handler]
fn panic(info: &PanicInfo<'_>) -> ! {
    _ = writeln!(StandardError, "{info}");
    abort()
}

// The host's `core` was built to unwind, so it names these two. Nothing here unwinds.
#[unsafe(no_mangle)]
extern "C" fn rust_eh_personality() {}

#[unsafe(no_mangle)]
extern "C" fn _Unwind_Resume() -> ! {
    abort()
}
