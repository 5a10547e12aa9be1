//! User-to-user signalling: asking for it, and the information itself.

use core::fmt;

use super::EncodeParameter;
use super::continuation::{self, EXTENSION, EXTENSION_OCTETS};
use crate::common::CodingStandard;
use crate::compose::{Data, Outcome};
use crate::encode::Writer;
use crate::format::{
    CodeTable, Format, Head, Subfield, Subfields, accessors, at_least, code_point, compose_octets, exactly,
    view, visit_octets,
};
use crate::inspect::Visitor;
use crate::{Code, Encode, Error, Finding};

code_point! {
    /// Whether [`UserToUserIndicators`] ask for services or answer.
    pub struct UserToUserType(u8) {
        REQUEST = 0 => "request",
        RESPONSE = 1 => "response",
    }
}

code_point! {
    /// How a user-to-user service is asked for.
    pub struct ServiceRequest(u8) {
        NO_INFORMATION = 0 => "no_information",
        NOT_ESSENTIAL = 2 => "not_essential",
        ESSENTIAL = 3 => "essential",
    }
}

code_point! {
    /// The answer to a request for a user-to-user service.
    pub struct ServiceResponse(u8) {
        NO_INFORMATION = 0 => "no_information",
        NOT_PROVIDED = 1 => "not_provided",
        PROVIDED = 2 => "provided",
    }
}

const TYPE: Subfield = Subfield::code("type", 0, 0x01, &UserToUserType::TABLE);
const NETWORK_DISCARD: Subfield = Subfield::flag("network_discard", 0, 0x80);

const fn services(table: &'static CodeTable) -> [Subfield; 3] {
    [
        Subfield::code("service_1", 0, 0x06, table),
        Subfield::code("service_2", 0, 0x18, table),
        Subfield::code("service_3", 0, 0x60, table),
    ]
}

const ASKED: [Subfield; 3] = services(&ServiceRequest::TABLE);
const ANSWERED: [Subfield; 3] = services(&ServiceResponse::TABLE);
const REQUEST: Subfields = Subfields(&[NETWORK_DISCARD, ASKED[2], ASKED[1], ASKED[0], TYPE]);
const RESPONSE: Subfields = Subfields(&[NETWORK_DISCARD, ANSWERED[2], ANSWERED[1], ANSWERED[0], TYPE]);

view! {
    /// User-to-user indicators (Q.2763 7.57). What a service's code means depends on the type.
    ///
    /// ```text
    /// 1  network discard (8), service 3 (7-6), service 2 (5-4), service 1 (3-2), type (1)
    /// ```
    pub struct UserToUserIndicators;
}

accessors! {
    UserToUserIndicators, UserToUserIndicatorsBuilder;
    /// Whether the network has discarded user-to-user information. Only a response should say so.
    network_discard: bool = NETWORK_DISCARD;
}

impl UserToUserIndicators<'_> {
    /// Whether this is a request or a response.
    #[inline]
    pub fn indicator_type(&self) -> UserToUserType {
        UserToUserType::new(TYPE.get_u8(self.content))
    }

    /// How services 1, 2 and 3 are asked for, if this is a request.
    #[inline]
    pub fn requests(&self) -> Option<[ServiceRequest; 3]> {
        (!TYPE.is_set(self.content))
            .then(|| ASKED.map(|service| ServiceRequest::new(service.get_u8(self.content))))
    }

    /// The answers for services 1, 2 and 3, if this is a response.
    #[inline]
    pub fn responses(&self) -> Option<[ServiceResponse; 3]> {
        TYPE.is_set(self.content)
            .then(|| ANSWERED.map(|service| ServiceResponse::new(service.get_u8(self.content))))
    }

    /// A builder for a request that asks for nothing yet.
    #[inline]
    pub fn builder() -> UserToUserIndicatorsBuilder {
        UserToUserIndicatorsBuilder { head: Head::copied(&[]) }
    }

    /// A builder that starts from these octets.
    #[inline]
    pub fn to_builder(self) -> UserToUserIndicatorsBuilder {
        UserToUserIndicatorsBuilder { head: Head::copied(self.content) }
    }

    fn fields(&self) -> Subfields {
        if TYPE.is_set(self.content) { RESPONSE } else { REQUEST }
    }
}

impl<'a> Format<'a> for UserToUserIndicators<'a> {
    const NAME: &'static str = Self::PARAMETER.label();

    #[inline]
    fn from_content(content: &'a [u8]) -> Result<Self, Error> {
        exactly::<1>(Self::NAME, content).map(|_| Self { content })
    }

    fn visit<V: Visitor + ?Sized>(&self, base: usize, visitor: &mut V) {
        self.fields().visit(self.content, base, visitor);
        if self.indicator_type() == UserToUserType::REQUEST && self.network_discard() {
            visitor.finding(Finding::new(Code::BISUP_DISCARD_IN_REQUEST, base));
        }
    }

    fn compose<'d>(fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
        fields.record(REQUEST.names())?;
        let layout = UserToUserIndicators { content: &Subfields(&[TYPE]).compose::<1>(fields)? }.fields();
        layout.compose::<1>(fields).map(|content| writer.put_array(content))
    }

    fn describe(f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "  In a request:\n{REQUEST}  In a response:\n{RESPONSE}")
    }

    #[cfg(feature = "arbitrary")]
    fn generate(source: &mut arbitrary::Unstructured<'_>, writer: &mut Writer<'_>) -> arbitrary::Result<()> {
        let content = match source.arbitrary()? {
            true => RESPONSE.generate::<1>(source)?.map(|octet| octet | UserToUserType::RESPONSE.value()),
            false => Subfields(&ASKED).generate(source)?,
        };
        writer.put_array(content);
        Ok(())
    }
}

/// Builds the content of [`UserToUserIndicators`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct UserToUserIndicatorsBuilder {
    head: Head<1>,
}

impl UserToUserIndicatorsBuilder {
    /// Makes this a request for services 1, 2 and 3.
    #[inline]
    pub fn requests(self, services: [ServiceRequest; 3]) -> Self {
        self.services(UserToUserType::REQUEST, services.map(u8::from))
    }

    /// Makes this a response for services 1, 2 and 3.
    #[inline]
    pub fn responses(self, services: [ServiceResponse; 3]) -> Self {
        self.services(UserToUserType::RESPONSE, services.map(u8::from))
    }

    #[inline]
    fn services(mut self, indicator_type: UserToUserType, codes: [u8; 3]) -> Self {
        self.head.set(&TYPE, indicator_type);
        ASKED.iter().zip(codes).for_each(|(service, code)| self.head.set(service, code));
        self
    }
}

impl Encode for UserToUserIndicatorsBuilder {
    #[inline]
    fn write(&self, writer: &mut Writer<'_>) {
        self.head.write(writer);
    }
}

const MORE_DATA: Subfield = Subfield::flag("more_data", 0, 0x01);
const CODING_STANDARD: Subfield = Subfield::code("coding_standard", 1, 0x60, &CodingStandard::TABLE);
const SPARE: Subfield = Subfield::spare("spare", 0, 0x7E);
const EXTENSION_2: Subfield = Subfield::extension("extension_2", 1);
const SPARE_2: Subfield = Subfield::spare("spare_2", 1, 0x1F);
const INFORMATION_HEAD: Subfields =
    Subfields(&[EXTENSION, SPARE, MORE_DATA, EXTENSION_2, CODING_STANDARD, SPARE_2]);
const INFORMATION: &str = "information";

view! {
    /// User-to-user information (Q.2763 7.58).
    ///
    /// ```text
    /// 1     ext. (8), spare (7-2), more data (1)
    /// 2     ext. (8), coding standard (7-6), spare (5-1)
    /// 3...  1 to 129 octets of information
    /// ```
    ///
    /// Extension octets after octet 1 are passed over, if they leave octet 2 and some information.
    ///
    /// **Inferred:** the figure is lost, so the fields' places in their octets are a best guess.
    #[doc(alias = "UUI")]
    pub struct UserToUserInformation;
}

accessors! {
    UserToUserInformation, UserToUserInformationBuilder<'_>;
    /// Whether more of the same block of information follows. The default is `false`.
    more_data: bool = MORE_DATA;
}

impl<'a> UserToUserInformation<'a> {
    /// Octets 1a, 1b and so on.
    #[inline]
    fn continuation(&self) -> &'a [u8] {
        let more = continuation::of(self.content);
        if more.len() + 2 < self.content.len() { more } else { &[] }
    }

    /// The content, moved on so that octet 2 is the second.
    #[inline]
    fn shifted(&self) -> &'a [u8] {
        self.content.get(self.continuation().len()..).unwrap_or_default()
    }

    /// Whose standard the information follows. The default is the ITU-T's.
    #[inline]
    pub fn coding_standard(&self) -> CodingStandard {
        CodingStandard::new(CODING_STANDARD.get_u8(self.shifted()))
    }

    /// The users' own octets, which the network does not read.
    #[inline]
    pub fn information(&self) -> &'a [u8] {
        self.shifted().get(2..).unwrap_or_default()
    }

    /// A builder for this information.
    #[inline]
    pub fn builder(information: &'a [u8]) -> UserToUserInformationBuilder<'a> {
        UserToUserInformationBuilder {
            head: const { Head::new(INFORMATION_HEAD) },
            continuation: &[],
            information,
        }
    }

    /// A builder that starts from these octets.
    #[inline]
    pub fn to_builder(self) -> UserToUserInformationBuilder<'a> {
        let [first, second] =
            [self.content.first(), self.shifted().get(1)].map(|octet| octet.copied().unwrap_or(0));
        let head = Head::copied(&[first, second]);
        UserToUserInformationBuilder {
            head,
            continuation: self.continuation(),
            information: self.information(),
        }
    }
}

impl<'a> Format<'a> for UserToUserInformation<'a> {
    const NAME: &'static str = Self::PARAMETER.label();

    #[inline]
    fn from_content(content: &'a [u8]) -> Result<Self, Error> {
        at_least(Self::NAME, content, 2).map(|()| Self { content })
    }

    fn visit<V: Visitor + ?Sized>(&self, base: usize, visitor: &mut V) {
        let more = self.continuation();
        continuation::visit(self.content, more, base, visitor, |visitor| {
            Subfields(&[SPARE, MORE_DATA]).visit(self.content, base, visitor);
        });
        Subfields(&[EXTENSION_2, CODING_STANDARD, SPARE_2]).visit(self.shifted(), base + more.len(), visitor);
        visit_octets(INFORMATION, self.information(), base + more.len() + 2, visitor);
    }

    fn compose<'d>(fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
        fields.record(INFORMATION_HEAD.names().chain([EXTENSION_OCTETS, INFORMATION]))?;
        let [first, second] = INFORMATION_HEAD.compose::<2>(fields)?;
        continuation::compose(first, fields, writer)?;
        writer.put_u8(second);
        compose_octets(fields, INFORMATION, writer)
    }

    fn describe(f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{INFORMATION_HEAD}  from octet 3       {INFORMATION}: 1 to 129 octets")
    }

    #[cfg(feature = "arbitrary")]
    fn generate(source: &mut arbitrary::Unstructured<'_>, writer: &mut Writer<'_>) -> arbitrary::Result<()> {
        writer.put_array(INFORMATION_HEAD.generate::<2>(source)?);
        crate::format::generate_octets(source, 1, 129, writer)
    }
}

/// Builds the content of [`UserToUserInformation`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct UserToUserInformationBuilder<'a> {
    head: Head<2>,
    continuation: &'a [u8],
    information: &'a [u8],
}

impl<'a> UserToUserInformationBuilder<'a> {
    /// Sets [`UserToUserInformation::coding_standard`].
    #[inline]
    pub fn coding_standard(mut self, coding_standard: CodingStandard) -> Self {
        self.head.set(&CODING_STANDARD, coding_standard);
        self
    }

    /// Sets [`UserToUserInformation::information`].
    #[inline]
    pub fn information(self, information: &'a [u8]) -> Self {
        Self { information, ..self }
    }
}

impl Encode for UserToUserInformationBuilder<'_> {
    #[inline]
    fn write(&self, writer: &mut Writer<'_>) {
        let [_, second] = self.head.octets;
        self.head.write_first(1, writer);
        writer.put(self.continuation);
        writer.put_u8(second);
        writer.put(self.information);
    }
}
