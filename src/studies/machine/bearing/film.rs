//! The film at each element of a bearing.

use super::equilibrium::Element;
use super::{BearingGeometry, BearingSweep, LoadSharing, RollingBearing, Running, ViscosityRatio};
use crate::base::{HasNotes, Note, Noted, Result, apply, output};
use crate::physics::contact::Conditions;
use crate::studies::Source;
use crate::studies::machine::contacts::{Label, MachineContact, MachineFilm};
use crate::studies::machine::films::{Films, Places};

/// A whole bearing, in SI.
#[apply(output!)]
pub struct RollingBearingFilm {
    /// The inner and the outer contact of the most loaded element.
    #[serde(flatten)]
    pub film: MachineFilm,
    /// The load on the most loaded element, N.
    pub element_load: f64,
    /// κ. A bearing at rest has none.
    pub kappa: Option<f64>,
    /// ν₁, m²/s.
    pub reference_viscosity: Option<f64>,
    /// κ and ν₁, with their meaning.
    pub viscosity_ratio: Option<ViscosityRatio>,
    /// The internal geometry.
    pub geometry: BearingGeometry,
    /// The loads on its rings.
    pub sharing: LoadSharing,
    /// The load on each element, row by row, from the most loaded on. Beside `elementLoad`, or past
    /// 1000 elements, there is only that one.
    pub element_loads: Vec<f64>,
    /// The elements of `elementLoads`, with their films.
    pub elements: Vec<ElementFilm>,
    /// The most loaded element's film as the bearing turns slower or faster.
    pub sweep: BearingSweep,
}

impl HasNotes for RollingBearingFilm {
    fn notes(&self) -> &[Note] {
        &self.film.notes
    }
}

/// One ball or roller, in SI.
#[apply(output!)]
#[derive(Copy)]
pub struct ElementFilm {
    /// The element's angle from the line of the radial load.
    pub azimuth: f64,
    /// 0 for the row that the axial load presses, and 1 for the other.
    pub row: usize,
    /// The load on the element.
    pub load: f64,
    /// The element's contact angle under its load.
    pub contact_angle: f64,
    /// The thinner of its two real minimum films; none if it is unloaded. By the solver, a lighter
    /// element's is its estimate, corrected as that of the most loaded one was.
    pub minimum: Option<f64>,
    /// The higher of its two Hertz pressures.
    pub max_pressure: Option<f64>,
}

const RACEWAYS: [Label; 2] = [("inner", "Inner raceway"), ("outer", "Outer raceway")];

/// Load, film and pressure at each element, and κ. It is no rating to a standard.
///
/// ```
/// use oilfilm::machine::{BearingSize, RingLoad, RollingBearing, bearing};
/// let size = BearingSize::Designated("6310-2RS1/C3".parse()?);
/// let oil = oilfilm::Lubricant::new(0.017, 17e-9);
/// let found = bearing(&RollingBearing::new(size, RingLoad::combined(5e3, 1e3), 157.0, oil))?;
/// assert_eq!(found.element_loads.len(), 8);
/// assert!(found.kappa > Some(1.0));
/// # Ok::<(), oilfilm::Error>(())
/// ```
pub fn bearing(bearing: &RollingBearing) -> Result<Noted<RollingBearingFilm>> {
    let running = Running::new(bearing)?;
    let places = running.places(running.governing);
    let films = places.films(bearing.source)?;
    let contact = |at, label| MachineContact::new(&running.governing[at], (&films, at), label);
    let notes = running.notes(films.starvation());
    let film = MachineFilm::new(&places, &films, RACEWAYS.into(), contact, notes);
    let ratio = running.viscosity_ratio(&bearing.lubricant);
    Ok(Noted::new(RollingBearingFilm {
        film,
        element_load: running.element_load(),
        kappa: ratio.map(|ratio| ratio.value),
        reference_viscosity: ratio.map(|ratio| ratio.reference_viscosity),
        viscosity_ratio: ratio,
        geometry: running.geometry.clone(),
        sharing: running.sharing,
        element_loads: running.elements.iter().map(|one| one.load).collect(),
        elements: running.elements.iter().map(|one| running.element_film(one, &films)).collect(),
        sweep: running.sweep(&films),
    }))
}

impl Running {
    fn element_film(&self, element: &Element, most_loaded: &Films) -> ElementFilm {
        let Element { azimuth, row, load, angle } = *element;
        let both = self.contacts(element, self.rotation()).ok();
        let thinner = |both: [Conditions; 2]| {
            // One layer of oil serves the whole bearing.
            let films =
                Places::each(both.into(), most_loaded.oil, false).films(Source::Estimate).ok()?;
            let [inner, outer] =
                [0, 1].map(|at| films.real[at].minimum * most_loaded.correction(at));
            Some(inner.min(outer))
        };
        let highest = |[a, b]: [Conditions; 2]| a.hertz.max_pressure.max(b.hertz.max_pressure);
        ElementFilm {
            azimuth,
            row,
            load,
            contact_angle: angle,
            minimum: both.and_then(thinner),
            max_pressure: both.map(highest),
        }
    }
}
