//! An operator's own ASN.1 modules and profile, as a [`Dialect`] that is made at run time.
//!
//! `docs/profiles.md` gives the form of a profile, and `docs/modules.md` the rules and limits of loading.
//!
//! ```
//! use ss7wire::modules::Loader;
//!
//! let mut loader = Loader::new();
//! loader.add_text("acme.asn", "Acme DEFINITIONS ::= BEGIN Tier ::= INTEGER (1..3) END");
//! let tier = loader.load()?.dialect().and_then(|dialect| dialect.find_type("Tier")).unwrap();
//! assert!(tier.parse(&[0x02, 0x01, 0x03]).is_ok());
//! assert!(tier.parse(&[0x02, 0x01, 0x04]).is_err());
//! # Ok::<(), ss7wire::modules::Remark>(())
//! ```

#[allow(dead_code, reason = "some of the model is for the generator alone")]
mod asn1;
mod borrowed;
mod dialect;
mod files;
mod form;
mod schemas;
mod store;
mod tailor;

use std::fmt;
use std::path::Path;

use crate::check::Policy;
use crate::compose::nearest;
use crate::inap::{Dialect, Type};
use crate::input::Options;
use asn1::model::Model;
use asn1::{Outcome, Said, Settings, Site};
use dialect::Draft;
use files::Source;
use form::Form;

/// Gathers modules and a profile, and loads them. Two that are equal hold the same texts, so one load serves both.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Loader {
    modules: Vec<Source>,
    profile: Option<Source>,
    dialect: Option<String>,
}

/// What a [`Loader`] has made.
#[derive(Clone, Debug)]
pub struct Profile {
    dialect: Option<Dialect>,
    form: Form,
    remarks: Vec<Remark>,
    passed_over: usize,
}

/// A mistake in a module or a profile, or something worth knowing about one, with its place.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Remark {
    file: String,
    place: Option<(u32, u32)>,
    text: String,
}

impl Loader {
    /// One with nothing in it.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds the modules in a file, or in the `.asn` and `.asn1` files of a folder.
    ///
    /// # Errors
    /// If that cannot be read, or is too long.
    pub fn add(&mut self, path: impl AsRef<Path>) -> Result<&mut Self, Remark> {
        files::add_modules(path.as_ref(), &mut self.modules).map(|()| self)
    }

    /// Adds the modules in `text`. Remarks call it `name`.
    pub fn add_text(&mut self, name: &str, text: &str) -> &mut Self {
        self.modules.push(Source { name: name.into(), text: text.into() });
        self
    }

    /// Takes the profile in a file, and adds the modules that it lists.
    ///
    /// # Errors
    /// If one of those cannot be read, or the profile is not in its form.
    pub fn set_profile(&mut self, path: impl AsRef<Path>) -> Result<&mut Self, Remark> {
        let (path, source) = (path.as_ref(), Source::read(path.as_ref())?);
        self.profile = Some(source);
        for module in self.form().map_err(|said| self.remark(said))?.modules {
            let own = path.with_file_name("").join(&module.text);
            files::add_modules(&own, &mut self.modules)
                .map_err(|why| self.remark(module.site.says(why.to_string())))?;
        }
        Ok(self)
    }

    /// Takes the profile in `text`. No file is opened: add its modules yourself.
    pub fn set_profile_text(&mut self, name: &str, text: &str) -> &mut Self {
        self.profile = Some(Source { name: name.into(), text: text.into() });
        self
    }

    /// Names the base, as `--dialect` does, in place of the profile's `dialect`. `custom` leaves the base as it is.
    pub fn set_dialect(&mut self, name: &str) -> &mut Self {
        self.dialect = Some(name.to_ascii_lowercase());
        self
    }

    /// Makes the dialect. It stays for as long as the process does, so load once and keep the result.
    ///
    /// # Errors
    /// The first mistake, or a limit that is passed.
    pub fn load(&self) -> Result<Profile, Remark> {
        self.make(|draft| draft.map(Draft::register).transpose())
            .map(|(dialect, profile)| Profile { dialect, ..profile })
    }

    /// The types alone, for values that stand outside TCAP. This does not count towards the limit on dialects.
    ///
    /// # Errors
    /// As for [`load`](Self::load).
    pub fn load_types(&self) -> Result<Vec<Type>, Remark> {
        self.make(|draft| Ok(draft.map(|draft| draft.types()).unwrap_or_default())).map(|(types, _)| types)
    }

    fn make<T>(&self, finish: impl FnOnce(Option<Draft>) -> Outcome<T>) -> Result<(T, Profile), Remark> {
        let make = || {
            let mut form = self.form()?;
            match (&self.dialect, &form.dialect) {
                (Some(name), Some(own)) if name == "custom" && own.text != "none" => {}
                (Some(name), _) => form.dialect = Some(form::dialect(name, Site::NOWHERE)?),
                (None, _) => {}
            }
            let mut model = self.model(&form)?;
            let made = finish(Draft::new(&mut model, &form, !self.modules.is_empty())?)?;
            let missing = model.missing.iter().filter(|missing| !missing.names.is_empty()).map(|missing| {
                let names = missing.names.iter().cloned().collect::<Vec<_>>().join(", ");
                missing.site.says(format!(
                    "{} is missing or lacks {names}; what needs that stays raw",
                    missing.module
                ))
            });
            let remarks = missing.chain(model.remarks).map(|said| self.remark(said)).collect();
            Ok((made, Profile { dialect: None, form, remarks, passed_over: model.passed_over.len() }))
        };
        make().map_err(|said| self.remark(said))
    }

    fn form(&self) -> Outcome<Form> {
        self.profile.as_ref().map_or_else(|| Ok(Form::default()), |profile| Form::parse(&profile.text))
    }

    fn model(&self, form: &Form) -> Outcome<Model> {
        files::check_length(&self.modules)?;
        let texts: Vec<_> = self.modules.iter().map(|source| source.text.as_str()).collect();
        let bounds = form.bounds.iter().map(|(name, value)| (name.text.clone(), *value)).collect();
        let hint = |name: &str, known: &mut dyn Iterator<Item = &str>| {
            nearest(name, known).map(|nearest| format!("; the nearest name is {nearest}")).unwrap_or_default()
        };
        asn1::read(&texts, &Settings { bounds, hint })
    }

    fn remark(&self, Said(site, text): Said) -> Remark {
        let source =
            if site.file == Site::PROFILE { self.profile.as_ref() } else { self.modules.get(site.file) };
        let place = source.filter(|_| site.line > 0).map(|_| (site.line, site.column));
        Remark { file: source.map(|source| source.name.clone()).unwrap_or_default(), place, text }
    }
}

impl Site {
    const PROFILE: usize = usize::MAX;
    const NOWHERE: Self = Self { file: usize::MAX - 1, line: 0, column: 0 };
}

impl Profile {
    /// The base with the modules and the profile's rules, under the base's name; or with no base, the
    /// modules alone as `custom`. A profile that has neither makes no dialect.
    pub fn dialect(&self) -> Option<Dialect> {
        self.dialect
    }

    /// What did not stop the loading, but leaves something raw or unchecked, such as a missing import.
    pub fn remarks(&self) -> &[Remark] {
        &self.remarks
    }

    /// How many constraints of the modules are not checked, or not in full.
    pub fn passed_over(&self) -> usize {
        self.passed_over
    }

    /// Has a reader use the dialect and the contexts. The dialect reads all TCAP, unless none was
    /// named and some contexts are mapped to `custom`.
    pub fn set_options(&self, options: &mut Options) {
        options.loaded = self.dialect;
        for (start, name) in &self.form.contexts {
            let dialect = options.dialects().find(|(known, _)| *known == name.text).and_then(|(_, one)| one);
            // The form has checked the identifier.
            let _ = options.map_context(&start.text, dialect);
        }
        let is_mapped = self.form.contexts.iter().any(|(_, name)| name.text == "custom");
        match self.form.dialect.as_ref().map(|name| name.text.as_str()) {
            Some("none") => (options.dialect, options.raw_arguments) = (None, true),
            None if is_mapped || self.dialect.is_none() => {}
            _ => (options.dialect, options.raw_arguments) = (self.dialect, false),
        }
    }

    /// Adds what the profile allows and denies. What `policy` says of a code already holds.
    pub fn set_policy(&self, policy: &mut Policy) {
        // The form has checked the names, so only a ruling the other way is refused.
        self.form.allow.iter().for_each(|name| drop(policy.allow(&name.text)));
        self.form.deny.iter().for_each(|name| drop(policy.deny(&name.text)));
    }
}

impl Remark {
    /// The file's name, or nothing if no one file is at fault.
    pub fn file(&self) -> &str {
        &self.file
    }

    /// The line and the column, from 1.
    pub fn place(&self) -> Option<(u32, u32)> {
        self.place
    }
}

/// `file:line:column: text`.
impl fmt::Display for Remark {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.place {
            Some((line, column)) => write!(f, "{}:{line}:{column}: {}", self.file, self.text),
            None if self.file.is_empty() => f.write_str(&self.text),
            None => write!(f, "{}: {}", self.file, self.text),
        }
    }
}

impl std::error::Error for Remark {}
