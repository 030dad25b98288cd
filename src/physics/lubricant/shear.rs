//! How an oil gives way under shear. Every law here has the form ηγ̇ = F(τ), so the stress depends
//! on viscosity and shear rate only through their product, the Newtonian stress.

use super::ShearConstants;
use crate::base::numerics::ramp::soft_ramp;
use crate::base::numerics::roots::find_root;
use crate::base::{apply, choices, output};
use std::f64::consts::LN_2;

/// The greatest ln(ηγ̇/τ) that is searched for. Its exponential is still finite.
const MOST_THINNING: f64 = 600.0;

/// The viscous part of an oil's response to shear.
#[apply(output!)]
pub enum ShearLaw {
    /// ηγ̇ = τ.
    Newtonian,
    /// ηγ̇ = τ₀ sinh(τ/τ₀).
    Eyring,
    /// Carreau's law, with the relaxation time η/G.
    Carreau,
    /// ηγ̇ = τ [1 + (τ/G)ᵃ]^((1/n − 1)/a), as in Habchi et al. (2010).
    Habchi,
    /// ηγ̇ = −τ_L ln(1 − τ/τ_L).
    BairWiner,
    /// ηγ̇ = τ [1 − (τ/τ_L)ⁿ]^(−1/n).
    ElsharkawyHamrock,
}

choices!(ShearLaw:
    "newtonian" => Newtonian, "eyring" => Eyring, "carreau" => Carreau, "habchi" => Habchi,
    "bair-winer" => BairWiner, "elsharkawy-hamrock" => ElsharkawyHamrock,
);

impl ShearLaw {
    /// Every law, with its id.
    pub const ALL: [(&str, Self); 6] = *Self::CHOICES;

    /// Whether the stress levels off at the limiting stress.
    pub(crate) fn is_limited(self) -> bool {
        matches!(self, Self::BairWiner | Self::ElsharkawyHamrock)
    }

    /// The stress at a pressure where a Newtonian oil would carry `newtonian` = ηγ̇, all in Pa.
    /// It never exceeds that stress, and never falls as it rises.
    pub(crate) fn stress(self, constants: &ShearConstants, newtonian: f64, pressure: f64) -> f64 {
        let limit = constants.limiting_stress.at(pressure);
        match self {
            Self::Newtonian => newtonian,
            Self::Eyring => eyring_stress(constants.eyring_stress, newtonian.ln(), 1.0),
            Self::Carreau => {
                let (law, plateau) = (constants.carreau, constants.carreau_plateau);
                let (bend, _) = soft_ramp((newtonian / law.stress).ln(), law.a);
                newtonian * (plateau + (1.0 - plateau) * ((law.n - 1.0) * bend).exp())
            }
            Self::Habchi => {
                let law = constants.habchi;
                law.stress * invert_habchi((newtonian / law.stress).ln(), law.a, law.n).exp()
            }
            Self::BairWiner => -limit * (-newtonian / limit).exp_m1(),
            Self::ElsharkawyHamrock => {
                let (bend, _) = soft_ramp((newtonian / limit).ln(), constants.limit_exponent);
                newtonian * (-bend).exp()
            }
        }
    }

    /// ln(ηγ̇/τ): how much more fluid the oil is at a stress above 0. For laws with no limit.
    pub(crate) fn log_thinning(self, constants: &ShearConstants, stress: f64) -> f64 {
        match self {
            Self::Eyring => {
                let t = stress / constants.eyring_stress;
                t + (-(-2.0 * t).exp_m1() / (2.0 * t)).ln()
            }
            Self::Habchi => {
                let law = constants.habchi;
                (1.0 / law.n - 1.0) * soft_ramp((stress / law.stress).ln(), law.a).0
            }
            Self::Carreau => find_root(-1.0, MOST_THINNING, 1e-9, |log_thinning| {
                (self.stress(constants, stress * log_thinning.exp(), 0.0) / stress).ln()
            })
            .unwrap_or(MOST_THINNING),
            Self::Newtonian | Self::BairWiner | Self::ElsharkawyHamrock => 0.0,
        }
    }
}

/// τ₀ asinh(ηγ̇/τ₀), from ln η, so that it stays finite where η would not. SI units; γ̇ ≥ 0.
pub(crate) fn eyring_stress(threshold: f64, log_viscosity: f64, shear_rate: f64) -> f64 {
    let log_ratio = log_viscosity + (shear_rate / threshold).ln();
    // From here on, asinh x and ln 2x agree to the last bit.
    threshold * if log_ratio > 20.0 { log_ratio + LN_2 } else { log_ratio.exp().asinh() }
}

/// ln(τ/G) from ln(ηγ̇/G). The law is convex in these, so Newton's method descends to the root
/// from the lower of its two asymptotes.
fn invert_habchi(target: f64, a: f64, n: f64) -> f64 {
    let thinning = 1.0 / n - 1.0;
    let mut x = target.min(n * target);
    for _ in 0..50 {
        let (bend, slope) = soft_ramp(x, a);
        let step = (x + thinning * bend - target) / (1.0 + thinning * slope);
        x -= step;
        if step < 1e-7 {
            break;
        }
    }
    x
}
