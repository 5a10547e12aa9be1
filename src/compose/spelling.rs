//! Finds the name that a mistyped one was meant to be.

/// Longer than any name in the standards. What lies beyond is not compared.
const LONGEST: usize = 64;

/// The candidate that is the fewest edits from `name`, letter case and punctuation aside.
///
/// ```
/// assert_eq!(ss7wire::compose::nearest("service_kye", ["serviceKey", "cause"]), Some("serviceKey"));
/// ```
pub fn nearest<'c>(name: &str, candidates: impl IntoIterator<Item = &'c str>) -> Option<&'c str> {
    candidates.into_iter().min_by_key(|candidate| distance(name, candidate))
}

fn letters(text: &str) -> impl Iterator<Item = u8> {
    text.bytes().filter(u8::is_ascii_alphanumeric).map(|c| c.to_ascii_lowercase()).take(LONGEST)
}

/// Levenshtein distance over one row, where changing a letter costs a removal and an insertion.
/// That keeps a short unrelated name from beating a long one that contains `name`.
fn distance(name: &str, candidate: &str) -> usize {
    let mut row: [usize; LONGEST] = core::array::from_fn(|index| index + 1);
    let mut last = letters(candidate).count();
    for (done, typed) in letters(name).enumerate() {
        let mut diagonal = done;
        last = done + 1;
        for (cell, valid) in row.iter_mut().zip(letters(candidate)) {
            last = if typed == valid { diagonal } else { last.min(*cell) + 1 };
            diagonal = core::mem::replace(cell, last);
        }
    }
    last
}
