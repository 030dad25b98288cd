//! A measured surface in the contact. The expected numbers are invariants.

use super::passage_cases::*;
use crate::support::*;
use oilfilm::solver::{PassageOptions, PassingFeature};
use oilfilm::stress::{Pressure, StressOptions};
use oilfilm::surface::{AnalysisOptions, Direction, Form, HeightMap};
use oilfilm::{simulate_passage, subsurface_stress};
use std::f64::consts::{LN_2, TAU};

/// Heights about its middle.
fn measured([nx, ny]: [usize; 2], step: f64, height: impl Fn(f64, f64) -> f64) -> HeightMap {
    let from_middle = |i: usize, count: usize| (i as f64 - 0.5 * (count - 1) as f64) * step;
    let heights = (0..nx * ny).map(|n| height(from_middle(n % nx, nx), from_middle(n / nx, ny)));
    HeightMap { nx, ny, dx: step, dy: step, heights: heights.collect() }
}

fn passing(surface: HeightMap, analysis: AnalysisOptions) -> PassageOptions {
    in_ideal_oil(PassingFeature::Surface { surface, analysis, cutoff: None })
}

fn unlevelled() -> AnalysisOptions {
    AnalysisOptions { form: Form::None, ..AnalysisOptions::default() }
}

fn hill(height: f64, width: f64, distance: f64) -> f64 {
    height * (-4.0 * LN_2 * (distance / width).powi(2)).exp()
}

/// A Gaussian filter widens a Gaussian hill into another, which the mirrored half can solve.
#[test]
fn the_whole_width_agrees_with_the_mirrored_half() {
    let case = Case::mouriers_ball().moving_at(0.0);
    let (height, width) = (0.5 * case.hc, 0.3 * case.a);
    let surface = measured([161, 161], 2.5e-6, |x, y| hill(height, width, x.hypot(y)));
    let whole = case.pass(&passing(surface, unlevelled()));
    let cutoff = whole.coded_notes.iter().find_map(|note| note.quantity("cutoff")).unwrap();
    let widened = width.hypot(4.0 * LN_2 / TAU * cutoff);
    let amplitude = height * (width / widened).powi(2);
    let half =
        case.pass(&in_ideal_oil(PassingFeature::Bump { amplitude, width: widened, round: true }));
    assert_close(
        whole.smooth.as_ref().unwrap().central,
        half.smooth.as_ref().unwrap().central,
        2e-3,
    );
    assert_close(whole.centre_film[0], half.centre_film[0], 5e-3);
    assert_close(whole.max_pressure[0], half.max_pressure[0], 0.01);
}

#[test]
fn a_peak_off_the_centre_line_is_found_on_its_own_side() {
    let case = Case::mouriers_ball();
    let off = 0.4 * case.a;
    let turned = AnalysisOptions { motion: Direction::Y, ..unlevelled() };
    let found = on_two_threads(vec![(off, false), (-off, true)], |&(side, is_turned)| {
        let height =
            |along: f64, across: f64| hill(1.2 * case.hc, 0.3 * case.a, along.hypot(across - side));
        case.pass(&match is_turned {
            false => passing(measured([61, 121], 2.5e-6, height), unlevelled()),
            true => passing(measured([121, 61], 2.5e-6, |x, y| height(y, x)), turned),
        })
    });
    let [left, right] = [0, 1].map(|n| found[n].highest.as_ref().unwrap());
    assert_close(left.y, off, 0.15);
    assert_close(right.y, -left.y, 1e-6);
    assert_close(right.value, left.value, 2e-3);
    assert!(
        found[0]
            .frames
            .iter()
            .all(|frame| frame.field.x.len() <= 300 && frame.field.y.len() <= 101)
    );

    // The stress is greatest in the plane through that peak, and mirrored with it.
    let stress = |moment: &oilfilm::solver::Moment, y: f64| {
        let (pressure, cell) = (Pressure::Field(moment.frame.field.clone()), Some(found[0].cell));
        let options = StressOptions { pressure, y, cell, ..Default::default() };
        subsurface_stress(&case.contact, &options).unwrap().von_mises.value
    };
    assert_close(stress(right, right.y), stress(left, left.y), 2e-3);
    assert!(stress(left, left.y) > 1.05 * stress(left, -left.y));
}

/// The filter's gain is 2^−(λs/λ)², and what passes it is flattened as a wave is.
#[test]
fn a_profile_is_filtered_as_its_note_says() {
    let case = Case::venners_line();
    let (amplitude, long, short) = (0.1 * case.hc, 0.25 * case.a, 0.004 * case.a);
    let wavy =
        |x: f64, _| amplitude * ((TAU * x / long).cos() + (TAU * x / short).cos()) + 1e-3 * x;
    let mut profile = measured([40_001, 1], short / 8.0, wavy);
    profile.heights.0[20_100..20_104].fill(f64::NAN);
    let passage = case.pass(&passing(profile, AnalysisOptions::default()));
    let note = passage.coded_notes.iter().find(|note| note.code == "patch-filtered").unwrap();
    let [cutoff, before, after] =
        ["cutoff", "before", "after"].map(|name| note.quantity(name).unwrap());
    let gain = (-(cutoff / long).powi(2)).exp2();
    assert_close(before, amplitude, 0.01);
    assert_close(after, gain * amplitude / 2_f64.sqrt(), 0.01);
    assert!(
        note.text.contains("(70 %)") && codes(&passage).contains(&"patch-cut"),
        "{}",
        note.text
    );

    let middle = (0..passage.position.len()).filter(|k| passage.position[*k].abs() < long);
    let [low, high] = span(middle.map(|k| passage.centre_film[k]));
    let as_wave = case.pass(&case.wave(0.1, 0.25)).amplitude_ratio.unwrap();
    assert_close(0.5 * (high - low) / amplitude, gain * as_wave, 0.02);
}

#[test]
fn a_surface_that_cannot_pass_is_refused() {
    let case = Case::mouriers_ball();
    let refusal = |surface, analysis| simulate_passage(&case.contact, &passing(surface, analysis));
    let (usual, flat) = (AnalysisOptions::default(), |size| measured(size, 1e-6, |_, _| 0.0));
    assert_refused(refusal(flat([8, 8]), usual), "feature.surface", "too small");
    assert_refused(refusal(flat([1, 1]), usual), "feature.analysis.motion", "no length");
    let across = AnalysisOptions { motion: Direction::Y, ..usual };
    assert_refused(refusal(flat([500, 1]), across), "feature.analysis.motion", "no length");
    let sharp =
        PassingFeature::Surface { surface: flat([500, 1]), analysis: usual, cutoff: Some(2e-6) };
    assert_refused(
        simulate_passage(&case.contact, &in_ideal_oil(sharp)),
        "feature.cutoff",
        "too fine",
    );
    assert_refused(
        refusal(measured([99, 9], 1e-5, |_, _| f64::NAN), usual),
        "feature.surface.heights",
        "missing",
    );
    assert_refused(
        refusal(HeightMap { nx: 7, ..flat([500, 1]) }, usual),
        "feature.surface.heights",
        "nx × ny",
    );
}
