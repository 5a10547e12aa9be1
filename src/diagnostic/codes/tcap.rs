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
        "Q.774: a Begin has a request, a Continue or End a response or the user's own syntax, an Abort either of those or an abort, and a Unidirectional its own PDU";
    TCAP_PROTOCOL_VERSION: Warning "tcap-protocol-version",
        "the protocol version does not offer version 1",
        "Q.773: version 1 is the first bit of the protocol version, and no other is defined";
    TCAP_EMPTY_RESULT: Warning "tcap-empty-result",
        "the component names an operation, but holds no result",
        "Q.773: the operation code and the result are sent together, or neither is";
    TCAP_DIALOGUE_RESULT: Warning "tcap-dialogue-result",
        "the dialogue response has the wrong result for this {subject}",
        "Q.774: a response accepts the dialogue in a Continue or an End, and refuses it in an Abort";
    TCAP_NO_DIRECT_REFERENCE: Warning "tcap-no-direct-reference",
        "{subject} has no direct reference to name its abstract syntax",
        "Q.787 tests 2.2.2.5.5 and 2.2.2.5.7: the peer aborts a dialogue whose EXTERNAL has no direct reference";
    TCAP_INDIRECT_REFERENCE: Warning "tcap-indirect-reference",
        "the EXTERNAL has an indirect reference",
        "Q.787 tests 2.2.2.5.6 and 2.2.2.5.8: the peer aborts a dialogue whose EXTERNAL has an indirect reference";
    TCAP_CONSTRUCTED_STRING: Note "tcap-constructed-string",
        "{subject} is sent in segments",
        "X.690 allows a string in segments, but Q.773 asks for the primitive form in TCAP's own elements";
    TCAP_FOREIGN_COMPONENT: Error "tcap-foreign-component",
        "the component to replace is not one of this message's",
        "A program replaces only a component that the same message gave it";
}
