//! Findings of the common formats.

codes! {
    family 1;
}
