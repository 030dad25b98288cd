//! Positions that are uneven, or that an X3P file lists. The heights are sines, whose Rq is exact.

use super::fixture::*;
use crate::support::assert_close;
use oilfilm::surface::read::SurfaceFile;
use serde_json::json;

fn shape(x: f64, y: f64) -> f64 {
    (0.21 * x).sin() * (0.17 * y).cos()
}

/// In µm and nm.
#[track_caller]
fn assert_shape(file: &SurfaceFile, tolerance: f64) {
    assert_noted(file, "resampled");
    for (i, z) in file.heights.iter().enumerate().filter(|point| !point.1.is_nan()) {
        let expected =
            shape(1e6 * file.dx * (i % file.nx) as f64, 1e6 * file.dy * (i / file.nx) as f64);
        assert!((1e9 * z - expected).abs() < tolerance, "{i}: {z:e} for {expected}");
    }
}

/// `count` positions from 0, with steps from 0.4 to 1.4.
fn uneven(seed: u64, count: usize) -> Vec<f64> {
    let mut random = fastrand::Rng::with_seed(seed);
    let step = |i: usize| 0.4 + 0.5 * random.f64() + if 2 * i > count { 0.5 } else { 0.0 };
    (0..count).map(step).scan(0.0, |x, step| Some(std::mem::replace(x, *x + step))).collect()
}

fn trace(positions: impl IntoIterator<Item = f64>) -> SurfaceFile {
    let rows: String = positions.into_iter().map(|x| format!("{x},{}\n", shape(x, 0.0))).collect();
    open(format!("x (µm),z (nm)\n{rows}"))
}

#[test]
fn a_profile_whose_step_changes_is_resampled() {
    let file = open(include_bytes!("../../../data/awkward/uneven-steps.csv"));
    assert_noted(&file, "resampled");
    // A sine of 0.2 µm over a quarter of the length, and of 0.4 µm over the rest.
    assert_close(file.rq, 0.065e-12f64.sqrt(), 0.001);
    // The longer step is a multiple of the shorter, and is still no row of gaps.
    let doubled = trace((0..200).map(|i| f64::from(i + (i - 150).max(0)) / 2.0));
    assert_eq!((doubled.nx, doubled.missing), (249, 0));
    assert_shape(&doubled, 0.005);
    for seed in 0..20 {
        let file = trace(uneven(seed, 150));
        assert_eq!(file.missing, 0);
        assert_shape(&file, 0.01);
    }
}

#[test]
fn a_hole_is_not_bridged() {
    let file = trace(uneven(1, 150).into_iter().filter(|x| !(40.0..70.0).contains(x)));
    assert_close(file.missing as f64 * file.dx, 30e-6, 0.06);
    assert_shape(&file, 0.06);
}

#[test]
fn an_uneven_grid_as_points_and_as_a_labelled_matrix() {
    let (xs, ys) = (uneven(2, 30), uneven(3, 24));
    let rows =
        ys.iter().flat_map(|y| xs.iter().map(move |x| format!("{x},{y},{}\n", shape(*x, *y))));
    assert_shape(&open(format!("x (µm),y (µm),z (nm)\n{}", rows.collect::<String>())), 0.02);

    let labels: String = xs.iter().map(|x| format!(",{x}")).collect();
    let row = |y: &f64| {
        format!("{y}{}\n", xs.iter().map(|x| format!(",{}", shape(*x, *y))).collect::<String>())
    };
    for corner in ["", "y\\x"] {
        let text = format!("{corner}{labels}\n{}", ys.iter().map(row).collect::<String>());
        assert_shape(&open_with(text, &json!({"lateralUnit": "µm", "heightUnit": "nm"})), 0.02);
    }
}

/// With the x axis absolute, in counts of 1 µm, and perhaps the y axis too.
fn absolute(axes: usize, data: &str) -> String {
    let z_axis = "<DataType>D</DataType><Increment>1e-9</Increment>";
    let listed = "<AxisType>A</AxisType><DataType>I</DataType><Increment>1e-6";
    let xml = main_xml(z_axis, data).replace("<AxisType>I</AxisType><Increment>2e-6", listed);
    if axes == 1 { xml } else { xml.replace("<AxisType>I</AxisType><Increment>3e-6", listed) }
}

fn inline(xml: &str) -> Vec<u8> {
    zip(&[("main.xml", xml.as_bytes())], true)
}

fn list(datum: impl Fn(usize) -> String) -> String {
    format!(
        "<DataList>{}</DataList>",
        (0..NX * NY).map(|i| format!("<Datum>{}</Datum>", datum(i))).collect::<String>()
    )
}

#[test]
fn x3p_with_absolute_axes() {
    let place = |i: usize| [50 + 2 * (i % NX), 3 * (i / NX)];
    for axes in [1, 2] {
        let datum = |i| match i {
            7 => String::new(),
            _ => place(i)[..axes].iter().map(|at| format!("{at};")).collect::<String>() + &plain(i),
        };
        assert_area(&open(inline(&absolute(axes, &list(datum)))), [2e-6, 3e-6], 1e-9, &[7]);

        let point = |i| {
            let positions: Vec<u8> =
                place(i)[..axes].iter().flat_map(|at| (*at as i16).to_le_bytes()).collect();
            [positions, height(i).to_le_bytes().to_vec()].concat()
        };
        let data: Vec<u8> = (0..NX * NY).flat_map(point).collect();
        let xml = absolute(axes, "<DataLink><PointDataLink>d.bin</PointDataLink></DataLink>");
        assert_area(
            &open(zip(&[("main.xml", xml.as_bytes()), ("d.bin", &data)], true)),
            [2e-6, 3e-6],
            1e-9,
            &[],
        );
    }
    let xs = uneven(4, NX);
    let datum = |i: usize| format!("{};{}", xs[i % NX], shape(xs[i % NX], 3.0 * (i / NX) as f64));
    assert_shape(&open(inline(&absolute(1, &list(datum)))), 0.01);
    let scattered = list(|i| format!("{};{};1", height(i), height(i + 500)));
    assert_refused(inline(&absolute(2, &scattered)), "file", "point cloud");
    assert_noted(
        &open(inline(&inline_xml().replace("<AxisType>I", "<AxisType>A"))),
        "lists no positions",
    );
}

#[test]
fn x3p_text_may_be_cdata_or_have_references() {
    let datum = |i| match i % 2 {
        0 => format!("<![CDATA[{}]]>", plain(i)),
        _ => plain(i).replace('-', "&#45;"),
    };
    let xml = main_xml("<Increment><![CDATA[1e-9]]></Increment>", &list(datum));
    assert_area(&open(inline(&xml)), [2e-6, 3e-6], 1e-9, &[]);
}
