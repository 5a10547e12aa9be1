//! Findings of the tcap formats.

codes! {
    family 4;
}
