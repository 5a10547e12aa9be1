//! Flows that break each rule, and legal flows that come close. They are model-labelled.

/// In each, the last message is the one at fault. The number is that of the earlier one, from 1.
#[rustfmt::skip]
pub const WRONG: &[(&str, u64, &str)] = &[
    ("tc-id-changed", 2, "ssf begin initialDP; scf continue resource; scf continue otid=33 play"),
    ("tc-after-end", 3, "ssf begin initialDP; scf continue; scf abort; scf continue connect"),
    ("tc-response-missing", 1, "ssf begin request=0.0.17.1238.3.4.0 initialDP; scf end connect"),
    ("tc-dialogue-extra", 1, "ssf begin initialDP; scf end accept=0.0.17.1238.3.4.0 connect"),
    ("tc-dialogue-extra", 2, "ssf begin request=0.4.0.0.1.0.20.3; scf continue accept=0.4.0.0.1.0.20.3; scf end accept=0.4.0.0.1.0.20.3"),
    ("tc-invoke-duplicate", 1, "scf continue activityTest#5 connect#5"),
    ("tc-answer-unknown", 1, "ssf begin initialDP; scf end error#2"),
    ("tc-answer-twice", 3, "ssf begin initialDP; scf continue resource prompt; ssf continue digits#2; ssf continue error#2"),
    ("tc-answer-class", 2, "ssf begin initialDP; scf continue connect; ssf end result#1"),
    ("tc-answer-class", 2, "ssf begin initialDP; scf continue activityTest; ssf end error#1"),
    ("tc-answer-operation", 2, "ssf begin initialDP; scf continue activityTest; ssf continue digits#1"),
    ("tc-link", 1, "ssf begin initialDP; scf continue resource play; ssf continue played^9"),
    ("tc-link", 2, "ssf begin initialDP; scf continue resource play; ssf continue played^1"),
    ("op-direction", 1, "ssf continue event:oAnswer/2/N; ssf continue connect"),
    ("op-direction", 1, "ssf begin request=0.0.17.1238.3.4.0 initiateCallAttempt"),
    ("op-opening", 1, "scf begin connect"),
    ("op-initial-again", 1, "ssf begin initialDP; scf continue resource; ssf continue assist"),
    ("op-assist", 1, "ssf begin request=0.0.17.1238.3.14.0 assist; scf end accept=0.0.17.1238.3.14.0 connect"),
    ("fsm-not-waiting", 2, "ssf begin initialDP; scf continue arm:oAnswer/2/N connect; ssf continue event:oAnswer/2/N; scf end continue"),
    ("fsm-not-waiting", 1, r#"ssf begin initialDP:{"miscCallInfo":{"messageType":"notification"}}; scf end connect"#),
    ("fsm-after-release", 2, "ssf begin initialDP; scf continue release; scf end charge"),
    ("fsm-idle", 2, "ssf begin initialDP; scf continue continue; scf continue resource"),
    ("edp-not-armed", 2, "ssf begin initialDP; scf continue arm:oDisconnect/1/N connect; ssf end event:oDisconnect/2/N"),
    ("edp-not-armed", 1, "ssf begin initialDP; scf continue arm:oAnswer/2/T connect; ssf end event:oAnswer/2/N"),
    ("edp-spent", 3, "ssf begin initialDP; scf continue arm:oAnswer/-/N connect; ssf continue event:oAnswer/-/N; ssf end event:oAnswer/-/N"),
    ("edp-mode", 2, "ssf begin initialDP; scf continue arm:oAnswer/2/N connect; ssf continue event:oAnswer/2/R"),
    ("edp-mode", 2, "ssf begin initialDP; scf continue arm:oNoAnswer/2/R connect; ssf continue event:oNoAnswer/2/N"),
    ("edp-leg-gone", 3, "ssf begin initialDP; scf continue arm:oNoAnswer/2/R arm:oDisconnect/2/N connect; ssf continue event:oNoAnswer/2/R; \
        scf continue connect; ssf end event:oDisconnect/2/N"),
    ("dp-after-answer", 3, "ssf begin initialDP; scf continue arm:tAnswer/2/N arm:tBusy/2/N continue; ssf continue event:tAnswer/2/N; \
        ssf end event:tBusy/2/N"),
    ("dp-suspended", 1, "ssf begin initialDP; scf continue arm:oCalledPartyBusy/2/N; ssf continue event:oCalledPartyBusy/2/N"),
    ("report-unasked", 1, "ssf begin initialDP; scf continue ask connect; ssf end charged"),
    ("report-twice", 3, "ssf begin initialDP; scf continue ask connect; ssf continue tell; ssf end tell"),
    ("ui-no-resource", 3, "ssf begin initialDP; scf continue resource play; scf continue disconnect; scf continue prompt"),
    ("ui-not-connected", 1, "ssf begin initialDP; scf end disconnect connect"),
    ("ui-report-unasked", 1, "ssf begin initialDP; scf continue resource; ssf continue played"),
    ("ui-report-unasked", 2, "ssf begin initialDP; scf continue resource play-quietly; ssf continue played^2"),
    ("ui-cancel", 2, r#"ssf begin initialDP; scf continue resource play; scf continue cancel:{"invokeID":1}"#),
    ("cph-unknown-leg", 1, r#"ssf begin initialDP; scf continue moveLeg:{"legIDToMove":{"sendingSideID":"03"}}"#),
    ("cph-unknown-segment", 3, r#"ssf begin initialDP; scf continue splitLeg:{"legToBeSplit":{"sendingSideID":"02"},"newCallSegment":2};
        scf continue mergeCallSegments:{"sourceCallSegment":2}; scf continue mergeCallSegments:{"sourceCallSegment":2}"#),
    ("camel-not-waiting", 2, "camel2: ssf begin initialDP; scf continue arm:oAnswer/2/N continue; scf continue arm:oDisconnect/1/R"),
    ("camel-not-waiting", 2, "camel2: ssf begin initialDP; scf continue arm:oAnswer/2/N continue; scf continue resource"),
    ("camel-release-in-interaction", 2, r#"camel2: ssf begin initialDP; scf continue resource play; scf end releaseCall:{"allCallSegments":"8090"}"#),
    ("camel-period-pending", 2, "camel2: ssf begin initialDP; scf continue grant continue; scf continue grant"),
    ("camel-event-leg", 2, "camel2: ssf begin initialDP; scf continue arm:oAnswer/1/N continue"),
    ("camel-event-leg", 2, "camel2: ssf begin initialDP; scf continue arm:oAbandon/2/N continue"),
    ("camel-context-changed", 1, "camel2: ssf begin request=0.4.0.0.1.0.50.1 initialDP; scf end accept=0.4.0.0.1.0.50.0 continue"),
    ("camel-unlinked", 2, "camel2: ssf begin initialDP; scf continue resource play; ssf continue played"),
    ("camel-error-not-in-end", 1, "camel2: ssf begin initialDP; scf continue error#1"),
    ("op-opening", 1, r#"camel4: scf begin callGap:{"gapCriteria":{"basicGapCriteria":{"gapOnService":{"serviceKey":7}}},"gapIndicators":{"duration":1,"gapInterval":1}}"#),
    ("op-opening", 1, "camel4: scf begin continueSMS"),
    ("op-direction", 1, r#"camel4: ssf begin initialDPSMS:{"serviceKey":7}; ssf continue continueSMS"#),
    ("op-initial-again", 1, r#"camel4: ssf begin initialDPSMS:{"serviceKey":7}; scf continue; ssf continue initialDPSMS:{"serviceKey":7}"#),
    ("op-direction", 1, r#"camel4: scf begin activityTestGPRS; ssf continue result#1 cancelGPRS:{}"#),
    ("tc-answer-class", 2, r#"camel4: ssf begin initialDPSMS:{"serviceKey":7}; scf continue continueSMS; ssf end error#1"#),
    ("b-no-iaa", 1, "a IAM; b ANM"),
    ("b-direction", 1, "a IAM; b IAA; b SAM"),
    ("b-repeat", 3, "a IAM; b IAA; b ANM; b ANM 01"),
    ("b-repeat", 3, "a IAM; b IAA; b ACM; b ACM 01"),
    ("b-suspend", 1, "a IAM; b IAA; b ANM; b SUS; a RES"),
    ("b-suspend", 1, "a IAM; b IAA; b SUS"),
    ("b-after-release", 3, "a IAM; b IAA; a REL; a SAM"),
    ("b-rlc-unasked", 1, "a IAM; b IAA; a REL; a RLC"),
    ("b-ack-mismatch", 1, "a RSM; b BLA"),
];

#[rustfmt::skip]
pub const LEGAL: &[&str] = &[
    "ssf begin request=0.0.17.1238.3.4.0 initialDP; scf end accept=0.0.17.1238.3.4.0 connect charge",
    "ssf begin request=0.0.17.1238.3.4.0 initialDP; scf abort refuse=0.0.17.1228.2.3.4",
    "ssf begin initialDP; scf continue connect continue arm:oAnswer/2/N; ssf continue event:oAnswer/2/-; scf end",
    "scf begin initiateCallAttempt arm:oAnswer/1/R continue; ssf continue result#1 event:oAnswer/1/R; scf continue resource play; \
        ssf continue played^5; scf end release",
    // Follow-on calls, each with its own arming.
    "ssf begin initialDP; scf continue arm:oAnswer/2/N arm:oDisconnect/-/R connect; ssf continue event:oAnswer/2/N; \
        ssf continue event:oDisconnect/2/R; scf continue arm:oNoAnswer/2/R arm:oAnswer/2/N connect; ssf continue event:oNoAnswer/2/R; \
        scf continue arm:oAnswer/2/N connect; ssf continue event:oAnswer/2/N; ssf end event:oDisconnect/1/N",
    "ssf begin initialDP; scf continue arm:oMidCall/1/R continue; ssf continue event:oMidCall/1/R; scf continue continue; \
        ssf continue event:oMidCall/1/R; scf end continue",
    // Races.
    "ssf begin initialDP; scf continue arm:oAnswer/2/N connect; scf continue arm:oAnswer/2/T; scf end; ssf continue event:oAnswer/2/N; \
        scf abort cause=unrecognized_transaction_id",
    "ssf begin initialDP; scf continue arm:oDisconnect/1/R arm:oDisconnect/2/R continue; ssf continue event:oDisconnect/1/R; \
        ssf continue event:oDisconnect/2/R; scf continue continue; scf end continue",
    r#"ssf begin initialDP; scf continue resource prompt; scf continue cancel:{"invokeID":2} disconnect; ssf continue digits#2; scf end connect"#,
    "ssf begin initialDP; scf continue charge ask connect; scf continue release; ssf continue tell charged; ssf continue charged; scf end release",
    "ssf begin initialDP; scf continue activityTest#9; ssf continue result#9; scf continue resource prompt#9; ssf end digits#9",
    "ssf begin assist; scf continue play; ssf continue played^1; scf end disconnect",
    // What CAMEL forbids and INAP does not, and then CAMEL itself.
    "ssf begin initialDP; scf continue arm:oAnswer/1/N charge continue; scf continue arm:oDisconnect/1/R charge resource play; \
        ssf continue played; scf end release",
    "camel2: ssf begin request=0.4.0.0.1.0.50.1 initialDP; scf continue accept=0.4.0.0.1.0.50.1 resource prompt; ssf continue played^2; \
        ssf continue digits#2; scf continue disconnect grant arm:oDisconnect/1/R continue ask; ssf continue used; scf continue grant; ssf end used",
    r#"camel4: ssf begin initialDP; scf continue requestReportBCSMEvent:{"bcsmEvents":[{"eventTypeBCSM":"oAnswer","monitorMode":"notifyAndContinue","automaticRearm":null}]} continue;
        ssf continue event:oAnswer/2/N; ssf end event:oAnswer/2/N"#,
    r#"camel4: ssf begin request=0.4.0.0.1.23.3.61 initialDPSMS:{"serviceKey":7}; scf continue accept=0.4.0.0.1.23.3.61 continueSMS;
        ssf continue eventReportSMS:{"eventTypeSMS":"o-smsSubmission"}; scf end continueSMS"#,
    // A GPRS session goes on in one dialogue after another.
    r#"camel4: ssf begin request=0.4.0.0.1.21.3.50 eventReportGPRS:{"gPRSEventType":"detached"}; scf end accept=0.4.0.0.1.21.3.50 result#1 continueGPRS:{}"#,
    // After these, the call's state is anyone's guess.
    "ssf begin initialDP; scf continue connect; ssf continue error#1; scf end connect",
    "ssf begin initialDP; scf continue connect; ssf continue reject#1; scf end connect",
    "ssf begin request=1.2.826.0.1249.51.1.1.1.0.1 initialDP; scf continue accept=1.2.826.0.1249.51.1.1.1.0.1 continue; scf end play continue",
    r#"ssf begin initialDP; scf continue initiateCallAttempt:{"destinationRoutingAddress":["04105155"],"legToBeCreated":{"sendingSideID":"03"},"newCallSegment":2} continue;
        scf continue moveLeg:{"legIDToMove":{"sendingSideID":"03"}}; ssf continue result#3; scf end continue"#,
    "a IAM; b IAA; a SAM 0010; b CPG; b ACM; a SAM 0032; b ANM; a CPG 01; b SUS; a SUS; b RES; a REL; b RLC",
    "a IAM; b IAA; a REL; b ANM; b REL; a RLC; b RLC",
    "a IAM; b IAR",
    "a CCR; b CCRA; a CCE; b CCEA",
    "b UBL; a UBA",
];

/// Flows at the edge of a rule, with the codes of all their findings.
#[rustfmt::skip]
pub const EDGES: &[(&str, &str)] = &[
    ("tc-answer-unknown tc-link", "ssf begin initialDP; scf continue resource play; ssf continue error#8 error#9 played^7"),
    ("", "camel2: ssf begin initialDP; scf continue resource prompt; ssf continue error#2"),
    ("", "camel2: ssf begin initialDP; scf continue arm:oAbandon/-/N continue"),
    ("", "camel4: scf begin initiateCallAttempt arm:oAnswer/2/R"),
    ("", r#"camel2: ssf begin initialDP; scf continue resource play; scf continue disconnect; scf end releaseCall:{"allCallSegments":"8090"}"#),
    ("", r#"camel2: ssf begin initialDP; scf continue resource play; scf continue continue; scf end releaseCall:{"allCallSegments":"8090"}"#),
    ("", "camel2: ssf begin initialDP; scf continue grant arm:oNoAnswer/2/R continue; ssf continue event:oNoAnswer/2/-; \
        scf continue grant connect"),
    ("", "camel2: ssf begin initialDP; scf continue grant arm:oDisconnect/2/R continue; ssf continue event:oDisconnect/2/-; \
        scf continue grant connect"),
    ("", "ssf begin initialDP; scf continue arm:oDisconnect/-/N connect; ssf continue event:oDisconnect/-/N; ssf end event:oDisconnect/-/N"),
    ("edp-spent", "ssf begin initialDP; scf continue arm:oDisconnect/-/N connect; ssf continue event:oDisconnect/1/N; ssf end event:oDisconnect/1/N"),
    ("", r#"ssf begin initialDP; scf continue splitLeg:{"legToBeSplit":{"sendingSideID":"02"},"newCallSegment":2} arm:oAnswer/-/N connect;
        ssf continue event:oAnswer/-/N; ssf end event:oAnswer/-/N"#),
    ("", "ssf begin initialDP; scf continue arm:oAnswer/2/N resource; ssf continue event:oAnswer/2/N"),
    ("", "ssf begin initialDP; scf continue arm:oCalledPartyBusy/2/N release; ssf end event:oCalledPartyBusy/2/N"),
    ("", "ssf begin initialDP; scf continue arm:oAbandon/1/N resource play-quietly; ssf end event:oAbandon/1/N^3"),
    ("", r#"ssf begin initialDP; scf continue splitLeg:{"legToBeSplit":{"sendingSideID":"02"},"newCallSegment":2};
        scf continue mergeCallSegments:{"sourceCallSegment":1,"targetCallSegment":2}"#),
    ("", r#"ssf begin initialDP; scf continue splitLeg:{"legToBeSplit":{"sendingSideID":"02"},"newCallSegment":2} ask connect; ssf continue tell;
        ssf end tell"#),
    ("", "ssf begin initialDP; scf continue ask ask connect; ssf continue tell; ssf end tell"),
    ("report-unasked report-unasked", "ssf begin initialDP; scf continue arm:oAnswer/2/N connect; ssf continue tell; ssf end tell"),
    ("", "ssf begin request=1.2.826.0.1249.51.1.1.1.0.1 initialDP; scf continue accept=1.2.826.0.1249.51.1.1.1.0.1; ssf continue connect"),
    ("report-outstanding", "ssf begin initialDP; scf continue ask connect; scf end; ssf continue activityTest"),
    ("camel-period-pending", "camel2: ssf begin initialDP; scf continue grant arm:oAnswer/2/N continue; ssf continue event:oAnswer/2/N; scf continue grant"),
    ("edp-leg-gone", "ssf begin initialDP; scf continue arm:oNoAnswer/-/R arm:oAnswer/-/N connect; ssf continue event:oNoAnswer/-/R; \
        scf continue connect; ssf end event:oAnswer/-/N"),
    ("", "ssf begin initialDP; scf continue arm:oNoAnswer/2/R arm:oDisconnect/-/N connect; ssf continue event:oNoAnswer/2/R; \
        scf continue connect; ssf end event:oDisconnect/-/N"),
    ("", "ssf begin initialDP; scf continue arm:oAbandon/1/N; ssf end event:oAbandon/1/N"),
];

/// Flows, and the words for their last finding.
#[rustfmt::skip]
pub const SENTENCES: &[(&str, &str)] = &[
    (r#"ssf begin initialDP; scf continue mergeCallSegments:{"sourceCallSegment":2}"#,
        "mergeCallSegments names call segment 2 in message 2; message 1 opened the call, and no creation of that segment was seen before this"),
    ("ssf continue event:oAnswer/2/N; ssf continue connect",
        "connect from the SSF in message 2; message 1 showed which side that is, by eventReportBCSM"),
    ("ssf begin initialDP; scf continue; ssf continue initialDP initialDP",
        "initialDP in message 3; message 1 had initialDP already"),
    ("ssf begin initialDP; scf continue arm:oAnswer/2/N connect; ssf continue event:oAnswer/2/R",
        "oAnswer on leg 2 reported as a request in message 3; message 2 armed it as notifyAndContinue"),
    ("a IAM; b IAA; b SAM",
        "SAM from the called side in message 3; message 1 showed which side that is, by its IAM"),
    ("camel2: ssf begin initialDP; scf continue arm:oAnswer/2/N continue; scf continue arm:oDisconnect/1/R",
        "oDisconnect on leg 1 armed as interrupted in message 3; message 2 resumed the call, and no request for instructions was seen since"),
    ("camel2: ssf begin initialDP; scf continue arm:oAnswer/2/N continue; scf continue continue resource",
        "connectToResource in message 3; message 2 resumed the call, and no request for instructions was seen since"),
    ("ssf begin initialDP; scf continue activityTest; ssf continue digits#1",
        "a result of promptAndCollectUserInformation for invoke id 1 in message 3; message 2 invoked activityTest"),
    ("ssf begin initialDP; scf continue connect; ssf continue connect",
        "connect from the SSF in message 3; message 1 showed which side that is, by initialDP"),
];
