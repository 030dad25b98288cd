//! The roughness that is left inside a contact: Greenwood (2020), §6.1 and §6.2.

use super::bearing::SortedHeights;
use super::filter::filtered;
use super::{AbbottCurve, AnalysisOptions, Counterface, Direction, Statistics, SurfacePicture};
use crate::base::Severity::{Caution, Warning};
use crate::base::{Note, Result, apply, output};
use crate::physics::contact::Conditions;
use crate::physics::film::LambdaRatio;
use crate::physics::real_oil::Effects;
use crate::physics::surface::HeightMap;
use crate::physics::waviness::AmplitudeReduction;

/// A surface whose every wave is reduced as it would be alone.
#[apply(output!)]
pub struct Inside {
    /// The statistics of the flattened surface.
    pub statistics: Statistics,
    /// The Rq of both surfaces together, m.
    pub composite_rq: f64,
    /// The flattened surface's bearing curve.
    pub abbott: AbbottCurve,
    /// The flattened surface's heights, to draw.
    pub picture: SurfacePicture,
}

/// The film against the roughness. Perfectly smooth surfaces have no Λ.
#[apply(output!)]
#[derive(Copy)]
pub struct SurfaceLambda {
    /// The recommended minimum film between smooth surfaces, m.
    pub film: f64,
    /// Λ with the roughness as measured.
    pub free: Option<LambdaRatio>,
    /// Λ with the roughness inside the contact.
    pub inside: Option<LambdaRatio>,
}

impl Inside {
    /// Refuses a contact that the amplitude reduction does not cover. Adds cautions to `notes`.
    pub(super) fn new(
        map: &HeightMap,
        origin: [f64; 2],
        options: &AnalysisOptions,
        conditions: &Conditions,
        notes: &mut Vec<Note>,
    ) -> Result<Self> {
        let rolling = AmplitudeReduction::new(conditions)?;
        let speed_ratio = options.surface.speed_ratio(&conditions.contact);
        let flattened = |speed_ratio| {
            let reduction = rolling.moving_at(speed_ratio);
            filtered(map, &|x, y| match options.motion {
                Direction::X => reduction.ratio(x, y),
                Direction::Y => reduction.ratio(y, x),
            })
        };
        let other_rq = match options.counterface {
            Counterface::Rq(rq) => Some(rq),
            Counterface::Alike if speed_ratio == 1.0 => None,
            Counterface::Alike => Some(Statistics::new(&flattened(2.0 - speed_ratio)).rq),
        };
        let own = flattened(speed_ratio);
        let statistics = Statistics::new(&own);

        notes.extend(rolling.moving_at(speed_ratio).notes());
        let has_lay = map.ny > 1 || options.motion == Direction::Y;
        notes.extend(
            rolling
                .lay_note()
                .filter(|_| has_lay)
                .map(|text| Note::new(Caution, "other-lay", text)),
        );
        let is_alike = options.counterface == Counterface::Alike;
        if speed_ratio == 0.0 || (is_alike && speed_ratio == 2.0) {
            notes.push(Note::new(Warning, "stationary-roughness", STATIONARY));
        }
        Ok(Self {
            statistics,
            composite_rq: statistics.rq.hypot(other_rq.unwrap_or(statistics.rq)),
            abbott: SortedHeights::new(&own).abbott_curve(),
            picture: SurfacePicture::new(&own, origin),
        })
    }
}

const STATIONARY: &str = "On a stationary surface the fit removes ridges across the motion \
    entirely. A real oil leaves some, so the roughness inside the contact is too low.";

impl SurfaceLambda {
    pub(super) fn new(
        conditions: &Conditions,
        effects: &Effects,
        free_rq: f64,
        inside: Option<&Inside>,
        notes: &mut Vec<Note>,
    ) -> Self {
        let film = effects.estimate(conditions).real.minimum;
        // At rest, the amplitude reduction has said so already.
        if !conditions.is_at_rest() {
            notes.extend(effects.film_warnings(conditions, film));
        }
        Self {
            film,
            free: LambdaRatio::new(film, Some(free_rq)),
            inside: LambdaRatio::new(film, inside.map(|inside| inside.composite_rq)),
        }
    }
}
