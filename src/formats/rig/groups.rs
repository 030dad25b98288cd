//! Which rows of a table belong to one sweep, and what it holds steady.

use crate::base::Note;
use crate::base::Severity::Caution;
use crate::base::units::measure::{FORCE, TEMPERATURE};

/// With fewer rows in a group, the setting drifts or is swept.
const LEAST_ROWS: usize = 3;

/// How much a setting may differ within a sweep.
#[derive(Clone, Copy)]
pub(in crate::formats) enum Setting {
    /// By 5 K.
    Temperature,
    /// By 15 %, as a load, a speed or a slide-roll ratio.
    Relative,
}

impl Setting {
    fn differs(self, low: f64, high: f64) -> bool {
        match self {
            Self::Temperature => high - low > 5.0,
            Self::Relative => high - low > 0.15 * high,
        }
    }

    /// The least and the greatest size of some values, if they differ by more than it allows.
    pub fn spread(self, values: &[f64]) -> Option<[f64; 2]> {
        let sizes = || values.iter().map(|value| value.abs()).filter(|size| !size.is_nan());
        let ends @ [low, high] = [sizes().reduce(f64::min)?, sizes().reduce(f64::max)?];
        self.differs(low, high).then_some(ends)
    }

    /// Parts each group where its sorted values leap. One that would fall into scraps stays whole.
    pub fn split(self, groups: Vec<Vec<usize>>, values: Option<&[f64]>) -> Vec<Vec<usize>> {
        let Some(values) = values else { return groups };
        let size = |row: &usize| values[*row].abs();
        let parts_of = |group: Vec<usize>| {
            let mut sorted = group.clone();
            sorted.sort_by(|a, b| size(a).total_cmp(&size(b)));
            let parts = sorted.chunk_by_mut(|a, b| !self.differs(size(a), size(b)));
            let in_order = |part: &mut [usize]| {
                part.sort_unstable();
                part.to_vec()
            };
            let parts = Vec::from_iter(parts.map(in_order));
            let are_sweeps = parts.iter().all(|part| part.len() >= LEAST_ROWS);
            if are_sweeps && !group.iter().any(|row| size(row).is_nan()) {
                parts
            } else {
                vec![group]
            }
        };
        groups.into_iter().flat_map(parts_of).collect()
    }

    /// The mean of the values that were measured, if it is above zero.
    pub fn mean(values: &[f64]) -> Option<f64> {
        let measured = || values.iter().filter(|value| !value.is_nan());
        Some(measured().sum::<f64>() / measured().count() as f64).filter(|mean| *mean > 0.0)
    }

    /// For a sweep whose mean temperature or load is used, but is not steady.
    pub fn notes(name: &str, temperature: &[f64], load: &[f64]) -> impl Iterator<Item = Note> {
        let all = [
            ("temperature", &TEMPERATURE, Self::Temperature.spread(temperature)),
            ("load", &FORCE, Self::Relative.spread(load)),
        ];
        all.into_iter().filter_map(move |(what, measure, ends)| {
            let [low, high] = ends?;
            let text =
                format!("In {name}, the {what} runs from <low> to <high>. Its mean is used.");
            let note = Note::new(Caution, "unsteady-sweep", text);
            Some(note.with("low", measure, low).with("high", measure, high))
        })
    }
}

/// The rows, from 0, of each temperature and load.
pub(in crate::formats) fn by_conditions(
    rows: usize,
    temperature: Option<&[f64]>,
    load: Option<&[f64]>,
) -> Vec<Vec<usize>> {
    Setting::Relative
        .split(Setting::Temperature.split(vec![(0..rows).collect()], temperature), load)
}
