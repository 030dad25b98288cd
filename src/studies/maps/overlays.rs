//! The borders to draw over a map: of the regimes, and of each formula's fitted range.

use super::MapOptions;
use crate::base::{Result, Samples, apply, output};
use crate::physics::contact::{Conditions, Shape};
use crate::physics::film::{MODELS, Model, Scope};
use crate::physics::real_oil::RealOil;
use crate::studies::source::FilmSource;

/// Grids of margins at `[iy * nx + ix]`. Each is positive inside its region, and 0 on its border.
#[apply(output!)]
pub struct MapOverlays {
    /// P or M.
    pub x: Samples,
    /// S or L.
    pub y: Samples,
    /// The region in which the bodies flatten by more than the film.
    pub elastic: Samples,
    /// The region in which the rise of viscosity governs the film.
    pub piezoviscous: Samples,
    /// One for each formula that is for this contact and has a stated range.
    pub ranges: Vec<RangeOverlay>,
}

/// Where one formula was fitted.
#[apply(output!)]
pub struct RangeOverlay {
    /// The model's id.
    pub id: &'static str,
    /// The model's name for people.
    pub name: &'static str,
    /// The margin to the nearest bound.
    pub margin: Samples,
}

/// The regime borders and fitted ranges over the plane of a map. Its source plays no part.
pub fn map_overlays(options: &MapOptions) -> Result<MapOverlays> {
    let lattice = options.lattice(FilmSource::Estimate(RealOil::IDEAL))?;
    let points = || (0..lattice.point_count()).map(|i| lattice.plane.at(lattice.point(i)));
    let corner = lattice.plane.at(lattice.point(0));
    let is_circular = corner.shape() == Shape::Circular;
    let range = |model: &&Model| {
        // Logarithms are straight between the points of a logarithmic map.
        let margin = |point: Conditions| Some(model.range.nearest_region(&point)?.1.ln());
        let margin = points().map(margin).collect::<Option<_>>()?;
        Some(RangeOverlay { id: model.id, name: model.name, margin })
    };
    let (elastic, piezoviscous) = points().map(|p| p.regime_margins().map(f64::ln).into()).unzip();
    let ranges = (MODELS.iter())
        .filter(|model| model.is_for(&corner) && (is_circular || model.scope != Scope::Circular))
        .filter_map(range)
        .collect();
    let [elastic, piezoviscous] = [elastic, piezoviscous].map(Samples);
    Ok(MapOverlays { x: lattice.x, y: lattice.y, elastic, piezoviscous, ranges })
}
