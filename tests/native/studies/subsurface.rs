//! The stress below the surface.

use crate::support::*;
use oilfilm::real_oil::RealOil;
use oilfilm::stress::{Pressure, StressOptions, Subsurface};
use oilfilm::{Contact, Geometry, hertz, simulate, subsurface_stress};
use serde_json::json;

/// With this ratio of the axis along the motion to the one across; a line if it is 0.
fn contact(ratio: f64) -> Contact {
    if ratio == 0.0 {
        return Contact {
            geometry: Geometry::Line { rx: 0.01, length: 0.01 },
            load: 4000.0,
            ..ball()
        };
    }
    let with = |ry| Contact { geometry: Geometry::Point { rx: 0.01, ry }, ..ball() };
    let ry = (0..40)
        .fold(0.01, |ry: f64, _| ry / (hertz(&with(ry)).unwrap().ellipticity.unwrap() * ratio));
    with(ry)
}

fn stress(contact: &Contact, options: serde_json::Value) -> Subsurface {
    subsurface_stress(contact, &read(&options).unwrap()).unwrap().result
}

/// Computed by a separate program; the circle and the line are the textbook values.
#[test]
fn hertzs_pressure_gives_the_table() {
    for (ratio, expected) in [
        (1.0, [0.3100, 0.481, 0.6200, 0.2139]),
        (0.6, [0.3221, 0.596, 0.6148, 0.2328]),
        (0.2, [0.3215, 0.740, 0.5862, 0.2476]),
        (0.0, [0.3003, 0.786, 0.5575, 0.2500]),
    ] {
        let (dry, found) = (hertz(&contact(ratio)).unwrap(), stress(&contact(ratio), json!({})));
        let [shear, mises, orthogonal] = [found.max_shear, found.von_mises, found.orthogonal_shear]
            .map(|peak| peak.value / dry.max_pressure);
        let values = [shear, found.max_shear.depth / dry.a, mises, orthogonal];
        println!("{ratio}: {values:.4?}");
        values
            .into_iter()
            .zip(expected)
            .for_each(|(value, expected)| assert_close(value, expected, 0.002));
        assert!(found.max_shear.x.abs() < 1e-3 * dry.a && found.notes.is_empty());
    }
}

/// The first is computed likewise. The rest are exact: τxz peaks at (±√3/2, ½) half-widths.
#[test]
fn the_peaks_under_a_line_lie_where_they_should() {
    let (a, found) = (hertz(&contact(0.0)).unwrap().a, stress(&contact(0.0), json!({})));
    assert_close(found.von_mises.depth / a, 0.704, 0.002);
    assert_close(found.orthogonal_shear.depth / a, 0.5, 0.002);
    assert_close(found.orthogonal_shear.x.abs() / a, 0.75_f64.sqrt(), 0.002);
}

/// Computed likewise; and an invariant.
#[test]
fn friction_raises_the_stress_and_its_sign_mirrors_the_map() {
    for (ratio, expected) in [(1.0, 0.638), (0.0, 0.590)] {
        let [ahead, back] = [0.2, -0.2]
            .map(|friction| stress(&contact(ratio), json!({ "friction": friction })).von_mises);
        assert_close(ahead.value / hertz(&contact(ratio)).unwrap().max_pressure, expected, 0.002);
        assert_close(-back.x, ahead.x, 1e-6);
        assert_close(back.value, ahead.value, 1e-9);
    }
}

/// Exact: at the trailing edge of a circle σx = p₀((1 − 2ν)/3 + πμ(4 + ν)/8) and
/// σy = p₀(3πνμ/8 − (1 − 2ν)/3), after Hamilton and Goodman.
#[test]
fn much_friction_brings_the_peak_to_the_surface() {
    let found = stress(&contact(1.0), json!({ "friction": 0.5 }));
    let drag = std::f64::consts::PI * 0.5 / 8.0;
    let (x, y) = (0.4 / 3.0 + drag * 4.3, drag * 0.9 - 0.4 / 3.0);
    let exact = (x * x - x * y + y * y).sqrt() * hertz(&contact(1.0)).unwrap().max_pressure;
    println!("{}", found.von_mises.value / exact);
    assert!((0.9..1.0).contains(&(found.von_mises.value / exact)));
    assert!(found.von_mises.depth == 0.0 && found.notes[0].text.contains("at the surface"));
}

/// An invariant: without friction, turning the ellipse changes only the orthogonal shear.
#[test]
fn a_slender_contact_has_the_peaks_of_a_wide_one() {
    let [wide, slender] = [0.2, 5.0].map(|ratio| {
        let (dry, found) = (hertz(&contact(ratio)).unwrap(), stress(&contact(ratio), json!({})));
        [found.max_shear.value / dry.max_pressure, found.max_shear.depth / dry.a.min(dry.b)]
    });
    assert_close(slender[0], wide[0], 0.003);
    assert_close(slender[1], wide[1], 0.005);
}

/// A limit: under a heavy load the solver's pressure is nearly Hertz's.
#[test]
fn the_solvers_pressure_comes_by_name_or_as_a_field() {
    for d in [0.0, 1.0] {
        let heavy = moes_contact(500.0, 8.0, d, sperka_oil(22e-9));
        let [dry, oiled] = ["hertz", "solver"]
            .map(|pressure| stress(&heavy, only(json!({ "pressure": pressure }))));
        assert_close(oiled.max_shear.value, dry.max_shear.value, 0.02);
        assert_close(oiled.max_shear.depth, dry.max_shear.depth, 0.03);
        assert_ne!(oiled.max_shear.value, dry.max_shear.value);

        let field = simulate(&heavy, &RealOil::IDEAL.into()).unwrap().result.details.unwrap().field;
        let options = StressOptions { pressure: Pressure::Field(field), ..Default::default() };
        assert_eq!(
            subsurface_stress(&heavy, &options).unwrap().von_mises.value,
            oiled.von_mises.value
        );
    }
}

#[test]
fn bad_options_are_refused_by_name() {
    let field = |pressure| json!({ "x": [-1, 1], "y": [0], "film": [1, 1], "pressure": pressure });
    for (options, key) in [
        (json!({ "poisson": 0.6 }), "poisson"),
        (json!({ "friction": 2 }), "friction"),
        (json!({ "pressure": "herz" }), "pressure"),
        (json!({ "pressure": field(json!([0, 0])) }), "pressure"),
        (json!({ "pressure": field(json!([1])) }), "pressure"),
    ] {
        let error =
            read(&options).and_then(|options| subsurface_stress(&ball(), &options)).unwrap_err();
        assert_eq!(error.field, key);
    }
}
