//! How the elements share a bearing's load.

use super::BearingType::{Cylindrical, Tapered};
use super::equilibrium::{Element, Rings, azimuths};
use super::{BearingGeometry, BearingSize, Play, RingLoad, RollingBearing};
use crate::base::numerics::roots::find_root;
use crate::base::units::measure::FORCE;
use crate::base::{Error, ErrorCode, Result, apply, output};

/// The loads on the rings, and how far they move them, in SI. What was not worked out is absent.
#[apply(output!)]
#[derive(Copy, Default)]
pub struct LoadSharing {
    /// The load across the shaft.
    pub radial_load: Option<f64>,
    /// The load along the shaft, given or induced.
    pub axial_load: Option<f64>,
    /// Whether the axial load is the one which the radial load induces in a single angled row.
    pub is_axial_load_induced: bool,
    /// The radial clearance that was used.
    pub clearance: Option<f64>,
    /// How far the inner ring moves off centre.
    pub radial_shift: Option<f64>,
    /// How far it moves along the shaft: from the middle of its play, or in a single angled row
    /// from where the elements first touch.
    pub axial_shift: Option<f64>,
}

/// The most elements in a row that are each worked out.
const MAX_ELEMENTS: usize = 1000;
/// Fa / (Fr tan α) at which half of a row is loaded: for balls, and for rollers.
const INDUCED: [f64; 2] = [1.216, 1.26];

/// The sharing, and each element. The first is the most loaded.
pub(super) fn share(
    bearing: &RollingBearing,
    geometry: &BearingGeometry,
) -> Result<(LoadSharing, Vec<Element>)> {
    let (radial, axial, play) = match bearing.load {
        RingLoad::Element(load) => {
            return Ok((LoadSharing::default(), vec![Element::first(load, geometry)]));
        }
        RingLoad::Whole { radial_load: None, axial_load: None, .. } => {
            return Err(Error::new(ErrorCode::Missing, "radialLoad", "It is required."));
        }
        RingLoad::Whole { radial_load, axial_load, clearance } => {
            (radial_load.unwrap_or(0.0), axial_load, clearance)
        }
    };
    if radial == 0.0 && (axial.unwrap_or(0.0) == 0.0 || geometry.kind == Cylindrical) {
        let reason = "It must be greater than zero, or the raceways carry no load.";
        return Err(Error::out_of_range("radialLoad", reason));
    }
    let is_by_inside = matches!(bearing.size, BearingSize::Inside(_)) && geometry.kind != Tapered;
    let factor = match play {
        None | Some(Play::Normal) => Some(5.0),
        Some(Play::Zero) => Some(if geometry.kind.has_balls() { 4.37 } else { 4.08 }),
        _ => None,
    };
    if let Some(factor) = factor.filter(|_| is_by_inside && axial.is_none()) {
        let sharing = LoadSharing { radial_load: Some(radial), ..LoadSharing::default() };
        return Ok((sharing, by_stribeck(geometry, radial, factor)?));
    }
    if geometry.elements > MAX_ELEMENTS {
        let reason = format!("A load is shared out over at most {MAX_ELEMENTS} in a row.");
        return Err(Error::new(ErrorCode::TooLarge, "elements", reason));
    }

    let given = axial.unwrap_or(0.0);
    let axial = carried(bearing, geometry, radial, given)?;
    let by_suffix = match bearing.designation().and_then(|own| own.clearance_class) {
        Some(3..) => Play::C3,
        _ => Play::Normal,
    };
    let clearance = play.unwrap_or(by_suffix).of(geometry);
    let on_raceways = if geometry.kind == Cylindrical { 0.0 } else { axial };
    let rings = Rings::new(geometry, bearing.materials.modulus, clearance)?;
    let shift = rings.settle([radial, on_raceways])?;
    let sharing = LoadSharing {
        radial_load: Some(radial),
        axial_load: Some(axial),
        is_axial_load_induced: axial != given,
        clearance: Some(clearance),
        radial_shift: Some(shift[0]),
        axial_shift: Some(shift[1]),
    };
    Ok((sharing, rings.elements(shift)))
}

/// The axial load that acts, if the type can carry these.
fn carried(
    bearing: &RollingBearing,
    geometry: &BearingGeometry,
    radial: f64,
    axial: f64,
) -> Result<f64> {
    let locates = bearing.designation().is_some_and(|own| own.locates());
    if geometry.kind == Cylindrical && axial > 0.0 && !locates {
        let reason = "A cylindrical roller bearing carries none on its raceways, and the types NU \
            and N carry none at all. Give 0, or choose an NJ or NUP, whose ribs take it.";
        return Err(Error::conflict("axialLoad", reason));
    }
    if !geometry.kind.is_one_sided() || radial == 0.0 {
        return Ok(axial);
    }
    check_not_thrust(geometry)?;
    let least = radial * geometry.contact_angle.tan();
    let induced = least * INDUCED[usize::from(geometry.kind == Tapered)];
    if axial > 0.0 && axial <= least {
        let reason = format!(
            "This radial load pushes the rings apart with more than {}, so they would part. Give \
             the whole axial load, with that from the opposite bearing; or 0, for the {} that \
             the radial load induces.",
            FORCE.show(least),
            FORCE.show(induced)
        );
        return Err(Error::conflict("axialLoad", reason));
    }
    Ok(if axial == 0.0 { induced } else { axial })
}

fn check_not_thrust(geometry: &BearingGeometry) -> Result<()> {
    let reason = "At 90° a bearing carries no radial load. Give an axial load alone, or the load \
        on one element.";
    let is_thrust = geometry.contact_angle.cos() < 1e-6;
    if is_thrust { Err(Error::conflict("contactAngle", reason)) } else { Ok(()) }
}

/// The highest load is `factor` Fr/(Z cos α). The loaded zone is as wide as then balances Fr.
fn by_stribeck(geometry: &BearingGeometry, radial: f64, factor: f64) -> Result<Vec<Element>> {
    check_not_thrust(geometry)?;
    let count = geometry.elements;
    let highest = factor * radial / (count as f64 * geometry.contact_angle.cos());
    let first = Element::first(highest, geometry);
    if count > MAX_ELEMENTS {
        return Ok(vec![first]);
    }
    let power = if geometry.kind.has_balls() { 1.5 } else { 10.0 / 9.0 };
    let share = |zone: f64, at: f64| (1.0 - (1.0 - at.cos()) / (2.0 * zone)).max(0.0).powf(power);
    let excess = |zone: f64| {
        azimuths(count).map(|at| share(zone, at) * at.cos()).sum::<f64>() - count as f64 / factor
    };
    let narrowest = 1e-9;
    let zone = find_root(narrowest, 1.0, 1e-12, excess).unwrap_or(narrowest);
    let element = |azimuth| Element { azimuth, load: highest * share(zone, azimuth), ..first };
    Ok(azimuths(count).map(element).collect())
}
