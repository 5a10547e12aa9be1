use ss7wire::Code;
use ss7wire::q2931::*;

use crate::encoding::{encodes_as, refusal};
use crate::support::hex;

#[test]
fn aal_1_is_written_in_order_however_it_was_set() {
    let builder = AalParameters::builder(AalType::AAL_1)
        .cell_fill(40)
        .block_size(0x0102)
        .error_correction(ErrorCorrection::DELAY_SENSITIVE)
        .clock_recovery(ClockRecovery::SRTS)
        .multiplier(30)
        .cbr_rate(CbrRate::N_TIMES_64)
        .subtype(AalSubtype::CIRCUIT);
    let octets = encodes_as(builder, "01 8502 8640 87001E 8801 8902 8A0102 8B28");
    let aal = AalParameters::parse(&octets).unwrap();
    assert_eq!((aal.subtype(), aal.cbr_rate()), (Some(AalSubtype::CIRCUIT), Some(CbrRate::N_TIMES_64)));
    assert_eq!((aal.multiplier(), aal.block_size(), aal.cell_fill()), (Some(30), Some(0x0102), Some(40)));
    assert_eq!((aal.forward_max_sdu(), aal.user_information(), aal.unread()), (None, None, &[][..]));
}

#[test]
fn aal_3_4() {
    let builder = AalParameters::builder(AalType::AAL_3_4).forward_max_sdu(9188).backward_max_sdu(1516);
    let builder =
        builder.lowest_mid(1).highest_mid(1023).sscs_type(SscsType::FRAME_RELAY).mode(AalMode::MESSAGE);
    let octets = encodes_as(builder, "03 8C23E4 8105EC 82000103FF 8301 8404");
    let aal = AalParameters::parse(&octets).unwrap();
    assert_eq!(
        (aal.lowest_mid(), aal.highest_mid(), aal.backward_max_sdu()),
        (Some(1), Some(1023), Some(1516))
    );
}

#[test]
fn types_without_parameters() {
    encodes_as(AalParameters::builder(AalType::VOICE), "00");
    let user = AalParameters::builder(AalType::USER_DEFINED);
    let octets = encodes_as(user.user_information(&[0x85, 0x02]), "10 8502");
    let aal = AalParameters::parse(&octets).unwrap();
    assert_eq!((aal.user_information(), aal.subtype()), (Some(&[0x85, 0x02][..]), None));
    assert_eq!(refusal(user.user_information(&[0; 5])), Code::CONTENT_TOO_LONG);
    assert_eq!(AalParameters::parse(&hex("10 0102030405")).unwrap_err().code(), Code::CONTENT_TOO_LONG);
    assert_eq!(AalParameters::parse(&hex("02 8C0001")).unwrap().unread(), hex("8C0001"));
}

#[test]
fn a_parameter_of_another_type_is_refused() {
    let aal_5 = AalParameters::builder(AalType::AAL_5);
    for builder in [aal_5.subtype(AalSubtype::VIDEO), aal_5.lowest_mid(0), aal_5.user_information(&[1])] {
        assert_eq!(refusal(builder), Code::FIELD_NOT_APPLICABLE);
    }
}

#[test]
fn editing_keeps_the_order_and_what_could_not_be_read() {
    let octets = hex("05 8401 810100 8C0100 99AB");
    let aal = AalParameters::parse(&octets).unwrap();
    assert_eq!(aal.unread(), [0x99, 0xAB]);
    encodes_as(aal.to_builder().backward_max_sdu(2), "05 8401 810002 8C0100 99AB");
}
