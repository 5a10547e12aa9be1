//! Editing and segmenting a message.

mod editing;
mod segmentation;
