//! Describes a message or parameter for a person, from the tables that the codec uses.

use core::fmt;

use super::{MessageCompatibility, MessageType, ParameterCompatibility, ParameterName, parameter, tables};

const MESSAGE_COMPATIBILITY: &str = "message_compatibility";
const PARAMETER_COMPATIBILITY: &str = "parameter_compatibility";

/// Describes the message or parameter that `name` stands for, or either kind of compatibility information.
///
/// `name` is one of [`names`], in any letter case and with any punctuation, or a code such as `18`
/// or `0x12`. A code that both a message and a parameter have gives both.
///
/// ```
/// let text = ss7wire::bisup::explain("Charge indicator").unwrap().to_string();
/// assert!(text.starts_with("charge_indicator: B-ISUP parameter 0x19 (Q.2763 7.22)"));
/// ```
pub fn explain(name: &str) -> Option<impl fmt::Display + use<>> {
    let code = match name.strip_prefix("0x").or_else(|| name.strip_prefix("0X")) {
        Some(hex) => u8::from_str_radix(hex, 16).ok(),
        None => name.parse().ok(),
    };
    let is = |known: Option<&str>| known.is_some_and(|known| letters(known).eq(letters(name)));
    let explanation = Explanation {
        message: MessageType::all()
            .find(|message| code == Some(message.value()) || is(message.name()) || is(message.long_name())),
        parameter: ParameterName::all()
            .find(|parameter| code == Some(parameter.value()) || is(parameter.name())),
        message_compatibility: is(Some(MESSAGE_COMPATIBILITY)),
        parameter_compatibility: is(Some(PARAMETER_COMPATIBILITY)),
    };
    (explanation != Explanation::default()).then_some(explanation)
}

/// Every name that [`explain`] knows: mnemonics, messages' long names, and parameters' names.
pub fn names() -> impl Iterator<Item = &'static str> + Clone {
    MessageType::all()
        .flat_map(|message| [message.name(), message.long_name()])
        .chain(ParameterName::all().map(ParameterName::name))
        .flatten()
        .chain([MESSAGE_COMPATIBILITY, PARAMETER_COMPATIBILITY])
}

fn letters(text: &str) -> impl Iterator<Item = char> {
    text.chars().filter(|c| c.is_alphanumeric()).map(|c| c.to_ascii_lowercase())
}

#[derive(Default, PartialEq)]
struct Explanation {
    message: Option<MessageType>,
    parameter: Option<ParameterName>,
    message_compatibility: bool,
    parameter_compatibility: bool,
}

impl fmt::Display for Explanation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.message_compatibility {
            write!(f, "{MESSAGE_COMPATIBILITY} (Q.2763 6.4)\n{}", MessageCompatibility::FIELDS)?;
        }
        if self.parameter_compatibility {
            write!(f, "{PARAMETER_COMPATIBILITY} (Q.2763 6.5)\n{}", ParameterCompatibility::FIELDS)?;
        }
        if let Some(message) = self.message {
            describe_message(message, f)?;
        }
        let Some(parameter) = self.parameter else { return Ok(()) };
        if self.message.is_some() {
            writeln!(f)?;
        }
        describe_parameter(parameter, f)
    }
}

fn describe_message(message: MessageType, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    let (long_name, code, table) =
        (message.long_name().unwrap_or(""), message.value(), message.table_number());
    writeln!(f, "{message} ({long_name}): B-ISUP message 0x{code:02X} (Q.2763 Table {table})")?;
    let needed = message.needed_parameters();
    let optional = message.parameters().iter().filter(|&name| !needed.contains(name));
    for name in needed.iter().chain(optional) {
        write!(f, "  0x{:02X}  {:<5} {name}", name.value(), name.clause().unwrap_or(""))?;
        match (needed.contains(name), tables::may_repeat(name)) {
            (true, _) => writeln!(f, " (needed)")?,
            (_, true) => writeln!(f, " (may repeat)")?,
            _ => writeln!(f)?,
        }
    }
    writeln!(f, "  The standard marks no parameter as mandatory, so \"needed\" is inferred.")
}

fn describe_parameter(name: ParameterName, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    writeln!(f, "{name}: B-ISUP parameter 0x{:02X} (Q.2763 {})", name.value(), name.clause().unwrap_or(""))?;
    if let Some(layout) = parameter::layout_of(name) {
        (layout.describe)(f)?;
        if layout.is_inferred {
            writeln!(f, "  This layout is inferred: the standard's figure for it was not available.")?;
        }
    }
    f.write_str("  Taken by:")?;
    MessageType::all()
        .filter(|message| message.parameters().contains(name))
        .try_for_each(|message| write!(f, " {message}"))?;
    writeln!(f)
}
