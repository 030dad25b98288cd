//! Saybolt Universal seconds, by the equations of ASTM D2161 as others quote them.

use crate::base::numerics::roots::find_root;

/// The viscometer's scale begins here.
pub(super) const LEAST_SECONDS: f64 = 32.0;
const SECONDS_PER_CENTISTOKES: f64 = 4.6324;

/// The seconds at 100 °F of a kinematic viscosity in m²/s.
pub(super) fn seconds(viscosity: f64) -> f64 {
    let nu = 1e6 * viscosity;
    let cubic = 3930.2 + nu * (262.7 + nu * (23.97 + 1.646 * nu));
    SECONDS_PER_CENTISTOKES * nu + (1.0 + 0.03264 * nu) / (1e-5 * cubic)
}

/// The reverse; NaN below the equation's reach.
pub(super) fn viscosity(measured: f64) -> f64 {
    let most = 2e-6 * measured.max(0.0) / SECONDS_PER_CENTISTOKES;
    find_root(0.0, most, 1e-13 * most, |nu| seconds(nu) - measured).unwrap_or(f64::NAN)
}

/// How much longer the same viscosity takes at a temperature in K than at 100 °F.
pub(super) fn temperature_factor(kelvin: f64) -> f64 {
    1.0 + 0.000_061 * (1.8 * kelvin - 459.67 - 100.0)
}
