use super::cases::*;
use crate::support::*;
use oilfilm::lubricant::{AlphaKind, DensityLaw, PressureLaw};
use oilfilm::solver::{MinimumPlace, solve_with_progress};
use oilfilm::{Contact, ErrorCode, Lubricant, SolveOptions, hertz, solve};

/// Exact: Martin's h = 4.895 η u R / w.
#[test]
fn a_light_line_contact_is_martins() {
    let contact = moes_contact(1e-3, 0.0, 0.0, sperka_oil(22e-9));
    let solution =
        solve(&contact, &SolveOptions { tolerance: 1e-3, ..SolveOptions::default() }).unwrap();
    assert_close(solution.minimum.unwrap(), model(&contact, "martin-1916").minimum.unwrap(), 1e-3);
    assert_eq!(solution.details.clone().unwrap().minimum_place, MinimumPlace::Centre);
}

/// Exact limit: under heavy load the pressure is Hertz's, and outside the gap is the dry one.
#[test]
fn a_heavy_contact_is_hertzian() {
    for (m, d) in [(1000.0, 0.0), (1000.0, 1.0), (3000.0, 0.2)] {
        let contact = moes_contact(m, 5.0, d, sperka_oil(22e-9));
        let dry = hertz(&contact).unwrap();
        let solution =
            solve(&contact, &SolveOptions { tolerance: 0.05, ..SolveOptions::default() }).unwrap();
        let details = solution.details.clone().unwrap();
        for (profile, reach) in [(Some(details.along), dry.a), (details.across, dry.b)] {
            let Some(profile) = profile else { continue };
            for i in
                (0..profile.position.len()).filter(|i| profile.position[*i].abs() < 0.7 * reach)
            {
                assert_close(profile.pressure[i], profile.hertz_pressure[i], 0.015);
            }
            let opening = profile.film[0] - profile.hertz_gap[0];
            assert!(opening.abs() < 2.0 * solution.central.unwrap());
        }
    }
}

#[test]
fn the_answer_does_not_depend_on_the_physical_scale() {
    for d in [0.0, 0.4] {
        let oil = Lubricant { pressure_law: PressureLaw::Barus, ..sperka_oil(22e-9) };
        let contact = moes_contact(
            30.0,
            8.0,
            d,
            Lubricant { density_law: DensityLaw::Incompressible, ..oil },
        );
        let (small, large) = (films(&contact), films(&rescaled(&contact, 1e3, 0.01, 3e4)));
        // Rounding alters the path of the iteration, which stops at a change of 0.2 %.
        assert_close(large[0], 1e3 * small[0], 1e-3);
        assert_close(large[1], 1e3 * small[1], 1e-3);
    }
}

/// Invariant: the inlet sets the mass flow, so compression thins the central film by ρ(p_H).
#[test]
fn every_law_solves_and_compression_thins_the_film() {
    let murnaghan = DensityLaw::Murnaghan { bulk_modulus: 1.5e9, bulk_modulus_slope: 11.0 };
    let yasutomi = Lubricant::from_yasutomi(YASUTOMI, AlphaKind::Asymptotic).unwrap();
    let barus = Lubricant { pressure_law: PressureLaw::Barus, ..Lubricant::new(0.04, 2e-8) };
    for (oil, d) in [(yasutomi, 0.0), (yasutomi, 1.0), (barus, 0.0), (sperka_oil(22e-9), 1.0)] {
        let with = |density_law| moes_contact(50.0, 10.0, d, Lubricant { density_law, ..oil });
        let rigid = films(&with(DensityLaw::Incompressible))[0];
        for law in [DensityLaw::DowsonHigginson, murnaghan] {
            let compression = law.ratio(hertz(&with(law)).unwrap().max_pressure);
            assert_close(films(&with(law))[0] * compression, rigid, 0.04);
        }
    }
}

#[test]
fn the_fields_carry_the_load_and_show_the_minimum() {
    for (d, place) in [(1.0, MinimumPlace::SideLobe), (0.03, MinimumPlace::Exit)] {
        let contact = moes_contact(300.0, 8.0, d, sperka_oil(22e-9));
        let solution = solve(&contact, &SolveOptions::default()).unwrap();
        let details = solution.details.clone().unwrap();
        let field = &details.field;
        let width = |nodes: &[f64], i: usize| {
            0.5 * (nodes[(i + 1).min(nodes.len() - 1)] - nodes[i.max(1) - 1])
        };
        let area =
            |n: usize| width(&field.x, n % field.x.len()) * width(&field.y, n / field.x.len());
        let load: f64 = field.pressure.iter().enumerate().map(|(n, p)| p * area(n)).sum();
        // The fields are cropped, which leaves out the faint pressure far upstream.
        assert!((0.95..1.0).contains(&(load / contact.load)));
        assert_close(
            field.film.iter().copied().fold(1.0, f64::min),
            solution.minimum.unwrap(),
            0.02,
        );
        assert!(solution.load_residual.unwrap() < 1e-3);
        assert_eq!(details.minimum_place, place);
    }
}

#[test]
fn random_contacts_converge() {
    for (name, contact) in random_contacts(11, 200.0).take(12) {
        let solution =
            solve(&contact, &SolveOptions { tolerance: 0.03, ..SolveOptions::default() }).unwrap();
        assert!(solution.converged && solution.minimum <= solution.central, "{name}");
    }
}

#[test]
fn absurd_contacts_end_with_an_answer_or_a_failure() {
    let options = SolveOptions { max_grid: Some(64), ..SolveOptions::default() };
    for (m, l, d) in [
        (1e9, 5.0, 1.0),
        (1e9, 5.0, 0.0),
        (1e-6, 1.0, 1.0),
        (10.0, 500.0, 1.0),
        (100.0, 5.0, 1e5),
        (100.0, 5.0, 1e-5),
    ] {
        let solution = solve(&moes_contact(m, l, d, sperka_oil(22e-9)), &options).unwrap();
        assert_eq!(solution.converged, solution.minimum.is_some());
        assert!(solution.minimum.is_none_or(|film| film.is_finite() && film > 0.0));
        assert!(solution.tolerance_met || !solution.notes.is_empty());
    }
}

#[test]
fn a_cap_that_comes_first_is_reported() {
    let options = SolveOptions { max_grid: Some(64), ..SolveOptions::default() };
    let solution = solve(&moes_contact(200.0, 10.0, 1.0, sperka_oil(22e-9)), &options).unwrap();
    assert!(solution.converged && !solution.tolerance_met);
    assert!(solution.central_error.unwrap() > 0.01);
    assert!(solution.notes[0].text.starts_with("The grid reached its cap"));
}

#[test]
fn a_light_slender_contact_stops_when_finer_cells_cannot_help() {
    for (m, l, d) in [(3.0, 1.0, 10.0), (4.0, 0.0, 5.0), (5.0, 5.0, 8.0)] {
        let contact = moes_contact(m, l, d, sperka_oil(22e-9));
        let usual = solve(&contact, &SolveOptions::default()).unwrap();
        assert!(usual.tolerance_met && usual.grids.last().unwrap().nx <= 128);
    }
    let rigid = moes_contact(0.1, 0.0, 10.0, sperka_oil(22e-9));
    let strict = solve(
        &rigid,
        &SolveOptions { tolerance: 0.0002, max_grid: Some(1024), ..Default::default() },
    )
    .unwrap();
    assert!(!strict.tolerance_met && strict.grids.last().unwrap().nx < 1024);
    assert!(strict.notes[0].text.contains("The size of the domain"), "{:?}", strict.notes);
}

#[test]
fn progress_sharpens_up_to_a_fixed_grid() {
    let mut seen = Vec::new();
    let options = SolveOptions { grid: Some(256), tolerance: 0.2, ..SolveOptions::default() };
    let last =
        solve_with_progress(&ball(), &options, Some(&mut |s| seen.push(s.progress))).unwrap();
    assert_eq!(last.grids.iter().map(|grid| grid.nx).collect::<Vec<_>>(), [32, 64, 128, 256]);
    assert!(seen.len() == 3 && seen.is_sorted() && seen[2] < last.progress);
}

#[test]
fn impossible_requests_are_refused() {
    let default = SolveOptions::default();
    for (options, field, code) in [
        (SolveOptions { grid: Some(2048), ..default }, "grid", ErrorCode::TooLarge),
        (SolveOptions { max_grid: Some(usize::MAX), ..default }, "maxGrid", ErrorCode::TooLarge),
        (SolveOptions { grid: Some(100), ..default }, "grid", ErrorCode::OutOfRange),
        (SolveOptions { tolerance: 0.0, ..default }, "tolerance", ErrorCode::OutOfRange),
        (SolveOptions { tolerance: f64::NAN, ..default }, "tolerance", ErrorCode::OutOfRange),
    ] {
        let error = solve(&ball(), &options).unwrap_err();
        assert_eq!((error.field.as_str(), error.code), (field, code));
    }
    let at_rest = solve(&Contact { u1: 0.0, u2: 0.0, ..ball() }, &default).unwrap_err();
    assert!(at_rest.reason.contains("no film"));
}
