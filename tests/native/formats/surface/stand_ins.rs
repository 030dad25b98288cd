//! Numbers among the heights that are none: marks for no data, and bare header lines.

use super::fixture::*;
use crate::support::{assert_close, read};
use oilfilm::surface::read::{SurfaceFile, read_surface};
use serde_json::json;

/// The Rq of each is that of the heights from which it was made.
#[test]
fn the_awkward_samples() {
    let marked = open(include_bytes!("../../../data/awkward/marker-gap.sdf"));
    assert_eq!(marked.missing, 1);
    assert_close(marked.rq, 80e-18f64.sqrt(), 1e-9);
    assert_close(open(include_bytes!("../../../data/awkward/commented.sdf")).rq, 8.165e-9, 1e-4);

    let given = json!({"heightUnit": "µm", "step": "1 µm"});
    let holed = open_with(include_bytes!("../../../data/awkward/no-data-value.csv"), &given);
    assert_eq!(holed.missing, 13);
    assert_close(holed.rq, 2.095e-6, 3e-4);
    assert_noted(&holed, "13 values of -25400");

    let counted = include_bytes!("../../../data/awkward/length-and-count.txt");
    assert_refused(counted, "lateralUnit", "Line 1 looks like the profile's length, 4");
    for given in [
        json!({"heightUnit": "µm", "lateralUnit": "mm"}),
        json!({"heightUnit": "µm", "step": "10 µm"}),
    ] {
        let file = open_with(counted, &given);
        assert_eq!((file.nx, file.missing), (400, 0));
        assert_close(file.dx, 1e-5, 1e-12);
        assert_close(file.rq, 1.577e-6, 4e-4);
    }
}

#[test]
fn any_far_value_is_a_gap_in_any_format() {
    let mut random = fastrand::Rng::with_seed(6);
    for _ in 0..60 {
        let mark = (30.0 * 1e4f64.powf(random.f64())).round() * [1.0, -1.0][random.usize(..2)];
        let gaps: Vec<usize> = [7, 20, 21, 90][..random.usize(1..5)].to_vec();
        let cell = |i| if gaps.contains(&i) { mark.to_string() } else { plain(i) };
        let rows = points(|x, y, _| format!("{},{},{}", 2 * x, 3 * y, cell(y * NX + x)));
        let data: String = (0..NX * NY).map(|i| format!("<Datum>{}</Datum>", cell(i))).collect();
        let xml = main_xml("<Increment>1e-9</Increment>", &format!("<DataList>{data}</DataList>"));
        let header = sdf().split_inclusive("*\n").next().unwrap().to_owned();
        for bytes in [
            format!("x (µm),y (µm),z (nm)\n{rows}").into_bytes(),
            format!("{header}{}*\n", matrix(" ", cell)).into_bytes(),
            zip(&[("main.xml", xml.as_bytes())], false),
        ] {
            let file = open(&bytes);
            assert_area(&file, [2e-6, 3e-6], 1e-9, &gaps);
            assert_noted(&file, &mark.to_string());
            let kept = read(&json!({"extremes": "kept"})).unwrap();
            assert_eq!(read_surface(&bytes, &kept).unwrap().missing, 0);
        }
    }
}

#[test]
fn zero_is_a_mark_beside_a_large_offset_and_two_marks_are_both_found() {
    let missing = |cell: fn(f64, f64) -> f64| {
        open(format!("x (mm),z (µm)\n{}", profile(|x, z| format!("{x},{}", cell(x, z))))).missing
    };
    assert_eq!(missing(|x, z| if x < 2.0 { 0.0 } else { 15.0 + z }), 4);
    assert_eq!(
        missing(|x, z| if x == 3.0 {
            -500.0
        } else if x == 9.0 {
            7e4
        } else {
            z
        }),
        2
    );
    // A scratch, a step and a tall peak are heights.
    assert_eq!(missing(|x, z| if (3.0..5.0).contains(&x) { z - 80.0 } else { z }), 0);
    assert_eq!(missing(|x, _| if x < 5.0 { 0.0 } else { 80.0 }), 0);
    assert_eq!(missing(|x, z| if x == 3.0 { 15.0 } else { z }), 0);
}

#[test]
fn sdf_marks_gaps_by_the_ends_of_its_integer_type() {
    let missing = |kind: u8, value: i64| {
        let header = "aISO-1.0\nNumPoints = 4\nNumProfiles = 1\nXscale = 1E-6\nZscale = 1E-9";
        open(format!(
            "; a note\n{header}\nDataType = {kind}\n* ; data\n100 {value} ; one\n90 110\n*\n"
        ))
        .missing
    };
    for (kind, mark) in [
        (0, 255),
        (1, 65_535),
        (2, 4_294_967_295),
        (4, 127),
        (4, -128),
        (5, -32_768),
        (6, 2_147_483_647),
    ] {
        assert_eq!(missing(kind, mark), 1, "{kind} {mark}");
    }
    assert_eq!([missing(0, 0), missing(5, 255), missing(7, 127)], [0; 3]);
}

#[test]
fn a_count_among_bare_header_lines_is_never_a_height() {
    let heights = profile(|_, z| z.to_string());
    let given = json!({"heightUnit": "µm", "step": "2 µm"});
    assert_profile(&open_with(format!("40\n{heights}"), &given), 2e-6, 1e-6, &[]);
    assert_refused(
        format!("40\n0.5\n{heights}"),
        "firstLine",
        "Line 1: this looks like the number",
    );
    assert_refused(
        format!("1\n0.5\n40\n{heights}"),
        "firstLine",
        "Line 3: this looks like the number",
    );
}

#[test]
fn rows_that_are_commented_out_get_a_note() {
    let rows = profile(|x, z| format!("{x},{z}"));
    assert_noted(&open(format!("x (mm),z (µm)\n{rows}#20,0.3\n")), "commented out: line 42");
}

/// 400 heights in nm, read with the given fate for far-out values.
fn trace(fate: &str, height: impl Fn(f64) -> f64) -> SurfaceFile {
    let rows: String = (0..400).map(|i| format!("{i},{}\n", height(f64::from(i)))).collect();
    let options = read(&json!({"extremes": fate})).unwrap();
    read_surface(format!("x (µm),z (nm)\n{rows}").as_bytes(), &options).unwrap().result
}

#[test]
fn a_mark_is_found_on_a_tilted_or_curved_surface_too() {
    let forms: [fn(f64) -> f64; 2] = [|i| 12.5 * (i - 200.0), |i| -0.015 * (i - 200.0).powi(2)];
    for form in forms {
        let whole = |i: f64| form(i) + 20.0 * i.sin();
        assert_eq!(trace("guessed", whole).missing, 0);
        assert_eq!(trace("guessed", |i| whole(i).round()).missing, 0);
        for mark in [-9999.0, -999.0, 1234.0] {
            let file = trace("guessed", |i| if i % 40.0 < 4.0 { mark } else { whole(i) });
            assert_eq!(file.missing, 40, "{mark}");
        }
        assert_eq!(trace("guessed", |i| if i == 210.0 { -999.0 } else { whole(i) }).missing, 1);
    }
}

#[test]
fn a_narrow_scratch_a_modelled_land_and_a_saw_are_heights() {
    let depth =
        |i| [(100.0, -400.0), (101.0, -1200.0), (102.0, -700.0)].into_iter().find(|at| at.0 == i);
    assert_eq!(trace("guessed", |i| depth(i).map_or(10.0 * (1.3 * i).sin(), |at| at.1)).missing, 0);
    assert_eq!(trace("guessed", |i| i % 50.0).missing, 0);
    assert_eq!(trace("guessed", |i| 100.0 * (-(i % 80.0 - 40.0).powi(2) / 9.0).exp()).missing, 0);

    let dented = |i: f64| if (i - 200.0).abs() < 20.0 { 100.0 * i.sin() - 2000.0 } else { 0.0 };
    assert_eq!(trace("guessed", dented).missing, 0);
    assert_noted(&trace("guessed", dented), "361 of the 400 values are 0");
    assert_eq!(trace("missing", dented).missing, 361);
}
