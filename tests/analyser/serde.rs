//! Owned messages, and the JSON form through serde.

use serde_json::{Value, from_str, from_value, json, to_value};
use ss7wire::inap::Dialect;
use ss7wire::json::Line;
use ss7wire::{Reading, bisup, tcap};

use crate::support::{hex, nested};

/// A Begin in the context 0.4.0.1.1.1.0.0, with an InitialDP for the number 1555.
const BEGIN: &str = "62(480109 6b(28(0607 00118605010101 a0(60(a1(0607 04000101010000)))))
    6c(a1(020101 020100 30(80012a 82(0410 5155)))))";
/// A SAM with two compatibility octets, the digits 123 and a parameter that is not known.
const SAM: &str = "02 000e 0080 05 0004 80 802103 fd 0002 82 07";

fn line() -> Value {
    to_value(tcap::Message::parse(&nested(BEGIN)).unwrap()).unwrap()
}

fn refusal(line: Value) -> String {
    from_value::<tcap::OwnedMessage>(line).unwrap_err().to_string()
}

#[test]
fn an_owned_message_gives_the_same_view_on_another_thread() {
    let (begin, sam) = (nested(BEGIN), hex(SAM));
    let views = (tcap::Message::parse(&begin).unwrap(), bisup::Message::parse(&sam).unwrap());
    let owned = (tcap::OwnedMessage::from(views.0), bisup::OwnedMessage::from(views.1));
    let owned = std::thread::spawn(move || owned).join().unwrap();
    assert_eq!((owned.0.view(), owned.1.view()), views);
    assert_eq!(tcap::OwnedMessage::parse(begin.clone()), Ok(owned.0.clone()));
    assert_eq!(bisup::OwnedMessage::parse(&sam[..]), Ok(owned.1.clone()));
    assert!(
        tcap::OwnedMessage::parse(&begin[1..]).is_err() && bisup::OwnedMessage::parse(&sam[1..]).is_err()
    );
    assert_eq!((owned.0.into_bytes(), owned.1.into_bytes()), (begin, sam));
}

#[test]
fn a_message_is_its_line_and_comes_back() {
    let line = line();
    let keys = Vec::from_iter(line.as_object().unwrap().keys());
    assert_eq!(keys, ["protocol", "valid", "findings", "dialect", "value", "interpreted"]);
    assert_eq!(
        line["value"]["components"][0]["argument"],
        json!({"serviceKey": 42, "calledPartyNumber": "04105155"})
    );
    assert_eq!(line["interpreted"]["components[0].argument.calledPartyNumber"]["digits"], "1555");
    assert_eq!(from_value::<tcap::OwnedMessage>(line).unwrap().into_bytes(), nested(BEGIN));

    let sam = bisup::OwnedMessage::parse(hex(SAM)).unwrap();
    assert_eq!(from_str::<bisup::OwnedMessage>(&serde_json::to_string(&sam).unwrap()).unwrap(), sam);
}

#[test]
fn with_no_context_the_dialect_is_not_guessed() {
    let end = nested("64(490109 6c(a1(020101 020116 04(8090))))");
    let alone = to_value(tcap::Message::parse(&end).unwrap()).unwrap();
    assert_eq!(
        (alone.get("dialect"), &alone["value"]["components"][0]["argument"]),
        (None, &json!("04028090"))
    );
    assert_eq!(from_value::<tcap::OwnedMessage>(alone).unwrap().into_bytes(), end);

    let told = Line::new(Reading::Tcap(Some(Dialect::Camel2)), &end);
    let json = to_value(&told).unwrap();
    assert_eq!(json["value"]["components"][0]["operation"], "releaseCall");
    assert_eq!(from_value::<Line>(json).unwrap(), told);
}

#[test]
fn nothing_in_the_json_is_passed_over() {
    let mut edited = line();
    edited["interpreted"]["components[0].argument.calledPartyNumber"]["digits"] = "1556".into();
    assert!(refusal(edited).contains("\"interpreted\" differs"));

    let mut misspelt = line();
    misspelt["value"]["components"][0]["argument"]["serviceKye"] = 1.into();
    assert!(refusal(misspelt).starts_with("value.components[0].argument.serviceKye: unknown name"));

    // The Reject has an element too many, which the line lacks.
    let damaged = nested("64(490109 6c(a2(020101) a4(020102 810101 0500)))");
    assert!(refusal(to_value(tcap::Message::parse(&damaged).unwrap()).unwrap()).contains("had an error"));

    let twice = r#"{"type": "end", "dtid": "01", "dtid": "02"}"#;
    assert!(from_str::<tcap::OwnedMessage>(twice).unwrap_err().to_string().contains("each key once"));
    assert_eq!(refusal(json!([line(), line()])), "expected an object");
    let sam = to_value(bisup::Message::parse(&hex(SAM)).unwrap()).unwrap();
    assert_eq!(refusal(sam), "expected a whole TCAP message");
}
