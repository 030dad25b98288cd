//! What every reader returns, and the checks that they share.

use crate::base::{
    Error, ErrorCode, Note, Noted, Notes, OnProgress, Report, Result, Samples, apply, has_notes,
    output,
};
use crate::formats::fault::{FILE, fault};
use crate::formats::table::Lines;
use crate::formats::workbook::SheetChoice;
use crate::physics::surface::HeightMap;
use serde::Serialize;

/// The most points in a surface: 5000 × 5000.
pub const MAX_POINTS: usize = 25_000_000;

const STEPS: std::ops::RangeInclusive<f64> = 1e-13..=1e4;
const MAX_HEIGHT: f64 = 1e7;

/// The form in which a file held its heights. Its [`FileKind`] tells more.
#[apply(output!)]
pub enum SurfaceFormat {
    /// One line of heights, perhaps with their positions.
    Profile,
    /// Columns x, y and z.
    Points,
    /// A row of heights for each y.
    Matrix,
    /// ISO 25178-71.
    Sdf,
    /// ISO 25178-72.
    X3p,
}

/// A file's format, as its content shows it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum FileKind {
    /// Delimited text.
    Text,
    /// An Excel workbook.
    Xlsx,
    /// ISO 25178-71, in ASCII or binary.
    Sdf,
    /// ISO 25178-72.
    X3p,
    /// Digital Surf's `.sur` or `.pro`.
    Sur,
    /// Wyko's `.opd`.
    Opd,
    /// Bruker's `.opdx`.
    Opdx,
    /// Sensofar's `.plu`.
    Plu,
    /// Zygo's `.dat`.
    MetroPro,
    /// Alicona's `.al3d`.
    Al3d,
    /// BCR or BCRF.
    Bcr,
}

/// A parameter as the instrument worked it out.
#[apply(output!)]
#[derive(PartialEq)]
pub struct StatedFigure {
    /// Such as `Rz`.
    pub name: String,
    /// The parameter's value, in m if it is a length.
    pub value: f64,
}

/// A surface as it was read: in m, and not levelled.
#[apply(output!)]
pub struct SurfaceFile {
    /// The points along x.
    pub nx: usize,
    /// The points along y; 1 for a profile.
    pub ny: usize,
    /// The step along x.
    pub dx: f64,
    /// The step along y. A profile repeats `dx`.
    pub dy: f64,
    /// The root mean square of the valid heights about their mean.
    pub rq: f64,
    /// How many points are missing.
    pub missing: usize,
    /// The heights at `[iy * nx + ix]`, with NaN for a missing point.
    #[cfg_attr(feature = "wasm", tsify(type = "Float64Array"))]
    pub heights: Samples,
    /// The form of the file.
    pub format: SurfaceFormat,
    /// The file's format.
    pub kind: FileKind,
    /// The cut-off λc, if the heights are a roughness profile that the instrument has filtered.
    pub filtered_at: Option<f64>,
    /// The instrument's own results.
    pub stated: Vec<StatedFigure>,
    /// In a workbook, the sheet that was read, and the others.
    pub workbook: Option<SheetChoice>,
    /// Everything that the reader inferred or left out.
    pub notes: Notes,
}

has_notes!(SurfaceFile);

impl SurfaceFile {
    pub(super) fn new(map: HeightMap, format: SurfaceFormat, notes: Vec<Note>) -> Result<Self> {
        let HeightMap { nx, ny, dx, dy, heights } = map;
        let (nx, ny, dx, dy) = match (nx, ny) {
            (_, 1) => (nx, 1, dx, dx),
            (1, _) => (ny, 1, dy, dy),
            _ => (nx, ny, dx, dy),
        };
        point_count(nx, ny)?;
        let valid = || heights.iter().copied().filter(|height| !height.is_nan());
        let (count, first) = (valid().count(), valid().next().unwrap_or_default());
        if count < 2 {
            return Err(fault("The file holds fewer than two valid heights."));
        }
        for (name, value) in [("step along x", dx), ("step along y", dy)] {
            if !STEPS.contains(&value) {
                return Err(Error::out_of_range(
                    FILE,
                    format!("The {name} cannot be {value:e} m."),
                ));
            }
        }
        if let Some(height) = valid().find(|height| height.abs() > MAX_HEIGHT) {
            return Err(Error::out_of_range(FILE, format!("A height cannot be {height:e} m.")));
        }
        // Measured from the first height, a flat surface gives exactly zero.
        let mean = valid().map(|z| z - first).sum::<f64>() / count as f64;
        let rq = (valid().map(|z| (z - first - mean).powi(2)).sum::<f64>() / count as f64).sqrt();
        let missing = heights.len() - count;
        let kind = match format {
            SurfaceFormat::Sdf => FileKind::Sdf,
            SurfaceFormat::X3p => FileKind::X3p,
            _ => FileKind::Text,
        };
        let (filtered_at, stated, workbook) = (None, Vec::new(), None);
        Ok(Self {
            nx,
            ny,
            dx,
            dy,
            rq,
            missing,
            heights,
            format,
            kind,
            filtered_at,
            stated,
            workbook,
            notes,
        })
    }
}

impl From<Noted<SurfaceFile>> for HeightMap {
    fn from(file: Noted<SurfaceFile>) -> Self {
        let SurfaceFile { nx, ny, dx, dy, heights, .. } = file.result;
        Self { nx, ny, dx, dy, heights }
    }
}

/// The points of a grid, if they are within the limit.
pub(super) fn point_count(nx: usize, ny: usize) -> Result<usize> {
    nx.checked_mul(ny).filter(|count| *count <= MAX_POINTS).ok_or_else(|| {
        let reason = format!("The file has {nx} × {ny} points. The limit is {MAX_POINTS} in all.");
        Error::new(ErrorCode::TooLarge, FILE, reason)
    })
}

/// Reports how far `Lines` have come, once a megabyte.
pub(super) fn reporter(total: usize, progress: &mut OnProgress) -> impl FnMut(&Lines) {
    let mut reported = total;
    move |lines| {
        if reported - lines.remaining() >= 1 << 20 {
            reported = lines.remaining();
            progress.report(|| 1.0 - reported as f64 / total as f64);
        }
    }
}
