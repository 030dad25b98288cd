//! Is this oil enough for a bearing that is read from JSON with units, as a user types them?
//! `cargo run --example bearing`

use oilfilm::grades::{Lubricated, OilQuestion};
use oilfilm::input::Value;

const BEARING: &str = r#"{
    "designation": "6310-2RS1/C3",
    "radialLoad": "5 kN", "axialLoad": "1 kN", "innerSpeed": "1500 r/min",
    "lubricant": { "dataSheet": {
        "grade": 68, "viscosityIndex": 100, "family": "mineral", "density15": 870,
        "temperature": "70 °C"
    } }
}"#;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let bearing = serde_json::from_str::<Value>(BEARING)?.read("bearing")?;
    let found = oilfilm::rolling_bearing(&bearing)?;
    for (contact, heated) in found.film.contacts.iter().zip(&found.heated.contacts) {
        let (film, pressure) = (heated.minimum * 1e9, contact.max_pressure / 1e9);
        println!("{}: {film:.0} nm at {pressure:.2} GPa", contact.name);
    }
    found.film.notes.iter().for_each(|note| println!("{note}"));

    let choice = oilfilm::which_oil(&OilQuestion::new(Lubricated::Bearing(bearing)))?;
    match choice.thinnest_grade {
        Some(grade) => println!("Thinnest grade: VG {grade}"),
        None => println!("No grade is enough."),
    }
    Ok(())
}
