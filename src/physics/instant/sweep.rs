//! Every formula against one input.

use crate::base::numerics::spacing;
use crate::base::{Declared, Result, Samples, apply, choices, input, output};
use crate::physics::contact::{Conditions, Contact};
use crate::physics::film::{MODELS, Model};
use crate::physics::real_oil::{Effects, RealOil};

/// The input to vary.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SweepVariable {
    /// The mean speed, at the same slide-roll ratio.
    Speed,
    /// The load.
    Load,
    /// The viscosity, as it was given.
    Viscosity,
}

choices!(SweepVariable: "speed" => Speed, "load" => Load, "viscosity" => Viscosity);

/// What to vary, and how far.
#[apply(input!)]
#[input(usual(variable: SweepVariable))]
#[derive(Debug, Clone, Copy)]
pub struct SweepOptions {
    /// The input to vary.
    pub variable: SweepVariable,
    /// It runs from its present value over this factor to that value times this factor.
    #[input(PLAIN in 1.01..=10000, default = 10.0)]
    pub span: f64,
    /// How many points.
    #[input(PLAIN in 2..=1000, default = 41)]
    pub points: usize,
    /// The effects in the last curve.
    #[input(flatten, default = RealOil::default())]
    pub oil: RealOil,
}

impl Default for SweepOptions {
    fn default() -> Self {
        Self::usual(SweepVariable::Speed)
    }
}

/// Films against one input, in SI.
#[apply(output!)]
pub struct Sweep {
    /// The values of the input, in equal ratios.
    pub x: Samples,
    /// The swept quantity's value in the contact itself.
    pub present: f64,
    /// One curve for each model, and last the real film, whose id is `recommended`.
    pub curves: Vec<SweepCurve>,
}

/// One model's films. NaN marks a point where it has none.
#[apply(output!)]
pub struct SweepCurve {
    /// The model's id.
    pub id: &'static str,
    /// The central films.
    pub central: Samples,
    /// The minimum films.
    pub minimum: Samples,
}

/// The film by every formula as speed, load or viscosity varies about its present value.
pub fn film_sweep(contact: &Contact, options: &SweepOptions) -> Result<Sweep> {
    let base = Conditions::new(contact)?;
    options.check_limits()?;
    Effects::new(&base, &options.oil)?;
    base.check_moving()?;
    let present = match options.variable {
        SweepVariable::Speed => base.speed,
        SweepVariable::Load => contact.load,
        SweepVariable::Viscosity => contact.lubricant.viscosity,
    };
    let SweepOptions { span, points, .. } = *options;
    let x: Samples = spacing::logarithmic(present / span, present * span, points).collect();
    // An oil too thin for its pressure law is a gap in the curves, not an error in the input.
    let varied = |&value: &f64| match options.variable {
        SweepVariable::Speed => Some(base.running_at(contact.load, value)),
        SweepVariable::Load => Some(base.running_at(value, base.speed)),
        SweepVariable::Viscosity => {
            let mut other = *contact;
            other.lubricant.viscosity = value;
            Conditions::new(&other).ok()
        }
    };
    let points: Vec<Option<Conditions>> = x.iter().map(varied).collect();

    let curve = |id, films: &dyn Fn(&Conditions) -> [Option<f64>; 2]| {
        let films: Vec<_> = points.iter().map(|p| p.as_ref().map_or([None; 2], films)).collect();
        let column = |i: usize| films.iter().map(|film| film[i].unwrap_or(f64::NAN)).collect();
        SweepCurve { id, central: column(0), minimum: column(1) }
    };
    let of_model = |model: &&Model| {
        curve(model.id, &|point| {
            let estimate = model.estimate(point);
            [estimate.central, estimate.minimum]
        })
    };
    let mut curves: Vec<_> = MODELS.iter().filter(|m| m.is_for(&base)).map(of_model).collect();
    curves.push(curve("recommended", &|point| {
        let real =
            Effects::new(point, &options.oil).ok().map(|effects| effects.estimate(point).real);
        [real.map(|films| films.central), real.map(|films| films.minimum)]
    }));
    Ok(Sweep { x, present, curves })
}
