//! Every form of the model, through `parse`, `inspect` and `compose`.

use bumpalo::Bump;
use ss7wire::Severity;
use ss7wire::inap::{Dialect, Type};

use super::etsi;
use super::forms::Form;
use super::model::Model;
use crate::support::{Gathered, data, to_hex};

/// Fails with every complaint that `judge` makes of the valid forms, or of the invalid ones.
fn judge_each(is_valid: bool, judge: impl Fn(Type, &Form) -> Option<String>) {
    let mut complaints = Vec::new();
    for (name, forms) in &Model::new().0 {
        let forms = forms.0.iter().filter(|form| form.is_valid == is_valid);
        let complaint =
            |form: &Form| Some(format!("{name} {}: {}", to_hex(&form.octets), judge(etsi(name), form)?));
        complaints.extend(forms.filter_map(complaint).take(2));
    }
    assert!(complaints.is_empty(), "{}", complaints.join("\n"));
}

fn composed(ty: Type, form: &Form) -> Result<String, String> {
    ty.compose(data(&form.value, &Bump::new()), &mut [0; 2048])
        .map(to_hex)
        .map_err(|mistake| mistake.to_string())
}

#[test]
fn valid_forms_parse() {
    judge_each(true, |ty, form| ty.parse(&form.octets).err().map(|error| error.to_string()));
}

#[test]
fn valid_forms_give_their_value_and_no_warning() {
    judge_each(true, |ty, form| {
        let walk = Gathered::from(|visitor| ty.inspect(&form.octets, visitor));
        let warnings = walk.codes(Severity::Warning);
        (walk.value != form.value || !warnings.is_empty()).then(|| format!("{} {warnings:?}", walk.value))
    });
}

#[test]
fn valid_forms_are_composed_without_their_defaults() {
    judge_each(true, |ty, form| {
        let octets = composed(ty, form);
        (octets != Ok(to_hex(&form.shortest))).then(|| format!("{octets:?}"))
    });
}

#[test]
fn a_missing_member_or_a_broken_bound_is_refused_both_ways() {
    judge_each(false, |ty, form| {
        let walk = Gathered::from(|visitor| ty.inspect(&form.octets, visitor));
        let passed = [
            ty.parse(&form.octets).is_ok(),
            walk.codes(Severity::Error).is_empty(),
            composed(ty, form).is_ok(),
        ];
        passed.contains(&true).then(|| format!("passed by parse, inspect, compose: {passed:?}"))
    });
}

#[test]
fn every_type_that_cs3_lacks_or_defines_differently_has_forms() {
    let model = Model::new();
    let is_own =
        |ty: &Type| Dialect::Cs3.find_type(ty.name()).is_none_or(|itu| itu.to_string() != ty.to_string());
    let missing: Vec<_> =
        Dialect::EtsiCs3.types().filter(is_own).filter(|ty| !model.0.contains_key(ty.name())).collect();
    assert_eq!(missing, []);
}

#[test]
fn every_member_and_enumeration_value_of_those_types_is_in_a_form() {
    for (name, forms) in &Model::new().0 {
        let values: String = forms.0.iter().map(|form| form.value.to_string()).collect();
        let definition = etsi(name).to_string();
        // A layout's fields follow an OCTET STRING, and JER does not name the bits of a BIT STRING.
        let mut in_bits = false;
        for line in definition.lines().take_while(|line| !line.starts_with("Laid out")) {
            let word = line.trim_start().split([' ', '(']).next().unwrap();
            if !in_bits && word.starts_with(char::is_lowercase) {
                assert!(values.contains(&format!("\"{word}\"")), "no form of {name} has {word}");
            }
            in_bits = line.ends_with("BIT STRING {") || in_bits && !word.starts_with('}');
        }
    }
}

#[test]
fn the_counts_are_those_of_the_docs() {
    let etsi = Dialect::EtsiCs3;
    let own = etsi.types().filter(|ty| Dialect::Cs3.find_type(ty.name()).is_none()).count();
    assert_eq!((etsi.types().len(), own, etsi.operations().len(), etsi.errors().len()), (297, 86, 56, 17));
}

#[test]
fn operations_and_errors_have_the_codes_and_types_of_cs3() {
    let name = |ty: Option<Type>| ty.map(Type::name);
    for ours in Dialect::EtsiCs3.operations() {
        let itu = Dialect::Cs3.operation(ours.code()).unwrap();
        let [ours, itu] = [ours, itu].map(|operation| {
            let errors: Vec<_> = operation.errors().map(|error| error.name()).collect();
            let types = [operation.argument(), operation.result()].map(name);
            (operation.name(), types, operation.returns_result(), errors)
        });
        assert_eq!(ours, itu);
    }
    for ours in Dialect::EtsiCs3.errors() {
        let itu = Dialect::Cs3.errors().find(|itu| itu.name() == ours.name()).unwrap();
        assert_eq!((ours.code(), name(ours.parameter())), (itu.code(), name(itu.parameter())));
    }
}

#[test]
fn named_bits_may_lose_or_gain_trailing_zeros() {
    // SIZE (1..8), alone and as the member [0] of a record: no bits; the first of 16 set; the ninth of 16 set.
    for (content, is_valid) in
        [("01 00", true), ("03 00 8000", true), ("03 00 0080", false), ("01 07", false)]
    {
        let string = crate::support::hex(content);
        let alone = [&[0x03], &string[..]].concat();
        // acknowledgementIndicators, then two references of a network 2.999 and the number 1.
        let reference = |tag| [tag, 7, 0x80, 2, 0x88, 0x37, 0x81, 1, 1];
        let members = [&[0x80], &string[..], &reference(0xA2), &reference(0xA3)].concat();
        let record = [&[0x30, members.len() as u8], &members[..]].concat();
        for (name, octets) in
            [("ChargingControlIndicators", alone), ("ChargingAcknowledgementInformation", record)]
        {
            let ty = etsi(name);
            let walk = Gathered::from(|visitor| ty.inspect(&octets, visitor));
            assert_eq!(
                (ty.parse(&octets).is_ok(), walk.findings.is_empty()),
                (is_valid, is_valid),
                "{name} {content}"
            );
            if is_valid {
                assert_eq!(ty.compose(data(&walk.value, &Bump::new()), &mut [0; 64]).unwrap(), octets);
            }
        }
    }
}
