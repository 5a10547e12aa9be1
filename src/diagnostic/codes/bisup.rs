//! Findings of the bisup formats.

codes! {
    family 2;
}
