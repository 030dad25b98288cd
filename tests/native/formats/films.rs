//! Tables of films: the same rows come back, however they are written.

use crate::support::{assert_close, read};
use oilfilm::measurement::{FilmTable, PlainFilm, preview_measurements, read_measurements};
use serde_json::{Value, json};

fn open(text: &str, options: &Value) -> oilfilm::Result<FilmTable> {
    Ok(read_measurements(text.as_bytes(), &read(options).unwrap())?.result)
}

#[track_caller]
fn assert_rows(text: &str, options: &Value) -> FilmTable {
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
    assert!(file.notes[1].text.ends_with("line 2 and 1 more."), "{:?}", file.notes);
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

#[track_caller]
fn assert_speeds(text: &str, options: &Value, speeds: &[f64]) -> FilmTable {
    let file = open(text, options).unwrap_or_else(|error| panic!("{text}\n{error}"));
    assert_eq!(*file.speed, *speeds, "{text}");
    file
}

const SPEEDS: [f64; 4] = [0.25, 0.5, 1.0, 2.0];

#[test]
fn a_mark_that_may_part_thousands_is_a_question() {
    let german = include_str!("../../data/awkward/thousands-point.csv");
    for (text, mark) in [
        (german.to_owned(), "comma"),
        (german.replace(';', "\t"), "comma"),
        (german.replace(';', ","), "comma"),
        (german.replace('.', ","), "point"),
    ] {
        assert_eq!(open(&text, &json!({})).unwrap_err().field, "decimal", "{text}");
        assert_speeds(&text, &json!({"decimal": mark}), &SPEEDS);
    }
    assert_eq!(
        open("u (mm/s)\thc (nm)\n1.000\t190\n2.000\t305", &json!({})).unwrap_err().field,
        "decimal"
    );
    assert_speeds(&german.replace(";75", ";75,5"), &json!({}), &SPEEDS);
    assert_speeds(
        "u (m/s);hc (nm)\n0.250;75\n0.500;120\n1.000;190\n2.000;305",
        &json!({}),
        &SPEEDS,
    );
}

#[test]
fn numbered_rows_wrapped_headings_and_markdown_are_read() {
    let wrapped = include_str!("../../data/awkward/wrapped-headings.csv");
    for text in [
        include_str!("../../data/awkward/numbered-rows.csv"),
        wrapped,
        &wrapped.replace('\n', "\r\n").replace("Rolling", "\"\"Rolling\"\""),
        "```\n| u | hc |\n|:--|--:|\n| m/s | nm |\n| 0.25 | 75 |\n| 0.5 | 120 |\n| 1 | 190 |\n| 2 | 305 |\n```",
    ] {
        assert_eq!(assert_speeds(text, &json!({}), &SPEEDS).notes.len(), 1, "{text}");
    }
    let file = assert_speeds(
        "u (m/s),hc (nm)\n0.25,75\n#0.5,120\n#1,190\n2,305",
        &json!({}),
        &[0.25, 2.0],
    );
    assert_eq!(file.notes[1].text, "Left out, as commented out: line 3 and 1 more.");
}

#[test]
fn totals_and_marks_for_no_data_are_left_out_with_a_note() {
    let totalled = include_str!("../../data/awkward/total-row.csv");
    for last in ["Total,1.75,385", "Summe:,1.75,385", ",1.75,385", "Std. dev.,0.38,58", "A,2,8888"]
    {
        let file =
            assert_speeds(&totalled.replace("Total,1.75,385", last), &json!({}), &SPEEDS[..3]);
        assert!(file.notes[1].text.ends_with("line 5."), "{:?}", file.notes);
    }
    // These are measurements: a far higher speed, a remark, and a label that every row has.
    assert_speeds(
        &totalled.replace("Total,1.75,385", "A,30,1900"),
        &json!({}),
        &[0.25, 0.5, 1.0, 30.0],
    );
    assert_speeds("u (m/s),hc (nm),note\n1,190,\n2,305,max", &json!({}), &SPEEDS[2..]);
    assert_speeds("kind,u (m/s),hc (nm)\nmean,1,190\nmean,2,305", &json!({}), &SPEEDS[2..]);
}

#[test]
fn a_plain_film_is_what_the_caller_assumes() {
    let open = |heading: &str, film: &str| {
        let text = format!("Speed (mm/s), {heading} (nm)\n500, 140");
        let table = read_measurements(text.as_bytes(), &read(&json!({"plainFilm": film})).unwrap())
            .unwrap();
        (table.central.is_some(), table.minimum.is_some(), table.assumed_film)
    };
    assert_eq!(open("Film", "central"), (true, false, Some(PlainFilm::Central)));
    assert_eq!(open("Film thickness", "minimum"), (false, true, Some(PlainFilm::Minimum)));
    assert_eq!(open("Minimum film", "central"), (false, true, None));
}

const SWEEP: &str = "oil,speed (m/s),central film (nm)\nA,0.25,75\nA,0.5,120\nA,1,190\nA,2,305\n";
const SWEPT: [f64; 4] = [0.25, 0.5, 1.0, 2.0];

#[test]
fn a_summary_is_known_by_its_numbers_and_a_case_may_be_called_max() {
    let none = json!({});
    for summary in
        ["Media,0.94,172.5", ",0.9375,172.5", "A Total,3.75,690\nAverage of 4,0.9375,173"]
    {
        let file = assert_speeds(&format!("{SWEEP}{summary}"), &none, &SWEPT);
        assert!(file.notes[1].text.contains("as a total"), "{summary}");
    }
    let second = "B,0.25,50\nB,0.5,80\nB,1,130\nB,2,200\nB Total,3.75,460\nAll,7.5,1150";
    assert_speeds(&format!("{SWEEP}A Total,3.75,690\n{second}"), &none, &SWEPT.repeat(2));
    assert_speeds(&format!("{SWEEP}max,2,305\nStd. error,0.39,50"), &none, &SWEPT);
    let cases = "case,u (m/s),hc (nm)\nnominal,1,190\nmin,0.5,120\nmax,2,305";
    assert_speeds(cases, &none, &[1.0, 0.5, 2.0]);
    assert_speeds("u (m/s),hc (nm)\n1,190\n1,192\n1,188\n1,190", &none, &[1.0; 4]);
}

#[test]
fn marks_of_nines_are_left_out_and_a_film_of_999_nm_is_not() {
    let none = json!({});
    for marks in
        ["A,0.1,999\nA,0.75,999", "A,0.1,9999\nA,0.7,99999", "A,0.1,850\nA,0.7,850", "A,-999,150"]
    {
        let text = format!("{SWEEP}{marks}").replace("-999", "-0.999");
        let file = assert_speeds(&text, &none, &SWEPT);
        assert!(file.notes[1].text.contains("a mark for no data"), "{marks}");
    }
    let fast = "u (m/s),hc (nm)\n2,305\n4,490\n11.5,999";
    assert_speeds(fast, &none, &[2.0, 4.0, 11.5]);
    assert_speeds("u (m/s),hc (nm)\n-0.5,120\n-0.999,190", &none, &[0.5, 0.999]);
}

#[test]
fn dittos_lettered_runs_and_one_commented_run() {
    let none = json!({});
    assert_speeds(&SWEEP.replace("\nA,", "\n\",").replacen('"', "A", 1), &none, &SWEPT);
    assert_speeds(&SWEEP.replace("\nA,", "\n#1a,"), &none, &SWEPT);
    let file = assert_speeds(&format!("{SWEEP}#5,3,12"), &none, &SWEPT);
    assert!(file.notes[1].text.contains("commented out: line 6"));
}

#[test]
fn a_unit_in_the_cell_hides_no_thousands_mark() {
    let text = "speed;hc\n250 mm/s;75 nm\n500 mm/s;120 nm\n1.000 mm/s;190 nm\n2.000 mm/s;305 nm";
    assert_eq!(open(text, &json!({})).unwrap_err().field, "decimal");
    assert_speeds(text, &json!({"decimal": "comma"}), &SWEPT);
}
