//! InitialDPArg for the two general ASN.1 libraries, with the 25 members that the `inap` crate gives it.

// Some members are only there to be looked for, and the large error is the peer's own.
#[expect(dead_code, clippy::result_large_err)]
pub mod with_asn1;
pub mod with_rasn;
