//! Findings of the transport formats.

codes! {
    family 6;
    TRANSPORT_TOO_SHORT: Error "transport-too-short",
        "{subject} has {0:octets}, but needs at least {1}",
        "A header must hold all of its fixed fields";
    TRANSPORT_OVERRUN: Error "transport-overrun",
        "{subject} claims {0:octets}, but there is room for {1}",
        "A length must stay inside what carries it";
    MTP2_LENGTH: Error "mtp2-length",
        "the MTP2 length indicator is {0}, but the header is followed by {1:octets}",
        "Q.703 2.3.3: the indicator counts the octets between itself and the check bits, and stops at 63";
    SCCP_NOT_UNITDATA: Error "sccp-not-unitdata",
        "SCCP message type {0:x} is not UDT, XUDT, LUDT or one of their returns",
        "Q.713 table 1: only the connectionless messages carry TCAP";
    SCCP_POINTER: Error "sccp-pointer",
        "the pointer to the {subject} is {0}, which leads to no parameter",
        "Q.713 2.3: a pointer counts from itself to a parameter that lies after the pointers and inside the message";
    SIGTRAN_VERSION: Error "sigtran-version",
        "the SIGTRAN version is {0}, not 1",
        "RFC 4666 3.1.1: the common header starts with version 1";
    SIGTRAN_MISSING_PARAMETER: Error "sigtran-missing-parameter",
        "the message has no {subject} (tag {0:x})",
        "A SIGTRAN message that transfers data must hold its mandatory parameters";
    SSCOP_ALIGNMENT: Error "sscop-alignment",
        "the SSCOP PDU has {0:octets}, which is no multiple of 4",
        "Q.2110 7.2: a PDU is padded to whole 32-bit words";
    SIGTRAN_REPEATED_DATA: Error "sigtran-repeated-data",
        "the SUA message has a second data parameter",
        "RFC 3868 3.2.1: a connectionless message has one data parameter";
    SCCP_NOT_RETURNABLE: Error "sccp-not-returnable",
        "the message did not ask to be returned",
        "Q.714 4.2: a message goes back only if it asks for that, and a return never does";
    SCCP_ADDRESS_FORM: Error "sccp-address-form",
        "{subject} cannot be written as an SCCP address",
        "Q.713 3.4: an address starts with its indicator, and a title holds address signals";
}
