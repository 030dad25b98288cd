//! Reference cases for the solver.

use crate::support::*;
use oilfilm::lubricant::{DensityLaw, PressureLaw};
use oilfilm::{Contact, Geometry, Lubricant, SolveOptions, hertz, solve};

/// The central and minimum film at the default settings.
pub fn films(contact: &Contact) -> [f64; 2] {
    let solution = solve(contact, &SolveOptions::default()).unwrap();
    [solution.central.unwrap(), solution.minimum.unwrap()]
}

pub fn ratio(m: f64, l: f64, alpha: f64) -> f64 {
    let [central, minimum] = films(&moes_contact(m, l, 1.0, sperka_oil(alpha)));
    central / minimum
}

/// M, L and hc/hmin. Sperka's columns below M = 10 depend on the size of his domain.
pub fn sperka_ratios() -> Vec<(f64, f64, f64)> {
    let table = rows(include_str!("../../data/sperka-2018-table-a2.csv"));
    let cases = table.iter().map(|r| (r.number("M"), r.number("L"), r.number("hc_over_hmin")));
    cases.filter(|case| case.0 >= 10.0).collect()
}

/// M from 5 up, L 0 to 25, D 0.02 to 5; every fifth is a line, and every thirteenth has α = 0.
pub fn random_contacts(seed: u64, max_m: f64) -> impl Iterator<Item = (String, Contact)> {
    let mut random = fastrand::Rng::with_seed(seed);
    (1..).map(move |index| {
        let m = log_uniform(&mut random, 5.0, max_m);
        let l = if index % 13 == 0 { 0.0 } else { 25.0 * random.f64() };
        let d = if index % 5 == 0 { 0.0 } else { log_uniform(&mut random, 0.02, 5.0) };
        (format!("M {m:.0}, L {l:.1}, D {d:.2}"), moes_contact(m, l, d, sperka_oil(22e-9)))
    })
}

/// M 1000 to 20,000 and L 0 to 30. Every fifth is a line and every fifth a circle; D is else 0.01 to 10.
pub fn heavy_contacts(seed: u64) -> impl Iterator<Item = (String, Contact)> {
    let mut random = fastrand::Rng::with_seed(seed);
    (0..).map(move |index| {
        let (m, l) = (log_uniform(&mut random, 1000.0, 20_000.0), 30.0 * random.f64());
        let d = [0.0, 1.0].get(index % 5).copied().unwrap_or(log_uniform(&mut random, 0.01, 10.0));
        (format!("M {m:.0}, L {l:.1}, D {d:.2}"), moes_contact(m, l, d, sperka_oil(22e-9)))
    })
}

pub struct Case {
    name: String,
    contact: Contact,
    /// Central and minimum; NaN where the source has none.
    films: [f64; 2],
    /// The distances, in per cent, that `docs/theory/solver.md` states for this source.
    within: [f64; 2],
}

impl Case {
    pub fn check(&self) {
        let solved = films(&self.contact);
        let [central, minimum] = [0, 1].map(|i| 100.0 * (solved[i] / self.films[i] - 1.0));
        println!("{:36} central {central:+.2} %, minimum {minimum:+.2} %", self.name);
        for i in (0..2).filter(|i| !self.films[*i].is_nan()) {
            assert_close(solved[i], self.films[i], self.within[i] / 100.0);
        }
    }
}

pub fn computed_cases() -> Vec<Case> {
    let case = |row: Row| {
        let (rx, speed) = (row.number("rx_m"), row.number("mean_speed_m_s"));
        let mut lubricant = Lubricant {
            viscosity: row.number("viscosity_Pa_s"),
            ..sperka_oil(row.number("alpha0_per_Pa"))
        };
        if row.text("pressure_law") == "barus" {
            lubricant.pressure_law = PressureLaw::Barus;
        }
        if row.text("density_law") == "incompressible" {
            lubricant.density_law = DensityLaw::Incompressible;
        }
        let geometry = match row.text("kind") {
            "line" => Geometry::Line { rx, length: 0.01 },
            _ => Geometry::Point { rx, ry: row.number("ry_m") },
        };
        let (modulus, load) = (row.number("modulus_Pa"), row.number("load_N"));
        let contact =
            Contact { geometry, modulus, load, u1: speed, u2: speed, lubricant, roughness: None };
        let films = [row.number("central_m"), row.number("minimum_m")];
        Case { name: row.text("name").to_owned(), contact, films, within: [0.2, 0.5] }
    };
    rows(include_str!("../../data/computed-solver-cases.csv")).into_iter().map(case).collect()
}

/// Transcribed from Venner and Bos (1994), Venner et al. (1997) and Venner and Lubrecht (2000).
pub fn venner_cases() -> Vec<Case> {
    let in_hertz_units = |name: &str, contact: Contact, films: [f64; 2]| {
        let dry = hertz(&contact).unwrap();
        Case {
            name: name.to_owned(),
            contact,
            films: films.map(|h| h * dry.a * dry.a / dry.rx),
            within: if matches!(contact.geometry, Geometry::Line { .. }) {
                [0.7, 0.5]
            } else {
                [1.3, 0.9]
            },
        }
    };
    // The papers give z, which fixes η₀.
    let oil = |alpha: f64, z: f64| Lubricant {
        viscosity: (alpha * 196e6 / z - 9.67).exp(),
        ..sperka_oil(alpha)
    };
    let incompressible = Lubricant { density_law: DensityLaw::Incompressible, ..oil(17e-9, 0.69) };
    let point = |d: f64| Contact {
        geometry: Geometry::Point { rx: 0.01798, ry: 0.01798 / d },
        load: 1047.2,
        u1: 1.75,
        u2: 1.75,
        lubricant: sperka_oil(22e-9),
        ..ball()
    };
    let ellipse = |d: f64, films: [f64; 2]| Case {
        name: format!("Venner and Lubrecht, D {d}"),
        contact: point(d),
        films,
        within: [1.3, 0.9],
    };
    vec![
        in_hertz_units(
            "Venner and Bos, M 20",
            moes_contact(20.0, 10.0, 0.0, oil(17e-9, 0.69)),
            [0.08401, 0.07364],
        ),
        in_hertz_units(
            "Venner and Bos, incompressible",
            moes_contact(20.0, 10.0, 0.0, incompressible),
            [0.09923, 0.07468],
        ),
        in_hertz_units(
            "Venner and Bos, M 200",
            moes_contact(200.0, 10.0, 0.0, oil(17e-9, 0.69)),
            [0.006005, 0.005518],
        ),
        in_hertz_units(
            "Venner et al., M 100",
            moes_contact(100.0, 11.0, 0.0, oil(22e-9, 0.67)),
            [0.01423, f64::NAN],
        ),
        in_hertz_units("Venner and Lubrecht, D 1", point(1.0), [0.02712, 0.009594]),
        Case { within: [1.3, 2.6], ..ellipse(0.5, [0.42e-6, 0.22e-6]) },
        ellipse(0.25, [0.45e-6, 0.33e-6]),
        ellipse(0.125, [0.48e-6, 0.42e-6]),
    ]
}
