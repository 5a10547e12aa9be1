use ss7wire::Code;
use ss7wire::common::*;

use crate::encoding::{encodes_as, refusal};

#[test]
fn imsi() {
    // The test network 001 01. Fifteen digits, so the last half octet is F.
    let octets = encodes_as(Imsi::builder("001010123456789"), "00 01 01 21 43 65 87 F9");
    let imsi = Imsi::parse(&octets).unwrap();
    assert!(imsi.digits() == "001010123456789" && imsi.country_code() == "001");
    assert_eq!(refusal(Imsi::builder("0010")), Code::CONTENT_TOO_SHORT);
    assert_eq!(refusal(Imsi::builder("00101012345678901")), Code::CONTENT_TOO_LONG);
    assert_eq!(Imsi::parse(&[0; 9]).unwrap_err().code(), Code::CONTENT_TOO_LONG);
}

#[test]
fn address_string() {
    // 1, international 001, E.164 0001.
    let octets =
        encodes_as(AddressString::builder(TypeOfNumber::INTERNATIONAL, "15550120"), "91 51 55 10 02");
    let address = AddressString::parse(&octets).unwrap();
    assert_eq!((address.nature(), address.plan()), (TypeOfNumber::INTERNATIONAL, MobileNumberingPlan::E164));
    assert_eq!(address.digits(), "15550120");
    encodes_as(address.to_builder().plan(MobileNumberingPlan::LAND_MOBILE).digits("1"), "96 F1");
}

#[test]
fn called_party_bcd_number() {
    // * is 1010 and # is 1011.
    let octets = encodes_as(CalledPartyBcdNumber::builder(TypeOfNumber::UNKNOWN, "*100#"), "81 1A 00 FB");
    assert_eq!(CalledPartyBcdNumber::parse(&octets).unwrap().digits().to_string(), "*100#");
    assert_eq!(refusal(CalledPartyBcdNumber::builder(TypeOfNumber::UNKNOWN, "1D")), Code::INVALID_DIGIT);
}
