//! Which of the lines under a table's headings are measurements.

use super::layout::{cells, is_value};
use crate::table::{Line, Table, is_statistic, name_lines};

/// A line's mean speed and its central and minimum film, in SI.
pub(super) struct Row {
    pub line: usize,
    pub speed: f64,
    pub films: [Option<f64>; 2],
}

/// The lines that were left out, by the reason.
#[derive(Default)]
pub(super) struct LeftOut {
    pub not_positive: Vec<usize>,
    comments: Vec<usize>,
    totals: Vec<usize>,
    stand_ins: Vec<usize>,
}

/// No film rises so many times from one speed to one at most `NEAR_SPEED` times as high.
const LEAP: f64 = 6.0;
const NEAR_SPEED: f64 = 3.5;
/// How closely a row without a label must equal the sum of the others.
const SUM_ROUNDING: f64 = 1e-4;

impl LeftOut {
    /// The lines that are neither comments nor labelled as totals. `used` are the columns to read.
    pub fn sift<'a>(
        &mut self,
        table: &Table<'a>,
        lines: &[Line<'a>],
        used: &[usize],
    ) -> Vec<Line<'a>> {
        let mut kept: Vec<Line> = Vec::new();
        // A label stands before its numbers. After them, "max" is a remark.
        let labels = 1 + used.iter().min().unwrap_or(&0);
        let is_labelled =
            |cells: &[String]| cells.iter().take(labels).any(|cell| is_statistic(cell));
        // Where the first row says "mean", every row may.
        let mut are_labels_names = None;
        for line in lines {
            let cells = cells(table, line);
            let is_comment = line.comment().is_some() && (used.contains(&0) || !line.is_numbered());
            if is_comment {
                let has_value = |at: &usize| {
                    cells
                        .get(*at)
                        .is_some_and(|cell| is_value(cell.trim_start_matches(['#', '%', '/', ' '])))
                };
                self.comments.extend(used.iter().all(has_value).then_some(line.number));
            } else if !*are_labels_names.get_or_insert_with(|| is_labelled(&cells))
                && is_labelled(&cells)
            {
                self.totals.push(line.number);
            } else {
                kept.push(*line);
            }
        }
        kept
    }

    /// Drops a last row that is the sum of three or more others.
    pub fn drop_sum(&mut self, rows: &mut Vec<Row>) {
        let Some((last, others @ [_, _, _, ..])) = rows.split_last() else { return };
        let is_sum = |of: &dyn Fn(&Row) -> f64| {
            (others.iter().map(of).sum::<f64>() - of(last)).abs() <= SUM_ROUNDING * of(last)
        };
        if is_sum(&|row| row.speed)
            && [0, 1].iter().all(|&i| is_sum(&|row| row.films[i].unwrap_or(0.0)))
        {
            self.totals.push(last.line);
            rows.pop();
        }
    }

    /// Makes gaps of the thickest film, however often it stands, if no speed explains it.
    pub fn drop_stand_ins(&mut self, rows: &mut Vec<Row>) {
        for which in 0..2 {
            let thickest = rows.iter().filter_map(|row| row.films[which]).reduce(f64::max);
            let others = || {
                rows.iter().filter(|row| row.films[which].is_some() && row.films[which] != thickest)
            };
            let next = others().filter_map(|row| row.films[which]).fold(0.0, f64::max);
            let fastest = others().map(|row| row.speed).fold(0.0, f64::max);
            if others().count() >= 2 && thickest > Some(LEAP * next) {
                let is_odd = |row: &&mut Row| {
                    row.films[which] == thickest && row.speed <= NEAR_SPEED * fastest
                };
                for row in rows.iter_mut().filter(is_odd) {
                    row.films[which] = None;
                    self.stand_ins.push(row.line);
                }
            }
        }
        rows.retain(|row| row.films != [None; 2]);
        self.stand_ins.sort_unstable();
        self.stand_ins.dedup();
    }

    pub fn notes(&self) -> impl Iterator<Item = String> {
        let reasons = [
            ("for want of a speed or a film above zero: values on", &self.not_positive),
            ("as commented out:", &self.comments),
            ("as a total or another figure about the rows:", &self.totals),
            ("as a mark for no data: a film far above all others, on", &self.stand_ins),
        ];
        reasons.into_iter().filter_map(|(reason, lines)| {
            Some(format!("Left out, {reason} {}.", name_lines(lines)?))
        })
    }
}
