//! Hertz's dry elastic contact, with exact elliptic integrals.

use super::{Conditions, Contact, Geometry};
use crate::base::numerics::elliptic::Elliptic;
use crate::base::{Result, apply, output};
use std::f64::consts::PI;

/// The size and pressure of the dry contact, in SI.
#[apply(output!)]
#[derive(Copy)]
pub struct Hertz {
    /// The half-width along the motion.
    pub a: f64,
    /// The half-width across the motion; half the length of a line.
    pub b: f64,
    /// k = b/a. A line has none.
    pub ellipticity: Option<f64>,
    /// The pressure at the centre.
    pub max_pressure: f64,
    /// The load over the area.
    pub mean_pressure: f64,
    /// The area of contact.
    pub area: f64,
    /// How far the bodies move together. For a line it depends on their whole shape.
    pub approach: Option<f64>,
    /// The reduced radius along the motion.
    pub rx: f64,
    /// The reduced radius across the motion. A line has none.
    pub ry: Option<f64>,
    /// The reduced modulus E′.
    pub modulus: f64,
}

/// The Hertz solution of a contact.
pub fn hertz(contact: &Contact) -> Result<Hertz> {
    Ok(Conditions::new(contact)?.hertz)
}

impl Hertz {
    pub(crate) fn new(geometry: Geometry, modulus: f64, load: f64) -> Self {
        match geometry {
            Geometry::Line { rx, length } => Self::line(rx, length, modulus, load),
            Geometry::Point { rx, ry } => Self::point(rx, ry, modulus, load),
        }
    }

    /// The same bodies under `factor` times the load, without solving for the ellipse again.
    pub(super) fn scaled(&self, factor: f64) -> Self {
        let (along, across) = match self.ry {
            Some(_) => (factor.cbrt(), factor.cbrt()),
            None => (factor.sqrt(), 1.0),
        };
        Self {
            a: self.a * along,
            b: self.b * across,
            max_pressure: self.max_pressure * along,
            mean_pressure: self.mean_pressure * along,
            area: self.area * along * across,
            approach: self.approach.map(|approach| approach * along * along),
            ..*self
        }
    }

    fn line(rx: f64, length: f64, modulus: f64, load: f64) -> Self {
        let a = (8.0 * load * rx / (PI * length * modulus)).sqrt();
        let area = 2.0 * a * length;
        Self {
            a,
            b: 0.5 * length,
            ellipticity: None,
            max_pressure: 4.0 / PI * load / area,
            mean_pressure: load / area,
            area,
            approach: None,
            rx,
            ry: None,
            modulus,
        }
    }

    fn point(rx: f64, ry: f64, modulus: f64, load: f64) -> Self {
        let elongation = elongation(rx.max(ry) / rx.min(ry));
        let second_kind = Elliptic::new(1.0 / elongation).e;
        let radius = rx * ry / (rx + ry);
        let short = (6.0 * second_kind * load * radius / (PI * elongation * modulus)).cbrt();
        let long = elongation * short;
        let (a, b) = if ry >= rx { (short, long) } else { (long, short) };
        let area = PI * a * b;
        Self {
            a,
            b,
            ellipticity: Some(b / a),
            max_pressure: 1.5 * load / area,
            mean_pressure: load / area,
            area,
            approach: Some(0.5 * (a * a / rx + b * b / ry)),
            rx,
            ry: Some(ry),
            modulus,
        }
    }
}

/// The ratio κ ≥ 1 of the ellipse's axes, from the ratio of the radii, which is κ² B/D.
fn elongation(radius_ratio: f64) -> f64 {
    let mut elongation = radius_ratio.powf(0.64);
    // Each step cuts the error to a quarter or less.
    for _ in 0..30 {
        let integrals = Elliptic::new(1.0 / elongation);
        let next = (radius_ratio * integrals.d / integrals.b).sqrt();
        if (std::mem::replace(&mut elongation, next) - next).abs() <= 1e-15 * next {
            break;
        }
    }
    elongation
}
