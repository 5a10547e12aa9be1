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
}
