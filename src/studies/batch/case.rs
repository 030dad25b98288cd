//! One row of a table as a contact.

use super::columns::Column;
use super::sheet::Sheet;
use super::vocabulary::Quantity;
use crate::base::Severity::Caution;
use crate::base::input::NOT_A_LINE;
use crate::base::{Error, Note};
use crate::physics::contact::{Contact, Geometry};

/// The base contact with the row's values put in. The error is a sentence that names the column.
pub(super) fn contact_of(
    sheet: &Sheet,
    cells: &[String],
    base: &Contact,
) -> Result<Contact, String> {
    let values = sheet.values(cells)?;
    let given = |wanted| values.get(wanted);

    let rx = given(Quantity::Rx).unwrap_or(base.geometry.rx());
    let geometry = match (given(Quantity::Ry), given(Quantity::Length), base.geometry) {
        (Some(ry), None, _) => Geometry::Point { rx, ry },
        (None, Some(length), _) => Geometry::Line { rx, length },
        _ if sheet.has(Quantity::Ry) => {
            return Err(
                "Give Ry for a point contact or a length for a line, but not both.".to_owned()
            );
        }
        (_, _, Geometry::Line { length, .. }) => Geometry::Line { rx, length },
        (_, _, Geometry::Point { .. }) => {
            Geometry::Point { rx, ry: rx / base.geometry.radius_ratio() }
        }
    };
    let load = match given(Quantity::LineLoad) {
        Some(per_length) => per_length * geometry.length().ok_or(NOT_A_LINE)?,
        None => given(Quantity::Load).unwrap_or(base.load),
    };
    let base_speed = 0.5 * (base.u1 + base.u2);
    let base_slide_roll = if base_speed == 0.0 { 0.0 } else { (base.u1 - base.u2) / base_speed };
    let [u1, u2] = match (given(Quantity::Speed), given(Quantity::SlideRoll)) {
        (None, None) => {
            [given(Quantity::U1).unwrap_or(base.u1), given(Quantity::U2).unwrap_or(base.u2)]
        }
        (speed, slide_roll) => [0.5, -0.5].map(|half| {
            speed.unwrap_or(base_speed) * (1.0 + half * slide_roll.unwrap_or(base_slide_roll))
        }),
    };
    let mut lubricant = base.lubricant;
    if let Some(temperature) = given(Quantity::Temperature) {
        lubricant =
            lubricant.at_temperature(temperature).map_err(|error| describe(sheet, &error))?;
    }
    lubricant.viscosity = given(Quantity::Viscosity).unwrap_or(lubricant.viscosity);
    lubricant =
        given(Quantity::Alpha).map_or(lubricant, |alpha| lubricant.with_measured_alpha(alpha));
    Ok(Contact {
        geometry,
        modulus: given(Quantity::Modulus).unwrap_or(base.modulus),
        load,
        u1,
        u2,
        lubricant,
        roughness: if sheet.has_roughness() { sheet.roughness(&values)? } else { base.roughness },
    })
}

/// Notes on the row's implausible values.
pub(super) fn doubts(sheet: &Sheet, cells: &[String]) -> Vec<Note> {
    let doubt = |column: &Column| {
        let (_, value) = sheet.value(column, cells.get(column.index)?).ok()??;
        let text = format!("{}: {}", sheet.titles[column.index], column.doubt(value)?);
        Some(Note::new(Caution, "implausible-value", text).recording(
            "value",
            column.measure,
            value,
        ))
    };
    sheet.columns.iter().filter(|column| !column.quantity.is_text()).filter_map(doubt).collect()
}

/// An error about a case, under the heading of the column that caused it.
pub(super) fn describe(sheet: &Sheet, error: &Error) -> String {
    let culprits: &[Quantity] = match error.field.rsplit('.').next().unwrap_or_default() {
        "load" => &[Quantity::Load],
        "u1" => &[Quantity::U1, Quantity::Speed],
        "u2" => &[Quantity::U2, Quantity::Speed],
        "viscosity" => &[Quantity::Viscosity, Quantity::Temperature],
        "alpha" => &[Quantity::Alpha],
        "temperature" => &[Quantity::Temperature],
        "rx" => &[Quantity::Rx],
        "ry" => &[Quantity::Ry],
        "length" => &[Quantity::Length],
        "modulus" => &[Quantity::Modulus],
        "roughness" => &[Quantity::Roughness],
        "designation" | "bearing" => &[Quantity::Designation],
        "radialLoad" => &[Quantity::RadialLoad],
        "axialLoad" => &[Quantity::AxialLoad],
        "innerSpeed" => &[Quantity::Rotation],
        "viscosityIndex" => &[Quantity::ViscosityIndex],
        _ => &[],
    };
    let column = sheet.columns.iter().find(|column| culprits.contains(&column.quantity));
    format!(
        "{}: {}",
        column.map_or(&error.field, |column| &sheet.titles[column.index]),
        error.reason
    )
}
