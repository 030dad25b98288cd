//! Pictures in white light. Expected films are exact: they are those that the colours were made from.

use crate::files::rig::{calibration, colour, png};
use crate::files::workbook::workbook;
use crate::support::{assert_close, assert_refused, texts};
use oilfilm::optics::MatchQuality::{Fair, Good, Poor};
use oilfilm::optics::{
    ColourCalibration, ColourFilm, ColourOptions, analyse_colours, read_calibration, read_colours,
};
use oilfilm::{Noted, Result};

const SIDE: usize = 101;

fn table(file: impl AsRef<[u8]>) -> Result<ColourCalibration> {
    Ok(read_calibration(file.as_ref(), &Default::default())?.result.calibration)
}

/// `film` is in nm, from the pixels to the right of the centre and above it.
fn analyse(
    film: impl Fn(f64, f64) -> f64,
    spoil: impl Fn(f64) -> f64,
    options: &ColourOptions,
) -> Result<Noted<ColourFilm>> {
    let pixel =
        |x, y| colour(film(x as f64 - 50.0, 50.0 - y as f64)).map(|part| spoil(part).round() as u8);
    analyse_colours(&read_colours(&png(SIDE, pixel), None)?, &table(calibration())?, options)
}

fn circle() -> ColourOptions {
    ColourOptions::new(40.0, 2e-6)
}

fn codes(answer: &Noted<ColourFilm>) -> Vec<&str> {
    answer.coded_notes.iter().map(|note| note.code).collect()
}

#[test]
fn a_wedge_of_film_is_read_to_half_a_nanometre() {
    let wedge = |right: f64, up: f64| 140.0 + 2.9 * right + 0.7 * up;
    let mut options = circle();
    options.flow_angle = 90.0;
    let answer = analyse(wedge, |part| part, &options).unwrap();
    let map = &answer.map;
    let places = map.y.iter().flat_map(|y| map.x.iter().map(move |x| [x / 2e-6, y / 2e-6]));
    for ([right, up], film) in places.zip(map.film.iter()) {
        let is_inside = right.hypot(up) <= 40.0 + 1e-9;
        assert!(
            if is_inside { (film * 1e9 - wedge(right, up)).abs() < 0.5 } else { film.is_nan() },
            "{right} {up}"
        );
    }
    assert_close(answer.mean, 140e-9, 1e-3);
    assert_close(answer.central, 140e-9, 3e-3);
    assert_close(answer.profile.film[80], 168e-9, 3e-3);
    // Of a circle, 1 % lies beyond 0.934 of its radius along the slope.
    assert_close(answer.minimum, (140.0 - 0.934 * 40.0 * 2.9f64.hypot(0.7)) * 1e-9, 0.03);
    assert!(answer.mismatch < 1.0 && answer.quality == Good && answer.notes.is_empty());
}

#[test]
fn a_cameras_noise_averages_out() {
    let random = std::cell::RefCell::new(fastrand::Rng::with_seed(3));
    let noisy = |part: f64| part + 12.0 * (random.borrow_mut().f64() - 0.5);
    let answer = analyse(|_, _| 77.0, noisy, &circle()).unwrap();
    assert_close(answer.mean, 77e-9, 2e-3);
    assert_close(answer.minimum, 77e-9, 0.04);
}

#[test]
fn colours_that_are_not_the_calibrations_are_told() {
    // Exact: the table runs along red, so a pixel's green is its distance from it.
    let reds = ColourCalibration::new(&[(0.0, [0.0; 3]), (1e-7, [200.0, 0.0, 0.0])]);
    for (green, quality) in [(19, Good), (21, Fair), (49, Fair), (51, Poor)] {
        let picture = read_colours(&png(SIDE, |_, _| [100, green, 0]), None).unwrap();
        let answer = analyse_colours(&picture, &reds, &circle()).unwrap();
        assert_close(answer.mismatch, green.into(), 1e-6);
        assert_eq!(answer.quality, quality);
        assert_eq!(texts(&answer.notes).concat().contains("Do not trust"), quality == Poor);
    }
    assert_eq!(
        codes(&analyse(|_, _| 304.0, |part| part, &circle()).unwrap()),
        ["beyond-calibration"]
    );
    assert_eq!(analyse(|_, _| -6.0, |part| part, &circle()).unwrap().mean, 0.0);

    // A table whose colours come round again.
    let twice = ColourCalibration::new(
        &[0.0, 1.0, 2.0, 3.0].map(|i| (i * 1e-7, [200.0 * (i % 2.0), 0.0, 9.0])),
    );
    let picture = read_colours(&png(SIDE, |_, _| [100, 0, 9]), None).unwrap();
    assert_eq!(codes(&analyse_colours(&picture, &twice, &circle()).unwrap()), ["colour-ambiguous"]);
}

#[test]
fn a_calibration_is_the_same_however_it_was_saved() {
    let (text, clean) = (calibration(), table(calibration()).unwrap());
    assert_eq!((clean.film.len(), clean.film[0]), (156, -10e-9));
    let turned = |line: &str| line.split('\t').rev().collect::<Vec<_>>().join(";") + "\n";
    for file in [
        text.replace("Film\tR\tG\tB", "THICKNESS (nm)\tRed\tGreen\tBlue")
            .replace('\t', ",")
            .into_bytes(),
        text.replace("Film\tR\tG\tB\r\n", "").replace('\t', " ").into(),
        String::from_iter(text.lines().map(turned)).into(),
        workbook(&[("Table", &text)]),
    ] {
        assert_eq!(table(file).unwrap(), clean);
    }
}

#[test]
fn what_cannot_be_read_is_named() {
    for (text, words) in [
        ("Film,R,G,B\n0,1,2,3", "from 2 to 2000 rows"),
        ("Film,R,G,B\n0,1,2,3\n1,1,2", "Line 3: a value is missing"),
        ("Film,R,G,B\n0,1,2,3\n1,1,2,300", "Line 3: R, G and B"),
        ("Film (m),R,G,B\n0,1,2,3\n1,1,2,3", "Line 3: this film"),
        ("Film,R,G,B\n0,0.1,0.2,0.3\n1,1,0.5,0.3", "No colour is above 1"),
    ] {
        assert_refused(table(text), "file", words);
    }
    assert_refused(read_colours(&png(20, |x, _| [x as u8; 3]), None), "file", "It is grey");
    let mut outside = circle();
    outside.centre = Some([200.0, 5.0]);
    assert_refused(analyse(|_, _| 0.0, |part| part, &outside), "centre", "inside the picture");
}
