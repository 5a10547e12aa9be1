//! The parameters that INAP has too, whose layouts are in [`common`](crate::common).

#[doc(no_inline)]
pub use crate::common::{
    CalledPartyNumber, CalledPartyNumberBuilder, CallingPartyNumber, CallingPartyNumberBuilder, Category,
    CategoryBuilder, Cause, CauseBuilder, IsupPreference, LocationNumber, LocationNumberBuilder,
    OriginalCalledNumber, OriginalCalledNumberBuilder, RedirectingNumber, RedirectingNumberBuilder,
    RedirectionInformation, RedirectionInformationBuilder,
};
