//! Redirection information.

use core::fmt;

use crate::compose::{Data, Outcome};
use crate::encode::Writer;
use crate::format::{Format, Head, Subfield, Subfields, accessors, between, code_point, view};
use crate::inspect::Visitor;
use crate::{Code, Encode, Error, Finding};

code_point! {
    /// Whether a call was rerouted or diverted, and what of that may be shown (Q.2763 7.49 b).
    pub struct RedirectingIndicator(u8) {
        NO_REDIRECTION = 0 => "no_redirection",
        REROUTED = 1 => "rerouted",
        REROUTED_ALL_RESTRICTED = 2 => "rerouted_all_restricted",
        DIVERTED = 3 => "diverted",
        DIVERTED_ALL_RESTRICTED = 4 => "diverted_all_restricted",
        REROUTED_NUMBER_RESTRICTED = 5 => "rerouted_number_restricted",
        DIVERTED_NUMBER_RESTRICTED = 6 => "diverted_number_restricted",
    }
}

code_point! {
    /// Why a call was redirected (Q.2763 7.49 c). The original reason has only the values 0 to 3.
    pub struct RedirectionReason(u8) {
        UNKNOWN = 0 => "unknown",
        USER_BUSY = 1 => "user_busy",
        NO_REPLY = 2 => "no_reply",
        UNCONDITIONAL = 3 => "unconditional",
        DEFLECTION_DURING_ALERTING = 4 => "deflection_during_alerting",
        DEFLECTION_IMMEDIATE = 5 => "deflection_immediate",
        MOBILE_NOT_REACHABLE = 6 => "mobile_not_reachable",
    }
}

const ORIGINAL_REASON: Subfield =
    Subfield::code("original_reason", 0, 0xF0, &RedirectionReason::TABLE).without(&[4, 5, 6]);
const SPARE: Subfield = Subfield::spare("spare", 0, 0x08);
const INDICATOR: Subfield = Subfield::code("indicator", 0, 0x07, &RedirectingIndicator::TABLE).required();
const REASON: Subfield = Subfield::code("reason", 1, 0xF0, &RedirectionReason::TABLE);
const SPARE_2: Subfield = Subfield::spare("spare_2", 1, 0x08);
const COUNTER: Subfield = Subfield::number("counter", 1, 0x07).within(1, 5).or(1);

// ISUP leaves bit 4 of the second octet to national use.
const SUBFIELDS: Subfields =
    Subfields(&[ORIGINAL_REASON, SPARE, INDICATOR, REASON, SPARE_2.tolerant(), COUNTER]);
const BROADBAND: Subfields = Subfields(&[ORIGINAL_REASON, SPARE, INDICATOR, REASON, SPARE_2, COUNTER]);

view! {
    /// How often and why a call was redirected (Q.2763 7.49).
    ///
    /// ```text
    /// octet 1   8-5 original reason, 4 spare, 3-1 redirecting indicator
    /// octet 2   8-5 reason, 4 spare, 3-1 counter; may be left out after a single redirection
    /// ```
    pub struct RedirectionInformation;
}

accessors! {
    RedirectionInformation, RedirectionInformationBuilder;
    /// Why the call was first redirected.
    original_reason: RedirectionReason = ORIGINAL_REASON;
    /// Whether the call was rerouted or diverted.
    indicator: RedirectingIndicator = INDICATOR;
}

impl RedirectionInformation<'_> {
    /// Why the call was last redirected, if the second octet is there.
    #[inline]
    pub fn reason(&self) -> Option<RedirectionReason> {
        (self.content.len() > 1).then(|| REASON.get_u8(self.content).into())
    }

    /// The number of redirections: 1 if the second octet is left out.
    #[inline]
    pub fn counter(&self) -> u8 {
        if self.content.len() > 1 { COUNTER.get_u8(self.content) } else { 1 }
    }

    /// A builder of one octet. Setting the reason or the counter adds the second, which INAP needs.
    #[inline]
    pub fn builder(indicator: RedirectingIndicator) -> RedirectionInformationBuilder {
        RedirectionInformationBuilder { head: const { Head::new(SUBFIELDS) }, len: 1 }.indicator(indicator)
    }

    /// A builder that starts from these octets.
    #[inline]
    pub fn to_builder(self) -> RedirectionInformationBuilder {
        let mut head = Head::copied(self.content);
        head.set(&COUNTER, self.counter());
        RedirectionInformationBuilder { head, len: self.content.len() }
    }
}

impl<'a> Format<'a> for RedirectionInformation<'a> {
    const NAME: &'static str = "redirection_information";

    #[inline]
    fn from_content(content: &'a [u8]) -> Result<Self, Error> {
        between(Self::NAME, content.len(), 1, 2).map(|()| Self { content })
    }

    #[inline]
    fn visit<V: Visitor + ?Sized>(&self, base: usize, visitor: &mut V) {
        SUBFIELDS.visit(self.content, base, visitor);
    }

    #[inline]
    fn visit_broadband<V: Visitor + ?Sized>(&self, base: usize, visitor: &mut V) {
        BROADBAND.visit(self.content, base, visitor);
        if self.content.len() > 1 && self.counter() == 1 {
            visitor.finding(Finding::new(Code::SINGLE_REDIRECTION, base + 1));
        }
    }

    fn compose<'d>(fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
        fields.record(SUBFIELDS.names())?;
        Head::<2> { octets: SUBFIELDS.compose(fields)?, fault: None }
            .write_first(SUBFIELDS.reach(fields), writer);
        Ok(())
    }

    fn describe(f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{SUBFIELDS}  octet 2 may be left out when the counter is 1")
    }

    #[cfg(feature = "arbitrary")]
    fn generate(source: &mut arbitrary::Unstructured<'_>, writer: &mut Writer<'_>) -> arbitrary::Result<()> {
        BROADBAND.generate::<2>(source).map(|content| writer.put_array(content))
    }
}

/// Builds a [`RedirectionInformation`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct RedirectionInformationBuilder {
    head: Head<2>,
    len: usize,
}

impl RedirectionInformationBuilder {
    /// Sets [`RedirectionInformation::reason`].
    #[inline]
    pub fn reason(mut self, reason: RedirectionReason) -> Self {
        self.head.set(&REASON, reason);
        Self { len: 2, ..self }
    }

    /// Sets [`RedirectionInformation::counter`].
    #[inline]
    pub fn counter(mut self, counter: u8) -> Self {
        self.head.set(&COUNTER, counter);
        Self { len: 2, ..self }
    }
}

impl Encode for RedirectionInformationBuilder {
    #[inline]
    fn write(&self, writer: &mut Writer<'_>) {
        self.head.write_first(self.len, writer);
    }
}
