//! Numbers: their code points, their shared layout, and the kinds that B-ISUP and INAP both have.

pub(super) mod codes;
pub(super) mod kinds;
pub(crate) mod layout;
pub(super) mod routing;

/// Gives a number's view its `digits`, which its layout reads, and its builder their setter.
macro_rules! digit_accessors {
    ($view:ident, $builder:ident) => {
        impl<'a> $view<'a> {
            /// The digits, without the filler.
            #[inline]
            pub fn digits(&self) -> $crate::common::Digits<'a> {
                <Self as $crate::format::LaidOut<'a>>::LAYOUT.digits(self.content)
            }
        }

        impl<'a> $builder<'a> {
            /// Sets the digits, and with them the filler and any odd/even indicator.
            #[inline]
            pub fn digits(mut self, digits: impl Into<$crate::common::DigitSource<'a>>) -> Self {
                self.signals = $crate::common::number::layout::Signals::new(digits.into());
                self
            }
        }
    };
}

pub(crate) use digit_accessors;
