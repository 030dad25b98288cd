//! The inputs that a table can give, and the headings that name them.

use crate::base::units::measure::{
    ALPHA, FILM, FORCE, LINE_LOAD, MODULUS, NUMBER, ROTATION, SIZE, SPEED, TEMPERATURE, VISCOSITY,
};
use crate::base::units::{Measure, split_number};
use crate::formats::table::Heading;
use crate::physics::contact::Finish;

/// An input that a column can give.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Quantity {
    Load,
    /// A load in a unit such as N/mm.
    LineLoad,
    Speed,
    SlideRoll,
    U1,
    U2,
    Viscosity,
    Alpha,
    Temperature,
    Rx,
    Ry,
    Length,
    Modulus,
    /// The composite Rq.
    Roughness,
    /// Of surface 1 or 2, or of each.
    Finish(Parameter, Option<u8>),
    Designation,
    RadialLoad,
    AxialLoad,
    Rotation,
    Oil,
    ViscosityIndex,
}

/// What a surface's finish is given by. Where a row has several, the first holds.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Parameter {
    Rq,
    Ra,
    Rz,
}

impl Parameter {
    pub const ALL: [Self; 3] = [Self::Rq, Self::Ra, Self::Rz];

    pub fn of(self, size: f64) -> Finish {
        match self {
            Self::Rq => Finish::Rq(size),
            Self::Ra => Finish::Ra(size),
            Self::Rz => Finish::Rz(size),
        }
    }
}

/// A quantity with its measure and its headings, in lower case and without spaces.
type Entry = (Quantity, &'static Measure, &'static [&'static str]);

#[rustfmt::skip]
static CONTACTS: [Entry; 12] = [
    (Quantity::Load, &FORCE, &["load", "f", "force", "normalload", "lineload", "loadperlength"]),
    (Quantity::Speed, &SPEED, &["speed", "u", "meanspeed", "rollingspeed", "entrainmentspeed", "velocity"]),
    (Quantity::SlideRoll, &NUMBER, &["srr", "sliderollratio"]),
    (Quantity::U1, &SPEED, &["u1", "speed1", "u₁"]),
    (Quantity::U2, &SPEED, &["u2", "speed2", "u₂"]),
    (Quantity::Viscosity, &VISCOSITY, &["viscosity", "dynamicviscosity", "eta", "eta0", "η", "η0", "η₀"]),
    (Quantity::Alpha, &ALPHA, &["alpha", "α", "pressurecoefficient", "pressureviscositycoefficient"]),
    (Quantity::Temperature, &TEMPERATURE, &["temperature", "t", "temp", "oiltemperature"]),
    (Quantity::Rx, &SIZE, &["rx", "radius", "r", "reducedradius"]),
    (Quantity::Ry, &SIZE, &["ry"]),
    (Quantity::Length, &SIZE, &["length"]),
    (Quantity::Modulus, &MODULUS, &["modulus", "reducedmodulus", "e"]),
];

#[rustfmt::skip]
static BEARINGS: [Entry; 7] = [
    (Quantity::Designation, &NUMBER, &["designation", "bearing", "bearingdesignation", "bearingnumber", "bearingno", "bearingtype"]),
    (Quantity::RadialLoad, &FORCE, &["radialload", "radial", "fr", "radialforce", "load"]),
    (Quantity::AxialLoad, &FORCE, &["axialload", "axial", "fa", "axialforce", "thrust", "thrustload"]),
    // “RPM” alone is read as a unit with no name.
    (Quantity::Rotation, &ROTATION, &["speed", "shaftspeed", "rotationalspeed", "n", ""]),
    (Quantity::Oil, &NUMBER, &["oil", "lubricant", "grade", "oilgrade", "isograde", "viscositygrade", "isovg", "vg"]),
    (Quantity::ViscosityIndex, &NUMBER, &["vi", "viscosityindex"]),
    (Quantity::Temperature, &TEMPERATURE, &["temperature", "t", "temp", "oiltemperature", "bearingtemperature", "operatingtemperature"]),
];

#[rustfmt::skip]
static SURFACES: [Entry; 9] = [
    (Quantity::Roughness, &FILM, &["roughness", "rq", "sigma", "σ"]),
    (Quantity::Finish(Parameter::Ra, None), &FILM, &["ra", "roughnessra"]),
    (Quantity::Finish(Parameter::Rz, None), &FILM, &["rz", "roughnessrz"]),
    (Quantity::Finish(Parameter::Rq, Some(1)), &FILM, &["rq1", "rq₁"]),
    (Quantity::Finish(Parameter::Rq, Some(2)), &FILM, &["rq2", "rq₂"]),
    (Quantity::Finish(Parameter::Ra, Some(1)), &FILM, &["ra1", "ra₁"]),
    (Quantity::Finish(Parameter::Ra, Some(2)), &FILM, &["ra2", "ra₂"]),
    (Quantity::Finish(Parameter::Rz, Some(1)), &FILM, &["rz1", "rz₁"]),
    (Quantity::Finish(Parameter::Rz, Some(2)), &FILM, &["rz2", "rz₂"]),
];

/// What a table's rows are.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Vocabulary {
    Contacts,
    Bearings,
}

impl Vocabulary {
    /// A table of contacts may have a column of labels headed “Bearing” too. So a list of bearings
    /// must also have a shaft's speed, or else a radial load and no speed in m/s. `below` are the
    /// cells of the next lines, which may hold the units.
    pub fn of(row: &[Heading], below: impl Iterator<Item = Vec<String>>) -> Self {
        let place = |wanted| {
            row.iter().position(|one| Self::Bearings.entry(one).is_some_and(|e| e.0 == wanted))
        };
        if place(Quantity::Designation).is_none() {
            return Self::Contacts;
        }
        let has_radial = place(Quantity::RadialLoad).is_some_and(|at| row[at].name != "load");
        let is_list = place(Quantity::Rotation).map_or(has_radial && !has_speed(row), |at| {
            let cells = below.filter_map(|cells| cells.into_iter().nth(at));
            let units: Vec<String> = row[at].unit.iter().cloned().chain(cells).collect();
            let is_in = |measure: &Measure| {
                let bare = units.iter().map(|text| text.trim_matches(['(', ')', '[', ']']));
                let unit = |text| split_number("", text).map_or(text, |(_, unit)| unit);
                (bare.flat_map(|text| [text, unit(text)]))
                    .any(|unit| !unit.is_empty() && measure.read_unit("", unit).is_ok())
            };
            is_in(&ROTATION) || (has_radial && !is_in(&SPEED))
        });
        if is_list { Self::Bearings } else { Self::Contacts }
    }

    pub fn entry(self, heading: &Heading) -> Option<&'static Entry> {
        let name = heading.name.replace(' ', "");
        let is_rpm = || heading.unit.as_ref().is_some_and(|u| ROTATION.read_unit("", u).is_ok());
        let entries: &[Entry] = if self == Self::Bearings { &BEARINGS } else { &CONTACTS };
        let found =
            entries.iter().chain(&SURFACES).find(|(_, _, names)| names.contains(&name.as_str()));
        found.filter(|_| !name.is_empty() || is_rpm())
    }
}

fn has_speed(row: &[Heading]) -> bool {
    let mut entries = row.iter().filter_map(|heading| Vocabulary::Contacts.entry(heading));
    entries.any(|(_, measure, _)| measure.id == SPEED.id)
}

impl Quantity {
    /// Whether its cells are names, and not numbers.
    pub fn is_text(self) -> bool {
        matches!(self, Self::Designation | Self::Oil)
    }

    /// A load's unit tells whether it is a force or one per length.
    pub fn measure_for(self, usual: &'static Measure, unit: &str) -> &'static Measure {
        let is_per_length = self == Self::Load && LINE_LOAD.read_unit("", unit).is_ok();
        if is_per_length { &LINE_LOAD } else { usual }
    }
}
