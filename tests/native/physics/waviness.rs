use crate::support::{
    assert_close, assert_rounds_to, ball, log_uniform, moes_contact, read, rescaled,
};
use oilfilm::contact::Conditions;
use oilfilm::lubricant::DensityLaw;
use oilfilm::real_oil::RealOil;
use oilfilm::waviness::FeatureShape::{Bump, Dent, Wave};
use oilfilm::waviness::Rheology::{Newtonian, NoFlow, ShearLimited};
use oilfilm::waviness::{AmplitudeReduction, Channel, Feature, FeatureShape, RoughSurface};
use oilfilm::{Contact, Lubricant, hertz, waviness};
use serde_json::json;
use std::f64::consts::{E, LN_2, PI, TAU};

const ENDLESS: f64 = f64::INFINITY;

fn moving(shape: FeatureShape, length: f64, speed_ratio: f64) -> Feature {
    Feature {
        surface: RoughSurface::SpeedRatio(speed_ratio),
        oil: RealOil::IDEAL,
        ..Feature::new(shape, 5e-8, length)
    }
}

fn reduction(m: f64, l: f64, d: f64) -> (AmplitudeReduction, f64) {
    let conditions = Conditions::new(&moes_contact(m, l, d, Lubricant::new(0.04, 22e-9))).unwrap();
    (AmplitudeReduction::new(&conditions).unwrap(), conditions.hertz.a)
}

fn place_of_least(position: &[f64], values: &[f64]) -> f64 {
    *position.iter().zip(values).min_by(|a, b| a.1.total_cmp(b.1)).unwrap().0
}

/// Published: numerical solutions at M = 100, L = 11.
#[test]
fn the_line_fit_matches_published_solutions() {
    let (line, b) = reduction(100.0, 11.0, 0.0);
    for (length, published) in [(1.0, 0.183), (0.5, 0.394), (0.25, 0.660), (0.125, 0.839)] {
        assert!((line.ratio(length * b, ENDLESS) - published).abs() < 0.015, "λ/b = {length}");
    }
}

/// Computed from Venner and Lubrecht's fit, where ∇ = 10.
#[test]
fn the_point_fit_depends_on_the_lay() {
    let (point, a) = reduction(1000.0, 10.0, 1.0);
    assert_close(point.ratio(a, ENDLESS), 0.25, 1e-9);
    assert_close(point.ratio(a, a), 0.25, 1e-9);
    assert_close(point.ratio(ENDLESS, a / E), 0.25, 1e-9);
    assert_close(point.moving_at(0.25).ratio(a / 2.0, ENDLESS), 0.25, 1e-9);
    assert_eq!(point.moving_at(0.0).ratio(ENDLESS, a), point.ratio(ENDLESS, a));
    assert_eq!(point.ratio(ENDLESS, ENDLESS), 0.0);
}

/// Published: Greenwood (2020), §6. His γ and β are those of Dowson and Higginson's law, rounded
/// differently, which alone moves C by 1.7 %.
#[test]
fn stationary_waviness_follows_greenwood() {
    let (gamma, beta, pressure) = (2.266e-9, 1.683e-9, 1e9);
    let c: f64 = 1.0 / (1.0 + beta * pressure) - 1.0 / (1.0 + gamma * pressure);
    assert!((c - 0.0665).abs() < 5e-5);
    let (film, length) = (2e-7, 5e-5);
    let feature = Feature {
        film: Some(film),
        pressure: Some(pressure),
        rheology: Some(NoFlow),
        ..moving(Wave, length, 0.0)
    };
    let own = waviness(&ball(), &feature).unwrap().compressibility;
    assert_close(own, 0.0665, 0.02);
    assert_rounds_to([own], ["0.0654"]);

    // An oil with exactly his bulk modulus at that pressure.
    let mut contact = ball();
    let bulk_modulus = pressure / c - 10.0 * pressure;
    contact.lubricant.density_law =
        DensityLaw::Murnaghan { bulk_modulus, bulk_modulus_slope: 10.0 };
    let answer = waviness(&contact, &feature).unwrap();
    let a = answer.elasticity.unwrap();
    assert_close(answer.compressibility / a, 24.0 * film / length, 0.02);
    assert_close(answer.remaining, c / (c + a), 1e-9);
    assert_close(answer.pressure_ripple / pressure, feature.amplitude / film / (c + a), 1e-9);
}

/// Exact: in the rough surface's frame, the mass flow of the full Reynolds equation is uniform.
/// This fixes the 6/π² and the sign of the phase.
#[test]
fn the_steady_part_conserves_mass() {
    let (film, length, viscosity, height) = (2e-7, 4e-5, 2.0, 1e-13);
    for sliding in [-1.0, 0.5] {
        let shear_stress = viscosity * sliding / film;
        let channel = Channel {
            film,
            modulus: 226e9,
            compressibility: 7e-11,
            shear_stress,
            limiting_stress: 1e6,
        };
        let ripple = channel.steady(length, Newtonian);
        for step in 0..8 {
            let phase = num_complex::Complex64::cis(TAU * f64::from(step) / 8.0) * height;
            let (h, p) = (film - (ripple.height * phase).re, ripple.pressure * phase);
            let poiseuille = h.powi(3) / (12.0 * viscosity) * p.im * TAU / length;
            let flow = (1.0 + 7e-11 * p.re) * (poiseuille - 0.5 * sliding * h);
            assert_close(flow, -0.5 * sliding * film, 1e-4 * height / film);
        }
        let limited = 6.0 / (PI * PI) * 1e6 / 226e9 * (length / film).powi(2);
        assert_close(channel.flow_number(length, ShearLimited), limited.copysign(sliding), 1e-12);
    }
}

/// Exact: in pure rolling the fit is the whole answer, and slight sliding changes little.
#[test]
fn pure_rolling_leaves_the_fitted_amplitude() {
    for rheology in [NoFlow, Newtonian, ShearLimited] {
        for (speed_ratio, tolerance) in [(1.0, 1e-9), (1.0 - 1e-7, 1e-4)] {
            let feature = Feature { rheology: Some(rheology), ..moving(Wave, 1e-4, speed_ratio) };
            let answer = waviness(&ball(), &feature).unwrap();
            let fit = answer.reduction.unwrap();
            assert_close(answer.remaining, fit, tolerance);
            assert_close(answer.pressure_ripple, (1.0 - fit) * 5e-8 * PI * 226e9 / 2e-4, tolerance);
        }
    }
}

/// Exact: flattening a Gaussian ridge takes E′z/(2σ√(2π)) under its crest.
#[test]
fn a_stationary_bump_is_flattened_by_the_elastic_pressure() {
    let mut contact = ball();
    contact.lubricant.density_law = DensityLaw::Incompressible;
    for width in [1e-6, 4e-5] {
        let answer =
            waviness(&contact, &Feature { rheology: Some(NoFlow), ..moving(Bump, width, 0.0) });
        let (answer, sigma) = (answer.unwrap(), width / (8.0 * LN_2).sqrt());
        assert_close(answer.pressure_ripple, 226e9 * 5e-8 / (2.0 * sigma * TAU.sqrt()), 1e-5);
        assert!(answer.remaining < 1e-12);
    }
}

/// Exact: the same Fourier integral by the midpoint rule, with the phase of a shear-limited oil.
#[test]
fn a_bump_is_the_sum_of_its_waves() {
    let (film, width) = (2e-7, 2e-5);
    let feature =
        Feature { film: Some(film), rheology: Some(ShearLimited), ..moving(Bump, width, 0.0) };
    let answer = waviness(&ball(), &feature).unwrap();
    let compressibility = answer.compressibility / answer.smooth_pressure;
    let channel = Channel {
        film,
        modulus: 226e9,
        compressibility,
        shear_stress: -1e12,
        limiting_stress: 5e6,
    };
    let (sigma, step) = (width / (8.0 * LN_2).sqrt(), 0.002);
    for (x, found) in answer.profile.position.iter().zip(&*answer.profile.film.total).step_by(7) {
        let term = |i: i32| {
            let k = (f64::from(i) + 0.5) * step;
            let height = channel.steady(TAU * sigma / k, ShearLimited).height;
            (height * num_complex::Complex64::cis(k * x / sigma)).re * (-0.5 * k * k).exp()
        };
        let height = (0..4000).map(term).sum::<f64>() * step * (2.0 / PI).sqrt();
        assert!(((film - found) / 5e-8 - height).abs() < 2e-3, "at {x}");
    }
}

/// Published: Greenwood (2020), §6.1. The pressure moves with the surface, the shape with the oil.
#[test]
fn a_sliding_dent_parts_from_its_pressure() {
    let a = hertz(&ball()).unwrap().a;
    for speed_ratio in [2.0 / 3.0, 4.0 / 3.0] {
        let feature = Feature { time: 0.45, ..moving(Dent, 1.5e-5, speed_ratio) };
        let profile = waviness(&ball(), &feature).unwrap().result.profile;
        let depth: Vec<f64> = profile.film.total.iter().map(|film| -film).collect();
        let shape = place_of_least(&profile.position, &depth);
        let pressure = place_of_least(&profile.position, &profile.pressure.steady);
        assert_close((pressure + a) / (shape + a), speed_ratio, 0.01);
    }
}

#[test]
fn a_ripple_below_zero_is_flagged() {
    let wave =
        Feature { oil: RealOil::IDEAL.heated(Default::default()), ..moving(Wave, 1e-4, 0.0) };
    let notes = |amplitude| waviness(&ball(), &Feature { amplitude, ..wave }).unwrap().result.notes;
    assert!(notes(1e-7).is_empty());
    assert!(notes(3e-7)[0].text.contains("below zero"));
}

/// Invariants: finite results, profiles within their extremes, and no effect of units or direction.
#[test]
fn seeded_features_keep_the_invariants() {
    let mut random = fastrand::Rng::with_seed(5);
    for _ in 0..200 {
        let (m, l) = (log_uniform(&mut random, 5.0, 2000.0), log_uniform(&mut random, 2.0, 25.0));
        let mut oil = Lubricant::new(0.04, 22e-9);
        oil.pressure_law = oilfilm::lubricant::PressureLaw::Barus;
        let mut contact = moes_contact(m, l, [0.0, 1.0, 0.2][random.usize(..3)], oil);
        let ratio = [0.0, 1.0, 5.0 * random.f64() - 2.0][random.usize(..3)];
        (contact.u1, contact.u2) = (ratio * contact.u1, (2.0 - ratio) * contact.u1);
        let length = hertz(&contact).unwrap().a * log_uniform(&mut random, 1e-3, 10.0);
        let feature = Feature {
            rheology: Some([NoFlow, Newtonian, ShearLimited][random.usize(..3)]),
            oil: RealOil::IDEAL,
            time: random.f64(),
            ..Feature::new([Wave, Bump, Dent][random.usize(..3)], 1e-8, length)
        };
        let answer = waviness(&contact, &feature).unwrap();
        let slack = 0.03 * answer.pressure_ripple + 1e-9 * answer.smooth_pressure;
        for pressure in answer.profile.pressure.total.iter() {
            let change = (pressure - answer.smooth_pressure).abs();
            assert!(change <= answer.pressure_ripple + slack, "{ratio} {feature:?}");
        }
        assert!(answer.profile.film.total.iter().all(|film| film.is_finite()));
        assert!(answer.profile.position.is_sorted());
        assert!(answer.curves.moving.iter().rev().is_sorted());
        assert!(answer.curves.steady.iter().all(|ratio| (0.0..=1.0 + 1e-12).contains(ratio)));

        let reversed = Contact { u1: -contact.u2, u2: -contact.u1, ..contact };
        let mirrored = waviness(&reversed, &Feature { surface: RoughSurface::Second, ..feature });
        assert_eq!(mirrored.unwrap().pressure_ripple, answer.pressure_ripple);
        let doubled = Feature { amplitude: 2e-8, length: 2.0 * length, ..feature };
        let larger = waviness(&rescaled(&contact, 2.0, 3.0, 4.0), &doubled).unwrap();
        assert_close(larger.remaining, answer.remaining, 1e-6);
    }
}

#[test]
fn bad_input_names_its_field() {
    let field = |contact: Contact, feature| {
        read::<Feature>(&feature)
            .and_then(|feature| waviness(&contact, &feature))
            .unwrap_err()
            .field
    };
    let wave = || json!({ "amplitude": "0,1 µm", "wavelength": "100 um" });
    for (key, value) in [
        ("amplitude", json!(-1e-9)),
        ("wavelength", json!(0)),
        ("width", json!(1e-5)),
        ("time", json!(1.5)),
        ("speedRatio", json!(1e9)),
        ("eyringStress", json!(0)),
        ("film", json!(0)),
        ("rheology", json!("honey")),
    ] {
        let mut feature = wave();
        feature[key] = value;
        assert_eq!(field(ball(), feature), key);
    }
    assert_eq!(field(Contact { u2: -1.0, ..ball() }, wave()), "u1");
    let isoviscous = Contact { lubricant: Lubricant::new(0.04, 0.0), ..ball() };
    assert_eq!(field(isoviscous, wave()), "lubricant.alpha");
}
