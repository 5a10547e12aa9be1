//! What may stand in each place of a message.

use crate::Encode;
use crate::encode::Writer;
use crate::tcap;

/// The items of an iterator, which is cloned each time that they are written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Each<I>(pub(super) I);

impl<I: Iterator<Item: Encode> + Clone> Encode for Each<I> {
    #[inline]
    fn write(&self, writer: &mut Writer<'_>) {
        self.0.clone().for_each(|item| item.write(writer));
    }
}

/// A list that may turn out to be empty, in which case the element around it is left out. Users
/// cannot name this trait, so the traits below are sealed.
pub trait MaybeEmpty: Encode {
    /// Whether it writes nothing.
    #[inline]
    fn is_absent(&self) -> bool {
        false
    }
}

impl MaybeEmpty for () {
    #[inline]
    fn is_absent(&self) -> bool {
        true
    }
}

impl<T: MaybeEmpty> MaybeEmpty for Option<T> {
    #[inline]
    fn is_absent(&self) -> bool {
        self.as_ref().is_none_or(T::is_absent)
    }
}

impl<T: MaybeEmpty> MaybeEmpty for &T {
    #[inline]
    fn is_absent(&self) -> bool {
        T::is_absent(self)
    }
}

impl<A: MaybeEmpty, B: MaybeEmpty> MaybeEmpty for (A, B) {
    #[inline]
    fn is_absent(&self) -> bool {
        self.0.is_absent() && self.1.is_absent()
    }
}

impl<I: Iterator<Item: MaybeEmpty> + Clone> MaybeEmpty for Each<I> {
    #[inline]
    fn is_absent(&self) -> bool {
        self.0.clone().all(|item| item.is_absent())
    }
}

/// A dialogue portion or none: a builder, a view, or an `Option` of one.
pub trait DialoguePortion: Encode {}

impl DialoguePortion for () {}
impl<T: DialoguePortion> DialoguePortion for Option<T> {}
impl<T: DialoguePortion> DialoguePortion for &T {}
impl DialoguePortion for tcap::Dialogue<'_> {}

/// Any number of components: a builder, a view, an `Option` of one, or a pair.
pub trait ComponentList: MaybeEmpty {}

impl ComponentList for () {}
impl<T: ComponentList> ComponentList for Option<T> {}
impl<T: ComponentList> ComponentList for &T {}
impl<A: ComponentList, B: ComponentList> ComponentList for (A, B) {}
impl<I: Iterator<Item: ComponentList> + Clone> ComponentList for Each<I> {}

/// Any number of EXTERNALs: a builder, a view, an `Option` of one, or a pair.
pub trait ExternalList: MaybeEmpty {}

impl ExternalList for () {}
impl<T: ExternalList> ExternalList for Option<T> {}
impl<T: ExternalList> ExternalList for &T {}
impl<A: ExternalList, B: ExternalList> ExternalList for (A, B) {}
impl<I: Iterator<Item: ExternalList> + Clone> ExternalList for Each<I> {}

/// A view goes out as it came, and may stand in the list that is named.
macro_rules! views {
    ($($view:ident $(in $place:ident)?),*) => {$(
        impl Encode for tcap::$view<'_> {
            #[inline]
            fn write(&self, writer: &mut Writer<'_>) {
                writer.put(self.as_bytes());
            }
        }

        $(
            impl MaybeEmpty for tcap::$view<'_> {}
            impl $place for tcap::$view<'_> {}
        )?
    )*};
}

views! {
    Message,
    Dialogue,
    External in ExternalList,
    Component in ComponentList,
    Invoke in ComponentList,
    ReturnResult in ComponentList,
    ReturnError in ComponentList,
    Reject in ComponentList
}
