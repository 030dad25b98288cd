//! A numerical solution, with its error and its notes: `cargo run --release --example solve`.

use oilfilm::solver::solve_with_notes;
use oilfilm::{Contact, Geometry, Lubricant, SolveOptions};

fn main() -> oilfilm::Result<()> {
    let roller = Contact {
        geometry: Geometry::Line { rx: 0.02, length: 0.01 },
        modulus: 231e9,
        load: 2000.0,
        u1: 12.0,
        u2: 12.0,
        lubricant: Lubricant::new(0.04, 20e-9),
        roughness: None,
    };
    let options = SolveOptions { tolerance: 0.005, ..SolveOptions::default() };
    let solution = solve_with_notes(&roller, &options, None)?;

    // A solver that does not converge gives no film, and a note that says why.
    if let (Some(film), Some(error)) = (solution.minimum, solution.minimum_error) {
        println!("Minimum film: {:.0} nm, numerical error {:.2} %", film * 1e9, error * 100.0);
    }
    for note in &solution.coded_notes {
        println!("{:?} ({}): {}", note.severity, note.code, note.text);
    }
    Ok(())
}
