//! Greenwood's extension of Ertel's theory: the flat, of half-width b, lies a distance d upstream
//! of the centre, which leaves a constriction at the exit (Greenwood 2020, §3).

use super::ertel::hertz_gap;
use super::passage::Passage;
use crate::base::numerics::interpolation::Curve;
use crate::base::numerics::roots::{find_rising_root, find_root};
use crate::base::numerics::spacing;
use std::ops::RangeInclusive;
use std::sync::LazyLock;

/// The offsets μ = d/b that can be solved. Below them the film is Crook's, and above Gatcombe's.
pub(crate) const OFFSETS: RangeInclusive<f64> = 1e-5..=1e4;

/// The solution for one offset, from the integrals themselves.
#[derive(Debug, Clone, Copy)]
pub struct OffsetFlat {
    /// μ = d/b.
    pub offset: f64,
    /// H₀ = 4Rh*/b².
    pub film: f64,
    /// G = b³ / (8αη₀uR²), on the flat's half-width and not on Hertz's.
    pub flat_number: f64,
    /// The t at which the film is back to h* and breaks.
    pub(super) rupture: f64,
}

/// The gap above the flat on the inlet side, in units of b²/4R, at b cosh t from its centre.
pub(super) fn inlet_gap(offset: f64, t: f64) -> f64 {
    hertz_gap(t) + 4.0 * offset * (t.sinh() - t)
}

/// The same on the exit side, where it starts out negative.
pub(super) fn exit_gap(offset: f64, t: f64) -> f64 {
    hertz_gap(t) - 4.0 * offset * (t.sinh() + t)
}

/// The t of the thinnest film, which lies b past the centre of the rollers.
pub(super) fn constriction(offset: f64) -> f64 {
    (1.0 + offset).acosh()
}

impl OffsetFlat {
    /// Finds the film at which the exit loses the pressure that the inlet gains.
    /// There is none for an offset outside [`OFFSETS`].
    pub fn new(offset: f64) -> Option<Self> {
        if !OFFSETS.contains(&offset) {
            return None;
        }
        let (gap, narrowest) = (|t| exit_gap(offset, t), constriction(offset));
        let rupture = find_rising_root(narrowest, narrowest, 1e-13, gap)?;
        let inlet = Passage::endless(|t| inlet_gap(offset, t));
        let exit = Passage::between(0.0, rupture, 16, gap);
        let depth = -gap(narrowest);
        let imbalance = |film| 1.0 + exit.pressure_gain(film) / inlet.pressure_gain(film);
        let film = find_root(2.0 * depth, 10.0 * depth, 1e-12 * depth, imbalance)?;
        Some(Self { offset, film, flat_number: inlet.pressure_gain(film), rupture })
    }

    /// a/b: the Hertz half-width at the same load, over the flat's.
    pub(crate) fn hertz_width(&self) -> f64 {
        (1.0 + 2.0 * self.offset).sqrt()
    }

    /// Ertel's load number G_E of the contact that has this flat.
    pub fn load_number(&self) -> f64 {
        self.flat_number * self.hertz_width().powi(3)
    }

    /// H_K of the parallel film h*.
    pub fn kapitza_film(&self) -> f64 {
        self.film * self.flat_number.cbrt().powi(2)
    }

    /// The minimum film over h*.
    pub fn minimum_ratio(&self) -> f64 {
        1.0 + exit_gap(self.offset, constriction(self.offset)) / self.film
    }
}

/// The solutions against ln G_E, which make the theory cheap enough for maps.
struct Table {
    log_loads: [f64; 2],
    log_offset: Curve,
    log_film: Curve,
    minimum_ratio: Curve,
}

static TABLE: LazyLock<Table> = LazyLock::new(|| {
    let flats: Vec<OffsetFlat> = spacing::logarithmic(*OFFSETS.end(), *OFFSETS.start(), 46)
        .map(|offset| OffsetFlat::new(offset).expect("every offset in the range has a solution"))
        .collect();
    let log_load = |flat: &OffsetFlat| flat.load_number().ln();
    let curve = |value: fn(&OffsetFlat) -> f64| {
        Curve::new(flats.iter().map(|flat| (log_load(flat), value(flat))))
    };
    Table {
        log_loads: [&flats[0], &flats[flats.len() - 1]].map(log_load),
        log_offset: curve(|flat| flat.offset.ln()),
        log_film: curve(|flat| flat.kapitza_film().ln()),
        minimum_ratio: curve(OffsetFlat::minimum_ratio),
    }
});

/// The offset μ at Ertel's load number.
pub fn offset(load_number: f64) -> f64 {
    TABLE.log_offset.at(load_number.ln()).exp()
}

/// H_K of the parallel film h* at Ertel's load number.
pub fn kapitza_film(load_number: f64) -> f64 {
    // Under light load it levels off; under heavy load it goes on as a power law.
    TABLE.log_film.at(load_number.ln().max(TABLE.log_loads[0])).exp()
}

/// The minimum film over h* at Ertel's load number.
pub fn minimum_ratio(load_number: f64) -> f64 {
    let [lightest, heaviest] = TABLE.log_loads;
    TABLE.minimum_ratio.at(load_number.ln().clamp(lightest, heaviest))
}
