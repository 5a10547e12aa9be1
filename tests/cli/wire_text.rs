//! Text from the wire stays text.

use crate::run::*;
use crate::support::to_hex;

/// Decodes an IA5String (tag 16).
fn decode(options: &str, text: &str) -> Run {
    let hex = format!("16{:02x}{}", text.len(), to_hex(text.as_bytes()));
    run(&format!("decode --type DisplayInformation {options}"), hex).exits(0)
}

#[test]
fn control_characters_are_spelled_out() {
    let text = "a\x1b[2J\x07\r\n\t\x7f\"\\b";
    for options in ["", "--format json", "--oneline", "--fields value"] {
        let out = decode(options, text).out;
        assert!(out.chars().all(|c| c == '\n' || !c.is_control()), "{out:?}");
    }
    decode("", text).prints(r#""a\x1b[2J\x07\x0d\x0a\x09\x7f\x22\x5cb""#);
    assert_eq!(decode("--format json", text).json()[0]["value"], text);
    assert_eq!(decode("--fields value", "a\tb\nc,d").out, "a\\x09b\\x0ac\\x2cd\n");
}

#[test]
fn no_text_starts_a_formula() {
    for text in ["=1+1", "+1", "-1", "@A1", " =1"] {
        assert_eq!(decode("--fields value", text).out, format!("'{text}\n"));
        decode("", text).prints(&format!(": \"{text}\""));
        assert_eq!(decode("--format json", text).json()[0]["value"], text);
    }
    decode("--format json", "=1+1").prints(r#""\u003d1+1""#);
}

#[test]
fn a_file_name_cannot_drive_the_terminal() {
    assert!(!run_with(&["validate", "a\x1b[2Jb"], "").exits(2).complains(r"a\x1b[2Jb").err.contains('\x1b'));
}
