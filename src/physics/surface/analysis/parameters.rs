//! The parameters that drawings ask for: those of ISO 4287 and 13565-2 for a profile, and of
//! ISO 25178-2 for an area.

use super::Statistics;
use super::core_depth::Core;
use super::sampling::{Sampling, Section, mean_spacing};
use crate::physics::surface::HeightMap;
use serde::Serialize;

/// A profile's or an area's.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(untagged)]
pub enum DrawingParameters {
    /// Ra and its like.
    Profile(ProfileParameters),
    /// Sa and its like.
    Area(AreaParameters),
}

/// Lengths are in m. See [`Sampling`] for which are means over sampling lengths.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "PascalCase")]
pub struct ProfileParameters {
    /// The mean distance from the mean line.
    pub ra: f64,
    /// The root mean square height.
    pub rq: f64,
    /// Rp + Rv.
    pub rz: f64,
    /// The height from the highest point of all to the lowest.
    pub rt: f64,
    /// The highest peak.
    pub rp: f64,
    /// The deepest valley.
    pub rv: f64,
    /// The skewness. A flat profile has none.
    pub rsk: Option<f64>,
    /// The kurtosis. A flat profile has none.
    pub rku: Option<f64>,
    /// The mean width of a peak with its valley, if there is a whole one.
    #[serde(rename = "RSm")]
    pub rsm: Option<f64>,
    /// The depth of the core.
    pub rk: f64,
    /// The reduced height of the peaks above it.
    pub rpk: f64,
    /// The reduced depth of the valleys below it.
    pub rvk: f64,
    /// The share of the profile above the core, from 0 to 1.
    pub mr1: f64,
    /// The share above the valleys.
    pub mr2: f64,
}

/// The parameters of the whole area. Lengths are in m.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "PascalCase")]
pub struct AreaParameters {
    /// The mean distance from the mean plane.
    pub sa: f64,
    /// The root mean square height.
    pub sq: f64,
    /// Sp + Sv.
    pub sz: f64,
    /// The highest peak.
    pub sp: f64,
    /// The deepest pit.
    pub sv: f64,
    /// The skewness. A flat surface has none.
    pub ssk: Option<f64>,
    /// The kurtosis. A flat surface has none.
    pub sku: Option<f64>,
    /// The depth of the core.
    pub sk: f64,
    /// The reduced height of the peaks above it.
    pub spk: f64,
    /// The reduced depth of the valleys below it.
    pub svk: f64,
    /// The share of the area above the core, from 0 to 1.
    pub smr1: f64,
    /// The share above the valleys.
    pub smr2: f64,
}

impl DrawingParameters {
    pub(super) fn of_area(whole: &Statistics, core: &Core) -> Self {
        Self::Area(AreaParameters {
            sa: whole.ra,
            sq: whole.rq,
            sz: whole.peak + whole.valley,
            sp: whole.peak,
            sv: whole.valley,
            ssk: whole.skewness,
            sku: whole.kurtosis,
            sk: core.depth,
            spk: core.peaks,
            svk: core.valleys,
            smr1: core.shares[0],
            smr2: core.shares[1],
        })
    }

    /// `mean_line` is the height that the profile is measured from.
    pub(super) fn of_profile(
        map: &HeightMap,
        mean_line: f64,
        sampling: &Sampling,
        core: &Core,
    ) -> Self {
        let pieces: Vec<&[f64]> = sampling.pieces(map).collect();
        let sections = Vec::from_iter(pieces.iter().filter_map(|z| Section::new(z, mean_line)));
        let whole = Vec::from_iter(Section::new(&map.heights, mean_line));
        // Gaps may fill every sampling length.
        let sections = if sections.is_empty() { &whole } else { &sections };
        let moments = if sampling.is_filtered { sections } else { &whole };
        let mean = |sections: &[Section], of: fn(&Section) -> f64| {
            let values = || sections.iter().map(of).filter(|value| value.is_finite());
            Some(values().sum::<f64>() / values().count() as f64).filter(|mean| mean.is_finite())
        };
        let length = |sections, of| mean(sections, of).unwrap_or(0.0);
        let (rp, rv) = (length(sections, |one| one.top), length(sections, |one| -one.bottom));
        let (top, bottom) = (sections.iter()).fold((f64::MIN, f64::MAX), |(top, bottom), one| {
            (top.max(one.top), bottom.min(one.bottom))
        });
        Self::Profile(ProfileParameters {
            ra: length(moments, |one| one.ra),
            rq: length(moments, |one| one.rq),
            rz: rp + rv,
            rt: top - bottom,
            rp: rp.max(0.0),
            rv: rv.max(0.0),
            rsk: mean(moments, |one| one.skewness),
            rku: mean(moments, |one| one.kurtosis),
            rsm: mean_spacing(map, mean_line, rp + rv, sampling.length),
            rk: core.depth,
            rpk: core.peaks,
            rvk: core.valleys,
            mr1: core.shares[0],
            mr2: core.shares[1],
        })
    }
}
