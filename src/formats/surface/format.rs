//! Which reader a file needs, by its content.

use super::instruments::reader_for;
use super::{FileKind, ReadOptions, SurfaceFile};
use super::{foreign, sdf, text, x3p};
use crate::base::{ErrorCode, Noted, OnProgress, Result};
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
pub fn read_surface(bytes: &[u8], options: &ReadOptions) -> Result<Noted<SurfaceFile>> {
    read_surface_with_progress(bytes, options, None)
}

/// Like [`read_surface`], and reports the share of a long text that is done.
pub fn read_surface_with_progress(
    bytes: &[u8],
    options: &ReadOptions,
    mut on_progress: OnProgress,
) -> Result<Noted<SurfaceFile>> {
    read(bytes, options, &mut on_progress).map(Noted::new)
}

fn read(bytes: &[u8], options: &ReadOptions, progress: &mut OnProgress) -> Result<SurfaceFile> {
    let of_standard = |mut file: SurfaceFile| {
        file.notes.extend(options.note_if_unused());
        file
    };
    check_size(FILE, bytes.len())?;
    options.validate()?;
    if let Some(reader) = reader_for(bytes) {
        return reader.read(bytes, options);
    } else if let Some(workbook) = Workbook::open(bytes, MAX_BYTES)? {
        let read = |text: &str, progress: &mut OnProgress| text::read(text, options, progress);
        let (mut file, choice) = workbook.read(options.sheet.as_deref(), progress, read)?;
        file.notes.extend(choice.note());
        return Ok(SurfaceFile { kind: FileKind::Xlsx, workbook: Some(choice), ..file });
    } else if is_archive(bytes) {
        let members = members(bytes)?;
        return match x3p::has_surface(&members) {
            true => x3p::read(&members, options.extremes).map(of_standard),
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
        sdf::read(&content, options.extremes, progress).map(of_standard)
    } else if options.name.to_lowercase().ends_with(".x3p") {
        Err(fault("An X3P file is a zip archive, and this is not one."))
    } else {
        text::read(&content, options, progress)
    }
}
