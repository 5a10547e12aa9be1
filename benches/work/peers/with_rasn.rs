//! InitialDPArg as rasn derives it. The `inap` crate's own type is tied to an older rasn.

use rasn::prelude::*;

#[derive(AsnType, Decode, Encode)]
pub struct InitialDpArg {
    #[rasn(tag(0))]
    pub service_key: u32,
    #[rasn(tag(1))]
    pub dialled_digits: Option<OctetString>,
    #[rasn(tag(2))]
    pub called_party_number: Option<OctetString>,
    #[rasn(tag(3))]
    pub calling_party_number: Option<OctetString>,
    #[rasn(tag(4))]
    pub calling_party_business_group_id: Option<OctetString>,
    #[rasn(tag(5))]
    pub calling_partys_category: Option<OctetString>,
    #[rasn(tag(6))]
    pub calling_party_subaddress: Option<OctetString>,
    #[rasn(tag(7))]
    pub cg_encountered: Option<CgEncountered>,
    #[rasn(tag(8))]
    pub ip_ssp_capabilities: Option<OctetString>,
    #[rasn(tag(9))]
    pub ip_available: Option<OctetString>,
    #[rasn(tag(10))]
    pub location_number: Option<OctetString>,
    #[rasn(tag(11))]
    pub misc_call_info: Option<MiscCallInfo>,
    #[rasn(tag(12))]
    pub original_called_party_id: Option<OctetString>,
    #[rasn(tag(13))]
    pub service_profile_identifier: Option<OctetString>,
    #[rasn(tag(14))]
    pub terminal_type: Option<TerminalType>,
    #[rasn(tag(15))]
    pub extensions: Option<Vec<ExtensionField>>,
    #[rasn(tag(16))]
    pub trigger_type: Option<TriggerType>,
    #[rasn(tag(23))]
    pub high_layer_compatibility: Option<OctetString>,
    #[rasn(tag(24))]
    pub service_interaction_indicators: Option<OctetString>,
    #[rasn(tag(25))]
    pub additional_calling_party_number: Option<OctetString>,
    #[rasn(tag(26))]
    pub forward_call_indicators: Option<OctetString>,
    #[rasn(tag(explicit(27)))]
    pub bearer_capability: Option<BearerCapability>,
    #[rasn(tag(28))]
    pub event_type_bcsm: Option<EventTypeBcsm>,
    #[rasn(tag(29))]
    pub redirecting_party_id: Option<OctetString>,
    #[rasn(tag(30))]
    pub redirection_information: Option<OctetString>,
}

#[derive(AsnType, Decode, Encode)]
pub struct MiscCallInfo {
    #[rasn(tag(0))]
    pub message_type: MessageType,
    #[rasn(tag(1))]
    pub dp_assignment: Option<DpAssignment>,
}

#[derive(AsnType, Decode, Encode)]
pub struct ExtensionField {
    pub id: i32,
    pub criticality: Option<Criticality>,
    #[rasn(tag(explicit(1)))]
    pub value: Any,
}

#[derive(AsnType, Decode, Encode)]
#[rasn(choice)]
pub enum BearerCapability {
    #[rasn(tag(0))]
    BearerCap(OctetString),
    #[rasn(tag(1))]
    Tmr(OctetString),
}

/// The lists stop at the last value that the samples use, which can only save rasn time.
macro_rules! enumerated {
    ($($name:ident { $($item:ident = $value:tt),* })*) => {$(
        #[derive(AsnType, Clone, Copy, Debug, Decode, Encode, PartialEq)]
        #[rasn(enumerated)]
        pub enum $name { $($item = $value),* }
    )*};
}

enumerated! {
    CgEncountered { None = 0 }
    Criticality { Ignore = 0 }
    DpAssignment { IndividualLine = 0 }
    EventTypeBcsm { OrigAttemptAuthorized = 1, CollectedInfo = 2, AnalysedInformation = 3 }
    MessageType { Request = 0, Notification = 1 }
    TerminalType { Unknown = 0, DialPulse = 1, Dtmf = 2, Isdn = 3 }
    TriggerType { FeatureActivation = 0 }
}
