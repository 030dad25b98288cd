//! Contacts and oils for the tests of `simulate`.

use crate::support::*;
use oilfilm::solver::Solution;
use oilfilm::{Contact, Geometry, Lubricant, Noted, hertz, simulate};
use serde_json::{Value, json};

pub fn run(contact: &Contact, options: Value) -> Noted<Solution> {
    simulate(contact, &read(&options).unwrap()).unwrap()
}

/// With no effect but those that the options name.
pub fn run_only(contact: &Contact, options: Value) -> Noted<Solution> {
    run(contact, only(options))
}

pub fn films(found: &Solution) -> [f64; 2] {
    [found.central.unwrap(), found.minimum.unwrap()]
}

pub fn codes(found: &Noted<Solution>) -> Vec<&'static str> {
    found.coded_notes.iter().map(|note| note.code).collect()
}

/// Heat and Eyring's law, with every constant guessed.
pub fn hot_and_thinning() -> Value {
    json!({ "heat": {}, "shear": {} })
}

/// 200 N/mm.
pub fn roller(u1: f64, u2: f64) -> Contact {
    let geometry = Geometry::Line { rx: 0.01, length: 0.01 };
    Contact { geometry, load: 2000.0, u1, u2, lubricant: sperka_oil(20e-9), ..ball() }
}

/// Its ideal film is more than twice its real one.
pub fn fast_ball() -> Contact {
    let geometry = Geometry::Point { rx: 0.0127, ry: 0.0127 };
    Contact {
        geometry,
        modulus: 231e9,
        u1: 33.0,
        u2: 27.0,
        lubricant: Lubricant::new(0.04, 20e-9),
        ..ball()
    }
}

/// Lines, circles and wide ellipses by turns: 0.4 to 2.5 GPa, 0.3 to 30 m/s, 5 to 200 mPa·s and 12
/// to 26 /GPa. Every fourth rolls, and the rest have a slide-roll ratio of up to 1.5.
pub fn machine_contacts(seed: u64) -> impl Iterator<Item = Contact> {
    let mut random = fastrand::Rng::with_seed(seed);
    (0..).map(move |index| {
        let (rx, speed) =
            (log_uniform(&mut random, 0.003, 0.03), log_uniform(&mut random, 0.3, 30.0));
        let ratio = if index % 4 == 0 { 0.0 } else { 1.5 * random.f64() };
        let (geometry, power) = match index % 3 {
            0 => (Geometry::Line { rx, length: 0.01 }, 2),
            1 => (Geometry::Point { rx, ry: rx }, 3),
            _ => (Geometry::Point { rx, ry: rx * log_uniform(&mut random, 1.5, 50.0) }, 3),
        };
        let lubricant =
            Lubricant::new(log_uniform(&mut random, 0.005, 0.2), 12e-9 + 14e-9 * random.f64());
        let [u1, u2] = [0.5, -0.5].map(|half| speed * (1.0 + half * ratio));
        let light = Contact { geometry, u1, u2, lubricant, ..ball() };
        let pressure = 0.4e9 + 2.1e9 * random.f64();
        Contact {
            load: light.load * (pressure / hertz(&light).unwrap().max_pressure).powi(power),
            ..light
        }
    })
}

/// A row of the computed cases, with every constant that they were computed with.
pub fn computed_case(row: &Row) -> (Contact, Value) {
    let rx = row.number("rx_m");
    let contact = Contact {
        geometry: match row.text("kind") {
            "line" => Geometry::Line { rx, length: 0.01 },
            _ => Geometry::Point { rx, ry: row.number("ry_m") },
        },
        modulus: row.number("modulus_Pa"),
        load: row.number("load_N"),
        u1: row.number("u1_m_s"),
        u2: row.number("u2_m_s"),
        lubricant: Lubricant {
            viscosity: row.number("viscosity_Pa_s"),
            ..sperka_oil(row.number("alpha0_per_Pa"))
        },
        roughness: None,
    };
    let heat = (row.text("heat") == "1").then(|| {
        json!({
            "temperature": "40 °C", "beta": row.number("beta_per_K"), "conductivity": 0.14,
            "heatCapacity": 2000, "density": 870, "expansivity": 6.5e-4,
            "solids": [{ "material": "steel" }, { "material": row.text("solid2") }],
        })
    });
    let shear = match row.text("law") {
        "eyring" => json!({ "law": "eyring", "eyringStress": row.number("stress_Pa") }),
        "habchi" => {
            let [stress, a, n] = ["stress_Pa", "a", "n"].map(|column| row.number(column));
            json!({ "law": "habchi", "habchi": { "stress": stress, "a": a, "n": n } })
        }
        law => json!({ "law": law }),
    };
    (contact, only(json!({ "heat": heat, "shear": shear })))
}
