//! The layout that all numbers share: fixed octets with an odd/even bit, then address signals.

use core::fmt;

use super::codes::{NatureOfAddress, NumberingPlan, Presentation, Screening};
use crate::common::{DigitSource, Digits};
use crate::compose::{Data, Outcome};
use crate::encode::Writer;
use crate::format::{Head, Layout, Subfield, Subfields, at_least};
use crate::inspect::{Field, Value, Visitor};
use crate::{Code, Error, Finding};

/// The nature of address, with ISUP's codes.
pub(crate) const ISUP_NATURE: Subfield = Subfield::code("nature", 0, 0x7F, &NatureOfAddress::TABLE).or(2);
pub(crate) const ISUP_PLAN: Subfield = Subfield::code("plan", 1, 0x70, &NumberingPlan::TABLE).or(1);
pub(crate) const ISUP_PRESENTATION: Subfield = Subfield::code("presentation", 1, 0x0C, &Presentation::TABLE);

/// The nature of address, with the codes of Q.2763.
pub(crate) const NATURE: Subfield = ISUP_NATURE.without(&[5, 6, 7, 8]);
/// The plans of 7.15 d.
pub(crate) const PLAN: Subfield = ISUP_PLAN.without(&[0]).national(3, 5);
/// Those of 7.4 c and 7.33 d, which have a private plan.
pub(crate) const PLAN_OR_PRIVATE: Subfield = PLAN.national(3, 4);
pub(crate) const PRESENTATION: Subfield = ISUP_PRESENTATION.without(&[3]);
pub(crate) const SCREENING: Subfield = Subfield::code("screening", 1, 0x03, &Screening::TABLE).or(3);
pub(crate) const INTERNAL_ROUTING_BARRED: Subfield = Subfield::flag("internal_routing_barred", 1, 0x80);
pub(crate) const INCOMPLETE: Subfield = Subfield::flag("incomplete", 1, 0x80);

/// The address signals of a kind of number, a bit for each code: 0 to 9 alone (Q.2763 7.4 f).
pub(crate) const DECIMAL_SIGNALS: u16 = 0x03FF;
/// With codes 11 and 12 (7.18 g).
pub(crate) const CALLING_SIGNALS: u16 = DECIMAL_SIGNALS | 1 << 11 | 1 << 12;
/// With ST too (7.15 e).
pub(crate) const CALLED_SIGNALS: u16 = CALLING_SIGNALS | 1 << 15;

pub(crate) const DIGITS: &str = "digits";
const FILLER: Subfield = Subfield::number("filler", 0, 0xF0);

/// One kind of number, which has `N` octets before its digits.
#[derive(Clone, Copy, Debug)]
pub(crate) struct NumberLayout<const N: usize> {
    pub name: &'static str,
    /// Every bit of the fixed octets but the odd/even indicator.
    pub subfields: Subfields,
    pub signals: u16,
    /// For a number whose address can be "not available", the subfields that then have a set value.
    /// Unless the list is empty, there must be no digits either.
    pub unavailable: Option<&'static [(Subfield, u8)]>,
}

impl<const N: usize> NumberLayout<N> {
    /// A qualifier may come first, so these two are placed from the end of the fixed octets.
    const ODD: Subfield = Subfield::flag("odd", N.saturating_sub(2), 0x80);
    const PRESENTATION: Subfield = ISUP_PRESENTATION.at(N - 1);

    /// A number whose address is always available.
    pub(crate) const fn new(name: &'static str, subfields: &'static [Subfield], signals: u16) -> Self {
        Self { name, subfields: Subfields(subfields), signals, unavailable: None }
    }

    pub(crate) const fn when_unavailable(self, values: &'static [(Subfield, u8)]) -> Self {
        Self { unavailable: Some(values), ..self }
    }

    #[inline]
    pub(crate) fn digits<'a>(&self, content: &'a [u8]) -> Digits<'a> {
        Digits::packed(content.get(N..).unwrap_or_default(), Self::ODD.is_set(content))
    }

    pub(crate) const fn blank(&self) -> Head<N> {
        Head::new(self.subfields)
    }

    #[inline]
    pub(crate) fn parts<'a>(&self, content: &'a [u8]) -> (Head<N>, Signals<'a>) {
        let (octets, is_odd) = (content.get(N..).unwrap_or_default(), Self::ODD.is_set(content));
        let signals =
            Signals { digits: self.digits(content).into(), filler: filler_of(octets, is_odd), is_odd };
        let mut head = Head::copied(content);
        head.set(&Self::ODD, false);
        (head, signals)
    }

    #[cfg_attr(not(debug_assertions), inline(always))] // for the row iam-build-fields
    pub(crate) fn write(&self, head: &Head<N>, signals: &Signals<'_>, writer: &mut Writer<'_>) {
        let mut head = *head;
        head.set(&Self::ODD, signals.is_odd);
        head.write(writer);
        signals.digits.write(self.name, signals.filler, writer);
    }

    #[inline]
    fn is_unavailable(&self, content: &[u8]) -> bool {
        self.unavailable.is_some()
            && Self::PRESENTATION.get_u8(content) == Presentation::NOT_AVAILABLE.value()
    }

    #[cold]
    fn visit_unavailable<V: Visitor + ?Sized>(&self, content: &[u8], base: usize, visitor: &mut V) {
        for subfield in self.subfields.0 {
            // Here 0 is the right nature and plan, though it is spare elsewhere.
            let is_blank =
                [NATURE.name(), PLAN.name()].contains(&subfield.name()) && !subfield.is_set(content);
            let subfield = if is_blank { subfield.tolerant() } else { *subfield };
            subfield.visit(content, base, visitor);
        }
        let values = self.unavailable.unwrap_or_default();
        for (subfield, _) in values.iter().filter(|(subfield, value)| subfield.get_u8(content) != *value) {
            let offset = base + subfield.end() - 1;
            visitor.finding(Finding::new(Code::ADDRESS_NOT_AVAILABLE, offset).about(subfield.name()));
        }
        if !values.is_empty() && content.len() > N {
            let finding = Finding::new(Code::ADDRESS_NOT_AVAILABLE, base + N);
            visitor.finding(finding.spanning(content.len() - N).about(DIGITS));
        }
    }

    fn make_unavailable(&self, head: &mut Head<N>, keep: impl Fn(&str) -> bool) {
        for (subfield, value) in self.unavailable.unwrap_or_default() {
            if !keep(subfield.name()) {
                head.set(subfield, *value);
            }
        }
    }
}

impl<const N: usize> Layout<'_> for NumberLayout<N> {
    #[inline]
    fn check(&self, content: &[u8]) -> Result<(), Error> {
        at_least(self.name, content, N)
    }

    #[inline(always)] // for the row capture-validate
    fn visit<V: Visitor + ?Sized>(&self, content: &[u8], base: usize, visitor: &mut V) {
        let Some(octets) = content.get(N..) else { return };
        let odd = Self::ODD.is_set(content);
        // The digits give the indicator, so JSON has it only when they cannot.
        let (field, stray) =
            (Field::new(Self::ODD.name(), base + Self::ODD.end() - 1, 1), odd && octets.is_empty());
        visitor.value(if stray { field } else { field.framing() }.masked(0x80), Value::Boolean(odd));
        if stray {
            visitor.finding(Finding::new(Code::ODD_WITHOUT_DIGITS, field.span().start).about(self.name));
        }
        if self.is_unavailable(content) {
            self.visit_unavailable(content, base, visitor);
        } else {
            self.subfields.visit(content, base, visitor);
        }
        visit_digits(self.name, octets, odd, self.signals, base + N, visitor);
    }

    fn compose<'d>(&self, fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
        fields.record(self.subfields.names().chain([Self::ODD.name()]).chain(DIGIT_KEYS))?;
        let mut head = Head { octets: self.subfields.compose::<N>(fields)?, fault: None };
        Self::ODD.compose(fields, &mut head.octets)?;
        if self.is_unavailable(&head.octets) {
            self.make_unavailable(&mut head, |name| fields.get(name).is_some());
        } else {
            fields.require(DIGITS)?;
        }
        let (digits, filler) = compose_digits(fields)?;
        let is_odd = if digits.len() == 0 { Self::ODD.is_set(&head.octets) } else { digits.is_odd() };
        if let Some(odd) = fields.get(Self::ODD.name())
            && is_odd != Self::ODD.is_set(&head.octets)
        {
            return Err(odd.expected("the value that goes with the number of digits; or leave it out"));
        }
        self.write(&head, &Signals { digits, filler, is_odd }, writer);
        fields.get(DIGITS).unwrap_or(fields).answer_for(writer)
    }

    #[cfg(feature = "arbitrary")]
    fn generate(
        &self,
        source: &mut arbitrary::Unstructured<'_>,
        writer: &mut Writer<'_>,
    ) -> arbitrary::Result<()> {
        let mut head = Head { octets: self.subfields.generate::<N>(source)?, fault: None };
        // E.164 allows 15 digits.
        let mut count = source.int_in_range(1..=15)?;
        if self.is_unavailable(&head.octets) {
            count = 0;
            self.make_unavailable(&mut head, |_| false);
            for subfield in [ISUP_NATURE.at(N.saturating_sub(2)), ISUP_PLAN.at(N - 1)] {
                head.set(&subfield, 0_u8);
            }
        }
        head.set(&Self::ODD, count % 2 == 1);
        head.write(writer);
        generate_digits(source, count, 0, writer)
    }
}

impl<const N: usize> fmt::Display for NumberLayout<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}  from octet {}       {DIGITS}: 0-9", Self::ODD, self.subfields, N + 1)?;
        (10..16).filter(|code| self.signals >> code & 1 == 1).try_for_each(|code| write!(f, ", {code:X}"))?;
        writeln!(f, "; low half first, then a filler of 0 if the count is odd")
    }
}

/// The keys that [`visit_digits`] can give.
pub(crate) const DIGIT_KEYS: [&str; 2] = [DIGITS, FILLER.name()];

/// Reports packed address signals that start at `offset`, and their filler if it is not 0.
#[inline(always)] // for the row capture-validate
pub(crate) fn visit_digits<V: Visitor + ?Sized>(
    name: &'static str,
    octets: &[u8],
    odd: bool,
    signals: u16,
    offset: usize,
    visitor: &mut V,
) {
    visit_signals(name, Digits::packed(octets, odd), signals, offset, visitor);
    if let filler @ 1.. = filler_of(octets, odd) {
        let last = offset + octets.len() - 1;
        visitor.value(Field::new(FILLER.name(), last, 1).masked(0xF0), Value::Integer(filler.into()));
        visitor.finding(Finding::new(Code::WRONG_FILLER, last).about(name).with(filler, 0));
    }
}

/// Reports digits that start at `offset`, and warns of the first that is not among `signals`.
#[inline]
pub(crate) fn visit_signals<V: Visitor + ?Sized>(
    name: &'static str,
    digits: Digits<'_>,
    signals: u16,
    offset: usize,
    visitor: &mut V,
) {
    visitor.value(Field::new(DIGITS, offset, digits.len().div_ceil(2)), Value::Text(&digits));
    if let Some((index, code)) = digits.first_outside(signals) {
        visitor
            .finding(Finding::new(Code::SPARE_DIGIT, offset + index / 2).about(name).with(index + 1, code));
    }
}

#[inline]
fn filler_of(octets: &[u8], odd: bool) -> u8 {
    if let ([.., last], true) = (octets, odd) { last >> 4 } else { 0 }
}

pub(crate) const FILLER_NEEDS_ODD: &str = "a filler only after an odd number of BCD digits";

/// The digits and the filler that `fields` gives, if any.
pub(crate) fn compose_digits<'d>(fields: &'d Data<'d>) -> Outcome<'d, (DigitSource<'d>, u8)> {
    let mut filler = [0];
    FILLER.compose(fields, &mut filler)?;
    let digits = DigitSource::from(fields.get(DIGITS).map_or(Ok(""), Data::text)?);
    match fields.get(FILLER.name()) {
        Some(stray) if filler != [0] && !digits.is_odd() => Err(stray.expected(FILLER_NEEDS_ODD)),
        _ => Ok((digits, FILLER.get_u8(&filler))),
    }
}

/// Writes `count` decimal digits.
#[cfg(feature = "arbitrary")]
pub(crate) fn generate_digits(
    source: &mut arbitrary::Unstructured<'_>,
    count: usize,
    filler: u8,
    writer: &mut Writer<'_>,
) -> arbitrary::Result<()> {
    for done in (0..count).step_by(2) {
        let low: u8 = source.int_in_range(0..=9)?;
        writer.put_u8(low | if done + 1 < count { source.int_in_range(0..=9)? } else { filler } << 4);
    }
    Ok(())
}

/// The address signals in a number's builder.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Signals<'a> {
    pub digits: DigitSource<'a>,
    filler: u8,
    /// The odd/even indicator, which a parsed number may have set though it has no digits.
    is_odd: bool,
}

impl<'a> Signals<'a> {
    #[inline]
    pub(crate) fn new(digits: DigitSource<'a>) -> Self {
        Self { digits, filler: 0, is_odd: digits.is_odd() }
    }
}

impl Default for Signals<'_> {
    #[inline]
    fn default() -> Self {
        Self::new("".into())
    }
}
