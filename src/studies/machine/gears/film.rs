//! Film, pressure, sliding and flash temperature along the path of contact.

use super::stations::Station;
use super::{GearMesh, GearPair, Meshing};
use crate::base::Severity::{Caution, Info};
use crate::base::units::measure::SIZE;
use crate::base::{HasNotes, Note, Noted, Result, Samples, apply, output};
use crate::physics::contact::Conditions;
use crate::physics::film::LambdaRatio;
use crate::studies::machine::contacts::{MachineContact, MachineFilm};

/// A pair of gears along their path of contact, in SI.
#[apply(output!)]
pub struct GearPairFilm {
    /// The points A to E, and the worst points if they lie between those, in order along the path.
    #[serde(flatten)]
    pub film: MachineFilm,
    /// The geometry.
    pub mesh: GearMesh,
    /// The whole force normal to the flanks.
    pub normal_load: f64,
    /// The coefficient behind the flash temperatures, given or guessed.
    pub friction: f64,
    /// How far along the path the tip relief reaches, given or by default.
    pub relief_length: f64,
    /// The curves.
    pub path: GearPath,
}

impl HasNotes for GearPairFilm {
    fn notes(&self) -> &[Note] {
        &self.film.notes
    }
}

/// Values from A to E, in SI. B and D come twice, since the load jumps there. They leave out
/// what tip relief unloads.
#[apply(output!)]
pub struct GearPath {
    /// The distance from A.
    pub position: Samples,
    /// The load on this pair of teeth.
    pub load: Samples,
    /// The real central film.
    pub central: Samples,
    /// The real minimum film.
    pub minimum: Samples,
    /// Λ, if a roughness was given.
    pub lambda: Option<Samples>,
    /// The estimated films without heat, shear thinning or starvation.
    pub ideal: IdealPath,
    /// The Hertz pressure.
    pub max_pressure: Samples,
    /// The entrainment speed.
    pub speed: Samples,
    /// |u₁ − u₂|.
    pub sliding_speed: Samples,
    /// The load per length of contact line.
    pub load_per_length: Samples,
    /// Blok's rise in temperature, K.
    pub flash_temperature: Samples,
}

/// The ideal films along the path, in m.
#[apply(output!)]
pub struct IdealPath {
    /// The central film.
    pub central: Samples,
    /// The minimum film.
    pub minimum: Samples,
}

const GUESSED_FRICTION: f64 = 0.05;
/// With fewer teeth between them, the tips of a ring and its pinion may collide.
const LEAST_RING_EXCESS: usize = 10;
const TIGHT_RING: &str = "The ring has few more teeth than the pinion, so their tips may collide \
    as they leave the mesh. That is not checked.";

/// Film, pressure, sliding and flash temperature along the path of contact of spur or helical
/// gears, external or internal. It is no rating to a standard.
///
/// ```
/// use oilfilm::machine::{GearPair, Teeth, gears};
/// let mut teeth = Teeth::new(3e-3, 20_f64.to_radians(), [23, 71]);
/// teeth.helix_angle = 15_f64.to_radians();
/// let oil = oilfilm::Lubricant::new(0.04, 18e-9);
/// let found = gears(&GearPair::new(teeth, 0.04, 150.0, 150.0, oil))?;
/// assert!(found.mesh.overlap_ratio > 1.0 && found.path.flash_temperature[0] > 0.0);
/// # Ok::<(), oilfilm::Error>(())
/// ```
pub fn gears(pair: &GearPair) -> Result<Noted<GearPairFilm>> {
    let Meshing { mesh, normal_load, length, relief_length, stations, places } =
        Meshing::new(pair)?;
    let films = places.films(pair.source)?;
    let friction = pair.friction.unwrap_or(GUESSED_FRICTION);
    let given = pair.oil.heat.unwrap_or_default().solids;
    let solids = [0, 1].map(|body| given[body].unwrap_or(pair.materials.solids[body]));
    let contacts = &places.contacts;
    let each = |value: &dyn Fn(&Conditions) -> f64| contacts.iter().map(value).collect();
    let ideal = films.estimates.iter().map(|estimate| estimate.ideal);
    let path = GearPath {
        position: stations.iter().map(|station| station.position).collect(),
        load: each(&|one| one.contact.load),
        central: films.real.iter().map(|film| film.central).collect(),
        minimum: films.real.iter().map(|film| film.minimum).collect(),
        lambda: (films.real.iter())
            .map(|film| Some(LambdaRatio::new(film.minimum, pair.roughness)?.value))
            .collect(),
        ideal: IdealPath {
            central: ideal.clone().map(|film| film.central).collect(),
            minimum: ideal.map(|film| film.minimum).collect(),
        },
        max_pressure: each(&|one| one.hertz.max_pressure),
        speed: each(&|one| one.speed),
        sliding_speed: each(&Conditions::sliding_speed),
        load_per_length: each(&|one| one.contact.load / length),
        flash_temperature: each(&|one| one.flash_temperature(friction, solids)),
    };
    let contact = |at: usize, label| MachineContact {
        position: Some(path.position[at]),
        load_per_length: Some(path.load_per_length[at]),
        flash_temperature: Some(path.flash_temperature[at]),
        ..MachineContact::new(&contacts[at], (&films, at), label)
    };
    let labels = stations.iter().map(|station| station.label).collect();
    let film = MachineFilm::new(&places, &films, labels, contact, notes(pair, &stations));
    Ok(Noted::new(GearPairFilm { film, mesh, normal_load, friction, relief_length, path }))
}

fn notes(pair: &GearPair, stations: &[Station]) -> Vec<Note> {
    let [pinion, wheel] = pair.teeth.gears;
    let is_tight = wheel.internal && wheel.teeth < pinion.teeth + LEAST_RING_EXCESS;
    let unloaded = stations.first().map(|first| first.position).filter(|start| *start > 0.0);
    let on_relief = unloaded.map(|length| {
        let text = "At this load, the tip relief leaves about <length> at each end of the path \
            with next to no load. Those ends are left out.";
        Note::new(Info, "tips-unloaded", text).with("length", &SIZE, length)
    });
    let on_ring = Note::among(&[(is_tight, Caution, "ring-tips-unchecked", TIGHT_RING)]);
    on_ring.into_iter().chain(on_relief).collect()
}
