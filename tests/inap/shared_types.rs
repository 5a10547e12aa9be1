//! A type that a release had as one Rust type in several dialects stays one, whatever the modules become.

use std::any::TypeId;

use ss7wire::inap::{cs2, cs3, etsi_cs3};

macro_rules! assert_one_type {
    ($first:ident, $second:ident: $($name:ident)*) => {
        $(assert_eq!(TypeId::of::<$first::$name>(), TypeId::of::<$second::$name>(), stringify!($name));)*
    };
}

#[test]
fn cs2_shares_types_with_cs3() {
    assert_one_type! { cs2, cs3:
        AccessCode AccountNumber AchBillingChargingCharacteristics ActionIndicator ActivableServices
        AdditionalCallingPartyNumber AlertingPattern ApplicationTimer ApplyChargingReportArg
        AssistingSspIpRoutingAddress BackwardGvns BackwardServiceInteractionInd BearerCapabilities
        BothwayThroughConnectionInd CallProcessingOperationCorrelationId CallRecord CallResult CallSegmentId
        CalledPartyBusinessGroupId CalledPartyNumber CallingPartyBusinessGroupId CallingPartyNumber
        CallingPartysCategory CancelFailedParameterProblem Cause ChargeNumber ChargingEvent Code Component
        ComponentCorrelationId ComponentType ControlType CorrelationId CounterAndValue CounterId
        CountersValue Credit CreditUnit CriticalityType Csaid CurrencyId CurrencyValue CutAndPaste
        DateAndTime Digits DisconnectForwardConnectionWithArgumentArgPartyToDisconnect DisplayInformation
        Duration ElementaryMessageId EmbeddedPdv EmbeddedPdvIdentification
        EmbeddedPdvIdentificationContextNegotiation EmbeddedPdvIdentificationSyntaxes Entry ErrorTreatment
        EstablishTemporaryConnectionArgPartyToConnect EventSpecificInformationBcsmAnalysedInfoSpecificInfo
        EventSpecificInformationBcsmCallAccepted EventSpecificInformationBcsmCollectedInfoSpecificInfo
        EventSpecificInformationBcsmFacilitySelectedAndAvailable EventSpecificInformationBcsmOAbandon
        EventSpecificInformationBcsmOAnswerSpecificInfo
        EventSpecificInformationBcsmOCalledPartyBusySpecificInfo
        EventSpecificInformationBcsmODisconnectSpecificInfo
        EventSpecificInformationBcsmONoAnswerSpecificInfo EventSpecificInformationBcsmOReAnswer
        EventSpecificInformationBcsmOTermSeizedSpecificInfo
        EventSpecificInformationBcsmOrigAttemptAuthorized
        EventSpecificInformationBcsmRouteSelectFailureSpecificInfo EventSpecificInformationBcsmTAbandon
        EventSpecificInformationBcsmTAnswerSpecificInfo EventSpecificInformationBcsmTBusySpecificInfo
        EventSpecificInformationBcsmTDisconnectSpecificInfo
        EventSpecificInformationBcsmTNoAnswerSpecificInfo EventSpecificInformationBcsmTReAnswer
        EventSpecificInformationCharging EventTypeCharging ExtensionField FacilityGroup FacilityGroupMember
        FciBillingChargingCharacteristics FeatureCode FeatureRequestIndicator FilteringTimeOut
        ForwardCallIndicators ForwardGvns ForwardingCondition FurnishChargingInformationArg GenericName
        GenericNumber GenericNumbers HighLayerCompatibilities HighLayerCompatibility HoldCallInNetworkArg
        HoldCause InServiceCompatibilityIndication InServiceCompatibilityResponse InfoType Integer4 Interval
        InvokableService IpAvailable IpRoutingAddress IpSspCapabilities Language LegId LegType
        LocationNumber MailBoxId MaximumNumberOfCounters Media Message
        MidCallControlInfoItemMidCallReportType MiscCallInfoMessageType MonitorMode Notification
        NotificationInformation NotificationInformationAnsweredCallSpecificInfo
        NotificationInformationCallDurationSpecificInfo NotificationInformationCallFailureSpecificInfo
        NotificationInformationCallReleaseSpecificInfo NotificationInformationCalledNumberSpecificInfo
        NotificationInformationCreditLimitReachedSpecificInfo NotificationInformationNoReplySpecificInfo
        NotificationInformationSsInvocationSpecificInfo NotificationInformationUserAbandonSpecificInfo
        NumberMatch NumberOfDigits NumberingPlan OriginalCalledPartyId PlayAnnouncementArgConnectedParty
        ProfileIdentifier Reason ReceivedInformation ReceivedStatus RecordedMessageId RedirectingPartyId
        RedirectionInformation RegistratorIdentifier ReleaseAssociationArg RequestCurrentStatusReportArg
        RequestNotificationChargingEventArg RequestedInfoErrorParameter RequestedInformationType
        RequestedInformationTypeList RequestedInformationValue RequestedType ResourceId ResourceStatus
        ResponseCondition RouteList ScfAddress ScfId SciBillingChargingCharacteristics
        ServiceInteractionIndicators ServiceKey ServiceProfileIdentifier ServingAreaId
        SfBillingChargingCharacteristics SpecializedResourceReportArg SupplementaryServices SuspendTimer
        TaskRefusedParameter TerminalType TimerId TimerValue TraceInformation TraceItem TravellingClassMark
        UserCredit UserInteractionModes UsiInformation UsiMonitorMode VariablePart
    }
}

#[test]
fn cs3_shares_types_with_etsi_cs3() {
    assert_one_type! { cs3, etsi_cs3:
        ActionIndicator ActionOnProfile ActionPerformed AdditionalCallingPartyNumber AlertingPattern
        ApplicationTimer AssistRequestInstructionsArg AssistingSspIpRoutingAddress BackwardGvns
        BothwayThroughConnectionInd CallReference CallSegmentId CalledDirectoryNumber CalledPartyNumber
        CallingGeodeticLocation CallingPartyBusinessGroupId CallingPartyNumber CallingPartysCategory
        CancelArg CancelArgCallSegmentToCancel CancelFailedParameter CancelFailedParameterProblem
        CancelStatusReportRequestArg Carrier Cause Ccss CgEncountered ChargeNumber CnInfo Code
        CollectedDigits CollectedInfo ConnectToResourceArgResourceAddress
        ConnectToResourceArgResourceAddressIpAddressAndCallSegment
        ConnectToResourceArgResourceAddressIpAddressAndLegId ConnectedNumberTreatmentInd
        ContinueWithArgumentArgLegOrCsid ControlType CorrelationId CounterAndValue CounterId CountersValue
        CreateCallSegmentAssociationArg CreateCallSegmentAssociationResultArg CreateOrRemoveIndicator
        CriticalityType Csaid CutAndPaste DefaultFaultHandlingAction Digits
        DisconnectForwardConnectionWithArgumentArg
        DisconnectForwardConnectionWithArgumentArgPartyToDisconnect DisconnectLegArg DisplayInformation
        DpSpecificCriteria DpSpecificCriteriaNumberOfDigitsTwo Duration ElementaryMessageId
        EntityReleasedArg EntityReleasedArgBcsmFailure EntityReleasedArgCsFailure Entry ErrorTreatment
        EstablishTemporaryConnectionArgPartyToConnect EventSpecificInformationBcsmAnalysedInfoSpecificInfo
        EventSpecificInformationBcsmAuthorizeRouteFailure EventSpecificInformationBcsmCallAccepted
        EventSpecificInformationBcsmCollectedInfoSpecificInfo
        EventSpecificInformationBcsmFacilitySelectedAndAvailable EventSpecificInformationBcsmOAbandon
        EventSpecificInformationBcsmOCalledPartyBusySpecificInfo
        EventSpecificInformationBcsmODisconnectSpecificInfo EventSpecificInformationBcsmOMidCallSpecificInfo
        EventSpecificInformationBcsmOReAnswer EventSpecificInformationBcsmOSuspend
        EventSpecificInformationBcsmOTermSeizedSpecificInfo
        EventSpecificInformationBcsmOrigAttemptAuthorized
        EventSpecificInformationBcsmOrininationAttemptDenied
        EventSpecificInformationBcsmRouteSelectFailureSpecificInfo EventSpecificInformationBcsmTAbandon
        EventSpecificInformationBcsmTDisconnectSpecificInfo EventSpecificInformationBcsmTMidCallSpecificInfo
        EventSpecificInformationBcsmTReAnswer EventSpecificInformationBcsmTSuspend
        EventSpecificInformationBcsmTerminationAttemptAuthorized
        EventSpecificInformationBcsmTerminationAttemptDenied EventSpecificInformationCharging
        EventTypeCharging ExtensionField Extensions FacilityGroup FilteringCharacteristics
        FilteringCriteriaAddressAndService ForwardCallIndicators ForwardGvns GapIndicators GapOnResource
        GenericName GenericNumber GenericNumbers HighLayerCompatibility InServiceCompatibilityIndication
        InServiceCompatibilityResponse InformationToRecord InformationToRecordControlDigits Integer4
        Interval InvokeId IpAvailable IpRoutingAddress IpSspCapabilities IsdnAccessRelatedInformation
        Language LegId LegType LocationNumber MailBoxId ManageTriggerDataResultArgOneTriggerResult
        MaximumNumberOfCounters Media MergeCallSegmentsArg MessageIdText MessageReceivedArg
        MidCallControlInfo MidCallControlInfoItem MidCallControlInfoItemMidCallReportType MidCallInfo
        MidCallInfoType MiscCallInfoMessageType MonitorMode MoveCallSegmentsArg
        MoveCallSegmentsArgCallSegmentsItem MoveCallSegmentsArgLegsItem MoveLegArg NumberOfDigits
        OriginalCalledPartyId PlayAnnouncementArgConnectedParty ProfileIdentifier Reason
        ReceivedInformationArg ReceivedStatus RecordedMessageId RedirectingPartyId RedirectionInformation
        RegistratorIdentifier ReleaseCallArg ReleaseCallArgAllCallSegments
        ReleaseCallArgCallSegmentToRelease ReportCondition ReportUtsiArg RequestCurrentStatusReportArg
        RequestCurrentStatusReportResultArg RequestEveryStatusChangeReportArg RequestReportUtsiArg
        RequestedInfoErrorParameter RequestedInformationType RequestedInformationTypeList RequestedUtsi
        RequestedUtsiList ResetTimerArg ResourceId ResourceStatus ResponseCondition RouteList ScfId
        ScriptCloseArg ScriptEventArg ScriptInformationArg ScriptRunArg SdssInformation SendStuiArg
        ServiceInteractionIndicators ServiceKey SfBillingChargingCharacteristics
        SpecializedResourceReportArg SplitLegArg SrfCallGapArg SrfGapCriteria
        SrfGapCriteriaIpAddressAndResource StatusReportArg TaskRefusedParameter TerminalType TimerId
        TimerValue Tone TriggerData TriggerDpType TriggerStatus UnavailableNetworkResource UsiInformation
        UsiMonitorMode UsiServiceIndicator VpnIndicator
    }
}

#[test]
fn cs2_shares_types_with_etsi_cs3() {
    assert_one_type! { cs2, etsi_cs3:
        BearerCapability
    }
}
