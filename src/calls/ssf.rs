//! The SSF's state and its armed events, as an observer would picture them. No rule rests on this.

use std::fmt;

use super::history::{Act, Kind, Leg, Mode, event, outstanding};
use super::record::{Flag, Record};

/// The state of the SSF's machine for a call.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum State {
    /// It has no relationship with the SCF.
    Idle,
    /// Waiting for instructions.
    Waiting,
    /// Waiting for the end of user interaction.
    Interaction,
    /// Waiting for the end of a temporary connection.
    TemporaryConnection,
    /// The call goes on, with an event armed or a report to come.
    Monitoring,
}

impl State {
    /// A word or two for people, such as `waiting`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Idle => "idle",
            Self::Waiting => "waiting",
            Self::Interaction => "user interaction",
            Self::TemporaryConnection => "temporary connection",
            Self::Monitoring => "monitoring",
        }
    }
}

impl fmt::Display for State {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// An armed event. `Display` gives `oAnswer(2,N)`: its leg if that was named, and R for a request or N for a notification.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Armed {
    /// The value of `EventTypeBCSM`.
    pub event: u8,
    /// Its name in the dialect.
    pub name: Option<&'static str>,
    /// The leg, if the arming named one.
    pub leg: Option<u8>,
    /// Whether it suspends the call.
    pub interrupts: bool,
    repeats: bool,
}

impl fmt::Display for Armed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.name {
            Some(name) => write!(f, "{name}(")?,
            None => write!(f, "event {}(", self.event)?,
        }
        self.leg.map_or(Ok(()), |leg| write!(f, "{leg},"))?;
        f.write_str(if self.interrupts { "R)" } else { "N)" })
    }
}

/// The SSF as the messages so far leave it. With several call segments, the state is that of the latest to change.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Ssf {
    /// Its state.
    pub state: State,
    /// Its armed events, in the order of their arming.
    pub armed: Vec<Armed>,
}

impl Ssf {
    pub(super) fn of(record: &Record) -> Option<Self> {
        let is_call_control = |kind| matches!(kind, Kind::Initial | Kind::DetectionPoint | Kind::Attempt);
        if record.has(Flag::TooLong) || !record.history.iter().any(|deed| deed.act.is(is_call_control)) {
            return None;
        }
        let mut ssf = Self { state: State::Monitoring, armed: Vec::new() };
        let (mut before_interaction, mut has_requests) = (State::Waiting, false);
        for deed in &record.history {
            match deed.act {
                Act::Close | Act::Release => return Some(Self { state: State::Idle, armed: Vec::new() }),
                Act::Arm { event, leg, mode, repeats } => {
                    ssf.armed.retain(|armed| !armed.is(event, leg));
                    let (name, leg) = (record.event_name(event), (leg != Leg::UNNAMED).then_some(leg.0));
                    let armed = Armed { event, name, leg, interrupts: mode == Mode::Request, repeats };
                    ssf.armed.extend(deed.act.arms().then_some(armed));
                }
                Act::Event { event, leg, .. } => ssf.armed.retain(|armed| armed.outlives(event, leg)),
                Act::CancelAll => (ssf.armed, has_requests) = (Vec::new(), false),
                Act::Invoke { kind, .. } => match kind {
                    Kind::Routing | Kind::Resumption => ssf.state = State::Monitoring,
                    Kind::Resource | Kind::TemporaryConnection => {
                        before_interaction =
                            if ssf.state == State::Monitoring { ssf.state } else { State::Waiting };
                        ssf.state = if kind == Kind::Resource {
                            State::Interaction
                        } else {
                            State::TemporaryConnection
                        };
                    }
                    Kind::Disconnection => ssf.state = before_interaction,
                    Kind::Leg | Kind::Attempt => ssf.state = State::Waiting,
                    Kind::ChargingEvents | Kind::OtherRequest => has_requests = true,
                    _ => {}
                },
                _ => {}
            }
            if deed.act.suspends() {
                ssf.state = State::Waiting;
            }
        }
        if ssf.state == State::Monitoring
            && ssf.armed.is_empty()
            && !has_requests
            && outstanding(&record.history).is_none()
        {
            ssf.state = State::Idle;
        }
        Some(ssf)
    }
}

impl Armed {
    fn is(&self, event: u8, leg: Leg) -> bool {
        self.event == event && leg.may_be(Leg(self.leg.unwrap_or(0)))
    }

    /// Whether it is still armed after a report, which also disarms what can no longer happen.
    fn outlives(&self, event: u8, leg: Leg) -> bool {
        let is_setup = event::is_of_called_party(self.event);
        let is_on_leg = |leg: Leg| self.leg.map_or(is_setup && leg != Leg::CALLER, |own| own == leg.0);
        let is_gone = match event {
            event::O_ANSWER | event::T_ANSWER => is_setup && leg.may_be(Leg(self.leg.unwrap_or(0))),
            _ if event::ABANDONS.contains(&event) => true,
            _ if event::is_failure(event) && leg == Leg::UNNAMED => is_on_leg(Leg::CALLED),
            _ => (event::is_failure(event) || event::is_hang_up(event)) && is_on_leg(leg),
        };
        !is_gone && (self.repeats || !self.is(event, leg))
    }
}

impl Record {
    pub(super) fn event_name(&self, event: u8) -> Option<&'static str> {
        self.dialect?.find_type("EventTypeBCSM")?.value_name(event.into())
    }
}
