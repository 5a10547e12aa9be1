//! The fields that are known to say nothing of a subscriber. What is not listed here is replaced or
//! blanked, so a member or a dialect that is added later stays private until it is.
//!
//! An entry is the name of a field or of its type. `Group.name` holds only inside that group.

/// Quantities and short identifiers of the ASN.1 types, and TCAP's own.
const VALUES: &str = "
    protocol_version invoke_id linked_id opcode error_code indirect_reference
    ExtensionField.type ExtensionField.local ExtensionField.localValue Code.local
    AgeOfLocationInformation ApplicationTimer CSAID CallSegmentID ComponentCorrelationID CounterID CreditUnit
    CurrencyFactor CurrencyID CurrencyScale CutAndPaste Duration ElementaryMessageID Interval InvokeID InvokeIdType
    Language LegType MaximumNumberOfCounters NumberOfDigits RequestedType ServiceKey SuspendTimer TariffDuration
    TariffSwitchInterval TimeIfNoTariffSwitch TimerValue
    amount burstInterval callAttemptElapsedTimeValue callConnectedElapsedTimeValue callDuration callSegment
    connectTime counterValue creditLimitReached currencyFactor duration durationBeforeLimitReached
    e1 e2 e3 e4 e5 e6 e7 eachNumOfUnit elementaryMessageID firstDigitTimeOut highLayerCompatibilityLength
    initialCallSegment initialTimeInterval initialUnitIncrement interDigitTimeOut interDigitTimeout interval
    maxCallPeriodDuration maxCreditUnit maxElapsedTime maxPeriodTime maxTimeInterval maxTransferredVolume
    maximumDurationAllowed maximumNbOfDigits maximumNumberOfDigits maximumPulseUnits messageDeletionTimeOut
    meternum metervalue minimumNbOfDigits minimumNumberOfDigits nbrOfMeters networkSpecific newCallSegment
    numberOfAllowedRetries numberOfBursts numberOfCalls numberOfRepetitions numberOfTonesInBurst oneTrigger
    percentage period periodicReportInterval recordedMessageUnits scalingFactor segmentsPerDataInterval
    switchOverTime tDPIdentifer tDPIdentifier tariffSwitchInterval timePerInterval timeSinceTariffSwitch
    timeToRecord toneDuration toneID toneInterval triggerId trunkGroupID unitsPerDataInterval unitsPerInterval
    usedDuration usedDurationAfterSwitchOverTime usedPulseUnits warningPeriod
    timeGPRSIfNoTariffSwitch timeGPRSSinceLastTariffSwitch timeGPRSTariffSwitchInterval
    volumeIfNoTariffSwitch volumeSinceLastTariffSwitch volumeTariffSwitchInterval
    rO-TimeGPRSIfNoTariffSwitch rO-TimeGPRSSinceLastTariffSwitch rO-TimeGPRSTariffSwitchInterval
    rO-VolumeIfNoTariffSwitch rO-VolumeSinceLastTariffSwitch rO-VolumeTariffSwitchInterval
    cancelDigit endOfReplyDigit startDigit MS-Classmark2 QoS-Subscribed
    destinationReference originationReference
    ActivableServices BearerCapabilities ChargingControlIndicators HighLayerCompatibilities
    OfferedCamel4Functionalities SubTariffControl SupplementaryServices SupportedCamelPhases
    TariffControlIndicators UserInteractionModes acknowledgementIndicators stopIndicators";

/// Object identifiers that name a protocol, or a part of one.
const IDENTIFIERS: &str = "
    application_context direct_reference opcode error_code AgreementID MessageID-ScfScf NetworkIdentification
    ExtensionField.global ExtensionField.globalValue Code.global";

/// The fields of B-ISUP, and of the layouts inside octet strings.
const FIELDS: &str = "
    length identifier extended_name message_type cause.parameters cause_indicators.parameters
    cell_rate_identifiers origination_signalling_id.id destination_signalling_id.id signalling_id vpci vci point_code
    call_identity network_identity service_domain subsystem nature plan encoding translation_type title_indicator
    counter delay rate national_use rate_multiplier initial_protocol_id multiplier block_size cell_fill
    forward_max_sdu backward_max_sdu lowest_mid highest_mid q933_use layer_1_protocol layer_2_window
    layer_2_user_protocol layer_3_user_protocol packet_size_log2 packet_window snap_oui snap_pid
    traffic_descriptor.value minimum_traffic_descriptor.value
    century year month day hour minute second utc_offset minus_zero date time interval pulses keys
    confidence uncertainty altitude_uncertainty_code major_radius_code minor_radius_code orientation_code
    radius_code offset_code included_angle_code reserved unused";

/// Not safe: strings with no layout that tie calls or places together, so they get stand-ins in place of zeros.
const TOKENS: &str = "CallReferenceNumber GlobalCallReference GPRSChargingID LSAIdentity";

/// The kinds of field, each with its own list.
#[derive(Clone, Copy)]
pub(super) enum Kind {
    Value,
    Identifier,
    Layout,
    Token,
}

/// Whether a field with these `names`, inside groups for which `is_within` holds, is listed.
pub(super) fn is_listed(kind: Kind, names: [&str; 2], is_within: impl Fn(&str) -> bool) -> bool {
    static LISTS: std::sync::LazyLock<[Vec<(&str, &str)>; 4]> = std::sync::LazyLock::new(|| {
        let entry = |entry: &'static str| entry.split_once('.').unwrap_or(("", entry));
        [VALUES, IDENTIFIERS, FIELDS, TOKENS].map(|list| list.split_whitespace().map(entry).collect())
    });
    let mut entries = LISTS.get(kind as usize).into_iter().flatten();
    entries.any(|(group, name)| names.contains(name) && (group.is_empty() || is_within(group)))
}
