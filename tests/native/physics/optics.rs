use crate::support::{assert_close, assert_rounds_to, ball, span};
use oilfilm::lubricant::DensityLaw;
use oilfilm::optics::*;
use oilfilm::solver::Field;
use oilfilm::{Contact, Samples, SolveOptions, solve};
use std::f64::consts::PI;

const LIGHT: Light = Light { wavelength: 600e-9, refractive_index: 1.5, zero_film_level: -0.8 };

fn grey_value(film: f64, zero_phase: f64) -> GreyValue {
    let phase = 4.0 * PI * 1.5 * film / 600e-9 + zero_phase;
    let grey = |phase: f64| 125.0 + 95.0 * phase.cos();
    GreyValue {
        intensity: grey(phase),
        order: (phase / PI) as usize,
        min: 30.0,
        max: 220.0,
        zero_film_intensity: grey(zero_phase),
        wavelength: 600e-9,
        refractive_index: 1.5,
        pressure: 0.0,
    }
}

/// Exact: the inverse of the two-beam equation, so there is no jump between orders either.
#[test]
fn a_grey_value_gives_back_its_film_from_0_to_700_nm() {
    for zero_phase in [0.0, 0.1, 1.3, 2.9, PI] {
        for film in (0..=2800).map(|step| 0.25e-9 * f64::from(step)) {
            let found = fringe_film(&grey_value(film, zero_phase)).unwrap().film;
            assert!((found - film).abs() < 1e-12, "{found} for {film} at {zero_phase}");
        }
    }
}

/// Exact: (n² − 1)/((n² + 2)ρ) is constant.
#[test]
fn pressure_raises_the_index_by_lorentz_and_lorenz() {
    let result = fringe_film(&GreyValue { pressure: 1e9, ..grey_value(200e-9, 1.0) }).unwrap();
    let refraction = |n: f64| (n * n - 1.0) / (n * n + 2.0);
    assert_close(refraction(result.refractive_index) / refraction(1.5), 1.93 / 1.59, 1e-12);
    assert_close(result.film * result.refractive_index, 200e-9 * 1.5, 1e-12);
}

#[test]
fn impossible_grey_values_name_their_field() {
    let usual = grey_value(10e-9, 1.0);
    for (grey, field) in [
        (GreyValue { intensity: 230.0, ..usual }, "intensity"),
        (GreyValue { max: 30.0, ..usual }, "max"),
        (GreyValue { intensity: 219.0, ..usual }, "order"),
        (GreyValue { wavelength: 600.0, ..usual }, "wavelength"),
    ] {
        assert_eq!(fringe_film(&grey).unwrap_err().field, field);
    }
}

/// A ball on glass, and the central and minimum film of its field.
fn solved(load: f64, speed: f64) -> (Contact, Field, [f64; 2]) {
    let contact = Contact { modulus: 120e9, load, u1: speed, u2: speed, ..ball() };
    let field = solve(&contact, &SolveOptions::default()).unwrap().result.details.unwrap().field;
    let central = film_section(&field, &[0.0], &[0.0]).unwrap()[0];
    let minimum = field.film.iter().copied().fold(f64::INFINITY, f64::min);
    (contact, field, [central, minimum])
}

fn photograph(field: &Field, seed: u32, density_law: DensityLaw) -> Interferogram {
    interferogram(
        field,
        &Camera { noise: 2.0, gradient: 0.3, seed, density_law, ..Camera::new(LIGHT) },
    )
    .unwrap()
}

/// Against the field that was photographed. A film on a fringe cannot be read so closely, and must
/// be marked.
#[test]
fn noisy_unevenly_lit_pictures_give_back_their_films() {
    let (mut clear, mut centres, mut misses) = (0, Vec::new(), Vec::new());
    for step in 0..24 {
        let (_, field, truth) =
            solved([10.0, 26.0, 60.0][step % 3], 0.2 * 1.11f64.powi(step as i32));
        let shot = photograph(&field, step as u32, DensityLaw::Incompressible);
        let found =
            analyse_fringes(&shot.picture, &FringeOptions::new(LIGHT, shot.pixel_size, truth[0]))
                .unwrap();
        let results = [
            (found.central, found.central_is_doubtful),
            (found.minimum, found.minimum_is_doubtful),
        ];
        centres.push(1e9 * truth[0]);
        for (i, (film, is_doubtful)) in results.into_iter().enumerate() {
            let miss = 1e9 * (film - truth[i]);
            if !(-3.0..=3.0).contains(&miss) {
                assert!(i == 1 && is_doubtful, "picture {step}, film {i}: {miss} nm");
                misses.push(miss);
            }
            clear += usize::from(!is_doubtful);
        }
    }
    assert_rounds_to(span(centres), ["112", "512"]);
    assert_eq!(misses.len(), 2, "{misses:?}");
    assert_rounds_to(span(misses), ["8", "11"]);
    assert!(clear > 32);
}

#[test]
fn the_map_and_a_slanted_line_follow_the_compressed_film() {
    let (contact, field, truth) = solved(26.0, 0.9);
    let shot = photograph(&field, 1, contact.lubricant.density_law);
    let options = FringeOptions {
        compressed_by: Some(contact),
        ..FringeOptions::new(LIGHT, shot.pixel_size, truth[0])
    };
    let typical_miss = |found: &[f64], expected: &[f64]| {
        let mut misses: Vec<f64> = found
            .iter()
            .zip(expected)
            .map(|(a, b)| (a - b).abs())
            .filter(|m| m.is_finite())
            .collect();
        assert!(misses.len() > found.len() / 2);
        misses.sort_by(f64::total_cmp);
        misses[misses.len() * 9 / 10]
    };
    let map = analyse_fringes(&shot.picture, &options).unwrap().result.map.unwrap();
    let (x, y): (Vec<f64>, Vec<f64>) =
        map.y.iter().flat_map(|y| map.x.iter().map(move |x| (*x, *y))).unzip();
    let miss = typical_miss(&map.film, &film_section(&field, &x, &y).unwrap());
    assert!(miss < 15e-9, "{miss}");

    let region = Some(Region::Line([[39.5, 139.5], [439.5, 339.5]]));
    let line = analyse_fringes(&shot.picture, &FringeOptions { region, ..options })
        .unwrap()
        .result
        .profile;
    let miss = typical_miss(&line.film, &film_section(&field, &line.along, &line.across).unwrap());
    assert!(miss < 15e-9, "{miss}");
}

#[test]
fn a_pasted_column_is_read_and_can_be_corrected() {
    let film = |i: i32| 150e-9 + 600e-9 * (f64::from(i - 200) / 200.0).powi(2);
    let grey = |i| 120.0 + 80.0 * (film(i) * PI * 1e7 + LIGHT.zero_film_level.acos()).cos();
    let text: String =
        (0..=400).map(|i| format!("{i};{:.2}\r\n", grey(i)).replace('.', ",")).collect();
    let picture =
        Picture::from_column(format!("Line scan\r\nPixel;Grey\r\n{text}").as_bytes()).unwrap();
    let options = FringeOptions::new(LIGHT, 1e-6, 160e-9);
    let found = analyse_fringes(&picture, &options).unwrap();
    assert_close(found.central, 150e-9, 0.01);
    assert_close(*found.profile.film.last().unwrap(), 750e-9, 0.02);

    let higher = analyse_fringes(
        &picture,
        &FringeOptions { order: Some(found.order + 2), ..options.clone() },
    );
    assert_close(higher.unwrap().central - found.central, 200e-9, 1e-9);
    let last = *found.profile.extremes.last().unwrap();
    let corrections = vec![Correction { at: last.at, turns: true }];
    let corrected = analyse_fringes(&picture, &FringeOptions { corrections, ..options })
        .unwrap()
        .result
        .profile;
    assert!(!last.turns && corrected.extremes.last().unwrap().turns);
}

#[test]
fn useless_pictures_get_a_reason_and_odd_ones_no_panic() {
    let mut random = fastrand::Rng::with_seed(3);
    let mut read = |side: usize, grey: &dyn Fn(usize, f64) -> f64| {
        let grey: Samples = (0..side * side).map(|i| grey(i, random.f64())).collect();
        analyse_fringes(
            &Picture { width: side, height: side, grey },
            &FringeOptions::new(LIGHT, 1e-6, 1e-7),
        )
    };
    assert!(read(64, &|_, _| 90.0).unwrap_err().reason.contains("blank"));
    assert!(read(64, &|_, noise| 90.0 + 9.0 * noise).unwrap_err().reason.contains("blank"));
    assert!(
        read(64, &|_, noise| (255.0 + 99.0 * (noise - 0.5)).min(255.0))
            .unwrap_err()
            .reason
            .contains("saturated")
    );
    assert!(read(4, &|i, _| i as f64).unwrap_err().reason.contains("at least 16"));
    for period in 2..40 {
        let stripes = |i: usize, noise: f64| {
            ((i % period) * 200 / period) as f64 + 20.0 * noise - (period % 3 * 50) as f64
        };
        if let Ok(found) = read(40, &stripes) {
            assert!(found.central.is_finite() && found.minimum >= 0.0);
        }
    }
}
