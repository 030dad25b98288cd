use super::bearings::{grade_at, input_6310, the_6310};
use super::machine::fzg_input;
use crate::support::{assert_close, assert_refused, ball, changed, read};
use oilfilm::design::{Question, estimate_for, solve_for};
use oilfilm::grades::{Lubricated, OilChoice, OilQuestion};
use oilfilm::real_oil::{RealOil, estimate_real_film};
use oilfilm::{Contact, Result, Source, film, gears, which_oil};
use serde_json::{Value, json};

fn for_6310(bearing: Value, need: Value) -> Result<OilChoice> {
    which_oil(&read(&changed(
        json!({ "bearing": input_6310(bearing), "source": "formula" }),
        need,
    ))?)
}

/// Invariant: a grade's row is the bearing itself, filled with that grade.
#[test]
fn each_grade_has_its_own_viscosity_and_alpha() {
    let choice = for_6310(json!({}), json!({})).unwrap();
    assert_eq!(choice.grades.len(), 20);
    for row in choice.grades.iter().filter(|row| row.grade >= 10) {
        let alone = the_6310(json!({ "lubricant": grade_at(row.grade, 70.0) })).unwrap();
        assert_close(row.film.minimum, alone.film.contacts[alone.film.thinnest].minimum, 1e-6);
        assert_close(row.film.kappa.unwrap(), alone.kappa.unwrap(), 1e-6);
    }
    let rises = |a: &oilfilm::grades::OilFilm, b: &oilfilm::grades::OilFilm| {
        a.viscosity < b.viscosity && a.alpha < b.alpha
    };
    assert!(choice.grades.windows(2).all(|pair| rises(&pair[0].film, &pair[1].film)));
}

#[test]
fn the_thinnest_grade_meets_every_need_and_the_next_thinner_does_not() {
    for need in [json!({}), json!({ "kappa": 2 }), json!({ "lambda": 3, "kappa": 1 })] {
        let choice = for_6310(json!({}), need).unwrap();
        let at = choice.grades.iter().position(|row| Some(row.grade) == choice.thinnest_grade);
        let meets = |at: usize| {
            let film = choice.grades[at].film;
            film.kappa >= choice.need.kappa && film.lambda >= choice.need.lambda
        };
        assert!(meets(at.unwrap()) && !meets(at.unwrap() - 1));
    }
    assert_eq!(for_6310(json!({}), json!({ "lambda": 500 })).unwrap().thinnest_grade, None);
}

#[test]
fn at_its_highest_temperature_the_oil_just_suffices() {
    let hottest = for_6310(json!({}), json!({ "kappa": 1 })).unwrap().hottest.unwrap();
    let kappa = |kelvin: f64| {
        the_6310(json!({ "lubricant": grade_at(68, kelvin - 273.15) })).unwrap().kappa.unwrap()
    };
    // It is rounded down to a tenth of a degree.
    assert!(kappa(hottest) >= 1.0 && kappa(hottest + 0.1) < 1.0, "{hottest}");
    assert!(for_6310(json!({}), json!({ "kappa": 0.01 })).unwrap().is_hottest_capped);
    assert_eq!(for_6310(json!({ "innerSpeed": 0 }), json!({})).unwrap().hottest, None);
}

#[test]
fn gears_are_judged_at_their_worst_point_with_heat() {
    let given = fzg_input(json!({ "lubricant": grade_at(220, 60.0) }));
    let choice =
        which_oil(&read(&json!({ "gears": given, "lambda": 0.5, "source": "formula" })).unwrap())
            .unwrap();
    let alone = gears(&read(&given).unwrap()).unwrap();
    assert_eq!(choice.present.minimum, alone.film.contacts[alone.film.thinnest].minimum);
    assert_eq!(choice.present.kappa, None);
}

#[test]
fn a_contact_is_judged_by_the_calculators_film() {
    let mut question = OilQuestion::new(Lubricated::Contact(ball(), RealOil::default()));
    (question.need.minimum, question.source) = (Some(100e-9), Source::Estimate);
    assert_refused(which_oil(&question), "temperature", "Give it");
    question.temperature = Some(330.0);
    let choice = which_oil(&question).unwrap();
    assert_eq!((choice.present.minimum, choice.hottest), (film(&ball()).unwrap().minimum, None));
}

#[test]
fn a_question_without_an_answer_is_refused() {
    assert_refused(
        for_6310(json!({ "roughness": 0 }), json!({ "lambda": 1 })),
        "lambda",
        "roughness",
    );
    assert_refused(for_6310(json!({}), json!({ "temperature": 300 })), "temperature", "already");
    assert_refused(
        for_6310(json!({ "designation": "NU210" }), json!({})),
        "bearing.axialLoad",
        "none",
    );
    let for_gears = json!({ "gears": fzg_input(json!({})), "kappa": 1 });
    assert_refused(which_oil(&read(&for_gears).unwrap()), "kappa", "Only a bearing");
}

#[test]
fn the_instant_answer_gives_the_target_by_the_instant_film() {
    let mut question: Question = read(&json!({ "unknown": "speed", "central": "150 nm" })).unwrap();
    question.oil = RealOil::IDEAL;
    let ideal = estimate_for(&ball(), &question).unwrap();
    question.source = Source::Estimate;
    assert_eq!(ideal.value, solve_for(&ball(), &question).unwrap().value);
    let oil = RealOil::IDEAL.starved(300e-9);
    question.oil = oil;
    let speed = estimate_for(&ball(), &question).unwrap().value.unwrap();
    let there = estimate_real_film(&Contact { u1: speed, u2: speed, ..ball() }, &oil).unwrap();
    assert_close(there.central, 150e-9, 1e-6);
    assert!(Some(speed) > ideal.value);
}
