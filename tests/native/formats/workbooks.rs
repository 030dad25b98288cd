//! Workbooks. The invariant is that a sheet gives what its text gives.

use crate::files::workbook::{parts, workbook};
use crate::files::zip;
use crate::support::{assert_refused, ball, read};
use oilfilm::batch::{batch, read_cases};
use oilfilm::measurement::{preview_measurements_sheet, read_measurements};
use oilfilm::read_surface;
use oilfilm::workbook::sheet_names;
use serde_json::{Value, json};

const FILMS: &str = "Rig 2\n\n\tSpeed (mm/s)\tCentral film (nm)\n\t250\t1.125\n\t500\t300\n";
const OTHER_FILMS: &str = "Speed (m/s)\tCentral film (nm)\n1\t100\n";

fn films(file: &[u8], options: Value) -> oilfilm::Result<Vec<f64>> {
    let table = read_measurements(file, &read(&options)?)?;
    Ok(table.central.iter().flat_map(|films| films.iter().map(|h| (h * 1e12).round())).collect())
}

/// The second cell of a table of cases, as text.
fn shown(cell: &str) -> String {
    let file = workbook(&[("A", &format!("Load (N)\tRemark\n5\t{cell}"))]);
    read_cases(&file, &Default::default()).unwrap().text.lines().nth(1).unwrap()[2..].to_owned()
}

#[test]
fn every_reader_of_tables_takes_a_sheet() {
    // As text, 1.125 beside 300 would be a question.
    assert_eq!(films(&workbook(&[("A", FILMS)]), json!({})).unwrap(), [1125.0, 300_000.0]);

    let cases = "Case\tLoad (kN)\tSpeed (m/s)\nA \"hot\" one & more\t1.125\t2\n\nB\t0.25\t100\n";
    let [of_book, of_text] = [workbook(&[("A", cases)]), cases.into()]
        .map(|file| batch(&file, &ball(), &Default::default()).unwrap().result.rows);
    assert_eq!(of_book[0].cells[0], "A \"hot\" one & more");
    for (one, other) in of_book.iter().zip(&of_text) {
        assert!(one.minimum.is_some() && (one.line, one.minimum) == (other.line, other.minimum));
    }

    // An empty cell at a row's end is a gap too.
    let matrix = "Step\t2 µm\nZ unit\tnm\n7\t2\t6\t4\t5\n2\t1\t4\t3\t\n3\t\t5\t1\t2\n";
    let [of_book, of_text] = [workbook(&[("A", matrix)]), matrix.into()]
        .map(|file| read_surface(&file, &Default::default()).unwrap());
    assert_eq!((of_book.nx, of_book.ny, of_book.missing, of_book.rq), (5, 3, 2, of_text.rq));
}

#[test]
fn the_first_visible_sheet_that_can_be_read_is_taken_unless_one_is_named() {
    let sheets = [("Cover", "Report"), ("_Old", OTHER_FILMS), ("Run 1", FILMS), ("2", OTHER_FILMS)];
    let file = workbook(&sheets);
    assert_eq!(sheet_names(&file), ["Cover", "_Old", "Run 1", "2"]);
    let table = read_measurements(&file, &Default::default()).unwrap();
    assert_eq!(table.workbook.as_ref().unwrap().sheet, "Run 1");
    assert!(table.notes.last().unwrap().text.contains("also has “Cover”, “_Old”, “2”"));
    for sheet in [json!("_old"), json!(4), json!(" 2 ")] {
        assert_eq!(films(&file, json!({ "sheet": sheet })).unwrap(), [100_000.0]);
    }
    assert_refused(films(&file, json!({ "sheet": "Run 3" })), "sheet", "has “Cover”, “_Old”");
    assert_refused(films(&file, json!({ "sheet": 1 })), "file", "Sheet “Cover”. No table");
}

#[test]
fn an_error_names_the_sheet_and_the_row_and_the_preview_shows_them() {
    let file = workbook(&[("Cover", "Report"), ("Run", &FILMS.replace("300", "thick"))]);
    assert_refused(films(&file, json!({})), "file", "Sheet “Run”. Line 5: “thick”");
    assert!(preview_measurements_sheet(&file, None).iter().any(|row| row.line == 5));
}

#[test]
fn a_cell_says_what_the_spreadsheet_shows() {
    let styled = |style, value| format!("<c s=\"{style}\"><v>{value}</v></c>");
    for (cell, text) in [
        (styled(0, "0.30000000000000004"), "0.3"),
        (styled(1, "0.07"), "7 %"),
        (styled(2, "45413"), "2024-05-01"),
        (styled(2, "45351.75"), "2024-02-29 18:00:00"),
        (styled(2, "36526"), "2000-01-01"),
        (styled(3, "1.5"), "1.5 kN"),
        (styled(4, "1500"), "1500"),
        ("<c><f>A2*2</f><v>10</v></c>".into(), "10"),
        ("<c><f>A2*2</f><v/></c>".into(), "=formula never calculated"),
        ("<c t=\"e\"><v>#N/A</v></c>".into(), "#N/A"),
        ("<c t=\"b\"><v>1</v></c>".into(), "TRUE"),
        ("<c t=\"inlineStr\"><is><t>two&#10;lines</t></is></c>".into(), "two lines"),
    ] {
        assert_eq!(shown(&cell), text);
    }
}

#[test]
fn numbers_stored_as_text_are_read_unless_they_are_ambiguous() {
    let with =
        |cells: &str| workbook(&[("A", &format!("Speed (m/s)\tCentral film (nm)\n{cells}"))]);
    assert_eq!(films(&with("'0,5\t'1,500\n1\t2"), json!({})).unwrap(), [1500.0, 2000.0]);
    assert_refused(
        films(&with("0.5\t'1,500"), json!({})),
        "file",
        "Line 2: “1,500” is stored as text",
    );
}

#[test]
fn other_spreadsheets_and_damaged_ones_are_named() {
    let compound = |stream: &str| -> Vec<u8> {
        b"\xd0\xcf\x11\xe0"
            .iter()
            .copied()
            .chain(stream.bytes().flat_map(|byte| [byte, 0]))
            .collect()
    };
    let changed = |old: &str, new: &str| {
        let parts =
            parts(&[("A", FILMS)]).into_iter().map(|(path, xml)| (path, xml.replace(old, new)));
        let parts = Vec::from_iter(parts);
        zip(&Vec::from_iter(parts.iter().map(|(path, xml)| (path.as_str(), xml.as_bytes()))), true)
    };
    let far_right = format!("a{}1\n", "\t".repeat(16_000)) + &"1\n".repeat(1000);
    let whole = workbook(&[("A", FILMS)]);
    for (file, words) in [
        (compound("Workbook"), "older .xls"),
        (compound("EncryptedPackage"), "password"),
        (zip(&[("content.xml", b"")], true), ".ods"),
        (whole[..whole.len() - 30].into(), "cut short"),
        (changed("</sheetData>", ""), "damaged"),
        (changed("<row r=\"5\"", "<row r=\"2\""), "damaged"),
        (changed("r=\"C4\"", "r=\"A4\""), "damaged"),
        (changed("<v>0</v>", "<v>99</v>"), "damaged"),
        (workbook(&[("A", &far_right)]), "limit of 5 MB"),
    ] {
        assert_refused(films(&file, json!({})), "file", words);
    }
}
