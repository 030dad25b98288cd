//! Quantities as engineers type them from old tables and data sheets.

use crate::support::{assert_close, read};
use oilfilm::lubricant::oil::{DataSheet, Oil};
use oilfilm::units::measure::*;
use oilfilm::{Contact, ErrorCode};
use serde_json::{Value, json};

fn oil(changes: Value) -> oilfilm::Result<Oil> {
    let mut all = json!({"density15": 870, "temperature": "60 °C"});
    all.as_object_mut().unwrap().extend(changes.as_object().unwrap().clone());
    Ok(oilfilm::oil(&read::<DataSheet>(&all)?)?.result)
}

/// Exact, by the definitions of the inch, the pound and standard gravity.
#[test]
fn older_units_and_spellings() {
    for (measure, text, expected) in [
        (&VISCOSITY, "40 cps", 0.04),
        (&VISCOSITY, "40 CPS", 0.04),
        (&VISCOSITY, "0.04 Pa sec", 0.04),
        (&KINEMATIC_VISCOSITY, "68 cs", 68e-6),
        (&KINEMATIC_VISCOSITY, "68 mm2/sec", 68e-6),
        (&SPEED, "10 in/sec", 0.254),
        (&SPEED, "10 FT/SEC", 3.048),
        (&SPEED, "2 m/second", 2.0),
        (&SPEED, "2 m/sec", 2.0),
        (&ROTATION, "2 rad/sec", 2.0),
        (&MODULUS, "21000 kgf/mm²", 205.939_65e9),
        (&PRESSURE, "1 kp/cm2", 98_066.5),
        (&ALPHA, "0.0980665 mm²/kgf", 1e-8),
        (&LINE_LOAD, "200 N/mm", 2e5),
        (&LINE_LOAD, "1 lb/in", 175.126_835_246),
    ] {
        assert_close(measure.read("x", text).unwrap().value, expected, 1e-10);
    }
}

#[test]
fn powers_of_ten() {
    for text in [
        "2.2×10⁻⁸",
        "2.2x10^-8",
        "2,2 · 10^−8 /Pa",
        "2.2 X 10^(-8) 1/Pa",
        "2.2*10**-8 Pa^-1",
        "2.2×10-8",
        "2.2×10⁻⁸ Pa⁻¹",
        "2.2x10^-2 /MPa",
        "0.22×10² GPa⁻¹",
        "2.2 × 10⁻⁸ m²/N",
    ] {
        assert_close(ALPHA.read("x", text).unwrap().value, 22e-9, 1e-15);
    }
    assert_eq!(NUMBER.read("x", "10^3").unwrap().value, 1e3);
    // Pasted without its raising, 10³ is no longer known.
    for text in
        ["2x103", "10-8", "2x10^", "2x10^-", "2x10^2.5", "2e3x10^2", "x10^2", "2x3", "2x10⁻"]
    {
        assert!(NUMBER.read("x", text).is_err(), "{text}");
    }
}

/// Published: ASTM D2161's table at 100 °F, as others quote it, to its 0.1 s.
#[test]
fn saybolt_seconds() {
    for (seconds, centistokes) in [(32.6, 2.0), (42.4, 5.0), (58.8, 10.0), (97.8, 20.0)] {
        for symbol in ["SUS", "ssu"] {
            let reading = KINEMATIC_VISCOSITY.read("x", &format!("{seconds} {symbol}")).unwrap();
            assert!((1e6 * reading.value - centistokes).abs() < 0.02, "{reading:?}");
            assert_close(reading.number * reading.unit.factor, reading.value, 1e-12);
            assert_close(reading.unit.express(reading.value), seconds, 1e-9);
        }
    }
    for text in ["20 SUS", "0 SUS", "-50 SUS"] {
        assert_eq!(KINEMATIC_VISCOSITY.read("x", text).unwrap_err().code, ErrorCode::OutOfRange);
    }
    // At 212 °F the same oil takes 1 + 0.000061 × 112 times as long.
    let found = oil(json!({"nu40": "315 SUS", "nu100": "59.2 SUS"})).unwrap();
    assert_close(found.nu40, 68e-6, 0.003);
    assert_close(found.nu100, 10e-6, 0.002);
}

#[test]
fn a_line_takes_a_load_per_length_and_a_point_does_not() {
    let contact = |geometry: Value| {
        let lubricant = json!({"viscosity": 0.04, "alpha": 2e-8});
        read::<Contact>(
            &json!({"geometry": geometry, "modulus": 2e11, "load": "200 N/mm", "u1": 1, "u2": 1, "lubricant": lubricant}),
        )
    };
    assert_close(
        contact(json!({"kind": "line", "rx": 1, "length": "14 mm"})).unwrap().load,
        2800.0,
        1e-12,
    );
    let error = contact(json!({"kind": "point", "rx": 1, "ry": 1})).unwrap_err();
    assert!(error.field == "load" && error.reason.contains("needs a line contact"));
}

#[test]
fn the_thickest_grades_and_any_family_with_its_alpha() {
    for (grade, nu40) in [(json!("VG 2200"), 2200e-6), (json!(3200), 3200e-6)] {
        assert_close(
            oil(json!({"grade": grade, "viscosityIndex": 150})).unwrap().nu40,
            nu40,
            1e-12,
        );
    }
    let ester = |alpha| {
        oil(
            json!({"grade": 32, "viscosityIndex": 140, "family": "Ester", "alpha": alpha, "temperature": "40 °C"}),
        )
    };
    assert_eq!(ester(Some(12e-9)).unwrap().alpha, 12e-9);
    assert!(ester(None).unwrap_err().reason.ends_with("Give a measured α."));
}

#[test]
fn a_value_just_past_a_limit_does_not_read_as_the_limit() {
    let error =
        oil(json!({"grade": 68, "viscosityIndex": 100, "temperature": "250.2 °C"})).unwrap_err();
    assert_eq!(error.reason, "It must be from -60 °C to 250 °C, but is 250.2 °C.");
}
