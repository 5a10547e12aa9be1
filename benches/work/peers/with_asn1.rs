//! InitialDPArg as rust-asn1 derives it: borrowed, and for DER only.

use asn1::{Asn1Read, Enumerated, SequenceOf, Tlv};

#[derive(Asn1Read)]
pub struct InitialDpArg<'a> {
    #[implicit(0, required)]
    pub service_key: u32,
    #[implicit(1)]
    pub dialled_digits: Option<&'a [u8]>,
    #[implicit(2)]
    pub called_party_number: Option<&'a [u8]>,
    #[implicit(3)]
    pub calling_party_number: Option<&'a [u8]>,
    #[implicit(4)]
    pub calling_party_business_group_id: Option<&'a [u8]>,
    #[implicit(5)]
    pub calling_partys_category: Option<&'a [u8]>,
    #[implicit(6)]
    pub calling_party_subaddress: Option<&'a [u8]>,
    #[implicit(7)]
    pub cg_encountered: Option<Enumerated>,
    #[implicit(8)]
    pub ip_ssp_capabilities: Option<&'a [u8]>,
    #[implicit(9)]
    pub ip_available: Option<&'a [u8]>,
    #[implicit(10)]
    pub location_number: Option<&'a [u8]>,
    #[implicit(11)]
    pub misc_call_info: Option<MiscCallInfo>,
    #[implicit(12)]
    pub original_called_party_id: Option<&'a [u8]>,
    #[implicit(13)]
    pub service_profile_identifier: Option<&'a [u8]>,
    #[implicit(14)]
    pub terminal_type: Option<Enumerated>,
    #[implicit(15)]
    pub extensions: Option<SequenceOf<'a, ExtensionField<'a>>>,
    #[implicit(16)]
    pub trigger_type: Option<Enumerated>,
    #[implicit(23)]
    pub high_layer_compatibility: Option<&'a [u8]>,
    #[implicit(24)]
    pub service_interaction_indicators: Option<&'a [u8]>,
    #[implicit(25)]
    pub additional_calling_party_number: Option<&'a [u8]>,
    #[implicit(26)]
    pub forward_call_indicators: Option<&'a [u8]>,
    #[explicit(27)]
    pub bearer_capability: Option<BearerCapability<'a>>,
    #[implicit(28)]
    pub event_type_bcsm: Option<Enumerated>,
    #[implicit(29)]
    pub redirecting_party_id: Option<&'a [u8]>,
    #[implicit(30)]
    pub redirection_information: Option<&'a [u8]>,
}

#[derive(Asn1Read)]
pub struct MiscCallInfo {
    #[implicit(0, required)]
    message_type: Enumerated,
    #[implicit(1)]
    dp_assignment: Option<Enumerated>,
}

#[derive(Asn1Read)]
pub struct ExtensionField<'a> {
    id: i32,
    criticality: Option<Enumerated>,
    #[explicit(1, required)]
    value: Tlv<'a>,
}

#[derive(Asn1Read)]
pub enum BearerCapability<'a> {
    #[implicit(0)]
    BearerCap(&'a [u8]),
    #[implicit(1)]
    Tmr(&'a [u8]),
}
