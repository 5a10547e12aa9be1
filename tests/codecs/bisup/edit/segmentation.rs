//! Splitting a message by Table 19, and joining it again.

use ss7wire::bisup::edit::{Refusal, join, split};
use ss7wire::bisup::{Message, MessageCompatibility, ParameterCompatibility};

use crate::bisup::wire::{CALLED, DSID, OSID, encoded, message};

const FOLLOWS: &str = "3e 80 01";
const NOTIFICATION: &str = "2c 90 81";

/// A parameter of `len` octets in all.
fn filled(name: &str, len: usize) -> String {
    format!("{name} 80 8080 {}", "55".repeat(len - 6))
}

fn segments(octets: &[u8], limit: usize) -> Result<Option<[Vec<u8>; 2]>, Refusal> {
    let message = Message::parse(octets).unwrap();
    let segments = split(message, limit, MessageCompatibility::new(), ParameterCompatibility::new())?;
    Ok(segments.map(|segments| [encoded(segments.first()), encoded(segments.second(7))]))
}

fn joined(first: &[u8], second: &[u8]) -> Result<Vec<u8>, Refusal> {
    join(Message::parse(first).unwrap(), Message::parse(second).unwrap()).map(encoded)
}

#[test]
fn what_table_19_lists_moves_to_the_sgm_and_comes_back() {
    let (user, subaddress) = (filled("20", 130), filled("15", 20));
    // 4 + 8 + 130 + 5 + 10 + 20 + 4 = 181 octets.
    let iam = message("01 82", &[OSID, &user, NOTIFICATION, CALLED, &subaddress, "f0 80"]);
    assert_eq!(segments(&iam, 181), Ok(None));

    let [first, second] = segments(&iam, 180).unwrap().unwrap();
    assert_eq!(first, message("01 82", &[OSID, CALLED, "f0 80", FOLLOWS]));
    assert_eq!(second, message("38 80", &[DSID, &user, NOTIFICATION, &subaddress]));
    let whole = message("01 82", &[OSID, CALLED, "f0 80", &user, NOTIFICATION, &subaddress]);
    assert_eq!(joined(&first, &second), Ok(whole));
}

#[test]
fn each_parameter_of_table_19_moves_and_no_other() {
    let table_19 = [0x10, 0x11, 0x46, 0x4F, 0x15, 0x16, 0x24, 0x34, 0x25, 0x2C, 0x35, 0x20];
    let mut moved = Vec::new();
    for name in 0..=0xFF {
        // Instruction octets make the parameter too long to stay, whatever its layout allows.
        let holding = |len| {
            let parameter = format!("{name:02x} {} 80 {}", "00".repeat(40), "80".repeat(len));
            message("09 80", &[&filled("f0", 40), &parameter])
        };
        let anm = (1..=6).map(holding).find(|anm| Message::parse(anm).is_ok());
        if name != 0x3E && anm.is_some_and(|anm| segments(&anm, 70).is_ok()) {
            moved.push(name);
        }
    }
    assert!(moved.len() == 12 && table_19.iter().all(|name| moved.contains(name)), "{moved:02x?}");
}

#[test]
fn a_split_is_found_where_only_one_fits() {
    // The SGM has room for 100 - 4 - 8 = 88 octets, and the first part for 100 - 4 - 8 - 5 = 83.
    // Moving in order, or the largest first, leaves 88 behind.
    let [large, a, b] = [filled("20", 80), filled("4f", 44), filled("25", 44)];
    let anm = message("09 80", &[DSID, "3e 90 00", &large, &a, &b]);
    let expected = [message("09 80", &[DSID, FOLLOWS, &large]), message("38 80", &[DSID, &a, &b])];
    assert_eq!(segments(&anm, 100), Ok(Some(expected)));
    assert_eq!(segments(&anm, 99), Err(Refusal::DoesNotFit));
}

#[test]
fn the_instructions_count_towards_the_limit() {
    let (user, national) = (filled("20", 40), filled("f0", 36));
    let anm = message("09 80", &[DSID, &national, &user]);
    let instructions = ParameterCompatibility::parse(&[0x10, 0x83]).unwrap();
    let discard = MessageCompatibility::new().with_discard_message(true);
    let within = |limit| split(Message::parse(&anm).unwrap(), limit, discard, instructions);
    // The first part has 4 + 8 + 36 + 6 octets.
    let segments = within(54).unwrap().unwrap();
    assert_eq!(encoded(segments.first()), message("09 80", &[DSID, &national, "3e 1083 01"]));
    assert_eq!(encoded(segments.second(7)), message("38 88", &["03 1083 00000007", &user]));
    assert_eq!(within(53).err(), Some(Refusal::DoesNotFit));
}

#[test]
fn what_cannot_be_split_is_refused() {
    let user = filled("20", 100);
    assert_eq!(segments(&message("2d 80", &[DSID, &user]), 99), Err(Refusal::NotSegmentable(0x2D.into())));
    assert_eq!(segments(&message("09 80", &[DSID, FOLLOWS, &user]), 115), Err(Refusal::AlreadySegmented));
    assert_eq!(segments(&message("09 80", &[DSID, &user]), 0), Err(Refusal::DoesNotFit));
}

#[test]
fn what_does_not_belong_together_is_not_joined() {
    let (first, sgm) = (message("09 80", &[DSID, FOLLOWS]), message("38 80", &[DSID, "f0 82"]));
    assert_eq!(joined(&first, &sgm), Ok(message("09 80", &[DSID, "f0 82"])));
    assert_eq!(joined(&first, &first), Err(Refusal::NotSgm(0x09.into())));
    assert_eq!(joined(&message("09 80", &[DSID]), &sgm), Err(Refusal::NoSegmentAnnounced));
    assert_eq!(joined(&message("09 80", &[DSID, "3e 80 00"]), &sgm), Err(Refusal::NoSegmentAnnounced));
    assert_eq!(joined(&first, &message("38 80", &["03 80 00000008"])), Err(Refusal::OtherAssociation));
}
