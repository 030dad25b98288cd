//! A SurfTest's data sheet. Expected figures are exact: those of the sine that was written.

use crate::files::workbook::{mitutoyo, workbook};
use crate::support::assert_close;
use oilfilm::surface::read::{SurfaceFile, read_surface};

fn read(file: impl AsRef<[u8]>) -> SurfaceFile {
    read_surface(file.as_ref(), &Default::default()).unwrap().result
}

#[test]
fn it_opens_with_no_question_however_it_is_saved() {
    let book =
        workbook(&[("Certificate", "Ra\t1.275 µm\nN\t4"), ("DATA", &mitutoyo("\t", "CUV R"))]);
    let german = mitutoyo(";", "CUV R").replace('.', ",");
    let latin: Vec<u8> = german.chars().map(|character| character as u8).collect();
    for file in [book, mitutoyo(",", "CUV R").into(), german.into(), latin] {
        let reading = read(file);
        assert_eq!((reading.nx, reading.ny), (400, 1));
        assert_close(reading.dx, 2.5e-6, 1e-9);
        assert_close(reading.heights[10], 2.1e-6, 1e-9);
        assert_close(reading.filtered_at.unwrap(), 0.25e-3, 1e-12);
        let stated =
            Vec::from_iter(reading.stated.iter().map(|one| (&*one.name, one.value as f32)));
        assert_eq!(stated, [("Ra", 1.275e-6), ("Rku", 1.5), ("RSm", 1e-4)]);
    }
}

#[test]
fn a_primary_profile_is_not_filtered_and_inches_are_followed() {
    let reading = read(mitutoyo(",", "CUV P").replace("0.25mm", "0.01in").replace("µm", "µin"));
    assert_eq!(reading.filtered_at, None);
    assert_close(reading.dx, 0.0025 * 0.0254, 1e-9);
    assert_close(reading.heights[10], 2.1 * 0.0254e-6, 1e-9);
}
