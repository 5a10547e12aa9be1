//! Findings on the order of a call's messages. Each rule words its own, since it names two messages.

codes! {
    family 7;
    TC_ID_CHANGED: Warning "tc-id-changed", "",
        "Inferred from Q.773: the first backward Continue fixes a dialogue's pair of ids";
    TC_AFTER_END: Warning "tc-after-end", "",
        "TS 29.078 14.1.1.3: a side sends no Continue after its own End or Abort";
    TC_RESPONSE_MISSING: Warning "tc-response-missing", "",
        "Q.774 3.2.2: the first reply to a dialogue request has a dialogue response";
    TC_DIALOGUE_EXTRA: Warning "tc-dialogue-extra", "",
        "Q.774 3.2.2: of the Continues and Ends, only the first reply to a dialogue request has a dialogue PDU";
    TC_INVOKE_DUPLICATE: Warning "tc-invoke-duplicate", "",
        "TS 29.078 14.1.1.4.3: the invokes of one message have different ids";
    TC_ANSWER_UNKNOWN: Warning "tc-answer-unknown", "",
        "TS 29.078 14.1.1.4.2: a result or an error names an invoke of the peer";
    TC_ANSWER_TWICE: Warning "tc-answer-twice", "",
        "Inferred from what stacks do: an invoke has one final answer";
    TC_ANSWER_CLASS: Warning "tc-answer-class", "",
        "TS 29.078 14.1.1.4.1: only classes 1 and 3 have a result, and only 1 and 2 an error";
    TC_ANSWER_OPERATION: Warning "tc-answer-operation", "",
        "TS 29.078 14.1.1.4.2: a result names the operation that was invoked";
    TC_LINK: Warning "tc-link", "",
        "TS 29.078 14.1.1.4.1: a linked id names an invoke of the peer, and that of specializedResourceReport an announcement or a prompt";
    OP_DIRECTION: Warning "op-direction", "",
        "Q.1228 and Q.1238 contracts, TS 29.078 11: each role invokes only its own operations";
    OP_OPENING: Warning "op-opening", "",
        "Q.1228 and Q.1238 contracts, TS 29.078 14.1.2.1: only certain operations open a dialogue";
    OP_INITIAL_AGAIN: Warning "op-initial-again", "",
        "TS 29.078 14.1.2.1.1: a dialogue has one initialDP or assistRequestInstructions";
    OP_ASSIST: Warning "op-assist", "",
        "Q.1228 and Q.1238 contracts: an assist or SRF context has no connect, establishTemporaryConnection or requestReportBCSMEvent";
    FSM_NOT_WAITING: Warning "fsm-not-waiting", "",
        "TS 29.078 11.9.2.1 and 11.11.2.1: the SCF resumes only a call that waits for instructions";
    FSM_AFTER_RELEASE: Warning "fsm-after-release", "",
        "TS 29.078 11.26.2.1: after releasing the whole call, the SCF does not route, arm, request or connect a resource";
    FSM_IDLE: Warning "fsm-idle", "",
        "TS 29.078 11.9.2.1, Q.1219 A.3: a call that is resumed with nothing armed or requested leaves the SSF idle";
    EDP_NOT_ARMED: Warning "edp-not-armed", "",
        "TS 29.078 11.18.2.1: an event is reported only if it was armed on that leg";
    EDP_SPENT: Warning "edp-spent", "",
        "TS 29.078 11.27.2.1, Q.1237 6.4.1.1: reporting an event disarms it";
    EDP_MODE: Warning "edp-mode", "",
        "TS 29.078 11.27.1, Q.1219 A.2.2.3: interrupted asks for a request, and notifyAndContinue for a notification";
    EDP_LEG_GONE: Warning "edp-leg-gone", "",
        "TS 29.078 11.27.2.1: the release of a leg disarms its events";
    DP_AFTER_ANSWER: Warning "dp-after-answer", "",
        "Q.1237 6.3.2: busy, no answer, route failure, seizure and acceptance come before answer";
    DP_SUSPENDED: Warning "dp-suspended", "",
        "Inferred from Q.1237 6.3.2: a call that is suspended before routing meets no answer, busy or no answer";
    REPORT_UNASKED: Warning "report-unasked", "",
        "TS 29.078 11.3 and 11.6: a report of charging or of call information follows a request";
    REPORT_TWICE: Warning "report-twice", "",
        "TS 29.078 11.6.2.1: a callInformationRequest gets one report a leg";
    REPORT_OUTSTANDING: Note "report-outstanding", "",
        "A dialogue may end before a requested report, but the SCF then lacks the time used or the call's information";
    UI_NO_RESOURCE: Warning "ui-no-resource", "",
        "Q.1219 6.5.3.4, TS 29.078 11.23.2.1: an announcement, a prompt or a script needs a connection to a resource";
    UI_NOT_CONNECTED: Warning "ui-not-connected", "",
        "TS 29.078 11.13.2.1: disconnectForwardConnection needs a connection to a resource";
    UI_REPORT_UNASKED: Warning "ui-report-unasked", "",
        "TS 29.078 11.30.1: specializedResourceReport follows an announcement or a prompt that did not decline it";
    UI_CANCEL: Warning "ui-cancel", "",
        "TS 29.078 10.1.1: cancel names an SRF or status operation of its sender";
    CPH_UNKNOWN_LEG: Warning "cph-unknown-leg", "",
        "Q.1228 A.2.2.2.7, TS 29.078 10.1.15: a leg is created before it is split, moved or disconnected";
    CPH_UNKNOWN_SEGMENT: Warning "cph-unknown-segment", "",
        "Q.1228 A.2.1.3, TS 29.078 10.1.16: a call segment exists from its creation until it is merged away";
    CAMEL_NOT_WAITING: Warning "camel-not-waiting", "",
        "TS 29.078 11: connectToResource, callInformationRequest and arming as interrupted need a call that waits for instructions";
    CAMEL_RELEASE_IN_INTERACTION: Warning "camel-release-in-interaction", "",
        "TS 29.078 11.26: the SCF disconnects a resource before it releases the call";
    CAMEL_PERIOD_PENDING: Warning "camel-period-pending", "",
        "TS 29.078 11.2: a leg has one call period pending";
    CAMEL_EVENT_LEG: Warning "camel-event-leg", "",
        "TS 29.078 11.27: abandon is armed on leg 1, and the events of a called party on another";
    CAMEL_CONTEXT_CHANGED: Warning "camel-context-changed", "",
        "TS 29.078 14.1: the reply that accepts a dialogue repeats its context";
    CAMEL_UNLINKED: Warning "camel-unlinked", "",
        "TS 29.078 14.1: specializedResourceReport is linked to its announcement or prompt";
    CAMEL_ERROR_NOT_IN_END: Warning "camel-error-not-in-end", "",
        "TS 29.078 14.1: in call control the SCF sends an error in an End";
    B_NO_IAA: Warning "b-no-iaa", "",
        "Inferred from Q.2763 Table 20: IAA comes before ACM, CPG and ANM";
    B_DIRECTION: Warning "b-direction", "",
        "Inferred from Q.764: the called side sends IAA, IAR, ACM and ANM, and the caller SAM";
    B_REPEAT: Warning "b-repeat", "",
        "Inferred from Q.764: a call has one IAA or IAR, then at most one ACM, then one ANM";
    B_SUSPEND: Warning "b-suspend", "",
        "Inferred from Q.764: SUS follows ANM, and RES a SUS from the same side";
    B_AFTER_RELEASE: Warning "b-after-release", "",
        "Inferred from Q.764: a side does not go on with a call after its own REL, RLC or IAR";
    B_RLC_UNASKED: Warning "b-rlc-unasked", "",
        "Inferred from Q.764: RLC answers the other side's REL";
    B_ACK_MISMATCH: Warning "b-ack-mismatch", "",
        "Inferred from Q.2763 Tables 14 to 25: each maintenance request has its own acknowledgement";
    CALL_TOO_LONG: Note "call-too-long", "",
        "The order of a call is checked over its first 512 operations, events or messages";
}
