//! `decode` says of an unknown B-ISUP item what `compat` says.

use crate::run::*;

/// Every first instruction octet of the unknown parameter f0, and each interworking indicator, in an
/// ANM, a REL, an RLC, a CFN and an unknown message; and every instruction octet of that message.
fn messages() -> String {
    let parameters = (0..0x80).map(|octet| format!("f00002{octet:02x}{:02x}", 0x80 + octet / 2 % 4));
    let with_parameter = parameters.flat_map(|parameter| {
        ["09", "0c", "10", "2f", "e5"].map(|code| format!("{code}000e80030005800000002a{parameter}"))
    });
    lines(with_parameter.chain((0x80..=0xff).map(|octet| format!("e50001{octet:02x}"))))
}

/// Each action with the sentences under it, where `heading` gives the action of a line that has one.
fn decisions<'t>(
    text: &'t str,
    heading: impl Fn(&'t str) -> Option<&'t str>,
) -> Vec<(&'t str, Vec<&'t str>)> {
    let mut lines = text.lines();
    let mut found = Vec::new();
    while let Some(action) = lines.find_map(&heading) {
        let is_sentence = |line: &&str| line.starts_with("  ") && line.ends_with('.');
        found.push((action, lines.clone().take_while(is_sentence).collect()));
    }
    found
}

#[test]
fn decode_gives_the_action_and_the_sentences_of_compat_for_each_role() {
    let text = messages();
    let decoded = run("decode --layer bisup", &text).exits(0).out;
    for (role, label) in [
        ("end", "At an end node: "),
        ("transit", "At a transit exchange: "),
        ("interworking", "At an interworking point: "),
    ] {
        let compat = run(&format!("compat --layer bisup --role {role}"), &text).exits(0).out;
        let expected = decisions(&compat, |line| line.strip_prefix("<stdin>")?.rsplit(' ').next());
        assert_eq!(expected.len(), text.lines().count());
        assert!(expected.iter().all(|(_, sentences)| !sentences.is_empty()));
        assert_eq!(decisions(&decoded, |line| line.strip_prefix(label)), expected, "{role}");
    }
    assert!(!run("decode", RLC).out.contains("At an end node"));
}
