//! User-to-user signalling: asking for it, and the information itself.

use core::fmt;

use super::layout::put_fields;
use crate::compose::{Data, Outcome};
use crate::encode::Writer;
use crate::format::{CodeTable, Format, Subfield, Subfields, code_point, exactly};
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
    pub struct UserToUserIndicators([u8; 1]) shows requests, responses, network_discard
}

impl UserToUserIndicators<'_> {
    /// Whether this is a request or a response.
    #[inline]
    pub fn indicator_type(&self) -> UserToUserType {
        UserToUserType::new(TYPE.get_u8(self.0))
    }

    /// How services 1, 2 and 3 are asked for, if this is a request.
    #[inline]
    pub fn requests(&self) -> Option<[ServiceRequest; 3]> {
        (!TYPE.is_set(self.0)).then(|| ASKED.map(|service| ServiceRequest::new(service.get_u8(self.0))))
    }

    /// The answers for services 1, 2 and 3, if this is a response.
    #[inline]
    pub fn responses(&self) -> Option<[ServiceResponse; 3]> {
        TYPE.is_set(self.0).then(|| ANSWERED.map(|service| ServiceResponse::new(service.get_u8(self.0))))
    }

    /// Whether the network has discarded user-to-user information.
    #[inline]
    pub fn network_discard(&self) -> bool {
        NETWORK_DISCARD.is_set(self.0)
    }

    fn fields(&self) -> Subfields {
        if TYPE.is_set(self.0) { RESPONSE } else { REQUEST }
    }
}

impl<'a> Format<'a> for UserToUserIndicators<'a> {
    const NAME: &'static str = own_name!();

    #[inline]
    fn from_content(content: &'a [u8]) -> Result<Self, Error> {
        exactly(Self::NAME, content).map(Self)
    }

    fn visit<V: Visitor + ?Sized>(&self, base: usize, visitor: &mut V) {
        self.fields().visit(self.0, base, visitor);
        if self.indicator_type() == UserToUserType::REQUEST && self.network_discard() {
            visitor.finding(Finding::new(Code::BISUP_DISCARD_IN_REQUEST, base));
        }
    }

    fn compose<'d>(fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
        fields.record(REQUEST.names())?;
        let layout = UserToUserIndicators(&Subfields(&[TYPE]).compose(fields)?).fields();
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
    indicator_type: UserToUserType,
    services: [u8; 3],
    network_discard: bool,
}

builds!(UserToUserIndicatorsBuilder => UserToUserIndicators);

impl UserToUserIndicatorsBuilder {
    /// A request for services 1, 2 and 3.
    #[inline]
    pub fn request(services: [ServiceRequest; 3]) -> Self {
        Self {
            indicator_type: UserToUserType::REQUEST,
            services: services.map(u8::from),
            network_discard: false,
        }
    }

    /// A response for services 1, 2 and 3.
    #[inline]
    pub fn response(services: [ServiceResponse; 3]) -> Self {
        Self {
            indicator_type: UserToUserType::RESPONSE,
            services: services.map(u8::from),
            network_discard: false,
        }
    }

    /// Sets whether the network has discarded user-to-user information. Only a response should.
    #[inline]
    pub const fn network_discard(self, network_discard: bool) -> Self {
        Self { network_discard, ..self }
    }
}

impl Encode for UserToUserIndicatorsBuilder {
    #[inline]
    fn write(&self, writer: &mut Writer<'_>) {
        let [one, two, three] = self.services.map(u32::from);
        let fields = [
            (&NETWORK_DISCARD, self.network_discard.into()),
            (&ASKED[2], three),
            (&ASKED[1], two),
            (&ASKED[0], one),
            (&TYPE, self.indicator_type.value().into()),
        ];
        put_fields([0], fields, writer);
    }
}
