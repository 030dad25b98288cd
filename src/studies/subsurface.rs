//! The stress below the surface, under Hertz's pressure or a solved one.

use crate::base::error::{Error, Result};
use crate::base::input::{Declared, apply, choices, custom_input, input};
use crate::base::note::Severity::Info;
use crate::base::note::{Note, Noted};
use crate::physics::contact::{Conditions, Contact};
use crate::physics::stress::{Footprint, Subsurface, subsurface};
use crate::solver::{Field, SolveOptions, solve};

/// Below this share of its peak, a solved pressure is left out.
const NEGLIGIBLE: f64 = 1e-3;

/// What presses on the body.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub enum Pressure {
    /// That of the dry contact.
    #[default]
    Hertz,
    /// That of [`solve`].
    Solver,
    /// The `details.field` of a solution or a simulation.
    Field(Field),
}

#[derive(Clone, Copy)]
enum Named {
    Hertz,
    Solver,
}

choices!(Named: "hertz" => Hertz, "solver" => Solver);
custom_input!(Pressure, "'hertz' | 'solver' | Field", |input| Ok(match input.text() {
    Ok(_) => match Named::from_input(input)? {
        Named::Hertz => Pressure::Hertz,
        Named::Solver => Pressure::Solver,
    },
    Err(_) => Pressure::Field(Field::from_input(input)?),
}));

/// The body, and what acts on it.
#[apply(input!)]
#[input(usual())]
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct StressOptions {
    /// The body's Poisson's ratio.
    #[input(NUMBER in 0..=0.5, default = 0.3)]
    pub poisson: f64,
    /// The traction over the pressure. It is positive on the slower body, which is dragged along.
    #[input(NUMBER in -1.0..=1.0, default = 0.0)]
    pub friction: f64,
    /// Hertz's by default.
    #[input(default = Pressure::Hertz)]
    pub pressure: Pressure,
}

impl Default for StressOptions {
    fn default() -> Self {
        Self::usual()
    }
}

/// The greatest shear, von Mises and orthogonal shear stress below the centre line, and their map.
///
/// ```
/// use oilfilm::{Contact, Geometry, Lubricant, hertz, subsurface_stress};
/// let ball = Contact {
///     geometry: Geometry::Point { rx: 0.0127, ry: 0.0127 },
///     modulus: 231e9, load: 50.0, u1: 1.0, u2: 1.0,
///     lubricant: Lubricant::new(0.04, 20e-9), roughness: None,
/// };
/// let peak = subsurface_stress(&ball, &Default::default())?.max_shear;
/// assert!((peak.value / hertz(&ball)?.max_pressure - 0.31).abs() < 0.001);
/// # Ok::<(), oilfilm::Error>(())
/// ```
pub fn subsurface_stress(contact: &Contact, options: &StressOptions) -> Result<Noted<Subsurface>> {
    let conditions = Conditions::new(contact)?;
    options.check_limits()?;
    let footprint = match &options.pressure {
        Pressure::Hertz => Footprint::hertz(&conditions.hertz),
        Pressure::Field(field) => footprint(field)?,
        Pressure::Solver => {
            let reason = "The solver did not converge for this contact. Use Hertz's pressure.";
            let details = solve(contact, &SolveOptions::default())?.details;
            footprint(&details.ok_or_else(|| Error::conflict("pressure", reason))?.field)?
        }
    };
    let notes = Note::among(&[(
        !matches!(options.pressure, Pressure::Hertz),
        Info,
        "spike-smoothed",
        "Just below a pressure spike the stress depends on the grid, and the real one is higher.",
    )]);
    Ok(subsurface(&footprint, options.poisson, options.friction, notes))
}

fn footprint(field: &Field) -> Result<Footprint> {
    field.check_whole("pressure")?;
    let (Field { x, y, pressure, .. }, nx) = (field, field.x.len());
    let least = NEGLIGIBLE * pressure.iter().copied().fold(0.0, f64::max);
    let loaded = (0..pressure.len()).filter(|n| pressure[*n] > least);
    let [first, last, outermost] = loaded
        .map(|n| [n % nx, n % nx, n / nx])
        .reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1]), a[2].max(b[2])])
        .ok_or_else(|| Error::out_of_range("pressure", "The field has no pressure."))?;
    let along = [x[first.saturating_sub(1)], x[(last + 1).min(nx - 1)]];
    let half_width = (y.len() > 1).then(|| y[(outermost + 1).min(y.len() - 1)]);
    if half_width.is_some_and(|width| width <= 0.0) {
        return Err(Error::out_of_range("pressure", "The field is not mirrored about y = 0."));
    }
    Ok(Footprint::new(along, half_width, |x, y| field.sample(pressure, x, y)))
}
