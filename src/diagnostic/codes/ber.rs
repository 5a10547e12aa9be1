//! Findings of the ber formats.

codes! {
    family 3;
}
