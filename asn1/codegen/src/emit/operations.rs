//! A folder's codes, contexts and dispatch.

use std::rc::Rc;

use super::{access, alias, doc, module_name, names, octets, tables};
use crate::model::family::Family;
use crate::model::{Definition, Modules, Operation, Type};

/// The files that each dialect has beside its types, by module name.
pub(super) fn files(family: &Family) -> [(&'static str, String); 5] {
    let dialect = &family.modules;
    [
        ("context", contexts(dialect)),
        ("operation", codes("operations", &dialect.operations)),
        ("error", codes("errors", &dialect.errors)),
        ("tables", tables::file(family)),
        ("dispatch", dispatch(dialect)),
    ]
}

fn constant(out: &mut String, name: &str, comment: &[String], definition: &str) {
    line!(out);
    doc(out, "", comment);
    alias(out, "", name, "");
    line!(out, "pub const {}: {definition};", names::of_constant(name));
}

fn contexts(dialect: &Modules) -> String {
    let mut out = String::from("//! The application contexts that the dialect's modules define.\n");
    for context in &dialect.contexts {
        let dotted: Vec<_> = context.arcs.iter().map(i64::to_string).collect();
        let comment = [context.doc.clone(), vec![format!("`{}`.", dotted.join("."))]].concat();
        let definition =
            format!("crate::ber::Oid<'static> = crate::ber::Oid::trusted({})", octets(&context.content));
        constant(&mut out, &context.name, &comment, &definition);
    }
    out
}

/// Every context with its name. A name that several folders have gets the folder's in front.
pub(super) fn context_names(families: &[Family]) -> String {
    let mut out = String::from("\npub(crate) static CONTEXTS: &[&[(&str, crate::ber::Oid<'static>)]] = &[\n");
    let all = families.iter().flat_map(|family| &family.modules.contexts);
    for Modules { name: folder, contexts, .. } in families.iter().map(|family| &family.modules) {
        line!(out, "    #[cfg(feature = \"{folder}\")]\n    &[");
        for context in contexts {
            let is_shared = all.clone().filter(|other| other.name == context.name).count() > 1;
            let name = if is_shared { format!("{folder}-{}", context.name) } else { context.name.clone() };
            let (module, constant) = (module_name(folder), names::of_constant(&context.name));
            line!(out, "        ({name:?}, super::{module}::context::{constant}),");
        }
        line!(out, "    ],");
    }
    out + "];\n"
}

fn codes(what: &str, operations: &[Operation]) -> String {
    let mut out = format!("//! The local codes of the {what}.\n");
    for operation in operations {
        let comment =
            if operation.doc.is_empty() { &[format!("`{}`.", operation.name)][..] } else { &operation.doc };
        constant(&mut out, &operation.name, comment, &format!("i64 = {}", operation.code));
    }
    out
}

/// The Rust type that stands for a whole argument, result or parameter.
fn payload_type(definition: &Rc<Definition>) -> String {
    match definition.ty.underlying() {
        Type::Enumerated { .. } => access::output(&Type::Reference(Rc::clone(definition))),
        _ => format!("{}<'a>", names::of_type(&definition.id)),
    }
}

/// An enum with a variant for each of `operations`, holding what `payload` gives for it.
fn dispatcher<'d>(
    out: &mut String,
    (name, comment, source, what): (&str, &str, &str, &str),
    operations: impl Iterator<Item = &'d Operation>,
    payload: fn(&Operation) -> (&Option<Rc<Definition>>, bool),
) {
    line!(
        out,
        "\n/// {comment}\n#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]\n#[non_exhaustive]\npub enum {name}<'a> {{"
    );
    let (mut arms, mut last_code) = (String::new(), None);
    for operation in operations.filter(|operation| {
        !operation.is_foreign && last_code.replace(operation.code) != Some(operation.code)
    }) {
        let variant = names::of_type(&operation.name);
        let (declared, built) = match payload(operation) {
            (None, _) => (String::new(), String::new()),
            (Some(definition), is_optional) => {
                let ty = payload_type(definition);
                let reader = format!("{}::from_element", ty.trim_end_matches("<'a>"));
                match is_optional {
                    true => (format!("(Option<{ty}>)"), format!("(payload.optional({reader})?)")),
                    false => {
                        (format!("({ty})"), format!("(payload.required({reader}, \"{}\")?)", operation.name))
                    }
                }
            }
        };
        line!(out, "    /// `{}` ({}).\n    {variant}{declared},", operation.name, operation.code);
        line!(arms, "            {} => Self::{variant}{built},", operation.code);
    }
    line!(out, "}}\n\nimpl<'a> {name}<'a> {{");
    line!(
        out,
        "    /// Checks and reads what the component carries, if it is {what}.
    /// It is `None` for any other component, and for a code that the dialect does not decode.
    ///
    /// # Errors
    /// If the value is absent or mistyped, with the offset in the TCAP message.
    #[inline]
    pub fn of(component: &crate::tcap::Component<'a>) -> Result<Option<Self>, Error> {{
        Payload::{source}(component).map_or(Ok(None), |(code, payload)| Self::read(code, payload))
    }}

    #[inline]
    fn read(code: i64, payload: Payload<'a>) -> Result<Option<Self>, Error> {{
        Ok(Some(match code {{"
    );
    line!(out, "{arms}            _ => return Ok(None),\n        }}))\n    }}\n}}");
}

const OF_INVOKE: &str = "
impl<'a> Argument<'a> {
    /// As [`of`](Self::of), for a stack that must answer: the error gives the Reject.
    ///
    /// # Errors
    /// If the dialect does not decode the operation, or its argument is absent or mistyped.
    #[inline]
    pub fn of_invoke(invoke: &crate::tcap::Invoke<'a>) -> Result<Self, crate::inap::InvokeError> {
        Payload::read_invoke(invoke, Self::read)
    }
}
";

fn dispatch(dialect: &Modules) -> String {
    let mut out = String::from("\nuse super::*;\n");
    let operations = dialect.operations.iter();
    let argument = (
        "Argument",
        "An operation that is invoked, with its argument if it takes one.",
        "of_invoke",
        "an invoke",
    );
    dispatcher(&mut out, argument, operations.clone(), |operation| {
        (&operation.argument, operation.is_argument_optional)
    });
    out += OF_INVOKE;
    let result = (
        "OperationResult",
        "An operation that has succeeded, with its result if it has one.",
        "of_result",
        "a result that names its operation",
    );
    dispatcher(&mut out, result, operations.filter(|operation| operation.returns_result), |operation| {
        (&operation.result, false)
    });
    let parameter = (
        "ErrorParameter",
        "An error that is returned, with its parameter if it has one.",
        "of_error",
        "an error",
    );
    dispatcher(&mut out, parameter, dialect.errors.iter(), |error| (&error.argument, false));
    out
}
