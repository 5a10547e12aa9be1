//! ISUP's forward call indicators.

use crate::format::{Fixed, Head, Subfield, accessors, builder, code_point, view};

code_point! {
    /// The end-to-end signalling methods that a call can use.
    pub struct EndToEndMethod(u8) {
        NONE = 0 => "none",
        PASS_ALONG = 1 => "pass_along",
        SCCP = 2 => "sccp",
        PASS_ALONG_AND_SCCP = 3 => "pass_along_and_sccp",
    }
}

code_point! {
    /// Whether a call needs ISUP all the way.
    pub struct IsupPreference(u8) {
        PREFERRED = 0 => "preferred",
        NOT_REQUIRED = 1 => "not_required",
        REQUIRED = 2 => "required",
    }
}

code_point! {
    /// The SCCP methods that a call can use.
    pub struct SccpMethod(u8) {
        NO_INDICATION = 0 => "no_indication",
        CONNECTIONLESS = 1 => "connectionless",
        CONNECTION_ORIENTED = 2 => "connection_oriented",
        BOTH = 3 => "both",
    }
}

const INTERNATIONAL: Subfield = Subfield::flag("international", 0, 0x01);
const END_TO_END_METHOD: Subfield = Subfield::code("end_to_end_method", 0, 0x06, &EndToEndMethod::TABLE);
const INTERWORKING: Subfield = Subfield::flag("interworking", 0, 0x08);
const END_TO_END_INFORMATION: Subfield = Subfield::flag("end_to_end_information", 0, 0x10);
const ISUP_ALL_THE_WAY: Subfield = Subfield::flag("isup_all_the_way", 0, 0x20);
const ISUP_PREFERENCE: Subfield = Subfield::code("isup_preference", 0, 0xC0, &IsupPreference::TABLE);
const ISDN_ACCESS: Subfield = Subfield::flag("isdn_access", 1, 0x01);
const SCCP_METHOD: Subfield = Subfield::code("sccp_method", 1, 0x06, &SccpMethod::TABLE);
const NUMBER_TRANSLATED: Subfield = Subfield::flag("number_translated", 1, 0x10);
const QUERY_ON_RELEASE: Subfield = Subfield::flag("query_on_release", 1, 0x20);
const NATIONAL_USE: Subfield = Subfield::number("national_use", 1, 0xC0);

const LAYOUT: Fixed<2> = Fixed::new(
    "forward_call_indicators",
    &[
        INTERNATIONAL,
        END_TO_END_METHOD,
        INTERWORKING,
        END_TO_END_INFORMATION,
        ISUP_ALL_THE_WAY,
        ISUP_PREFERENCE,
        ISDN_ACCESS,
        SCCP_METHOD,
        Subfield::spare("spare", 1, 0x08),
        NUMBER_TRANSLATED,
        QUERY_ON_RELEASE,
        NATIONAL_USE,
    ],
);

view! {
    /// ISUP's forward call indicators (Q.763 3.23), written without the text of Q.763.
    ///
    /// ```text
    /// octet 1   8-7 ISUP preference, 6 ISUP all the way, 5 end-to-end information,
    ///           4 interworking, 3-2 end-to-end method, 1 international
    /// octet 2   8-7 national use, 6 query on release, 5 number translated, 4 spare,
    ///           3-2 SCCP method, 1 ISDN access
    /// ```
    pub struct ForwardCallIndicators: Fixed<2> = LAYOUT;
}

builder! {
    pub struct ForwardCallIndicatorsBuilder { head: Head<2> }
    /// A builder with every indicator at 0.
    pub fn ForwardCallIndicators::builder();
}

accessors! {
    ForwardCallIndicators, ForwardCallIndicatorsBuilder;
    /// Whether the call is to be treated as international.
    international: bool = INTERNATIONAL;
    /// The end-to-end signalling methods that are available.
    end_to_end_method: EndToEndMethod = END_TO_END_METHOD;
    /// Whether the call met signalling other than No. 7.
    interworking: bool = INTERWORKING;
    /// Whether end-to-end information is available.
    end_to_end_information: bool = END_TO_END_INFORMATION;
    /// Whether ISUP was used all the way.
    isup_all_the_way: bool = ISUP_ALL_THE_WAY;
    /// Whether ISUP is needed for the rest of the way.
    isup_preference: IsupPreference = ISUP_PREFERENCE;
    /// Whether the originating access is ISDN.
    isdn_access: bool = ISDN_ACCESS;
    /// The SCCP methods that are available.
    sccp_method: SccpMethod = SCCP_METHOD;
    /// Whether a ported number has been translated.
    number_translated: bool = NUMBER_TRANSLATED;
    /// Whether a query on release routing attempt is in progress.
    query_on_release: bool = QUERY_ON_RELEASE;
    /// The two bits for national use.
    national_use: u8 = NATIONAL_USE;
}
