//! `to_vec` on the builders of whole messages, components and arguments.
//!
//! It cannot be a method of [`Encode`]: arrays and vectors have that trait, and it would hide their own `to_vec`.

use crate::tcap::build as tcap;
use crate::{Encode, Error, ber};

macro_rules! to_vec {
    ($($(#[$only:meta])* <$($parameter:ident),*> $builder:ty;)*) => {$(
        $(#[$only])*
        impl<$($parameter),*> $builder
        where
            Self: Encode,
        {
            /// The encoding, in a new vector. Any other value has [`Encode::encode_to_vec`].
            ///
            /// # Errors
            /// If the value is one that `parse` would refuse.
            pub fn to_vec(&self) -> Result<Vec<u8>, Error> {
                self.encode_to_vec()
            }
        }
    )*};
}

to_vec! {
    <C> ber::Tlv<C>;
    <D, C> tcap::Begin<D, C>;
    <D, C> tcap::Continue<D, C>;
    <D, C> tcap::End<D, C>;
    <D, C> tcap::Unidirectional<D, C>;
    <D> tcap::Abort<D>;
    <A> tcap::Invoke<'_, A>;
    <R> tcap::ReturnResult<'_, R>;
    <P> tcap::ReturnError<'_, P>;
    <> tcap::Reject;
    <C> tcap::Replaced<'_, C>;
    #[cfg(feature = "inap")]
    <T, F> crate::inap::Build<T, F>;
    #[cfg(feature = "transport")]
    <Called, Calling, D> crate::transport::build::Unitdata<Called, Calling, D>;
    #[cfg(feature = "transport")]
    <P> crate::transport::build::Mtp3<P>;
    #[cfg(feature = "transport")]
    <P> crate::transport::build::M3uaData<P>;
    #[cfg(feature = "bisup")]
    <> crate::bisup::edit::Edit<'_>;
    #[cfg(feature = "bisup")]
    <> crate::bisup::edit::Segment<'_>;
    #[cfg(feature = "bisup")]
    <> crate::bisup::edit::Joined<'_>;
    #[cfg(feature = "bisup")]
    <> crate::bisup::procedure::Forward<'_>;
    #[cfg(feature = "bisup")]
    <> crate::bisup::procedure::Reply<'_>;
}
