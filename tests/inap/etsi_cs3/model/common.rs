//! Values of the types that ETSI shares with `cs3`.

use serde_json::json;

use crate::etsi_cs3::forms::{Forms, Member, choice, literal, may, string};

/// Q.763: even, international; E.164; 15550123. Also an original called or a redirecting number.
pub const CALLED: &str = "041051551032";
/// Q.763: even, international; E.164, network provided; 15550199. Also a location number.
pub const CALLING: &str = "041351551099";
/// Q.763: qualifier 6, an additional calling number; then as `CALLING`.
pub const GENERIC_NUMBER: &str = "06041351551099";
/// Q.763: BCD, even; 1234.
pub const GENERIC_DIGITS: &str = "002143";
/// Q.850: from the user; cause 16.
pub const CAUSE: &str = "8090";
/// Q.763: call diverted; once, because the user is busy.
pub const REDIRECTION: &str = "0311";
/// Q.763: ISUP all the way; the caller's access is ISDN.
pub const FORWARD_INDICATORS: &str = "2001";

/// `LegID` as `sendingSideID [0]`, inside the tag that a CHOICE needs.
pub fn sending(identifier: &str, leg: &str) -> Forms {
    choice([("sendingSideID", string("80", leg))]).explicit(identifier)
}

/// `LegID` as `receivingSideID [1]`.
pub fn receiving(identifier: &str, leg: &str) -> Forms {
    choice([("receivingSideID", string("81", leg))]).explicit(identifier)
}

/// One `ExtensionField`: local code 1, and `[1]` around a NULL.
pub fn extensions(identifier: &str) -> Member {
    may(
        "extensions",
        literal(identifier, "3007 020101 a1020500", json!([{"type": {"local": 1}, "value": "0500"}])),
    )
}

/// `Tone` with `toneID [0]` 5.
pub fn tone(identifier: &str) -> Forms {
    literal(identifier, "800105", json!({"toneID": 5}))
}

/// `INServiceCompatibilityResponse`, a CHOICE, as `networkSpecific [1]` 9.
pub fn compatibility_response(identifier: &str) -> Member {
    may("iNServiceCompatibilityResponse", literal(identifier, "810109", json!({"networkSpecific": 9})))
}

/// `GenericNumbers`, a SET OF OCTET STRING.
pub fn generic_numbers(identifier: &str) -> Member {
    may("genericNumbers", string("04", GENERIC_NUMBER).list(identifier, 1))
}
