use crate::support::{assert_close, assert_rounds_to, ball, log_uniform, read, span};
use oilfilm::contact::Solid;
use oilfilm::lubricant::{LinearInPressure, PressureLaw, ShearLaw};
use oilfilm::real_oil::{Heat, RealOil, Shear};
use oilfilm::traction::{Sliding, Traction, TractionOptions};
use oilfilm::{Contact, ErrorCode, Geometry, Lubricant, hertz, traction, traction_curve};
use serde_json::json;
use std::f64::consts::PI;

const FILM: f64 = 2e-7;
const ROLLER: Geometry = Geometry::Line { rx: 0.0125, length: 2e-4 };

fn isothermal(law: ShearLaw, speed: f64) -> TractionOptions {
    let sliding = Sliding::Speed(speed);
    let oil = RealOil::IDEAL.sheared(Shear::by(law));
    TractionOptions { oil, sliding, film: Some(FILM), ..Default::default() }
}

fn heated(options: TractionOptions, heat: Heat) -> TractionOptions {
    TractionOptions { oil: options.oil.heated(heat), ..options }
}

/// As near to Crook's surfaces, which do not warm, as the inputs allow.
fn between_cold_bodies() -> Heat {
    Heat { solids: [Some(Solid::new(1e6, 1e6, 1e6)); 2], ..Default::default() }
}

fn shear(options: &mut TractionOptions) -> &mut Shear {
    options.oil.shear.as_mut().unwrap()
}

fn barus(viscosity: f64, alpha: f64) -> Contact {
    let oil = Lubricant { pressure_law: PressureLaw::Barus, ..Lubricant::new(viscosity, alpha) };
    Contact { lubricant: oil, ..ball() }
}

fn answer(contact: &Contact, options: TractionOptions) -> Traction {
    traction(contact, &options).unwrap().result
}

fn midpoint_rule(to: f64, f: impl Fn(f64) -> f64) -> f64 {
    (0..4000).map(|i| f((f64::from(i) + 0.5) * to / 4000.0) * to / 4000.0).sum()
}

/// Exact: the mean of e^(αp) over a Hertz ellipse, and by plain summation over a strip.
#[test]
fn newtonian_stress_is_summed_over_the_hertz_pressure() {
    let (point, options) = (barus(0.04, 22e-9), isothermal(ShearLaw::Newtonian, 0.01));
    let ambient = 0.04 * 0.01 / FILM;
    let result = answer(&point, options);
    let p = 22e-9 * result.max_pressure;
    assert_close(result.mean_stress, ambient * 2.0 * (p.exp() * (p - 1.0) + 1.0) / (p * p), 1e-8);
    assert_close(result.power, result.mean_stress * hertz(&point).unwrap().area * 0.01, 1e-12);

    let result = answer(&Contact { geometry: ROLLER, ..point }, options);
    let mean = midpoint_rule(1.0, |x| (22e-9 * result.max_pressure * (1.0 - x * x).sqrt()).exp());
    assert_close(result.mean_stress, ambient * mean, 1e-6);
}

/// Exact: in an isoviscous film the stress is uniform, and goes back into each printed law.
#[test]
fn each_law_satisfies_its_printed_equation() {
    for newtonian in [1e6, 1e7, 1e8] {
        let stress = |law| {
            let mut options = isothermal(law, newtonian * FILM / 100.0);
            let shear = shear(&mut options);
            shear.limiting_stress = Some(LinearInPressure { ambient: 4e7, slope: 0.0 });
            shear.capped = Some(false);
            shear.limit_exponent = Some(2.8);
            shear.carreau_plateau = Some(0.1);
            answer(&barus(100.0, 0.0), options).mean_stress
        };
        assert_close(5e6 * (stress(ShearLaw::Eyring) / 5e6).sinh(), newtonian, 1e-9);
        let thinning = (1.0 + (newtonian / 7e6).powi(2)).powf((0.463 - 1.0) / 2.0);
        assert_close(stress(ShearLaw::Carreau), newtonian * (0.1 + 0.9 * thinning), 1e-9);
        let tau = stress(ShearLaw::Habchi);
        let thinning = (1.0 + (tau / 7e6).powi(5)).powf((1.0 - 1.0 / 0.35) / 5.0);
        assert_close(tau / thinning, newtonian, 1e-9);
        assert_close(-4e7 * (1.0 - stress(ShearLaw::BairWiner) / 4e7).ln(), newtonian, 1e-9);
        let tau = stress(ShearLaw::ElsharkawyHamrock);
        assert_close(tau * (1.0 - (tau / 4e7).powf(2.8)).powf(-1.0 / 2.8), newtonian, 1e-9);
    }
}

/// Exact limits.
#[test]
fn laws_are_newtonian_at_low_stress_and_limited_at_high() {
    let laws = answer(&ball(), isothermal(ShearLaw::Eyring, 1e-9)).laws;
    for law in &laws {
        assert_close(law.isothermal, laws[0].isothermal, 1e-5);
        assert_close(law.thermal, laws[0].isothermal, 1e-5);
    }
    for (law, capped) in [
        (ShearLaw::BairWiner, false),
        (ShearLaw::ElsharkawyHamrock, false),
        (ShearLaw::Carreau, true),
    ] {
        let mut options = isothermal(law, 1.0);
        shear(&mut options).capped = Some(capped);
        assert_close(answer(&barus(1e6, 22e-9), options).friction, 0.075, 1e-6);
    }
}

/// Exact: the reported stress and temperature give back the speed and film through Crook's two
/// integrals, in Johnson and Greenwood's form for an Eyring oil.
#[test]
fn crooks_closed_form_equals_his_integrals() {
    let (viscosity, k, beta) = (500.0, 0.14, 0.02);
    let mut heat = between_cold_bodies();
    (heat.conductivity, heat.beta) = (Some(k), Some(beta));
    // So small and fast a contact leaves them no time to warm.
    let contact = Contact { load: 1e-6, u1: 1e3, u2: 1e3, ..barus(viscosity, 0.0) };
    for law in [ShearLaw::Newtonian, ShearLaw::Eyring] {
        for speed in [0.05, 0.5, 5.0] {
            let options = heated(isothermal(law, speed), heat);
            let result = answer(&contact, options);
            let beta = result.loaded_beta;
            let (tau, peak) = (result.mean_stress, result.temperature_rise.unwrap());
            let thinning =
                if law == ShearLaw::Eyring { 5e6 * (tau / 5e6).sinh() / tau } else { 1.0 };
            let fluidity = |theta: f64| 2.0 * k * (beta * theta).exp() / viscosity;
            let speed_again = 2.0 * (thinning * midpoint_rule(peak, fluidity)).sqrt();
            assert_close(speed_again, speed, 1e-6);
            // θ = peak − s² removes the singularity at mid-film.
            let inner = |s: f64| (fluidity(peak) - fluidity(peak - s * s)) / beta;
            let outer = midpoint_rule(peak.sqrt(), |s| 2.0 * s * k / inner(s).sqrt());
            assert_close(2.0 * outer / thinning.sqrt(), tau * FILM, 1e-6);
        }
    }
}

/// Exact: a linear Maxwell oil in a strip, and a solid one in a circle.
#[test]
fn the_elastic_term_follows_maxwell() {
    let mut options = TractionOptions { elastic: true, ..isothermal(ShearLaw::Newtonian, 1e-4) };
    shear(&mut options).shear_modulus = Some(LinearInPressure { ambient: 1e9, slope: 0.0 });
    for viscosity in [1e2, 1e4, 1e5, 1e6, 1e8] {
        let roller = Contact { geometry: ROLLER, ..barus(viscosity, 0.0) };
        let result = answer(&roller, options);
        let d = viscosity / (2.0 * hertz(&roller).unwrap().a * 1e9);
        assert_close(result.deborah, d, 1e-12);
        let expected = viscosity * result.shear_rate * (1.0 + d * (-1.0 / d).exp_m1());
        assert_close(result.mean_stress, expected, 0.005);
    }
    let solid = barus(1e14, 0.0);
    let mean_travel = 8.0 * hertz(&solid).unwrap().a / (3.0 * PI);
    assert_close(answer(&solid, options).mean_stress, 1e9 * 1e-4 / FILM * mean_travel, 0.005);
}

/// Exact limit.
#[test]
fn a_stiff_oil_has_no_elastic_term() {
    for (_, law) in ShearLaw::ALL {
        let mut options = heated(isothermal(law, 0.1), Heat::default());
        shear(&mut options).shear_modulus = Some(LinearInPressure { ambient: 1e15, slope: 0.0 });
        let elastic = answer(&ball(), TractionOptions { elastic: true, ..options });
        assert_close(elastic.friction, answer(&ball(), options).friction, 0.005);
    }
}

/// The printed formula; and, loosely, two independent routes to an Eyring oil's friction.
#[test]
fn jacods_curve_is_near_the_eyring_integral() {
    let result = answer(&barus(0.04, 22e-9), isothermal(ShearLaw::Eyring, 0.1));
    let tau_c = 2.0 * 0.04 * (22e-9 * result.max_pressure).exp() * 0.1 / FILM / 5e6;
    assert_close(result.master_curve, 5e6 / result.max_pressure * (tau_c / 5.0).asinh(), 1e-12);
    for load in [50.0, 400.0, 3000.0] {
        let result = answer(&Contact { load, ..ball() }, isothermal(ShearLaw::Eyring, 0.1));
        assert_close(result.master_curve, result.friction, 0.1);
    }
}

/// Measured here, on the contact that the page opens with.
#[test]
fn the_laws_differ_over_twofold_on_the_opening_example() {
    let contact = Contact {
        geometry: Geometry::Point { rx: 0.0127, ry: 0.0127 },
        modulus: 210e9 / 0.91,
        lubricant: Lubricant::new(0.04, 20e-9),
        ..ball()
    };
    let laws = answer(&contact, read(&json!({ "slideRollRatio": 0.1 })).unwrap()).laws;
    let thinning = laws.iter().filter(|one| one.law != ShearLaw::Newtonian);
    assert_rounds_to(span(thinning.map(|one| one.thermal)), ["0.038", "0.088"]);
}

/// Invariants, on seeded contacts up to 3 GPa.
#[test]
fn friction_stays_finite_and_ordered() {
    let mut random = fastrand::Rng::with_seed(7);
    for case in 0..240 {
        let mut draw = |low, high| log_uniform(&mut random, low, high);
        let mut contact = barus(draw(1e-3, 5.0), draw(5e-9, 45e-9));
        if case % 5 < 3 {
            contact.lubricant =
                Lubricant::new(contact.lubricant.viscosity, contact.lubricant.alpha);
        }
        let is_line = case % 7 < 3;
        contact.geometry = if is_line { ROLLER } else { contact.geometry };
        let pressure = if case % 4 == 0 { 3e9 } else { draw(1e8, 3e9) };
        let factor = pressure / hertz(&contact).unwrap().max_pressure;
        contact.load *= factor.powi(if is_line { 2 } else { 3 });
        (contact.u1, contact.u2) = (draw(1e-3, 50.0), draw(1e-3, 50.0));
        let law = ShearLaw::ALL[case % 6].1;
        let (capped, elastic) = (random.bool(), random.bool());
        let oil = RealOil::default().sheared(Shear::by(law));
        let mut options = TractionOptions { oil, elastic, ..Default::default() };
        shear(&mut options).capped = Some(capped);

        let result = answer(&contact, options);
        assert!(
            !serde_json::to_string(&result)
                .unwrap()
                .replace("\"elastic\":null", "")
                .contains("null")
        );
        assert!(result.friction > 0.0 && result.temperature_rise.unwrap() > 0.0, "{case}");
        assert!(!capped || result.friction <= 0.075 * 1.001, "{case}");
        for law in &result.laws {
            assert!(law.thermal <= law.isothermal * (1.0 + 1e-9), "{case}");
            assert!(law.isothermal <= result.laws[0].isothermal * (1.0 + 1e-9), "{case}");
        }
        let swapped = Contact { u1: contact.u2, u2: contact.u1, ..contact };
        assert_eq!(answer(&swapped, options).friction, result.friction);

        let rises = |values: &[f64]| values.windows(2).all(|v| v[1] >= v[0] * (1.0 - 1e-6));
        let viscous = TractionOptions { elastic: false, ..options };
        let real = traction_curve(&contact, &viscous).unwrap();
        assert!(rises(&real.temperature_rise.unwrap()), "{case}");
        // The power may fall where the film changes, or a surface slows down and warms.
        let crook = TractionOptions { film: Some(result.film), ..viscous };
        let hot = traction_curve(&contact, &heated(crook, between_cold_bodies())).unwrap();
        assert!(rises(&hot.power) && rises(&hot.temperature_rise.unwrap()), "{case}");
        let mut unheated = viscous;
        unheated.oil.heat = None;
        let cold = traction_curve(&contact, &unheated).unwrap();
        assert!(rises(&cold.friction) && rises(&cold.master_curve), "{case}");
    }
}

#[test]
fn pure_rolling_has_no_friction_and_says_so() {
    for (_, law) in ShearLaw::ALL {
        let oil = RealOil::default().sheared(Shear::by(law));
        let result = answer(&ball(), TractionOptions { oil, elastic: true, ..Default::default() });
        assert_eq!((result.friction, result.master_curve), (0.0, 0.0));
        assert!(result.notes[0].text.starts_with("Nothing slides"));
    }
}

#[test]
fn bad_options_name_their_field() {
    for (options, field, code) in [
        (json!({ "law": "eyering" }), "law", ErrorCode::WrongType),
        (json!({ "slideRollRatio": 1, "slidingSpeed": 1 }), "slidingSpeed", ErrorCode::Conflict),
        (json!({ "habchi": { "n": 2 } }), "habchi.n", ErrorCode::OutOfRange),
        (json!({ "carreau": { "m": 2 } }), "carreau.m", ErrorCode::UnknownKey),
        (json!({ "limitingStress": { "slope": 0 } }), "limitingStress.slope", ErrorCode::Conflict),
        (json!({ "beta": "2 K" }), "beta", ErrorCode::WrongUnit),
        (json!({ "film": 0 }), "film", ErrorCode::OutOfRange),
    ] {
        let error = read(&options).and_then(|options| traction(&ball(), &options)).unwrap_err();
        assert_eq!((error.field.as_str(), error.code), (field, code));
    }
    let at_rest = Contact { u2: -1.0, ..ball() };
    assert_eq!(traction(&at_rest, &Default::default()).unwrap_err().code, ErrorCode::Conflict);
}
