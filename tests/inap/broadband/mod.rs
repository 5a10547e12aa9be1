//! Where INAP meets B-ISUP (Q.1237).

mod detection_points;
mod members;
#[path = "../../../examples/ssf.rs"]
mod ssf;
mod switch;
