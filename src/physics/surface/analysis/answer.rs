//! The whole analysis, step by step.

use super::bearing::SortedHeights;
use super::crop::crop;
use super::evenness::{spikes, unevenness};
use super::isolation::{Removed, remove_form_and_waviness};
use super::{
    AbbottCurve, AnalysisOptions, Counterface, DrawingParameters, Inside, Sampling, Statistics,
    Summits, SurfaceLambda, SurfacePicture,
};
use crate::base::Severity::{Caution, Info, Warning};
use crate::base::units::measure::{FILM, NUMBER};
use crate::base::{
    Declared, Note, Noted, Notes, OnProgress, Report, Result, Samples, apply, has_notes, output,
};
use crate::physics::contact::{Conditions, Contact};
use crate::physics::real_oil::Effects;
use crate::physics::surface::{HeightMap, checks};
use crate::physics::waviness::RoughSurface;

/// What the roughness of a surface is like, once it is cropped, levelled and filtered. All is SI.
#[apply(output!)]
pub struct SurfaceAnalysis {
    /// The points along x, after cropping.
    pub nx: usize,
    /// The points along y; 1 for a profile.
    pub ny: usize,
    /// The step along x.
    pub dx: f64,
    /// The step along y.
    pub dy: f64,
    /// How many of the points are missing.
    pub missing: usize,
    /// The radius of the ball or roller that was removed; negative if it is concave.
    pub form_radius: Option<f64>,
    /// Ra, Rq and the like.
    pub statistics: Statistics,
    /// Ra, Rz, Rk and the like, or their S names for an area.
    pub parameters: DrawingParameters,
    /// A profile's sampling lengths.
    pub sampling: Option<Sampling>,
    /// The Rq of this surface and the counterface together: a contact's `roughness`.
    pub composite_rq: f64,
    /// The bearing curve.
    pub abbott: AbbottCurve,
    /// At most 2000 rising heights, each standing for an equal share of the surface.
    pub quantiles: Samples,
    /// The heights, to draw.
    pub picture: SurfacePicture,
    /// The summits, if there are any.
    pub summits: Option<Summits>,
    /// The surface inside the contact, if one was given. Otherwise a note says why there is none.
    pub inside: Option<Inside>,
    /// Λ, if a contact was given.
    pub lambda: Option<SurfaceLambda>,
    /// Cautions.
    pub notes: Notes,
}

has_notes!(SurfaceAnalysis);

/// Analyses a surface or a profile; with a contact, inside that too. The contact's own `roughness`
/// is not used.
///
/// ```
/// use oilfilm::surface::{AnalysisOptions, GaussianSurface, analyse_surface, gaussian_surface};
///
/// let surface = gaussian_surface(&GaussianSurface::new(25e-9, 4e-6))?;
/// let analysis = analyse_surface(&surface, &AnalysisOptions::default(), None)?;
/// assert!((analysis.statistics.ra / analysis.statistics.rq - 0.8).abs() < 0.02);
/// # Ok::<(), oilfilm::Error>(())
/// ```
pub fn analyse_surface(
    surface: &HeightMap,
    options: &AnalysisOptions,
    contact: Option<&Contact>,
) -> Result<Noted<SurfaceAnalysis>> {
    analyse_surface_with_progress(surface, options, contact, None)
}

/// Like [`analyse_surface`], and reports the share of the work that is done.
pub fn analyse_surface_with_progress(
    surface: &HeightMap,
    options: &AnalysisOptions,
    contact: Option<&Contact>,
    mut on_progress: OnProgress,
) -> Result<Noted<SurfaceAnalysis>> {
    checks::validate(surface)?;
    let conditions = contact.map(Conditions::new).transpose()?;
    let effects = conditions.map(|contact| Effects::new(&contact, &options.oil)).transpose()?;
    let y_range = if surface.ny == 1 { [None; 2] } else { options.y_range };
    AnalysisOptions { y_range, ..*options }.check_limits()?;
    let other_rq = match options.counterface {
        Counterface::Rq(rq) => Some(FILM.non_negative("counterfaceRq", rq)?),
        Counterface::Alike => None,
    };
    if let RoughSurface::SpeedRatio(ratio) = options.surface {
        NUMBER.signed("surface", ratio)?;
    }
    let mut notes = Vec::new();
    let (mut map, mut origin) = crop(surface, options)?;
    if map.nx == 1 && map.ny > 1 {
        (map.nx, map.ny, map.dx, origin) = (map.ny, 1, map.dy, [origin[1], origin[0]]);
        notes.push(Note::new(
            Info,
            "column-profile",
            "One column is a profile. Its length is called x here.",
        ));
    }

    let Removed { form_radius, cutoff, mean_line } =
        remove_form_and_waviness(&mut map, options, &mut notes)?;
    on_progress.report(|| 0.3);

    let statistics = Statistics::new(&map);
    let composite_rq = statistics.rq.hypot(other_rq.unwrap_or(statistics.rq));
    let summits = Summits::new(&map, statistics.rq, composite_rq);
    let (abbott, quantiles, core) = {
        let sorted = SortedHeights::new(&map);
        (sorted.abbott_curve(), sorted.quantiles(), sorted.core())
    };
    let sampling = (map.ny == 1).then(|| Sampling::new(&map, cutoff, statistics.ra));
    // Heights that lie far from their zero were not measured from a mean line.
    let mean_line =
        if mean_line.abs() <= MEAN_LINE_REACH * statistics.rq { mean_line } else { 0.0 };
    let parameters = match &sampling {
        Some(sampling) => DrawingParameters::of_profile(&map, mean_line, sampling, &core),
        None => DrawingParameters::of_area(&statistics, &core),
    };
    let missing = map.heights.len() - map.measured().count();
    notes.extend(cautions(&map, options, &statistics, missing));
    notes.extend(options.cutoff.and_then(|_| unevenness(&map, statistics.rq)));
    on_progress.report(|| 0.55);

    let inside = conditions.as_ref().and_then(|conditions| {
        let inside = Inside::new(&map, origin, options, conditions, &mut notes);
        let explain = |reason| format!("The roughness inside the contact is not shown. {reason}");
        inside
            .map_err(|refusal| notes.push(Note::new(Warning, "no-inside", explain(refusal.reason))))
            .ok()
    });
    let lambda = conditions.zip(effects).map(|(conditions, effects)| {
        SurfaceLambda::new(&conditions, &effects, composite_rq, inside.as_ref(), &mut notes)
    });
    let in_contact = inside.as_ref().map_or(&statistics, |inside| &inside.statistics);
    notes.extend(lambda.as_ref().and_then(|lambda| spikes(in_contact, lambda.film)));
    let HeightMap { nx, ny, dx, dy, .. } = map;
    Ok(Noted::new(SurfaceAnalysis {
        nx,
        ny,
        dx,
        dy,
        missing,
        form_radius,
        statistics,
        parameters,
        sampling,
        composite_rq,
        abbott,
        quantiles,
        picture: SurfacePicture::new(&map, origin),
        summits,
        inside,
        lambda,
        notes,
    }))
}

/// The farthest that a filter's mean line lies from the mean, over Rq.
const MEAN_LINE_REACH: f64 = 0.25;

fn cautions(
    map: &HeightMap,
    options: &AnalysisOptions,
    statistics: &Statistics,
    missing: usize,
) -> Vec<Note> {
    let points = map.heights.len();
    let length = (map.nx as f64 * map.dx).max(map.ny as f64 * map.dy);
    let checks = [
        (
            statistics.rq == 0.0,
            Info,
            "perfectly-flat",
            "The surface is perfectly flat once its form is removed.",
        ),
        (
            points - missing < 100,
            Caution,
            "few-points",
            "With fewer than 100 measured points, the statistics mean little.",
        ),
        (
            5 * missing > points,
            Caution,
            "many-missing",
            "Over a fifth of the points are missing. Filtering and flattening bridge the gaps, \
            and are less certain beside them.",
        ),
        (
            options.cutoff.is_some_and(|cutoff| 2.0 * cutoff > length),
            Caution,
            "long-cutoff",
            "The cut-off is over half the surface's length, so the edges govern what it removes.",
        ),
    ];
    Note::among(&checks)
}
