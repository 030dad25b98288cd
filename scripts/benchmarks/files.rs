//! Writes the made-up files of `tests/files/`, for `files.js` to time and for the browser tests to open.
//!
//! Its arguments are the folder, and the points along a side of the surface.

#[path = "../../tests/files/mod.rs"]
mod files;

use files::{makers::Sample, rig, workbook::workbook};
use std::path::PathBuf;

fn heights_sheet(sample: Sample, unit: &str) -> String {
    let row = |iy: usize| {
        let cell = |ix: usize| format!("{:.4}", 0.0137 * sample.count(iy * sample.nx + ix));
        Vec::from_iter((0..sample.nx).map(cell)).join("\t") + "\n"
    };
    format!("Step\t2 µm\nZ unit\t{unit}\n") + &String::from_iter((0..sample.ny).map(row))
}

fn main() -> std::io::Result<()> {
    let mut arguments = std::env::args().skip(1);
    let folder = PathBuf::from(arguments.next().expect("a folder"));
    let side: usize = arguments.next().and_then(|side| side.parse().ok()).expect("a number");
    let save = |name: &str, bytes: &[u8]| std::fs::write(folder.join(name), bytes);

    let sample = Sample { nx: side, ny: side, ..Sample::AREA };
    for (ending, bytes) in sample.in_every_format() {
        save(&format!("surface.{ending}"), &bytes)?;
    }
    save("surface.xlsx", &workbook(&[("Heights", &heights_sheet(sample, "nm"))]))?;

    let [fine, coarse] = ["nm", "µm"].map(|unit| heights_sheet(Sample::AREA, unit));
    save("sheets.xlsx", &workbook(&[("Notes", "Ring 7"), ("Fine", &fine), ("Coarse", &coarse)]))?;
    save("ehd.txt", rig::ehd().as_bytes())?;
    save("mtm.txt", rig::mtm().as_bytes())?;
    save("calibration.txt", rig::calibration().as_bytes())?;
    // A wedge of 1 nm a pixel.
    save("wedge.png", &rig::png(200, |x, _| rig::colour(x as f64).map(|part| part.round() as u8)))
}
