//! The geometry of two involute gears in mesh.

use super::{GearWheel, Teeth};
use crate::base::numerics::roots::find_root;
use crate::base::units::measure::SIZE;
use crate::base::units::significant;
use crate::base::{Error, Result, apply, output};
use std::f64::consts::{FRAC_PI_2, PI};

/// The mesh of two gears, in SI. Across the shafts, contact runs along the line of action from A to E.
#[apply(output!)]
#[derive(Copy)]
pub struct GearMesh {
    /// The centre distance, given or derived.
    pub centre_distance: f64,
    /// The tip diameters of pinion and wheel, given or derived.
    pub tip_diameters: [f64; 2],
    /// The base radii of pinion and wheel.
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
    /// εβ: by how many pitches a tooth winds on over the width.
    pub overlap_ratio: f64,
    /// βb.
    pub base_helix_angle: f64,
    /// The least and the greatest sum of the contact lines' lengths.
    pub contact_lines: [f64; 2],
    /// Whether the wheel is a ring.
    pub is_internal: bool,
    /// For a drawing: the diameters of the roots, with the usual clearance.
    pub root_diameters: [f64; 2],
    /// For a drawing: half the angle that a tooth would fill on the base circle.
    pub tooth_angles: [f64; 2],
}

const GEAR_KEYS: [&str; 2] = ["pinion", "wheel"];
/// How far, in modules, the centres may lie past the tight mesh: real teeth are cut a little thin.
const THINNING: f64 = 0.05;
/// Between a tip and the root that it faces, in modules.
const ROOT_CLEARANCE: f64 = 0.25;
const MAX_CONTACT_RATIO: f64 = 6.0;

fn involute(angle: f64) -> f64 {
    angle.tan() - angle
}

impl GearWheel {
    /// −1 for a ring, whose teeth point inwards.
    fn sign(&self) -> f64 {
        if self.internal { -1.0 } else { 1.0 }
    }
}

impl Teeth {
    /// The mesh, or the reason why these gears cannot run together.
    pub(super) fn mesh(&self, width: f64) -> Result<GearMesh> {
        self.check_ring()?;
        let sign = self.gears[1].sign();
        let tip_diameters = [self.tip_diameter(0)?, self.tip_diameter(1)?];
        let base_radii = self.gears.map(|gear| self.base_radius(&gear));
        let base_sum = base_radii[1] + sign * base_radii[0];
        let centre_distance = self.centre_distance(base_sum)?;
        let working_pressure_angle = (base_sum / centre_distance).acos();
        let line_of_action = centre_distance * working_pressure_angle.sin();

        // Each flank's radius of curvature at its tip.
        let reach =
            [0, 1].map(|i| (0.25 * tip_diameters[i].powi(2) - base_radii[i].powi(2)).sqrt());
        let start = sign * (line_of_action - reach[1]);
        let is_too_long = [sign > 0.0 && reach[0] >= line_of_action, start <= 0.0];
        if let Some(long) = is_too_long.iter().position(|is| *is) {
            let (own, other) = (GEAR_KEYS[long], GEAR_KEYS[1 - long]);
            let reason = format!(
                "The teeth interfere: the {own}'s tips reach below the {other}'s base circle. \
                 Give the {other} more teeth or more profile shift, or shorten the {own}'s tips."
            );
            return Err(Error::conflict(&format!("{other}.teeth"), reason));
        }
        let base_pitch = PI * self.transverse_module() * self.transverse_angle().cos();
        let contact_ratio = (reach[0] - start) / base_pitch;
        self.check_contact_ratio(contact_ratio)?;

        let base_helix_angle = (self.helix_angle.sin() * self.pressure_angle.cos()).asin();
        let overlap_ratio = width * self.helix_angle.sin() / (PI * self.module);
        let pairs = pairs_across(contact_ratio, overlap_ratio);
        let [pinion, wheel] = tip_diameters;
        let (centres, gap) = (2.0 * centre_distance, 2.0 * ROOT_CLEARANCE * self.module);
        Ok(GearMesh {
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
            overlap_ratio,
            base_helix_angle,
            contact_lines: pairs.map(|pairs| pairs * width / base_helix_angle.cos()),
            is_internal: self.gears[1].internal,
            root_diameters: [sign * (centres - wheel) - gap, centres - sign * (pinion + gap)],
            tooth_angles: self.gears.map(|gear| self.tooth_angle(&gear)),
        })
    }

    fn transverse_module(&self) -> f64 {
        self.module / self.helix_angle.cos()
    }

    fn transverse_angle(&self) -> f64 {
        (self.pressure_angle.tan() / self.helix_angle.cos()).atan()
    }

    fn base_radius(&self, gear: &GearWheel) -> f64 {
        0.5 * self.transverse_module() * gear.teeth as f64 * self.transverse_angle().cos()
    }

    /// A data sheet may give tips and centres without the shifts. Those then only say how thick
    /// the teeth are, which no film depends on.
    fn is_shift_unknown(&self, gear: &GearWheel) -> bool {
        gear.profile_shift.is_none() && gear.tip_diameter.and(self.centre_distance).is_some()
    }

    /// Half the angle that a tooth would fill on the base circle.
    fn tooth_angle(&self, gear: &GearWheel) -> f64 {
        let teeth = gear.teeth as f64;
        let by_tip = gear.tip_diameter.filter(|_| self.is_shift_unknown(gear)).map(|tip| {
            0.5 * gear.sign() * (tip - teeth * self.transverse_module()) / self.module - 1.0
        });
        let shift = gear.profile_shift.or(by_tip).unwrap_or(0.0);
        (FRAC_PI_2 + 2.0 * shift * self.pressure_angle.tan()) / teeth
            + gear.sign() * involute(self.transverse_angle())
    }

    fn check_ring(&self) -> Result<()> {
        let [pinion, wheel] = self.gears;
        if pinion.internal {
            return Err(Error::conflict("pinion.internal", "Only the wheel can be a ring."));
        } else if wheel.internal && wheel.teeth <= pinion.teeth {
            let reason = "A ring needs more teeth than the pinion that runs in it.";
            return Err(Error::conflict("wheel.teeth", reason));
        }
        Ok(())
    }

    fn tip_diameter(&self, index: usize) -> Result<f64> {
        let gear = &self.gears[index];
        let field = |key: &str| format!("{}.{key}", GEAR_KEYS[index]);
        let addendum = gear.sign() * self.module * (1.0 + gear.profile_shift.unwrap_or(0.0));
        let standard = self.transverse_module() * gear.teeth as f64 + 2.0 * addendum;
        let (tip, cause) = match gear.tip_diameter {
            Some(tip) => (tip, field("tipDiameter")),
            None => (standard, field("profileShift")),
        };
        let base = 2.0 * self.base_radius(gear);
        if tip <= base {
            let reason = format!(
                "The tips must lie outside the base circle, of diameter {}, where the flank begins.",
                SIZE.show(base)
            );
            return Err(Error::conflict(&cause, reason));
        }
        let is_pointed = gear.sign() * involute((base / tip).acos()) > self.tooth_angle(gear);
        if is_pointed && !self.is_shift_unknown(gear) {
            let reason = format!(
                "With this profile shift, the teeth come to a point short of a tip diameter of {}.",
                SIZE.show(tip)
            );
            return Err(Error::conflict(&cause, reason));
        }
        Ok(tip)
    }

    /// `base_sum` is that of the base radii, or for a ring their difference.
    fn centre_distance(&self, base_sum: f64) -> Result<f64> {
        let ([pinion, wheel], sign) = (self.gears, self.gears[1].sign());
        let Some(given) = self.centre_distance else { return self.tight_centres(base_sum) };
        if !self.is_shift_unknown(&pinion) && !self.is_shift_unknown(&wheel) {
            let tight = self.tight_centres(base_sum)?;
            // A pinion goes deeper into a ring as its centre moves out.
            if sign * (tight - given) >= THINNING * self.module {
                let reason = format!(
                    "The teeth would jam: with these profile shifts, the gears need {} mm.",
                    significant(1e3 * tight, 5)
                );
                return Err(Error::conflict("centreDistance", reason));
            }
        }
        if given <= base_sum {
            let least = SIZE.show(base_sum);
            let reason = format!("It must exceed {least}, or the flanks have no line of action.");
            return Err(Error::conflict("centreDistance", reason));
        }
        Ok(given)
    }

    /// The centre distance at which the teeth have no backlash.
    fn tight_centres(&self, base_sum: f64) -> Result<f64> {
        let shifts: f64 = self.gears.iter().filter_map(|gear| gear.profile_shift).sum();
        let teeth: f64 = self.gears.iter().map(|gear| gear.sign() * gear.teeth as f64).sum();
        let wanted =
            involute(self.transverse_angle()) + 2.0 * shifts / teeth * self.pressure_angle.tan();
        let angle = find_root(0.0, 1.5, 1e-14, |angle| involute(angle) - wanted);
        angle.map(|angle| base_sum / angle.cos()).ok_or_else(|| {
            let fault = if self.gears[1].internal { "thick" } else { "thin" };
            let reason = format!("The two profile shifts leave the teeth too {fault} to mesh.");
            Error::conflict("pinion.profileShift", reason)
        })
    }

    fn check_contact_ratio(&self, ratio: f64) -> Result<()> {
        let shown = significant(ratio, 3);
        let reason = match ratio {
            ..=0.0 => "The gears are too far apart for their teeth to touch.".to_owned(),
            ..1.0 => format!(
                "The contact ratio is {shown}. Below 1, a pair of teeth parts before the next one \
                 meets: the teeth are too short, or the gears too far apart."
            ),
            MAX_CONTACT_RATIO.. => format!(
                "The contact ratio is {shown}. The sharing of load between teeth is modelled only \
                 below {MAX_CONTACT_RATIO}."
            ),
            _ => return Ok(()),
        };
        // Blame what overrides the standard proportions, if anything does.
        let own_tip = self.gears.iter().position(|gear| gear.tip_diameter.is_some());
        let field = match (self.centre_distance, own_tip) {
            (Some(_), _) if ratio < 1.0 => "centreDistance".to_owned(),
            (_, Some(index)) => format!("{}.tipDiameter", GEAR_KEYS[index]),
            _ if ratio < 1.0 && self.helix_angle != 0.0 => "helixAngle".to_owned(),
            _ if ratio < 1.0 => "pinion.profileShift".to_owned(),
            _ => "pressureAngle".to_owned(),
        };
        Err(Error::conflict(&field, reason))
    }
}

/// The least and the greatest number of pairs in contact, as a mean over the width.
///
/// A section has one pair more during `extra` of each pitch. The width spans `overlap` pitches, and
/// only its last, broken pitch can hold more or less of that.
fn pairs_across(contact_ratio: f64, overlap: f64) -> [f64; 2] {
    let (fewest, extra, broken) = (contact_ratio.floor(), contact_ratio.fract(), overlap.fract());
    if overlap == 0.0 {
        return [fewest, contact_ratio.ceil()];
    }
    [(extra + broken - 1.0).max(0.0), extra.min(broken)]
        .map(|part| fewest + (overlap.floor() * extra + part) / overlap)
}
