//! The middle of a contact as a parallel channel, and its linear response to one wave.

use super::AmplitudeReduction;
use crate::base::{apply, choices, output};
use crate::physics::contact::Conditions;
use num_complex::Complex64;
use std::f64::consts::PI;

/// A Q this large acts as an infinite one, and its square is still finite.
const MAX_FLOW_NUMBER: f64 = 1e30;

/// How the oil in the channel yields to a pressure ripple.
#[apply(output!)]
#[derive(Default)]
pub enum Rheology {
    /// The oil is only compressed: Greenwood and Johnson (1992).
    NoFlow,
    /// The oil flows with its viscosity at the channel's pressure: Hooke (1998).
    #[default]
    Newtonian,
    /// The oil flows with a shear stress of at most τ₀: Hooke (2000).
    ShearLimited,
}

choices!(Rheology: "no-flow" => NoFlow, "newtonian" => Newtonian, "shear-limited" => ShearLimited);

/// The response to a ridge pattern Re e^(ikx) of unit height, which narrows the gap.
#[derive(Debug, Clone, Copy)]
pub struct Ripple {
    /// The height that is left.
    pub height: Complex64,
    /// The pressure that it raises, Pa/m.
    pub pressure: Complex64,
}

/// A uniform film under a uniform pressure, in SI. The oil moves towards positive x.
#[derive(Debug, Clone, Copy)]
pub struct Channel {
    /// The smooth film h̄.
    pub film: f64,
    /// E′.
    pub modulus: f64,
    /// 1/B of the oil at the channel's pressure.
    pub compressibility: f64,
    /// The Newtonian shear stress η u_s/h̄; positive where the rough surface is the faster.
    pub shear_stress: f64,
    /// τ₀.
    pub limiting_stress: f64,
}

impl Channel {
    pub(super) fn new(
        conditions: &Conditions,
        film: f64,
        pressure: f64,
        speed_ratio: f64,
        limiting_stress: f64,
    ) -> Self {
        let fluid = &conditions.fluid;
        let thickening = fluid.log_viscosity_ratio(pressure).exp().min(1e100);
        let sliding = 2.0 * (speed_ratio - 1.0) * conditions.speed;
        Self {
            film,
            modulus: conditions.contact.modulus,
            compressibility: fluid.compression(pressure).1,
            shear_stress: fluid.viscosity * thickening * sliding / film,
            limiting_stress,
        }
    }

    /// The pressure amplitude that deflects both surfaces together by a metre.
    pub(crate) fn stiffness(&self, wavelength: f64) -> f64 {
        0.5 * PI * self.modulus / wavelength
    }

    /// Hooke's Ĉ, which is Greenwood's C/A: the oil's compression over the surfaces' deflection.
    pub(crate) fn compression_number(&self, wavelength: f64) -> f64 {
        self.stiffness(wavelength) * self.film * self.compressibility
    }

    /// Hooke's Q, signed as the shear stress. Greenwood prints 12/π² for the Newtonian one, but
    /// the linearised Reynolds equation gives 6/π².
    pub fn flow_number(&self, wavelength: f64, rheology: Rheology) -> f64 {
        let stress = match rheology {
            Rheology::NoFlow => return MAX_FLOW_NUMBER,
            Rheology::Newtonian => self.shear_stress,
            Rheology::ShearLimited => {
                self.shear_stress.clamp(-self.limiting_stress, self.limiting_stress)
            }
        };
        let number = 6.0 * stress / self.modulus * (wavelength / (PI * self.film)).powi(2);
        number.clamp(-MAX_FLOW_NUMBER, MAX_FLOW_NUMBER)
    }

    /// The particular integral, which travels with the rough surface.
    pub fn steady(&self, wavelength: f64, rheology: Rheology) -> Ripple {
        let flow = Complex64::new(0.0, self.flow_number(wavelength, rheology));
        let compression = self.compression_number(wavelength);
        let divisor = 1.0 - flow * (1.0 + compression);
        Ripple {
            height: (1.0 - flow * compression) / divisor,
            pressure: -flow / divisor * self.stiffness(wavelength),
        }
    }

    /// The particular integral, and the complementary wave that the inlet sends along with the oil.
    pub(super) fn parts(
        &self,
        wavelength: f64,
        rheology: Rheology,
        reduction: &AmplitudeReduction,
    ) -> [Ripple; 2] {
        let steady = self.steady(wavelength, rheology);
        let [fit, rolling] = [*reduction, reduction.moving_at(1.0)]
            .map(|reduction| reduction.ratio(wavelength, f64::INFINITY));
        // In pure rolling the fit is the sum of both parts, so the steady one is taken off. A
        // stationary surface pumps nothing, so that correction fades as the fit does.
        let height = fit - (fit / rolling).min(1.0) * steady.height;
        let stiffness = self.stiffness(wavelength) * reduction.speed_ratio().abs();
        [steady, Ripple { height, pressure: -height * stiffness }]
    }
}
