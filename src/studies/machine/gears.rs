//! Film, pressure and sliding along the path of contact of spur gears.

use super::{MachineContact, MachineFilm, Mesh, Toothing, Tribosystem, WithHeat};
use crate::base::Samples;
use crate::base::error::Result;
use crate::base::input::{Declared, apply, input};
use crate::base::note::Noted;
use crate::physics::contact::{Conditions, Geometry};
use serde::Serialize;

/// A pair of spur gears at work, in SI.
#[apply(input!)]
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct SpurGears {
    /// The teeth.
    #[input(flatten)]
    pub toothing: Toothing,
    /// The face width that is in contact.
    #[input(SIZE > 0)]
    pub width: f64,
    /// The torque on the pinion, N·m.
    #[input(TORQUE > 0)]
    pub torque: f64,
    /// The speed of the pinion, rad/s; or as text, such as "1500 r/min".
    #[input(ROTATION >= 0)]
    pub speed: f64,
    /// The materials, their finish and the oil.
    #[input(flatten)]
    pub tribosystem: Tribosystem,
}

/// The film along the path of contact.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct GearFilm {
    /// The points A to E, and the worst points if they lie between those, in order along the path.
    #[serde(flatten)]
    pub film: MachineFilm,
    /// The geometry.
    pub mesh: Mesh,
    /// The whole force along the line of action, N.
    pub normal_load: f64,
    /// The curves.
    pub path: GearPath,
}

/// Values from A to E, in SI. B and D come twice, since the load jumps there.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct GearPath {
    /// The distance from A.
    pub position: Samples,
    /// The load on this pair of teeth.
    pub load: Samples,
    /// The central film.
    pub central: Samples,
    /// The minimum film.
    pub minimum: Samples,
    /// Λ, if a roughness was given.
    pub lambda: Option<Samples>,
    /// The Hertz pressure.
    pub max_pressure: Samples,
    /// The entrainment speed.
    pub speed: Samples,
    /// |u₁ − u₂|.
    pub sliding_speed: Samples,
}

/// A place on the path, and the share of the load that the teeth there carry.
struct Station {
    position: f64,
    share: f64,
    /// Its id and its name; empty for most.
    label: (&'static str, &'static str),
}

const STEPS_PER_ZONE: u32 = 40;
const UNNAMED: (&str, &str) = ("", "");

/// Film, pressure and sliding along the path of contact. It is no rating to a standard.
pub fn spur_gears(gears: &SpurGears) -> Result<GearFilm> {
    spur_gears_with_notes(gears).map(|found| found.result.isothermal)
}

/// Like [`spur_gears`], with the films that heat leaves, and the notes as data.
pub fn spur_gears_with_notes(gears: &SpurGears) -> Result<Noted<WithHeat<GearFilm>>> {
    gears.check_limits()?;
    let SpurGears { width: length, speed: pinion_speed, .. } = *gears;
    let mesh = gears.toothing.mesh()?;
    let normal_load = gears.torque / mesh.base_radii[0];
    let wheel_speed = pinion_speed * mesh.base_radii[0] / mesh.base_radii[1];
    gears.tribosystem.validate()?;

    let stations = stations(&mesh);
    let contact = |station: &Station| {
        let pinion = mesh.start + station.position;
        let wheel = mesh.line_of_action - pinion;
        let geometry = Geometry::Line { rx: pinion * wheel / mesh.line_of_action, length };
        let u1 = pinion_speed * pinion;
        // Rounding must not make the pitch point slide.
        let u2 = if station.position == mesh.pitch_point { u1 } else { wheel_speed * wheel };
        gears.tribosystem.contact("gears", geometry, station.share * normal_load, [u1, u2])
    };
    let conditions: Vec<Conditions> = stations.iter().map(contact).collect::<Result<_>>()?;
    let contacts: Vec<MachineContact> = (MachineContact::assess(&conditions).into_iter())
        .zip(stations)
        .map(|(contact, Station { position, label: (id, name), .. })| MachineContact {
            id,
            name,
            position: Some(position),
            ..contact
        })
        .collect();
    let path = GearPath::through(&contacts);
    let film = MachineFilm::new(&conditions, contacts, Vec::new());
    Ok(film.map(|both| both.map(|film| GearFilm { film, mesh, normal_load, path })))
}

/// Even steps through the three zones of load sharing, and the pitch point.
fn stations(mesh: &Mesh) -> Vec<Station> {
    let (b, d, e) = (mesh.path_length - mesh.base_pitch, mesh.base_pitch, mesh.path_length);
    let third = 1.0 / 3.0;
    let zones = [
        ([0.0, b], [third, 2.0 * third], [("A", "A: pinion root"), UNNAMED]),
        ([b, d], [1.0, 1.0], [("B", "B: one pair begins"), ("D", "D: one pair ends")]),
        ([d, e], [2.0 * third, third], [UNNAMED, ("E", "E: pinion tip")]),
    ];
    let mut stations = Vec::new();
    for (ends, shares, labels) in zones {
        for step in 0..=STEPS_PER_ZONE {
            let t = f64::from(step) / f64::from(STEPS_PER_ZONE);
            let between = |[from, to]: [f64; 2]| (1.0 - t) * from + t * to;
            let label = match step {
                0 => labels[0],
                STEPS_PER_ZONE => labels[1],
                _ => UNNAMED,
            };
            stations.push(Station { position: between(ends), share: between(shares), label });
        }
    }
    let position = mesh.pitch_point;
    if let Some(next @ 1..) = stations.iter().position(|station| station.position > position) {
        let (before, after) = (&stations[next - 1], &stations[next]);
        let t = (position - before.position) / (after.position - before.position);
        let share = before.share + t * (after.share - before.share);
        stations.insert(next, Station { position, share, label: ("C", "C: pitch point") });
    }
    stations
}

impl GearPath {
    fn through(contacts: &[MachineContact]) -> Self {
        let column = |value: fn(&MachineContact) -> f64| contacts.iter().map(value).collect();
        Self {
            position: contacts.iter().filter_map(|one| one.position).collect(),
            load: column(|one| one.contact.load),
            central: column(|one| one.central),
            minimum: column(|one| one.minimum),
            lambda: contacts.iter().map(|one| Some(one.lambda_ratio?.value)).collect(),
            max_pressure: column(|one| one.max_pressure),
            speed: column(|one| one.speed),
            sliding_speed: column(|one| one.sliding_speed),
        }
    }
}
