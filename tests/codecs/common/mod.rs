//! The formats that B-ISUP and INAP share, on octets worked out from their layouts.

mod bearer;
mod causes;
mod digits;
mod indicators;
mod mobile;
mod numbers;
mod strings;
