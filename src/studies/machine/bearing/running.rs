//! A bearing that has been checked and loaded, ready for its films.

use super::equilibrium::Element;
use super::sharing::share;
use super::{BearingGeometry, LoadSharing, RollingBearing, ViscosityRatio};
use crate::base::{Declared, Result};
use crate::physics::contact::Conditions;
use crate::physics::lubricant::Lubricant;
use crate::studies::Source;
use crate::studies::machine::films::Places;
use crate::studies::machine::tribosystem::Tribosystem;

/// Both raceways have one speed and one oil, so the estimate is never wrong by this factor about
/// which has the thinner film.
const CLOSE: f64 = 1.15;

pub(crate) struct Running {
    pub(super) bearing: RollingBearing,
    pub(super) geometry: BearingGeometry,
    pub(super) sharing: LoadSharing,
    /// The first is the most loaded, and has the thinnest film.
    pub(super) elements: Vec<Element>,
    /// The inner and the outer contact of that one.
    pub governing: [Conditions; 2],
    system: Tribosystem,
}

impl Running {
    pub fn new(bearing: &RollingBearing) -> Result<Self> {
        bearing.check_limits()?;
        let geometry = BearingGeometry::new(bearing)?;
        let (sharing, elements) = share(bearing, &geometry)?;
        let system = Tribosystem::new(bearing.materials, bearing.lubricant, geometry.roughness)?;
        let governing = contacts(&system, &geometry, &elements[0], rotation(bearing))?;
        Ok(Self { bearing: *bearing, geometry, sharing, elements, governing, system })
    }

    /// The load on the most loaded element.
    pub fn element_load(&self) -> f64 {
        self.elements[0].load
    }

    /// How fast one ring turns against the other, rad/s.
    pub(super) fn rotation(&self) -> f64 {
        rotation(&self.bearing)
    }

    pub(super) fn contacts(&self, element: &Element, rotation: f64) -> Result<[Conditions; 2]> {
        contacts(&self.system, &self.geometry, element, rotation)
    }

    /// An element's inner and outer contact, with the bearing's effects.
    pub(super) fn places(&self, both: [Conditions; 2]) -> Places {
        let RollingBearing { oil, materials, grease, .. } = self.bearing;
        Places::each(both.into(), oil.between(materials.solids.map(Some)), grease)
    }

    /// Those of the most loaded element's contacts that could have the thinnest film.
    pub fn critical_places(&self) -> Result<Places> {
        let both = self.places(self.governing);
        let films = both.films(Source::Estimate)?;
        let is_close = |at: &usize| films.real[*at].minimum <= CLOSE * films.thinnest().minimum;
        let contacts = (0..2).filter(is_close).map(|at| self.governing[at]).collect();
        Ok(Places::each(contacts, both.oil, both.is_greased))
    }

    /// κ, if it ran in this oil.
    pub fn viscosity_ratio(&self, oil: &Lubricant) -> Option<ViscosityRatio> {
        ViscosityRatio::new(oil, self.geometry.pitch_diameter, self.rotation())
    }
}

fn rotation(bearing: &RollingBearing) -> f64 {
    (bearing.inner_speed - bearing.outer_speed).abs()
}

fn contacts(
    system: &Tribosystem,
    geometry: &BearingGeometry,
    element: &Element,
    rotation: f64,
) -> Result<[Conditions; 2]> {
    let speeds = [geometry.rolling_speed(element.angle, rotation); 2];
    let raceways = geometry.raceways(element.angle);
    let [inner, outer] = raceways.map(|one| system.contact("bearing", one, element.load, speeds));
    Ok([inner?, outer?])
}
