//! A ball bearing, read from JSON with units as a user types them: `cargo run --example bearing`.

use oilfilm::input::Value;

const BEARING: &str = r#"{
    "kind": "ball", "elements": 9, "elementDiameter": "12.7 mm", "pitchDiameter": "65 mm",
    "innerConformity": 0.52, "outerConformity": 0.52,
    "radialLoad": "8.9 kN", "innerSpeed": "3000 r/min",
    "bodies": [{ "material": "steel" }, { "material": "steel" }],
    "lubricant": { "viscosity": "40 cP", "alpha": "23 /GPa" }
}"#;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let typed: Value = serde_json::from_str(BEARING)?;
    let bearing = oilfilm::bearing(&typed.read("bearing")?)?;

    for contact in &bearing.film.contacts {
        let (film, pressure) = (contact.minimum * 1e9, contact.max_pressure / 1e9);
        println!("{}: {film:.0} nm at {pressure:.2} GPa", contact.name);
    }
    bearing.film.notes.iter().for_each(|note| println!("{note}"));
    Ok(())
}
