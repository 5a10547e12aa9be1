//! Findings of the transport formats.

codes! {
    family 6;
}
