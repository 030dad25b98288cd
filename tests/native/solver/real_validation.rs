//! `simulate` against other solutions and against itself, to the figures in `docs/theory/real-oil.md`.
//! `scripts/validate` prints what is measured.

use super::real_cases::*;
use crate::support::*;
use crate::sweeps::{is_whole, one_in};
use oilfilm::corrections::corrections;
use oilfilm::parameters;
use serde_json::json;

fn percent(found: f64, expected: f64) -> f64 {
    100.0 * (found / expected - 1.0)
}

/// Computed by a separate program.
#[test]
fn the_computed_cases() {
    let table = rows(include_str!("../../data/computed-real-oil-cases.csv"));
    let mut worst = [0.0_f64; 4];
    for row in &table {
        let (contact, options) = computed_case(row);
        let found = run(&contact, options);
        assert!(found.tolerance_met && !codes(&found).contains(&"constants-guessed"));
        let own = [found.central, found.minimum, found.friction, found.temperature_rise];
        let columns = ["central_m", "minimum_m", "friction", "temperature_rise_K"];
        for (k, column) in columns.into_iter().enumerate().filter(|(_, c)| !row.text(c).is_empty())
        {
            let distance = percent(own[k].unwrap(), row.number(column));
            println!("{:28} {column:20} {distance:+.2} %", row.text("name"));
            worst[k] = worst[k].max(distance.abs());
        }
    }
    assert_eq!(table.len(), 10);
    assert_rounds_to(worst, ["0.4", "1.2", "1.9", "0.9"]);
}

#[test]
fn two_hundred_machine_contacts_meet_the_tolerance() {
    on_two_threads(one_in(8, machine_contacts(14).take(199).chain([fast_ball()])), |contact| {
        let found = run(contact, hot_and_thinning());
        assert!(found.tolerance_met, "{contact:?}: {}", found.notes[0]);
    });
}

#[test]
fn the_error_bars_cover_a_finer_solution() {
    let moderate =
        machine_contacts(15).filter(|contact| parameters(contact).unwrap().m.unwrap() < 1000.0);
    let mut missed = [0; 4];
    for (index, contact) in one_in(5, moderate.take(40).enumerate()) {
        let mut options = hot_and_thinning();
        if index % 4 == 1 || index % 8 == 4 {
            options["supply"] = json!({ "oilLayer": run_only(&contact, json!({ "maxGrid": 32 })).estimate.central * [0.5, 1.5, 4.0][index / 4 % 3] });
        }
        let usual = run(&contact, options.clone());
        let last = usual.grids.last().unwrap();
        options["grid"] =
            json!(if last.ny == 1 { 8 * last.nx } else { (4 * last.nx).min(256).max(2 * last.nx) });
        options["tolerance"] = json!(0.005);
        let finer = run(&contact, options);
        for (k, (own, best, bar)) in [
            (usual.central, finer.central, usual.central_error),
            (usual.minimum, finer.minimum, usual.minimum_error),
            (usual.friction, finer.friction, usual.friction_error),
            (usual.temperature_rise, finer.temperature_rise, usual.temperature_rise_error),
        ]
        .into_iter()
        .enumerate()
        {
            let (distance, bar) =
                ((own.unwrap() - best.unwrap()).abs(), bar.unwrap() * best.unwrap());
            if distance > bar {
                missed[k] += 1;
                println!("contact {index}, result {k}: {:.2} error bars away", distance / bar);
            }
        }
    }
    assert!(matches!(missed, [0, 0..=2, 0, 0]), "{missed:?}");
}

/// Measured here: how far each factor on the central film is from the solver's.
#[test]
fn the_correction_factors_beside_the_solver() {
    let moderate =
        machine_contacts(16).filter(|contact| parameters(contact).unwrap().m.unwrap() < 1000.0);
    let mut distances: [[Vec<f64>; 3]; 2] = Default::default();
    let mut thinning = Vec::new();
    for contact in one_in(5, moderate.take(100)) {
        let solved = [json!({}), json!({ "shear": {} }), hot_and_thinning()]
            .map(|options| run_only(&contact, options));
        let [ideal, thinned, hot] = solved.each_ref().map(|found| films(found)[0]);
        if thinned < 0.95 * ideal {
            thinning.push(percent(solved[1].estimate.factors.thinning, thinned / ideal));
        }
        let published = corrections(
            &contact,
            &read(&json!({ "heating": { "beta": 0.04, "conductivity": 0.14 } })).unwrap(),
        );
        let [_, wilson, gupta] = [0, 1, 2].map(|k| published.as_ref().unwrap().factors[k].central);
        let factors = [wilson, gupta, Some(solved[2].estimate.factors.heat)];
        for (all, factor) in
            distances[usize::from(contact.u1 != contact.u2)].iter_mut().zip(factors)
        {
            all.extend((hot < 0.95 * thinned).then(|| percent(factor.unwrap(), hot / thinned)));
        }
    }
    let [rolling, sliding] = distances;
    let counts = [rolling[0].len(), sliding[0].len(), thinning.len()];
    assert!(if is_whole() { counts == [14, 46, 22] } else { counts[1] > 0 }, "{counts:?}");
    let figures = [
        ("rolling, Wilson-Sheu", ["6", "-49", "5"]),
        ("rolling, Gupta", ["15", "-56", "-4"]),
        ("rolling, our fit", ["0.6", "-16", "6.5"]),
        ("sliding, Wilson-Sheu", ["52", "-90", "20"]),
        ("sliding, Gupta", ["23", "-78", "29.5"]),
        ("sliding, our fit", ["1.5", "-19", "8"]),
        ("thinning", ["12", "5", "65"]),
    ];
    for (mut values, (name, figures)) in
        rolling.into_iter().chain(sliding).chain([thinning]).zip(figures)
    {
        if !is_whole() {
            let [_, least, most] = figures.map(|figure| figure.parse::<f64>().unwrap());
            assert!(
                values.iter().all(|value| (least - 0.5..=most + 0.5).contains(value)),
                "{name}"
            );
            continue;
        }
        values.sort_by(|a, b| a.abs().total_cmp(&b.abs()));
        let (median, [least, most]) = (values[values.len() / 2].abs(), span(values));
        println!("{name}: {median:.1} % off at the median, from {least:+.1} to {most:+.1} %");
        assert_rounds_to([median, least, most], figures);
    }
}
