//! Lists whose items differ in their Rust type.

use super::EncodeAs;
use super::runtime::Source;
use crate::encode::ContentKind;
use crate::{Encode, Writer};

/// The items of a list, which need not have one Rust type.
///
/// Each closure has a type of its own, so what two calls of `build` return cannot share an array.
/// This makes an array that can hold them, by value. An item that is `None` is left out.
///
/// ```
/// # #[cfg(feature = "cs2")] {
/// use ss7wire::Encode;
/// use ss7wire::inap::cs2::{BcsmEvent, EventTypeBcsm, MonitorMode, RequestReportBcsmEventArg};
/// use ss7wire::inap::list;
///
/// let request = RequestReportBcsmEventArg::build(|request| {
///     request.bcsm_events(list![
///         BcsmEvent::build(|on| on.event_type_bcsm(EventTypeBcsm::O_ANSWER).monitor_mode(MonitorMode::INTERRUPTED)),
///         BcsmEvent::build(|on| on.event_type_bcsm(EventTypeBcsm::O_ABANDON).monitor_mode(MonitorMode::TRANSPARENT)),
///     ])
/// });
/// let events = [0x30, 6, 0x80, 1, 7, 0x81, 1, 0, 0x30, 6, 0x80, 1, 10, 0x81, 1, 2];
/// assert_eq!(request.encode(&mut [0; 32])?[4..], events);
/// # }
/// # Ok::<(), ss7wire::Error>(())
/// ```
#[macro_export]
#[doc(hidden)]
macro_rules! __inap_list {
    (@[$($done:expr),+]) => { [$($done),+] };
    (@[$($done:expr),+] $next:expr $(, $rest:expr)*) => {
        $crate::__inap_list!(@[$($crate::inap::Either::Earlier($done),)+ $crate::inap::Either::Last($next)] $($rest),*)
    };
    ($first:expr $(, $rest:expr)* $(,)?) => { $crate::__inap_list!(@[$first] $($rest),*) };
}

/// An item that [`list!`](super::list!) makes.
#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub enum Either<A, B> {
    Earlier(A),
    Last(B),
}

impl<A: Encode, B: Encode> Encode for Either<A, B> {
    #[inline]
    fn write(&self, writer: &mut Writer<'_>) {
        match self {
            Self::Earlier(item) => item.write(writer),
            Self::Last(item) => item.write(writer),
        }
    }

    #[inline]
    fn content_kind(&self) -> ContentKind<'_> {
        match self {
            Self::Earlier(item) => item.content_kind(),
            Self::Last(item) => item.content_kind(),
        }
    }
}

impl<T, A: EncodeAs<T>, B: EncodeAs<T>> EncodeAs<T> for Either<A, B> {
    #[inline]
    fn write_content(&self, writer: &mut Writer<'_>) {
        match self {
            Self::Earlier(item) => item.write_content(writer),
            Self::Last(item) => item.write_content(writer),
        }
    }

    #[inline]
    fn content_source(&self) -> Source<'_> {
        match self {
            Self::Earlier(item) => item.content_source(),
            Self::Last(item) => item.content_source(),
        }
    }
}
