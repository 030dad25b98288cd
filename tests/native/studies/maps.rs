use crate::support::{assert_close, ball, log_uniform, moes_contact, read, sperka_oil};
use oilfilm::film::{MODELS, Scope, model_by_id};
use oilfilm::maps::*;
use oilfilm::{Contact, ErrorCode, SolveOptions, Source, Theory, film, parameters, solve};
use serde_json::json;
use std::f64::consts::PI;

/// A contact at (P, S), through the exact relations to Moes' numbers for a line or a circle.
fn contact_at(p: f64, s: f64, d: f64) -> Contact {
    let l = 2f64.powf(0.25) * s;
    let m = if d == 0.0 { 2.0 * PI * (p / l).powi(2) } else { (PI * p / l).powi(3) / 1.5 };
    moes_contact(m, l, d, sperka_oil(22e-9))
}

#[track_caller]
fn assert_same(mapped: f64, film: Option<f64>, scale: f64, tolerance: f64) {
    match film {
        Some(film) => assert_close(mapped, film / scale, tolerance),
        None => assert!(mapped.is_nan(), "{mapped} stands where there is no film"),
    }
}

#[test]
fn every_formula_map_equals_film_at_its_points() {
    for model in MODELS {
        let radius_ratio = (model.scope != Scope::Line).then_some(1.0);
        let source = Theory::Formula(model);
        let options = MapOptions { radius_ratio, source, size: [4, 3], ..MapOptions::default() };
        let map = kapitza_map(&options).unwrap();
        for i in 0..12 {
            let contact = contact_at(map.p[i % 4], map.s[i / 4], radius_ratio.unwrap_or(0.0));
            let scale = parameters(&contact).unwrap().kapitza_scale;
            let own = crate::support::model(&contact, model.id);
            assert_same(map.values[i], own.central, scale, 1e-9);
            assert_same(map.minimum[i], own.minimum, scale, 1e-9);
        }
    }
}

#[test]
fn a_solver_map_equals_solve_at_its_points() {
    for radius_ratio in [None, Some(1.0)] {
        let map = kapitza_map(&MapOptions {
            radius_ratio,
            source: Theory::Own(Source::Solver),
            quantity: MapQuantity::Ratio,
            ranges: [[8.0, 12.0], [6.0, 9.0]],
            size: [2, 2],
            only: Some(vec![1, 2]),
            ..MapOptions::default()
        })
        .unwrap();
        assert!(map.values[0].is_nan() && map.values[3].is_nan());
        for i in [1, 2] {
            let contact = contact_at(map.p[i % 2], map.s[i / 2], radius_ratio.unwrap_or(0.0));
            let solution = solve(&contact, &SolveOptions::default()).unwrap();
            let scale = parameters(&contact).unwrap().kapitza_scale;
            assert_same(map.central[i], solution.central, scale, 1e-3);
            assert_same(map.values[i], solution.central, solution.minimum.unwrap(), 1e-3);
        }
    }
}

#[test]
fn points_past_the_solver_are_missing() {
    let options = MapOptions {
        source: Theory::Own(Source::Solver),
        axes: Axes::Moes,
        ranges: [[1e5, 1e6], [5.0, 10.0]],
        size: [2, 2],
        ..MapOptions::default()
    };
    assert!(kapitza_map(&options).unwrap().values.iter().all(|value| value.is_nan()));
}

/// Measured here: where a circle's flattening reaches 500 films.
#[test]
fn a_solver_map_ends_where_the_manual_says() {
    for (m, l) in [(8000.0, 1.0), (40000.0, 10.0)] {
        let map = kapitza_map(&MapOptions {
            source: Theory::Own(Source::Solver),
            solver: SolveOptions { tolerance: 0.2, ..SolveOptions::default() },
            axes: Axes::Moes,
            ranges: [[0.93 * m, 1.07 * m], [l, 2.0 * l]],
            size: [2, 2],
            only: Some(vec![0, 1]),
            ..MapOptions::default()
        })
        .unwrap();
        assert!(map.values[0].is_finite() && map.values[1].is_nan(), "L {l}");
    }
}

#[test]
fn moes_axes_and_scale_hold_for_any_ellipse() {
    let mut random = fastrand::Rng::with_seed(4);
    for d in [0.0, 0.05, 0.4, 1.0, 3.0] {
        let [m, l] = [log_uniform(&mut random, 5.0, 500.0), log_uniform(&mut random, 2.0, 20.0)];
        let map = kapitza_map(&MapOptions {
            radius_ratio: (d > 0.0).then_some(d),
            axes: Axes::Moes,
            scale: FilmScale::Moes,
            ranges: [[1.0, m], [1.0, l]],
            size: [2, 2],
            ..MapOptions::default()
        })
        .unwrap();
        let contact = moes_contact(m, l, d, sperka_oil(22e-9));
        let expected =
            film(&contact).unwrap().ideal.central / parameters(&contact).unwrap().moes_scale;
        assert_close(map.values[3], expected, 1e-9);
    }
}

#[test]
fn a_model_of_the_ratio_alone_gives_a_map_of_it() {
    let source = Theory::Formula(model_by_id("sperka-2018").unwrap());
    let ranges = [[10.0, 20.0], [8.0, 10.0]];
    let options = MapOptions { source, ranges, quantity: MapQuantity::Ratio, ..Default::default() };
    let expected = crate::support::model(&contact_at(10.0, 8.0, 1.0), "sperka-2018").ratio;
    assert_close(kapitza_map(&options).unwrap().values[0], expected.unwrap(), 1e-9);
}

#[test]
fn an_operating_point_puts_the_contact_there_and_keeps_its_sliding() {
    let sliding = Contact { u1: -3.0, u2: -1.0, ..moes_contact(50.0, 8.0, 0.2, ball().lubricant) };
    for contact in [sliding, moes_contact(50.0, 8.0, 0.0, ball().lubricant)] {
        let point = MapPoint { axes: Axes::Greenwood, at: [17.0, 4.0] };
        let OperatingPoint { load, u1, u2 } = operating_point(&contact, &point).unwrap();
        let moved = parameters(&Contact { load, u1, u2, ..contact }).unwrap();
        assert_close(moved.p, 17.0, 1e-12);
        assert_close(moved.s, 4.0, 1e-12);
        assert_close(u1 / u2, contact.u1 / contact.u2, 1e-12);
    }
}

#[test]
fn overlays_agree_with_the_calculator() {
    let overlays = map_overlays(&MapOptions::default()).unwrap();
    let nx = overlays.x.len();
    for i in 0..overlays.elastic.len() {
        let contact = contact_at(overlays.x[i % nx], overlays.y[i / nx], 1.0);
        let regime = parameters(&contact).unwrap().regime.unwrap();
        assert_eq!(overlays.elastic[i] > 0.0, regime.name().starts_with("elastic"));
        assert_eq!(overlays.piezoviscous[i] > 0.0, regime.is_piezoviscous());
        let fit = overlays.ranges.iter().find(|range| range.id == "nijenbanning-1994").unwrap();
        assert_eq!(Some(fit.margin[i] > 0.0), crate::support::model(&contact, fit.id).in_range);
    }
}

#[test]
fn impossible_maps_are_refused() {
    let cases = [
        (json!({"P": [5, 5]}), "P", ErrorCode::OutOfRange),
        (json!({"S": [0, 5]}), "S", ErrorCode::OutOfRange),
        (json!({"P": [1, 1e300]}), "P", ErrorCode::OutOfRange),
        (json!({"P": []}), "P", ErrorCode::WrongType),
        (json!({"M": [1, 10]}), "P", ErrorCode::Conflict),
        (json!({"size": [0, 10]}), "size", ErrorCode::OutOfRange),
        (json!({"size": [1e18, 1e18]}), "size", ErrorCode::TooLarge),
        (json!({"size": [100, 100], "source": "solver"}), "size", ErrorCode::TooLarge),
        (json!({"source": "moes-1992"}), "source", ErrorCode::Conflict),
        (json!({"only": [143]}), "only", ErrorCode::OutOfRange),
        (
            json!({"lubricant": {"viscosity": 1, "alpha": 0}}),
            "lubricant.alpha",
            ErrorCode::OutOfRange,
        ),
    ];
    let refusal = |changes: serde_json::Value| {
        let mut options = json!({"kind": "point", "P": [2, 20], "S": [2, 20]});
        options.as_object_mut().unwrap().extend(changes.as_object().unwrap().clone());
        read(&options).and_then(|options| kapitza_map(&options)).unwrap_err()
    };
    for (changes, field, code) in cases {
        let error = refusal(changes);
        assert_eq!((error.field.as_str(), error.code), (field, code), "{error}");
    }
    let reversed = refusal(json!({"S": [20, 2]})).to_string();
    assert_eq!(reversed, "S: The range must rise, but runs from 20 to 2.");
}
