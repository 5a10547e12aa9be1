//! What comes from call signalling or goes to it, and announcements.

use super::Model;
use super::common::{CALLED, GENERIC_DIGITS};
use crate::etsi_cs3::forms::{
    between, choice, codes, default, fixed, flag, integer, may, range, sequence, string,
};

pub fn add(model: &mut Model) {
    model.add("GlobalCallReference", string("04", "0102030405").but_not(string("04", "")));
    model.add("DestinationRoutingAddress", string("04", CALLED).list_of_at_most("30", 1));
    // Even, E.164, a national number; then 1555.
    model.add("RouteingNumber", string("04", "115155"));
    // The text's example, 1998-09-30 12:15:01, without and with its century.
    model.add("DateAndTime", between("04", "899003215110", "91899003215110"));
    // [0]: speech, 64 kbit/s, A-law. [1].
    let bearers =
        [("bearerCap", string("80", "8090a3").but_not(string("80", "80"))), ("tmr", fixed("81", "03"))];
    model.add("BearerCapability", choice(bearers));
    // [0] to [4], with the text's examples: 12:15, and 1993-09-30.
    let parts = [
        ("integer", range("80", 0, 2_147_483_647)),
        ("number", string("81", GENERIC_DIGITS)),
        ("time", fixed("82", "2151")),
        ("date", between("83", "399003", "91399003")),
        ("price", fixed("84", "00204905")),
    ];
    model.add("VariablePart", choice(parts));
    service_interaction(model);
}

fn service_interaction(model: &mut Model) {
    let indicator = |(name, identifier)| may(name, fixed(identifier, "01"));
    // [1] to [7].
    let forward = [
        ("conferenceTreatmentIndicator", "81"),
        ("callDiversionTreatmentIndicator", "82"),
        ("callOfferingTreatmentIndicator", "83"),
        ("callingPartyRestrictionIndicator", "84"),
        ("callWaitingTreatmentIndicator", "85"),
        ("holdTreatmentIndicator", "86"),
        ("ectTreatmentIndicator", "87"),
    ];
    model.add("ForwardServiceInteractionInd", sequence("30", forward.map(indicator)));
    // [1] to [4].
    let backward = [
        ("conferenceTreatmentIndicator", "81"),
        ("callCompletionTreatmentIndicator", "82"),
        ("holdTreatmentIndicator", "83"),
        ("ectTreatmentIndicator", "84"),
    ];
    model.add("BackwardServiceInteractionInd", sequence("30", backward.map(indicator)));
    model.add("SuspendTimer", range("02", -1, 120));
    // [0] to [11], [13].
    let treatments =
        "noINImpact presentationRestricted presentCalledINNumber presentCalledINNumberRestricted";
    let indicators = [
        may("forwardServiceInteractionInd", model.implicit("a0", "ForwardServiceInteractionInd")),
        may("backwardServiceInteractionInd", model.implicit("a1", "BackwardServiceInteractionInd")),
        may("bothwayThroughConnectionInd", codes("82", 0, "bothwayPathRequired bothwayPathNotRequired")),
        may("suspendTimer", integer("83", -1)),
        may("connectedNumberTreatmentInd", codes("84", 0, treatments)),
        may("suppressCallDiversionNotification", flag("85", true)),
        may("suppressCallTransferNotification", flag("86", false)),
        may("allowCdINNoPresentationInd", flag("87", true)),
        default("userDialogueDurationInd", flag("88", false), flag("88", true)),
        default("overrideLineRestrictions", flag("89", true), flag("89", false)),
        default("suppressVPNAPP", flag("8a", true), flag("8a", false)),
        may("calledINNumberOverriding", flag("8b", false)),
        // FALSE comes first, since the arguments that take this form have a CUG too.
        default("nonCUGCall", flag("8d", false).or(flag("8d", true)), flag("8d", false)),
    ];
    model.add("ServiceInteractionIndicatorsTwo", sequence("30", indicators));
}
