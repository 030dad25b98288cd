//! The pictures that follow a dragged input.

use super::cases::films;
use crate::support::*;
use oilfilm::solver::follow;
use oilfilm::{Contact, SolveOptions, solve};

/// Invariant: wherever a drag has been, it ends on the contact's own solution.
#[test]
fn a_drag_starts_from_the_last_picture_and_keeps_to_the_solver() {
    for (m, d) in [(20.0, 1.0), (1000.0, 1.0), (300.0, 0.1), (100.0, 4.0), (100.0, 0.0)] {
        let mut contact = moes_contact(m, 10.0, d, sperka_oil(22e-9));
        let first = follow(&contact, None).unwrap().unwrap();
        let mut last = first.clone();
        for step in 0..12 {
            let (u, load) = if step < 6 { (1.05, 1.0) } else { (0.97, 1.1) };
            contact = Contact {
                u1: u * contact.u1,
                u2: u * contact.u2,
                load: load * contact.load,
                ..contact
            };
            last = follow(&contact, Some(&last.start)).unwrap().unwrap();
            assert!(
                last.is_warm && 2 * last.newton_steps <= first.newton_steps,
                "M {m}, step {step}"
            );
        }
        let [central, minimum] = films(&contact);
        assert_close(last.central, central, 0.02);
        assert_close(last.minimum, minimum, 0.02);
    }
}

#[test]
fn a_start_that_is_far_off_is_passed_over() {
    let start = follow(&ball(), None).unwrap().unwrap().start;
    for other in [Contact { u1: 30.0, ..ball() }, moes_contact(100.0, 10.0, 0.0, sperka_oil(22e-9))]
    {
        let [given, alone] =
            [Some(&start), None].map(|start| follow(&other, start).unwrap().unwrap());
        assert!(!given.is_warm && given.minimum == alone.minimum);
    }
}

#[test]
fn a_damaged_start_is_refused_or_passed_over() {
    let whole = follow(&ball(), None).unwrap().unwrap();
    let mut start = whole.start.clone();
    start.field.pressure.0.fill(-1e9);
    start.field.film.0.fill(0.0);
    assert_close(follow(&ball(), Some(&start)).unwrap().unwrap().minimum, whole.minimum, 0.01);
    start.field.film.0.pop();
    assert_eq!(follow(&ball(), Some(&start)).unwrap_err().field, "start");
    assert_eq!(follow(&Contact { u2: -1.0, ..ball() }, None).unwrap_err().field, "u1");
}

#[test]
fn solve_keeps_no_state() {
    let minimum = |contact: &Contact| solve(contact, &SolveOptions::default()).unwrap().minimum;
    let before = minimum(&ball());
    let near = Contact { u1: 1.1, ..ball() };
    assert!(minimum(&near) > before && follow(&near, None).unwrap().is_some());
    assert_eq!(minimum(&ball()), before);
}
