//! The Gaussian filters. Every expected number is exact: a sine's Rq, or the filter's transmission.

use crate::support::{assert_close, moes_contact, texts};
use oilfilm::surface::{AnalysisOptions, Form, HeightMap};
use oilfilm::{Lubricant, analyse_surface, read_surface};
use std::f64::consts::{PI, SQRT_2, TAU};

const STEP: f64 = 1e-6;
const RQ: f64 = 40e-9;

fn sampled(nx: usize, ny: usize, height: impl Fn(f64, f64) -> f64) -> HeightMap {
    let at = |i: usize, count: usize| (i as f64 - 0.5 * (count - 1) as f64) * STEP;
    let heights = (0..nx * ny).map(|i| height(at(i % nx, nx), at(i / nx, ny))).collect();
    HeightMap { nx, ny, dx: STEP, dy: STEP, heights }
}

fn wave(x: f64, length: f64) -> f64 {
    SQRT_2 * RQ * (TAU * x / length).cos()
}

fn circle(x: f64, radius: f64) -> f64 {
    radius * ((1.0 - (x / radius).powi(2)).sqrt() - 1.0)
}

fn cut(cutoff: f64) -> AnalysisOptions {
    AnalysisOptions { cutoff: Some(cutoff), ..AnalysisOptions::default() }
}

fn rq(map: &HeightMap, options: &AnalysisOptions) -> f64 {
    analyse_surface(map, options, None).unwrap().statistics.rq
}

#[test]
fn a_cutoff_halves_its_own_wavelength() {
    // With a node at every point, and with fewer.
    for cutoff in [10.0 * STEP, 100.0 * STEP] {
        let long = AnalysisOptions { form: Form::None, ..cut(cutoff) };
        let short = AnalysisOptions { cutoff: None, short_cutoff: Some(cutoff), ..long };
        for length in [0.5, 1.0, 2.0].map(|cutoffs| cutoffs * cutoff) {
            let q = PI * (0.730_913_4 * cutoff / length).powi(2);
            let along = sampled(100_000, 1, |x, _| wave(x, length));
            let across = sampled(3, 100_000, |_, y| wave(y, length));
            for map in [along, across] {
                let kept = [1.0 - (1.0 + q) * (-q).exp(), (-(cutoff / length).powi(2)).exp2()];
                for (options, kept) in [long, short].iter().zip(kept) {
                    assert!((rq(&map, options) / RQ - kept).abs() < 0.001, "{options:?} {length}");
                }
            }
        }
    }
}

#[test]
fn a_crowned_trace_keeps_its_rq() {
    let file =
        read_surface(include_bytes!("../../data/awkward/crowned-trace.csv"), &Default::default());
    assert_close(rq(&file.unwrap().into(), &cut(0.8e-3)), RQ, 0.01);
}

/// A crown, a ball's groove, and a roller's logarithmic profile, each whole and with gaps.
#[test]
fn a_curved_trace_is_right_up_to_its_ends_and_gaps() {
    let forms: [fn(f64) -> f64; 3] = [
        |x| circle(x, 0.1) + 0.01 * x,
        |x| -circle(x - 3e-4, 4e-3),
        |x| 1e-6 * (1.0 - (x / 3e-3).powi(2)).ln(),
    ];
    let gaps: [fn(f64) -> bool; 2] = [|_| false, |x| x < -2.2e-3 || (1e-3..1.7e-3).contains(&x)];
    for (form, is_gap) in forms.into_iter().flat_map(|form| gaps.map(|gap| (form, gap))) {
        let trace = |share: f64| {
            sampled(
                4800,
                1,
                |x, _| if is_gap(x) { f64::NAN } else { form(x) + share * wave(x, 4e-5) },
            )
        };
        assert_close(rq(&trace(1.0), &cut(0.8e-3)), RQ, 0.01);
        let left = analyse_surface(&trace(0.0), &cut(0.8e-3), None).unwrap().statistics;
        assert!(left.peak.max(left.valley) < 10e-9, "{left:?}");
    }
}

/// A raceway, curved both ways, seen through a round aperture with scattered gaps.
#[test]
fn so_is_a_curved_area() {
    let mut random = fastrand::Rng::with_seed(4);
    let mut area = sampled(400, 300, |x, y| {
        let form = circle(x, 0.02) - circle(y, 4e-3) + 0.02 * y;
        if x.hypot(y) > 1.9e-4 { f64::NAN } else { form + wave(x + 0.5 * y, 8e-6) }
    });
    area.heights.0.iter_mut().filter(|_| random.f64() < 0.1).for_each(|gap| *gap = f64::NAN);
    assert_close(rq(&area, &cut(80e-6)), RQ, 0.01);
}

#[test]
fn the_short_cutoff_alone_does_not_bend_the_ends() {
    let trace = sampled(2000, 1, |x, _| circle(x, 4e-3));
    let plain = AnalysisOptions::default();
    let [before, after] = [plain, AnalysisOptions { short_cutoff: Some(25e-6), ..plain }]
        .map(|options| analyse_surface(&trace, &options, None).unwrap().statistics.valley);
    assert!((after - before).abs() < 1e-11, "{before} {after}");
}

/// Where a few points cannot fix a quadratic, the filter must not magnify them.
#[test]
fn islands_of_a_few_points_stay_within_their_heights() {
    let mut random = fastrand::Rng::with_seed(5);
    for _ in 0..40 {
        let (ny, share) = ([1, 60][random.usize(..2)], 0.02 + 0.1 * random.f64());
        let mut map = sampled(900 / ny + 100, ny, |_, _| f64::NAN);
        for height in &mut map.heights.0 {
            *height = if random.f64() < share { RQ * (random.f64() - 0.5) } else { f64::NAN };
        }
        let options = cut(STEP * (4.0 + 300.0 * random.f64()));
        assert!(rq(&map, &options) <= 1.01 * rq(&map, &AnalysisOptions::default()));
    }
}

#[test]
fn a_form_that_no_filter_takes_off_gets_a_warning() {
    let warning = |form: &dyn Fn(f64) -> f64| {
        let map = sampled(4800, 1, |x, _| form(x) + wave(x, 50e-6));
        let notes = analyse_surface(&map, &cut(0.8e-3), None).unwrap().result.notes;
        notes.into_iter().find(|note| note.text.contains("a kink in the form"))
    };
    assert_eq!(warning(&|x| -circle(x, 4e-3)), None);
    let gothic_arch = warning(&|x| -circle(x.abs() + 20e-6, 4e-3)).unwrap();
    assert!(
        gothic_arch.text.contains("about 40") || gothic_arch.text.contains("about 39.9"),
        "{gothic_arch}"
    );
    assert!(warning(&|x| -circle(x.abs().min(1.8e-3), 4e-3)).is_some());
}

#[test]
fn a_spike_above_the_film_is_told_though_the_film_ratio_is_high() {
    let contact = moes_contact(100.0, 10.0, 1.0, Lubricant::new(0.04, 20e-9));
    let film = oilfilm::film(&contact).unwrap().minimum;
    let is_told = |spike: f64| {
        let height =
            |x: f64, _| 0.02 * film * wave(x, 4.0 * STEP) / RQ + if x == 0.0 { spike } else { 0.0 };
        let answer =
            analyse_surface(&sampled(2001, 1, height), &Default::default(), Some(&contact));
        texts(&answer.unwrap().notes).concat().contains("A few points stand")
    };
    assert_eq!([0.0, 0.5, 3.0].map(|films| is_told(films * film)), [false, false, true]);
}
