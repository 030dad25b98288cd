//! The parameters of drawings. Expected values are exact: those of a sine, of a bearing curve made of
//! straight pieces, and of the normal distribution.

use crate::support::{assert_close, assert_refused, log_uniform, read};
use oilfilm::surface::{
    DrawingParameters, GaussianSurface, HeightMap, ProfileParameters, SurfaceAnalysis,
    analyse_surface, gaussian_surface,
};
use oilfilm::{Noted, Result, Samples};
use serde_json::{Value, json};
use std::f64::consts::{PI, SQRT_2, TAU};

const STEP: f64 = 0.5e-6;

/// From µm to µm.
fn profile(length: f64, height: impl Fn(f64) -> f64) -> HeightMap {
    let nx = (length * 1e-6 / STEP).round() as usize;
    let heights = (0..nx).map(|i| 1e-6 * height((i as f64 + 0.5) * STEP * 1e6)).collect();
    HeightMap { nx, ny: 1, dx: STEP, dy: STEP, heights }
}

fn report(map: &HeightMap, options: Value) -> Result<Noted<SurfaceAnalysis>> {
    analyse_surface(map, &read(&options)?, None)
}

fn parameters(map: &HeightMap, options: Value) -> ProfileParameters {
    match report(map, options).unwrap().parameters {
        DrawingParameters::Profile(parameters) => parameters,
        other => panic!("{other:?}"),
    }
}

fn sine(x: f64) -> f64 {
    (TAU * x / 100.0).sin()
}

#[test]
fn a_sine_on_a_wavy_slope() {
    let map = profile(4000.0, |x| sine(x) + 0.01 * x + 3.0 * (TAU * x / 8000.0).cos());
    let found = parameters(&map, json!({ "cutoff": "0.8 mm" }));
    assert_close(found.ra, 2e-6 / PI, 5e-3);
    assert_close(found.rq, 1e-6 / SQRT_2, 5e-3);
    assert_close(found.rku.unwrap(), 1.5, 0.02);
    assert_close(found.rsm.unwrap(), 100e-6, 5e-3);
    let exact = parameters(&profile(4000.0, sine), json!({ "filteredAt": "0.8 mm" }));
    for (value, size) in [(exact.rz, 2e-6), (exact.rt, 2e-6), (exact.rp, 1e-6), (exact.rv, 1e-6)] {
        assert_close(value, size, 2e-4);
    }
    assert!(exact.rsk.unwrap().abs() < 1e-9);
}

#[test]
fn each_sampling_length_counts_alike() {
    // Amplitudes of 0.5, 1, 1.5, 2 and 2.5 µm, and a rest at each end that is no whole length.
    let amplitude = |x: f64| {
        if (200.0..4200.0).contains(&x) { 0.5 * ((x - 200.0) / 800.0).ceil() } else { 2.0 }
    };
    let map = profile(4400.0, |x| amplitude(x) * sine(x));
    let found = parameters(&map, json!({ "filteredAt": "0.8 mm" }));
    assert_close(found.rz, 3e-6, 2e-4);
    assert_close(found.rt, 5e-6, 2e-4);
    assert_close(found.rq, 1.5e-6 / SQRT_2, 1e-6);
    // Without a cut-off, ISO 4288 gives the same length for this Ra, and the moments are of the whole.
    let plain = report(&map, json!({ "form": "none" })).unwrap();
    let (sampling, whole) = (plain.sampling.unwrap(), parameters(&map, json!({ "form": "none" })));
    assert_eq!((sampling.length, sampling.count, sampling.is_filtered), (0.8e-3, 5, false));
    assert_close(whole.rz, found.rz, 1e-9);
    assert_close(whole.rq, plain.statistics.rq, 1e-9);
}

#[test]
fn a_filtered_profile_keeps_its_mean_line_and_is_not_filtered_twice() {
    let raised = profile(3998.0, |x| 0.1 + sine(x));
    let once = parameters(&raised, json!({ "filteredAt": "0.8 mm" }));
    assert_close(once.rp, 1.1e-6, 2e-4);
    let twice = json!({ "filteredAt": "0.8 mm", "cutoff": "0.8 mm" });
    assert_eq!(parameters(&raised, twice.clone()), once);
    let twice = report(&raised, twice).unwrap();
    assert_eq!((twice.coded_notes[0].code, twice.sampling.unwrap().count), ("already-filtered", 5));
    // So far from zero, it cannot have been measured from its mean line.
    let far = parameters(&profile(4000.0, |x| 50.0 + sine(x)), json!({ "filteredAt": "0.8 mm" }));
    assert_close(far.rp, 1e-6, 2e-4);
    assert_refused(report(&raised, json!({ "filteredAt": 0 })), "filteredAt", "greater than");
}

#[test]
fn small_ripples_and_gaps_make_no_elements() {
    let rippled = |x: f64| {
        if (1000.0..1130.0).contains(&x) { f64::NAN } else { sine(x) + 0.08 * sine(25.0 * x) }
    };
    let found = parameters(&profile(4000.0, rippled), json!({ "filteredAt": "0.8 mm" }));
    assert_close(found.rsm.unwrap(), 100e-6, 1e-3);
    let flat = parameters(&profile(4000.0, |_| 3.0), json!({}));
    assert_eq!((flat.rz, flat.rk, flat.rsk, flat.rsm), (0.0, 0.0, None, None));
}

#[test]
fn the_core_of_a_bearing_curve_of_three_straight_pieces() {
    // A core from 1 to 0 µm. Peaks leave it at 10 % and reach 3 µm; valleys at 80 %, to −4.2 µm.
    let curve = |share: f64| match share {
        ..0.1 => 3.0 - 21.0 * share,
        ..0.8 => 1.0 - share,
        _ => 0.2 - 22.0 * (share - 0.8),
    };
    let found = parameters(&profile(20_000.0, |x| curve(x / 20_000.0)), json!({ "form": "none" }));
    let shares = [2.0 / 21.0, 0.8 + 0.2 / 22.0];
    for (value, exact) in [found.rk, found.rpk, found.rvk].into_iter().zip([1e-6, 2e-6, 4.2e-6]) {
        assert_close(value, exact, 1e-3);
    }
    assert_close(found.mr1, shares[0], 1e-3);
    assert_close(found.mr2, shares[1], 1e-3);
}

#[test]
fn a_gaussian_area() {
    let recipe: GaussianSurface =
        read(&json!({ "rq": 1e-6, "correlationLength": 4e-6, "nx": 600, "ny": 600 })).unwrap();
    let answer = report(&gaussian_surface(&recipe).unwrap(), json!({})).unwrap();
    let DrawingParameters::Area(found) = answer.parameters else { panic!() };
    assert!(answer.sampling.is_none() && found.sz == found.sp + found.sv);
    assert_close(found.sa, (2.0 / PI).sqrt() * 1e-6, 0.01);
    // The least-squares line through the normal quantiles from 30 to 70 % rises by 2.574 σ.
    assert_close(found.sk, 2.574e-6, 0.03);
    assert_close(found.spk, found.svk, 0.1);
}

#[test]
fn invariants_of_seeded_profiles() {
    let mut random = fastrand::Rng::with_seed(19);
    for _ in 0..60 {
        let (nx, size) = (random.usize(1..3000), log_uniform(&mut random, 1e-9, 1e-4));
        let height = |_| if random.f64() < 0.02 { f64::NAN } else { size * random.f64().powi(3) };
        let heights: Samples = [size].into_iter().chain((1..nx).map(height)).collect();
        let map = HeightMap { nx, ny: 1, dx: 1e-6, dy: 1e-6, heights };
        let options = json!({ "form": "none", "filteredAt": log_uniform(&mut random, 1e-6, 1e-2) });
        let one = parameters(&map, options.clone());
        let slack = 1.0 + 1e-9;
        assert!(
            one.ra <= slack * one.rq && one.rz <= slack * one.rt && one.mr1 <= one.mr2,
            "{one:?}"
        );
        // Upside down and twice as high, peaks and valleys change places.
        let turned = HeightMap { heights: map.heights.iter().map(|z| -2.0 * z).collect(), ..map };
        let other = parameters(&turned, options);
        for (a, b) in
            [(one.ra, other.ra), (one.rp, other.rv), (one.rk, other.rk), (one.rpk, other.rvk)]
        {
            assert!((2.0 * a - b).abs() <= 1e-9 * size, "{one:?} {other:?}");
        }
    }
}
