//! Components that take their operation from the type of what they carry.

use super::Build;
use crate::Encode;
use crate::tcap::build::{Invoke, ReturnResult};

/// The argument of exactly one operation: its view, or what its `build` returns.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not the argument of exactly one operation",
    note = "name the operation: `Invoke::new(id, operation).argument(value)`"
)]
pub trait AsArgument {
    /// The local code of the operation.
    const OPERATION: i64;
}

/// The result of exactly one operation: its view, or what its `build` returns.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not the result of exactly one operation",
    note = "name the operation: `ReturnResult::new(id).result(operation, value)`"
)]
pub trait AsResult {
    /// The local code of the operation.
    const OPERATION: i64;
}

impl<T: AsArgument> AsArgument for &T {
    const OPERATION: i64 = T::OPERATION;
}

impl<T: AsArgument, F> AsArgument for Build<T, F> {
    const OPERATION: i64 = T::OPERATION;
}

impl<T: AsResult> AsResult for &T {
    const OPERATION: i64 = T::OPERATION;
}

impl<T: AsResult, F> AsResult for Build<T, F> {
    const OPERATION: i64 = T::OPERATION;
}

impl<A: AsArgument + Encode> Invoke<'static, A> {
    /// The invoke of the operation that takes `argument`.
    ///
    /// ```
    /// # #[cfg(feature = "cs2")] {
    /// use ss7wire::inap::cs2::{ResetTimerArg, operation};
    /// use ss7wire::tcap::build::Invoke;
    /// use ss7wire::{Code, Encode};
    ///
    /// let reset = ResetTimerArg::build(|reset| reset.timer_value(30));
    /// let mut buffer = [0; 16];
    /// assert_eq!(Invoke::of(1, reset).encode(&mut buffer)?, [0xA1, 11, 2, 1, 1, 2, 1, 33, 0x30, 3, 0x81, 1, 30]);
    ///
    /// // Where the operation is named, the argument is held to it.
    /// let mixed_up = Invoke::new(1, operation::CONNECT).argument(reset);
    /// assert_eq!(mixed_up.encode(&mut buffer).unwrap_err().code(), Code::INAP_WRONG_TYPE);
    /// # }
    /// # Ok::<(), ss7wire::Error>(())
    /// ```
    #[inline]
    pub fn of(invoke_id: i8, argument: A) -> Self {
        Invoke::new(invoke_id, A::OPERATION).argument(argument)
    }
}

impl<R: AsResult + Encode> ReturnResult<'static, R> {
    /// The answer to an invoke of the operation that returns `result`.
    #[inline]
    pub fn of(invoke_id: i8, result: R) -> Self {
        ReturnResult::new(invoke_id).result(R::OPERATION, result)
    }
}
