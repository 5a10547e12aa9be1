//! A field's name and place.

use core::ops::Range;

/// The name of a field, and the octets and bits that it takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Field {
    name: &'static str,
    meaning: &'static str,
    offset: u32,
    len: u32,
    mask: u8,
    role: Role,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Role {
    Content,
    Framing,
    Wrapper,
    Titled,
}

impl Field {
    /// `len` whole octets at `offset`. The name is the JSON key: empty for a root or a list item.
    #[inline]
    pub(crate) const fn new(name: &'static str, offset: usize, len: usize) -> Self {
        Self { name, meaning: "", offset: offset as u32, len: len as u32, mask: 0xFF, role: Role::Content }
    }

    #[inline]
    pub(crate) const fn masked(self, mask: u8) -> Self {
        Self { mask, ..self }
    }

    /// Adds words for a person: a unit, or what the value stands for.
    #[inline]
    pub(crate) const fn meaning_of(self, meaning: &'static str) -> Self {
        Self { meaning, ..self }
    }

    /// Gives a group the title by which people know it (`IAM`, `initialDP`). Paths use it.
    #[inline]
    pub(crate) const fn titled(self, title: &'static str) -> Self {
        Self { meaning: title, role: Role::Titled, ..self }
    }

    /// Marks a field, such as a length, that the tree shows and the JSON leaves out.
    #[inline]
    pub(crate) const fn framing(self) -> Self {
        Self { role: Role::Framing, ..self }
    }

    /// Marks a group, such as `parameters`, that the JSON needs and a path leaves out.
    #[inline]
    pub(crate) const fn wrapper(self) -> Self {
        Self { role: Role::Wrapper, ..self }
    }

    /// The field's key in the JSON. It is empty for the root and for the items of a list.
    #[inline]
    pub const fn name(&self) -> &'static str {
        self.name
    }

    /// The name by which people know a group, such as `IAM` or `initialDP`, if that is not its key.
    #[inline]
    pub fn title(&self) -> Option<&'static str> {
        (self.role == Role::Titled).then_some(self.meaning)
    }

    /// Words for a person: a unit, or what the value stands for.
    #[inline]
    pub fn meaning(&self) -> Option<&'static str> {
        (self.role != Role::Titled && !self.meaning.is_empty()).then_some(self.meaning)
    }

    /// The field's octets, counted from the start of the caller's buffer.
    #[inline]
    pub const fn span(&self) -> Range<usize> {
        self.offset as usize..self.offset.saturating_add(self.len) as usize
    }

    /// The field's bits in its first octet: 0xFF for a field of whole octets.
    #[inline]
    pub const fn mask(&self) -> u8 {
        self.mask
    }

    /// Whether the field only frames others, as a length does. It is no part of the JSON value.
    #[inline]
    pub fn is_framing(&self) -> bool {
        self.role == Role::Framing
    }

    /// Whether the group only gathers others, as `parameters` does. Paths leave it out.
    #[inline]
    pub fn is_wrapper(&self) -> bool {
        self.role == Role::Wrapper
    }
}
