use crate::solver::real_cases::{films, run_only};
use crate::support::{
    assert_close, assert_refused, assert_rounds_to, changed, log_uniform, only, read,
};
use oilfilm::machine::{KappaBand, RollingBearingFilm, bearing_sizes, bearing_sweep};
use oilfilm::{Noted, Result, rolling_bearing};
use serde_json::{Value, json};

type Found = Noted<RollingBearingFilm>;

pub fn grade_at(grade: usize, celsius: f64) -> Value {
    json!({ "dataSheet": {
        "grade": grade, "viscosityIndex": 100, "density15": 870, "temperature": 273.15 + celsius,
    } })
}

pub fn input_6310(changes: Value) -> Value {
    let base = json!({
        "designation": "6310", "radialLoad": "5 kN", "axialLoad": "1 kN",
        "innerSpeed": "1500 r/min", "lubricant": grade_at(68, 70.0),
    });
    changed(base, changes)
}

pub fn the_6310(changes: Value) -> Result<Found> {
    rolling_bearing(&read(&input_6310(changes))?)
}

fn has_note(changes: Value, code: &str) -> bool {
    the_6310(changes).unwrap().coded_notes.iter().any(|note| note.code == code)
}

fn seven_balls(clearance: f64, radial: f64, axial: f64) -> Found {
    let steel = json!({ "modulus": "210 GPa", "poisson": 0.3 });
    the_6310(json!({
        "designation": null, "kind": "ball", "elements": 7, "elementDiameter": "11.5 mm",
        "pitchDiameter": "43.5 mm", "innerConformity": 0.52, "outerConformity": 0.53,
        "bodies": [steel, steel], "clearance": clearance, "radialLoad": radial, "axialLoad": axial,
    }))
    .unwrap()
}

/// The first four shifts are reference results of minzhun/ISO16281. The rest was computed by an
/// independent implementation.
#[test]
fn balls_share_a_load_as_in_the_reference() {
    for (clearance, loads, shifts, highest, degrees) in [
        (0.0, [1e3, 0.0], [15.110, 0.0], 619.6, "0.00"),
        (0.0, [0.0, 1e3], [0.0, 133.538], 631.5, "13.07"),
        (10e-6, [1e3, 0.0], [21.223, 0.0], 689.3, "0.00"),
        (10e-6, [0.0, 1e3], [0.0, 149.172], 564.3, "14.67"),
        (10e-6, [1e3, 1e3], [5.162, 148.522], 875.7, "14.48"),
    ] {
        let found = seven_balls(clearance, loads[0], loads[1]);
        let own = [found.sharing.radial_shift, found.sharing.axial_shift].map(Option::unwrap);
        for (own, reference) in own.into_iter().zip(shifts) {
            assert!((1e6 * own - reference).abs() <= 1e-4 * reference, "{own} for {reference}");
        }
        assert_close(found.element_load, highest, 1e-4);
        assert_rounds_to([found.elements[0].contact_angle.to_degrees()], [degrees]);
    }
}

/// Computed by an independent implementation.
#[test]
fn tapered_rollers_share_a_load_as_in_the_reference() {
    let found = the_6310(json!({
        "designation": "30204", "elements": 15, "contactAngle": "12.6°", "rollerLength": "9 mm",
        "radialLoad": 5000, "axialLoad": 2000,
    }))
    .unwrap();
    assert_rounds_to([found.element_load], ["1323"]);
    assert_eq!(found.element_loads.iter().filter(|load| **load > 0.0).count(), 13);
}

/// Published: Stribeck's factors without clearance, for many elements.
#[test]
fn many_elements_without_clearance_reach_stribecks_factors() {
    for (designation, factor) in [("61830", 4.37), ("NU1030", 4.08)] {
        let given = json!({ "designation": designation, "axialLoad": 0, "clearance": "zero" });
        let found = the_6310(given).unwrap();
        assert_close(found.element_load * found.geometry.elements as f64 / 5e3, factor, 0.005);
    }
}

/// Invariants: the elements balance both loads, mirror each other, and the first has the worst.
#[test]
fn random_bearings_are_in_equilibrium_and_symmetric() {
    let (mut random, sizes) = (fastrand::Rng::with_seed(17), bearing_sizes("", usize::MAX));
    let mut carried = 0;
    for _ in 0..500 {
        let size = sizes[random.usize(..sizes.len())];
        let radial = log_uniform(&mut random, 1e3, 3e6) * size.size.bore.powi(2) * 10.0;
        let axial =
            if random.u8(..4) == 0 { 0.0 } else { radial * log_uniform(&mut random, 0.01, 10.0) };
        let given = json!({
            "designation": size.to_string(), "radialLoad": radial, "axialLoad": axial,
            "clearance": size.size.bore * (1e-3 * random.f64() - 1e-4),
        });
        let found = match the_6310(given.clone()) {
            Ok(found) => found,
            Err(error) => {
                assert!(
                    error.field == "axialLoad" && !error.reason.contains("too light"),
                    "{given}: {error}"
                );
                continue;
            }
        };
        carried += 1;
        let sum = found.elements.iter().fold([0.0; 3], |[x, y, z], one| {
            let (along, across) = one.contact_angle.sin_cos();
            let (across, side) = (one.load * across, 1.0 - 2.0 * one.row as f64);
            let (sine, cosine) = one.azimuth.sin_cos();
            [x + across * cosine, y + across * sine, z + side * one.load * along]
        });
        let wanted = [radial, 0.0, found.sharing.axial_load.unwrap()];
        for (sum, wanted) in sum.into_iter().zip(wanted) {
            assert!((sum - wanted).abs() < 1e-6 * (radial + axial), "{given}");
        }
        for row in found.element_loads.chunks(found.geometry.elements) {
            let mirrored = row[1..].iter().zip(row[1..].iter().rev());
            assert!(mirrored.into_iter().all(|(a, b)| (a - b).abs() < 1e-9 * row[0].max(radial)));
        }
        assert!(found.element_loads.iter().all(|load| (0.0..=found.element_load).contains(load)));
        let thinnest = found.film.contacts[found.film.thinnest].minimum;
        assert_eq!(found.elements[0].minimum, Some(thinnest), "{given}");
    }
    assert!(carried > 300, "only {carried} carried their load");
}

#[test]
fn a_released_call_keeps_stribecks_factor_and_still_balances() {
    let given = json!({
        "designation": null, "kind": "ball", "elements": 8, "elementDiameter": "18 mm",
        "pitchDiameter": "80 mm", "innerConformity": 0.52, "outerConformity": 0.53, "axialLoad": null,
    });
    let found = the_6310(given).unwrap();
    assert_close(found.element_load, 5.0 * 5e3 / 8.0, 1e-12);
    assert_close(found.elements.iter().map(|one| one.load * one.azimuth.cos()).sum(), 5e3, 1e-9);
    assert_eq!(found.geometry.roughness, None);
}

#[test]
fn clearance_is_the_low_end_of_its_class_and_raises_the_load() {
    let with = |changes| the_6310(changed(json!({ "axialLoad": 0 }), changes)).unwrap();
    let [zero, normal, wide, suffix] = [
        json!({ "clearance": "zero" }),
        json!({}),
        json!({ "clearance": "c3" }),
        json!({ "designation": "6310/C3" }),
    ]
    .map(with);
    let clearances = [&zero, &normal, &wide, &suffix].map(|one| one.sharing.clearance.unwrap());
    assert_eq!(clearances, [0.0, 6e-6, 18e-6, 18e-6]);
    assert!(zero.element_load < normal.element_load && normal.element_load < wide.element_load);
}

#[test]
fn one_angled_row_takes_the_axial_load_that_it_induces() {
    for (designation, factor, degrees) in [("7210", 1.216, 40.0_f64), ("30210", 1.26, 15.6)] {
        let given = json!({ "designation": designation, "axialLoad": null });
        let axial = the_6310(given.clone()).unwrap().sharing.axial_load.unwrap();
        assert_close(axial, factor * 5e3 * degrees.to_radians().tan(), 1e-12);
        assert!(has_note(given, "axial-load-induced"));
    }
}

#[test]
fn a_load_that_the_type_cannot_carry_is_refused() {
    for (changes, field, cause) in [
        (json!({ "designation": "NU210" }), "axialLoad", "carries none"),
        (json!({ "designation": "30210" }), "axialLoad", "would part"),
        (json!({ "designation": "7210", "axialLoad": "4 kN" }), "axialLoad", "would part"),
        (json!({ "designation": "NJ210", "radialLoad": 0 }), "radialLoad", "greater than zero"),
        (json!({ "radialLoad": 0, "axialLoad": 0 }), "radialLoad", "greater than zero"),
        (json!({ "radialLoad": null, "axialLoad": null }), "radialLoad", "required"),
        (json!({ "radialLoad": 1e-14, "axialLoad": 0 }), "radialLoad", "too light"),
        (json!({ "clearance": "5 mm" }), "clearance", "no longer hold"),
        (json!({ "elementDiameter": "31 mm" }), "elementDiameter", "must fit"),
        (json!({ "rollerLength": "9 mm" }), "rollerLength", "Only a roller"),
        (json!({ "bore": "50 mm" }), "bore", "already gives"),
    ] {
        assert_refused(the_6310(changes), field, cause);
    }
    assert!(has_note(json!({ "designation": "NJ210" }), "axial-load-on-ribs"));
}

/// A 6310's static rating is 38 kN, and catalogues allow it half of that as an axial load.
#[test]
fn the_shoulder_and_the_static_limit_are_warned_of() {
    let warned = |code, radial: f64, axial: f64| {
        has_note(json!({ "radialLoad": radial, "axialLoad": axial }), code)
    };
    assert!(!warned("static-limit", 10e3, 0.0) && warned("static-limit", 25e3, 0.0));
    assert!(!warned("ellipse-past-shoulder", 0.0, 19e3));
    assert!(warned("ellipse-past-shoulder", 0.0, 70e3));
    assert!(has_note(json!({ "shoulderHeight": "0.5 mm" }), "ellipse-past-shoulder"));
}

/// Published: NTN's example of 12.43 mm²/s. The slow branch is exact.
#[test]
fn kappa_follows_the_catalogues_formula() {
    let at = |speed: &str| {
        let given = json!({ "designation": "6207", "innerSpeed": speed });
        the_6310(given).unwrap().viscosity_ratio
    };
    let fast = at("2450 r/min").unwrap();
    assert_rounds_to([1e6 * fast.reference_viscosity], ["12.43"]);
    let oil = oilfilm::oil(&read(&grade_at(68, 70.0)["dataSheet"]).unwrap()).unwrap();
    assert_close(fast.value, oil.kinematic_viscosity / fast.reference_viscosity, 1e-12);
    let slow = at("100 r/min").unwrap();
    assert_close(slow.reference_viscosity, 45e-3 * 100_f64.powf(-0.83) / 53.5_f64.sqrt(), 1e-12);
    assert_eq!([fast.band, slow.band], [KappaBand::Usual, KappaBand::Thin]);
    assert!(at("0 r/min").is_none());
}

/// Limit: a wide contact passes nearly all of a thin layer, which is guessed as 70 %.
#[test]
fn grease_starves_the_film_and_leaves_kappa() {
    let [oil, grease] = [false, true].map(|is| the_6310(json!({ "grease": is })).unwrap());
    let film = |found: &Found| found.film.contacts[found.film.thinnest].minimum;
    assert_close(film(&grease) / film(&oil), 0.7, 0.01);
    assert_eq!(grease.kappa, oil.kappa);
    assert!(has_note(json!({ "grease": true }), "grease-starved"));
    let thin = the_6310(json!({ "supply": { "oilLayer": "50 nm" } })).unwrap();
    assert!(film(&thin) < 50e-9);
}

/// Against the solver. A circle's exponent would be up to a fifth too low.
#[test]
fn a_starved_bearing_has_the_film_that_the_solver_gives_it() {
    for (designation, axial) in [("6310", 1e3), ("7210 B", 8e3), ("NU 210", 0.0)] {
        let bearing = only(json!({ "designation": designation, "axialLoad": axial }));
        let flooded = the_6310(bearing.clone()).unwrap();
        let contact = flooded.film.contacts[0].contact;
        let solved = |options| films(&run_only(&contact, options));
        let (before, solved_before) = (&flooded.film.contacts[0], solved(json!({})));
        for share in [0.6, 0.9, 1.25, 2.0] {
            let supply = json!({ "supply": { "oilLayer": share * before.central } });
            let after = the_6310(changed(bearing.clone(), supply.clone())).unwrap();
            let (after, [central, minimum]) = (&after.film.contacts[0], solved(supply));
            assert_close(after.central / before.central, central / solved_before[0], 0.04);
            assert_close(after.minimum / before.minimum, minimum / solved_before[1], 0.15);
        }
    }
}

#[test]
fn the_sweep_passes_through_the_bearing_at_each_speed() {
    let sweep = bearing_sweep(&read(&input_6310(json!({}))).unwrap()).unwrap();
    for at in [0, 16, 32] {
        let found = the_6310(json!({ "innerSpeed": sweep.speed[at] })).unwrap();
        assert_close(sweep.minimum[1][at], found.film.contacts[1].minimum, 1e-12);
    }
    assert_eq!([0, 16].map(|at| sweep.is_fitted[at]), [false, true]);
}
