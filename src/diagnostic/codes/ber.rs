//! Findings of the Basic Encoding Rules, and of ASN.1 types read through them.

codes! {
    family 3;
    BER_TRUNCATED: Error "ber-truncated",
        "the octets end before an element's tag and length are complete",
        "X.690 8.1.1: an element is a tag, a length and the content";
    BER_OVERRUN: Error "ber-overrun",
        "{subject} claims {0:octets}, but {1} remain",
        "X.690 8.1.3: the length counts the content, which must lie inside its container";
    BER_BAD_TAG: Error "ber-bad-tag",
        "the tag that starts with {0:x} is malformed",
        "X.690 8.1.2: a tag number takes as few octets as it can (here at most four), and UNIVERSAL 0 only ends contents";
    BER_BAD_LENGTH: Error "ber-bad-length",
        "the length octet {0:x} is not allowed here",
        "X.690 8.1.3: 0xFF is reserved, and only a constructed element may have the indefinite length 0x80";
    BER_UNTERMINATED: Error "ber-unterminated",
        "{subject} has an indefinite length, but no end-of-contents octets",
        "X.690 8.1.3.6: content of indefinite length ends with 00 00";
    BER_TOO_DEEP: Error "ber-too-deep",
        "elements are nested deeper than the limit of {0}",
        "Nesting is limited so that no input can exhaust the stack or take more than linear time";
    BER_TOO_LONG: Error "ber-too-long",
        "{subject} has {0:octets}, more than the limit of {1}",
        "A TCAP message or an INAP value has at most 65,535 octets";
    BER_TRAILING_OCTETS: Error "ber-trailing-octets",
        "{subject} is followed by {0:octets} too many",
        "One value is one element, and an explicit tag wraps exactly one";
    BER_WRONG_TAG: Error "ber-wrong-tag",
        "{subject} has the tag {0:tag}, where {1:tag} belongs",
        "X.690 8.1.2: the tag is that of the value's type";
    BER_NOT_CONSTRUCTED: Error "ber-not-constructed",
        "{subject} is sent primitive, but must be constructed",
        "X.690 8.9 to 8.14: a SEQUENCE, a SET and an explicit tag, such as one on a CHOICE, have bit 6 of the tag set";
    BER_NOT_PRIMITIVE: Error "ber-not-primitive",
        "{subject} is sent constructed, but must be primitive",
        "X.690 8.2 to 8.8 and 8.19: bit 6 of the tag is clear for this type";
    BER_CONTENT_LENGTH: Error "ber-content-length",
        "{subject} has {0:octets} of content, which its type cannot have",
        "X.690 8.2, 8.3 and 8.8: a BOOLEAN has one octet, an INTEGER or ENUMERATED one or more, and a NULL none";
    BER_INTEGER_TOO_LARGE: Error "ber-integer-too-large",
        "{subject} is a number of {0:octets}, beyond the limit of {1} bits",
        "An INTEGER is read up to 64 bits, and an ENUMERATED up to 32";
    BER_BAD_OID: Error "ber-bad-oid",
        "{subject} is not a well-formed object identifier",
        "X.690 8.19: there are at least two arcs, each in as few octets as it can take (here at most 64 bits), the last with bit 8 clear";
    BER_BAD_BIT_STRING: Error "ber-bad-bit-string",
        "{subject} has a missing or impossible count of unused bits",
        "X.690 8.6: the first octet counts 0 to 7 unused bits, and is 0 in an empty string and in every segment but the last";
    BER_BAD_SEGMENT: Error "ber-bad-segment",
        "{subject} is sent constructed, but holds {0:tag} where a segment belongs",
        "X.690 8.6.4 and 8.7.3: a constructed string holds only strings with the universal tag";
    BER_MISSING_MEMBER: Error "ber-missing-member",
        "the mandatory member {subject} is missing",
        "X.690 8.9.2: every member is present unless it is OPTIONAL or has a DEFAULT";
    BER_DUPLICATE_MEMBER: Error "ber-duplicate-member",
        "the member {subject} comes twice",
        "X.690 8.9.2: each member comes once";
    BER_UNKNOWN_ALTERNATIVE: Error "ber-unknown-alternative",
        "{subject} has no alternative with the tag {0:tag}",
        "X.690 8.13: a CHOICE is encoded as one of its alternatives";
    BER_EMPTY_CHOICE: Error "ber-empty-choice",
        "{subject} holds no value",
        "X.690 8.13 and 8.14: a CHOICE, or an explicit tag, holds exactly one value";
    BER_SECOND_ALTERNATIVE: Error "ber-second-alternative",
        "{subject} was given more than one alternative",
        "X.690 8.13: a CHOICE is encoded as one of its alternatives";
    BER_OUT_OF_RANGE: Error "ber-out-of-range",
        "{subject} is {0}, beyond its bound of {1}",
        "X.680 51.4: the value lies in the range that its type gives";
    BER_WRONG_SIZE: Error "ber-wrong-size",
        "{subject} has a size of {0}, beyond its bound of {1}",
        "X.680 51.5: the number of octets, characters or items lies in the SIZE that the type gives";
    BER_SEGMENTED: Error "ber-segmented",
        "{subject} came in segments, so its {0:octets} must be gathered before they are read",
        "A borrowed view needs its octets in one run: lend it a buffer";
    BER_UNKNOWN_MEMBER: Warning "ber-unknown-member",
        "{subject} has no member {0:tag}, and is not extensible",
        "X.680 52: only a type with an extension marker may have members that the module does not list";
    BER_MEMBER_ORDER: Warning "ber-member-order",
        "the member {subject} is out of order",
        "X.690 8.9.2: the members of a SEQUENCE come in the order of its definition";
    BER_UNKNOWN_ENUMERATION: Warning "ber-unknown-enumeration",
        "{subject} is {0}, which its enumeration does not list",
        "X.680 20: an ENUMERATED takes one of its listed values";
    BER_PADDED_INTEGER: Warning "ber-padded-integer",
        "{subject} has a needless leading octet",
        "X.690 8.3.2: a number takes as few octets as it can";
    BER_BAD_CHARACTER: Warning "ber-bad-character",
        "{subject} holds the octet {0:x}, which is outside its alphabet",
        "X.680 41: each kind of character string has its own alphabet";
    BER_CONSTRUCTED_STRING: Warning "ber-constructed-string",
        "{subject} is an OCTET STRING sent constructed, with something other than segments inside",
        "X.690 8.7.3 allows only segments, but operators put their own ASN.1 here, so it is kept as it is";
    BER_UNKNOWN_EXTENSION: Note "ber-unknown-extension",
        "{subject} has the unknown extension {0:tag}",
        "X.680 52: an extensible type may have members that the module does not list, and they are kept";
    BER_INDEFINITE_LENGTH: Note "ber-indefinite-length",
        "{subject} has an indefinite length",
        "X.690 8.1.3.6: the sender may end constructed content with 00 00 and not count it";
    BER_PADDED_LENGTH: Note "ber-padded-length",
        "{subject} has a length in more octets than it needs",
        "X.690 8.1.3.5 allows a padded length, but Q.773 asks for the fewest octets in TCAP's own elements";
}
