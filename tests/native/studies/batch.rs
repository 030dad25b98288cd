use crate::support::{assert_close, ball, read, texts};
use oilfilm::batch::{BatchOptions, CaseTable, batch};
use oilfilm::real_oil::RealOil;
use oilfilm::{Contact, Geometry, Noted, Source, film, simulate};
use serde_json::json;

fn run(text: &str) -> oilfilm::Result<Noted<CaseTable>> {
    batch(text.as_bytes(), &ball(), &BatchOptions::default())
}

/// With no effects, no constants are guessed, and no note says so.
fn run_ideal(text: &str) -> oilfilm::Result<Noted<CaseTable>> {
    batch(text.as_bytes(), &ball(), &BatchOptions { oil: RealOil::IDEAL, ..Default::default() })
}

fn minimum(contact: Contact) -> f64 {
    film(&contact).unwrap().minimum
}

#[test]
fn a_table_gives_the_calculators_film_however_it_is_written() {
    let expected = minimum(Contact { load: 1500.0, u1: 0.25, u2: 0.25, ..ball() });
    for text in [
        "Load (N),Speed (m/s)\n1500,0.25",
        "Rig 2\r\n\r\nName;LOAD [kN];u in mm/s\r\n;;\r\n\"a;b\";1,5;250\r\n",
        "F\tmean speed\nkN\tm/s\n1.5\t0.25",
        "load,speed\n1.5 kN,250 mm/s",
        "Case,Load,Speed\n-,N,m/s\na,1500,0.25",
        "Case,Load (N),Speed (m/s)\n-,-,-\na,1500,0.25",
        "Case;Load (N);Speed (m/s);SRR;alpha\nUnit;[N];[m/s];%;1/GPa\na;1500;0,25;0;22",
        "```csv\nLoad (N),Speed (m/s)\n1500,0.25\n```\nThat is all of them.",
        "| Load | Speed |\n|---|:-:|\n| kN | m/s |\n| 1.5 | 0.25 |",
        "\"Load\n(N)\",\"Speed\n(m/s)\"\n# first run\n1.5×10³,0.25",
        "Load (N),Speed (m/s)\n1500,0.25\nLoad (N),Speed (m/s)",
        "load (N) speed (m/s)\n1500 0.25",
        "Load (N),u1 (m/s),u2 (m/s)\n\"1,500.0\",0.25,0.25",
    ] {
        let table = run(text).unwrap();
        assert_eq!((table.rows.len(), &table.rows[0].error), (1, &None), "{text}");
        assert_close(table.rows[0].minimum.unwrap(), expected, 1e-12);
    }
}

#[test]
fn geometry_and_oil_follow_their_columns() {
    let rows = run(
        "Rx (mm),Ry (mm),Length (mm),E' (GPa),Rq (nm)\n10,30,,200,50\n10,,5,200,\n10,30,5,200,",
    )
    .unwrap()
    .result
    .rows;
    let shaped = |geometry| minimum(Contact { geometry, modulus: 200e9, ..ball() });
    assert_close(
        rows[0].lambda.unwrap(),
        shaped(Geometry::Point { rx: 0.01, ry: 0.03 }) / 50e-9,
        1e-9,
    );
    assert_close(
        rows[1].minimum.unwrap(),
        shaped(Geometry::Line { rx: 0.01, length: 0.005 }),
        1e-9,
    );
    assert!(rows[1].lambda.is_none() && rows[2].error.is_some());

    let graded = |t: &str| {
        let sheet = json!({"grade": 68, "viscosityIndex": 100, "density15": 870, "temperature": t});
        Contact { lubricant: read(&json!({"dataSheet": sheet})).unwrap(), ..ball() }
    };
    let options = BatchOptions { source: Source::Solver, ..Default::default() };
    let hot = batch("T (°F)\n212".as_bytes(), &graded("20 °C"), &options).unwrap();
    let solved = simulate(&graded("100 °C"), &Default::default()).unwrap();
    assert_close(hot.rows[0].minimum.unwrap(), solved.minimum.unwrap(), 1e-3);
}

#[test]
fn a_bad_row_is_reported_in_place() {
    let table = run_ideal(
        "Note,Load (N),Speed\n=A1,-5,1 m/s\nb,abc,1 m/s\nc,,1 m/s\nd,5,1\ne,5,1 m/s,9\nf,5,1 m/s",
    )
    .unwrap();
    let errors: Vec<_> = table.rows.iter().map(|row| row.error.as_deref().unwrap_or("")).collect();
    assert_eq!(errors[0], "Load (N): It must be greater than zero, but is -5 N.");
    assert!(errors[1].starts_with("Load (N): “abc”"));
    assert_eq!(
        errors[2..],
        [
            "Load (N): The cell is empty.",
            "Speed: “1” has no unit, and nor has its heading.",
            "It has 4 cells under 3 headings.",
            ""
        ]
    );
    assert_eq!((table.rows[0].cells[0].as_str(), table.rows[5].line), ("=A1", 7));
    assert_eq!(texts(&table.notes), ["Carried along, but not used: “Note”."]);
}

#[test]
fn a_number_with_two_readings_is_never_guessed() {
    let last = |text| run(text).unwrap().result.rows.pop().unwrap();
    let noted = last("Load (N)\tNote\n12.125\t1,5");
    assert_close(noted.minimum.unwrap(), minimum(Contact { load: 12.125, ..ball() }), 1e-12);
    assert!(last("Load (N),Speed (m/s),Note\n50,1,\n1,5,1,").error.unwrap().contains("4 cells"));
    assert!(last("Load (N);Speed (m/s)\n1.500;1").error.unwrap().contains("thousands"));
    assert!(last("Viscosity (Pa·s)\n40").notes[0].text.contains("Did you mean 40 mPa·s?"));
}

#[test]
fn a_row_of_totals_is_no_case() {
    let rows = run("Case,Load (N)\na,5\nTotal,5").unwrap().result.rows;
    assert!(rows[0].error.is_none() && rows[1].minimum.is_none());
}

#[test]
fn a_header_that_could_mislead_is_refused() {
    for (text, words) in [
        ("a,b\n1,2", "No heading names an input"),
        ("Load (m/s),x\n1,2", "not a unit of force"),
        ("Speed (m/s),u1 (m/s)\n1,2", "same input"),
        ("Load (N),Speed\nkN,m/s\n1,2", "another unit"),
        ("E (GPa),Load (N)\n210,2", "Young's modulus"),
        ("T (°C),Load (N)\n40,2", "data sheet"),
        ("Load (N),Speed (m/s)\n", "no rows"),
        (&format!("Load (N)\n{}", "1\n".repeat(100_001)), "100000 rows"),
    ] {
        let reason = run(text).unwrap_err().reason;
        assert!(reason.contains(words), "{reason}");
    }
}

#[test]
fn altered_bytes_give_no_panic_and_no_impossible_film() {
    let mut random = fastrand::Rng::with_seed(11);
    for _ in 0..2000 {
        let mut bytes =
            "Case;Load (N);u (m/s);η (mPa·s)\nA;50;1,5;40\n\"B\";7e2;0,1;8\n".as_bytes().to_vec();
        for _ in 0..3 {
            let at = random.usize(..bytes.len());
            bytes[at] = *random.choice(b";,.\n\t \"e-09(\xff").unwrap();
        }
        bytes.truncate(random.usize(20..99));
        for row in batch(&bytes, &ball(), &BatchOptions::default())
            .map_or(Vec::new(), |table| table.result.rows)
        {
            assert!(
                row.error.is_some()
                    || row.minimum.is_some_and(|film| film.is_finite() && film >= 0.0)
            );
        }
    }
}

#[test]
fn a_load_may_be_per_length() {
    let line =
        Contact { geometry: Geometry::Line { rx: 0.0125, length: 0.005 }, load: 1e3, ..ball() };
    for text in [
        "Load (N/mm),Length (mm)\n200,5",
        "Load (N),Length (mm)\n200 N/mm,5",
        "Load (N/mm),Length (mm)\n1 kN,5",
    ] {
        assert_close(run(text).unwrap().rows[0].minimum.unwrap(), minimum(line), 1e-12);
    }
    assert!(
        run("Load (N/mm)\n200").unwrap().rows[0].error.as_ref().unwrap().contains("line contact")
    );
    assert!(run_ideal("Length (mm)\n5").unwrap().notes[0].text.contains("same load, 50 N"));
}

#[test]
fn the_tables_own_numbers_come_back_with_one_decimal_mark() {
    let text = "Case;Load (N);Speed;Note;Run;Sump\n007;1.250,5;0,25 m/s;see 1,2 and 3;1,10;40,5 °C";
    let table = batch(text.as_bytes(), &ball(), &BatchOptions::default()).unwrap();
    let cells: Vec<_> = table.plain_cells[0].iter().map(Option::as_deref).collect();
    assert_eq!(
        cells,
        [None, Some("1250.5"), Some("0.25 m/s"), None, Some("1.10"), Some("40.5 °C")]
    );
}

#[test]
fn a_unit_in_the_cell_hides_no_thousands_mark_and_dittos_swallow_no_row() {
    let rows = run("Case;Load\na;250 N\nb;1.000 N").unwrap().result.rows;
    assert!(rows[1].error.as_ref().unwrap().contains("between thousands"));
    let rows = run("Case,Load\na,1500 N\nb,1.500 kN").unwrap().result.rows;
    assert_close(rows[0].minimum.unwrap(), rows[1].minimum.unwrap(), 1e-12);
    assert_eq!(run("Oil,Load (N)\nPAO,5\n\",6\n\",7\n\",8\n\",9").unwrap().rows.len(), 5);
}

#[test]
fn the_warnings_are_the_notes_that_bear_on_the_films() {
    let text = b"Speed (m/s),Name\n30,fast\n1,slow";
    let options = BatchOptions { oil: RealOil::IDEAL, ..Default::default() };
    let table = batch(text, &ball(), &options).unwrap();
    let codes: Vec<_> = table.coded_notes.iter().map(|note| note.code).collect();
    assert_eq!(codes, ["columns-unused", "inlet-heating"]);
    assert_eq!(table.warnings, table.notes[1..]);
}
