//! What to know about a simulation.

use super::Solution;
use crate::base::Note;
use crate::base::Severity::{Caution, Info};
use crate::base::units::measure::TEMPERATURE;
use crate::base::units::significant;
use crate::physics::contact::Conditions;
use crate::physics::lubricant::oil::DataSheet;
use crate::physics::real_oil::Effects;
use crate::physics::traction::notes::{mixed, too_high};

/// Below this Péclet number ua/2κ, heat spreads along and across a body as well as into it.
const SLOW: f64 = 1.0;
/// A surface that warms by less than this, in K, is worth no note.
const NOTABLE_RISE: f64 = 2.0;

fn is_opposed(Conditions { contact, .. }: &Conditions) -> bool {
    contact.u1 * contact.u2 < 0.0
}

/// The likely cause of one that did not converge, if there is any.
pub(super) fn on_failure(conditions: &Conditions, effects: &Effects) -> Vec<Note> {
    Note::among(&[(
        is_opposed(conditions) && (effects.thermal.is_some() || effects.thinning().is_some()),
        Caution,
        "surfaces-opposed",
        "The surfaces move opposite ways, with far more sliding than rolling. Heat and shear then \
         shape the film in ways that the solver cannot always follow, and that no correction \
         factor knows.",
    )])
}

/// For one that did.
pub(super) fn notes(
    conditions: &Conditions,
    effects: &Effects,
    found: &Solution,
    minimum: f64,
) -> Vec<Note> {
    let mut notes = effects.film_warnings(conditions, minimum);
    if let Some(friction) = found.friction.filter(|friction| *friction > 0.0) {
        notes.extend(Note::among(&[too_high(friction), mixed(conditions, minimum)]));
    }
    notes.extend(Note::among(&[(
        effects.oil_layer().is_some() && found.meniscus.is_none(),
        Info,
        "inlet-flooded",
        "More oil arrives than the contact can pass, so its inlet is flooded.",
    )]));
    let Some((thermal, temperatures)) = effects.thermal.zip(found.temperatures) else {
        return notes;
    };
    notes.extend(Note::among(&[(
        is_opposed(conditions),
        Caution,
        "thermal-wedge",
        "The surfaces move opposite ways. Heat can then build a film by itself, since each surface \
         brings cool oil in and takes hot oil out. No reference case checks this, so it is rough.",
    )]));
    if temperatures.film > DataSheet::TEMPERATURES[1] {
        let text = "The film reaches <hottest>, far past any data behind the oil's laws. Friction \
            and temperatures are rough, and the oil or the surfaces may be damaged.";
        notes.push(Note::new(Caution, "film-hot", text).with(
            "hottest",
            &TEMPERATURE,
            temperatures.film,
        ));
    } else if let Some((fluid, _)) = conditions.contact.lubricant.named() {
        notes.extend(fluid.heated_note(temperatures.inlet, temperatures.film));
    }
    for (n, speed) in [conditions.contact.u1, conditions.contact.u2].into_iter().enumerate() {
        let peclet = 0.5 * speed.abs() * conditions.hertz.a / thermal.solids[n].diffusivity();
        if peclet < SLOW && temperatures.surfaces[n] - temperatures.inlet > NOTABLE_RISE {
            let pace = match speed {
                0.0 => "at rest".to_owned(),
                _ => format!("slow (Péclet number {})", significant(peclet, 2)),
            };
            let text = format!(
                "Surface {} is {pace}. Its body is taken to be large, and to stay at the inlet's \
                 temperature far from the contact. One that warms through gives a thinner film.",
                n + 1
            );
            notes.push(Note::new(Caution, "slow-surface", text).number("peclet", peclet));
        }
    }
    notes
}
