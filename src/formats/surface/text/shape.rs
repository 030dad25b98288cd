//! Heights without positions are placed by their order alone, so a row too many or too few
//! would shift them. These checks hold the rows to what the file says of them.

use super::source::Source;
use crate::base::Severity::{Caution, Info};
use crate::base::{ErrorCode, Note, Result};
use crate::formats::fault::fault;
use crate::formats::surface::file::point_count;
use crate::formats::table::Line;

/// With fewer heights, the first could equal their number by chance.
const MIN_COUNT: usize = 8;
/// How many lines of bare numbers may stand above the heights.
const MAX_BARE_LINES: usize = 4;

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

    /// Drops the bare numbers above one column of heights: their count, and perhaps their length.
    pub fn drop_header(&mut self, heights: &mut Vec<f64>) -> Result<()> {
        if self.options.first_line.is_some() || heights.len() <= MIN_COUNT {
            return Ok(());
        }
        let surplus = |at: usize| (heights.len() - 1 - at) as f64 - heights[at];
        let is_count = |at: &usize| [0.0, 1.0, 2.0, 3.0].contains(&surplus(*at));
        // Further down, one of a few whole heights could equal the count by chance.
        let stands_out = |at: &usize| {
            *at == 0
                || heights[*at + 1..].iter().filter(|z| **z >= 0.5 * heights[*at]).count()
                    < MAX_BARE_LINES
        };
        let Some(at) = (0..MAX_BARE_LINES).filter(is_count).find(stands_out) else { return Ok(()) };
        if surplus(at) > 0.0 || at > 1 {
            let reason = "this looks like the number of points. Give the first line of the data.";
            return Err(self.row_error(at, "firstLine", reason));
        }
        if at == 1 && heights[0] > 0.0 {
            self.settings.bare_length = Some((self.block.run.first, heights[0]));
        }
        let line = self.row_line(at).map_or(0, |line| line.number);
        let text = format!(
            "The numbers up to line {line}, which counts the points, are read as a header."
        );
        self.note(Note::new(Info, "numbers-in-header", text).count("line", line));
        heights.drain(..=at);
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
            let text = "Lines without numbers among the heights are skipped, not read as gaps.";
            self.note(Note::new(Caution, "lines-skipped", text));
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
