//! Findings of TCAP. Faults in its encoding have the codes of BER.

codes! {
    family 4;
    TCAP_UNKNOWN_MESSAGE: Error "tcap-unknown-message",
        "{0:x} is not a TCAP message type",
        "Q.773: a message starts with 61 (Unidirectional), 62 (Begin), 64 (End), 65 (Continue) or 67 (Abort)";
    TCAP_ANSI: Error "tcap-ansi",
        "{0:x} starts a package of ANSI TCAP, which is another protocol",
        "Only ITU-T TCAP (Q.773) is read";
    TCAP_UNEXPECTED_ELEMENT: Error "tcap-unexpected-element",
        "{subject} has no place for an element with the tag {0:tag}",
        "Q.773: messages, dialogue PDUs and components hold only the elements of their definitions";
    TCAP_ELEMENT_ORDER: Error "tcap-element-order",
        "the element {subject} is out of order",
        "Q.773: the elements of a message or a dialogue PDU come in the order of its definition";
    TCAP_NO_COMPONENTS: Error "tcap-no-components",
        "the component portion is empty",
        "Q.773: a component portion holds at least one component, and is left out if there is none";
    TCAP_UNKNOWN_COMPONENT: Error "tcap-unknown-component",
        "{0:x} is not a component type",
        "Q.773: a component starts with A1 (invoke), A2 or A7 (result), A3 (error) or A4 (reject)";
    TCAP_UNEXPECTED_DIALOGUE: Warning "tcap-unexpected-dialogue",
        "a dialogue portion of the type {subject} does not belong in this message",
        "Q.774: a Begin has a request, a Continue or End a response, an Abort a response, an abort or the user's own syntax, and a Unidirectional its own PDU";
    TCAP_PROTOCOL_VERSION: Warning "tcap-protocol-version",
        "the protocol version does not offer version 1",
        "Q.773: version 1 is the first bit of the protocol version, and no other is defined";
    TCAP_EMPTY_RESULT: Warning "tcap-empty-result",
        "the component names an operation, but holds no result",
        "Q.773: the operation code and the result are sent together, or neither is";
}
