//! A surface, and what its file says beside the heights.

use super::SurfaceFile;
use crate::formats::workbook::SheetChoice;
use serde::Serialize;
use std::ops::Deref;

/// A file's format, as its content shows it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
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
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct StatedFigure {
    /// Such as `Rz`.
    pub name: String,
    /// In m, if it is a length.
    pub value: f64,
}

/// A [`SurfaceFile`], and what else its file says.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct SurfaceReading {
    /// The heights.
    #[serde(flatten)]
    pub file: SurfaceFile,
    /// The file's format.
    pub kind: FileKind,
    /// The cut-off λc, if the heights are a roughness profile that the instrument has filtered.
    pub filtered_at: Option<f64>,
    /// The instrument's own results.
    pub stated: Vec<StatedFigure>,
    /// In a workbook, the sheet that was read, and the others.
    pub workbook: Option<SheetChoice>,
}

impl SurfaceReading {
    pub(super) fn new(file: SurfaceFile, kind: FileKind) -> Self {
        Self { file, kind, filtered_at: None, stated: Vec::new(), workbook: None }
    }
}

impl Deref for SurfaceReading {
    type Target = SurfaceFile;

    fn deref(&self) -> &SurfaceFile {
        &self.file
    }
}
