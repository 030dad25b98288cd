//! The solver against other solutions and against itself, to the figures in `docs/theory/solver.md` and
//! `docs/theory/maps.md`. `scripts/validate` prints what is measured.

use super::cases::*;
use crate::support::*;
use crate::sweeps::{is_whole, one_in};
use oilfilm::lubricant::{DensityLaw, PressureLaw};
use oilfilm::maps::{Axes, MapPoint, OperatingPoint, operating_point};
use oilfilm::{Contact, Geometry, Lubricant, SolveOptions, parameters, solve};

/// Published.
#[test]
fn all_of_sperkas_table() {
    let errors: Vec<(f64, f64)> = (sperka_ratios().into_iter())
        .map(|(m, l, published)| (m, 100.0 * (ratio(m, l, 22e-9) / published - 1.0).abs()))
        .collect();
    let mean = errors.iter().map(|case| case.1).sum::<f64>() / errors.len() as f64;
    let [worst, worst_heavy] =
        [0.0, 750.0].map(|m| span(errors.iter().filter(|c| c.0 >= m).map(|c| c.1))[1]);
    println!("mean {mean:.3} %, worst {worst:.2} %, from M 750 {worst_heavy:.2} %");
    assert_eq!(errors.len(), 72);
    assert_rounds_to([mean, worst, worst_heavy], ["0.4", "1.6", "1.2"]);
}

/// Measured here. His tables for these are not at hand, but his formula fits them to 0.031 and
/// 0.039 (Table 5).
#[test]
fn sperkas_other_fluids() {
    let cases = sperka_ratios();
    let distances = [11e-9, 33e-9].map(|alpha| {
        let squares = cases.iter().map(|&(m, l, _)| {
            let fitted =
                model(&moes_contact(m, l, 1.0, sperka_oil(alpha)), "sperka-2018").ratio.unwrap();
            (ratio(m, l, alpha) - fitted).powi(2)
        });
        (squares.sum::<f64>() / cases.len() as f64).sqrt()
    });
    println!("RMS distances to his formula: {distances:.4?}");
    assert_rounds_to(distances, ["0.032", "0.044"]);
}

/// Published.
#[test]
fn venners_films() {
    venner_cases().iter().for_each(Case::check);
}

/// Computed by a separate program.
#[test]
fn computed_films() {
    let cases = computed_cases();
    assert_eq!(cases.len(), 9);
    cases.iter().for_each(Case::check);
}

#[test]
fn two_hundred_random_contacts_meet_the_tolerance() {
    for (name, contact) in one_in(4, random_contacts(12, 1000.0).take(200)) {
        let solution = solve(&contact, &SolveOptions::default()).unwrap();
        assert!(solution.converged && solution.tolerance_met, "{name}: {:?}", solution.notes);
    }
}

/// How many of its own error bars the worse film lies from a solve on more cells and a larger domain.
fn bars_from_a_finer_solve((name, contact): &(String, Contact)) -> f64 {
    let usual = solve(contact, &SolveOptions::default()).unwrap();
    let last = usual.grids.last().unwrap();
    let cells =
        if last.ny == 1 { (8 * last.nx).min(65_536) } else { (2 * last.nx).clamp(512, 1024) };
    // The tighter tolerance also makes the core reach further.
    let options = SolveOptions { grid: Some(cells), tolerance: 0.003, ..Default::default() };
    let finer = solve(contact, &options).unwrap();
    let end = finer.grids.iter().rfind(|grid| grid.converged).unwrap();
    assert!(end.nx > last.nx, "{name}");
    let shares = [
        (usual.central, finer.central, usual.central_error),
        (usual.minimum, finer.minimum, usual.minimum_error),
    ];
    span(shares.map(|(own, best, bar)| (own.unwrap() / best.unwrap() - 1.0).abs() / bar.unwrap()))
        [1]
}

#[test]
fn the_error_bars_cover_a_finer_and_larger_solve() {
    let is_refinable = |case: &(String, Contact)| {
        let last = *solve(&case.1, &SolveOptions::default()).unwrap().grids.last().unwrap();
        last.ny == 1 || last.nx < 1024
    };
    let heavy = heavy_contacts(15).filter(is_refinable).take(if is_whole() { 20 } else { 4 });
    let bars = on_two_threads(
        one_in(10, random_contacts(14, 1000.0).take(40).chain(heavy)),
        bars_from_a_finer_solve,
    );
    let (count, [_, worst]) = (bars.len(), span(bars));
    println!("Of {count} contacts, the largest distance is {worst:.2} of its error bar");
    assert!(worst <= 1.0);
}

#[test]
fn heavy_contacts_reach_two_per_cent() {
    let options = SolveOptions { tolerance: 0.02, ..Default::default() };
    let met = on_two_threads(one_in(12, heavy_contacts(16).take(100)), |(name, contact)| {
        let solution = solve(contact, &options).unwrap();
        if !solution.tolerance_met {
            println!("{name}: {}", solution.notes[0]);
        }
        solution.tolerance_met
    });
    assert!(met.iter().filter(|met| !**met).count() <= 1);
}

/// Measured here. The sources have 13 and 28 nm for another fluid, and 206 to 215 nm from a rig.
#[test]
fn comparisons() {
    let wheeler = |load, speed| Contact {
        geometry: Geometry::Point { rx: 0.198, ry: 0.0396 },
        modulus: 230.8e9,
        load,
        u1: speed,
        u2: speed,
        lubricant: Lubricant::new(0.008, 20e-9),
        roughness: None,
    };
    let lubricant = Lubricant { viscosity: 0.25, ..sperka_oil(22e-9) };
    let mourier = Contact { modulus: 110e9, load: 15.0, u1: 0.09, u2: 0.09, lubricant, ..ball() };
    let nanometres =
        [films(&wheeler(800.0, 0.5))[1], films(&wheeler(2500.0, 2.0))[1], films(&mourier)[0]]
            .map(|film| 1e9 * film);
    println!("Wheeler 2, Wheeler 5 and Mourier: {nanometres:.2?} nm");
    assert_rounds_to(nanometres, ["14.0", "31.5", "214"]);
}

/// Measured here.
#[test]
fn the_limits_are_where_the_manual_puts_them() {
    let at = |m, l, d| {
        solve(&moes_contact(m, l, d, sperka_oil(22e-9)), &SolveOptions::default()).unwrap()
    };
    assert!(at(2e4, 5.0, 1.0).tolerance_met);
    // The slender contacts take half a minute.
    if is_whole() {
        let capped = at(2e4, 3.0, 10.0);
        let errors =
            [capped.central_error, capped.minimum_error].map(|error| 100.0 * error.unwrap());
        println!("errors at M 20,000, L 3 and D 10: {errors:.1?} %");
        assert_rounds_to(errors, ["2", "5"]);
    }
    let slender = is_whole().then(|| at(2e4, 0.0, 10.0));
    for failed in [at(1e7, 5.0, 0.0), at(10.0, 500.0, 1.0)].into_iter().chain(slender) {
        assert!(!failed.converged && failed.notes[0].text.contains("did not converge"));
    }
}

const RADIUS_RATIOS: [f64; 7] = [1.0, 2.0, 5.0, 10.0, 20.0, 50.0, 100.0];

/// Published: P and S, and the central H_K at those Ry/Rx, in Greenwood (2020), Table 1.
const GREENWOOD: [([f64; 2], [f64; 7]); 2] = [
    ([7.9, 5.15], [1.631, 1.690, 1.711, 1.664, 1.662, 1.659, 1.657]),
    ([15.8, 10.3], [1.471, 1.536, 1.561, 1.553, 1.553, 1.545, 1.540]),
];

/// A contact at (P, S); a line if D is 0.
fn contact_at(at: [f64; 2], d: f64, oil: Lubricant) -> Contact {
    let contact = moes_contact(1.0, 1.0, d, oil);
    let point = MapPoint { axes: Axes::Greenwood, at };
    let OperatingPoint { load, u1, u2 } = operating_point(&contact, &point).unwrap();
    Contact { load, u1, u2, ..contact }
}

/// Measured here, and an exact limit: a widening ellipse tends to the line contact.
#[test]
fn the_distance_from_greenwoods_table() {
    let solver = [
        [1.515, 1.658, 1.742, 1.768, 1.780, 1.791, 1.789, 1.786],
        [1.357, 1.485, 1.561, 1.584, 1.595, 1.601, 1.602, 1.599],
    ];
    let differences =
        [["-7", "-2", "2", "6", "7", "8", "8"], ["-8", "-3", "0", "2", "3", "4", "4"]];
    for (row, (at, published)) in GREENWOOD.into_iter().enumerate() {
        let kapitza_film = |d| {
            let contact = contact_at(at, d, sperka_oil(22e-9));
            films(&contact)[0] / parameters(&contact).unwrap().kapitza_scale
        };
        let (ellipses, line) = (RADIUS_RATIOS.map(|r| kapitza_film(1.0 / r)), kapitza_film(0.0));
        let percent: [f64; 7] = std::array::from_fn(|i| 100.0 * (ellipses[i] / published[i] - 1.0));
        println!("P, S {at:?}: {ellipses:.3?}, line {line:.3}; {percent:+.1?} %");
        for (film, stated) in ellipses.iter().chain([&line]).zip(solver[row]) {
            assert!((film - stated).abs() < 0.001, "{film} for {stated}");
        }
        assert_rounds_to(percent, differences[row]);
        assert_close(ellipses[6], line, 0.005);
    }
}

/// Measured here: how far a circle's film lies below that at Ry/Rx = 10, in both rows of the table.
#[test]
fn no_oil_grid_or_formula_gives_the_tables_small_side_leakage() {
    let oil = sperka_oil(22e-9);
    let pairs = |oil, film: &dyn Fn(&Contact) -> f64| {
        GREENWOOD.map(|(at, _)| [1.0, 0.1].map(|d| film(&contact_at(at, d, oil))))
    };
    let check = |name: &str, pairs: &[[f64; 2]], stated| {
        let percent = span(pairs.iter().map(|[circle, wide]| 100.0 * (1.0 - circle / wide)));
        println!("{name:24} {percent:.1?} %");
        assert_rounds_to(percent, stated);
    };
    check("the table", &GREENWOOD.map(|(_, row)| [row[0], row[3]]), ["2", "5"]);

    let solved = |contact: &Contact| films(contact)[0];
    let oils = [
        oil,
        Lubricant::new(0.04, 22e-9),
        Lubricant { pressure_law: PressureLaw::Barus, ..oil },
        Lubricant { density_law: DensityLaw::Incompressible, ..oil },
    ]
    .map(|oil| pairs(oil, &solved));
    check("four oils", oils.as_flattened(), ["14", "15"]);
    let thickening = oils[1..].iter().flat_map(|own| [0, 1].map(|i| own[i][0] / oils[0][i][0]));
    assert_rounds_to(span(thickening.map(|ratio| 100.0 * (ratio - 1.0))), ["3", "15"]);

    let coarse = |contact: &Contact| {
        let options = SolveOptions { grid: Some(32), ..SolveOptions::default() };
        solve(contact, &options).unwrap().grids[0].central.unwrap()
    };
    check("32 cells", &pairs(oil, &coarse), ["15", "15"]);
    let in_proportion = GREENWOOD.map(|(at, _)| {
        let circle = contact_at(at, 1.0, oil);
        [circle, Contact { load: 10.0 * circle.load, ..contact_at(at, 0.1, oil) }]
            .map(|contact| solved(&contact))
    });
    check("ten times the load", &in_proportion, ["11", "11"]);

    let formulas =
        ["hamrock-dowson-1977", "chittenden-1985", "nijenbanning-1994", "masjedi-khonsari-2015"]
            .map(|id| pairs(oil, &|contact| model(contact, id).central.unwrap()));
    check("four formulas", formulas.as_flattened(), ["14", "19"]);
}
