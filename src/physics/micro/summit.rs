//! A peak, the oil that meets it, and its dry contact: plain numbers, cheap enough for every
//! summit of a surface. [`Summit::lift`] gives its film, and [`Summit::local_groups`] its regime.

use crate::base::{apply, choices, output};
use crate::physics::lubricant::Fluid;
use std::f64::consts::{FRAC_2_PI, PI};

/// The form of an asperity. Ridges lie across the motion.
#[apply(output!)]
pub enum AsperityShape {
    /// A round ridge.
    Cylinder,
    /// A round peak.
    Sphere,
    /// A sharp ridge.
    Wedge,
    /// A sharp peak.
    Cone,
}

choices!(AsperityShape:
    "cylinder" => Cylinder, "sphere" => Sphere, "wedge" => Wedge, "cone" => Cone,
);

impl AsperityShape {
    /// Every shape.
    pub const ALL: [Self; 4] = [Self::Cylinder, Self::Sphere, Self::Wedge, Self::Cone];

    /// Whether it has a radius, rather than a slope.
    pub(crate) fn is_round(self) -> bool {
        matches!(self, Self::Cylinder | Self::Sphere)
    }

    /// Whether it makes a line contact.
    pub(crate) fn is_ridge(self) -> bool {
        matches!(self, Self::Cylinder | Self::Wedge)
    }
}

/// One peak, in SI.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Summit {
    pub shape: AsperityShape,
    /// The radius β of a round tip, or the slope of a sharp one.
    pub size: f64,
    /// A: how far it reaches into the surrounding film.
    pub amplitude: f64,
}

/// The oil that meets a peak, in SI.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Inflow {
    /// h_sm.
    pub film: f64,
    /// ln(η / 1 Pa·s) at the surrounding pressure, where η itself may overflow.
    pub log_viscosity: f64,
    /// α* from the surrounding pressure upward. Times the local η, it is Sloetjes' η₀α*.
    pub alpha: f64,
    pub sliding_speed: f64,
}

impl Inflow {
    pub fn new(fluid: &Fluid, film: f64, pressure: f64, sliding_speed: f64) -> Self {
        let log_viscosity = fluid.viscosity.ln() + fluid.log_viscosity_ratio(pressure);
        Self { film, log_viscosity, alpha: fluid.alpha_star_from(pressure), sliding_speed }
    }
}

/// The elastic contact of a flattened tip. Pressures are above the surrounding one.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct TipContact {
    pub half_width: f64,
    /// N, or N/m for a ridge.
    pub load: f64,
    pub mean_pressure: f64,
    /// The mean for a sharp tip, whose peak is unbounded.
    pub max_pressure: f64,
}

impl Summit {
    /// Eqs. 3.15–3.16, 3.84–3.86, 4.3–4.4 and 4.24. A ridge flattens like the peak of its section.
    pub fn contact(&self, flattening: f64, modulus: f64) -> TipContact {
        if flattening == 0.0 {
            return TipContact::default();
        }
        let a = if self.shape.is_round() {
            (flattening * self.size).sqrt()
        } else {
            FRAC_2_PI * flattening / self.size
        };
        let (load, peak_over_mean) = match self.shape {
            AsperityShape::Cylinder => (PI / 8.0 * modulus * flattening, 4.0 / PI),
            AsperityShape::Sphere => (2.0 / 3.0 * modulus * flattening * a, 1.5),
            AsperityShape::Wedge => (modulus * flattening / PI, 1.0),
            AsperityShape::Cone => (0.5 * modulus * flattening * a, 1.0),
        };
        let mean_pressure = load / a / if self.shape.is_ridge() { 2.0 } else { PI * a };
        let max_pressure = peak_over_mean * mean_pressure;
        TipContact { half_width: a, load, mean_pressure, max_pressure }
    }
}
