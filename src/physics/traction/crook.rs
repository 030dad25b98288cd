//! Crook's film, which conducts its heat to two surfaces at one temperature. They warm in proportion
//! to that heat.
//!
//! The stress τ is the same across the film, so an oil with ηγ̇ = F(τ) flows as a Newtonian one of
//! viscosity ητ/F(τ). Johnson and Greenwood used this for Eyring's law; it holds for any F.

use crate::base::numerics::roots::find_root_by_residual;

/// What heat does to the film at one place.
#[derive(Debug, Clone, Copy)]
pub(super) struct Heating {
    /// The film's effective viscosity over that at the inlet's temperature.
    pub softening: f64,
    /// β times the rise from the inlet to mid-film.
    pub rise: f64,
}

impl Heating {
    pub const NONE: Self = Self { softening: 1.0, rise: 0.0 };

    /// `load` is Crook's X² for a Newtonian oil, βηU²/8K. `newtonian` is ηU/h, and `law` turns
    /// such a stress into the oil's own. `flash` is β times the surfaces' rise for each Pa of that.
    pub fn new(load: f64, newtonian: f64, flash: f64, law: impl Fn(f64) -> f64) -> Self {
        // X², and β times the surfaces' rise.
        let heats = |softening: f64| {
            let (softened, stress) = (softening * newtonian, law(softening * newtonian));
            let on_surfaces = flash * stress;
            (load * (-on_surfaces).exp() * stress / softened, on_surfaces)
        };
        // An oil that thins heats less than a Newtonian one, which brackets the root.
        let softest = (softening(load).ln() - 1.0).min(-(flash * newtonian).ln());
        let root = find_root_by_residual(softest, 0.0, 1e-9, |log_softening| {
            let (x_squared, on_surfaces) = heats(log_softening.exp());
            log_softening - softening(x_squared).ln() + on_surfaces
        });
        let softening = root.unwrap_or(softest).exp();
        let (x_squared, on_surfaces) = heats(softening);
        Self { softening, rise: x_squared.ln_1p() + on_surfaces }
    }
}

/// τh/ηU of Crook's closed form.
fn softening(x_squared: f64) -> f64 {
    let x = x_squared.sqrt();
    if x > 0.0 { x.asinh() / (x * (1.0 + x_squared).sqrt()) } else { 1.0 }
}
