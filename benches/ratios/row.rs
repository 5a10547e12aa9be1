//! One comparison, with all that was measured of it.

use crate::rounds::median;
use crate::work::Sense;

pub struct Row {
    pub id: String,
    pub title: String,
    pub rival: &'static str,
    pub sense: Sense,
    pub target: Option<f64>,
    /// The median of the rounds' ratios, unless it `is_in_instructions`.
    pub ratio: f64,
    pub is_in_instructions: bool,
    /// A message's median time: ours, then the rival's.
    pub seconds: [f64; 2],
    pub instructions: Option<[f64; 2]>,
}

impl Row {
    /// `times` holds ours and the rival's, round by round.
    pub fn new(
        id: &str,
        title: &str,
        rival: &'static str,
        sense: Sense,
        target: Option<f64>,
        times: [&[f64]; 2],
    ) -> Self {
        let ratio = median(times[0].iter().zip(times[1]).map(|(&ours, &theirs)| sense.ratio(ours, theirs)));
        let seconds = times.map(|times| median(times.iter().copied()));
        Self {
            id: id.into(),
            title: title.into(),
            rival,
            sense,
            target,
            ratio,
            is_in_instructions: false,
            seconds,
            instructions: None,
        }
    }

    /// Whether it meets the target, if there is one.
    pub fn is_met(&self) -> Option<bool> {
        self.target.map(|target| match self.sense {
            Sense::Faster => self.ratio >= target,
            Sense::Within => self.ratio <= target,
        })
    }
}
