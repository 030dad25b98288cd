//! What to know about an answer, as data for programs and as a sentence for people.

use super::input::{Ignored, apply, input};
use super::units::{Measure, System, measure};
use serde::{Serialize, Serializer};
use std::fmt;

/// How much a note matters, from least to most.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Severity {
    /// The note says what was done, assumed or left out.
    Info,
    /// The answer is less sure than usual.
    Caution,
    /// The answer is missing or probably wrong, or the contact is in danger.
    Warning,
}

/// One thing to know about an answer.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(remote = "Self", rename_all = "camelCase")]
pub struct Note {
    /// What it is about, such as `inlet-heating`. It stays when the words change.
    pub code: &'static str,
    /// How much it matters.
    pub severity: Severity,
    /// The sentence, in metric units.
    pub text: String,
    /// The sentence, in US units.
    pub us_text: String,
    /// The figures that it is about.
    pub quantities: Vec<NoteQuantity>,
}

/// A result's notes. In JavaScript they are their sentences.
pub type Notes = Vec<Note>;

/// A figure of a note.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct NoteQuantity {
    /// The figure's name within the note.
    pub name: &'static str,
    /// The figure, in SI. A share is a fraction, not a percentage.
    pub value: f64,
    /// The id of its [`Measure`].
    #[cfg_attr(feature = "wasm", tsify(type = "MeasureId"))]
    pub measure: &'static str,
}

/// Whether a note applies, and its severity, code and text.
pub(crate) type Check = (bool, Severity, &'static str, &'static str);

// What is not inlined has many callers, and would weigh on the download.
impl Note {
    #[inline(never)]
    pub(crate) fn new(severity: Severity, code: &'static str, text: impl Into<String>) -> Self {
        let text = text.into();
        Self { code, severity, us_text: text.clone(), text, quantities: Vec::new() }
    }

    /// Those that apply.
    pub(crate) fn among(checks: &[Check]) -> Vec<Self> {
        let applying = checks.iter().filter(|check| check.0);
        applying.map(|&(_, severity, code, text)| Self::new(severity, code, text)).collect()
    }

    /// Adds a quantity, and writes it in place of `<name>` in the units of each text.
    pub(crate) fn with(self, name: &'static str, measure: &Measure, value: f64) -> Self {
        let shown = [System::Si, System::Us].map(|system| measure.show_in(system, 3, value));
        self.with_written(name, measure, value, shown)
    }

    /// Adds a quantity that the caller has written in metric and in US units.
    #[inline(never)]
    pub(crate) fn with_written(
        mut self,
        name: &'static str,
        measure: &Measure,
        value: f64,
        [metric, us]: [String; 2],
    ) -> Self {
        let place = format!("<{name}>");
        (self.text, self.us_text) =
            (self.text.replace(&place, &metric), self.us_text.replace(&place, &us));
        self.recording(name, measure, value)
    }

    /// Adds a quantity that the text does not state, or states without a unit.
    #[inline(never)]
    pub(crate) fn recording(mut self, name: &'static str, measure: &Measure, value: f64) -> Self {
        self.quantities.push(NoteQuantity { name, value, measure: measure.id });
        self
    }

    pub(crate) fn number(self, name: &'static str, value: f64) -> Self {
        self.recording(name, &measure::NUMBER, value)
    }

    pub(crate) fn count(self, name: &'static str, count: usize) -> Self {
        self.number(name, count as f64)
    }

    /// For one note that stands for several of its kind.
    pub(crate) fn keep_greatest(&mut self, other: &Self) {
        for (own, other) in self.quantities.iter_mut().zip(&other.quantities) {
            own.value = own.value.max(other.value);
        }
    }

    pub(crate) fn followed_by(mut self, more: &str) -> Self {
        self.text += more;
        self.us_text += more;
        self
    }

    /// The SI value of one of its quantities.
    pub fn quantity(&self, name: &str) -> Option<f64> {
        self.quantities.iter().find(|one| one.name == name).map(|one| one.value)
    }
}

impl fmt::Display for Note {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.text)
    }
}

/// As its sentence. [`Noted`](crate::Noted) adds the rest.
impl Serialize for Note {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&self.text)
    }
}

/// So that a result can be passed on as an input.
#[apply(input!)]
pub(crate) struct NoteKeys {
    #[input(accepts = "string[]")]
    notes: Option<Ignored>,
    coded_notes: Option<Ignored>,
    part_notes: Option<Ignored>,
}
