//! Each piece of work that is measured, with everyone who does it.
//!
//! Making a piece of work also checks that its contestants give the same answer.

mod bisup;
mod contestant;
mod dialects;
mod encodings;
mod initial_dp;
mod peers;
pub mod samples;
mod scp;
mod tcap;
mod walks;

use contestant::{Answer, Sink};
pub use contestant::{Contestant, OURS};
pub use initial_dp::service_key;

/// How our time is set against another's.
#[derive(Clone, Copy, PartialEq)]
pub enum Sense {
    /// Against a peer: its time over ours, so more is better.
    Faster,
    /// Against a bare walk: our time over its, so less is better.
    Within,
}

impl Sense {
    pub fn ratio(self, ours: f64, theirs: f64) -> f64 {
        if self == Self::Faster { theirs / ours } else { ours / theirs }
    }

    pub fn heading(self) -> &'static str {
        if self == Self::Faster { "Times as fast" } else { "Times the cost" }
    }

    /// How a ratio must stand to its target.
    pub fn bound(self) -> char {
        if self == Self::Faster { '≥' } else { '≤' }
    }
}

/// Whom we are measured against, and the ratio aimed at.
pub struct Rival {
    pub contestant: Contestant,
    pub sense: Sense,
    pub target: Option<f64>,
    /// Whether the ratio is of instructions, and not of time.
    pub is_in_instructions: bool,
    /// Brings its figures to as many octets as we have.
    pub scale: f64,
}

pub struct Work {
    /// What a filter on the command line matches.
    pub id: String,
    pub title: &'static str,
    pub ours: Contestant,
    pub rivals: Vec<Rival>,
}

impl Work {
    /// [`Selection::add`] gives it its id and title.
    fn new(ours: Contestant) -> Self {
        Self { id: String::new(), title: "", ours, rivals: Vec::new() }
    }

    /// Holds what we build against octets from elsewhere.
    #[track_caller]
    fn giving(self, all: impl Iterator<Item = Vec<u8>>) -> Self {
        let mut expected = Answer::default();
        all.for_each(|octets| expected.octets(&octets));
        assert!(*self.ours.answer() == expected, "we build other octets");
        self
    }

    /// Adds a peer, which must give our answer.
    #[track_caller]
    fn against(self, peer: Contestant, target: impl Into<Option<f64>>) -> Self {
        assert!(self.ours.answer() == peer.answer(), "{} gives another answer", peer.name);
        self.with_rival(peer, Sense::Faster, target.into())
    }

    /// Adds a bare walk, which does less than we do and so has no answer to compare.
    fn beside(self, walk: Contestant, target: impl Into<Option<f64>>) -> Self {
        self.with_rival(walk, Sense::Within, target.into())
    }

    fn with_rival(mut self, contestant: Contestant, sense: Sense, target: Option<f64>) -> Self {
        self.rivals.push(Rival { contestant, sense, target, is_in_instructions: false, scale: 1.0 });
        self
    }

    fn in_instructions(mut self) -> Self {
        self.rivals.iter_mut().for_each(|rival| rival.is_in_instructions = true);
        self
    }

    fn scaling_rival(mut self, scale: f64) -> Self {
        self.rivals.iter_mut().for_each(|rival| rival.scale = scale);
        self
    }

    /// Ours, then the rivals.
    pub fn contestants(&mut self) -> impl Iterator<Item = &mut Contestant> {
        std::iter::once(&mut self.ours).chain(self.rivals.iter_mut().map(|rival| &mut rival.contestant))
    }
}

/// Whether `id` contains one of the filters, or there are none.
pub fn is_chosen(id: &str, filters: &[String]) -> bool {
    filters.is_empty() || filters.iter().any(|filter| id.contains(filter))
}

struct Selection<'f> {
    filters: &'f [String],
    works: Vec<Work>,
}

impl Selection<'_> {
    /// Makes the work only if it is chosen, since that takes seconds under callgrind.
    fn add(&mut self, id: &str, title: &'static str, make: impl FnOnce() -> Work) {
        if is_chosen(id, self.filters) {
            self.works.push(Work { id: id.into(), title, ..make() });
        }
    }
}

pub fn chosen(filters: &[String]) -> Vec<Work> {
    let mut selection = Selection { filters, works: Vec::new() };
    let areas = [
        initial_dp::reading,
        dialects::all,
        tcap::reading,
        initial_dp::building,
        tcap::building,
        scp::all,
        bisup::all,
        encodings::all,
    ];
    areas.into_iter().for_each(|area| area(&mut selection));
    selection.works
}
