//! What to know about an answer, as data for programs and as a sentence for people.

use super::input::{Ignored, apply, input};
use super::units::{Measure, System, measure};
use serde::{Serialize, Serializer};
use std::ops::Deref;

/// How much a note matters, from least to most.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Severity {
    /// It says what was done, assumed or left out.
    Info,
    /// The answer is less sure than usual.
    Caution,
    /// The answer is missing or probably wrong, or the contact is in danger.
    Warning,
}

/// One thing to know about an answer.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Note {
    /// What it is about, such as `inlet-heating`. It stays when the words change.
    pub code: &'static str,
    /// How much it matters.
    pub severity: Severity,
    /// The sentence, in metric units.
    pub text: String,
    /// The same in US units.
    pub us_text: String,
    /// The figures that it is about.
    pub quantities: Vec<NoteQuantity>,
}

/// A figure of a note.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct NoteQuantity {
    /// Its name within the note.
    pub name: &'static str,
    /// In SI. A share is a fraction, not a percentage.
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

    /// The same, where the caller has written it in metric and in US units.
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

pub(crate) fn texts(notes: &[Note]) -> Vec<String> {
    notes.iter().map(|note| note.text.clone()).collect()
}

/// A result with its notes as data. The result's own `notes` are their metric texts.
#[derive(Debug, Clone, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Noted<T> {
    /// The result.
    #[serde(flatten)]
    pub result: T,
    /// One for each of its `notes`, in their order.
    pub coded_notes: Vec<Note>,
    /// The same for each part that has notes of its own, by its path, such as `models[2]`.
    #[serde(serialize_with = "as_map")]
    pub part_notes: Vec<(String, Vec<Note>)>,
}

fn as_map<S: Serializer>(parts: &[(String, Vec<Note>)], to: S) -> Result<S::Ok, S::Error> {
    to.collect_map(parts.iter().map(|(path, notes)| (path, notes)))
}

impl<T> Noted<T> {
    /// `result` gets the texts.
    pub(crate) fn new(notes: Vec<Note>, result: impl FnOnce(Vec<String>) -> T) -> Self {
        Self { result: result(texts(&notes)), coded_notes: notes, part_notes: Vec::new() }
    }

    pub(crate) fn map<U>(self, wrap: impl FnOnce(T) -> U) -> Noted<U> {
        let Self { result, coded_notes, part_notes } = self;
        Noted { result: wrap(result), coded_notes, part_notes }
    }

    /// With more notes. `own` finds the result's list of texts.
    pub(crate) fn followed_by(
        mut self,
        more: impl Iterator<Item = Note>,
        own: fn(&mut T) -> &mut Vec<String>,
    ) -> Self {
        self.coded_notes.extend(more);
        *own(&mut self.result) = texts(&self.coded_notes);
        self
    }

    pub(crate) fn with_part(mut self, path: impl ToString, notes: Vec<Note>) -> Self {
        self.part_notes.extend((!notes.is_empty()).then(|| (path.to_string(), notes)));
        self
    }

    /// With the notes of each item in the list at a key.
    pub(crate) fn with_items(self, key: &str, notes: Vec<Vec<Note>>) -> Self {
        let items = notes.into_iter().enumerate();
        items.fold(self, |all, (at, notes)| all.with_part(format_args!("{key}[{at}]"), notes))
    }

    /// The result alone.
    pub fn into_result(self) -> T {
        self.result
    }
}

impl<T> Deref for Noted<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.result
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
