//! Findings about B-ISUP messages and their parameters.

codes! {
    family 2;
    BISUP_MESSAGE_TOO_SHORT: Error "bisup-message-too-short",
        "the message has {0:octets}, but the shortest has {1}",
        "Q.2763 5: a message starts with its type, two octets of length and its compatibility information";
    BISUP_MESSAGE_OVERRUN: Error "bisup-message-overrun",
        "the message claims {0:octets}, but {1} remain",
        "Q.2763 6.2: the length counts the compatibility octets and the parameters";
    BISUP_TRAILING_OCTETS: Error "bisup-trailing-octets",
        "the message is followed by {0:octets} more",
        "Q.2763 6.2: the length reaches to the end of the message";
    BISUP_MESSAGE_TOO_LONG: Error "bisup-message-too-long",
        "the message would have {0:octets}, but its length field allows {1}",
        "Q.2763 6.2: the length is a 16-bit number, which leaves out the first three octets";
    BISUP_COMPATIBILITY_CUT: Error "bisup-compatibility-cut",
        "{subject} ends before its compatibility information does",
        "Q.2763 6.4 and 6.5: compatibility information is mandatory, and runs to the first octet with bit 8 set";
    BISUP_PARAMETER_CUT: Error "bisup-parameter-cut",
        "the message ends {0:octets} into the header of {subject}",
        "Q.2763 5.5: a parameter starts with its name and two octets of length, and no octet is left unused";
    BISUP_PARAMETER_OVERRUN: Error "bisup-parameter-overrun",
        "{subject} claims {0:octets}, but {1} remain",
        "Q.2763 6.3: the length counts the compatibility octets and the content";
    BISUP_UNKNOWN_MESSAGE: Note "bisup-unknown-message",
        "message type {0:x} is unknown: {subject}",
        "Q.2763 6.4: the compatibility information says what to do with a message that is not understood";
    BISUP_UNKNOWN_PARAMETER: Note "bisup-unknown-parameter",
        "parameter {0:x} is unknown: {subject}",
        "Q.2763 6.5: the compatibility information says what to do with a parameter that is not understood";
    BISUP_NAME_EXTENSION_MISSING: Warning "bisup-name-extension-missing",
        "parameter 0xFF has no content, so the second octet of its name is missing",
        "Q.2763 5.10: the name 0xFF continues in the first octet of the content";
    BISUP_UNEXPECTED_PARAMETER: Warning "bisup-unexpected-parameter",
        "this message does not take {subject}",
        "Q.2763 Tables 3 to 25 list the parameters of each message. An exchange treats any other as unknown";
    BISUP_REPEATED_PARAMETER: Warning "bisup-repeated-parameter",
        "{subject} comes more than once",
        "Q.2763 Tables 3 to 25: only the notification may be repeated";
    BISUP_MISSING_PARAMETER: Warning "bisup-missing-parameter",
        "this message needs {subject}, which is absent",
        "Q.2763 marks no parameter as mandatory, so the need is inferred from what the message is for";
    BISUP_PARAMETER_SHORT: Warning "bisup-parameter-short",
        "{subject} has {0:octets} of content, but the message's table gives at least {1}",
        "Q.2763 Tables 3 to 25 give the shortest length of each parameter";
    BISUP_PARAMETER_LONG: Warning "bisup-parameter-long",
        "{subject} has {0:octets} of content, but the message's table gives at most {1}",
        "Q.2763 Tables 3 to 25 give the longest length of each parameter";
    BISUP_OVER_BROADBAND_LIMIT: Warning "bisup-over-broadband-limit",
        "the message has {0:octets}, but broadband MTP carries at most {1}",
        "Q.2763 6.2: the layers below set the longest message";
    BISUP_OVER_NARROWBAND_LIMIT: Note "bisup-over-narrowband-limit",
        "the message has {0:octets}, but narrowband MTP carries at most {1}",
        "Q.2763 6.2: the layers below set the longest message. On a narrowband link, a longer one is segmented";
    BISUP_REPEATED_CELL_RATE: Warning "bisup-repeated-cell-rate",
        "cell rate identifier {0} comes more than once",
        "Q.2763 7.6: an identifier names one rate of the connection, so a second value is ambiguous";
    BISUP_NETWORK_IDENTITY: Warning "bisup-network-identity",
        "digit {0} of the network identity cannot be {1}",
        "Q.2763 7.23 and 7.35: the digits are decimal. The first is 0 for MLPP, and neither 1 nor 8 for a closed user group";
    BISUP_DISCARD_IN_REQUEST: Warning "bisup-discard-in-request",
        "the network discard indicator is set in a request",
        "Q.2763 7.57: only a response uses the network discard indicator";
    BISUP_REPEAT_INDICATOR: Warning "bisup-repeat-indicator",
        "there are {0:elements}, but the repeat indicator says that none is repeated",
        "Q.2763 7.11, 7.37 to 7.39 and 7.46: the repeat indicator is 1 where the element is repeated";
}
