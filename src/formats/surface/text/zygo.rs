//! Zygo's XYZ export, whose header has no names: pixel numbers, and heights in µm.

use super::settings::Settings;
use crate::formats::table::Lines;

const MAX_HEADER_LINES: usize = 20;
/// The line and the field of the pixel size in m, which is 0 if it was not calibrated.
const PIXEL_SIZE: (usize, usize) = (8, 6);

/// The first line of the data, and what the header means.
pub(super) fn header(lines: Lines) -> Option<(usize, Settings)> {
    let mut lines = lines.take(MAX_HEADER_LINES);
    lines.next().filter(|line| line.text.starts_with("Zygo XYZ Data File"))?;
    let step = (lines.clone().find(|line| line.number == PIXEL_SIZE.0))
        .and_then(|line| line.text.split_whitespace().nth(PIXEL_SIZE.1)?.parse().ok())
        .filter(|step| *step > 0.0);
    let end = lines.find(|line| line.text.trim() == "#")?;
    let unit = ["px", "px", "µm"].map(|unit| Some(unit.into()));
    Some((end.number + 1, Settings { step: [step; 2], unit, ..Settings::default() }))
}
