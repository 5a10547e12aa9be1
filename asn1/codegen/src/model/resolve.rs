//! From the library's model of some modules to the generator's, which has layouts and comments, and
//! only what typed views can be written for.

use std::collections::{HashMap, HashSet};
use std::fmt::Display;
use std::rc::Rc;

use super::{
    Alphabet, Aside, Bound, Bounds, Context, Definition, Form, Layout, Member, Modules, Operation, Type,
    layouts,
};
use crate::asn1::model::{self as read, Assigned, Model, universal};
use crate::asn1::{self, Said, Settings};
use crate::emit::names;
use crate::source::{Error, Source};

/// The module whose values are bounds that each operator chooses.
const BOUNDS_MODULE: &str = "INAP-Bounds";
/// The name that stands for a SEQUENCE of another standard.
const OPAQUE: &str = "OpaqueSequence";
const EMBEDDED_PDV: &str = "EmbeddedPDV";
/// The library keeps a bit for each member in a `u64`.
const MAX_MEMBERS: usize = 64;

/// A line of a module.
#[derive(Clone, Copy)]
struct Site<'s>(&'s Source, usize);

impl Site<'_> {
    fn error(self, message: impl Display) -> Error {
        self.0.error_on_line(self.1, message)
    }
}

struct Resolver<'s> {
    sources: &'s [&'s Source],
    model: &'s Model,
    layouts: Vec<layouts::Line<'s>>,
    /// By their places in the library's model. One that is being resolved is `None`.
    done: HashMap<usize, Option<Rc<Definition>>>,
    rust_names: HashSet<String>,
    dialect: Modules,
}

impl Modules {
    /// Resolves `sources`. Of two layouts for a string, the first holds.
    pub fn resolve(name: &str, sources: &[Source], layout_files: &[Source]) -> Result<Self, Error> {
        let texts: Vec<_> = sources.iter().map(|source| source.text.as_str()).collect();
        let built_in = Source { path: "embedded-pdv.asn".into(), text: asn1::BUILT_IN.into() };
        let sources: Vec<_> = sources.iter().chain([&built_in]).collect();
        let error = |Said(site, text)| sources[site.file].error_on_line(site.line as usize, text);
        let settings = Settings { bounds: Default::default(), hint: |_, _| String::new() };
        let model = asn1::read(&texts, &settings).map_err(error)?;
        // What the library would only remark on is refused here.
        let missing = model
            .missing
            .iter()
            .map(|missing| missing.site.says(format!("{} lacks {:?}", missing.module, missing.names)));
        let passed_over = model.passed_over.iter().map(|site| site.says("this constraint is not supported"));
        model
            .remarks
            .iter()
            .cloned()
            .chain(missing)
            .chain(passed_over)
            .try_for_each(|said| Err(error(said)))?;

        let (definitions, operations, errors, contexts, layout_lines) = Default::default();
        let dialect = Self { name: name.into(), definitions, operations, errors, contexts, layout_lines };
        let layouts = layout_files.iter().map(layouts::parse).collect::<Result<Vec<_>, _>>()?;
        let (layouts, done, rust_names) =
            (layouts.into_iter().flatten().collect(), HashMap::new(), HashSet::new());
        let mut resolver = Resolver { sources: &sources, model: &model, layouts, done, rust_names, dialect };
        model.assigned.iter().try_for_each(|assigned| resolver.assignment(assigned))?;
        resolver.dialect.operations.sort_by_key(|operation| operation.code);
        Ok(resolver.dialect)
    }
}

impl<'s> Resolver<'s> {
    fn site(&self, site: asn1::Site) -> Site<'s> {
        Site(self.sources[site.file], site.line as usize)
    }

    fn assignment(&mut self, assigned: &'s Assigned) -> Result<(), Error> {
        match assigned {
            Assigned::Type(place) if self.model.definitions[*place].name == OPAQUE => {}
            Assigned::Type(place) => {
                drop(self.definition(*place, self.site(self.model.definitions[*place].site))?)
            }
            Assigned::Operation(operation) => {
                let operation = self.operation(operation)?;
                self.dialect.operations.push(operation);
            }
            Assigned::Error(error) => {
                let error = self.operation(error)?;
                self.dialect.errors.push(error);
            }
            Assigned::Identifier { name, site, arcs, content } => {
                let Site(source, line) = self.site(*site);
                let (name, arcs, content) = (name.clone(), arcs.clone(), content.clone());
                self.dialect.contexts.push(Context { name, doc: source.comment_above(line), arcs, content });
            }
        }
        Ok(())
    }

    fn operation(&mut self, read: &read::Operation) -> Result<Operation, Error> {
        let site = self.site(read.site);
        let mut carried = |place: Option<usize>| place.map(|place| self.definition(place, site)).transpose();
        Ok(Operation {
            name: read.name.clone(),
            doc: site.0.comment_above(site.1),
            code: read.code,
            is_foreign: read.governor.starts_with("FOREIGN-"),
            argument: carried(read.argument)?,
            is_argument_optional: read.is_argument_optional,
            result: carried(read.result)?,
            returns_result: read.returns_result,
            errors: read.errors.clone(),
            linked: read.linked.clone(),
        })
    }

    fn named(&mut self, name: &str, site: Site<'s>) -> Result<Rc<Definition>, Error> {
        let place = self.model.definitions.iter().position(|definition| definition.name == name);
        self.definition(place.ok_or_else(|| site.error(format!("the type {name} is not defined")))?, site)
    }

    /// The definition at `place` in the library's model, which is `used` somewhere.
    fn definition(&mut self, place: usize, used: Site<'s>) -> Result<Rc<Definition>, Error> {
        let read::Definition { name, site, ty, .. } = &self.model.definitions[place];
        if let Some(done) = self.done.get(&place) {
            return done
                .clone()
                .ok_or_else(|| used.error(format!("{name} contains itself, which is not supported")));
        }
        self.done.insert(place, None);
        let (name, site) = (name.clone(), self.site(*site));
        let ty = match ty {
            read::Type::Tagged { inner, .. } if name == EMBEDDED_PDV => inner,
            _ => ty,
        };
        let mut ty = self.ty(&name, ty, site)?;
        if let (EMBEDDED_PDV, Type::Structure { form, .. }) = (name.as_str(), &mut ty) {
            *form = Form::EmbeddedPdv;
        }
        if !self.rust_names.insert(names::of_type(&name)) {
            return Err(site.error(format!("{name} would be a second {} in Rust", names::of_type(&name))));
        }
        let doc = if name.contains('.') { Vec::new() } else { site.0.comment_above(site.1) };
        let (id, doc, file) = (Aside(name.clone()), Aside(doc), Aside(site.0.stem()));
        let definition = Rc::new(Definition { name, id, ty, caveat: None, doc, file });
        self.dialect.definitions.push(Rc::clone(&definition));
        self.done.insert(place, Some(Rc::clone(&definition)));
        Ok(definition)
    }

    fn ty(&mut self, path: &str, ty: &'s read::Type, site: Site<'s>) -> Result<Type, Error> {
        let (ty, bounds) = match ty {
            read::Type::Bounded { inner, low, high } => {
                (&**inner, Some(Bounds(bound(low, site)?, bound(high, site)?)))
            }
            _ => (ty, None),
        };
        let unsupported = || site.error(format!("the type of {path} is not supported"));
        let form = |number| if number == universal::SET { Form::Set } else { Form::Sequence };
        let ty = match ty {
            read::Type::Defined(place) => match (self.model.definitions[*place].name.as_str(), bounds) {
                (OPAQUE, None) => Type::Opaque,
                // One that is written in place has its layout already.
                (name, None) if name == path => return self.definition(*place, site).map(Type::Reference),
                (_, None) => Type::Reference(self.definition(*place, site)?),
                (_, size) => match Type::Reference(self.definition(*place, site)?) {
                    string if matches!(string.underlying(), Type::Octets(_)) => {
                        Type::Sized(Box::new(string), size)
                    }
                    _ => {
                        return Err(site.error("a SIZE on a reference is supported only for an OCTET STRING"));
                    }
                },
            },
            read::Type::Open => Type::Open,
            read::Type::Simple { number, names, extensible } => match *number {
                universal::BOOLEAN => Type::Boolean,
                universal::NULL => Type::Null,
                universal::OID => Type::Oid,
                universal::INTEGER => Type::Integer(bounds),
                universal::ENUMERATED => Type::Enumerated { names: names.clone(), extensible: *extensible },
                universal::BIT_STRING => Type::Bits { names: names.clone(), size: bounds },
                universal::OCTET_STRING => Type::Octets(bounds),
                universal::IA5_STRING => Type::Text(Alphabet::Ia5, bounds),
                universal::NUMERIC_STRING => Type::Text(Alphabet::Numeric, bounds),
                universal::PRINTABLE_STRING => Type::Text(Alphabet::Printable, bounds),
                23 => Type::Text(Alphabet::UtcTime, bounds),
                24 => Type::Text(Alphabet::GeneralizedTime, bounds),
                _ => return Err(unsupported()),
            },
            read::Type::List { number, item } => {
                let item = self.ty(&format!("{path}.item"), item, site)?;
                if matches!(item, Type::List { .. }) {
                    return Err(site.error("a list of lists is not supported"));
                }
                Type::List { form: form(*number), size: bounds, item: Box::new(item) }
            }
            read::Type::Structure { number, members, extensible } => {
                let form = number.map_or(Form::Choice, form);
                Type::Structure {
                    form,
                    members: self.members(path, form, members, site)?,
                    extensible: *extensible,
                }
            }
            _ => return Err(unsupported()),
        };
        self.with_layout(path, ty, site)
    }

    fn with_layout(&mut self, path: &str, ty: Type, site: Site<'s>) -> Result<Type, Error> {
        let Some(&layouts::Line { source, number, layout, is_plain, .. }) =
            self.layouts.iter().find(|line| line.applies(&self.dialect.name, path))
        else {
            return Ok(ty);
        };
        let (fits, needed) = match ty.underlying() {
            ty if layout.starts_with("tenths:") => (matches!(ty, Type::Integer(_)), "INTEGER"),
            ty => (matches!(ty, Type::Octets(_)), "OCTET STRING"),
        };
        if !fits {
            return Err(source.error_on_line(number, format!("{path} is not an {needed}")));
        }
        self.dialect.layout_lines.push((source.path.clone(), number));
        let layout = match layout.split_once(':') {
            Some(("contains", name)) => Layout::Contains(self.named(name, site)?),
            Some(("always-contains", name)) => Layout::AlwaysContains(self.named(name, site)?),
            Some(("tenths", key)) => Layout::Tenths(key.into()),
            _ if is_plain => Layout::Plain(layout.into()),
            _ => Layout::Format(layout.into()),
        };
        Ok(Type::Holding(Box::new(ty), layout))
    }

    fn members(
        &mut self,
        path: &str,
        form: Form,
        written: &'s [read::Member],
        site: Site<'s>,
    ) -> Result<Vec<Member>, Error> {
        if written.len() > MAX_MEMBERS {
            return Err(site.error(format!("more than {MAX_MEMBERS} members are not supported")));
        }
        let mut tags = HashSet::new();
        let last = written.last().map(|member| member.site);
        let resolve = |written: &'s read::Member| {
            let is_last = Some(written.site) == last;
            let site = self.site(written.site);
            let member = self.member(path, written, site)?;
            let problem = match member.tags() {
                own if own.is_empty()
                    && !(form == Form::Sequence && (is_last || !member.is_optional) && tags.is_empty()) =>
                {
                    "is an open type without a tag, which is supported only in a SEQUENCE, after mandatory members, and if optional only at the end"
                }
                own if own.iter().any(|tag| tags.contains(tag)) => {
                    "has the tag of an earlier member that may be absent"
                }
                _ if member.tag.is_some() && member.is_tagless() && !member.is_explicit => {
                    "needs EXPLICIT after its tag"
                }
                // The first element with its tag is a mandatory member of a SEQUENCE, so a later member may have that tag too.
                _ if form == Form::Sequence && !member.is_optional && member.default.is_none() => {
                    return Ok(member);
                }
                own => {
                    tags.extend(own);
                    return Ok(member);
                }
            };
            Err(site.error(format!("{} {problem}", member.name)))
        };
        written.iter().map(resolve).collect()
    }

    fn member(&mut self, path: &str, written: &'s read::Member, site: Site<'s>) -> Result<Member, Error> {
        let name = &written.name;
        let (tag, is_explicit, ty) = match &written.ty {
            read::Type::Tagged { tag: read::Tag(read::Tag::CONTEXT, number), is_explicit, inner } => {
                (Some(*number), *is_explicit, &**inner)
            }
            ty => (None, false, ty),
        };
        let default = written.default.clone().map(|(text, element)| {
            Ok((
                text,
                element
                    .ok_or_else(|| site.error(format!("the DEFAULT of {name} is not a value of its type")))?,
            ))
        });
        Ok(Member {
            name: name.clone(),
            tag,
            is_explicit,
            ty: self.ty(&format!("{path}.{name}"), ty, site)?,
            is_optional: written.is_optional || written.is_addition && default.is_none(),
            default: default.transpose()?,
            doc: Aside(site.0.comment_beside(site.1)),
        })
    }
}

fn bound(bound: &read::Bound, site: Site<'_>) -> Result<Bound, Error> {
    let value = bound.value.ok_or_else(|| site.error("MIN and MAX are not supported"))?;
    Ok(match &bound.origin {
        Some((module, name)) if module == BOUNDS_MODULE => Bound::Network(Aside(name.clone()), value),
        _ => Bound::Fixed(value),
    })
}
