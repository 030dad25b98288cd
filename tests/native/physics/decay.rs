//! The decay of a starved film.

use crate::support::*;
use oilfilm::real_oil::{Track, starved_decay};
use oilfilm::{Contact, Geometry, Lubricant};
use std::f64::consts::PI;

/// A circle of 141 µm at 0.48 GPa.
fn rig() -> Contact {
    let (a, pressure, modulus) = (141e-6, 0.48e9, 110e9);
    let rx = a * modulus / (PI * pressure);
    let (geometry, load) = (Geometry::Point { rx, ry: rx }, 2.0 / 3.0 * PI * a * a * pressure);
    Contact { geometry, modulus, load, lubricant: Lubricant::new(0.38, 30e-9), ..ball() }
}

fn track(time: f64, contacts: usize) -> Track {
    let mut track = Track::new(300e-9, 0.3112);
    (track.time, track.contacts) = (time, contacts);
    track
}

/// Computed from the formula of Venner, van Zoelen and Lugt (2012) by a separate program.
#[test]
fn the_worked_example() {
    let decay = starved_decay(&rig(), &track(100.0, 1)).unwrap();
    assert_rounds_to([decay.side_flow / 1e12, decay.central * 1e9], ["7.947", "73.1"]);
    assert_eq!((decay.times.last(), decay.films.last()), (Some(&100.0), Some(&decay.central)));
    assert!(decay.films.is_sorted_by(|a, b| a > b) && decay.films[0] > 0.98 * 300e-9);
}

/// Invariants.
#[test]
fn it_halves_when_it_says_and_contacts_add_up() {
    let decay = |time, contacts| starved_decay(&rig(), &track(time, contacts)).unwrap();
    assert_close(decay(decay(1.0, 1).halving_time, 1).central, 150e-9, 1e-12);
    assert_close(decay(10.0, 16).central, decay(160.0, 1).central, 1e-12);
}

#[test]
fn a_line_and_a_bad_track_are_refused() {
    let roller = Contact { geometry: Geometry::Line { rx: 0.01, length: 0.01 }, ..rig() };
    assert_eq!(starved_decay(&roller, &track(1.0, 1)).unwrap_err().field, "geometry.kind");
    assert_eq!(starved_decay(&rig(), &track(1.0, 0)).unwrap_err().field, "contacts");
    assert_eq!(starved_decay(&rig(), &Track::new(1e-7, -1.0)).unwrap_err().field, "trackLength");
}
