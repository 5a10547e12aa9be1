//! InitialDPArg for the two general ASN.1 libraries, with the 25 members that the `inap` crate gives it.

// Some members are only there to be looked for.
#[expect(dead_code)]
pub mod with_asn1;
pub mod with_rasn;
