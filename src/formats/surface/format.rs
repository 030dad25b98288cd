//! Which reader a file needs, by its content.

use super::instruments::reader_for;
use super::{FileKind, ReadOptions, SurfaceFile, SurfaceOptions, SurfaceReading};
use super::{foreign, sdf, text, x3p};
use crate::base::error::{ErrorCode, Result};
use crate::base::note::Noted;
use crate::formats::archive::{is_archive, members};
use crate::formats::fault::{FILE, fault};
use crate::formats::table::{Lines, MAX_BYTES, check_size, decode};
use crate::formats::workbook::Workbook;

/// Reads a file of any [`FileKind`]. If it leaves a unit, a step or a column open, the error names
/// the option that settles it.
///
/// ```
/// let file = oilfilm::read_surface(b"x (mm);z (nm)\n0;-2\n0,5;2\n", &Default::default())?;
/// assert_eq!((file.nx, file.ny, file.dx), (2, 1, 0.5e-3));
/// # Ok::<(), oilfilm::Error>(())
/// ```
pub fn read_surface(bytes: &[u8], options: &ReadOptions) -> Result<SurfaceFile> {
    read_surface_with_progress(bytes, options, &mut |_| {})
}

/// Like [`read_surface`], and reports the fraction of a long text that is done.
pub fn read_surface_with_progress(
    bytes: &[u8],
    options: &ReadOptions,
    progress: &mut dyn FnMut(f64),
) -> Result<SurfaceFile> {
    read_surface_file(bytes, &options.clone().into(), progress).map(|reading| reading.result.file)
}

/// Like [`read_surface_with_progress`], with the options that hold for every format, what else
/// the file says, and the notes as data.
pub fn read_surface_file(
    bytes: &[u8],
    all: &SurfaceOptions,
    progress: &mut dyn FnMut(f64),
) -> Result<Noted<SurfaceReading>> {
    check_size(FILE, bytes.len())?;
    all.text.validate()?;
    if let Some(reader) = reader_for(bytes) {
        return reader.read(bytes, all);
    } else if let Some(workbook) = Workbook::open(bytes, MAX_BYTES)? {
        let read = |text: &str, progress: &mut dyn FnMut(f64)| text::read(text, all, progress);
        let (mut reading, choice) = workbook.read(all.sheet.as_deref(), progress, read)?;
        let note = choice.note();
        (reading.result.kind, reading.result.workbook) = (FileKind::Xlsx, Some(choice));
        return Ok(reading.followed_by(note.into_iter(), |reading| &mut reading.file.notes));
    } else if is_archive(bytes) {
        let members = members(bytes)?;
        return match x3p::has_surface(&members) {
            true => Ok(standard(x3p::read(&members, all.extremes)?, FileKind::X3p, &all.text)),
            false => Err(foreign::archive(&members)),
        };
    } else if let Some(refusal) = foreign::document(bytes) {
        return Err(refusal);
    }
    let content = decode(FILE, bytes).map_err(|error| match error.code {
        ErrorCode::TooLarge => error,
        _ => foreign::binary(bytes).unwrap_or_else(foreign::unknown),
    })?;
    if Lines::new(&content).next().is_none() {
        Err(fault("The file is empty."))
    } else if sdf::has_signature(&content) {
        Ok(standard(sdf::read(&content, all.extremes, progress)?, FileKind::Sdf, &all.text))
    } else if all.text.name.to_lowercase().ends_with(".x3p") {
        Err(fault("An X3P file is a zip archive, and this is not one."))
    } else {
        text::read(&content, all, progress)
    }
}

fn standard(
    file: Noted<SurfaceFile>,
    kind: FileKind,
    options: &ReadOptions,
) -> Noted<SurfaceReading> {
    let file = file.followed_by(options.note_if_unused().into_iter(), |file| &mut file.notes);
    file.map(|file| SurfaceReading::new(file, kind))
}
