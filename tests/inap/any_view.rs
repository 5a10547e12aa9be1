//! One handler for every dialect, and the Reject for an invoke that cannot be read.

use ss7wire::ber::OctetString;
use ss7wire::common::{CalledPartyBcdNumber, CalledPartyNumber, Cause, CauseValue};
use ss7wire::inap::{AnyView, Carried, Dialect, camel, cs2, cs3, etsi_cs3};
use ss7wire::tcap::{Component, Invoke};
use ss7wire::{Code, Encode, Error};

use crate::support::{hex, nested};

/// Invoke 7 of an operation.
fn invoke(code: u8, argument: &str) -> Invoke<'static> {
    match Component::parse(nested(&format!("a1(020107 0201{code:02x} {argument})")).leak()) {
        Ok(Component::Invoke(invoke)) => invoke,
        other => panic!("{other:?}"),
    }
}

fn argument(dialect: Dialect, code: u8, octets: &str) -> AnyView<'static> {
    dialect.read_invoke(&invoke(code, octets)).unwrap().1.unwrap()
}

fn code<T>(result: Result<T, Error>) -> Option<Code> {
    result.err().map(|error| error.code())
}

#[test]
fn one_handler_reads_every_dialect_with_no_allocation() {
    let invoke = invoke(0, "30(80012a 82(0410 51551032) 9c0102)");
    for dialect in Dialect::ALL {
        let counted = allocation_counter::measure(|| {
            let (operation, Some(call)) = dialect.read_invoke(&invoke).unwrap() else { panic!() };
            assert_eq!(operation.name(), "initialDP");
            assert_eq!(
                (call.get("serviceKey"), call.get("eventTypeBCSM")),
                (Ok(Some(42_i64)), Ok(Some(2_i64)))
            );
            let called: Carried<CalledPartyNumber> = call.get("calledPartyNumber").unwrap().unwrap();
            assert_eq!(called.interpret().unwrap().digits(), "15550123");
            assert_eq!(call.get::<OctetString>("callingPartyNumber"), Ok(None));
        });
        assert_eq!(counted.count_total, 0, "{dialect}");
    }
}

#[test]
fn a_name_finds_its_member_under_each_dialects_tag() {
    // InitiateCallAttempt's bearerCapability is [60] in CS-3 and [22] in ETSI's; tmr is its alternative [1].
    for (dialect, tag) in [(Dialect::Cs3, "bf3c"), (Dialect::EtsiCs3, "b6")] {
        let call = argument(dialect, 32, &format!("30(a0(04(0410 5155)) {tag}(810103))"));
        let bearer: AnyView = call.get("bearerCapability").unwrap().unwrap();
        assert_eq!(bearer.get::<OctetString>("tmr").unwrap().unwrap().as_slice(), Some(&[3][..]));
        assert_eq!(bearer.get::<OctetString>("bearerCap"), Ok(None));
        let addresses: AnyView = call.get("destinationRoutingAddress").unwrap().unwrap();
        let numbers = addresses.items::<Carried<CalledPartyNumber>>().unwrap();
        let digits = numbers.map(|number| number.interpret().unwrap().digits().to_string());
        assert_eq!(Vec::from_iter(digits), ["1555"]);
    }
}

#[test]
fn an_absent_member_is_its_default() {
    // EventReportBCSM's miscCallInfo [4] is {messageType request (0)} unless it is sent.
    for (sent, message_type) in [("", 0_i64), ("a4(800101)", 1)] {
        for dialect in [Dialect::Cs2, Dialect::Cs3, Dialect::EtsiCs3, Dialect::Camel4] {
            let info = argument(dialect, 24, &format!("30(800107 {sent})")).get::<AnyView>("miscCallInfo");
            assert_eq!(info.unwrap().unwrap().get("messageType"), Ok(Some(message_type)), "{dialect}");
        }
    }
}

#[test]
fn a_wrong_name_or_type_is_an_error_and_never_another_value() {
    let call = argument(Dialect::Camel4, 0, "30(80012a 9f38(81 5155))");
    assert_eq!(code(call.get::<i64>("servicekey")), Some(Code::INAP_NO_SUCH_MEMBER));
    let wrong = Some(Code::INAP_WRONG_READING);
    assert_eq!(code(call.get::<Carried<CalledPartyNumber>>("calledPartyBCDNumber")), wrong);
    assert_eq!(code(call.get::<i64>("callingPartyNumber")), wrong);
    assert_eq!([code(call.items::<AnyView>()), code(call.to::<bool>())], [wrong; 2]);
    let dialled: Carried<CalledPartyBcdNumber> = call.get("calledPartyBCDNumber").unwrap().unwrap();
    assert_eq!(dialled.interpret().unwrap().digits(), "1555");
}

#[test]
fn a_string_opens_as_what_it_holds() {
    let release = argument(Dialect::Camel2, 22, "04(8090)");
    let cause =
        release.to::<Carried<Cause>>().or_else(|_| release.get("allCallSegments").map(Option::unwrap));
    assert_eq!(cause.unwrap().interpret().unwrap().value(), CauseValue::NORMAL_CALL_CLEARING);

    // ApplyChargingReport: a string that holds a CAMEL-CallResult.
    let report = argument(Dialect::Camel4, 36, "04(a0(a0(810101) a1(800105)))");
    assert!(report.to::<Carried<camel::CamelCallResult>>().unwrap().interpret().is_ok());
    assert_eq!(code(report.to::<Carried<camel::ConnectArg>>()), Some(Code::INAP_WRONG_READING));
}

#[test]
fn an_invoke_that_cannot_be_read_gives_its_reject() {
    // Invoke problem 1 is an unrecognized operation, and 2 a mistyped argument.
    for (invoke, problem, code, offset) in [
        (invoke(0xFE, ""), 1, Code::INAP_UNKNOWN_OPERATION, 0),
        (invoke(0, ""), 2, Code::INAP_MISSING_VALUE, 0),
        (invoke(0, "31()"), 2, Code::BER_WRONG_TAG, 8),
    ] {
        let typed = [
            cs2::Argument::of_invoke(&invoke).err(),
            cs3::Argument::of_invoke(&invoke).err(),
            etsi_cs3::Argument::of_invoke(&invoke).err(),
            camel::Argument::of_invoke(&invoke).err(),
        ];
        for fault in Dialect::ALL.iter().map(|dialect| dialect.read_invoke(&invoke).err()).chain(typed) {
            let fault = fault.unwrap();
            assert_eq!(
                fault.reject().encode(&mut [0; 16]).unwrap(),
                hex(&format!("a406 020107 81010{problem}"))
            );
            assert_eq!((fault.error().code(), fault.error().offset()), (code, offset));
        }
    }
    assert_eq!(cs2::Argument::of_invoke(&invoke(31, "")), Ok(cs2::Argument::Continue));
}

#[test]
fn an_operation_of_a_later_phase_is_rejected() {
    let disconnect = invoke(18, "");
    assert_eq!(Dialect::Camel2.read_invoke(&disconnect).unwrap().1, None);
    let fault = Dialect::Camel1.read_invoke(&disconnect).unwrap_err();
    assert_eq!((fault.error().code(), fault.problem().value()), (Code::INAP_NOT_IN_PHASE, 1));
}
