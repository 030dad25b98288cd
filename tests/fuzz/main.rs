//! Feeds every reader damaged copies of the files that the tests write. Whatever the bytes, there is an
//! error or a sound result, in little memory.
//!
//! `cargo test --test fuzz` is the short run. `FUZZ_ROUNDS` and `FUZZ_SEED` make a longer one.

#[path = "../files/mod.rs"]
mod files;
mod mutation;
mod readers;
mod seeds;

use std::panic::catch_unwind;
use std::time::{Duration, Instant};

#[global_allocator]
static MEMORY: peak_alloc::PeakAlloc = peak_alloc::PeakAlloc;

/// No seed has over 20 KB. A sheet's million empty rows take most of this.
const MOST_BYTES: usize = 40_000_000;

fn setting(name: &str, usual: u64) -> u64 {
    std::env::var(name).map_or(usual, |text| text.parse().expect("a whole number"))
}

#[test]
fn damaged_files() {
    let (rounds, seed) = (setting("FUZZ_ROUNDS", 400), setting("FUZZ_SEED", 19));
    let mut random = fastrand::Rng::with_seed(seed);
    for (name, source, reader) in seeds::all() {
        assert!(reader(&source.packed()), "{name} is not read even when it is whole");
        let (mut accepted, mut most, mut slowest) = (0, 0, Duration::ZERO);
        for round in 0..rounds {
            let file = source.damaged(&mut random);
            MEMORY.reset_peak_usage();
            let (start, before) = (Instant::now(), MEMORY.current_usage());
            let outcome = catch_unwind(|| reader(&file));
            (slowest, most) =
                (slowest.max(start.elapsed()), most.max(MEMORY.peak_usage() - before));
            if outcome.is_err() || most > MOST_BYTES {
                let path = std::env::temp_dir().join("oilfilm-fuzz-failure");
                std::fs::write(&path, &file).unwrap();
                panic!("{name}, seed {seed}, round {round}, {most} bytes of memory: see {path:?}");
            }
            accepted += u64::from(outcome.unwrap());
        }
        println!("{name:24} {accepted:8} of {rounds} read; at most {most:9} bytes, {slowest:.1?}");
    }
}
