//! The geometry of two external involute spur gears in mesh.

use crate::base::error::{Error, Result};
use crate::base::input::{Declared, apply, input};
use crate::base::numerics::roots::find_root;
use crate::base::units::measure::SIZE;
use crate::base::units::significant;
use serde::Serialize;
use std::f64::consts::{FRAC_PI_2, PI};

/// A pair of gears as drawn, in SI.
#[apply(input!)]
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Toothing {
    /// The reference diameter over the number of teeth.
    #[input(SIZE > 0)]
    pub module: f64,
    /// That of the basic rack, rad; or as text, such as "20°".
    #[input(ANGLE in PI / 36.0..=PI / 4.0)]
    pub pressure_angle: f64,
    /// The pinion, and the wheel.
    #[input(keys = ["pinion", "wheel"])]
    pub gears: [Gear; 2],
    /// If absent, that at which the teeth have no backlash.
    #[input(SIZE > 0)]
    pub centre_distance: Option<f64>,
}

/// One gear of the pair.
#[apply(input!)]
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Gear {
    /// The number of teeth.
    #[input(NUMBER in 5..=100000)]
    pub teeth: usize,
    /// x, in modules.
    #[input(NUMBER in -5..=5, default = 0.0)]
    pub profile_shift: f64,
    /// If absent, m (z + 2 + 2x).
    #[input(SIZE > 0)]
    pub tip_diameter: Option<f64>,
}

/// The line of action, in SI. Contact runs along it from A to E.
#[derive(Debug, Clone, Copy, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Mesh {
    /// The centre distance, given or derived.
    pub centre_distance: f64,
    /// The tip diameters of pinion and wheel, given or derived.
    pub tip_diameters: [f64; 2],
    /// Their base radii.
    pub base_radii: [f64; 2],
    /// αw, rad.
    pub working_pressure_angle: f64,
    /// T: the length of the line between the base circles.
    pub line_of_action: f64,
    /// The pinion's radius of curvature at A.
    pub start: f64,
    /// AC. The pitch point may lie outside the path.
    pub pitch_point: f64,
    /// AE.
    pub path_length: f64,
    /// The distance between teeth along the line.
    pub base_pitch: f64,
    /// The mean number of tooth pairs in contact.
    pub contact_ratio: f64,
}

const GEAR_KEYS: [&str; 2] = ["pinion", "wheel"];
/// How far, in modules, the centres may lie inside the tight mesh: real teeth are cut a little thin.
const THINNING: f64 = 0.05;

fn involute(angle: f64) -> f64 {
    angle.tan() - angle
}

impl Toothing {
    /// The mesh, or the reason why these gears cannot run together.
    pub fn mesh(&self) -> Result<Mesh> {
        self.check_limits()?;
        let tip_diameters = [self.tip_diameter(0)?, self.tip_diameter(1)?];
        let base_radii = self.gears.map(|gear| self.base_radius(&gear));
        let base_sum = base_radii[0] + base_radii[1];
        let centre_distance = self.centre_distance(base_sum)?;
        let working_pressure_angle = (base_sum / centre_distance).acos();
        let line_of_action = centre_distance * working_pressure_angle.sin();

        // Each flank's radius of curvature at its tip.
        let reach =
            [0, 1].map(|i| (0.25 * tip_diameters[i].powi(2) - base_radii[i].powi(2)).sqrt());
        if let Some(long) = reach.iter().position(|reach| *reach >= line_of_action) {
            let (own, other) = (GEAR_KEYS[long], GEAR_KEYS[1 - long]);
            let reason = format!(
                "The teeth interfere: the {own}'s tips reach below the {other}'s base circle. \
                 Give the {other} more teeth or more profile shift, or shorten the {own}'s tips."
            );
            return Err(Error::conflict(&format!("{other}.teeth"), reason));
        }
        let start = line_of_action - reach[1];
        let base_pitch = PI * self.module * self.pressure_angle.cos();
        let contact_ratio = (reach[0] - start) / base_pitch;
        self.check_contact_ratio(contact_ratio)?;
        Ok(Mesh {
            centre_distance,
            tip_diameters,
            base_radii,
            working_pressure_angle,
            line_of_action,
            start,
            pitch_point: line_of_action * base_radii[0] / base_sum - start,
            path_length: reach[0] - start,
            base_pitch,
            contact_ratio,
        })
    }

    fn base_radius(&self, gear: &Gear) -> f64 {
        0.5 * self.module * gear.teeth as f64 * self.pressure_angle.cos()
    }

    fn tip_diameter(&self, index: usize) -> Result<f64> {
        let gear = &self.gears[index];
        let field = |key: &str| format!("{}.{key}", GEAR_KEYS[index]);
        let teeth = gear.teeth as f64;
        let shift = gear.profile_shift;
        let (tip, cause) = match gear.tip_diameter {
            Some(tip) => (tip, field("tipDiameter")),
            None => (self.module * (teeth + 2.0 + 2.0 * shift), field("profileShift")),
        };
        let base = 2.0 * self.base_radius(gear);
        if tip <= base {
            let reason = format!(
                "The tips must lie outside the base circle, of diameter {}, where the flank begins.",
                SIZE.show(base)
            );
            return Err(Error::conflict(&cause, reason));
        }
        let half_tooth_angle = (FRAC_PI_2 + 2.0 * shift * self.pressure_angle.tan()) / teeth;
        if involute((base / tip).acos()) > half_tooth_angle + involute(self.pressure_angle) {
            let reason = format!(
                "With this profile shift, the teeth come to a point below a tip diameter of {}.",
                SIZE.show(tip)
            );
            return Err(Error::conflict(&cause, reason));
        }
        Ok(tip)
    }

    fn centre_distance(&self, base_sum: f64) -> Result<f64> {
        let [pinion, wheel] = self.gears;
        let shift =
            (pinion.profile_shift + wheel.profile_shift) / (pinion.teeth + wheel.teeth) as f64;
        let wanted = involute(self.pressure_angle) + 2.0 * shift * self.pressure_angle.tan();
        let tight = find_root(0.0, 1.5, 1e-14, |angle| involute(angle) - wanted)
            .map(|angle| base_sum / angle.cos())
            .ok_or_else(|| {
                let reason = "The two profile shifts leave the teeth too thin to mesh.";
                Error::conflict("pinion.profileShift", reason)
            })?;
        let Some(given) = self.centre_distance else { return Ok(tight) };
        if given <= base_sum.max(tight - THINNING * self.module) {
            let reason = format!(
                "The teeth would jam: with these profile shifts, the gears need {} mm.",
                significant(1e3 * tight, 5)
            );
            return Err(Error::conflict("centreDistance", reason));
        }
        Ok(given)
    }

    fn check_contact_ratio(&self, ratio: f64) -> Result<()> {
        let shown = significant(ratio, 3);
        let reason = match ratio {
            ..=0.0 => "The gears are too far apart for their teeth to touch.".to_owned(),
            ..1.0 => format!(
                "The contact ratio is {shown}. Below 1, a pair of teeth parts before the next one \
                 meets: the teeth are too short, or the gears too far apart."
            ),
            2.0.. => format!(
                "The contact ratio is {shown}. The sharing of load between teeth is modelled only \
                 below 2."
            ),
            _ => return Ok(()),
        };
        // Blame what overrides the standard proportions, if anything does.
        let own_tip = self.gears.iter().position(|gear| gear.tip_diameter.is_some());
        let field = match (self.centre_distance, own_tip) {
            (Some(_), _) if ratio < 1.0 => "centreDistance".to_owned(),
            (_, Some(index)) => format!("{}.tipDiameter", GEAR_KEYS[index]),
            _ if ratio < 1.0 => "pinion.profileShift".to_owned(),
            _ => "pressureAngle".to_owned(),
        };
        Err(Error::conflict(&field, reason))
    }
}
