//! The film of an isoviscous Eyring oil in a line contact under pure sliding: eqs. 5.51–5.60.

use super::lift::log_constant;
use super::notes::molecular;
use super::summit::{AsperityShape, Inflow, Summit};
use crate::base::Severity::{Caution, Warning};
use crate::base::numerics::ramp::soft_ramp;
use crate::base::numerics::roots::find_rising_root;
use crate::base::{Declared, Note, Noted, Notes, Result, apply, has_notes, input, output};
use crate::physics::film::MOLECULAR_FILM;
use std::f64::consts::PI;

/// A line contact with one surface at rest, in SI.
#[apply(input!)]
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct EyringLine {
    /// The reduced radius, m.
    #[input(SIZE > 0)]
    pub radius: f64,
    /// The loaded length, m.
    #[input(SIZE > 0)]
    pub length: f64,
    /// The whole load, N.
    #[input(FORCE > 0, read = |load, _| load.load(Some(length)))]
    pub load: f64,
    /// The moving surface's speed, m/s: twice the mean speed.
    #[input(SPEED > 0)]
    pub sliding_speed: f64,
    /// E′, Pa.
    #[input(MODULUS > 0)]
    pub modulus: f64,
    /// The viscosity at low stress, Pa·s.
    #[input(VISCOSITY > 0)]
    pub viscosity: f64,
    /// τ₀, Pa.
    #[input(PRESSURE > 0)]
    pub eyring_stress: f64,
}

/// The central film of an isoviscous Eyring oil, in SI.
#[apply(output!)]
pub struct EyringFilm {
    /// The blend of the two asymptotes, eq. 5.60.
    pub film: f64,
    /// The asymptote without shear thinning, eq. 5.53.
    pub newtonian_film: f64,
    /// The asymptote of strong shear thinning, eq. 5.52.
    pub eyring_film: f64,
    /// The load, N/m.
    pub load_per_length: f64,
    /// Moes' load number.
    #[serde(rename = "M")]
    pub m: f64,
    /// Θ of eq. 5.21.
    pub theta: f64,
    /// The inlet's greatest stress from pressure flow, over τ₀: eq. 5.57.
    pub pressure_stress_ratio: f64,
    /// The Newtonian stress from sliding at that place, over τ₀: eq. 5.58.
    pub sliding_stress_ratio: f64,
    /// Whether M is in the range where Sloetjes' thesis checked the formula.
    pub in_range: bool,
    /// What to know about this answer.
    pub notes: Notes,
}

has_notes!(EyringFilm);

/// The film of an isoviscous Eyring oil in a sliding line contact.
pub fn eyring_line_film(line: &EyringLine) -> Result<Noted<EyringFilm>> {
    line.check_limits()?;
    let EyringLine { radius, modulus, eyring_stress: stress, .. } = *line;
    let log_drag = line.viscosity.ln() + (0.5 * line.sliding_speed).ln();
    let slider = Slider { radius, modulus, stress, log_drag };
    Ok(Noted::new(slider.film((line.load / line.length).ln(), f64::INFINITY)))
}

/// The film under a ridge of the summit's radius, at the load that flattens it by as much as that
/// film needs (eq. 3.17). None where the viscosity takes it past the range of numbers.
pub(super) fn under_tip(
    summit: &Summit,
    inflow: &Inflow,
    modulus: f64,
    stress: f64,
) -> Option<EyringFilm> {
    let log_drag = inflow.log_viscosity + (0.5 * inflow.sliding_speed).ln();
    let slider = Slider { radius: summit.size, modulus, stress, log_drag };
    let ridge = Summit { shape: AsperityShape::Cylinder, ..*summit };
    let log_stiffness = ridge.contact(1.0, modulus).load.ln();
    let gap = inflow.film - summit.amplitude;
    let log_flattening = find_rising_root(inflow.film.ln(), 1.0, 1e-12, |log_flattening| {
        let log_film = slider.log_films(log_stiffness + log_flattening)[0];
        (gap + log_flattening.exp() - log_film.exp()).asinh()
    })?;
    let result = slider.film(log_stiffness + log_flattening, inflow.film);
    let EyringFilm { newtonian_film, eyring_film, theta, sliding_stress_ratio, .. } = result;
    let largest =
        [newtonian_film, eyring_film, theta, sliding_stress_ratio, result.load_per_length];
    largest.iter().all(|value| value.is_finite()).then_some(result)
}

/// A line contact but for its load. It works in logarithms, as the viscosity may be vast.
struct Slider {
    radius: f64,
    modulus: f64,
    stress: f64,
    /// ln(η u), with u the mean speed.
    log_drag: f64,
}

impl Slider {
    /// ln λ and ln Θ, eq. 5.21.
    fn log_groups(&self, log_load: f64) -> (f64, f64) {
        (
            self.log_drag + (0.75 * PI * PI * self.radius * self.modulus).ln() - 2.0 * log_load,
            self.log_drag + (PI * self.modulus / (8.0 * self.stress)).ln() - log_load,
        )
    }

    /// The blend, then the Newtonian and Eyring asymptotes: eqs. 5.60, 5.54 and 5.51.
    fn log_films(&self, log_load: f64) -> [f64; 3] {
        let (lambda, theta) = self.log_groups(log_load);
        let scale = log_load + (8.0 / (PI * self.modulus)).ln();
        let newtonian = scale + log_constant(0.3, 1.6, -2.45) + 0.3 * 5f64.ln() + 0.6 * lambda;
        let eyring = scale + log_constant(0.0, -1.4, 0.0) - 4.0 / 3.0 * theta + 1.4 * lambda;
        [newtonian - soft_ramp(newtonian - eyring, 1.0).0, newtonian, eyring]
    }

    /// `supply` is the film around it.
    fn film(&self, log_load: f64, supply: f64) -> EyringFilm {
        let (lambda, theta) = self.log_groups(log_load);
        let [film, newtonian_film, eyring_film] = self.log_films(log_load).map(f64::exp);
        let m = PI * 0.375f64.sqrt() * (-0.5 * lambda).exp();
        let in_range = (10.0..=1280.0).contains(&m);
        // h̄₀ < 10⁻³ Θ of §5.2.1, without the scales.
        let is_strongly_thinned = film.ln() < self.log_drag - (1e3 * self.stress).ln();
        let notes = [
            (
                !in_range,
                Caution,
                "outside-range",
                "The Eyring film was checked only for load numbers M from 10 to 1280.",
            ),
            (
                is_strongly_thinned,
                Caution,
                "strong-thinning",
                "Shear thinning is strong. The fit of the effective viscosity is then over 10 % out \
                 in part of the inlet, and the film departs from numerical solutions at high loads.",
            ),
            molecular(film < MOLECULAR_FILM),
            (
                film > supply,
                Warning,
                "more-than-supply",
                "This flooded film exceeds the surrounding film, which is then the limit.",
            ),
        ];
        let log_pressure_stress = log_constant(0.0, 0.68, 0.4) + 7.0 / 15.0 * theta - 0.28 * lambda;
        let log_sliding_stress = log_constant(0.0, 1.84, 0.0) + 1.4 * theta - 0.84 * lambda;
        EyringFilm {
            film,
            newtonian_film,
            eyring_film,
            load_per_length: log_load.exp(),
            m,
            theta: theta.exp(),
            pressure_stress_ratio: log_pressure_stress.exp(),
            sliding_stress_ratio: 5.0 / 7.0 * log_sliding_stress.exp(),
            in_range,
            notes: Note::among(&notes),
        }
    }
}
