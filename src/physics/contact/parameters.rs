//! Everything that characterises a contact before any film is computed.

use super::{Conditions, Contact, Groups, Regime, Shape};
use crate::base::{Result, apply, output};

/// The dimensionless groups and what they are built on, in SI.
#[apply(output!)]
pub struct Parameters {
    /// η₀u / (E′Rx).
    #[serde(rename = "U")]
    pub u: f64,
    /// αE′.
    #[serde(rename = "G")]
    pub g: f64,
    /// F / (E′Rx²), or w / (E′Rx) for a line.
    #[serde(rename = "W")]
    pub w: f64,
    /// Moes' load number. A contact at rest has none.
    #[serde(rename = "M")]
    pub m: Option<f64>,
    /// Moes' material number.
    #[serde(rename = "L")]
    pub l: f64,
    /// α p_H.
    #[serde(rename = "P")]
    pub p: f64,
    /// G U^1/4.
    #[serde(rename = "S")]
    pub s: f64,
    /// Rx/Ry; 0 for a line.
    #[serde(rename = "D")]
    pub d: f64,
    /// A film over this is Moes' H_M.
    pub moes_scale: f64,
    /// A film over this is Kapitza's H_K.
    pub kapitza_scale: f64,
    /// Which effects build the film. A contact at rest has no regime.
    pub regime: Option<Regime>,
    /// The outline of the contact.
    pub shape: Shape,
    /// |u₁ + u₂| / 2.
    pub mean_speed: f64,
    /// |u₁ − u₂|.
    pub sliding_speed: f64,
    /// (u₁ − u₂) over the mean speed. A contact at rest has none.
    pub slide_roll_ratio: Option<f64>,
    /// η₀ at the inlet.
    pub viscosity: f64,
    /// α₀ of the pressure law.
    pub alpha_initial: f64,
    /// α* of the pressure law.
    pub alpha_star: f64,
    /// α_film of the pressure law.
    pub alpha_film: f64,
}

/// The dimensionless groups and the regime of a contact.
pub fn parameters(contact: &Contact) -> Result<Parameters> {
    let conditions = Conditions::new(contact)?;
    let Groups { u, g, w, m, l, p, s, moes_scale, kapitza_scale } = conditions.groups;
    let is_moving = !conditions.is_at_rest();
    Ok(Parameters {
        u,
        g,
        w,
        m: is_moving.then_some(m),
        l,
        p,
        s,
        d: conditions.radius_ratio(),
        moes_scale,
        kapitza_scale,
        regime: conditions.regime(),
        shape: conditions.shape(),
        mean_speed: conditions.speed,
        sliding_speed: conditions.sliding_speed(),
        slide_roll_ratio: is_moving
            .then(|| 2.0 * (contact.u1 - contact.u2) / (contact.u1 + contact.u2)),
        viscosity: conditions.fluid.viscosity,
        alpha_initial: conditions.fluid.alpha_initial,
        alpha_star: conditions.fluid.alpha_star,
        alpha_film: conditions.fluid.alpha_film,
    })
}
