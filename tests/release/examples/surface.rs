//! The roughness in a profiler's file: `cargo run --example surface -- examples/trace.csv`.

use oilfilm::surface::AnalysisOptions;
use oilfilm::surface::read::ReadOptions;
use std::error::Error;
use std::process::ExitCode;

fn report() -> Result<(), Box<dyn Error>> {
    let name = std::env::args().nth(1).ok_or("Name a surface file: text, SDF or X3P.")?;
    let bytes = std::fs::read(&name)?;
    let file = oilfilm::read_surface(&bytes, &ReadOptions { name, ..ReadOptions::default() })?;
    file.notes.iter().for_each(|note| println!("{note}"));

    let surface = oilfilm::analyse_surface(&file.into(), &AnalysisOptions::default(), None)?;
    println!("{} × {} points, Rq {:.1} nm", surface.nx, surface.ny, surface.statistics.rq * 1e9);
    surface.notes.iter().for_each(|note| println!("{note}"));
    Ok(())
}

fn main() -> ExitCode {
    // Returned from `main`, an error would be shown as its fields and not as its sentence.
    report()
        .inspect_err(|error| eprintln!("{error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
