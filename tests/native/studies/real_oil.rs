//! A real oil in a table of cases and in the search for a target film. All are invariants.

use crate::solver::real_cases::*;
use crate::support::*;
use oilfilm::batch::{BatchOptions, CaseTable, batch};
use oilfilm::design::{Design, solve_for_with_notes};
use oilfilm::lubricant::NamedFluid;
use oilfilm::{Contact, Noted, Source};
use serde_json::{Value, json};

fn solved_table(table: &str, base: &Contact, oil: &Value) -> Noted<CaseTable> {
    let options =
        BatchOptions { source: Source::Solver, oil: read(oil).unwrap(), ..Default::default() };
    batch(table.as_bytes(), base, &options).unwrap()
}

fn ask(contact: &Contact, question: Value, oil: Value) -> Noted<Design> {
    solve_for_with_notes(contact, &read(&changed(question, only(oil))).unwrap()).unwrap()
}

#[test]
fn each_row_is_its_own_simulation() {
    let (table, oil) = (
        "u1 (m/s),u2 (m/s)\n12,8\nx,1\n3,-2.9\n",
        json!({ "heat": { "solids": [null, { "material": "glass" }] }, "shear": {} }),
    );
    let found = solved_table(table, &roller(1.0, 1.0), &oil);
    let (rows, alone) = (&found.rows, run(&roller(12.0, 8.0), oil.clone()));
    assert_eq!(
        (rows[0].minimum, found.real_rows[0].map(|row| row.friction)),
        (alone.minimum, alone.friction)
    );
    assert!(
        rows[0].notes.is_empty()
            && found.warnings.is_empty()
            && found.notes[0].text.starts_with("Guessed")
    );
    assert!(rows[1].error.is_some() && found.real_rows[1].is_none());

    assert_eq!(rows[2].minimum, Some(run(&roller(3.0, -2.9), oil).estimate.minimum));
    assert!(
        rows[2].notes[0].text.contains("these films are the instant estimate")
            && found.real_rows[2].is_none()
    );
}

#[test]
fn a_named_fluid_keeps_its_laws_at_a_rows_temperature_or_alpha() {
    let fluid = NamedFluid::by_id("pao-b").unwrap();
    let base = Contact { lubricant: fluid.at(313.15).unwrap(), ..roller(5.0, 3.0) };

    for (table, lubricant) in [
        ("T (°C)\n80\n", fluid.at(353.15).unwrap()),
        ("alpha (/GPa)\n15\n", oilfilm::Lubricant { alpha: 15e-9, ..base.lubricant }),
    ] {
        let found = solved_table(table, &base, &hot_and_thinning());
        let alone = run(&Contact { lubricant, ..base }, hot_and_thinning());
        assert_close(found.real_rows[0].unwrap().friction, alone.friction.unwrap(), 1e-6);
    }
}

#[test]
fn the_answer_gives_the_target_and_asks_more_than_the_ideal_oil() {
    let contact = Contact {
        lubricant: NamedFluid::by_id("pao-vg100").unwrap().at(333.15).unwrap(),
        ..roller(12.0, 8.0)
    };
    for (unknown, thickens) in
        [("speed", true), ("viscosity", true), ("load", false), ("temperature", false)]
    {
        let question = json!({ "unknown": unknown, "minimum": "800 nm", "source": "solver" });
        let [ideal, real] =
            [json!({}), hot_and_thinning()].map(|oil| ask(&contact, question.clone(), oil));
        assert_eq!(real.value.unwrap() > ideal.value.unwrap(), thickens, "{unknown}");
        assert!(real.coded_notes.iter().all(|note| note.code != "inlet-heating"));
        if unknown == "speed" {
            let [u1, u2] = real.speeds.unwrap();
            let film = films(&run(&Contact { u1, u2, ..contact }, hot_and_thinning()))[1];
            assert!((800e-9..804e-9).contains(&film), "{film}");
        }
    }
}

#[test]
fn a_film_that_heat_or_starvation_denies_is_out_of_reach() {
    for (target, oil, most) in [
        ("3 µm", hot_and_thinning(), 2.5e-6),
        ("400 nm", json!({ "supply": { "oilLayer": "300 nm" } }), 300e-9),
    ] {
        let found = ask(&roller(1.5, 0.5), json!({ "unknown": "speed", "central": target }), oil);
        assert_eq!((found.value, found.coded_notes[0].code), (None, "target-past-peak"));
        assert!((0.3 * most..most).contains(&found.coded_notes[0].quantity("film").unwrap()));
    }
}

#[test]
fn a_limit_brings_the_warnings_of_its_own_solution() {
    let sliding = Contact { u1: 2.0, u2: 0.0, ..ball() };
    let speed_for =
        |film| ask(&sliding, json!({ "unknown": "speed", "minimum": film }), hot_and_thinning());
    let scorched = speed_for("800 nm");
    assert!(scorched.value > Some(100.0));
    assert!(scorched.coded_notes.iter().any(|note| note.code == "film-hot"));

    let beyond = speed_for("3 µm");
    assert_eq!(beyond.value, None);
    assert!((300e-9..3e-6).contains(&beyond.coded_notes[0].quantity("film").unwrap()));
}
