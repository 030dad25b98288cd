//! The speed of our fit and of the solver as native code: `cargo bench`.

#[allow(dead_code, reason = "only the contact builders are needed here")]
#[path = "../../tests/native/support.rs"]
mod support;

use oilfilm::contact::Conditions;
use oilfilm::film::model_by_id;
use oilfilm::{SolveOptions, solve};
use std::hint::black_box;
use std::time::Instant;
use support::{moes_contact, sperka_oil};

fn main() {
    let fit = model_by_id("oilfilm-fit").unwrap();
    for (name, d) in [("circle", 1.0), ("line", 0.0)] {
        let conditions = Conditions::new(&moes_contact(200.0, 10.0, d, sperka_oil(22e-9))).unwrap();
        let start = Instant::now();
        (0..100_000).for_each(|_| assert!(fit.estimate(black_box(&conditions)).minimum.is_some()));
        println!("oilfilm-fit: {name}: {:.2?}", start.elapsed() / 100_000);
    }
    for (name, m, l, d) in [
        ("circle", 20.0, 10.0, 1.0),
        ("circle", 200.0, 10.0, 1.0),
        ("circle", 1000.0, 5.0, 1.0),
        ("circle", 1000.0, 25.0, 1.0),
        ("line", 20.0, 10.0, 0.0),
        ("line", 200.0, 10.0, 0.0),
        ("line", 1000.0, 10.0, 0.0),
    ] {
        let contact = moes_contact(m, l, d, sperka_oil(22e-9));
        let mut times = [(); 7].map(|()| {
            let start = Instant::now();
            assert!(solve(&contact, &SolveOptions::default()).is_ok_and(|s| s.tolerance_met));
            start.elapsed()
        });
        times.sort();
        println!("solve: {name}, M {m}, L {l}: {:.1?}", times[3]);
    }
}
