//! Values that are described and not yet written.

use core::fmt;
use core::marker::PhantomData;

use super::place::Place;
use super::put_as::Put;
use super::schema::{Kind, Schema};
use crate::ber::Element;
use crate::encode::{Codes, ContentKind, TypeInfo, Writer};
use crate::inap::generated::DEFINED_CODES;
use crate::inap::{AsArgument, AsResult, View};
use crate::{Code, Encode, Finding};

/// A value of the SEQUENCE, SET or CHOICE `T`: its view, or what its `build` function returns.
/// A setter leaves its member out for `None`.
///
/// A type of your own can be one too, by handing its fields to `build`:
///
/// ```
/// # #[cfg(feature = "cs2")] {
/// use ss7wire::inap::EncodeAs;
/// use ss7wire::inap::cs2::{DisconnectLegArg, LegId};
/// use ss7wire::{Encode, Writer};
///
/// struct Leg(u8);
///
/// impl EncodeAs<LegId<'static>> for Leg {
///     fn write_content(&self, writer: &mut Writer<'_>) {
///         LegId::build(|id| id.sending_side_id([self.0])).write_content(writer);
///     }
/// }
///
/// let release = DisconnectLegArg::build(|release| release.leg_to_be_released(Leg(2)));
/// assert_eq!(release.encode(&mut [0; 8])?, [0x30, 5, 0xA0, 3, 0x80, 1, 2]);
/// # }
/// # Ok::<(), ss7wire::Error>(())
/// ```
pub trait EncodeAs<T> {
    /// Writes the members, or the alternative.
    fn write_content(&self, writer: &mut Writer<'_>);

    #[doc(hidden)]
    #[inline(always)]
    fn content_source(&self) -> Source<'_> {
        Source::Built
    }
}

/// Where the octets of an [`EncodeAs`] come from.
#[derive(Clone, Copy, Debug)]
pub enum Source<'a> {
    Built,
    Absent,
    /// A view's element, which goes out as it came.
    Copied(Element<'a>),
}

impl<T, V: EncodeAs<T>> EncodeAs<T> for &V {
    #[inline(always)]
    fn write_content(&self, writer: &mut Writer<'_>) {
        (**self).write_content(writer);
    }

    #[inline(always)]
    fn content_source(&self) -> Source<'_> {
        (**self).content_source()
    }
}

impl<T, V: EncodeAs<T>> EncodeAs<T> for Option<V> {
    #[inline(always)]
    fn write_content(&self, writer: &mut Writer<'_>) {
        if let Some(value) = self {
            value.write_content(writer);
        }
    }

    #[inline(always)]
    fn content_source(&self) -> Source<'_> {
        self.as_ref().map_or(Source::Absent, V::content_source)
    }
}

/// Writes the members of a checked SEQUENCE or SET, or the alternative of a CHOICE, as they came.
pub(crate) fn copy_content(schema: &Schema, element: Element<'_>, writer: &mut Writer<'_>) {
    writer.put(if schema.tag.is_some() { element.content() } else { element.as_bytes() });
}

pub(crate) const fn type_info(schema: &Schema, carriers: Codes) -> TypeInfo {
    let is_string = matches!(schema.kind, Kind::Octets(_) | Kind::Text(_));
    TypeInfo { name: schema.name, is_string, carriers, defined: &DEFINED_CODES }
}

/// A value of `T` that is described by a closure, and not yet written.
///
/// The closure runs each time the value is [encoded](Encode), and writes straight into the buffer.
/// One that calls `rest_from` runs twice each time.
#[must_use]
pub struct Build<T, F>(pub(crate) F, pub(crate) PhantomData<fn() -> T>);

impl<T: View<'static>, F> Encode for Build<T, F>
where
    Self: EncodeAs<T>,
{
    #[inline(always)]
    fn write(&self, writer: &mut Writer<'_>) {
        const { Place::alone(T::TYPE.0) }.structured::<T>(writer, self);
    }

    #[inline]
    fn content_kind(&self) -> ContentKind<'_> {
        ContentKind::Value(T::INFO)
    }
}

impl<T, F: Clone> Clone for Build<T, F> {
    fn clone(&self) -> Self {
        Self(self.0.clone(), PhantomData)
    }
}

impl<T, F: Copy> Copy for Build<T, F> {}

impl<T: View<'static>, F> fmt::Debug for Build<T, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Build<{}>", T::TYPE.name())
    }
}

/// A value of `T`, a type that has no members, which is written by `P`.
pub(crate) struct BuildSimple<T, P, V>(V, PhantomData<(T, P)>);

#[inline]
pub(crate) fn build_simple<T: View<'static>, P: Put<V>, V: Clone>(value: V) -> BuildSimple<T, P, V> {
    BuildSimple(value, PhantomData)
}

impl<T: View<'static>, P: Put<V>, V: Clone> Encode for BuildSimple<T, P, V> {
    #[inline]
    fn write(&self, writer: &mut Writer<'_>) {
        let (place, item) = const { (Place::alone(T::TYPE.0), Place::alone(T::TYPE.0).item()) };
        if !P::put(place, item, writer, self.0.clone()) {
            writer.fail(Finding::new(Code::BER_MISSING_MEMBER, writer.position()).about(place.subject));
        }
    }

    #[inline]
    fn content_kind(&self) -> ContentKind<'_> {
        ContentKind::Value(T::INFO)
    }
}

impl<T: AsArgument, P, V> AsArgument for BuildSimple<T, P, V> {
    const OPERATION: i64 = T::OPERATION;
}

impl<T: AsResult, P, V> AsResult for BuildSimple<T, P, V> {
    const OPERATION: i64 = T::OPERATION;
}
