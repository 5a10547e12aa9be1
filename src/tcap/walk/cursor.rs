//! Stepping through elements that may be damaged or cut short.

use super::Walk;
use crate::ber::{Element, Tag};
use crate::inspect::Visitor;
use crate::{Code, Error};

/// An element, or what there is of it.
#[derive(Clone, Copy)]
pub(super) struct Piece<'a> {
    pub element: Element<'a>,
    /// Its end could not be found, so it runs to the end of its container.
    pub is_cut: bool,
    /// That is only a consequence of its container being cut.
    is_echo: bool,
}

impl<'a> Piece<'a> {
    #[inline]
    pub(super) fn of(element: Element<'a>) -> Self {
        Self { element, is_cut: false, is_echo: false }
    }

    /// The element, unless some of it is lacking.
    #[inline]
    pub(super) fn whole(&self) -> Option<Element<'a>> {
        (!self.is_cut).then_some(self.element)
    }

    /// Why it is cut. Working that out again keeps a piece small.
    #[cold]
    fn fault(&self) -> Option<Error> {
        Element::read(self.element.as_bytes(), self.element.offset()).err()
    }
}

/// The elements of a container that are still to be read.
pub(super) struct Cursor<'a> {
    pub rest: &'a [u8],
    pub offset: usize,
    /// Once this is set, what seems to be missing may only be out of reach.
    pub cut: Option<Code>,
}

impl<'a> Cursor<'a> {
    pub(super) fn new(rest: &'a [u8], offset: usize) -> Self {
        Self { rest, offset, cut: None }
    }

    /// What there is of an element that could not be read. The error is for one that lacks even a
    /// tag and a length.
    #[cold]
    fn salvage(&mut self, error: Error) -> Result<Option<Piece<'a>>, Error> {
        let input = core::mem::take(&mut self.rest);
        let ran_out =
            matches!(error.code(), Code::BER_OVERRUN | Code::BER_TRUNCATED | Code::BER_UNTERMINATED);
        let is_echo = self
            .cut
            .replace(error.code())
            .is_some_and(|outer| ran_out || outer == error.code() || input.first() == Some(&0));
        match Element::salvaged(input, self.offset) {
            Some(element) => Ok(Some(Piece { element, is_cut: true, is_echo })),
            None if is_echo => Ok(None),
            None => Err(error),
        }
    }
}

/// What can be read in `parent` with nothing reported: whole elements, and at last a cut one that
/// holds others.
#[inline]
pub(in crate::tcap) fn readable(parent: Element<'_>) -> impl Iterator<Item = Element<'_>> + Clone {
    let mut reader = Some(parent.children()).filter(|_| parent.is_constructed());
    core::iter::from_fn(move || {
        let children = reader.as_mut().filter(|children| !children.remaining().is_empty())?;
        children.read().ok().or_else(|| {
            let children = reader.take()?;
            Element::salvaged(children.remaining(), children.offset()).filter(Element::is_constructed)
        })
    })
}

/// The first of the [`readable`] elements that has `tag`.
pub(in crate::tcap) fn child(parent: Element<'_>, tag: Tag) -> Option<Element<'_>> {
    readable(parent).find(|element| element.tag() == tag)
}

/// A member of a SEQUENCE whose members are told apart by their tags.
#[derive(Clone, Copy)]
pub(super) struct Member {
    pub name: &'static str,
    pub tag: Tag,
    /// Its turn. The alternatives of a CHOICE share one.
    pub place: u8,
    pub is_mandatory: bool,
}

impl Member {
    pub(super) const fn optional(place: u8, name: &'static str, tag: Tag) -> Self {
        Self { name, tag, place, is_mandatory: false }
    }

    pub(super) const fn mandatory(self) -> Self {
        Self { is_mandatory: true, ..self }
    }
}

impl<V: Visitor + ?Sized> Walk<'_, V> {
    /// The next piece, whose framing is still to be [admitted](Self::admit).
    #[inline]
    pub(super) fn next<'a>(&mut self, cursor: &mut Cursor<'a>) -> Option<Piece<'a>> {
        if cursor.rest.is_empty() {
            return None;
        }
        self.first(cursor)
    }

    /// As [`next`](Self::next), where to have no octets is a fault.
    #[inline]
    pub(super) fn first<'a>(&mut self, cursor: &mut Cursor<'a>) -> Option<Piece<'a>> {
        match Element::read(cursor.rest, cursor.offset) {
            Ok((element, rest)) => {
                (cursor.rest, cursor.offset) = (rest, element.end());
                Some(Piece::of(element))
            }
            Err(error) => self.accept(cursor.salvage(error), "").flatten(),
        }
    }

    /// Reports a piece that is cut.
    #[inline]
    pub(super) fn admit_cut(&mut self, piece: &Piece<'_>, name: &'static str) {
        if piece.is_cut
            && !piece.is_echo
            && let Some(error) = piece.fault()
        {
            // The search for the end of an indefinite length may have failed at an element inside.
            self.fail(
                error,
                if error.offset() < piece.element.content_offset() { name } else { "an element" },
            );
        }
    }

    /// Reports what there is to say of a piece's length.
    #[inline]
    pub(super) fn admit(&mut self, piece: &Piece<'_>, name: &'static str) {
        self.admit_cut(piece, name);
        piece.element.note_length(name, self.visitor);
    }

    /// The elements in a piece, which must be constructed.
    #[inline]
    pub(super) fn open<'a>(&mut self, piece: &Piece<'a>, name: &'static str) -> Option<Cursor<'a>> {
        let element = piece.element;
        if !element.is_constructed() {
            self.fail(element.tag_finding(Code::BER_NOT_CONSTRUCTED), name);
            return None;
        }
        let cut = if piece.is_cut { piece.fault().map(|error| error.code()) } else { None };
        Some(Cursor { rest: element.content(), offset: element.content_offset(), cut })
    }

    /// The next piece, admitted, of a `parent` that must have one more.
    pub(super) fn require<'a>(
        &mut self,
        cursor: &mut Cursor<'a>,
        parent: &Piece<'_>,
        name: &'static str,
    ) -> Option<Piece<'a>> {
        let piece = self.next(cursor);
        match &piece {
            Some(piece) => self.admit(piece, name),
            None => self.missing(cursor, parent, name),
        }
        piece
    }

    pub(super) fn missing(&mut self, cursor: &Cursor<'_>, parent: &Piece<'_>, name: &'static str) {
        if cursor.cut.is_none() {
            self.fail(parent.element.finding(Code::BER_MISSING_MEMBER), name);
        }
    }

    #[cold]
    fn unexpected(&mut self, piece: &Piece<'_>, parent: &'static str) {
        self.admit_cut(piece, "an element");
        self.fail(piece.element.tag_finding(Code::TCAP_UNEXPECTED_ELEMENT), parent);
    }

    /// Reports whatever is left in `parent`.
    #[inline]
    pub(super) fn finish(&mut self, cursor: &mut Cursor<'_>, parent: &'static str) {
        while let Some(piece) = self.next(cursor) {
            self.unexpected(&piece, parent);
        }
    }

    /// Whether the piece has `tag`, with a report if not.
    #[inline]
    pub(super) fn has_tag(&mut self, piece: &Piece<'_>, tag: Tag, name: &'static str) -> bool {
        if piece.element.tag() != tag {
            self.fail(piece.element.wrong_tag(tag), name);
        }
        piece.element.tag() == tag
    }

    /// Hands `visit` the one piece, admitted, that an explicit tag wraps. It must have `tag`, if that is given.
    pub(super) fn explicit<'a, T>(
        &mut self,
        wrapper: &Piece<'a>,
        name: &'static str,
        tag: Option<Tag>,
        visit: impl FnOnce(&mut Self, &Piece<'a>) -> Option<T>,
    ) -> Option<T> {
        let mut cursor = self.open(wrapper, name)?;
        let Some(inner) = self.next(&mut cursor) else {
            if cursor.cut.is_none() {
                self.fail(wrapper.element.finding(Code::BER_EMPTY_CHOICE), name);
            }
            return None;
        };
        self.admit(&inner, name);
        let outcome = tag.is_none_or(|tag| self.has_tag(&inner, tag, name)).then(|| visit(self, &inner));
        self.finish(&mut cursor, name);
        outcome.flatten()
    }

    /// Hands `visit` each member of `parent`, admitted, with its name. None comes twice.
    pub(super) fn members<'a>(
        &mut self,
        parent: &Piece<'a>,
        parent_name: &'static str,
        members: &[Member],
        mut visit: impl FnMut(&mut Self, &Piece<'a>, &'static str),
    ) {
        let Some(mut cursor) = self.open(parent, parent_name) else { return };
        let mut seen = 0_u8;
        while let Some(piece) = self.next(&mut cursor) {
            let tag = piece.element.tag();
            let Some(member) = members.iter().find(|member| member.tag == tag) else {
                self.unexpected(&piece, parent_name);
                continue;
            };
            self.admit(&piece, member.name);
            match seen >> member.place {
                0 => {}
                later if later & 1 == 0 => {
                    self.fail(piece.element.finding(Code::TCAP_ELEMENT_ORDER), member.name)
                }
                _ if members.iter().filter(|other| other.place == member.place).count() > 1 => {
                    self.fail(piece.element.tag_finding(Code::TCAP_UNEXPECTED_ELEMENT), parent_name);
                    continue;
                }
                _ => {
                    self.fail(piece.element.finding(Code::BER_DUPLICATE_MEMBER), member.name);
                    continue;
                }
            }
            seen |= 1 << member.place;
            visit(self, &piece, member.name);
        }
        for member in members.iter().filter(|member| member.is_mandatory && seen >> member.place & 1 == 0) {
            self.missing(&cursor, parent, member.name);
        }
    }
}
