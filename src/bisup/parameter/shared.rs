//! The parameters that INAP has too, whose layouts are in [`common`](crate::common).

#[doc(no_inline)]
pub use crate::common::{
    CalledPartyNumber, CalledPartyNumberBuilder, CallingPartyNumber, CallingPartyNumberBuilder, Category,
    CategoryBuilder, Cause, CauseBuilder, IsupPreference, LocationNumber, LocationNumberBuilder,
    OriginalCalledNumber, OriginalCalledNumberBuilder, RedirectingNumber, RedirectingNumberBuilder,
    RedirectionInformation, RedirectionInformationBuilder,
};

builds!(CalledPartyNumberBuilder<'_> => CalledPartyNumber);
builds!(CallingPartyNumberBuilder<'_> => CallingPartyNumber);
builds!(CategoryBuilder => Category);
builds!(CauseBuilder<'_> => Cause);
builds!(LocationNumberBuilder<'_> => LocationNumber);
builds!(OriginalCalledNumberBuilder<'_> => OriginalCalledNumber);
builds!(RedirectingNumberBuilder<'_> => RedirectingNumber);
builds!(RedirectionInformationBuilder => RedirectionInformation);
