//! Two real bodies, reduced to one equivalent body on a rigid flat.

use super::{Geometry, Material, Solid};
use crate::base::input::{Input, Record};
use crate::base::units::measure::{MODULUS, NUMBER, SIZE};
use crate::base::{Error, Result, apply, input};

/// One of the two bodies. A concave radius is negative; `None` is flat.
#[apply(input!)]
#[input(with(radii: Radii, material: BodyMaterial))]
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Body {
    /// The radius along the motion, m.
    #[input(from = radii.both()[0])]
    pub rx: Option<f64>,
    /// The radius across the motion, m.
    #[input(from = radii.both()[1])]
    pub ry: Option<f64>,
    /// Young's modulus, Pa.
    #[input(from = material.flat().modulus)]
    pub modulus: f64,
    /// Poisson's ratio.
    #[input(from = material.flat().poisson)]
    pub poisson: f64,
}

#[apply(input!)]
enum Radii {
    Equal {
        /// Both ways. In place of a radius, "flat" is the same as leaving it out.
        #[input(SIZE, read = radius_or_flat)]
        radius: Option<f64>,
    },
    #[input(else = "Give either radius, or rx and ry.")]
    Apart {
        #[input(SIZE, read = radius_or_flat)]
        rx: Option<f64>,
        #[input(SIZE, read = radius_or_flat)]
        ry: Option<f64>,
    },
}

impl Radii {
    fn both(&self) -> [Option<f64>; 2] {
        match *self {
            Self::Equal { radius } => [radius; 2],
            Self::Apart { rx, ry } => [rx, ry],
        }
    }
}

fn radius_or_flat(input: &Input, _: &Record) -> Result<Option<f64>> {
    input.position_among(&["flat"]).is_err().then(|| input.quantity(&SIZE)).transpose()
}

#[apply(input!)]
pub(crate) enum BodyMaterial {
    Named {
        material: &'static Material,
    },
    #[input(else = "Give either material, or modulus and poisson.")]
    Constants {
        #[input(MODULUS)]
        modulus: f64,
        #[input(NUMBER)]
        poisson: f64,
    },
}

impl BodyMaterial {
    /// A flat body of it.
    pub fn flat(&self) -> Body {
        let (Self::Named { material: &Material { modulus, poisson, .. } }
        | Self::Constants { modulus, poisson }) = *self;
        Body { rx: None, ry: None, modulus, poisson }
    }

    /// How it takes heat: as steel, unless it has a name.
    pub fn solid(&self) -> Solid {
        match self {
            Self::Named { material } => material.solid,
            Self::Constants { .. } => Solid::STEEL,
        }
    }
}

/// E′, from 2/E′ = (1 − ν₁²)/E₁ + (1 − ν₂²)/E₂: twice the E* of contact mechanics.
pub fn reduced_modulus(bodies: &[Body; 2]) -> Result<f64> {
    let mut compliance = 0.0;
    for (index, body) in bodies.iter().enumerate() {
        let modulus = MODULUS.positive(&format!("bodies[{index}].modulus"), body.modulus)?;
        let poisson = NUMBER.within(&format!("bodies[{index}].poisson"), body.poisson, 0.0, 0.5)?;
        compliance += (1.0 - poisson * poisson) / modulus;
    }
    Ok(2.0 / compliance)
}

impl Geometry {
    /// The point contact of two bodies whose principal directions are aligned.
    pub fn point_between(bodies: &[Body; 2]) -> Result<Self> {
        Ok(Self::Point {
            rx: reduced_radius("rx", bodies.map(|body| body.rx))?,
            ry: reduced_radius("ry", bodies.map(|body| body.ry))?,
        })
    }

    /// The line contact of two parallel cylinders. Their radii across the motion play no part.
    pub fn line_between(bodies: &[Body; 2], length: f64) -> Result<Self> {
        Ok(Self::Line { rx: reduced_radius("rx", bodies.map(|body| body.rx))?, length })
    }
}

fn reduced_radius(key: &str, radii: [Option<f64>; 2]) -> Result<f64> {
    let field = |index: usize| format!("bodies[{index}].{key}");
    let mut curvature = 0.0;
    for (index, radius) in radii.into_iter().enumerate() {
        match radius {
            Some(0.0) => return Err(Error::out_of_range(&field(index), ZERO_RADIUS)),
            Some(radius) => curvature += 1.0 / SIZE.signed(&field(index), radius)?,
            None => {}
        }
    }
    if SIZE.positive(key, 1.0 / curvature).is_ok() {
        return Ok(1.0 / curvature);
    }
    let direction = if key == "rx" { "along" } else { "across" };
    Err(match radii.iter().position(|radius| radius.is_some_and(|r| r < 0.0)) {
        Some(concave) => Error::conflict(
            &field(concave),
            format!(
                "A concave radius must be larger than the other body's convex one, {direction} the motion."
            ),
        ),
        None if key == "rx" => {
            Error::conflict(&field(0), "At least one body must be curved along the motion.")
        }
        None => Error::conflict(
            &field(0),
            "Both bodies are straight across the motion: that is a line contact.",
        ),
    })
}

const ZERO_RADIUS: &str = "A radius cannot be zero. For a flat surface, choose “flat”.";
