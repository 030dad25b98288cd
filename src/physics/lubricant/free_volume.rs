//! Tait's volume v = 1 − ln(1 + p(1 + K′)/K₀)/(1 + K′), and on it Doolittle's viscosity
//! ln(η/η₀) = B R₀ (1/(v − R₀) − 1/(1 − R₀)).

/// The constants, in SI.
#[derive(Debug, Clone, Copy)]
pub(super) struct FreeVolume {
    pub bulk_modulus: f64,
    pub bulk_modulus_slope: f64,
    pub b: f64,
    /// R₀: the share of the volume that the molecules take up.
    pub occupied: f64,
}

/// The free volume runs out at a few GPa. From here, in Pa, the viscosity goes on along its tangent.
const LIQUID_LIMIT: f64 = 3e9;
/// Far past any contact, and before the volume vanishes.
const VOLUME_LIMIT: f64 = 1e11;

impl FreeVolume {
    /// v and dv/dp.
    pub fn volume(&self, pressure: f64) -> (f64, f64) {
        let stiffening = 1.0 + self.bulk_modulus_slope;
        let growth = stiffening * pressure.min(VOLUME_LIMIT) / self.bulk_modulus;
        (1.0 - growth.ln_1p() / stiffening, -1.0 / (self.bulk_modulus * (1.0 + growth)))
    }

    /// ln(η/η₀) and its slope.
    pub fn log_viscosity(&self, pressure: f64) -> (f64, f64) {
        let within = pressure.min(LIQUID_LIMIT);
        let (volume, shrinking) = self.volume(within);
        let (free, scale) = (volume - self.occupied, self.b * self.occupied);
        let slope = -scale * shrinking / (free * free);
        (scale * (1.0 / free - 1.0 / (1.0 - self.occupied)) + slope * (pressure - within), slope)
    }
}
