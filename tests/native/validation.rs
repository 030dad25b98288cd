//! The whole validation of the solver, which takes minutes. `scripts/validate` runs it, and
//! `docs/solver.md` has what it prints.

use crate::solver_cases::*;
use crate::support::*;
use oilfilm::{Contact, Geometry, Lubricant, SolveOptions, solve};

#[test]
#[ignore = "slow"]
fn all_of_sperkas_table() {
    let errors: Vec<(f64, f64)> = (sperka_ratios().into_iter())
        .map(|(m, l, published)| (m, (ratio(m, l, 22e-9) / published - 1.0).abs()))
        .collect();
    let mean = errors.iter().map(|case| case.1).sum::<f64>() / errors.len() as f64;
    let worst = |heavy: bool| {
        errors.iter().filter(|c| (c.0 >= 750.0) == heavy).map(|c| c.1).fold(0.0, f64::max)
    };
    println!(
        "{} ratios: mean {:.2} %, worst {:.2} %, worst from M 750 {:.2} %",
        errors.len(),
        100.0 * mean,
        100.0 * worst(false),
        100.0 * worst(true)
    );
    assert!(mean < 0.008 && worst(false) < 0.025 && worst(true) < 0.035);
}

/// His tables for these are not at hand, but his formula fits them to 0.031 and 0.039 (Table 5).
#[test]
#[ignore = "slow"]
fn sperkas_other_fluids() {
    for (alpha, published) in [(11e-9, 0.031), (33e-9, 0.039)] {
        let cases = sperka_ratios();
        let squares = cases.iter().map(|&(m, l, _)| {
            let fitted =
                model(&moes_contact(m, l, 1.0, sperka_oil(alpha)), "sperka-2018").ratio.unwrap();
            (ratio(m, l, alpha) - fitted).powi(2)
        });
        let error = (squares.sum::<f64>() / cases.len() as f64).sqrt();
        println!("α₀ {alpha:e}: RMS distance to his formula {error:.3}; his own {published}");
        assert!(error < 1.5 * published);
    }
}

#[test]
#[ignore = "slow"]
fn two_hundred_random_contacts() {
    let (mut converged, mut met) = (0, 0);
    for (name, contact) in random_contacts(12, 1000.0).take(200) {
        let solution = solve(&contact, &SolveOptions::default()).unwrap();
        converged += usize::from(solution.converged);
        met += usize::from(solution.tolerance_met);
        if !solution.tolerance_met {
            println!("{name}: {}", solution.notes[0]);
        }
    }
    println!("of 200, {converged} converged and {met} met the tolerance");
    assert!(converged >= 196);
}

#[test]
#[ignore = "slow"]
fn the_error_bar_covers_a_finer_and_larger_solve() {
    let (mut covered, mut sample) = (0, 0);
    for (name, contact) in random_contacts(14, 1000.0).take(40) {
        let usual = solve(&contact, &SolveOptions::default()).unwrap();
        let last = usual.grids.last().unwrap();
        let grid = Some(if last.ny == 1 { 8 * last.nx } else { 4 * last.nx.min(256) });
        // The tighter tolerance also makes the core reach over twice as far.
        let options = SolveOptions { grid, domain_scale: 1.0, tolerance: 0.002, max_grid: None };
        let finer = solve(&contact, &options).unwrap();
        let pairs = [
            (usual.central, finer.central, usual.central_error),
            (usual.minimum, finer.minimum, usual.minimum_error),
        ];
        let found = pairs
            .map(|(own, best, bar)| ((own.unwrap() / best.unwrap() - 1.0).abs(), bar.unwrap()));
        let is_covered = found.iter().all(|(distance, bar)| distance <= bar);
        if !is_covered {
            println!("{name}: distances and bars {found:.4?}");
        }
        covered += usize::from(is_covered);
        sample += 1;
    }
    println!("both error bars covered the finer solve in {covered} of {sample} contacts");
    assert!(10 * covered >= 9 * sample);
}

/// Other fluids and a measurement: printed for comparison, with only convergence required.
#[test]
#[ignore = "slow"]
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
    for (name, contact) in [
        ("Wheeler 2", wheeler(800.0, 0.5)),
        ("Wheeler 5", wheeler(2500.0, 2.0)),
        ("Mourier", mourier),
    ] {
        let solution = solve(&contact, &SolveOptions::default()).unwrap();
        let [central, minimum] = [solution.central, solution.minimum].map(|h| 1e9 * h.unwrap());
        println!(
            "{name}: central {central:.1} nm, minimum {minimum:.1} nm ± {:.1} %",
            100.0 * solution.minimum_error.unwrap()
        );
    }
}
