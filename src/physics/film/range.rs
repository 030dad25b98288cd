//! Where a formula was fitted.

use crate::base::Note;
use crate::base::Severity::{Caution, Info};
use crate::base::units::significant;
use crate::physics::contact::Conditions;
use serde::Serialize;

/// The conditions that a formula was fitted on.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct FittedRange {
    /// A contact is inside if it meets every bound of any one region. Empty if none is known.
    pub regions: &'static [&'static [Bound]],
    /// Where the bounds come from, or why there are none.
    pub source: &'static str,
}

/// The interval of one variable.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Bound {
    /// What is bounded.
    pub variable: Variable,
    /// The least value of the fitted range.
    pub low: f64,
    /// The greatest value of the fitted range.
    pub high: f64,
}

/// What a fitted range is stated in; see [`Groups`](crate::physics::contact::Groups).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[allow(missing_docs, reason = "the variants are the symbols themselves")]
pub enum Variable {
    U,
    G,
    W,
    M,
    L,
    P,
    S,
    /// Rx/Ry.
    D,
    /// b/a.
    #[serde(rename = "k")]
    K,
    /// α_film in 1/GPa.
    #[serde(rename = "α_film·GPa")]
    AlphaFilm,
}

/// Printed bounds are rounded, and a contact that counts as circular has k within 3.3 % of 1.
const ROUNDING: f64 = 1.005;
const SHAPE_ROUNDING: f64 = 1.051;

impl Variable {
    /// The interval from `low` to `high`.
    pub(super) const fn between(self, low: f64, high: f64) -> Bound {
        Bound { variable: self, low, high }
    }

    fn symbol_and_value(self, conditions: &Conditions) -> (&'static str, f64) {
        let groups = &conditions.groups;
        match self {
            Self::U => ("U", groups.u),
            Self::G => ("G", groups.g),
            Self::W => ("W", groups.w),
            Self::M => ("M", groups.m),
            Self::L => ("L", groups.l),
            Self::P => ("P", groups.p),
            Self::S => ("S", groups.s),
            Self::D => ("D", conditions.radius_ratio()),
            Self::K => ("k", conditions.ellipticity()),
            Self::AlphaFilm => ("α_film·GPa", conditions.fluid.alpha_film * 1e9),
        }
    }
}

impl Bound {
    /// The factor by which the contact is inside the nearer end; below 1 if it is outside.
    fn margin(&self, conditions: &Conditions) -> f64 {
        let (_, value) = self.variable.symbol_and_value(conditions);
        let is_shape = matches!(self.variable, Variable::D | Variable::K);
        let above_low = if self.low > 0.0 { value / self.low } else { f64::INFINITY };
        let below_high = if value > 0.0 { self.high / value } else { f64::INFINITY };
        above_low.min(below_high) * if is_shape { SHAPE_ROUNDING } else { ROUNDING }
    }

    fn describe(&self, conditions: &Conditions) -> String {
        let (symbol, value) = self.variable.symbol_and_value(conditions);
        let [value, low, high] = [value, self.low, self.high].map(|x| significant(x, 3));
        format!("{symbol} is {value}, not {low} to {high}")
    }
}

impl FittedRange {
    pub(super) const NOT_GIVEN: Self =
        Self { regions: &[], source: "The sources used here give no fitted range for it." };

    pub(super) const THEORY: Self =
        Self { regions: &[], source: "It is a theory for one regime, and has no fitted range." };

    /// Whether the contact is inside; `None` if no range is known.
    pub fn contains(&self, conditions: &Conditions) -> Option<bool> {
        self.nearest_region(conditions).map(|(_, margin)| margin >= 1.0)
    }

    /// The region that suits the contact best, and its tightest margin.
    pub(crate) fn nearest_region(&self, conditions: &Conditions) -> Option<(&[Bound], f64)> {
        let tightest = |region: &[Bound]| {
            region.iter().map(|bound| bound.margin(conditions)).fold(f64::INFINITY, f64::min)
        };
        (self.regions.iter().map(|region| (*region, tightest(region))))
            .max_by(|a, b| a.1.total_cmp(&b.1))
    }

    /// A sentence for a contact that is outside, or for a range that is unknown.
    pub(crate) fn note(&self, conditions: &Conditions) -> Option<Note> {
        let Some((region, _)) = self.nearest_region(conditions) else {
            return Some(Note::new(Info, "range-unknown", self.source));
        };
        let broken = || region.iter().filter(|bound| bound.margin(conditions) < 1.0);
        let parts: Vec<String> = broken().map(|bound| bound.describe(conditions)).collect();
        (!parts.is_empty()).then(|| {
            let text = format!("Outside its fitted range: {}.", parts.join("; "));
            let values = broken().map(|bound| bound.variable.symbol_and_value(conditions));
            values.fold(Note::new(Caution, "outside-range", text), |note, (symbol, value)| {
                note.number(symbol, value)
            })
        })
    }
}
