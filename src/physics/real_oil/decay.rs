//! A starved film that no oil flows back to, as in a greased bearing: Venner, van Zoelen and Lugt
//! (2012). Each passage squeezes a little oil out of the track, and h = (ρ² F t/6 + h₀⁻²)^−½.

use crate::base::Severity::Info;
use crate::base::numerics::spacing;
use crate::base::{
    Declared, Error, Note, Noted, Notes, Result, Samples, apply, has_notes, input, output,
};
use crate::physics::contact::{Conditions, Contact, Shape};
use crate::physics::film::film_warnings;
use std::f64::consts::{FRAC_PI_2, TAU};

const POINTS: usize = 61;

/// The track that a contact runs round, in SI.
#[apply(input!)]
#[input(usual(film: f64, track_length: f64))]
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Track {
    /// The central film at the start.
    #[input(FILM > 0)]
    pub film: f64,
    /// The length of all tracks together: both rings' and every ball's, in a bearing.
    #[input(SIZE > 0)]
    pub track_length: f64,
    /// How many contacts like this one share those tracks.
    #[input(NUMBER in 1..=10000, default = 1)]
    pub contacts: usize,
    /// How long it runs.
    #[input(TIME > 0, default = 3600.0)]
    pub time: f64,
}

impl Track {
    /// One contact that runs for an hour, from this central film, on tracks of this length.
    pub fn new(film: f64, track_length: f64) -> Self {
        Self::usual(film, track_length)
    }
}

/// How a starved film falls, in SI.
#[apply(output!)]
pub struct Decay {
    /// The central film at the end.
    pub central: f64,
    /// The time in which it halves.
    pub halving_time: f64,
    /// F, in 1/(m²·s).
    pub side_flow: f64,
    /// Times from the start, on a logarithmic scale.
    pub times: Samples,
    /// The central film at each.
    pub films: Samples,
    /// What it leaves out.
    pub notes: Notes,
}

has_notes!(Decay);

/// The central film of a starved point contact over time, if no oil returns to its track.
pub fn starved_decay(contact: &Contact, track: &Track) -> Result<Noted<Decay>> {
    let conditions = Conditions::new(contact)?;
    track.check_limits()?;
    conditions.check_moving()?;
    if conditions.shape() == Shape::Line {
        let reason = "A line contact squeezes no oil sideways, so its film does not decay. Give \
            a crowned roller as a wide point contact.";
        return Err(Error::conflict("geometry.kind", reason));
    }
    let Conditions { hertz, fluid, .. } = &conditions;
    let (peak, length) = (hertz.max_pressure, track.track_length);
    let thickening = ((FRAC_PI_2 * fluid.alpha * peak).powf(1.5) + 1.0).powf(2.0 / 3.0);
    let side_flow = track.contacts as f64 * TAU * peak * hertz.a
        / (length * hertz.b * hertz.b * fluid.viscosity * thickening);
    let rate = fluid.density_ratio(peak).powi(2) * side_flow / 6.0;
    let film_at = |time: f64| (rate * time + track.film.powi(-2)).powf(-0.5);
    let halving_time = 3.0 / (rate * track.film * track.film);
    let first = (0.01 * halving_time).min(0.01 * track.time);
    let times: Samples = spacing::logarithmic(first, track.time, POINTS).collect();

    let central = film_at(track.time);
    let text = "It is the worst case: no oil flows back to the track or bleeds from the grease, \
        and the oil stays at the inlet's temperature.";
    let on_film = film_warnings(&conditions, central);
    let notes = [Note::new(Info, "no-reflow", text)].into_iter().chain(on_film).collect();
    let films = times.iter().map(|time| film_at(*time)).collect();
    Ok(Noted::new(Decay { central, halving_time, side_flow, times, films, notes }))
}
