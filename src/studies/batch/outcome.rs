//! What one row comes to.

use super::{BatchOptions, BearingRow};
use crate::base::Severity::{Caution, Warning};
use crate::base::{Note, Notes, Result, apply, output};
use crate::physics::contact::{Conditions, Contact, InletHeating};
use crate::physics::film::{FilmPair, LambdaRatio, Trust};
use crate::studies::machine::{Films, Places};

/// One row's results, in SI. A bad row has an error instead.
#[apply(output!)]
#[derive(Default)]
pub struct BatchRow {
    /// The row's line in the file, from 1.
    pub line: usize,
    /// The row's cells as they were written, one for each heading.
    pub cells: Vec<String>,
    /// The real central film.
    pub central: Option<f64>,
    /// The real minimum film.
    pub minimum: Option<f64>,
    /// Λ, if there is a roughness.
    pub lambda: Option<f64>,
    /// The estimated films without heat, shear thinning or starvation.
    pub ideal: Option<FilmPair>,
    /// The Hertz pressure.
    pub max_pressure: Option<f64>,
    /// What is wrong with the row, and in which column.
    pub error: Option<String>,
    /// What to beware of in its results.
    pub notes: Notes,
}

/// What the solver adds to a row, in SI.
#[apply(output!)]
#[derive(Copy)]
pub struct RealRow {
    /// The friction coefficient.
    pub friction: f64,
    /// The power lost to sliding and rolling.
    pub power_loss: f64,
    /// The highest rise in the film's temperature.
    pub temperature_rise: f64,
}

#[derive(Default)]
pub(super) struct Outcome {
    pub row: BatchRow,
    pub notes: Vec<Note>,
    /// The inlet heating that its films leave out.
    pub heat: Option<InletHeating>,
    pub real: Option<RealRow>,
    pub bearing: Option<BearingRow>,
}

impl Outcome {
    pub fn of(contact: &Contact, options: &BatchOptions) -> Result<Self> {
        let places = Places::each(vec![Conditions::new(contact)?], options.oil, false);
        Ok(Self::of_thinnest(&places, &places.films(options.source)?))
    }

    pub fn of_thinnest(places: &Places, films: &Films) -> Self {
        let (conditions, ideal) =
            (&places.contacts[films.thinnest], films.estimates[films.thinnest].ideal);
        let heat = places.heat_left_out(films);
        let trust = (!films.is_solved()).then_some(ideal.trust);
        let on_formula = Note::among(&[
            (
                trust == Some(Trust::Rough),
                Caution,
                "rough-formula",
                "A rough estimate: it is past the range of our fit and of the best formulas.",
            ),
            (
                trust == Some(Trust::Unreliable),
                Warning,
                "unreliable-formula",
                "Past the range of our fit, no formula is reliable for a slender contact.",
            ),
        ]);
        // The table's own note has the whole sentence on heating.
        let on_film = places.notes(films).into_iter().filter(|note| note.code != "inlet-heating");
        let on_solution = films.solution.iter().flat_map(|found| &found.coded_notes);
        let on_friction = on_solution.filter(|note| note.code == "friction-too-high").cloned();
        let on_heat = heat.and_then(InletHeating::brief_note);
        let notes = on_heat.into_iter().chain(on_formula).chain(on_film).chain(on_friction);

        let FilmPair { central, minimum } = films.thinnest();
        let row = BatchRow {
            central: Some(central),
            minimum: Some(minimum),
            lambda: LambdaRatio::new(minimum, conditions.contact.roughness).map(|one| one.value),
            ideal: Some(ideal.films()),
            max_pressure: Some(conditions.hertz.max_pressure),
            ..BatchRow::default()
        };
        let real = films.solution.as_ref().and_then(|found| {
            Some(RealRow {
                friction: found.friction?,
                power_loss: found.power_loss?,
                temperature_rise: found.temperature_rise?,
            })
        });
        Self { row, notes: notes.collect(), heat, real, bearing: None }
    }
}
