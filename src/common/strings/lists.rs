//! The strings that are lists of identified items: ISUP's access transport, and Q.1237's traffic
//! descriptors and generic identifier. Those of Q.1237 follow FreeBSD's reading of Q.2931.

use crate::Encode;
use crate::format::parts::{Counted, Octets, Packed, Part, Parts, Repeated, Row, Switch, counted};
use crate::format::{Subfield, code_point, view, wrong_length};

/// Takes the value off the front of what follows an item's first octet.
type Split = fn(u8, &[u8]) -> Option<(&[u8], &[u8])>;

/// Each item's first octet and its value.
fn items(mut rest: &[u8], split: Split) -> impl Iterator<Item = (u8, &[u8])> + Clone {
    core::iter::from_fn(move || {
        let (&id, tail) = rest.split_first()?;
        let (value, tail) = split(id, tail)?;
        rest = tail;
        Some((id, value))
    })
}

fn split_counted(octets: &[u8]) -> Option<(&[u8], &[u8])> {
    let (&len, rest) = octets.split_first()?;
    rest.split_at_checked(len.into())
}

code_point! {
    /// The Q.931 elements that ISUP usually carries for an access. Any other may come too.
    pub struct AccessElement(u8) {
        PROGRESS_INDICATOR = 0x1E => "progress_indicator",
        CALLING_PARTY_SUBADDRESS = 0x6D => "calling_party_subaddress",
        CALLED_PARTY_SUBADDRESS = 0x71 => "called_party_subaddress",
        LOW_LAYER_COMPATIBILITY = 0x7C => "low_layer_compatibility",
        HIGH_LAYER_COMPATIBILITY = 0x7D => "high_layer_compatibility",
    }
    assigned 0..=0xFF;
}

/// Set in an element that is only its identifier.
const SINGLE_OCTET: u8 = 0x80;
const ELEMENT: Switch = Switch {
    head: Packed(&[Subfield::code("element", 0, 0xFF, &AccessElement::TABLE).required()]),
    mask: SINGLE_OCTET,
    cases: &[(0, &Counted(&Octets { name: "content", usual: 2 }))],
    otherwise: Some(&Row(&[])),
};
const ACCESS: Parts =
    Parts::new("access_transport", &[&Repeated { name: "elements", item: &ELEMENT, has_count: false }]);

view! {
    /// ISUP's access transport: whole Q.931 elements, each with its identifier and length.
    #[doc(alias = "ISDNAccessRelatedInformation")]
    pub struct AccessTransport: Parts = ACCESS;
}

impl<'a> AccessTransport<'a> {
    /// Each element's identifier and content.
    pub fn elements(&self) -> impl Iterator<Item = (AccessElement, &'a [u8])> + Clone + use<'a> {
        items(
            self.content,
            |id, rest| if id & SINGLE_OCTET == 0 { split_counted(rest) } else { Some((&[], rest)) },
        )
        .map(|(id, content)| (id.into(), content))
    }

    /// A builder for these elements. One whose identifier has bit 8 set can have no content.
    pub fn builder(elements: &[(AccessElement, &[u8])]) -> impl Encode + Copy {
        ACCESS.builder(move |writer| {
            for &(id, content) in elements {
                let start = writer.position();
                writer.put_u8(id.value());
                if id.value() & SINGLE_OCTET == 0 {
                    counted(writer, |writer| writer.put(content));
                } else if !content.is_empty() {
                    writer.fail(
                        wrong_length(ACCESS.name, content.len(), 0).finding().spanning(0).shifted(start),
                    );
                }
            }
        })
    }
}

code_point! {
    /// What an item of an ATM traffic descriptor gives: a rate in cells a second, or a burst size in cells.
    pub struct TrafficParameter(u8) {
        FORWARD_PEAK_CLP_0 = 0x82 => "forward_peak_clp_0",
        BACKWARD_PEAK_CLP_0 = 0x83 => "backward_peak_clp_0",
        FORWARD_PEAK_CLP_0_1 = 0x84 => "forward_peak_clp_0_1",
        BACKWARD_PEAK_CLP_0_1 = 0x85 => "backward_peak_clp_0_1",
        FORWARD_SUSTAINABLE_CLP_0 = 0x88 => "forward_sustainable_clp_0",
        BACKWARD_SUSTAINABLE_CLP_0 = 0x89 => "backward_sustainable_clp_0",
        FORWARD_SUSTAINABLE_CLP_0_1 = 0x90 => "forward_sustainable_clp_0_1",
        BACKWARD_SUSTAINABLE_CLP_0_1 = 0x91 => "backward_sustainable_clp_0_1",
        FORWARD_MINIMUM_ABR = 0x92 => "forward_minimum_abr",
        BACKWARD_MINIMUM_ABR = 0x93 => "backward_minimum_abr",
        FORWARD_BURST_SIZE_CLP_0 = 0xA0 => "forward_burst_size_clp_0",
        BACKWARD_BURST_SIZE_CLP_0 = 0xA1 => "backward_burst_size_clp_0",
        FORWARD_BURST_SIZE_CLP_0_1 = 0xB0 => "forward_burst_size_clp_0_1",
        BACKWARD_BURST_SIZE_CLP_0_1 = 0xB1 => "backward_burst_size_clp_0_1",
        BEST_EFFORT = 0xBE => "best_effort",
        OPTIONS = 0xBF => "options",
    }
}

const PARAMETER: Subfield = Subfield::code("parameter", 0, 0xFF, &TrafficParameter::TABLE).required();
const CELLS: Subfield = Subfield::octets("value", 0, 3);
const OPTIONS: Subfield = Subfield::octets("value", 0, 1);

const fn traffic_item(parameter: &'static [Subfield]) -> Switch {
    const CASES: &[(u8, &dyn Part)] = &[
        (TrafficParameter::OPTIONS.value(), &Packed::<1>(&[OPTIONS])),
        (TrafficParameter::BEST_EFFORT.value(), &Row(&[])),
    ];
    Switch { head: Packed(parameter), mask: 0xFF, cases: CASES, otherwise: Some(&Packed::<3>(&[CELLS])) }
}

fn traffic_parameters(content: &[u8]) -> impl Iterator<Item = (TrafficParameter, u32)> + Clone {
    let items = items(content, |id, rest| rest.split_at_checked(value_len(id.into())));
    items.map(|(id, value)| (id.into(), value.iter().fold(0, |high, &octet| high << 8 | u32::from(octet))))
}

fn value_len(parameter: TrafficParameter) -> usize {
    match parameter {
        TrafficParameter::BEST_EFFORT => 0,
        TrafficParameter::OPTIONS => 1,
        _ => 3,
    }
}

fn traffic_builder(layout: &'static Parts, parameters: &[(TrafficParameter, u32)]) -> impl Encode + Copy {
    layout.builder(move |writer| {
        for &(parameter, value) in parameters {
            writer.put_u8(parameter.value());
            match value_len(parameter) {
                0 => {}
                1 => Packed::<1>(&[]).put([(&OPTIONS, value)], writer),
                _ => Packed::<3>(&[]).put([(&CELLS, value)], writer),
            }
        }
    })
}

const ALTERNATIVE: Parts = Parts::new(
    "traffic_descriptor",
    &[&Repeated { name: "parameters", item: &traffic_item(&[PARAMETER]), has_count: false }],
);

view! {
    /// An ATM traffic descriptor: items of an identifier and 24 bits. Best effort has no value, and the options have one octet.
    #[doc(alias = "AlternativeATMTrafficDescriptor")]
    pub struct TrafficDescriptor: Parts = ALTERNATIVE;
}

impl<'a> TrafficDescriptor<'a> {
    /// The items, in wire order. The value of best effort is 0.
    pub fn parameters(&self) -> impl Iterator<Item = (TrafficParameter, u32)> + Clone + use<'a> {
        traffic_parameters(self.content)
    }

    /// A builder for these items. The value of best effort is not written.
    pub fn builder(parameters: &[(TrafficParameter, u32)]) -> impl Encode + Copy {
        traffic_builder(&ALTERNATIVE, parameters)
    }
}

const PEAK_OR_MINIMUM: Subfield =
    PARAMETER.without(&[0x88, 0x89, 0x90, 0x91, 0xA0, 0xA1, 0xB0, 0xB1, 0xBE, 0xBF]);
const MINIMUM: Parts = Parts::new(
    "minimum_traffic_descriptor",
    &[&Repeated { name: "parameters", item: &traffic_item(&[PEAK_OR_MINIMUM]), has_count: false }],
);

view! {
    /// The least traffic that is acceptable: a [`TrafficDescriptor`] that should have only peak and minimum rates.
    #[doc(alias = "MinAcceptableATMTrafficDescriptor")]
    pub struct MinimumTrafficDescriptor: Parts = MINIMUM;
}

impl<'a> MinimumTrafficDescriptor<'a> {
    /// The items, in wire order.
    pub fn parameters(&self) -> impl Iterator<Item = (TrafficParameter, u32)> + Clone + use<'a> {
        traffic_parameters(self.content)
    }

    /// A builder for these items.
    pub fn builder(parameters: &[(TrafficParameter, u32)]) -> impl Encode + Copy {
        traffic_builder(&MINIMUM, parameters)
    }
}

code_point! {
    /// Whose identifiers a [`GenericIdentifier`] carries. Later standards add more.
    pub struct IdentifierApplication(u8) {
        DSM_CC = 1 => "dsm_cc",
        H245 = 2 => "h245",
    }
    assigned 0..=0xFF;
}

code_point! {
    /// What an identifier stands for. Later standards add more.
    pub struct IdentifierKind(u8) {
        SESSION = 1 => "session",
        RESOURCE = 2 => "resource",
    }
    assigned 0..=0xFF;
}

const APPLICATION: Subfield =
    Subfield::code("application", 0, 0xFF, &IdentifierApplication::TABLE).required();
const IDENTIFIER: Row = Row(&[
    &Packed::<1>(&[Subfield::code("kind", 0, 0xFF, &IdentifierKind::TABLE).required()]),
    &Counted(&Octets { name: "value", usual: 4 }),
]);
const GENERIC: Parts = Parts::new(
    "generic_identifier",
    &[&Packed::<1>(&[APPLICATION]), &Repeated { name: "identifiers", item: &IDENTIFIER, has_count: false }],
);

view! {
    /// A generic identifier: an application, then identifiers that are each a kind, a length and a value.
    pub struct GenericIdentifier: Parts = GENERIC;
}

impl<'a> GenericIdentifier<'a> {
    /// Whose identifiers these are.
    pub fn application(&self) -> IdentifierApplication {
        APPLICATION.get_u8(self.content).into()
    }

    /// Each identifier's kind and value.
    pub fn identifiers(&self) -> impl Iterator<Item = (IdentifierKind, &'a [u8])> + Clone + use<'a> {
        items(super::after(self.content, 1), |_, rest| split_counted(rest))
            .map(|(kind, value)| (kind.into(), value))
    }

    /// A builder for these identifiers.
    pub fn builder(
        application: IdentifierApplication,
        identifiers: &[(IdentifierKind, &[u8])],
    ) -> impl Encode + Copy {
        GENERIC.builder(move |writer| {
            writer.put_u8(application.value());
            for &(kind, value) in identifiers {
                writer.put_u8(kind.value());
                counted(writer, |writer| writer.put(value));
            }
        })
    }
}
