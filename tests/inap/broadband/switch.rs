//! `examples/ssf.rs`, against octets worked out from Q.2763, Q.773 and Q.1237.

use ss7wire::bisup::Message;
use ss7wire::bisup::parameter::CalledPartyNumber;
use ss7wire::inap::cs3::InitialDpArg;

use super::ssf::{self, Fault};
use crate::fixtures::messages;
use crate::support::{hex, to_hex};

/// An IAM with every parameter that the example maps.
const IAM: &str = "
    01 00a6 80
    02 0005 80 0000002a             # origination signalling identifier
    04 0009 82 8410 515508002103    # called 15558000123, with the instruction to release
    0a 0007 80 0413 51551099        # calling 15550199
    09 0002 80 0a                   # ordinary caller
    16 0005 80 80 a05678            # calling subaddress
    15 0005 80 80 a01234            # called subaddress
    3f 0007 80 0413 51551000        # location 15550100
    28 0007 80 0410 51551011        # original called 15550111
    0b 0007 80 0410 51551022        # redirecting 15550122
    13 0003 80 3332                 # diverted twice, unconditionally
    10 0007 80 0410 51551088        # additional calling 15550188
    34 0008 80 00 7d800002 9181     # narrowband high layer: telephony
    1c 0002 80 16                   # ISUP required (bits 5-4), ISDN access (3), ISUP all the way (2)
    29 0002 80 01                   # international
    50 0005 80 80 108580            # class X, constant bit rate
    47 0003 80 80 05                # AAL 5
    08 0005 80 840003e8             # 1,000 cells a second
    06 0005 80 00050040             # VPCI 5, VCI 64
    31 0003 80 000c                 # 12 ms so far
    07 0003 80 0190                 # 400 ms at most
    fd 0002 82 07                   # national, and unknown here";

const BEGIN: &str = "
    62 81a6 4804 00000009
    6b1a 2818 0607 00118605010101 a00d 600b a109 0607 00118956030400  # request for 0.0.17.1238.3.4.0
    6c 8181 a1 7f 020101 020100 30 77
    80 02 0320                      # serviceKey 800
    82 08 8410 515508002103         # calledPartyNumber
    83 06 0413 51551099             # callingPartyNumber
    85 01 0a                        # callingPartysCategory
    86 03 a05678                    # callingPartySubaddress, as in Q.931
    8a 06 0413 51551000             # locationNumber
    8c 06 0410 51551011             # originalCalledPartyID
    97 02 9181                      # highLayerCompatibility [23]
    99 07 06 0410 51551088          # additionalCallingPartyNumber [25], qualifier 6
    9a 02 a1 01                     # forwardCallIndicators [26]: required (8-7), all the way (6), international (1)
    bb 05 82 03 108580              # bearerCapability [27]: broadbandBearerCap
    9c 01 03                        # eventTypeBCSM [28] analysedInformation
    9d 06 0410 51551022             # redirectingPartyID [29]
    9e 02 3332                      # redirectionInformation [30]
    9f3c 04 80a01234                # calledPartySubaddress [60], as in Q.2763
    9f3d 04 00050040                # connectionIdentifier [61]
    bf40 11 8001 05 8504 840003e8 8702 000c 8802 0190  # bISDNParameters [64]";

/// An End with one Connect that has these members.
fn answer(members: &str) -> Vec<u8> {
    let len = hex(members).len();
    assert!(len + 15 < 128, "the lengths are short ones");
    hex(&format!(
        "64{:02x} 490109 6c{:02x} a1{:02x} 020101 020114 30{len:02x} {members}",
        len + 15,
        len + 10,
        len + 8
    ))
}

/// `destinationRoutingAddress` 15550107.
const DESTINATION: &str = "a008 0406 0410 51551070";

fn obeyed(iam: &[u8], answer: &[u8]) -> Result<String, Fault> {
    ssf::obey(&Message::parse(iam).unwrap(), answer, &mut [0; 512]).map(to_hex)
}

#[test]
fn every_parameter_finds_its_member() {
    let iam = hex(IAM);
    let begin = ssf::ask(&Message::parse(&iam).unwrap(), 9, 800, &mut [0; 512]).map(to_hex);
    assert_eq!(begin, Ok(to_hex(&hex(BEGIN))));
}

#[test]
fn only_an_iam_gives_an_initial_dp_and_only_what_it_has() {
    let asked = |message| ssf::ask(&Message::parse(&hex(message)).unwrap(), 9, 1, &mut [0; 512]).map(to_hex);
    // serviceKey, callingPartysCategory and eventTypeBCSM, with no empty bISDNParameters after them.
    assert!(asked("01 0006 80  09 0002 80 0a").unwrap().ends_with("300980010185010a9c0103"));
    assert_eq!(asked("0c 0007 80  12 0003 80 8090"), Err(Fault::NoIam));
}

#[test]
fn what_the_switch_sets_or_drops_is_not_taken_from_the_iam() {
    let iam = hex(IAM);
    let iam = Message::parse(&iam).unwrap();
    // All that the IAM gives but the category.
    let dropped = "callingPartyNumber callingPartySubaddress locationNumber originalCalledPartyID \
        highLayerCompatibility additionalCallingPartyNumber forwardCallIndicators bearerCapability \
        redirectingPartyID redirectionInformation calledPartySubaddress connectionIdentifier bISDNParameters";
    let argument = InitialDpArg::from_iam(&iam, |idp| {
        dropped.split(' ').fold(idp, |idp, name| idp.without(name)).called_party_number([4, 0x10, 0x51, 0x55])
    });
    assert_eq!(argument.unwrap().to_vec().unwrap(), hex("30 09 8204 04105155 8501 0a"));
}

#[test]
fn every_member_finds_its_parameter() {
    let connect = answer(&format!(
        "{DESTINATION}
         86 04 0410 5155    # originalCalledPartyID 1555
         9b 04 0413 5155    # callingPartyNumber [27]
         9c 01 0f           # callingPartysCategory [28]: payphone
         9d 05 0410 515510  # redirectingPartyID [29] 155501
         9e 02 3331         # redirectionInformation [30]
         b8 04 82 02 8380   # bearerCapability [24]: class C
         9f3c 03 80a099     # calledPartySubaddress [60]
         9f3d 04 00090041   # connectionIdentifier [61], which the example leaves
         bf40 11 8001 03 8504 840001f4 8702 0011 8802 012c"
    ));
    // The called number stays in its place and keeps its instruction. The rest are added at the end.
    let iam = hex("01 0018 80  04 0009 82 8410515508002103  fd 0002 82 07  31 0003 90 000c");
    let expected = "
        01 005c 80
        04 0007 82 0410 51551070
        fd 0002 82 07
        31 0003 90 0011
        0a 0005 80 0413 5155
        09 0002 80 0f
        28 0005 80 0410 5155
        0b 0006 80 0410 515510
        13 0003 80 3331
        15 0004 80 80 a099
        50 0004 80 80 8380
        47 0003 80 80 03
        08 0005 80 840001f4
        07 0003 80 012c";
    assert_eq!(obeyed(&iam, &connect), Ok(to_hex(&hex(expected))));
}

#[test]
fn cut_and_paste_keeps_the_last_digits_dialled() {
    let routed = |cut: u8| {
        let iam = obeyed(ssf::IAM, &answer(&format!("{DESTINATION} 8301{cut:02x}")))?;
        Ok(Message::parse(&hex(&iam)).unwrap().get::<CalledPartyNumber>().unwrap().digits().to_string())
    };
    // 15558000123 was dialled.
    assert_eq!(routed(0), Ok("1555010715558000123".into()));
    assert_eq!(routed(7), Ok("155501070123".into()));
    assert_eq!(routed(11), Ok("15550107".into()));
    assert_eq!(routed(12), Err(Fault::CannotPaste));
}

#[test]
fn the_broadband_fixture_is_what_the_example_sends() {
    let call = messages("broadband-call");
    let begin = ssf::ask(&Message::parse(&call[0]).unwrap(), 0x5500_0701, 800, &mut [0; 512]).map(to_hex);
    assert_eq!(begin, Ok(to_hex(&call[2])));

    // The fixture's switch goes on to put in its own identifier and to add its delay.
    let mut onward = hex(&obeyed(&call[0], &call[3]).unwrap());
    let mut patch = ss7wire::bisup::edit::Patch::parse(&mut onward).unwrap();
    patch.set_origination_id(8).unwrap();
    patch.add_propagation_delay(5).unwrap();
    assert_eq!(onward, call[4]);
}

#[test]
fn what_cannot_be_obeyed_is_refused() {
    let with = |members| obeyed(ssf::IAM, &answer(&format!("{DESTINATION} {members}")));
    // Extension 59, with the criticality abort and then with the default, ignore.
    assert_eq!(with("aa0c 300a 02013b 0a0101 a1020500"), Err(Fault::CriticalExtension));
    assert_eq!(with("aa09 3007 02013b a1020500"), with(""));
    // A cell rate that lacks an octet.
    assert!(matches!(with("bf4005 8503 840001"), Err(Fault::Wire(_))));
    assert_eq!(obeyed(ssf::IAM, &hex("640d 490109 6c08 a106 020101 02011f")), Err(Fault::NoConnect));

    let (iam, mut short) = (hex(IAM), [0; 100]);
    let refusal = ssf::ask(&Message::parse(&iam).unwrap(), 9, 800, &mut short);
    assert!(matches!(refusal, Err(Fault::Wire(error)) if error.needed() == Some(hex(BEGIN).len())));
}

#[test]
fn nothing_is_allocated() {
    let (iam, mut buffer, mut lengths) = (hex(IAM), [0; 512], [0; 2]);
    let counted = allocation_counter::measure(|| {
        let iam = Message::parse(&iam).unwrap();
        lengths[0] = ssf::ask(&iam, 9, 800, &mut buffer).unwrap().len();
        lengths[1] = ssf::obey(&iam, ssf::ANSWER, &mut buffer).unwrap().len();
    });
    assert_eq!((counted.count_total, lengths), (0, [hex(BEGIN).len(), iam.len()]));
}

#[test]
fn the_example_runs() {
    assert_eq!(ssf::main(), Ok(()));
}
