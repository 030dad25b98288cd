//! The film at each point of a map.

use super::{Axes, FilmScale, MapOptions, MapQuantity, MapSource};
use crate::base::Samples;
use crate::base::error::{Error, Result};
use crate::physics::contact::{Conditions, Shape};
use crate::physics::film::Recommendation;
use crate::solver::{SolveOptions, solve};
use serde::Serialize;

/// Dimensionless films at `[iy * nx + ix]`, with NaN where there is none. Of the four axes, the
/// two that were not asked for are empty.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct FilmMap {
    /// Greenwood's pressure number along x, in equal ratios.
    #[serde(rename = "P")]
    pub p: Samples,
    /// His speed number along y.
    #[serde(rename = "S")]
    pub s: Samples,
    /// Moes' load number along x.
    #[serde(rename = "M")]
    pub m: Samples,
    /// His material number along y.
    #[serde(rename = "L")]
    pub l: Samples,
    /// The quantity that was asked for.
    pub values: Samples,
    /// The central film.
    pub central: Samples,
    /// The minimum film.
    pub minimum: Samples,
    /// The oil, in words.
    pub fluid: String,
}

/// Past this flattening, in films, a point contact's side lobes are too narrow for the grid's cap.
const MAX_POINT_FLATTENING: f64 = 100.0;

/// H_K, H_M or hc/hmin over (P, S) or (M, L), by a formula or by the solver.
///
/// ```
/// use oilfilm::maps::{MapOptions, kapitza_map};
/// let map = kapitza_map(&MapOptions { size: [20, 10], ..MapOptions::default() })?;
/// assert_eq!(map.values.len(), map.p.len() * map.s.len());
/// # Ok::<(), oilfilm::Error>(())
/// ```
pub fn kapitza_map(options: &MapOptions) -> Result<FilmMap> {
    let lattice = options.lattice(options.source)?;
    let count = lattice.point_count();
    options.solver.final_grids(options.radius_ratio.is_none())?;
    if let MapSource::Formula(model) = options.source
        && !model.is_for(&lattice.plane.at(lattice.point(0)))
    {
        let reason = format!("{} is for another kind of contact.", model.id);
        return Err(Error::conflict("source", reason));
    }
    let mut is_wanted = vec![options.only.is_none(); count];
    for &index in options.only.iter().flatten() {
        let outside = || Error::out_of_range("only", format!("The map has no point {index}."));
        *is_wanted.get_mut(index).ok_or_else(outside)? = true;
    }

    let (mut central, mut minimum) = (vec![f64::NAN; count], vec![f64::NAN; count]);
    for index in (0..count).filter(|index| is_wanted[*index]) {
        let conditions = lattice.plane.at(lattice.point(index));
        let scale = match options.scale {
            FilmScale::Kapitza => conditions.groups.kapitza_scale,
            FilmScale::Moes => conditions.groups.moes_scale,
        };
        [central[index], minimum[index]] =
            films(&conditions, options).map(|film| film.map_or(f64::NAN, |h| h / scale));
    }
    let values = match options.quantity {
        MapQuantity::Central => central.clone(),
        MapQuantity::Minimum => minimum.clone(),
        MapQuantity::Ratio => central.iter().zip(&minimum).map(|(c, m)| c / m).collect(),
    };
    let (given, absent) = ([lattice.x, lattice.y], Default::default());
    let ([p, s], [m, l]) = match options.axes {
        Axes::Greenwood => (given, absent),
        Axes::Moes => (absent, given),
    };
    let [values, central, minimum] = [values, central, minimum].map(Samples);
    Ok(FilmMap { p, s, m, l, values, central, minimum, fluid: options.lubricant.to_string() })
}

fn films(conditions: &Conditions, options: &MapOptions) -> [Option<f64>; 2] {
    match options.source {
        MapSource::Solver => solved(conditions, &options.solver).unwrap_or_default(),
        MapSource::Recommended => {
            let choice = Recommendation::new(conditions);
            [Some(choice.central), Some(choice.minimum)]
        }
        MapSource::Formula(model) => {
            let estimate = model.estimate(conditions);
            // A model of the ratio alone was applied to a central film, which this recovers.
            let implied = || Some(estimate.minimum? * estimate.ratio?);
            let wants_ratio = options.quantity == MapQuantity::Ratio;
            [estimate.central.or_else(|| implied().filter(|_| wants_ratio)), estimate.minimum]
        }
    }
}

/// Each film whose error is within the tolerance.
fn solved(conditions: &Conditions, options: &SolveOptions) -> Option<[Option<f64>; 2]> {
    let [flattening, _] = conditions.regime_margins();
    if conditions.shape() != Shape::Line && flattening > MAX_POINT_FLATTENING {
        return None;
    }
    let solution = solve(&conditions.contact, options).ok()?;
    let films =
        [(solution.central, solution.central_error), (solution.minimum, solution.minimum_error)];
    Some(films.map(|(film, error)| film.filter(|_| error.is_some_and(|e| e <= options.tolerance))))
}
