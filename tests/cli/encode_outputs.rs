//! The layers that `encode` adds, and the files that it writes.

use std::fs::{self, File};
use std::io::Write;

use crate::run::{command, run, run_with};

const END: &str = r#"{"type":"end","dtid":"01"}"#;
const ROUTED: &str = r#"{"route":{"calling":{"point_code":1,"subsystem":12,"ip":"192.0.2.7","port":2906},
    "called":{"point_code":2,"global_title":"15550"},"link_selection":5},"value":{"type":"end","dtid":"01"}}"#;

#[test]
fn wrap_adds_the_layers_of_the_route() {
    // UDT, class 0, three pointers; called: title form 4, subsystem 241, odd, E.164, international; calling; data.
    let udt = "0900030b0d 0812f1001104515500 02420c 056403490101";
    for (layer, expected) in [
        // Both addresses gain a point code.
        ("sccp", "0900030d11 0a130200f1001104515500 044301000c 056403490101".into()),
        // National, SCCP; destination 2, origin 1 from bit 14, link 5 from bit 28.
        ("mtp3", format!("83 02400050 {udt}")),
        // DATA of 48 octets; protocol data of 39, and one of padding.
        ("m3ua", format!("01000101 00000030 0210 0027 00000001 00000002 03020005 {udt} 00")),
    ] {
        assert_eq!(
            run(&format!("encode --wrap {layer}"), ROUTED).exits(0).lines(),
            [expected.replace(' ', "")]
        );
    }
    run("encode --wrap sccp", r#"{"type":"RLC","parameters":[]}"#)
        .exits(1)
        .complains("does not travel in SCCP");
}

#[test]
fn wireshark_reads_m3ua_in_pcapng_and_finds_the_checksums_right() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("out.pcapng");
    let line = ROUTED.replacen('{', r#"{"time":"2026-03-01T09:30:00.000000125Z","#, 1);
    run_with(&["encode", "--wrap", "m3ua", "-o", path.to_str().unwrap()], line).exits(0);
    assert!(fs::read(&path).unwrap().starts_with(b"\n\r\r\n"));
    let Some(mut tshark) = crate::support::tshark() else { return };
    let fields = "frame.time_epoch ip.src ip.checksum.status sctp.srcport sctp.checksum.status sccp.called.digits tcap.dtid";
    tshark
        .args(["-o", "sctp.checksum:CRC-32C", "-o", "ip.check_checksum:TRUE", "-T", "fields", "-r"])
        .arg(path);
    let seen = tshark.args(fields.split(' ').flat_map(|field| ["-e", field])).output().unwrap().stdout;
    assert_eq!(String::from_utf8(seen).unwrap(), "1772357400.000000125\t192.0.2.7\t1\t2906\t1\t15550\t01\n");
}

#[test]
fn an_input_is_never_overwritten() {
    let folder = tempfile::tempdir().unwrap();
    let (path, link) = (folder.path().join("in.json"), folder.path().join("same.json"));
    fs::write(&path, END).unwrap();
    fs::hard_link(&path, &link).unwrap();
    let [name, other] = [&path, &link].map(|path| path.to_str().unwrap());
    run_with(&["encode", "-o", other, name], "").exits(2).complains("is an input too");
    let redirected = command(&["encode", "-o", name]).stdin(File::open(&path).unwrap()).output().unwrap();
    assert_eq!((redirected.status.code(), fs::read_to_string(&path).unwrap().as_str()), (Some(2), END));
}

#[cfg(unix)]
#[test]
fn a_link_stays_a_link_and_a_log_behind_dev_stdout_is_added_to() {
    let folder = tempfile::tempdir().unwrap();
    let [link, target, input] = ["link", "target", "in.json"].map(|name| folder.path().join(name));
    std::os::unix::fs::symlink("target", &link).unwrap();
    run_with(&["encode", "-o", link.to_str().unwrap()], END).exits(0);
    assert!(link.is_symlink());

    fs::write(&input, END).unwrap();
    let log = File::options().append(true).open(&target).unwrap();
    command(&["encode", "-o", "/dev/stdout", input.to_str().unwrap()]).stdout(log).output().unwrap();
    assert_eq!(fs::read_to_string(target).unwrap(), "6403490101\n".repeat(2));
}

#[test]
fn a_run_that_is_killed_leaves_no_file() {
    let folder = tempfile::tempdir().unwrap();
    let mut child =
        command(&["encode", "-o", folder.path().join("out.hex").to_str().unwrap()]).spawn().unwrap();
    // A pipe holds less than this, so the program is at work once it has been written.
    child.stdin.as_ref().unwrap().write_all(END.repeat(5000).as_bytes()).unwrap();
    child.kill().and_then(|()| child.wait()).unwrap();
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 0);
}

#[test]
fn a_name_that_promises_another_form_is_not_passed_in_silence() {
    let folder = tempfile::tempdir().unwrap();
    let named = |name: &str| folder.path().join(name).to_str().unwrap().to_owned();
    run_with(&["encode", "-o", &named("out.pcap.gz")], END).exits(2).complains("not compressed");
    run_with(&["encode", "--format", "hex", "-o", &named("out.pcapng")], END)
        .complains("named like a capture");
}

#[test]
fn a_call_with_no_route_goes_to_and_fro_in_a_capture() {
    for (file, senders) in [("bisup/call", "12122212"), ("inap/freephone", "1211")] {
        let capture =
            run("encode --format pcap", run(&format!("decode --format json fixtures/{file}.hex"), "").out)
                .octets;
        assert_eq!(run("decode --fields opc", &capture).lines().concat(), senders);
        assert_eq!(run("calls --format json", capture).exits(0).json()[0]["whole"], true);
    }
}
