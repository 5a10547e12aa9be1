//! The contexts that have operations or types of their own: SCF-SDF, SCF-SCF, SDF-SDF and ETSI CS-2.

use bumpalo::Bump;
use serde_json::{Value as Json, json};
use ss7wire::Severity;
use ss7wire::ber::Oid;
use ss7wire::inap::Dialect;

use crate::support::{self, Gathered, ber, data, hex, integer};

const ETSI: &str = "0.4.0.1.1.20.3.4";

pub fn invoke(code: u8, argument: &[u8]) -> Vec<u8> {
    support::invoke(1, code, argument)
}

fn result(code: u8, value: &str) -> Vec<u8> {
    ber(0xA2, &[&integer(1), &ber(0x30, &[&integer(code), &hex(value)])])
}

fn error(code: u8, parameter: &str) -> Vec<u8> {
    ber(0xA3, &[&integer(1), &integer(code), &hex(parameter)])
}

/// An End with one component. With a context, it accepts the dialogue.
pub fn message(context: Option<&str>, component: &[u8]) -> Vec<u8> {
    let dialogue = context.map(|dotted| {
        let name = ber(0xA1, &[&ber(6, &[Oid::from_dotted(dotted, &mut [0; 16]).unwrap().as_bytes()])]);
        let response = ber(0x61, &[&hex("80020780"), &name, &hex("a203020100 a305a103020100")]);
        ber(0x6B, &[&ber(0x28, &[&hex("060700118605010101"), &ber(0xA0, &[&response])])])
    });
    ber(0x64, &[&hex("490101"), &dialogue.unwrap_or_default(), &ber(0x6C, &[component])])
}

pub fn walk(dialect: Dialect, octets: &[u8]) -> Gathered {
    let walk = Gathered::from(|visitor| dialect.inspect(octets, visitor));
    let mut findings = Vec::new();
    dialect.check(&ss7wire::tcap::Message::parse(octets).unwrap(), |finding| findings.push(finding));
    assert_eq!(findings, walk.findings, "the pass for findings alone differs");
    walk
}

fn built(dialect: Dialect, value: &Json) -> Vec<u8> {
    dialect.compose(data(value, &Bump::new()), &mut [0; 512]).unwrap().to_vec()
}

/// ITU-T's context with this number, in CS-2 and in CS-3.
fn itu(number: u8) -> [(Dialect, String); 2] {
    [(Dialect::Cs2, format!("0.0.17.1228.2.3.{number}")), (Dialect::Cs3, format!("0.0.17.1238.3.{number}.0"))]
}

/// Holds a component to its name, value and findings, and builds it again: with its context, and
/// as a later message of the dialogue.
#[track_caller]
fn reads(dialect: Dialect, context: &str, component: &[u8], name: &str, value: &Json, codes: &[&str]) {
    let octets = message(Some(context), component);
    let mut walk = walk(dialect, &octets);
    let shown = &walk.value["components"][0];
    assert_eq!(shown.get("operation").unwrap_or(&shown["error"]), name);
    let carried = ["argument", "result", "parameter"].iter().find_map(|key| shown.get(key));
    assert_eq!((carried.unwrap_or(&Json::Null), &walk.codes(Severity::Note)[..]), (value, codes), "{name}");
    assert_eq!(built(dialect, &walk.value), octets, "{name}");
    walk.value.as_object_mut().unwrap().remove("dialogue");
    assert_eq!(built(dialect, &walk.value), message(None, component), "{name}");
}

#[test]
fn an_sdf_has_its_own_operations_and_errors() {
    // One step: attribute 2.5.4.3 with the PrintableString "A".
    let name = json!({"rdnSequence": [[{"type": "2.5.4.3", "value": "130141"}]]});
    let (object, root) = ("a00e 300c 310a 3008 0603550403 130141", json!({"rdnSequence": []}));
    let execute = json!({"object": root, "method-id": "2.999"});
    for (component, called, value) in [
        (invoke(5, &hex(&format!("3110 {object}"))), "search", json!({"baseObject": name})),
        (invoke(6, &hex("3108 a0023000 a1023100")), "addEntry", json!({"object": root, "entry": []})),
        (invoke(7, &hex("3104 a0023000")), "removeEntry", json!({"object": root})),
        (invoke(8, &hex("3108 a0023000 a1023000")), "modifyEntry", json!({"object": root, "changes": []})),
        (invoke(10, &hex("310a a0023000 a10406028837")), "execute", execute.clone()),
        (result(7, "0500"), "removeEntry", json!({"null": null})),
        (error(1, "3108 a0023000 a1023100"), "attributeError", json!({"object": root, "problems": []})),
        (error(6, "3105 a003020103"), "securityError", json!({"problem": 3})),
        (error(10, "3105 a003020102"), "executionError", json!({"problem": 2})),
    ] {
        for (dialect, context) in itu(3).into_iter().chain(itu(27)) {
            reads(dialect, &context, &component, called, &value, &[]);
        }
    }
    for (dialect, context) in itu(1) {
        let component = invoke(10, &hex("310a a0023000 a10406028837"));
        reads(dialect, &context, &component, "execute", &execute, &["inap-not-in-context"]);
        let empty = walk(dialect, &message(Some(&context), &invoke(5, &hex("3100"))));
        assert_eq!(empty.codes(Severity::Note), ["ber-missing-member"]);
        assert_eq!(dialect.operation(5).unwrap().name(), "oCalledPartyBusy");
        assert_eq!(dialect.error(10).unwrap().name(), "requestedInfoError");
    }
}

#[test]
fn a_filter_is_read_to_eight_levels() {
    let ty = Dialect::Cs2.find_type("Filter").unwrap();
    for (nots, innermost) in [(7, json!({"item": {"present": "2.999"}})), (8, json!("A006A40406028837"))] {
        let octets = (0..nots).fold(hex("a006 a404 06028837"), |inner, _| ber(0xA3, &[&inner]));
        let walk = Gathered::from(|visitor| ty.inspect(&octets, visitor));
        assert_eq!(walk.value, (0..nots).fold(innermost, |inner, _| json!({"not": inner})));
        assert!(walk.findings.is_empty());
    }
}

#[test]
fn an_attribute_value_may_have_the_tag_of_a_later_member() {
    let ty = Dialect::Cs3.find_type("AttributeTypeAndValue").unwrap();
    let octets = hex("300a 06028837 0101ff 010100");
    assert!(ty.parse(&octets).is_ok());
    let value = json!({"type": "2.999", "value": "0101FF", "primaryDistinguished": false});
    assert_eq!(Gathered::from(|visitor| ty.inspect(&octets, visitor)).value, value);
}

#[test]
fn between_scfs_the_parameter_tells_the_two_errors_with_code_6() {
    for (dialect, context) in itu(21).into_iter().chain(itu(22)) {
        reads(dialect, &context, &error(6, ""), "missingCustomerRecord", &Json::Null, &[]);
        reads(dialect, &context, &error(6, "3105 a003020101"), "securityError", &json!({"problem": 1}), &[]);
        reads(
            dialect,
            &context,
            &error(22, "3003 0a0102"),
            "scfTaskRefused",
            &json!({"reason": "congestion"}),
            &[],
        );
    }
}

#[test]
fn a_chained_operation_has_the_usual_argument_inside() {
    // numberOfCallAttempts [8]; and originatingSCF [0] with a trace [2] of one SCF.
    let (usual, chaining) = ("3003 880102", "300a 800101 a205 3103800102");
    let value = json!({"numberOfCallAttempts": 2});
    for (dialect, context) in itu(23) {
        reads(dialect, &context, &invoke(113, &hex(usual)), "handlingInformationRequest", &value, &[]);
    }
    let way = json!({"originatingSCF": "01", "traceInformation": [{"scf": "02"}]});
    let component = invoke(113, &hex(&format!("3013 {chaining} a005 {usual}")));
    for (dialect, context) in itu(24) {
        let mut walk = walk(dialect, &message(Some(&context), &component));
        assert_eq!(walk.value["components"][0]["operation"], "chainedHandlingInformationRequest");
        assert_eq!(
            walk.value["components"][0]["argument"],
            json!({"chainedArgument": way, "argument": value})
        );
        assert_eq!(walk.codes(Severity::Error), [""; 0]);
        walk.value.as_object_mut().unwrap().remove("dialogue");
        assert_eq!(built(dialect, &walk.value), message(None, &component));
    }
}

#[test]
fn signed_values_and_those_between_sdfs_are_named_and_raw() {
    let signed = |value: &str| ber(0x30, &[&hex(value), &hex("3004 06028837 030200aa")]);
    let protected = &["inap-protected-value"][..];
    for (number, code, name, value, codes) in [
        (1, 5, "search", signed("3104 a0023000"), protected),
        (1, 7, "removeEntry", hex("6002 0400"), protected),
        (21, 113, "handlingInformationRequest", signed("3000"), protected),
        (15, 5, "chainedSearch", hex("3100"), &[]),
        (16, 2, "updateShadow", hex("3000"), &[]),
    ] {
        let raw = crate::support::to_hex(&value).to_uppercase().into();
        for (dialect, context) in itu(number) {
            reads(dialect, &context, &invoke(code, &value), name, &raw, codes);
        }
    }
    reads(
        Dialect::Cs2,
        "0.0.17.1228.2.3.1",
        &result(6, "a0023000"),
        "addEntry",
        &json!("A0023000"),
        protected,
    );
}

#[test]
fn a_bind_is_read_in_the_user_information() {
    let bind = json!({"bind-invoke": {"agreementID": "2.999"}});
    let information = json!([{"direct_reference": "0.0.17.1228.2.5.22", "value": bind}]);
    let dialogue = json!({"type": "request", "application_context": "0.0.17.1228.2.3.21", "user_information": information});
    let octets = built(Dialect::Cs2, &json!({"type": "begin", "otid": "01", "dialogue": dialogue}));
    assert!(octets.ends_with(&hex("b006 3004 80028837")));
    assert_eq!(walk(Dialect::Cs2, &octets).interpreted, [("value", json!({"SCFBind": bind}))]);
}

#[test]
fn etsi_cs2_is_wider_than_itu_ts_in_its_own_contexts_alone() {
    let number = "a006 040403102143";
    let connect = |name: &str, value: Json| json!({"destinationRoutingAddress": ["03102143"], name: value});
    let start =
        json!({"start": {"originationIdentification": {"networkIdentification": "2.999", "referenceID": 1}}});
    for (code, name, argument, value) in [
        (
            34,
            "furnishChargingInformation",
            "bf3304 80020102",
            json!({"fCIBCCsequencecs2": {"fCIBCC": "0102"}}),
        ),
        (
            20,
            "connect",
            &*format!("300d {number} af038301ff"),
            connect("serviceInteractionIndicatorsTwo", json!({"suspendTimer": -1})),
        ),
        (20, "connect", &format!("300b {number} 9f3700"), connect("suppressionOfAnnouncement", Json::Null)),
        (88, "continueWithArgument", "3003 890102", json!({"legorCSID": {"csID": 2}})),
        (
            0,
            "initialDP",
            "300a 800101 bf230406028837",
            json!({"serviceKey": 1, "uSIServiceIndicator": {"global": "2.999"}}),
        ),
        (0, "initialDP", "300a 800101 9f320400011055", json!({"serviceKey": 1, "iMSI": "00011055"})),
        (
            35,
            "applyCharging",
            "3006 800101 8101ff",
            json!({"aChBillingChargingCharacteristics": "01", "sendCalculationToSCPIndication": true}),
        ),
        (
            46,
            "sendChargingInformation",
            "3016 800101 a103800101 bf320b a309 a207 80028837 810101",
            json!({"sCIBillingChargingCharacteristics": "01", "partyToCharge": {"sendingSideID": "01"}, "tariffMessage": start}),
        ),
        (
            24,
            "eventReportBCSM",
            "3007 80010c a202b800",
            json!({"eventTypeBCSM": "termAttemptAuthorized", "eventSpecificInformationBCSM": {"terminationAttemptAuthorized": {}}}),
        ),
        (131, "initialAssociationDP", "3003 800101", json!({"serviceKey": 1})),
    ] {
        let component = invoke(code, &hex(argument));
        reads(Dialect::Cs2, ETSI, &component, name, &value, &[]);
        assert!(
            !walk(Dialect::Cs2, &message(Some("0.0.17.1228.2.3.4"), &component)).findings.is_empty(),
            "{name}"
        );
    }
    let etsi = Dialect::Cs2.in_context(Oid::from_dotted(ETSI, &mut [0; 16]).unwrap());
    assert_eq!(etsi.base(), Dialect::Cs2);
    let may_fail =
        |dialect: Dialect| dialect.operation(23).unwrap().errors().any(|one| one.name() == "unknownLegID");
    assert!(may_fail(etsi) && !may_fail(Dialect::Cs2));
    // A type that amends another stands for the whole of it.
    let (whole, octets) = (Dialect::Cs2.find_type("InitialDPArg-ETSI").unwrap(), hex("3003 800101"));
    assert_eq!(Gathered::from(|visitor| whole.inspect(&octets, visitor)).value, json!({"serviceKey": 1}));
}

#[test]
fn json_from_before_a_context_had_its_table_builds_the_same_octets() {
    let usi = json!({"uSIServiceIndicator": {"_constructed": "06028837"}});
    for (context, code, name, argument, octets) in [
        ("0.0.17.1228.2.3.21", 113, "handlingInformationRequest", json!("3003880102"), "3003880102"),
        ("0.0.17.1228.2.3.22", 113, "handlingInformationRequest", json!("0400"), "0400"),
        ("0.0.17.1228.2.3.1", 31, "continue", json!("0500"), "0500"),
        (ETSI, 34, "furnishChargingInformation", json!("0102"), "04020102"),
        (ETSI, 0, "initialDP", usi, "3007 bf230406028837"),
        (ETSI, 0, "initialDP", json!({"_unknown": [{"octets": "9F320400011055"}]}), "3007 9f320400011055"),
    ] {
        let mut stored = walk(Dialect::Cs2, &message(Some(context), &invoke(55, &[]))).value;
        stored["components"] = json!([{"type": "invoke", "invoke_id": 1, "opcode": code, "operation": name, "argument": argument}]);
        assert_eq!(
            built(Dialect::Cs2, &stored),
            message(Some(context), &invoke(code, &hex(octets))),
            "{name}"
        );
    }
}
