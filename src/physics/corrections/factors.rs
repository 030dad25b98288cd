//! Every correction that was asked for, side by side.

use super::{heating, roughness};
use crate::base::{Declared, Result, apply, input, output};
use crate::physics::contact::{Conditions, Contact, InletHeating};
use crate::physics::film::Recommendation;
use crate::physics::real_oil::{Heat, Supply};

/// The corrections that are wanted, in SI.
#[apply(input!)]
#[derive(Debug, Clone, Copy, Default)]
pub struct CorrectionOptions {
    /// Shear heating in the inlet. The published factors take β and the oil's conductivity.
    pub heating: Option<Heat>,
    /// Too little oil in the inlet.
    pub starvation: Option<Supply>,
    /// The hardness of the softer surface, Pa, for the roughness terms of a line contact.
    #[input(PRESSURE > 0)]
    pub hardness: Option<f64>,
    /// The flooded central film, m; the ideal contact's by default.
    #[input(FILM > 0)]
    pub central: Option<f64>,
}

/// The corrections of a contact.
#[apply(output!)]
pub struct Corrections {
    /// The three for heating are alternatives, and are not to be multiplied together.
    pub factors: Vec<Factor>,
    /// η₀βu²/k, if heating was asked for.
    pub thermal_load: Option<f64>,
    /// The share of the load on the roughness peaks, if the roughness terms apply.
    pub asperity_share: Option<f64>,
}

/// What one effect multiplies the films by.
#[apply(output!)]
pub struct Factor {
    /// The effect and its source, such as `heating-gupta-1992`.
    pub id: &'static str,
    /// The factor's name for people.
    pub name: &'static str,
    /// The factor on the central film; none where the formula does not hold.
    pub central: Option<f64>,
    /// The factor on the minimum film.
    pub minimum: Option<f64>,
    /// The factor's equation, in the TeX of the formula registry.
    pub equation: &'static str,
    /// The original work.
    pub citation: &'static str,
    /// Why it has no value, or is doubtful.
    pub note: Option<&'static str>,
}

/// The factors for inlet heating, starvation and roughness.
pub fn corrections(contact: &Contact, options: &CorrectionOptions) -> Result<Corrections> {
    let conditions = Conditions::new(contact)?;
    conditions.check_moving()?;
    // Only starvation uses the central film.
    CorrectionOptions { central: options.starvation.and(options.central), ..*options }
        .check_limits()?;
    let thermal_load = options.heating.and_then(|Heat { beta, conductivity, .. }| {
        Some(InletHeating::published(&conditions, beta, conductivity)?.thermal_load)
    });
    let mut factors =
        thermal_load.map_or_else(Vec::new, |load| heating::factors(&conditions, load).into());
    if let Some(supply) = options.starvation {
        let flooded = options.central.unwrap_or_else(|| Recommendation::new(&conditions).central);
        factors.push(starvation(supply.share(&conditions, flooded)));
    }
    let rough = options.hardness.map(|hardness| roughness::factor(&conditions, hardness));
    let asperity_share = rough.as_ref().and_then(|(_, share)| *share);
    factors.extend(rough.map(|(factor, _)| factor));
    Ok(Corrections { factors, thermal_load, asperity_share })
}

fn starvation(share: f64) -> Factor {
    Factor {
        id: "starvation-chevalier",
        name: "Starvation",
        central: Some(share),
        minimum: None,
        equation: r"\frac{r}{(1 + r^γ)^{1/γ}}, r = \frac{h_{oil} ρ_0}{h_c ρ(p_H)}",
        citation: "Chevalier and Damiens, as in Venner and Lubrecht (2000)",
        note: Some("It is for the central film only."),
    }
}
