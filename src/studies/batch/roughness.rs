//! A row's roughness, from its Rq or from the finish of each surface.

use super::cells::Values;
use super::sheet::Sheet;
use super::vocabulary::{Parameter, Quantity};
use crate::base::Note;
use crate::base::Severity::Info;
use crate::physics::contact::Finish;

impl Sheet<'_> {
    fn has_finish(&self, kinds: &[Parameter]) -> bool {
        let is_one =
            |quantity| matches!(quantity, Quantity::Finish(kind, _) if kinds.contains(&kind));
        self.columns.iter().any(|column| is_one(column.quantity))
    }

    pub fn has_roughness(&self) -> bool {
        self.has(Quantity::Roughness) || self.has_finish(&Parameter::ALL)
    }

    /// The composite Rq holds before the surfaces' own. The error is a sentence that names the column.
    pub fn roughness(&self, values: &Values) -> Result<Option<f64>, String> {
        let finish = |surface| {
            let columns = [Some(surface), None]
                .into_iter()
                .flat_map(|which| Parameter::ALL.map(|kind| (kind, which)));
            let mut given = columns.filter_map(|(kind, which)| {
                let column = Quantity::Finish(kind, which);
                Some((column, kind.of(values.get(column)?)))
            });
            given.next()
        };
        let both = match (values.get(Quantity::Roughness), [1, 2].map(finish)) {
            (None, [Some(first), Some(second)]) => [first, second],
            (None, [Some((column, _)), None] | [None, Some((column, _))]) => {
                return Err(self.blame(
                    column,
                    "The other surface's roughness is missing. Write 0 if it is smooth.",
                ));
            }
            (composite, _) => return Ok(composite),
        };
        match both.iter().find(|(_, finish)| finish.rq() < 0.0) {
            Some((column, _)) => Err(self.blame(*column, "It cannot be negative.")),
            None => Ok(Some(Finish::composite(both.map(|(_, finish)| finish)))),
        }
    }

    pub fn note_on_finish(&self) -> Option<Note> {
        let text = "Rq is taken as 1.25\u{a0}Ra, and Ra as Rz/6. An Ra or Rz without a 1 or 2 in its heading \
            holds for each of the two surfaces.";
        self.has_finish(&[Parameter::Ra, Parameter::Rz])
            .then(|| Note::new(Info, "finish-converted", text))
    }
}
