//! What stands around a message's value in the JSON: how to encode it, and its time.

use super::complaint::{Complaint, Outcome, check_keys, choice, member, text};
use super::line::KEYS;
use crate::compose::{Data, Mistake};
use crate::inap::{self, Dialect};
use crate::input::{self, Context, Options, Time};
use crate::{Reading, tcap};

/// A line as `decode` writes it, or a value that stands alone.
#[derive(Clone, Copy, Debug)]
pub struct Envelope<'d> {
    pub root: &'d Data<'d>,
    /// The same as `root`, or `None` for a value that stands alone.
    pub keys: Option<&'d Data<'d>>,
    value: &'d Data<'d>,
}

impl<'d> Envelope<'d> {
    pub fn new(root: &'d Data<'d>, has_type: bool, warnings: &mut Vec<Complaint<'d>>) -> Outcome<'d, Self> {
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
        check_keys(root, KEYS, warnings)?;
        let missing = || Complaint::new(root, "\"value\" is missing, so there is nothing to encode");
        Ok(Self { root, keys: Some(root), value: root.get("value").ok_or_else(missing)? })
    }

    pub fn get(&self, key: &str) -> Option<&'d Data<'d>> {
        member(self.keys, key)
    }

    /// Encodes the value into `buffer`. The options hold where the JSON does not say.
    pub fn compose(
        &self,
        type_name: Option<&str>,
        options: &Options,
        buffer: &mut [u8],
        warnings: &mut Vec<Complaint<'d>>,
    ) -> Outcome<'d, (Reading, usize)> {
        if let Some(at @ Data::Text("custom")) = self.get("dialect").filter(|_| options.loaded.is_none()) {
            return Err(Complaint::new(at, "the dialect custom needs its modules: give --asn1 or --profile"));
        }
        let names = options.dialects();
        let named = self.get("dialect").map(|at| choice(at, names)).transpose()?.flatten();
        let type_name = self.get("type").map(text).transpose()?.or(type_name);
        let protocol = match self.get("protocol") {
            Some(at) => choice(at, ["bisup", "tcap", "inap"].into_iter().map(|name| (name, name)))?,
            None if type_name.is_some() => "inap",
            None if self.looks_like_tcap() => "tcap",
            None => "bisup",
        };
        let unheeded = match protocol {
            "bisup" => ["dialect", "type"].as_slice(),
            "tcap" if type_name != Some("Component") => &["type"],
            _ => &[],
        };
        let text = format_args!("this is passed over, since the protocol is {protocol}");
        warnings.extend(unheeded.iter().filter_map(|key| self.get(key)).map(|at| Complaint::new(at, text)));
        let reading = match (protocol, type_name) {
            ("bisup", _) => Reading::Bisup,
            ("tcap", Some("Component")) => {
                let dialect = named.or(options.dialect).or(Dialect::by_preference().next());
                Reading::Component(
                    dialect.ok_or_else(|| Complaint::new(self.root, "this build has no dialect"))?,
                )
            }
            ("inap", Some(name)) => input::find_type(name, named.or(options.dialect).or(options.loaded))
                .map_err(|text| Complaint::new(self.get("type").unwrap_or(self.root), text))?,
            ("inap", None) => {
                return Err(Complaint::new(self.root, "a bare INAP value needs \"type\" or --type"));
            }
            // `decode` names the dialect whenever it used one, and `null` says that there is none.
            _ if self.keys.is_some_and(|keys| keys.get("dialect").or(keys.get("valid")).is_some()) => {
                Reading::Tcap(named)
            }
            _ => return self.compose_unnamed(options, buffer, warnings),
        };
        Ok(self.compose_as(reading, buffer)?)
    }

    /// Also gives the reading that checks the result: its dialect has the table that the message needed.
    fn compose_as(&self, reading: Reading, buffer: &mut [u8]) -> Result<(Reading, usize), Mistake<'d>> {
        match reading {
            Reading::Tcap(Some(dialect)) => {
                let (table, len) = dialect.compose_in_table(self.value, buffer)?;
                Ok((if table.base() == dialect { Reading::Tcap(Some(table)) } else { reading }, len))
            }
            _ => reading.compose(self.value, buffer).map(|octets| (reading, octets.len())),
        }
    }

    /// Encodes a TCAP message whose JSON does not say in which dialect.
    fn compose_unnamed(
        &self,
        options: &Options,
        buffer: &mut [u8],
        warnings: &mut Vec<Complaint<'d>>,
    ) -> Outcome<'d, (Reading, usize)> {
        let mut attempt = |dialect| self.compose_as(Reading::Tcap(dialect), buffer);
        let mut room = [0; 128];
        let name = inap::context_in(self.value, &mut room);
        let guess = match name.map(|name| options.context(name)) {
            Some(Context::Inap(dialect)) => Some(dialect),
            Some(_) => None,
            None => options.dialect.or(Dialect::assumable().next()).filter(|_| !options.raw_arguments),
        };
        let Some(guess) = guess.filter(|_| options.dialect.is_none()) else { return Ok(attempt(guess)?) };
        // The first release took the arguments in any context but INAP's as hex, and that must hold.
        if guess.protocol() != "INAP" {
            return Ok(attempt(None).or_else(|_| attempt(Some(guess)))?);
        }
        let mistake = match attempt(Some(guess)) {
            Ok(built) => return Ok(built),
            Err(mistake) => mistake,
        };
        if let Ok(built) = attempt(None) {
            let text = format_args!(
                "built as TCAP only, which \"dialect\": null would say, since as {guess}: {mistake}"
            );
            warnings.push(Complaint::new(mistake.at(), text));
            return Ok(built);
        }
        Err(match Dialect::assumable().find(|&other| name.is_none() && attempt(Some(other)).is_ok()) {
            Some(other) => {
                Complaint::new(mistake.at(), format_args!("{mistake}; it would do with --dialect {other}"))
            }
            None => mistake.into(),
        })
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

    pub fn time(&self) -> Outcome<'d, Option<Time>> {
        let parse = |at| {
            Time::parse(text(at)?)
                .ok_or_else(|| Complaint::new(at, "expected a time like 2026-03-01T09:30:00.25Z"))
        };
        self.get("time").map(parse).transpose()
    }
}
