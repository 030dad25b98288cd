//! A pair of gears that has been checked and loaded, ready for its films.

use super::sharing::Sharing;
use super::stations::{Station, stations};
use super::{GearMesh, GearPair};
use crate::base::{Declared, Result};
use crate::physics::contact::Geometry;
use crate::studies::machine::films::Places;
use crate::studies::machine::tribosystem::Tribosystem;

pub(crate) struct Meshing {
    pub(super) mesh: GearMesh,
    /// The whole force normal to the flanks.
    pub(super) normal_load: f64,
    /// The length of a whole contact line.
    pub(super) length: f64,
    pub(super) relief_length: f64,
    pub(super) stations: Vec<Station>,
    /// One for each station.
    pub places: Places,
}

impl Meshing {
    pub fn new(pair: &GearPair) -> Result<Self> {
        pair.check_limits()?;
        let mesh = pair.teeth.mesh(pair.width)?;
        let slant = mesh.base_helix_angle.cos();
        let (normal_load, length) =
            (pair.torque / (mesh.base_radii[0] * slant), pair.width / slant);
        let sharing = Sharing::new(pair, &mesh, normal_load / length)?;
        let stations = stations(&mesh, &sharing);

        let GearPair { materials, lubricant, roughness, .. } = *pair;
        let system = Tribosystem::new(materials, lubricant, roughness)?;
        let contact = |station: &Station| {
            let (rx, speeds) = flanks(&mesh, station.position, pair.speed);
            system.contact(
                "gears",
                Geometry::Line { rx, length },
                station.share * normal_load,
                speeds,
            )
        };
        let mut places = Places {
            contacts: stations.iter().map(contact).collect::<Result<_>>()?,
            anchors: anchors(&stations),
            oil: pair.oil.between(materials.solids.map(Some)),
            is_greased: false,
        };
        places.anchors.push(places.highest_pressure());
        let relief_length = sharing.relief_length * mesh.base_pitch;
        Ok(Self { mesh, normal_load, length, relief_length, stations, places })
    }
}

/// The named stations; then both ends, and both sides of each jump in the load.
fn anchors(stations: &[Station]) -> Vec<usize> {
    let named = (0..stations.len()).filter(|at| !stations[*at].label.0.is_empty());
    let jumps = (1..stations.len()).filter(|at| {
        let [before, after] = [&stations[at - 1], &stations[*at]];
        before.position == after.position && before.share != after.share
    });
    named.chain([0, stations.len() - 1]).chain(jumps.flat_map(|at| [at - 1, at])).collect()
}

/// The reduced radius normal to the contact line, and the speeds of both flanks.
fn flanks(mesh: &GearMesh, position: f64, pinion_speed: f64) -> (f64, [f64; 2]) {
    let pinion = mesh.start + position;
    let wheel = mesh.line_of_action + if mesh.is_internal { pinion } else { -pinion };
    let u1 = pinion_speed * pinion;
    let wheel_speed = pinion_speed * mesh.base_radii[0] / mesh.base_radii[1];
    // Rounding must not make the pitch point slide.
    let u2 = if position == mesh.pitch_point { u1 } else { wheel_speed * wheel };
    (pinion * wheel / (mesh.line_of_action * mesh.base_helix_angle.cos()), [u1, u2])
}
