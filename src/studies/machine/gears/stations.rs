//! The places on the path of contact at which the film is worked out.

use super::GearMesh;
use super::sharing::Sharing;
use crate::base::numerics::spacing;
use crate::studies::machine::contacts::Label;

/// A place on the path, and the share of the load that a whole contact line there carries.
pub(super) struct Station {
    pub position: f64,
    pub share: f64,
    /// Its id and its name; empty for most.
    pub label: Label,
}

const STEPS: usize = 120;
/// The share of the highest load below which a relieved tip counts as unloaded.
const UNLOADED: f64 = 0.05;
const UNNAMED: Label = ("", "");

/// Even steps through each zone that has one number of pairs in contact, and the pitch point.
pub(super) fn stations(mesh: &GearMesh, sharing: &Sharing) -> Vec<Station> {
    let (fewest, extra) = (mesh.contact_ratio as i32, mesh.contact_ratio.fract());
    let last = 2 * fewest;
    let [b, d] = match fewest == 1 && mesh.overlap_ratio == 0.0 {
        true => [("B", "B: one pair begins"), ("D", "D: one pair ends")],
        false => [("B", "B: a pair leaves"), ("D", "D: a pair enters")],
    };
    let steps = STEPS / (last as usize + 1);
    let mut stations = Vec::new();
    for zone in 0..=last {
        // The zones take turns to have one pair more. `behind` of them are nearer to A.
        let (behind, has_extra) = (zone / 2, zone % 2 == 0);
        let pairs = -behind..fewest + i32::from(has_extra) - behind;
        let ends = if has_extra { [0.0, extra] } else { [extra, 1.0] };
        let [from, to] = ends.map(|end| (f64::from(behind) + end) * mesh.base_pitch);
        let station = |position: f64, label| Station {
            position,
            share: sharing.at(position / mesh.base_pitch, pairs.clone()),
            label,
        };
        for (step, position) in spacing::linear(from, to, steps + 1).enumerate() {
            let pitch = mesh.pitch_point;
            let before = stations.last().map(|before: &Station| before.position);
            if before.is_some_and(|before| before <= pitch && pitch < position) {
                stations.push(station(pitch, ("C", "C: pitch point")));
            }
            let label = match (zone, step) {
                (0, 0) => ("A", "A: pinion root"),
                (1, 0) => b,
                _ if step == steps && zone == last - 1 => d,
                _ if step == steps && zone == last => ("E", "E: pinion tip"),
                _ => UNNAMED,
            };
            stations.push(station(position, label));
        }
    }
    let highest = stations.iter().map(|station| station.share).fold(0.0, f64::max);
    stations.retain(|station| station.share >= UNLOADED * highest);
    stations
}
