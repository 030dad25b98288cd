//! The film compared with the roughness.

use crate::base::{apply, output};

/// Λ and what it is usually taken to mean.
#[apply(output!)]
#[derive(Copy)]
pub struct LambdaRatio {
    /// The minimum film over the composite Rq.
    pub value: f64,
    /// The traditional band that Λ lies in.
    pub band: LambdaBand,
    /// The band in a sentence.
    pub meaning: &'static str,
    /// Why the bands are only a guide.
    pub caveat: &'static str,
}

/// The traditional reading of Λ.
#[apply(output!)]
pub enum LambdaBand {
    /// Below 1.
    Boundary,
    /// From 1 to 3.
    Mixed,
    /// 3 and above.
    FullFilm,
}

const CAVEAT: &str = "Λ is only a guide. Long roughness waves flatten inside the contact, and \
    Rq says little about the high peaks that touch, so Λ below 1 need not mean damage: run-in \
    surfaces have worked at 0.33 (Greenwood 2020, §6.2).";

impl LambdaRatio {
    /// Perfectly smooth surfaces have no Λ.
    pub(crate) fn new(minimum: f64, roughness: Option<f64>) -> Option<Self> {
        let value = minimum / roughness.filter(|rq| *rq > 0.0)?;
        let (band, meaning) = if value >= 3.0 {
            (LambdaBand::FullFilm, "Full film: the oil keeps the surfaces apart.")
        } else if value >= 1.0 {
            (LambdaBand::Mixed, "Mixed lubrication: the highest roughness peaks may touch.")
        } else {
            let meaning = "Boundary lubrication: the film is thinner than the roughness.";
            (LambdaBand::Boundary, meaning)
        };
        Some(Self { value, band, meaning, caveat: CAVEAT })
    }
}
