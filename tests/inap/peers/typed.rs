//! A message from the typed builders, as a user would write it.

use ss7wire::Encode;
use ss7wire::common::{
    BearerCapability, CalledPartyNumber, CallingPartyNumber, Category, CategoryCode, Cause, CauseValue,
    GenericNumber, HighLayerCharacteristics, HighLayerCompatibility, Layer1Protocol, Location,
    NatureOfAddress, NumberQualifier, OriginalCalledNumber, Presentation, RedirectingIndicator,
    RedirectionInformation, RedirectionReason, Screening, TransferCapability,
};
use ss7wire::inap::cs2::{self, EventTypeBcsm, MonitorMode, operation};
use ss7wire::tcap::build::{Begin, DialogueRequest, Invoke};

/// A Begin that invokes initialDP, requestReportBCSMEvent, connect and releaseCall.
pub fn message() -> Vec<u8> {
    let abroad = NatureOfAddress::INTERNATIONAL;
    let calling = CallingPartyNumber::builder(NatureOfAddress::NATIONAL, "5550100492")
        .presentation(Presentation::RESTRICTED)
        .screening(Screening::NETWORK_PROVIDED);
    let diverted = RedirectionInformation::builder(RedirectingIndicator::DIVERTED)
        .original_reason(RedirectionReason::USER_BUSY)
        .reason(RedirectionReason::NO_REPLY)
        .counter(4);
    let speech =
        BearerCapability::builder(TransferCapability::SPEECH).layer_1_protocol(Layer1Protocol::new(3));
    let initial_dp = cs2::InitialDpArg::build(|idp| {
        idp.service_key(800)
            .called_party_number(CalledPartyNumber::builder(abroad, "15558000123"))
            .calling_party_number(calling)
            .calling_partys_category(Category::builder(CategoryCode::PAYPHONE))
            .original_called_party_id(OriginalCalledNumber::builder(abroad, "15550111"))
            .high_layer_compatibility(HighLayerCompatibility::builder(HighLayerCharacteristics::TELEPHONY))
            .additional_calling_party_number(
                GenericNumber::builder(NumberQualifier::ADDITIONAL_CALLING, abroad, "15550188")
                    .screening(Screening::USER_VERIFIED_PASSED),
            )
            .bearer_capability(cs2::BearerCapability::build(|bearer| bearer.bearer_cap(speech)))
            .event_type_bcsm(EventTypeBcsm::ANALYSED_INFORMATION)
            .redirection_information(diverted)
    });
    let answer = cs2::BcsmEvent::build(|event| {
        event
            .event_type_bcsm(EventTypeBcsm::O_ANSWER)
            .monitor_mode(MonitorMode::NOTIFY_AND_CONTINUE)
            .leg_id(cs2::LegId::build(|leg| leg.sending_side_id([2])))
    });
    let request = cs2::RequestReportBcsmEventArg::build(|request| request.bcsm_events([answer]));
    let connect = cs2::ConnectArg::build(|connect| {
        connect.destination_routing_address([CalledPartyNumber::builder(abroad, "15550107")]).cut_and_paste(8)
    });
    let busy = Cause::builder(Location::new(2), CauseValue::USER_BUSY);
    let release = cs2::ReleaseCallArg::build(|release| release.initial_call_segment(busy));

    let begin = Begin::new(7)
        .dialogue(DialogueRequest::new(cs2::context::CS2_SSF_SCF_GENERIC_AC))
        .component(Invoke::new(1, operation::INITIAL_DP).argument(initial_dp))
        .component(Invoke::new(2, operation::REQUEST_REPORT_BCSM_EVENT).argument(request))
        .component(Invoke::new(3, operation::CONNECT).linked_id(1).argument(connect))
        .component(Invoke::new(4, operation::RELEASE_CALL).argument(release));
    begin.encode(&mut [0; 512]).unwrap().to_vec()
}
