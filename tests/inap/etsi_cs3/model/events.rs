//! Detection points, and the requests for reports.

use serde_json::json;

use super::Model;
use super::common::{CALLED, CAUSE, GENERIC_DIGITS, extensions, receiving, sending};
use crate::etsi_cs3::forms::{
    Forms, choice, codes, default, integer, literal, may, must, null, range, sequence, string,
};

pub fn add(model: &mut Model) {
    // 1 to 10, then 12 to 30.
    let first = "origAttemptAuthorized collectedInfo analysedInformation routeSelectFailure oCalledPartyBusy
        oNoAnswer oAnswer oMidCall oDisconnect oAbandon";
    let rest = "termAttemptAuthorized tBusy tNoAnswer tAnswer tMidCall tDisconnect tAbandon oTermSeized
        oSuspend tSuspend origAttempt termAttempt oReAnswer tReAnswer facilitySelectedAndAvailable callAccepted
        authorizeRouteFailure originationAttemptDenied terminationAttemptDenied";
    model.add("EventTypeBCSM", codes("0a", 1, first).or(codes("0a", 12, rest)));
    model.add("MiscCallInfo", sequence("30", [must("messageType", codes("80", 0, "request notification"))]));
    let event = [
        must("eventTypeBCSM", model.implicit("80", "EventTypeBCSM")),
        must("monitorMode", codes("81", 0, "interrupted notifyAndContinue transparent")),
        may("legID", sending("a2", "01")),
        may("dpSpecificCriteria", choice([("applicationTimer", range("81", 0, 2047))]).explicit("be")),
    ];
    model.add("BCSMEvent", sequence("30", event));
    model.add("EventSpecificInformationBCSM", specific_information());

    // [0] of BCSMEvent { [0] oAnswer, [1] notifyAndContinue }; [2].
    let event = literal(
        "30",
        "800107 810101",
        json!({"eventTypeBCSM": "oAnswer", "monitorMode": "notifyAndContinue"}),
    );
    model.add(
        "RequestReportBCSMEventArg",
        sequence("30", [must("bcsmEvents", event.list("a0", 1)), extensions("a2")]),
    );
    // [0], [2] to [5].
    let report = [
        must("eventTypeBCSM", model.implicit("80", "EventTypeBCSM")),
        may("eventSpecificInformationBCSM", model.explicit("a2", "EventSpecificInformationBCSM")),
        may("legID", receiving("a3", "02")),
        default(
            "miscCallInfo",
            literal("a4", "800101", json!({"messageType": "notification"})),
            literal("a4", "800100", json!({"messageType": "request"})),
        ),
        extensions("a5"),
    ];
    model.add("EventReportBCSMArg", sequence("30", report));

    // [0], [2] and [3], in both. A list has at most numOfInfoItems, which is 5.
    let request = [
        must("requestedInformationTypeList", codes("0a", 30, "releaseCause").list_of_at_most("a0", 5)),
        extensions("a2"),
        may("legID", sending("a3", "02")),
    ];
    model.add("CallInformationRequestArg", sequence("30", request));
    let item = [
        must("requestedInformationType", codes("80", 30, "releaseCause")),
        must(
            "requestedInformationValue",
            choice([("releaseCauseValue", string("9e", CAUSE))]).explicit("a1"),
        ),
    ];
    let report = [
        must("requestedInformationList", sequence("30", item).list_of_at_most("a0", 5)),
        extensions("a2"),
        may("legID", receiving("a3", "02")),
    ];
    model.add("CallInformationReportArg", sequence("30", report));
}

/// `[0]` to `[26]`. Members count from `[0]`, and CAMEL's from `[50]`. The model has NULL for an
/// empty SEQUENCE.
fn specific_information() -> Forms {
    let cause = |name| may(name, string("80", CAUSE));
    let failed = |identifier, name| sequence(identifier, [cause(name)]);
    let forwarded =
        |identifier, name| sequence(identifier, [cause(name), may("callForwarded", null("9f32"))]);
    let dialled = |identifier| sequence(identifier, [must("calledPartynumber", string("80", CALLED))]);
    let mid_call = |identifier, name| {
        let code = sequence("a1", [must("iNServiceControlCode", string("80", GENERIC_DIGITS))]);
        sequence(identifier, [may("connectTime", integer("80", 600)), may(name, code)])
    };
    let released =
        |identifier| sequence(identifier, [cause("releaseCause"), may("connectTime", integer("81", 600))]);
    let destination = || may("destinationAddress", string("9f32", CALLED));
    let or_call = || may("or-Call", null("9f33"));
    let forwarded_call = || may("forwardedCall", null("9f34"));
    let gvns = may("backwardGVNS", string("80", "81"));
    choice([
        ("collectedInfoSpecificInfo", dialled("a0")),
        ("analysedInfoSpecificInfo", dialled("a1")),
        ("routeSelectFailureSpecificInfo", failed("a2", "failureCause")),
        ("oCalledPartyBusySpecificInfo", failed("a3", "busyCause")),
        ("oNoAnswerSpecificInfo", failed("a4", "oNoAnswerCause")),
        ("oAnswerSpecificInfo", sequence("a5", [gvns, destination(), or_call(), forwarded_call()])),
        ("oMidCallSpecificInfo", mid_call("a6", "oMidCallInfo")),
        ("oDisconnectSpecificInfo", released("a7")),
        ("tBusySpecificInfo", forwarded("a8", "busyCause")),
        ("tNoAnswerSpecificInfo", forwarded("a9", "tNoAnswerCause")),
        ("tAnswerSpecificInfo", sequence("aa", [destination(), or_call(), forwarded_call()])),
        ("tMidCallSpecificInfo", mid_call("ab", "tMidCallInfo")),
        ("tDisconnectSpecificInfo", released("ac")),
        ("oTermSeizedSpecificInfo", sequence("ad", [])),
        ("oSuspend", sequence("ae", [])),
        ("tSuspend", sequence("af", [])),
        ("origAttemptAuthorized", sequence("b0", [])),
        ("oReAnswer", sequence("b1", [])),
        ("tReAnswer", sequence("b2", [])),
        ("facilitySelectedAndAvailable", sequence("b3", [])),
        ("callAccepted", sequence("b4", [])),
        ("oAbandon", failed("b5", "abandonCause")),
        ("tAbandon", failed("b6", "abandonCause")),
        ("authorizeRouteFailure", failed("b7", "authoriseRouteFailureCause")),
        ("terminationAttemptAuthorized", sequence("b8", [])),
        // The standard's own spelling.
        ("orininationAttemptDenied", failed("b9", "originationDeniedCause")),
        ("terminationAttemptDenied", failed("ba", "terminationDeniedCause")),
    ])
}
