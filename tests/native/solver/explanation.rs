//! Where the film went, and how far to trust it.

use super::real_cases::*;
use crate::support::*;
use oilfilm::solver::{Effect, Shares, Uncertainty};
use oilfilm::{Contact, Lubricant};
use serde_json::{Value, json};

fn doubt(contact: &Contact, options: Value) -> Uncertainty {
    run_only(contact, options).result.explanation.unwrap().doubt
}

fn part(doubt: &Uncertainty, id: &str) -> Shares {
    doubt.parts.iter().find(|part| part.id == id).unwrap().shares
}

/// Invariants.
#[test]
fn the_losses_lead_from_the_ideal_film_to_the_answer() {
    let contact = roller(12.0, 8.0);
    let found = run(
        &contact,
        json!({ "heat": {}, "shear": { "eyringStress": "1 MPa" }, "supply": { "oilLayer": "600 nm" }, "explain": {} }),
    );
    let losses = &found.explanation.as_ref().unwrap().losses;
    let effects: Vec<Effect> = losses.iter().map(|loss| loss.effect).collect();
    assert_eq!(effects, [Effect::Ideal, Effect::Heat, Effect::Thinning, Effect::Starvation]);
    assert!(losses.is_sorted_by(|a, b| a.central > b.central));
    assert_eq!(losses[0].minimum, films(&run_only(&contact, json!({})))[1]);
    assert_eq!(losses[1].minimum, films(&run_only(&contact, json!({ "heat": {} })))[1]);
    assert_eq!(losses[3].minimum, films(&found)[1]);
    assert!(run(&contact, hot_and_thinning()).explanation.is_none());
}

/// An invariant: a part from the coarse grid is the change between two whole solutions.
#[test]
fn each_part_is_what_its_input_does() {
    for contact in [roller(12.0, 8.0), Contact { u1: 6.0, u2: 4.0, ..ball() }] {
        let doubt = doubt(&contact, json!({ "heat": {}, "shear": {}, "explain": {} }));
        let solved = |contact: &Contact, mut options: Value| {
            options["grid"] = json!(256);
            let found = run(contact, options);
            [films(&found)[1], found.friction.unwrap()]
        };
        let with = |viscosity, alpha| Contact {
            lubricant: Lubricant { viscosity, alpha, ..contact.lubricant },
            ..contact
        };
        let (base, alpha) = (solved(&contact, hot_and_thinning()), contact.lubricant.alpha);
        for (id, moved) in [
            ("alpha", solved(&with(0.04, 1.1 * alpha), hot_and_thinning())),
            ("temperature", solved(&with(0.04 * (-0.12_f64).exp(), alpha), hot_and_thinning())),
            ("heat.beta", solved(&contact, json!({ "heat": { "beta": 0.056 }, "shear": {} }))),
            (
                "shear.eyringStress",
                solved(&contact, json!({ "heat": {}, "shear": { "eyringStress": 2.5e6 } })),
            ),
        ] {
            let Shares { minimum, friction, .. } = part(&doubt, id);
            for (share, k) in [(minimum, 0), (friction, 1)] {
                let whole = (moved[k] / base[k] - 1.0).abs();
                assert!((share - whole).abs() < 0.005 + 0.15 * whole, "{id}: {share} for {whole}");
            }
        }
        let squares: f64 = doubt.parts.iter().map(|part| part.shares.minimum.powi(2)).sum();
        assert_close(doubt.shares.minimum, squares.sqrt(), 1e-12);
        assert!(
            doubt.unknown.is_empty()
                && doubt.parts.is_sorted_by(|a, b| a.shares.minimum >= b.shares.minimum)
        );
    }
}

#[test]
fn what_is_given_has_no_part_and_an_estimated_alpha_has_the_greatest() {
    let ids = |doubt: Uncertainty| doubt.parts.iter().map(|part| part.id).collect::<Vec<_>>();
    let given = json!({ "shear": { "eyringStress": "5 MPa" }, "explain": {} });
    assert_eq!(ids(doubt(&roller(1.0, 1.0), given)), ["temperature", "alpha", "numerical"]);

    let sheet = json!({ "dataSheet": { "grade": 68, "viscosityIndex": 100, "density15": 870, "temperature": "60 °C" } });
    let estimated = doubt(
        &Contact { lubricant: read(&sheet).unwrap(), ..roller(1.0, 1.0) },
        json!({ "explain": {} }),
    );
    assert_eq!(estimated.parts[0].id, "alpha");
    assert_rounds_to([estimated.parts[0].shares.minimum], ["0.2"]);

    let exact = doubt(&roller(1.0, 1.0), json!({ "explain": { "alpha": 0, "temperature": 0 } }));
    assert_eq!(exact.shares.minimum, part(&exact, "numerical").minimum);
}

/// An invariant: every constant that can be guessed moves something.
#[test]
fn every_guess_has_a_part() {
    for law in ["eyring", "carreau", "habchi"] {
        let options = json!({ "heat": {}, "shear": { "law": law, "capped": law == "habchi" }, "explain": {} });
        let found = run(&Contact { load: 8000.0, ..roller(1.02, 0.98) }, options);
        let doubt = &found.explanation.as_ref().unwrap().doubt;
        found.estimate.constants.iter().for_each(|constant| {
            assert!(part(doubt, constant.id).friction > 0.0, "{}", constant.id)
        });
    }
}

/// Exact: a starved line passes its oil, whatever the oil.
#[test]
fn a_starved_film_is_as_sure_as_its_layer() {
    let doubt =
        doubt(&roller(1.0, 1.0), json!({ "supply": { "oilLayer": "100 nm" }, "explain": {} }));
    assert!(part(&doubt, "alpha").central < 0.002 && part(&doubt, "temperature").central < 0.002);
    assert_close(part(&doubt, "oilLayer").central, 0.2, 0.01);
}

/// By hand: 40 % of ln(27.6/16.0) takes 20 % of the viscosity, and the film goes as its 0.7th power.
#[test]
fn squalane_is_in_doubt_away_from_its_one_temperature() {
    let parts = |temperature| {
        let lubricant = read(&json!({ "fluid": "squalane", "temperature": temperature })).unwrap();
        doubt(&Contact { lubricant, ..roller(2.0, 2.0) }, json!({ "explain": {} })).parts
    };
    assert!(parts("25 °C").iter().all(|part| part.id != "viscosity"));
    let warm = parts("40 °C")[0];
    assert_eq!(warm.id, "viscosity");
    assert_close(warm.shares.minimum, 1.0 - 0.804_f64.powf(0.7), 0.1);
}
