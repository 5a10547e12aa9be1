//! Any modules and any profile: they are refused with a place, or their types read anything and build what parses.

use arbitrary::Unstructured;
use ss7wire::Reading;
use ss7wire::inap::{Dialect, Type};
use ss7wire::modules::Loader;

use super::walk::{ROOM, assert_no_finding_is_skipped, compose, errors, walk};

/// A base has hundreds, which other targets try.
const MOST_TYPES: usize = 24;

/// Modules, a profile and some octets, with a zero between each and the next.
pub fn check(input: &[u8]) {
    let mut parts = input.splitn(3, |&octet| octet == 0);
    let [modules, profile, octets] = [(); 3].map(|()| parts.next().unwrap_or_default());
    let [modules, profile] = [modules, profile].map(String::from_utf8_lossy);
    match Loader::new().add_text("modules", &modules).set_profile_text("profile", &profile).load_types() {
        Ok(types) => {
            let is_named = |ty: &&Type| {
                let name = ty.name().to_lowercase();
                modules.contains(ty.name()) || profile.to_lowercase().contains(name.trim_end_matches("arg"))
            };
            types.iter().filter(is_named).take(MOST_TYPES).for_each(|&ty| check_type(ty, octets));
        }
        Err(mistake) => {
            let text = if mistake.file() == "profile" { profile } else { modules };
            if let Some((line, column)) = mistake.place() {
                let line = text.split('\n').nth(line as usize - 1).unwrap_or_else(|| panic!("{mistake}"));
                assert!(column as usize <= line.chars().count() + 1, "{mistake}");
            }
        }
    }
}

fn check_type(ty: Type, octets: &[u8]) {
    let reading = Reading::Bare(Dialect::Cs2, ty);
    super::show(ty.to_string());
    let read = |octets: &[u8]| {
        let read = walk(reading, octets);
        assert_eq!(ty.parse(octets).is_ok(), errors(&read).is_empty(), "{ty} {octets:02x?}");
        assert_no_finding_is_skipped(reading, octets);
        // This checks that what it writes has no error.
        match compose(reading, &read.value) {
            Ok((rebuilt, again)) => {
                assert!(ty.parse(&rebuilt).is_ok(), "{ty} {rebuilt:02x?}");
                assert_eq!(compose(reading, &again.value).map(|(octets, _)| octets), Ok(rebuilt), "{ty}");
            }
            Err(why) => assert_ne!(errors(&read), [], "{ty} {octets:02x?} is not built again: {why}"),
        }
        errors(&read)
    };
    read(octets);
    let Ok(mut value) = ty.generate(&mut Unstructured::new(octets), &mut vec![0; ROOM]).map(<[u8]>::to_vec)
    else {
        return;
    };
    assert_eq!(read(&value), [], "{ty} {value:02x?}");
    // A valid value with one octet changed reaches further than noise does.
    if let [.., at, new] = *octets {
        let at = usize::from(at) % value.len();
        value[at] = new;
        read(&value);
    }
}
