//! The film under a steel ball on a flat, by every formula: `cargo run --example film`.

use oilfilm::{Contact, Geometry, Lubricant};

fn main() -> oilfilm::Result<()> {
    let contact = Contact {
        geometry: Geometry::Point { rx: 0.0127, ry: 0.0127 },
        modulus: 231e9,
        load: 50.0,
        u1: 1.0,
        u2: 1.0,
        lubricant: Lubricant::new(0.04, 20e-9),
        roughness: None,
    };
    let film = oilfilm::film(&contact)?;

    println!("Minimum film: {:.0} nm. {}", film.minimum * 1e9, film.recommendation.reason);
    for model in &film.models {
        if let Some(minimum) = model.minimum {
            println!("{:>6.0} nm  {}", minimum * 1e9, model.name);
        }
    }
    Ok(())
}
