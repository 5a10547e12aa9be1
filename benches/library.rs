//! Criterion benchmarks of the library and its peers, one after another.
//!
//! These suit following one contestant across a change. To compare contestants, use the `ratios`
//! benchmark, which interleaves them.

// Some of it, such as titles and targets, is only for the table of ratios.
#[expect(dead_code, unused_imports)]
mod work;

use std::time::{Duration, Instant};

use criterion::{Criterion, criterion_group, criterion_main};

fn library(criterion: &mut Criterion) {
    for mut work in work::chosen(&[]) {
        let mut group = criterion.benchmark_group(&work.id);
        for contestant in work.contestants() {
            group.bench_function(contestant.name, |bencher| {
                bencher.iter_custom(|count| {
                    let start = Instant::now();
                    contestant.run(count);
                    start.elapsed()
                });
            });
        }
        group.finish();
    }
}

criterion_group! {
    name = benches;
    config = Criterion::default()
        .warm_up_time(Duration::from_millis(300))
        .measurement_time(Duration::from_secs(1))
        .nresamples(10_000);
    targets = library
}
criterion_main!(benches);
