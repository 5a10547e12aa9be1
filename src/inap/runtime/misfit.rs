//! Values that a string member refuses, because their octets would be read as something else.

use super::schema::{Kind, Schema};
use crate::encode::{ContentKind, Family, TypeInfo, Writer};
use crate::inap::layout::Layout;
use crate::{Code, Finding};

/// The family of the layout that a string of this type holds.
pub(super) const fn family(schema: &Schema) -> Family {
    match schema.kind {
        Kind::Octets(Some(layout)) => layout.family(),
        _ => Family::Unchecked,
    }
}

/// Fails unless a string of this type can hold `content`.
#[cold]
pub(super) fn check(
    schema: &Schema,
    subject: &'static str,
    content: ContentKind<'_>,
    writer: &mut Writer<'_>,
) {
    let code = match content {
        ContentKind::Text(text) if !takes_text(schema, text) => Code::INAP_TEXT_FOR_OCTETS,
        ContentKind::LaidOut(given) if !given.fits(family(schema)) => Code::INAP_WRONG_LAYOUT,
        ContentKind::Element(_) if family(schema) != Family::Unchecked => Code::INAP_WRONG_LAYOUT,
        ContentKind::Value(ty) if !takes_value(schema, ty) => Code::INAP_WRONG_LAYOUT,
        _ => return,
    };
    writer.fail(Finding::new(code, writer.position()).about(subject));
}

fn takes_text(schema: &Schema, text: &str) -> bool {
    match schema.kind {
        // Any other character would go out as UTF-8, and be read as two or more.
        Kind::Text(_) => text.is_ascii(),
        // These are octets that were written as a string, such as "\x08internet".
        _ if text.starts_with(|first: char| first.is_ascii_control()) => true,
        Kind::Octets(Some(layout)) => {
            matches!(layout, Layout::Contains(_) | Layout::GenericName | Layout::ScfId)
        }
        _ => schema.name != "Digits",
    }
}

/// Whether the string may hold a whole element of `ty`, tag and length included.
fn takes_value(schema: &Schema, ty: &TypeInfo) -> bool {
    match schema.kind {
        // The phases of CAMEL add a suffix to the name.
        Kind::Octets(Some(Layout::AlwaysContains(inner))) => {
            ty.name.starts_with(inner.name) || inner.name.starts_with(ty.name)
        }
        Kind::Octets(Some(Layout::Contains(_))) => !ty.is_string,
        Kind::Octets(None) => !ty.is_string || ty.name != schema.name,
        _ => false,
    }
}
