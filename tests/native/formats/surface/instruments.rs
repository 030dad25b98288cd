//! Imitations of instruments' headers. None was written by the instrument itself.

use super::fixture::*;
use serde_json::json;

#[test]
fn keyence_keeps_its_empty_rows_and_columns() {
    let is_gap = |i: &usize| [0, 4, 9].contains(&(i / NX)) || [0, 11].contains(&(i % NX));
    for gaps in [vec![], (0..NX * NY).filter(is_gap).collect()] {
        assert_area(&open(keyence(&gaps)), [23.5e-6; 2], 1e-3, &gaps);
    }
    let cut: Vec<String> = keyence(&[]).lines().take(14).map(Into::into).collect();
    assert_refused(cut.join("\n"), "file", "Line 14: the heights end at 12 × 7");
}

#[test]
fn zygo_has_pixel_numbers_and_micrometres() {
    assert_area(&open(zygo("5e-6")), [5e-6; 2], 1e-6, &[7]);
    assert_refused(zygo("0"), "step", "does not state");
    assert_refused("Zygo ASCII Data File - Format 2\n1 2\n", "file", "phase data");
}

#[test]
fn wsxm_as_points_and_as_a_matrix() {
    let rows = points(|x, y, z| format!("{}\t{}\t{z}", 2 * x, 3 * y));
    let file = open(format!("WSxM ASCII XYZ file\nX[nm]\t\tY[nm]\t\tZ[Å]\n\n{rows}"));
    assert_area(&file, [2e-9, 3e-9], 1e-10, &[]);
    let header =
        "WSxM ASCII Matrix file\nX Amplitude: 24 µm\nY Amplitude: 30 µm\nZ Amplitude: 4 nm\n";
    assert_area(&open(header.to_owned() + &matrix("\t", plain)), [2e-6, 3e-6], 1e-9, &[]);
}

#[test]
fn bruker_lists_an_area_in_one_column() {
    let header = "\"\\Scan Size: 500 nm\"\n\"\\Samps/line: 12\"\n\"\\Number of lines: 10\"\n";
    let text = format!("{header}Height(nm)\n{}", matrix("\n", plain));
    // One size cannot be both sides of 12 × 10 points.
    assert_refused(&text, "step", "does not state");
    assert_area(&open_with(text, &json!({ "step": "2 nm" })), [2e-9; 2], 1e-9, &[]);
    assert_refused(format!("Scan Size: 500 nm\nz (nm)\n{}", matrix("\n", plain)), "step", "state");
}

#[test]
fn wyko_and_sensofar_state_no_units() {
    let header =
        "Wyko ASCII Data File Format 0\t0\t1\nPixel_size\t7\t4\t0.002\nRAW_DATA\t3\t48\t\n";
    assert_refused(header.to_owned() + &matrix("\t", plain), "step", "does not state");
    assert_refused(points(|x, y, z| format!("{x};{y};{z}")), "lateralUnit", "does not state");
}

#[test]
fn a_count_above_one_column_is_no_height() {
    let heights = profile(|_, z| z.to_string());
    for count in ["", "40\n"] {
        let text = format!("Ra,0.5,um\nPitch,0.5,um\nUnit,um\nDATA\n{count}{heights}");
        assert_profile(&open(text), 0.5e-6, 1e-6, &[]);
    }
    assert_refused(format!("40\n0.5\n{heights}"), "firstLine", "Line 1");
}

#[test]
fn taylor_hobson_is_asked_about_or_refused() {
    let file = |axis| format!("1 2\n{axis} 40 MM 1 D\nEOR\n{}EOR\n", profile(|_, z| z.to_string()));
    assert_refused(file("CX M"), "step", "does not state");
    assert_refused(file("CX A"), "file", "in one column");
}

#[test]
fn what_is_left_out_is_noted() {
    let heights = profile(|_, z| z.to_string());
    let open = |text: String| open(format!("Step: 1 µm\nUnit: nm\n{text}"));
    assert_noted(&open(format!("Z scale: 0.25\n{heights}")), "factor in line 3");
    assert_noted(&open(format!("{heights}\n{heights}")), "skipped");
    assert_noted(&open(format!("{heights}End\n")), "line 43");
    assert_noted(&open(format!("0.7\nabc\n{heights}")), "Line 3");
}

#[test]
fn a_phase_map_has_its_factor_to_metres_in_the_header() {
    let header =
        "h=10 w=12\npixel size=2e-006 m\ndata unit=rad\nheight conversion factor (-> m)=2.5e-008\n";
    assert_area(&open(header.to_owned() + &matrix(" ", plain)), [2e-6; 2], 2.5e-8, &[]);
    let without = header.replace(" (-> m)", "") + &matrix(" ", plain);
    assert_refused(without, "heightUnit", "“rad”");
}
