//! Operations and errors, in the class notation and the macro notation.

use super::super::Outcome;
use super::super::model::{Assigned, Operation, Type};
use super::super::syntax::{self, Assignment, Body, Cursor, Kind, Remote, Tokens, inside, split};
use super::names::Found;
use super::objects::Class;
use super::{Resolver, Written};

impl<'s> Resolver<'s> {
    /// The operation or the error that a value assignment makes, if it makes one with a local code.
    pub(super) fn operation(
        &mut self,
        module: usize,
        assignment: &'s Assignment<'s>,
        governor: &'s syntax::Type<'s>,
        value: Tokens<'s>,
    ) -> Outcome<Option<Assigned>> {
        let (name, site) = (assignment.name.text.into(), assignment.name.site);
        let mut operation = Operation { name, site, ..Operation::default() };
        let (mut remote, mut class) = (None, None);
        match &governor.kind {
            _ if !assignment.name.is_lower() => {}
            Kind::Remote(own) => remote = Some((&**own, module)),
            Kind::Reference(reference) if reference.fields.is_empty() => {
                operation.governor = reference.name.text.into();
                class = self.class(reference, module)?;
                match self.search(reference, module) {
                    Ok(Found::Assigned(home, Assignment { body: Body::Type(ty), .. }))
                        if let Kind::Remote(named) = &ty.kind =>
                    {
                        remote = Some((&**named, home));
                    }
                    // Nothing else could tell that an operation is lost.
                    Err(_) if Cursor::new(value).peek(0) == "localValue" => {
                        self.find(reference, module)?;
                    }
                    _ => {}
                }
            }
            _ => {}
        }
        let class =
            class.filter(|class| matches!(class.name.trim_start_matches("FOREIGN-"), "OPERATION" | "ERROR"));
        let is_error = match (remote, class) {
            (Some((remote, _)), _) => remote.is_error,
            (None, Some(class)) => class.name.ends_with("ERROR"),
            (None, None) => return Ok(None),
        };
        let Some(scope) = self.usual_instance(module, assignment)? else { return Ok(None) };
        let Some(literal) = self.follow(Written { tokens: value, scope })? else { return Ok(None) };
        let payload = if is_error { "parameter" } else { "argument" };
        let code = match (remote, class) {
            (Some((remote, home)), _) => {
                self.of_macro(&mut operation, remote, home, payload).map(|()| Some(literal.written))?
            }
            // Another name for one that is listed under its own.
            _ if literal.assigned.is_some()
                && value.len() == 1
                && Cursor::new(literal.written.tokens).peek(0) == "{" =>
            {
                None
            }
            (_, Some(class)) if Cursor::new(literal.written.tokens).peek(0) == "{" => {
                self.of_class(&mut operation, literal.written, class, payload)?
            }
            // A macro with no clauses, such as `Continue ::= OPERATION`.
            _ => Some(literal.written),
        };
        let Some(code) = code else { return Ok(None) };
        let Some(code) = self.local_code(code)? else {
            if !assignment.parameters.iter().any(|(governor, _)| Cursor::new(governor).peek(0) == "Code") {
                self.remark(site, format!("{} is left out, as it has no local code", operation.name));
            }
            return Ok(None);
        };
        operation.code = code;
        Ok(Some(if is_error { Assigned::Error(operation) } else { Assigned::Operation(operation) }))
    }

    fn of_macro(
        &mut self,
        operation: &mut Operation,
        remote: &Remote<'s>,
        scope: usize,
        payload: &str,
    ) -> Outcome<()> {
        operation.argument =
            remote.argument.as_ref().map(|ty| self.carried(operation, payload, ty, scope)).transpose()?;
        operation.result =
            remote.result.as_ref().map(|ty| self.carried(operation, "result", ty, scope)).transpose()?;
        (operation.is_argument_optional, operation.returns_result) =
            (remote.is_argument_optional, remote.returns_result);
        for (list, names) in [(remote.errors, &mut operation.errors), (remote.linked, &mut operation.linked)]
        {
            list.map_or(Ok(()), |tokens| self.add_names(Written { tokens, scope }, names))?;
        }
        Ok(())
    }

    /// Fills in `operation`, and gives its code.
    fn of_class(
        &mut self,
        operation: &mut Operation,
        object: Written<'s>,
        class: Class<'s>,
        payload: &str,
    ) -> Outcome<Option<Written<'s>>> {
        let fields = self.fields(object, class)?;
        let field = |names: &[&str]| names.iter().find_map(|name| fields.get(name).copied());
        let mut carried = |names: &[&str], role| {
            let Some(setting) = field(names) else { return Ok(None) };
            let Some((ty, scope)) = self.type_set_by(setting)? else { return Ok(None) };
            self.carried(operation, role, &ty, scope).map(Some)
        };
        (operation.argument, operation.result) =
            (carried(&["&ArgumentType", "&ParameterType"], payload)?, carried(&["&ResultType"], "result")?);
        let mut is_true = |names: &[&str]| {
            let literal = field(names).map_or(Ok(None), |flag| self.follow(flag))?;
            Ok(literal.is_some_and(|literal| Cursor::new(literal.written.tokens).peek(0) == "TRUE"))
        };
        operation.is_argument_optional =
            is_true(&["&argumentTypeOptional", "&parameterTypeOptional", "&argumentOptional"])?;
        operation.returns_result = is_true(&["&returnResult"])?;
        for (name, names) in [("&Errors", &mut operation.errors), ("&Linked", &mut operation.linked)] {
            field(&[name]).map_or(Ok(()), |set| self.add_names(set, names))?;
        }
        Ok(field(&["&operationCode", "&errorCode", "&code"]))
    }

    /// The type in a field. One that is taken from a field that another object leaves out is left out too.
    fn type_set_by(&mut self, setting: Written<'s>) -> Outcome<Option<(syntax::Type<'s>, usize)>> {
        let ty = Cursor::new(setting.tokens).ty(false)?;
        match &ty.kind {
            Kind::Reference(other) if other.name.is_lower() => match self.selected(other, setting.scope)? {
                Some(inner) => self.deeper(ty.site, |resolver| resolver.type_set_by(inner)),
                None => Ok(None),
            },
            _ => Ok(Some((ty, setting.scope))),
        }
    }

    /// The definition of what an operation carries in this `role`.
    fn carried(
        &mut self,
        operation: &Operation,
        role: &str,
        ty: &syntax::Type<'s>,
        scope: usize,
    ) -> Outcome<usize> {
        let path = format!("{}.{role}", operation.name);
        match self.used(&path, ty, scope, operation.site)? {
            Type::Defined(place) => Ok(place),
            ty => self.define(&path, operation.site, scope, |_| Ok(ty)),
        }
    }

    fn local_code(&mut self, code: Written<'s>) -> Outcome<Option<i64>> {
        let Some(literal) = self.follow(code)? else { return Ok(None) };
        let mut cursor = Cursor::new(literal.written.tokens);
        if matches!(cursor.peek(0), "global" | "globalValue" | "{") {
            return Ok(None);
        }
        if (cursor.eat("local") || cursor.eat("localValue")) && (cursor.eat(":") || !cursor.rest.is_empty()) {
            return self.number(Written { tokens: cursor.rest, ..literal.written });
        }
        self.number(literal.written)
    }

    /// Adds the names of the operations or errors in a set.
    fn add_names(&mut self, set: Written<'s>, names: &mut Vec<String>) -> Outcome<()> {
        self.spend(set.tokens.len(), set.site())?;
        for tokens in split(inside(set.tokens), &["|", ",", "UNION", "..."]) {
            let tokens = Cursor::new(tokens).until(&["EXCEPT"]);
            let element = Written { tokens, ..set };
            let reference = Cursor::new(tokens).reference();
            let is_type = |found| {
                matches!(found, Found::Missing | Found::Assigned(_, Assignment { body: Body::Type(_), .. }))
            };
            match reference {
                Some(reference) if reference.fields.is_empty() && reference.name.is_lower() => {
                    // An alias goes by the name of what it stands for.
                    let assigned = self.follow(element)?.and_then(|literal| literal.assigned);
                    let is_object = |(_, governor, _): &(_, &syntax::Type<'_>, _)| matches!(&governor.kind, Kind::Reference(class) if matches!(class.name.text, "OPERATION" | "ERROR"));
                    names.push(reference.name.text.into());
                    names.extend(
                        assigned
                            .filter(is_object)
                            .map(|(name, ..)| name.into())
                            .filter(|name| name != reference.name.text),
                    );
                }
                Some(reference)
                    if reference.fields.is_empty() && is_type(self.find(&reference, set.scope)?) =>
                {
                    names.push(reference.name.text.into());
                }
                _ => match self.follow(element)? {
                    Some(inner) if Cursor::new(inner.written.tokens).peek(0) == "{" => {
                        self.deeper(element.site(), |resolver| resolver.add_names(inner.written, names))?;
                    }
                    Some(code) => names.extend(self.local_code(code.written)?.map(|code| code.to_string())),
                    None => {}
                },
            }
        }
        Ok(())
    }
}
