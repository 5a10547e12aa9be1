//! Tells a field that a message lacks from one that none can have.
//!
//! A path is names from the outside in, joined by dots, in any letter case. Groups may be left out.

use core::fmt::{self, Display, Write};
use core::iter::successors;
use core::mem::{Discriminant, discriminant};

use crate::Reading;
use crate::bisup::{self, ParameterName};
use crate::compose::nearest;
use crate::inap::data::{Kind, Layout, Schema};
use crate::inap::{Dialect, Type};

const BISUP: &str = "type name code length compatibility extension_octets parameters fields content \
    extended_name unknown trailing_octets";
const TCAP: &str = "TCAP Begin Continue End Abort Unidirectional type otid dtid p_abort_cause octets dialogue \
    protocol_version application_context result diagnostic user provider abort_source user_information \
    direct_reference indirect_reference descriptor value bits components Component";
const COMPONENT: &str = "Invoke ReturnResultLast ReturnResultNotLast ReturnError Reject type invoke_id linked_id \
    opcode operation argument result error_code error parameter problem general return_result return_error octets";
/// What a SEQUENCE or a CHOICE shows of members that it does not have.
const STRAYS: &str = "_unknown tag octets before unread";
/// What layouts show beyond the names in their descriptions.
const UNDESCRIBED: &str = "filler spare trailing message_type parameters content contents diagnostics elements \
    extension_octets identifier identifiers cell_rate_identifiers information octets order rates value \
    century recommendation recommendation_extension \
    capability_extra characteristics_extra class_extra coding_extra configuration_extra description_extra \
    layer_1_extra layer_2_extra layer_3_extra location_extra multiplier_extra rate_extra snap_extra";

const LONGEST_NAME: usize = 64;
/// A prime, as addresses are aligned.
const PLACES: usize = 1021;

impl Reading {
    /// A sentence, if no field of anything that is read so can answer to `path`.
    ///
    /// ASN.1 members are held to their nesting. TCAP's and B-ISUP's own keys may come in any order, and
    /// so may the words that describe one layout. The C interface stands on this, and it is no part of the API.
    #[doc(hidden)]
    pub fn misspelling(self, path: &str) -> Option<impl Display> {
        let search = |may_skip| {
            let mut search = Search {
                may_skip,
                stuck: path,
                nearest: Name::EMPTY,
                layouts: [None; _],
                lately: [(0, 0); _],
            };
            match self {
                Self::Bisup => search.bisup(path),
                Self::Tcap(dialect) => search.tcap(path, dialect),
                Self::Component(dialect) => search.tcap(path, Some(dialect)),
                Self::Bare(_, bare) => {
                    let rest = search.step(path, bare.name());
                    search.value(rest, bare.0, None);
                }
            }
            (search.stuck, search.nearest)
        };
        // A whole path is found far sooner.
        let (stuck, nearest) =
            Some(search(false)).filter(|found| found.0.is_empty()).unwrap_or_else(|| search(true));
        let part = stuck.split('.').next().unwrap_or(stuck);
        (!stuck.is_empty()).then_some(fmt::from_fn(move |f| {
            write!(f, "no field is called {part:?}")?;
            if let Some(before) = path.strip_suffix(stuck).and_then(|before| before.strip_suffix('.')) {
                write!(f, " inside {before:?}")?;
            }
            match nearest.text() {
                "" => Ok(()),
                name => write!(f, "; the nearest name is {name:?}"),
            }
        }))
    }
}

/// Goes through all that can be, and takes each name off the path where it can. A `rest` is what is left.
struct Search<'p> {
    /// Whether it also enters the groups that the path does not name.
    may_skip: bool,
    /// The shortest rest so far.
    stuck: &'p str,
    /// To the first part of that.
    nearest: Name,
    /// The layouts that were tried, with the length of the rest. Describing one takes long.
    layouts: [Option<(Discriminant<Layout>, usize)>; 256],
    /// The same for types, by their addresses. A newer one may take the place.
    lately: [(usize, usize); PLACES],
}

/// The types around a member, innermost first, each with the length of the rest there.
struct Nesting<'n>(&'static Schema, usize, Option<&'n Nesting<'n>>);

impl<'p> Search<'p> {
    fn step(&mut self, rest: &'p str, name: &str) -> &'p str {
        let (part, after) = rest.split_once('.').unwrap_or((rest, ""));
        if part.eq_ignore_ascii_case(name) {
            if after.len() < self.stuck.len() {
                (self.stuck, self.nearest) = (after, Name::EMPTY);
            }
            return after;
        }
        // Measuring every name would take most of the time.
        let initial = |text: &str| text.bytes().next().map(|letter| letter.to_ascii_lowercase());
        if self.may_skip
            && rest.len() == self.stuck.len()
            && initial(part) == initial(name)
            && part.len().abs_diff(name.len()) < 4
            && name != self.nearest.text()
        {
            let rivals = [self.nearest.text(), name].into_iter().filter(|rival| !rival.is_empty());
            self.nearest = Name::new(nearest(part, rivals).unwrap_or(name));
        }
        rest
    }

    /// The rest inside a group, if that is to be entered.
    fn enter(&mut self, rest: &'p str, name: &str) -> Option<&'p str> {
        let inner = self.step(rest, name);
        (!self.stuck.is_empty() && (self.may_skip || inner.len() < rest.len())).then_some(inner)
    }

    /// Takes off any of the words that `text` writes, in any order.
    fn any_of(&mut self, mut rest: &'p str, text: impl Display) -> &'p str {
        loop {
            let before = rest.len();
            let take = &mut |word: &str| rest = self.step(rest, word);
            _ = writeln!(Words { word: Name::EMPTY, take }, "{text}");
            if rest.is_empty() || rest.len() == before {
                return rest;
            }
        }
    }

    fn bisup(&mut self, rest: &'p str) {
        let titles = bisup::MessageType::all().filter_map(bisup::MessageType::name);
        let rest = titles.fold(rest, |rest, title| self.step(rest, title));
        let rest = self.any_of(rest, BISUP);
        for name in ["message_compatibility", "parameter_compatibility"] {
            bisup::explain(name).into_iter().for_each(|fields| _ = self.any_of(rest, names_in(fields)));
        }
        for name in ParameterName::all().filter_map(ParameterName::name) {
            let Some(inner) = self.enter(rest, name) else { continue };
            // What any parameter has was tried above, unless this one's name is in the path.
            let shared = bisup::explain("parameter_compatibility").filter(|_| inner != rest);
            let inner = shared
                .map_or(rest, |fields| self.any_of(inner, format_args!("{BISUP} {}", names_in(fields))));
            if let Some(fields) = bisup::explain(name).filter(|_| !self.stuck.is_empty()) {
                self.any_of(inner, format_args!("{UNDESCRIBED} {}", names_in(fields)));
            }
        }
    }

    fn tcap(&mut self, rest: &'p str, dialect: Option<Dialect>) {
        let rest = self.any_of(rest, format_args!("{TCAP} {COMPONENT}"));
        let phases = dialect.into_iter().flat_map(|dialect| dialect.tables().phases).copied();
        for tables in dialect.into_iter().chain(phases).map(Dialect::tables) {
            for (_, schema) in tables.user_information {
                self.member(rest, schema.name, schema, None);
            }
            for table in tables.by_context.iter().chain([&tables.general]) {
                // Only an operation lends its name to its component.
                let operations = table.operations.iter().map(|operation| (operation.name, operation));
                for (title, signature) in operations.chain(table.errors.iter().map(|error| ("", error))) {
                    let entered = if title.is_empty() { Some(rest) } else { self.enter(rest, title) };
                    let Some(inner) = entered else { continue };
                    let inner = if inner == rest { rest } else { self.any_of(inner, COMPONENT) };
                    for schema in [signature.argument, signature.result].into_iter().flatten() {
                        self.value(inner, schema, None);
                    }
                }
            }
        }
    }

    fn member(&mut self, rest: &'p str, name: &str, schema: &'static Schema, outer: Option<&Nesting<'_>>) {
        if let Some(rest) = self.enter(rest, name) {
            self.value(rest, schema, outer);
        }
    }

    fn value(&mut self, rest: &'p str, schema: &'static Schema, outer: Option<&Nesting<'_>>) {
        let mut around = successors(outer, |nesting| nesting.2);
        if self.stuck.is_empty() || around.any(|one| core::ptr::eq(one.0, schema) && one.1 == rest.len()) {
            return;
        }
        let key = (core::ptr::from_ref(schema).addr(), rest.len());
        let place = self.lately.get_mut(key.0.wrapping_add(key.1) % PLACES);
        if place.is_some_and(|place| core::mem::replace(place, key) == key) {
            return;
        }
        let here = Some(&Nesting(schema, rest.len(), outer));
        match &schema.kind {
            Kind::Record(structure) | Kind::Choice(structure) => {
                for member in structure.members {
                    self.member(rest, member.name, member.schema, here);
                }
                STRAYS.split(' ').fold(rest, |rest, name| self.step(rest, name));
            }
            Kind::List(inner, _) | Kind::Wrapped(inner) => {
                self.step(rest, "unread");
                self.value(rest, inner, here);
            }
            Kind::Bits(bits) => {
                let names = bits.iter().map(|(_, name)| *name).chain(["value", "length"]);
                names.for_each(|name| _ = self.step(rest, name));
            }
            Kind::Octets(layout) => {
                self.step(rest, "_constructed");
                match layout {
                    Some(Layout::Contains(inner) | Layout::AlwaysContains(inner)) => {
                        self.member(rest, inner.name, inner, here);
                    }
                    Some(layout) if self.is_new(*layout, rest) => {
                        self.any_of(rest, format_args!("{UNDESCRIBED} {}", names_in(Type(schema))));
                    }
                    _ => {}
                }
            }
            _ => schema.seconds_key.iter().for_each(|key| _ = self.step(rest, key)),
        }
    }

    fn is_new(&mut self, layout: Layout, rest: &str) -> bool {
        let key = Some((discriminant(&layout), rest.len()));
        let place = self.layouts.iter_mut().find(|place| place.is_none() || **place == key);
        place.is_none_or(|place| core::mem::replace(place, key).is_none())
    }
}

/// The lines of a layout's description that name its fields: no heading, and no code point.
fn names_in(description: impl Display) -> impl Display {
    struct Lines<'f, 'g> {
        out: &'f mut fmt::Formatter<'g>,
        is_indented: bool,
        is_kept: Option<bool>,
    }

    impl Write for Lines<'_, '_> {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            for letter in text.chars() {
                match (letter, self.is_kept) {
                    ('\n', _) => (self.is_indented, self.is_kept) = (false, None),
                    (' ', None) => self.is_indented = true,
                    (_, None) => self.is_kept = Some(self.is_indented && letter.is_ascii_lowercase()),
                    _ => {}
                }
                if letter == '\n' || self.is_kept == Some(true) {
                    self.out.write_char(letter)?;
                }
            }
            Ok(())
        }
    }

    fmt::from_fn(move |out| write!(Lines { out, is_indented: false, is_kept: None }, "{description}"))
}

/// Hands on each word of what is written.
struct Words<'t> {
    word: Name,
    take: &'t mut dyn FnMut(&str),
}

impl Write for Words<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for letter in text.bytes() {
            if letter.is_ascii_alphanumeric() || letter == b'_' {
                self.word.push(letter);
            } else if self.word.len > 0 {
                (self.take)(self.word.text());
                self.word.len = 0;
            }
        }
        Ok(())
    }
}

/// A name, kept with no allocator.
#[derive(Clone, Copy)]
struct Name {
    letters: [u8; LONGEST_NAME],
    len: usize,
}

impl Name {
    const EMPTY: Self = Self { letters: [0; _], len: 0 };

    fn new(text: &str) -> Self {
        let mut name = Self::EMPTY;
        text.bytes().for_each(|letter| name.push(letter));
        name
    }

    fn push(&mut self, letter: u8) {
        if let Some(place) = self.letters.get_mut(self.len) {
            (*place, self.len) = (letter, self.len + 1);
        }
    }

    fn text(&self) -> &str {
        self.letters.get(..self.len).and_then(|letters| str::from_utf8(letters).ok()).unwrap_or_default()
    }
}
