//! The named fluids.

use crate::support::*;
use oilfilm::lubricant::{AlphaKind, FLUIDS, Fluid, NamedFluid, PressureLaw, ShearLaw};
use oilfilm::real_oil::Origin;
use oilfilm::{Contact, Lubricant, film, hertz, traction};
use serde_json::json;

fn named(id: &str, celsius: f64) -> Lubricant {
    NamedFluid::by_id(id).unwrap().at(273.15 + celsius).unwrap()
}

fn codes(lubricant: Lubricant, load: f64) -> Vec<&'static str> {
    let found = film::film_with_notes(&Contact { lubricant, load, ..ball() }).unwrap();
    found
        .coded_notes
        .iter()
        .map(|note| note.code)
        .filter(|code| code.starts_with("fluid"))
        .collect()
}

/// Computed from the sources' laws by a separate program: η₀, η at 0.5 GPa and α*. It has
/// 10.19 for the last α*, which is the integral up to 1 GPa only. The whole, by its series
/// a (1 + 2b + 6b² + 24b³ + …) with a = 88.23 MPa and b = 0.04834, gives 10.17.
#[test]
fn each_follows_its_own_law() {
    for (id, celsius, expected) in [
        ("squalane", 25.0, [0.0276, 39.18, 19.50]),
        ("hvi650", 40.0, [0.3840, 14230.0, 28.42]),
        ("hvi650", 80.0, [0.05693, 90.19, 19.49]),
        ("pao-b", 40.0, [0.1270, 91.63, 16.80]),
        ("pao-b", 80.0, [0.02261, 3.356, 12.33]),
        ("naphthenic-vg100", 40.0, [0.06966, 66560.0, 27.31]),
        ("naphthenic-vg100", 100.0, [0.007894, 53.82, 17.44]),
        ("paraffinic-vg100", 40.0, [0.07691, 480.3, 20.06]),
        ("paraffinic-vg100", 100.0, [0.009139, 5.093, 15.07]),
        ("pao-vg100", 40.0, [0.08346, 37.30, 14.33]),
        ("pao-vg100", 100.0, [0.01064, 0.9101, 10.17]),
    ] {
        let fluid = Fluid::new(&named(id, celsius)).unwrap();
        let compressed = fluid.viscosity * fluid.log_viscosity_ratio(0.5e9).exp();
        for (found, expected) in
            [fluid.viscosity, compressed, 1e9 * fluid.alpha].into_iter().zip(expected)
        {
            assert_close(found, expected, 5e-4);
        }
        assert_close(fluid.alpha_star, fluid.alpha, 1e-9);
    }
}

/// Exact, from Tait's law and from Larsson's.
#[test]
fn two_have_their_own_density() {
    let density = |id| Fluid::new(&named(id, 25.0)).unwrap().density_ratio(1e9);
    assert_close(density("squalane"), 1.0 / (1.0 - (12.74_f64 / 1.312).ln_1p() / 12.74), 1e-12);
    assert_close(density("pao-b"), 1.0 + 0.69 / 3.55, 1e-12);
    assert_close(density("hvi650"), (0.59 + 1.34) / 1.59, 1e-12);
}

/// Invariants, past the poles of Doolittle's and the naphthenic law too.
#[test]
fn every_law_rises_smoothly_at_any_pressure_and_temperature() {
    for named in FLUIDS {
        for celsius in (-20..=250).step_by(30) {
            let fluid = Fluid::new(&named.at(273.15 + f64::from(celsius)).unwrap()).unwrap();
            assert!(
                (2e-9..2e-7).contains(&fluid.alpha),
                "{} at {celsius}: {}",
                named.id,
                fluid.alpha
            );
            for pressure in (0..50).map(|i| 1e6 * 1.27_f64.powi(i)) {
                let [low, high] = [0.9999, 1.0001].map(|t| fluid.log_viscosity_ratio(t * pressure));
                assert_close((high - low) / (2e-4 * pressure), fluid.local_alpha(pressure), 1e-3);
                assert!(high > low && fluid.density_ratio(pressure) > 1.0);
            }
        }
    }
}

#[test]
fn outside_its_range_a_fluid_gets_a_note() {
    assert!(
        codes(named("squalane", 25.0), 50.0).is_empty()
            && codes(named("hvi650", 60.0), 50.0).is_empty()
    );
    assert_eq!(codes(named("squalane", 40.0), 50.0), ["fluid-temperature"]);
    assert_eq!(codes(named("pao-vg100", 120.0), 50.0), ["fluid-temperature"]);
    assert_eq!(codes(named("hvi650", 60.0), 500.0), ["fluid-pressure"]);
    let solid = NamedFluid::by_id("hvi650").unwrap().at(223.15).unwrap_err();
    assert_eq!(solid.field, "lubricant.temperature");
}

#[test]
fn it_is_read_by_name_and_takes_no_other_law() {
    let given = json!({ "fluid": " Squalane", "temperature": "77 °F" });
    assert_close(read::<Lubricant>(&given).unwrap().viscosity, 0.0276, 1e-9);
    for (input, field) in [
        (json!({ "fluid": "squalene", "temperature": 298 }), "fluid"),
        (json!({ "fluid": "squalane" }), "temperature"),
        (json!({ "fluid": "squalane", "temperature": 298, "alpha": 2e-8 }), "alpha"),
        (json!({ "fluid": "squalane", "temperature": 298, "pressureLaw": "barus" }), "pressureLaw"),
        (
            json!({ "fluid": "squalane", "temperature": 298, "densityLaw": "incompressible" }),
            "densityLaw",
        ),
        (json!({ "viscosity": 0.04, "alpha": 2e-8, "temperature": 298 }), "temperature"),
    ] {
        assert_eq!(read::<Lubricant>(&input).unwrap_err().field, field);
    }
    let initial = json!({ "fluid": "pao-b", "temperature": 313.15, "alphaKind": "initial" });
    let (initial, usual) =
        (read::<Lubricant>(&initial).unwrap(), Fluid::new(&named("pao-b", 40.0)).unwrap());
    assert_eq!(initial.alpha_kind, AlphaKind::Initial);
    assert_close(initial.alpha, usual.alpha_initial, 1e-12);
    assert_close(Fluid::new(&initial).unwrap().alpha_star, usual.alpha_star, 1e-9);
}

/// Invariants: the released fields still mean what they say.
#[test]
fn a_changed_field_changes_the_fluid() {
    for named in FLUIDS {
        let own = named.at(313.15).unwrap();
        let doubled = Fluid::new(&Lubricant { alpha: 2.0 * own.alpha, ..own }).unwrap();
        assert_close(doubled.alpha_star, 2.0 * own.alpha, 1e-6);
        let barus = Fluid::new(&Lubricant { pressure_law: PressureLaw::Barus, ..own }).unwrap();
        assert_close(barus.log_viscosity_ratio(1e9), 1e9 * own.alpha, 1e-12);
        assert_close(own.origin.unwrap().data().properties().unwrap().alpha, own.alpha, 1e-12);
    }
}

/// The sources' constants; and exact, 2Λ over the secant α.
#[test]
fn friction_starts_from_the_fluids_own_constants() {
    let contact = |id| Contact { lubricant: named(id, 40.0), ..ball() };
    let found = |contact: Contact| traction(&contact, &Default::default()).unwrap();
    let constant = |fluid, id| {
        found(contact(fluid)).constants.iter().find(|constant| constant.id == id).unwrap().value
    };
    assert_eq!(
        (found(contact("squalane")).law, constant("squalane", "shear.carreau.n")),
        (ShearLaw::Carreau, 0.42)
    );
    assert_eq!(constant("hvi650", "shear.eyringStress"), 3.5e6);
    let peak = hertz(&contact("pao-vg100")).unwrap().max_pressure;
    let secant = 1.0 / (-5.73e7 + 3.90e5 * 313.15 + (-39.5e-3 + 23.54e-5 * 313.15) * peak);
    assert_close(constant("pao-vg100", "shear.eyringStress"), 2.0 * 0.035 / secant, 1e-9);
    let plain = found(ball());
    assert_eq!(plain.law, ShearLaw::Eyring);
    assert!(plain.constants.iter().all(|constant| constant.origin == Origin::Guess));
}
