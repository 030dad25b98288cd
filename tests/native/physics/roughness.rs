//! The analysis of surfaces. Expected numbers are exact results for sines, spheres and Gaussian
//! fields, or invariants.

use crate::support::{assert_close, ball, log_uniform, read};
use oilfilm::contact::Conditions;
use oilfilm::surface::{
    AnalysisOptions, Counterface, Direction, Form, GaussianSurface, HeightMap, SurfaceAnalysis,
    analyse_surface, gaussian_surface,
};
use oilfilm::waviness::AmplitudeReduction;
use oilfilm::{Contact, ErrorCode};
use serde_json::json;
use std::f64::consts::{PI, SQRT_2, TAU};

const STEP: f64 = 1e-6;
const AMPLITUDE: f64 = 1e-7;

fn sampled(nx: usize, ny: usize, mut height: impl FnMut(f64, f64) -> f64) -> HeightMap {
    let heights = (0..nx * ny).map(|i| height((i % nx) as f64 * STEP, (i / nx) as f64 * STEP));
    HeightMap { nx, ny, dx: STEP, dy: STEP, heights: heights.collect() }
}

fn wave(x: f64, wavelength: f64) -> f64 {
    AMPLITUDE * (TAU * x / wavelength).cos()
}

fn removing(form: Form) -> AnalysisOptions {
    AnalysisOptions { form, ..AnalysisOptions::default() }
}

fn analysed(map: &HeightMap, form: Form) -> SurfaceAnalysis {
    analyse_surface(map, &removing(form), None).unwrap().result
}

fn share_left(map: &HeightMap, options: &AnalysisOptions, contact: &Contact) -> f64 {
    let analysis = analyse_surface(map, options, Some(contact)).unwrap();
    analysis.inside.as_ref().unwrap().statistics.rq / analysis.statistics.rq
}

#[test]
fn a_sine_has_its_exact_statistics() {
    let wavelength = 200.0 * STEP;
    for ny in [1, 5] {
        let analysis = analysed(&sampled(2000, ny, |x, _| 0.1 + wave(x, wavelength)), Form::None);
        let found = analysis.statistics;
        assert_close(found.rq, AMPLITUDE / SQRT_2, 1e-9);
        assert_close(found.ra, 2.0 * AMPLITUDE / PI, 1e-4);
        assert_close(found.kurtosis.unwrap(), 1.5, 1e-9);
        assert!(found.skewness.unwrap().abs() < 1e-8);
        assert_close(found.slope.unwrap(), TAU * AMPLITUDE / wavelength / SQRT_2, 3e-4);
        assert_close(found.peak + found.valley, 2.0 * AMPLITUDE, 1e-9);
        for (ratio, height) in analysis.abbott.ratio.iter().zip(analysis.abbott.height.iter()) {
            assert!((height / AMPLITUDE - (PI * ratio).cos()).abs() < PI / 200.0);
        }
    }
}

#[test]
fn an_egg_box_has_its_exact_summits() {
    let (along, across) = (40.0 * STEP, 100.0 * STEP);
    let mut map = sampled(402, 402, |x, y| wave(x, along) + wave(y, across / 2.0));
    map.dy *= 2.0;
    let summits = analysed(&map, Form::None).summits.unwrap();
    assert_eq!(summits.heights.len(), 10 * 8);
    assert_close(summits.density, 1.0 / (along * across), 1e-12);
    assert_close(summits.radius, along * across / (TAU * TAU * AMPLITUDE), 2e-3);
    assert_close(summits.offset, 2.0 * AMPLITUDE, 0.01);
    assert!(summits.spread < 1e-9 * AMPLITUDE && !summits.is_estimate);
}

#[test]
fn a_profile_estimates_its_summits_by_the_rules_of_the_thesis() {
    let analysis = analysed(&sampled(1000, 1, |x, _| wave(x, 1e-4)), Form::None);
    let summits = analysis.summits.unwrap();
    assert_close(summits.radius, 1e-8 / (TAU * TAU * AMPLITUDE), 1e-3);
    assert_close(summits.spread, 0.7 * analysis.statistics.rq, 1e-12);
    assert_close(summits.product, 0.05, 1e-12);
    assert!(summits.is_estimate && summits.area.is_none());
}

#[test]
fn a_gaussian_surface_has_its_exact_statistics() {
    let (rq, length) = (25e-9, 6e-6);
    let wanted =
        GaussianSurface { nx: 1000, ny: 900, step: Some(STEP), ..GaussianSurface::new(rq, length) };
    let analysis = analysed(&gaussian_surface(&wanted).unwrap(), Form::None);
    let found = analysis.statistics;
    assert_close(found.rq, rq, 1e-9);
    // The tolerances are about three standard errors for 25,000 correlation areas.
    assert_close(found.ra, rq * (2.0 / PI).sqrt(), 0.005);
    assert!(found.skewness.unwrap().abs() < 0.05);
    assert_close(found.kurtosis.unwrap(), 3.0, 0.03);
    let slope = rq / STEP * (2.0 - 2.0 * (-(STEP / length).powi(2)).exp()).sqrt();
    assert_close(found.slope_x.unwrap(), slope, 0.02);
    assert_close(found.slope_y.unwrap(), slope, 0.02);
    // 84.13 % of a normal distribution lies below one standard deviation.
    assert_close(analysis.quantiles[1682], rq, 0.02);
    // The maxima of the continuous field; a grid finds a few more.
    let density = 1.0 / (PI * 3f64.sqrt() * length * length);
    assert_close(analysis.summits.unwrap().density, density, 0.05);
}

#[test]
fn a_seed_fixes_the_surface_and_the_lengths_its_lay() {
    let wanted =
        GaussianSurface { correlation_length_y: Some(16e-6), ..GaussianSurface::new(1e-7, 4e-6) };
    let map = gaussian_surface(&wanted).unwrap();
    assert_eq!(map, gaussian_surface(&wanted).unwrap());
    assert_ne!(map, gaussian_surface(&GaussianSurface { seed: 2, ..wanted }).unwrap());
    let found = analysed(&map, Form::None).statistics;
    assert_close(found.slope_x.unwrap() / found.slope_y.unwrap(), 4.0, 0.15);
}

#[test]
fn a_ball_or_roller_leaves_only_its_roughness() {
    let radius = 1e-3;
    let cap = |distance: f64| 0.1 + (radius * radius - distance * distance).sqrt();
    let sphere = |x: f64, y: f64| cap((x - 1e-4).hypot(y - 2e-4));
    let cylinder = |x: f64, y: f64| -cap(0.8 * x + 0.6 * y - 2e-4);
    for (map, form, expected) in [
        (sampled(300, 300, sphere), Form::Ball, radius),
        (sampled(300, 300, cylinder), Form::Roller, -radius),
        (sampled(300, 1, |x, _| cap(x - 1e-4)), Form::Roller, radius),
    ] {
        let analysis = analysed(&map, form);
        assert!(analysis.statistics.rq < 1e-12, "{form:?}: {:e}", analysis.statistics.rq);
        assert_close(analysis.form_radius.unwrap(), expected, 1e-6);
    }
    let rough = sampled(300, 300, |x, y| sphere(x, y) + wave(x, 1e-5));
    assert_close(analysed(&rough, Form::Ball).statistics.rq, AMPLITUDE / SQRT_2, 0.02);
}

#[test]
fn each_wave_is_reduced_by_the_fit() {
    let options = removing(Form::None);
    let turned = AnalysisOptions { motion: Direction::Y, ..options };
    for (contact, speed_ratio) in [(ball(), 1.0), (Contact { u1: 0.5, u2: 1.5, ..ball() }, 0.5)] {
        let conditions = Conditions::new(&contact).unwrap();
        let fit = AmplitudeReduction::new(&conditions).unwrap().moving_at(speed_ratio);
        for length in [2e-5, 1e-4, 3e-4] {
            let ridges = sampled(6000, 1, |x, _| wave(x + 1.3e-5, length));
            let [across, along] = [options, turned].map(|o| share_left(&ridges, &o, &contact));
            assert_close(across, fit.ratio(length, f64::INFINITY), 0.02);
            assert_close(along, fit.ratio(f64::INFINITY, length), 0.02);
        }
        let bumps = sampled(700, 600, |x, y| wave(x, 1e-4) * wave(y, 5e-5) / AMPLITUDE);
        assert_close(share_left(&bumps, &options, &contact), fit.ratio(1e-4, 5e-5), 0.02);
    }
}

#[test]
fn gaps_barely_change_the_roughness_inside() {
    let whole = sampled(400, 300, |x, y| wave(x, 2e-4) + wave(y, 1.5e-4));
    let mut random = fastrand::Rng::with_seed(3);
    let heights = whole.heights.iter().map(|&z| if random.f64() < 0.3 { f64::NAN } else { z });
    let holed = HeightMap { heights: heights.collect(), ..whole };
    let left = |map| share_left(map, &removing(Form::None), &ball());
    assert_close(left(&holed), left(&whole), 0.01);
}

#[test]
fn lambda_counts_both_surfaces() {
    let map = gaussian_surface(&GaussianSurface::new(30e-9, 2e-5)).unwrap();
    let against = |counterface, contact: &Contact| {
        let options = AnalysisOptions { counterface, ..removing(Form::None) };
        analyse_surface(&map, &options, Some(contact)).unwrap()
    };
    let typed = against(Counterface::Rq(40e-9), &ball());
    let calculator = oilfilm::film(&Contact { roughness: Some(50e-9), ..ball() }).unwrap();
    assert_close(typed.lambda.unwrap().free.unwrap().value, calculator.lambda.unwrap(), 1e-9);
    let inside = typed.result.inside.unwrap();
    assert_close(inside.composite_rq, inside.statistics.rq.hypot(40e-9), 1e-12);

    let [slow, fast] = [(0.5, 1.5), (1.5, 0.5)].map(|(u1, u2)| {
        against(Counterface::Alike, &Contact { u1, u2, ..ball() }).result.inside.unwrap()
    });
    assert!(slow.statistics.rq < fast.statistics.rq);
    assert_close(slow.composite_rq, slow.statistics.rq.hypot(fast.statistics.rq), 1e-12);
}

#[test]
fn a_contact_without_reduction_keeps_the_free_statistics() {
    let map = sampled(500, 1, |x, _| wave(x, 1e-4));
    let mut isoviscous = ball();
    isoviscous.lubricant.alpha = 0.0;
    for contact in [Contact { u1: 0.0, u2: 0.0, ..ball() }, isoviscous] {
        let analysis = analyse_surface(&map, &removing(Form::None), Some(&contact)).unwrap();
        assert_close(analysis.statistics.rq, AMPLITUDE / SQRT_2, 1e-9);
        assert!(analysis.inside.is_none() && analysis.lambda.unwrap().free.is_some());
        assert!(
            analysis.notes[0].text.starts_with("The roughness inside the contact is not shown.")
        );
    }
}

#[test]
fn cropping_keeps_both_ends_and_the_positions() {
    let options = read(&json!({ "xFrom": "10 µm", "xTo": "19 µm", "yTo": "1 m", "form": "none" }));
    let analysis = analyse_surface(&sampled(50, 4, |x, _| x), &options.unwrap(), None).unwrap();
    assert_eq!((analysis.nx, analysis.ny), (10, 4));
    assert_close(analysis.picture.x[0], 1e-5, 1e-12);
    assert_close(analysis.statistics.peak, 4.5e-6, 1e-9);
}

#[test]
fn a_tilted_plane_is_perfectly_flat() {
    for form in [Form::Plane, Form::Ball, Form::Roller] {
        let map = sampled(60, 50, |x, y| 0.106 + 0.01 * x - 0.03 * y);
        let analysis = analyse_surface(&map, &removing(form), Some(&ball())).unwrap();
        assert_eq!((analysis.statistics.rq, analysis.statistics.kurtosis), (0.0, None));
        assert!(analysis.summits.is_none() && analysis.lambda.unwrap().inside.is_none());
    }
}

#[test]
fn tiny_flat_and_mostly_missing_surfaces_give_finite_numbers() {
    let mut random = fastrand::Rng::with_seed(7);
    for _ in 0..3000 {
        let scale = if random.bool() { log_uniform(&mut random, 1e-14, 1.0) } else { 0.0 };
        let (nx, ny, gaps) = (random.usize(1..12), random.usize(1..12), random.f64());
        let mut map =
            sampled(
                nx,
                ny,
                |_, _| if random.f64() < gaps { f64::NAN } else { scale * random.f64() },
            );
        map.heights.0[random.usize(..nx * ny)] = scale;
        let options = AnalysisOptions {
            cutoff: random.bool().then_some(5.0 * STEP),
            counterface: Counterface::Alike,
            ..removing([Form::None, Form::Plane, Form::Ball, Form::Roller][random.usize(..4)])
        };
        let contact = Contact { u1: f64::from(random.u8(..3)), ..ball() };
        let mut analysis = analyse_surface(&map, &options, Some(&contact)).unwrap().result;
        for picture in [&mut analysis.picture, &mut analysis.inside.as_mut().unwrap().picture] {
            picture.heights.0.retain(|z| !z.is_nan());
            assert_eq!(picture.heights.len(), nx * ny - analysis.missing);
        }
        let text = format!("{analysis:?}");
        assert!(!text.contains("NaN") && !text.contains(" inf"), "{map:?} {options:?}");
        assert!(analysis.quantiles.is_sorted_by(|a, b| *a <= b + 1e-12 * scale));
    }
}

#[test]
fn bad_input_is_named() {
    let fault = |surface, options| {
        let (surface, options) = (read(&surface).unwrap(), read(&options).unwrap());
        analyse_surface(&surface, &options, None).unwrap_err().to_string()
    };
    let three = json!({ "nx": 3, "dx": "1 µm", "heights": [0, null, 1e-9], "rq": 1, "notes": [] });
    for (options, message) in [
        (json!({ "xFrom": "3 µm" }), "xFrom: It is past the last point, at 2 µm."),
        (json!({ "xFrom": "2 µm", "xTo": "1 µm" }), "xTo: The range holds no point."),
        (json!({ "xFrom": "1 µm", "xTo": "1 µm" }), "heights: Every point in the cropped part"),
        (json!({ "cutoff": "1 µm" }), "cutoff: It must be at least two steps"),
        (json!({ "cutoff": "3 µm", "shortCutoff": "4 µm" }), "shortCutoff: It must be shorter"),
    ] {
        let found = fault(three.clone(), options);
        assert!(found.starts_with(message), "{found}");
    }
    let short = json!({ "nx": 2, "ny": 2, "dx": 1, "heights": [0] });
    assert_eq!(fault(short, json!({})), "heights: Expected nx × ny = 4 heights, but there are 1.");
    let huge = GaussianSurface { nx: usize::MAX, ..GaussianSurface::new(1e-7, 1e-5) };
    assert_eq!(gaussian_surface(&huge).unwrap_err().code, ErrorCode::TooLarge);
}
