//! The screen for inlet heating, which every answer without heat has.

use crate::fit_cases::HotContact;
use crate::solver::real_cases::computed_case;
use crate::support::{assert_close, assert_rounds_to, ball, log_uniform, only, read, rows, span};
use oilfilm::batch::{BatchOptions, batch};
use oilfilm::contact::InletHeating;
use oilfilm::corrections::doubts;
use oilfilm::design::estimate_for;
use oilfilm::input::FromInput;
use oilfilm::measurement::Measurements;
use oilfilm::real_oil::RealOil;
use oilfilm::surface::analyse_surface;
use oilfilm::{Contact, Lubricant, Samples, SolveOptions, film_with, solve};
use oilfilm::{Note, Notes};
use serde_json::json;

fn screen(contact: &Contact) -> InletHeating {
    doubts(contact, &RealOil::IDEAL).unwrap().heating.unwrap()
}

fn fast_ball() -> Contact {
    Contact { u1: 33.0, u2: 27.0, ..ball() }
}

fn heating_notes(notes: &[Note]) -> Vec<&String> {
    notes.iter().map(|note| &note.text).filter(|note| note.starts_with("Inlet heating")).collect()
}

/// By hand, at a thermal load of 0.04 × 0.04 × 30² / 0.14: Greenwood's factor is 0.456, Wilson and
/// Sheu's 0.226 and Gupta's 0.342. They stand in where our fit does not reach, as for so low an α.
#[test]
fn a_fast_ball_is_told_its_loss_and_that_beta_is_a_guess() {
    let notes = |contact: Contact| film_with(&contact, &RealOil::IDEAL).unwrap().result.notes;
    let note = |contact: Contact| notes(contact)[0].text.replace('\u{a0}', " ");
    let case = HotContact { contact: fast_ball(), beta: 0.04, conductivity: 0.14 };
    let (found, solved) = (screen(&fast_ball()), case.solved_factors().unwrap());
    assert_close(found.factor, solved[0], 0.05);
    assert_close(found.minimum_factor, solved[1], 0.05);
    assert_rounds_to(found.range, ["0.226", "0.456"]);
    let loss = 100.0 * (1.0 - found.factor.min(found.minimum_factor));
    assert_eq!(
        note(fast_ball()),
        format!(
            "Inlet heating thins the film by roughly {loss:.0} %, which this answer leaves out. \
             That is by our own fit to the solver, with a guessed β of 0.04 /K."
        )
    );
    // None of the three depends on α.
    assert_eq!(
        note(Contact { lubricant: Lubricant::new(0.04, 5e-9), ..fast_ball() }),
        "Inlet heating thins the film by roughly 66 %, which this answer leaves out. Correction \
         factors give 54 to 77 %, with a guessed β of 0.04 /K."
    );
    assert_eq!(notes(ball()), []);
    assert!(doubts(&Contact { u2: -1.0, ..ball() }, &RealOil::IDEAL).unwrap().heating.is_none());
}

/// Against the solver. The published factors would leave a quarter of this film.
#[test]
fn past_the_hottest_that_was_fitted_the_estimate_goes_on_without_a_jump() {
    let geometry = oilfilm::Geometry::Line { rx: 0.01, length: 0.01 };
    let roller = |u: f64| Contact { geometry, load: 4e3, u1: 1.5 * u, u2: 0.5 * u, ..ball() };
    let film = |speed| oilfilm::film(&roller(speed)).unwrap().minimum;
    // The thermal load passes 50 at 66.1 m/s.
    assert!(screen(&roller(66.0)).is_fitted && !screen(&roller(66.3)).is_fitted);
    assert_close(film(66.3), film(66.0), 0.01);
    let solved = oilfilm::simulate(&roller(100.0), &Default::default()).unwrap().minimum;
    assert_close(film(100.0), solved.unwrap(), 0.5);
}

/// Against the solver. The factor for soft bodies is calibrated to it, so this validates nothing.
#[test]
fn a_soft_contact_carries_its_heat_off() {
    let rubber = Contact { modulus: 20e6, load: 10.0, u1: 12.0, u2: 8.0, ..ball() };
    let solved = |oil: RealOil| oilfilm::simulate(&rubber, &oil.into()).unwrap().central.unwrap();
    let heated = RealOil::IDEAL.heated(Default::default());
    assert_close(screen(&rubber).factor, solved(heated) / solved(RealOil::IDEAL), 0.1);
}

fn unheated<T: FromInput>(options: serde_json::Value) -> T {
    read(&only(options)).unwrap()
}

/// The notes of each kind of answer, with heat off, for a contact at this speed.
fn notes_of_every_answer(speed: f64) -> Vec<Notes> {
    let contact = Contact { u1: 1.1 * speed, u2: 0.9 * speed, roughness: Some(4e-8), ..ball() };
    let films = |values: &[f64]| Samples(values.to_vec());
    let measured = Measurements {
        speed: films(&[0.1, speed]),
        central: Some(films(&[5e-8, 9e-7])),
        minimum: None,
    };
    let oil = json!({"viscosity": 0.04, "alpha": 22e-9});
    let summits = json!({"radius": 1e-4, "perSquareMillimetre": 25000, "spread": 2e-8, "offset": 2e-8, "roughness": 3e-8});
    let curve = json!({"summits": summits, "shear": {}, "points": 2, "slideRollRatio": 0.2, "sumSpeeds": [0.01, 0.1]});
    let bearing = json!({
        "kind": "roller", "elementDiameter": 0.01, "pitchDiameter": 0.1, "elements": 12, "rollerLength": 0.01,
        "radialLoad": 5e3, "innerSpeed": 40.0 * speed, "modulus": 226e9, "lubricant": oil,
    });
    let gears = json!({
        "module": 0.004, "pressureAngle": "20°", "pinion": {"teeth": 20}, "wheel": {"teeth": 30},
        "width": 0.02, "torque": 100, "speed": 50.0 * speed, "modulus": 226e9, "lubricant": oil,
    });
    let surface = oilfilm::gaussian_surface(
        &read(&json!({"rq": 4e-8, "correlationLength": 1e-5, "nx": 32})).unwrap(),
    );
    let ideal = film_with(&contact, &RealOil::IDEAL).unwrap().result;
    let same_film = json!({"unknown": "speed", "central": ideal.central});
    let wave = json!({"amplitude": 1e-7, "wavelength": 5e-5});
    let options = BatchOptions { oil: RealOil::IDEAL, ..Default::default() };
    let table = batch(b"Load (N)\n50\n60", &contact, &options).unwrap();
    vec![
        ideal.notes,
        solve(&contact, &SolveOptions::default()).unwrap().result.notes,
        estimate_for(&contact, &unheated(same_film)).unwrap().result.notes,
        oilfilm::traction(&contact, &unheated(json!({"shear": {}}))).unwrap().result.notes,
        oilfilm::waviness(&contact, &unheated(wave)).unwrap().result.notes,
        oilfilm::inlet_theory(&contact).unwrap().result.notes,
        oilfilm::stribeck::stribeck(&contact, &unheated(curve)).unwrap().result.notes,
        analyse_surface(&surface.unwrap(), &unheated(json!({})), Some(&contact))
            .unwrap()
            .result
            .notes,
        oilfilm::compare_measurements(&ball(), &measured, &unheated(json!({})))
            .unwrap()
            .result
            .notes,
        oilfilm::rolling_bearing(&unheated(bearing)).unwrap().result.film.notes,
        oilfilm::spur_gears(&unheated(gears)).unwrap().result.film.notes,
        table.rows[1].notes.clone(),
        table.result.notes,
    ]
}

#[test]
fn every_answer_says_so_once_when_it_is_fast_and_never_when_it_is_slow() {
    for (speed, expected) in [(20.0, 1), (0.05, 0)] {
        for (answer, notes) in notes_of_every_answer(speed).iter().enumerate() {
            assert_eq!(heating_notes(notes).len(), expected, "answer {answer}: {notes:?}");
        }
    }
}

/// Computed by a separate thermal solver; not published values.
#[test]
fn the_screen_misses_no_loss_of_the_thermal_reference_cases() {
    let cases = rows(include_str!("../../data/computed-real-oil-cases.csv"));
    let heated: Vec<_> = cases.iter().filter(|case| case.text("heat") == "1").collect();
    let mut distances = Vec::new();
    for case in &heated {
        let (contact, _) = computed_case(case);
        let cold = solve(&contact, &SolveOptions::default()).unwrap();
        let worse = (case.number("central_m") / cold.central.unwrap())
            .min(case.number("minimum_m") / cold.minimum.unwrap());
        let given = HotContact { contact, beta: case.number("beta_per_K"), conductivity: 0.14 };
        let found = doubts(&contact, &given.oil()).unwrap().heating.unwrap();
        distances.push(found.factor.min(found.minimum_factor) - worse);
        assert_eq!(found.is_notable, worse < 0.95, "{}: {found:?}", case.text("name"));
    }
    assert_eq!(heated.len(), 7);
    assert_rounds_to(span(distances), ["-0.01", "0.03"]);
}

/// Exact: β is the slope of the oil's own viscosity against temperature.
#[test]
fn an_oil_that_knows_its_beta_needs_no_guess() {
    let oils: [fn(f64) -> serde_json::Value; 3] = [
        |t| json!({"dataSheet": {"grade": 68, "viscosityIndex": 100, "density15": 870, "temperature": t}}),
        |t| json!({"viscosity": 0.1, "alpha": 2e-8, "roelands": {"referenceTemperature": 300, "inletTemperature": t, "s0": 1.1}}),
        |t| {
            json!({"pressureLaw": "yasutomi", "yasutomi": {
                "temperature": t, "glassViscosity": 1e7, "glassTemperature": 243, "a1": 309, "a2": 3e-10,
                "b1": 0.2186, "b2": 3e-8, "c1": 10.3, "c2": 27,
            }})
        },
    ];
    for oil in oils {
        let at = |t: f64| Contact { lubricant: read(&oil(t)).unwrap(), ..fast_ball() };
        let viscosity = |t: f64| oilfilm::parameters(&at(t)).unwrap().viscosity;
        let found = screen(&at(333.0));
        assert!(!found.is_beta_guessed);
        assert_close(found.beta, (viscosity(332.99) / viscosity(333.01)).ln() / 0.02, 1e-5);
    }
}

#[test]
fn only_an_estimated_alpha_is_a_doubt() {
    let doubt = |alpha: Option<f64>| {
        let sheet = json!({"grade": 68, "viscosityIndex": 100, "density15": 870, "temperature": 333, "alpha": alpha});
        let lubricant = read(&json!({"dataSheet": sheet})).unwrap();
        doubts(&Contact { lubricant, ..ball() }, &RealOil::IDEAL).unwrap().from_alpha
    };
    assert_eq!([doubt(None), doubt(Some(2e-8))], [Some(0.2), None]);
}

/// Invariants, far past any real speed too.
#[test]
fn the_published_factors_are_shares_that_fall_with_speed() {
    let mut random = fastrand::Rng::with_seed(12);
    for _ in 0..300 {
        let [speed, load, viscosity] = [(1e-3, 3e3), (1.0, 1e4), (1e-3, 1e2)]
            .map(|(low, high)| log_uniform(&mut random, low, high));
        let (other, lubricant) = (1.9 * random.f64() - 0.9, Lubricant::new(viscosity, 2e-8));
        let [slow, fast] = [speed, 1.2 * speed]
            .map(|u| screen(&Contact { load, u1: u, u2: other * u, lubricant, ..ball() }));
        assert!(0.0 < fast.range[0] && fast.range[1] < slow.range[1] && slow.range[1] < 1.0);
        if [slow, fast].iter().all(|one| !one.is_fitted && !one.is_extrapolated) {
            assert!((fast.range[0]..=fast.range[1]).contains(&fast.factor));
            assert!(fast.factor < slow.factor);
        }
    }
}
