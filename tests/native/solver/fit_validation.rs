//! The fits against the solver, on contacts that they did not learn from, to the claims of
//! `docs/theory/fit.md`.

use crate::fit_cases::{STATED, Span, hot_contacts, ideal_contacts, quantiles};
use crate::support::*;
use crate::sweeps::{is_whole, one_in};
use oilfilm::contact::{Conditions, Shape};
use oilfilm::corrections::doubts;
use oilfilm::{Contact, SolveOptions, film, solve};

fn worse(fitted: [f64; 2], solved: [f64; 2]) -> f64 {
    span([0, 1].map(|k| (fitted[k] / solved[k] - 1.0).abs()))[1]
}

#[test]
fn the_films_of_each_shape() {
    for (shape, d) in [
        (Shape::Line, STATED.d),
        (Shape::Circular, [1.0; 2]),
        (Shape::Wide, [0.01, 1.0]),
        (Shape::Slender, [1.0, 10.0]),
    ] {
        let contacts = ideal_contacts(30, Span { d, ..STATED }, shape == Shape::Line);
        let own = contacts.filter(|contact| Conditions::new(contact).unwrap().shape() == shape);
        let distances = on_two_threads(one_in(16, own.take(80)), |contact| {
            let (solved, fitted) =
                (solve(contact, &SolveOptions::default()).unwrap(), film(contact).unwrap().ideal);
            let is_known = solved.central_error?.max(solved.minimum_error?) < 0.02;
            is_known.then_some(worse(
                [fitted.central, fitted.minimum],
                [solved.central?, solved.minimum?],
            ))
        });
        let unknown = distances.iter().filter(|distance| distance.is_none()).count();
        let distances: Vec<f64> = distances.into_iter().flatten().collect();
        let (count, [half, most, all]) = (distances.len(), quantiles(distances));
        println!(
            "{shape:?}, {count} contacts: half {half:.2} %, 19 in 20 {most:.2} %, all {all:.2} %"
        );
        assert!(unknown <= 4 && all <= 6.0 && half <= 1.5);
        assert!(!is_whole() || most <= 1.5);
    }
}

#[test]
fn the_factors_for_heat() {
    let cases = hot_contacts(31, true).take(200).chain(hot_contacts(32, false).take(60));
    let distances = on_two_threads(one_in(8, cases), |case| {
        let found = doubts(&case.contact, &case.oil()).unwrap().heating.unwrap();
        let Contact { u1, u2, .. } = case.contact;
        let is_mild = 2.0 * (u1 - u2) / (u1 + u2) < 0.5;
        Some((is_mild, worse([found.factor, found.minimum_factor], case.solved_factors()?)))
    });
    let found: Vec<(bool, f64)> = distances.into_iter().flatten().collect();
    assert!(found.len() >= if is_whole() { 230 } else { 20 });
    for (is_mild, stated) in [(true, 5.0), (false, 15.0)] {
        let own = found.iter().filter(|one| one.0 == is_mild).map(|one| one.1);
        let [half, most, all] = quantiles(own.collect());
        println!("mild sliding {is_mild}: half {half:.2} %, 19 in 20 {most:.2} %, all {all:.2} %");
        assert!(if is_whole() { most } else { half } <= stated);
    }
}
