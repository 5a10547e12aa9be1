//! Tables 1 to 25, typed a second time: by code and clause, as the standard gives them.

use ss7wire::bisup::{MessageType, ParameterName, ParameterSet};

/// Mnemonic, code, then the subclauses of clause 7 that the message takes. A star marks a needed one.
const MESSAGES: &str = "
    ACM  00000110  3 8 12 13 17 21 22 29* 30 32 36 37 38 41 46 50 51 53 57 58
    ANM  00001001  2 3 5 8 11 14 22 25 26 29* 30 32 37 38 39 41 42 46 51 53 57 58
    CPG  00101100  3 8 12 13 17 21 22 29* 32 37 38 41 46 50 51 53 57 58
    CFN  00101111  21* 29*
    IAM  00000001  2 4 6* 9* 10 11 15* 16 18 19 20 23 24 27 30 31 33 34 35 37 38 39 40 41 42 43 44 45* 46 47 48 49 53 56 57 58
    REL  00001100  3 7 21* 29* 41 46 49 50 51 53 57 58
    RLC  00010000  21 29*
    SAM  00000010  29* 54*
    USR  00101101  29* 57 58*
    FOT  00001000  29*
    SUS  00001101  29* 55*
    RES  00001110  29* 55*
    BLO  00010011  45* 52*
    RSM  00010010  45* 52*
    UBL  00010100  45* 52*
    BLA  00010101  29*
    RAM  00001111  29*
    UBA  00010110  29*
    UPT  00110100  45*
    UPA  00110101  29*
    NRM  00110010  29* 30
    SGM  00111000  4 5 10 11 16 19 26 29* 38 39 41 46 58
    IAA  00001010  27 29* 45*
    IAR  00001011  7 21* 29*
    CCR  00000101  45* 52*
    CCRA 00010001  29* 45*
    CCE  00010111  29*
    CCEA 00011000  28* 29*";

fn in_clause(subclause: &str) -> ParameterName {
    let clause = format!("7.{}", subclause.trim_end_matches('*'));
    ParameterName::all().find(|name| name.clause() == Some(&clause)).unwrap()
}

#[test]
fn each_message_takes_and_needs_what_its_table_says() {
    for row in MESSAGES.trim().lines() {
        let words: Vec<_> = row.split_whitespace().collect();
        let message = MessageType::new(u8::from_str_radix(words[1], 2).unwrap());
        assert_eq!(message.name(), Some(words[0]));
        let needed = words[2..].iter().copied().filter(|word| word.ends_with('*'));
        assert_eq!(message.parameters(), words[2..].iter().copied().map(in_clause).collect(), "{message}");
        assert_eq!(message.needed_parameters(), needed.map(in_clause).collect(), "{message}");
    }
}

#[test]
fn there_are_28_messages_and_57_parameters() {
    let messages = (0..=0xFF).map(MessageType::new);
    assert!(messages.clone().filter(|message| message.is_known()).eq(MessageType::all()));
    assert!(messages.filter(|message| !message.is_known()).all(|message| message.parameters().is_empty()));
    assert_eq!(MessageType::all().count(), 28);
    assert!(ParameterName::all().eq((2..=58).map(|subclause| in_clause(&subclause.to_string()))));
}

#[test]
fn a_set_holds_any_code() {
    const NAMES: [ParameterName; 4] =
        [ParameterName::new(0), ParameterName::new(0x7F), ParameterName::new(0x80), ParameterName::EXTENSION];
    const SET: ParameterSet = ParameterSet::of(&NAMES);
    assert!(SET.iter().eq(NAMES));
    assert!(SET.contains(NAMES[2]) && !SET.without(NAMES[2]).contains(NAMES[2]));
}
