//! A profile as it is written. Users store these, so a key keeps its meaning for good.

use std::ops::Range;

use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::asn1::{Outcome, Said, Site};
use crate::check::Policy;
use crate::inap::Dialect;
use crate::input::{Options, unknown};

const KEYS: [&str; 9] =
    ["dialect", "modules", "allow", "deny", "contexts", "bounds", "operations", "extensions", "strings"];
const MOST_KIB: usize = 256;
/// For each list and table.
const MOST_ENTRIES: usize = 1000;
const LONGEST_NAME: usize = 1000;

/// A key or a string, and where it stands.
#[derive(Clone, Debug)]
pub(super) struct Name {
    pub text: String,
    pub site: Site,
}

impl Name {
    /// The mistake for a name that is none of `known`.
    pub(super) fn unknown<'k>(&self, what: &str, known: impl IntoIterator<Item = &'k str>) -> Said {
        let mut known = known.into_iter().peekable();
        self.site.says(match known.peek() {
            Some(_) => unknown(what, &self.text, known),
            None => format!("unknown {what} {:?}; there is none here", self.text),
        })
    }
}

#[derive(Clone, Debug, Default)]
pub(super) struct Form {
    pub dialect: Option<Name>,
    pub modules: Vec<Name>,
    pub allow: Vec<Name>,
    pub deny: Vec<Name>,
    pub contexts: Vec<(Name, Name)>,
    pub bounds: Vec<(Name, i64)>,
    /// Each operation, and the path of each member with whether it is required or else forbidden.
    pub operations: Vec<(Name, Vec<(Name, bool)>)>,
    pub extensions: Vec<(Name, Name)>,
    pub strings: Vec<(Name, Name)>,
}

/// The name of a dialect, checked and in lower case.
pub(super) fn dialect(text: &str, site: Site) -> Outcome<Name> {
    let name = Name { text: text.to_ascii_lowercase(), site };
    let known = Dialect::ALL.iter().map(|dialect| dialect.name()).chain(["custom", "none"]);
    if known.clone().any(|known| known == name.text) { Ok(name) } else { Err(name.unknown("dialect", known)) }
}

impl Form {
    pub(super) fn parse(text: &str) -> Outcome<Self> {
        let lines = [0].into_iter().chain(text.match_indices('\n').map(|(at, _)| at + 1));
        let reader = Reader { text, lines: lines.collect() };
        if text.len() > MOST_KIB << 10 {
            return Err(reader.site(0..0).says(format!("a profile may have up to {MOST_KIB} KiB")));
        }
        let root = DeTable::parse(text)
            .map_err(|error| reader.site(error.span().unwrap_or(0..0)).says(error.message()))?;
        let mut form = Self::default();
        for (key, value) in reader.entries(root.get_ref())? {
            match key.text.as_str() {
                "dialect" => form.dialect = Some(reader.dialect(value)?),
                "modules" => form.modules = reader.names(value)?,
                "allow" => form.allow = reader.names(value)?,
                "deny" => form.deny = reader.names(value)?,
                "contexts" => form.contexts = reader.dotted(value, Reader::dialect)?,
                "bounds" => form.bounds = reader.table(value, Reader::integer)?,
                "operations" => form.operations = reader.table(value, Reader::members)?,
                "extensions" => form.extensions = reader.dotted(value, Reader::name)?,
                "strings" => form.strings = reader.dotted(value, Reader::name)?,
                _ => return Err(key.unknown("key", KEYS)),
            }
        }
        let (mut policy, mut options) = (Policy::default(), Options::default());
        form.allow.iter().try_for_each(|name| policy.allow(&name.text).map_err(|why| name.site.says(why)))?;
        form.deny.iter().try_for_each(|name| policy.deny(&name.text).map_err(|why| name.site.says(why)))?;
        for (start, _) in &form.contexts {
            options.map_context(&start.text, None).map_err(|why| start.site.says(why))?;
        }
        Ok(form)
    }

    /// The first rule that needs a dialect to apply to.
    pub(super) fn first_rule(&self) -> Option<&Name> {
        let of_types = self.extensions.iter().chain(&self.strings).map(|(name, _)| name);
        let bounds = self.bounds.iter().map(|(name, _)| name);
        of_types
            .chain(bounds)
            .chain(self.operations.iter().map(|(name, _)| name))
            .min_by_key(|name| name.site)
    }
}

type Value<'t> = Spanned<DeValue<'t>>;

struct Reader<'t> {
    text: &'t str,
    /// Where each line starts.
    lines: Vec<usize>,
}

impl Reader<'_> {
    fn site(&self, span: Range<usize>) -> Site {
        let line = self.lines.partition_point(|&start| start <= span.start);
        let start = self.lines.get(line.saturating_sub(1)).copied().unwrap_or(0);
        let column = self.text.get(start..span.start).map_or(0, |before| before.chars().count()) + 1;
        Site { file: Site::PROFILE, line: line as u32, column: column as u32 }
    }

    fn expected(&self, what: &str, value: &Value<'_>) -> Said {
        self.site(value.span()).says(format!("expected {what}"))
    }

    fn named(&self, text: &str, span: Range<usize>) -> Outcome<Name> {
        let site = self.site(span);
        if text.len() > LONGEST_NAME {
            return Err(site.says(format!("a name may have up to {LONGEST_NAME} characters")));
        }
        Ok(Name { text: text.into(), site })
    }

    /// In the order of the file.
    fn entries<'v, 't>(&self, table: &'v DeTable<'t>) -> Outcome<Vec<(Name, &'v Value<'t>)>> {
        if let Some((_, value)) = table.iter().nth(MOST_ENTRIES) {
            return Err(self.expected(&format!("up to {MOST_ENTRIES} keys"), value));
        }
        let entries = table.iter().map(|(key, value)| Ok((self.named(key.get_ref(), key.span())?, value)));
        let mut entries = entries.collect::<Outcome<Vec<_>>>()?;
        entries.sort_by_key(|(key, _)| key.site);
        Ok(entries)
    }

    fn name(&self, value: &Value<'_>) -> Outcome<Name> {
        self.named(
            value.get_ref().as_str().ok_or_else(|| self.expected("a name in quotes", value))?,
            value.span(),
        )
    }

    fn dialect(&self, value: &Value<'_>) -> Outcome<Name> {
        self.name(value).and_then(|name| dialect(&name.text, name.site))
    }

    fn integer(&self, value: &Value<'_>) -> Outcome<i64> {
        let integer = value.get_ref().as_integer();
        let number = integer.and_then(|integer| i64::from_str_radix(integer.as_str(), integer.radix()).ok());
        number.ok_or_else(|| self.expected("a whole number", value))
    }

    fn names(&self, value: &Value<'_>) -> Outcome<Vec<Name>> {
        let list = value.get_ref().as_array().filter(|list| list.len() <= MOST_ENTRIES);
        let list = list.ok_or_else(|| {
            self.expected(&format!("a list of up to {MOST_ENTRIES} names, in brackets"), value)
        })?;
        list.iter().map(|item| self.name(item)).collect()
    }

    fn table<T>(
        &self,
        value: &Value<'_>,
        read: impl Fn(&Self, &Value<'_>) -> Outcome<T>,
    ) -> Outcome<Vec<(Name, T)>> {
        let table = value.get_ref().as_table().ok_or_else(|| self.expected("a table", value))?;
        self.entries(table)?.into_iter().map(|(key, value)| Ok((key, read(self, value)?))).collect()
    }

    /// A table whose keys have dots, which TOML takes for tables unless they are in quotes.
    fn dotted(
        &self,
        value: &Value<'_>,
        read: fn(&Self, &Value<'_>) -> Outcome<Name>,
    ) -> Outcome<Vec<(Name, Name)>> {
        self.table(value, |reader, value| match value.get_ref().is_table() {
            true => Err(reader.expected("a name here; put a key with dots in quotes", value)),
            false => read(reader, value),
        })
    }

    fn members(&self, value: &Value<'_>) -> Outcome<Vec<(Name, bool)>> {
        let mut members = Vec::<(Name, bool)>::new();
        for (key, paths) in self.table(value, Self::names)? {
            if !matches!(key.text.as_str(), "require" | "forbid") {
                return Err(key.unknown("key", ["require", "forbid"]));
            }
            for path in paths {
                if members.iter().any(|(other, _)| other.text == path.text) {
                    return Err(path.site.says(format!("{:?} is listed twice", path.text)));
                }
                members.push((path, key.text == "require"));
            }
        }
        Ok(members)
    }
}
