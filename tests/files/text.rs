//! One known surface as text, in the layouts of programs and instruments.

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

pub fn keyence(gaps: &[usize]) -> String {
    let cell = |i| if gaps.contains(&i) { "\"\"".into() } else { format!("\"{}\"", plain(i)) };
    "\"Model\",\"VR-3200\"\n\"XY Calibration\",\"23.5\",\"um\",\"\"\n\"Horizontal\",\"12\"\n\
     \"Vertical\",\"10\"\n\"Unit\",\"mm\"\n\n\"Height\"\n"
        .to_owned()
        + &matrix(",", cell)
}

pub fn zygo(pixel: &str) -> String {
    let rows = points(|x, y, z| match (x, y) {
        (7, 0) => "7 0 No Data".into(),
        _ => format!("{x} {y} {z}"),
    });
    format!(
        "Zygo XYZ Data File - Format 1\n0 3 0 0 \"\"\n0 0 12 10 1 255\n0 0 12 10\n\"\"\n\"\"\n\"\"\n\
         0 0.5 6.328e-07 0.5 1 0 {pixel} 0\n0 \"\"\n1 5 0\n#\n{rows}#\n"
    )
}
