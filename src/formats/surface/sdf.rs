//! The ASCII surface data file of ISO 25178-71: a header, heights and a trailer between asterisks.

use super::file::{point_count, reporter};
use super::{Extremes, SurfaceFile, SurfaceFormat};
use crate::base::error::quoted;
use crate::base::{ErrorCode, OnProgress, Result, Samples};
use crate::formats::fault::{FILE, fault};
use crate::formats::table::{Cell, Decimal, Line, Lines, Separator};
use crate::physics::surface::HeightMap;

const MAX_HEADER_LINES: usize = 200;

/// By `DataType`, the values that mark a gap: the largest integer, and the smallest signed one.
const GAP_MARKS: [&[f64]; 7] = [
    &[u8::MAX as f64],
    &[u16::MAX as f64],
    &[u32::MAX as f64],
    &[],
    &[i8::MIN as f64, i8::MAX as f64],
    &[i16::MIN as f64, i16::MAX as f64],
    &[i32::MIN as f64, i32::MAX as f64],
];

pub(super) fn has_signature(text: &str) -> bool {
    let first = next_line(&mut Lines::new(text));
    let start = first.and_then(|line| line.text.get(..5)).unwrap_or_default();
    ["aISO-", "aBCR-", "aNIST"].iter().any(|signature| signature.eq_ignore_ascii_case(start))
}

/// The next line that is more than a comment, trimmed and without that.
fn next_line<'a>(lines: &mut Lines<'a>) -> Option<Line<'a>> {
    let bare = |line: Line<'a>| Line {
        text: line.text.split(';').next().unwrap_or_default().trim(),
        ..line
    };
    lines.map(bare).find(|line| !line.text.is_empty())
}

pub(super) fn read(
    text: &str,
    extremes: Extremes,
    progress: &mut OnProgress,
) -> Result<SurfaceFile> {
    let is_end = |line: &Line| line.text == "*";
    let mut lines = Lines::new(text);
    let header: Vec<Line> = std::iter::from_fn(|| next_line(&mut lines))
        .take(MAX_HEADER_LINES)
        .take_while(|line| !is_end(line))
        .collect();
    let (nx, ny) = (count(&header, "NumPoints")?, count(&header, "NumProfiles")?);
    let total = point_count(nx, ny)?;
    let (dx, scale) = (setting(&header, "Xscale")?, setting(&header, "Zscale")?);
    let dy = if ny == 1 { dx } else { setting(&header, "Yscale")? };
    if scale <= 0.0 {
        return Err(fault("The SDF header's Zscale must be greater than zero."));
    }
    if setting(&header, "Compression").is_ok_and(|kind| kind != 0.0) {
        return Err(fault("This SDF file is compressed. Export it without compression."));
    }
    let kind = setting(&header, "DataType").ok().filter(|kind| *kind >= 0.0);
    let gap_marks = kind.and_then(|kind| GAP_MARKS.get(kind as usize).copied()).unwrap_or_default();

    let mut report = reporter(text.len(), progress);
    let mut heights = Vec::with_capacity(total.min(text.len() / 2));
    let mut last = header.last().map_or(1, |line| line.number);
    let mut is_closed = text.ends_with(char::is_whitespace);
    while let Some(line) = next_line(&mut lines) {
        if is_end(&line) {
            is_closed = true;
            break;
        }
        for cell in Separator::Space.split(line.text) {
            if heights.len() == total {
                let reason = format!("there are more than the header's {nx} × {ny} heights.");
                return Err(line.error(ErrorCode::Conflict, FILE, reason));
            }
            heights.push(match Decimal::Either.read(&cell) {
                Cell::Number(number) if gap_marks.contains(&number) => f64::NAN,
                Cell::Number(number) => number,
                Cell::Gap => f64::NAN,
                _ => {
                    let reason = format!("{} is not a number.", quoted(&cell));
                    return Err(line.error(ErrorCode::NotANumber, FILE, reason));
                }
            });
        }
        last = line.number;
        report(&lines);
    }
    if heights.len() < total || !is_closed {
        let found = heights.len();
        return Err(fault(format!(
            "Line {last}: the file is cut short, at height {found} of {total}."
        )));
    }
    let notes = extremes.mark(&mut heights);
    heights.iter_mut().for_each(|height| *height *= scale);
    let map = HeightMap { nx, ny, dx, dy, heights: Samples(heights) };
    SurfaceFile::new(map, SurfaceFormat::Sdf, notes)
}

fn setting(header: &[Line], key: &str) -> Result<f64> {
    let found = header.iter().find_map(|line| {
        let (name, value) = line.text.split_once('=')?;
        name.trim().eq_ignore_ascii_case(key).then_some((line, value.trim()))
    });
    let (line, value) = found.ok_or_else(|| fault(format!("The SDF header has no {key}.")))?;
    match Decimal::Either.read(value) {
        Cell::Number(number) => Ok(number),
        _ => Err(line.error(ErrorCode::NotANumber, FILE, format!("{key} is not a number."))),
    }
}

fn count(header: &[Line], key: &str) -> Result<usize> {
    match setting(header, key)? {
        number if number >= 1.0 && number.fract() == 0.0 => Ok(number as usize),
        number => Err(fault(format!("The SDF header's {key} cannot be {number}."))),
    }
}
