//! A bearing's designation, as people type it.

use super::sizes::SIZES;
use super::{BearingType, StandardSize};
use crate::base::error::quoted;
use crate::base::input::edit_distance;
use crate::base::{Error, ErrorCode, Result, custom_input};
use std::fmt;
use std::str::FromStr;

/// A standard size, with what its prefix and suffixes say about the inside.
///
/// ```
/// use oilfilm::machine::Designation;
/// let designation: Designation = "SKF nj 210 ecp/c3".parse()?;
/// assert_eq!((designation.to_string().as_str(), designation.size.bore), ("NJ210", 0.05));
/// # Ok::<(), oilfilm::Error>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Designation {
    /// Its row in the table of sizes.
    pub size: &'static StandardSize,
    /// Which rings of a cylindrical bearing have ribs: N, NU, NJ or NUP. Empty for other types.
    pub ribs: &'static str,
    /// That of an angular-contact bearing's suffix, rad.
    pub contact_angle: Option<f64>,
    /// The digit of a suffix C2 to C5.
    pub clearance_class: Option<u32>,
}

custom_input!(Designation, "string | number", |input| {
    let text = input
        .text()
        .map(str::to_owned)
        .or_else(|not_text| input.count().map(|number| number.to_string()).map_err(|_| not_text))?;
    text.parse().map_err(|error: Error| input.error(error.code, error.reason))
});

const MAX_CHARS: usize = 100;
const RIBS: [&str; 4] = ["NUP", "NU", "NJ", "N"];
/// Makers, and prefixes for a material or a quality, which leave the sizes alone.
const IDLE_WORDS: [&str; 21] = [
    "SKF", "FAG", "INA", "NSK", "NTN", "SNR", "NKE", "ZKL", "ZWZ", "URB", "RHP", "IBC", "FYH",
    "KOYO", "NACHI", "TIMKEN", "SS", "HR", "4T", "E2", "W",
];
/// No prefix that changes the type is so long.
const NAME_LETTERS: usize = 4;
const ANGLES: [(&str, f64); 5] =
    [("AC", 25.0), ("A5", 25.0), ("A", 30.0), ("B", 40.0), ("C", 15.0)];

/// Typed text, in capitals, split around its number.
struct Parts {
    /// One of [`RIBS`], none for a prefix that is unknown, or else empty.
    ribs: Option<&'static str>,
    digits: String,
    suffix: String,
}

impl Parts {
    fn new(text: &str) -> Self {
        let text: String = text.chars().take(MAX_CHARS).collect::<String>().to_uppercase();
        let runs = || text.split(|c: char| !c.is_ascii_digit()).filter(|run| !run.is_empty());
        // A shorter number is part of a prefix, or one that is still being typed.
        let digits = runs().find(|run| run.len() >= 3).or_else(|| runs().next_back());
        let (prefix, suffix) = digits.and_then(|run| text.split_once(run)).unwrap_or((&text, ""));
        Self { ribs: ribs_in(prefix), digits: digits.unwrap_or("").into(), suffix: suffix.into() }
    }

    /// How the table would spell it.
    fn key(&self) -> String {
        let digits = self.digits.as_str();
        match self.ribs {
            Some("") | None
                if digits.len() <= 4 && matches!(digits.get(..2), Some("68" | "69")) =>
            {
                format!("61{}", &digits[1..])
            }
            Some("") | None => digits.to_owned(),
            Some(_) => format!("NU{digits}"),
        }
    }

    fn size(&self) -> Option<&'static StandardSize> {
        self.ribs.and_then(|_| StandardSize::named(&self.key()))
    }

    /// The same, if the last digit is the 2 of 2RS or 2Z, typed without a gap.
    fn without_seals(&self) -> Option<Self> {
        let has_seals = ["RS", "RZ", "Z"].iter().any(|seal| self.suffix.starts_with(seal));
        let digits = self.digits.strip_suffix('2').filter(|_| has_seals)?.to_owned();
        Some(Self { ribs: self.ribs, digits, suffix: self.suffix.clone() })
    }

    fn contact_angle(&self) -> Option<f64> {
        let letters = self.suffix.trim_start_matches(|c: char| !c.is_alphanumeric());
        let is_clearance = ["C2", "C3", "C4", "C5", "CN"].iter().any(|c| letters.starts_with(c));
        let found = ANGLES.iter().find(|(code, _)| letters.starts_with(code) && !is_clearance);
        found.map(|(_, degrees)| degrees.to_radians())
    }

    fn clearance_class(&self) -> Option<u32> {
        // HC5 stands for ceramic balls.
        self.suffix.replace("HC5", " ").split('C').skip(1).find_map(|after| {
            let mut digits = after.chars().map_while(|c| c.to_digit(10));
            digits.next().filter(|class| (2..=5).contains(class) && digits.next().is_none())
        })
    }
}

fn ribs_in(prefix: &str) -> Option<&'static str> {
    let is_name = |word: &str| {
        let is_glued = IDLE_WORDS.iter().any(|idle| word.starts_with(idle));
        word.chars().count() >= NAME_LETTERS && !is_glued
    };
    let words = prefix.split(|c: char| !c.is_alphanumeric()).filter(|word| !is_name(word));
    let joined: String = words.collect();
    let mut rest = joined.as_str();
    while let Some(shorter) = IDLE_WORDS.iter().find_map(|idle| rest.strip_prefix(idle)) {
        rest = shorter;
    }
    ["", "S"].contains(&rest).then_some("").or_else(|| RIBS.into_iter().find(|ribs| *ribs == rest))
}

impl FromStr for Designation {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let refuse = |code, reason: String| Err(Error::new(code, "designation", reason));
        if text.trim().is_empty() {
            return refuse(ErrorCode::Missing, "Give one, such as 6310 or NU 210.".to_owned());
        } else if text.chars().count() > MAX_CHARS {
            return refuse(ErrorCode::TooLarge, format!("It may have {MAX_CHARS} characters."));
        }
        let typed = Parts::new(text);
        let unsealed = typed.without_seals().filter(|_| typed.size().is_none());
        // These are also wide series of their own, which the table lacks.
        if unsealed.is_some() && matches!(typed.digits.get(..3), Some("622" | "623" | "630")) {
            let (whole, short) = (&typed.digits, &typed.digits[..typed.digits.len() - 1]);
            let reason =
                format!("This may be a {whole} or a {short}. Put a hyphen after the size.");
            return refuse(ErrorCode::Ambiguous, reason);
        }
        let readings = [Some(typed), unsealed, Some(Parts::new(&text.replace(' ', "")))];
        let mut readings = readings.into_iter().flatten();
        let Some((size, parts)) = readings.find_map(|parts| Some((parts.size()?, parts))) else {
            let nearest: Vec<_> =
                nearest(&Parts::new(text)).take(3).map(|s| s.to_string()).collect();
            let reason = format!(
                "{} is not among the standard sizes here. The nearest are {}. For any other, give \
                 its type, bore, outside diameter and width.",
                quoted(text.trim()),
                nearest.join(", ")
            );
            return refuse(ErrorCode::OutOfRange, reason);
        };
        let after = Parts::new(&parts.suffix);
        if let Some(other) = (Parts { ribs: after.ribs.or(Some("")), ..after }).size() {
            let (one, other) = (size.designation, other.designation);
            return refuse(ErrorCode::Ambiguous, format!("It names both {one} and {other}."));
        }
        Ok(Self {
            contact_angle: parts
                .contact_angle()
                .filter(|_| size.kind == BearingType::AngularContact),
            clearance_class: parts.clearance_class(),
            ..Self::plain(size, &parts)
        })
    }
}

impl Designation {
    /// With no suffix, and the ribs that were typed if it is cylindrical.
    fn plain(size: &'static StandardSize, typed: &Parts) -> Self {
        let ribs = match size.kind {
            BearingType::Cylindrical => typed.ribs.filter(|ribs| !ribs.is_empty()).unwrap_or("NU"),
            _ => "",
        };
        Self { size, ribs, contact_angle: None, clearance_class: None }
    }

    /// Whether both rings have a rib, between which the rollers' ends carry an axial load.
    pub(super) fn locates(&self) -> bool {
        matches!(self.ribs, "NJ" | "NUP")
    }
}

impl fmt::Display for Designation {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{}{}", self.ribs, self.size.designation.trim_start_matches("NU"))
    }
}

/// All sizes: first those that begin as typed, then by how many characters differ, then by number.
fn nearest(typed: &Parts) -> impl Iterator<Item = Designation> {
    let key = typed.key();
    let number = |text: &str| text.trim_start_matches("NU").parse().unwrap_or(0_u64);
    let mut sizes: Vec<_> = SIZES.iter().collect();
    sizes.sort_by_cached_key(|size| {
        let name = size.designation;
        let edits = if name.starts_with(&key) { 0 } else { edit_distance(&key, name) };
        (edits, number(name).abs_diff(number(&key)))
    });
    sizes.into_iter().map(|size| Designation::plain(size, typed))
}

/// The standard sizes that text may be the start of, or a slip for; the likeliest first.
pub fn bearing_sizes(text: &str, count: usize) -> Vec<Designation> {
    let typed = Parts::new(text);
    let read = text.parse::<Designation>().ok();
    let others = nearest(&typed).filter(|other| read.is_none_or(|read| read.size != other.size));
    read.into_iter().chain(others).take(count).collect()
}
