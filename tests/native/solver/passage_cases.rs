//! Contacts and features that the tests of passing roughness share.

use crate::support::*;
use oilfilm::real_oil::RealOil;
use oilfilm::solver::{Passage, PassageFrame, PassageOptions, PassingFeature};
use oilfilm::{Contact, Geometry, Lubricant, Noted, film, hertz, simulate_passage};

/// A contact with the sizes that a feature is measured in.
#[derive(Clone, Copy)]
pub struct Case {
    pub contact: Contact,
    /// Hertz's half-width along the motion.
    pub a: f64,
    /// The ideal central film.
    pub hc: f64,
}

impl Case {
    pub fn of(contact: Contact) -> Self {
        Self { contact, a: hertz(&contact).unwrap().a, hc: film(&contact).unwrap().ideal.central }
    }

    /// A line if D is 0.
    pub fn moes(m: f64, l: f64, d: f64) -> Self {
        Self::of(moes_contact(m, l, d, sperka_oil(22e-9)))
    }

    /// Venner, Couhier, Lubrecht and Greenwood (1997), with their central film.
    pub fn venners_line() -> Self {
        let case = Self::moes(100.0, 11.0, 0.0);
        Self { hc: 0.01423 * case.a * case.a / 0.0125, ..case }
    }

    /// Mourier, Mazuyer, Lubrecht and Donnet (2006), in pure rolling.
    pub fn mouriers_ball() -> Self {
        Self::of(Contact {
            geometry: Geometry::Point { rx: 0.0125, ry: 0.0125 },
            modulus: 110e9,
            load: 15.0,
            u1: 0.09,
            u2: 0.09,
            lubricant: Lubricant { viscosity: 0.25, ..sperka_oil(22e-9) },
            roughness: None,
        })
    }

    /// With surface 1 at this multiple of the same mean speed.
    pub fn moving_at(self, ratio: f64) -> Self {
        let mean = 0.5 * (self.contact.u1 + self.contact.u2);
        Self {
            contact: Contact { u1: ratio * mean, u2: (2.0 - ratio) * mean, ..self.contact },
            ..self
        }
    }

    /// In central films and half-widths, as are the next.
    pub fn wave(&self, amplitude: f64, wavelength: f64) -> PassageOptions {
        let (amplitude, wavelength) = (amplitude * self.hc, wavelength * self.a);
        in_ideal_oil(PassingFeature::Wave { amplitude, wavelength, wavelength_y: None })
    }

    /// A groove, if its height is negative.
    pub fn ridge(&self, height: f64, width: f64) -> PassageOptions {
        let (amplitude, width, round) = (height.abs() * self.hc, width * self.a, false);
        in_ideal_oil(match height < 0.0 {
            true => PassingFeature::Dent { amplitude, width, round },
            false => PassingFeature::Bump { amplitude, width, round },
        })
    }

    pub fn pass(&self, options: &PassageOptions) -> Noted<Passage> {
        simulate_passage(&self.contact, options).unwrap()
    }
}

pub fn in_ideal_oil(feature: PassingFeature) -> PassageOptions {
    with(PassageOptions::new(feature), |options| options.oil = RealOil::IDEAL)
}

pub fn with(
    mut options: PassageOptions,
    change: impl FnOnce(&mut PassageOptions),
) -> PassageOptions {
    change(&mut options);
    options
}

pub fn codes(passage: &Noted<Passage>) -> Vec<&'static str> {
    passage.coded_notes.iter().map(|note| note.code).collect()
}

pub fn frame_near(passage: &Passage, position: f64) -> &PassageFrame {
    let distance = |frame: &PassageFrame| (frame.position - position).abs();
    passage.frames.iter().min_by(|a, b| distance(a).total_cmp(&distance(b))).unwrap()
}

/// Values on the nodes `x`, interpolated to a place.
pub fn value_at(x: &[f64], values: &[f64], place: f64) -> f64 {
    let after = x.partition_point(|x| *x < place).clamp(1, x.len() - 1);
    let share = (place - x[after - 1]) / (x[after] - x[after - 1]);
    values[after - 1] + share * (values[after] - values[after - 1])
}

/// The least and the greatest film on the centre line, within a distance of a place.
pub fn films_near(frame: &PassageFrame, place: f64, distance: f64) -> [f64; 2] {
    let film = |step: i32| {
        value_at(&frame.along.x, &frame.along.film, place + f64::from(step) / 50.0 * distance)
    };
    span((-50..=50).map(film))
}
