use crate::support::{assert_close, ball, log_uniform, read, rows, sperka_oil};
use oilfilm::contact::Regime;
use oilfilm::lubricant::{PressureLaw, Roelands};
use oilfilm::micro::AsperityShape::{Cone, Cylinder, Sphere, Wedge};
use oilfilm::micro::*;
use oilfilm::{Contact, Lubricant};
use serde_json::json;
use std::f64::consts::PI;

/// Table 3.1 of the thesis, whose oil has z = 0.68.
fn thesis(shape: AsperityShape) -> Asperity {
    let pressure_law = PressureLaw::Roelands(Roelands { pressure: 198e6, temperature: None });
    Asperity {
        shape,
        amplitude: 256e-9,
        radius: Some(100e-6),
        slope: Some(0.05),
        surrounding_film: 256e-9,
        surrounding_pressure: 0.0,
        sliding_speed: 1.94,
        modulus: 226e9,
        lubricant: Lubricant { pressure_law, ..sperka_oil(2.215e-8) },
        starved: true,
        eyring_stress: None,
    }
}

fn barus(viscosity: f64, alpha: f64) -> Lubricant {
    Lubricant { pressure_law: PressureLaw::Barus, ..Lubricant::new(viscosity, alpha) }
}

fn solve(asperity: Asperity) -> AsperityFilm {
    asperity_film(&asperity).unwrap().result
}

fn says(asperity: Asperity, words: &str) -> bool {
    solve(asperity).notes.iter().any(|note| note.text.contains(words))
}

#[test]
fn published_table_3_2() {
    let films = [0.351, 0.493, 0.686, 0.945, 1.29, 1.75, 2.36, 3.15, 4.2];
    let pressures = [1.69, 2.01, 2.37, 2.78, 3.25, 3.78, 4.39, 5.08, 5.86];
    for (row, (film, pressure)) in films.into_iter().zip(pressures).enumerate() {
        let surrounding_pressure = 25e6 * row as f64;
        let result = solve(Asperity { surrounding_pressure, starved: false, ..thesis(Cylinder) });
        assert_close(result.film / 256e-9, film, 0.005);
        assert_close(result.max_pressure / 1e9, pressure, 0.005);
    }
}

#[test]
fn independently_computed_cases() {
    let cases = rows(include_str!("../../data/computed-asperity-cases.csv"));
    assert_eq!(cases.len(), 16);
    for row in cases {
        let given = |column| Some(row.text(column)).filter(|text| !text.is_empty());
        let asperity = read(&json!({
            "shape": given("shape"), "amplitude": given("amplitude_m"), "modulus": "226 GPa",
            "radius": given("radius_m"), "slope": row.text("slope").parse::<f64>().ok(),
            "surroundingFilm": given("surrounding_film_m"),
            "surroundingPressure": row.number("surrounding_pressure_Pa"),
            "slidingSpeed": row.number("sliding_speed_m_s"),
            "lubricant": {
                "viscosity": row.number("viscosity_Pa_s"), "alpha": given("alpha0_per_Pa"),
                "alphaKind": "initial",
            },
        }));
        assert_close(solve(asperity.unwrap()).film, row.number("film_m"), 0.015);
    }
}

/// With A = h_sm, a wedge's starved film over its flooded one is the bracket of eq. 3.78.
#[test]
fn the_starvation_factor_is_near_its_exact_integral() {
    let mut worst = 0f64;
    for step in -40..=40 {
        let wedge = Asperity { sliding_speed: 10f64.powf(step as f64 / 10.0), ..thesis(Wedge) };
        let (starved, flooded) =
            (solve(wedge).film, solve(Asperity { starved: false, ..wedge }).film);
        let dz = (256e-9 / starved - 1.0).cbrt() / 5000.0;
        let midpoints = (0..5000).map(|i| (i as f64 + 0.5) * dz);
        let integral: f64 = midpoints.map(|z| dz * z.powi(4) / (z.powi(3) + 1.0).powi(3)).sum();
        let exact = integral / (2.0 * PI * 3f64.powf(-3.5));
        worst = worst.max((starved / flooded / exact - 1.0).abs());
    }
    assert!(worst < 0.03, "{worst}");
}

#[test]
fn exact_constants_and_micro_contacts() {
    let flooded =
        |shape| solve(Asperity { starved: false, lubricant: barus(0.04, 2e-8), ..thesis(shape) });
    let drag: f64 = 0.04 * 2e-8 * 1.94;
    let (round, sharp) = ((drag * drag * 100e-6).cbrt(), drag / 0.05);
    let [cylinder, sphere, wedge, cone] = AsperityShape::ALL.map(flooded);
    assert_close(cylinder.film, 1.4114 * round, 1e-4);
    assert_close(sphere.film, 1.2677 * round, 1e-4);
    assert_close(wedge.film, 1.9492 * sharp, 1e-4);
    assert_close(cone.film, 1.4425 * sharp, 1e-4);
    assert_close(cone.printed_cone_film.unwrap(), 1.0453 * sharp, 1e-4);
    // Eqs. 3.85 and 4.24, and Johnson's mean pressure under a sharp tip.
    assert_close(sphere.half_width, (1.5 * sphere.load.unwrap() * 100e-6 / 226e9).cbrt(), 1e-12);
    assert_close(cone.flattening, (PI * 0.05 * cone.load.unwrap() / 226e9).sqrt(), 1e-12);
    for tip in [wedge, cone] {
        assert_close(tip.max_pressure, 226e9 * 0.05 / 4.0, 1e-12);
        assert!(tip.notes.iter().any(|note| note.text.contains("unbounded")));
    }
}

#[test]
fn invariants_hold_on_seeded_inputs() {
    let mut random = fastrand::Rng::with_seed(5);
    for case in 0..2000 {
        let mut draw = |low, high| log_uniform(&mut random, low, high);
        let oil = [barus, Lubricant::new][case / 4 % 2](draw(1e-3, 1.0), draw(5e-9, 4e-8));
        let mut asperity = Asperity {
            amplitude: draw(1e-9, 1e-5),
            radius: Some(draw(1e-6, 1e-2)),
            slope: Some(draw(1e-3, 0.5)),
            surrounding_film: draw(1e-9, 1e-5),
            surrounding_pressure: if case % 7 == 0 { 3e9 } else { draw(1e7, 3e9) },
            lubricant: oil,
            eyring_stress: Some(draw(1e6, 1e7)),
            ..thesis(AsperityShape::ALL[case % 4])
        };
        let mut slower = 0.0;
        for speed in [0.0, 1e-9, 1e-6, 1e-4, 1e-2, 0.1, 0.11, 1.0, 100.0] {
            asperity.sliding_speed = speed;
            let result = solve(asperity);
            let text = format!("{result:?}");
            assert!(!text.contains("NaN") && !text.contains("inf"), "{asperity:?} {text}");
            assert!((slower..=asperity.surrounding_film).contains(&result.film), "{asperity:?}");
            let level = result.film - result.flattening + asperity.amplitude;
            assert_close(level, asperity.surrounding_film, 1e-9);
            match asperity_film(&Asperity { starved: false, ..asperity }) {
                Ok(flooded) => assert!(flooded.film >= result.film * (1.0 - 1e-9), "{asperity:?}"),
                Err(error) => assert_eq!(error.field, "surroundingPressure"),
            }
            slower = result.film;
        }
    }
}

#[test]
fn a_short_sharp_tip_takes_the_larger_root_or_keeps_its_gap() {
    let short = Asperity { amplitude: 200e-9, starved: false, ..thesis(Wedge) };
    let lifted = solve(Asperity { sliding_speed: 5.0, ..short });
    let drive = 1.9492 * 0.04 * lifted.local_alpha * 5.0 / 0.05;
    assert_close(lifted.film * (lifted.film / lifted.flattening).cbrt(), drive, 1e-4);
    // Exact: the two roots lie either side of 4/3 of the gap.
    assert!(lifted.film > 4.0 / 3.0 * 56e-9);
    assert_close(solve(short).film, 56e-9, 1e-12);
    assert!(says(short, "undeformed gap"));
}

#[test]
fn notes_and_errors_name_their_cause() {
    let tall = Asperity { amplitude: 400e-9, ..thesis(Sphere) };
    let still = Asperity { sliding_speed: 0.0, ..tall };
    assert_eq!(solve(still).film, 0.0);
    assert!(says(still, "no sliding"));
    assert!(
        says(Asperity { sliding_speed: 1e-4, ..tall }, "molecular") && !says(tall, "molecular")
    );
    assert!(says(Asperity { lubricant: barus(0.04, 0.0), ..tall }, "thickens"));
    assert!(says(Asperity { surrounding_pressure: 3e8, starved: false, ..tall }, "exceeds"));
    let blamed = |asperity| asperity_film(&asperity).unwrap_err().field;
    assert_eq!(blamed(Asperity { radius: None, ..tall }), "radius");
    assert_eq!(blamed(Asperity { slope: Some(0.0), ..thesis(Cone) }), "slope");
    assert_eq!(blamed(Asperity { sliding_speed: -1.0, ..tall }), "slidingSpeed");
}

/// §6.5: thick oil makes a micro contact rigid, and a low speed makes it isoviscous.
#[test]
fn the_local_regime_is_that_of_the_same_contact_on_its_own() {
    let tall = Asperity { amplitude: 400e-9, lubricant: barus(0.04, 2e-8), ..thesis(Sphere) };
    let regime = |asperity| solve(asperity).local.unwrap().regime;
    assert_eq!(regime(Asperity { sliding_speed: 1e-2, ..tall }), Regime::ElasticPiezoviscous);
    assert_eq!(regime(Asperity { surrounding_pressure: 1e9, ..tall }), Regime::RigidPiezoviscous);
    assert_eq!(regime(Asperity { sliding_speed: 1e-9, ..tall }), Regime::ElasticIsoviscous);
    for shape in [Sphere, Cylinder] {
        let result = solve(Asperity { shape, ..tall });
        let (geometry, load) = match result.load {
            Some(load) => (oilfilm::Geometry::Point { rx: 100e-6, ry: 100e-6 }, load),
            None => (
                oilfilm::Geometry::Line { rx: 100e-6, length: 1.0 },
                result.load_per_length.unwrap(),
            ),
        };
        let alone =
            Contact { geometry, load, u1: 1.94, u2: 0.0, lubricant: tall.lubricant, ..ball() };
        let groups = oilfilm::contact::Conditions::new(&alone).unwrap().groups;
        let local = result.local.unwrap();
        assert_close(local.m.unwrap(), groups.m, 1e-9);
        assert_close(local.l.unwrap(), groups.l, 1e-9);
    }
}

#[test]
fn sweeps_profiles_and_surroundings_agree_with_the_single_answer() {
    for (index, shape) in AsperityShape::ALL.into_iter().enumerate() {
        let asperity = Asperity { amplitude: 400e-9, ..thesis(shape) };
        let sweep = asperity_sweep(&asperity, AsperityVariable::SurroundingPressure).unwrap();
        let single = solve(Asperity { surrounding_pressure: sweep.x[9], ..asperity });
        assert_close(sweep.curves[index].film[9], single.film, 1e-12);
        let profile = asperity_profile(&asperity).unwrap();
        let tip = profile.position.len() / 2;
        assert_close(profile.before[tip], -144e-9, 1e-9);
        assert_eq!(profile.after[tip], solve(asperity).film);
        assert!(profile.after[tip..].is_sorted());
        assert_eq!(profile.after[0], 256e-9);
    }
    let around = asperity_surroundings(&Contact { u2: 1.5, ..ball() }, -0.6).unwrap();
    assert_close(
        around.surrounding_pressure,
        0.8 * oilfilm::hertz(&ball()).unwrap().max_pressure,
        1e-12,
    );
    assert_eq!(around.sliding_speed, 0.5);
    assert_eq!(asperity_surroundings(&ball(), 1.1).unwrap_err().field, "position");
}

#[test]
fn published_pressure_under_a_flattened_bump() {
    let bump =
        bump_pressure(&Bump { amplitude: 2e-6, wavelength: 0.5e-3, modulus: 226e9 }).unwrap();
    assert_close(bump.pressure_rise, 2.3 * 2e-6 * 226e9 / 0.5e-3, 0.01);
    // Exact: a cylinder of that radius, pressed flat by very thick oil.
    let ridge = Asperity {
        amplitude: 2e-6,
        radius: bump.radius,
        surrounding_pressure: 2e9,
        ..thesis(Cylinder)
    };
    assert_close(solve(ridge).max_pressure, bump.pressure_rise, 1e-6);
}

/// The code uses the dimensionless eqs. 5.51 and 5.54; these are the published 5.52 and 5.53.
#[test]
fn the_eyring_film_meets_its_dimensional_forms() {
    let asperity = Asperity { amplitude: 1e-6, eyring_stress: Some(5e6), ..thesis(Cylinder) };
    let under_tip = solve(asperity).eyring.unwrap();
    let (w, r, e, drag) = (under_tip.load_per_length, 100e-6f64, 226e9f64, 0.04f64 * 0.97);
    assert_close(under_tip.film, 256e-9 - 1e-6 + 8.0 * w / (PI * e), 1e-6);
    let line = EyringLine {
        radius: r,
        length: 1.0,
        load: w,
        sliding_speed: 1.94,
        modulus: e,
        viscosity: 0.04,
        eyring_stress: 5e6,
    };
    let result = eyring_line_film(&line).unwrap();
    let eyring = 2f64.powf(2.8)
        * (3.0 * r).powf(1.4)
        * 5e6f64.powf(4.0 / 3.0)
        * (drag * (PI / (w * e * e)).powi(7)).powf(1.0 / 15.0);
    let newtonian = 2f64.powf(3.4) * 5f64.powf(0.3) * PI.sqrt() / 3f64.powf(1.85)
        * ((drag * r).powi(3) / (w * e * e)).powf(0.2);
    assert_close(result.eyring_film, eyring, 1e-9);
    assert_close(result.newtonian_film, newtonian, 1e-9);
    assert_close(result.film, 1.0 / (1.0 / eyring + 1.0 / newtonian), 1e-9);
    assert_close(result.film, under_tip.film, 1e-9);
    assert_close(result.m, w / (2.0 * drag * e * r).sqrt(), 1e-9);
    // Eq. 5.56, and U = 2Θ/h̄ at its place.
    let thinning = result.theta * 8.0 * w / (PI * e * eyring);
    assert_close(result.pressure_stress_ratio, (36.0 * thinning).powf(0.2), 1e-9);
    assert_close(result.sliding_stress_ratio, 10.0 / 7.0 * thinning.powf(0.6), 1e-9);
    let stiff = eyring_line_film(&EyringLine { eyring_stress: 1e14, ..line }).unwrap();
    assert_close(stiff.film, newtonian, 1e-5);
}
