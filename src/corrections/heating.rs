//! Shear in the inlet warms the oil, and thins the film.

use super::{Factor, Heating};
use crate::contact::Conditions;
use crate::error::{Error, ErrorCode, Result};
use crate::lubricant::oil::oil;
use crate::units::measure::{CONDUCTIVITY, PER_TEMPERATURE};

/// η₀βu²/k, which is Greenwood's X.
pub(super) fn thermal_load(conditions: &Conditions, heating: Heating) -> Result<f64> {
    let beta = match (heating.beta, conditions.contact.lubricant.data_sheet) {
        (Some(beta), _) => PER_TEMPERATURE.positive("heating.beta", beta)?,
        (None, Some(sheet)) => oil(&sheet)?.beta,
        (None, None) => {
            return Err(Error::new(
                ErrorCode::Missing,
                "heating.beta",
                "It is required, unless the oil has a data sheet.",
            ));
        }
    };
    let conductivity = CONDUCTIVITY.positive("heating.conductivity", heating.conductivity)?;
    Ok(conditions.fluid.viscosity * beta * conditions.speed.powi(2) / conductivity)
}

pub(super) fn factors(conditions: &Conditions, load: f64) -> [Factor; 3] {
    let slide_roll = conditions.sliding_speed() / conditions.speed;
    let greenwood = Some((1.0 + 0.46 * load).powf(-0.45));
    let wilson =
        Some(1.0 / (1.0 + 0.241 * (1.0 + 14.8 * (0.5 * slide_roll).powf(0.83)) * load.powf(0.64)));
    let strain = conditions.hertz.max_pressure / conditions.hertz.modulus;
    let gupta = (1.0 - 13.2 * strain * load.powf(0.42))
        / (1.0 + 0.213 * (1.0 + 2.23 * slide_roll.powf(0.83)) * load.powf(0.64));
    let gupta = Some(gupta).filter(|factor| *factor > 0.0);
    [
        Factor {
            id: "heating-greenwood-2020",
            name: "Heating, Greenwood",
            central: greenwood,
            minimum: greenwood,
            equation: r"(1 + 0.46 L_t)^{-0.45}",
            citation: "Greenwood, Lubricants 8 (2020) 51, §5.3",
            note: (slide_roll > 0.0)
                .then_some("It is for pure rolling, and leaves out the heat of sliding."),
        },
        Factor {
            id: "heating-wilson-sheu-1983",
            name: "Heating, Wilson-Sheu",
            central: wilson,
            minimum: wilson,
            equation: r"\frac{1}{1 + 0.241 (1 + 14.8 (SRR/2)^{0.83}) L_t^{0.64}}",
            citation: "Wilson and Sheu (1983)",
            note: None,
        },
        Factor {
            id: "heating-gupta-1992",
            name: "Heating, Gupta",
            central: gupta,
            minimum: gupta,
            equation: r"\frac{1 - 13.2 (p_H/E′) L_t^{0.42}}{1 + 0.213 (1 + 2.23 SRR^{0.83}) L_t^{0.64}}",
            citation: "Gupta et al. (1992), from a later use of it",
            note: gupta
                .is_none()
                .then_some("The formula turns negative at this pressure and speed."),
        },
    ]
}
