//! `--allow` and `--deny`.

use crate::run::{REL_WITHOUT_CAUSE, RLC, RLC_OVERRUN, lines, run};

/// MTP3: national network, service indicator 5, a label, and a narrowband RLC on circuit 1.
const ISUP: &str = "850240000001001000";
/// MTP3 with service indicator 9, which B-ISUP follows.
const LABEL: &str = "8902400000";

fn code_of(message: &str) -> String {
    run("validate --format json", message).json()[0]["findings"][0]["code"].as_str().unwrap().into()
}

#[test]
fn an_allowed_finding_is_counted_but_neither_fails_nor_is_shown() {
    for (message, strictness) in [(RLC_OVERRUN, ""), (REL_WITHOUT_CAUSE, "--strict")] {
        let code = code_of(message);
        run(&format!("validate {strictness}"), message).exits(1);
        let allowed = run(&format!("validate {strictness} --allow {code}"), message).exits(0);
        assert!(!allowed.prints(&format!("allowed     1  {code}")).out.contains("-->"));
        let line =
            run(&format!("decode --format json {strictness} --allow {code}"), message).json().remove(0);
        assert_eq!((&line["valid"], line["findings"].as_array().unwrap().len()), (&true.into(), 0));
    }
    run(&format!("validate --allow {}", code_of(REL_WITHOUT_CAUSE)), RLC_OVERRUN).exits(1);
}

#[test]
fn a_denied_warning_fails() {
    run("validate", REL_WITHOUT_CAUSE).exits(0);
    run(&format!("validate --deny {}", code_of(REL_WITHOUT_CAUSE)), REL_WITHOUT_CAUSE).exits(1);
}

#[test]
fn a_denied_skip_fails_with_its_place_and_an_allowed_one_gets_no_remark() {
    let text = lines([format!("{LABEL}{RLC}"), ISUP.into()]);
    run("decode --layer mtp3", &text).exits(0).complains("skipped: 1 isup");
    run("validate --layer mtp3 --deny isup", &text).exits(1).prints("error[isup]").prints("<stdin>:2");
    assert_eq!(run("decode --layer mtp3 --allow isup", &text).exits(0).err, "");
}

#[test]
fn a_fault_of_the_input_can_be_allowed() {
    let text = lines([RLC, "", "123"]);
    run("validate", &text).exits(2);
    run("validate --allow hex-odd-digits", &text).exits(0);
}

#[test]
fn a_name_that_is_unknown_or_in_both_lists_is_refused() {
    run("validate --deny snaped", RLC).exits(2).complains("\"snapped\"");
    run("validate --deny snapped --allow snapped", RLC).exits(2).complains("both");
}
