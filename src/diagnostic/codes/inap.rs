//! Findings of INAP's operations. Those of its types are BER's.

codes! {
    family 5;
    INAP_MISSING_VALUE: Error "inap-missing-value",
        "{subject} needs a value, but its component has none",
        "An operation that has an argument, or an error that has a parameter, is sent with it";
    INAP_UNKNOWN_OPERATION: Warning "inap-unknown-operation",
        "{subject} is not one of this dialect's",
        "An operation that the dialect does not define cannot be read, so what it carries is kept raw";
    INAP_UNKNOWN_ERROR: Warning "inap-unknown-error",
        "{subject} is not one of this dialect's",
        "An error that the dialect does not define cannot be read, so what it carries is kept raw";
    INAP_UNEXPECTED_VALUE: Warning "inap-unexpected-value",
        "{subject} takes no value here, but its component has one",
        "The dialect gives this operation or error no such argument, result or parameter, so it is kept raw";
    INAP_RESULT_NOT_ALLOWED: Warning "inap-result-not-allowed",
        "{subject} returns no result, but this component is one",
        "Only an operation of class 1 or 3 reports its success";
    INAP_ERROR_NOT_ALLOWED: Warning "inap-error-not-allowed",
        "{subject} does not list error {0} among those it may return",
        "An operation may fail only with the errors that its definition lists";
    INAP_CRITICAL_EXTENSION: Note "inap-critical-extension",
        "this extension has the criticality abort",
        "A receiver that does not know an extension with the criticality abort must not carry out the operation";
    INAP_NOT_IN_PHASE: Warning "inap-not-in-phase",
        "{subject} is not in this phase of CAMEL",
        "A later phase adds this operation, member or value, and it is read as that phase has it. What phases 1 to 3 lack is known at second hand";
    INAP_NOT_IN_CONTEXT: Warning "inap-not-in-context",
        "{subject} is not an operation of this dialogue's application context",
        "An application context lists the operations that its dialogues may carry";
    INAP_AMBIGUOUS_MEMBER: Warning "inap-ambiguous-member",
        "this may be {subject}: no context tells the phase, so name it with --dialect",
        "Two phases of CAMEL give one tag to different members, and the octets fit both. The member is shown as the later phase has it";
    PROFILE_MISSING_MEMBER: Error "profile-missing-member",
        "{subject}",
        "The profile lists this member under `require`";
    PROFILE_FORBIDDEN_MEMBER: Error "profile-forbidden-member",
        "{subject}",
        "The profile lists this member under `forbid`";
    INAP_PROTECTED_VALUE: Note "inap-protected-value",
        "what {subject} carries is signed or encrypted, so it is kept raw",
        "Between SCFs and SDFs a value may be sent signed or encrypted (X.511). Neither it nor its signature is checked";
    INAP_BROKEN_CONDITION: Warning "inap-broken-condition",
        "{subject}",
        "Q.1237 (Tables 9 and 10) and the notes in ETSI's modules set conditions on members that their types do not show";
    INAP_TEXT_FOR_OCTETS: Error "inap-text-for-octets",
        "{subject} cannot hold this text: pack digits with a builder, such as CalledPartyNumber::builder",
        "A setter takes no text for a number or another string with a layout, and only ASCII for a character string";
    INAP_WRONG_LAYOUT: Error "inap-wrong-layout",
        "{subject} was given another kind of value than it holds",
        "A setter takes the content of its string, not a whole element or a number of another layout. Plain octets are not checked";
    INAP_WRONG_TYPE: Error "inap-wrong-type",
        "{subject} is not what the operation or error with code {0} carries",
        "A component is built with a type that some dialect gives its code. Plain octets and vendors' codes are not checked";
    INAP_NO_SUCH_MEMBER: Error "inap-no-such-member",
        "the type has no member called {subject}",
        "A program names a member as the standard does. A builder also takes its setter's name";
    INAP_WRONG_READING: Error "inap-wrong-reading",
        "{subject} is not of the type that was asked for",
        "A program asked for a value as a type that it is not";
}
