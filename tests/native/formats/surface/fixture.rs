pub use crate::files::{text::*, zip};
use crate::support::assert_close;
use oilfilm::surface::read::{ReadOptions, SurfaceFile};
use oilfilm::{Error, read_surface};
use serde_json::{Value, json};

pub fn options(json: &Value) -> ReadOptions {
    crate::support::read(json).unwrap()
}

#[track_caller]
pub fn open_with(file: impl AsRef<[u8]>, given: &Value) -> SurfaceFile {
    let text = String::from_utf8_lossy(file.as_ref());
    match read_surface(file.as_ref(), &options(given)) {
        Ok(file) => file.result,
        Err(error) => panic!("{error}\n{text:.300}"),
    }
}

#[track_caller]
pub fn open(file: impl AsRef<[u8]>) -> SurfaceFile {
    open_with(file, &json!({}))
}

#[track_caller]
pub fn assert_refused(file: impl AsRef<[u8]>, field: &str, words: &str) -> Error {
    let error = read_surface(file.as_ref(), &ReadOptions::default()).unwrap_err();
    assert!(error.field == field && error.reason.contains(words), "{error}");
    error
}

#[track_caller]
pub fn assert_noted(file: &SurfaceFile, words: &str) {
    assert!(file.notes.iter().any(|note| note.text.contains(words)), "{:?}", file.notes);
}

#[track_caller]
fn assert_heights(file: &SurfaceFile, unit: f64, gaps: &[usize]) {
    assert_eq!((file.heights.len(), file.missing), (file.nx * file.ny, gaps.len()));
    for (index, z) in file.heights.iter().enumerate() {
        let is_right = if gaps.contains(&index) {
            z.is_nan()
        } else {
            (z / unit - height(index)).abs() < 1e-6
        };
        assert!(is_right, "height {index} is {z:e}");
    }
}

#[track_caller]
pub fn assert_profile(file: &SurfaceFile, step: f64, unit: f64, gaps: &[usize]) {
    assert_eq!((file.nx, file.ny), (40, 1));
    assert_close(file.dx, step, 1e-9);
    assert_heights(file, unit, gaps);
}

#[track_caller]
pub fn assert_area(file: &SurfaceFile, [dx, dy]: [f64; 2], unit: f64, gaps: &[usize]) {
    assert_eq!((file.nx, file.ny), (NX, NY));
    assert_close(file.dx, dx, 1e-9);
    assert_close(file.dy, dy, 1e-9);
    assert_heights(file, unit, gaps);
}
