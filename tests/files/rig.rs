//! Made-up files in the layout of PCS Instruments' rigs.

const FILM_HEADINGS: &str = "Rolling Speed (mm/s)\tAverage Film (nm)\t\t\tStep Time (s)\tLube Temp (°C)\t\
    Pot Temp (°C)\tBall Load (N)\t\tBall Speed 1\tRolling Speed (mm/s)\tSliding Speed (mm/s)\tSRR (%)\t\
    Traction Force (N)\tTraction Coeff (-)\tAverage Film (nm)\tStandard Deviation (nm)\tImage file name\t";
const FRICTION_HEADINGS: &str = "\tTraction Coeff (-)\t\t\tStep Time (s)\tPot RTD Temp (degC)\t\
    Lube RTD Temp (degC)\tBall Load (N)\tPin Load (N)\tRolling Speed (mm/s)\tSliding Speed (mm/s)\t\
    SRR (%)\tTraction Force (N)\tRolling Coeff (-)";

/// Each step is its type, and the lines below that.
fn test(rig: &str, steps: &[(&str, String)]) -> String {
    let step = |((kind, lines), number): (&(&str, String), usize)| {
        format!(
            "Step {number} \"A step\" started at 01/02/2026 10:0{number}\n\
             Step type\t{kind}\tStep description\tWarm, slow\n{lines}\n"
        )
    };
    let (count, steps) = (steps.len(), String::from_iter(steps.iter().zip(1..).map(step)));
    let text = format!(
        "{rig}999 Test Data File\nLubricant name:\t\nComments:\n\nNumber of steps in profile:\t{count}\n\
         Number of steps completed:\t{count}\nTest started at 01/02/2026 10:00\n\n{steps}\
         All steps completed, test completed normally at 01/02/2026 11:00"
    );
    text.replace('\n', "\r\n")
}

/// Steps 2 and 4 are sweeps from 100 to 500 mm/s: at 40 °C and 20 N, and at 100 °C and 30 N. The first
/// film of the second is below zero.
pub fn ehd() -> String {
    let sweep = |celsius: f64, load: f64, films: [f64; 5]| {
        let row = |(film, i): (f64, i32)| {
            let (speed, pot) = (100 * i, celsius + 4.0);
            format!(
                "{speed}.0\t{film:.1}\t\t\t{i}\t{celsius:.1}\t{pot:.1}\t{load:.3}\t\t1\t{speed}.04\t0.00\t0.000\t0.8\t\t{film:.1}\t0.5\t\t\n"
            )
        };
        format!("{FILM_HEADINGS}\n{}", String::from_iter(films.into_iter().zip(1..).map(row)))
    };
    let steps = [
        ("FILM_ZERO", "       Ball load = 19.9 N\nSpacer thickness = 519.7 nm\n".into()),
        ("FILM", sweep(40.0, 20.0, [80.0, 128.0, 168.5, 205.0, 238.0])),
        ("HEATING", "Controlling temperature to 100.0°C using the pot probe for 00:10:00\n".into()),
        ("FILM", sweep(100.0, 30.0, [-0.4, 27.0, 35.0, 43.0, 50.0])),
        ("ZERO_CHECK", "   Film thickness = 2.3 nm\n".into()),
    ];
    test("EHD", &steps)
}

/// A picture, and three steps of four rows at 1647.866 N and 60 °C, with friction from 0.01 to 0.04.
pub fn mtm() -> String {
    let table = |first: &str, point: fn(f64) -> [f64; 2]| {
        let row = |i: f64| {
            let ([speed, ratio], friction) = (point(i), 0.01 * i);
            format!(
                "{i}\t{friction}\t\t\t{i}\t55.0\t60.0\t1647.866\t\t{speed:.2}\t1.00\t{ratio:.3}\t9.5\t0.001\n"
            )
        };
        let zero = "Zero traction force (N)\t0.1467\t(measured at the start of this step)";
        format!("{zero}\n{first}{FRICTION_HEADINGS}\n{}", [1.0, 2.0, 3.0, 4.0].map(row).concat())
    };
    let steps = [
        ("Mapper", "Camera window load = 20.1 N\n".into()),
        ("BodTimed", table("Step Time (s)", |_| [100.0, 50.0])),
        ("Traction", table("SRR (%)", |i| [1000.0, i])),
        ("STRIBECK", table("Rolling Speed (mm/s)", |i| [i, 50.0])),
    ];
    test("MTM", &steps)
}

/// The colour of a film in nm: each channel has the fringes of one wavelength.
pub fn colour(film: f64) -> [f64; 3] {
    [620.0, 540.0, 460.0].map(|light| {
        128.0 + 100.0 * (4.0 * std::f64::consts::PI * 1.45 * (film + 130.0) / light).cos()
    })
}

/// From −10 to 300 nm.
pub fn calibration() -> String {
    let row = |film: i32| {
        let [red, green, blue] = colour(film.into());
        format!("{film}\t{red:.0}\t{green:.0}\t{blue:.0}\r\n")
    };
    "Mapper Spacer Calibration File\r\nFilm\tR\tG\tB\r\n".to_owned()
        + &String::from_iter((-10..=300).step_by(2).map(row))
}

/// A square PNG, from the colour of each column and row.
pub fn png(side: usize, colour: impl Fn(usize, usize) -> [u8; 3]) -> Vec<u8> {
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, side as u32, side as u32);
    encoder.set_color(png::ColorType::Rgb);
    let pixels =
        Vec::from_iter((0..side * side).flat_map(|pixel| colour(pixel % side, pixel / side)));
    encoder.write_header().unwrap().write_image_data(&pixels).unwrap();
    file
}
