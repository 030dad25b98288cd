//! An oil as a plant's list names it, such as "VG 68", "CLP 220" or "PAO 100 grease".

use crate::base::error::quoted;
use crate::base::{Error, Result};
use crate::physics::lubricant::Lubricant;
use crate::physics::lubricant::oil::{DataSheet, Family, GRADES, Viscosities};

#[derive(Debug, Clone, Copy)]
pub(super) struct OilCell {
    grade: usize,
    family: Family,
    pub is_grease: bool,
}

/// Beside only these, a number is a grade. In a trade name it may be anything.
const PLAIN_WORDS: [&str; 16] = [
    "iso",
    "vg",
    "isovg",
    "oil",
    "base",
    "mineral",
    "synthetic",
    "pao",
    "pag",
    "pg",
    "grease",
    "hl",
    "hlp",
    "hvlp",
    "cl",
    "clp",
];
/// No oil for bearings is thinner, and a grease's consistency is numbered 0 to 6.
const THINNEST_BARE_GRADE: usize = 7;

impl OilCell {
    /// The error is a sentence.
    pub fn read(cell: &str) -> std::result::Result<Self, String> {
        let words = words(cell);
        let has = |any: &[&str]| words.iter().any(|word| any.contains(&word.as_str()));
        let number = |word: &String| word.parse::<usize>().ok();
        let is_plain = words.iter().all(|w| number(w).is_some() || PLAIN_WORDS.contains(&&**w));
        let marked = words.windows(2).filter(|pair| matches!(&*pair[0], "vg" | "isovg"));
        let mut grades: Vec<usize> = marked.filter_map(|pair| number(&pair[1])).collect();
        if grades.is_empty() && is_plain {
            grades =
                words.iter().filter_map(number).filter(|n| *n >= THINNEST_BARE_GRADE).collect();
        }
        let fault = |words: &str| Err(format!("{} {words}", quoted(cell)));
        let grade = match grades[..] {
            [grade] if GRADES.contains(&grade) => grade,
            [other] => {
                let nearest = GRADES.into_iter().min_by_key(|grade| grade.abs_diff(other));
                return fault(&format!(
                    "is no ISO grade. The nearest is {}.",
                    nearest.unwrap_or(0)
                ));
            }
            [] => return fault("does not say its grade. Add that, or its base oil's, as “VG 68”."),
            _ => return fault("names more than one grade."),
        };
        let family = match (has(&["pao"]), has(&["pag", "pg"])) {
            (false, false) if has(&["synthetic", "ester", "silicone", "pfpe"]) => {
                return fault("is of a kind whose α is unknown. Mineral, PAO and PAG are known.");
            }
            (false, false) => Family::Mineral,
            (true, false) => Family::Pao,
            (false, true) => Family::Pag,
            (true, true) => return fault("names two kinds of base oil."),
        };
        Ok(Self { grade, family, is_grease: has(&["grease", "nlgi"]) })
    }

    pub fn at(self, temperature: f64, index: Option<f64>) -> Result<Lubricant> {
        let sheet = DataSheet::of_grade(self.grade, temperature);
        let sheet = sheet.filter(|_| index.is_none_or(|index| (0.0..=500.0).contains(&index)));
        let reason = "It must be from 0 to 500.";
        let mut sheet = sheet.ok_or_else(|| Error::out_of_range("viscosityIndex", reason))?;
        if let Viscosities::Indexed { index: own, .. } = &mut sheet.viscosities {
            *own = index;
        }
        sheet.family = self.family;
        Lubricant::new(0.0, 0.0).with_data_sheet(sheet)
    }
}

/// In lower case, and split between letters and digits too.
fn words(cell: &str) -> Vec<String> {
    let letters: Vec<char> = cell.to_lowercase().chars().collect();
    let runs = letters.chunk_by(|a, b| {
        (a.is_alphabetic() && b.is_alphabetic()) || (a.is_numeric() && b.is_numeric())
    });
    runs.filter(|run| run[0].is_alphanumeric()).map(String::from_iter).collect()
}
