//! From a B-ISUP IAM to an InitialDP (Q.1237 clauses 11 and 14, and its appendices).

use super::Build;
use super::cs3::{BearerCapability, BisdnParameters, InitialDpArg, InitialDpArgBuilder};
use crate::bisup::parameter::{
    AalParameters, AdditionalCallingPartyNumber, AtmCellRate, BroadbandBearerCapability, CalledPartyNumber,
    CalledPartySubaddress, CallingPartyNumber, CallingPartySubaddress, Category, ConnectionElementId,
    ForwardNarrowbandInterworkingIndicator, LocationNumber, MaximumEndToEndTransitDelay,
    NarrowbandHighLayerCompatibility, NationalInternationalCallIndicator, OriginalCalledNumber,
    PropagationDelayCounter, RedirectingNumber, RedirectionInformation,
};
use crate::bisup::{Message, MessageType};
use crate::common::{ForwardCallIndicators, NumberQualifier};

type Builder<'w, 'b> = InitialDpArgBuilder<'w, 'b>;

/// Calls the setter of each member that has not been set.
macro_rules! unless_set {
    ($builder:ident: $($setter:ident($value:expr),)*) => {{
        $(if !$builder.0.is_set(stringify!($setter)) {
            $builder.$setter($value);
        })*
        $builder
    }};
}

impl InitialDpArg<'static> {
    /// The argument that tells an SCF of the call in a B-ISUP IAM (Q.1237), or `None` for another message.
    /// `fill` sets what only the switch knows, such as the service key and the detection point.
    ///
    /// | From the IAM's | Come |
    /// |---|---|
    /// | numbers | `calledPartyNumber`, `callingPartyNumber`, `additionalCallingPartyNumber`, `locationNumber`, `originalCalledPartyID`, `redirectingPartyID` |
    /// | subaddresses | `calledPartySubaddress`, `callingPartySubaddress` |
    /// | category and redirection information | `callingPartysCategory`, `redirectionInformation` |
    /// | narrowband interworking and international call indicators | `forwardCallIndicators` |
    /// | first narrowband high layer compatibility | `highLayerCompatibility` |
    /// | broadband bearer and connection element | `bearerCapability`, `connectionIdentifier` |
    /// | AAL parameters, cell rate and two delays | `bISDNParameters` |
    ///
    /// A member that `fill` sets, or drops with `without`, is not taken from the IAM.
    ///
    /// ```
    /// use ss7wire::inap::cs3::{EventTypeBcsm, InitialDpArg};
    /// use ss7wire::{Encode, bisup};
    ///
    /// let iam = bisup::Message::parse(&[0x01, 0, 9, 0x80, 0x04, 0, 5, 0x80, 0x04, 0x10, 0x51, 0x55])?;
    /// let argument = InitialDpArg::from_iam(&iam, |idp| {
    ///     idp.service_key(42).event_type_bcsm(EventTypeBcsm::ANALYSED_INFORMATION)
    /// });
    /// let expected = [0x30, 12, 0x80, 1, 42, 0x82, 4, 0x04, 0x10, 0x51, 0x55, 0x9C, 1, 3];
    /// assert_eq!(argument.unwrap().encode(&mut [0; 64])?, expected);
    /// # Ok::<(), ss7wire::Error>(())
    /// ```
    #[allow(clippy::type_complexity, reason = "it is the type that `build` returns")]
    pub fn from_iam<'a, F>(
        iam: &Message<'a>,
        fill: F,
    ) -> Option<
        Build<Self, impl for<'r, 'w, 'b> Fn(&'r mut Builder<'w, 'b>) -> &'r mut Builder<'w, 'b> + use<'a, F>>,
    >
    where
        F: for<'r, 'w, 'b> Fn(&'r mut InitialDpArgBuilder<'w, 'b>) -> &'r mut InitialDpArgBuilder<'w, 'b>,
    {
        let iam = *iam;
        (iam.message_type() == MessageType::IAM).then(|| Self::build(move |idp| map(&iam, fill(idp))))
    }
}

fn map<'r, 'w, 'b>(iam: &Message<'_>, idp: &'r mut Builder<'w, 'b>) -> &'r mut Builder<'w, 'b> {
    // Where INAP wants a Q.931 or Q.2931 element, it gets that without B-ISUP's octet in front.
    let aal = iam.get::<AalParameters>().map(|aal| aal.carried_octets());
    let calling_subaddress = iam.get::<CallingPartySubaddress>().map(|address| address.carried_octets());
    let high_layer =
        iam.get::<NarrowbandHighLayerCompatibility>().and_then(|list| list.contents().next()?.ok());
    let bearer = iam.get::<BroadbandBearerCapability>().map(|bearer| {
        BearerCapability::build(move |choice| choice.broadband_bearer_cap(bearer.carried_octets()))
    });
    // A generic number is a qualifier and then a calling number.
    let additional_number = iam
        .get::<AdditionalCallingPartyNumber>()
        .map(|number| ([NumberQualifier::ADDITIONAL_CALLING.value()], number));
    // B-ISUP has ISUP's forward call indicators in two parameters.
    let indicators = iam.get::<ForwardNarrowbandInterworkingIndicator>().map(|narrowband| {
        let call = iam.get::<NationalInternationalCallIndicator>();
        ForwardCallIndicators::builder()
            .international(call.is_some_and(|call| call.international()))
            .interworking(narrowband.interworking())
            .isup_all_the_way(narrowband.isup_all_the_way())
            .isup_preference(narrowband.isup_preference().value().into())
            .isdn_access(narrowband.isdn_access())
    });
    let (rate, delay) = (iam.get::<AtmCellRate>(), iam.get::<PropagationDelayCounter>());
    let most_delay = iam.get::<MaximumEndToEndTransitDelay>();
    let is_broadband = aal.is_some() || rate.is_some() || delay.is_some() || most_delay.is_some();
    let broadband = BisdnParameters::build(|broadband| {
        broadband
            .aal_parameters(aal)
            .atm_cell_rate(rate)
            .cumulative_transit_delay(delay)
            .end_to_end_transit_delay(most_delay)
    });
    unless_set!(idp:
        called_party_number(iam.get::<CalledPartyNumber>()),
        calling_party_number(iam.get::<CallingPartyNumber>()),
        calling_partys_category(iam.get::<Category>()),
        calling_party_subaddress(calling_subaddress),
        location_number(iam.get::<LocationNumber>()),
        original_called_party_id(iam.get::<OriginalCalledNumber>()),
        high_layer_compatibility(high_layer),
        additional_calling_party_number(additional_number),
        forward_call_indicators(indicators),
        bearer_capability(bearer),
        redirecting_party_id(iam.get::<RedirectingNumber>()),
        redirection_information(iam.get::<RedirectionInformation>()),
        called_party_subaddress(iam.get::<CalledPartySubaddress>()),
        connection_identifier(iam.get::<ConnectionElementId>()),
        bisdn_parameters(is_broadband.then_some(broadband)),
    )
}
