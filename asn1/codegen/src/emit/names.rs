//! The standards' names, spelled the Rust way.

use heck::{ToShoutySnakeCase, ToSnakeCase, ToUpperCamelCase};

/// Words whose capitals do not mark where words begin.
const RESPELLED: &[(&str, &str)] = &[
    ("IDs", "Ids"),
    ("ACh", "Ach"),
    ("QoS", "Qos"),
    ("RELeaseCOMPlete", "ReleaseComplete"),
    ("RELease", "Release"),
    ("FACility", "Facility"),
    ("REGister", "Register"),
    ("Legor", "LegOr"),
    ("Andresource", "AndResource"),
    ("AOCfrom", "AocFrom"),
    ("Cs3cusfscf", "Cs3CusfScf"),
    ("Cs3scfcusf", "Cs3ScfCusf"),
    ("SRFgap", "SrfGap"),
    ("SSFdetermination", "SsfDetermination"),
    ("USImonitor", "UsiMonitor"),
    ("ALERTing", "Alerting"),
    ("CONNect", "Connect"),
    ("DISConnect", "Disconnect"),
    ("CGencountered", "CgEncountered"),
    ("TDPunknown", "TdpUnknown"),
    ("FCIBCCCAMELsequence", "FciBccCamelSequence"),
    ("FCIBCCcs", "FciBccCs"),
    ("FCIBCCsequence", "FciBccSequence"),
    ("SDSSinformation", "SdssInformation"),
    ("Ifduration", "IfDuration"),
    ("Oncharging", "OnCharging"),
    ("INprofile", "InProfile"),
    ("Partynumber", "PartyNumber"),
    ("Timervalue", "TimerValue"),
    ("SSPIP", "SspIp"),
    ("IPSSP", "IpSsp"),
    // This type has no view, and the `parameter` of `scfTaskRefused` has its name in Rust.
    ("ScfTaskRefusedParameter", "ScfTaskRefusedData"),
];

const KEYWORDS: [&str; 6] = ["abstract", "continue", "final", "match", "override", "type"];

/// A member's first letter is small even in an abbreviation (`cGEncountered`), so it is raised first.
fn words(name: &str) -> String {
    let raise = |part: &str| part[..1].to_uppercase() + &part[1..];
    let raised = name.split(['.', '-']).map(raise).collect::<Vec<_>>().join(" ");
    RESPELLED.iter().fold(raised, |text, (from, to)| text.replace(from, to))
}

pub(crate) fn of_type(name: &str) -> String {
    words(name).to_upper_camel_case()
}

pub(super) fn of_constant(name: &str) -> String {
    words(name).to_shouty_snake_case()
}

pub(super) fn snake(name: &str) -> String {
    words(name).to_snake_case()
}

pub(super) fn of_method(name: &str) -> String {
    let snake = snake(name);
    if KEYWORDS.contains(&snake.as_str()) { format!("r#{snake}") } else { snake }
}
