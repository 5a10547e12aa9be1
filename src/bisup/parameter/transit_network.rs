//! Transit network selection: a number whose plan is read by its type.

use core::fmt;

use super::EncodeParameter;
use crate::common::number::layout::{CALLED_SIGNALS, NumberLayout, Signals};
use crate::common::{DigitSource, Digits};
use crate::compose::{Data, Outcome};
use crate::encode::Writer;
use crate::format::{Format, Head, Layout, Subfield, at_least, code_point, view};
use crate::inspect::Visitor;
use crate::{Encode, Error};

code_point! {
    /// Who defines the identification of a transit network.
    pub struct NetworkIdType(u8) {
        ITU_T = 0 => "itu_t",
        NATIONAL = 2 => "national",
    }
}

code_point! {
    /// The plan that identifies a transit network. The names hold for [`NetworkIdType::ITU_T`] only.
    pub struct NetworkIdPlan(u8) {
        UNKNOWN = 0 => "unknown",
        /// A data network identification code of X.121.
        DNIC = 3 => "dnic",
        /// A mobile network identification code of E.212.
        MNIC = 6 => "mnic",
    }
}

const TYPE: Subfield = Subfield::code("id_type", 0, 0x70, &NetworkIdType::TABLE);
const PLAN: Subfield = Subfield::code("plan", 0, 0x0F, &NetworkIdPlan::TABLE);
const STANDARD: NumberLayout<1> =
    NumberLayout::new(TransitNetworkSelection::NAME, &[TYPE, PLAN], CALLED_SIGNALS);
const OTHER: NumberLayout<1> =
    NumberLayout::new(STANDARD.name, &[TYPE, Subfield::number(PLAN.name(), 0, 0x0F)], CALLED_SIGNALS);

view! {
    /// Transit network selection (Q.2763 7.56), a national option.
    ///
    /// ```text
    /// 1     odd/even (8), type of identification (7-5), plan (4-1)
    /// 2...  digits
    /// ```
    ///
    /// **Inferred** from ISUP's parameter of the same code, since the figure is lost.
    #[doc(alias = "TNS")]
    pub struct TransitNetworkSelection;
}

impl<'a> TransitNetworkSelection<'a> {
    /// Who defines the identification.
    #[inline]
    pub fn id_type(&self) -> NetworkIdType {
        TYPE.get_u8(self.content).into()
    }

    /// The plan of the identification.
    #[inline]
    pub fn plan(&self) -> NetworkIdPlan {
        PLAN.get_u8(self.content).into()
    }

    /// The digits that identify the network.
    #[inline]
    pub fn digits(&self) -> Digits<'a> {
        STANDARD.digits(self.content)
    }

    /// A builder for this network.
    #[inline]
    pub fn builder(
        id_type: NetworkIdType,
        plan: NetworkIdPlan,
        digits: impl Into<DigitSource<'a>>,
    ) -> TransitNetworkSelectionBuilder<'a> {
        let mut head = Head::copied(&[]);
        head.set(&TYPE, id_type);
        head.set(&PLAN, plan);
        TransitNetworkSelectionBuilder { head, signals: Signals::new(digits.into()) }
    }
}

impl<'a> Format<'a> for TransitNetworkSelection<'a> {
    const NAME: &'static str = Self::PARAMETER.label();

    #[inline]
    fn from_content(content: &'a [u8]) -> Result<Self, Error> {
        at_least(Self::NAME, content, 1).map(|()| Self { content })
    }

    fn visit<V: Visitor + ?Sized>(&self, base: usize, visitor: &mut V) {
        let layout = if self.id_type() == NetworkIdType::ITU_T { &STANDARD } else { &OTHER };
        layout.visit(self.content, base, visitor);
    }

    fn compose<'d>(fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
        STANDARD.compose(fields, writer)
    }

    fn describe(f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{STANDARD}  A national identification has plans of its own.")
    }

    #[cfg(feature = "arbitrary")]
    fn generate(source: &mut arbitrary::Unstructured<'_>, writer: &mut Writer<'_>) -> arbitrary::Result<()> {
        STANDARD.generate(source, writer)
    }
}

/// Builds the content of [`TransitNetworkSelection`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct TransitNetworkSelectionBuilder<'a> {
    head: Head<1>,
    signals: Signals<'a>,
}

impl Encode for TransitNetworkSelectionBuilder<'_> {
    #[inline]
    fn write(&self, writer: &mut Writer<'_>) {
        STANDARD.write(&self.head, &self.signals, writer);
    }
}
