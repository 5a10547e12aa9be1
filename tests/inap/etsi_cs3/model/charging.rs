//! Charging instructions and reports. Tags 50, 51 and 52 are 32, 33 and 34 in hex.

use serde_json::json;

use super::Model;
use super::common::{CAUSE, extensions, receiving, sending, tone};
use crate::etsi_cs3::forms::{
    Forms, choice, codes, default, fixed, flag, integer, literal, may, must, range, sequence, string,
};

pub fn add(model: &mut Model) {
    for name in
        ["AChBillingChargingCharacteristics", "SCIBillingChargingCharacteristics", "ChargedPartyNumber"]
    {
        model.add(name, string("04", "c0ffee"));
    }
    // [2], [50], [51].
    let addresses = [
        ("legID", sending("a2", "02")),
        ("srfCallSegment", integer("9f32", 3)),
        ("bNCF", sending("bf33", "02")),
    ];
    model.add("AChChargingAddress", choice(addresses));
    supervision(model);
    results(model);
    call_record(model);
    tariff_control(model);
    tariff_events(model);
}

fn no_currency(identifier: &str) -> Forms {
    codes(identifier, 0, "noIndication")
}

fn supervision(model: &mut Model) {
    // [1] { [0] to [2] }, [2] { [0], [1] }, [3].
    let money = [
        must("currencyFactor", range("80", 1, 999_999)),
        default("currencyScale", model.implicit("81", "CurrencyScale"), integer("81", 0)),
        default("currency", model.implicit("82", "Currency"), no_currency("82")),
    ];
    let time = [
        must("maximumDurationAllowed", range("80", 1, 864_000)),
        may("switchOverTime", range("81", 1, 86400)),
    ];
    let methods = [
        ("maximumTariffCurrency", sequence("a1", money)),
        ("maximumTimeDuration", sequence("a2", time)),
        ("maximumPulseUnits", fixed("83", "0100")),
    ];
    model.add("SupervisionMethod", choice(methods));

    // The next four number their members from [1] on.
    let warning = [
        must("durationBeforeLimitReached", range("81", 1, 255)),
        may("warningToSend", tone("a2")),
        may("warningDirection", sending("a3", "01")),
    ];
    model.add("WarningBeforeLimitReached", sequence("30", warning));
    // normalRelease is '839F'H.
    let release = [default("releaseCause", string("81", CAUSE), string("81", "839f"))];
    model.add("ReleaseWhenLimitReached", sequence("30", release));
    model.add("ReportConditions", sequence("30", [must("periodicReportInterval", range("81", 1, 32767))]));
    let supervision = [
        must("supervisionMethod", model.explicit("a1", "SupervisionMethod")),
        may("warningBeforeLimitReached", model.implicit("a2", "WarningBeforeLimitReached")),
        may("releaseWhenLimitReached", model.implicit("a3", "ReleaseWhenLimitReached")),
        may("reportConditions", model.implicit("a4", "ReportConditions")),
    ];
    model.add("CallSupervision", sequence("30", supervision));

    // [0] to [3], [52]. The text has no bare leg inside [2]: CS-2 and CAMEL send one.
    let bare_legs = choice([("sendingSideID", fixed("80", "01")), ("receivingSideID", fixed("81", "01"))]);
    let argument = [
        may("aChBillingChargingCharacteristics", model.implicit("80", "AChBillingChargingCharacteristics")),
        may("sendCalculationToSCPIndication", flag("81", true)),
        default(
            "aChChargingAddress",
            model.0["AChChargingAddress"].clone().or(bare_legs).explicit("a2"),
            choice([("legID", sending("a2", "01"))]).explicit("a2"),
        ),
        may("srfCallSegment", integer("9f32", 2)),
        may("bNCF", sending("bf33", "01")),
        extensions("a3"),
        may("callSupervision", model.implicit("bf34", "CallSupervision")),
    ];
    model.add("ApplyChargingArg", sequence("30", argument));
}

fn results(model: &mut Model) {
    // Costs, pulses and times number their members from [1] on.
    for (cost, pulses) in [("UsedCost", "UsedPulses"), ("NeededCost", "NeededPulses")] {
        let members = [
            must("usedCurrencyFactor", model.implicit("81", "CurrencyFactor")),
            may("usedScale", model.implicit("82", "CurrencyScale")),
            default("reportedCurrency", model.implicit("83", "Currency"), no_currency("83")),
        ];
        model.add(cost, sequence("30", members));
        model.add(pulses, sequence("30", [must("usedPulseUnits", fixed("81", "0100"))]));
    }
    let time = [
        must("usedDuration", range("81", 0, 864_000)),
        may("usedDurationAfterSwitchOverTime", range("82", 0, 864_000)),
    ];
    model.add("UsedTime", sequence("30", time));
    model.add(
        "ReportConditionInformation",
        codes("0a", 0, "intermediateReport finalReportCallReleased finalReportCallActive"),
    );

    // An untagged string, or [51] { [0] to [5] }, with CHOICEs inside [2], [3] and [4].
    let used = [
        ("cost", model.implicit("a1", "UsedCost")),
        ("time", model.implicit("a2", "UsedTime")),
        ("pulses", model.implicit("a3", "UsedPulses")),
    ];
    let needed =
        [("cost", model.implicit("a1", "NeededCost")), ("pulses", model.implicit("a2", "NeededPulses"))];
    let supervised = [
        may("callResult", string("80", "c0ffee")),
        may("reportConditionInformation", model.implicit("81", "ReportConditionInformation")),
        default(
            "aChChargingAddress",
            model.explicit("a2", "AChChargingAddress"),
            choice([("legID", receiving("a2", "01"))]).explicit("a2"),
        ),
        must("supervisionResult", choice(used).explicit("a3")),
        // Mandatory in the text, which leaves a call that is supervised by time nothing to send.
        may("minLimitNeeded", choice(needed).explicit("a4")),
        extensions("a5"),
    ];
    let result = choice([
        ("callResult", string("04", "c0ffee")),
        ("callSupervisionResult", sequence("bf33", supervised)),
    ]);
    model.add("ApplyChargingReportArg", result.clone());
    model.add("CallResult", result);
}

fn call_record(model: &mut Model) {
    let parties = "callingPartyNumber calledINNumber connectedNumber translatedNumber specialINNumber";
    model.add("ChargedParty", codes("0a", 0, parties));
    let records = "generateCallRecord appendDataToCallRecord overwriteDataForCallRecord noDataForCallRecord";
    model.add("INCallRecordType", codes("0a", 1, records));
    let tariffs = "notTakenIntoAccount takeIntoAccountNoAOC takeIntoAccountTranslateIntoAOC";
    model.add("TariffFromSuccExchange", codes("0a", 0, tariffs));
    // [2], [50].
    model.add(
        "ChargingAddress",
        choice([("leg", sending("a2", "02")), ("srfCallSegment", integer("9f32", 3))]),
    );
    // [0] and [1], in both.
    let party = [
        default("chargedParty", codes("80", 4, "specialINNumber"), codes("80", 0, "callingPartyNumber")),
        may("specialINNumber", model.implicit("81", "ChargedPartyNumber")),
    ];
    model.add("PartyToCharge", sequence("30", party));
    let indicator = [
        default(
            "iNCallRecordType",
            codes("80", 4, "noDataForCallRecord"),
            codes("80", 1, "generateCallRecord"),
        ),
        may("hotBillingRequired", flag("81", true)),
    ];
    model.add("INCallRecordIndicator", sequence("30", indicator));

    // An untagged string, or [51] { [0] to [7] }. [1] holds a CHOICE of CHOICEs.
    let charge = [
        ("sCFChargingTariff", model.explicit("a0", "ChargingTariff")),
        ("sCFAddOnCharge", model.explicit("a1", "AddOnCharge")),
    ];
    let record = [
        may("fCIBCC", string("80", "c0ffee")),
        may("chargeMessageFromSCF", choice(charge).explicit("a1")),
        default(
            "tariffFromSuccExchange",
            codes("82", 1, "takeIntoAccountNoAOC"),
            codes("82", 0, "notTakenIntoAccount"),
        ),
        may("freeFormatData", string("83", "0102")),
        default(
            "chargingAddress",
            model.explicit("a4", "ChargingAddress"),
            choice([("leg", sending("a2", "01"))]).explicit("a4"),
        ),
        may("partyToChargeIdentifier", model.implicit("a5", "PartyToCharge")),
        may("iNRecordIdentifier", model.implicit("a6", "INCallRecordIndicator")),
        extensions("a7"),
    ];
    let either =
        choice([("fCIBCCcs1", string("04", "c0ffee")), ("fCIBCCsequence", sequence("bf33", record))]);
    model.add("FurnishChargingInformationArg", either.clone());
    model.add("FCIBillingChargingCharacteristics", either);
}

fn tariff_control(model: &mut Model) {
    model.add("RelayChargesFromDestination", codes("0a", 0, "noIndication relay noRelay"));
    model.add("SSFdetermination", codes("0a", 0, "noDetermination destinationRoutingAddress calledInNumber"));
    // [0] and [1], in both. The scan has lost the first default.
    let relay = [
        default("relayChargesFromDestination", codes("80", 1, "relay"), codes("80", 0, "noIndication")),
        default("relayAOCfromDestination", flag("81", true), flag("81", false)),
    ];
    model.add("TariffInfoFromSuccExchangeSCI", sequence("30", relay));
    let control = [
        may("tariffInfoFromSuccExchangeSCI", model.implicit("a0", "TariffInfoFromSuccExchangeSCI")),
        default("sSFdetermination", codes("81", 2, "calledInNumber"), codes("81", 0, "noDetermination")),
    ];
    model.add("ChargingControlType", sequence("30", control));
    // [0] to [2], [50], [51].
    let argument = [
        may("sCIBillingChargingCharacteristics", model.implicit("80", "SCIBillingChargingCharacteristics")),
        must("partyToCharge", sending("a1", "01")),
        extensions("a2"),
        may("tariffMessage", model.explicit("bf32", "ChargingMessageType")),
        default(
            "chargingControl",
            model.implicit("bf33", "ChargingControlType"),
            literal("bf33", "a000", json!({"tariffInfoFromSuccExchangeSCI": {}})),
        ),
    ];
    model.add("SendChargingInformationArg", sequence("30", argument));
}

fn tariff_events(model: &mut Model) {
    let events = "chargingTariffInformation addOnchargingInformation chargingAcknowledgementInformation
        chargingAcknowledgeTimerExpired startCharging stopCharging";
    model.add("EventTypeTariff", codes("0a", 0, events));
    // [0] to [2], [50]. The end of the line of [0] is lost, so it follows `cs3`.
    let event = [
        must("eventTypeCharging", string("80", "01")),
        must("monitorMode", codes("81", 0, "interrupted")),
        may("legID", sending("a2", "02")),
        may("eventTypeTariff", model.implicit("9f32", "EventTypeTariff")),
    ];
    model.add("ChargingEvent", sequence("30", event));
    // [0] to [3], [30], [50], [51].
    let notification = [
        may("eventTypeCharging", string("80", "01")),
        may("eventSpecificInformationCharging", string("81", "c0ffee")),
        may("legID", receiving("a2", "02")),
        extensions("a3"),
        default("monitorMode", codes("9e", 0, "interrupted"), codes("9e", 1, "notifyAndContinue")),
        may("eventTypeTariff", model.implicit("9f32", "EventTypeTariff")),
        may("eventSpecificInformationTariff", model.explicit("bf33", "ChargingMessageType")),
    ];
    model.add("EventNotificationChargingArg", sequence("30", notification));
}
