//! A fast, sliding roller in a real oil: `cargo run --release --example simulate`.

use oilfilm::lubricant::NamedFluid;
use oilfilm::solver::Assumed;
use oilfilm::{Contact, Geometry, SimulateOptions, simulate};

fn main() -> oilfilm::Result<()> {
    let oil = NamedFluid::by_id("paraffinic-vg100").expect("it is one of `FLUIDS`");
    let roller = Contact {
        geometry: Geometry::Line { rx: 0.02, length: 0.01 },
        modulus: 231e9,
        load: 4000.0,
        u1: 12.0,
        u2: 8.0,
        lubricant: oil.at(333.15)?,
        roughness: None,
    };
    // Heat and shear thinning are on. Their constants are the fluid's own, or guesses.
    let options = SimulateOptions { explain: Some(Assumed::default()), ..Default::default() };
    let found = simulate(&roller, &options)?;

    if let Some(explanation) = &found.explanation {
        for loss in &explanation.losses {
            println!("{:?}: {:.0} nm", loss.effect, loss.minimum * 1e9);
        }
        for part in explanation.doubt.parts.iter().take(3) {
            println!("±{:.0} % from {}", part.shares.minimum * 100.0, part.name);
        }
    }
    for note in &found.coded_notes {
        println!("{:?}: {}", note.severity, note.text);
    }
    Ok(())
}
