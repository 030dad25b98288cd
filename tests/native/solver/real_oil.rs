//! Heat and shear thinning in the solver: limits, invariants and refusals.

use super::real_cases::*;
use crate::support::*;
use crate::sweeps::one_in;
use oilfilm::lubricant::{FLUIDS, NamedFluid};
use oilfilm::real_oil::{Origin, estimate_real_film};
use oilfilm::solver::{Solution, simulate_with_progress};
use oilfilm::{Contact, Geometry, Lubricant, SolveOptions, simulate, solve, traction};
use serde_json::{Value, json};

fn assert_same(found: &Solution, expected: &Solution, within: f64) {
    let all = |one: &Solution| [one.central, one.minimum, one.friction].map(Option::unwrap);
    all(found).into_iter().zip(all(expected)).for_each(|(a, b)| assert_close(a, b, within));
}

/// An invariant.
#[test]
fn with_no_effects_it_is_solve() {
    for contact in [ball(), roller(3.0, 1.0)] {
        let ideal =
            solve(&contact, &SolveOptions { tolerance: 0.02, ..Default::default() }).unwrap();
        for options in [json!({}), json!({ "shear": { "law": "newtonian" } })] {
            let found = run_only(&contact, options);
            assert_eq!(
                (found.central, found.minimum, found.minimum_error),
                (ideal.central, ideal.minimum, ideal.minimum_error)
            );
            assert_eq!(found.temperature_rise, Some(0.0));
        }
    }
}

/// Limits: an oil that heat does not change, and one that never thins.
#[test]
fn effects_that_vanish_leave_the_ideal_oil() {
    let contact = Contact { load: 200.0, ..roller(1.001, 0.999) };
    let ideal = run_only(&contact, json!({ "grid": 256 }));
    for effect in [
        json!({ "grid": 256, "heat": { "beta": 0, "expansivity": 0 } }),
        json!({ "grid": 256, "shear": { "eyringStress": "1000 GPa" } }),
        json!({ "grid": 256, "shear": { "law": "carreau", "carreau": { "n": 1 } } }),
        json!({ "grid": 256, "shear": { "law": "carreau", "carreauPlateau": 1 } }),
    ] {
        assert_same(&run_only(&contact, effect), &ideal, 0.003);
    }
}

/// Computed by a separate program; Wilson and Sheu's factor is 0.79.
#[test]
fn heat_leaves_a_fast_roller_four_fifths_of_its_film() {
    let [hot, cold] =
        [json!({ "heat": {} }), json!({})].map(|options| run_only(&roller(10.0, 10.0), options));
    assert_close(films(&hot)[0] / films(&cold)[0], 0.803, 0.01);
    assert_eq!((hot.friction, hot.power), (Some(0.0), Some(0.0)));
    assert!(codes(&cold).contains(&"inlet-heating") && !codes(&hot).contains(&"inlet-heating"));
}

/// Exact, for Martin's rigid roller, whose film ends t = 0.475 times √(2Rh) past the centre. With
/// A = π/2 + atan t, sliding takes a force of η Δu √(2R/h) A, and rolling 6 η u √(2R/h) (A (1 − t²) − t).
#[test]
fn a_rigid_roller_has_martins_losses() {
    let lubricant: Lubricant =
        read(&json!({ "viscosity": 0.04, "alpha": 0, "densityLaw": "incompressible" })).unwrap();
    let found = run_only(
        &Contact { load: 1.0, lubricant, ..roller(1.5, 0.5) },
        json!({ "tolerance": 0.003 }),
    );
    let (t, force) = (0.475_f64, 0.04 * 0.01 * (2.0 * 0.01 / films(&found)[0]).sqrt());
    let arc = std::f64::consts::FRAC_PI_2 + t.atan();
    assert_close(found.friction.unwrap(), force * arc, 0.01);
    assert_close(found.rolling_power.unwrap(), 6.0 * force * (arc * (1.0 - t * t) - t), 0.01);
    assert_eq!(found.power_loss.unwrap(), found.power.unwrap() + found.rolling_power.unwrap());
}

/// A limit. Under a heavy load the film is flat and the pressure Hertz's, so the friction is that
/// of the quick model; with bodies that stay cold and little convection, Crook's too.
#[test]
fn a_heavy_slow_contact_has_the_friction_of_a_parallel_film() {
    let contact = Contact { load: 8000.0, ..roller(0.22, 0.18) };
    for law in ["eyring", "carreau", "habchi"] {
        let found = run_only(&contact, json!({ "shear": { "law": law } }));
        let options = json!({ "law": law, "thermal": false, "film": found.central });
        assert_close(
            found.friction.unwrap(),
            traction(&contact, &read(&options).unwrap()).unwrap().friction,
            0.03,
        );
    }
    let contact = Contact { load: 8000.0, ..roller(0.4, 0.1) };
    let cold = json!({ "conductivity": 1e6, "density": 1e6, "heatCapacity": 1e6 });
    let found = run(
        &contact,
        json!({ "shear": {}, "heat": { "solids": [cold, cold], "expansivity": 0, "beta": 0 } }),
    );
    let options = json!({ "beta": 1e-8, "solids": [cold, cold], "film": found.central });
    let crook = traction(&contact, &read(&options).unwrap()).unwrap();
    assert_close(found.temperature_rise.unwrap(), crook.temperature_rise.unwrap(), 0.02);
}

/// Invariants.
#[test]
fn swapping_the_bodies_or_reversing_the_motion_changes_nothing() {
    let between = |first: &str, second: &str| json!({ "shear": {}, "heat": { "solids": [{ "material": first }, { "material": second }] } });
    for contact in [roller(3.0, 1.0), Contact { u1: 3.0, ..ball() }] {
        let usual = run(&contact, between("steel", "glass"));
        let swapped = run(&Contact { u1: 1.0, u2: 3.0, ..contact }, between("glass", "steel"));
        let reversed = run(&Contact { u1: -3.0, u2: -1.0, ..contact }, between("steel", "glass"));
        assert_same(&swapped, &usual, 1e-3);
        assert_same(&reversed, &usual, 1e-9);
        let [steel, glass] = usual.temperatures.unwrap().surfaces;
        assert_close(swapped.temperatures.unwrap().surfaces[0], glass, 1e-4);
        assert!(glass > steel + 10.0 && usual.temperatures.unwrap().film >= glass);
    }
}

/// An invariant. Only the length changes, and the conductivities with it.
#[test]
fn the_answer_does_not_depend_on_the_unit_of_length() {
    let options = |scale: f64| {
        let solid =
            json!({ "conductivity": 46.0 * scale * scale, "density": 7850, "heatCapacity": 470 });
        json!({ "shear": {}, "heat": { "conductivity": 0.14 * scale * scale, "solids": [solid, solid] } })
    };
    let (small, large) = (roller(5.0, 3.0), rescaled(&roller(5.0, 3.0), 4.0, 1.0, 16.0));
    let (small, large) = (run(&small, options(1.0)), run(&large, options(4.0)));
    assert_close(films(&large)[1], 4.0 * films(&small)[1], 1e-3);
    assert_close(large.temperature_rise.unwrap(), small.temperature_rise.unwrap(), 1e-3);
}

/// Invariants, on seeded lines.
#[test]
fn each_effect_lowers_the_friction_and_thinning_the_film() {
    for contact in machine_contacts(3).step_by(3).take(16) {
        let eyring = |stress: &str| json!({ "shear": { "eyringStress": stress } });
        let [stiff, soft] = ["10 MPa", "2 MPa"].map(|stress| run_only(&contact, eyring(stress)));
        let hot = run(&contact, json!({ "heat": {}, "shear": { "eyringStress": "2 MPa" } }));
        assert!(films(&soft)[0] < 1.003 * films(&stiff)[0], "{contact:?}");
        assert!(hot.friction <= soft.friction && soft.friction <= stiff.friction, "{contact:?}");
        assert!(hot.temperature_rise > Some(0.0) && hot.minimum <= hot.central);
    }
}

/// Exact: where every stress is at the limit ζp, the friction is ζ.
#[test]
fn a_limiting_stress_caps_the_friction_and_leaves_the_film() {
    let contact = Contact { load: 8000.0, ..roller(1.5, 0.5) };
    let free = run_only(&contact, json!({ "shear": {} }));
    let capped = run_only(&contact, json!({ "shear": { "limitingStress": { "slope": 0.002 } } }));
    assert_close(capped.friction.unwrap(), 0.002, 0.01);
    assert_eq!(films(&capped), films(&free));
    let unused = run_only(
        &contact,
        json!({ "shear": { "limitingStress": { "slope": 0.002 }, "capped": false } }),
    );
    assert_eq!(unused.friction, free.friction);
    assert!(codes(&run_only(&contact, json!({}))).contains(&"friction-too-high"));
}

/// Invariants: the answer runs on smoothly through a surface at rest.
#[test]
fn a_surface_may_rest_or_run_backward() {
    for contact in [roller(2.0, 0.0), Contact { u1: 2.0, ..ball() }] {
        let [ahead, resting, back, opposed] =
            [1e-5, 0.0, -1e-5, -1.0].map(|u2| run(&Contact { u2, ..contact }, hot_and_thinning()));
        assert_same(&ahead, &resting, 0.01);
        assert_same(&back, &resting, 0.01);
        assert!(opposed.tolerance_met && opposed.friction.unwrap() < 0.05);
        assert!(codes(&opposed).contains(&"thermal-wedge"));
        let refusal = simulate(&Contact { u2: -2.0, ..contact }, &Default::default()).unwrap_err();
        assert!(refusal.reason.contains("opposite ways"));
        let [moving, still] = resting.temperatures.unwrap().surfaces;
        assert!(still > moving + 10.0 && codes(&resting).contains(&"slow-surface"));
    }
}

#[test]
fn a_contact_that_does_not_converge_says_so_and_has_an_estimate() {
    let heat = json!({ "solids": [null, { "material": "glass" }] });
    let found = run(
        &Contact { u1: 3.0, u2: -2.9, ..roller(0.0, 0.0) },
        json!({ "heat": heat, "shear": {} }),
    );
    assert!(!found.converged && codes(&found)[..2] == ["not-converged", "surfaces-opposed"]);
    assert!(found.central.is_none() && found.friction.is_none() && found.temperatures.is_none());
    assert!(found.estimate.factors.heat < 1.0 && found.estimate.factors.thinning < 1.0);
}

#[test]
fn fields_fit_the_details_and_hold_the_peaks() {
    let found = run(
        &Contact { u1: 3.0, ..ball() },
        json!({ "heat": {}, "shear": {}, "supply": { "oilLayer": "1 µm" } }),
    );
    let (field, fields) = (&found.details.as_ref().unwrap().field, found.fields.as_ref().unwrap());
    let (heat, highest) = (fields.temperature.as_ref().unwrap(), found.temperatures.unwrap());
    for values in
        [&heat.film, &heat.surfaces[0], &fields.shear_stress, fields.fullness.as_ref().unwrap()]
    {
        assert_eq!(values.len(), field.film.len());
    }
    assert_eq!(heat.section.len(), heat.heights.len() * field.x.len());
    for (values, peak) in [
        (&heat.film, highest.film),
        (&heat.section, highest.film),
        (&heat.surfaces[1], highest.surfaces[1]),
    ] {
        assert_close(span(values.iter().copied())[1] - highest.inlet, peak - highest.inlet, 0.03);
    }
    let width = |axis: &[f64], i: usize| {
        0.5 * (axis[(i + 1).min(axis.len() - 1)] - axis[i.saturating_sub(1)])
    };
    let area =
        |node: usize| width(&field.x, node % field.x.len()) * width(&field.y, node / field.x.len());
    assert_close(
        fields.shear_stress.iter().enumerate().map(|(node, stress)| stress * area(node)).sum(),
        50.0 * found.friction.unwrap(),
        0.03,
    );
}

#[test]
fn progress_brings_each_grid_but_the_last() {
    let mut seen = Vec::new();
    let mut report = |so_far: &oilfilm::Noted<Solution>| {
        seen.push((so_far.grids.len(), so_far.friction.is_some()))
    };
    let found = simulate_with_progress(
        &roller(5.0, 3.0),
        &read(&hot_and_thinning()).unwrap(),
        Some(&mut report),
    );
    assert_eq!(
        seen,
        (1..found.unwrap().grids.len()).map(|grids| (grids, true)).collect::<Vec<_>>()
    );
}

#[test]
fn constants_are_given_the_oils_own_or_marked_as_guesses() {
    let origins = |lubricant: Lubricant, oil: Value| {
        let estimate =
            estimate_real_film(&Contact { lubricant, ..ball() }, &read(&only(oil)).unwrap())
                .unwrap();
        let letter = |origin| match origin {
            Origin::Given => 'u',
            Origin::Oil => 'o',
            _ => '?',
        };
        estimate.constants.iter().map(|constant| letter(constant.origin)).collect::<String>()
    };
    let named = |id| NamedFluid::by_id(id).unwrap().at(298.15).unwrap();
    let sheet = json!({ "dataSheet": { "grade": 68, "viscosityIndex": 100, "density15": 870, "temperature": "60 °C" } });
    // Temperature, β, conductivity, heat capacity, density, expansivity, solids; then the shear law's.
    assert_eq!(
        origins(ball().lubricant, json!({ "heat": { "beta": 0.03 }, "shear": {} })),
        "?u??????"
    );
    assert_eq!(origins(read(&sheet).unwrap(), json!({ "heat": {} })), "oo??oo?");
    assert_eq!(origins(named("squalane"), hot_and_thinning()), "o??????ooo");
    assert_eq!(origins(named("pao-b"), hot_and_thinning()), "oooooo??");
    assert_eq!(origins(named("hvi650"), hot_and_thinning()), "oo?????o");
    assert!(
        run(&roller(1.0, 1.0), hot_and_thinning()).notes[0]
            .text
            .ends_with("thermal constants and the Eyring stress.")
    );
}

/// A limit: heat that is slight does the same through a fluid's own law as through its β.
#[test]
fn every_named_fluid_is_solved_with_its_own_laws() {
    for fluid in FLUIDS {
        let lubricant = fluid.at(fluid.temperatures[0]).unwrap();
        assert!(
            run(&Contact { lubricant, load: 8000.0, ..roller(3.0, 1.0) }, hot_and_thinning())
                .tolerance_met
        );

        let contact = Contact { lubricant, ..roller(2.0, 2.0) };
        let own = run_only(&contact, json!({ "heat": {} }));
        let beta = own
            .estimate
            .constants
            .iter()
            .find(|constant| constant.id == "heat.beta")
            .unwrap()
            .value;
        assert_close(
            films(&run_only(&contact, json!({ "heat": { "beta": beta } })))[0],
            films(&own)[0],
            0.02,
        );
    }
}

#[test]
fn a_fluid_that_is_heated_past_its_range_gets_a_note() {
    let lubricant = FLUIDS[4].at(333.15).unwrap();
    let is_noted = |u1| {
        let contact = Contact { lubricant, load: 4000.0, ..roller(u1, 5.0) };
        codes(&run(&contact, hot_and_thinning())).contains(&"fluid-heated")
    };
    assert!(is_noted(9.0) && !is_noted(5.0));
}

#[test]
fn bad_options_are_refused_by_name() {
    let warm =
        Contact { lubricant: NamedFluid::by_id("pao-b").unwrap().at(333.15).unwrap(), ..ball() };
    let solid = json!({ "conductivity": -1, "density": 1, "heatCapacity": 1 });
    for (options, field) in [
        (json!({ "heating": {} }), "heating"),
        (json!({ "heat": { "beta": -0.04 } }), "heat.beta"),
        (json!({ "heat": { "temperature": "40 °C" } }), "heat.temperature"),
        (json!({ "heat": { "heatCapacity": "2 kW" } }), "heat.heatCapacity"),
        (
            json!({ "heat": { "solids": [{ "material": "cheese" }, null] } }),
            "heat.solids[0].material",
        ),
        (json!({ "heat": { "solids": [null, solid] } }), "heat.solids[1].conductivity"),
        (json!({ "shear": { "law": "bair-winer" } }), "shear.law"),
        (json!({ "shear": { "law": "habchi", "habchi": { "n": 2 } } }), "shear.habchi.n"),
        (json!({ "shear": { "limitingStress": { "slope": 0 } } }), "shear.limitingStress.slope"),
        (json!({ "supply": {} }), "supply.oilLayer"),
        (json!({ "supply": { "oilLayer": 0 } }), "supply.oilLayer"),
        (json!({ "tolerance": 0 }), "tolerance"),
        (json!({ "explain": { "alpha": 2 } }), "explain.alpha"),
    ] {
        let error = read(&options).and_then(|options| simulate(&warm, &options)).unwrap_err();
        assert_eq!(error.field, field);
    }
    assert_eq!(simulate(&roller(1.0, -1.0), &Default::default()).unwrap_err().field, "u1");
}

/// A property, with every input over many decades.
#[test]
fn wild_inputs_give_finite_numbers_or_none() {
    let mut random = fastrand::Rng::with_seed(8);
    let cases = (0..150).map(|index| {
        let mut any = |low, high| log_uniform(&mut random, low, high);
        let (rx, u1) = (any(1e-4, 1.0), any(1e-4, 300.0));
        let contact = Contact {
            geometry: if index % 10 > 0 {
                Geometry::Line { rx, length: any(1e-4, 1.0) }
            } else {
                Geometry::Point { rx, ry: rx * any(0.1, 100.0) }
            },
            modulus: any(1e6, 1e12),
            load: any(1e-2, 1e6),
            u1,
            u2: u1 * (any(0.1, 10.0) - 1.0),
            lubricant: Lubricant::new(
                any(1e-3, 100.0),
                if index % 7 > 0 { any(1e-9, 1e-7) } else { 0.0 },
            ),
            roughness: None,
        };
        let (law, bend) = (
            ["newtonian", "eyring", "carreau", "habchi"][index % 4],
            json!({ "stress": any(1.0, 1e9), "n": any(0.01, 1.0) }),
        );
        let heat = json!({ "beta": any(1e-4, 1.0), "conductivity": any(1e-3, 10.0), "temperature": any(175.0, 770.0) });
        let options = json!({
            "maxGrid": 64,
            "heat": (index % 3 > 0).then_some(heat),
            "shear": { "law": law, "eyringStress": any(1.0, 1e9), "carreau": bend, "habchi": bend },
            "supply": (index % 5 == 0).then(|| json!({ "oilLayer": any(1e-12, 1.0) })),
        });
(index, contact, options)
});
    for (index, contact, options) in one_in(11, cases) {
        let found = run_only(&contact, options);
        let numbers = [
            found.central,
            found.minimum,
            found.friction,
            found.power_loss,
            found.temperature_rise,
        ];
        assert!(numbers.iter().all(|number| number.is_some() == found.converged), "{index}");
        let all = numbers.into_iter().flatten().chain([found.estimate.minimum]);
        assert!(all.into_iter().all(|number| number.is_finite() && number >= 0.0), "{index}");
    }
}
