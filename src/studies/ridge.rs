//! An asperity's closed form, held against the solver for a ridge that slides in a contact.

use crate::base::Severity::Info;
use crate::base::{
    Declared, Error, ErrorCode, Note, Noted, Notes, Result, Samples, apply, has_notes, input,
    output,
};
use crate::physics::contact::{Conditions, Contact, Shape};
use crate::physics::micro::{Asperity, AsperityFilm, AsperityShape, asperity_film};
use crate::physics::real_oil::RealOil;
use crate::physics::waviness::RoughSurface;
use crate::solver::{CentreLine, Relief, Settings, Size, pass};

const TOLERANCE: f64 = 0.02;
/// A ridge that moves through a point contact would take most of a minute on a finer grid.
const MOST_CELLS: usize = 256;
/// The profile reaches so many half-widths of the ridge to each side.
const VIEW: f64 = 4.0;
/// The solver's notes that are about the ridge. The rest are the contact's own.
const ON_RIDGE: [&str; 4] =
    ["surfaces-touch", "not-converged", "tolerance-missed", "error-unknown"];

/// A ridge across the motion, on the slower surface.
#[apply(input!)]
#[input(usual(shape: AsperityShape, amplitude: f64))]
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Ridge {
    /// The ridge's form. A sphere or a cone stands for the ridge with its section.
    pub shape: AsperityShape,
    /// The ridge's height, m.
    #[input(FILM > 0)]
    pub amplitude: f64,
    /// The radius of a round tip, m.
    #[input(FEATURE_SIZE > 0, default = None)]
    pub radius: Option<f64>,
    /// tan θ of a sharp one's flanks.
    #[input(NUMBER > 0, default = None)]
    pub slope: Option<f64>,
    /// −1 at the inlet's edge of the Hertz contact, 0 at its centre, and 1 at the exit's.
    #[input(NUMBER in -1.0..=1.0, default = 0.0)]
    pub position: f64,
    /// Whether the closed form has only the surrounding film for its oil.
    #[input(default = true)]
    pub starved: bool,
    /// How fast the other surface passes it, m/s: by default as in the contact. The mean speed stays.
    #[input(SPEED >= 0, default = None)]
    pub sliding_speed: Option<f64>,
    /// The effects in the solved contact. The closed form is Newtonian.
    #[input(flatten, default = RealOil::default())]
    pub oil: RealOil,
}

impl Ridge {
    /// At the centre. It still needs its radius or its slope.
    pub fn new(shape: AsperityShape, amplitude: f64) -> Self {
        Self::usual(shape, amplitude)
    }
}

/// A ridge by its closed form and by the solver, in SI.
#[apply(output!)]
pub struct RidgeCheck {
    /// How fast the smooth surface passes the ridge.
    pub sliding_speed: f64,
    /// How fast the ridge moves through the contact. The closed form is for one at rest.
    pub ridge_speed: f64,
    /// The solved contact at the ridge's place, without the ridge; none if it did not converge.
    pub smooth: Option<AtRidge>,
    /// The closed form in those surroundings.
    pub closed_form: Option<AsperityFilm>,
    /// The film under the middle of the tip, and the highest pressure under the ridge; none if the
    /// surfaces touch, or the solver did not converge.
    pub solved: Option<AtRidge>,
    /// The relative, numerical error of that film.
    pub error: Option<f64>,
    /// The solved centre line round the ridge.
    pub along: Option<CentreLine>,
    /// What to know about this answer.
    pub notes: Notes,
}

has_notes!(RidgeCheck);

/// A film and a pressure.
#[apply(output!)]
#[derive(Copy)]
pub struct AtRidge {
    /// The film.
    pub film: f64,
    /// The pressure.
    pub pressure: f64,
}

/// Solves a contact with the ridge on its slower surface, for the moment when that is at its place.
/// The closed form is found for the same ridge and sliding. One too fine for the grid is refused.
pub fn check_ridge(contact: &Contact, ridge: &Ridge) -> Result<Noted<RidgeCheck>> {
    let conditions = Conditions::new(contact)?;
    ridge.check_limits()?;
    let Ridge { amplitude, radius, slope, starved, .. } = *ridge;
    let (shape, key, size, power) = match ridge.shape.is_round() {
        true => (AsperityShape::Cylinder, "radius", radius, 2),
        false => (AsperityShape::Wedge, "slope", slope, 1),
    };
    let size = size.ok_or_else(|| Error::new(ErrorCode::Missing, key, "This shape needs it."))?;
    let reach = if power == 2 { (2.0 * size * amplitude).sqrt() } else { amplitude / size };
    let section = move |x: f64| amplitude * (1.0 - (x.abs() / reach).powi(power)).max(0.0);
    let relief = Size { input: ("width", 2.0 * reach), wave: 1.5 * reach, reach };

    conditions.check_moving()?;
    let sliding_speed = ridge.sliding_speed.unwrap_or(conditions.sliding_speed());
    let (place, ridge_speed) =
        (ridge.position * conditions.hertz.a, conditions.speed - 0.5 * sliding_speed);
    let is_dear = ridge_speed != 0.0 && conditions.shape() != Shape::Line;
    let settings = Settings {
        surface: RoughSurface::SpeedRatio(ridge_speed / conditions.speed),
        position: place,
        ends_at_position: true,
        oil: ridge.oil,
        tolerance: TOLERANCE,
        fewest_cells: 0,
        most_cells: if is_dear { MOST_CELLS } else { usize::MAX },
    };
    let on_width = |error: Error| match error.field.as_str() {
        "feature.width" => {
            let reason = error.reason.replacen("It is", "The ridge's width at its foot is", 1);
            Error { field: key.to_owned(), reason, ..error }
        }
        _ => error,
    };
    let passage = pass(conditions, &settings, &|_, _| Ok(Relief::ridge(relief, section)), None)
        .map_err(on_width)?;

    let at_ridge = |along: &CentreLine| {
        let [film, pressure] = [&along.film, &along.pressure].map(|of| along.at(of, place));
        AtRidge { film, pressure }
    };
    let smooth = passage.smooth.as_ref().map(|smooth| at_ridge(&smooth.along));
    let closed_form = smooth.map(|smooth| {
        asperity_film(&Asperity {
            shape,
            amplitude,
            radius,
            slope,
            surrounding_film: smooth.film,
            surrounding_pressure: smooth.pressure,
            sliding_speed,
            modulus: contact.modulus,
            lubricant: contact.lubricant,
            starved,
            eyring_stress: None,
        })
    });
    let closed_form = closed_form.transpose()?;
    let along = passage.frames.last().filter(|_| passage.converged).map(|frame| &frame.along);
    let solved = along.map(|along| AtRidge {
        pressure: near(along, place, reach).pressure.iter().copied().fold(0.0, f64::max),
        ..at_ridge(along)
    });

    let mut notes = passage.coded_notes.clone();
    notes.retain(|note| ON_RIDGE.contains(&note.code));
    notes.extend(Note::among(&[(
        shape != ridge.shape,
        Info,
        "ridge-for-peak",
        "Both figures are for a ridge with this peak's section. Oil can escape round a peak, which \
         so has a thinner film.",
    )]));
    Ok(Noted::new(RidgeCheck {
        sliding_speed,
        ridge_speed,
        smooth,
        closed_form: closed_form.map(|film| film.result),
        solved,
        error: passage.errors.map(|errors| errors.centre_film),
        along: along.map(|along| near(along, place, VIEW * reach)),
        notes,
    }))
}

/// The part within a distance of a place.
fn near(along: &CentreLine, place: f64, distance: f64) -> CentreLine {
    let [first, end] =
        [-distance, distance].map(|edge| along.x.partition_point(|x| x - place < edge));
    let part = |values: &Samples| Samples(values[first..end].to_vec());
    let CentreLine { x, film, pressure, relief, oil } = along;
    let [x, film, pressure, relief, oil] = [x, film, pressure, relief, oil].map(part);
    CentreLine { x, film, pressure, relief, oil }
}
