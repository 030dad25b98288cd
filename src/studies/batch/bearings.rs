//! One row of a plant's list as a bearing.

use super::BatchOptions;
use super::case::describe;
use super::oil_cell::OilCell;
use super::outcome::{BatchRow, Outcome};
use super::sheet::Sheet;
use super::vocabulary::Quantity;
use crate::base::Severity::{Caution, Info};
use crate::base::units::measure::TEMPERATURE;
use crate::base::{Error, ErrorCode, Note, Result, apply, output};
use crate::physics::lubricant::Lubricant;
use crate::studies::machine::{BearingSize, RingLoad, RollingBearing, Running};

/// What a list of bearings adds to a row, in SI.
#[apply(output!)]
pub struct BearingRow {
    /// The standard size that its designation was read as.
    pub designation: String,
    /// κ. A bearing at rest has none.
    pub kappa: Option<f64>,
    /// The load on the most loaded element.
    pub element_load: f64,
}

/// Without a column of oils, a row has `base_oil`. The error is a sentence that names the column.
pub(super) fn bearing_of(
    sheet: &Sheet,
    cells: &[String],
    base_oil: Lubricant,
) -> std::result::Result<RollingBearing, String> {
    let values = sheet.values(cells)?;
    let text = |quantity| sheet.text(cells, quantity);
    let designation = text(Quantity::Designation).unwrap_or_default().parse();
    let size = BearingSize::Designated(designation.map_err(|error| describe(sheet, &error))?);
    let oil = text(Quantity::Oil).map(OilCell::read).transpose();
    let oil = oil.map_err(|reason| sheet.blame(Quantity::Oil, &reason))?;
    let temperature = values.get(Quantity::Temperature);
    let lubricant = match (oil, temperature.or(base_oil.temperature())) {
        (Some(oil), Some(running)) => oil.at(running, values.get(Quantity::ViscosityIndex)),
        (None, _) => temperature.map_or(Ok(base_oil), |running| base_oil.at_temperature(running)),
        (Some(_), None) => return Err(sheet.blame(Quantity::Oil, NEEDS_TEMPERATURE)),
    };
    let [radial, axial, speed] = [Quantity::RadialLoad, Quantity::AxialLoad, Quantity::Rotation]
        .map(|quantity| values.get(quantity).unwrap_or(0.0));
    let lubricant = lubricant.map_err(|error| describe(sheet, &error))?;
    Ok(RollingBearing {
        roughness: sheet.roughness(&values)?,
        grease: oil.is_some_and(|oil| oil.is_grease),
        ..RollingBearing::new(size, RingLoad::combined(radial, axial), speed, lubricant)
    })
}

const NEEDS_TEMPERATURE: &str = "A grade needs a temperature. Add a column of them.";

impl Outcome {
    /// That of the contact with the thinnest film, and the highest pressure of either.
    pub fn of_bearing(bearing: RollingBearing, options: &BatchOptions) -> Result<Self> {
        let running = Running::new(&RollingBearing { oil: options.oil, ..bearing })?;
        let places = running.critical_places()?;
        let films = places.films(options.source)?;
        let mut outcome = Self::of_thinnest(&places, &films);
        outcome.notes.extend(running.notes(films.starvation()));
        let max_pressure =
            running.governing.iter().map(|one| one.hertz.max_pressure).reduce(f64::max);
        let own = BearingRow {
            designation: bearing.designation().map(|own| own.to_string()).unwrap_or_default(),
            kappa: running.viscosity_ratio(&bearing.lubricant).map(|ratio| ratio.value),
            element_load: running.element_load(),
        };
        Ok(Self { row: BatchRow { max_pressure, ..outcome.row }, bearing: Some(own), ..outcome })
    }
}

/// Refuses a list that lacks what no other input can supply.
pub(super) fn check_columns(sheet: &Sheet) -> Result<()> {
    let reason = if !sheet.has(Quantity::Rotation) {
        "A list of bearings needs a column such as “Speed (r/min)”."
    } else if !sheet.has(Quantity::RadialLoad) {
        "A list of bearings needs a column such as “Radial load (kN)”."
    } else if sheet.has(Quantity::ViscosityIndex) && !sheet.has(Quantity::Oil) {
        "A column of viscosity indices needs one of grades, such as “Oil”."
    } else {
        return Ok(());
    };
    Err(Error::new(ErrorCode::Missing, "file", reason))
}

/// What every bearing of the list is taken to have.
pub(super) fn assumptions(sheet: &Sheet, base_oil: &Lubricant) -> Vec<Note> {
    let inside = "Each bearing is of steel, with an estimated inside, and with a typical roughness \
        unless a column gives one. None is rated to a standard.";
    let index = "A grade's viscosity index is guessed as 100 for a mineral oil, 150 for PAO and \
        200 for PAG. A column headed VI gives another.";
    let has_oils = sheet.has(Quantity::Oil);
    let mut notes = Note::among(&[
        (true, Info, "bearings-estimated", inside),
        (has_oils && !sheet.has(Quantity::ViscosityIndex), Info, "index-guessed", index),
    ]);
    if !has_oils {
        let text = format!("No column names an oil, so every bearing has this one: {base_oil}.");
        notes.push(Note::new(Caution, "same-oil", text));
    } else if let Some(own) = base_oil.temperature().filter(|_| !sheet.has(Quantity::Temperature)) {
        let text = "No column gives a temperature, so every bearing runs at <temperature>.";
        let note = Note::new(Caution, "same-temperature", text);
        notes.push(note.with("temperature", &TEMPERATURE, own));
    }
    notes
}
