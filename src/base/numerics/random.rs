//! Seeded random numbers, the same on every machine.

use std::f64::consts::TAU;

/// Box and Muller's transform of SplitMix64. The stream is fixed here, so that no library's update
/// can change the surface behind a link.
pub fn normal_numbers(seed: u32) -> impl Iterator<Item = f64> {
    let mut state = u64::from(seed);
    let mut uniform = move || {
        state = state.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let bits = (state ^ (state >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let bits = (bits ^ (bits >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        (((bits ^ (bits >> 31)) >> 12) as f64 + 0.5) / (1u64 << 52) as f64
    };
    let pair = move || {
        let radius = (-2.0 * uniform().ln()).sqrt();
        let (sin, cos) = (TAU * uniform()).sin_cos();
        [radius * cos, radius * sin]
    };
    std::iter::repeat_with(pair).flatten()
}
