//! Which of the lines under a table's headings are measurements.

use super::layout::{cells, is_value};
use super::tally::{Row, Tally};
use crate::base::Note;
use crate::base::Severity::{Caution, Info};
use crate::base::units::significant;
use crate::formats::table::{Line, Table, is_extreme, is_statistic, name_lines};
use std::collections::HashSet;

/// The lines that were left out, by the reason.
#[derive(Default)]
pub(super) struct LeftOut {
    pub not_positive: Vec<usize>,
    comments: Vec<usize>,
    totals: Vec<usize>,
    stand_ins: Vec<usize>,
}

/// How many times the next film a mark must be: any value, a repeated one, and one of nines.
const LEAP: f64 = 6.0;
const REPEATED_LEAP: f64 = 2.2;
const NINES_LEAP: f64 = 1.5;
/// No film rises by `LEAP` while the speed rises by at most this.
const NEAR_SPEED: f64 = 3.5;
const MAX_MARKS: usize = 3;
const FOOT_ROWS: usize = 3;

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
        let has_label = |cells: &[String], is_one: fn(&str) -> bool| {
            cells.iter().take(labels).any(|cell| is_one(cell))
        };
        // One `#2` among plain numbers was commented out.
        let numbered = lines.iter().filter(|line| line.is_numbered()).count();
        let are_numbered = !used.contains(&0) && 2 * numbered >= lines.len();
        let mut seen = HashSet::new();
        // Where the first row says "mean", every row may.
        let mut are_labels_names = None;
        for line in lines {
            let cells = cells(table, line);
            let is_comment = line.comment().is_some() && !(are_numbered && line.is_numbered());
            // The least of a column stands above too. Otherwise "min" is the name of a case.
            let is_new = seen.insert(cells.get(labels - 1).cloned());
            let is_labelled =
                has_label(&cells, is_statistic) && !(is_new && has_label(&cells, is_extreme));
            if is_comment {
                let has_value = |at: &usize| {
                    cells
                        .get(*at)
                        .is_some_and(|cell| is_value(cell.trim_start_matches(['#', '%', '/', ' '])))
                };
                self.comments.extend(used.iter().all(has_value).then_some(line.number));
            } else if !*are_labels_names.get_or_insert(is_labelled) && is_labelled {
                self.totals.push(line.number);
            } else {
                kept.push(*line);
            }
        }
        kept
    }

    /// Drops each row that is the sum or, at the foot, the mean of those above: of all, or of a group.
    pub fn drop_summaries(&mut self, rows: &mut Vec<Row>) {
        let (mut all, mut group, mut last_group) = <(Tally, Tally, Tally)>::default();
        // In a long table, some measurement is near the mean by chance.
        let foot = rows.iter().rev().take(FOOT_ROWS).map(|row| row.line).min().unwrap_or(0);
        rows.retain(|row| {
            let is_summary = [&all, &group, &last_group]
                .iter()
                .any(|tally| tally.is_told_by(row, row.line >= foot));
            if is_summary {
                self.totals.push(row.line);
                if group.count > 0.0 {
                    last_group = std::mem::take(&mut group);
                }
            } else {
                all.add(row);
                group.add(row);
            }
            !is_summary
        });
        self.totals.sort_unstable();
    }

    /// Makes gaps of films that no speed explains, and drops the rows of a speed such as −999.
    pub fn drop_stand_ins(&mut self, rows: &mut Vec<Row>) {
        let is_mark = |row: &Row| row.speed < 0.0 && is_nines(row.speed);
        if rows.iter().all(|row| row.speed > 0.0 || is_mark(row)) {
            self.stand_ins.extend(rows.iter().filter(|row| is_mark(row)).map(|row| row.line));
            rows.retain(|row| !is_mark(row));
        }
        rows.iter_mut().for_each(|row| row.speed = row.speed.abs());
        for which in [0, 1].repeat(MAX_MARKS) {
            self.drop_thickest(rows, which);
        }
        rows.retain(|row| row.films != [None; 2]);
        self.stand_ins.sort_unstable();
        self.stand_ins.dedup();
    }

    fn drop_thickest(&mut self, rows: &mut [Row], which: usize) {
        let films = || rows.iter().filter_map(|row| Some((row.speed, row.films[which]?)));
        let thickest = films().map(|one| one.1).fold(0.0, f64::max);
        let others = || films().filter(|one| one.1 != thickest);
        if others().count() < 2 {
            return;
        }
        let (fastest, next) =
            others().fold((0.0, 0.0), |most, one| (one.0.max(most.0), one.1.max(most.1)));
        let is_repeated = films().count() - others().count() > 1;
        let leap = if is_nines(thickest) {
            NINES_LEAP
        } else if is_repeated {
            REPEATED_LEAP
        } else {
            LEAP
        };
        for row in rows.iter_mut().filter(|row| row.films[which] == Some(thickest)) {
            let rise = (row.speed / fastest).max(1.0);
            if rise <= NEAR_SPEED && thickest > next * LEAP.min(leap * rise) {
                row.films[which] = None;
                self.stand_ins.push(row.line);
            }
        }
    }

    pub fn notes(&self) -> impl Iterator<Item = Note> {
        let reasons = [
            (
                Info,
                "rows-without-value",
                "for want of a speed or a film above zero: values on",
                &self.not_positive,
            ),
            (Info, "commented-rows", "as commented out:", &self.comments),
            (Info, "total-rows", "as a total or another figure about the rows:", &self.totals),
            (
                Caution,
                "far-values",
                "as a mark for no data: a value far from all others, on",
                &self.stand_ins,
            ),
        ];
        reasons.into_iter().filter_map(|(severity, code, reason, lines)| {
            let text = format!("Left out, {reason} {}.", name_lines(lines)?);
            Some(Note::new(severity, code, text).count("rows", lines.len()))
        })
    }
}

/// Whether its digits are three or more nines, as they stay in any metric unit.
fn is_nines(value: f64) -> bool {
    let text = significant(value.abs(), 9);
    let digits = text.split('e').next().unwrap_or_default().replace('.', "");
    let digits = digits.trim_matches('0');
    digits.len() >= 3 && digits.bytes().all(|digit| digit == b'9')
}
