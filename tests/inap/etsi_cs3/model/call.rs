//! The arguments that start and route a call. Members stand in the text's order, which is not that
//! of their tags. The scan has lost most of their OPTIONALs.

use serde_json::json;

use super::Model;
use super::common::{
    CALLED, CALLING, CAUSE, FORWARD_INDICATORS, GENERIC_DIGITS, GENERIC_NUMBER, REDIRECTION,
    compatibility_response, extensions, generic_numbers, sending,
};
use crate::etsi_cs3::forms::{
    Member, choice, codes, default, fixed, flag, integer, literal, may, must, null, range, sequence, string,
};

pub fn add(model: &mut Model) {
    initial_dp(model);
    connect(model);
    continue_with_argument(model);
    initiate_call_attempt(model);

    // [4].
    model.add("CollectInformationArg", sequence("30", [extensions("a4")]));
    // [0], [6], [12], [16].
    let facility =
        [alerting("80"), extensions("a6"), interaction(model, "ac"), may("legID", sending("b0", "02"))];
    model.add("SelectFacilityArg", sequence("30", facility));
    // [0], [1], an untagged CHOICE of [2] and [7], [3] to [5], [30], [6], [50], [51].
    let temporary = [
        must("assistingSSPIPRoutingAddress", string("80", GENERIC_NUMBER)),
        may("correlationID", string("81", GENERIC_DIGITS)),
        may("partyToConnect", choice([("legID", sending("a2", "01")), ("callSegmentID", integer("87", 2))])),
        opaque("scfID", "83"),
        extensions("a4"),
        opaque("carrier", "85"),
        opaque("serviceInteractionIndicators", "9e"),
        interaction(model, "a6"),
        may("na-OliInfo", model.implicit("9f32", "NAOliInfo")),
        may("chargeNumber", string("9f33", CALLING)),
    ];
    model.add("EstablishTemporaryConnectionArg", sequence("30", temporary));
}

/// Provider 12, user group 34, and the national number 56.
const FORWARD_GVNS: &str = "01210143120365";

/// A string in which any octets will do.
fn opaque(name: &'static str, identifier: &str) -> Member {
    may(name, string(identifier, "010203"))
}

fn alerting(identifier: &str) -> Member {
    may("alertingPattern", fixed(identifier, "000040"))
}

fn category(identifier: &str) -> Member {
    may("callingPartysCategory", fixed(identifier, "0a"))
}

fn display(identifier: &str) -> Member {
    may("displayInformation", literal(identifier, "4869", "Hi"))
}

fn interaction(model: &Model, identifier: &str) -> Member {
    may("serviceInteractionIndicatorsTwo", model.implicit(identifier, "ServiceInteractionIndicatorsTwo"))
}

// [0], [2] to [5], [7] to [10], [12], [14], [15], [23] to [30], [17], [21], [22], [31] to [47], [50] to [59].
fn initial_dp(model: &mut Model) {
    let terminals = codes("8e", 0, "unknown dialPulse dtmf isdn isdnNoDtmf").or(codes("8e", 16, "spare"));
    let members = [
        must("serviceKey", range("80", 0, 2_147_483_647)),
        may("calledPartyNumber", string("82", CALLED)),
        may("callingPartyNumber", string("83", CALLING)),
        opaque("callingPartyBusinessGroupID", "84"),
        category("85"),
        may("cGEncountered", codes("87", 0, "noCGencountered manualCGencountered sCPOverload")),
        opaque("iPSSPCapabilities", "88"),
        opaque("iPAvailable", "89"),
        may("locationNumber", string("8a", CALLING)),
        may("originalCalledPartyID", string("8c", CALLED)),
        may("terminalType", terminals),
        extensions("af"),
        may("highLayerCompatibility", fixed("97", "9181")),
        opaque("serviceInteractionIndicators", "98"),
        may("additionalCallingPartyNumber", string("99", GENERIC_NUMBER)),
        may("forwardCallIndicators", fixed("9a", FORWARD_INDICATORS)),
        may("bearerCapability", model.explicit("bb", "BearerCapability")),
        may("eventTypeBCSM", model.implicit("9c", "EventTypeBCSM")),
        may("redirectingPartyID", string("9d", CALLED)),
        may("redirectionInformation", fixed("9e", REDIRECTION)),
        may("cause", string("91", CAUSE)),
        may("iSDNAccessRelatedInformation", string("95", "7d029181")),
        may("iNServiceCompatibilityIndication", literal("b6", "810109", json!([{"networkSpecific": 9}]))),
        generic_numbers("bf1f"),
        interaction(model, "bf20"),
        may("forwardGVNS", string("9f21", FORWARD_GVNS)),
        may("createdCallSegmentAssociation", integer("9f22", 2)),
        may("uSIServiceIndicator", choice([("local", string("04", "07"))]).explicit("bf23")),
        opaque("uSIInformation", "9f24"),
        opaque("carrier", "9f25"),
        may("cCSS", flag("9f26", true)),
        may("vPNIndicator", flag("9f27", false)),
        opaque("cNInfo", "9f28"),
        opaque("callReference", "9f29"),
        may("routeingNumber", model.implicit("9f2a", "RouteingNumber")),
        may("callingGeodeticLocation", string("9f2b", "0380200000400000")),
        may("globalCallReference", model.implicit("9f2c", "GlobalCallReference")),
        may("cug-Index", model.implicit("9f2d", "CUG-Index")),
        may("cug-Interlock", model.implicit("9f2e", "CUG-Interlock")),
        may("cug-OutgoingAccess", null("9f2f")),
        may("iMSI", model.implicit("9f32", "IMSI")),
        may("subscriberState", model.explicit("bf33", "SubscriberState")),
        may("locationInformation", model.implicit("bf34", "LocationInformation")),
        may("ext-basicServiceCode", model.explicit("bf35", "Ext-BasicServiceCode")),
        may("callReferenceNumber", model.implicit("9f36", "CallReferenceNumber")),
        may("mscAddress", model.implicit("9f37", "ISDN-AddressString")),
        may("calledPartyBCDNumber", model.implicit("9f38", "CalledPartyBCDNumber")),
        may("timeAndTimezone", model.implicit("9f39", "TimeAndTimezone")),
        may("gsm-ForwardingPending", null("9f3a")),
        may("initialDPArgExtension", model.implicit("bf3b", "InitialDPArgExtension")),
    ];
    model.add("InitialDPArg", sequence("30", members));
}

// [0] to [3], [5] to [8], [10], [11], [26] to [30], [12] to [24], [31], [32], [55] to [57].
fn connect(model: &mut Model) {
    let members = [
        must("destinationRoutingAddress", model.implicit("a0", "DestinationRoutingAddress")),
        alerting("81"),
        may("correlationID", string("82", GENERIC_DIGITS)),
        may("cutAndPaste", range("83", 0, 22)),
        may("iSDNAccessRelatedInformation", string("85", "7d029181")),
        may("originalCalledPartyID", string("86", CALLED)),
        may("routeList", string("04", "01").list_of_at_most("a7", 3)),
        opaque("scfID", "88"),
        extensions("aa"),
        opaque("carrier", "8b"),
        opaque("serviceInteractionIndicators", "9a"),
        may("callingPartyNumber", string("9b", CALLING)),
        category("9c"),
        may("redirectingPartyID", string("9d", CALLED)),
        may("redirectionInformation", fixed("9e", REDIRECTION)),
        display("8c"),
        may("forwardCallIndicators", fixed("8d", FORWARD_INDICATORS)),
        generic_numbers("ae"),
        interaction(model, "af"),
        compatibility_response("b0"),
        may("forwardGVNS", string("91", FORWARD_GVNS)),
        may("backwardGVNS", string("92", "81")),
        may("chargeNumber", string("93", CALLING)),
        may("callSegmentID", integer("94", 2)),
        may("legToBeCreated", sending("b5", "03")),
        opaque("sDSSinformation", "96"),
        may("calledDirectoryNumber", string("97", CALLED)),
        may("bearerCapability", model.explicit("b8", "BearerCapability")),
        may("cug-Interlock", model.implicit("9f1f", "CUG-Interlock")),
        may("cug-OutgoingAccess", null("9f20")),
        may("suppressionOfAnnouncement", null("9f37")),
        may("oCSIApplicable", null("9f38")),
        may("na-OliInfo", model.implicit("9f39", "NAOliInfo")),
    ];
    model.add("ConnectArg", sequence("30", members));
}

// An untagged CHOICE of [0] and [9], [1] to [8], [19], [10] to [18], [50], [52], [55], [56].
fn continue_with_argument(model: &mut Model) {
    let members = [
        default("legorCSID", choice([("csID", integer("89", 2))]), choice([("legID", sending("a0", "01"))])),
        alerting("81"),
        opaque("genericName", "82"),
        compatibility_response("a3"),
        may("forwardGVNS", string("84", FORWARD_GVNS)),
        may("backwardGVNS", string("85", "81")),
        extensions("a6"),
        interaction(model, "a7"),
        opaque("sDSSinformation", "88"),
        may("iSDNAccessRelatedInformation", string("93", "7d029181")),
        may("originalCalledPartyID", string("8a", CALLED)),
        may("callingPartyNumber", string("8b", CALLING)),
        category("8c"),
        may("redirectingPartyID", string("8d", CALLED)),
        may("redirectionInformation", fixed("8e", REDIRECTION)),
        may("forwardCallIndicators", fixed("8f", FORWARD_INDICATORS)),
        generic_numbers("b0"),
        may("cug-Interlock", model.implicit("91", "CUG-Interlock")),
        may("cug-OutgoingAccess", null("92")),
        may("chargeNumber", string("9f32", CALLING)),
        opaque("carrier", "9f34"),
        may("suppressionOfAnnouncement", null("9f37")),
        may("na-OliInfo", model.implicit("9f38", "NAOliInfo")),
    ];
    model.add("ContinueWithArgumentArg", sequence("30", members));
}

// [0] to [2], [4], [29], [30], [5] to [25].
fn initiate_call_attempt(model: &mut Model) {
    let members = [
        must("destinationRoutingAddress", model.implicit("a0", "DestinationRoutingAddress")),
        alerting("81"),
        may("iSDNAccessRelatedInformation", string("82", "7d029181")),
        extensions("a4"),
        opaque("serviceInteractionIndicators", "9d"),
        may("callingPartyNumber", string("9e", CALLING)),
        default("legToBeCreated", sending("a5", "03"), sending("a5", "01")),
        default("newCallSegment", integer("86", 2), integer("86", 1)),
        compatibility_response("a7"),
        interaction(model, "a8"),
        opaque("carrier", "89"),
        may("correlationID", string("8a", GENERIC_DIGITS)),
        opaque("scfID", "8b"),
        opaque("callReference", "8c"),
        may("calledDirectoryNumber", string("8d", CALLED)),
        may("originalCalledPartyID", string("8e", CALLED)),
        category("8f"),
        may("redirectingPartyID", string("90", CALLED)),
        may("redirectionInformation", fixed("91", REDIRECTION)),
        display("92"),
        may("forwardCallIndicators", fixed("93", FORWARD_INDICATORS)),
        generic_numbers("b4"),
        may("forwardGVNS", string("95", FORWARD_GVNS)),
        may("bearerCapability", model.explicit("b6", "BearerCapability")),
        may("globalCallReference", model.implicit("97", "GlobalCallReference")),
        may("cug-Interlock", model.implicit("98", "CUG-Interlock")),
        may("cug-OutgoingAccess", null("99")),
    ];
    model.add("InitiateCallAttemptArg", sequence("30", members));
}
