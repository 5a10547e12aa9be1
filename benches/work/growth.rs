//! The same work on messages of about 20 to 4,000 octets.

use super::{Selection, bisup, samples, tcap};

const SIZES: [usize; 5] = [20, 100, 400, 1000, 4000];

/// Each id is `size-SERIES-OCTETS`.
pub fn all(works: &mut Selection<'_>) {
    let events = SIZES.map(|size| (size - 4) / 13);
    let events = events.map(|count| (count, inap::encode(&samples::events(count)).unwrap().len()));
    for (count, len) in events {
        works
            .add(&format!("size-read-{len}"), "Events: parse, iterate", || tcap::reading_events(count, None));
    }
    for (count, len) in events {
        works.add(&format!("size-build-{len}"), "Events: build", || tcap::building_events(count));
    }
    for size in SIZES {
        // The sample's parameters, round and round until the message has `size` octets or a few more.
        let mut len = 4;
        let parameters = samples::iam_parameters().cycle().take_while(|parameter| {
            len += parameter.len();
            len - parameter.len() < size
        });
        let iam = &*samples::iam_of(parameters).leak();
        works.add(&format!("size-bisup-{}", iam.len()), "IAM: parse", || bisup::parsing(&[iam], None));
    }
}
