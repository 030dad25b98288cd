//! Crook's film, which conducts its heat to two surfaces at one fixed temperature.
//!
//! The stress τ is the same across the film, so an oil with ηγ̇ = F(τ) flows as a Newtonian one of
//! viscosity ητ/F(τ). Johnson and Greenwood used this for Eyring's law; it holds for any F.

use crate::base::numerics::roots::find_root_by_residual;

/// What heat does to the film at one place.
#[derive(Debug, Clone, Copy)]
pub(super) struct Heating {
    /// The film's effective viscosity over that at the surfaces' temperature.
    pub softening: f64,
    /// β times the rise from the surfaces to mid-film.
    pub rise: f64,
}

impl Heating {
    pub const NONE: Self = Self { softening: 1.0, rise: 0.0 };

    /// `load` is Crook's X² for a Newtonian oil, βηU²/8K. `newtonian` is ηU/h, and `law` turns
    /// such a stress into the oil's own.
    pub fn new(load: f64, newtonian: f64, law: impl Fn(f64) -> f64) -> Self {
        let x_squared = |softening: f64| {
            let softened = softening * newtonian;
            load * law(softened) / softened
        };
        // An oil that thins heats less than a Newtonian one, which brackets the root.
        let softest = softening(load).ln();
        let root = find_root_by_residual(softest, 0.0, 1e-9, |log_softening| {
            log_softening - softening(x_squared(log_softening.exp())).ln()
        });
        let softening = root.unwrap_or(softest).exp();
        Self { softening, rise: x_squared(softening).ln_1p() }
    }
}

/// τh/ηU of Crook's closed form.
fn softening(x_squared: f64) -> f64 {
    let x = x_squared.sqrt();
    x.asinh() / (x * (1.0 + x_squared).sqrt())
}
