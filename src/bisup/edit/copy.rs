//! Copying a message with changes.

use super::Change;
use super::change::Kind;
use super::write::{Runs, write_message};
use crate::Encode;
use crate::bisup::{Frame, Message, Parameter, ParameterName, ParameterSet};
use crate::encode::Writer;

/// A message with some changes. [`Encode`] writes it, and copies each untouched run of parameters whole.
///
/// ```
/// use ss7wire::Encode;
/// use ss7wire::bisup::edit::{Change, Edit};
/// use ss7wire::bisup::parameter::DestinationSignallingId;
/// use ss7wire::bisup::{Message, ParameterName};
///
/// let anm = Message::parse(&[0x09, 0, 14, 0x80, 0x03, 0, 5, 0x82, 0, 0, 0, 7, 0x19, 0, 2, 0x80, 1])?;
/// let id = DestinationSignallingId::builder(42);
/// let changes = [Change::replace(&id), Change::remove(ParameterName::CHARGE_INDICATOR)];
/// assert_eq!(Edit::new(anm, &changes).encode(&mut [0; 32])?, [0x09, 0, 9, 0x80, 0x03, 0, 5, 0x82, 0, 0, 0, 42]);
/// # Ok::<(), ss7wire::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Edit<'a> {
    frame: Frame<'a>,
    changes: &'a [Change<'a>],
    is_well_formed: bool,
}

impl<'a> Edit<'a> {
    /// `message` with these changes.
    #[inline]
    pub const fn new(message: Message<'a>, changes: &'a [Change<'a>]) -> Self {
        Self { frame: message.frame(), changes, is_well_formed: true }
    }

    /// The same for a message that may hold malformed parameters. Encoding fails if the changes leave
    /// one in, with its offset in `frame`.
    #[inline]
    pub const fn of_frame(frame: Frame<'a>, changes: &'a [Change<'a>]) -> Self {
        Self { frame, changes, is_well_formed: false }
    }
}

impl Encode for Edit<'_> {
    fn write(&self, writer: &mut Writer<'_>) {
        write_edited(self.frame, self.changes, self.is_well_formed, writer, |_| true);
    }
}

/// Writes `frame` with only the parameters that `is_kept` takes, and with `changes` made to those.
/// Unless they are known to be well formed, the parameters that are copied are checked.
pub(in crate::bisup) fn write_edited<'a>(
    frame: Frame<'a>,
    changes: &[Change<'_>],
    is_well_formed: bool,
    writer: &mut Writer<'_>,
    is_kept: impl Fn(Parameter<'a>) -> bool,
) {
    let in_place = || changes.iter().filter(|change| !matches!(change.kind, Kind::Add(_)));
    let last_for = |name: ParameterName| in_place().rfind(|change| change.name == name);
    let touched: ParameterSet = in_place().map(|change| change.name).collect();

    write_message(writer, |writer| {
        let (mut runs, mut met) = (Runs::with_header(frame), ParameterSet::new());
        for parameter in frame.parameters() {
            let name = parameter.name();
            if !is_kept(parameter) {
                runs.skip(parameter, writer);
            } else if touched.contains(name) {
                runs.skip(parameter, writer);
                match (!met.contains(name))
                    .then(|| last_for(name))
                    .flatten()
                    .map(|change| (change, change.kind))
                {
                    Some((change, Kind::Replace)) => change.write(parameter.compatibility(), writer),
                    Some((change, Kind::Set(compatibility))) => change.write(compatibility, writer),
                    _ => {}
                }
                met = met.with(name);
            } else if !is_well_formed && let Err(error) = parameter.validate() {
                writer.fail(error);
            }
        }
        runs.finish(writer);

        for change in changes {
            let counts = || last_for(change.name).is_some_and(|last| core::ptr::eq(last, change));
            match change.kind {
                Kind::Add(compatibility) => change.write(compatibility, writer),
                Kind::Set(compatibility) if !met.contains(change.name) && counts() => {
                    change.write(compatibility, writer)
                }
                _ => {}
            }
        }
    });
}
