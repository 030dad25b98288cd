use super::bearings::{grade_at, the_6310};
use crate::support::{assert_close, assert_refused, ball};
use oilfilm::batch::{BatchOptions, CaseTable, batch};
use oilfilm::real_oil::RealOil;
use oilfilm::{Contact, Noted, Result, Source};
use serde_json::json;

fn list(text: &str) -> Result<Noted<CaseTable>> {
    batch(text.as_bytes(), &ball(), &BatchOptions::default())
}

const HEADER: &str = "Bearing;Fr (kN);Fa (kN);Speed (rpm);Oil;Temperature (°C)";

/// Invariant: a row is the bearing's own answer.
#[test]
fn a_list_gives_the_bearings_film_however_it_is_written() {
    let alone = the_6310(json!({})).unwrap();
    for text in [
        "Designation,Radial load (N),Axial load (N),Speed (r/min),Oil,Temperature (°C)\n6310,5000,1000,1500,VG 68,70",
        "Line 4 pumps\n\nTag;BEARING;Fr [kN];Fa [kN];RPM;Lubricant;T [°C]\nP-101;SKF 6310-2RS1;5,0;1,0;1500;ISO VG68;70",
        "Bearing\tLoad\tThrust\tSpeed\tISO VG\tTemp\n-\tkN\tkN\t1/min\t-\t°F\n6310.2Z\t5\t1\t1500\t68\t158",
        "bearing no.,radial,axial,speed,grade,temperature\n6310,5 kN,1 kN,1500 rpm,HLP 68,70 °C",
    ] {
        let table = list(text).unwrap();
        assert_eq!((table.rows.len(), &table.rows[0].error), (1, &None), "{text}");
        let own = table.bearing_rows[0].as_ref().unwrap();
        assert_close(own.kappa.unwrap(), alone.kappa.unwrap(), 1e-6);
        let thinnest = alone.film.contacts[alone.film.thinnest].minimum;
        assert_close(table.rows[0].minimum.unwrap(), thinnest, 1e-6);
        assert_eq!(own.designation, "6310");
    }
}

#[test]
fn a_table_of_contacts_with_labels_stays_one() {
    for text in [
        "Bearing,Load (N)\n6310,50",
        "Bearing,Load (N),Speed (m/s)\n6310,50,1",
        "Designation,Radial load (N),Speed\n6310,50,1 m/s",
        "Bearing,Radial load (N),u1 (m/s)\n6310,50,1",
    ] {
        let table = list(text).unwrap();
        assert!(table.bearing_rows.is_empty() && table.rows[0].error.is_none(), "{text}");
    }
}

#[test]
fn a_bad_row_names_its_column_and_spoils_no_other() {
    for (row, error) in [
        ("6399;5;1;1500;VG 68;70", "Bearing: “6399” is not among"),
        ("NU210;5;1;1500;VG 68;70", "Fa (kN): A cylindrical"),
        ("6310;;1;1500;VG 68;70", "Fr (kN): The cell is empty"),
        ("6310;5;1;1500;VG 70;70", "Oil: “VG 70” is no ISO grade. The nearest is 68"),
        ("6310;5;1;1500;SAE 10W-40;70", "Oil: “SAE 10W-40” does not say"),
        ("6310;5;1;1500;Grease 2;70", "Oil: “Grease 2” does not say"),
        ("6310;5;1;1500;synthetic VG 68;70", "Oil: “synthetic VG 68” is of a kind"),
        ("6310;5;1;1500;VG 68;700", "Temperature (°C): "),
    ] {
        let table = list(&format!("{HEADER}\n{row}\n6205;1;;3000;46;50")).unwrap().result;
        assert!(
            table.rows[0].error.as_ref().unwrap().starts_with(error),
            "{:?}",
            table.rows[0].error
        );
        assert!(table.rows[1].minimum.is_some());
    }
    assert_refused(list("Bearing,Radial load (kN)\n6310,5"), "file", "Speed (r/min)");
}

#[test]
fn the_oil_is_the_rows_or_else_the_contacts() {
    let rows =
        ["VG 100", "Grease VG 100 NLGI 2", "PAO 100"].map(|oil| format!("6310;5;1;1500;{oil};90"));
    let table = list(&format!("{HEADER}\n{}", rows.join("\n"))).unwrap();
    let film = |at: usize| table.rows[at].minimum.unwrap();
    let kappa = |at: usize| table.bearing_rows[at].as_ref().unwrap().kappa.unwrap();
    assert_close(film(1) / film(0), 0.7, 0.01);
    assert!(kappa(2) > kappa(0) && film(2) < film(0));

    let lubricant = crate::support::read(&grade_at(68, 40.0)).unwrap();
    let text = "Bearing;Fr (kN);Fa (kN);RPM;T (°C)\n6310;5;1;1500;70".as_bytes();
    let base = Contact { lubricant, ..ball() };
    let options =
        BatchOptions { source: Source::Solver, oil: RealOil::IDEAL, ..Default::default() };
    let table = batch(text, &base, &options).unwrap();
    let alone = the_6310(json!({})).unwrap();
    assert_eq!(table.bearing_rows[0].as_ref().unwrap().kappa, alone.kappa);
    assert_close(table.rows[0].minimum.unwrap(), alone.film.contacts[0].ideal.minimum, 0.02);
    assert!(table.coded_notes.iter().any(|note| note.code == "same-oil"));
}
