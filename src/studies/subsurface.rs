//! The stress below the surface, under Hertz's pressure or a solved one.

use crate::base::Severity::Info;
use crate::base::units::measure::FEATURE_SIZE;
use crate::base::{Declared, Error, Note, Noted, Result, apply, choices, custom_input, input};
use crate::physics::contact::{Conditions, Contact};
use crate::physics::real_oil::RealOil;
use crate::physics::stress::{Footprint, Subsurface, subsurface};
use crate::solver::{Field, simulate};

/// Below this share of its peak, a solved pressure is left out.
const NEGLIGIBLE: f64 = 1e-3;

/// What presses on the body.
#[derive(Debug, Clone, Default)]
pub enum Pressure {
    /// That of the dry contact.
    #[default]
    Hertz,
    /// The pressure that [`simulate`] finds.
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
    /// For a field: how far across the motion the plane of the stresses lies, m. Unless the field
    /// is mirrored about it, the shear stresses across that plane are left out.
    #[input(FEATURE_SIZE, default = 0.0)]
    pub y: f64,
    /// For a field with a fine ripple: the cells to sample it in, m. There are at most 2001 along a
    /// line, and 257 × 128 for a point.
    #[input(FEATURE_SIZE > 0, default = None)]
    pub cell: Option<f64>,
    /// The effects in the solver's pressure.
    #[input(flatten, default = RealOil::default())]
    pub oil: RealOil,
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
        Pressure::Field(field) => footprint(field, options)?,
        Pressure::Solver => {
            let reason = "The solver did not converge for this contact. Use Hertz's pressure.";
            let details = simulate(contact, &options.oil.into())?.result.details;
            footprint(&details.ok_or_else(|| Error::conflict("pressure", reason))?.field, options)?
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

fn footprint(field: &Field, options: &StressOptions) -> Result<Footprint> {
    field.check_whole("pressure")?;
    let (Field { x, y, pressure, .. }, nx) = (field, field.x.len());
    let least = NEGLIGIBLE * pressure.iter().copied().fold(0.0, f64::max);
    let loaded = (0..pressure.len()).filter(|n| pressure[*n] > least);
    let [first, last, lowest, outermost] = loaded
        .map(|n| [n % nx, n % nx, n / nx, n / nx])
        .reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1]), a[2].min(b[2]), a[3].max(b[3])])
        .ok_or_else(|| Error::out_of_range("pressure", "The field has no pressure."))?;
    let along = [x[first.saturating_sub(1)], x[(last + 1).min(nx - 1)]];
    let sides = [y[lowest.saturating_sub(1)], y[(outermost + 1).min(y.len() - 1)]];
    let plane = match y.len() {
        1 => 0.0,
        count => FEATURE_SIZE.within("y", options.y, y[0], y[count - 1])?,
    };
    let half_width = (y.len() > 1).then(|| (plane - sides[0]).max(sides[1] - plane));
    // The stresses in a plane are those of the pressure's part that is even about it.
    let even = |x: f64, off: f64| {
        let inside = [plane - off, plane + off].map(|at| {
            if half_width.is_none() || (sides[0]..=sides[1]).contains(&at) {
                field.sample(pressure, x, at)
            } else {
                0.0
            }
        });
        0.5 * (inside[0] + inside[1])
    };
    Ok(Footprint::new(along, half_width, options.cell, even))
}
