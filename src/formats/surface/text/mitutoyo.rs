//! The data sheet of a Mitutoyo SurfTest, which has no headings. Column A holds the results, B the
//! settings, and E and F the profile.

use crate::base::Severity::Info;
use crate::base::units::measure::{FEATURE_SIZE, SIZE};
use crate::base::{Error, ErrorCode, Note, Result};
use crate::formats::surface::{ReadOptions, StatedFigure, SurfaceFile};
use crate::formats::table::{Cell, Decimal, Separator, Table, unit_factor};
use std::fmt::Write;

const MAX_HEADER_LINES: usize = 100;
/// Column E. The heights follow it.
const POSITIONS: usize = 4;

pub(super) struct DataSheet<'a> {
    table: Table<'a>,
    /// Such as `CUT` and `2.5mm`.
    settings: Vec<(String, String)>,
    /// Such as `Ra`, 3.308 and `µm`.
    results: Vec<(String, f64, String)>,
}

impl<'a> DataSheet<'a> {
    pub fn find(table: &Table<'a>) -> Option<Self> {
        let with = |separator| {
            let mut table = table.clone();
            table.separator = separator;
            Self::of(table)
        };
        [Separator::Tab, Separator::Semicolon, Separator::Comma].into_iter().find_map(with)
    }

    fn of(table: Table<'a>) -> Option<Self> {
        let (mut settings, mut results) = (Vec::new(), Vec::new());
        for line in table.lines().take(MAX_HEADER_LINES) {
            let mut cells = table.cells(&line);
            results.extend(cells.next().and_then(|cell| result(&cell)));
            let setting = cells.next().unwrap_or_default();
            let pair = setting.split_once(' ');
            settings.extend(pair.map(|(key, value)| (key.to_uppercase(), value.trim().into())));
        }
        let sheet = Self { table, settings, results };
        ["CUT", "CUV", "STD"].iter().all(|key| sheet.setting(key).is_some()).then_some(sheet)
    }

    fn setting(&self, key: &str) -> Option<&str> {
        self.settings.iter().find(|setting| setting.0 == key).map(|setting| setting.1.as_str())
    }

    /// The profile as a plain table, each row in its own line, and the units to read it with.
    pub fn profile(&self, given: &ReadOptions) -> Result<(String, ReadOptions)> {
        let (mut text, mut lines) = (String::new(), 0);
        for line in self.table.lines() {
            let mut cells = self.table.cells(&line).skip(POSITIONS);
            let [x, z] = [cells.next(), cells.next()].map(Option::unwrap_or_default);
            text.extend(std::iter::repeat_n('\n', line.number - lines - 1));
            // Its numbers have no marks between thousands.
            let _ = writeln!(text, "{}\t{}", x.replace(',', "."), z.replace(',', "."));
            lines = line.number;
        }
        let is_in_inches = self.setting("CUT").is_some_and(|cutoff| cutoff.contains("in"));
        let unit = self.results.iter().find(|result| result.0.ends_with('a')).map(|ra| &ra.2);
        let height_unit =
            given.height_unit.or_else(|| unit_factor(&SIZE, unit?)).ok_or_else(|| {
                let reason =
                    "This Mitutoyo sheet has no Ra, which would give the unit of its heights.";
                Error::new(ErrorCode::Missing, "heightUnit", reason)
            })?;
        let options = ReadOptions {
            lateral_unit: given.lateral_unit.or(Some(if is_in_inches { 0.0254 } else { 1e-3 })),
            height_unit: Some(height_unit),
            x_column: Some(1),
            z_column: Some(2),
            decimal: Some(Decimal::Point),
            ..given.clone()
        };
        Ok((text, options))
    }

    /// Adds the results, and the cut-off of a roughness profile.
    pub fn describe(&self, mut reading: SurfaceFile) -> SurfaceFile {
        let figure = |(name, value, unit): &(String, f64, String)| {
            let size = if unit.is_empty() { Some(1.0) } else { unit_factor(&SIZE, unit) };
            // The sheet spells Rku with a µ.
            Some(StatedFigure { name: name.replace(['µ', 'μ'], "u"), value: value * size? })
        };
        reading.stated = self.results.iter().filter_map(figure).collect();
        let cutoff = self.setting("CUT").and_then(|text| unit_factor(&SIZE, text));
        reading.filtered_at = cutoff.filter(|_| self.setting("CUV") == Some("R"));
        let note = match reading.filtered_at {
            Some(cutoff) => {
                let text = "This Mitutoyo sheet holds a roughness profile, which the instrument \
                    has filtered at <cutoff>.";
                Note::new(Info, "filtered-profile", text).with("cutoff", &FEATURE_SIZE, cutoff)
            }
            None => {
                Note::new(Info, "columns-read", "This Mitutoyo sheet has its profile in E and F.")
            }
        };
        reading.notes.push(note);
        reading
    }
}

/// From a cell such as `Ra     3.308  µm`.
fn result(cell: &str) -> Option<(String, f64, String)> {
    let mut words = cell.split_whitespace();
    let (name, number, unit) = (words.next()?, words.next()?, words.next().unwrap_or_default());
    let Cell::Number(value) = Decimal::Either.read(number) else { return None };
    Some((name.into(), value, unit.into()))
}
