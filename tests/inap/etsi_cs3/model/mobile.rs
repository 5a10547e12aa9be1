//! The types that the model takes from MAP.

use super::Model;
use crate::etsi_cs3::forms::{between, choice, codes, fixed, null, range, string};

pub fn add(model: &mut Model) {
    // SIZE (1..20) and (1..9). 91 is an international E.164 number; digits follow, low nibble first.
    model.add("AddressString", between("04", "91", &format!("915155{}", "10".repeat(17))));
    model.add("ISDN-AddressString", between("04", "91", "9151551032547698f0"));
    model.add("TBCD-STRING", string("04", "2143f5"));
    // SIZE (3..8): test network 001 01.
    model.add("IMSI", between("04", "000111", "00010121436587f9"));
    // The model has an INTEGER here, for its tool; MAP has OCTET STRING (SIZE (1..8)).
    model.add("CallReferenceNumber", between("04", "01", "0102030405060708"));
    // A MAP SEQUENCE, here with an age of 1 minute. The model has an OCTET STRING, for its tool.
    model.add("LocationInformation", string("30", "020101"));
    model.add("CUG-Index", range("02", 0, 32767));
    model.add("CUG-Interlock", fixed("04", "15550001"));
    model.add("SuppressionOfAnnouncement", null("05"));
    // [2] of SIZE (1); [3] of any size.
    model.add(
        "Ext-BasicServiceCode",
        choice([
            ("bearerService", between("82", "1a", "1a00000000")),
            ("teleService", between("83", "11", "1100000000")),
        ]),
    );
    model.add("NotReachableReason", codes("0a", 0, "msPurged imsiDetached restrictedArea notRegistered"));
    // [0], [1], an untagged ENUMERATED, [2].
    model.add(
        "SubscriberState",
        choice([
            ("assumedIdle", null("80")),
            ("camelBusy", null("81")),
            ("netDetNotReachable", model.untagged("NotReachableReason")),
            ("notProvidedFromVLR", null("82")),
        ]),
    );
}
