//! What must hold of any passage. Every expected number is an invariant or an exact limit.

use super::passage_cases::*;
use crate::support::*;
use crate::sweeps::one_in;
use oilfilm::lubricant::{Fluid, ShearLaw};
use oilfilm::real_oil::{RealOil, Shear};
use oilfilm::solver::{
    CentreLine, PassageFrame, PassageProgress, PassingFeature, simulate_passage_with_progress,
};
use oilfilm::waviness::{Feature, FeatureShape, RoughSurface};
use oilfilm::{Contact, ErrorCode, simulate, simulate_passage, waviness};
use serde_json::json;

#[test]
fn a_smooth_contact_stays_steady_and_is_the_steady_solvers() {
    let (line, ball) = (Case::venners_line(), Case::mouriers_ball());
    let thinning = Some(Shear::by(ShearLaw::Eyring));
    let cases =
        vec![(line, 1.0, None), (line, 0.3, thinning), (ball, 1.0, None), (ball, 1.5, thinning)];
    on_two_threads(cases, |&(case, speed, shear)| {
        let case = case.moving_at(speed);
        let passage = case.pass(&with(case.ridge(0.0, 0.4), |options| options.oil.shear = shear));
        assert!(passage.converged && passage.position.len() > 100);
        for series in [&passage.centre_film, &passage.minimum_film, &passage.max_pressure] {
            let [least, most] = span(series.iter().copied());
            assert_close(most, least, 1e-3);
        }
        let oil = shear.map_or(RealOil::IDEAL, |shear| RealOil::IDEAL.sheared(shear));
        let steady = simulate(&case.contact, &oil.into()).unwrap();
        assert_close(passage.centre_film[0], steady.central.unwrap(), 0.01);
        assert_close(passage.minimum_film[0], steady.minimum.unwrap(), 0.02);
    });
}

/// ρh is only carried along, so a scheme that damps it fails this.
#[test]
fn in_rolling_a_wave_leaves_as_high_as_it_entered() {
    let case = Case::venners_line();
    let (passage, fluid) = (
        case.pass(&with(case.wave(0.1, 0.125), |options| options.min_grid = Some(1024))),
        Fluid::new(&case.contact.lubricant).unwrap(),
    );
    let (last, smooth) =
        (&passage.frames.last().unwrap().along, &passage.smooth.as_ref().unwrap().along);
    let content = |of: &CentreLine, i: usize| fluid.density_ratio(of.pressure[i]) * of.film[i];
    let swing = |middle: f64| {
        let near = (0..last.x.len()).filter(|i| (last.x[*i] / case.a - middle).abs() < 0.07);
        let [low, high] = span(near.map(|i| content(last, i) - content(smooth, i)));
        high - low
    };
    assert!(swing(-0.83) > 0.15 * case.hc);
    assert_close(swing(0.83), swing(-0.83), 0.02);
}

/// Hooke's linear response is exact for a small, short wave at rest, in the middle of the contact.
#[test]
fn a_small_wave_at_rest_has_the_linear_theorys_amplitude() {
    for case in [Case::venners_line(), Case::moes(200.0, 4.0, 0.0)] {
        let case = case.moving_at(0.0);
        let passage = case.pass(&case.wave(0.02, 0.06));
        let smooth = passage.smooth.as_ref().unwrap();
        let mut wave = Feature::new(FeatureShape::Wave, 0.02 * case.hc, 0.06 * case.a);
        (wave.oil, wave.film) = (RealOil::IDEAL, Some(smooth.central));
        wave.pressure = Some(value_at(&smooth.along.x, &smooth.along.pressure, 0.0));
        assert_close(
            passage.amplitude_ratio.unwrap(),
            waviness(&case.contact, &wave).unwrap().remaining,
            0.03,
        );
        assert_eq!((passage.position.to_vec(), passage.frames.len()), (vec![0.0], 1));
    }
}

#[test]
fn a_thinning_oil_flattens_a_ridge_at_rest_less() {
    let case = Case::moes(30.0, 8.0, 0.0).moving_at(0.0);
    let left = |shear: Option<Shear>| {
        let passage = case.pass(&with(case.ridge(0.5, 0.05), |options| options.oil.shear = shear));
        assert_eq!(codes(&passage).contains(&"newtonian-sliding"), shear.is_none());
        passage.smooth.as_ref().unwrap().central - passage.centre_film[0]
    };
    assert!(left(Some(Shear::by(ShearLaw::Eyring))) > 2.0 * left(None));
}

/// The nodes that lack oil, and have a pressure further downstream.
fn cavity(along: &CentreLine) -> Vec<usize> {
    let last_wet = along.pressure.iter().rposition(|p| *p > 0.0).unwrap();
    (0..last_wet).filter(|i| along.oil[*i] < 0.9 * along.film[*i]).collect()
}

/// The oil at each node, as a film at ambient pressure.
fn masses(case: &Case, along: &CentreLine) -> Vec<f64> {
    let fluid = Fluid::new(&case.contact.lubricant).unwrap();
    along.oil.iter().zip(&*along.pressure).map(|(h, p)| h * fluid.density_ratio(*p)).collect()
}

/// A steady line passes the same oil at its pressure's peak, through a cavity, and past the land
/// behind that. A cavity that closed as soon as the gap narrows would feed that land far more.
#[test]
fn a_cavity_at_rest_passes_the_oil_that_the_contact_does() {
    let case = Case::moes(10.0, 2.0, 0.0).moving_at(0.0);
    let groove = with(case.ridge(-60.0, 0.15), |options| {
        (options.position, options.min_grid) = (0.9 * case.a, Some(4096));
    });
    let along = &case.pass(&groove).frames[0].along;
    let (oil, inside) = (masses(&case, along), cavity(along));
    let peak =
        (0..inside[0]).max_by(|a, b| along.pressure[*a].total_cmp(&along.pressure[*b])).unwrap();
    assert!(inside.len() > 20);
    assert_close(oil[inside[inside.len() / 2]], oil[peak], 0.01);
    assert_close(value_at(&along.x, &oil, 1.4 * case.a), oil[peak], 0.01);
}

/// A dent that outruns the oil cavitates at the exit. What a stretch round it gains is what comes in
/// less what goes out, at both ends of which the surfaces alone carry the oil.
#[test]
fn a_moving_cavity_conserves_oil() {
    let case = Case::moes(20.0, 5.0, 0.0).moving_at(2.0);
    let passage = case.pass(&with(case.ridge(-5.0, 0.1), |options| options.min_grid = Some(1024)));
    let is_late = |frame: &&PassageFrame| (0.6..1.35).contains(&(frame.position / case.a));
    let frames: Vec<&PassageFrame> = passage.frames.iter().filter(is_late).collect();
    assert!(frames.iter().any(|frame| cavity(&frame.along).len() > 10));
    let [from, to] = [0.2, 1.45].map(|end| end * case.a);
    let budgets: Vec<[f64; 3]> = (frames.iter())
        .map(|frame| {
            let oil = masses(&case, &frame.along);
            let at = |x: f64| value_at(&frame.along.x, &oil, x);
            let sum: f64 =
                (0..2000).map(|k| at(from + (f64::from(k) + 0.5) / 2000.0 * (to - from))).sum();
            [0.5 * frame.position, sum * (to - from) / 2000.0, at(from) - at(to)]
        })
        .collect();
    let carried_in: f64 =
        budgets.windows(2).map(|two| (two[1][0] - two[0][0]) * 0.5 * (two[0][2] + two[1][2])).sum();
    let gained = budgets[budgets.len() - 1][1] - budgets[0][1];
    let dent = 5.0 * case.hc * 0.1 * case.a;
    assert!((gained - carried_in).abs() < 0.01 * dent, "{} {}", gained / dent, carried_in / dent);
}

#[test]
fn a_film_that_closes_stops_the_passage_and_says_where() {
    let case = Case::moes(20.0, 5.0, 0.0);
    let passage = case.pass(&case.ridge(6.0, 0.05));
    let touch = passage.touch.unwrap();
    assert!(!passage.converged && !passage.tolerance_met && codes(&passage)[0] == "surfaces-touch");
    assert!(
        passage.notes[0].text.starts_with("The surfaces touch at x = -"),
        "{}",
        passage.notes[0]
    );
    // A rolling ridge draws no oil under itself, so it lands on its own tip, in the inlet.
    assert!((touch.x - touch.position).abs() < 0.02 * case.a && touch.x < -case.a);
    assert!(touch.film <= 1e-9 && passage.minimum_film.iter().all(|film| *film > touch.film));
    assert_eq!(passage.frames.last().unwrap().position, *passage.position.last().unwrap());
    assert!(case.pass(&case.ridge(0.6, 0.05)).touch.is_none());
}

/// Its film of about 35 nm closes on the first grids, and not on a finer one.
#[test]
fn a_film_that_only_a_coarse_grid_closes_is_no_touch() {
    let case = Case::moes(8.0, 17.0, 0.0).moving_at(0.1);
    let options = with(case.ridge(1.7, 0.12), |options| {
        (options.oil.shear, options.max_grid) = (Some(Shear::default()), Some(512));
    });
    let mut counts = Vec::new();
    let mut report = |p: &PassageProgress| counts.push((p.grid, p.index + 1 == p.count));
    let passage =
        simulate_passage_with_progress(&case.contact, &options, Some(&mut report)).unwrap();
    assert!(!counts.contains(&(counts[0].0, true)), "the first grid came to its end");
    assert!(passage.converged && passage.thinnest.as_ref().unwrap().value > 20e-9);
}

#[test]
fn a_feature_too_fine_is_refused_with_a_limit_that_is_then_taken() {
    let line = Case::venners_line().moving_at(0.0);
    let error = simulate_passage(&line.contact, &line.wave(0.01, 1e-5)).unwrap_err();
    assert_eq!((error.code, error.field.as_str()), (ErrorCode::OutOfRange, "feature.wavelength"));
    let limit = error.reason.split("resolves ").nth(1).unwrap().split(" or more").next().unwrap();
    let wave = |wavelength: &str| json!({ "feature": { "shape": "wave", "amplitude": 1e-11, "wavelength": wavelength } });
    assert!(line.pass(&read(&only(wave(limit))).unwrap()).converged);

    let ball = Case::mouriers_ball();
    let refusal = |feature| simulate_passage(&ball.contact, &in_ideal_oil(feature));
    assert_refused(
        refusal(PassingFeature::Dimple { amplitude: 1e-7, radius: 1e-6 }),
        "feature.radius",
        "too fine",
    );
    let across =
        PassingFeature::Wave { amplitude: 1e-7, wavelength: 1e-4, wavelength_y: Some(2e-6) };
    assert_refused(refusal(across), "feature.wavelengthY", "too fine");
    // A surface that outruns the oil leaves shorter waves in it.
    let fast =
        with(ball.wave(0.1, 0.2), |options| options.surface = RoughSurface::SpeedRatio(30.0));
    assert_refused(simulate_passage(&ball.contact, &fast), "feature.wavelength", "too fine");
}

#[test]
fn bad_input_names_its_field() {
    let line = Case::venners_line();
    let refusal = |contact: &Contact, options| {
        read(&options).and_then(|options| simulate_passage(contact, &options))
    };
    let dent = json!({ "shape": "dent", "amplitude": "50 nm", "width": "100 µm" });
    let of = |changes| json!({ "feature": changed(dent.clone(), changes) });
    for (options, field, cause) in [
        (of(json!({ "round": true })), "feature.round", "line contact"),
        (of(json!({ "shape": "bump", "amplitude": "1 m" })), "feature.amplitude", "too tall"),
        (of(json!({ "width": 0 })), "feature.width", "greater than zero"),
        (of(json!({ "amplitude": -1e-9 })), "feature.amplitude", ""),
        (of(json!({ "radius": 1e-5 })), "feature.radius", "another shape"),
        (of(json!({ "shape": "crater" })), "feature.shape", "dimple"),
        (json!({}), "feature", ""),
        (json!({ "feature": dent, "tolerance": 0 }), "tolerance", ""),
        (json!({ "feature": dent, "speedRatio": 1e9 }), "speedRatio", ""),
        (json!({ "feature": dent, "speedRatio": 0, "position": "1 m" }), "position", ""),
        (json!({ "feature": dent, "shear": { "eyringStress": 0 } }), "shear.eyringStress", ""),
    ] {
        assert_refused(refusal(&line.contact, options), field, cause);
    }
    let at_rest = Contact { u1: 1.0, u2: -1.0, ..line.contact };
    assert_refused(refusal(&at_rest, of(json!({}))), "u1", "mean surface speed is zero");
}

#[test]
fn units_direction_and_the_choice_of_surface_change_nothing() {
    let case = Case::moes(30.0, 6.0, 0.0).moving_at(0.7);
    let options = case.ridge(-0.8, 0.2);
    let usual = case.pass(&options);
    let Contact { u1, u2, .. } = case.contact;
    let swapped = Case { contact: Contact { u1: -u2, u2: -u1, ..case.contact }, ..case };
    let rolling = case.moving_at(1.0);
    for other in [
        swapped.pass(&with(options.clone(), |options| options.surface = RoughSurface::Second)),
        rolling.pass(&with(options.clone(), |options| {
            options.surface = RoughSurface::SpeedRatio(0.7)
        })),
    ] {
        assert_eq!(other.position.len(), usual.position.len());
        (other.centre_film.iter().zip(&*usual.centre_film))
            .for_each(|(a, b)| assert_close(*a, *b, 1e-4));
    }
    let larger = Case::of(rescaled(&case.contact, 3.0, 1.0, 9.0));
    let scaled = larger.pass(&larger.ridge(-0.8, 0.2));
    assert_close(
        scaled.thinnest.as_ref().unwrap().value,
        3.0 * usual.thinnest.as_ref().unwrap().value,
        1e-3,
    );
    assert_close(*scaled.time.last().unwrap(), *usual.time.last().unwrap(), 1e-6);
    assert_close((usual.position[9] - usual.position[0]) / usual.time[9], u1, 1e-9);
}

#[test]
fn frames_come_as_they_are_solved_and_are_capped() {
    let case = Case::venners_line();
    let mut seen: Vec<(usize, usize, f64, f64)> = Vec::new();
    let mut report =
        |p: &PassageProgress| seen.push((p.grid, p.index, p.frame.position, p.progress));
    let passage =
        simulate_passage_with_progress(&case.contact, &case.ridge(0.3, 0.03), Some(&mut report))
            .unwrap();
    let count = passage.frames.len();
    assert!(count > 48 && count <= 97 && passage.position.len() > 5 * count);
    let (coarse, fine) = seen.split_at(count);
    for (index, ((coarse, fine), frame)) in coarse.iter().zip(fine).zip(&passage.frames).enumerate()
    {
        assert_eq!((2 * coarse.0, coarse.1, fine.1), (fine.0, index, index));
        assert!((coarse.2 - frame.position).abs() < 1e-12 && fine.2 == frame.position);
    }
    assert!(seen.is_sorted_by(|a, b| a.3 < b.3) && seen.last().unwrap().3 == 1.0);
}

#[test]
fn seeded_passages_carry_the_load_and_mark_their_extremes() {
    let ended = on_two_threads(one_in(5, 0..24), |&seed| {
        let mut random = fastrand::Rng::with_seed(100 + seed);
        let speed = [1.0, 0.0, 0.5, 2.0, -0.5, 0.05][seed as usize % 6];
        let mut between = |low, high| log_uniform(&mut random, low, high);
        let case = Case::moes(between(3.0, 300.0), between(3.0, 18.0), 0.0).moving_at(speed);
        let (height, length) = (between(0.1, 3.0), between(0.1, 20.0));
        let mut options = match seed / 6 {
            0 => case.wave(0.4 * height, length),
            1 => case.ridge(0.5 * height, 0.5 * length),
            _ => case.ridge(-height, 0.5 * length),
        };
        (options.oil.shear, options.max_grid) = ((seed % 5 == 0).then(Default::default), Some(512));
        let passage = case.pass(&options);
        let load = |along: &CentreLine| -> f64 {
            along
                .x
                .windows(2)
                .zip(along.pressure.windows(2))
                .map(|(x, p)| 0.5 * (x[1] - x[0]) * (p[0] + p[1]))
                .sum()
        };
        // The rest of the load lies far upstream, out of the frames.
        let smooth = load(&passage.smooth.as_ref().unwrap().along);
        for frame in &passage.frames {
            assert_close(load(&frame.along), smooth, 0.02);
            let CentreLine { film, oil, pressure, .. } = &frame.along;
            assert!(
                (0..film.len()).all(|i| film[i] > 0.0
                    && (0.0..=film[i]).contains(&oil[i])
                    && pressure[i] >= 0.0)
            );
        }
        let (thinnest, highest) =
            (passage.thinnest.as_ref().unwrap(), passage.highest.as_ref().unwrap());
        assert_close(thinnest.value, span(passage.minimum_film.iter().copied())[0], 2e-4);
        assert_close(highest.value, span(passage.max_pressure.iter().copied())[1], 2e-4);
        let along = &highest.frame.along;
        assert_close(value_at(&along.x, &along.pressure, highest.x), highest.value, 1e-9);
        passage.converged
    });
    assert!(ended.iter().all(|has_ended| *has_ended), "{ended:?}");
}
