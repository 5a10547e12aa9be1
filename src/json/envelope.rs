//! What stands around a message's value in the JSON: how to encode it, and its time and route.

use std::fmt::Display;

use crate::compose::{Data, Mistake};

use crate::ber::Oid;
use crate::inap::Dialect;
use crate::input::{self, Context, Time};
use crate::{Reading, tcap};

/// A sentence about one node of the JSON.
pub struct Complaint<'d> {
    pub at: &'d Data<'d>,
    pub text: String,
}

impl<'d> Complaint<'d> {
    pub fn new(at: &'d Data<'d>, text: impl Display) -> Self {
        Self { at, text: text.to_string() }
    }
}

impl<'d> From<Mistake<'d>> for Complaint<'d> {
    fn from(mistake: Mistake<'d>) -> Self {
        Self::new(mistake.at(), mistake)
    }
}

/// One end of a `route`.
#[derive(Clone, Copy, Debug, Default)]
pub struct Address<'d> {
    pub point_code: Option<u32>,
    pub subsystem: Option<u8>,
    pub global_title: Option<&'d str>,
}

/// A line as `decode` writes it, or a value that stands alone. Keys that are not needed are passed over.
#[derive(Clone, Copy, Debug)]
pub struct Envelope<'d> {
    pub root: &'d Data<'d>,
    /// The same as `root`, or `None` for a value that stands alone.
    keys: Option<&'d Data<'d>>,
    value: &'d Data<'d>,
}

impl<'d> Envelope<'d> {
    pub fn new(root: &'d Data<'d>, has_type: bool) -> Result<Self, Complaint<'d>> {
        // A bare value may have a member called `value` too.
        let has = |key| root.get(key).is_some();
        let is_wrapped = if has_type {
            has("value") && (has("protocol") || has("dialect"))
        } else {
            has("value") || has("protocol")
        };
        if !is_wrapped {
            return Ok(Self { root, keys: None, value: root });
        }
        let missing = || Complaint::new(root, "\"value\" is missing, so there is nothing to encode");
        Ok(Self { root, keys: Some(root), value: root.get("value").ok_or_else(missing)? })
    }

    fn get(&self, key: &str) -> Option<&'d Data<'d>> {
        self.keys?.get(key).filter(|data| **data != Data::Null)
    }

    /// Encodes the value into `buffer`. The options hold where the JSON does not say.
    pub fn compose(
        &self,
        type_name: Option<&str>,
        dialect: Option<Dialect>,
        buffer: &mut [u8],
    ) -> Result<(Reading, usize), Complaint<'d>> {
        let named =
            self.get("dialect").map(|at| choice(at, Dialect::ALL.iter().map(|&one| (one.name(), one))));
        let named = named.transpose()?;
        let type_name = self.get("type").map(text).transpose()?.or(type_name);
        let protocol = match self.get("protocol") {
            Some(at) => choice(at, ["bisup", "tcap", "inap"].into_iter().map(|name| (name, name)))?,
            None if type_name.is_some() => "inap",
            None if self.looks_like_tcap() => "tcap",
            None => "bisup",
        };
        let mut attempt =
            |reading: Reading| reading.compose(self.value, buffer).map(|octets| (reading, octets.len()));
        let reading = match (protocol, type_name) {
            ("bisup", _) => Reading::Bisup,
            ("inap", Some(name)) => input::find_type(name, named.or(dialect))
                .map_err(|text| Complaint::new(self.get("type").unwrap_or(self.root), text))?,
            ("inap", None) => {
                return Err(Complaint::new(self.root, "a bare INAP value needs \"type\" or --type"));
            }
            // `decode` names the dialect whenever it used one, and `null` says that there is none.
            _ if self.keys.is_some_and(|keys| keys.get("dialect").or(keys.get("valid")).is_some()) => {
                Reading::Tcap(named)
            }
            _ => match (dialect, self.context()) {
                (Some(dialect), _) | (None, Context::Inap(dialect)) => Reading::Tcap(Some(dialect)),
                (None, Context::Other) => Reading::Tcap(None),
                (None, Context::Unknown) => match attempt(Reading::Tcap(Some(Dialect::Cs3))) {
                    Ok(done) => return Ok(done),
                    Err(mistake) => return attempt(Reading::Tcap(None)).map_err(|_| mistake.into()),
                },
            },
        };
        Ok(attempt(reading)?)
    }

    /// The context that the value of a TCAP message names.
    fn context(&self) -> Context {
        match self.value.get("dialogue").and_then(|dialogue| dialogue.get("application_context")) {
            Some(Data::Text(dotted)) => Context::of(Oid::from_dotted(dotted, &mut [0; 128]).ok()),
            _ => Context::Unknown,
        }
    }

    fn looks_like_tcap(&self) -> bool {
        ["otid", "dtid", "dialogue", "components"].iter().any(|key| self.value.get(key).is_some())
            || matches!(self.value.get("type"), Some(Data::Text(name)) if (0..=u8::MAX).any(|tag| tcap::MessageType::new(tag).name() == Some(*name)))
    }

    /// Whether `decode` found an error, so that the value is only what could be read.
    pub fn had_error(&self) -> bool {
        let Some(Data::List(findings)) = self.get("findings") else { return false };
        findings.iter().any(|finding| finding.get("severity") == Some(&Data::Text("error")))
    }

    pub fn time(&self) -> Result<Option<Time>, Complaint<'d>> {
        let parse = |at| {
            Time::parse(text(at)?)
                .ok_or_else(|| Complaint::new(at, "expected a time like 2026-03-01T09:30:00.25Z"))
        };
        self.get("time").map(parse).transpose()
    }

    /// The `calling` or the `called` end of the route.
    pub fn address(&self, end: &str) -> Result<Address<'d>, Complaint<'d>> {
        let get = |key| self.get("route")?.get(end)?.get(key);
        Ok(Address {
            point_code: get("point_code").map(number).transpose()?,
            subsystem: get("subsystem").map(number).transpose()?,
            global_title: get("global_title").map(digits).transpose()?,
        })
    }
}

fn text<'d>(at: &'d Data<'d>) -> Result<&'d str, Complaint<'d>> {
    if let Data::Text(text) = at { Ok(text) } else { Err(Complaint::new(at, "expected a string")) }
}

fn digits<'d>(at: &'d Data<'d>) -> Result<&'d str, Complaint<'d>> {
    let is_digits = |text: &&str| text.len() <= 64 && text.bytes().all(|byte| byte.is_ascii_hexdigit());
    Some(text(at)?).filter(is_digits).ok_or_else(|| Complaint::new(at, "expected up to 64 digits"))
}

fn number<'d, T: TryFrom<i64>>(at: &'d Data<'d>) -> Result<T, Complaint<'d>> {
    let number = if let Data::Integer(number) = at { T::try_from(*number).ok() } else { None };
    number.ok_or_else(|| {
        Complaint::new(at, format_args!("expected a whole number of up to {} bits", 8 * size_of::<T>()))
    })
}

fn choice<'d, T>(
    at: &'d Data<'d>,
    choices: impl Iterator<Item = (&'static str, T)> + Clone,
) -> Result<T, Complaint<'d>> {
    let given = text(at)?;
    let found = choices.clone().find(|(name, _)| *name == given).map(|(_, value)| value);
    found.ok_or_else(|| Complaint::new(at, input::unknown("name", given, choices.map(|(name, _)| name))))
}
