//! Every table holds the same two rows, however it is written.

use crate::support::{assert_close, read};
use oilfilm::measurement::{MeasurementFile, preview_measurements, read_measurements};
use serde_json::{Value, json};

fn open(text: &str, options: &Value) -> oilfilm::Result<MeasurementFile> {
    read_measurements(text.as_bytes(), &read(options).unwrap())
}

#[track_caller]
fn assert_rows(text: &str, options: &Value) -> MeasurementFile {
    let file = open(text, options).unwrap_or_else(|error| panic!("{text}\n{error}"));
    let films = file.central.as_ref().unwrap_or_else(|| panic!("{text}"));
    assert_eq!(file.speed.len(), 2, "{text}");
    for (value, expected) in
        file.speed.iter().chain(films.iter()).zip([0.5, 1.25, 140e-9, 262.5e-9])
    {
        assert_close(*value, expected, 1e-12);
    }
    file
}

#[test]
fn units_come_from_the_header_a_unit_row_or_the_cells() {
    for text in [
        "speed (m/s),central film (nm)\n0.5,140\n1.25,262.5",
        "Film thickness, speed sweep\nLoad,20 N,Ball,19.05 mm\n\nU [mm/s],hc [µm]\n500,0.14\n\n1250,0.2625\n",
        "Speed;Central\nm/s;nm\n0,5;140\n1,25;262,5\nMean;201",
        "u\th_c\n0.5 m/s\t140 nm\n1250 mm/s\t0.2625 µm",
        "u;hc\n0,5 m/s;140 nm\n1,25 m/s;262,5 nm",
        "u,hc\n0.5 m/s,140 nm\n1.25 m/s,262.5 nm",
        "u hc\n0.5 m/s 140 nm\n1.25 m/s 262.5 nm",
        "# Mean speed (m/s) Central film (nm)\n0.5 140\n# again\n1.25 262.5",
        "Sum speed (m/s),h0 (nm),note\n1,140\n2.5,262.5,noisy",
        "time (min),ball speed (m/s),mean speed (m/s),hc (nm),hc std (nm)\n1,9,0.5,140,2\n2,9,1.25,262.5,2",
        "speed_mm_s,hc_nm\n500 mm/s,140\n-1250 mm/s,262.5",
    ] {
        assert!(assert_rows(text, &json!({})).minimum.is_none(), "{text}");
    }
}

#[test]
fn the_minimum_is_known_by_its_usual_names() {
    for name in ["hmin (nm)", "h_min [nm]", "Minimum film, nm", "h min / nm", "h_m (nm)"] {
        let text = format!("u (m/s);hc (nm);{name};hc/hmin\n0.5;140;;\n1.25;262.5;150;1.75");
        let minimum = assert_rows(&text, &json!({})).minimum.unwrap();
        assert!(minimum[0].is_nan());
        assert_close(minimum[1], 150e-9, 1e-12);
    }
    let file = open("u,h_min\nm/s,nm\n1,100", &json!({})).unwrap();
    assert!(file.central.is_none() && file.minimum.is_some());
}

#[test]
fn each_open_question_names_the_option_that_settles_it() {
    let (text, mut options) = ("500 140\n1250 262.5", json!({}));
    for (option, answer) in
        [("speedColumn", "1"), ("centralColumn", "2"), ("speedUnit", "mm/s"), ("filmUnit", "nm")]
    {
        assert_eq!(open(text, &options).unwrap_err().field, option);
        options[option] = answer.into();
    }
    assert_rows(text, &options);
    assert_eq!(preview_measurements(text.as_bytes())[1].cells, ["1250", "262.5"]);

    for (text, option) in [
        ("speed (m/s),film (nm)\n1,100", "centralColumn"),
        ("ball speed (m/s),disc speed (m/s),hc (nm)\n1,2,100", "speedColumn"),
        ("speed (rpm),hc (nm)\n100,100", "speedUnit"),
        ("speed (m/s),hc (m)\n1,100", "filmUnit"),
        ("speed (mm/s)\thc (nm)\n1,250\t100", "decimal"),
    ] {
        assert_eq!(open(text, &json!({})).unwrap_err().field, option, "{text}");
    }
}

#[test]
fn rows_at_rest_are_left_out_with_a_note() {
    let file = assert_rows("u (m/s),hc (nm)\n0,0\n0.01,-0.4\n0.5,140\n1.25,262.5", &json!({}));
    assert!(file.notes[1].ends_with("line 2 and 1 more."), "{:?}", file.notes);
}

#[test]
fn a_bad_row_is_named_by_its_line() {
    for text in [
        "u (m/s),hc (nm)\n0.5,140\n1,l60\n2,300",
        "u (m/s),hc (nm)\n0.5,140\n1,5,260\n2,300",
        "u (m/s) hc (nm) hmin (nm)\n0.5 140 80\n1 150\n2 300 200",
        "u (m/s),hc (nm)\n0.5,140\nu (mm/s),hc (nm)\n2,300",
        "u (m/s),hc (nm)\n0.5,140\n1,200 m/s",
    ] {
        assert!(open(text, &json!({})).unwrap_err().reason.starts_with("Line 3:"), "{text}");
    }
    let long = format!("u (m/s),hc (nm)\n{}", "1.5,100\n".repeat(10_001));
    assert_eq!(open(&long, &json!({})).unwrap_err().code, oilfilm::ErrorCode::TooLarge);
}

#[test]
fn a_damaged_table_gives_an_error_or_positive_values() {
    let mut random = fastrand::Rng::with_seed(3);
    for _ in 0..1000 {
        let mut bytes =
            "Rig 2\nu;hc;hmin\nm/s;µm;nm\n0,5;0,14;80 nm\n1,25;0,26;\n".as_bytes().to_vec();
        for _ in 0..3 {
            let at = random.usize(..bytes.len());
            bytes[at] = random.choice(*b";,\t\n \"#-0e9\xb5").unwrap();
        }
        preview_measurements(&bytes);
        if let Ok(file) = read_measurements(&bytes, &Default::default()) {
            assert!(file.speed.iter().all(|speed| speed.is_finite() && *speed > 0.0));
        }
    }
}

#[test]
fn a_note_does_not_set_the_decimal_mark() {
    let file = open(
        "Speed (mm/s)\tCentral film (nm)\tNote\n12.125\t40\t1,5\n25\t60\t\n50\t90\t",
        &serde_json::json!({}),
    );
    assert!((file.unwrap().speed[0] - 0.012125).abs() < 1e-12);
}
