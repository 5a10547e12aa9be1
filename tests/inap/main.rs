//! INAP's views, builders and dispatch.
#![cfg(all(
    feature = "arbitrary",
    feature = "cs2",
    feature = "cs3",
    feature = "etsi-cs3",
    feature = "camel"
))]

mod allocation;
mod any_view;
mod broadband;
mod building;
mod camel;
mod conditions;
mod context_names;
mod contexts;
mod dispatch;
mod etsi_cs3;
mod faults;
mod fixtures;
mod forwarding;
mod layouts;
mod misfits;
mod peers;
mod properties;
mod reading;
mod reference;
mod roles;
#[cfg(feature = "transport")]
mod scp;
mod shared_types;
mod strings;
#[path = "../support/mod.rs"]
mod support;
#[path = "../support/tcap_peer.rs"]
mod tcap_peer;

/// An InitialDPArg, worked out from Q.1228 and Q.763.
const INITIAL_DP: &str = "
    30 29
    80 01 2a                    # serviceKey 42
    82 06 04 10 51 55 10 32     # calledPartyNumber: international, E.164, 15550123
    83 06 04 13 51 55 10 99     # callingPartyNumber: 15550199, network provided
    85 01 0a                    # callingPartysCategory: ordinary
    ab 03 80 01 01              # miscCallInfo: messageType notification
    bb 05 80 03 80 90 a3        # bearerCapability, explicit: bearerCap speech, 64 kbit/s, A-law
    9c 01 02                    # eventTypeBCSM collectedInfo
    9f 24 01 07                 # uSIInformation, whose tag [36] takes two octets
";
