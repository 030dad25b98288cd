//! The film at each point of a map.

use super::{Axes, FilmScale, MapOptions, MapQuantity};
use crate::base::{Error, Result, Samples, apply, output};
use crate::physics::contact::{Conditions, Shape};
use crate::studies::source::FilmSource;

/// Dimensionless films at `[iy * nx + ix]`, with NaN where there is none. Of the four axes, the
/// two that were not asked for are empty.
#[apply(output!)]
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

/// Past this flattening, in films, a point contact would take the solver seconds, or be beyond it.
const MAX_POINT_FLATTENING: f64 = 500.0;

/// H_K, H_M or hc/hmin over (P, S) or (M, L), by a formula or by the solver.
///
/// ```
/// use oilfilm::maps::{MapOptions, kapitza_map};
/// let map = kapitza_map(&MapOptions { size: [20, 10], ..MapOptions::default() })?;
/// assert_eq!(map.values.len(), map.p.len() * map.s.len());
/// # Ok::<(), oilfilm::Error>(())
/// ```
pub fn kapitza_map(options: &MapOptions) -> Result<FilmMap> {
    let source = options.film_source();
    let lattice = options.lattice(source)?;
    let count = lattice.point_count();
    options.solver.final_grids(options.radius_ratio.is_none(), 0)?;
    options.source.check_kind(
        &lattice.plane.at(lattice.point(0)),
        "source",
        options.source.id(),
    )?;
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
            films(&conditions, source, options).map(|film| film.map_or(f64::NAN, |h| h / scale));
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

/// Each film whose error is within the tolerance.
fn films(conditions: &Conditions, source: FilmSource, options: &MapOptions) -> [Option<f64>; 2] {
    let is_point = conditions.shape() != Shape::Line;
    if source.is_numerical() && is_point && conditions.regime_margins()[0] > MAX_POINT_FLATTENING {
        return [None; 2];
    }
    let films = source.films(conditions).unwrap_or_default();
    let [central, minimum] = films.within(options.solver.tolerance);
    // A model of the ratio alone was applied to a central film, which this recovers.
    let implied =
        || Some(minimum? * films.ratio?).filter(|_| options.quantity == MapQuantity::Ratio);
    [central.or_else(implied), minimum]
}
