use super::fixture::*;
use serde_json::json;

#[test]
fn a_faulty_row_is_named_by_its_line() {
    let text = "x (mm),z (µm)\n".to_owned() + &profile(|x, z| format!("{x},{z}"));
    for (line, row, field, cause) in [
        (2, "0,1.2O", "firstLine", "“1.2O” is not a number"),
        (2, "O.0,1.2", "firstLine", "“O.0” is not a number"),
        (12, "5,oops", "firstLine", "“oops” is not a number"),
        (35, "16.5,oops", "lastLine", "“oops” is not a number"),
        (41, "19.", "lastLine", "the number of cells changes from 2 to 1"),
        (12, ",0.3", "file", "the position is missing"),
        (41, "3.25,0.3", "step", "the positions are not evenly spaced"),
    ] {
        let mut rows: Vec<&str> = text.lines().collect();
        rows[line - 1] = row;
        assert_refused(rows.join("\r\n"), field, &format!("Line {line}: {cause}"));
    }
}

#[test]
fn points_must_form_a_grid() {
    let header = "x (µm),y (µm),z (nm)\n";
    let grid = points(|x, y, z| format!("{x},{y},{z}"));
    assert_refused(format!("{header}{grid}3,4,0\n"), "file", "Line 122: an earlier line");
    let scattered = profile(|x, z| format!("{},{z},{x}", z * z));
    assert_refused(format!("{header}{scattered}"), "file", "even grid");
    assert_refused(format!("{header}0,0,1\n1,1,5\n2,2,3\n3,3,4\n"), "file", "even grid");
    let with_units = points(|x, y, z| format!("{x} µm,{y},{z}"));
    assert_refused(format!("{header}{with_units}"), "file", "Line 2: “0 µm”");
}

#[test]
fn two_channels_are_not_joined() {
    let both = gwyddion().replace("nm\n", "mm\n") + &gwyddion();
    assert_refused(&both, "lastLine", "Line 15: another data set");
    assert_area(&open_with(both, &json!({ "firstLine": 15 })), [2e-6, 3e-6], 1e-9, &[]);
}

#[test]
fn other_kinds_of_file_are_named() {
    assert_refused("", "file", "empty");
    assert_refused("x,z\n", "file", "no rows of numbers");
    assert_refused(b"\x89PNG\r\n", "file", "picture");
    assert_refused(b"VK4_\0\0\x01", "file", "In Keyence's analyser");
    assert_refused(b"\x89HDF\r\n\x1a\n\0\x01", "file", "In Zygo's Mx");
    assert_refused(b"\\*File list\r\n\x1a\0\x01", "file", "In NanoScope Analysis");
    assert_refused(b"II*\0\x08\0<TiffTagDescData>", "file", "In the LEXT software");
    assert_refused(zip(&[("index.xml", b""), ("LAYER_0.raw", b"")], true), "file", ".plux");
    assert_refused(b"\x01\x02\0\0\x07\x09abcdefgh", "file", "export the heights");
    assert_refused(gwyddion().replace("units: nm", "units: V"), "heightUnit", "“V”");
}
