//! Fitting τ₀. Expected values are exact: the stress that the friction was made from, and the 95 % that
//! an interval promises.

use crate::support::{assert_close, assert_refused, ball, log_uniform};
use oilfilm::real_oil::{RealOil, Shear};
use oilfilm::traction::{
    EyringFit, MeasuredTraction, Sliding, TractionOptions, fit_eyring_stress, traction,
};
use oilfilm::{Contact, Noted, Result, Samples};

const RATIOS: [f64; 10] = [0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.5, 1.0];

fn curve(stress: f64) -> Vec<f64> {
    let shear = Shear { eyring_stress: Some(stress), ..Default::default() };
    let options = TractionOptions { oil: RealOil::default().sheared(shear), ..Default::default() };
    let at = |ratio| TractionOptions { sliding: Sliding::Ratio(ratio), ..options };
    RATIOS.iter().map(|&ratio| traction(&ball(), &at(ratio)).unwrap().friction).collect()
}

fn fit_to(contact: &Contact, ratios: &[f64], friction: Vec<f64>) -> Result<Noted<EyringFit>> {
    let measured = MeasuredTraction::new(Samples(ratios.into()), Samples(friction));
    fit_eyring_stress(contact, &measured, &TractionOptions::default())
}

fn fit(friction: Vec<f64>) -> Noted<EyringFit> {
    fit_to(&ball(), &RATIOS, friction).unwrap()
}

#[test]
fn an_exact_curve_gives_its_stress_whatever_its_signs() {
    for stress in [1e6, 7e6, 20e6] {
        let found = fit(curve(stress));
        assert_close(found.eyring_stress.unwrap(), stress, 1e-5);
        assert!(found.notes.is_empty() && found.points == 10, "{:?}", found.notes);
    }
    let both_ways = |values: &[f64]| {
        Vec::from_iter(values.iter().flat_map(|v| [*v, -v]).chain([0.0, f64::NAN]))
    };
    let found = fit_to(&ball(), &both_ways(&RATIOS), both_ways(&curve(7e6))).unwrap();
    assert_close(found.eyring_stress.unwrap(), 7e6, 1e-5);
    assert_eq!(found.points, 20);
}

#[test]
fn the_interval_holds_the_true_stress_nineteen_times_in_twenty() {
    let mut random = fastrand::Rng::with_seed(5);
    let (mut held, mut misfits) = (0, 0);
    for _ in 0..200 {
        let stress = log_uniform(&mut random, 2e6, 12e6);
        let scattered = curve(stress).into_iter().map(|mu| mu + 0.002 * (random.f64() - 0.5));
        let found = fit(scattered.collect());
        let [low, high] = found.interval.unwrap();
        held += usize::from((low..=high).contains(&stress));
        misfits += found.notes.len();
    }
    // Three standard deviations of a binomial count.
    assert!((181..=199).contains(&held) && misfits <= 4, "{held} {misfits}");
}

#[test]
fn data_that_eyrings_law_does_not_describe_get_a_note() {
    let code = |found: Noted<EyringFit>| found.coded_notes[0].code;
    assert_eq!(code(fit(vec![0.04; 10])), "eyring-misfit");
    let thin = Contact { lubricant: oilfilm::Lubricant::new(0.04, 5e-9), ..ball() };
    let above_newtonian = fit_to(&thin, &RATIOS, vec![0.1; 10]).unwrap();
    assert!(above_newtonian.eyring_stress.is_none() && above_newtonian.curve.is_none());
    assert_eq!(code(above_newtonian), "no-eyring-stress");
    let rough = Contact { roughness: Some(200e-9), ..ball() };
    assert_eq!(code(fit_to(&rough, &RATIOS, curve(5e6)).unwrap()), "thin-for-fit");
    assert_refused(fit_to(&ball(), &[0.0, 0.1, 0.2], vec![0.0; 3]), "friction", "at least 3");
    assert_refused(fit_to(&ball(), &RATIOS, vec![0.0; 3]), "friction", "3 values for 10");
}
