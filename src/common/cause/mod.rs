//! Cause indicators.

mod codes;
mod diagnostics;

use core::fmt;

pub use codes::{CauseClass, CauseValue, CodingStandard, Location, Recommendation};
pub use diagnostics::Diagnostics;

use crate::compose::{Data, Outcome};
use crate::encode::Writer;
use crate::format::{Format, Head, Subfield, Subfields, accessors, at_least, view};
use crate::inspect::Visitor;
use crate::{Code, Encode, Error, Finding};

const EXTENSION: Subfield = Subfield::extension("extension", 0);
pub(crate) const CODING_STANDARD: Subfield =
    Subfield::code("coding_standard", 0, 0x60, &CodingStandard::TABLE);
const SPARE: Subfield = Subfield::spare("spare", 0, 0x10);
pub(crate) const LOCATION: Subfield = Subfield::code("location", 0, 0x0F, &Location::TABLE);
const RECOMMENDATION: Subfield = Subfield::code("recommendation", 1, 0x7F, &Recommendation::TABLE);
const RECOMMENDATION_EXTENSION: Subfield = Subfield::extension("recommendation_extension", 1);
const VALUE: Subfield = Subfield::code("value", 1, 0x7F, &CauseValue::TABLE).required();
const VALUE_EXTENSION: Subfield = Subfield::extension("value_extension", 1);

const WITHOUT_RECOMMENDATION: Subfields =
    Subfields(&[EXTENSION, CODING_STANDARD, SPARE, LOCATION, VALUE_EXTENSION, VALUE]);
const WITH_RECOMMENDATION: Subfields = Subfields(&[
    CODING_STANDARD,
    SPARE,
    LOCATION,
    RECOMMENDATION_EXTENSION,
    RECOMMENDATION,
    VALUE_EXTENSION.at(2),
    VALUE.at(2),
]);

view! {
    /// Why a call ended, or a message was refused (Q.2763 7.21, Q.850).
    ///
    /// ```text
    /// octet 1    8 extension, 7-6 coding standard, 5 spare, 4-1 location
    /// octet 1a   8 set, 7-1 recommendation; only if bit 8 of octet 1 is clear, and never in B-ISUP
    /// octet 2    8 set, 7-1 cause value
    /// then       diagnostics
    /// ```
    ///
    /// Q.2763 leaves the layout to Q.2610, which was not at hand: this one is ISUP's.
    #[doc(alias = "CauseIndicators")]
    pub struct Cause;
}

accessors! {
    Cause, CauseBuilder<'_>;
    /// Whose standard the value follows. The default is the ITU-T's.
    coding_standard: CodingStandard = CODING_STANDARD;
    /// Where the cause arose.
    location: Location = LOCATION;
}

impl<'a> Cause<'a> {
    /// The Recommendation that the value comes from, if the cause names one.
    #[inline]
    pub fn recommendation(&self) -> Option<Recommendation> {
        (self.head_len() == 3).then(|| RECOMMENDATION.get_u8(self.content).into())
    }

    /// The cause value.
    #[inline]
    pub fn value(&self) -> CauseValue {
        VALUE.at(self.head_len() - 1).get_u8(self.content).into()
    }

    /// The diagnostics, as B-ISUP lays them out for the cause value.
    #[inline]
    pub fn diagnostics(&self) -> Diagnostics<'a> {
        Diagnostics::of(self.value(), self.diagnostic_octets())
    }

    /// The octets after the cause value.
    #[inline]
    pub fn diagnostic_octets(&self) -> &'a [u8] {
        self.content.get(self.head_len()..).unwrap_or_default()
    }

    /// In two octets there is no room for a recommendation, whatever the extension bit says.
    #[inline]
    fn head_len(&self) -> usize {
        if EXTENSION.is_set(self.content) || self.content.len() < 3 { 2 } else { 3 }
    }

    /// A builder with no diagnostics.
    #[inline]
    pub fn builder(location: Location, value: CauseValue) -> CauseBuilder<'a> {
        CauseBuilder {
            head: const { Head::new(WITHOUT_RECOMMENDATION) },
            recommendation: None,
            diagnostics: Diagnostics::None,
        }
        .location(location)
        .value(value)
    }

    /// A builder that starts from these octets.
    #[inline]
    pub fn to_builder(self) -> CauseBuilder<'a> {
        let (head, recommendation) = match *self.content {
            [first, recommendation, value, ..] if self.head_len() == 3 => {
                (Head::copied(&[first, value]), Some(recommendation))
            }
            _ => (Head::copied(self.content), None),
        };
        CauseBuilder { head, recommendation, diagnostics: self.diagnostics() }
    }

    #[inline]
    fn visit_head<V: Visitor + ?Sized>(&self, base: usize, visitor: &mut V) {
        match (self.head_len(), self.coding_standard()) {
            (2, CodingStandard::ITU_T) => WITHOUT_RECOMMENDATION.visit(self.content, base, visitor),
            _ => self.visit_extended_or_foreign_head(base, visitor),
        }
    }

    #[cold]
    fn visit_extended_or_foreign_head<V: Visitor + ?Sized>(&self, base: usize, visitor: &mut V) {
        let subfields = if self.head_len() == 3 { WITH_RECOMMENDATION } else { WITHOUT_RECOMMENDATION };
        subfields.visit_coded(self.coding_standard() == CodingStandard::ITU_T, self.content, base, visitor);
    }
}

impl<'a> Format<'a> for Cause<'a> {
    const NAME: &'static str = "cause";

    #[inline]
    fn from_content(content: &'a [u8]) -> Result<Self, Error> {
        at_least(Self::NAME, content, 2).map(|()| Self { content })
    }

    #[inline]
    fn visit<V: Visitor + ?Sized>(&self, base: usize, visitor: &mut V) {
        self.visit_head(base, visitor);
        let octets = self.diagnostic_octets();
        let diagnostics = match self.diagnostics() {
            shared @ (Diagnostics::None | Diagnostics::MessageType(_) | Diagnostics::Parameters(_)) => shared,
            // The other layouts are B-ISUP's own.
            _ => Diagnostics::Other(octets),
        };
        diagnostics.visit(octets, base + self.head_len(), visitor);
    }

    #[inline]
    fn visit_broadband<V: Visitor + ?Sized>(&self, base: usize, visitor: &mut V) {
        if self.head_len() == 3 {
            visitor.finding(Finding::new(Code::EXTENSION_BIT, base).about(Self::NAME).with(0, 1));
        }
        self.visit_head(base, visitor);
        self.diagnostics().visit(self.diagnostic_octets(), base + self.head_len(), visitor);
    }

    fn compose<'d>(fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
        fields.record(WITH_RECOMMENDATION.names().chain([EXTENSION.name()]).chain(diagnostics::keys()))?;
        let start = writer.position();
        if fields.get(RECOMMENDATION.name()).is_some() {
            if let Some(extension) = fields.get(EXTENSION.name())
                && extension.integer(0..=1)? == 1
            {
                return Err(extension.expected("0 before a recommendation; or leave it out"));
            }
            writer.put_array(WITH_RECOMMENDATION.compose::<3>(fields)?);
            return diagnostics::compose(fields, writer);
        }
        if let Some(stray) = fields.get(RECOMMENDATION_EXTENSION.name()) {
            return Err(stray.expected("this key only with a recommendation"));
        }
        let [first, value] = WITHOUT_RECOMMENDATION.compose(fields)?;
        writer.put_array([first, value]);
        diagnostics::compose(fields, writer)?;
        match fields.get(EXTENSION.name()) {
            // The value would read as a recommendation.
            Some(extension) if writer.position() - start > 2 && !EXTENSION.is_set(&[first]) => {
                Err(extension
                    .expected("1 where there are diagnostics and no recommendation; or leave it out"))
            }
            _ => Ok(()),
        }
    }

    fn describe(f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Self::describe_broadband(f)?;
        writeln!(f, "  if bit 8 of octet 1 is 0, a recommendation octet comes before the value")
    }

    fn describe_broadband(f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{WITHOUT_RECOMMENDATION}  from octet 3       diagnostics, as the value asks")
    }

    #[cfg(feature = "arbitrary")]
    fn generate(source: &mut arbitrary::Unstructured<'_>, writer: &mut Writer<'_>) -> arbitrary::Result<()> {
        let head = WITHOUT_RECOMMENDATION.generate::<2>(source)?;
        writer.put_array(head);
        let len = match VALUE.get_u8(&head) {
            37 | 97 | 99 | 101 | 103 => 1,
            110 => 2,
            82 => 4,
            _ => 0,
        };
        crate::format::generate_octets(source, len, len, writer)
    }
}

/// Builds a [`Cause`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct CauseBuilder<'a> {
    /// The first octet, and that of the value.
    head: Head<2>,
    recommendation: Option<u8>,
    diagnostics: Diagnostics<'a>,
}

impl<'a> CauseBuilder<'a> {
    /// Sets [`Cause::value`].
    #[inline]
    pub fn value(mut self, value: CauseValue) -> Self {
        self.head.set(&VALUE, value);
        self
    }

    /// Adds the recommendation octet, which B-ISUP does not have, or takes it away.
    #[inline]
    pub fn recommendation(mut self, recommendation: impl Into<Option<Recommendation>>) -> Self {
        self.recommendation = recommendation.into().map(|recommendation| {
            let mut scratch = Head { octets: [0, 0x80], ..self.head };
            scratch.set(&RECOMMENDATION, recommendation);
            self.head.fault = scratch.fault;
            scratch.octets[1]
        });
        self.head.set(&EXTENSION, self.recommendation.is_none());
        self
    }

    /// Sets [`Cause::diagnostics`].
    #[inline]
    pub fn diagnostics(mut self, diagnostics: Diagnostics<'a>) -> Self {
        self.head.set(&EXTENSION, self.recommendation.is_none());
        Self { diagnostics, ..self }
    }
}

impl Encode for CauseBuilder<'_> {
    #[inline]
    fn content_kind(&self) -> crate::encode::ContentKind<'_> {
        crate::format::content_kind::<Cause<'_>>()
    }

    #[inline]
    fn write(&self, writer: &mut Writer<'_>) {
        match self.recommendation {
            None => self.head.write(writer),
            Some(recommendation) => {
                self.head.write_first(1, writer);
                writer.put_array([recommendation, self.head.octets[1]]);
            }
        }
        self.diagnostics.write(writer);
    }
}

/// A few lines on a cause value for a person: its name, its class and its diagnostics.
///
/// ```
/// use ss7wire::common::{CauseValue, explain_cause};
///
/// let text = explain_cause(CauseValue::new(97)).to_string();
/// assert!(text.starts_with("cause 97: message_type_not_implemented\n  class        protocol_error\n"));
/// ```
pub fn explain_cause(value: CauseValue) -> impl fmt::Display {
    fmt::from_fn(move |f| {
        let number = value.value();
        if u32::from(number) > VALUE.max() {
            return writeln!(f, "cause {number}: no such value, since a cause has 7 bits");
        }
        writeln!(f, "cause {number}: {}", value.name().unwrap_or("spare"))?;
        writeln!(f, "  class        {}", value.class())?;
        writeln!(f, "  octet        0x{:02X}", number | 0x80)?;
        if value.name().is_none() {
            let last = CauseValue::new(number.max(16) | 0x0F);
            writeln!(f, "  handled as   {} ({last}), the last value of its class", last.value())?;
        }
        Diagnostics::layout(value).map_or(Ok(()), |layout| writeln!(f, "  diagnostics  {layout}"))
    })
}
