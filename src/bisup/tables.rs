//! Tables 3 to 25: which parameters each message takes, and how long they may be.

use core::fmt;
use core::ops::RangeInclusive;

use super::MessageType;
use super::parameter::ParameterName;

/// A set of parameter names.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct ParameterSet([u128; 2]);

impl ParameterSet {
    /// The empty set.
    pub const fn new() -> Self {
        Self([0; 2])
    }

    /// The set of these names.
    pub const fn of(mut names: &[ParameterName]) -> Self {
        let mut set = Self::new();
        while let [name, rest @ ..] = names {
            (set, names) = (set.with(*name), rest);
        }
        set
    }

    #[inline]
    const fn only(name: ParameterName) -> [u128; 2] {
        let bit = 1 << (name.value() & 0x7F);
        if name.value() < 0x80 { [bit, 0] } else { [0, bit] }
    }

    /// The set with `name` in it.
    #[inline]
    #[must_use]
    pub const fn with(self, name: ParameterName) -> Self {
        self.union(Self(Self::only(name)))
    }

    /// The set without `name`.
    #[inline]
    #[must_use]
    pub const fn without(self, name: ParameterName) -> Self {
        let [low, high] = Self::only(name);
        Self([self.0[0] & !low, self.0[1] & !high])
    }

    /// The names that are in either set.
    #[inline]
    #[must_use]
    pub const fn union(self, other: Self) -> Self {
        Self([self.0[0] | other.0[0], self.0[1] | other.0[1]])
    }

    /// Whether `name` is in the set.
    #[inline]
    pub const fn contains(&self, name: ParameterName) -> bool {
        let half = if name.value() < 0x80 { self.0[0] } else { self.0[1] };
        half >> (name.value() & 0x7F) & 1 != 0
    }

    /// Whether the set has no name in it.
    #[inline]
    pub const fn is_empty(&self) -> bool {
        self.0[0] | self.0[1] == 0
    }

    /// The names, in the order of their codes.
    pub fn iter(&self) -> impl Iterator<Item = ParameterName> + Clone + use<> {
        let mut rest = *self;
        core::iter::from_fn(move || {
            let code = match rest.0 {
                [0, 0] => return None,
                [0, high] => 0x80 + high.trailing_zeros(),
                [low, _] => low.trailing_zeros(),
            };
            let name = ParameterName::new(code as u8);
            rest = rest.without(name);
            Some(name)
        })
    }
}

impl FromIterator<ParameterName> for ParameterSet {
    fn from_iter<I: IntoIterator<Item = ParameterName>>(names: I) -> Self {
        names.into_iter().fold(Self::new(), Self::with)
    }
}

impl fmt::Debug for ParameterSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self.iter()).finish()
    }
}

struct Table {
    number: u8,
    messages: &'static [MessageType],
    /// Inferred, since the standard marks no parameter as mandatory.
    needs: &'static [ParameterName],
    takes: ParameterSet,
}

macro_rules! tables {
    ($($number:literal $($message:ident)+: needs $($needed:ident),+ $(; takes $($optional:ident),+)?.)*) => {
        &[$(Table {
            number: $number,
            messages: &[$(MessageType::$message),+],
            needs: &[$(ParameterName::$needed),+],
            takes: ParameterSet::of(&[$(ParameterName::$needed,)+ $($(ParameterName::$optional),+)?]),
        }),*]
    };
}

const TABLES: &[Table] = tables! {
    3 ACM: needs DESTINATION_SIGNALLING_ID;
        takes ACCESS_DELIVERY_INFORMATION, BACKWARD_NARROWBAND_INTERWORKING_INDICATOR,
        CALL_DIVERSION_INFORMATION, CALL_DIVERSION_MAY_OCCUR, CALLED_PARTYS_INDICATORS, CAUSE_INDICATORS,
        CHARGE_INDICATOR, ECHO_CONTROL_INFORMATION, IN_BAND_INFORMATION_INDICATOR, MLPP_USER_INFORMATION,
        NARROWBAND_BEARER_CAPABILITY, NARROWBAND_HIGH_LAYER_COMPATIBILITY, NOTIFICATION, PROGRESS_INDICATOR,
        REDIRECTION_NUMBER, REDIRECTION_NUMBER_RESTRICTION, SEGMENTATION_INDICATOR, USER_TO_USER_INDICATORS,
        USER_TO_USER_INFORMATION.
    4 ANM: needs DESTINATION_SIGNALLING_ID;
        takes AAL_PARAMETERS, ACCESS_DELIVERY_INFORMATION, ADDITIONAL_CONNECTED_NUMBER,
        BACKWARD_NARROWBAND_INTERWORKING_INDICATOR, BROADBAND_LOW_LAYER_INFORMATION, CALL_HISTORY_INFORMATION,
        CHARGE_INDICATOR, CONNECTED_NUMBER, CONNECTED_SUBADDRESS, ECHO_CONTROL_INFORMATION,
        IN_BAND_INFORMATION_INDICATOR, NARROWBAND_BEARER_CAPABILITY, NARROWBAND_HIGH_LAYER_COMPATIBILITY,
        NARROWBAND_LOW_LAYER_COMPATIBILITY, NOTIFICATION, OAM_TRAFFIC_DESCRIPTOR, PROGRESS_INDICATOR,
        REDIRECTION_NUMBER_RESTRICTION, SEGMENTATION_INDICATOR, USER_TO_USER_INDICATORS,
        USER_TO_USER_INFORMATION.
    5 CPG: needs DESTINATION_SIGNALLING_ID;
        takes ACCESS_DELIVERY_INFORMATION, BACKWARD_NARROWBAND_INTERWORKING_INDICATOR,
        CALL_DIVERSION_INFORMATION, CALL_DIVERSION_MAY_OCCUR, CALLED_PARTYS_INDICATORS, CAUSE_INDICATORS,
        CHARGE_INDICATOR, IN_BAND_INFORMATION_INDICATOR, NARROWBAND_BEARER_CAPABILITY,
        NARROWBAND_HIGH_LAYER_COMPATIBILITY, NOTIFICATION, PROGRESS_INDICATOR, REDIRECTION_NUMBER,
        REDIRECTION_NUMBER_RESTRICTION, SEGMENTATION_INDICATOR, USER_TO_USER_INDICATORS,
        USER_TO_USER_INFORMATION.
    6 CFN: needs DESTINATION_SIGNALLING_ID, CAUSE_INDICATORS.
    7 IAM: needs ORIGINATION_SIGNALLING_ID, CALLED_PARTY_NUMBER, ATM_CELL_RATE, BROADBAND_BEARER_CAPABILITY;
        takes AAL_PARAMETERS, ADDITIONAL_CALLING_PARTY_NUMBER, BROADBAND_HIGH_LAYER_INFORMATION,
        BROADBAND_LOW_LAYER_INFORMATION, CALLED_PARTY_SUBADDRESS, CALLING_PARTY_NUMBER,
        CALLING_PARTY_SUBADDRESS, CALLING_PARTYS_CATEGORY, CLOSED_USER_GROUP_INFORMATION,
        CONNECTED_LINE_IDENTITY_REQUEST, CONNECTION_ELEMENT_ID, ECHO_CONTROL_INFORMATION,
        FORWARD_NARROWBAND_INTERWORKING_INDICATOR, LOCATION_NUMBER, MAXIMUM_END_TO_END_TRANSIT_DELAY,
        MLPP_PRECEDENCE, NARROWBAND_BEARER_CAPABILITY, NARROWBAND_HIGH_LAYER_COMPATIBILITY,
        NARROWBAND_LOW_LAYER_COMPATIBILITY, NATIONAL_INTERNATIONAL_CALL_INDICATOR, NOTIFICATION,
        OAM_TRAFFIC_DESCRIPTOR, ORIGINAL_CALLED_NUMBER, ORIGINATION_ISC_POINT_CODE, PROGRESS_INDICATOR,
        PROPAGATION_DELAY_COUNTER, REDIRECTING_NUMBER, REDIRECTION_INFORMATION, SEGMENTATION_INDICATOR,
        TRANSIT_NETWORK_SELECTION, USER_TO_USER_INDICATORS, USER_TO_USER_INFORMATION.
    8 REL: needs DESTINATION_SIGNALLING_ID, CAUSE_INDICATORS;
        takes ACCESS_DELIVERY_INFORMATION, AUTOMATIC_CONGESTION_LEVEL, NOTIFICATION, PROGRESS_INDICATOR,
        REDIRECTION_INFORMATION, REDIRECTION_NUMBER, REDIRECTION_NUMBER_RESTRICTION, SEGMENTATION_INDICATOR,
        USER_TO_USER_INDICATORS, USER_TO_USER_INFORMATION.
    9 RLC: needs DESTINATION_SIGNALLING_ID; takes CAUSE_INDICATORS.
    10 SAM: needs DESTINATION_SIGNALLING_ID, SUBSEQUENT_NUMBER.
    11 USR: needs DESTINATION_SIGNALLING_ID, USER_TO_USER_INFORMATION; takes USER_TO_USER_INDICATORS.
    12 FOT: needs DESTINATION_SIGNALLING_ID.
    13 SUS RES: needs DESTINATION_SIGNALLING_ID, SUSPEND_RESUME_INDICATORS.
    14 BLO RSM UBL: needs ORIGINATION_SIGNALLING_ID, RESOURCE_ID.
    15 BLA RAM UBA: needs DESTINATION_SIGNALLING_ID.
    16 UPT: needs ORIGINATION_SIGNALLING_ID.
    // Table 17 names this parameter, and gives the clause of the origination identifier.
    17 UPA: needs DESTINATION_SIGNALLING_ID.
    18 NRM: needs DESTINATION_SIGNALLING_ID; takes ECHO_CONTROL_INFORMATION.
    19 SGM: needs DESTINATION_SIGNALLING_ID;
        takes ADDITIONAL_CALLING_PARTY_NUMBER, ADDITIONAL_CONNECTED_NUMBER, BROADBAND_HIGH_LAYER_INFORMATION,
        BROADBAND_LOW_LAYER_INFORMATION, CALLED_PARTY_SUBADDRESS, CALLING_PARTY_SUBADDRESS,
        CONNECTED_SUBADDRESS, NARROWBAND_HIGH_LAYER_COMPATIBILITY, NARROWBAND_LOW_LAYER_COMPATIBILITY,
        NOTIFICATION, PROGRESS_INDICATOR, USER_TO_USER_INFORMATION.
    20 IAA: needs DESTINATION_SIGNALLING_ID, ORIGINATION_SIGNALLING_ID; takes CONNECTION_ELEMENT_ID.
    21 IAR: needs DESTINATION_SIGNALLING_ID, CAUSE_INDICATORS; takes AUTOMATIC_CONGESTION_LEVEL.
    22 CCR: needs ORIGINATION_SIGNALLING_ID, RESOURCE_ID.
    23 CCRA: needs DESTINATION_SIGNALLING_ID, ORIGINATION_SIGNALLING_ID.
    24 CCE: needs DESTINATION_SIGNALLING_ID.
    25 CCEA: needs DESTINATION_SIGNALLING_ID, CONSISTENCY_CHECK_RESULT_INFORMATION.
};

/// For each message type, the bit of its table's place in [`TABLES`]; 0 if it has none.
#[allow(clippy::indexing_slicing)] // Runs at compile time.
static BITS: [u32; 256] = {
    let mut bits = [0; 256];
    let mut place = 0;
    while place < TABLES.len() {
        let mut messages = TABLES[place].messages;
        while let [message, rest @ ..] = messages {
            bits[message.value() as usize] = 1 << place;
            messages = rest;
        }
        place += 1;
    }
    bits
};

/// The bit that stands for a message type in [`takers`].
#[inline]
#[allow(clippy::indexing_slicing)] // An octet cannot pass the end of 256 entries.
pub(super) const fn bit(message: MessageType) -> u32 {
    BITS[message.value() as usize]
}

/// The [`bit`] of each message type that takes the parameter.
pub(super) const fn takers(name: ParameterName) -> u32 {
    let (mut takers, mut tables) = (0, TABLES);
    while let [rest @ .., table] = tables {
        takers = takers << 1 | table.takes.contains(name) as u32;
        tables = rest;
    }
    takers
}

impl MessageType {
    #[inline]
    const fn table(self) -> &'static Table {
        const NONE: Table = Table { number: 0, messages: &[], needs: &[], takes: ParameterSet::new() };
        match TABLES.split_at_checked(bit(self).trailing_zeros() as usize) {
            Some((_, [table, ..])) => table,
            _ => &NONE,
        }
    }

    /// The parameters that Q.2763 Tables 3 to 25 list for this type. None, if it is unknown.
    #[inline]
    pub const fn parameters(self) -> ParameterSet {
        self.table().takes
    }

    /// The parameters without which the message cannot do its job.
    ///
    /// **Inferred:** the standard marks none as mandatory.
    #[inline]
    pub const fn needed_parameters(self) -> ParameterSet {
        ParameterSet::of(self.needs())
    }

    #[inline]
    pub(super) const fn needs(self) -> &'static [ParameterName] {
        self.table().needs
    }

    pub(super) const fn table_number(self) -> u8 {
        self.table().number
    }
}

/// Whether the tables let a message hold the parameter more than once.
#[inline]
pub(super) const fn may_repeat(name: ParameterName) -> bool {
    matches!(name, ParameterName::NOTIFICATION)
}

/// The lengths of content that the tables give, where the layout itself allows others.
///
/// A table's "a-b" counts the header and one or two compatibility octets, so it means a - 4 to
/// b - 5 octets of content. Where a table excludes what clause 7 or Q.2931 allows, the bound is wider.
pub(super) const fn advised_lengths(message: MessageType, name: ParameterName) -> RangeInclusive<u16> {
    use ParameterName as P;
    const OPEN: u16 = u16::MAX;
    match name {
        // Wider: a full AAL 1 description takes 18.
        P::AAL_PARAMETERS => 1..=18,
        P::ATM_CELL_RATE => 4..=16,
        P::BROADBAND_BEARER_CAPABILITY => 3..=6,
        P::BROADBAND_HIGH_LAYER_INFORMATION => 1..=12,
        // Wider: the element has two octets after the coding standard.
        P::OAM_TRAFFIC_DESCRIPTOR => 2..=3,
        P::CALLED_PARTY_SUBADDRESS | P::CALLING_PARTY_SUBADDRESS | P::CONNECTED_SUBADDRESS => 3..=22,
        // Wider: the shortest list is one element that is all header.
        P::BROADBAND_LOW_LAYER_INFORMATION
        | P::NARROWBAND_BEARER_CAPABILITY
        | P::NARROWBAND_HIGH_LAYER_COMPATIBILITY
        | P::NARROWBAND_LOW_LAYER_COMPATIBILITY
        | P::PROGRESS_INDICATOR => 5..=OPEN,
        P::CALLED_PARTY_NUMBER | P::REDIRECTION_NUMBER => 3..=10,
        // Wider for the location number, whose address may be "not available".
        P::ADDITIONAL_CALLING_PARTY_NUMBER
        | P::ADDITIONAL_CONNECTED_NUMBER
        | P::CALLING_PARTY_NUMBER
        | P::CONNECTED_NUMBER
        | P::LOCATION_NUMBER
        | P::ORIGINAL_CALLED_NUMBER
        | P::REDIRECTING_NUMBER => 2..=10,
        P::SUBSEQUENT_NUMBER => 2..=9,
        P::TRANSIT_NETWORK_SELECTION => 2..=OPEN,
        // These two carry a cause only to say what was not understood, so it has a diagnostic.
        P::CAUSE_INDICATORS if matches!(message, MessageType::CFN | MessageType::RLC) => 3..=OPEN,
        P::CAUSE_INDICATORS => 2..=OPEN,
        P::NOTIFICATION => 1..=1,
        P::RESOURCE_ID if matches!(message, MessageType::CCR) => 2..=5,
        P::RESOURCE_ID => 3..=5,
        P::USER_TO_USER_INFORMATION => 3..=131,
        _ => 0..=OPEN,
    }
}
