//! Call gapping and service filtering.

use super::Model;
use super::common::{CALLING, CAUSE, GENERIC_NUMBER, tone};
use crate::etsi_cs3::forms::{choice, integer, may, must, null, range, sequence, string};

pub fn add(model: &mut Model) {
    let called = || must("calledAddressValue", string("80", GENERIC_NUMBER));
    let key = |identifier| must("serviceKey", integer(identifier, 42));

    model.add("GapOnService", sequence("30", [key("80")]));
    // [0], [2], [3], [29] { [0], [1] }, [30] { [0] to [2] }.
    let calling = [
        must("callingAddressValue", string("80", GENERIC_NUMBER)),
        key("81"),
        may("locationNumber", string("82", CALLING)),
    ];
    let basic = choice([
        ("calledAddressValue", string("80", GENERIC_NUMBER)),
        ("gapOnService", model.implicit("a2", "GapOnService")),
        ("gapAllInTraffic", null("83")),
        ("calledAddressAndService", sequence("bd", [called(), key("81")])),
        ("callingAddressAndService", sequence("be", calling)),
    ]);
    model.add("BasicGapCriteria", basic.clone());
    // [0] around a CHOICE, [1].
    let compound = [must("basicGapCriteria", basic.explicit("a0")), may("scfID", string("81", "0102"))];
    model.add("CompoundCriteria", sequence("30", compound));
    // Neither alternative has a tag.
    model.add(
        "GapCriteria",
        choice([("basicGapCriteria", basic), ("compoundGapCriteria", model.untagged("CompoundCriteria"))]),
    );

    // [2], [30] { [0] to [3] }.
    let address = [
        called(),
        key("81"),
        may("callingAddressValue", string("82", GENERIC_NUMBER)),
        may("locationNumber", string("83", CALLING)),
    ];
    model.add(
        "FilteringCriteria",
        choice([("serviceKey", integer("82", 42)), ("addressAndService", sequence("be", address))]),
    );
    // [0] to [3], and [50] around a CHOICE of one [0]. numOfCounters is 100.
    let tariff = choice([("crgt", model.implicit("a0", "ChargingTariffInformation"))]);
    let treatment = [
        may("sFBillingChargingCharacteristics", string("80", "c0ffee")),
        may("informationToSend", choice([("tone", tone("a1"))]).explicit("a1")),
        may("maximumNumberOfCounters", range("82", 1, 100)),
        may("releaseCause", string("83", CAUSE)),
        may("sFTariffMessage", tariff.explicit("bf32")),
    ];
    model.add("FilteredCallTreatment", sequence("30", treatment));
}
