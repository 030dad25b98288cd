//! How the pairs of teeth share the load. Lengths along the path are in base pitches here, and
//! loads per length in that of one contact line that carried all.

use super::{GearMesh, GearPair};
use crate::base::numerics::interpolation::lerp;
use crate::base::numerics::roots::find_root;
use crate::base::numerics::spacing;
use crate::base::units::measure::SIZE;
use crate::base::{Error, Result};
use std::ops::Range;

/// That of one pair of steel teeth, 14 N/(mm·µm), over that steel's E′.
const STIFFNESS_OVER_MODULUS: f64 = 14e9 / 226.4e9;
/// The overlap ratio from which teeth share as helical ones. Below it, the two rules are blended.
const FULLY_HELICAL: f64 = 0.25;
const PHASES: usize = 48;

pub(super) struct Sharing {
    /// AE, which is εα.
    path: f64,
    overlap: f64,
    /// The load that would close the relief at a tip.
    relief: f64,
    pub relief_length: f64,
    /// Phases within one pitch, each with the load on an unrelieved part of a helical flank then.
    phases: Vec<(f64, f64)>,
}

impl Sharing {
    /// `load` is that per length, in N/m, on one contact line that carried all.
    pub fn new(pair: &GearPair, mesh: &GearMesh, load: f64) -> Result<Self> {
        let (path, overlap) = (mesh.contact_ratio, mesh.overlap_ratio);
        if pair.relief_length.is_some_and(|length| 2.0 * length > mesh.path_length) {
            let most = SIZE.show(0.5 * mesh.path_length);
            let reason = format!("It cannot exceed half the path of contact, {most}.");
            return Err(Error::conflict("reliefLength", reason));
        } else if pair.tip_relief > 0.1 * pair.teeth.module {
            let reason = "It cannot exceed a tenth of the module. Usual ones are a hundredth.";
            return Err(Error::conflict("tipRelief", reason));
        }
        let mut sharing = Self {
            path,
            overlap,
            relief: pair.tip_relief * STIFFNESS_OVER_MODULUS * pair.materials.modulus / load,
            relief_length: pair.relief_length.map_or(handover(path), |l| l / mesh.base_pitch),
            phases: Vec::new(),
        };
        if overlap > 0.0 {
            // Without relief, the contact lines are shortest at one of these corners.
            let corners = [path, overlap, path + overlap].map(f64::fract);
            let all = spacing::linear(0.0, 1.0, PHASES).chain(corners);
            sharing.phases = all.map(|phase| (phase, sharing.helical_load(phase))).collect();
        }
        Ok(sharing)
    }

    /// The load at `x`, while the pairs that are `pairs` pitches further on are in contact.
    pub fn at(&self, x: f64, pairs: Range<i32>) -> f64 {
        match self.overlap / FULLY_HELICAL {
            0.0 => self.spur(x, pairs),
            1.0.. => self.helical(x),
            part => lerp(self.spur(x, pairs), self.helical(x), part),
        }
    }

    /// The load that it takes to close the relief at `x`.
    fn gap(&self, x: f64) -> f64 {
        self.relief * (1.0 - x.min(self.path - x) / self.relief_length).max(0.0)
    }

    /// A pair is half as stiff at a tip as in the middle. Without relief, and with one or two
    /// pairs, that gives the shares of ISO/TR 15144-1: from 1/3 at A to 2/3 at B.
    fn spur(&self, x: f64, pairs: Range<i32>) -> f64 {
        let stiffness = |x: f64| 0.5 + 0.5 * (x.min(self.path - x) / handover(self.path)).min(1.0);
        let load = |x: f64, closed: f64| stiffness(x) * (closed - self.gap(x)).max(0.0);
        let all = |closed| pairs.clone().map(|pair| load(x + f64::from(pair), closed)).sum();
        load(x, self.closed(all))
    }

    /// The highest at any moment when a contact line crosses `x`, somewhere over the width.
    fn helical(&self, x: f64) -> f64 {
        let crossing = self.phases.iter().filter(|one| (one.0 - x).rem_euclid(1.0) <= self.overlap);
        let ends = [x, x + self.overlap].into_iter().filter(|_| self.overlap < 1.0);
        let loads = crossing.map(|one| one.1).chain(ends.map(|end| self.helical_load(end.fract())));
        (loads.fold(0.0, f64::max) - self.gap(x)).max(0.0)
    }

    /// When the front ends of the contact lines are `phase` past a whole pitch. All their parts
    /// are equally stiff, so without relief this is Fbn/L.
    fn helical_load(&self, phase: f64) -> f64 {
        let (whole, broken) = (self.overlap.floor(), self.overlap.fract());
        self.closed(|closed| {
            let up_to = |x: f64| self.carried(x.clamp(0.0, self.path), closed);
            let fronts = (0..=self.path as u32 + 1).map(|line| phase + f64::from(line));
            let rest: f64 = fronts.map(|front| up_to(front) - up_to(front - broken)).sum();
            (whole * up_to(self.path) + rest) / self.overlap
        })
    }

    /// The integral of the load from A to `x`, if that on an unrelieved part is `closed`.
    fn carried(&self, x: f64, closed: f64) -> f64 {
        let from_tip = |x: f64| {
            let end = x.min(self.relief_length);
            let start = (self.relief_length * (1.0 - closed / self.relief)).max(0.0).min(end);
            (end - start) * (closed - self.gap(0.5 * (start + end))) + (x - end) * closed
        };
        let middle = 0.5 * self.path;
        if x <= middle { from_tip(x) } else { 2.0 * from_tip(middle) - from_tip(self.path - x) }
    }

    /// How far the teeth must close, as a load, for all of them to carry the whole.
    fn closed(&self, all: impl Fn(f64) -> f64) -> f64 {
        let most = self.relief + 3.0;
        find_root(0.0, most, 1e-14 * most, |closed| all(closed) - 1.0).unwrap_or(most)
    }
}

/// The length at each end of the path over which a pair takes on or gives up its load.
fn handover(path: f64) -> f64 {
    (path - 1.0).clamp(1e-9, 0.5 * path)
}
