//! The settings and inline heights of `main.xml`, read as a stream.

use crate::base::Result;
use crate::base::error::quoted;
use crate::formats::fault::fault;
use crate::formats::surface::file::point_count;
use crate::formats::table::{Cell, Decimal};
use crate::formats::xml::{Reader, Step};

const PARENTS: [&str; 7] = ["Record1", "Record3", "CX", "CY", "CZ", "MatrixDimension", "DataLink"];
const MAX_SETTINGS: usize = 200;

#[derive(Default)]
pub(super) struct Document {
    /// By parent and element, as in `CX/Increment`.
    settings: Vec<(String, String)>,
    /// The last coordinate of each `Datum`.
    pub inline: Vec<f64>,
    /// The first and second of those before it, up to the last `Datum` that has them.
    pub leading: [Vec<f64>; 2],
}

impl Document {
    pub fn read(xml: &str) -> Result<Self> {
        let (mut document, mut reader) = (Self::default(), Reader::new(xml));
        let broken = |reader: &Reader, reason: &str| {
            fault(format!("Line {} of main.xml: {reason}", reader.line()))
        };
        while let Some(step) =
            reader.step().map_err(|_| broken(&reader, "the XML is cut short or damaged."))?
        {
            let Step::Close(tag) = step else { continue };
            let (name, parent, text) = (tag.name(), reader.inside(), reader.content().trim());
            if name == "Datum" {
                point_count(document.inline.len() + 1, 1)?;
                (document.push_datum(text))
                    .ok_or_else(|| broken(&reader, &format!("{} is no height.", quoted(text))))?;
            } else if PARENTS.contains(&parent)
                && !text.is_empty()
                && document.settings.len() < MAX_SETTINGS
            {
                document.settings.push((format!("{parent}/{name}"), text.to_owned()));
            }
        }
        Ok(document)
    }

    fn push_datum(&mut self, text: &str) -> Option<()> {
        let mut parts = text.split(';');
        let height = coordinate(parts.next_back()?)?;
        for (list, part) in self.leading.iter_mut().zip(parts) {
            list.resize(self.inline.len(), f64::NAN);
            list.push(coordinate(part)?);
        }
        self.inline.push(height);
        Some(())
    }

    pub fn text(&self, key: &str) -> Option<&str> {
        self.settings.iter().find(|(name, _)| name == key).map(|(_, text)| text.as_str())
    }

    pub fn number(&self, key: &str, default: Option<f64>) -> Result<f64> {
        match self.text(key).map(|text| Decimal::Either.read(text)) {
            Some(Cell::Number(number)) => Ok(number),
            Some(_) => Err(fault(format!("In main.xml, {key} is not a number."))),
            None => default.ok_or_else(|| fault(format!("main.xml has no {key}."))),
        }
    }

    pub fn count(&self, key: &str, default: Option<f64>) -> Result<usize> {
        match self.number(key, default)? {
            number if number >= 1.0 && number.fract() == 0.0 => Ok(number as usize),
            number => Err(fault(format!("In main.xml, {key} cannot be {number}."))),
        }
    }
}

fn coordinate(text: &str) -> Option<f64> {
    match Decimal::Either.read(text.trim()) {
        Cell::Number(number) => Some(number),
        Cell::Empty | Cell::Gap => Some(f64::NAN),
        Cell::Ambiguous | Cell::Text => None,
    }
}
