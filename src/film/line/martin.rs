//! The rigid, isoviscous roller: classical theory, which could not explain why gears survive.

use crate::contact::{Conditions, Regime};
use crate::film::{Estimate, FittedRange, Model, Scope};
use crate::numerics::roots::find_root;
use std::f64::consts::FRAC_PI_2;
use std::sync::LazyLock;

pub const MODEL: Model = Model {
    id: "martin-1916",
    name: "Martin",
    scope: Scope::Line,
    regime: Some(Regime::RigidIsoviscous),
    equations: &[r"h_{min} = 4.895 \frac{η_0 u R_x}{w}", r"h_c = h^* = 1.2257 h_{min}"],
    citation: "Martin, Engineering 102 (1916) 119, as given by Greenwood (2020), §1.1",
    range: FittedRange::THEORY,
    assumptions: "Rigid bodies, constant viscosity and a Reynolds exit. The central film is h*, \
        the film under the pressure peak. In Kapitza's terms H_K = 0.779 S^(4/3)/P²; Greenwood's \
        §4.2 misprints the constant as 1.56.",
    formula,
};

/// The pressure under a rigid roller, in units of η₀u √R / h₀^(3/2), at x = `position` √(2Rh₀).
/// `peak_ratio` is h*/h₀.
pub fn pressure(position: f64, peak_ratio: f64) -> f64 {
    // With tan θ = position, the Reynolds equation integrates to powers of cos θ.
    let angle = position.atan();
    let (turned, sine) = (angle + FRAC_PI_2, (2.0 * angle).sin());
    let cos2_integral = turned / 2.0 + sine / 4.0;
    let cos4_integral = 3.0 * turned / 8.0 + sine / 4.0 + (4.0 * angle).sin() / 32.0;
    12.0 * 2f64.sqrt() * (cos2_integral - peak_ratio * cos4_integral)
}

/// h*/h₀ for a Reynolds exit, where the pressure and its gradient vanish together.
pub static PEAK_RATIO: LazyLock<f64> = LazyLock::new(|| {
    find_root(1.0, 4.0 / 3.0, 1e-14, |ratio| pressure((ratio - 1.0).sqrt(), ratio))
        .expect("the exit pressure changes sign between a flat start and Sommerfeld's ratio")
});

fn formula(conditions: &Conditions) -> Estimate {
    let central = 6.0 * conditions.hertz.rx * conditions.groups.u / conditions.groups.w;
    Estimate::both(central, central / *PEAK_RATIO)
}
