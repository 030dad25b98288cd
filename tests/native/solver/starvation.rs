//! A given layer of oil.

use super::real_cases::*;
use crate::support::*;
use oilfilm::lubricant::Fluid;
use oilfilm::solver::Solution;
use oilfilm::{Contact, Noted, hertz};
use serde_json::json;

fn starved(contact: &Contact, layer: f64) -> Noted<Solution> {
    run_only(contact, json!({ "supply": { "oilLayer": layer }, "tolerance": 0.01 }))
}

/// ρ/ρ₀ at the centre.
fn compression(contact: &Contact, found: &Solution) -> f64 {
    let along = &found.details.as_ref().unwrap().along;
    let centre = along.position.partition_point(|x| *x < 0.0);
    Fluid::new(&contact.lubricant).unwrap().density_ratio(along.pressure[centre])
}

/// The layer that the flooded central film takes.
fn flooded_layer(contact: &Contact) -> (f64, f64) {
    let found = run_only(contact, json!({ "tolerance": 0.01 }));
    (films(&found)[0], films(&found)[0] * compression(contact, &found))
}

/// Exact.
#[test]
fn a_line_passes_all_its_oil() {
    for contact in [roller(1.0, 1.0), Contact { load: 12_000.0, ..roller(3.0, 2.0) }] {
        let mut last = 1.0;
        for share in [0.05, 0.3, 0.7, 0.9, 0.97, 0.99] {
            let layer = share * flooded_layer(&contact).1;
            let found = starved(&contact, layer);
            // Nearly flooded, it is flooded on the coarse grids, which blurs the extrapolation.
            let within = if share < 0.98 { 0.002 } else { found.central_error.unwrap() };
            assert_close(films(&found)[0] * compression(&contact, &found), layer, within);
            let distance = found.meniscus.as_ref().unwrap().relative_distance;
            assert!(found.tolerance_met && distance > last, "{share}: {distance}");
            last = distance;
        }
    }
}

/// Exact: with heat the same mass passes, so the warm film is the thicker.
#[test]
fn heat_cannot_thin_a_starved_line() {
    let options = json!({ "heat": {}, "shear": {}, "supply": { "oilLayer": "200 nm" } });
    let (cold, hot) = (starved(&roller(5.0, 3.0), 200e-9), run(&roller(5.0, 3.0), options));
    let swelling = films(&hot)[0] / films(&cold)[0] - 1.0;
    assert!((0.0..6.5e-4 * hot.temperature_rise.unwrap()).contains(&swelling), "{swelling}");
}

/// Limits.
#[test]
fn a_thin_layer_is_flat_and_a_thick_one_floods() {
    let (flooded, layer) = flooded_layer(&ball());
    let thin = starved(&ball(), 0.1 * layer);
    assert_close(films(&thin)[0] * compression(&ball(), &thin), 0.1 * layer, 0.005);
    let ratios = [0.1, 0.3, 1.0, 3.0]
        .map(|share| films(&starved(&ball(), share * layer)))
        .map(|[c, m]| c / m);
    assert!(ratios.is_sorted() && ratios[0] < 1.3, "{ratios:?}");
    assert_close(films(&starved(&ball(), 300.0 * layer))[0], flooded, 0.005);

    let (flooded, layer) = flooded_layer(&roller(1.0, 1.0));
    for share in [1.05, 3.0, 1e6] {
        let found = starved(&roller(1.0, 1.0), share * layer);
        assert_close(films(&found)[0], flooded, 0.005);
        assert!(found.meniscus.is_none() && codes(&found) == ["inlet-flooded"], "{share}");
    }
}

/// Published: Chevalier's curve, with γ of about 3.
#[test]
fn a_circle_follows_chevaliers_curve() {
    let mut distances = Vec::new();
    for (m, l) in [(20.0, 10.0), (100.0, 10.0), (500.0, 5.0)] {
        let contact = moes_contact(m, l, 1.0, sperka_oil(22e-9));
        let (flooded, layer) = flooded_layer(&contact);
        for r in [0.3_f64, 0.6, 1.0, 2.0, 4.0] {
            let share = films(&starved(&contact, r * layer))[0] / flooded;
            let curve = r / (1.0 + r.powi(3)).cbrt();
            println!("M {m}, r {r}: {:+.1} %", 100.0 * (share / curve - 1.0));
            distances.push(100.0 * (share / curve - 1.0));
        }
    }
    assert_rounds_to(span(distances), ["-3.7", "6.4"]);
}

/// Invariants: the pressure starts at the meniscus, which wraps round the contact.
#[test]
fn the_meniscus_is_where_the_gap_fills() {
    let found = starved(&ball(), 300e-9);
    let (meniscus, along) =
        (found.meniscus.as_ref().unwrap(), &found.details.as_ref().unwrap().along);
    let first = along.pressure.iter().position(|p| *p > 0.0).unwrap();
    assert!((along.position[first - 1]..=along.position[first]).contains(&-meniscus.distance));
    assert_close(meniscus.relative_distance * hertz(&ball()).unwrap().a, meniscus.distance, 1e-9);
    let middle = meniscus.x.len() / 2;
    assert!(
        meniscus.y.is_sorted()
            && meniscus.y[middle] == 0.0
            && meniscus.x[0] > 0.5 * meniscus.x[middle]
    );

    let finer = run_only(&ball(), json!({ "supply": { "oilLayer": 300e-9 }, "grid": 512 }));
    assert_close(meniscus.distance, finer.meniscus.as_ref().unwrap().distance, 0.01);
}
