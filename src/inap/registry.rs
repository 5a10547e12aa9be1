//! What each value of [`Dialect`] stands for.
//!
//! Programs cast a `Dialect` with `as`, so no variant may have a field. A dialect that is held to a
//! context, or loaded at run time, has a hidden variant, and its number leads to its tables.

use super::Dialect;
use super::generated::{BUILT_IN, LOADABLE};
use super::tables::{OperationTable, Tables};

pub(crate) struct Entry {
    dialect: Dialect,
    /// The same dialect, held to no context.
    pub base: Dialect,
    pub tables: &'static Tables,
    /// The operations and errors that hold.
    pub table: &'static OperationTable,
}

impl Entry {
    /// `place` is that of the table in `by_context`.
    pub(crate) const fn new(
        dialect: Dialect,
        base: Dialect,
        tables: &'static Tables,
        place: Option<usize>,
    ) -> Self {
        let table = match place {
            Some(place) if let Some((_, [table, ..])) = tables.by_context.split_at_checked(place) => table,
            _ => &tables.general,
        };
        Self { dialect, base, tables, table }
    }
}

/// What a hidden variant stands for before anything is loaded into it.
static VACANT: Entry = Entry::new(Dialect::Loaded0, Dialect::Loaded0, &NO_TABLES, None);
pub(crate) static NO_TABLES: Tables = Tables {
    name: "",
    protocol: "",
    subsystems: &[],
    phases: &[],
    types: &[],
    user_information: &[],
    general: OperationTable { name: "", contexts: &[], operations: &[], errors: &[], offered: None },
    by_context: &[],
    #[cfg(feature = "modules")]
    origins: &super::tables::Origins::NONE,
};

#[cfg(feature = "std")]
static LOADED: [std::sync::OnceLock<Entry>; LOADABLE.len()] =
    [const { std::sync::OnceLock::new() }; LOADABLE.len()];

#[inline]
fn entry(number: usize) -> Option<&'static Entry> {
    let built_in = BUILT_IN.get(number);
    #[cfg(feature = "std")]
    let built_in = built_in.or_else(|| LOADED.get(number - BUILT_IN.len())?.get());
    built_in
}

impl Dialect {
    #[inline]
    pub(super) fn entry(self) -> &'static Entry {
        entry(self as usize).unwrap_or(&VACANT)
    }

    #[inline]
    pub(crate) fn tables(self) -> &'static Tables {
        self.entry().tables
    }

    /// This dialect with the table at `place` in its `by_context`.
    pub(super) fn with_table(self, place: usize) -> Self {
        let base = self.base();
        let later = (base as usize + 1..).map(entry).take(BUILT_IN.len() + LOADABLE.len()).flatten();
        later.filter(|entry| entry.base == base).nth(place).map_or(base, |entry| entry.dialect)
    }

    /// The dialect of tables that were made at run time. It takes one of the [`LOADABLE`] values for
    /// good, and one more for each table of `by_context`; it is `None` once they have run out.
    #[cfg(feature = "std")]
    #[allow(dead_code, reason = "only some builds load modules")]
    pub(crate) fn register(tables: &'static Tables) -> Option<Self> {
        use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};

        static TAKEN: AtomicUsize = AtomicUsize::new(0);
        let needed = 1 + tables.by_context.len();
        let take = |taken: usize| Some(taken + needed).filter(|&end| end <= LOADABLE.len());
        let first = TAKEN.fetch_update(Relaxed, Relaxed, take).ok()?;
        let base = *LOADABLE.get(first)?;
        for (number, (&dialect, room)) in LOADABLE.iter().zip(&LOADED).skip(first).take(needed).enumerate() {
            room.get_or_init(|| Entry::new(dialect, base, tables, number.checked_sub(1)));
        }
        Some(base)
    }
}

#[cfg(all(test, feature = "std", feature = "camel"))]
mod tests {
    use super::*;
    use crate::inap::camel::{context, operation};

    #[test]
    fn each_variant_leads_to_its_own_entry() {
        assert!(BUILT_IN.iter().enumerate().all(|(number, entry)| entry.dialect as usize == number));
        assert_eq!(LOADABLE.first().map(|&first| first as usize), Some(BUILT_IN.len()));
    }

    #[test]
    fn a_registered_dialect_has_its_own_tables_by_context() {
        let loaded = Dialect::register(Dialect::Camel4.tables()).unwrap();
        let sms = loaded.in_context(context::CAP4_SMS_AC);
        assert_ne!(loaded, Dialect::Camel4);
        assert_eq!((sms.base(), sms.name()), (loaded, "camel4"));
        let offers_continue = |dialect: Dialect| dialect.operation(operation::CONTINUE).unwrap().is_offered();
        assert!(offers_continue(loaded) && !offers_continue(sms));
    }
}
