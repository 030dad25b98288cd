//! Properties that every model must have, on seeded random contacts.

use crate::support::*;
use oilfilm::contact::Regime;
use oilfilm::film::{MODELS, model_by_id};
use oilfilm::lubricant::{DensityLaw, PressureLaw};
use oilfilm::{Contact, Geometry, Lubricant, film, parameters};
use serde_json::json;

/// `reach` widens the usual ranges by that factor each way.
fn random_contacts(seed: u64, reach: f64) -> impl Iterator<Item = Contact> {
    let mut random = fastrand::Rng::with_seed(seed);
    (0..1500).map(move |index| {
        let mut draw = |low: f64, high: f64| log_uniform(&mut random, low / reach, high * reach);
        let rx = draw(1e-3, 0.3);
        let geometry = match index % 3 {
            0 => Geometry::Point { rx, ry: rx },
            1 => Geometry::Point { rx, ry: rx * draw(0.1, 100.0).clamp(1e-3, 5e3) },
            _ => Geometry::Line { rx, length: draw(1e-3, 0.1) },
        };
        let alpha = if index % 10 == 0 { 0.0 } else { draw(5e-9, 4e-8) };
        let lubricant = Lubricant::new(draw(1e-3, 1.0).max(1e-4), alpha);
        let (modulus, load) = (draw(1e7, 4e11), draw(0.1, 1e4));
        Contact {
            geometry,
            modulus,
            load,
            u1: draw(1e-3, 30.0),
            u2: draw(1e-3, 30.0),
            lubricant,
            roughness: None,
        }
    })
}

fn assert_same_films(one: &Contact, other: &Contact, scale: f64, except: &str) {
    let pairs =
        film(one).unwrap().result.models.into_iter().zip(film(other).unwrap().result.models);
    for (a, b) in pairs.filter(|(a, _)| a.id != except) {
        for (a, b) in [(a.central, b.central), (a.minimum, b.minimum)] {
            assert_eq!(a.is_some(), b.is_some());
            a.zip(b).inspect(|(a, b)| assert_close(a * scale, *b, 1e-7));
        }
    }
}

#[test]
fn every_result_is_a_film_or_absent_with_a_note() {
    let mut answered = std::collections::HashSet::new();
    for contact in random_contacts(5, 1.0).chain(random_contacts(6, 5e3)) {
        let result = film(&contact).unwrap();
        assert!(0.0 < result.minimum && result.minimum <= result.central, "{contact:?}");
        assert!(result.central.is_finite());
        for model in result.result.models {
            for value in [model.central, model.minimum] {
                match value {
                    Some(film) => assert!(film.is_finite() && film > 0.0, "{}", model.id),
                    None => assert!(!model.notes.is_empty(), "{}", model.id),
                }
                answered.extend(value.map(|_| model.id));
            }
            assert!(model.ratio.is_none_or(|ratio| ratio >= 1.0));
        }
    }
    assert_eq!(answered.len(), MODELS.len());
}

#[test]
fn us_units_give_the_same_answer() {
    let (inch, pound) = (0.0254, 4.448_221_615_260_5);
    let psi = pound / (inch * inch);
    let text = |value: f64, factor: f64, unit: &str| format!("{:e} {unit}", value / factor);
    for contact in random_contacts(7, 1.0) {
        let inches = |value| text(value, inch, "in");
        let geometry = match contact.geometry {
            Geometry::Point { rx, ry } => {
                json!({ "kind": "point", "rx": inches(rx), "ry": inches(ry) })
            }
            Geometry::Line { rx, length } => {
                json!({ "kind": "line", "rx": inches(rx), "length": inches(length) })
            }
        };
        let typed = json!({
            "geometry": geometry,
            "modulus": text(contact.modulus, psi, "psi"),
            "load": text(contact.load, pound, "lbf"),
            "u1": text(contact.u1, inch, "in/s"),
            "u2": text(contact.u2, inch / 5.0, "ft/min"),
            "lubricant": {
                "viscosity": text(contact.lubricant.viscosity, psi, "reyn"),
                "alpha": text(contact.lubricant.alpha, 1.0 / psi, "/psi"),
            },
        });
        assert_same_films(&contact, &read(&typed).unwrap(), 1.0, "");
    }
}

/// Sperka's ratio takes α in 1/GPa, so it alone depends on the pressure scale (Greenwood, §5.2).
#[test]
fn films_scale_with_the_contact() {
    for mut contact in random_contacts(8, 1.0) {
        assert_same_films(&contact, &rescaled(&contact, 7.0, 1.0, 49.0), 7.0, "");
        contact.lubricant.pressure_law = PressureLaw::Barus;
        contact.lubricant.density_law = DensityLaw::Incompressible;
        assert_same_films(&contact, &rescaled(&contact, 3.0, 0.2, 50.0), 3.0, "sperka-2018");
    }
}

#[test]
fn only_the_mean_speed_counts() {
    for contact in random_contacts(9, 1.0) {
        let reversed = Contact { u1: 0.0, u2: -contact.u1 - contact.u2, ..contact };
        assert_same_films(&contact, &reversed, 1.0, "");
    }
}

#[test]
fn no_power_law_is_recommended_outside_its_regime() {
    let mut outside = 0;
    for contact in random_contacts(10, 1.0) {
        if parameters(&contact).unwrap().regime != Some(Regime::ElasticPiezoviscous) {
            outside += 1;
            let choice = film(&contact).unwrap().recommendation;
            for id in [choice.central_model, choice.minimum_model] {
                assert_eq!(model_by_id(id.unwrap()).unwrap().regime, None);
            }
        }
    }
    assert!(outside > 100);
}

#[test]
fn every_model_is_described() {
    for model in MODELS {
        assert_eq!(MODELS.iter().filter(|other| other.id == model.id).count(), 1);
        assert!(
            model.is_own_fit()
                || model.id.split('-').any(|part| part.len() == 4 && model.citation.contains(part)),
            "{}",
            model.id
        );
        assert!(!model.equations.is_empty() && !model.range.source.is_empty());
    }
}
