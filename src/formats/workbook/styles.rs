//! The number formats that change what a cell says: 0.05 may stand for 5 %, and 45413 for a date.

use super::parts::walk;
use crate::base::Result;
use crate::formats::archive::Member;
use crate::formats::table::is_unit;
use crate::formats::xml::{Reader, Step};
use std::collections::HashMap;

#[derive(Debug, Clone, PartialEq)]
pub(super) enum Shown {
    Plain,
    Percent,
    Date,
    /// With a unit after it, as by the format `0.0 "kN"`.
    Unit(String),
}

pub(super) struct Styles {
    /// By a cell's style.
    shown: Vec<Shown>,
    starts_in_1904: bool,
}

impl Styles {
    pub fn read(part: Option<&Member>, starts_in_1904: bool) -> Result<Self> {
        let (mut own, mut shown, mut is_of_cells) = (HashMap::new(), Vec::new(), false);
        let visit = |step: Step, _: &Reader| {
            match step {
                Step::Open(tag) if tag.name() == "cellXfs" => is_of_cells = true,
                Step::Close(tag) if tag.name() == "cellXfs" => is_of_cells = false,
                Step::Open(tag) => {
                    let id = tag.attribute("numFmtId").and_then(|id| id.parse().ok()).unwrap_or(0);
                    if let Some(code) = tag.attribute("formatCode") {
                        own.entry(id).or_insert_with(|| of_code(&code));
                    } else if tag.name() == "xf" && is_of_cells {
                        shown.push(own.get(&id).cloned().unwrap_or_else(|| built_in(id)));
                    }
                }
                Step::Close(_) => {}
            }
            Ok(())
        };
        part.map(|part| walk(part, visit)).transpose()?;
        Ok(Self { shown, starts_in_1904 })
    }

    pub fn shown(&self, style: usize) -> &Shown {
        self.shown.get(style).unwrap_or(&Shown::Plain)
    }

    /// A count of days as `2024-05-01`, with `12:30:00` if it has a time of day.
    pub fn date(&self, days: f64) -> String {
        let seconds = (days.clamp(0.0, 3e6) * 86_400.0).round() as i64;
        let (day, second) = (seconds / 86_400, seconds % 86_400);
        let time = format!("{:02}:{:02}:{:02}", second / 3600, second / 60 % 60, second % 60);
        // From 1 March of the year 0, so that a leap day ends its year.
        let day_count = day + if self.starts_in_1904 { 695_361 } else { 693_899 };
        let days_before = |year: i64| 365 * year + year / 4 - year / 100 + year / 400;
        let guess = day_count * 400 / 146_097 + 1;
        let year = guess - i64::from(days_before(guess) > day_count);
        let in_year = day_count - days_before(year);
        let month = (5 * in_year + 2) / 153;
        let in_month = in_year - (153 * month + 2) / 5 + 1;
        let date = format!("{}-{:02}-{in_month:02}", year + month / 10, (month + 2) % 12 + 1);
        match (day, second) {
            (0, _) => time,
            (_, 0) => date,
            _ => format!("{date} {time}"),
        }
    }
}

/// By their numbers in ECMA-376, part 1, §18.8.30.
fn built_in(id: u32) -> Shown {
    match id {
        9 | 10 => Shown::Percent,
        14..=22 | 27..=36 | 45..=47 | 50..=58 => Shown::Date,
        _ => Shown::Plain,
    }
}

/// A code has symbols, literal text in quotes or after a backslash, and colours or locales in brackets.
fn of_code(code: &str) -> Shown {
    let (mut symbols, mut literal) = (String::new(), String::new());
    let mut characters = code.chars();
    while let Some(character) = characters.next() {
        match character {
            ';' => break,
            '"' => literal.extend(characters.by_ref().take_while(|c| *c != '"')),
            '\\' => literal.extend(characters.next()),
            '_' | '*' => drop(characters.next()),
            '[' => drop(characters.find(|c| *c == ']')),
            symbol => symbols.push(symbol.to_ascii_lowercase()),
        }
    }
    match literal.trim() {
        _ if symbols.contains('%') => Shown::Percent,
        _ if symbols.contains(['y', 'm', 'd', 'h', 's']) => Shown::Date,
        // A comma at the end shows thousands, so the unit is not the number's.
        unit if is_unit(unit) && !symbols.trim_end().ends_with(',') => Shown::Unit(unit.into()),
        _ => Shown::Plain,
    }
}
