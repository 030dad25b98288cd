//! Notes as data. The US figures are exact conversions; all else is an invariant.

use crate::support::{assert_close, ball, log_uniform, read};
use oilfilm::design::{Goal, Question, Unknown, estimate_for};
use oilfilm::film::{film_with, film_with_notes};
use oilfilm::machine::spur_gears_with_notes;
use oilfilm::real_oil::RealOil;
use oilfilm::traction::{TractionOptions, traction_with_notes};
use oilfilm::waviness::{Feature, FeatureShape, waviness_with_notes};
use oilfilm::{Contact, Note, Severity, batch};
use serde::Serialize;
use serde_json::{Value, json};
use std::collections::BTreeSet;

fn with_code<'a>(notes: &'a [Note], code: &str) -> &'a Note {
    notes.iter().find(|note| note.code == code).unwrap_or_else(|| panic!("no {code} in {notes:?}"))
}

/// Holds every list of texts in a result to its notes, and returns their codes.
fn codes_of(noted: &impl Serialize) -> Vec<String> {
    let result = serde_json::to_value(noted).unwrap();
    let parts = result["partNotes"].as_object().unwrap().iter().map(|(path, notes)| {
        let pointer = format!("/{}/notes", path.replace('[', "/").replace(']', ""));
        (result.pointer(&pointer).unwrap(), notes)
    });
    let lists = parts.chain([(&result["notes"], &result["codedNotes"])]);
    let each = lists.flat_map(|(texts, notes)| {
        let notes = notes.as_array().unwrap();
        assert_eq!(*texts, Value::from_iter(notes.iter().map(|note| note["text"].clone())));
        notes
    });
    let code = |note: &Value| {
        assert!(!note.to_string().contains('<'), "a quantity was not filled in: {note}");
        assert!(!note.to_string().contains("null"), "a quantity is no number: {note}");
        note["code"].as_str().unwrap().to_owned()
    };
    each.map(code).collect()
}

#[test]
fn the_texts_of_every_part_are_those_of_its_notes() {
    let mut random = fastrand::Rng::with_seed(13);
    let mut codes = BTreeSet::new();
    for _ in 0..40 {
        let [load, u1, u2] =
            [[0.01, 1e5], [1e-4, 50.0], [1e-4, 50.0]].map(|[a, b]| log_uniform(&mut random, a, b));
        let contact = Contact { load, u1, u2, roughness: Some(1e-7), ..ball() };
        let wave = Feature::new(FeatureShape::Wave, 1e-7, 5e-5);
        let table = b"Speed (m/s),Name\n30,fast\n1e-6,slow";
        codes.extend(codes_of(&film_with_notes(&contact).unwrap()));
        codes.extend(codes_of(&film_with(&contact, &RealOil::IDEAL).unwrap()));
        codes
            .extend(codes_of(&traction_with_notes(&contact, &TractionOptions::default()).unwrap()));
        codes.extend(codes_of(&waviness_with_notes(&contact, &wave).unwrap()));
        let cases = batch::batch(table, &contact, &Default::default());
        codes.extend(codes_of(&cases.unwrap()));
    }
    for code in ["inlet-heating", "yield", "outside-range", "molecular-film", "columns-unused"] {
        assert!(codes.contains(code), "no {code} in {codes:?}");
    }
}

#[test]
fn a_note_has_its_quantities_in_si_and_its_text_in_both_systems() {
    let crushed = Contact { load: 2e4, ..ball() };
    let film = film_with_notes(&crushed).unwrap();
    let note = with_code(&film.coded_notes, "yield");
    assert_eq!(note.severity, Severity::Warning);
    assert!(note.text.contains("above 4 GPa,") && note.us_text.contains("above 580 ksi,"));
    assert_eq!(note.quantity("limit"), Some(4e9));
    assert_eq!(note.quantity("pressure"), Some(oilfilm::hertz(&crushed).unwrap().max_pressure));

    let mut question = Question::new(Unknown::Speed, Goal::Minimum(1e-3));
    question.oil = RealOil::IDEAL;
    let design = estimate_for(&ball(), &question).unwrap();
    let note = with_code(&design.coded_notes, "target-past-peak");
    assert!(note.text.contains("near 300 m/s,") && note.us_text.contains("near 11800 in/s,"));
}

#[test]
fn heating_is_graver_as_it_takes_more_of_the_film() {
    let heating = |speed| {
        let film = film_with(&Contact { u1: speed, u2: speed, ..ball() }, &RealOil::IDEAL).unwrap();
        with_code(&film.coded_notes, "inlet-heating").clone()
    };
    let (mild, grave) = (heating(5.0), heating(30.0));
    assert_eq!((mild.severity, grave.severity), (Severity::Caution, Severity::Warning));
    assert!(mild.quantity("loss") < Some(0.2) && grave.quantity("loss") > Some(0.2));
    assert!(grave.text.ends_with("0.04\u{a0}/K.") && grave.us_text.ends_with("0.022\u{a0}/°F."));
}

#[test]
fn one_note_on_many_contacts_has_the_figure_of_the_worst() {
    let gears = read(&json!({
        "module": 0.004, "pressureAngle": "20°", "pinion": {"teeth": 20}, "wheel": {"teeth": 30},
        "width": 0.002, "torque": 2000, "speed": 50, "modulus": 226e9,
        "lubricant": {"viscosity": 0.04, "alpha": 20e-9},
    }));
    let result = spur_gears_with_notes(&gears.unwrap()).unwrap();
    let highest = result.film.contacts[result.film.highest_pressure].max_pressure;
    assert_eq!(result.coded_notes.iter().filter(|note| note.code == "yield").count(), 1);
    assert_close(
        with_code(&result.coded_notes, "yield").quantity("pressure").unwrap(),
        highest,
        0.0,
    );
}

#[test]
fn the_doubts_give_their_notes_together_and_by_subject() {
    let lubricant = read(
        &json!({"dataSheet": {"grade": 220, "viscosityIndex": 95, "density15": 890, "temperature": "40 °C"}}),
    );
    let hot = Contact { u1: 30.0, u2: 30.0, lubricant: lubricant.unwrap(), ..ball() };
    let doubts = oilfilm::corrections::doubts(&hot, &RealOil::IDEAL).unwrap();
    assert_eq!(codes_of(&doubts), ["inlet-heating", "alpha-estimated"]);
    assert_eq!(doubts.heating_note.as_ref(), doubts.notes.first());
    assert_eq!(doubts.oil_notes, doubts.notes[1..]);
}
