//! Types, and the macros `OPERATION` and `ERROR`.

use super::super::Outcome;
use super::super::model::{Tag, universal};
use super::{Cursor, Item, Kind, Remote, Token, Type, inside};

const MOST_NESTING: usize = 48;

/// The types without members, and their universal tags.
const SIMPLE: [(&str, u32); 28] = [
    ("BOOLEAN", 1),
    ("INTEGER", 2),
    ("BIT STRING", 3),
    ("OCTET STRING", 4),
    ("NULL", 5),
    ("OBJECT IDENTIFIER", 6),
    ("ObjectDescriptor", 7),
    ("EXTERNAL", 8),
    ("INSTANCE OF", 8),
    ("REAL", 9),
    ("ENUMERATED", 10),
    ("EMBEDDED PDV", 11),
    ("UTF8String", 12),
    ("RELATIVE-OID", 13),
    ("NumericString", 18),
    ("PrintableString", 19),
    ("TeletexString", 20),
    ("T61String", 20),
    ("VideotexString", 21),
    ("IA5String", 22),
    ("UTCTime", 23),
    ("GeneralizedTime", 24),
    ("GraphicString", 25),
    ("VisibleString", 26),
    ("ISO646String", 26),
    ("GeneralString", 27),
    ("UniversalString", 28),
    ("BMPString", 30),
];

/// Whether a type that this file knows starts with `word`.
pub(super) fn is_keyword(word: &str) -> bool {
    matches!(word, "SEQUENCE" | "SET" | "CHOICE" | "ANY" | "CHARACTER" | "OPERATION" | "ERROR")
        || SIMPLE.iter().any(|(words, _)| words.split(' ').next() == Some(word))
}

impl<'s> Cursor<'s> {
    /// A type. If it `is_last` in its assignment, what follows may be the next one.
    pub(crate) fn ty(&mut self, is_last: bool) -> Outcome<Type<'s>> {
        let (site, mut constraints) = (self.site(), Vec::new());
        if self.depth == MOST_NESTING {
            return Err(site.says(format!("types may be written up to {MOST_NESTING} deep")));
        }
        self.depth += 1;
        let collection = [("SEQUENCE", universal::SEQUENCE), ("SET", universal::SET)];
        let kind = match collection.into_iter().find(|(word, _)| self.eat(word)) {
            Some((_, number)) if self.peek(0) == "{" => Kind::Structure(Some(number), self.items()?),
            Some((_, number)) => {
                let start = *self;
                constraints.extend(match self.eat("SIZE") {
                    true => self.group("(").map(|_| self.since(start)),
                    false => self.group("(").map(inside),
                });
                self.expect("OF")?;
                Kind::List(number, Box::new(self.named_type()?.1))
            }
            None => self.kind(is_last)?,
        };
        constraints.extend(std::iter::from_fn(|| self.group("(").map(inside)));
        self.depth -= 1;
        Ok(Type { site, kind, constraints })
    }

    fn kind(&mut self, is_last: bool) -> Outcome<Kind<'s>> {
        if let Some(group) = self.group("[") {
            let mut tag = self.within(group);
            let classes = [("UNIVERSAL", 0), ("APPLICATION", 0x40), ("PRIVATE", 0xC0)];
            let class =
                classes.into_iter().find(|(word, _)| tag.eat(word)).map_or(Tag::CONTEXT, |(_, class)| class);
            let number = tag.value()?;
            tag.finish("`]`")?;
            let is_explicit = self.take_if(|mode| matches!(mode.text, "EXPLICIT" | "IMPLICIT"));
            let is_explicit = is_explicit.map(|mode| mode.text == "EXPLICIT");
            return Ok(Kind::Tagged { class, number, is_explicit, inner: Box::new(self.ty(false)?) });
        }
        if let Some(&(words, number)) = SIMPLE.iter().find(|(words, _)| self.eat(words)) {
            let names = match words {
                "ENUMERATED" => Some(self.braces()?),
                "INTEGER" | "BIT STRING" => self.group("{"),
                "INSTANCE OF" => self.reference().and(None),
                _ => None,
            };
            return Ok(Kind::Simple(number, names));
        }
        Ok(match (self.peek(0), self.peek(1)) {
            _ if self.eat("CHOICE") => Kind::Structure(None, self.items()?),
            _ if self.eat("CHARACTER STRING") => Kind::Simple(29, None),
            _ if self.eat("ANY DEFINED BY") => {
                self.reference().map(|_| Kind::Any).ok_or_else(|| self.expected("a member"))?
            }
            _ if self.eat("ANY") => Kind::Any,
            ("OPERATION", "ARGUMENT" | "PARAMETER" | "RESULT" | "ERRORS" | "LINKED")
            | ("ERROR", "PARAMETER") => Kind::Remote(Box::new(self.remote(is_last)?)),
            (name, "<") => {
                self.rest = self.rest.get(2..).unwrap_or_default();
                Kind::Selection(name, Box::new(self.ty(false)?))
            }
            (word, _) => {
                let start = *self;
                let is_reserved = matches!(word, "END" | "OPTIONAL" | "DEFAULT" | "IMPLICIT" | "EXPLICIT");
                let reference =
                    self.reference().filter(|found| found.name.is_upper() || !found.fields.is_empty());
                Kind::Reference(reference.filter(|_| !is_reserved).ok_or_else(|| start.expected("a type"))?)
            }
        })
    }

    /// A type, after a name that may be left out.
    fn named_type(&mut self) -> Outcome<(Option<&'s str>, Type<'s>)> {
        let name = if matches!(self.peek(1), "<" | ".") { None } else { self.take_if(Token::is_lower) };
        Ok((name.map(|name| name.text), self.ty(false)?))
    }

    fn items(&mut self) -> Outcome<Vec<Item<'s>>> {
        let (group, mut items) = (self.braces()?, Vec::new());
        self.within(group).add_items(&mut items, true)?;
        Ok(items)
    }

    fn add_items(&mut self, items: &mut Vec<Item<'s>>, takes_versions: bool) -> Outcome<()> {
        while !self.rest.is_empty() {
            if self.eat("...") {
                if self.eat("!") {
                    self.until(&[","]);
                }
                items.push(Item::Ellipsis);
            } else if self.eat("COMPONENTS OF") {
                items.push(Item::ComponentsOf(self.ty(false)?));
            } else if takes_versions && (self.peek(0), self.peek(1)) == ("[", "[") {
                let group = self.pass();
                let mut version = self.within(inside(group));
                if version.take_if(|first| first.number().is_some()).is_some() {
                    version.expect(":")?;
                }
                version.add_items(items, false)?;
            } else {
                items.push(self.member()?);
            }
            if !self.eat(",") {
                self.finish("`,` or `}`")?;
            }
        }
        Ok(())
    }

    fn member(&mut self) -> Outcome<Item<'s>> {
        let site = self.site();
        let (name, ty) = self.named_type()?;
        let name = name.map(String::from).or_else(|| implied_name(&ty));
        let name = name.unwrap_or_else(|| format!("unnamed-{}-{}", site.line, site.column));
        let is_optional = self.eat("OPTIONAL");
        let default = self.eat("DEFAULT").then(|| self.until(&[","]));
        if default.is_some_and(<[_]>::is_empty) {
            return Err(self.expected("a value"));
        }
        Ok(Item::Member { name, site, ty, is_optional, default })
    }

    fn remote(&mut self, is_last: bool) -> Outcome<Remote<'s>> {
        let mut remote = Remote { is_error: self.peek(0) == "ERROR", ..Remote::default() };
        self.pass();
        if self.eat("ARGUMENT") || self.eat("PARAMETER") {
            remote.argument = Some(self.named_type()?.1);
            remote.is_argument_optional = self.eat("OPTIONAL");
        }
        remote.returns_result = self.eat("RESULT");
        if remote.returns_result && !matches!(self.peek(0), "ERRORS" | "LINKED" | "::=" | "END" | ";") {
            // An empty RESULT is followed by the next assignment, which starts as a named type does.
            let mut trial = *self;
            let (_, ty) = trial.named_type()?;
            let is_next = trial.peek(0) == "::=" || trial.peek(0) == "MACRO";
            if !(is_last && is_next) {
                (*self, remote.result) = (trial, Some(ty));
                self.eat("OPTIONAL");
            }
        }
        remote.errors = self.eat("ERRORS").then(|| self.braces()).transpose()?;
        remote.linked = self.eat("LINKED").then(|| self.braces()).transpose()?;
        Ok(remote)
    }
}

/// Before 1994 a member needed no name. It goes by that of its type.
fn implied_name(ty: &Type<'_>) -> Option<String> {
    match &ty.kind {
        Kind::Tagged { inner, .. } => implied_name(inner),
        Kind::Selection(name, _) => Some((*name).into()),
        Kind::Reference(reference) => {
            let (first, rest) = reference.name.text.split_at_checked(1)?;
            Some(first.to_ascii_lowercase() + rest)
        }
        _ => None,
    }
}
