//! Whole arguments written out octet by octet, read through the typed views.

use ss7wire::Encode;
use ss7wire::inap::etsi_cs3::{
    ApplyChargingArg, CallResult, Currency, SendChargingInformationArg, SsfDetermination,
};

use crate::support::hex;

#[test]
fn a_call_limited_to_ten_minutes() {
    let octets = hex("
        30 12
        bf 34 0f                # callSupervision [52]
          a1 06                 #   supervisionMethod [1], around a CHOICE
            a2 04 80 02 17 70   #     maximumTimeDuration [2] { [0] 6000 }
          a2 03 81 01 1e        #   warningBeforeLimitReached [2] { [1] 30 }
          a3 00                 #   releaseWhenLimitReached [3] { }
    ");
    let charging = ApplyChargingArg::parse(&octets).unwrap();
    let supervision = charging.call_supervision().unwrap();
    let limit = supervision.supervision_method().maximum_time_duration().unwrap();
    assert_eq!((limit.maximum_duration_allowed(), limit.switch_over_time()), (6000, None));
    assert_eq!(supervision.warning_before_limit_reached().unwrap().duration_before_limit_reached(), 30);
    assert_eq!(*supervision.release_when_limit_reached().unwrap().release_cause(), [0x83, 0x9F]);
    assert_eq!(charging.ach_charging_address().leg_id().unwrap().sending_side_id().unwrap(), [1]);
    assert_eq!(charging.encode(&mut [0; 32]).unwrap(), octets);
}

#[test]
fn the_cost_of_a_call() {
    let octets = hex("
        bf 33 11                # callSupervisionResult [51]
        81 01 01                #   reportConditionInformation [1] finalReportCallReleased
        a3 0c a1 0a             #   supervisionResult [3], around cost [1]
          81 02 00 fa           #     [1] 250, with an octet for the sign
          82 01 fe              #     [2] times 10 to the -2
          83 01 08              #     [3] euro
    ");
    let result = CallResult::parse(&octets).unwrap().call_supervision_result().unwrap();
    let cost = result.supervision_result().cost().unwrap();
    assert_eq!((cost.used_currency_factor(), cost.used_scale()), (250, Some(-2)));
    assert_eq!(cost.reported_currency(), Currency::EURO);
    assert_eq!(result.ach_charging_address().leg_id().unwrap().receiving_side_id().unwrap(), [1]);
}

#[test]
fn an_extra_charge_of_five_pulses() {
    let octets = hex("
        30 23
        a1 03 80 01 01          # partyToCharge [1]: leg 1
        bf 32 1b a1 19          # tariffMessage [50], around aocrg [1]
          80 02 07 80           #   chargingControlIndicators [0]: one bit, subscriberCharge
          a1 03 81 01 05        #   addOnCharge [1], around addOnChargePulse [1]
          a3 0b                 #   originationIdentification [3]
            80 04 02 01 05 07   #     [0] 0.2.1.5.7
            81 03 01 00 00      #     [1] 65536
          85 01 00              #   currency [5] noIndication
    ");
    let charging = SendChargingInformationArg::parse(&octets).unwrap();
    let charge = charging.tariff_message().unwrap().aocrg().unwrap();
    assert!(charge.charging_control_indicators().is_set(0));
    assert_eq!(charge.add_on_charge().add_on_charge_pulse().unwrap(), [5]);
    let origin = charge.origination_identification();
    assert_eq!(
        (origin.network_identification().to_string(), origin.reference_id()),
        ("0.2.1.5.7".into(), 65536)
    );

    // A default whose own members have defaults.
    let control = charging.charging_control();
    assert!(!charging.has_charging_control());
    assert_eq!(control.ssf_determination(), SsfDetermination::NO_DETERMINATION);
    assert!(!control.tariff_info_from_succ_exchange_sci().unwrap().relay_aoc_from_destination());
    assert_eq!(charging.encode(&mut [0; 64]).unwrap(), octets);
}
