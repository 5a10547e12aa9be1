//! The AAL parameters.

mod builder;
mod codes;
mod items;
mod rules;

use core::fmt;

pub use builder::AalParametersBuilder;
pub use codes::{AalMode, AalSubtype, AalType, CbrRate, ClockRecovery, ErrorCorrection, SscsType};
use items::{ITEMS, Item, Items};

use crate::compose::{Data, Outcome};
use crate::encode::Writer;
use crate::format::groups::TRAILING;
use crate::format::{Bits, Format, Subfield, between, unrolled, view, visit_octets, visit_unexpected};
use crate::inspect::{Field, Group, Value, Visitor};
use crate::{Code, Error, Finding};

const TYPE: Subfield = Subfield::code("aal_type", 0, 0xFF, &AalType::TABLE).required();
const OCTETS: &str = "octets";
/// The key that lists the items as they were sent, when that is not the usual order.
const ORDER: &str = "order";

impl AalType {
    /// The most octets of content.
    #[inline]
    fn longest(self) -> usize {
        if self == Self::USER_DEFINED { 5 } else { usize::MAX }
    }
}

impl Item {
    /// Reports the item at `offset`, whose identifier is followed by `value`.
    #[inline]
    fn visit<V: Visitor + ?Sized>(&self, aal_type: AalType, value: &[u8], offset: usize, visitor: &mut V) {
        self.subfields.visit(value, offset + 1, visitor);
        if !self.types.contains(&aal_type) {
            let finding = Finding::new(Code::AAL_FIELD_MISPLACED, offset).spanning(1 + self.len);
            visitor.finding(finding.about(self.name()).with(aal_type.value(), 0));
        }
    }
}

view! {
    /// The ATM adaptation layer of a connection, and its parameters.
    ///
    /// ```text
    /// 5      AAL type
    /// then   for AAL 1, 3/4 and 5: parameters, each an identifier octet and a value
    ///        for a user-defined AAL: up to 4 octets
    /// ```
    ///
    /// A parameter has no length, so reading stops at one that is unknown, repeated or cut short.
    /// No codes were found for the AAL 2 parameters of later editions: they stay [`unread`](Self::unread).
    /// The ranges of the numbers rest on FreeBSD alone.
    pub struct AalParameters;
}

/// The accessor and the setter of each subfield, given the identifier of its item.
macro_rules! item_accessors {
    ($($(#[$attribute:meta])* $name:ident: $type:ty = $identifier:literal, $subfield:ident;)*) => {
        impl AalParameters<'_> {$(
            $(#[$attribute])*
            #[inline]
            pub fn $name(&self) -> Option<$type> {
                let (.., value) = self.items().find(|(_, item, _)| item.identifier == $identifier)?;
                Some(Bits::from_bits(items::$subfield.get(value)))
            }
        )*}

        impl AalParametersBuilder<'_> {$(
            #[doc = concat!("Sets [`AalParameters::", stringify!($name), "`].")]
            #[cfg_attr(not(debug_assertions), inline(always))] // for the row iam-build-fields
            pub fn $name(mut self, $name: $type) -> Self {
                self.set($identifier, &items::$subfield, $name);
                self
            }
        )*}
    };
}

item_accessors! {
    /// AAL 1: what it carries.
    subtype: AalSubtype = 0x85, SUBTYPE;
    /// AAL 1: the bit rate.
    cbr_rate: CbrRate = 0x86, CBR_RATE;
    /// AAL 1: the n of a rate of n times 64 kbit/s (2 or more) or n times 8 kbit/s (1 to 7).
    multiplier: u16 = 0x87, MULTIPLIER;
    /// AAL 1: how the source clock is recovered.
    clock_recovery: ClockRecovery = 0x88, CLOCK_RECOVERY;
    /// AAL 1: how errors are corrected.
    error_correction: ErrorCorrection = 0x89, ERROR_CORRECTION;
    /// AAL 1: the block size of structured data transfer, in octets.
    block_size: u16 = 0x8A, BLOCK_SIZE;
    /// AAL 1: the octets that are used in a partly filled cell, from 1 to 47.
    cell_fill: u8 = 0x8B, CELL_FILL;
    /// AAL 3/4 and 5: the largest forward CPCS-SDU, in octets.
    forward_max_sdu: u16 = 0x8C, FORWARD_SDU;
    /// AAL 3/4 and 5: the largest backward CPCS-SDU, in octets.
    backward_max_sdu: u16 = 0x81, BACKWARD_SDU;
    /// AAL 3/4: the lowest multiplexing identifier.
    lowest_mid: u16 = 0x82, LOWEST_MID;
    /// AAL 3/4: the highest multiplexing identifier, at most 1023.
    highest_mid: u16 = 0x82, HIGHEST_MID;
    /// AAL 3/4 and 5: the service mode.
    mode: AalMode = 0x83, MODE;
    /// AAL 3/4 and 5: the service-specific convergence sublayer.
    sscs_type: SscsType = 0x84, SSCS_TYPE;
}

impl<'a> AalParameters<'a> {
    /// The adaptation layer.
    #[inline]
    pub fn aal_type(&self) -> AalType {
        TYPE.get_u8(self.content).into()
    }

    /// The octets of a user-defined AAL.
    pub fn user_information(&self) -> Option<&'a [u8]> {
        (self.aal_type() == AalType::USER_DEFINED).then(|| self.unread())
    }

    /// The octets after the last parameter that could be read.
    pub fn unread(&self) -> &'a [u8] {
        let mut items = self.items();
        items.by_ref().for_each(drop);
        items.rest
    }

    #[inline]
    fn items(&self) -> Items<'a> {
        Items::new(self.aal_type(), self.content.get(1..).unwrap_or_default())
    }

    fn is_ordered(&self) -> bool {
        self.items().is_sorted_by_key(|(place, ..)| place)
    }

    fn visit_order<V: Visitor + ?Sized>(&self, mut offset: usize, len: usize, visitor: &mut V) {
        visitor.enter(Field::new(ORDER, offset, len), Group::List);
        for (_, item, _) in self.items() {
            visitor.value(Field::new("", offset, 1), Value::Code(item.identifier.into(), Some(item.name())));
            offset += 1 + item.len;
        }
        visitor.leave();
    }
}

impl<'a> Format<'a> for AalParameters<'a> {
    const NAME: &'static str = "aal_parameters";

    #[inline]
    fn from_content(content: &'a [u8]) -> Result<Self, Error> {
        let view = Self { content };
        between(Self::NAME, content.len(), 1, view.aal_type().longest()).map(|()| view)
    }

    #[inline]
    fn visit<V: Visitor + ?Sized>(&self, base: usize, visitor: &mut V) {
        let (aal_type, mut items) = (self.aal_type(), self.items());
        let (mut offset, mut last_place, mut is_ordered) = (base + 1, 0, true);
        TYPE.visit(self.content, base, visitor);
        for (place, item, value) in &mut items {
            visitor
                .value(Field::new("identifier", offset, 1).framing(), Value::Integer(item.identifier.into()));
            unrolled!(index in 0..12, {
                if index == place && let Some(item) = ITEMS.get(index) {
                    item.visit(aal_type, value, offset, visitor);
                }
            });
            is_ordered &= place >= last_place;
            (offset, last_place) = (offset + 1 + item.len, place);
        }
        if !is_ordered {
            self.visit_order(base + 1, offset - base - 1, visitor);
        }
        if aal_type.has_items() || aal_type == AalType::VOICE {
            visit_unexpected(Self::NAME, TRAILING, items.rest, offset, visitor);
        } else {
            visit_octets(OCTETS, items.rest, offset, visitor);
        }
        self.visit_rules(&items, base, visitor);
    }

    fn compose<'d>(fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
        builder::compose(fields, writer)
    }

    fn describe(f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{TYPE}  a user-defined AAL goes on with at most 4 {OCTETS}")?;
        ITEMS.iter().try_for_each(|item| {
            write!(
                f,
                "  after the identifier 0x{:02X}, in {:?}\n{}",
                item.identifier, item.types, item.subfields
            )
        })
    }

    #[cfg(feature = "arbitrary")]
    fn generate(source: &mut arbitrary::Unstructured<'_>, writer: &mut Writer<'_>) -> arbitrary::Result<()> {
        builder::generate(source, writer)
    }
}
