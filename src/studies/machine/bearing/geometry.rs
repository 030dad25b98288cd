//! The inside of a bearing: what was given, and estimates for the rest.

use super::BearingType::{self, AngularContact, Cylindrical, DeepGroove, Spherical, Tapered};
use super::sizes::{Series, nearest_series};
use super::{BearingSize, ElementKind, Inside, RollingBearing};
use crate::base::units::measure::SIZE;
use crate::base::{Error, ErrorCode, Result, apply, output};
use crate::physics::contact::Geometry;
use std::f64::consts::PI;

/// The sizes that the films rest on, in SI.
#[apply(output!)]
pub struct BearingGeometry {
    /// The type.
    #[serde(rename = "type")]
    pub kind: BearingType,
    /// The basic designation, if one was given.
    pub designation: Option<String>,
    /// d, unless only the inside was given.
    pub bore: Option<f64>,
    /// D.
    pub outside_diameter: Option<f64>,
    /// B, or a tapered bearing's overall width T.
    pub width: Option<f64>,
    /// The diameter of one ball or roller.
    pub element_diameter: f64,
    /// The diameter of the circle through their centres.
    pub pitch_diameter: f64,
    /// How many there are in a row.
    pub elements: usize,
    /// 2 in a spherical roller bearing, and else 1.
    pub rows: usize,
    /// The contact angle, from the radial plane, without load or clearance.
    pub contact_angle: f64,
    /// The radius of the inner groove over the ball's diameter.
    pub inner_conformity: Option<f64>,
    /// The radius of the outer groove over the ball's diameter.
    pub outer_conformity: Option<f64>,
    /// The height from the bottom of a groove to its edge.
    pub shoulder_height: Option<f64>,
    /// The loaded length of a roller.
    pub roller_length: Option<f64>,
    /// The composite Rq of element and raceway.
    pub roughness: Option<f64>,
    /// The names of those of these that are our estimates. Each is also the key that overrides it.
    pub estimated: Vec<&'static str>,
}

/// Those that ISO 76 assumes.
const GROOVES: [f64; 2] = [0.52, 0.53];
const GROOVE_KEYS: [&str; 2] = ["innerConformity", "outerConformity"];
/// A guess at a deep groove's shoulder, in ball diameters.
const SHOULDER: f64 = 0.2;
/// A guess at how far an angled groove goes on past the contact angle.
const PAST_THE_ANGLE: f64 = 35.0 * PI / 180.0;

/// Takes what was given or else an estimate, and lists the estimates.
struct Estimates(Vec<&'static str>);

impl Estimates {
    fn choose<T>(&mut self, key: &'static str, given: Option<T>, estimate: Option<T>) -> Result<T> {
        self.0.extend((given.is_none() && estimate.is_some()).then_some(key));
        given.or(estimate).ok_or_else(|| Error::new(ErrorCode::Missing, key, "It is required."))
    }
}

impl BearingGeometry {
    pub(super) fn new(bearing: &RollingBearing) -> Result<Self> {
        let (inside, designation) = (&bearing.inside, bearing.designation());
        let (kind, outside) = outside(bearing)?;
        refuse_what_it_lacks(kind, inside)?;
        let mut all = Estimates(Vec::new());
        let rule = |value: fn(&Series, [f64; 3]) -> f64| outside.map(|(s, sizes)| value(s, sizes));

        let by_rule = rule(|series, [d, outside, _]| series.element * (outside - d));
        let element_diameter = all.choose("elementDiameter", inside.element_diameter, by_rule)?;
        let by_rule = rule(|_, [d, outside, _]| 0.5 * (d + outside));
        let pitch_diameter = all.choose("pitchDiameter", inside.pitch_diameter, by_rule)?;
        check_fit(element_diameter, pitch_diameter, inside, outside.map(|(_, sizes)| sizes))?;
        let by_rule = outside.map(|(series, _)| series.elements(element_diameter, pitch_diameter));
        let elements = all.choose("elements", inside.elements, by_rule)?;
        check_count(elements, element_diameter / pitch_diameter)?;

        let contact_angle = match kind {
            DeepGroove | Cylindrical => 0.0,
            _ => {
                let given = inside.contact_angle.or(designation.and_then(|own| own.contact_angle));
                all.choose("contactAngle", given, rule(|series, _| series.angle.to_radians()))?
            }
        };
        let (mut grooves, mut shoulder_height, mut roller_length) = ([None; 2], None, None);
        if kind.has_balls() {
            for (side, key) in GROOVE_KEYS.into_iter().enumerate() {
                let usual = outside.map(|_| GROOVES[side]);
                let conformity = all.choose(key, inside.conformity[side], usual)?;
                grooves[side] = Some(check_conformity(key, conformity)?);
            }
            let angled = GROOVES[0] * (1.0 - (contact_angle + PAST_THE_ANGLE).cos());
            let guess = element_diameter * SHOULDER.max(angled);
            shoulder_height =
                Some(all.choose("shoulderHeight", inside.shoulder_height, Some(guess))?);
        } else {
            let by_rule = rule(|series, [.., width]| series.roller_length * width);
            roller_length = Some(all.choose("rollerLength", inside.roller_length, by_rule)?);
        }
        let typical = outside.map(|_| typical_roughness(kind));
        let [bore, outside_diameter, width] = [0, 1, 2].map(|i| outside.map(|(_, sizes)| sizes[i]));
        Ok(Self {
            kind,
            designation: designation.map(|own| own.to_string()),
            bore,
            outside_diameter,
            width,
            element_diameter,
            pitch_diameter,
            elements,
            rows: if kind == Spherical { 2 } else { 1 },
            contact_angle,
            inner_conformity: grooves[0],
            outer_conformity: grooves[1],
            shoulder_height,
            roller_length,
            roughness: all.choose("roughness", bearing.roughness, typical).ok(),
            estimated: all.0,
        })
    }

    /// The bore, or else that which would have given this inside.
    pub(super) fn likely_bore(&self) -> f64 {
        let share_of_section = if self.kind.has_balls() { 0.30 } else { 0.27 };
        self.bore.unwrap_or(self.pitch_diameter - 0.5 * self.element_diameter / share_of_section)
    }

    /// The inner and the outer conformity, if it has balls.
    pub(super) fn grooves(&self) -> Option<[f64; 2]> {
        self.inner_conformity.zip(self.outer_conformity).map(Into::into)
    }

    /// γ = Dw cos α / dm.
    fn gamma(&self, angle: f64) -> f64 {
        self.element_diameter * angle.cos() / self.pitch_diameter
    }

    /// The inner and the outer contact of an element at this contact angle.
    pub(super) fn raceways(&self, angle: f64) -> [Geometry; 2] {
        let (d, gamma) = (self.element_diameter, self.gamma(angle));
        [(0, -gamma), (1, gamma)].map(|(side, gamma)| {
            let rx = 0.5 * d * (1.0 + gamma);
            match self.grooves() {
                Some(f) => Geometry::Point { rx, ry: f[side] * d / (2.0 * f[side] - 1.0) },
                None => Geometry::Line { rx, length: self.roller_length.unwrap_or_default() },
            }
        })
    }

    /// How fast both contacts roll, when one ring turns at `rotation` against the other.
    pub(super) fn rolling_speed(&self, angle: f64, rotation: f64) -> f64 {
        rotation * self.pitch_diameter * (1.0 - self.gamma(angle).powi(2)) / 4.0
    }
}

/// A series, and d, D and B.
type Outside = (&'static Series, [f64; 3]);

fn outside(bearing: &RollingBearing) -> Result<(BearingType, Option<Outside>)> {
    let is_angled = bearing.inside.contact_angle.is_some_and(|angle| angle > 0.0);
    Ok(match bearing.size {
        BearingSize::Designated(own) => {
            (own.size.kind, Some((own.size.series, own.size.boundary())))
        }
        BearingSize::Boundary { kind, bore, outside_diameter, width } => {
            if outside_diameter <= bore {
                let reason = format!("It must exceed the bore, {}.", SIZE.show(bore));
                return Err(Error::conflict("outsideDiameter", reason));
            }
            let sizes = [bore, outside_diameter, width];
            (kind, Some((nearest_series(kind, sizes), sizes)))
        }
        BearingSize::Inside(ElementKind::Ball) if is_angled => (AngularContact, None),
        BearingSize::Inside(ElementKind::Ball) => (DeepGroove, None),
        BearingSize::Inside(ElementKind::Roller) if is_angled => (Tapered, None),
        BearingSize::Inside(ElementKind::Roller) => (Cylindrical, None),
    })
}

/// Our own guess, for element and raceway together.
fn typical_roughness(kind: BearingType) -> f64 {
    match kind {
        DeepGroove | AngularContact => 0.1e-6,
        Cylindrical => 0.15e-6,
        Tapered | Spherical => 0.2e-6,
    }
}

fn refuse_what_it_lacks(kind: BearingType, inside: &Inside) -> Result<()> {
    let (balls, rollers) = ("Only a ball bearing has it.", "Only a roller bearing has it.");
    let is_radial = matches!(kind, DeepGroove | Cylindrical);
    let is_angled = inside.contact_angle.map(|angle| angle > 0.0);
    let faults = [
        (!kind.has_balls() && inside.conformity[0].is_some(), GROOVE_KEYS[0], balls),
        (!kind.has_balls() && inside.conformity[1].is_some(), GROOVE_KEYS[1], balls),
        (!kind.has_balls() && inside.shoulder_height.is_some(), "shoulderHeight", balls),
        (kind.has_balls() && inside.roller_length.is_some(), "rollerLength", rollers),
        (is_radial && is_angled == Some(true), "contactAngle", "This type has none of its own."),
        (!is_radial && is_angled == Some(false), "contactAngle", "This type has one above zero."),
    ];
    faults
        .iter()
        .find(|fault| fault.0)
        .map_or(Ok(()), |fault| Err(Error::conflict(fault.1, fault.2)))
}

fn check_fit(element: f64, pitch: f64, given: &Inside, boundary: Option<[f64; 3]>) -> Result<()> {
    let Some([bore, outside, width]) = boundary else {
        let reason = format!(
            "It must exceed the element's diameter, {}, to leave room for an inner ring.",
            SIZE.show(element)
        );
        return if pitch > element {
            Ok(())
        } else {
            Err(Error::conflict("pitchDiameter", reason))
        };
    };
    if pitch - element <= bore || pitch + element >= outside {
        let is_too_large = given.pitch_diameter.is_none() || 2.0 * element >= outside - bore;
        let reason = format!(
            "The elements must fit between the bore, {}, and the outside, {}.",
            SIZE.show(bore),
            SIZE.show(outside)
        );
        let field = if is_too_large { "elementDiameter" } else { "pitchDiameter" };
        return Err(Error::conflict(field, reason));
    }
    if given.roller_length.is_some_and(|length| length > width) {
        let reason = format!("It cannot exceed the bearing's width, {}.", SIZE.show(width));
        return Err(Error::conflict("rollerLength", reason));
    }
    Ok(())
}

fn check_count(elements: usize, diameter_over_pitch: f64) -> Result<()> {
    if elements < 3 {
        return Err(Error::out_of_range("elements", "A bearing needs at least 3."));
    }
    let room = (PI / diameter_over_pitch.asin() + 1e-9).floor();
    if elements as f64 > room {
        let reason = format!("They would overlap: at most {room} fit on this pitch circle.");
        return Err(Error::conflict("elements", reason));
    }
    Ok(())
}

fn check_conformity(key: &str, conformity: f64) -> Result<f64> {
    let reason = match conformity {
        ..=0.5 => "It must exceed 0.5, or the ball does not fit in its groove.",
        // This catches a radius in mm, or a percentage without its sign.
        2.0.. => "It must be below 2: it is the groove's radius over the ball's diameter.",
        _ => return Ok(conformity),
    };
    Err(Error::out_of_range(key, reason))
}
