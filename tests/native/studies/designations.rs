use super::bearings::the_6310;
use crate::support::{assert_close, assert_refused, assert_rounds_to, rows, span};
use oilfilm::machine::{BearingType, Designation, bearing_sizes};
use serde_json::json;

#[test]
fn a_designation_is_read_as_people_type_it() {
    for (typed, read, class) in [
        ("6310-2RS1/C3", "6310", Some(3)),
        ("SKF 6205 2Z", "6205", None),
        ("nu 210 ecp", "NU210", None),
        ("  fag 6205.2RSR.C3 ", "6205", Some(3)),
        ("62052RS", "6205", None),
        ("6205ZZC4", "6205", Some(4)),
        ("6205-2RSH/HC5", "6205", None),
        ("6805", "61805", None),
        ("NSK 6905DDU", "61905", None),
        ("16005", "16005", None),
        ("NJ2210-E-TVP2", "NJ2210", None),
        ("N 210", "N210", None),
        ("NUP310ECM/C3", "NUP310", Some(3)),
        ("HR30206J", "30206", None),
        ("4T-32008X", "32008", None),
        ("22210 CCK/W33", "22210", None),
        ("7210 BECBP", "7210", None),
        ("63 10", "6310", None),
    ] {
        let found: Designation = typed.parse().unwrap();
        assert_eq!((found.to_string().as_str(), found.clearance_class), (read, class), "{typed}");
    }
    let angle = |text| the_6310(json!({ "designation": text, "axialLoad": 9e3 })).unwrap();
    for (text, degrees) in [("7210", 40.0), ("7210 C", 15.0), ("7210AC", 25.0), ("7210/C3", 40.0)] {
        assert_close(angle(text).geometry.contact_angle.to_degrees(), degrees, 1e-12);
    }
    assert_eq!(the_6310(json!({ "designation": 6310 })).unwrap().geometry.bore, Some(0.05));
}

#[test]
fn an_unknown_designation_gets_the_nearest_and_is_never_read_as_another() {
    for (typed, cause) in [
        ("6399", "The nearest are 63"),
        ("NU 2100", "NU210"),
        ("51110", "not among"),
        ("UC205", "not among"),
        ("NNU 210", "not among"),
        ("623002RS", "hyphen"),
        ("6205 or 6305", "both"),
        ("", "Give one"),
    ] {
        assert_refused(typed.parse::<Designation>(), "designation", cause);
    }
    let first = |text| bearing_sizes(text, 3).iter().map(|d| d.to_string()).collect::<Vec<_>>();
    assert_eq!(first("631"), ["6310", "6311", "6312"]);
    assert_eq!(first("nj 21"), ["NJ210", "NJ211", "NJ212"]);
}

/// Exact: the bore follows from its code. Invariant: the estimated inside fits and carries a load.
#[test]
fn every_standard_size_has_its_bore_and_works() {
    let all = bearing_sizes("", usize::MAX);
    assert_eq!(all.len(), 578);
    for one in all {
        let name = one.to_string();
        let code: usize = name[name.len() - 2..].parse().unwrap();
        let bore = [10, 12, 15, 17].get(code).copied().unwrap_or(5 * code);
        assert_close(1e3 * one.size.bore, bore as f64, 1e-12);
        let found = the_6310(json!({ "designation": name, "radialLoad": 500, "axialLoad": 0 }));
        let by_name = found.unwrap().result.geometry;
        let by_sizes = the_6310(json!({
            "designation": null, "type": one.size.kind, "bore": one.size.bore, "axialLoad": 0,
            "outsideDiameter": one.size.outside_diameter, "width": one.size.width, "radialLoad": 500,
        }));
        let by_sizes = &by_sizes.unwrap().geometry;
        assert_eq!(by_sizes.element_diameter, by_name.element_diameter, "{name}");
        assert_eq!(by_name.rows == 2, one.size.kind == BearingType::Spherical);
    }
}

#[test]
fn the_estimated_inside_is_marked_and_can_be_overwritten() {
    let rule = the_6310(json!({ "designation": "6205" })).unwrap().result.geometry;
    let sizes = [rule.element_diameter, rule.pitch_diameter].map(|size| 1e3 * size);
    assert_rounds_to([sizes[0], rule.elements as f64, sizes[1]], ["8.1", "9", "38.5"]);
    assert!(rule.estimated.contains(&"elementDiameter") && rule.estimated.contains(&"roughness"));

    let own = the_6310(json!({ "designation": "6205", "elementDiameter": "7.94 mm" })).unwrap();
    assert_close(own.geometry.element_diameter, 7.94e-3, 1e-12);
    assert!(!own.geometry.estimated.contains(&"elementDiameter"));
}

/// Published insides. The bounds are those that the manual states.
#[test]
fn the_rule_is_near_real_bearings() {
    let real = rows(include_str!("../../data/bearing-insides.csv"));
    let errors: Vec<[f64; 2]> = (real.iter().filter(|row| !row.text("size").is_empty()))
        .map(|row| {
            let size =
                json!({ "designation": row.text("size"), "radialLoad": 1e3, "axialLoad": 0 });
            let millimetres = |key| Some(1e-3 * row.text(key).parse::<f64>().ok()?);
            let inside = json!({
                "elementDiameter": millimetres("element_diameter_mm"),
                "pitchDiameter": millimetres("pitch_diameter_mm"),
                "elements": row.number("elements"),
            });
            let [rule, real] = [size.clone(), crate::support::changed(size, inside)]
                .map(|given| the_6310(given).unwrap().film.contacts[0].clone());
            [rule.minimum / real.minimum - 1.0, rule.max_pressure / real.max_pressure - 1.0]
        })
        .collect();
    let [film, pressure] = [0, 1].map(|i| span(errors.iter().map(|both| 100.0 * both[i])));
    assert_eq!(errors.len(), 21);
    assert!(film[0] > -5.5 && film[1] < 2.5, "{film:?} {pressure:?}");
    assert!(pressure[0] > -4.0 && pressure[1] < 4.0, "{film:?} {pressure:?}");
}
