use crate::support::{assert_close, assert_rounds_to, log_uniform, moes_contact, read, span};
use oilfilm::lubricant::{AlphaKind, PressureLaw, Roelands};
use oilfilm::real_oil::{RealOil, Shear};
use oilfilm::stribeck::*;
use oilfilm::{Contact, Geometry, Lubricant, hertz};
use serde_json::json;

/// The thesis's Table 6.1.
fn contact() -> Contact {
    let lubricant = Lubricant {
        alpha_kind: AlphaKind::Initial,
        pressure_law: PressureLaw::Roelands(Roelands { pressure: 198e6, ..Roelands::default() }),
        ..Lubricant::new(0.0182, 15.7e-9)
    };
    let geometry = Geometry::Point { rx: 0.05, ry: 0.05 };
    Contact { geometry, modulus: 231e9, load: 90.0, u1: 1.0, u2: 0.0, lubricant, roughness: None }
}

fn summits(radius: f64, spread: f64, roughness: f64) -> Summits {
    Summits::Gaussian {
        radius: Some(radius),
        per_square_millimetre: Some(25_500.0),
        spread: Some(spread),
        offset: Some(spread),
        roughness: Some(roughness),
    }
}

fn gaussian(radius: f64, roughness: f64) -> Summits {
    summits(radius, 0.72 * roughness, roughness)
}

/// An unheated Eyring oil, and one surface at rest.
fn sliding(summits: Summits, eyring_stress: f64) -> StribeckOptions {
    let shear = Shear { eyring_stress: Some(eyring_stress), ..Default::default() };
    let oil = RealOil::IDEAL.sheared(shear);
    StribeckOptions { summits, oil, slide_roll_ratio: Some(2.0), ..Default::default() }
}

/// With the summits of its eq. 6.11.
fn options() -> StribeckOptions {
    StribeckOptions { points: 2, ..sliding(gaussian(93e-6, 25e-9), 11.8e6) }
}

/// The boundary and the micro-EHL model at one sum speed.
fn at(speed: f64, options: StribeckOptions) -> [StribeckPoint; 2] {
    let curve = stribeck(&Contact { u1: speed, ..contact() }, &options).unwrap();
    [curve.boundary.own.unwrap(), curve.micro_ehl.own.unwrap()]
}

/// Computed by a separate program with the same closure and Nijenbanning's film; not published
/// values. What our fit and the stress over the whole Hertz pressure change is measured here.
#[test]
fn table_6_1_gives_the_reference_curves() {
    let speeds = [1e-5, 1e-4, 3.2e-4, 1e-3, 0.01, 0.1, 1.0, 10.0];
    let boundary = [0.130, 0.127, 0.122, 0.110, 0.058, 0.0095, 0.0148, 0.030];
    let micro = [0.057, 0.062, 0.062, 0.058, 0.036, 0.0168, 0.0153, 0.030];
    let mut changes = Vec::new();
    for (i, speed) in speeds.into_iter().enumerate() {
        let contact = Contact { u1: speed, ..contact() };
        let by_formula =
            stribeck(&contact, &StribeckOptions { smooth_film: SmoothFilm::Formula, ..options() })
                .unwrap();
        let friction =
            [&by_formula.boundary, &by_formula.micro_ehl].map(|curve| curve.own.unwrap().friction);
        assert_close(friction[0], boundary[i], 0.015);
        assert_close(friction[1], micro[i], 0.015);
        let by_fit = at(speed, options());
        changes.extend([0, 1].map(|k| 100.0 * (by_fit[k].friction / friction[k] - 1.0)));
    }
    assert_rounds_to(span(changes), ["0", "62"]);
    let [_, slow] = at(1e-4, options());
    let micro = [1e9 * slow.micro_film.unwrap(), 1e-9 * slow.micro_pressure.unwrap()];
    assert_rounds_to(micro, ["0.022", "1.07"]);
    assert_rounds_to([1e3 * hertz(&contact()).unwrap().a], ["0.308"]);
}

/// Invariants: with no summit touching, the film is the recommended one, and it has no step where
/// that changes model.
#[test]
fn the_smooth_film_is_the_fits_and_has_no_step() {
    assert_close(
        at(5.0, options())[0].film,
        oilfilm::film_with(&Contact { u1: 5.0, ..contact() }, &options().oil).unwrap().central,
        1e-3,
    );
    let curve = stribeck(&contact(), &StribeckOptions { points: 200, ..options() }).unwrap();
    let rises: Vec<f64> =
        curve.boundary.points.windows(2).map(|p| (p[1].film / p[0].film).ln()).collect();
    assert!(rises.windows(2).all(|pair| pair[0] > 0.0 && (pair[1] - pair[0]).abs() < 0.01));
}

/// Measured here. The thesis puts the maximum at about 3e-4 m/s.
#[test]
fn micro_ehl_friction_peaks_and_the_summits_lift_off() {
    let curve = stribeck(&contact(), &StribeckOptions { points: 301, ..options() }).unwrap();
    let friction = |i: &usize| curve.micro_ehl.points[*i].friction;
    let peak = (0..301).max_by(|a, b| friction(a).total_cmp(&friction(b))).unwrap();
    assert_rounds_to([1e4 * curve.sum_speeds[peak]], ["2"]);
    assert_close(at(curve.lift_off_speed.unwrap(), options())[0].summit_share, 0.01, 1e-4);
    assert!(curve.notes[0].text.contains("molecular size"));
}

/// Published directions: the thesis's §6.4 and §6.5.
#[test]
fn parameters_move_the_curves_as_in_the_thesis() {
    let change = |speed, factors| {
        let [varied, usual] =
            [StribeckOptions { factors, ..options() }, options()].map(|o| at(speed, o));
        [0, 1].map(|model| varied[model].friction / usual[model].friction)
    };
    let one = Factors::default();
    let blunter = change(1e-3, Factors { radius: 2.0, ..one });
    assert!(blunter[0] > 1.0 && blunter[1] < 1.0, "{blunter:?}");
    assert!(change(0.03, Factors { roughness: 2.0, ..one }).iter().all(|ratio| *ratio > 1.0));
    assert!((1.5..2.0).contains(&change(1e-4, Factors { eyring_stress: 2.0, ..one })[1]));
    let more_alpha = Factors { alpha: 2f64.sqrt(), ..one };
    assert!(change(3.0, more_alpha)[0] > 1.0 && change(0.01, more_alpha)[0] < 1.0);
    assert!(change(1e-4, more_alpha)[1] > 1.0);
    let thicker = Factors { viscosity: 2.0, ..one };
    assert!(change(3.0, thicker)[0] > 1.0 && change(1e-3, thicker)[1] < 1.0);

    let kept = |speed| {
        let only = StribeckOptions { only_piezoviscous: true, ..options() };
        at(speed, only)[1].friction / at(speed, options())[1].friction
    };
    assert!(kept(0.1) < 0.7 && kept(3e-4) > 0.9, "{} {}", kept(0.1), kept(3e-4));
}

#[test]
fn the_loads_sum_to_the_whole_for_any_contact() {
    let mut random = fastrand::Rng::with_seed(7);
    for i in 0..24 {
        let mut pick = |low, high| log_uniform(&mut random, low, high);
        let l = if i % 8 == 7 { 0.0 } else { pick(2.0, 25.0) };
        let contact =
            moes_contact(pick(5.0, 2000.0), l, [0.0, 0.1, 1.0][i % 3], contact().lubricant);
        let summits = gaussian(pick(5e-6, 1e-3), pick(2e-9, 2e-6));
        let options = StribeckOptions { points: 5, ..sliding(summits, pick(1e6, 2e7)) };
        let curve = stribeck(&contact, &options).unwrap();
        for point in curve.boundary.points.iter().chain(&curve.micro_ehl.points) {
            assert_close(point.summit_share + point.film_share, 1.0, 1e-6);
            assert!(point.friction.is_finite() && point.friction > 0.0 && point.film > 0.0);
        }
        assert!(curve.boundary.points.is_sorted_by(|a, b| a.summit_share >= b.summit_share));
    }
}

#[test]
fn a_list_of_gaussian_summits_gives_the_gaussian_curve() {
    let mut random = fastrand::Rng::with_seed(8);
    let mut normal = || (0..12).map(|_| random.f64()).sum::<f64>() - 6.0;
    let summits = Summits::Measured {
        area: 2e-6,
        heights: (0..51_000).map(|_| 18e-9 * (1.0 + normal())).collect(),
        radii: vec![93e-6; 51_000],
        surface: (0..50_000).map(|_| 25e-9 * normal()).collect(),
        roughness: None,
    };
    for speed in [1e-4, 0.01, 1.0] {
        let listed = at(speed, StribeckOptions { summits: summits.clone(), ..options() });
        for (listed, typed) in listed.iter().zip(at(speed, options())) {
            assert_close(listed.friction, typed.friction, 0.03);
        }
    }
}

#[test]
fn impossible_options_name_their_field() {
    let cases = [
        (json!({"sumSpeeds": [1, 1]}), "sumSpeeds[1]"),
        (json!({"slideRollRatio": -1}), "slideRollRatio"),
        (json!({"points": 1e9}), "points"),
        (
            json!({"summits": {"area": 1, "heights": [], "radii": [], "surface": [0]}}),
            "summits.heights",
        ),
        (
            json!({"summits": {"area": 1, "heights": [0], "radii": [null], "surface": [0]}}),
            "summits.radii",
        ),
    ];
    for (changes, field) in cases {
        let summits = json!({"area": 1e-9, "heights": [0], "radii": [1e-4], "surface": [0]});
        let mut given = json!({"summits": summits, "eyringStress": "5 MPa"});
        given.as_object_mut().unwrap().extend(changes.as_object().unwrap().clone());
        assert_eq!(stribeck(&contact(), &read(&given).unwrap()).unwrap_err().field, field);
    }
}

/// Exact: n β σ* is the product of the typed values.
#[test]
fn summits_that_no_surface_has_are_told() {
    let first = |summits: Summits| {
        let options = StribeckOptions { summits, ..options() };
        let curve = stribeck(&contact(), &options);
        curve.unwrap().coded_notes.into_iter().find(|note| note.code.starts_with("summits-"))
    };
    assert!(first(gaussian(93e-6, 25e-9)).is_none_or(|note| note.code == "summits-yield"));
    let blunt = first(gaussian(4e-3, 25e-9)).unwrap();
    assert_eq!(blunt.code, "summits-overlap");
    assert_close(blunt.quantities[0].value, 25_500e6 * 4e-3 * 18e-9, 1e-3);
    let low = summits(93e-6, 18e-9, 350e-9);
    assert_eq!(first(low).unwrap().code, "summits-unlike-surface");
}

/// Invariant: an oil that bears at most 0.075 of its pressure stays far below the boundary friction.
#[test]
fn a_micro_film_of_any_law_bears_no_more_than_an_oil_can() {
    let carreau = json!({"fluid": "squalane", "temperature": "25 °C"});
    let roller = Contact {
        geometry: Geometry::Line { rx: 0.0127, length: 0.01 },
        lubricant: read(&carreau).unwrap(),
        roughness: Some(40e-9),
        load: 2000.0,
        u1: 2.0,
        u2: 1.0,
        ..contact()
    };
    let curve = stribeck(&roller, &read(&json!({"points": 12})).unwrap()).unwrap();
    assert!(curve.micro_ehl.points.iter().all(|point| point.friction < 0.13));
}
