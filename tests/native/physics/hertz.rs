use crate::support::{assert_close, assert_rounds_to, ball, log_uniform};
use oilfilm::{Contact, Geometry, hertz};
use std::f64::consts::PI;

fn ellipse(rx: f64, ry: f64) -> Contact {
    Contact { geometry: Geometry::Point { rx, ry }, ..ball() }
}

/// Published: Wheeler et al. (2016), Table 1, with Rx = 80 mm (misprinted as 80 nm).
#[test]
fn wheelers_pressures() {
    for (load, megapascals) in [(120.0, 364.0), (800.0, 686.0), (2500.0, 1002.0)] {
        let contact = Contact { load, modulus: 210e9 / 0.91, ..ellipse(0.08, 0.08) };
        assert_close(hertz(&contact).unwrap().max_pressure, megapascals * 1e6, 0.002);
    }
}

/// Published: Greenwood (2020), §1.1.
#[test]
fn greenwoods_gear_tooth() {
    let geometry = Geometry::Line { rx: 0.02, length: 1.0 };
    let contact = Contact { geometry, modulus: 230e9, load: 5e5, ..ball() };
    assert_close(hertz(&contact).unwrap().max_pressure, 0.96e9, 0.005);
}

/// Computed. Wheeler et al. print 2.92.
#[test]
fn the_ellipticity_of_wheelers_wide_contact() {
    assert_rounds_to([hertz(&ellipse(0.01, 0.05)).unwrap().ellipticity.unwrap()], ["2.89"]);
}

/// Exact: Boussinesq's integral of the pressure gives the approach at the centre, and turning the
/// contact swaps its axes.
#[test]
fn ellipses_solve_the_elastic_problem() {
    let mut random = fastrand::Rng::with_seed(3);
    for _ in 0..50 {
        let (rx, ry) = (0.01, 0.01 * log_uniform(&mut random, 1e-3, 1e3));
        let dry = hertz(&ellipse(rx, ry)).unwrap();
        let reach = |angle: f64| 1.0 / (angle.cos() / dry.a).hypot(angle.sin() / dry.b);
        let mean_reach = (0..4000).map(|i| reach(PI * f64::from(i) / 4000.0)).sum::<f64>() / 4000.0;
        assert_close(dry.approach.unwrap(), PI * dry.max_pressure * mean_reach / dry.modulus, 1e-9);

        let turned = hertz(&ellipse(ry, rx)).unwrap();
        assert_close(turned.a, dry.b, 1e-12);
    }
}

#[test]
fn a_nearly_round_ellipse_is_nearly_the_circle() {
    let circle = (1.5 * 50.0 * 0.01 / 226e9_f64).cbrt();
    for ry in [0.01, 0.01 + 1e-13] {
        assert_close(hertz(&ellipse(0.01, ry)).unwrap().a, circle, 1e-10);
    }
}
