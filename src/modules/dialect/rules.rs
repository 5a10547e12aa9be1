//! Finds what each rule of a profile names, and has it put into the types.

use std::collections::{BTreeSet, HashMap};

use super::Parts;
use crate::ber::Oid;
use crate::inap::data::{Demand, Kind, OPEN_BOUND, Schema};
use crate::modules::asn1::Outcome;
use crate::modules::form::{Form, Name};
use crate::modules::store::Store;
use crate::modules::tailor::{Change, Tailor, binding, demanding};
use crate::tcap::Opcode;

/// `parts` has the dialect and then its phases. The modules have taken the bounds in `loaded_bounds` already.
pub(super) fn apply(
    form: &Form,
    parts: &mut [Parts],
    aliases: &HashMap<&str, &str>,
    loaded_bounds: &BTreeSet<String>,
    store: &mut Store,
) -> Outcome<()> {
    let mut bounds = Tailor::new(aliases);
    if let Some(own) = parts.first() {
        form.bounds
            .iter()
            .try_for_each(|(name, value)| own.add_bound(name, *value, loaded_bounds, &mut bounds))?;
    }
    parts.iter_mut().try_for_each(|part| part.exchange(|schema| bounds.fit(schema, store)))?;

    // The contents come after the bounds, so that they have those too.
    let mut contents = Tailor::new(aliases);
    if let Some(own) = parts.first() {
        own.add_contents(form, &mut contents, store)?;
    }
    parts.iter_mut().try_for_each(|part| part.exchange(|schema| contents.fit(schema, store)))?;
    if let Some((name, _)) = form.extensions.first().filter(|(name, _)| !contents.made.contains(&name.site)) {
        return Err(name.site.says("the dialect has no ExtensionField"));
    }
    if let Some(((name, _), own)) =
        form.strings.iter().find(|(name, _)| !contents.made.contains(&name.site)).zip(parts.first())
    {
        return Err(name.unknown("octet string", own.string_paths().iter().map(String::as_str)));
    }

    for (place, part) in parts.iter_mut().enumerate() {
        form.operations
            .iter()
            .try_for_each(|(name, members)| part.add_demands(name, members, place > 0, store))?;
    }
    Ok(())
}

impl Parts {
    fn add_bound(
        &self,
        name: &Name,
        value: i64,
        loaded: &BTreeSet<String>,
        tailor: &mut Tailor<'_>,
    ) -> Outcome<()> {
        // Where the standard fixes a string's size, as CAMEL does, the bound has the usual name.
        let strings = self.base.types.iter().filter(|schema| matches!(schema.kind, Kind::Octets(_)));
        let usual: Vec<_> = strings
            .map(|one| (one.name, ["min", "max"].map(|end| format!("{end}{}Length", one.name))))
            .collect();
        let listed = self.base.origins.bounds.iter().copied();
        let is_listed = listed.clone().any(|(_, names)| names.contains(&name.text.as_str()));
        let usual = usual
            .iter()
            .filter(|_| !is_listed)
            .map(|(path, [low, high])| (*path, [low.as_str(), high.as_str()]));
        let (all, mut is_known) = (listed.chain(usual), loaded.contains(&name.text));
        for (path, [low, high]) in
            all.clone().filter(|(_, names)| !name.text.is_empty() && names.contains(&name.text.as_str()))
        {
            let pick = |own: &str, other| if own == name.text { value } else { other };
            tailor.add(path, Change::Within(pick(low, i64::MIN), pick(high, OPEN_BOUND)), name.site);
            is_known = true;
        }
        let known = all
            .flat_map(|(_, names)| names)
            .filter(|name| !name.is_empty())
            .chain(loaded.iter().map(String::as_str));
        if is_known { Ok(()) } else { Err(name.unknown("bound", known)) }
    }

    fn add_contents(&self, form: &Form, tailor: &mut Tailor<'_>, store: &mut Store) -> Outcome<()> {
        let content = |name: &Name, store: &mut Store| match self
            .types
            .iter()
            .find(|schema| schema.name == name.text)
        {
            Some(schema) => binding(schema, store),
            None => Err(name.unknown("type", self.types.iter().map(|schema| schema.name))),
        };
        for (string, name) in &form.strings {
            tailor.add(&string.text, Change::Holding(content(name, store)?), string.site);
        }
        let extensions =
            form.extensions.iter().map(|(id, name)| Ok((extension_id(id, store)?, content(name, store)?)));
        let extensions = extensions.collect::<Outcome<_>>()?;
        if let Some((first, _)) = form.extensions.first() {
            tailor.add("ExtensionField", Change::Extensions(store.keep_all(extensions)?), first.site);
        }
        Ok(())
    }

    /// The paths that `[strings]` is likeliest to mean.
    fn string_paths(&self) -> Vec<String> {
        let is_string = |schema: &Schema| matches!(schema.kind, Kind::Octets(_));
        let mut paths = Vec::new();
        for schema in &self.types {
            let members = schema.members().into_iter().flat_map(|structure| structure.members);
            let strings: Vec<_> = members.filter(|member| is_string(member.schema)).collect();
            paths.extend(
                (is_string(schema) || schema.tag.is_none() && !strings.is_empty())
                    .then(|| schema.name.into()),
            );
            paths.extend(strings.iter().map(|member| format!("{}.{}", schema.name, member.name)));
        }
        paths
    }

    /// A phase may lack what the rule names: then nothing is asked of it.
    fn add_demands(
        &mut self,
        name: &Name,
        members: &[(Name, bool)],
        is_phase: bool,
        store: &mut Store,
    ) -> Outcome<()> {
        let all = || self.tables.iter().flat_map(|table| &table.operations);
        let Some(signature) = all().find(|signature| signature.name == name.text) else {
            return if is_phase {
                Ok(())
            } else {
                Err(name.unknown("operation", all().map(|signature| signature.name)))
            };
        };
        let old =
            signature.argument.ok_or_else(|| name.site.says(format!("{} has no argument", name.text)))?;
        let mut new = old;
        for &(ref path, is_required) in members {
            store.site = path.site;
            let wording =
                format!("{} {} {}", name.text, if is_required { "needs" } else { "may not have" }, path.text);
            let demand = Demand { slot: 0, is_required, wording: store.keep_text(&wording)? };
            new = demanding(new, path, demand, store)
                .or_else(|mistake| if is_phase { Ok(new) } else { Err(mistake) })?;
        }
        // A bare value is held to the rule too, if it can only be this operation's.
        if all().all(|other| {
            other.name == name.text || other.argument.is_none_or(|argument| argument.name != old.name)
        }) {
            self.types
                .iter_mut()
                .filter(|schema| std::ptr::eq(**schema, old))
                .for_each(|schema| *schema = new);
        }
        for signature in
            self.tables.iter_mut().flat_map(|table| &mut table.operations).filter(|one| one.name == name.text)
        {
            signature.argument = Some(new);
            signature.is_argument_optional &= members.iter().all(|(_, is_required)| !is_required);
        }
        Ok(())
    }
}

fn extension_id(id: &Name, store: &mut Store) -> Outcome<Opcode<'static>> {
    if let Ok(local) = id.text.parse() {
        return Ok(Opcode::Local(local));
    }
    let refusal = |_| id.site.says(format!("{:?} is neither a number nor an object identifier", id.text));
    let content = Oid::from_dotted(&id.text, &mut [0; 128]).map_err(refusal)?.as_bytes().to_vec();
    Oid::parse(store.keep_all(content)?).map(Opcode::Global).map_err(refusal)
}
