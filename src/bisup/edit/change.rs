//! One change to the parameters of a message.

use core::fmt;

use crate::Encode;
use crate::bisup::builder::write_parameter;
use crate::bisup::parameter::{self, EncodeParameter};
use crate::bisup::{ParameterCompatibility, ParameterName};
use crate::encode::Writer;

/// One change for an [`Edit`](super::Edit).
///
/// [`remove`](Self::remove), [`replace`](Self::replace) and [`set`](Self::set) act on the parameters
/// of the original message, and not on what another change adds. Where two of them name the same
/// parameter, the later counts.
#[derive(Clone, Copy)]
#[must_use]
pub struct Change<'a> {
    pub(super) name: ParameterName,
    pub(super) kind: Kind<'a>,
    content: Content<'a>,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Kind<'a> {
    Remove,
    Replace,
    Set(ParameterCompatibility<'a>),
    Add(ParameterCompatibility<'a>),
}

#[derive(Clone, Copy)]
enum Content<'a> {
    Typed(&'a dyn Encode),
    Raw(&'a [u8]),
}

impl<'a> Change<'a> {
    /// Removes every parameter with this name.
    #[inline]
    pub const fn remove(name: ParameterName) -> Self {
        Self { name, kind: Kind::Remove, content: Content::Raw(&[]) }
    }

    /// Gives a parameter new content, in its place and with its own instructions. Any repeats of it
    /// are removed. If it is absent, it stays so.
    #[inline]
    pub const fn replace<P: EncodeParameter>(content: &'a P) -> Self {
        Self { name: P::PARAMETER, kind: Kind::Replace, content: Content::Typed(content) }
    }

    /// As [`replace`](Self::replace), but with these instructions. An absent parameter is added at the end.
    #[inline]
    pub const fn set<P: EncodeParameter>(content: &'a P, compatibility: ParameterCompatibility<'a>) -> Self {
        Self { kind: Kind::Set(compatibility), ..Self::replace(content) }
    }

    /// Adds a parameter at the end, even if there is one with the same name.
    #[inline]
    pub const fn add<P: EncodeParameter>(content: &'a P, compatibility: ParameterCompatibility<'a>) -> Self {
        Self { kind: Kind::Add(compatibility), ..Self::replace(content) }
    }

    /// [`set`](Self::set) by name and content. If the name is a known one, the content must fit its layout.
    #[inline]
    pub const fn set_raw(
        name: ParameterName,
        content: &'a [u8],
        compatibility: ParameterCompatibility<'a>,
    ) -> Self {
        Self { name, kind: Kind::Set(compatibility), content: Content::Raw(content) }
    }

    /// [`add`](Self::add) by name and content. If the name is a known one, the content must fit its layout.
    #[inline]
    pub const fn add_raw(
        name: ParameterName,
        content: &'a [u8],
        compatibility: ParameterCompatibility<'a>,
    ) -> Self {
        Self { name, kind: Kind::Add(compatibility), content: Content::Raw(content) }
    }

    /// Writes the new parameter.
    pub(super) fn write(&self, compatibility: ParameterCompatibility<'_>, writer: &mut Writer<'_>) {
        match self.content {
            Content::Typed(content) => write_parameter(writer, self.name, compatibility, content),
            Content::Raw(content) => {
                write_parameter(writer, self.name, compatibility, content);
                if let Err(error) = parameter::validate(self.name, content) {
                    writer.fail(error.shifted(writer.position().saturating_sub(content.len())));
                }
            }
        }
    }
}

impl fmt::Debug for Change<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Change").field("name", &self.name).field("kind", &self.kind).finish_non_exhaustive()
    }
}
