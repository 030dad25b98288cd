//! Damage of the kinds that break parsers.

use crate::files::makers::{pack, pack_big};
use crate::files::zip;
use fastrand::Rng;

const WORDS: [&str; 24] = [
    "\n",
    "\r",
    ",",
    ";",
    "\t",
    " ",
    "\"",
    "#",
    "-",
    "%",
    "=",
    "<",
    "/>",
    "&#0;",
    "\0",
    "µ",
    "e308",
    "e-320",
    "NaN",
    "inf",
    "0",
    "65535",
    "1048576",
    "99999999999999999999",
];
const NUMBERS: [f64; 12] =
    [0.0, 1.0, 2.0, -1.0, 255.0, 4096.0, 65_535.0, 4.2e9, 1e38, 1e-320, f64::NAN, f64::INFINITY];

/// A file, or an archive's members. Those are damaged before they are packed, or else the checksums
/// would keep the damage from the parser.
pub enum Source {
    File(Vec<u8>),
    Archive(Vec<(String, Vec<u8>)>),
}

impl Source {
    pub fn packed(&self) -> Vec<u8> {
        match self {
            Self::File(bytes) => bytes.clone(),
            Self::Archive(members) => {
                zip(&Vec::from_iter(members.iter().map(|(path, data)| (&**path, &**data))), false)
            }
        }
    }

    pub fn damaged(&self, random: &mut Rng) -> Vec<u8> {
        match self {
            Self::Archive(members) if random.u8(..5) > 0 => {
                let mut members = members.clone();
                let chosen = random.usize(..members.len());
                damage(&mut members[chosen].1, random);
                Self::Archive(members).packed()
            }
            _ => {
                let mut bytes = self.packed();
                damage(&mut bytes, random);
                bytes
            }
        }
    }
}

fn damage(bytes: &mut Vec<u8>, random: &mut Rng) {
    for _ in 0..random.usize(1..5) {
        // Headers decide most.
        let reach = if random.bool() { bytes.len().min(600) } else { bytes.len() };
        let at = random.usize(..=reach);
        let span = |length: usize| at..bytes.len().min(at + length);
        let (range, new): (_, Vec<u8>) = match random.u8(..16) {
            0..=2 => (span(1), vec![random.u8(..)]),
            3..=7 => {
                let order = if random.u8(..4) == 0 { pack_big } else { pack };
                let number = order(
                    random.choice(['B', 'H', 'i', 'I', 'f', 'd']).unwrap(),
                    random.choice(NUMBERS).unwrap(),
                );
                (span(number.len()), number)
            }
            8..=10 => (span(random.usize(..2)), random.choice(WORDS).unwrap().into()),
            11 => {
                let word = random.choice(WORDS).unwrap();
                (span(word.len()), word.into())
            }
            12 | 13 => (span(random.usize(..30)), Vec::new()),
            14 => (span(0), bytes[span(random.usize(..200))].repeat(random.usize(1..4))),
            _ => (span(bytes.len()), Vec::new()),
        };
        bytes.splice(range, new);
    }
}
