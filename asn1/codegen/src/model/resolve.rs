//! From the modules as written to the model.

use std::collections::{HashMap, HashSet};
use std::fmt::Display;
use std::rc::Rc;

use super::{
    Aside, Bound, Bounds, Context, Definition, Form, Layout, Member, Modules, Operation, Type, encoding,
    layouts,
};
use crate::emit::names;
use crate::source::{At, Error, Source};
use crate::syntax::{self, Assignment, Body, Value};

/// The module whose values are bounds that each operator chooses.
const BOUNDS_MODULE: &str = "INAP-Bounds";
/// The name that stands for a SEQUENCE of another standard.
const OPAQUE: &str = "OpaqueSequence";
const EMBEDDED_PDV: &str = "EmbeddedPDV";
/// The library keeps a bit for each member in a `u64`.
const MAX_MEMBERS: usize = 64;

/// A place in a module.
#[derive(Clone, Copy)]
struct Site<'s>(&'s Source, At);

impl Site<'_> {
    fn error(self, message: impl Display) -> Error {
        self.0.error(self.1, message)
    }
}

#[derive(Clone, Copy)]
struct Entry<'s> {
    site: Site<'s>,
    module: &'s str,
    assignment: &'s Assignment<'s>,
}

struct Resolver<'s> {
    entries: HashMap<&'s str, Entry<'s>>,
    layouts: Vec<layouts::Line<'s>>,
    /// The definitions being resolved, to find one that contains itself.
    open: Vec<&'s str>,
    rust_names: HashSet<String>,
    dialect: Modules,
}

impl Modules {
    /// Resolves `sources`, which share one space of names. Of two layouts for a string, the first holds.
    pub fn resolve(name: &str, sources: &[Source], layout_files: &[Source]) -> Result<Self, Error> {
        let built_in =
            Source { path: "embedded-pdv.asn".into(), text: include_str!("embedded_pdv.asn").into() };
        let modules = sources.iter().chain([&built_in]).map(|source| Ok((source, syntax::parse(source)?)));
        let modules = modules.collect::<Result<Vec<_>, Error>>()?;
        let mut in_order = Vec::new();
        let mut entries = HashMap::new();
        for (source, module) in &modules {
            for assignment in &module.assignments {
                let entry = Entry { site: Site(source, assignment.at), module: module.name, assignment };
                if entries.insert(assignment.name, entry).is_some() {
                    return Err(entry.site.error(format!("{} is defined twice", assignment.name)));
                }
                in_order.push(entry);
            }
        }
        let (definitions, operations, errors, contexts, layout_lines) = Default::default();
        let dialect = Self { name: name.into(), definitions, operations, errors, contexts, layout_lines };
        let layouts = layout_files.iter().map(layouts::parse).collect::<Result<Vec<_>, _>>()?;
        let (layouts, open, rust_names) =
            (layouts.into_iter().flatten().collect(), Vec::new(), HashSet::new());
        let mut resolver = Resolver { entries, layouts, open, rust_names, dialect };
        in_order.into_iter().try_for_each(|entry| resolver.assignment(entry))?;
        resolver.dialect.operations.sort_by_key(|operation| operation.code);
        // Of two errors with one code, the one that operations list comes first, and is the one found.
        let Modules { operations, errors, .. } = &mut resolver.dialect;
        errors.sort_by_key(|error| {
            (error.code, !operations.iter().any(|operation| operation.errors.contains(&error.name)))
        });
        Ok(resolver.dialect)
    }
}

impl<'s> Resolver<'s> {
    fn assignment(&mut self, Entry { site, assignment, .. }: Entry<'s>) -> Result<(), Error> {
        let name = assignment.name;
        match &assignment.body {
            Body::Type(_) if name != OPAQUE && name != EMBEDDED_PDV => drop(self.definition(name, site)?),
            Body::Operation(object) => {
                let operation = self.operation(name, object, "argument", site)?;
                self.dialect.operations.push(operation);
            }
            Body::Error(object) => {
                let error = self.operation(name, object, "parameter", site)?;
                self.dialect.errors.push(error);
            }
            Body::Value(Value::Braced(runs)) => {
                let arcs =
                    runs.concat().iter().map(|arc| self.number(arc, site)).collect::<Result<Vec<_>, _>>()?;
                let content =
                    encoding::oid_content(&arcs).ok_or_else(|| site.error("an identifier needs two arcs"))?;
                self.dialect.contexts.push(Context {
                    name: name.into(),
                    doc: site.0.comment_above(site.1),
                    arcs,
                    content,
                });
            }
            _ => {}
        }
        Ok(())
    }

    fn operation(
        &mut self,
        name: &str,
        object: &'s syntax::Object<'s>,
        payload: &str,
        site: Site<'s>,
    ) -> Result<Operation, Error> {
        let mut resolve = |ty: &'s Option<syntax::Type<'s>>, role: &str| match ty {
            None => Ok(None),
            Some(syntax::Type::Reference(name)) => self.definition(name, site).map(Some),
            Some(ty) => self.define(format!("{name}.{role}"), ty, site).map(Some),
        };
        let (argument, result) = (resolve(&object.argument, payload)?, resolve(&object.result, "result")?);
        let known = |names: &[&str], is_kind: fn(&Body<'_>) -> bool| {
            let check = |name: &&str| match self.entries.get(name) {
                Some(entry) if is_kind(&entry.assignment.body) => Ok((*name).to_owned()),
                _ => Err(site.error(format!("{name} is not defined as what this list takes"))),
            };
            names.iter().map(check).collect::<Result<_, _>>()
        };
        Ok(Operation {
            name: name.into(),
            doc: site.0.comment_above(site.1),
            code: object.code,
            is_foreign: object.is_foreign,
            argument,
            is_argument_optional: object.is_argument_optional,
            result,
            returns_result: object.returns_result,
            errors: known(&object.errors, |body| matches!(body, Body::Error(_)))?,
            linked: known(&object.linked, |body| matches!(body, Body::Operation(_)))?,
        })
    }

    /// The definition that a module gives `name`, which is used at `site`.
    fn definition(&mut self, name: &'s str, site: Site<'s>) -> Result<Rc<Definition>, Error> {
        if let Some(done) = self.dialect.definitions.iter().find(|done| done.name == name) {
            return Ok(Rc::clone(done));
        }
        let Some(Entry { site: own, assignment: Assignment { body: Body::Type(ty), .. }, .. }) =
            self.entries.get(name).copied()
        else {
            return Err(site.error(format!("the type {name} is not defined, or not supported")));
        };
        if self.open.contains(&name) {
            return Err(site.error(format!("{name} contains itself, which is not supported")));
        }
        self.open.push(name);
        let definition = self.define(name.into(), ty, own);
        self.open.pop();
        definition
    }

    fn define(
        &mut self,
        name: String,
        ty: &'s syntax::Type<'s>,
        site: Site<'s>,
    ) -> Result<Rc<Definition>, Error> {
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
        Ok(definition)
    }

    /// A type where it is used. One that needs a Rust type of its own is defined under its `path`.
    fn used(&mut self, path: String, ty: &'s syntax::Type<'s>, site: Site<'s>) -> Result<Type, Error> {
        match ty {
            syntax::Type::Structure(..) | syntax::Type::Enumerated(..) | syntax::Type::Bits(..) => {
                self.define(path, ty, site).map(Type::Reference)
            }
            _ => self.ty(&path, ty, site),
        }
    }

    fn ty(&mut self, path: &str, ty: &'s syntax::Type<'s>, site: Site<'s>) -> Result<Type, Error> {
        let owned =
            |names: &[(&str, i64)]| names.iter().map(|&(name, number)| (name.into(), number)).collect();
        let ty = match ty {
            syntax::Type::Reference(OPAQUE) => Type::Opaque,
            syntax::Type::Reference(name) => Type::Reference(self.definition(name, site)?),
            syntax::Type::Sized(name, size) => match Type::Reference(self.definition(name, site)?) {
                string if matches!(string.underlying(), Type::Octets(_)) => {
                    Type::Sized(Box::new(string), self.bounds(size, site)?)
                }
                _ => return Err(site.error("a SIZE on a reference is supported only for an OCTET STRING")),
            },
            syntax::Type::EmbeddedPdv => Type::Reference(self.definition(EMBEDDED_PDV, site)?),
            syntax::Type::Boolean => Type::Boolean,
            syntax::Type::Null => Type::Null,
            syntax::Type::Oid => Type::Oid,
            syntax::Type::Open => Type::Open,
            syntax::Type::Integer(range) => Type::Integer(self.bounds(range, site)?),
            syntax::Type::Enumerated(names, extensible) => {
                Type::Enumerated { names: owned(names), extensible: *extensible }
            }
            syntax::Type::Bits(names, size) => {
                Type::Bits { names: owned(names), size: self.bounds(size, site)? }
            }
            syntax::Type::Octets(size) => Type::Octets(self.bounds(size, site)?),
            syntax::Type::Text(alphabet, size) => Type::Text(*alphabet, self.bounds(size, site)?),
            syntax::Type::List(form, size, item) => {
                let item = self.used(format!("{path}.item"), item, site)?;
                if matches!(item.underlying(), Type::List { .. }) {
                    return Err(site.error("a list of lists is not supported"));
                }
                Type::List { form: *form, size: self.bounds(size, site)?, item: Box::new(item) }
            }
            syntax::Type::Structure(form, members, extensible) => Type::Structure {
                form: *form,
                members: self.members(path, *form, members, site)?,
                extensible: *extensible,
            },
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
            Some(("contains", name)) => Layout::Contains(self.definition(name, site)?),
            Some(("always-contains", name)) => Layout::AlwaysContains(self.definition(name, site)?),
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
        written: &'s [syntax::Member<'s>],
        site: Site<'s>,
    ) -> Result<Vec<Member>, Error> {
        if written.len() > MAX_MEMBERS {
            return Err(site.error(format!("more than {MAX_MEMBERS} members are not supported")));
        }
        let mut tags = HashSet::new();
        let last = written.last().map(|member| member.at);
        let resolve = |written: &'s syntax::Member<'s>| {
            let is_last = Some(written.at) == last;
            let site = Site(site.0, written.at);
            let member = self.member(path, written, site)?;
            let problem = match member.tags() {
                own if own.is_empty() && !(form == Form::Sequence && is_last && tags.is_empty()) => {
                    "is an open type without a tag, which is supported only at the end of a SEQUENCE, after mandatory members"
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

    fn member(
        &mut self,
        path: &str,
        written: &'s syntax::Member<'s>,
        site: Site<'s>,
    ) -> Result<Member, Error> {
        let mut member = Member {
            name: written.name.into(),
            tag: written.tag,
            is_explicit: written.is_explicit,
            ty: self.used(format!("{path}.{}", written.name), &written.ty, site)?,
            is_optional: written.is_optional,
            default: None,
            doc: Aside(site.0.comment_beside(site.1)),
        };
        if let Some((text, value)) = &written.default {
            let element = member.encode(value, &|name| self.value(name).map(|(_, value)| value.clone()));
            let element = element.ok_or_else(|| {
                site.error(format!("the DEFAULT of {} is not a value of its type", member.name))
            })?;
            member.default = Some((text.split_whitespace().collect::<Vec<_>>().join(" "), element));
        }
        Ok(member)
    }

    /// A value by its name, with the module that assigns it.
    fn value(&self, name: &str) -> Option<(&'s str, &'s Value<'s>)> {
        let entry = self.entries.get(name)?;
        if let Body::Value(value) = &entry.assignment.body { Some((entry.module, value)) } else { None }
    }

    fn number(&self, value: &Value<'_>, site: Site<'_>) -> Result<i64, Error> {
        self.bound(value, site).map(|(Bound::Fixed(number) | Bound::Network(_, number))| number)
    }

    fn bound(&self, value: &Value<'_>, site: Site<'_>) -> Result<Bound, Error> {
        match value {
            Value::Number(number) => Ok(Bound::Fixed(*number)),
            Value::Name(name) => match self.value(name) {
                Some((BOUNDS_MODULE, Value::Number(number))) => {
                    Ok(Bound::Network(Aside((*name).into()), *number))
                }
                Some((_, Value::Number(number))) => Ok(Bound::Fixed(*number)),
                _ => Err(site.error(format!("{name} is not defined as a number"))),
            },
            _ => Err(site.error("expected a number")),
        }
    }

    fn bounds(&self, written: &syntax::Bounds<'_>, site: Site<'_>) -> Result<Option<Bounds>, Error> {
        written
            .as_ref()
            .map(|(low, high)| Ok(Bounds(self.bound(low, site)?, self.bound(high, site)?)))
            .transpose()
    }
}
