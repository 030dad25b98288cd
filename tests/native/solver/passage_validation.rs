//! Passing roughness against published solutions, and the closed forms against it, to the figures
//! in `docs/theory/passage.md`. `scripts/validate` prints what is measured.

use super::passage_cases::*;
use crate::support::*;
use crate::sweeps::{is_whole, one_in};
use oilfilm::contact::Conditions;
use oilfilm::micro::{AsperityShape, Ridge, check_ridge};
use oilfilm::real_oil::RealOil;
use oilfilm::solver::PassingFeature;
use oilfilm::waviness::AmplitudeReduction;
use oilfilm::{Contact, Geometry};

/// Published: Venner, Couhier, Lubrecht and Greenwood (1997).
///
/// Two of its entries are not met, and are held to a separate program instead: a dense Newton
/// solver on a uniform grid of 256 cells to a half-width. It agrees with this solver, and shows no
/// trace of the table's rise of 7 % with the amplitude at λ = a.
#[test]
fn venners_line() {
    let table = [
        (0.1, [0.030, 0.073, 0.183, 0.394, 0.660, 0.839]),
        (0.5, [0.029, 0.073, 0.195, 0.378, 0.679, 0.859]),
    ];
    let computed = [(0.1, 0.125, 0.888), (0.5, 1.0, 0.180)];
    let case = Case::venners_line();
    for (amplitude, ratios) in table {
        for (wavelength, published) in [4.0, 2.0, 1.0, 0.5, 0.25, 0.125].into_iter().zip(ratios) {
            let passage = case.pass(&case.wave(amplitude, wavelength));
            let ratio = passage.amplitude_ratio.unwrap();
            println!("Ai/hc {amplitude}, λ/a {wavelength:5}: {ratio:.4} against {published}");
            assert!(passage.converged && passage.tolerance_met);
            match computed.iter().find(|other| (other.0, other.1) == (amplitude, wavelength)) {
                Some(other) => assert_close(ratio, other.2, 0.015),
                None => assert!((ratio - published).abs() <= (0.05 * published).max(0.005)),
            }
        }
    }
}

/// Published: Venner and Lubrecht (2000).
#[test]
fn venners_circle() {
    let case = Case::of(Contact {
        geometry: Geometry::Point { rx: 0.01798, ry: 0.01798 },
        load: 1047.2,
        u1: 1.75,
        u2: 1.75,
        lubricant: sperka_oil(22e-9),
        ..ball()
    });
    let (amplitude, wavelength) = (0.0056 * case.a * case.a / 0.01798, case.a / 4.0);
    let wave = PassingFeature::Wave { amplitude, wavelength, wavelength_y: Some(wavelength) };
    let ratio = case.pass(&in_ideal_oil(wave)).amplitude_ratio.unwrap();
    println!("circle: {ratio:.4} against 0.739");
    assert_close(ratio, 0.739, 0.06);
}

/// Published: Mourier et al. (2006), digitised to about 5 nm, with the dimple placed to about 8 µm.
///
/// In rolling, the digitised curves end at 354 to 358 nm, where the figure does: the measured curve
/// in it runs level at 361 nm right across the dimple. So that top is no value to test against.
#[test]
fn mouriers_dimple() {
    let table = rows(include_str!("../../data/mourier-2006-dimple.csv"));
    let cases = vec![("rolling", 1.0, 15.5e-6, 175e-9), ("sliding", 0.5, 21.5e-6, 160e-9)];
    let [rolling, sliding] = &on_two_threads(cases, |&(name, speed, radius, amplitude)| {
        let options = in_ideal_oil(PassingFeature::Dimple { amplitude, radius });
        let passage = Case::mouriers_ball().moving_at(speed).pass(&options);
        let own: Vec<_> = table.iter().filter(|row| row.text("case").starts_with(name)).collect();
        for curve in
            own.chunk_by(|a, b| a.text("dimple_position_um") == b.text("dimple_position_um"))
        {
            let stated = 1e-6 * curve[0].number("dimple_position_um");
            // Each point may be 2 µm off, which on a flank is 30 nm.
            let worst = |position: f64| {
                let frame = frame_near(&passage, position);
                let inside = curve.iter().filter(|row| row.number("x_um").abs() < 100.0);
                span(inside.map(|row| {
                    let x = 1e-6 * row.number("x_um") + frame.position - position;
                    let ([low, high], film) =
                        (films_near(frame, x, 2e-6), 1e-9 * row.number("film_nm"));
                    (film.clamp(low, high) / film - 1.0).abs()
                }))[1]
            };
            let [distance, _] = span((-8..=8).map(|off| worst(stated + 1e-6 * f64::from(off))));
            println!("{name}, dimple at {:.0} µm: within {:.1} %", 1e6 * stated, 100.0 * distance);
            assert!(distance < 0.04);
        }
        passage
    })[..] else {
        unreachable!()
    };

    let in_dimple = |passage, position: f64| {
        let frame = frame_near(passage, position);
        films_near(frame, frame.position, 10e-6)[1]
    };
    for (position, published) in [(-72e-6, 317e-9), (-42e-6, 289e-9), (-10e-6, 285e-9)] {
        println!(
            "sliding: {:.1} nm against {:.0}",
            1e9 * in_dimple(sliding, position),
            1e9 * published
        );
        assert_close(in_dimple(sliding, position), published, 0.04);
    }
    assert_close(films_near(frame_near(sliding, -42e-6), 20e-6, 20e-6)[1], 275e-9, 0.04);
    // Invariant: in rolling it holds one film all through the contact. The figure is this solver's.
    for position in [-42e-6, 19e-6, 70e-6] {
        println!("rolling: {:.1} nm", 1e9 * in_dimple(rolling, position));
        assert_close(in_dimple(rolling, position), 379e-9, 0.01);
    }
}

/// The least and the greatest error of the fit, in %, for ridges of a tenth of the film. `reading`
/// gives the speed ratio that the fit is told.
fn fit_errors(
    case: Case,
    wavelengths: &[f64],
    speeds: &[f64],
    reading: fn(f64) -> f64,
) -> [f64; 2] {
    let fit = AmplitudeReduction::new(&Conditions::new(&case.contact).unwrap()).unwrap();
    let pairs =
        wavelengths.iter().flat_map(|length| speeds.iter().map(move |speed| (*length, *speed)));
    let pairs = Vec::from_iter(pairs);
    let errors = span(on_two_threads(one_in(pairs.len().min(6), pairs), |&(length, speed)| {
        let solved = case.moving_at(speed).pass(&case.wave(0.1, length)).amplitude_ratio.unwrap();
        100.0 * (fit.moving_at(reading(speed)).ratio(length * case.a, f64::INFINITY) / solved - 1.0)
    }));
    println!("λ/a {wavelengths:?}, u₁/ū {speeds:?}: {errors:+.1?} %");
    errors
}

/// Against this solver: where the fit holds, and that Greenwood's ∇ is divided by √(u₁/ū).
#[test]
fn the_fit_of_amplitude_reduction() {
    let (line, ball) = (Case::venners_line(), Case::moes(200.0, 10.0, 1.0));
    let (short, sliding) = ([1.0, 0.5, 0.25], [0.5, 0.75, 1.25, 1.5, 2.0]);
    let (divided, multiplied) = (std::convert::identity, f64::recip);
    for (errors, manual) in [
        (fit_errors(line, &[1.0, 0.5, 0.25, 0.125], &[1.0], divided), [-6.0, 2.0]),
        (fit_errors(line, &[4.0, 2.0], &[1.0], divided), [-48.0, -19.0]),
        (fit_errors(line, &short, &sliding, divided), [-21.0, 10.0]),
        (fit_errors(line, &short, &sliding, multiplied), [-60.0, 116.0]),
        (fit_errors(line, &short, &[0.25], divided), [-46.0, -13.0]),
        (fit_errors(ball, &[1.0, 0.5], &[0.5, 1.0, 2.0], divided), [-16.0, 10.0]),
    ] {
        assert!(errors[0] > manual[0] - 1.0 && errors[1] < manual[1] + 1.0, "{errors:?}");
        assert!(
            !is_whole() || (errors[0] < manual[0] + 1.0 && errors[1] > manual[1] - 1.0),
            "{errors:?}"
        );
    }
}

/// Against this solver: the closed form of a round ridge at rest, a fifth of the half-width wide.
#[test]
fn the_closed_form_of_a_ridge() {
    let contacts = [(100.0, 11.0, 0.0), (6.3, 11.1, 0.0), (10.0, 4.0, 0.0), (100.0, 11.0, 1.0)];
    let places = [0.0, -0.8, -0.95, -1.0];
    let cases = contacts.iter().flat_map(|contact| places.map(|place| (*contact, place)));
    let found = on_two_threads(one_in(5, cases), |&((m, l, d), position)| {
        let case = Case::moes(m, l, d);
        [1.0, 2.5].map(|height| {
            let mut ridge = Ridge::new(AsperityShape::Cylinder, height * case.hc);
            ridge.radius = Some((0.1 * case.a).powi(2) / (2.0 * ridge.amplitude));
            (ridge.position, ridge.oil) = (position, RealOil::IDEAL);
            ridge.sliding_speed = Some(case.contact.u1 + case.contact.u2);
            let check = check_ridge(&case.contact, &ridge).unwrap().result;
            let (closed, solved) = (check.closed_form.unwrap(), check.solved.unwrap());
            assert!(check.error.unwrap() < 0.025);
            let ratios = [closed.film / solved.film, closed.total_pressure / solved.pressure];
            (position < -0.9, ratios.map(|ratio| 100.0 * (ratio - 1.0)))
        })
    });
    let [inside, at_edge] = [false, true].map(|is_at_edge| {
        let own = found.iter().flatten().filter(|one| one.0 == is_at_edge);
        [0, 1].map(|what| span(own.clone().map(|one| one.1[what])))
    });
    println!("film and pressure, %: inside {inside:+.0?}, at the edge {at_edge:+.0?}");
    assert!(
        inside[0][0] > -20.0 && inside[0][1] < 10.0 && inside[1][0] > -30.0 && inside[1][1] < 25.0
    );
    assert!(
        at_edge[0][0] > -15.0
            && at_edge[0][1] < 55.0
            && at_edge[1][0] > -45.0
            && at_edge[1][1] < 25.0
    );
}

/// Against this solver on a finer grid: seeded lines and balls, with every shape, speed and oil.
#[test]
fn the_error_estimate_covers_a_finer_solution() {
    // One ball takes as long as all the lines.
    let seeds = (0..45).filter(|seed| is_whole() || seed % 9 > 0);
    let shares = on_two_threads(one_in(10, seeds), |&seed| {
        let mut random = fastrand::Rng::with_seed(seed);
        let mut between = |low, high| log_uniform(&mut random, low, high);
        let case = Case::moes(between(10.0, 200.0), between(4.0, 14.0), f64::from(seed % 9 == 0));
        let (height, length) =
            (between(0.2, 1.5), between(if seed % 9 == 0 { 0.6 } else { 0.1 }, 1.0));
        let case = case.moving_at([1.0, 0.6, 1.4, 0.0][seed as usize % 4]);
        let mut options = match seed % 3 {
            0 => case.wave(0.5 * height, length),
            1 => case.ridge(height, 0.5 * length),
            _ => case.ridge(-height, 0.5 * length),
        };
        options.oil.shear = (seed % 5 == 0).then(Default::default);
        let usual = case.pass(&options);
        (options.tolerance, options.min_grid) = (0.005, Some(2 * usual.grid));
        options.max_grid = options.min_grid;
        let (fine, errors) = (case.pass(&options), usual.errors.unwrap());
        let thinnest = [&usual, &fine].map(|passage| passage.thinnest.as_ref().unwrap().value);
        let ratio = usual.amplitude_ratio.zip(fine.amplitude_ratio);
        let distances = [thinnest[0] / thinnest[1] - 1.0, ratio.map_or(0.0, |(a, b)| a / b - 1.0)];
        let bars = [errors.thinnest, errors.amplitude_ratio.unwrap_or(0.0)];
        println!(
            "{seed}: {} to {} cells, off by {distances:+.4?}, errors {bars:.4?}",
            usual.grid, fine.grid
        );
        span(distances.iter().zip(bars).map(|(distance, bar)| distance.abs() / bar.max(1e-9)))[1]
    });
    let missed: Vec<f64> = shares.into_iter().filter(|share| *share > 1.0).collect();
    assert!(missed.len() <= 2 && missed.iter().all(|share| *share < 1.5), "{missed:?}");
}
