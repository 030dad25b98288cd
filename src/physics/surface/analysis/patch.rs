//! The middle of a surface, cut and filtered so that a grid can carry it through a contact.

use super::crop::crop;
use super::filter::{apply_cutoffs, bridged};
use super::form::remove_form;
use super::{AnalysisOptions, Direction, Statistics};
use crate::base::Severity::{Caution, Info};
use crate::base::units::measure::{FEATURE_SIZE, FILM};
use crate::base::units::significant;
use crate::base::{Declared, Error, Note, Result};
use crate::physics::real_oil::RealOil;
use crate::physics::surface::{HeightMap, checks};

/// A patch is at least this many cut-offs long and wide.
const LEAST_WAVES: f64 = 4.0;
/// A filter that leaves less than this share of Rq changes the answer enough for a caution.
const MOSTLY_KEPT: f64 = 0.8;

/// Heights about their mean, which fade to nothing at the edges. All is in m.
pub(crate) struct Patch {
    /// It has no gaps.
    map: HeightMap,
    motion: Direction,
    /// The wavelength that the filter halves.
    pub cutoff: f64,
    /// The input that would have to grow for a longer one, and its size.
    pub limiting: (&'static str, f64),
    pub length: f64,
    /// None if it stands for ridges.
    pub width: Option<f64>,
    pub notes: Vec<Note>,
}

impl Patch {
    /// `usual_cutoff` holds unless one is `asked`. From the cut-off, `room` gives the greatest
    /// length, and the greatest width if there is any.
    pub fn new(
        surface: &HeightMap,
        options: &AnalysisOptions,
        asked: Option<f64>,
        usual_cutoff: f64,
        room: impl Fn(f64) -> (f64, Option<f64>),
    ) -> Result<Self> {
        checks::validate(surface).map_err(|error| error.under("surface"))?;
        let in_options = |error: Error| match error.field.as_str() {
            "heights" => error.under("surface"),
            _ => error.under("analysis"),
        };
        options.check_limits().map_err(in_options)?;
        if options.filtered_at.is_some() || options.oil != RealOil::default() {
            let reason =
                "A passing surface takes no filteredAt, and its effects stand beside the feature.";
            return Err(Error::conflict("analysis", reason));
        }
        let (mut map, _) = crop(surface, options).map_err(in_options)?;
        let motion = match [map.nx, map.ny] {
            [1, _] if surface.ny > 1 => Direction::Y,
            [_, 1] if surface.ny > 1 => Direction::X,
            _ => options.motion,
        };
        let axes = if motion == Direction::X { [0, 1] } else { [1, 0] };
        let extent = |map: &HeightMap| {
            axes.map(|axis| [(map.nx - 1) as f64 * map.dx, (map.ny - 1) as f64 * map.dy][axis])
        };
        let [length, width] = extent(&map);
        if length == 0.0 {
            let reason = "The surface has no length along the motion. A profile must lie along it.";
            return Err(Error::conflict("analysis.motion", reason));
        }
        map.centre();
        remove_form(&mut map, options.form);
        apply_cutoffs(&mut map, &AnalysisOptions { short_cutoff: None, ..*options })
            .map_err(in_options)?;

        let has_width = width > 0.0 && room(usual_cutoff).1.is_some();
        let side = if has_width { length.min(width) } else { length };
        let (cutoff, limiting) = match asked {
            Some(given) => (given, ("cutoff", given)),
            None => (usual_cutoff.min(side / LEAST_WAVES), ("surface", side)),
        };
        let cutoff = cutoff.max(options.short_cutoff.unwrap_or(0.0));
        let (longest, widest) = room(cutoff);
        let mut kept = [longest, widest.filter(|_| has_width).unwrap_or(0.0)];
        kept = axes.map(|axis| kept[axis]);
        let mut map = bridged(middle(&map, kept).map_err(in_options)?);
        map.centre();
        let before = Statistics::new(&map).rq;
        let smoothing =
            AnalysisOptions { short_cutoff: Some(cutoff), ..AnalysisOptions::default() };
        apply_cutoffs(&mut map, &smoothing)?;

        let [length, kept_width] = extent(&map);
        let is_one_trace = width > 0.0 && !has_width;
        let (width, rq) = (has_width.then_some(kept_width), [before, Statistics::new(&map).rq]);
        let notes = vec![on_cutting(length, width, is_one_trace), on_filter(cutoff, rq)];
        Ok(Self { map, motion, cutoff, limiting, length, width, notes })
    }

    /// Its greatest height.
    pub fn peak(&self) -> f64 {
        self.map.measured().fold(0.0, f64::max)
    }

    /// At a distance along the motion and one across it, from its centre.
    pub fn height(&self, along: f64, across: f64) -> f64 {
        let fade = |at: f64, extent: f64| {
            let t = ((0.5 * extent - at.abs()) / self.cutoff.min(0.25 * extent)).clamp(0.0, 1.0);
            t * t * (3.0 - 2.0 * t)
        };
        let share = fade(along, self.length) * self.width.map_or(1.0, |width| fade(across, width));
        if share == 0.0 {
            return 0.0;
        }
        let HeightMap { nx, ny, dx, dy, heights } = &self.map;
        let [x, y] = if self.motion == Direction::X { [along, across] } else { [across, along] };
        let (columns, rows) = (cubic(x / dx, *nx), cubic(y / dy, *ny));
        let in_row =
            |row: usize| columns.iter().map(|(i, w)| w * heights[row * nx + i]).sum::<f64>();
        share * rows.iter().map(|(row, weight)| weight * in_row(*row)).sum::<f64>()
    }
}

/// The points and weights of Catmull and Rom's spline, so many steps from the middle of `count`.
fn cubic(steps: f64, count: usize) -> [(usize, f64); 4] {
    let place = (steps + 0.5 * (count - 1) as f64).clamp(0.0, (count - 1) as f64);
    let (at, t) = (place as usize, place.fract());
    let weights = [
        t * (t * (2.0 - t) - 1.0),
        2.0 + t * t * (3.0 * t - 5.0),
        t * (1.0 + t * (4.0 - 3.0 * t)),
        t * t * (t - 1.0),
    ];
    std::array::from_fn(|k| ((at + k).saturating_sub(1).min(count - 1), 0.5 * weights[k]))
}

/// At most this much along x and y, but one point at least.
fn middle(map: &HeightMap, size: [f64; 2]) -> Result<HeightMap> {
    let range = |count: usize, step: f64, size: f64| {
        let steps = ((size / step) as usize).max(usize::from(size > 0.0)).min(count - 1);
        let first = (count - 1 - steps) / 2;
        [first, first + steps].map(|point| Some(point as f64 * step))
    };
    let (x_range, y_range) = (range(map.nx, map.dx, size[0]), range(map.ny, map.dy, size[1]));
    Ok(crop(map, &AnalysisOptions { x_range, y_range, ..AnalysisOptions::default() })?.0)
}

fn on_cutting(length: f64, width: Option<f64>, is_one_trace: bool) -> Note {
    let what = match width {
        Some(_) => "The middle <length> × <width> of the surface passes",
        None if is_one_trace => {
            "The middle <length> of the surface's middle trace passes, as ridges"
        }
        None => "The middle <length> of the profile passes, as ridges across the motion",
    };
    let text = format!("{what}. Its edges fade into a smooth surface, and any gaps are bridged.");
    let note = Note::new(Info, "patch-cut", text).with("length", &FEATURE_SIZE, length);
    width.into_iter().fold(note, |note, width| note.with("width", &FEATURE_SIZE, width))
}

fn on_filter(cutoff: f64, [before, after]: [f64; 2]) -> Note {
    let kept = if before > 0.0 { after / before } else { 1.0 };
    let text = format!(
        "To fit the grid, a Gaussian filter halves waves of <cutoff> and removes shorter ones. Of \
        the patch's Rq of <before>, it leaves <after> ({} %). What it removes would hardly \
        flatten, so the real film is thinner in places.",
        significant(100.0 * kept, 2)
    );
    Note::new(if kept < MOSTLY_KEPT { Caution } else { Info }, "patch-filtered", text)
        .with("cutoff", &FEATURE_SIZE, cutoff)
        .with("before", &FILM, before)
        .with("after", &FILM, after)
}
