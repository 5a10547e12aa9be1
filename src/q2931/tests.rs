//! What the public API does not reach: the visits, `compose` and `generate`.

use super::*;
use crate::compose::{self, Data};
use crate::format::laws::{Tree, composed, laws, warnings};

laws! {
    aal_parameters: AalParameters<'_>,
    broadband_bearer_capability: BroadbandBearerCapability<'_>,
    broadband_high_layer_information: BroadbandHighLayerInformation<'_>,
    broadband_low_layer_information: BroadbandLowLayerInformation<'_>,
    narrowband_low_layer_compatibility: NarrowbandLowLayerCompatibility<'_>,
    oam_traffic_descriptor: OamTrafficDescriptor<'_>,
    progress_indicator: ProgressIndicator<'_>,
    subaddress: Subaddress<'_>,
    element: Element<'_>,
    elements: Elements<'_>,
}

#[test]
fn aal_parameters_depend_on_each_other() {
    let aal = |content| warnings::<AalParameters<'_>>(content)[1].join(" ");
    assert_eq!(aal(&[1, 0x85, 2, 0x86, 1]), "");
    assert_eq!(aal(&[1, 0x86, 1]), "aal-field-missing");
    assert_eq!(aal(&[1, 0x85, 2, 0x86, 0x40]), "aal-field-missing");
    assert_eq!(aal(&[5, 0x8C, 0, 1]), "aal-field-missing");
    assert_eq!(aal(&[5, 0x88, 1]), "aal-field-misplaced");
    // Repeated, cut short, unknown.
    for content in [&[5, 0x84, 1, 0x84, 1][..], &[5, 0x8C, 0], &[5, 0x99, 0]] {
        assert_eq!(aal(content), "unexpected-octets");
    }
}

#[test]
fn an_order_lists_only_what_is_there() {
    let fields = [("aal_type", Data::Integer(5)), ("order", Data::List(&[Data::Text("sscs_type")]))];
    assert!(composed::<AalParameters<'_>>(&fields).unwrap_err().contains("that are given"));
}

#[test]
fn layers_come_in_order() {
    assert_eq!(warnings::<BroadbandLowLayerInformation<'_>>(&[0xE9, 0xCC]), [["unexpected-octets"]; 2]);
    let fields = [("layer_3_protocol", Data::Text("t70")), ("packet_window", Data::Integer(2))];
    assert!(
        composed::<BroadbandLowLayerInformation<'_>>(&fields).unwrap_err().contains("a protocol that has it")
    );
}

#[test]
fn carried_elements_are_kept_whatever_is_wrong_with_them() {
    // A progress indicator with one octet, a cause among progress indicators, and half a header.
    let octets = [0x1E, 0x80, 0, 1, 0x80, 0x08, 0x80, 0, 2, 0x80, 0x90, 0x1E, 0x80];
    let (arena, expected) = (bumpalo::Bump::new(), Some(ElementId::PROGRESS_INDICATOR));
    let tree = Tree::of(&arena, |tree| visit_elements(expected, &octets, 10, tree));
    assert_eq!(tree.warnings(), ["malformed-content", "unexpected-element", "malformed-content"]);
    assert!(tree.findings.iter().map(crate::Finding::offset).eq([14, 15, 21]));
    let fields = tree.root();
    assert!(fields.record(ELEMENTS_KEYS).is_ok());
    assert_eq!(
        compose::run(fields, &mut [0; 16], |writer| compose_elements(expected, fields, writer)).unwrap(),
        octets
    );
}
