use ss7wire::Code;
use ss7wire::common::*;

use crate::encoding::{encodes_as, refusal};
use crate::support::hex;

#[test]
fn category() {
    let octets = encodes_as(Category::builder(CategoryCode::PAYPHONE), "0F");
    assert_eq!(Category::parse(&octets).unwrap().category(), CategoryCode::PAYPHONE);
    assert_eq!(Category::parse(&[0xE0]).unwrap().category().to_string(), "224");
    assert_eq!(Category::parse(&[0x0A, 0]).unwrap_err().code(), Code::CONTENT_TOO_LONG);
}

#[test]
fn redirection_information_of_one_octet_or_two() {
    // No reply 0010, spare 0, diverted 011; unconditional 0011, spare 0, counter 010.
    let builder = RedirectionInformation::builder(RedirectingIndicator::DIVERTED)
        .original_reason(RedirectionReason::NO_REPLY);
    let (short, long) = (
        encodes_as(builder, "23"),
        encodes_as(builder.reason(RedirectionReason::UNCONDITIONAL).counter(2), "23 32"),
    );
    let [short, long] = [&short, &long].map(|octets| RedirectionInformation::parse(octets).unwrap());
    assert_eq!(
        (short.original_reason(), short.reason(), short.counter()),
        (RedirectionReason::NO_REPLY, None, 1)
    );
    assert_eq!(
        (long.indicator(), long.reason(), long.counter()),
        (RedirectingIndicator::DIVERTED, Some(RedirectionReason::UNCONDITIONAL), 2)
    );
    encodes_as(short.to_builder().reason(RedirectionReason::USER_BUSY), "23 11");
    assert_eq!(refusal(builder.counter(8)), Code::VALUE_TOO_LARGE);
    assert_eq!(RedirectionInformation::parse(&[]).unwrap_err().code(), Code::CONTENT_TOO_SHORT);
    assert_eq!(RedirectionInformation::parse(&[3, 1, 0]).unwrap_err().offset(), 2);
}

#[test]
fn forward_call_indicators() {
    // Required 10, all the way 1, 0, 0, SCCP 10, international 1; 00, 0, translated 1, 0, connectionless 01, ISDN 1.
    let builder = ForwardCallIndicators::builder()
        .isup_preference(IsupPreference::REQUIRED)
        .isup_all_the_way(true)
        .end_to_end_method(EndToEndMethod::SCCP)
        .international(true)
        .number_translated(true)
        .sccp_method(SccpMethod::CONNECTIONLESS)
        .isdn_access(true);
    let octets = encodes_as(builder, "A5 13");
    let read = ForwardCallIndicators::parse(&octets).unwrap();
    assert!(read.international() && read.isdn_access() && !read.interworking() && !read.query_on_release());
    assert_eq!(
        (read.isup_preference(), read.sccp_method()),
        (IsupPreference::REQUIRED, SccpMethod::CONNECTIONLESS)
    );
    let others = ForwardCallIndicators::builder().interworking(true).end_to_end_information(true);
    encodes_as(others.query_on_release(true).national_use(2), "18 A0");
}

#[test]
fn date_and_time() {
    // 98 11 30 23 05 41, each with its two digits swapped.
    let builder = DateAndTime::builder(98, 11, 30).hour(23).minute(5).second(41);
    let octets = encodes_as(builder, "89 11 03 32 50 14");
    let time = DateAndTime::parse(&octets).unwrap();
    assert_eq!(
        [time.year(), time.month(), time.day(), time.hour(), time.minute(), time.second()],
        [98, 11, 30, 23, 5, 41]
    );
    assert_eq!(time.to_string(), "98-11-30T23:05:41");
    let error = DateAndTime::parse(&hex("89 11 0A 32 50 14")).unwrap_err();
    assert_eq!((error.code(), error.offset()), (Code::NOT_DECIMAL, 2));
    assert_eq!(refusal(builder.year(100)), Code::VALUE_TOO_LARGE);
    assert_eq!(refusal(builder.second(255)), Code::VALUE_TOO_LARGE);
}

#[test]
fn date_and_time_with_a_four_digit_year() {
    // 20 24 02 29 23 05 41, each with its two digits swapped.
    let builder = DateAndTime::builder(24, 2, 29).century(20).hour(23).minute(5).second(41);
    let octets = encodes_as(builder, "02 42 20 92 32 50 14");
    let time = DateAndTime::parse(&octets).unwrap();
    assert_eq!((time.century(), time.year(), time.month(), time.second()), (Some(20), 24, 2, 41));
    assert_eq!(time.to_string(), "2024-02-29T23:05:41");
    encodes_as(time.to_builder().century(None), "42 20 92 32 50 14");
    assert_eq!(refusal(builder.century(100)), Code::VALUE_TOO_LARGE);
    assert_eq!(DateAndTime::parse(&[0; 8]).unwrap_err().code(), Code::CONTENT_TOO_LONG);
}

#[test]
fn time_and_timezone() {
    // 20 24 02 29 13 00 00, swapped. 3.5 hours are 14 quarters: 0x41, and 0x08 more for west.
    let builder = TimeAndTimezone::builder(2024, 2, 29).hour(13);
    encodes_as(builder.utc_offset(210), "02 42 20 92 31 00 00 41");
    let octets = encodes_as(builder.utc_offset(-210), "02 42 20 92 31 00 00 49");
    let time = TimeAndTimezone::parse(&octets).unwrap();
    assert_eq!((time.year(), time.day(), time.utc_offset()), (2024, 29, -210));
    assert_eq!(time.to_string(), "2024-02-29T13:00:00-03:30");
    for minutes in [10, 80 * 15, i16::MIN] {
        assert_eq!(refusal(builder.utc_offset(minutes)), Code::INVALID_TIME_ZONE);
    }
    assert_eq!(refusal(builder.year(u16::MAX)), Code::VALUE_TOO_LARGE);
}
