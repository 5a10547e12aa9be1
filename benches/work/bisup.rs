//! B-ISUP, for which no other library exists. Everything stands beside a bare walk over the same message.

use std::hint::black_box;

use ss7wire::bisup::edit::Patch;
use ss7wire::bisup::parameter::*;
use ss7wire::bisup::procedure::{Exchange, Role};
use ss7wire::bisup::{
    Builder, Message, MessageCompatibility, MessageType, ParameterCompatibility, ParameterInterworking,
};
use ss7wire::common::{CategoryCode, Layer2Protocol, NatureOfAddress, Screening, TransferCapability};
use ss7wire::{Encode, q2931};

use super::contestant::{OURS, Sink, buffer, contestant};
use super::samples::{self, IAM};
use super::{Selection, Work, walks};

/// Its settings are hidden from the compiler, as if they came from a file.
static EXCHANGE: Exchange = Exchange::new(Role::Transit);

// Instructions are a matter of policy, so a stack has them as constants too.
const PASS_ON: ParameterCompatibility<'_> = ParameterCompatibility::new();
const DISCARD: ParameterCompatibility<'_> =
    PASS_ON.with_discard_parameter(true).with_interworking(ParameterInterworking::DiscardParameter);

pub fn all(works: &mut Selection<'_>) {
    works.add("iam-parse", "IAM: parse", || {
        let iams = &samples::mixed_iams(&[]);
        Work::new(contestant!(OURS, iams, parse)).beside(walks::headers(iams), 1.8).in_instructions()
    });
    works.add("iam-forward", "IAM: forward", || {
        let iams = &samples::mixed_iams(&[]);
        Work::new(contestant!(OURS, iams, buffer(), forward))
            .giving(iams.iter().map(|iam| iam.to_vec()))
            .beside(walks::headers(iams), 4.0)
    });
    works.add("iam-patch", "IAM: forward, patch three", || {
        let iams = &samples::mixed_iams(&PATCHED.map(|(name, _)| name));
        Work::new(contestant!(OURS, iams, buffer(), forward_patched))
            .giving(iams.iter().map(|iam| patched(iam)))
            .beside(walks::headers(iams), 3.5)
    });
    works.add("iam-build-fields", "One IAM: build", || {
        Work::new(contestant!(OURS, &[&FIELDS], buffer(), build_from_fields))
            .giving([IAM.to_vec()].into_iter())
            .beside(walks::headers(&[IAM]), 3.0)
    });
}

/// The names of the parameters that are patched, and their new contents.
const PATCHED: [(u8, &[u8]); 3] = [(0x02, &[0, 0, 0, 8]), (0x06, &[0, 9, 0, 100]), (0x31, &[0, 12 + 5])];

fn patched(iam: &[u8]) -> Vec<u8> {
    let parameters = Message::parse(iam).unwrap().parameters().map(|parameter| {
        let octets = parameter.as_bytes();
        let content = PATCHED.iter().find(|(name, _)| *name == octets[0]).map_or(&[][..], |(_, new)| new);
        [&octets[..octets.len() - content.len()], content].concat()
    });
    samples::iam_of(parameters.collect::<Vec<_>>().iter().map(Vec::as_slice))
}

fn parse(octets: &[u8], sink: &mut impl Sink) {
    sink.parsed(&Message::parse(octets));
}

fn forward(octets: &[u8], buffer: &mut [u8], sink: &mut impl Sink) {
    let decision = black_box(&EXCHANGE).receive(octets).unwrap();
    sink.octets(decision.forward().unwrap().encode(buffer).unwrap());
}

fn forward_patched(octets: &[u8], buffer: &mut [u8], sink: &mut impl Sink) {
    let decision = black_box(&EXCHANGE).receive(octets).unwrap();
    let len = decision.forward().unwrap().encode(buffer).unwrap().len();
    let (id, vpci, vci, delay) = black_box((8, 9, 100, 5));
    let mut iam = Patch::parse(&mut buffer[..len]).unwrap();
    iam.set_origination_id(id).unwrap();
    iam.set_connection_element(vpci, Some(vci)).unwrap();
    iam.add_propagation_delay(delay).unwrap();
    sink.octets(iam.as_bytes());
}

/// What call control knows of the call.
struct Fields {
    id: u32,
    nature: NatureOfAddress,
    called: &'static str,
    calling: &'static str,
    screening: Screening,
    category: CategoryCode,
    rates: &'static [CellRate],
    bearer_class: q2931::BearerClass,
    capability: q2931::AtmTransferCapability,
    aal_type: q2931::AalType,
    max_sdu: [u16; 2],
    sscs_type: q2931::SscsType,
    vpci: u16,
    vci: u16,
    delay: u16,
    max_delay: u16,
    isdn_access: bool,
    isup_all_the_way: bool,
    international: bool,
    narrowband: TransferCapability,
    layer_2: Layer2Protocol,
}

static FIELDS: Fields = Fields {
    id: 42,
    nature: NatureOfAddress::INTERNATIONAL,
    called: "15550100123",
    calling: "15550100492",
    screening: Screening::new(3),
    category: CategoryCode::ORDINARY,
    rates: &[
        CellRate::new(CellRateId::FORWARD_PEAK_CLP_0_1, 171),
        CellRate::new(CellRateId::BACKWARD_PEAK_CLP_0_1, 171),
    ],
    bearer_class: q2931::BearerClass::BCOB_X,
    capability: q2931::AtmTransferCapability::CBR,
    aal_type: q2931::AalType::AAL_5,
    max_sdu: [1500, 1500],
    sscs_type: q2931::SscsType::new(0),
    vpci: 5,
    vci: 64,
    delay: 12,
    max_delay: 400,
    isdn_access: true,
    isup_all_the_way: true,
    international: true,
    narrowband: TransferCapability::UNRESTRICTED_DIGITAL,
    layer_2: Layer2Protocol::LAN_LLC,
};

fn build_from_fields(call: &Fields, buffer: &mut [u8], sink: &mut impl Sink) {
    let bearer =
        q2931::BroadbandBearerCapability::builder(call.bearer_class).transfer_capability(call.capability);
    let aal = q2931::AalParameters::builder(call.aal_type)
        .forward_max_sdu(call.max_sdu[0])
        .backward_max_sdu(call.max_sdu[1])
        .sscs_type(call.sscs_type);
    let interworking = ForwardNarrowbandInterworkingIndicator::builder()
        .isdn_access(call.isdn_access)
        .isup_all_the_way(call.isup_all_the_way);
    let narrowband = q2931::NarrowbandBearerCapability::builder(call.narrowband);
    let low_layer = q2931::BroadbandLowLayerInformation::builder().layer_2_protocol(call.layer_2);

    let mut iam = Builder::new(buffer, MessageType::IAM, MessageCompatibility::new());
    iam.push(OriginationSignallingId::builder(call.id), PASS_ON)
        .push(CalledPartyNumber::builder(call.nature, call.called), PASS_ON)
        .push(CallingPartyNumber::builder(call.nature, call.calling).screening(call.screening), PASS_ON)
        .push(Category::builder(call.category), PASS_ON)
        .push(AtmCellRate::builder(call.rates), PASS_ON)
        .push(BroadbandBearerCapability::builder(bearer), PASS_ON)
        .push(AalParameters::builder(aal), DISCARD)
        .push(ConnectionElementId::builder(call.vpci).vci(call.vci), PASS_ON)
        .push(PropagationDelayCounter::builder(call.delay), DISCARD)
        .push(MaximumEndToEndTransitDelay::builder(call.max_delay), DISCARD)
        .push(interworking, DISCARD)
        .push(NationalInternationalCallIndicator::builder(call.international), PASS_ON)
        .push(NarrowbandBearerCapability::builder(narrowband), DISCARD)
        .push(BroadbandLowLayerInformation::builder(low_layer), DISCARD);
    sink.octets(iam.finish().unwrap());
}
