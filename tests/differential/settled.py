"""Where the two may disagree on damaged octets, and what settles it."""

# ss7wire refuses these. pycrate can let them pass, as it stops at a length that overruns and drops the
# last element of a SEQUENCE unread if it does not expect it.
REFUSED = {
    "ber-overrun": "X.690 8.1.3.3: a length counts content that is there",
    "ber-truncated": "X.690 8.1.1: an element has a tag and a length",
    "ber-unterminated": "X.690 8.1.3.6: an indefinite length ends with two zeros",
    "ber-bad-tag": "X.690 8.1.2, 8.1.5: a tag is as short as can be, and UNIVERSAL 0 only ends contents",
    "ber-bad-oid": "X.690 8.19.2: no subidentifier starts with 80, and each has a last octet",
    "ber-content-length": "X.690 8.3.1, 8.4: an integer or an enumeration has at least one octet",
    "ber-duplicate-member": "X.690 8.9.2: one encoding for each member",
    "ber-trailing-octets": "X.690 8.14.3: an explicit tag holds one encoding",
    "ber-not-constructed": "X.690 8.9.1, 8.14.3: a SEQUENCE and an explicit tag are constructed",
    "ber-not-primitive": "X.690 8.2.1, 8.3.1, 8.8.1: a BOOLEAN, an INTEGER and a NULL are primitive",
    "ber-integer-too-large": "a limit of the library: an enumeration has at most 32 bits",
    "ber-out-of-range": "X.690 8.9.2: a member that is out of order is still of its type",
    "ber-wrong-size": "X.690 8.9.2: a member that is out of order is still of its type",
}

# ss7wire keeps these and says so. pycrate refuses them, or drops them.
KEPT = {
    "ber-unknown-extension": "X.680 52: an extensible type takes what a later version adds",
    "ber-unknown-member": "against X.690 8.9.2, so a warning",
    "ber-member-order": "against X.690 8.9.2, so a warning",
    "ber-unknown-enumeration": "against X.690 8.4 unless the type is extensible, so a warning",
    "ber-bad-character": "against X.690 8.23, so a warning",
    "ber-constructed-string": "against X.690 8.7.3.2, so a warning",
}

# CS-3 gives this error the code of requestedInfoError, which is how ss7wire reads that code.
SHADOWED = {"executionError"}


def of_ber(codes: list[str]) -> list[str]:
    """Leaves out what is found inside octet strings, which ASN.1 does not describe."""
    return [code for code in codes if code in KEPT]


def refused(code: str, is_written_back: bool) -> str:
    """`is_written_back`: pycrate's value gives the very octets again, so it passed over nothing."""
    # pycrate writes back an extension tagged UNIVERSAL 0, and a number of any size.
    if code not in REFUSED or (is_written_back and code not in ("ber-bad-tag", "ber-integer-too-large")):
        return f"FAULT: only ss7wire refuses this, with {code}"
    return f"refused by ss7wire alone, {code} ({REFUSED[code]})"


def kept(codes: list[str]) -> str:
    for code in of_ber(codes):
        return f"kept by ss7wire alone, {code} ({KEPT[code]})"
    return "FAULT: pycrate refuses this or reads it otherwise, and ss7wire finds nothing"
