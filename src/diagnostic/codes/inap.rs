//! Findings of the inap formats.

codes! {
    family 5;
}
