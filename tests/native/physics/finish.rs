//! Ra and Rz as a roughness. Expected values are exact: Rq = 1.25 Ra, Ra = Rz/6, and the sum of squares.

use crate::support::{assert_close, assert_refused, ball, changed, read};
use oilfilm::batch::batch;
use oilfilm::machine::RollingBearing;
use oilfilm::{Contact, Result};
use serde_json::{Value, json};

fn roughness(given: Value) -> Result<f64> {
    let contact = json!({
        "geometry": { "kind": "point", "rx": 0.01, "ry": 0.01 }, "modulus": 2e11, "load": 50,
        "u1": 1, "u2": 1, "lubricant": { "viscosity": 0.04, "alpha": 2e-8 },
    });
    Ok(read::<Contact>(&changed(contact, json!({ "roughness": given })))?.roughness.unwrap())
}

#[test]
fn each_surface_may_have_its_own_parameter() {
    for given in [
        json!("500 nm"),
        json!([{ "Rq": "0.3 µm" }, { "Rq": "0.4 µm" }]),
        json!([{ "Ra": "0.24 µm" }, { "Rz": "1,92 µm" }]),
        json!([{ "Ra": 0.4e-6 }, { "Rz": 0 }]),
        json!([{ "Rz": "2.4 µm" }]),
    ] {
        assert_close(roughness(given).unwrap(), 500e-9, 1e-12);
    }
    let bearing: RollingBearing = read(&json!({
        "designation": "6310", "radialLoad": 5000, "innerSpeed": 100,
        "lubricant": { "viscosity": 0.04, "alpha": 2e-8 }, "roughness": [{ "Ra": "24 nm" }, { "Ra": "32 nm" }],
    }))
    .unwrap();
    assert_close(bearing.roughness.unwrap(), 50e-9, 1e-12);
    assert_refused(
        roughness(json!([{ "Ra": 1e-7 }, { "Rz": "-1 µm" }])),
        "roughness[1].Rz",
        "negative",
    );
    assert_refused(roughness(json!([{ "Ra": 1e-7, "Rz": 1e-6 }])), "roughness[0]", "one of");
}

#[test]
fn so_may_a_table_of_cases() {
    let rows = |text: &str| batch(text.as_bytes(), &ball(), &Default::default()).unwrap();
    let composite = |text: &str| {
        let row = &rows(text).rows[0];
        row.minimum.unwrap() / row.lambda.unwrap()
    };
    assert_close(composite("Ra1 (nm);Rz 2 (nm)\n24;192"), 50e-9, 1e-12);
    assert_close(composite("Ra (nm)\n40"), 50e-9 * 2f64.sqrt(), 1e-12);
    assert_close(composite("Rq (nm);Ra (nm)\n50;10"), 50e-9, 1e-12);
    assert!(rows("Rz (µm)\n1").notes[0].text.contains("Ra as Rz/6"));
    for (text, words) in [("Ra1 (nm)\n24", "other surface"), ("Ra (nm)\n-4", "negative")] {
        assert!(rows(text).rows[0].error.as_ref().unwrap().contains(words));
    }
}
