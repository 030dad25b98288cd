//! The radial clearance of a bearing.

use super::{BearingGeometry, BearingType};
use crate::base::custom_input;
use crate::base::units::measure::FILM;

/// The radial clearance: how far one ring can move across the other.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Play {
    /// The lower end of the normal class, since fits and a warm inner ring use some up.
    Normal,
    /// The lower end of class C3.
    C3,
    /// Neither play nor preload.
    Zero,
    /// That of the running bearing, m. Below zero it is a preload.
    Given(f64),
}

// In TypeScript, a plain `string` would swallow the names.
custom_input!(Play, "'normal' | 'zero' | 'C3' | number | (string & {})", |input| {
    match input.text().is_ok_and(|text| text.trim().starts_with(char::is_alphabetic)) {
        true => input.choice(&[("normal", Play::Normal), ("zero", Play::Zero), ("C3", Play::C3)]),
        false => input.quantity(&FILM).map(Play::Given),
    }
});

/// The upper end of each range of bores, in mm.
const BORES: [u8; 13] = [18, 24, 30, 40, 50, 65, 80, 100, 120, 140, 160, 180, 200];
/// The least clearance before mounting in each, in µm, from makers' catalogues: normal, and C3.
const DEEP_GROOVE: [[u8; 13]; 2] = [
    [3, 5, 5, 6, 6, 8, 10, 12, 15, 18, 18, 20, 25],
    [11, 13, 13, 15, 18, 23, 25, 30, 36, 41, 46, 53, 63],
];
const CYLINDRICAL: [[u8; 13]; 2] = [
    [20, 20, 20, 25, 30, 40, 40, 50, 50, 60, 70, 75, 90],
    [35, 35, 35, 45, 50, 60, 65, 75, 85, 100, 115, 120, 140],
];
/// The catalogues begin above 18 mm, so the first column repeats the second.
const SPHERICAL: [[u8; 13]; 2] = [
    [20, 20, 25, 30, 35, 40, 50, 60, 75, 95, 110, 120, 130],
    [35, 35, 40, 45, 55, 65, 80, 100, 120, 145, 170, 180, 200],
];

impl Play {
    /// In m. One angled row has none, since its axial load closes it.
    pub(super) fn of(self, geometry: &BearingGeometry) -> f64 {
        let classes = match geometry.kind {
            BearingType::DeepGroove => &DEEP_GROOVE,
            BearingType::Cylindrical => &CYLINDRICAL,
            BearingType::Spherical => &SPHERICAL,
            BearingType::AngularContact | BearingType::Tapered => return 0.0,
        };
        let least = match self {
            Self::Normal => &classes[0],
            Self::C3 => &classes[1],
            Self::Zero => return 0.0,
            Self::Given(clearance) => return clearance,
        };
        let bore = 1e3 * geometry.likely_bore();
        let micrometres = match BORES.iter().position(|most| bore <= f64::from(*most) + 1e-9) {
            Some(column) => f64::from(least[column]),
            // Past the table, it is taken to grow as the bore does.
            None => f64::from(least[12]) * bore / f64::from(BORES[12]),
        };
        micrometres / 1e6
    }
}
