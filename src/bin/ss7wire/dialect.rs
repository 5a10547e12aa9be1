//! The options that choose a dialect, or load one.

use std::io::Write;
use std::path::PathBuf;
use std::sync::OnceLock;

use clap::Args;
use clap::builder::TypedValueParser;
use ss7wire::check::Policy;
use ss7wire::inap::Dialect;
use ss7wire::input::Options;
use ss7wire::modules::{Loader, Profile, Remark};
use ss7wire::report::escape::Printable;

use crate::args::named;
use crate::status::Outcome;

/// Which dialect TCAP's components are in.
#[derive(Clone, Debug, Args)]
pub struct DialectArgs {
    /// The dialect of all TCAP, unless its JSON names one; camel lets the octets tell the phase, custom
    /// is what --asn1 loads, and none leaves arguments as hex [default: by application context]
    #[arg(long, ignore_case = true, value_parser = dialect_names(&["custom", "none"]))]
    dialect: Option<&'static str>,

    /// The dialect of the application contexts that start so, such as 1.2.826.0.1249=cs2; may be repeated
    #[arg(long, value_name = "OID=DIALECT")]
    context: Vec<String>,

    #[command(flatten)]
    modules: ModuleArgs,
}

#[derive(Clone, Debug, Args)]
pub struct ModuleArgs {
    /// Load ASN.1 modules, as the dialect custom or on top of the one that --dialect names; may be repeated
    #[arg(long, value_name = "FILE|FOLDER")]
    asn1: Vec<PathBuf>,

    /// Hold messages to an operator's profile: its dialect, modules, bounds, members, extensions and strings
    #[arg(long, value_name = "FILE")]
    profile: Option<PathBuf>,

    #[arg(skip)]
    loaded: OnceLock<Outcome<Profile>>,
}

pub fn dialect_names(others: &[&'static str]) -> impl TypedValueParser<Value = &'static str> + use<> {
    named(
        Dialect::ALL.iter().map(|dialect| dialect.name()).chain(others.iter().copied()).collect::<Vec<_>>(),
        |name| name,
    )
}

/// The dialect with this name, which may be `none`.
fn find(name: &str, options: &Options) -> Outcome<Option<Dialect>> {
    match options.dialects().find(|(known, _)| known.eq_ignore_ascii_case(name)) {
        Some((_, dialect)) => Ok(dialect),
        None if name == "custom" => {
            Err("the dialect custom needs its modules: give --asn1 or --profile".into())
        }
        None => {
            let names = Dialect::ALL.iter().map(|dialect| dialect.name()).collect::<Vec<_>>().join(", ");
            Err(format!("expected OID=DIALECT, with one of {names}, custom, none"))
        }
    }
}

impl DialectArgs {
    pub fn apply(&self, options: &mut Options) -> Outcome<()> {
        self.modules.apply(self.dialect, options)?;
        for mapping in &self.context {
            let (start, name) = mapping.split_once('=').unwrap_or((mapping, ""));
            let dialect = find(name, options).map_err(|why| format!("--context {mapping}: {why}"))?;
            options.map_context(start, dialect)?;
            // Modules that are given contexts, and no dialect, are for those contexts alone.
            if self.dialect.is_none()
                && dialect.is_some_and(|dialect| dialect.name() == "custom")
                && self.modules.profile.is_none()
            {
                options.dialect = None;
            }
        }
        Ok(())
    }

    /// Adds what the profile allows and denies.
    pub fn add_rulings(&self, policy: &mut Policy) -> Outcome<()> {
        self.modules.load(self.dialect)?.inspect(|profile| profile.set_policy(policy));
        Ok(())
    }
}

impl ModuleArgs {
    /// `dialect` is what `--dialect` names.
    pub fn apply(&self, dialect: Option<&str>, options: &mut Options) -> Outcome<()> {
        match (self.load(dialect)?, dialect) {
            (Some(profile), _) => profile.set_options(options),
            (None, Some(name)) => {
                options.dialect = find(name, options)?;
                options.raw_arguments = options.dialect.is_none();
            }
            (None, None) => {}
        }
        Ok(())
    }

    /// The dialect that [`apply`](Self::apply) has loaded.
    pub fn loaded(&self) -> Option<Dialect> {
        self.loaded.get()?.as_ref().ok()?.dialect()
    }

    /// The first call loads, and reports what the loader has to say.
    fn load(&self, dialect: Option<&str>) -> Outcome<Option<&Profile>> {
        if self.asn1.is_empty() && self.profile.is_none() {
            return Ok(None);
        }
        let loaded = self
            .loaded
            .get_or_init(|| self.read(dialect).inspect(report).map_err(|mistake| mistake.to_string()));
        loaded.as_ref().map(Some).map_err(String::clone)
    }

    fn read(&self, dialect: Option<&str>) -> Result<Profile, Remark> {
        let mut loader = Loader::new();
        self.asn1.iter().try_for_each(|path| loader.add(path).map(drop))?;
        self.profile.as_ref().map(|path| loader.set_profile(path).map(drop)).transpose()?;
        dialect.map(|name| loader.set_dialect(name));
        loader.load()
    }
}

fn report(profile: &Profile) {
    let count = match profile.passed_over() {
        0 => None,
        1 => Some("1 constraint of the modules is passed over".into()),
        count => Some(format!("{count} constraints of the modules are passed over")),
    };
    for text in profile.remarks().iter().map(Remark::to_string).chain(count) {
        // With standard error closed there is nobody to tell.
        let _ = writeln!(std::io::stderr(), "ss7wire: {}", Printable(text));
    }
}
