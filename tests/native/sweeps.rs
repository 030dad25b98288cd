//! The long sweeps. `scripts/validate` runs them whole; any other run takes a seeded share, and holds
//! it to what follows from the figures of the whole.

pub fn is_whole() -> bool {
    std::env::var_os("WHOLE_SWEEPS").is_some()
}

/// One case in so many, from a place that `SWEEP_SEED` chooses.
pub fn one_in<T>(stride: usize, cases: impl IntoIterator<Item = T>) -> Vec<T> {
    let seed = std::env::var("SWEEP_SEED").map_or(0, |seed| seed.parse::<usize>().unwrap());
    let stride = if is_whole() { 1 } else { stride };
    let share = Vec::from_iter(cases.into_iter().skip(seed % stride).step_by(stride));
    assert!(!share.is_empty(), "the sweep is shorter than its stride");
    share
}
