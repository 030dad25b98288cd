//! Which column holds what.

use super::{PlainFilm, TableOptions};
use crate::base::units::measure::SPEED;
use crate::base::{Error, ErrorCode, Result};
use crate::formats::table::{Heading, unit_factor};

const SPEEDS: &[&str] = &["speed", "velocity", "entrainment", "u", "ue", "v"];
/// Among several speeds, these mark the one that draws the oil in.
const MEAN: &[&str] = &["mean", "entrainment", "entraining", "rolling", "average", "ue"];
const NOT_MEAN: &[&str] = &["sliding", "slide", "slip"];
const CENTRAL: &[&str] = &["central", "centre", "center", "cen", "hc", "hcen", "hcent", "h0"];
const MINIMUM: &[&str] = &["minimum", "minimal", "min", "hmin", "hm"];
const FILMS: &[&str] = &["film", "thickness", "h"];
/// Columns that stand beside a measurement, and share its name.
const BESIDE: &[&str] = &[
    "sd",
    "std",
    "stdev",
    "dev",
    "deviation",
    "error",
    "err",
    "uncertainty",
    "ratio",
    "time",
    "temperature",
    "temp",
    "pressure",
];

/// Places from 0.
pub(super) struct Columns {
    pub speed: usize,
    /// Whether the speed is u₁ + u₂.
    pub is_sum: bool,
    /// Central and minimum; at least one is there.
    pub films: [Option<usize>; 2],
    /// What a plain film was taken for.
    pub assumed: Option<PlainFilm>,
}

fn says(heading: &Heading, words: &[&str]) -> bool {
    let is_symbol = words.contains(&heading.name.replace(' ', "").as_str());
    is_symbol || heading.name.split(' ').any(|word| words.contains(&word))
}

fn is_speed(heading: &Heading) -> bool {
    let has_unit = heading.unit.as_ref().is_some_and(|unit| unit_factor(&SPEED, unit).is_some());
    (has_unit || says(heading, SPEEDS)) && !says(heading, NOT_MEAN) && !says(heading, BESIDE)
}

fn is_film(heading: &Heading, words: &[&str]) -> bool {
    let is_ratio = says(heading, CENTRAL) && says(heading, MINIMUM);
    says(heading, words) && !is_ratio && !says(heading, BESIDE) && !is_speed(heading)
}

pub(super) fn names_speed_and_film(headings: &[Heading]) -> bool {
    let is_any_film =
        |heading| [CENTRAL, MINIMUM, FILMS].iter().any(|words| is_film(heading, words));
    headings.iter().any(is_speed) && headings.iter().any(is_any_film)
}

impl Columns {
    pub fn new(headings: &[Heading], options: &TableOptions) -> Result<Self> {
        let given = [
            ("speedColumn", options.speed_column),
            ("centralColumn", options.central_column),
            ("minimumColumn", options.minimum_column),
        ];
        check(&given, headings.len())?;
        let free = |fits: &dyn Fn(&Heading) -> bool| -> Vec<usize> {
            let is_taken = |at: usize| given.iter().any(|(_, column)| *column == Some(at + 1));
            (0..headings.len()).filter(|&at| fits(&headings[at]) && !is_taken(at)).collect()
        };
        let means = free(&|heading| is_speed(heading) && says(heading, MEAN));
        let speeds = if means.is_empty() { free(&is_speed) } else { means };
        let speed = choose(given[0], "mean speed", &speeds)?.ok_or_else(|| {
            Error::new(ErrorCode::Missing, "speedColumn", "Say which column holds the mean speed.")
        })?;
        let mut films = [
            choose(given[1], "central film", &free(&|heading| is_film(heading, CENTRAL)))?,
            choose(given[2], "minimum film", &free(&|heading| is_film(heading, MINIMUM)))?,
        ];
        let assumed = options
            .plain_film
            .filter(|_| films == [None; 2] && given[1].1.or(given[2].1).is_none());
        if let (Some(film), &[column]) = (assumed, &free(&|heading| is_film(heading, FILMS))[..]) {
            films[usize::from(film == PlainFilm::Minimum)] = Some(column);
        }
        if films == [None; 2] {
            let reason = "Say which column holds the central film, or which the minimum.";
            return Err(Error::new(ErrorCode::Missing, "centralColumn", reason));
        }
        Ok(Self { speed, is_sum: says(&headings[speed], &["sum"]), films, assumed })
    }
}

type Given = (&'static str, Option<usize>);

fn check(given: &[Given], width: usize) -> Result<()> {
    for (index, &(field, column)) in given.iter().enumerate() {
        let Some(number @ 1..) = column else { continue };
        if number > width {
            return Err(Error::out_of_range(field, format!("The table has {width} columns.")));
        }
        if given[..index].iter().any(|earlier| earlier.1 == column) {
            return Err(Error::conflict(field, format!("Column {number} cannot hold two things.")));
        }
    }
    Ok(())
}

fn choose((field, given): Given, what: &str, candidates: &[usize]) -> Result<Option<usize>> {
    match (given, candidates) {
        (Some(number), _) => Ok(number.checked_sub(1)),
        (None, [first, second, ..]) => {
            let (first, second) = (first + 1, second + 1);
            let reason =
                format!("Columns {first} and {second} could each be the {what}. Say which is.");
            Err(Error::new(ErrorCode::Ambiguous, field, reason))
        }
        (None, one) => Ok(one.first().copied()),
    }
}
