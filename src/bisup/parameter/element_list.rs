//! The parameters that carry a list of whole Q.2931 information elements (Figures 14 and 38).

use core::fmt;

use super::EncodeParameter;
use crate::compose::{Data, Outcome};
use crate::encode::Writer;
use crate::format::{Format, Head, LaidOut, Layout, Subfield, Subfields, at_least, code_point, view};
use crate::inspect::Visitor;
use crate::q2931::{
    self, ELEMENTS_KEYS, Element, ElementBuilder, ElementId, Elements, ElementsBuilder, ElementsIter,
    EncodeAs, compose_elements, visit_elements,
};
use crate::{Code, Encode, Error, Finding};

code_point! {
    /// How the order of repeated elements ranks them.
    pub struct Priority(u8) {
        NONE = 0 => "none",
        ASCENDING = 1 => "ascending",
        DESCENDING = 2 => "descending",
    }
}

const REPEATED: Subfield = Subfield::flag("repeated", 0, 0x10);
const PRIORITY: Subfield = Subfield::code("priority", 0, 0x0F, &Priority::TABLE);
const HEAD: Subfields = Subfields(&[Subfield::spare("spare", 0, 0xE0), REPEATED, PRIORITY]);

/// The layout of a parameter that lists elements with one identifier.
pub(crate) struct ElementList {
    name: &'static str,
    identifier: ElementId,
}

impl Layout<'_> for ElementList {
    #[inline]
    fn check(&self, content: &[u8]) -> Result<(), Error> {
        at_least(self.name, content, 1)
    }

    #[cfg_attr(not(debug_assertions), inline(always))] // no row, but `Message::check` needs its tables folded
    fn visit<V: Visitor + ?Sized>(&self, content: &[u8], base: usize, visitor: &mut V) {
        let Some((_, list)) = content.split_first() else { return };
        HEAD.visit(content, base, visitor);
        if !REPEATED.is_set(content)
            && let count @ 2.. = ElementsIter::over(list).count()
        {
            visitor.finding(Finding::new(Code::BISUP_REPEAT_INDICATOR, base).with(count, 0));
        }
        visit_elements(Some(self.identifier), list, base + 1, visitor);
    }

    fn compose<'d>(&self, fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
        fields.record(HEAD.names().chain(ELEMENTS_KEYS))?;
        let [elements, _] = ELEMENTS_KEYS;
        let are_several = matches!(fields.get(elements), Some(Data::List([_, _, ..])));
        let mut head = HEAD.compose::<1>(fields)?;
        REPEATED.or(are_several.into()).compose(fields, &mut head)?;
        writer.put_array(head);
        compose_elements(Some(self.identifier), fields, writer)
    }

    #[cfg(feature = "arbitrary")]
    fn generate(
        &self,
        source: &mut arbitrary::Unstructured<'_>,
        writer: &mut Writer<'_>,
    ) -> arbitrary::Result<()> {
        let head = HEAD.generate::<1>(source)?;
        writer.put_array(head);
        let count = if REPEATED.is_set(&head) { source.int_in_range(2..=3)? } else { 1 };
        (0..count).try_for_each(|_| q2931::generate_element(Some(self.identifier), source, writer))
    }
}

impl fmt::Display for ElementList {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(
            f,
            "{HEAD}  from octet 2       elements with the identifier 0x{:02X}, each of them:",
            self.identifier.value()
        )?;
        Element::describe(f)?;
        writeln!(f, "  The contents, whose octets count from 1 again:")?;
        self.identifier.describe(f)
    }
}

/// The type of a list once an element with contents `C` has been added to `Earlier`.
type With<Earlier, C> = ElementsBuilder<Earlier, ElementBuilder<C>>;

/// Gives the view of an [`ElementList`] its accessors and its builder. The contents have the same
/// name in `q2931` as the parameter has here.
macro_rules! element_list_methods {
    ($view:ident, $builder:ident) => {
        impl<'a> $view<'a> {
            /// Whether the sender says that the element is repeated.
            #[inline]
            pub fn repeated(&self) -> bool {
                REPEATED.is_set(self.content)
            }

            /// How the order of the elements ranks them.
            #[inline]
            pub fn priority(&self) -> Priority {
                PRIORITY.get_u8(self.content).into()
            }

            /// What the user sent in each of the [`elements`](Self::elements), leaving out any that is
            /// empty or of another kind. A malformed one does not make the message invalid.
            /// Its error's offset counts from the element's octet 5.
            #[inline]
            pub fn contents(&self) -> impl Iterator<Item = Result<q2931::$view<'a>, Error>> + Clone + use<'a> {
                self.elements()
                    .iter()
                    .filter(|element| element.identifier() == $view::LAYOUT.identifier && !element.content().is_empty())
                    .map(|element| q2931::$view::parse(element.content()))
            }

            /// The elements with their headers, up to the first that is cut short.
            #[inline]
            pub fn elements(&self) -> Elements<'a> {
                Elements::readable(self.carried_octets()).0
            }

            /// The octets of the list, well formed or not.
            #[inline]
            pub fn carried_octets(&self) -> &'a [u8] {
                self.content.get(1..).unwrap_or_default()
            }

            #[doc = concat!("A builder with one element, around a [`q2931::", stringify!($view), "`], its builder, or its octets.")]
            #[inline]
            pub fn builder<C: EncodeAs<q2931::$view<'static>>>(contents: C) -> $builder<With<ElementsBuilder, C>> {
                Self::builder_of_elements(Elements::builder().push(Element::builder($view::LAYOUT.identifier, contents)))
            }

            /// A builder around whole elements: [`Elements`], their builder, or their octets.
            /// If there are several, set `repeated`.
            #[inline]
            pub fn builder_of_elements<E: Encode>(elements: E) -> $builder<E> {
                $builder { head: Head::copied(&[]), elements }
            }
        }

        #[doc = concat!("Builds the content of [`", stringify!($view), "`] around elements of type `E`.")]
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[must_use]
        pub struct $builder<E> {
            head: Head<1>,
            elements: E,
        }

        impl<E> $builder<E> {
            /// Sets the repeat indicator.
            #[inline]
            pub fn repeated(mut self, repeated: bool) -> Self {
                self.head.set(&REPEATED, repeated);
                self
            }

            /// Sets how the order of the elements ranks them. The default is that it does not.
            #[inline]
            pub fn priority(mut self, priority: Priority) -> Self {
                self.head.set(&PRIORITY, priority);
                self
            }
        }

        impl<Earlier, Last> $builder<ElementsBuilder<Earlier, Last>> {
            /// Adds another element around `contents`, and sets the repeat indicator.
            #[inline]
            pub fn push<C: EncodeAs<q2931::$view<'static>>>(self, contents: C) -> $builder<With<ElementsBuilder<Earlier, Last>, C>> {
                let elements = self.elements.push(Element::builder($view::LAYOUT.identifier, contents));
                $builder { head: self.head, elements }.repeated(true)
            }
        }

        impl<E: Encode> Encode for $builder<E> {
            #[cfg_attr(not(debug_assertions), inline(always))] // for the row iam-build-fields
            fn write(&self, writer: &mut Writer<'_>) {
                self.head.write(writer);
                self.elements.write(writer);
            }
        }
    };
}

view! {
    /// Broadband low layer information (Q.2763 7.11).
    ///
    /// ```text
    /// 1     spare (8-6), repeated (5), priority (4-1)
    /// 2...  Q.2931 elements, each with its header of four octets
    /// ```
    #[doc(alias = "B-LLI")]
    pub struct BroadbandLowLayerInformation: ElementList =
        ElementList { name: Self::PARAMETER.label(), identifier: ElementId::BROADBAND_LOW_LAYER_INFORMATION };
}

element_list_methods!(BroadbandLowLayerInformation, BroadbandLowLayerInformationBuilder);

view! {
    /// Narrowband bearer capability (Q.2763 7.37).
    ///
    /// **Inferred:** the figure is lost. The text gives the same fields as for 7.39.
    ///
    /// ```text
    /// 1     spare (8-6), repeated (5), priority (4-1)
    /// 2...  Q.2931 elements, each with its header of four octets
    /// ```
    #[doc(alias = "N-BC")]
    pub struct NarrowbandBearerCapability: ElementList =
        ElementList { name: Self::PARAMETER.label(), identifier: ElementId::NARROWBAND_BEARER_CAPABILITY };
}

element_list_methods!(NarrowbandBearerCapability, NarrowbandBearerCapabilityBuilder);

view! {
    /// Narrowband high layer compatibility (Q.2763 7.38).
    ///
    /// **Inferred:** the figure is lost. The text gives the same fields as for 7.39.
    ///
    /// ```text
    /// 1     spare (8-6), repeated (5), priority (4-1)
    /// 2...  Q.2931 elements, each with its header of four octets
    /// ```
    #[doc(alias = "N-HLC")]
    pub struct NarrowbandHighLayerCompatibility: ElementList =
        ElementList { name: Self::PARAMETER.label(), identifier: ElementId::NARROWBAND_HIGH_LAYER_COMPATIBILITY };
}

element_list_methods!(NarrowbandHighLayerCompatibility, NarrowbandHighLayerCompatibilityBuilder);

view! {
    /// Narrowband low layer compatibility (Q.2763 7.39).
    ///
    /// ```text
    /// 1     spare (8-6), repeated (5), priority (4-1)
    /// 2...  Q.2931 elements, each with its header of four octets
    /// ```
    #[doc(alias = "N-LLC")]
    pub struct NarrowbandLowLayerCompatibility: ElementList =
        ElementList { name: Self::PARAMETER.label(), identifier: ElementId::NARROWBAND_LOW_LAYER_COMPATIBILITY };
}

element_list_methods!(NarrowbandLowLayerCompatibility, NarrowbandLowLayerCompatibilityBuilder);

view! {
    /// Progress indicator (Q.2763 7.46).
    ///
    /// **Inferred:** the figure is lost. The text gives the same fields as for 7.39.
    ///
    /// ```text
    /// 1     spare (8-6), repeated (5), priority (4-1)
    /// 2...  Q.2931 elements, each with its header of four octets
    /// ```
    pub struct ProgressIndicator: ElementList =
        ElementList { name: Self::PARAMETER.label(), identifier: ElementId::PROGRESS_INDICATOR };
}

element_list_methods!(ProgressIndicator, ProgressIndicatorBuilder);
