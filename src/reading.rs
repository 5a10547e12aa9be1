//! One entry to every protocol, for code that learns at run time what it is reading.

use crate::compose::{Data, Mistake};
use crate::inap::{ContextsOnly, Dialect, Type};
use crate::inspect::Visitor;
use crate::{bisup, tcap};

/// What some octets are read as.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Reading {
    /// A B-ISUP message, from its type on.
    Bisup,
    /// A TCAP message. Without a dialect, its arguments stay raw.
    Tcap(Option<Dialect>),
    /// One BER value of a dialect's type, with no TCAP around it.
    Bare(Dialect, Type),
    /// TCAP components with no message around them.
    Component(Dialect),
}

impl Reading {
    /// A bare value of the type `name`, in any letter case: in `dialect`, or else in the first of
    /// [`Dialect::by_preference`] that has it.
    pub fn of_type(name: &str, dialect: Option<Dialect>) -> Option<Self> {
        let find = |dialect: Dialect| {
            let loosely = || dialect.types().find(|one| one.name().eq_ignore_ascii_case(name));
            dialect.find_type(name).or_else(loosely).map(|bare| Self::Bare(dialect, bare))
        };
        dialect.map_or_else(|| Dialect::by_preference().find_map(find), find)
    }

    /// `"bisup"`, `"tcap"` or `"inap"`, as in the JSON.
    pub fn protocol(self) -> &'static str {
        match self {
            Self::Bisup => "bisup",
            Self::Tcap(_) => "tcap",
            Self::Bare(..) => "inap",
            Self::Component(_) => "tcap",
        }
    }

    /// The dialect, if there is one.
    pub fn dialect(self) -> Option<Dialect> {
        match self {
            Self::Bisup => None,
            Self::Tcap(dialect) => dialect.map(Dialect::base),
            Self::Bare(dialect, _) => Some(dialect),
            Self::Component(dialect) => Some(dialect),
        }
    }

    /// The reading with the phase that `octets` tell, if its dialect is `camel`. See [`Dialect::narrowed`].
    #[must_use]
    pub fn narrowed(self, octets: &[u8]) -> Self {
        match self {
            Self::Bisup | Self::Tcap(None) | Self::Component(_) => self,
            Self::Tcap(Some(dialect)) => Self::Tcap(Some(dialect.narrowed(octets))),
            Self::Bare(dialect, bare) => {
                let (dialect, bare) = dialect.narrowed_for(bare, octets);
                Self::Bare(dialect, bare)
            }
        }
    }

    /// Tells `visitor` of every field and finding in `octets`, valid or not.
    pub fn inspect<V: Visitor + ?Sized>(self, octets: &[u8], visitor: &mut V) {
        match self {
            Self::Bisup => bisup::inspect(octets, visitor),
            Self::Tcap(None) => tcap::inspect(octets, visitor),
            Self::Tcap(Some(dialect)) => dialect.inspect(octets, visitor),
            Self::Bare(_, bare) => bare.inspect(octets, visitor),
            Self::Component(dialect) => tcap::inspect_components(octets, &dialect.application(), visitor),
        }
    }

    /// Writes the message that `data` describes.
    ///
    /// # Errors
    /// If that is not such a message, or the buffer is too short.
    pub fn compose<'d, 'b>(self, data: &'d Data<'d>, buffer: &'b mut [u8]) -> Result<&'b [u8], Mistake<'d>> {
        match self {
            Self::Bisup => bisup::compose(data, buffer),
            Self::Tcap(None) => tcap::compose_with(data, &ContextsOnly, buffer),
            Self::Tcap(Some(dialect)) => dialect.compose(data, buffer),
            Self::Bare(_, bare) => bare.compose(data, buffer),
            Self::Component(dialect) => tcap::compose_components(data, &dialect.application(), buffer),
        }
    }
}

impl Dialect {
    /// The dialects in this build, starting with CS-3, which reads INAP whose context is not known.
    pub fn by_preference() -> impl Iterator<Item = Self> + Clone {
        let first = Self::assumable().next();
        first.into_iter().chain(Self::ALL.iter().copied().filter(move |&other| Some(other) != first))
    }
}
