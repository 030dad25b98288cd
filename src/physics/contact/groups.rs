//! The dimensionless groups of EHL.

use super::{Geometry, Hertz};
use crate::physics::lubricant::Fluid;

/// The three usual sets of groups, with u the mean speed.
#[derive(Debug, Clone, Copy)]
pub struct Groups {
    /// Dowson's speed group U = η₀u / (E′Rx).
    pub u: f64,
    /// Dowson's material group G = αE′.
    pub g: f64,
    /// Dowson's load group W = F / (E′Rx²), or w / (E′Rx) for a line.
    pub w: f64,
    /// Moes' load number M = W (2U)^−3/4, or W (2U)^−1/2 for a line. Infinite at rest.
    pub m: f64,
    /// Moes' material number L = G (2U)^1/4.
    pub l: f64,
    /// Greenwood's pressure number P = α p_H.
    pub p: f64,
    /// Greenwood's speed number S = G U^1/4.
    pub s: f64,
    /// Rx √(2U), m: a film over this is Moes' H_M.
    pub moes_scale: f64,
    /// (αη₀u)^2/3 Rx^1/3, m: a film over this is Kapitza's H_K.
    pub kapitza_scale: f64,
}

impl Groups {
    pub(super) fn new(
        geometry: Geometry,
        hertz: &Hertz,
        fluid: &Fluid,
        load: f64,
        speed: f64,
    ) -> Self {
        let Hertz { rx, modulus, .. } = *hertz;
        let u = fluid.viscosity * speed / (modulus * rx);
        let g = fluid.alpha * modulus;
        let root = (2.0 * u).sqrt();
        let (w, divisor) = match geometry {
            Geometry::Point { .. } => (load / (modulus * rx * rx), root * root.sqrt()),
            Geometry::Line { length, .. } => (load / (length * modulus * rx), root),
        };
        Self {
            u,
            g,
            w,
            m: w / divisor,
            l: g * root.sqrt(),
            p: fluid.alpha * hertz.max_pressure,
            s: g * u.sqrt().sqrt(),
            moes_scale: rx * root,
            kapitza_scale: rx * (g * u).cbrt().powi(2),
        }
    }
}
