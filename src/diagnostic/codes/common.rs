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
}
