//! From keyword arguments to the library's options. Each has the name of its option on the command line.

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::time::Duration;

use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyMapping, PyString};
use ss7wire::calls;
use ss7wire::check::Policy;
use ss7wire::inap::Dialect;
use ss7wire::input::{Layer, Lines, Options};
use ss7wire::json::Wrap;
use ss7wire::transport::Network;

use crate::notice::Notice;
use crate::page::Form;
use crate::{ProfileError, profiles};

#[derive(Default)]
pub struct Settings {
    pub options: Options,
    pub policy: Policy,
    pub tracking: calls::Options,
    pub type_name: Option<String>,
    pub wrap: Option<Wrap>,
    pub form: Form,
    /// What the loader had to say.
    pub notices: Vec<Notice>,
    dialect: Option<String>,
    contexts: Vec<(String, String)>,
    modules: Vec<PathBuf>,
    profile: Option<PathBuf>,
}

impl Settings {
    /// Python has checked the names. `None` stands for the default.
    pub fn new(keywords: &Bound<'_, PyDict>) -> PyResult<Self> {
        let (py, mut settings) = (keywords.py(), Self::default());
        for (name, value) in keywords.iter().filter(|(_, value)| !value.is_none()) {
            settings.set(name.extract()?, &value).map_err(|error| {
                let text = format!("{name}={value:?}: {}", error.value(py));
                if error.is_instance_of::<PyTypeError>(py) {
                    PyTypeError::new_err(text)
                } else {
                    PyValueError::new_err(text)
                }
            })?;
        }
        if settings.type_name.is_some() && settings.options.layer.is_some() {
            return Err(PyValueError::new_err("type cannot go with layer"));
        }
        if settings.options.log && settings.options.lines.is_some() {
            return Err(PyValueError::new_err("log cannot go with lines"));
        }
        settings.choose_dialect(py)?;
        settings.map_contexts()?;
        if let Some(name) = &settings.type_name {
            settings.options.set_type(name).map_err(PyValueError::new_err)?;
        }
        Ok(settings)
    }

    fn set(&mut self, name: &str, value: &Bound<'_, PyAny>) -> PyResult<()> {
        let Self { options, policy, tracking, .. } = self;
        match name {
            "dialect" => self.dialect = Some(value.extract()?),
            "context" => self.contexts = value.cast::<PyMapping>()?.items()?.extract()?,
            "asn1" => self.modules = one_or_many(value)?,
            "profile" => self.profile = Some(value.extract()?),
            "type" => self.type_name = Some(value.extract()?),
            "inline" if value.extract()? => self.form = Form::Inline,
            "interpreted" if !value.extract::<bool>()? && self.form != Form::Inline => {
                self.form = Form::Plain
            }
            "inline" | "interpreted" => {}
            "wrap" => {
                let wraps = [("sccp", Wrap::Sccp), ("mtp3", Wrap::Mtp3), ("m3ua", Wrap::M3ua)];
                self.wrap = Some(choose(value.extract()?, wraps.into_iter())?);
            }
            "layer" => options.layer = Some(named(value, Layer::ALL, Layer::name)?),
            "lines" => options.lines = Some(named(value, &[Lines::Separate, Lines::Joined], Lines::name)?),
            "network" => options.network = Some(named(value, Network::ALL, Network::name)?),
            "log" => options.log = value.extract()?,
            "ssn" => options.subsystems = one_or_many(value)?,
            "camel_charging" => options.camel_charging = value.extract()?,
            "strict" => policy.strict = value.extract()?,
            "notes" => policy.notes = value.extract()?,
            "allow" | "deny" => {
                let rule = if name == "allow" { Policy::allow } else { Policy::deny };
                for code in one_or_many::<String>(value)? {
                    rule(policy, &code).map_err(PyValueError::new_err)?;
                }
            }
            "reply_timeout" => tracking.reply_timeout = seconds(value)?,
            "idle_timeout" => tracking.idle_timeout = seconds(value)?,
            "max_calls" => tracking.limit = value.extract::<NonZeroUsize>()?.get(),
            _ => return Err(PyTypeError::new_err("there is no such option")),
        }
        Ok(())
    }

    fn choose_dialect(&mut self, py: Python<'_>) -> PyResult<()> {
        let dialect = self.dialect.as_deref();
        if self.modules.is_empty() && self.profile.is_none() {
            if let Some(name) = dialect {
                self.options.dialect = find_dialect(name, &self.options)?;
                self.options.raw_arguments = self.options.dialect.is_none();
            }
            return Ok(());
        }
        let profile = py
            .detach(|| profiles::load(&self.modules, self.profile.as_deref(), dialect))
            .map_err(|mistake| ProfileError::new_err(mistake.to_string()))?;
        profile.set_options(&mut self.options);
        profile.set_policy(&mut self.policy);
        self.notices.extend(profile.remarks().iter().map(|remark| Notice::new("profile", remark)));
        if let count @ 1.. = profile.passed_over() {
            let text = format_args!("constraints of the modules that are passed over: {count}");
            self.notices.push(Notice::new("profile", text));
        }
        Ok(())
    }

    fn map_contexts(&mut self) -> PyResult<()> {
        for (start, name) in &self.contexts {
            let dialect = find_dialect(name, &self.options)?;
            self.options.map_context(start, dialect).map_err(PyValueError::new_err)?;
            // Modules that are given contexts, and no dialect, are for those contexts alone.
            let is_custom = dialect.is_some_and(|dialect| dialect.name() == "custom");
            if is_custom && self.dialect.is_none() && self.profile.is_none() {
                self.options.dialect = None;
            }
        }
        Ok(())
    }
}

fn find_dialect(name: &str, options: &Options) -> PyResult<Option<Dialect>> {
    choose(name, options.dialects()).map_err(|error| {
        let why = Python::attach(|py| error.value(py).to_string());
        let why = if name == "custom" { "it needs its modules: give asn1 or profile" } else { &why };
        PyValueError::new_err(format!("dialect '{name}': {why}"))
    })
}

fn named<T: Copy>(value: &Bound<'_, PyAny>, all: &[T], name: fn(T) -> &'static str) -> PyResult<T> {
    choose(value.extract()?, all.iter().map(|&one| (name(one), one)))
}

fn choose<T>(given: &str, choices: impl Iterator<Item = (&'static str, T)> + Clone) -> PyResult<T> {
    let found = choices.clone().find(|(name, _)| name.eq_ignore_ascii_case(given));
    found.map(|(_, choice)| choice).ok_or_else(|| {
        let names: Vec<_> = choices.map(|(name, _)| name).collect();
        PyValueError::new_err(format!("expected one of {}", names.join(", ")))
    })
}

fn one_or_many<'py, T: FromPyObjectOwned<'py>>(value: &Bound<'py, PyAny>) -> PyResult<Vec<T>> {
    let extract = |item: &Bound<'py, PyAny>| item.extract::<T>().map_err(Into::into);
    match value.try_iter() {
        Ok(items) if !value.is_instance_of::<PyString>() => items.map(|item| extract(&item?)).collect(),
        _ => Ok(vec![extract(value)?]),
    }
}

fn seconds(value: &Bound<'_, PyAny>) -> PyResult<Duration> {
    Duration::try_from_secs_f64(value.extract()?)
        .map_err(|_| PyValueError::new_err("expected a number of seconds"))
}
