//! Expected values are exact, invariants, tabulated, or measured here on simulated data.

use crate::support::{assert_close, assert_rounds_to, ball, log_uniform, only, read, texts};
use oilfilm::measurement::{
    ComparisonOptions, Measured, MeasurementComparison, Measurements, SimulatedSweep, TheorySeries,
    compare_measurements, simulate_measurements,
};
use oilfilm::real_oil::RealOil;
use oilfilm::{Contact, Geometry, Samples, Source, Theory, simulate};
use serde_json::json;

fn with_alpha(alpha: f64) -> Contact {
    let mut contact = ball();
    contact.lubricant.alpha = alpha;
    contact
}

fn central(speeds: &[f64], film: impl FnMut(f64) -> f64) -> Measurements {
    let central = Some(speeds.iter().copied().map(film).collect());
    Measurements { speed: Samples(speeds.to_vec()), central, minimum: None }
}

/// With the ideal oil.
fn compare(data: &Measurements, options: serde_json::Value) -> MeasurementComparison {
    compare_measurements(&ball(), data, &read(&only(options)).unwrap()).unwrap().result
}

fn row<'a>(answer: &'a MeasurementComparison, series: usize, id: &str) -> &'a TheorySeries {
    answer.series[series].theories.iter().find(|row| row.id == id).unwrap()
}

const HAMROCK: &str = "hamrock-dowson-1977";

fn hamrock(speed: f64) -> f64 {
    crate::support::model(&Contact { u1: speed, u2: speed, ..ball() }, HAMROCK).central.unwrap()
}

#[test]
fn a_power_law_gives_its_exact_deviation_slope_and_alpha() {
    let answer =
        compare(&central(&[2.0, 0.5, 1.0], |u| hamrock(u) / 1.1), json!({ "model": HAMROCK }));
    let own = row(&answer, 0, HAMROCK);
    for deviation in [own.deviation.bias, own.deviation.rms, own.deviation.largest] {
        assert_close(deviation, 0.1, 1e-9);
    }
    // The exponents of Sperka's eq. 9.
    assert_close(own.slope.unwrap(), 0.67, 1e-9);
    assert_close(answer.series[0].slope.unwrap().value, 0.67, 1e-9);
    let alpha = answer.fit.alpha.unwrap();
    assert_close(alpha.sensitivity, 0.53, 1e-6);
    assert_close(alpha.value, 22e-9 / 1.1_f64.powf(1.0 / 0.53), 1e-8);
    assert_eq!((answer.fit.model, answer.fit.film), (HAMROCK, Measured::Central));
}

#[test]
fn the_interval_uses_the_tabulated_t() {
    for (points, t) in
        [(2_u32, "12.706"), (3, "4.303"), (6, "2.571"), (11, "2.228"), (121, "1.980")]
    {
        let speeds: Vec<f64> = (0..points).map(|i| 1.0 + 0.01 * f64::from(i)).collect();
        let data = central(&speeds, |u| hamrock(u) * (1.0 + 0.03 * (700.0 * u).sin()));
        let alpha = compare(&data, json!({ "model": HAMROCK })).fit.alpha.unwrap();
        let error = alpha.scatter.unwrap() / 0.53 / f64::from(points).sqrt();
        assert_rounds_to([(alpha.interval.unwrap()[1] / alpha.value).ln() / error], [t]);
    }
}

#[test]
fn a_known_alpha_is_recovered_from_noisy_data_as_often_as_the_interval_says() {
    for (film, stated) in [("central", "3.8"), ("minimum", "4.3")] {
        let mut random = fastrand::Rng::with_seed(8);
        let (mut covered, mut worst) = (0, 0.0_f64);
        for seed in 0..300 {
            let truth = log_uniform(&mut random, 12e-9, 30e-9);
            let sweep = SimulatedSweep { seed, oil: RealOil::IDEAL, ..SimulatedSweep::default() };
            let data = simulate_measurements(&with_alpha(truth), &sweep).unwrap();
            let alpha = compare(&data, json!({ "film": film })).fit.alpha.unwrap();
            let [low, high] = alpha.interval.unwrap();
            covered += usize::from((low..high).contains(&truth));
            worst = worst.max((alpha.value / truth - 1.0).abs());
        }
        // 95 % of 300 is 285, with a standard deviation of 4.
        assert_eq!(covered, 288, "{film}");
        assert_rounds_to([100.0 * worst], [stated]);
    }
}

#[test]
fn the_solver_recovers_the_alpha_of_its_own_films_at_other_speeds() {
    let truth = Contact { load: 15.0, ..with_alpha(15e-9) };
    let solved = |u| simulate(&Contact { u1: u, u2: u, ..truth }, &RealOil::IDEAL.into()).unwrap();
    let data = central(&[0.8, 1.3, 2.1, 3.0], |u| solved(u).central.unwrap());
    let options = ComparisonOptions {
        model: Some(Theory::Own(Source::Solver)),
        oil: RealOil::IDEAL,
        ..Default::default()
    };
    let answer = compare_measurements(&truth, &data, &options).unwrap();
    let (alpha, deviation) = (answer.fit.alpha.unwrap().value, row(&answer, 0, "solver").deviation);
    assert_rounds_to([1e9 * alpha], ["15.00"]);
    assert!(deviation.count == 4 && deviation.largest.abs() <= 0.002, "{deviation:?}");
}

#[test]
fn the_fit_ignores_the_alpha_given_and_works_for_a_line() {
    let geometry = Geometry::Line { rx: 0.02, length: 0.01 };
    let line = |alpha| Contact { geometry, load: 5e3, ..with_alpha(alpha) };
    let sweep = SimulatedSweep { speeds: [1.0, 5.0], scatter: 0.0, ..Default::default() };
    let data = simulate_measurements(&line(18e-9), &sweep).unwrap();
    for given in [12e-9, 30e-9] {
        let fit =
            compare_measurements(&line(given), &data, &Default::default()).unwrap().result.fit;
        assert_close(fit.alpha.unwrap().value, 18e-9, 1e-6);
    }
}

#[test]
fn gaps_are_passed_over_and_the_ratio_needs_both_films() {
    let mut data = central(&[0.5, 1.0, 2.0], hamrock);
    data.minimum = Some(Samples(vec![f64::NAN, hamrock(1.0) / 2.0, hamrock(2.0) / 2.0]));
    let answer = compare(&data, json!({}));
    assert_eq!(answer.series.iter().map(|one| one.speed.len()).collect::<Vec<_>>(), [3, 2, 2]);
    assert_eq!(*answer.series[2].values, [2.0, 2.0]);
    assert_eq!(row(&answer, 2, "sperka-2018").deviation.count, 2);
}

#[test]
fn data_that_no_alpha_describes_get_a_note() {
    let speeds = [0.5, 0.7, 1.0, 1.5, 2.0];
    let note = |data: Measurements, options| texts(&compare(&data, options).notes).join(" ");
    assert!(
        note(central(&speeds, |u| hamrock(u) / u.powf(0.2)), json!({})).contains("less steeply")
    );
    assert!(note(central(&speeds, |u| hamrock(u) * 1e3), json!({})).contains("no α from"));
    assert!(note(central(&[1.0], hamrock), json!({})).contains("One point"));
    assert!(compare(&central(&[1.0; 3], hamrock), json!({})).series[0].slope.is_none());
}

#[test]
fn impossible_input_names_its_field() {
    let field = |data, options| {
        let (data, options) = (read(&data).unwrap(), read(&options).unwrap());
        compare_measurements(&ball(), &data, &options).unwrap_err().field
    };
    let good = json!({ "speed": [1], "central": [1e-7] });
    assert_eq!(field(json!({ "speed": [1, 0], "central": [1e-7, 1e-7] }), json!({})), "speed[1]");
    assert_eq!(field(json!({ "speed": [1], "minimum": [-1e-7] }), json!({})), "minimum[0]");
    assert_eq!(field(json!({ "speed": [1, 2], "central": [1e-7] }), json!({})), "central");
    assert_eq!(field(json!({ "speed": [], "central": [] }), json!({})), "central");
    assert_eq!(field(good.clone(), json!({ "film": "minimum" })), "film");
    assert_eq!(field(good, json!({ "model": "moes-1992" })), "model");
}

#[test]
fn the_fitted_curve_passes_through_data_that_the_model_can_meet() {
    let speeds = [0.5, 1.0, 2.0];
    let answer = compare(&central(&speeds, |u| hamrock(u) / 1.1), json!({ "model": HAMROCK }));
    let curves = &answer.fitted_curves;
    // Exact: a power law in α meets its own multiple.
    for (speed, film) in answer.curve_speed.iter().zip(curves[0].iter()) {
        assert_close(*film, hamrock(*speed) / 1.1, 1e-4);
    }
    // The solver's slope differs a little, so its curve meets them in the middle.
    let answer = compare(&central(&speeds, |u| hamrock(u) / 1.1), json!({ "model": "solver" }));
    assert_close(answer.fitted_curves[0][20], hamrock(1.0) / 1.1, 0.01);
}
