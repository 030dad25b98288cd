//! Makes `src/physics/contact/fit/coefficients.rs` from the solver, or checks it. Run it through
//! `scripts/fit`.

#[path = "../../src/physics/contact/fit/coefficients.rs"]
mod coefficients;
#[path = "../../tests/native/fit_cases.rs"]
mod fit_cases;
mod solutions;
#[allow(dead_code, reason = "only the contact builders are needed here")]
#[path = "../../tests/native/support.rs"]
mod support;
mod training;

use fastrand::Rng;
use fit_cases::{HotContact, STATED, Span, hot_contacts, ideal_contacts, quantiles};
use oilfilm::contact::fit::{FilmInputs, HeatInputs, Network};
use oilfilm::contact::{Conditions, Shape};
use oilfilm::{Contact, Lubricant, SolveOptions, solve};
use solutions::solved;
use std::path::Path;
use support::{log_uniform, span, sperka_oil};
use training::{Fitted, Lessons, Reading, Rise, Sample};

/// Past the stated range on every side, so that its edges are no worse than its middle.
const WIDE: Span =
    Span { m: [2.0, 28_000.0], most_l: 35.0, d: [0.008, 12.5], oddest: 1.125, ..STATED };

/// Where the central film can lie on the flank of the spike.
const LIGHT: Span = Span { m: [2.0, 30.0], ..WIDE };

/// The seed, the span and the number of each batch.
const LEARNT: [(u64, Span, usize); 4] = [
    (1, WIDE, 6000),
    // The nearly rigid corner of a map.
    (2, Span { m: [0.02, 2.0], ..WIDE }, 750),
    // Oils whose law bends the most.
    (8, Span { oil: weak_oil, oddest: 1.3, ..WIDE }, 600),
    (9, LIGHT, 1200),
];
const FRESH: (u64, Span, usize) = (3, STATED, 1200);
/// The seed of each batch with heat, and its number of lines, which is also that of its points.
const LEARNT_HOT: (u64, usize) = (4, 3000);
const FRESH_HOT: (u64, usize) = (6, 500);
const ROUNDS: usize = 300;

fn weak_oil(random: &mut Rng) -> Option<Lubricant> {
    let viscosity = log_uniform(random, 5e-4, 5.0);
    Some(Lubricant { viscosity, ..sperka_oil(log_uniform(random, 5e-9, 13e-9)) })
}

fn film_sample(contact: &Contact, films: [f64; 2], scale: f64) -> Option<Sample> {
    let inputs = FilmInputs::of(&Conditions::new(contact).ok()?);
    let targets = films.map(|film| (film / inputs.blend).ln());
    Some(Sample {
        inputs: inputs.with_values(<[f64]>::to_vec),
        reading: Reading::Films,
        targets,
        scale,
    })
}

/// Both films are to rise at least as this power of the speed. The solver's central film does not,
/// where the spike of a light contact passes the centre.
const LEAST_POWER: f64 = 0.15;

fn rise(contact: Contact) -> Option<Rise> {
    let sample = |factor: f64| {
        let faster = Contact { u1: factor * contact.u1, u2: factor * contact.u2, ..contact };
        film_sample(&faster, [factor.powf(LEAST_POWER); 2], 1e-4)
    };
    Some([sample(1.0)?, sample(1.01)?])
}

fn film_samples(file: &Path, contacts: &[Contact]) -> Vec<(Contact, Sample)> {
    let answers = solved(file, contacts, |contact| {
        let found = solve(contact, &SolveOptions::default()).ok()?;
        Some([found.central?, found.minimum?, found.central_error?.max(found.minimum_error?)])
    });
    let sample = |(contact, answer): (&Contact, Option<[f64; 3]>)| {
        let [central, minimum, error] = answer.filter(|answer| answer[2] < 0.06)?;
        Some((*contact, film_sample(contact, [central, minimum], (0.4 * error).hypot(0.004))?))
    };
    contacts.iter().zip(answers).filter_map(sample).collect()
}

fn heat_samples(file: &Path, cases: &[HotContact]) -> Vec<(Contact, Sample)> {
    let answers = solved(file, cases, |case| case.solved_factors().map(|[c, m]| [c, m, 0.0]));
    let sample = |(case, answer): (&HotContact, Option<[f64; 3]>)| {
        let [central, minimum, _] = answer?;
        let inputs =
            HeatInputs::of(&Conditions::new(&case.contact).ok()?, case.beta, case.conductivity);
        let sample = Sample {
            inputs: inputs.values.to_vec(),
            reading: Reading::Factors(inputs.weight),
            targets: [central, minimum].map(|factor| factor.ln() - inputs.in_rolling),
            // A small loss is to be told more closely than a great one.
            scale: 0.004 + 0.02 * central.ln().abs().max(minimum.ln().abs()),
        };
        Some((case.contact, sample))
    };
    cases.iter().zip(answers).filter_map(sample).collect()
}

/// Prints how far the worse film is from the solver's, for each shape.
fn report(name: &str, samples: &[(Contact, Sample)], fitted: &Fitted) {
    println!("{name}");
    for shape in [Shape::Line, Shape::Circular, Shape::Wide, Shape::Slender] {
        let own = samples.iter().filter(|one| Conditions::new(&one.0).unwrap().shape() == shape);
        let worse = |(_, sample): &(Contact, Sample)| {
            span(fitted.misses(sample).map(|miss| miss.exp_m1().abs()))[1]
        };
        let distances: Vec<f64> = own.map(worse).collect();
        if !distances.is_empty() {
            let (count, [half, most, all]) = (distances.len(), quantiles(distances));
            println!(
                "  {shape:?}, {count}: half {half:.2} %, 19 in 20 {most:.2} %, all {all:.1} %"
            );
        }
    }
}

fn film_batch(
    folder: &Path,
    are_lines: bool,
    (seed, span, count): (u64, Span, usize),
) -> Vec<(Contact, Sample)> {
    let name = if are_lines { "lines" } else { "points" };
    let contacts = Vec::from_iter(ideal_contacts(seed, span, are_lines).take(count));
    film_samples(&folder.join(format!("{name}-{seed}.json")), &contacts)
}

fn heat_batch(folder: &Path, (seed, count): (u64, usize)) -> Vec<(Contact, Sample)> {
    let cases =
        hot_contacts(seed, true).take(count).chain(hot_contacts(seed + 1, false).take(count));
    heat_samples(&folder.join(format!("heat-{seed}.json")), &Vec::from_iter(cases))
}

fn fit_films(folder: &Path, are_lines: bool, hidden: &[usize]) -> Fitted {
    let learnt = LEARNT.into_iter().flat_map(|batch| film_batch(folder, are_lines, batch));
    let samples = learnt.map(|(_, sample)| sample).collect();
    let unsolved = [(10, WIDE), (11, LIGHT)]
        .map(|(seed, span)| ideal_contacts(seed, span, are_lines).take(30_000));
    let rises = unsolved.into_iter().flatten().filter_map(rise).collect();
    Fitted::new(&Lessons { samples, rises }, hidden, ROUNDS)
}

fn fit_heat(folder: &Path, hidden: &[usize]) -> Fitted {
    let samples = heat_batch(folder, LEARNT_HOT).into_iter().map(|(_, sample)| sample).collect();
    Fitted::new(&Lessons { samples, rises: Vec::new() }, hidden, ROUNDS)
}

fn report_all(folder: &Path, [lines, points, heat]: &[Fitted; 3]) {
    report("Fresh lines", &film_batch(folder, true, FRESH), lines);
    report("Fresh points", &film_batch(folder, false, FRESH), points);
    report("Fresh contacts with heat", &heat_batch(folder, FRESH_HOT), heat);
}

const HEADER: &str = "//! Written by `scripts/fit`.

#![allow(clippy::approx_constant, clippy::excessive_precision, reason = \"a script wrote them\")]

use super::Network;
";

fn as_source(name: &str, Fitted { spans, widths, weights }: &Fitted) -> String {
    let row =
        |weights: &[f32]| weights.iter().map(|weight| format!(" {weight:.5},")).collect::<String>();
    let rows: String =
        weights.chunks(9).map(|weights| format!("       {}\n", row(weights))).collect();
    let spans: String = spans.iter().map(|span| format!("        {span:?},\n")).collect();
    format!(
        "\n#[rustfmt::skip]\npub const {name}: Network = Network {{\n    spans: &[\n{spans}    ],\n    \
         widths: &{widths:?},\n    weights: &[\n{rows}    ],\n}};\n"
    )
}

/// The arguments are the folder of solutions and, to train, the file to write.
fn main() {
    let folder = std::env::args().nth(1).expect("run scripts/fit");
    let folder = Path::new(&folder);
    let Some(target) = std::env::args().nth(2) else {
        let in_use = [coefficients::LINES, coefficients::POINTS, coefficients::HEAT];
        return report_all(folder, &in_use.map(Fitted::from));
    };
    let fitted = [
        fit_films(folder, true, &[20, 20]),
        fit_films(folder, false, &[24, 24, 16]),
        fit_heat(folder, &[22, 20, 14]),
    ];
    report_all(folder, &fitted);
    let networks = ["LINES", "POINTS", "HEAT"].into_iter().zip(&fitted);
    let source: String = networks.map(|(name, network)| as_source(name, network)).collect();
    std::fs::write(target, format!("{HEADER}{source}")).unwrap();
}
