//! The numbers of the global virtual network service (Q.735). They follow pycrate's reading of Q.763.

use core::fmt;

use super::after;
use crate::common::number::layout::{ISUP_NATURE, ISUP_PLAN};
use crate::common::{DigitSource, Digits, NatureOfAddress, NumberingPlan};
use crate::compose::{Data, Outcome};
use crate::encode::Writer;
#[cfg(feature = "arbitrary")]
use crate::format::parts::Source;
use crate::format::parts::{Named, Packed, Part, Parts, Reader, Text};
use crate::format::{Fixed, Head, Subfield, Subfields, accessors, builder, code_point, view};
use crate::{Encode, Error};

/// Address signals, of which there is an even number.
pub(super) const EVEN_DIGITS: Text = Text {
    name: "digits",
    form: "an even number of digits",
    coding: "low half first",
    len: 0..=usize::MAX,
    first_invalid: |_| None,
    show: |octets, f| write!(f, "{}", Digits::packed(octets, false)),
    write: |text, writer| {
        text.len().is_multiple_of(2).then(|| DigitSource::from(text).write("digits", 0, writer))
    },
    samples: &["15550123"],
};

pub(super) const ODD_DIGITS: Text = Text {
    form: "an odd number of digits",
    coding: "low half first, then a filler of 0",
    len: 1..=usize::MAX,
    first_invalid: |octets| octets.last().filter(|&last| last >> 4 != 0).map(|_| octets.len() - 1),
    show: |octets, f| write!(f, "{}", Digits::packed(octets, true)),
    write: |text, writer| (text.len() % 2 == 1).then(|| DigitSource::from(text).write("digits", 0, writer)),
    samples: &["1555012"],
    ..EVEN_DIGITS
};

const ODD: Subfield = Subfield::flag("odd", 0, 0x80);
const LENGTH: Subfield = Subfield::number("length", 0, 0x0F);
const PLAN: Subfield = ISUP_PLAN.at(0);
const NATURE: Packed<1> = Packed(&[Subfield::spare("spare", 0, 0x80), ISUP_NATURE]);

/// An octet with the odd indicator, `middle` and a length; perhaps a nature of address; then digits.
struct Number {
    middle: Packed<1>,
    has_nature: bool,
}

const PLAIN: Number = Number { middle: Packed(&[Subfield::spare("spare", 0, 0x70)]), has_nature: false };
const ROUTING: Number = Number { middle: Packed(&[PLAN]), has_nature: true };

impl Number {
    /// `middle` is the first octet's bits 7-5, in their place.
    fn put(middle: u8, nature: Option<u8>, digits: &str, writer: &mut Writer<'_>) {
        let mut head = Head::<1>::copied(&[middle]);
        head.set(&ODD, digits.len() % 2 == 1);
        head.set(&LENGTH, u32::try_from(digits.len().div_ceil(2) + nature.iter().len()).unwrap_or(u32::MAX));
        head.write(writer);
        writer.put(nature.as_slice());
        DigitSource::from(digits).write(EVEN_DIGITS.name, 0, writer);
    }
}

impl Part for Number {
    fn read(&self, reader: &mut Reader<'_>) -> Result<(), Error> {
        let head = reader.rest();
        self.middle.read(reader)?;
        reader.within(LENGTH.get(head) as usize, &|reader| {
            if self.has_nature && !reader.rest().is_empty() {
                NATURE.read(reader)?;
            }
            if ODD.is_set(head) { ODD_DIGITS } else { EVEN_DIGITS }.read(reader)
        })
    }

    fn keys(&self, fields: &Data<'_>, each: &mut dyn FnMut(&'static str)) {
        self.middle.keys(fields, each);
        if self.has_nature {
            NATURE.keys(fields, each);
        }
        each(EVEN_DIGITS.name);
    }

    fn compose<'d>(&self, fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
        let ([middle], digits) =
            (Subfields(self.middle.0).compose(fields)?, fields.require(EVEN_DIGITS.name)?);
        let is_absent = digits.text()?.is_empty() && fields.get(ISUP_NATURE.name()).is_none();
        let nature = if self.has_nature && !is_absent {
            Some(Subfields(NATURE.0).compose::<1>(fields)?[0])
        } else {
            None
        };
        Self::put(middle, nature, digits.text()?, writer);
        digits.answer_for(writer)
    }

    fn describe(&self, at: &mut usize, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{ODD}")?;
        self.middle.describe(at, f)?;
        write!(f, "{LENGTH}")?;
        if self.has_nature {
            NATURE.describe(at, f)?;
        }
        crate::format::parts::describe_octets(at, None, "digits: low half first", f)
    }

    #[cfg(feature = "arbitrary")]
    fn generate(&self, source: Source<'_, '_>, writer: &mut Writer<'_>) -> arbitrary::Result<()> {
        let ([middle], [nature]) =
            (Subfields(self.middle.0).generate(source)?, Subfields(NATURE.0).generate(source)?);
        Self::put(middle, self.has_nature.then_some(nature), source.choose(&["155", "15550123"])?, writer);
        Ok(())
    }
}

const FORWARD: Parts = Parts::new(
    "forward_gvns",
    &[&Named("provider", &PLAIN), &Named("user_group", &PLAIN), &Named("routing_number", &ROUTING)],
);

view! {
    /// Forward GVNS: a service provider, a user group and a routing number. Each is like this:
    ///
    /// ```text
    /// octet 1   8 odd, 7-5 plan (in the routing number), 4-1 length
    /// octet 2   7-1 nature of address (in the routing number)
    /// then      digits
    /// ```
    #[doc(alias = "ForwardGVNS")]
    pub struct ForwardGvns: Parts = FORWARD;
}

impl<'a> ForwardGvns<'a> {
    /// The number at `index`, from its first octet to its last.
    fn number(&self, index: usize) -> &'a [u8] {
        let len = |number: &[u8]| 1 + LENGTH.get(number) as usize;
        let rest = (0..index).fold(self.content, |rest, _| after(rest, len(rest)));
        rest.get(..len(rest)).unwrap_or_default()
    }

    fn digits(&self, index: usize, start: usize) -> Digits<'a> {
        Digits::packed(after(self.number(index), start), ODD.is_set(self.number(index)))
    }

    /// The originating service provider.
    pub fn provider(&self) -> Digits<'a> {
        self.digits(0, 1)
    }

    /// The user group.
    pub fn user_group(&self) -> Digits<'a> {
        self.digits(1, 1)
    }

    /// The terminating network's routing number.
    pub fn routing_number(&self) -> Digits<'a> {
        self.digits(2, 2)
    }

    /// The plan of the routing number.
    pub fn plan(&self) -> NumberingPlan {
        PLAN.get_u8(self.number(2)).into()
    }

    /// The nature of the routing number, or 0 if that is absent.
    pub fn nature(&self) -> NatureOfAddress {
        ISUP_NATURE.after(1).get_u8(self.number(2)).into()
    }

    /// A builder for these numbers.
    pub fn builder(
        provider: &str,
        user_group: &str,
        nature: NatureOfAddress,
        plan: NumberingPlan,
        routing_number: &str,
    ) -> impl Encode + Copy {
        FORWARD.builder(move |writer| {
            Number::put(0, None, provider, writer);
            Number::put(0, None, user_group, writer);
            let mut head = Head::<2>::copied(&[]);
            head.set(&PLAN, plan);
            head.set(&ISUP_NATURE.after(1), nature);
            head.write_first(0, writer);
            Number::put(head.octets[0], Some(head.octets[1]), routing_number, writer);
        })
    }
}

code_point! {
    /// How the called user is attached to the virtual network.
    pub struct TerminatingAccess(u8) {
        NO_INFORMATION = 0 => "no_information",
        DEDICATED = 1 => "dedicated",
        SWITCHED = 2 => "switched",
    }
}

const ACCESS: Subfield = Subfield::code("access", 0, 0x03, &TerminatingAccess::TABLE).required();

view! {
    /// Backward GVNS: bit 8 set, and the terminating access in bits 2-1.
    #[doc(alias = "BackwardGVNS")]
    pub struct BackwardGvns: Fixed<1> = Fixed::new("backward_gvns", &[Subfield::extension("extension", 0), Subfield::spare("spare", 0, 0x7C), ACCESS]);
}

builder! {
    pub struct BackwardGvnsBuilder { head: Head<1> }
    /// A builder for this value.
    pub fn BackwardGvns::builder(access: TerminatingAccess);
}

accessors! {
    BackwardGvns, BackwardGvnsBuilder;
    /// How the called user is attached.
    access: TerminatingAccess = ACCESS;
}
