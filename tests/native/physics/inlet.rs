//! The inlet theories. Published values are from Greenwood (2020), §1.1 to §4.

use crate::support::*;
use oilfilm::inlet::extension::{self, OffsetFlat};
use oilfilm::inlet::{equivalent_roller, ertel, rigid};
use oilfilm::lubricant::{DensityLaw, PressureLaw};
use oilfilm::{Contact, Lubricant, hertz, inlet_overlay, inlet_sweep, inlet_theory, parameters};

/// A line contact with the oil that the theories assume.
fn ideal_roller(m: f64, l: f64) -> Contact {
    let oil = Lubricant {
        pressure_law: PressureLaw::Barus,
        density_law: DensityLaw::Incompressible,
        ..Lubricant::new(0.04, 22e-9)
    };
    moes_contact(m, l, 0.0, oil)
}

/// Published, each to its printed digits.
#[test]
fn the_rigid_rollers_constants() {
    assert_close(*rigid::REYNOLDS_RATIO, 1.2257, 5e-5);
    assert_close(rigid::load(0.0), 4.895, 1e-4);
    assert_close(rigid::barus_pressure(-rigid::exit(), 0.0), 2.1509, 5e-5);
    assert_close(rigid::load(1.0) / rigid::load(0.0), 2.3, 0.02);
    let contact = ideal_roller(1.0, 10.0);
    let (gatcombe, scale) =
        (model(&contact, "gatcombe-1945"), parameters(&contact).unwrap().kapitza_scale);
    assert_close(gatcombe.minimum.unwrap() / scale, 1.6663, 5e-5);
    assert_close(gatcombe.central.unwrap() / scale, 2.042, 3e-4);
}

/// Exact: Sommerfeld's pressure is Kapitza's −4ηux/h².
#[test]
fn sommerfelds_pressure_is_kapitzas() {
    for x in [-3.0_f64, -0.5, 0.2, 2.0] {
        let kapitza = -4.0 * 2f64.sqrt() * x / (1.0 + x * x).powi(2);
        assert_close(rigid::pressure(x, rigid::SOMMERFELD_RATIO), kapitza, 1e-12);
    }
}

/// Published: the constants are rounded, 2.09 from 2.087.
#[test]
fn power_laws_in_kapitzas_terms() {
    for (m, l) in [(5.0, 5.0), (50.0, 10.0), (500.0, 20.0)] {
        let contact = ideal_roller(m, l);
        let groups = parameters(&contact).unwrap();
        let (p, s, scale) = (groups.p, groups.s, groups.kapitza_scale);
        let dowson = model(&contact, "dowson-higginson-1977").minimum.unwrap();
        assert_close(dowson / scale, 2.09 * s.powf(0.4 / 3.0) * p.powf(-0.26), 2e-3);
        // The printed exponent of S, 0.13, is 2/15 rounded.
        assert_close(dowson / scale, 2.09 * s.powf(0.13) * p.powf(-0.26), 0.01);
        let crook = model(&contact, "crook-1961").central.unwrap();
        assert_close(crook / scale, 2.084 * (8.0 * p.powi(3) / s.powi(4)).powf(-1.0 / 12.0), 3e-4);
    }
}

/// Computed by a separate program.
#[test]
fn ertels_integral() {
    let table = [(1e-4, 2.2221), (0.01, 2.1545), (1.0, 1.8749), (100.0, 1.3955), (1e4, 0.9654)];
    for (load_number, film) in table {
        assert_close(ertel::kapitza_film(load_number), film, 3e-3);
    }
}

/// Computed by a separate program.
#[test]
fn the_off_centre_flat() {
    for (offset, flat_number, film, ratio) in [
        (0.02, 68.25, 1.4297, 0.7505),
        (0.1, 2.368, 1.7636, 0.7585),
        (0.5, 0.06617, 1.9932, 0.7758),
        (1.0, 0.01310, 2.0405, 0.7848),
        (10.0, 4.244e-5, 2.0664, 0.8075),
        (100.0, 7.10e-8, 2.0480, 0.8147),
    ] {
        let flat = OffsetFlat::new(offset).unwrap();
        assert_close(flat.flat_number, flat_number, 3e-3);
        assert_close(flat.kapitza_film(), film, 3e-3);
        assert_close(flat.minimum_ratio(), ratio, 3e-3);
    }
}

/// Invariant: the table that the model reads is the integrals'.
#[test]
fn the_table_follows_the_integrals() {
    let mut random = fastrand::Rng::with_seed(4);
    for _ in 0..200 {
        let flat = OffsetFlat::new(log_uniform(&mut random, 1e-5, 1e4)).unwrap();
        let load_number = flat.load_number();
        assert_close(extension::kapitza_film(load_number), flat.kapitza_film(), 5e-5);
        assert_close(extension::minimum_ratio(load_number), flat.minimum_ratio(), 5e-5);
        assert_close(extension::offset(load_number), flat.offset, 5e-4);
    }
    assert!([0.0, -1.0, 1e5, f64::NAN].into_iter().all(|offset| OffsetFlat::new(offset).is_none()));
}

/// Exact limits: Gatcombe's roller under light load, and Crook's film under heavy load.
#[test]
fn the_extension_ends_in_the_older_theories() {
    let ratio = *rigid::REYNOLDS_RATIO;
    assert_close(extension::kapitza_film(1e-20), rigid::gatcombe_film() * ratio, 2e-4);
    assert_close(extension::minimum_ratio(1e-20), 1.0 / ratio, 2e-4);
    let ratios = (-20..=12).map(|power| extension::minimum_ratio(10f64.powi(power)));
    assert_rounds_to(span(ratios), ["0.75", "0.82"]);
    for film in [extension::kapitza_film, ertel::kapitza_film] {
        assert_close(film(1e12), ertel::CROOK.kapitza_film(1e12), 2e-4);
    }
    // Published: Cameron's fit comes closer to Ertel than Crook's asymptote does.
    let error = |gap: ertel::PowerGap| (gap.kapitza_film(3.0) - ertel::kapitza_film(3.0)).abs();
    assert!(error(ertel::CAMERON) < error(ertel::CROOK));
}

/// Invariants: the flat carries the load, and the oil's pressure is spent where the film breaks.
#[test]
fn the_profile_is_the_contacts() {
    for m in [5.0, 30.0, 300.0] {
        let contact = ideal_roller(m, 10.0);
        let theory = inlet_theory(&contact).unwrap();
        assert_eq!(Some(theory.minimum), model(&contact, "greenwood-1972").minimum);
        let profile = theory.profile.as_ref().unwrap();
        let (x, p) = (&profile.position, &profile.elastic_pressure);
        assert!(x.is_sorted());
        let strips = (1..x.len()).map(|i| 0.5 * (p[i] + p[i - 1]) * (x[i] - x[i - 1]));
        let carried: f64 = strips.filter(|strip| strip.is_finite()).sum();
        assert_close(carried * 2.0 * hertz(&contact).unwrap().b, contact.load, 5e-3);
        assert_close(profile.film.iter().copied().fold(1.0, f64::min), theory.minimum, 1e-3);
        let last_wet = profile.oil_pressure.iter().rfind(|p| **p != 0.0).unwrap();
        assert!(last_wet.abs() < 1e-4 * theory.hertz_pressure);
    }
}

/// Invariant, and Kapitza's published 3/5 for a sphere.
#[test]
fn a_point_contact_stands_in_as_a_roller() {
    let (own, roller) = (parameters(&ball()).unwrap(), equivalent_roller(&ball()).unwrap());
    assert_close(roller.groups.p, own.p, 1e-12);
    assert_close(roller.groups.s, own.s, 1e-12);
    let theory = inlet_theory(&ball()).unwrap();
    assert_close(theory.side_leakage, 0.6, 1e-12);
    let slower = Contact { u1: 0.6, u2: 0.6, ..roller.contact };
    assert_close(theory.central_with_leakage, inlet_theory(&slower).unwrap().central, 1e-9);
}

#[test]
fn a_contact_without_an_inlet_pressure_is_refused() {
    let isoviscous = Contact { lubricant: Lubricant::new(0.04, 0.0), ..ball() };
    assert_eq!(inlet_theory(&isoviscous).unwrap_err().field, "lubricant.alpha");
    assert_eq!(inlet_sweep(&Contact { u2: -1.0, ..ball() }).unwrap_err().field, "u1");
    assert!(
        inlet_theory(&ideal_roller(0.1, 1.0)).unwrap().notes[0].text.contains("rigid-isoviscous")
    );
}

#[test]
fn every_contact_gets_finite_films() {
    let mut random = fastrand::Rng::with_seed(5);
    for _ in 0..200 {
        let mut draw = |low, high| log_uniform(&mut random, low, high);
        let (modulus, load, u1) = (draw(1e6, 1e12), draw(1e-4, 1e6), draw(1e-7, 100.0));
        let theory = inlet_theory(&Contact { modulus, load, u1, u2: u1, ..ball() }).unwrap();
        assert!(0.0 < theory.minimum && theory.minimum < theory.central && theory.central < 1.0);
        assert!(theory.result.profile.is_none_or(|shape| shape.film.iter().all(|h| *h > 0.0)));
    }
}

/// Exact: a stiff roller's solved pressure is Martin's, or that turned into a Barus oil's.
#[test]
fn the_solver_finds_the_rigid_pressures() {
    let rollers = inlet_overlay(&ball()).unwrap().result.rigid;
    assert_eq!(rollers.len(), 2);
    for roller in rollers {
        let peak = roller.pressure.iter().copied().fold(0.0, f64::max);
        assert_close(peak, rigid::barus_pressure(-rigid::exit(), roller.saturation), 0.01);
    }
}

/// Measured here, not published: with the theory's own oil, the solved films are a little thicker.
#[test]
fn the_solver_lies_just_above_the_extension() {
    let sweep = inlet_sweep(&ideal_roller(30.0, 10.0)).unwrap();
    let elastic =
        (0..sweep.load_number.len()).filter(|&i| (0.9..1100.0).contains(&sweep.load_number[i]));
    assert_eq!(elastic.clone().count(), 10);
    let excess = |i: usize| sweep.central[i] / extension::kapitza_film(sweep.load_number[i]) - 1.0;
    assert_rounds_to(span(elastic.clone().map(|i| 100.0 * excess(i))), ["6", "12"]);
    for i in elastic {
        let (load_number, central) = (sweep.load_number[i], sweep.central[i]);
        assert_close(sweep.minimum[i] / central, extension::minimum_ratio(load_number), 0.01);
    }
    assert!(sweep.central.last().unwrap().is_nan(), "the last load is past 4 GPa");
}
