//! Rigs' files and tables of friction. Expected values are exact: they are those that were written.

use crate::files::rig::{ehd, mtm};
use crate::files::workbook::workbook;
use crate::support::{assert_refused, read};
use oilfilm::measurement::{FilmTable, read_measurements};
use oilfilm::rig::StepKind::{Film, Heating, Mapper, Stribeck, Timed, Traction, Zero};
use oilfilm::rig::{RigFile, read_friction, read_rig_file};
use oilfilm::{Result, Samples};
use serde_json::json;

#[track_caller]
fn assert_values(values: &Option<Samples>, expected: &[f64]) {
    let values = values.as_deref().unwrap();
    let agrees = |(a, b): (&f64, &f64)| (a - b).abs() <= 1e-12 * b.abs();
    assert!(
        values.len() == expected.len() && values.iter().zip(expected).all(agrees),
        "{values:?}"
    );
}

fn friction(file: impl AsRef<[u8]>) -> Result<RigFile> {
    Ok(read_friction(file.as_ref(), &Default::default())?.result)
}

fn films(file: impl AsRef<[u8]>) -> Result<FilmTable> {
    Ok(read_measurements(file.as_ref(), &Default::default())?.result)
}

#[test]
fn every_step_of_an_optical_rig() {
    let test = read_rig_file(ehd().as_bytes()).unwrap();
    assert_eq!(
        Vec::from_iter(test.steps.iter().map(|step| step.kind)),
        [Zero, Film, Heating, Film, Zero]
    );
    assert_eq!((test.rig.as_deref(), &test.notes[..]), (Some("EHD"), &[][..]));
    let [zero, _, _, hot, _] = &test.steps[..] else { panic!() };
    assert!(zero.speed.is_none() && zero.film.is_none() && hot.friction.is_none());
    assert_eq!((hot.number, hot.description.as_str()), (4, "Warm, slow"));
    assert_values(&hot.speed, &[0.1, 0.2, 0.3, 0.4, 0.5]);
    assert_values(&hot.film, &[-0.4e-9, 27e-9, 35e-9, 43e-9, 50e-9]);
    assert_values(&hot.temperature, &[373.15; 5]);
    assert_values(&hot.load, &[30.0; 5]);
}

#[test]
fn every_step_of_a_traction_rig() {
    let test = read_rig_file(mtm().as_bytes()).unwrap();
    assert_eq!(
        Vec::from_iter(test.steps.iter().map(|step| step.kind)),
        [Mapper, Timed, Traction, Stribeck]
    );
    let curve = &test.steps[2];
    assert_values(&curve.slide_roll_ratio, &[0.01, 0.02, 0.03, 0.04]);
    assert_values(&curve.friction, &[0.01, 0.02, 0.03, 0.04]);
    assert_values(&curve.speed, &[1.0; 4]);
    assert_values(&curve.temperature, &[333.15; 4]);
    assert_values(&curve.load, &[1647.866; 4]);
    assert_values(&test.steps[1].time, &[1.0, 2.0, 3.0, 4.0]);
    assert_eq!(friction(mtm()).unwrap().steps.len(), 3);
    assert_refused(friction(ehd()), "file", "No step");
    assert_refused(films(mtm()), "file", "No step");
}

#[test]
fn a_test_is_the_same_however_it_was_saved() {
    let text = ehd();
    let quoted = |line: &str| {
        line.split('\t')
            .map(|cell| format!("\"{}\"", cell.replace('"', "\"\"")))
            .collect::<Vec<_>>()
            .join(",")
    };
    let files: [Vec<u8>; 6] = [
        text.chars().map(|character| character as u8).collect(),
        text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        text.replace('\t', ";").replace('.', ",").into(),
        String::from_iter(text.lines().map(|line| quoted(line) + "\n")).into(),
        String::from_iter(text.lines().map(|line| line.trim_end().to_owned() + "\n")).into(),
        workbook(&[("Test", &text)]),
    ];
    let steps = |file: &[u8]| format!("{:?}", read_rig_file(file).unwrap().steps);
    for file in files {
        assert_eq!(steps(&file), steps(text.as_bytes()));
    }
}

#[test]
fn a_test_that_is_cut_is_refused_or_noted() {
    let text = mtm();
    for length in 0..text.rfind("completed,").unwrap() {
        let Ok(test) = read_rig_file(&text.as_bytes()[..length]) else { continue };
        assert_eq!(test.coded_notes[0].code, "test-unfinished", "{length}");
        let loads = test.steps.iter().flat_map(|step| step.load.as_deref().unwrap_or_default());
        assert!(loads.into_iter().all(|load| *load == 1647.866), "{length}");
    }
    assert_refused(
        read_rig_file(text.replace("\t0.03\t", "\toops\t").as_bytes()),
        "file",
        "Line 19: “oops”",
    );
    assert_refused(read_rig_file(b"Speed;Film\n1;2"), "file", "not the test file");
}

#[test]
fn each_sweep_of_films_brings_its_load_and_temperature() {
    let conditions = |table: &FilmTable| {
        let rounded = |value: Option<f64>| value.map_or(0, |value| value.round() as i32);
        Vec::from_iter(
            table
                .sweeps
                .iter()
                .map(|one| (one.speed.len(), rounded(one.temperature), rounded(one.load))),
        )
    };
    let test = films(ehd()).unwrap();
    assert_eq!(conditions(&test), [(5, 313, 20), (4, 373, 30)]);
    assert_eq!((&test.central, test.assumed_film), (&test.sweeps[0].central, None));
    assert!(test.notes.last().unwrap().text.contains("1 of the rows"));

    let table = |temperatures: [&str; 6]| {
        let row =
            |(celsius, i): (&str, i32)| format!("{celsius};{};{}\n", 1 + i % 3, 50 + 7 * i * i);
        films(
            "Oil temperature (°C);Speed (m/s);Central film (nm)\n".to_owned()
                + &String::from_iter(temperatures.into_iter().zip(0..).map(row)),
        )
        .unwrap()
    };
    assert_eq!(
        conditions(&table(["80", "40", "81", "39", "79", "41"])),
        [(3, 313, 0), (3, 353, 0)]
    );
    let drifting = table(["40", "46", "52", "58", "64", "70"]);
    assert_eq!(conditions(&drifting), [(6, 328, 0)]);
    assert!(drifting.notes.last().unwrap().text.contains("from 40 °C to 70 °C"));
    assert_eq!(conditions(&table(["warm"; 6])), [(6, 0, 0)]);
}

#[test]
fn a_plain_traction_curve_as_people_write_it() {
    for text in [
        "SRR (%),Traction coefficient\n1,0.02\n5,0.04\n20,0.05\n",
        "Rig 2\n\nµ;Slide-roll ratio [-];Remark\n0,02;0,01;a\n0,04;0,05;\n# again\n0,05;0,2;\nMean;;\n",
        "slip\tCoF\tFriction force (N)\n1 %\t0.02\t1\n5 %\t0.04\t2\n20%\t0.05\t3\n",
        "| Sliding speed | Mean speed | FRICTION |\n|---|---|---|\n| mm/s | m/s | - |\n| 20 | 2 | 0.02 |\n| 100 | 2 | 0.04 |\n| 400 | 2 | 0.05 |",
        "SRR mu\n1 0.02\n5 0.04\n20 0.05",
    ] {
        let file = friction(text).unwrap_or_else(|error| panic!("{error}\n{text}"));
        assert_eq!((file.steps.len(), file.steps[0].kind), (1, Traction), "{text}");
        assert_values(&file.steps[0].slide_roll_ratio, &[0.01, 0.05, 0.2]);
        assert_values(&file.steps[0].friction, &[0.02, 0.04, 0.05]);
    }
    assert!(
        friction("SRR,mu\n0.5,0.02\n1,0.04").unwrap().notes[0].text.contains("read as a ratio")
    );
}

#[test]
fn a_map_of_friction_falls_into_curves() {
    let row = |i: usize| format!("{};{};0,0{}\n", [2, 4][i / 3], [5, 10, 50][i % 3], i + 1);
    let map = friction(
        "Sum speed (m/s);SRR (%);Friction\n".to_owned() + &String::from_iter((0..6).map(row)),
    )
    .unwrap();
    assert_eq!(Vec::from_iter(map.steps.iter().map(|step| step.kind)), [Traction; 2]);
    assert_values(&map.steps[1].speed, &[2.0; 3]);
    let curve = friction("Speed (mm/s),Friction\n10,0.1\n100,0.06\n1000,0.03").unwrap();
    assert!(curve.steps[0].kind == Stribeck && curve.steps[0].slide_roll_ratio.is_none());
}

#[test]
fn what_a_table_of_friction_leaves_open_is_named() {
    for (text, field, words) in [
        ("1,0.02\n5,0.04", "file", "Use headings"),
        ("Speed,Friction\n1,0.02", "file", "Line 2: in column 1, there is no unit"),
        ("Speed (kg),Friction\n1,0.02", "file", "cannot be “kg”"),
        ("SRR (%),Friction\n1,0.02\n2,-999", "file", "Line 3: so high"),
        ("SRR (%),Friction\n1,0,02\n2,0,03", "file", "Line 2: it has more cells"),
        ("Speed (mm/s);Friction\n250;0\n1.000;1", "decimal", "Line 3"),
    ] {
        assert_refused(friction(text), field, words);
    }
    let settled = read(&json!({ "decimal": "comma" })).unwrap();
    let file = read_friction(b"Speed (mm/s);Friction\n250;0\n1.000;1", &settled).unwrap();
    assert_values(&file.steps[0].speed, &[0.25, 1.0]);
}
