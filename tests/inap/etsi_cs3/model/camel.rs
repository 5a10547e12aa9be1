//! The types that the model takes from CAMEL.

use super::Model;
use super::common::{extensions, sending};
use crate::etsi_cs3::forms::{
    between, choice, default, fixed, flag, may, must, null, range, sequence, string,
};

pub fn add(model: &mut Model) {
    // 81: unknown type of number, E.164; then 15550123.
    model.add("CalledPartyBCDNumber", string("04", "8151551032"));
    // 2000-07-13 12:15:01, first digits in the low nibbles; 8 quarters of an hour east.
    model.add("TimeAndTimezone", fixed("04", "0200703121511080"));
    // 3D is the model's first example.
    model.add("NAOliInfo", fixed("04", "3d"));
    model.add("OCSIApplicable", null("05"));
    // [1].
    model.add(
        "InitialDPArgExtension",
        sequence("30", [may("gmscAddress", model.implicit("81", "ISDN-AddressString"))]),
    );
    // [0] and [1], each a LegType.
    model.add("SendingSideID", choice([("sendingSideID", fixed("80", "02"))]));
    model.add("ReceivingSideID", choice([("receivingSideID", fixed("81", "02"))]));
    advice_of_charge(model);
    durations(model);
    // [0] { [0], [1] around a CHOICE }.
    let record = [
        must("freeFormatData", between("80", "c0", &"ee".repeat(160))),
        default("partyToCharge", model.explicit("a1", "SendingSideID"), sending("a1", "01")),
    ];
    model.add(
        "CAMEL-FCIBillingChargingCharacteristics",
        choice([("fCIBCCCAMELsequence1", sequence("a0", record))]),
    );
}

fn advice_of_charge(model: &mut Model) {
    // e1 to e7 are [0] to [6]. The margin is lost, so they are optional.
    let elements =
        [("e1", "80"), ("e2", "81"), ("e3", "82"), ("e4", "83"), ("e5", "84"), ("e6", "85"), ("e7", "86")];
    model.add("CAI-GSM0224", sequence("30", elements.map(|(name, tag)| may(name, range(tag, 0, 8191)))));
    // [0] and [1], in all three.
    let subsequent = [
        must("cAI-GSM0224", model.implicit("a0", "CAI-GSM0224")),
        may("tariffSwitchInterval", range("81", 1, 86400)),
    ];
    model.add("AOCSubsequent", sequence("30", subsequent));
    let before = [
        must("aOCInitial", model.implicit("a0", "CAI-GSM0224")),
        may("aOCSubsequent", model.implicit("a1", "AOCSubsequent")),
    ];
    model.add("AOCBeforeAnswer", sequence("30", before));
    let advice = [
        ("aOCBeforeAnswer", model.implicit("a0", "AOCBeforeAnswer")),
        ("aOCAfterAnswer", model.implicit("a1", "AOCSubsequent")),
    ];
    model.add("CAMEL-SCIBillingChargingCharacteristics", choice(advice));
}

fn durations(model: &mut Model) {
    // [0] { [0] to [4] }. The margin after [2] is lost.
    let charging = [
        must("maxCallPeriodDuration", range("80", 1, 864_000)),
        default("releaseIfdurationExceeded", flag("81", true), flag("81", false)),
        may("tariffSwitchInterval", range("82", 1, 86400)),
        default("tone", flag("83", true), flag("83", false)),
        extensions("a4"),
    ];
    model.add(
        "CAMEL-AChBillingChargingCharacteristics",
        choice([("timeDurationCharging", sequence("a0", charging))]),
    );

    model.add("TimeIfNoTariffSwitch", range("02", 0, 864_000));
    // [0] and [1], in both.
    let switched = [
        must("timeSinceTariffSwitch", range("80", 0, 864_000)),
        may("tariffSwitchInterval", range("81", 1, 864_000)),
    ];
    model.add("TimeIfTariffSwitch", sequence("30", switched));
    let times = [
        ("timeIfNoTariffSwitch", model.implicit("80", "TimeIfNoTariffSwitch")),
        ("timeIfTariffSwitch", model.implicit("a1", "TimeIfTariffSwitch")),
    ];
    model.add("TimeInformation", choice(times));

    // [0] { [0] and [1] around CHOICEs, [2] to [4] }. The margin after [2] and [3] is lost.
    let result = [
        must("partyToCharge", model.explicit("a0", "ReceivingSideID")),
        must("timeInformation", model.explicit("a1", "TimeInformation")),
        default("callActive", flag("82", false), flag("82", true)),
        may("callReleasedAtTcpExpiry", null("83")),
        extensions("a4"),
    ];
    model.add("CAMEL-CallResult", choice([("timeDurationChargingResult", sequence("a0", result))]));
}
