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

/// Declares a place, which `()`, an `Option` and a reference may also fill. Users cannot implement
/// `Encode`, so these traits are sealed.
macro_rules! place {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        pub trait $name: Encode {
            /// Whether it writes nothing.
            #[doc(hidden)]
            #[inline]
            fn is_absent(&self) -> bool {
                false
            }
        }

        impl $name for () {
            #[inline]
            fn is_absent(&self) -> bool {
                true
            }
        }

        impl<T: $name> $name for Option<T> {
            #[inline]
            fn is_absent(&self) -> bool {
                self.as_ref().is_none_or(T::is_absent)
            }
        }

        impl<T: $name> $name for &T {
            #[inline]
            fn is_absent(&self) -> bool {
                T::is_absent(self)
            }
        }
    };
    ($(#[$doc:meta])* $name:ident, repeated) => {
        place! { $(#[$doc])* $name }

        impl<A: $name, B: $name> $name for (A, B) {
            #[inline]
            fn is_absent(&self) -> bool {
                self.0.is_absent() && self.1.is_absent()
            }
        }

        impl<I: Iterator<Item: $name> + Clone> $name for Each<I> {
            #[inline]
            fn is_absent(&self) -> bool {
                self.0.clone().all(|item| item.is_absent())
            }
        }
    };
}

place! {
    /// A dialogue portion or none: a builder, a view, or an `Option` of one.
    DialoguePortion
}

place! {
    /// Any number of components: a builder, a view, an `Option` of one, or a pair.
    ComponentList, repeated
}

place! {
    /// Any number of EXTERNALs: a builder, a view, an `Option` of one, or a pair.
    ExternalList, repeated
}

macro_rules! views {
    ($($view:ident $(in $place:ident)?),*) => {$(
        impl Encode for tcap::$view<'_> {
            #[inline]
            fn write(&self, writer: &mut Writer<'_>) {
                writer.put(self.as_bytes());
            }
        }

        $(impl $place for tcap::$view<'_> {})?
    )*};
}

views! {
    Message,
    Dialogue in DialoguePortion,
    External in ExternalList,
    Component in ComponentList,
    Invoke in ComponentList,
    ReturnResult in ComponentList,
    ReturnError in ComponentList,
    Reject in ComponentList
}
