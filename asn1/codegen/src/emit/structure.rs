//! The view and the builder of a SEQUENCE, SET or CHOICE.

use super::definition::declare;
use super::payloads::Carriers;
use super::{access, alias, names};
use crate::model::{Definition, Member, Type};

/// The member as the module has it, and its comment.
fn describe(member: &Member) -> String {
    let tag = member.tag.map(|tag| format!(" [{tag}]")).unwrap_or_default();
    let ty = match &member.ty {
        Type::Holding(string, _) => string,
        ty => ty,
    };
    let ty = match ty {
        Type::Reference(definition) if definition.is_assigned() => format!(" {}", definition.name),
        _ => String::new(),
    };
    let default = member.default.as_ref().map(|(text, _)| format!(" DEFAULT {text}")).unwrap_or_default();
    let comment =
        member.doc.as_ref().map(|comment| format!(" {}", comment.replace('[', "\\["))).unwrap_or_default();
    format!("`{}{tag}{ty}{default}`.{comment}", member.name)
}

/// `call`, for a member whose explicit tag must come off first. `unwrap` does that to the call's result.
fn read(member: &Member, call: String, unwrap: &str) -> String {
    if member.is_explicit { format!("{}{unwrap}", call.replacen('(', "::<Explicit<_>>(", 1)) } else { call }
}

fn accessor(member: &Member, slot: usize, constant: &str, is_optional: bool) -> String {
    let (method, output) = (names::of_method(&member.name), access::output(&member.ty));
    let (output, body) = match &member.default {
        Some(_) => (output, read(member, format!("self.0.or_default(&{constant}, {slot})"), ".0")),
        None if !is_optional => (output, read(member, format!("self.0.required({slot})"), ".0")),
        None => (
            format!("Option<{output}>"),
            read(member, format!("self.0.optional({slot})"), ".map(Explicit::inner)"),
        ),
    };
    let mut out = format!("    /// {}\n", describe(member));
    alias(&mut out, "    ", &member.name, &method);
    let output = if output == "()" { String::new() } else { format!(" -> {output}") };
    line!(out, "    #[inline]\n    pub fn {method}(&self){output} {{ {body} }}");
    if member.default.is_some() {
        line!(
            out,
            "\n    /// Whether `{}` was sent, and not left to its default.\n    #[inline]",
            member.name
        );
        line!(out, "    pub fn has_{}(&self) -> bool {{ self.0.has({slot}) }}", names::snake(&member.name));
    }
    out
}

fn setter(member: &Member, slot: usize, view: &str, is_choice: bool) -> String {
    let has_default = member.default.is_some();
    let input =
        access::input(&member.ty, has_default).map(|input| format!(", value: {input}")).unwrap_or_default();
    let (verb, remark) = match () {
        () if is_choice => ("Chooses", ""),
        () if has_default => ("Sets", ". Its default is left out"),
        () if member.is_optional => ("Sets", ""),
        () => ("Sets", ", which is mandatory"),
    };
    let mut out = format!("    /// {verb} `{}`{remark}.\n    #[inline(always)]\n", member.name);
    line!(
        out,
        "    pub fn {}{}(&mut self{input}) -> &mut Self {{",
        names::of_method(&member.name),
        access::generics(&input)
    );
    let put = if has_default { "put_unless_default" } else { "put" };
    let (put_as, argument) = (access::put_as(&member.ty), access::argument(&member.ty, has_default));
    line!(out, "        self.0.{put}::<{view}, {slot}, {put_as}, _>({argument});");
    out + "        self\n    }\n"
}

fn block(out: &mut String, header: &str, methods: Vec<String>) {
    if !methods.is_empty() {
        line!(out, "\n{header} {{\n{}}}", methods.join("\n"));
    }
}

fn methods(
    out: &mut String,
    definition: &Definition,
    members: &[Member],
    mut readers: Vec<String>,
    is_choice: bool,
) {
    let (view, constant) = (names::of_type(&definition.id), names::of_constant(&definition.id));
    let slots = members.iter().enumerate();
    readers.extend(
        slots
            .clone()
            .map(|(slot, member)| accessor(member, slot, &constant, is_choice || member.is_optional)),
    );
    let lifetime = if readers.iter().any(|method| method.contains("'a")) { "<'a>" } else { "" };
    block(
        out,
        &format!("impl{lifetime} {view}{}", if lifetime.is_empty() { "<'_>" } else { lifetime }),
        readers,
    );
    let setters = slots.map(|(slot, member)| setter(member, slot, &view, is_choice));
    block(out, &format!("impl {view}Builder<'_, '_>"), setters.collect());
}

/// What every view and builder has. It gives the name of the schema.
fn shared_parts(out: &mut String, definition: &Definition, carriers: &Carriers, inside: &str) -> String {
    declare(out, definition, carriers, inside);
    let (view, constant) = (names::of_type(&definition.id), names::of_constant(&definition.id));
    line!(out, "structured!({view}, {view}Builder, {constant});");
    constant
}

pub(super) fn record(out: &mut String, definition: &Definition, carriers: &Carriers, members: &[Member]) {
    let view = names::of_type(&definition.id);
    let constant = shared_parts(out, definition, carriers, &format!("Members<'a, {}>", members.len()));
    line!(out, "record!({view}, {view}Builder, {constant});");
    methods(out, definition, members, Vec::new(), false);
}

pub(super) fn choice(
    out: &mut String,
    definition: &Definition,
    carriers: &Carriers,
    members: &[Member],
    extensible: bool,
) {
    let view = names::of_type(&definition.id);
    shared_parts(out, definition, carriers, "Alternative<'a>");
    line!(out, "\n/// The alternatives of [`{view}`], to match on.");
    line!(
        out,
        "#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]\n#[non_exhaustive]\npub enum {view}Choice<'a> {{"
    );
    let mut matcher = format!(
        "    /// The alternative that was sent.\n    #[inline]\n    pub fn choice(&self) -> {view}Choice<'a> {{\n"
    );
    line!(matcher, "        match self.0.slot() {{");
    for (slot, member) in members.iter().enumerate() {
        let variant = names::of_type(&member.name);
        line!(out, "    /// {}", describe(member));
        let (declared, built) = match access::output(&member.ty) {
            output if output == "()" => (String::new(), String::new()),
            output => (format!("({output})"), format!("({})", read(member, "self.0.value()".into(), ".0"))),
        };
        line!(out, "    {variant}{declared},");
        line!(matcher, "            {slot} => {view}Choice::{variant}{built},");
    }
    let remark = if extensible { "" } else { " This type is not extensible, so `parse` refuses those." };
    line!(
        out,
        "    /// An alternative that the module does not list.{remark}\n    Unlisted(Element<'a>),\n}}"
    );
    line!(matcher, "            _ => {view}Choice::Unlisted(self.0.element()),\n        }}\n    }}");
    methods(out, definition, members, vec![matcher], true);
}
