//! Findings of the common formats.

codes! {
    family 1;
    INVALID_DIGIT: Error "invalid-digit",
        "character {0} of the digits is not one that {subject} can hold",
        "Address signals are written 0-9 and A-F; in a mobile network's numbers, 0-9, *, # and a-c";
    SPARE_DIGIT: Warning "spare-digit",
        "digit {0} of {subject} has the spare code {1:x}",
        "Each kind of number has its own set of address signals (Q.2763 7.15 e, 7.18 g)";
    WRONG_FILLER: Warning "wrong-filler",
        "the filler after the last digit is {0:x}, not 0",
        "An odd number of address signals is followed by the filler 0000 (Q.2763 7.15 f)";
    ODD_WITHOUT_DIGITS: Warning "odd-without-digits",
        "{subject} claims an odd number of digits, but has none",
        "The odd/even indicator counts the address signals that follow (Q.2763 7.15 a)";
    ADDRESS_NOT_AVAILABLE: Warning "address-not-available",
        "the address is marked as not available, which disagrees with its {subject}",
        "A number whose address is not available has no digits, and 0 for its nature and plan (Q.2763 7.18, 7.25)";
    BELOW_RANGE: Warning "below-range",
        "{subject} is {0}, but should be at least {1}",
        "The standard allows fewer values than the field can hold";
    ABOVE_RANGE: Warning "above-range",
        "{subject} is {0}, but should be at most {1}",
        "The standard allows fewer values than the field can hold";
    NOT_DECIMAL: Error "not-decimal",
        "{subject} has the octet {0:x}, which is not two decimal digits",
        "Dates and times are written in BCD";
    INVALID_OCTET: Error "invalid-octet",
        "{subject} cannot have the octet {0:x} here",
        "A string that holds text, digits or an address takes only the octets that can spell one";
    WRONG_FORM: Error "wrong-form",
        "expected {subject}",
        "A builder writes a network, a position, a name or an address only from text of its form";
    OFF_SCALE: Error "off-scale",
        "{subject} cannot be {0}, but can be {1}",
        "The field counts in steps, and has no code for what lies between or beyond them";
    INVALID_TIME_ZONE: Error "invalid-time-zone",
        "an offset from UTC of {0} minutes cannot be written",
        "A time zone is a whole number of quarter hours, at most 79 either way";
    ENDLESS_GROUP: Error "endless-group",
        "an octet group of {subject} has not ended after {0:octets}",
        "Bit 8 is 1 in the last octet of a group, and a group has at most 8 octets";
    UNEXPECTED_OCTETS: Warning "unexpected-octets",
        "{subject} has {0:octets} for which its layout has no place",
        "Octets that are unknown, repeated, out of order or cut short are kept as they are";
    FIELD_NOT_APPLICABLE: Error "field-not-applicable",
        "{subject} does not go with the fields that were set before it",
        "A field that depends on a protocol, a rate or an AAL type is set after it, and only where it exists";
    FIELD_NEEDED: Error "field-needed",
        "{subject} must be set, because another field calls for it",
        "A multirate bearer has a rate multiplier, and the SNAP protocol identifier has an OUI and a PID";
    AAL_FIELD_MISSING: Warning "aal-field-missing",
        "the AAL parameters lack {subject}",
        "AAL 1 has a subtype and a rate, a rate of n times 64 or 8 kbit/s has a multiplier, and the two SDU sizes come together";
    AAL_FIELD_MISPLACED: Warning "aal-field-misplaced",
        "{subject} is no parameter of AAL type {0}",
        "Each AAL type has its own parameters";
    ELEMENT_OVERRUN: Error "element-overrun",
        "an information element claims {0:octets}, but {1} remain",
        "The length of a Q.2931 information element counts the octets after its 4-octet header";
    UNEXPECTED_ELEMENT: Warning "unexpected-element",
        "information element {0:x} is in a list of {subject} elements",
        "A B-ISUP parameter carries information elements of its own kind alone (Q.2763 7.11, 7.37 to 7.39, 7.46)";
    AAL_MULTIPLIER_UNUSED: Warning "aal-multiplier-unused",
        "the AAL parameters have a multiplier, but their rate takes none",
        "Only a rate of n times 64 or 8 kbit/s has a multiplier";
    SINGLE_REDIRECTION: Note "single-redirection",
        "the redirection counter is 1, so the second octet could be left out",
        "Q.2763 7.49: the second octet is omitted after a single redirection. With it goes the reason for that redirection";
}
