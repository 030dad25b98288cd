//! Which reader a file needs, by its content.

use super::file::{FILE, fault};
use super::{ReadOptions, SurfaceFile, SurfaceOptions, sdf, text, x3p};
use crate::base::error::Result;
use crate::base::note::Severity::Info;
use crate::base::note::{Note, Noted};
use crate::formats::table::{Lines, check_size, decode};

/// Files that are known by their first bytes, and are not read.
const FOREIGN: [(&[u8], &str); 12] = [
    (b"bISO-", "a binary SDF file"),
    (b"bBCR-", "a binary SDF file"),
    (b"GWYP", "a Gwyddion project"),
    (b"DIGITAL SURF", "a Digital Surf file"),
    (b"\x89PNG", "a picture"),
    (b"\xff\xd8\xff", "a picture"),
    (b"II*\0", "a picture"),
    (b"%PDF", "a PDF document"),
    (b"\xd0\xcf\x11\xe0", "an Office document"),
    (b"\x1f\x8b", "a gzip archive"),
    (b"<?xml", "an XML document"),
    (b"Zygo ASCII Data File", "Zygo's raw phase data"),
];

/// Reads delimited text, ASCII SDF or X3P. If the file leaves a unit, a step or a column open, the
/// error names the option that settles it.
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
    read_surface_file(bytes, &options.clone().into(), progress).map(Noted::into_result)
}

/// Like [`read_surface_with_progress`], with the options that hold for every format too, and
/// the notes as data.
pub fn read_surface_file(
    bytes: &[u8],
    all: &SurfaceOptions,
    progress: &mut dyn FnMut(f64),
) -> Result<Noted<SurfaceFile>> {
    let options = &all.text;
    check_size(FILE, bytes.len())?;
    options.validate()?;
    let file = if is_archive(bytes) {
        x3p::read(bytes, all.extremes)?
    } else if let Some((_, kind)) = FOREIGN.iter().find(|(start, _)| bytes.starts_with(start)) {
        return Err(fault(format!(
            "This is {kind}. Export the heights as X3P, ASCII SDF or text."
        )));
    } else {
        let content = decode(FILE, bytes)?;
        match Lines::new(&content).next() {
            None => return Err(fault("The file is empty.")),
            Some(_) if sdf::has_signature(&content) => sdf::read(&content, all.extremes, progress)?,
            Some(_) if options.name.to_lowercase().ends_with(".x3p") => {
                return Err(fault("An X3P file is a zip archive, and this is not one."));
            }
            Some(_) => return text::read(&content, all, progress),
        }
    };
    let Noted { result, coded_notes: mut notes, .. } = file;
    if *options != (ReadOptions { name: options.name.clone(), ..ReadOptions::default() }) {
        let text = "The file states its own grid and units, so no option applies.";
        notes.push(Note::new(Info, "options-unused", text));
    }
    Ok(Noted::new(notes, |notes| SurfaceFile { notes, ..result }))
}

pub(super) fn is_archive(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"PK\x05\x06")
}
