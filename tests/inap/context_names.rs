//! Application contexts as constants and by name.

use std::collections::BTreeSet;

use ss7wire::inap::{self, Dialect, cs2};

#[test]
fn each_name_is_of_one_context_which_has_a_dialect() {
    let (mut names, mut identifiers) = (BTreeSet::new(), BTreeSet::new());
    for (name, context) in inap::contexts() {
        assert!(names.insert(name) && identifiers.insert(context.as_bytes()), "{name} comes twice");
        assert!(name.starts_with(char::is_alphabetic) && Dialect::from_context(context).is_some(), "{name}");
    }
    // Stored JSON has these names, so a dialect that is added must not change which have one in front.
    let qualified = |dialect| names.iter().filter(|name| name.starts_with(dialect)).count();
    assert_eq!((names.len(), qualified("cs2-"), qualified("cs3-")), (98, 24, 24));
}

#[test]
fn the_contexts_of_etsi_cs1_are_those_of_the_inap_crate() {
    use ::inap::application_context as peer;
    for (ours, theirs) in [
        (cs2::context::ETSI_CS1_SSP_TO_SCP, peer::CS1_SSP_TO_SCP),
        (cs2::context::ETSI_CS1_ASSIST_HANDOFF_SSP_TO_SCP, peer::CS1_ASSIST_HANDOFF_SSP_TO_SCP),
        (cs2::context::ETSI_CS1_IP_TO_SCP, peer::CS1_IP_TO_SCP),
    ] {
        assert!(ours.arcs().eq(theirs.map(u64::from)), "{ours}");
    }
}
