//! Heights without positions are placed by their order alone, so a row too many or too few
//! would shift them. These checks hold the rows to what the file says of them.

use super::source::Source;
use crate::error::{ErrorCode, Result};
use crate::surface::read::file::{fault, point_count};
use crate::table::Line;

/// With fewer heights, the first could equal their number by chance.
const MIN_COUNT: usize = 8;

impl Source<'_> {
    /// Refuses a second header among the numbers, as in an export of several channels.
    pub fn check_one_set(&self) -> Result<()> {
        let run = self.block.run;
        if run.last - run.first < run.rows {
            return Ok(());
        }
        let key = |line: &Line| Some(line.comment()?.split_once([':', '='])?.0.to_owned());
        let mut lines = self.table.lines().take_while(|line| line.number < run.last);
        let Some(first) = lines.find_map(|line| key(&line)) else { return Ok(()) };
        match lines.find(|line| line.number > run.first && key(line).as_ref() == Some(&first)) {
            Some(line) => {
                let reason = "another data set begins. Give the first and last line of one.";
                Err(line.error(ErrorCode::Ambiguous, "lastLine", reason))
            }
            None => Ok(()),
        }
    }

    /// Drops a first number that counts the others.
    pub fn drop_count(&mut self, heights: &mut Vec<f64>) -> Result<()> {
        if self.options.first_line.is_some() || heights.len() <= MIN_COUNT {
            return Ok(());
        }
        let surplus = heights.len() as f64 - heights[0];
        if surplus == 1.0 {
            heights.remove(0);
            self.note(format!("Line {} is read as the number of points.", self.block.run.first));
        } else if [2.0, 3.0, 4.0].contains(&surplus) {
            let reason = "this looks like the number of points. Give the first line of the data.";
            return Err(self.row_error(0, "firstLine", reason));
        }
        Ok(())
    }

    /// Gives rows of `width` heights the shape that the header states, and returns that shape.
    pub fn shape(&mut self, heights: &mut Vec<f64>, width: usize) -> Result<[usize; 2]> {
        let (run, rows) = (self.block.run, heights.len() / width);
        let is_part = self.options.first_line.or(self.options.last_line).is_some();
        let shape = match self.settings.points {
            [Some(nx), Some(ny)] if nx.checked_mul(ny) == Some(heights.len()) => [nx, ny],
            [Some(nx), Some(ny)] if !is_part => {
                if nx != width || !self.restore_empty_rows(heights, nx, ny)? {
                    return Err(fault(format!(
                        "Line {}: the heights end at {width} × {rows}, but the header states \
                         {nx} × {ny}.",
                        run.last
                    )));
                }
                return Ok([nx, ny]);
            }
            _ => [width, rows],
        };
        if run.last - run.first >= run.rows {
            self.note("Lines without numbers among the heights are skipped, not read as gaps.");
        }
        Ok(shape)
    }

    /// Makes missing points of rows of empty cells, if that gives `ny` rows.
    fn restore_empty_rows(&self, heights: &mut Vec<f64>, nx: usize, ny: usize) -> Result<bool> {
        let start = self.above.map_or(0, |line| line.number);
        let rows: Vec<Line> = (self.table.lines().with_empty_rows())
            .filter(|line| line.number > start && line.comment().is_none())
            .take_while(|line| line.number <= self.block.run.last || line.is_empty())
            .filter(|line| !line.is_empty() || self.table.cells(line).count() >= nx)
            .take(point_count(nx, ny)? / nx + 1)
            .collect();
        let filled = rows.iter().filter(|line| !line.is_empty()).count();
        if rows.len() != ny || filled * nx != heights.len() {
            return Ok(false);
        }
        let mut restored = vec![f64::NAN; nx * ny];
        let places = restored.chunks_mut(nx).zip(&rows).filter(|(_, line)| !line.is_empty());
        for ((place, _), row) in places.zip(heights.chunks(nx)) {
            place.copy_from_slice(row);
        }
        *heights = restored;
        Ok(true)
    }
}
