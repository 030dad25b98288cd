//! The rigid roller, after Martin, Gatcombe and Kapitza (Greenwood 2020, §1.1 and §2).
//!
//! Positions are in units of √(2Rh₀), and pressures in units of η₀u √R / h₀^(3/2).

use crate::base::numerics::quadrature::integrate;
use crate::base::numerics::roots::find_root;
use crate::physics::contact::Conditions;
use std::f64::consts::{FRAC_PI_2, SQRT_2};
use std::sync::LazyLock;

/// h*/h₀ of Sommerfeld's solution, whose pressure is odd in x and so carries no load.
pub const SOMMERFELD_RATIO: f64 = 4.0 / 3.0;

/// h*/h₀ for a Reynolds exit, where the pressure and its gradient vanish together.
pub static REYNOLDS_RATIO: LazyLock<f64> = LazyLock::new(|| {
    find_root(1.0, SOMMERFELD_RATIO, 1e-14, |ratio| pressure((ratio - 1.0).sqrt(), ratio))
        .expect("the exit pressure changes sign between a flat start and Sommerfeld's ratio")
});

static PEAK_PRESSURE: LazyLock<f64> = LazyLock::new(|| pressure(-exit(), *REYNOLDS_RATIO));

/// Martin's pressure, at constant viscosity. `peak_ratio` is h*/h₀.
pub fn pressure(position: f64, peak_ratio: f64) -> f64 {
    // With tan θ = position, the Reynolds equation integrates to powers of cos θ.
    let angle = position.atan();
    let (turned, sine) = (angle + FRAC_PI_2, (2.0 * angle).sin());
    let cos2_integral = turned / 2.0 + sine / 4.0;
    let cos4_integral = 3.0 * turned / 8.0 + sine / 4.0 + (4.0 * angle).sin() / 32.0;
    12.0 * SQRT_2 * (cos2_integral - peak_ratio * cos4_integral)
}

/// Where the film breaks at a Reynolds exit. The pressure peaks as far before the centre.
pub fn exit() -> f64 {
    (*REYNOLDS_RATIO - 1.0).sqrt()
}

/// The pressure of a Barus oil with a Reynolds exit. `saturation` is α times the peak of Martin's
/// pressure: 0 for constant viscosity, and 1 in Gatcombe's limit, where the peak is infinite.
pub fn barus_pressure(position: f64, saturation: f64) -> f64 {
    let reduced = if position < exit() { pressure(position, *REYNOLDS_RATIO) } else { 0.0 };
    if saturation == 0.0 {
        return reduced;
    }
    let alpha = reduced_alpha(saturation);
    -(-(alpha * reduced).min(1.0)).ln_1p() / alpha
}

/// α, in the inverse of the pressure's unit, at a saturation.
pub(crate) fn reduced_alpha(saturation: f64) -> f64 {
    saturation / *PEAK_PRESSURE
}

/// The load per length that [`barus_pressure`] carries, in units of η₀uR/h₀.
pub fn load(saturation: f64) -> f64 {
    let on_angle = |angle: f64| barus_pressure(angle.tan(), saturation) / angle.cos().powi(2);
    // Split at the peak, which can be a logarithmic singularity.
    let peak = -exit().atan();
    SQRT_2 * (integrate(-FRAC_PI_2, peak, 32, on_angle) + integrate(peak, -peak, 32, on_angle))
}

/// Martin's h* in metres: the film under the pressure peak of a line contact.
pub(crate) fn martin_film(conditions: &Conditions) -> f64 {
    6.0 * conditions.hertz.rx * conditions.groups.u / conditions.groups.w
}

/// H_K of the minimum film in Gatcombe's limit.
pub fn gatcombe_film() -> f64 {
    PEAK_PRESSURE.cbrt().powi(2)
}

/// Kapitza's share of a roller's pressure that is left when oil can escape sideways, at D = Rx/Ry.
pub(crate) fn side_leakage_factor(radius_ratio: f64) -> f64 {
    1.0 / (1.0 + 2.0 * radius_ratio / 3.0)
}
