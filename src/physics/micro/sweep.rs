//! The film of every shape against one input.

use super::summit::Inflow;
use super::{Asperity, AsperityShape};
use crate::base::numerics::spacing::{linear, logarithmic};
use crate::base::{Error, ErrorCode, Result, Samples, apply, custom_input, output};

/// The input to vary.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum AsperityVariable {
    /// Two decades each way; from 1 mm/s to 10 m/s if it is zero.
    SlidingSpeed,
    /// From zero to past its value, and to 0.5 GPa at least.
    SurroundingPressure,
    /// From zero to past its value and the surrounding film.
    Amplitude,
    /// A decade each way.
    Radius,
    /// A decade each way.
    Slope,
}

custom_input!(
    AsperityVariable,
    "{ variable: 'slidingSpeed' | 'surroundingPressure' | 'amplitude' | 'radius' | 'slope' }",
    |input| input.record(&["variable"])?.require("variable")?.choice(&[
        ("slidingSpeed", Self::SlidingSpeed),
        ("surroundingPressure", Self::SurroundingPressure),
        ("amplitude", Self::Amplitude),
        ("radius", Self::Radius),
        ("slope", Self::Slope),
    ])
);

/// Films against one input, in SI.
#[apply(output!)]
pub struct AsperitySweep {
    /// The values of the input.
    pub x: Samples,
    /// The swept quantity's value in the asperity itself.
    pub present: f64,
    /// Whether `x` rises in equal ratios, rather than equal steps.
    pub logarithmic: bool,
    /// The round shapes if a radius was given, and the sharp ones if a slope was.
    pub curves: Vec<AsperityCurve>,
}

/// One shape's films.
#[apply(output!)]
pub struct AsperityCurve {
    /// The shape.
    pub shape: AsperityShape,
    /// The films under that shape. NaN marks a flooded one that is past the range of numbers.
    pub film: Samples,
}

const POINTS: usize = 61;

/// The film under each shape as one input varies.
pub fn asperity_sweep(asperity: &Asperity, variable: AsperityVariable) -> Result<AsperitySweep> {
    use AsperityVariable::*;
    let (_, fluid) = asperity.checked()?;
    let needed = |value: Option<f64>, field| {
        value.ok_or_else(|| Error::new(ErrorCode::Missing, field, "It is required, to be varied."))
    };
    let present = match variable {
        SlidingSpeed => asperity.sliding_speed,
        SurroundingPressure => asperity.surrounding_pressure,
        Amplitude => asperity.amplitude,
        Radius => needed(asperity.radius, "radius")?,
        Slope => needed(asperity.slope, "slope")?,
    };
    let x: Samples = match variable {
        SlidingSpeed if present == 0.0 => logarithmic(1e-3, 10.0, POINTS).collect(),
        SlidingSpeed => logarithmic(0.01 * present, 100.0 * present, POINTS).collect(),
        SurroundingPressure => linear(0.0, (1.5 * present).max(0.5e9), POINTS).collect(),
        Amplitude => linear(0.0, 3.0 * present.max(asperity.surrounding_film), POINTS).collect(),
        Radius | Slope => logarithmic(0.1 * present, 10.0 * present, POINTS).collect(),
    };
    // α* is an integral, so it is taken again only when the pressure changes.
    let inflow = asperity.inflow(&fluid);
    let case = |&value: &f64| match variable {
        SlidingSpeed => (*asperity, Inflow { sliding_speed: value, ..inflow }),
        SurroundingPressure => {
            (*asperity, Inflow::new(&fluid, inflow.film, value, inflow.sliding_speed))
        }
        Amplitude => (Asperity { amplitude: value, ..*asperity }, inflow),
        Radius => (Asperity { radius: Some(value), ..*asperity }, inflow),
        Slope => (Asperity { slope: Some(value), ..*asperity }, inflow),
    };
    let cases: Vec<_> = x.iter().map(case).collect();
    let curve = |shape| {
        let films = cases.iter().map(|(case, inflow)| {
            let film = case.summit(shape)?.lift(inflow, case.starved).film;
            Some(if film.is_finite() { film } else { f64::NAN })
        });
        Some(AsperityCurve { shape, film: films.collect::<Option<_>>()? })
    };
    let curves = AsperityShape::ALL.into_iter().filter_map(curve).collect();
    let logarithmic = !matches!(variable, SurroundingPressure | Amplitude);
    Ok(AsperitySweep { x, present, logarithmic, curves })
}
