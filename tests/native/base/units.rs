use crate::support::{assert_close, log_uniform};
use oilfilm::ErrorCode;
use oilfilm::units::System;
use oilfilm::units::measure::*;

#[test]
fn numbers_parse_as_people_type_them() {
    for (text, expected) in [
        ("0,04", 0.04),
        ("0,040", 0.04),
        ("4e-2", 0.04),
        ("4E−2", 0.04),
        ("1,500e3", 1500.0),
        ("−3", -3.0),
        ("- 3", -3.0),
        ("\u{a0} +.5\t", 0.5),
        ("5.", 5.0),
        ("1 000", 1000.0),
        ("1\u{202f}234,5", 1234.5),
        ("1'234.5", 1234.5),
        ("1,234.5", 1234.5),
        ("1.234,5", 1234.5),
        ("1,234,567", 1_234_567.0),
        ("1234,567", 1234.567),
        ("1.000", 1.0),
    ] {
        assert_eq!(NUMBER.read("x", text).unwrap().value, expected, "{text}");
    }
}

#[test]
fn what_is_not_a_number_is_refused() {
    for text in ["abc", "NaN", "inf", "1e999", "1.2.3", "1 2", "1,2,3", "--1", "1-2", ".", "1.5 5"]
    {
        assert_eq!(NUMBER.read("x", text).unwrap_err().code, ErrorCode::NotANumber, "{text}");
    }
}

#[test]
fn messages_say_what_to_write() {
    let message = |measure: &Measure, text| measure.read("x", text).unwrap_err().to_string();
    assert_eq!(message(&FORCE, "1,000 N"), "x: “1,000” is ambiguous. Write 1000 or 1.");
    assert_eq!(message(&FORCE, "3 mn"), "x: “mn” could be mN or MN.");
    assert_eq!(
        message(&FORCE, "3 mm"),
        "x: “mm” is not a unit of force. Use one of: N, kN, kgf, lbf."
    );
    assert_eq!(message(&FORCE, " "), "x: Enter a number.");
}

/// The factors are exact by the definitions of the inch and the pound.
#[test]
fn units_convert_however_they_are_spelt() {
    for (measure, text, expected) in [
        (&SIZE, "0.5in", 0.0127),
        (&SIZE, "12,7 MM", 0.0127),
        (&FILM, "2 μm", 2e-6),
        (&FILM, "2 um", 2e-6),
        (&FILM, "10 µin", 254e-9),
        (&FORCE, "20 lbf", 88.964_432_305),
        (&MODULUS, "30 Mpsi", 206.842_718_795e9),
        (&MODULUS, "2.1e5 N/mm²", 210e9),
        (&VISCOSITY, "40 mPa s", 0.04),
        (&VISCOSITY, "0.04 Pa.s", 0.04),
        (&VISCOSITY, "40 cp", 0.04),
        (&VISCOSITY, "1 µreyn", 6.894_757_293e-3),
        (&ALPHA, "22/GPa", 22e-9),
        (&ALPHA, "21/GPa", 21e-9),
        (&ALPHA, "22 1/GPa", 22e-9),
        (&ALPHA, "22 GPa⁻¹", 22e-9),
        (&ALPHA, "22 GPa^-1", 22e-9),
        (&ALPHA, "2.2e-8 m²/N", 22e-9),
        (&SPEED, "60 ft/min", 0.3048),
        (&TEMPERATURE, "212 °F", 373.15),
        (&TEMPERATURE, "-40 C", 233.15),
        (&PER_TEMPERATURE, "0.02 K⁻¹", 0.02),
        (&PER_TEMPERATURE, "0.01 1/°F", 0.018),
        (&CONDUCTIVITY, "0,14 W/mK", 0.14),
        (&CONDUCTIVITY, "0.14 W m⁻¹ K⁻¹", 0.14),
        (&CONDUCTIVITY, "1 Btu/(hr ft °F)", 1.730_734_666_37),
        (&POWER, "1 hp", 745.699_871_582),
    ] {
        assert_close(measure.read("x", text).unwrap().value, expected, 1e-10);
    }
}

#[test]
fn an_implausible_value_gets_a_suggestion() {
    let doubt = |measure: &Measure, text| measure.doubt(&measure.read("x", text).unwrap());
    assert_eq!(
        doubt(&VISCOSITY, "40 Pa·s").unwrap(),
        "That is unusually high. Did you mean 40 mPa·s?"
    );
    assert_eq!(doubt(&MODULUS, "210 Pa").unwrap(), "That is unusually low. Did you mean 210 GPa?");
    assert_eq!(doubt(&VISCOSITY, "40 mPa·s"), None);
}

#[test]
fn switching_units_there_and_back_restores_a_value() {
    let mut random = fastrand::Rng::with_seed(1);
    for measure in ALL {
        assert!(
            measure
                .menu
                .iter()
                .all(|symbol| symbol.is_empty() || measure.read_unit("x", symbol).is_ok())
        );
        for _ in 0..50 {
            let value: f64 =
                format!("{:.2e}", log_uniform(&mut random, 1e-9, 1e9)).parse().unwrap();
            let us = measure.write(value, System::Us);
            assert_close(measure.read("x", &us).unwrap().value, value, 1.1e-4);
        }
    }
    let us = FORCE.read("x", &FORCE.write(20.0, System::Us)).unwrap();
    assert_eq!(FORCE.write(us.value, System::Si), "20 N");
}

#[test]
fn no_text_makes_the_parser_panic() {
    let alphabet: Vec<char> = "0123456789 ,.eE+-−'µm/1²N\u{a0}٣".chars().collect();
    let mut random = fastrand::Rng::with_seed(2);
    for _ in 0..50_000 {
        let text: String =
            (0..random.usize(..9)).map(|_| alphabet[random.usize(..alphabet.len())]).collect();
        if let Ok(reading) = SIZE.read("x", &text) {
            assert!(reading.value.is_finite(), "{text}");
        }
    }
}
