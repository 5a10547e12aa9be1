//! Memory that is never given back.
//!
//! The runtime's tables and the findings' names are `'static`, which is what lets loaded types run
//! as fast as built-in ones. So what is loaded is leaked, and counted against two limits.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use super::asn1::{Outcome, Site};
use crate::inap::data::{Kind, Member, Order, Schema, rule_table};

const MOST_MIB_A_LOAD: usize = 32;
const MOST_MIB_IN_ALL: usize = 512;

#[derive(Default)]
pub(super) struct Store {
    used: usize,
    /// What is being made, to blame if the room runs out.
    pub site: Site,
}

impl Store {
    /// Counts octets, or work that stands for so many.
    pub(super) fn spend(&mut self, octets: usize) -> Outcome<()> {
        self.used = self.used.saturating_add(octets);
        if self.used > MOST_MIB_A_LOAD << 20 {
            return Err(self.site.says(format!("the types take more than {MOST_MIB_A_LOAD} MiB")));
        }
        Ok(())
    }

    fn reserve(&mut self, octets: usize) -> Outcome<()> {
        static USED: AtomicUsize = AtomicUsize::new(0);
        self.spend(octets)?;
        let add = |used: usize| Some(used + octets).filter(|&sum| sum <= MOST_MIB_IN_ALL << 20);
        let refusal =
            |_| Site::NOWHERE.says(format!("a process may load up to {MOST_MIB_IN_ALL} MiB of types"));
        USED.fetch_update(Relaxed, Relaxed, add).map(drop).map_err(refusal)
    }

    pub(super) fn keep<T>(&mut self, value: T) -> Outcome<&'static T> {
        self.reserve(size_of::<T>()).map(|()| &*Box::leak(Box::new(value)))
    }

    pub(super) fn keep_all<T>(&mut self, values: Vec<T>) -> Outcome<&'static [T]> {
        self.reserve(size_of_val(values.as_slice())).map(|()| &*Box::leak(values.into_boxed_slice()))
    }

    pub(super) fn keep_text(&mut self, text: &str) -> Outcome<&'static str> {
        self.reserve(text.len()).map(|()| &*Box::leak(Box::<str>::from(text)))
    }

    /// The kind of a type with these members, which has their rules.
    pub(super) fn structure(
        &mut self,
        is_choice: bool,
        order: Order,
        extensible: bool,
        members: Vec<Member>,
    ) -> Outcome<Kind> {
        // The table knows only tags.
        let rules = if order == Order::Deciding { &[] } else { self.keep_all(rule_table(&members))? };
        let tag = (!is_choice).then_some(crate::ber::Tag::SEQUENCE);
        let mut kind = Schema::structure(tag, extensible, self.keep_all(members)?, rules).kind;
        if let Kind::Record(structure) = &mut kind {
            structure.order = order;
        }
        Ok(kind)
    }
}
