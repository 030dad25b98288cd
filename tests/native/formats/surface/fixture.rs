pub use crate::files::zip;
use crate::support::assert_close;
use oilfilm::surface::read::{ReadOptions, SurfaceFile};
use oilfilm::{Error, read_surface};
use serde_json::{Value, json};

pub const NX: usize = 12;
pub const NY: usize = 10;

/// An irregular height with four decimals.
pub fn height(index: usize) -> f64 {
    (2e4 * (1.7 * (index * index) as f64).sin()).round() / 1e4
}

/// 40 rows, from x = 0, 0.5, … and the heights.
pub fn profile(row: impl Fn(f64, f64) -> String) -> String {
    (0..40).map(|i| row(0.5 * i as f64, height(i)) + "\n").collect()
}

/// A row for each point of the grid, from its column, row and height.
pub fn points(row: impl Fn(usize, usize, f64) -> String) -> String {
    (0..NX * NY).map(|i| row(i % NX, i / NX, height(i)) + "\n").collect()
}

pub fn matrix(separator: &str, cell: impl Fn(usize) -> String) -> String {
    let row = |y: usize| (0..NX).map(|x| cell(y * NX + x)).collect::<Vec<_>>().join(separator);
    (0..NY).map(|y| row(y) + "\n").collect()
}

pub fn plain(index: usize) -> String {
    height(index).to_string()
}

pub fn options(json: &Value) -> ReadOptions {
    crate::support::read(json).unwrap()
}

#[track_caller]
pub fn open_with(file: impl AsRef<[u8]>, given: &Value) -> SurfaceFile {
    let text = String::from_utf8_lossy(file.as_ref());
    match read_surface(file.as_ref(), &options(given)) {
        Ok(file) => file,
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
    assert!(file.notes.iter().any(|note| note.contains(words)), "{:?}", file.notes);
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

pub fn gwyddion() -> String {
    "# Channel: Z\n# Width: 24 µm\n# Height: 30000 nm\n# Value units: nm\n".to_owned()
        + &matrix("\t", plain)
}

pub fn sdf() -> String {
    let heights = matrix(" ", |i| if i == 7 { "BAD".into() } else { plain(i) });
    format!(
        "aISO-1.0\nNumPoints = {NX}\nNumProfiles = {NY}\nXscale = 2E-6\nYscale = 3E-6\n\
         Zscale = 1E-9\nCompression = 0\n*\n{heights}*\nOperator = A\n*\n"
    )
}

/// `main.xml` of a grid with steps of 2 and 3 µm.
pub fn main_xml(z_axis: &str, data: &str) -> String {
    let axis = |step| format!("<AxisType>I</AxisType><Increment>{step}</Increment>");
    format!(
        "<?xml version=\"1.0\"?>\n<p:ISO5436_2><Record1><FeatureType>SUR</FeatureType><Axes>\
         <CX>{}</CX><CY>{}</CY><CZ><AxisType>A</AxisType>{z_axis}</CZ></Axes></Record1>\n\
         <Record3><MatrixDimension><SizeX>{NX}</SizeX><SizeY>{NY}</SizeY><SizeZ>1</SizeZ>\
         </MatrixDimension>\n{data}</Record3></p:ISO5436_2>",
        axis("2e-6"),
        axis("3e-6")
    )
}

pub fn inline_xml() -> String {
    let datum = |i| if i == 7 { "<Datum/>".into() } else { format!("<Datum>{}</Datum>", plain(i)) };
    let list: String = (0..NX * NY).map(datum).collect();
    main_xml("<Increment>1e-9</Increment>", &format!("<DataList>{list}</DataList>"))
}
