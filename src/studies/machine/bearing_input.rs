//! A bearing, read from outside input.

use super::bearing::CONFORMITY_KEYS;
use super::{Bearing, BearingLoad, Clearance, RollingElement, Tribosystem};
use crate::base::error::Result;
use crate::base::input::{FromInput, Input, Record};
use crate::base::units::measure::{ANGLE, FORCE, NUMBER, ROTATION, SIZE};

const KEYS: &[&str] = &[
    "kind",
    "elementDiameter",
    "pitchDiameter",
    "elements",
    "rollerLength",
    "radialLoad",
    "clearance",
    "elementLoad",
    "innerSpeed",
    "outerSpeed",
];
const BALL_KEYS: &[&str] = &[CONFORMITY_KEYS[0], CONFORMITY_KEYS[1], "contactAngle"];

impl FromInput for Bearing {
    fn from_input(input: &Input) -> Result<Self> {
        let fields = input.record(&[KEYS, BALL_KEYS, Tribosystem::KEYS].concat())?;
        Ok(Self {
            element: read_element(&fields)?,
            element_diameter: fields.quantity("elementDiameter", &SIZE)?,
            pitch_diameter: fields.quantity("pitchDiameter", &SIZE)?,
            elements: fields.read("elements")?,
            load: read_load(&fields)?,
            inner_speed: fields.quantity("innerSpeed", &ROTATION)?,
            outer_speed: fields.optional_quantity("outerSpeed", &ROTATION)?.unwrap_or(0.0),
            tribosystem: Tribosystem::read(&fields)?,
        })
    }
}

impl FromInput for Clearance {
    fn from_input(input: &Input) -> Result<Self> {
        input.choice(&[("normal", Self::Normal), ("zero", Self::Zero)])
    }
}

fn read_element(fields: &Record) -> Result<RollingElement> {
    if fields.require("kind")?.choice(&[("ball", false), ("roller", true)])? {
        fields.forbid(BALL_KEYS, "Only a ball bearing has it.")?;
        return Ok(RollingElement::Roller { length: fields.quantity("rollerLength", &SIZE)? });
    }
    fields.forbid(&["rollerLength"], "Only a roller bearing has it.")?;
    let [inner, outer] = CONFORMITY_KEYS.map(|key| fields.quantity(key, &NUMBER));
    Ok(RollingElement::Ball {
        conformity: [inner?, outer?],
        contact_angle: fields.optional_quantity("contactAngle", &ANGLE)?.unwrap_or(0.0),
    })
}

fn read_load(fields: &Record) -> Result<BearingLoad> {
    if let Some(load) = fields.get("elementLoad") {
        let load = load.load(fields.optional_quantity("rollerLength", &SIZE)?)?;
        fields.forbid(&["radialLoad", "clearance"], "It plays no part beside elementLoad.")?;
        return Ok(BearingLoad::Element(load));
    }
    let clearance = fields.optional("clearance")?.unwrap_or_default();
    Ok(BearingLoad::Radial(fields.quantity("radialLoad", &FORCE)?, clearance))
}
