//! The committed header is what the sources give. `make header` writes it anew.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

use heck::ToShoutySnakeCase;
use ss7wire::inap::Dialect;
use ss7wire::transport::mtp3::ServiceIndicator;
use ss7wire::{bisup, tcap};

/// The named values of code points, which have their one home in the library.
#[derive(Default)]
struct Constants(String);

impl Constants {
    fn add(&mut self, comment: &str, prefix: &str, values: impl Iterator<Item = (&'static str, i64)>) {
        let mut by_name = BTreeMap::new();
        for (name, value) in values {
            let earlier = by_name.insert(shouted(name), value);
            assert!(earlier.is_none_or(|earlier| earlier == value), "{name} has two values");
        }
        let mut sorted: Vec<_> = by_name.into_iter().map(|(name, value)| (value, name)).collect();
        sorted.sort();
        write!(self.0, "\n\n// {comment}").unwrap();
        for (value, name) in sorted {
            write!(self.0, "\n#define SS7WIRE_{prefix}_{name} {value}").unwrap();
        }
    }
}

fn shouted(name: &str) -> String {
    // ASN.1 starts a value's name in lower case, even inside an acronym: `eTCFailed`.
    let (first, rest) = name.split_at(1);
    let is_acronym = rest.len() > 1 && rest.bytes().take(2).all(|c| c.is_ascii_uppercase());
    if is_acronym { first.to_uppercase() + rest } else { name.to_owned() }.to_shouty_snake_case()
}

macro_rules! named {
    ($code_point:ty) => {
        (0..=u8::MAX).filter_map(|value| Some((<$code_point>::new(value.into()).name()?, value.into())))
    };
}

fn constants() -> String {
    let mut all = Constants::default();
    all.add("Service indicators (Q.704 14.2.1).", "SERVICE", named!(ServiceIndicator));
    all.add("B-ISUP message types (Q.2763 Table 1).", "BISUP", named!(bisup::MessageType));
    all.add("B-ISUP parameter names (Q.2763 Table 2).", "BISUP_PARAMETER", named!(bisup::ParameterName));
    all.add("TCAP message types.", "TCAP", named!(tcap::MessageType));
    all.add("TCAP component types.", "TCAP", named!(tcap::ComponentType));
    all.add("P-abort causes.", "TCAP_P_ABORT", named!(tcap::PAbortCause));
    all.add("Results of a dialogue response.", "TCAP_RESULT", named!(tcap::AssociateResult));
    all.add("Sources of a diagnostic or a dialogue abort.", "TCAP_SOURCE", named!(tcap::AbortSource));
    all.add("The user's diagnostics.", "TCAP_USER_DIAGNOSTIC", named!(tcap::UserDiagnostic));
    all.add("The provider's diagnostics.", "TCAP_PROVIDER_DIAGNOSTIC", named!(tcap::ProviderDiagnostic));
    all.add("Problems with any component.", "TCAP_GENERAL_PROBLEM", named!(tcap::GeneralProblem));
    all.add("Problems with an invoke.", "TCAP_INVOKE_PROBLEM", named!(tcap::InvokeProblem));
    all.add("Problems with a result.", "TCAP_RESULT_PROBLEM", named!(tcap::ReturnResultProblem));
    all.add("Problems with an error.", "TCAP_ERROR_PROBLEM", named!(tcap::ReturnErrorProblem));
    for protocol in ["INAP", "CAMEL"] {
        let dialects = Dialect::ALL.iter().filter(|dialect| dialect.protocol() == protocol);
        let dialects = dialects.flat_map(|dialect| dialect.in_each_context());
        let operations = dialects.clone().flat_map(|dialect| dialect.operations());
        all.add(
            &format!("{protocol} operations, of all dialects."),
            &format!("{protocol}_OPERATION"),
            operations.map(|it| (it.name(), it.code())),
        );
        let errors = dialects.flat_map(|dialect| dialect.errors()).map(|it| (it.name(), it.code()));
        all.add(&format!("{protocol} errors, of all dialects."), &format!("{protocol}_ERROR"), errors);
    }
    all.0
}

fn generate(root: &Path) -> String {
    let mut config = cbindgen::Config::from_file(root.join("cbindgen.toml")).unwrap();
    let version = format!("\n\n#define SS7WIRE_VERSION {:?}", env!("CARGO_PKG_VERSION"));
    config.after_includes.get_or_insert_default().push_str(&version);
    let mut header = Vec::new();
    let builder = cbindgen::Builder::new().with_config(config).with_src(root.join("src/lib.rs"));
    builder.generate().unwrap().write(&mut header);
    let header = String::from_utf8(header).unwrap();
    // The long lists go last, inside the include guard.
    let (declarations, guard_end) = header.split_at(header.rfind("\n\n#endif").unwrap());
    [declarations, &constants(), guard_end].concat()
}

#[test]
fn the_header_is_not_stale() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let (path, fresh) = (root.join("include/ss7wire.h"), generate(root));
    if env::var_os("SS7WIRE_WRITE_HEADER").is_some() {
        fs::write(&path, &fresh).unwrap();
    }
    assert!(fs::read_to_string(&path).unwrap() == fresh, "the header is stale: run `make -C capi header`");
}
