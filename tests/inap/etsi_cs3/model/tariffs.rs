//! The tariff types of ES 201 296. Each numbers its members from `[0]` on, with no gap.

use super::Model;
use super::common::extensions;
use crate::etsi_cs3::forms::{
    Forms, choice, codes, default, fixed, integer, literal, may, must, ones, range, sequence,
};

/// The scan shows the numbers 0 to 9, 12, and 21 to 27, and the others fill the gaps exactly.
const CURRENCIES: &str = "
    noIndication australianDollar austrianSchilling belgianFranc britishPound czechKoruna danishKrone
    dutchGuilder euro finnishMarkka frenchFranc germanMark greekDrachma hungarianForint irishPunt
    italianLira japaneseYen luxembourgian-Franc norwegianKrone polishZloty portugeseEscudo russianRouble
    slovakKoruna spanishPeseta swedishKrone swissFranc turkishLira uSDollar";

pub fn add(model: &mut Model) {
    model.add("Currency", codes("0a", 8, "euro").or(codes("0a", 0, CURRENCIES)));
    model.add("CurrencyFactor", range("02", 0, 999_999));
    model.add("CurrencyScale", range("02", -7, 3));
    model.add("PulseUnits", fixed("04", "05"));
    // 35997, or 30 minutes, is 8C9D; the low octet comes first.
    model.add("ChargeUnitTimeInterval", fixed("04", "9d8c"));
    model.add("TariffDuration", range("02", 0, 36000));
    // 96 quarters of an hour: midnight.
    model.add("TariffSwitchoverTime", fixed("04", "60"));
    model.add("SubTariffControl", indicators("03"));
    model.add("TariffControlIndicators", indicators("03"));
    model.add("ChargingControlIndicators", indicators("03"));
    // {itu-t (0) administration (2) x y z}: the first two arcs make the octet 40 * 0 + 2.
    model.add("NetworkIdentification", literal("06", "02 01 05 07", "0.2.1.5.7"));
    model.add("ReferenceID", range("02", 0, 4_294_967_295));
    let reference = [
        must("networkIdentification", model.implicit("80", "NetworkIdentification")),
        must("referenceID", model.implicit("81", "ReferenceID")),
    ];
    model.add("ChargingReferenceIdentification", sequence("30", reference));
    in_money(model);
    in_pulses(model);
    let tariffs = [
        ("tariffCurrency", model.implicit("a0", "TariffCurrency")),
        ("tariffPulse", model.implicit("a1", "TariffPulse")),
    ];
    model.add("ChargingTariff", choice(tariffs));
    let charges = [
        ("addOnChargeCurrency", model.implicit("a0", "CurrencyFactorScale")),
        ("addOnChargePulse", model.implicit("81", "PulseUnits")),
    ];
    model.add("AddOnCharge", choice(charges));
    messages(model);
}

/// `BIT STRING (SIZE (1..8))`.
fn indicators(identifier: &str) -> Forms {
    ones(identifier, 1).or(ones(identifier, 8)).but_not(ones(identifier, 9))
}

fn in_money(model: &mut Model) {
    // noCharge and noScale are both 0.
    let amount = [
        default("currencyFactor", model.implicit("80", "CurrencyFactor"), integer("80", 0)),
        default("currencyScale", model.implicit("81", "CurrencyScale"), integer("81", 0)),
    ];
    model.add("CurrencyFactorScale", sequence("30", amount));
    let step = [
        must("currencyFactorScale", model.implicit("a0", "CurrencyFactorScale")),
        must("tariffDuration", model.implicit("81", "TariffDuration")),
        must("subTariffControl", model.implicit("82", "SubTariffControl")),
    ];
    model.add("CommunicationChargeCurrency", sequence("30", step));
    let format = [
        may(
            "communicationChargeSequenceCurrency",
            model.untagged("CommunicationChargeCurrency").list_of_at_most("a0", 4),
        ),
        must("tariffControlIndicators", model.implicit("81", "TariffControlIndicators")),
        may("callAttemptChargeCurrency", model.implicit("a2", "CurrencyFactorScale")),
        may("callSetupChargeCurrency", model.implicit("a3", "CurrencyFactorScale")),
    ];
    model.add("TariffCurrencyFormat", sequence("30", format));
    let switch = [
        must("nextTariffCurrency", model.implicit("a0", "TariffCurrencyFormat")),
        must("tariffSwitchoverTime", model.implicit("81", "TariffSwitchoverTime")),
    ];
    model.add("TariffSwitchCurrency", sequence("30", switch));
    let tariff = [
        may("currentTariffCurrency", model.implicit("a0", "TariffCurrencyFormat")),
        may("tariffSwitchCurrency", model.implicit("a1", "TariffSwitchCurrency")),
    ];
    model.add("TariffCurrency", sequence("30", tariff));
}

fn in_pulses(model: &mut Model) {
    let step = [
        must("pulseUnits", model.implicit("80", "PulseUnits")),
        must("chargeUnitTimeInterval", model.implicit("81", "ChargeUnitTimeInterval")),
        must("tariffDuration", model.implicit("82", "TariffDuration")),
    ];
    model.add("CommunicationChargePulse", sequence("30", step));
    // The margin after [0] is lost.
    let format = [
        may(
            "communicationChargeSequencePulse",
            model.untagged("CommunicationChargePulse").list_of_at_most("a0", 4),
        ),
        must("tariffControlIndicators", model.implicit("81", "TariffControlIndicators")),
        may("callAttemptChargePulse", model.implicit("82", "PulseUnits")),
        may("callSetupChargePulse", model.implicit("83", "PulseUnits")),
    ];
    model.add("TariffPulseFormat", sequence("30", format));
    let switch = [
        must("nextTariffPulse", model.implicit("a0", "TariffPulseFormat")),
        must("tariffSwitchoverTime", model.implicit("81", "TariffSwitchoverTime")),
    ];
    model.add("TariffSwitchPulse", sequence("30", switch));
    let tariff = [
        may("currentTariffPulse", model.implicit("a0", "TariffPulseFormat")),
        may("tariffSwitchPulse", model.implicit("a1", "TariffSwitchPulse")),
    ];
    model.add("TariffPulse", sequence("30", tariff));
}

/// The model has their `extensions` in comments.
fn messages(model: &mut Model) {
    let reference = model.untagged("ChargingReferenceIdentification");
    // maxNetworkOperators is 6, and no mere example.
    let operator = model.untagged("NetworkIdentification");

    // These two differ only in the CHOICE inside [1].
    for (name, member, charge) in [
        ("ChargingTariffInformation", "chargingTariff", "ChargingTariff"),
        ("AddOnChargingInformation", "addOnCharge", "AddOnCharge"),
    ] {
        let members = [
            must("chargingControlIndicators", model.implicit("80", "ChargingControlIndicators")),
            must(member, model.0[charge].explicit("a1")),
            extensions("a2"),
            must("originationIdentification", reference.implicit("a3")),
            may("destinationIdentification", reference.implicit("a4")),
            must("currency", model.implicit("85", "Currency")),
        ];
        model.add(name, sequence("30", members));
    }
    let acknowledgement = [
        must("acknowledgementIndicators", indicators("80")),
        extensions("a1"),
        must("originationIdentification", reference.implicit("a2")),
        must("destinationIdentification", reference.implicit("a3")),
    ];
    model.add("ChargingAcknowledgementInformation", sequence("30", acknowledgement));
    let start = [
        may("networkOperators", operator.list_of_at_most("a0", 6)),
        extensions("a1"),
        must("originationIdentification", reference.implicit("a2")),
    ];
    model.add("StartCharging", sequence("30", start));
    let stop = [
        must("stopIndicators", indicators("80")),
        may("networkOperators", operator.list_of_at_most("a1", 6)),
        extensions("a2"),
        must("originationIdentification", reference.implicit("a3")),
    ];
    model.add("StopCharging", sequence("30", stop));
    // The model writes startt and stopp, because SDL reserves the words.
    let messages = [
        ("crgt", model.implicit("a0", "ChargingTariffInformation")),
        ("aocrg", model.implicit("a1", "AddOnChargingInformation")),
        ("crga", model.implicit("a2", "ChargingAcknowledgementInformation")),
        ("start", model.implicit("a3", "StartCharging")),
        ("stop", model.implicit("a4", "StopCharging")),
    ];
    model.add("ChargingMessageType", choice(messages));
}
