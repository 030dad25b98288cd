//! Our own fit: its shape, its range, and where it is used. `solver::fit_validation` holds it to the
//! solver.

use crate::fit_cases::{STATED, hot_contacts, ideal_contacts};
use crate::support::*;
use oilfilm::contact::Solid;
use oilfilm::film::{MODELS, Trust};
use oilfilm::lubricant::DensityLaw;
use oilfilm::real_oil::{Heat, RealOil, estimate_real_film};
use oilfilm::{Contact, Lubricant, film};

const FIT: &str = "oilfilm-fit";

fn contacts(seed: u64) -> impl Iterator<Item = Contact> {
    [true, false].into_iter().flat_map(move |lines| ideal_contacts(seed, STATED, lines).take(1500))
}

fn fitted(contact: &Contact) -> Option<[f64; 2]> {
    let found = model(contact, FIT);
    Some([found.central?, found.minimum?])
}

#[test]
fn it_comes_last_and_is_recommended_all_over_its_range() {
    for contact in contacts(20) {
        let found = film(&contact).unwrap();
        let (own, choice) = (found.models.last().unwrap(), found.recommendation);
        assert_eq!((own.id, own.in_range), (FIT, Some(true)), "{contact:?}");
        assert_eq!((choice.central_model, choice.minimum_model), (Some(FIT), Some(FIT)));
        assert_eq!(
            (own.central, own.minimum),
            (Some(found.ideal.central), Some(found.ideal.minimum))
        );
        assert!(choice.trust == Trust::Good && found.ideal.minimum <= found.ideal.central);
        assert!(found.minimum <= found.central);
    }
    assert!(MODELS.last().unwrap().citation.contains("no published formula"));
}

/// Invariants. The exact limits of the slope are 0.4 for a soft line and 2 for a rigid point.
#[test]
fn it_rises_smoothly_with_speed_and_viscosity() {
    let changes: [fn(&Contact, f64) -> Contact; 2] = [
        |one, factor| Contact { u1: factor * one.u1, u2: factor * one.u2, ..*one },
        |one, factor| {
            let viscosity = factor * one.lubricant.viscosity;
            Contact { lubricant: Lubricant { viscosity, ..one.lubricant }, ..*one }
        },
    ];
    let mut slopes = Vec::new();
    for (contact, change) in contacts(21).flat_map(|one| changes.map(|change| (one, change))) {
        let films = [-0.01_f64, 0.0, 0.01].map(|step| fitted(&change(&contact, step.exp())));
        let [Some(below), Some(here), Some(above)] = films else { continue };
        for k in 0..2 {
            let [before, after] = [here[k] / below[k], above[k] / here[k]].map(|r| 100.0 * r.ln());
            assert!((after - before).abs() < 0.05, "a kink at {contact:?}");
            slopes.push(after);
        }
    }
    let [least, most] = span(slopes.iter().copied());
    assert!(slopes.len() > 11_000 && least > 0.0 && most < 2.05, "{least} to {most}");
}

/// Exact: Martin's h = 4.895 η u R / w, far below the range, where a map still draws it.
#[test]
fn a_light_line_contact_is_martins() {
    let contact = moes_contact(0.03, 0.0, 0.0, sperka_oil(22e-9));
    let exact = 4.895 * 0.04 * contact.u1 * 0.0125 / (contact.load / 0.01);
    fitted(&contact).unwrap().into_iter().for_each(|film| assert_close(film, exact, 0.015));
}

#[test]
fn outside_its_range_it_says_so_and_further_out_a_formula_takes_over() {
    let oil = sperka_oil(22e-9);
    let soft = DensityLaw::Murnaghan { bulk_modulus: 1e8, bulk_modulus_slope: 3.0 };
    for (contact, words, is_near) in [
        (moes_contact(2.5, 10.0, 1.0, oil), "M is 2.5, not 3 to", true),
        (moes_contact(1.4, 10.0, 1.0, oil), "M is 1.4, not 3 to", false),
        (moes_contact(3e4, 10.0, 0.0, oil), "M is 30", true),
        (moes_contact(5e4, 10.0, 0.0, oil), "M is 50", false),
        (moes_contact(100.0, 35.0, 1.0, oil), "L is 35, not 0 to 30", true),
        (moes_contact(100.0, 65.0, 1.0, oil), "L is 65, not 0 to 30", false),
        (moes_contact(100.0, 10.0, 0.006, oil), "D is 0.006, not 0.01 to 10", true),
        (moes_contact(100.0, 10.0, 0.004, oil), "D is 0.004, not 0.01 to 10", false),
        (moes_contact(100.0, 10.0, 12.0, oil), "D is 12", true),
        (moes_contact(100.0, 10.0, 25.0, oil), "D is 25", false),
        (
            moes_contact(100.0, 10.0, 1.0, Lubricant { density_law: soft, ..oil }),
            "not fitted to an oil",
            false,
        ),
        (moes_contact(100.0, 10.0, 1.0, sperka_oil(5.5e-9)), "not fitted to an oil", false),
    ] {
        let (own, choice) = (model(&contact, FIT), film(&contact).unwrap().recommendation);
        assert_eq!(own.in_range, Some(false));
        assert!(own.notes.iter().any(|note| note.text.contains(words)), "{:?}", own.notes);
        assert_eq!(choice.is_own_fit(), is_near, "{contact:?}");
        if is_near {
            assert!(
                choice.trust == Trust::Rough && choice.reason.contains("a little past its range")
            );
        } else {
            assert!(choice.reason.contains("outside the range of Oilfilm's own fit"));
        }
        assert_eq!(model(&contact, choice.central_model.unwrap()).central, Some(choice.central));
    }
}

/// Exact limit: an oil that heat does not thin loses nothing. And glass is not what was fitted.
#[test]
fn the_heat_factor_vanishes_with_beta_and_is_for_steel_alone() {
    for mut case in [true, false].into_iter().flat_map(|lines| hot_contacts(22, lines).take(100)) {
        let heat = |oil: RealOil| estimate_real_film(&case.contact, &oil).unwrap().factors.heat;
        let screen =
            oilfilm::corrections::doubts(&case.contact, &case.oil()).unwrap().heating.unwrap();
        assert!(screen.is_fitted && heat(case.oil()) == screen.factor);

        let mut on_glass: Heat = case.oil().heat.unwrap();
        on_glass.solids[1] = Some(Solid::new(1.1, 2500.0, 800.0));
        assert!(
            (screen.range[0]..=screen.range[1]).contains(&heat(RealOil::IDEAL.heated(on_glass)))
        );
        case.beta = 0.0;
        assert_eq!(heat(case.oil()), 1.0);
    }
}
