//! What must hold for every [`Format`], as a test over seeded random contents.

use std::string::{String, ToString};
use std::vec::Vec;
use std::{fmt, vec};

use arbitrary::Unstructured;
use bumpalo::Bump;

use super::Format;
use crate::compose::{self, Data};
use crate::encode::Writer;
use crate::inspect::{Field, Group, Value, Visitor};
use crate::{Finding, Severity};

type Entries<'d> = Vec<(&'d str, Data<'d>)>;

/// Gathers a walk as the tree that `compose` takes.
pub(crate) struct Tree<'d> {
    arena: &'d Bump,
    open: Vec<(&'static str, Group, Entries<'d>)>,
    pub findings: Vec<Finding>,
    reach: usize,
}

impl<'d> Tree<'d> {
    pub(crate) fn of(arena: &'d Bump, walk: impl FnOnce(&mut Self)) -> Self {
        let mut tree =
            Self { arena, open: vec![("", Group::Record, Vec::new())], findings: Vec::new(), reach: 0 };
        walk(&mut tree);
        assert_eq!(tree.open.len(), 1, "a group was left open");
        tree
    }

    pub(crate) fn root(&self) -> &'d Data<'d> {
        self.arena.alloc(Data::Record(self.arena.alloc_slice_copy(&self.open[0].2)))
    }

    pub(crate) fn warnings(&self) -> Vec<&'static str> {
        let warnings = self.findings.iter().filter(|found| found.severity() > Severity::Note);
        warnings.map(|found| found.code().name()).collect()
    }
}

impl Visitor for Tree<'_> {
    fn enter(&mut self, field: Field, group: Group) {
        self.reach = self.reach.max(field.span().end);
        self.open.push((field.name(), group, Vec::new()));
    }

    fn leave(&mut self) {
        let (name, group, entries) = self.open.pop().unwrap();
        let data = match group {
            Group::List => Data::List(self.arena.alloc_slice_fill_iter(entries.iter().map(|entry| entry.1))),
            _ => Data::Record(self.arena.alloc_slice_copy(&entries)),
        };
        self.open.last_mut().unwrap().2.push((name, data));
    }

    fn value(&mut self, field: Field, value: Value<'_>) {
        self.reach = self.reach.max(field.span().end);
        let data = match value {
            _ if field.is_framing() => return,
            Value::Boolean(flag) => Data::Boolean(flag),
            Value::Integer(number) | Value::Code(number, None) => Data::Integer(number),
            other => Data::Text(self.arena.alloc_str(&other.to_string())),
        };
        self.open.last_mut().unwrap().2.push((field.name(), data));
    }

    fn finding(&mut self, finding: Finding) {
        self.reach = self.reach.max(finding.span().end);
        self.findings.push(finding);
    }
}

/// SplitMix64.
struct Random(u64);

impl Random {
    fn octet(&mut self) -> u8 {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        ((mixed ^ mixed >> 27).wrapping_mul(0x94D0_49BB_1331_11EB) >> 56) as u8
    }

    fn below(&mut self, bound: usize) -> usize {
        usize::from(self.octet()) % bound.max(1)
    }

    fn octets(&mut self, len: usize) -> Vec<u8> {
        (0..len).map(|_| self.octet()).collect()
    }

    /// Content that is close to `valid`, which reaches deeper than noise does.
    fn damage(&mut self, valid: &[u8]) -> Vec<u8> {
        let mut content = valid.to_vec();
        for _ in 0..=self.below(3) {
            let place = self.below(content.len());
            match self.below(6) {
                _ if content.is_empty() => content.push(self.octet()),
                0 => content.truncate(place),
                1 => content.insert(self.below(content.len() + 1), self.octet()),
                2 => content[place] = self.octet(),
                _ => content[place] ^= 1 << self.below(8),
            }
        }
        content
    }
}

/// Holds `F` to its laws. `rebuild` encodes the builder that a view seeds.
///
/// Generated content gives no warning. Any content that parses comes back octet for octet from
/// either visit and from its builder, and no field or finding lies outside it.
pub(crate) fn hold<'a, F: Format<'a> + fmt::Debug>(contents: &'a Bump, rebuild: impl Fn(F, &mut Writer<'_>)) {
    const BASE: usize = 100;
    let (mut random, mut arena, mut buffer) = (Random(1), Bump::new(), [0; 1024]);
    let mut damaged_but_parsed = 0;
    for _ in 0..600 {
        let mut writer = Writer::new(&mut buffer);
        F::generate(&mut Unstructured::new(&random.octets(96)), &mut writer).unwrap();
        let valid = writer.finish().unwrap().to_vec();
        let noise_len = random.below(12);
        let cases = [random.damage(&valid), random.damage(&valid), random.octets(noise_len)];
        for (index, content) in [valid].into_iter().chain(cases).enumerate() {
            let (content, is_generated): (&[u8], _) = (contents.alloc_slice_copy(&content), index == 0);
            let case = std::format!("{} {content:02x?}", F::NAME);
            let view = match F::from_content(content) {
                Ok(view) => view,
                Err(error) => {
                    assert!(!is_generated && error.finding().span().end <= content.len(), "{case}: {error}");
                    continue;
                }
            };
            damaged_but_parsed += usize::from(!is_generated);
            arena.reset();
            let narrowband = Tree::of(&arena, |tree| view.visit(BASE, tree));
            for tree in [narrowband, Tree::of(&arena, |tree| view.visit_broadband(BASE, tree))] {
                let (fields, findings) = (tree.root(), &tree.findings);
                assert!(!is_generated || tree.warnings().is_empty(), "{case}: {findings:?}");
                assert!(tree.reach <= BASE + content.len(), "{case} reaches too far");
                assert!(
                    findings.iter().all(|found| found.severity() < Severity::Error),
                    "{case}: {findings:?}"
                );
                assert!(findings.iter().all(|found| found.offset() >= BASE), "{case}: {findings:?}");
                let composed = compose::run(fields, &mut buffer, |writer| F::compose(fields, writer));
                assert_eq!(composed.map_err(|mistake| mistake.to_string()), Ok(content), "{case}: {view:?}");
            }
            let mut writer = Writer::new(&mut buffer);
            rebuild(view, &mut writer);
            assert_eq!(writer.finish(), Ok(content), "{case} through its builder");
        }
    }
    assert!(damaged_but_parsed > 100, "{}: only {damaged_but_parsed} damaged contents parsed", F::NAME);
    let descriptions: [String; 2] =
        [fmt::from_fn(F::describe).to_string(), fmt::from_fn(F::describe_broadband).to_string()];
    assert!(
        descriptions.iter().all(|text| text.contains("octet") && text.ends_with('\n')),
        "{descriptions:?}"
    );
}

/// One test of [`hold`] for each view that has `to_builder`.
macro_rules! laws {
    ($($test:ident: $view:ty,)*) => {$(
        #[test]
        fn $test() {
            $crate::format::laws::hold::<$view>(&bumpalo::Bump::new(), |view, writer| {
                $crate::Encode::write(&view.to_builder(), writer)
            });
        }
    )*};
}

pub(crate) use laws;

/// The codes of the warnings that `content` gives inside INAP, and inside B-ISUP.
pub(crate) fn warnings<'a, F: Format<'a>>(content: &'a [u8]) -> [Vec<&'static str>; 2] {
    let (view, arena) = (F::from_content(content).unwrap(), Bump::new());
    [Tree::of(&arena, |tree| view.visit(0, tree)), Tree::of(&arena, |tree| view.visit_broadband(0, tree))]
        .map(|tree| tree.warnings())
}

/// What `F` makes of these fields: its octets, or the words of the mistake.
pub(crate) fn composed<'a, F: Format<'a>>(fields: &[(&str, Data<'_>)]) -> Result<Vec<u8>, String> {
    let (fields, mut buffer) = (Data::Record(fields), [0; 64]);
    let outcome = compose::run(&fields, &mut buffer, |writer| F::compose(&fields, writer));
    outcome.map(<[u8]>::to_vec).map_err(|mistake| mistake.to_string())
}
