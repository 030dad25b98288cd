//! Flash temperatures: how far sliding warms the surfaces of a contact as they pass.

use super::{Conditions, Solid};

/// The mean rise of a fast surface under a band of heat q that is 2a wide, over q √(2a/u)/B: Jaeger's.
const MEAN_RISE: f64 = 0.752;

impl Conditions {
    /// The surfaces' mean rise for each W/m² that the film gives them, in K·m²/W. A slow body
    /// conducts it away over the contact's width instead.
    pub(crate) fn surface_resistance(&self, solids: [Solid; 2]) -> f64 {
        let conductance = |solid: Solid, speed: f64| {
            let passing =
                solid.effusivity() * (0.5 * speed.abs() / self.hertz.a).sqrt() / MEAN_RISE;
            passing.hypot(solid.conductivity / self.hertz.a)
        };
        1.0 / (conductance(solids[0], self.contact.u1) + conductance(solids[1], self.contact.u2))
    }

    /// Blok's highest rise, in K: 1.11 μ w |u₁ − u₂| / ((B₁√u₁ + B₂√u₂) √(2a)), with B = √(kρc).
    ///
    /// It is for surfaces that pass faster than heat spreads in them, and for a line contact.
    pub(crate) fn flash_temperature(&self, friction: f64, solids: [Solid; 2]) -> f64 {
        let heat = friction * self.contact.load / (2.0 * self.hertz.b) * self.sliding_speed();
        let taken = |solid: Solid, speed: f64| {
            solid.conductivity * (2.0 * self.hertz.a * speed.abs() / solid.diffusivity()).sqrt()
        };
        if heat == 0.0 {
            return 0.0;
        }
        1.11 * heat / (taken(solids[0], self.contact.u1) + taken(solids[1], self.contact.u2))
    }
}
