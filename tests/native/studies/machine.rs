use crate::fit_cases::HotContact;
use crate::support::{
    assert_close, assert_refused, assert_rounds_to, changed, log_uniform, model, read, span,
};
use oilfilm::corrections::doubts;
use oilfilm::machine::{GearPairFilm, MachineContact, RollingBearingFilm};
use oilfilm::units::measure::{ANGLE, ROTATION, TORQUE};
use oilfilm::{Result, SolveOptions, bearing, film, hertz, parameters, solve, spur_gears};
use serde_json::{Value, json};
use std::f64::consts::PI;

/// Lugt, Grease Lubrication in Rolling Bearings (2013), §9.3.1. The ball count is assumed.
fn bearing_6204(changes: Value) -> Result<RollingBearingFilm> {
    let base = json!({
        "kind": "ball", "elementDiameter": "7.94 mm", "pitchDiameter": "33.54 mm", "elements": 8,
        "innerConformity": 4.06 / 7.94, "outerConformity": 4.06 / 7.94,
        "elementLoad": 185, "innerSpeed": "10000 r/min", "modulus": "226 GPa",
        "lubricant": { "viscosity": 30e-6 * 890.0, "alpha": "16 /GPa" }, "roughness": "40 nm",
    });
    Ok(bearing(&read(&changed(base, changes))?)?.result)
}

fn rollers(changes: Value) -> Value {
    let kind = json!({
        "kind": "roller", "rollerLength": "8 mm", "innerConformity": null, "outerConformity": null,
    });
    changed(kind, changes)
}

/// The FZG type C gears. Their speed, oil and roughness are assumed.
pub fn fzg_input(changes: Value) -> Value {
    let steel = json!({ "modulus": "206 GPa", "poisson": 0.3 });
    let base = json!({
        "module": "4.5 mm", "pressureAngle": "20°", "width": "14 mm",
        "pinion": { "teeth": 16, "profileShift": 0.1817 },
        "wheel": { "teeth": 24, "profileShift": 0.1715 },
        "torque": "200 N·m", "speed": "1500 rpm", "bodies": [steel, steel],
        "lubricant": { "viscosity": 0.04, "alpha": 20e-9 }, "roughness": "0.5 µm",
    });
    changed(base, changes)
}

fn fzg(changes: Value) -> Result<GearPairFilm> {
    Ok(spur_gears(&read(&fzg_input(changes))?)?.result)
}

fn assert_as_alone(one: &MachineContact) {
    let alone = film(&one.contact).unwrap();
    assert_eq!(one.recommendation.minimum_model, alone.recommendation.minimum_model);
    assert_eq!((one.minimum, one.central, one.ideal), (alone.minimum, alone.central, alone.ideal));
}

#[test]
fn the_6204_gives_lugts_published_numbers() {
    let inner = bearing_6204(json!({})).unwrap().film.contacts[0].contact;
    let (dry, groups) = (hertz(&inner).unwrap(), parameters(&inner).unwrap());
    assert_rounds_to(
        [1e3 * dry.rx, 1e3 * dry.ry.unwrap(), 1e-9 * dry.max_pressure],
        ["3.03", "179", "1.33"],
    );
    assert_close(groups.m.unwrap(), 696.0, 0.002);
    assert_close(model(&inner, "nijenbanning-1994").central.unwrap(), 0.665e-6, 0.002);
    // Computed from his inputs; he prints 16.5 and 18.3.
    assert_rounds_to([inner.u1 + inner.u2, groups.l], ["16.58", "18.23"]);
}

#[test]
fn raceways_have_the_exact_curvature_and_the_calculators_film() {
    let result = bearing_6204(json!({ "outerConformity": 0.52 })).unwrap().film;
    let outer = hertz(&result.contacts[1].contact).unwrap();
    assert_close(1.0 / outer.rx, 1.0 / 3.97e-3 - 1.0 / 20.74e-3, 1e-12);
    assert_close(1.0 / outer.ry.unwrap(), 1.0 / 3.97e-3 - 1.0 / (0.52 * 7.94e-3), 1e-12);

    let result = bearing_6204(json!({})).unwrap().film;
    assert_eq!((result.thinnest, result.highest_pressure), (0, 0));
    for one in &result.contacts {
        assert_as_alone(one);
        assert_eq!(one.lambda_ratio.unwrap().value, one.minimum / 40e-9);
    }
}

#[test]
fn a_radial_load_is_shared_by_the_published_factors() {
    let radial = json!({ "elementLoad": null, "radialLoad": 800 });
    let load = |more| bearing_6204(changed(radial.clone(), more)).unwrap().element_load;
    assert_close(load(json!({})), 500.0, 1e-12);
    assert_close(load(json!({ "clearance": "zero" })), 437.0, 1e-12);
    assert_close(load(rollers(json!({ "clearance": "zero" }))), 408.0, 1e-12);
    assert_close(load(json!({ "contactAngle": "60 deg" })), 1000.0, 1e-12);
}

#[test]
fn only_the_relative_speed_of_the_rings_counts() {
    let inner = |changes| bearing_6204(changes).unwrap().film.contacts.swap_remove(0);
    let opposed = inner(json!({ "innerSpeed": "-4000 rpm", "outerSpeed": "6000 rpm" }));
    assert_close(opposed.minimum, inner(json!({})).minimum, 1e-12);
    assert_eq!(inner(json!({ "outerSpeed": "10000 rpm" })).minimum, 0.0);
    // In a thrust bearing the cage turns at exactly half speed.
    let thrust = inner(json!({ "contactAngle": "90°", "innerSpeed": 100 }));
    assert_close(thrust.speed, 50.0 * 16.77e-3, 1e-12);
}

#[test]
fn the_fzg_gears_give_their_published_numbers() {
    let as_drawn = json!({
        "centreDistance": "91.5 mm",
        "pinion": { "teeth": 16, "profileShift": 0.1817, "tipDiameter": "82.636 mm" },
        "wheel": { "teeth": 24, "profileShift": 0.1715, "tipDiameter": "118.544 mm" },
    });
    for changes in [as_drawn, json!({})] {
        let GearPairFilm { film, mesh, normal_load, .. } = fzg(changes).unwrap();
        let at = |id| film.contacts.iter().find(|one| one.id == id).unwrap();
        assert_close(mesh.centre_distance, 91.5e-3, 1e-5);
        assert_close(mesh.tip_diameters[0], 82.636e-3, 1e-5);
        assert_close(mesh.tip_diameters[1], 118.544e-3, 1e-5);
        for (length, millimetres) in [
            (mesh.line_of_action, 34.93),
            (at("B").position.unwrap(), 6.14),
            (at("C").position.unwrap(), 9.68),
            (at("E").position.unwrap(), 19.43),
        ] {
            assert!((1e3 * length - millimetres).abs() <= 0.005, "{length} for {millimetres}");
        }
        assert_rounds_to(
            [mesh.contact_ratio, normal_load, 1e-6 * at("C").max_pressure],
            ["1.46", "5912", "1347"],
        );
        assert_close(at("A").contact.load, normal_load / 3.0, 1e-12);
        assert_eq!(film.contacts[film.thinnest].id, "A");
        assert_eq!(film.contacts[film.highest_pressure].id, "B");
    }
}

/// On the examples that the two tools open with.
#[test]
fn the_minimum_film_is_the_solvers() {
    let steel = json!({ "modulus": "206 GPa", "poisson": 0.3 });
    let bearing = bearing_6204(json!({
        "modulus": null, "bodies": [steel, steel], "lubricant": { "viscosity": 0.04, "alpha": 20e-9 },
    }));
    let gears = fzg(json!({ "speed": "1000 rpm" }));
    let on_gears = gears.unwrap().film.contacts;
    let contacts = [bearing.unwrap().film.contacts, on_gears];
    let shortfalls: Vec<f64> = (contacts.iter().flatten())
        .map(|one| {
            one.ideal.minimum
                / solve(&one.contact, &SolveOptions::default()).unwrap().minimum.unwrap()
        })
        .map(|ratio| 100.0 * (1.0 - ratio))
        .collect();
    assert!(shortfalls.len() >= 7 && shortfalls.iter().all(|percent| percent.abs() < 1.5));
}

/// The heated films against `simulate`, to the factor's stated error.
#[test]
fn gears_have_their_films_with_heat() {
    let given = fzg_input(json!({ "speed": "4000 rpm", "shear": false }));
    let found = oilfilm::machine::spur_gears_with_notes(&read(&given).unwrap()).unwrap();
    for hot in &found.film.contacts {
        let cold = hot.ideal;
        let case = HotContact { contact: hot.contact, beta: 0.04, conductivity: 0.14 };
        let [central, minimum] = case.solved_factors().unwrap();
        let heating = doubts(&hot.contact, &case.oil()).unwrap().heating.unwrap();
        assert!(heating.is_fitted && hot.minimum < cold.minimum);
        assert_close(hot.minimum, minimum * cold.minimum, 0.05);
        assert_close(hot.central, central * cold.central, 0.05);
    }
    let thinnest = found.film.contacts[found.film.thinnest].minimum;
    assert_eq!(span(found.path.minimum.iter().copied())[0], thinnest);
    assert_eq!(found.path.minimum.len(), found.path.position.len());
}

/// Invariant: each point has the model and the film that it would have alone.
#[test]
fn a_path_that_leaves_the_fits_range_has_the_calculators_films() {
    let mut kinds = std::collections::HashSet::new();
    for step in 0..60 {
        let found = fzg(json!({ "speed": 3000.0 * 0.7_f64.powi(step) })).unwrap().film;
        found.contacts.iter().for_each(assert_as_alone);
        kinds.extend(found.contacts.iter().map(|one| one.recommendation.reason));
    }
    assert!(kinds.len() >= 3, "{kinds:?}");
}

#[test]
fn exchanging_the_gears_mirrors_the_path() {
    let forward = fzg(json!({})).unwrap().path;
    let backward = fzg(json!({
        "pinion": { "teeth": 24, "profileShift": 0.1715 },
        "wheel": { "teeth": 16, "profileShift": 0.1817 },
        "torque": 300, "speed": "1000 rpm",
    }));
    for (one, other) in forward.minimum.iter().zip(backward.unwrap().path.minimum.iter().rev()) {
        assert_close(*one, *other, 1e-9);
    }
}

#[test]
fn random_gears_are_refused_or_keep_the_invariants_of_a_mesh() {
    let mut random = fastrand::Rng::with_seed(9);
    let mut meshed = 0;
    for _ in 0..300 {
        let teeth = [random.u32(8..60), random.u32(8..200)];
        let gears = teeth.map(|z| json!({ "teeth": z, "profileShift": 2.0 * random.f64() - 0.8 }));
        let speed = log_uniform(&mut random, 1.0, 2000.0);
        let Ok(GearPairFilm { film, mesh, path, normal_load, .. }) = fzg(json!({
            "pinion": gears[0], "wheel": gears[1], "speed": speed,
            "torque": log_uniform(&mut random, 0.1, 2000.0),
        })) else {
            continue;
        };
        meshed += 1;
        assert!(path.minimum.iter().all(|h| h.is_finite() && *h > 0.0));
        let (thinnest, hardest) =
            (&film.contacts[film.thinnest], &film.contacts[film.highest_pressure]);
        assert!(path.minimum.iter().all(|h| *h >= thinnest.minimum));
        assert!(path.max_pressure.iter().all(|p| *p <= hardest.max_pressure));
        film.contacts.iter().for_each(assert_as_alone);

        // Sliding is the relative spin times the distance from the pitch point.
        let spin = speed * (1.0 + f64::from(teeth[0]) / f64::from(teeth[1]));
        for (x, sliding) in path.position.iter().zip(path.sliding_speed.iter()) {
            assert!((sliding - spin * (x - mesh.pitch_point).abs()).abs() < 1e-12 * spin);
        }
        // Each pair of teeth does the work of one base pitch.
        let work: f64 = (path.position.windows(2).zip(path.load.windows(2)))
            .map(|(x, load)| 0.5 * (x[1] - x[0]) * (load[0] + load[1]))
            .sum();
        assert_close(work, normal_load * mesh.base_pitch, 1e-9);
    }
    assert!(meshed > 200, "only {meshed} pairs meshed");
}

#[test]
fn an_impossible_bearing_is_refused_with_its_cause() {
    for (changes, field, cause) in [
        (json!({ "elements": 14 }), "elements", "at most 13 fit"),
        (json!({ "elements": 2 }), "elements", "at least 3"),
        (json!({ "elements": 7.5 }), "elements", "whole number"),
        (json!({ "pitchDiameter": "7 mm" }), "pitchDiameter", "room for an inner ring"),
        (json!({ "outerConformity": 0.5 }), "outerConformity", "does not fit"),
        (json!({ "innerConformity": 4.06 }), "innerConformity", "over the ball's diameter"),
        (json!({ "innerConformity": 0.500_000_001 }), "bearing", "no real contact"),
        (json!({ "contactAngle": 25 }), "contactAngle", "from 0 ° to 90 °"),
        (json!({ "radialLoad": 1 }), "radialLoad", "beside elementLoad"),
        (
            json!({ "elementLoad": null, "radialLoad": 1, "contactAngle": "90°" }),
            "contactAngle",
            "no radial",
        ),
        (rollers(json!({ "innerConformity": 0.52 })), "innerConformity", "ball"),
        (json!({ "lubricant": { "viscosity": 0, "alpha": 0 } }), "lubricant.viscosity", "zero"),
    ] {
        assert_refused(bearing_6204(changes), field, cause);
    }
}

#[test]
fn impossible_gears_are_refused_with_their_cause() {
    let plain = |teeth: u32| json!({ "teeth": teeth });
    let tipped = |tip: &str| json!({ "pinion": { "teeth": 16, "tipDiameter": tip } });
    for (changes, field, cause) in [
        (json!({ "centreDistance": "90 mm" }), "centreDistance", "jam"),
        (json!({ "centreDistance": "95 mm" }), "centreDistance", "Below 1"),
        (json!({ "centreDistance": "150 mm" }), "centreDistance", "too far apart for"),
        (json!({ "pinion": plain(10), "wheel": plain(60) }), "pinion.teeth", "interfere"),
        (json!({ "pinion": plain(60), "wheel": plain(10) }), "wheel.teeth", "interfere"),
        (json!({ "wheel": plain(0) }), "wheel.teeth", "from 5"),
        (tipped("41.3 mm"), "pinion.tipDiameter", "base circle"),
        (tipped("90 mm"), "pinion.tipDiameter", "come to a point"),
        (
            json!({ "pinion": plain(900), "wheel": plain(900), "pressureAngle": "5°" }),
            "pressureAngle",
            "below 6",
        ),
        (json!({ "torque": "200 N" }), "torque", "not a unit of torque"),
        (json!({ "torque": 0 }), "torque", "greater than zero"),
    ] {
        assert_refused(fzg(changes), field, cause);
    }
}

#[test]
fn shaft_units_have_their_exact_values() {
    for (measure, text, value) in [
        (&ROTATION, "60 RPM", 2.0 * PI),
        (&ROTATION, "60 min⁻¹", 2.0 * PI),
        (&ROTATION, "60 1/min", 2.0 * PI),
        (&TORQUE, "200 Nm", 200.0),
        (&TORQUE, "1 ft·lb", 1.355_817_948_331_4),
        (&ANGLE, "22,5°", PI / 8.0),
    ] {
        assert_close(measure.read("text", text).unwrap().value, value, 1e-12);
    }
}
