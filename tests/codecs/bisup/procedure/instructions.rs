//! Every instruction octet in every role, against truth tables of Q.2763 6.4 and 6.5.
//!
//! The rows of a table have no order: each case must match exactly one. `.` is either value.

use ss7wire::bisup::procedure::{Action, Exchange, Role};

use crate::bisup::wire::{CALLED, CFN, CLEARING, DSID, Handling, OSID, REL, RLC, ROLES, message};

/// Roles are End node, Transit and Interworking. `P` is whether the exchange can pass on.
/// Bits 7 to 1: interworking (2), pass on not possible, discard, notify, release, end node.
const MESSAGES: &str = "
    role P  iw F D C B A
    E    .  .. . . . 1 .   release
    E    .  .. . 1 0 0 .   discard-message
    E    .  .. . 1 1 0 .   discard-message-and-notify
    E    1  .. . 0 . 0 .   pass
    E    0  .. 0 0 . 0 .   release
    E    0  .. 1 0 0 0 .   discard-message
    E    0  .. 1 0 1 0 .   discard-message-and-notify

    T    1  .. . . . . 0   pass
    T    0  .. 0 . . . 0   release
    T    0  .. 1 . 0 . 0   discard-message
    T    0  .. 1 . 1 . 0   discard-message-and-notify
    T    .  .. . . . 1 1   release
    T    .  .. . 1 0 0 1   discard-message
    T    .  .. . 1 1 0 1   discard-message-and-notify
    T    1  .. . 0 . 0 1   pass
    T    0  .. 0 0 . 0 1   release
    T    0  .. 1 0 0 0 1   discard-message
    T    0  .. 1 0 1 0 1   discard-message-and-notify

    I    .  10 . . . . .   release
    I    .  01 . . 0 . .   discard-message
    I    .  01 . . 1 . .   discard-message-and-notify
    I    1  00 . . . . .   pass
    I    0  00 0 . . . .   release
    I    0  00 1 . 0 . .   discard-message
    I    0  00 1 . 1 . .   discard-message-and-notify
    I    1  11 . . . . .   pass
    I    0  11 0 . . . .   release
    I    0  11 1 . 0 . .   discard-message
    I    0  11 1 . 1 . .   discard-message-and-notify
";

/// `iw` is bits 2-1 of octet 1a, and an absent octet is looked up as 00. Then bits 7 to 1 of octet 1:
/// pass on not possible (2), discard parameter, discard message, notify, release, end node.
const PARAMETERS: &str = "
    role P  iw  FF E D C B A
    E    .  ..  .. . . . 1 .   release
    E    .  ..  .. . 1 0 0 .   discard-message
    E    .  ..  .. . 1 1 0 .   discard-message-and-notify
    E    .  ..  .. 1 0 0 0 .   discard-parameter
    E    .  ..  .. 1 0 1 0 .   discard-parameter-and-notify
    E    1  ..  .. 0 0 . 0 .   pass
    E    0  ..  00 0 0 . 0 .   release
    E    0  ..  01 0 0 0 0 .   discard-message
    E    0  ..  01 0 0 1 0 .   discard-message-and-notify
    E    0  ..  10 0 0 0 0 .   discard-parameter
    E    0  ..  10 0 0 1 0 .   discard-parameter-and-notify
    E    0  ..  11 0 0 . 0 .   release

    T    1  ..  .. . . . . 0   pass
    T    0  ..  00 . . . . 0   release
    T    0  ..  01 . . 0 . 0   discard-message
    T    0  ..  01 . . 1 . 0   discard-message-and-notify
    T    0  ..  10 . . 0 . 0   discard-parameter
    T    0  ..  10 . . 1 . 0   discard-parameter-and-notify
    T    0  ..  11 . . . . 0   release
    T    .  ..  .. . . . 1 1   release
    T    .  ..  .. . 1 0 0 1   discard-message
    T    .  ..  .. . 1 1 0 1   discard-message-and-notify
    T    .  ..  .. 1 0 0 0 1   discard-parameter
    T    .  ..  .. 1 0 1 0 1   discard-parameter-and-notify
    T    1  ..  .. 0 0 . 0 1   pass
    T    0  ..  00 0 0 . 0 1   release
    T    0  ..  01 0 0 0 0 1   discard-message
    T    0  ..  01 0 0 1 0 1   discard-message-and-notify
    T    0  ..  10 0 0 0 0 1   discard-parameter
    T    0  ..  10 0 0 1 0 1   discard-parameter-and-notify
    T    0  ..  11 0 0 . 0 1   release

    I    .  10  .. . . . . .   release
    I    .  01  .. . . 0 . .   discard-message
    I    .  01  .. . . 1 . .   discard-message-and-notify
    I    .  11  .. . . 0 . .   discard-parameter
    I    .  11  .. . . 1 . .   discard-parameter-and-notify
    I    1  00  .. . . . . .   pass
    I    0  00  00 . . . . .   release
    I    0  00  01 . . 0 . .   discard-message
    I    0  00  01 . . 1 . .   discard-message-and-notify
    I    0  00  10 . . 0 . .   discard-parameter
    I    0  00  10 . . 1 . .   discard-parameter-and-notify
    I    0  00  11 . . . . .   release
";

struct Table(Vec<(String, &'static str)>);

impl Table {
    fn new(text: &'static str) -> Self {
        let rows = text.trim().lines().skip(1).filter_map(|line| line.rsplit_once(' '));
        Self(rows.map(|(pattern, result)| (pattern.replace(' ', ""), result)).collect())
    }

    fn look_up(&self, case: &str) -> &'static str {
        let fits = |pattern: &str| {
            pattern.len() == case.len() && pattern.bytes().zip(case.bytes()).all(|(p, c)| p == b'.' || p == c)
        };
        let found: Vec<_> = self.0.iter().filter(|(pattern, _)| fits(pattern)).collect();
        assert_eq!(found.len(), 1, "{case} must match one row, and matches {found:?}");
        found[0].1
    }
}

/// The six kinds of exchange, each with its first two columns.
fn exchanges() -> impl Iterator<Item = (Exchange, String)> {
    let of_role = |(role, letter): (Role, char)| {
        [false, true].map(|can| (Exchange::new(role).with_pass_on(can), format!("{letter}{}", u8::from(can))))
    };
    ROLES.into_iter().zip("ETI".chars()).flat_map(of_role)
}

struct Case {
    exchange: Exchange,
    /// The hex of parameter 0xF0, with one octet of content.
    parameter: String,
    notify_bit: bool,
    result: &'static str,
}

/// Octet 1 alone, with each interworking value, and with spare bits and an octet 1b that change nothing.
fn parameter_cases() -> Vec<Case> {
    let tails = [("", 0), ("80", 0), ("81", 1), ("82", 2), ("83", 3), ("fc", 0), ("7d ff", 1)];
    let (table, mut cases) = (Table::new(PARAMETERS), Vec::new());
    for (exchange, columns) in exchanges() {
        for (bits, (tail, interworking)) in (0..0x80).flat_map(|bits| tails.map(|tail| (bits, tail))) {
            let first = if tail.is_empty() { 0x80 | bits } else { bits };
            cases.push(Case {
                exchange,
                parameter: format!("f0 {first:02x} {tail} aa"),
                notify_bit: bits & 0x04 != 0,
                result: table.look_up(&format!("{columns}{interworking:02b}{bits:07b}")),
            });
        }
    }
    assert_eq!(cases.len(), 6 * 128 * 7);
    cases
}

#[test]
fn an_unknown_message_follows_its_instructions() {
    let table = Table::new(MESSAGES);
    for (exchange, columns) in exchanges() {
        for octet in 0..=0xFF {
            // With bit 8 clear, another octet follows. The parameter's "release call" must not count.
            let header = format!("e5 {octet:02x} {}", if octet < 0x80 { "ff" } else { "" });
            let octets = message(&header, &[DSID, "f0 03 82 aa"]);
            let expected = match table.look_up(&format!("{columns}{:07b}", octet & 0x7F)) {
                "pass" => Handling::new(Action::PassOn).forwarding(&octets),
                "release" => Handling::new(Action::ReleaseCall).replying(REL, 97, "e5"),
                "discard-message" => Handling::new(Action::DiscardMessage),
                "discard-message-and-notify" => Handling::new(Action::DiscardMessage).replying(CFN, 97, "e5"),
                other => panic!("{other}"),
            };
            assert_eq!(Handling::by(exchange, &octets), expected, "{columns}, {header}");
        }
    }
}

#[test]
fn an_unknown_parameter_follows_its_instructions() {
    // The message's own instructions, all set here, count only if its type is unknown.
    let dropped = || Handling::new(Action::DiscardParameter).forwarding(&message("01 df", &[OSID, CALLED]));
    for Case { exchange, parameter, result, .. } in parameter_cases() {
        let octets = message("01 df", &[OSID, &parameter, CALLED]);
        let expected = match result {
            "pass" => Handling::new(Action::PassOn).forwarding(&octets),
            "release" => Handling::new(Action::ReleaseCall).replying(REL, 99, "f0"),
            "discard-message" => Handling::new(Action::DiscardMessage),
            "discard-message-and-notify" => Handling::new(Action::DiscardMessage).replying(CFN, 110, "01 f0"),
            "discard-parameter" => dropped(),
            "discard-parameter-and-notify" => dropped().replying(CFN, 99, "f0"),
            other => panic!("{other}"),
        };
        assert_eq!(Handling::by(exchange, &octets), expected, "{exchange:?}, {parameter}");
    }
}

#[test]
fn in_a_cfn_or_rlc_the_parameter_is_dropped_and_nothing_is_sent() {
    for Case { exchange, parameter, .. } in parameter_cases() {
        for header in ["2f 80", "10 80"] {
            let expected =
                Handling::new(Action::DiscardParameter).forwarding(&message(header, &[DSID, CLEARING]));
            let octets = message(header, &[DSID, CLEARING, &parameter]);
            assert_eq!(Handling::by(exchange, &octets), expected, "{exchange:?}, {header}, {parameter}");
        }
    }
}

#[test]
fn a_rel_goes_ahead_and_its_rlc_reports_what_was_dropped() {
    let dropped = || Handling::new(Action::DiscardParameter).forwarding(&message("0c 80", &[DSID, CLEARING]));
    for Case { exchange, parameter, notify_bit, result } in parameter_cases() {
        let octets = message("0c 80", &[&parameter, DSID, CLEARING]);
        let expected = match (result, notify_bit) {
            ("pass", _) => Handling::new(Action::PassOn).forwarding(&octets),
            (_, false) => dropped(),
            (_, true) => dropped().replying(RLC, 99, "f0"),
        };
        assert_eq!(Handling::by(exchange, &octets), expected, "{exchange:?}, {parameter}");
    }
}

#[test]
fn the_instructions_of_what_is_recognised_do_not_count() {
    for (exchange, columns) in exchanges() {
        for octet in 0x80..=0xFF {
            let octets = message(&format!("09 {octet:02x}"), &[&format!("03 {octet:02x} 00000007")]);
            let expected = Handling::new(Action::Accept).forwarding(&octets);
            assert_eq!(Handling::by(exchange, &octets), expected, "{columns}, {octet:02x}");
        }
    }
}
